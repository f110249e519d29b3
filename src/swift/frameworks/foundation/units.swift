class Dimension {
  var symbol: String
  var _size: Double = 1
  var _offset: Double = 0
  var _name = ""
}
typealias Unit = Dimension
struct Measurement<UnitType>: _Record {
  var value: Double
  var unit: Dimension
  typealias FormatStyle = _Style
  func converted(to other: Dimension) -> Measurement {
    unit === other
      ? self : Measurement(value: (value * unit._size + unit._offset - other._offset) / other._size, unit: other)
  }
  mutating func convert(to other: Dimension) { self = converted(to: other) }
  static func + (a: Measurement, b: Measurement) -> Measurement {
    Measurement(value: a.value + b.converted(to: a.unit).value, unit: a.unit)
  }
  static func - (a: Measurement, b: Measurement) -> Measurement { a + b * -1 }
  static func * (a: Measurement, b: Double) -> Measurement { Measurement(value: a.value * b, unit: a.unit) }
  static func / (a: Measurement, b: Double) -> Measurement { Measurement(value: a.value / b, unit: a.unit) }
  static func < (a: Measurement, b: Measurement) -> Bool { a.value < b.converted(to: a.unit).value }
  static func == (a: Measurement, b: Measurement) -> Bool { a.value == b.converted(to: a.unit).value }
}
extension Measurement: CustomStringConvertible { var description: String { "\(value) \(unit.symbol)" } }
