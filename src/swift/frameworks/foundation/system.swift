// What an app asks of the system, as a fresh install with no network would be answered.

class NSObject {}
struct UUID: _Record, Hashable, CustomStringConvertible {
  let uuidString: String
  init(_checked: String) { uuidString = _checked.uppercased() }
  var description: String { uuidString }
}
typealias NSUUID = UUID
extension URL {
  static let documentsDirectory: URL = URL(fileURLWithPath: "/Documents", isDirectory: true)
  static let applicationSupportDirectory: URL = URL(fileURLWithPath: "/Library", isDirectory: true)
}
extension String {
  init(contentsOf url: URL, encoding: Any? = nil) throws { self = String(decoding: try url._contents(), as: UTF8.self) }
}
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
