struct Decimal: Numeric, Hashable, Codable, ExpressibleByIntegerLiteral, ExpressibleByFloatLiteral {
  typealias Stride = Decimal
  typealias Magnitude = Decimal
  typealias RoundingMode = NSDecimalNumber.RoundingMode
  static func += (a: inout Decimal, b: Decimal) { a = a + b }
  static func -= (a: inout Decimal, b: Decimal) { a = a - b }
  static func *= (a: inout Decimal, b: Decimal) { a = a * b }
  static func /= (a: inout Decimal, b: Decimal) { a = a / b }
  var sign: FloatingPointSign { isSignMinus ? .minus : .plus }
  func advanced(by step: Decimal) -> Decimal { self + step }
  func distance(to other: Decimal) -> Decimal { other - self }
  func isEqual(to other: Decimal) -> Bool { self == other }
  func isLess(than other: Decimal) -> Bool { self < other }
  func isLessThanOrEqualTo(_ other: Decimal) -> Bool { self <= other }
  mutating func negate() { self = -self }
}
func NSDecimalRound(_ result: inout Decimal, _ number: inout Decimal, _ scale: Int, _ mode: Decimal.RoundingMode) {
  result = number._rounded(scale, mode)
}
class NSNumber: NSObject, ExpressibleByIntegerLiteral, ExpressibleByFloatLiteral, ExpressibleByBooleanLiteral {
  func isEqual(to other: NSNumber) -> Bool { compare(other) == .orderedSame }
}
class NSDecimalNumber: NSNumber {
  enum RoundingMode { case plain, down, up, bankers }
  static var zero: NSDecimalNumber { NSDecimalNumber(decimal: 0) }
  static var one: NSDecimalNumber { NSDecimalNumber(decimal: 1) }
  static var notANumber: NSDecimalNumber { NSDecimalNumber(decimal: .nan) }
  func rounding(accordingToBehavior behavior: NSDecimalNumberHandler?) -> NSDecimalNumber {
    guard let behavior else { return self }
    return NSDecimalNumber(decimal: decimalValue._rounded(Int(behavior.scale), behavior.roundingMode))
  }
}
// Only `rounding` takes one, and that raises nothing.
class NSDecimalNumberHandler {
  let roundingMode: NSDecimalNumber.RoundingMode
  let scale: Int16
  let raiseOnExactness: Bool
  let raiseOnOverflow: Bool
  let raiseOnUnderflow: Bool
  let raiseOnDivideByZero: Bool
}
