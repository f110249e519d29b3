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
  func firstIndex(where test: (UInt8) -> Bool) -> Int? { indices.first { test(self[$0]) } }
  func lastIndex(where test: (UInt8) -> Bool) -> Int? { indices.last { test(self[$0]) } }
  func split(separator: UInt8, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true) -> [Data] {
    split(maxSplits: maxSplits, omittingEmptySubsequences: omittingEmptySubsequences) { $0 == separator }
  }
  func split(
    maxSplits: Int = Int.max, omittingEmptySubsequences omits: Bool = true, whereSeparator test: (UInt8) -> Bool
  ) -> [Data] {
    var parts: [Data] = []
    var start = startIndex
    for index in indices where parts.count < maxSplits && test(self[index]) {
      if index > start || !omits { parts.append(self[start..<index]) }
      start = index + 1
    }
    return start < endIndex || !omits ? parts + [self[start...]] : parts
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
