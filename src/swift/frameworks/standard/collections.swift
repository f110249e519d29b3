// One protocol stands for every kind of collection, and every index is an `Int`.

protocol IteratorProtocol {
  associatedtype Element
  mutating func next() -> Element?
}
protocol Sequence<Element> {
  associatedtype Element
  associatedtype Index = Int
  associatedtype SubSequence = [Element]
  associatedtype Iterator = IndexingIterator<Element>
}
typealias Collection = Sequence
typealias BidirectionalCollection = Sequence
typealias RandomAccessCollection = Sequence
typealias MutableCollection = Sequence
typealias RangeReplaceableCollection = Sequence
typealias AsyncSequence = Sequence
typealias AsyncIteratorProtocol = IteratorProtocol

struct Array<Element>: Sequence { typealias SubSequence = ArraySlice<Element> }
@_distinct typealias ArraySlice = Array
@_distinct typealias ReversedCollection = Array
typealias ContiguousArray = Array
typealias AnyCollection = Array
struct Set<Element>: Sequence {}
struct Dictionary<Key, Value>: Sequence { typealias Element = (key: Key, value: Value) }
struct KeyValuePairs<Key, Value>: Sequence, ExpressibleByDictionaryLiteral { typealias Element = (key: Key, value: Value) }
struct Range<Bound>: Sequence {
  typealias Element = Bound
  typealias SubSequence = Range<Bound>
}
@_distinct typealias ClosedRange = Range
typealias CountableRange = Range
typealias CountableClosedRange = ClosedRange
@_distinct typealias PartialRangeFrom = Range
@_distinct typealias PartialRangeUpTo = Range
@_distinct typealias PartialRangeThrough = Range
typealias CountablePartialRangeFrom = PartialRangeFrom
typealias RangeExpression = Range

struct AnySequence<Element>: Sequence {}
struct LazySequence<Element>: Sequence {}
struct AnyIterator<Element>: IteratorProtocol, Sequence {
  let _next: () -> Element?
  init(_ next: @escaping () -> Element?) { _next = next }
  func next() -> Element? { _next() }
}
struct IndexingIterator<Element>: IteratorProtocol, Sequence {
  let _items: [Element]
  var _position = 0
  mutating func next() -> Element? {
    if _position == _items.count { return nil }
    _position += 1
    return _items[_position - 1]
  }
}

extension Sequence {
  // In `items[...]` the operator stands alone, as a function.
  subscript(_: Function) -> SubSequence { dropFirst(0) }
  func makeIterator() -> IndexingIterator<Element> { IndexingIterator<Element>(_items: Array(self)) }
  func formIndex(after position: inout Index) { position = index(after: position) }
  func formIndex(before position: inout Index) { position = index(before: position) }
  func lexicographicallyPrecedes(_ other: Sequence<Element>) -> Bool {
    for (mine, theirs) in zip(self, other) where mine != theirs { return mine < theirs }
    return count < other.count
  }
  func elementsEqual<T>(_ other: Sequence<T>, by areEqual: (Element, T) -> Bool) -> Bool {
    count == other.count && zip(self, other).allSatisfy { areEqual($0, $1) }
  }
}
extension Sequence where Element == String {
  func joined(separator: String = "") -> String { _joinedText(separator) }
}
extension Sequence where Element: Sequence {
  func joined(separator: Sequence<Element.Element> = []) -> [Element.Element] { _flattened(separator) }
}
extension Array {
  // It swaps from both ends inward, as Swift's does, so that each part is in the same order.
  mutating func partition(by belongsInSecond: (Element) -> Bool) -> Int {
    var (low, high) = (startIndex, endIndex)
    while true {
      while low < high && !belongsInSecond(self[low]) { low += 1 }
      repeat { high -= 1 } while low < high && belongsInSecond(self[high])
      if low >= high { return low }
      swapAt(low, high)
      low += 1
    }
  }
}
extension Set {
  mutating func removeFirst() -> Element { popFirst()! }
}
extension Dictionary {
  func index(forKey key: Key) -> Index? { keys.firstIndex(of: key) }
  mutating func remove(at position: Index) -> Element {
    defer { removeValue(forKey: keys[position]) }
    return Array(self)[position]
  }
}
