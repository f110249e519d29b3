extension Codable: Decodable, Encodable {}
extension Decodable {
  init(from decoder: Decoder) throws { self = try decoder._decodeByDefault(Self.self, begun: self) }
}
extension Encodable { func encode(to encoder: Encoder) throws { try encoder._encodeByDefault(self) } }
struct _Key: CodingKey {
  let stringValue: String
  let intValue: Int?
}
protocol CodingKeyRepresentable {}
extension CodingKeyRepresentable {
  var codingKey: CodingKey { _Key(stringValue: "\(rawValue)", intValue: nil) }
  init?(codingKey: CodingKey) {
    guard let key = Self(rawValue: codingKey.stringValue) ?? Self(rawValue: Int(codingKey.stringValue) ?? Int.min)
    else { return nil }
    self = key
  }
}
struct CodingUserInfoKey: Hashable {
  let rawValue: String
  init?(rawValue: String) { self.rawValue = rawValue }
}

enum DecodingError: LocalizedError, CustomNSError {
  struct Context {
    let codingPath: [CodingKey]
    let debugDescription: String
    var underlyingError: Error? = nil
  }
  case typeMismatch(Any.Type, Context)
  case valueNotFound(Any.Type, Context)
  case keyNotFound(CodingKey, Context)
  case dataCorrupted(Context)
  static func dataCorruptedError<K>(forKey key: K, in container: KeyedDecodingContainer<K>, debugDescription: String)
    -> DecodingError
  {
    .dataCorrupted(
      Context(codingPath: container._decoder._childOrNil(key).codingPath, debugDescription: debugDescription))
  }
  static func dataCorruptedError(in container: SingleValueDecodingContainer, debugDescription: String) -> DecodingError {
    .dataCorrupted(Context(codingPath: container.codingPath, debugDescription: debugDescription))
  }
  static func dataCorruptedError(in container: UnkeyedDecodingContainer, debugDescription: String) -> DecodingError {
    let index = _Key(stringValue: "Index \(container.currentIndex)", intValue: container.currentIndex)
    return .dataCorrupted(Context(codingPath: container.codingPath + [index], debugDescription: debugDescription))
  }
  static var errorDomain: String { NSCocoaErrorDomain }
  var errorCode: Int {
    switch self {
    case .valueNotFound, .keyNotFound: 4865
    default: 4864
    }
  }
  var errorDescription: String? {
    switch self {
    case .valueNotFound, .keyNotFound: _systemWords("The data couldn’t be read because it is missing.")
    default: _systemWords("The data couldn’t be read because it isn’t in the correct format.")
    }
  }
}
enum EncodingError: LocalizedError, CustomNSError {
  typealias Context = DecodingError.Context
  case invalidValue(Any, Context)
  static var errorDomain: String { NSCocoaErrorDomain }
  var errorCode: Int { 4866 }
  var errorDescription: String? {
    _systemWords("The data couldn’t be written because it isn’t in the correct format.")
  }
}

class JSONDecoder {
  enum DateDecodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
    case formatted(DateFormatter)
    case custom((Decoder) throws -> Date)
  }
  enum DataDecodingStrategy {
    case deferredToData, base64
    case custom((Decoder) throws -> Data)
  }
  enum KeyDecodingStrategy {
    case useDefaultKeys, convertFromSnakeCase
    case custom(([CodingKey]) -> CodingKey)
  }
  enum NonConformingFloatDecodingStrategy {
    case `throw`
    case convertFromString(positiveInfinity: String, negativeInfinity: String, nan: String)
  }
  var dateDecodingStrategy: DateDecodingStrategy = .deferredToDate
  var dataDecodingStrategy: DataDecodingStrategy = .base64
  var keyDecodingStrategy: KeyDecodingStrategy = .useDefaultKeys
  var nonConformingFloatDecodingStrategy: NonConformingFloatDecodingStrategy = .throw
  var userInfo: [CodingUserInfoKey: Any] = [:]
  init() {}
}
class JSONEncoder {
  struct OutputFormatting: OptionSet {
    let rawValue: Int
    static let prettyPrinted = OutputFormatting(rawValue: 1)
    static let sortedKeys = OutputFormatting(rawValue: 2)
    static let withoutEscapingSlashes = OutputFormatting(rawValue: 8)
  }
  enum DateEncodingStrategy {
    case deferredToDate, secondsSince1970, millisecondsSince1970, iso8601
    case formatted(DateFormatter)
    case custom((Date, Encoder) throws -> Void)
  }
  enum DataEncodingStrategy {
    case deferredToData, base64
    case custom((Data, Encoder) throws -> Void)
  }
  enum KeyEncodingStrategy {
    case useDefaultKeys, convertToSnakeCase
    case custom(([CodingKey]) -> CodingKey)
  }
  enum NonConformingFloatEncodingStrategy {
    case `throw`
    case convertToString(positiveInfinity: String, negativeInfinity: String, nan: String)
  }
  var outputFormatting: OutputFormatting = []
  var dateEncodingStrategy: DateEncodingStrategy = .deferredToDate
  var dataEncodingStrategy: DataEncodingStrategy = .base64
  var keyEncodingStrategy: KeyEncodingStrategy = .useDefaultKeys
  var nonConformingFloatEncodingStrategy: NonConformingFloatEncodingStrategy = .throw
  var userInfo: [CodingUserInfoKey: Any] = [:]
  init() {}
}
protocol _PropertyListCoder {}
class PropertyListDecoder: _PropertyListCoder {
  var userInfo: [CodingUserInfoKey: Any] = [:]
  init() {}
}
class PropertyListEncoder: _PropertyListCoder {
  // The format shows only in the bytes, and reading those is reported.
  var outputFormat: PropertyListSerialization.PropertyListFormat = .binary
  var userInfo: [CodingUserInfoKey: Any] = [:]
  init() {}
}
enum PropertyListSerialization { enum PropertyListFormat { case openStep, xml, binary } }
enum JSONSerialization {
  struct ReadingOptions: OptionSet {
    let rawValue: Int
    // Whether Objective-C may change the result, which Swift copies.
    static let mutableContainers = ReadingOptions(rawValue: 1)
    static let mutableLeaves = ReadingOptions(rawValue: 2)
    static let fragmentsAllowed = ReadingOptions(rawValue: 4)
    static let allowFragments = ReadingOptions(rawValue: 4)
  }
  struct WritingOptions: OptionSet {
    let rawValue: Int
    static let prettyPrinted = WritingOptions(rawValue: 1)
    static let sortedKeys = WritingOptions(rawValue: 2)
    static let fragmentsAllowed = WritingOptions(rawValue: 4)
    static let withoutEscapingSlashes = WritingOptions(rawValue: 8)
  }
}
class NSNull { init() {} }
typealias NSArray = [Any]
typealias NSDictionary = [AnyHashable: Any]
