// A container is a view of one `_Decoder` or `_Encoder`, which is a place in the tree.

protocol Decoder {
  var codingPath: [CodingKey] { get }
  var userInfo: [CodingUserInfoKey: Any] { get }
  func container<Key>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key>
  func unkeyedContainer() throws -> UnkeyedDecodingContainer
  func singleValueContainer() throws -> SingleValueDecodingContainer
}
struct _Decoder: Decoder {
  func container<Key>(keyedBy type: Key.Type) throws -> KeyedDecodingContainer<Key> {
    KeyedDecodingContainer<Key>(_decoder: try _keyed())
  }
  func unkeyedContainer() throws -> UnkeyedDecodingContainer {
    UnkeyedDecodingContainer(_decoder: self, count: try _count())
  }
  func singleValueContainer() throws -> SingleValueDecodingContainer { SingleValueDecodingContainer(_decoder: self) }
}
struct KeyedDecodingContainer<K> {
  typealias Key = K
  let _decoder: _Decoder
  var codingPath: [CodingKey] { _decoder.codingPath }
  var allKeys: [K] { _decoder._names.compactMap { K(stringValue: $0) } }
  func contains(_ key: K) -> Bool { _decoder._contains(key) }
  func decodeNil(forKey key: K) throws -> Bool { try _decoder._child(key)._isNil }
  func decode<T>(_ type: T.Type, forKey key: K) throws -> T { try _decoder._child(key)._decode(type) }
  func decodeIfPresent<T>(_ type: T.Type, forKey key: K) throws -> T? {
    let child = _decoder._childOrNil(key)
    if child._isNil { return nil }
    return try child._decode(type)
  }
  func nestedContainer<Nested>(keyedBy type: Nested.Type, forKey key: K) throws -> KeyedDecodingContainer<Nested> {
    try _decoder._child(key).container(keyedBy: type)
  }
  func nestedUnkeyedContainer(forKey key: K) throws -> UnkeyedDecodingContainer {
    try _decoder._child(key).unkeyedContainer()
  }
  func superDecoder() throws -> Decoder { _decoder._childOrNil("super") }
  func superDecoder(forKey key: K) throws -> Decoder { _decoder._childOrNil(key) }
}
typealias KeyedDecodingContainerProtocol = KeyedDecodingContainer
struct UnkeyedDecodingContainer {
  let _decoder: _Decoder
  let count: Int?
  var currentIndex: Int = 0
  var codingPath: [CodingKey] { _decoder.codingPath }
  var isAtEnd: Bool { currentIndex >= count! }
  // An element that fails is not passed over.
  mutating func _take<T>(_ read: (_Decoder) throws -> T) throws -> T {
    let value = try read(_decoder._item(currentIndex))
    currentIndex += 1
    return value
  }
  mutating func decodeNil() throws -> Bool {
    let isNil = try _decoder._item(currentIndex)._isNil
    if isNil { currentIndex += 1 }
    return isNil
  }
  mutating func decode<T>(_ type: T.Type) throws -> T { try _take { try $0._decode(type) } }
  mutating func decodeIfPresent<T>(_ type: T.Type) throws -> T? {
    if try isAtEnd || decodeNil() { return nil }
    return try _take { try $0._decode(type) }
  }
  mutating func nestedContainer<Nested>(keyedBy type: Nested.Type) throws -> KeyedDecodingContainer<Nested> {
    try _take { try $0.container(keyedBy: type) }
  }
  mutating func nestedUnkeyedContainer() throws -> UnkeyedDecodingContainer { try _take { try $0.unkeyedContainer() } }
  mutating func superDecoder() throws -> Decoder { try _take { $0 } }
}
struct SingleValueDecodingContainer {
  let _decoder: _Decoder
  var codingPath: [CodingKey] { _decoder.codingPath }
  func decodeNil() -> Bool { _decoder._isNil }
  func decode<T>(_ type: T.Type) throws -> T { try _decoder._decode(type) }
}

protocol Encoder {
  var codingPath: [CodingKey] { get }
  var userInfo: [CodingUserInfoKey: Any] { get }
  func container<Key>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key>
  func unkeyedContainer() -> UnkeyedEncodingContainer
  func singleValueContainer() -> SingleValueEncodingContainer
}
struct _Encoder: Encoder {
  func container<Key>(keyedBy type: Key.Type) -> KeyedEncodingContainer<Key> {
    KeyedEncodingContainer<Key>(_encoder: _keyed())
  }
  func unkeyedContainer() -> UnkeyedEncodingContainer { UnkeyedEncodingContainer(_encoder: _unkeyed()) }
  func singleValueContainer() -> SingleValueEncodingContainer { SingleValueEncodingContainer(_encoder: self) }
}
struct KeyedEncodingContainer<K> {
  typealias Key = K
  let _encoder: _Encoder
  var codingPath: [CodingKey] { _encoder.codingPath }
  func encodeNil(forKey key: K) throws { _encoder._child(key)._encodeNil() }
  func encode<T>(_ value: T, forKey key: K) throws { try _encoder._child(key)._encode(value) }
  func encodeIfPresent<T>(_ value: T?, forKey key: K) throws { try _encoder._encodeIfPresent(value, forKey: key) }
  func nestedContainer<Nested>(keyedBy type: Nested.Type, forKey key: K) -> KeyedEncodingContainer<Nested> {
    _encoder._child(key).container(keyedBy: type)
  }
  func nestedUnkeyedContainer(forKey key: K) -> UnkeyedEncodingContainer { _encoder._child(key).unkeyedContainer() }
  func superEncoder() -> Encoder { _encoder._child("super") }
  func superEncoder(forKey key: K) -> Encoder { _encoder._child(key) }
}
typealias KeyedEncodingContainerProtocol = KeyedEncodingContainer
struct UnkeyedEncodingContainer {
  let _encoder: _Encoder
  var codingPath: [CodingKey] { _encoder.codingPath }
  var count: Int { _encoder._count() }
  func encodeNil() throws { _encoder._next()._encodeNil() }
  func encode<T>(_ value: T) throws { try _encoder._next()._encode(value) }
  func encode<T>(contentsOf values: T) throws { for value in values { try _encoder._next()._encode(value) } }
  func nestedContainer<Nested>(keyedBy type: Nested.Type) -> KeyedEncodingContainer<Nested> {
    _encoder._next().container(keyedBy: type)
  }
  func nestedUnkeyedContainer() -> UnkeyedEncodingContainer { _encoder._next().unkeyedContainer() }
  func superEncoder() -> Encoder { _encoder._next() }
}
struct SingleValueEncodingContainer {
  let _encoder: _Encoder
  var codingPath: [CodingKey] { _encoder.codingPath }
  func encodeNil() throws { _encoder._encodeNil() }
  func encode<T>(_ value: T) throws { try _encoder._encode(value) }
}
