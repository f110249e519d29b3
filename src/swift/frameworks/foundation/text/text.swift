extension String {
  struct CompareOptions: OptionSet {
    let rawValue: Int
    static let caseInsensitive = CompareOptions(rawValue: 1)
    static let literal = CompareOptions(rawValue: 2)
    static let backwards = CompareOptions(rawValue: 4)
    static let anchored = CompareOptions(rawValue: 8)
    static let numeric = CompareOptions(rawValue: 64)
    static let diacriticInsensitive = CompareOptions(rawValue: 128)
    static let widthInsensitive = CompareOptions(rawValue: 256)
    static let forcedOrdering = CompareOptions(rawValue: 512)
    static let regularExpression = CompareOptions(rawValue: 1024)
  }
  func caseInsensitiveCompare(_ other: String) -> ComparisonResult { compare(other, options: .caseInsensitive) }
  func localizedCaseInsensitiveContains(_ part: String) -> Bool { range(of: part, options: .caseInsensitive) != nil }
  func localizedStandardContains(_ part: String) -> Bool { localizedStandardRange(of: part) != nil }
  func localizedStandardRange(of part: String) -> Range<Index>? {
    range(of: part, options: [.caseInsensitive, .diacriticInsensitive])
  }
  func enumerateLines(invoking body: (String, inout Bool) -> Void) {
    var lines = _lines
    var stops = false
    if lines.last == "" { lines.removeLast() }
    for line in lines where !stops { body(line, &stops) }
  }
  func substring(from start: Index) -> String { String(self[start...]) }
  func substring(to end: Index) -> String { String(self[..<end]) }
  func substring(with range: Range<Index>) -> String { String(self[range]) }
}
@_distinct typealias NSString = String
extension NSString {
  func substring(from start: Int) -> String { substring(with: NSRange(location: start, length: length - start)) }
  func substring(to end: Int) -> String { substring(with: NSRange(location: 0, length: end)) }
  func range(of wanted: String, options: CompareOptions = []) -> NSRange {
    let text: String = self
    guard let found = text.range(of: wanted, options: options) else { return NSRange(location: NSNotFound, length: 0) }
    return NSRange(found, in: text)
  }
}
struct CharacterSet: ExpressibleByArrayLiteral {
  mutating func formUnion(_ other: CharacterSet) { self = union(other) }
  mutating func formIntersection(_ other: CharacterSet) { self = intersection(other) }
  mutating func subtract(_ other: CharacterSet) { self = subtracting(other) }
  mutating func invert() { self = inverted }
  mutating func insert(_ scalar: Unicode.Scalar) { insert(charactersIn: String(scalar)) }
  mutating func remove(_ scalar: Unicode.Scalar) { remove(charactersIn: String(scalar)) }
  mutating func insert(charactersIn characters: String) { formUnion(CharacterSet(charactersIn: characters)) }
  mutating func remove(charactersIn characters: String) { subtract(CharacterSet(charactersIn: characters)) }
  func isSubset(of other: CharacterSet) -> Bool { other.isSuperset(of: self) }
}
typealias NSCharacterSet = CharacterSet

let NSNotFound: Int = Int.max
struct NSRange: _Record, Hashable, CustomStringConvertible {
  var location: Int = 0
  var length: Int = 0
  var lowerBound: Int { location }
  var upperBound: Int { location + length }
  var description: String { "{\(location), \(length)}" }
  func contains(_ index: Int) -> Bool { location <= index && index < upperBound }
}
extension NSRange {
  init<Text: StringProtocol>(_ range: Range<String.Index>, in text: Text) { self = text._nsRange(range) }
  init(_ range: Range<Int>) { self.init(location: range.lowerBound, length: range.count) }
}
extension Range {
  init?<Text: StringProtocol>(_ range: NSRange, in text: Text) {
    guard let found = text._range(range) else { return nil }
    self = found
  }
}
func NSMakeRange(_ location: Int, _ length: Int) -> NSRange { NSRange(location: location, length: length) }
func NSMaxRange(_ range: NSRange) -> Int { range.upperBound }

class NSRegularExpression {
  struct Options: OptionSet {
    let rawValue: Int
    static let caseInsensitive = Options(rawValue: 1)
    static let allowCommentsAndWhitespace = Options(rawValue: 2)
    static let ignoreMetacharacters = Options(rawValue: 4)
    static let dotMatchesLineSeparators = Options(rawValue: 8)
    static let anchorsMatchLines = Options(rawValue: 16)
  }
  struct MatchingOptions: OptionSet {
    let rawValue: Int
    static let anchored = MatchingOptions(rawValue: 4)
  }
  let pattern: String
  let options: Options
  init(_pattern: String, options: Options) {
    pattern = _pattern
    self.options = options
  }
  func firstMatch(in text: String, options: MatchingOptions = [], range: NSRange) -> NSTextCheckingResult? {
    matches(in: text, options: options, range: range).first
  }
  func numberOfMatches(in text: String, options: MatchingOptions = [], range: NSRange) -> Int {
    matches(in: text, options: options, range: range).count
  }
  func rangeOfFirstMatch(in text: String, options: MatchingOptions = [], range: NSRange) -> NSRange {
    firstMatch(in: text, options: options, range: range)?.range ?? NSRange(location: NSNotFound, length: 0)
  }
}
class NSTextCheckingResult {
  let _ranges: [NSRange]
  let _named: [String: NSRange]
  var range: NSRange { _ranges[0] }
  var numberOfRanges: Int { _ranges.count }
  func range(at index: Int) -> NSRange { _ranges[index] }
  func range(withName name: String) -> NSRange { _named[name] ?? NSRange(location: NSNotFound, length: 0) }
}

class Scanner: _Record {
  enum NumberRepresentation { case decimal, hexadecimal }
  let string: String
  var scanLocation: Int = 0
  var caseSensitive: Bool = false
  var charactersToBeSkipped: CharacterSet? = .whitespacesAndNewlines
  var currentIndex: String.Index {
    get { Range(NSRange(location: 0, length: scanLocation), in: string)!.upperBound }
    set { scanLocation = NSRange(..<newValue, in: string).length }
  }
  func scanInt(representation: NumberRepresentation = .decimal) -> Int? {
    if representation == .decimal { return _scanDecimal() }
    guard let number = _scanHex() else { return nil }
    return Int(number)
  }
  func scanUInt64(representation: NumberRepresentation = .decimal) -> UInt64? {
    if representation == .hexadecimal { return _scanHex() }
    guard let number = _scanDecimal() else { return nil }
    return UInt64(number)
  }
  func scanFloat() -> Float? {
    guard let number = scanDouble() else { return nil }
    return Float(number)
  }
  func scanInt(_ result: inout Int) -> Bool { _put(_scanDecimal(), in: &result) }
  func scanDouble(_ result: inout Double) -> Bool { _put(scanDouble(), in: &result) }
  func scanHexInt64(_ result: inout UInt64) -> Bool { _put(_scanHex(), in: &result) }
  func scanHexInt32(_ result: inout UInt32) -> Bool {
    guard let number = _scanHex() else { return false }
    result = UInt32(min(number, 0xffff_ffff))
    return true
  }
  func _put<T>(_ scanned: T?, in result: inout T) -> Bool {
    guard let scanned else { return false }
    result = scanned
    return true
  }
}
