// Indices, which are not all an `Int` in Swift, and the views of a string.

extension StringProtocol {
  subscript(offset: Int) -> Character { self[index(startIndex, offsetBy: offset)] }
  subscript(range: Range<Int>) -> SubSequence {
    self[index(startIndex, offsetBy: range.lowerBound)..<index(startIndex, offsetBy: range.upperBound)]
  }
  subscript(range: ClosedRange<Int>) -> SubSequence {
    self[index(startIndex, offsetBy: range.lowerBound)...index(startIndex, offsetBy: range.upperBound)]
  }
  subscript(range: PartialRangeFrom<Int>) -> SubSequence { self[index(startIndex, offsetBy: range.lowerBound)...] }
  subscript(range: PartialRangeUpTo<Int>) -> SubSequence { prefix(range.upperBound) }
  subscript(range: PartialRangeThrough<Int>) -> SubSequence { prefix(range.upperBound + 1) }
}

func testAnAppsSubscriptsByOffset() {
  let word = "sunrise"
  show(word[1], word[1..<3], word[1...3], word[3...], word[..<3], word[...3]) // → u un unr rise sun sunr
  let end = word.dropFirst(3)
  show(end[0], end[end.startIndex], end[end.firstIndex(of: "s")!...], end[end.range(of: "is")!]) // → r r se is
}

struct Ring<T>: RandomAccessCollection {
  var slots: [T]
  var startIndex: Int { 0 }
  var endIndex: Int { slots.count }
  subscript(position: Int) -> T { slots[(position + 1) % slots.count] }
}

func testPartsOfAnAppsCollectionKeepItsIndices() {
  let ring = Ring(slots: [1, 2, 3])
  show(ring.dropFirst().startIndex, ring.suffix(1).indices, ring[1...][1]) // → 1 2..<3 3
}

func testScalarsMakeAFlag() {
  var flag = ""
  for letter in "DE".unicodeScalars { flag.unicodeScalars.append(UnicodeScalar(127_397 + letter.value)!) }
  show(flag, flag.count) // → 🇩🇪 1
  show(String(String.UnicodeScalarView("ab".unicodeScalars.compactMap { UnicodeScalar($0.value + 1) }))) // → bc
  show(UInt32("a" as UnicodeScalar), UInt32("7")!, "é b".firstIndex(of: "b")!.utf16Offset(in: "é b")) // → 97 7 2
}

func testScalarsFromCodes() {
  show(String(UnicodeScalar(0x2460 + 2)!), Character(UnicodeScalar(65)), UnicodeScalar("a").value) // → ③ A 97
}
