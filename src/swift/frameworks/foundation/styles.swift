protocol FormatStyle {}
struct _Style: FormatStyle {}
typealias FloatingPointFormatStyle = _Style
typealias IntegerFormatStyle = _Style
extension Date {
  typealias FormatStyle = _Style
  typealias RelativeFormatStyle = _Style
}
enum _Option: _Options {
  case omitted, numeric, abbreviated, long, complete, shortened, standard, wide, narrow, short, condensedAbbreviated,
    spellOut, named
  case defaultDigits, twoDigits, oneDigit, conversationalDefaultDigits, defaultDigitsNoAMPM, twoDigitsNoAMPM
  case defaultDigits(amPM: _Option), twoDigits(amPM: _Option), conversationalDefaultDigits(amPM: _Option)
  case automatic, never, always, always(includingZero: Bool = true), compactName, scientific, isoCode, fullName, and,
    or, hide
  case fractionLength(_), significantDigits(_), integerLength(_), integerAndFractionLength(integer: _, fraction: _)
  case integerAndFractionLength(integerLimits: _, fractionLimits: _), show(length: Int)
  case general, asProvided, weather, road, person, personHeight, personWeight, wind, food, workout, liquid, barometric
  case hourMinute, hourMinuteSecond, minuteSecond, hourMinute(padHourToLength: Int), hourMinuteSecond(
    padHourToLength: Int)
  case minuteSecond(padMinuteToLength: Int), weeks, days, hours, minutes, seconds, year, month, week, day, hour, minute,
    second
}
struct Duration: _Record {
  var _seconds: Double
  typealias TimeFormatStyle = _Style
  typealias UnitsFormatStyle = _Style
  static let zero = Duration(_seconds: 0)
  static func seconds(_ count: Double) -> Duration { Duration(_seconds: count) }
  static func milliseconds(_ count: Double) -> Duration { Duration(_seconds: count / 1000) }
  var components: (seconds: Int, attoseconds: Int) {
    (Int(_seconds), Int(_seconds.truncatingRemainder(dividingBy: 1) * 1e18))
  }
  static func + (a: Duration, b: Duration) -> Duration { .seconds(a._seconds + b._seconds) }
  static func - (a: Duration, b: Duration) -> Duration { .seconds(a._seconds - b._seconds) }
  static func * (a: Duration, b: Double) -> Duration { .seconds(a._seconds * b) }
  static func / (a: Duration, b: Double) -> Duration { .seconds(a._seconds / b) }
  static func < (a: Duration, b: Duration) -> Bool { a._seconds < b._seconds }
}
