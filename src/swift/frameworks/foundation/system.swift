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
  init(contentsOf url: URL, encoding: Any? = nil) throws {
    self = String(decoding: try Data(contentsOf: url), as: UTF8.self)
  }
}
extension Data {
  init(contentsOf url: URL, options: Any? = nil) throws {
    FileManager._looks(for: url.path)
    self = try url._contents()
  }
  func write(to url: URL, options: Any? = nil) { FileManager._written.append(url.path) }
}
class FileManager {
  static let `default` = FileManager()
  var temporaryDirectory: URL { .documentsDirectory }
  func containerURL(forSecurityApplicationGroupIdentifier: Any) -> URL? { .documentsDirectory }
  func urls(for: Any, in: Any) -> [URL] { [.documentsDirectory] }
  func url(for: Any, in: Any, appropriateFor: Any?, create: Bool) -> URL { .documentsDirectory }
  func fileExists(atPath path: String) -> Bool { contents(atPath: path) != nil }
  func contents(atPath path: String) -> Data? {
    FileManager._looks(for: path)
    return nil
  }
  static var _written: [String] = []
  static func _looks(for path: String) {
    if _written.contains(where: { $0 == path }) { _reportGap("a file that the app has just written") }
  }
}
class Bundle {
  static let main = Bundle()
  static let module = main
  init(for: Any? = nil, identifier: Any? = nil) {}
  var preferredLocalizations: [String] { [Locale.current.languageCode ?? "en"] }
}
class ProcessInfo {
  static let processInfo: ProcessInfo = ProcessInfo()
  let environment: [String: String] = [:]
  let arguments: [String] = []
  let isLowPowerModeEnabled: Bool = false
  let isiOSAppOnMac: Bool = false
  let isMacCatalystApp: Bool = false
}
// Nothing is ever evicted, as nothing is while there is memory and no limit.
class NSCache<KeyType, ObjectType> {
  var _objects: [KeyType: ObjectType] = [:]
  init() {}
  func object(forKey key: KeyType) -> ObjectType? { _objects[key] }
  func setObject(_ object: ObjectType, forKey key: KeyType, cost: Int = 0) { _objects[key] = object }
  func removeObject(forKey key: KeyType) { _objects[key] = nil }
  func removeAllObjects() { _objects = [:] }
}

// There is one thread, and work is done as soon as it is given, so a queue's settings and a lock change nothing.
class DispatchQueue {
  static let main: DispatchQueue = DispatchQueue()
  init(label: Any? = nil, qos: Any? = nil, attributes: Any? = nil) {}
  static func global(qos: Any? = nil) -> DispatchQueue { main }
  func async(group: Any? = nil, qos: Any? = nil, flags: Any? = nil, execute: () -> Void) { execute() }
  func sync<T>(flags: Any? = nil, execute: () throws -> T) rethrows -> T { try execute() }
}
class DispatchGroup {
  var _open = 0
  var _waiting: [() -> Void] = []
  func enter() { _open += 1 }
  func leave() {
    _open -= 1
    while _open == 0 && !_waiting.isEmpty {
      let next = _waiting.removeFirst()
      next()
    }
  }
  func notify(queue: Any, execute: @escaping () -> Void) {
    if _open == 0 { execute() } else { _waiting.append(execute) }
  }
  func wait() { _ = _wait { _open == 0 } }
  func wait(timeout: Any) -> DispatchTimeoutResult { _wait { _open == 0 } ? .success : .timedOut }
}
enum DispatchTimeoutResult { case success, timedOut }
class DispatchSemaphore {
  var value: Int
  func signal() -> Int {
    value += 1
    return 0
  }
  func wait() { _ = wait(timeout: 0) }
  func wait(timeout: Any) -> DispatchTimeoutResult {
    guard _wait({ value > 0 }) else { return .timedOut }
    value -= 1
    return .success
  }
}
class NSLock {
  func lock() {}
  func unlock() {}
  func withLock<T>(_ body: () throws -> T) rethrows -> T { try body() }
}
typealias NSRecursiveLock = NSLock
struct Logger { init(subsystem: Any? = nil, category: Any? = nil) {} }
