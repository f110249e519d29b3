// What an app asks of the system, as a fresh install with no network would be answered.

class NSObject {}
protocol LocalizedError: Error {}
let NSLocalizedDescriptionKey = "NSLocalizedDescription"
class NSError: Error {
  var domain: String
  var code: Int
  var userInfo: [String: Any]? = nil
  var _text: String? = nil
  var localizedDescription: String {
    _text ?? userInfo?[NSLocalizedDescriptionKey] ?? "The operation couldn’t be completed. (\(domain) error \(code).)"
  }
}
extension LocalizedError { var errorDescription: String? { nil } }
extension Error {
  var localizedDescription: String {
    (self as? LocalizedError)?.errorDescription ?? "The operation couldn’t be completed. (\(type(of: self)) error 1.)"
  }
}
struct UUID: CustomStringConvertible {
  let uuidString: String
  init() {
    uuidString = [8, 4, 4, 4, 12].map { String(format: "%0\($0)X", Int.random(in: 0..<1 << (4 * $0))) }.joined(
      separator: "-")
  }
  init?(uuidString: String) {
    if uuidString.count != 36 { return nil }
    self.uuidString = uuidString.uppercased()
  }
  var description: String { uuidString }
}
struct URL: CustomStringConvertible {
  let absoluteString: String
  init?(string: String) {
    if string.isEmpty { return nil }
    absoluteString = string
  }
  init(fileURLWithPath path: String) { absoluteString = "file://" + path }
  static let documentsDirectory = URL(fileURLWithPath: "/Documents")
  static let applicationSupportDirectory = URL(fileURLWithPath: "/Library")
  var description: String { absoluteString }
  var isFileURL: Bool { scheme == "file" }
  var scheme: String? { absoluteString.contains(":") ? absoluteString.prefix { $0 != ":" } : nil }
  var host: String? { absoluteString.components(separatedBy: "/").dropFirst(2).first }
  var path: String { "/" + absoluteString.components(separatedBy: "/").dropFirst(3).joined(separator: "/") }
  var lastPathComponent: String { absoluteString.split(separator: "/").last ?? "" }
  func appendingPathComponent(_ name: String, isDirectory: Bool = false) -> URL {
    URL(string: "\(absoluteString)/\(name)")!
  }
  func appendingPathExtension(_ name: String) -> URL { URL(string: "\(absoluteString).\(name)")! }
  func appending(path: String, directoryHint: Any? = nil) -> URL { appendingPathComponent(path) }
  func appending(component: String, directoryHint: Any? = nil) -> URL { appendingPathComponent(component) }
}
extension String { init(contentsOf url: URL, encoding: Any? = nil) throws { self = String(decoding: try url._contents(), as: UTF8.self) } }
extension Data {
  init(contentsOf url: URL, options: Any? = nil) throws { self = try url._contents() }
  func write(to: Any, options: Any? = nil) {}
}
class FileManager {
  static let `default` = FileManager()
  var temporaryDirectory: URL { .documentsDirectory }
  func containerURL(forSecurityApplicationGroupIdentifier: Any) -> URL? { .documentsDirectory }
  func urls(for: Any, in: Any) -> [URL] { [.documentsDirectory] }
  func url(for: Any, in: Any, appropriateFor: Any?, create: Bool) -> URL { .documentsDirectory }
  func fileExists(atPath: Any) -> Bool { false }
  func contents(atPath: Any) -> Data? { nil }
}
class Bundle {
  static let main = Bundle()
  static let module = main
  init(for: Any? = nil, identifier: Any? = nil) {}
  var preferredLocalizations: [String] { [Locale.current.languageCode ?? "en"] }
}
class ProcessInfo {
  static let processInfo = ProcessInfo()
  let environment: [String: String] = [:]
  let arguments: [String] = []
  let isLowPowerModeEnabled = false
}
class DispatchQueue {
  static let main = DispatchQueue()
  init(label: Any? = nil, qos: Any? = nil, attributes: Any? = nil) {}
  static func global(qos: Any? = nil) -> DispatchQueue { main }
  func async(group: Any? = nil, qos: Any? = nil, flags: Any? = nil, execute: () -> Void) { execute() }
  func sync(flags: Any? = nil, execute: () -> _) -> _ { execute() }
}
class DispatchGroup {
  var _open = 0
  var _waiting: [() -> Void] = []
  func enter() { _open += 1 }
  func leave() {
    _open -= 1
    while _open == 0, let next = _waiting.popLast() { next() }
  }
  func notify(queue: Any, execute: @escaping () -> Void) {
    if _open == 0 { execute() } else { _waiting.append(execute) }
  }
}
class NSLock {
  func lock() {}
  func unlock() {}
  func withLock(_ body: () -> _) -> _ { body() }
}
typealias NSRecursiveLock = NSLock
struct Logger { init(subsystem: Any? = nil, category: Any? = nil) {} }
