protocol LocalizedError: Error {
  var errorDescription: String? { get }
  var failureReason: String? { get }
  var recoverySuggestion: String? { get }
}
extension LocalizedError {
  var errorDescription: String? { nil }
  var failureReason: String? { nil }
  var recoverySuggestion: String? { nil }
}
extension Error {
  var localizedDescription: String {
    if let error = self as? NSError { return error._words }
    if let words = (self as? LocalizedError)?.errorDescription { return words }
    if let reason = (self as? LocalizedError)?.failureReason { return _systemWords(NSError._opening + reason) }
    return _systemWords(nil)
  }
}
let NSLocalizedDescriptionKey: String = "NSLocalizedDescription"
let NSLocalizedFailureReasonErrorKey: String = "NSLocalizedFailureReason"
let NSCocoaErrorDomain: String = "NSCocoaErrorDomain"
class NSError: Error {
  static let _opening = "The operation couldn’t be completed. "
  let domain: String
  let code: Int
  let userInfo: [String: Any]
  var _text: String? = nil
  init(domain: String, code: Int, userInfo: [String: Any]? = nil, _text: String? = nil) {
    self.domain = domain
    self.code = code
    self.userInfo = userInfo ?? [:]
    self._text = _text
  }
  var localizedFailureReason: String? { userInfo[NSLocalizedFailureReasonErrorKey] as? String }
  var _words: String {
    if let words = userInfo[NSLocalizedDescriptionKey] as? String { return words }
    // The system has words of its own for the codes in its domains.
    if _text == nil && domain.hasPrefix("NS") { return _systemWords(nil) }
    return _systemWords(_text ?? NSError._opening + (localizedFailureReason ?? "(\(domain) error \(code).)"))
  }
}
