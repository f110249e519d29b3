class UserDefaults {
  static let standard = UserDefaults()
  init(suiteName: Any? = nil) {}
  func string(forKey key: String) -> String? { _value(key, String.self) }
  func integer(forKey key: String) -> Int { _value(key, Int.self) ?? 0 }
  func double(forKey key: String) -> Double { _value(key, Double.self) ?? 0 }
  func float(forKey key: String) -> Double { _value(key, Double.self) ?? 0 }
  func bool(forKey key: String) -> Bool { _value(key, Bool.self) ?? false }
  func data(forKey key: String) -> Data? { _value(key, Data.self) }
  func url(forKey key: String) -> URL? { _value(key, URL.self) }
  func stringArray(forKey key: String) -> [String]? { _value(key, [String].self) }
  func removeObject(forKey key: String) { set(nil, forKey: key) }
  func synchronize() -> Bool { true }
}
class NSUbiquitousKeyValueStore: UserDefaults { static let `default` = NSUbiquitousKeyValueStore() }
struct Data: _Record {
  var text = ""
  init(text: String = "") { self.text = text }
  init(_ bytes: [Int]) { text = String._decoding(bytes) }
  init(contentsOf url: URL, options: Any? = nil) throws { self = try url._contents() }
  var count: Int { text.utf8.count }
  var isEmpty: Bool { text.isEmpty }
  func write(to: Any, options: Any? = nil) {}
}
class JSONDecoder {
  var dateDecodingStrategy: Any? = nil
  var keyDecodingStrategy: Any? = nil
}
class JSONEncoder {
  var dateEncodingStrategy: Any? = nil
  var keyEncodingStrategy: Any? = nil
  var outputFormatting: Any? = nil
}
typealias PropertyListDecoder = JSONDecoder
typealias PropertyListEncoder = JSONEncoder
struct Decoder {
  let _json: Any
  let _owner: JSONDecoder
  var _keys: Any? = nil
  func container(keyedBy keys: Any) -> Decoder { Decoder(_json: _json, _owner: _owner, _keys: keys) }
  func singleValueContainer() -> Decoder { self }
  func nestedContainer(keyedBy keys: Any, forKey key: Any) -> Decoder { _at(key).container(keyedBy: keys) }
  func decode(_ type: Any, forKey key: Any) throws -> _ { try _at(key).decode(type) }
  func decodeIfPresent(_ type: Any, forKey key: Any) throws -> _ { contains(key) ? try decode(type, forKey: key) : nil }
  func contains(_ key: Any) -> Bool { !_at(key).decodeNil() }
}
enum JSONSerialization {}
