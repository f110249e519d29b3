typealias NSString = String
struct CharacterSet {}
class Scanner {
  let string: String
  var currentIndex = 0
  var charactersToBeSkipped: CharacterSet? = .whitespacesAndNewlines
  var scanLocation: Int {
    get { currentIndex }
    set { currentIndex = newValue }
  }
  var isAtEnd: Bool { currentIndex >= string.count }
  private func _run(_ isWanted: (String) -> Bool) -> String {
    currentIndex += string.dropFirst(currentIndex).prefix { charactersToBeSkipped?.contains($0) ?? false }.count
    let run = string.dropFirst(currentIndex).prefix(while: isWanted)
    currentIndex += run.count
    return run
  }
  func scanString(_ text: String) -> String? {
    if !string.dropFirst(currentIndex).hasPrefix(text) { return nil }
    currentIndex += text.count
    return text
  }
  func scanInt() -> Int? { Int(_run { $0.isNumber || $0 == "-" }) }
  func scanDouble() -> Double? { Double(_run { $0.isNumber || "-.".contains($0) }) }
  func scanHexInt64(_ result: inout UInt64) -> Bool {
    _ = scanString("0x") ?? scanString("0X")
    guard let value = UInt64(_run { $0.isHexDigit }, radix: 16) else { return false }
    result = value
    return true
  }
  func scanHexInt32(_ result: inout UInt32) -> Bool { scanHexInt64(&result) }
}
