struct Data: Sequence {
  typealias Element = UInt8
  typealias SubSequence = Data
  typealias Index = Int
  enum Base64DecodingOptions: _Options { case ignoreUnknownCharacters }
  func prefix(upTo end: Int) -> Data { self[..<end] }
  func prefix(through last: Int) -> Data { self[...last] }
  func suffix(from start: Int) -> Data { self[start...] }
  func advanced(by count: Int) -> Data { Data(self[(startIndex + count)...]) }
  func prefix(while test: (UInt8) -> Bool) -> Data { prefix(Array(self).prefix(while: test).count) }
  func drop(while test: (UInt8) -> Bool) -> Data { dropFirst(Array(self).prefix(while: test).count) }
  func filter(_ test: (UInt8) -> Bool) -> Data { Data(Array(self).filter(test)) }
  func firstIndex(where test: (UInt8) -> Bool) -> Int? {
    for index in indices where test(self[index]) { return index }
    return nil
  }
  mutating func insert(_ byte: UInt8, at index: Int) { replaceSubrange(index..<index, with: [byte]) }
  mutating func removeSubrange(_ range: Range<Int>) { replaceSubrange(range, with: Data()) }
  mutating func removeAll(keepingCapacity: Bool = false) { self = Data() }
  mutating func removeFirst() -> UInt8 {
    let byte = self[startIndex]
    removeFirst(1)
    return byte
  }
  mutating func removeLast() -> UInt8 {
    let byte = self[endIndex - 1]
    removeLast(1)
    return byte
  }
}
typealias NSData = Data
enum UTF8 {}
extension String { enum Encoding { case utf8, ascii, isoLatin1, utf16, unicode, utf16BigEndian, utf16LittleEndian } }
