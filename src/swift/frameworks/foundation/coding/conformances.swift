// The frameworks' own types. Those with no body are read and written by decoding.ts and encoding.ts.

extension Bool: Codable {}
extension Int: Codable {}
extension Int8: Codable {}
extension Int16: Codable {}
extension Int32: Codable {}
extension Int64: Codable {}
extension UInt: Codable {}
extension UInt8: Codable {}
extension UInt16: Codable {}
extension UInt32: Codable {}
extension UInt64: Codable {}
extension Float: Codable {}
extension Double: Codable {}
extension String: Codable {}
extension Array: Codable {}
extension Set: Codable {}
extension Dictionary: Codable {}
extension Date: Codable {}
extension Data: Codable {}
extension Decoder {
  func _corrupt(_ words: String) -> DecodingError {
    .dataCorrupted(DecodingError.Context(codingPath: codingPath, debugDescription: words))
  }
}
extension URL: Codable {
  init(from decoder: Decoder) throws {
    guard let url = URL(string: try decoder._decode(String.self)) else { throw decoder._corrupt("Invalid URL string.") }
    self = url
  }
  func encode(to encoder: Encoder) throws { try encoder._encode(absoluteString) }
}
extension UUID: Codable {
  init(from decoder: Decoder) throws {
    guard let id = UUID(uuidString: try decoder._decode(String.self)) else {
      throw decoder._corrupt("Attempted to decode UUID from invalid UUID string.")
    }
    self = id
  }
  func encode(to encoder: Encoder) throws { try encoder._encode(uuidString) }
}
extension TimeZone: Codable {
  init(from decoder: Decoder) throws {
    guard let zone = TimeZone(identifier: try decoder._child("identifier")._decode(String.self)) else {
      throw decoder._corrupt("Invalid TimeZone identifier.")
    }
    self = zone
  }
  func encode(to encoder: Encoder) throws { try encoder._child("identifier")._encode(identifier) }
}
extension Locale: Codable {
  init(from decoder: Decoder) throws { self = Locale(identifier: try decoder._child("identifier")._decode(String.self)) }
  func encode(to encoder: Encoder) throws { try encoder._child("identifier")._encode(identifier) }
}
extension DateInterval: Codable {
  init(from decoder: Decoder) throws {
    self = DateInterval(
      start: try decoder._child("start")._decode(Date.self),
      duration: try decoder._child("duration")._decode(Double.self))
  }
  func encode(to encoder: Encoder) throws {
    try encoder._child("start")._encode(start)
    try encoder._child("duration")._encode(duration)
  }
}
extension DateComponents: Codable {
  static let _coded: [Calendar.Component] = [
    .era, .year, .month, .day, .hour, .minute, .second, .nanosecond, .weekday, .weekdayOrdinal, .quarter, .weekOfMonth,
    .weekOfYear, .yearForWeekOfYear,
  ]
  init(from decoder: Decoder) throws {
    let container = try decoder.container(keyedBy: String.self)
    var parts = DateComponents()
    parts.calendar = try container.decodeIfPresent(Calendar.self, forKey: "calendar")
    parts.timeZone = try container.decodeIfPresent(TimeZone.self, forKey: "timeZone")
    for part in DateComponents._coded {
      parts.setValue(try container.decodeIfPresent(Int.self, forKey: "\(part)"), for: part)
    }
    self = parts
  }
  func encode(to encoder: Encoder) throws {
    let container = encoder.container(keyedBy: String.self)
    try container.encodeIfPresent(calendar, forKey: "calendar")
    try container.encodeIfPresent(timeZone, forKey: "timeZone")
    for part in DateComponents._coded { try container.encodeIfPresent(value(for: part), forKey: "\(part)") }
  }
}
extension CGPoint: Codable {
  init(from decoder: Decoder) throws {
    self = CGPoint(x: try decoder._item(0)._decode(Double.self), y: try decoder._item(1)._decode(Double.self))
  }
  func encode(to encoder: Encoder) throws { try encoder._encode([x, y]) }
}
extension CGSize: Codable {
  init(from decoder: Decoder) throws {
    self = CGSize(width: try decoder._item(0)._decode(Double.self), height: try decoder._item(1)._decode(Double.self))
  }
  func encode(to encoder: Encoder) throws { try encoder._encode([width, height]) }
}
extension CGRect: Codable {
  init(from decoder: Decoder) throws {
    self = CGRect(origin: try decoder._item(0)._decode(CGPoint.self), size: try decoder._item(1)._decode(CGSize.self))
  }
  func encode(to encoder: Encoder) throws {
    try encoder._next()._encode(origin)
    try encoder._next()._encode(size)
  }
}
