// The values of a `@_distinct` alias are held as the other type's are. Only overloads and extensions tell the two apart.

protocol AdditiveArithmetic {}
protocol Strideable: Comparable {}
protocol Numeric: AdditiveArithmetic, Strideable {}
typealias SignedNumeric = Numeric

// It is held as a plain number.
protocol _Number: Numeric {}

protocol BinaryInteger: _Number { typealias Stride = Int }
typealias FixedWidthInteger = BinaryInteger
protocol SignedInteger: BinaryInteger {}
protocol UnsignedInteger: BinaryInteger { typealias Magnitude = Self }
struct Int: SignedInteger { typealias Magnitude = UInt }
struct Int8: SignedInteger { typealias Magnitude = UInt8 }
struct Int16: SignedInteger { typealias Magnitude = UInt16 }
struct Int32: SignedInteger { typealias Magnitude = UInt32 }
struct Int64: SignedInteger { typealias Magnitude = UInt64 }
struct UInt: UnsignedInteger {}
struct UInt8: UnsignedInteger {
  init(ascii scalar: UnicodeScalar) { self.init(scalar.value) }
}
struct UInt16: UnsignedInteger {}
struct UInt32: UnsignedInteger {
  init(_ scalar: UnicodeScalar) { self = scalar.value }
  init?(_ text: String) { self.init(text, radix: 10) }
}
struct UInt64: UnsignedInteger {}

protocol FloatingPoint: _Number { typealias Stride = Self }
typealias BinaryFloatingPoint = FloatingPoint
struct Double: FloatingPoint {}
struct Float: FloatingPoint {}
typealias Float32 = Float
typealias Float64 = Double
@_distinct typealias CGFloat = Double
enum FloatingPointRoundingRule { case toNearestOrAwayFromZero, toNearestOrEven, up, down, towardZero, awayFromZero }
enum FloatingPointSign { case plus, minus }
