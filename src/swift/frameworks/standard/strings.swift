struct String: Sequence, Comparable {
  typealias Element = Character
  typealias SubSequence = Substring
  @_distinct typealias Index = Int
  @_distinct typealias UnicodeScalarView = [UnicodeScalar]
  @_distinct typealias UTF8View = [UInt8]
  @_distinct typealias UTF16View = [UInt16]
  struct StringInterpolation {
    var text = ""
    mutating func appendLiteral(_ literal: String) { text += literal }
    mutating func appendInterpolation<T>(_ value: T) { text += String(describing: value) }
  }
}
@_distinct typealias Character = String
@_distinct typealias Substring = String
@_distinct typealias UnicodeScalar = String
typealias StringProtocol = String
typealias StaticString = String
typealias DefaultStringInterpolation = String.StringInterpolation
enum Unicode { typealias Scalar = UnicodeScalar }

extension UnicodeScalar {
  init(_ code: UInt8) { self = String._scalar(code)! }
  init?(_ code: BinaryInteger) { self.init(Int(code)) }
  init?(_ text: String) {
    guard text.unicodeScalars.count == 1 else { return nil }
    self = text.unicodeScalars[0]
  }
  init?(_ code: Int) {
    guard let scalar = String._scalar(code) else { return nil }
    self = scalar
  }
}
extension Int {
  func utf16Offset(in text: String) -> Int { text[..<self].utf16.count }
}
