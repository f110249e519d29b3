class UserDefaults {
  static let standard: UserDefaults = UserDefaults()
  var _suite: String? = nil
  init() {}
  init?(suiteName: String?) { _suite = suiteName }
  func string(forKey key: String) -> String? { _value(key, String.self) }
  func integer(forKey key: String) -> Int { _value(key, Int.self) ?? 0 }
  func double(forKey key: String) -> Double { _value(key, Double.self) ?? 0 }
  func float(forKey key: String) -> Float { _value(key, Float.self) ?? 0 }
  func bool(forKey key: String) -> Bool { _value(key, Bool.self) ?? false }
  func data(forKey key: String) -> Data? { _value(key, Data.self) }
  func url(forKey key: String) -> URL? { _value(key, URL.self) }
  func array(forKey key: String) -> [Any]? { object(forKey: key) as? [Any] }
  func dictionary(forKey key: String) -> [String: Any]? { object(forKey: key) as? [String: Any] }
  func stringArray(forKey key: String) -> [String]? { _value(key, [String].self) as? [String] }
  func value(forKey key: String) -> Any? { object(forKey: key) }
  func setValue(_ value: Any?, forKey key: String) { set(value, forKey: key) }
  func removeObject(forKey key: String) { set(nil, forKey: key) }
  func synchronize() -> Bool { true }
}
class NSUbiquitousKeyValueStore: UserDefaults {
  static let `default`: NSUbiquitousKeyValueStore = NSUbiquitousKeyValueStore()
  init() { _suite = "iCloud" }
  func longLong(forKey key: String) -> Int64 { Int64(integer(forKey: key)) }
}
