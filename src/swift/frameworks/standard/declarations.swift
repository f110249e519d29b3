// A name that starts with `_` is Subdial's own. Six protocols tell the runtime how to treat a type:
// `_Options` may be written as a list, `_Record` is unknown if any part of it is, `_Plain` has an initializer though it
// stores nothing, `_Supplied` is a wrapper that needs no first value, `_Asset` has the catalog's names as members,
// and `_AnyOrder` takes its properties in any order, which saves declaring each of its initializers.

protocol _Options {}
protocol _Record {}
protocol _Plain {}
protocol _Supplied {}
protocol _Asset {}
protocol _AnyOrder {}
protocol Any {}
struct Function {}
struct Tuple {}
struct Metatype<T> {}
protocol `&` {}
typealias AnyObject = Any
typealias AnyHashable = Any
typealias CVarArg = Any
typealias Void = ()
struct KeyPath<Root, Value> {}
typealias WritableKeyPath = KeyPath
typealias ReferenceWritableKeyPath = KeyPath
typealias PartialKeyPath = KeyPath
enum Never {}

protocol Equatable {}
protocol Hashable {}
protocol Comparable {}
protocol Sendable {}
protocol Identifiable {}
protocol Codable {}
protocol Decodable {}
protocol Encodable {}
protocol CodingKey {}
protocol CaseIterable {}
protocol RawRepresentable {}
protocol CustomStringConvertible {}
protocol Error {}
protocol IteratorProtocol {}
protocol ExpressibleByStringLiteral {}
protocol ExpressibleByStringInterpolation: ExpressibleByStringLiteral {}
protocol ExpressibleByIntegerLiteral {}
protocol ExpressibleByFloatLiteral {}
protocol ExpressibleByBooleanLiteral {}
protocol ExpressibleByArrayLiteral {}
protocol RandomNumberGenerator {}
protocol Numeric: Comparable {}
typealias SignedNumeric = Numeric
typealias AdditiveArithmetic = Numeric
typealias Strideable = Numeric
protocol BinaryInteger: Numeric {}
typealias FixedWidthInteger = BinaryInteger
typealias SignedInteger = BinaryInteger
typealias UnsignedInteger = BinaryInteger
protocol FloatingPoint: Numeric {}
typealias BinaryFloatingPoint = FloatingPoint
protocol Sequence { associatedtype Element }
typealias Collection = Sequence
typealias BidirectionalCollection = Sequence
typealias RandomAccessCollection = Sequence
typealias MutableCollection = Sequence
typealias RangeReplaceableCollection = Sequence

struct Bool {}
struct Int: BinaryInteger {}
struct Int8: BinaryInteger {}
struct Int16: BinaryInteger {}
struct Int32: BinaryInteger {}
struct Int64: BinaryInteger {}
struct UInt: BinaryInteger {}
struct UInt8: BinaryInteger {}
struct UInt16: BinaryInteger {}
struct UInt32: BinaryInteger {}
struct UInt64: BinaryInteger {}
struct Double: FloatingPoint {}
typealias Float = Double
typealias Float32 = Double
typealias Float64 = Double
typealias CGFloat = Double
enum FloatingPointRoundingRule { case toNearestOrAwayFromZero, toNearestOrEven, up, down, towardZero, awayFromZero }
enum FloatingPointSign { case plus, minus }
struct SystemRandomNumberGenerator: _Plain, RandomNumberGenerator {}

struct String: Sequence, Comparable {
  typealias Element = String
  typealias Index = Int
  struct StringInterpolation {
    var text = ""
    mutating func appendLiteral(_ literal: String) { text += literal }
    mutating func appendInterpolation(_ value: Any) { text += String(describing: value) }
  }
  enum Encoding { case utf8, ascii, utf16, unicode }
  enum CompareOptions: _Options {
    case caseInsensitive, regularExpression, literal, backwards, numeric, diacriticInsensitive
  }
}
typealias Character = String
typealias Substring = String
typealias StringProtocol = String
typealias StaticString = String
typealias UnicodeScalar = String
enum Unicode { typealias Scalar = String }
typealias DefaultStringInterpolation = String.StringInterpolation

struct Optional<Wrapped> {}
struct Array<Element>: Sequence { typealias Index = Int }
typealias ArraySlice = Array
typealias ContiguousArray = Array
struct Set<Element>: Sequence {}
struct Dictionary<Key, Value>: Sequence { typealias Element = (key: Key, value: Value) }
typealias KeyValuePairs = Dictionary
struct Range<Bound>: Sequence { typealias Element = Bound }
typealias ClosedRange = Range
typealias CountableRange = Range
typealias CountableClosedRange = Range
struct IndexingIterator: IteratorProtocol, Sequence {
  var items: [Any]
  var position = 0
  mutating func next() -> Any? {
    if position == items.count { return nil }
    position += 1
    return items[position - 1]
  }
}
struct AnyIterator<Element>: IteratorProtocol, Sequence {
  let _next: () -> Element?
  init(_ next: @escaping () -> Element?) { _next = next }
  func next() -> Element? { _next() }
}
typealias AnySequence = Array
typealias AnyCollection = Array
extension Sequence { func makeIterator() -> IndexingIterator { IndexingIterator(items: Array(self)) } }

enum Result<Success, Failure> {
  case success(Success), failure(Failure)
  init(catching body: () throws -> Success) { do { self = .success(try body()) } catch { self = .failure(error) } }
  func get() throws -> Success {
    switch self {
    case .success(let value): return value
    case .failure(let error): throw error
    }
  }
  func map(_ transform: (Success) -> _) -> Result { flatMap { Result.success(transform($0)) } }
  func flatMap(_ transform: (Success) -> _) -> Result {
    if case .success(let value) = self { transform(value) } else { self }
  }
  func mapError(_ transform: (Failure) -> _) -> Result {
    if case .failure(let error) = self { Result.failure(transform(error)) } else { self }
  }
}

protocol OptionSet: RawRepresentable {}
extension OptionSet {
  init() { self.init(rawValue: 0) }
  init(arrayLiteral members: Self...) { self.init(rawValue: members.reduce(0) { $0 | $1.rawValue }) }
  init(_ members: [Self]) { self.init(rawValue: members.reduce(0) { $0 | $1.rawValue }) }
  var isEmpty: Bool { rawValue == 0 }
  func contains(_ member: Self) -> Bool { rawValue & member.rawValue == member.rawValue }
  func union(_ other: Self) -> Self { Self(rawValue: rawValue | other.rawValue) }
  func intersection(_ other: Self) -> Self { Self(rawValue: rawValue & other.rawValue) }
  func subtracting(_ other: Self) -> Self { Self(rawValue: rawValue & ~other.rawValue) }
  mutating func insert(_ member: Self) { self = union(member) }
  mutating func remove(_ member: Self) { self = subtracting(member) }
}
extension _Options {
  var isEmpty: Bool { false }
  func contains(_ member: Self) -> Bool { self == member }
}
extension CodingKey { var stringValue: String { rawValue } }

func swap<T>(_ a: inout T, _ b: inout T) { (a, b) = (b, a) }
func withoutActuallyEscaping(_ closure: Any, do body: (Any) -> _) -> _ { body(closure) }
func autoreleasepool(invoking body: () -> _) -> _ { body() }
protocol _Everything {}
