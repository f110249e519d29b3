class UnitConverter {
  func baseUnitValue(fromValue value: Double) -> Double { value }
  func value(fromBaseUnitValue value: Double) -> Double { value }
}
class UnitConverterLinear: UnitConverter {
  let coefficient: Double
  let constant: Double
  init(coefficient: Double, constant: Double = 0) {
    self.coefficient = coefficient
    self.constant = constant
  }
  override func baseUnitValue(fromValue value: Double) -> Double { value * coefficient + constant }
  override func value(fromBaseUnitValue value: Double) -> Double { (value - constant) / coefficient }
}
class Dimension {
  let symbol: String
  let converter: UnitConverter
  /// Empty for one of the app's own.
  let _name: String
  init(symbol: String, converter: UnitConverter = UnitConverter(), _name: String = "") {
    self.symbol = symbol
    self.converter = converter
    self._name = _name
  }
  static func == (a: Dimension, b: Dimension) -> Bool {
    a === b
      || a.symbol == b.symbol && a.converter.baseUnitValue(fromValue: 1) == b.converter.baseUnitValue(fromValue: 1)
  }
}
typealias Unit = Dimension
extension UnitConcentrationMass {
  // Published: the factor of 18 is Foundation's own.
  static func millimolesPerLiter(withGramsPerMole grams: Double) -> UnitConcentrationMass {
    UnitConcentrationMass(symbol: "mmol/L", converter: UnitConverterLinear(coefficient: 18 * grams))
  }
}

struct Measurement<UnitType: Dimension>: _Record, Comparable, CustomStringConvertible {
  typealias FormatStyle = _MeasurementStyle
  var value: Double
  let unit: UnitType
  var description: String { "\(value) \(unit.symbol)" }
  var _base: Double { unit.converter.baseUnitValue(fromValue: value) }
  func converted(to other: UnitType) -> Measurement {
    unit == other ? self : Measurement(value: other.converter.value(fromBaseUnitValue: _base), unit: other)
  }
  mutating func convert(to other: UnitType) { self = converted(to: other) }
  func formatted() -> String { _MeasurementStyle().format(self) }
  static func + (a: Measurement, b: Measurement) -> Measurement {
    a.unit == b.unit
      ? Measurement(value: a.value + b.value, unit: a.unit)
      : Measurement(value: a._base + b._base, unit: type(of: a.unit).baseUnit())
  }
  static func - (a: Measurement, b: Measurement) -> Measurement {
    a.unit == b.unit
      ? Measurement(value: a.value - b.value, unit: a.unit)
      : Measurement(value: a._base - b._base, unit: type(of: a.unit).baseUnit())
  }
  static func * (a: Measurement, b: Double) -> Measurement { Measurement(value: a.value * b, unit: a.unit) }
  static func * (a: Double, b: Measurement) -> Measurement { Measurement(value: a * b.value, unit: b.unit) }
  static func / (a: Measurement, b: Double) -> Measurement { Measurement(value: a.value / b, unit: a.unit) }
  static func / (a: Double, b: Measurement) -> Measurement { Measurement(value: a / b.value, unit: b.unit) }
  static func < (a: Measurement, b: Measurement) -> Bool { a.unit == b.unit ? a.value < b.value : a._base < b._base }
  static func == (a: Measurement, b: Measurement) -> Bool { a.unit == b.unit ? a.value == b.value : a._base == b._base }
}

enum MeasurementFormatUnitUsage<UnitType> {
  case general, asProvided, weather, person, personHeight, personWeight, road, visibility, focalLength, rainfall,
    snowfall, wind, barometric, food, workout, liquid
}
struct _MeasurementStyle: FormatStyle, _Record {
  enum UnitWidth { case wide, abbreviated, narrow }
  var width = UnitWidth.abbreviated
  var locale = Locale.current
  var usage: MeasurementFormatUnitUsage? = .general
  var hidesScaleName = false
  var numberFormatStyle: FloatingPointFormatStyle<Double>? = nil
  func locale(_ locale: Locale) -> _MeasurementStyle {
    var style = self
    style.locale = locale
    return style
  }
}
extension FormatStyle {
  static func measurement(
    width: _MeasurementStyle.UnitWidth = .abbreviated, usage: MeasurementFormatUnitUsage = .general,
    hidesScaleName: Bool = false, numberFormatStyle: FloatingPointFormatStyle<Double>? = nil
  ) -> _MeasurementStyle {
    _MeasurementStyle(width: width, usage: usage, hidesScaleName: hidesScaleName, numberFormatStyle: numberFormatStyle)
  }
}
class MeasurementFormatter: Formatter {
  enum UnitOptions: _Options { case providedUnit, naturalScale, temperatureWithoutUnit }
  var unitOptions: UnitOptions = []
  var unitStyle = Formatter.UnitStyle.medium
  var numberFormatter: NumberFormatter! = NumberFormatter(numberStyle: .decimal)
  func string(for measurement: Measurement?) -> String? { measurement.map { string(from: $0) } }
}
class LengthFormatter: Formatter {
  enum Unit { case millimeter, centimeter, meter, kilometer, inch, foot, yard, mile }
  var unitStyle = Formatter.UnitStyle.medium
  var numberFormatter: NumberFormatter! = NumberFormatter(numberStyle: .decimal)
  var isForPersonHeightUse = false
}
