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
protocol CustomNSError: Error {
  static var errorDomain: String { get }
  var errorCode: Int { get }
  var errorUserInfo: [String: Any] { get }
}
extension CustomNSError {
  static var errorDomain: String { NSError._domain(of: self) }
  var errorCode: Int { NSError._code(of: self) }
  var errorUserInfo: [String: Any] { [:] }
}
extension Error { var localizedDescription: String { (self as NSError)._words } }
let NSLocalizedDescriptionKey: String = "NSLocalizedDescription"
let NSLocalizedFailureReasonErrorKey: String = "NSLocalizedFailureReason"
let NSCocoaErrorDomain: String = "NSCocoaErrorDomain"
class NSError: Error {
  let domain: String
  let code: Int
  let userInfo: [String: Any]
  var _text: String? = nil
  var _bridged: Error? = nil
  init(domain: String, code: Int, userInfo: [String: Any]? = nil, _text: String? = nil) {
    self.domain = domain
    self.code = code
    self.userInfo = userInfo ?? [:]
    self._text = _text
  }
  init(_bridging error: Error) {
    let custom = error as? CustomNSError
    domain = custom != nil ? type(of: custom!).errorDomain : NSError._domain(of: error)
    code = custom?.errorCode ?? NSError._code(of: error)
    userInfo = custom?.errorUserInfo ?? [:]
    _bridged = error
  }
  var localizedFailureReason: String? {
    (_bridged as? LocalizedError)?.failureReason ?? userInfo[NSLocalizedFailureReasonErrorKey] as? String
  }
  var _words: String {
    if let words = (_bridged as? LocalizedError)?.errorDescription { return words }
    if let words = userInfo[NSLocalizedDescriptionKey] as? String { return words }
    if let words = _text { return _systemWords(words) }
    let opening = "The operation couldn’t be completed. "
    if let reason = localizedFailureReason { return _systemWords(opening + reason) }
    // The system has words of its own for the codes in its domains.
    return _systemWords(_bridged != nil || domain.hasPrefix("NS") ? nil : opening + "(\(domain) error \(code).)")
  }
}
