struct Duration: Comparable {}
extension Duration {
  typealias TimeFormatStyle = _TimeStyle
  typealias UnitsFormatStyle = _UnitsStyle
  func formatted() -> String { _TimeStyle(pattern: .hourMinuteSecond).format(self) }
  func formatted(_ style: FormatStyle) -> String { style.format(self) }
}
extension FormatStyle {
  static func time(pattern: _TimeStyle.Pattern) -> _TimeStyle { _TimeStyle(pattern: pattern) }
  static func units(
    allowed: Set<_UnitsStyle.Unit> = [.hours, .minutes, .seconds], width: _UnitsStyle.UnitWidth = .abbreviated,
    maximumUnitCount: Int? = nil, zeroValueUnits: _UnitsStyle.ZeroValueUnitsDisplayStrategy = .hide,
    valueLength: Int? = nil, fractionalPart: _UnitsStyle.FractionalPartDisplayStrategy = .hide
  ) -> _UnitsStyle {
    _UnitsStyle(
      allowedUnits: allowed, width: width, maximumUnitCount: maximumUnitCount, zeroValueUnits: zeroValueUnits,
      valueLength: valueLength, fractionalPart: fractionalPart)
  }
}
struct _TimeStyle: FormatStyle, _Record {
  struct Pattern: _Record {
    let _units: [_UnitsStyle.Unit]
    var _padding: Int = 1
    var _fraction: _UnitsStyle.FractionalPartDisplayStrategy = .hide
    static var hourMinute: Pattern { Pattern(_units: [.hours, .minutes]) }
    static var hourMinuteSecond: Pattern { Pattern(_units: [.hours, .minutes, .seconds]) }
    static var minuteSecond: Pattern { Pattern(_units: [.minutes, .seconds]) }
    static func hourMinute(padHourToLength: Int, roundSeconds: FloatingPointRoundingRule = .toNearestOrEven) -> Pattern {
      Pattern(_units: [.hours, .minutes], _padding: padHourToLength, _fraction: .show(length: 0, rounded: roundSeconds))
    }
    static func hourMinuteSecond(
      padHourToLength: Int, fractionalSecondsLength length: Int = 0,
      roundFractionalSeconds rule: FloatingPointRoundingRule = .toNearestOrEven
    ) -> Pattern {
      Pattern(
        _units: [.hours, .minutes, .seconds], _padding: padHourToLength, _fraction: .show(length: length, rounded: rule))
    }
    static func minuteSecond(
      padMinuteToLength: Int, fractionalSecondsLength length: Int = 0,
      roundFractionalSeconds rule: FloatingPointRoundingRule = .toNearestOrEven
    ) -> Pattern {
      Pattern(_units: [.minutes, .seconds], _padding: padMinuteToLength, _fraction: .show(length: length, rounded: rule))
    }
  }
  var pattern: Pattern
  var locale: Locale = Locale.current
}
struct _UnitsStyle: FormatStyle, _Record {
  enum Unit { case weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds }
  enum UnitWidth { case wide, abbreviated, condensedAbbreviated, narrow }
  struct ZeroValueUnitsDisplayStrategy: _Record {
    let _length: Int
    static var hide: Self { Self(_length: 0) }
    static func show(length: Int) -> Self { Self(_length: length) }
  }
  struct FractionalPartDisplayStrategy: _Record {
    var minimumLength: Int
    var maximumLength: Int
    var roundingRule: FloatingPointRoundingRule
    var roundingIncrement: Double?
    static var hide: Self { show(length: 0) }
    static func hide(rounded rule: FloatingPointRoundingRule = .toNearestOrEven) -> Self { show(length: 0, rounded: rule) }
    static func show(length: Int, rounded rule: FloatingPointRoundingRule = .toNearestOrEven, increment: Double? = nil)
      -> Self
    { Self(minimumLength: length, maximumLength: length, roundingRule: rule, roundingIncrement: increment) }
  }
  var locale: Locale = Locale.current
  var allowedUnits: Set<Unit>
  var unitWidth: UnitWidth
  var maximumUnitCount: Int?
  var zeroValueUnitsDisplay: ZeroValueUnitsDisplayStrategy
  var fractionalPartDisplay: FractionalPartDisplayStrategy
  let _valueLength: Int?
  init(
    allowedUnits: Set<Unit>, width: UnitWidth, maximumUnitCount: Int? = nil,
    zeroValueUnits: ZeroValueUnitsDisplayStrategy = .hide, valueLength: Int? = nil,
    fractionalPart: FractionalPartDisplayStrategy = .hide
  ) {
    (self.allowedUnits, unitWidth, self.maximumUnitCount) = (allowedUnits, width, maximumUnitCount)
    (zeroValueUnitsDisplay, fractionalPartDisplay, _valueLength) = (zeroValueUnits, fractionalPart, valueLength)
  }
}
