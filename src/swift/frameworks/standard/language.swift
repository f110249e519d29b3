// A name that starts with `_` is Subdial's own, and the type `_` is one that is not known.

// Types that the resolver gives to what takes its type from its place.
@_placeholder struct _Open {}
@_placeholder struct _IntegerLiteral {}
@_placeholder struct _FloatLiteral {}
@_placeholder struct _StringLiteral {}
@_placeholder struct _ArrayLiteral<Element> {}
@_placeholder struct _Implicit {}
@_placeholder struct _Closure {}
@_placeholder struct _KeyPathLiteral<Root, Value> {}

// It may be written as a list.
protocol _Options {}
// It is unknown if any part of it is.
protocol _Record {}
// It has an initializer though it stores nothing.
protocol _Plain {}
// A wrapper that needs no first value.
protocol _Supplied {}
// It has the catalog's names as members.
protocol _Asset {}
// It takes its properties in any order, which saves declaring each of its initializers.
protocol _AnyOrder {}
// Its members are those of a value of any type.
protocol _Everything {}

protocol Any {}
protocol `&` {}
struct Function {}
struct Tuple {}
struct Metatype<T> {}
enum Never {}
typealias AnyObject = Any
typealias AnyHashable = Any
typealias CVarArg = Any
typealias Void = ()
struct KeyPath<Root, Value> {}
typealias WritableKeyPath = KeyPath
typealias ReferenceWritableKeyPath = KeyPath
typealias PartialKeyPath = KeyPath

protocol Equatable {}
protocol Hashable: Equatable {}
protocol Comparable: Equatable {}
protocol Sendable {}
protocol Identifiable {}
protocol Codable: Decodable, Encodable {}
protocol Decodable {}
protocol Encodable {}
protocol CodingKey {}
protocol CaseIterable {}
protocol RawRepresentable {}
protocol CustomStringConvertible {}
protocol CustomDebugStringConvertible {}
protocol LosslessStringConvertible: CustomStringConvertible {}
protocol Error {}
protocol ExpressibleByUnicodeScalarLiteral {}
protocol ExpressibleByStringLiteral {}
protocol ExpressibleByStringInterpolation: ExpressibleByStringLiteral {}
protocol ExpressibleByIntegerLiteral {}
protocol ExpressibleByFloatLiteral {}
protocol ExpressibleByBooleanLiteral {}
protocol ExpressibleByNilLiteral {}
protocol ExpressibleByArrayLiteral {}
protocol ExpressibleByDictionaryLiteral {}

struct Bool {}
struct Optional<Wrapped> {
  var unsafelyUnwrapped: Wrapped { self! }
}

struct Hasher {
  var _parts: [_] = []
  mutating func combine<T>(_ value: T) { _parts.append(value) }
  func finalize() -> Int { _parts.hashValue }
}
extension _Everything {
  func hash(into hasher: inout Hasher) { hasher.combine(self) }
}
struct ObjectIdentifier {
  let _identity: String
  init(_ object: Any) { _identity = _identityOf(object) }
}
extension Identifiable where Self: AnyObject {
  var id: ObjectIdentifier { ObjectIdentifier(self) }
}

enum Result<Success, Failure> {
  case success(Success), failure(Failure)
  init(catching body: () throws -> Success) {
    do { self = .success(try body()) } catch { self = .failure(error) }
  }
  func get() throws -> Success {
    switch self {
    case .success(let value): return value
    case .failure(let error): throw error
    }
  }
  func map<T>(_ transform: (Success) -> T) -> Result<T, Failure> { flatMap { .success(transform($0)) } }
  func flatMap<T>(_ transform: (Success) -> Result<T, Failure>) -> Result<T, Failure> {
    if case .success(let value) = self { transform(value) } else { self }
  }
  func mapError<T>(_ transform: (Failure) -> T) -> Result<Success, T> { flatMapError { .failure(transform($0)) } }
  func flatMapError<T>(_ transform: (Failure) -> Result<Success, T>) -> Result<Success, T> {
    if case .failure(let error) = self { transform(error) } else { self }
  }
}

protocol OptionSet: RawRepresentable {}
extension OptionSet {
  init() { self.init(rawValue: 0) }
  init(arrayLiteral members: Self...) { self.init(members) }
  init(_ members: [Self]) { self.init(rawValue: members.reduce(0) { $0 | $1.rawValue }) }
  var isEmpty: Bool { rawValue == 0 }
  func contains(_ member: Self) -> Bool { rawValue & member.rawValue == member.rawValue }
  func isSuperset(of other: Self) -> Bool { contains(other) }
  func isSubset(of other: Self) -> Bool { other.contains(self) }
  func isStrictSuperset(of other: Self) -> Bool { isSuperset(of: other) && rawValue != other.rawValue }
  func isStrictSubset(of other: Self) -> Bool { other.isStrictSuperset(of: self) }
  func isDisjoint(with other: Self) -> Bool { rawValue & other.rawValue == 0 }
  func union(_ other: Self) -> Self { Self(rawValue: rawValue | other.rawValue) }
  func intersection(_ other: Self) -> Self { Self(rawValue: rawValue & other.rawValue) }
  func subtracting(_ other: Self) -> Self { Self(rawValue: rawValue & ~other.rawValue) }
  func symmetricDifference(_ other: Self) -> Self { Self(rawValue: rawValue ^ other.rawValue) }
  mutating func formUnion(_ other: Self) { self = union(other) }
  mutating func formIntersection(_ other: Self) { self = intersection(other) }
  mutating func formSymmetricDifference(_ other: Self) { self = symmetricDifference(other) }
  mutating func update(with member: Self) -> Self? {
    defer { formUnion(member) }
    return isDisjoint(with: member) ? nil : intersection(member)
  }
  mutating func subtract(_ other: Self) { self = subtracting(other) }
  mutating func insert(_ member: Self) -> (inserted: Bool, memberAfterInsert: Self) {
    defer { formUnion(member) }
    return (!contains(member), member)
  }
  mutating func remove(_ member: Self) -> Self? {
    defer { subtract(member) }
    return isDisjoint(with: member) ? nil : intersection(member)
  }
}
extension _Options {
  var isEmpty: Bool { false }
  func contains(_ member: Self) -> Bool { self == member }
}

func swap<T>(_ a: inout T, _ b: inout T) { (a, b) = (b, a) }
func withoutActuallyEscaping<T, R>(_ closure: T, do body: (T) -> R) -> R { body(closure) }
func autoreleasepool<R>(invoking body: () -> R) -> R { body() }
