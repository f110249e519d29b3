func encoded<T: Encodable>(_ value: T, _ setUp: (JSONEncoder) -> Void = { _ in }) -> String {
  let encoder = JSONEncoder()
  encoder.outputFormatting = .sortedKeys
  setUp(encoder)
  do { return String(decoding: try encoder.encode(value), as: UTF8.self) } catch EncodingError.invalidValue(_, let context) {
    return context.debugDescription
  } catch { return "other" }
}

struct Walk: Codable, Equatable {
  enum CodingKeys: String, CodingKey { case name = "title", miles, rest, legs }
  var name = "Coast"
  var miles = 2.0
  var rest: Int? = nil
  var legs: [Int?] = [1, nil]
  var skipped = true
}

enum Wind: String, Codable { case calm }
enum Reading: Codable, Equatable { case missing, depth(Double), span(from: Int, to: Int?) }
struct Days: OptionSet, Codable { let rawValue: Int }
struct Empty: Codable {}
struct Names: Encodable { let myURLValue = 1, aB = 2, top10Days = 3, URL = 4, _x = 5, endsInURL = 6, inner = ["keepThis": 1] }

func testValues() {
  show(encoded([1.0, 0.1, -0.0, 1e15, 1e16, 1.5e-7, 0.1 + 0.2]), encoded([Int.max, Int.min]), encoded(UInt64.max)) // → [1,0.1,-0,1000000000000000,1e+16,1.5e-07,0.30000000000000004] [9223372036854775807,-9223372036854775808] 18446744073709551615
  show(encoded("a/\"é\\\n\t\u{1}\u{7f}🌊"), encoded("a/b") { $0.outputFormatting = .withoutEscapingSlashes }) // → "a\/\"é\\\n\t\u0001🌊" "a/b"
  show(encoded(Double.nan), encoded([-Double.infinity])) // → Unable to encode Double.nan directly in JSON. Unable to encode Double.-inf directly in JSON.
  show(encoded([Double.infinity, .nan]) { $0.nonConformingFloatEncodingStrategy = .convertToString(positiveInfinity: "up", negativeInfinity: "down", nan: "none") }) // → ["up","none"]
  show(encoded(Walk()), encoded(Empty()), encoded(Wind.calm), encoded(Days(rawValue: 5))) // → {"legs":[1,null],"miles":2,"title":"Coast"} {} "calm" 5
  show(encoded([Reading.missing, .depth(2), .span(from: 1, to: nil)])) // → [{"missing":{}},{"depth":{"_0":2}},{"span":{"from":1}}]
  show(encoded([7: "a"]), encoded([Wind.calm: 1]), encoded(["b": 1, "a10": 2, "a2": 3, "B": 4, "_": 5]), encoded([String: Int]())) // → {"7":"a"} ["calm",1] {"B":4,"_":5,"a10":2,"a2":3,"b":1} {}
  show(encoded(1...3), encoded(Set([4])), encoded(CGRect(x: 1, y: 2, width: 3, height: 4))) // → [1,3] [4] [[1,2],[3,4]]
  show(encoded(URL(string: "https://example.com/a")!), encoded(Data([1, 2, 3])), encoded(Data([1])) { $0.dataEncodingStrategy = .deferredToData }) // → "https:\/\/example.com\/a" "AQID" [1]
  show(encoded(DateInterval(start: Date(timeIntervalSinceReferenceDate: 1), duration: 2)), encoded(TimeZone(identifier: "Europe/Oslo")!)) // → {"duration":2,"start":1} {"identifier":"Europe\/Oslo"}
  show(encoded(DateComponents(hour: 7, minute: 30))) // → {"hour":7,"minute":30}
}

func testFormatting() {
  let pretty = encoded(["a": [[1, 2], []], "b": []]) { $0.outputFormatting.insert(.prettyPrinted) }
  show(pretty.replacingOccurrences(of: "\n", with: "¶").replacingOccurrences(of: " ", with: "·")) // → {¶··"a"·:·[¶····[¶······1,¶······2¶····],¶····[¶¶····]¶··],¶··"b"·:·[¶¶··]¶}
  show(encoded(Empty()) { $0.outputFormatting = [.prettyPrinted] }.count) // → 4
  show(encoded(Names()) { $0.keyEncodingStrategy = .convertToSnakeCase }) // → {"_x":5,"a_b":2,"ends_in_url":6,"inner":{"keepThis":1},"my_url_value":1,"top10_days":3,"u_rl":4}
}

func testDates() {
  let date = Date(timeIntervalSince1970: 1_772_791_740.5)
  let formatter = DateFormatter()
  formatter.dateFormat = "yyyy"
  let custom = JSONEncoder.DateEncodingStrategy.custom { date, encoder in
    var container = encoder.singleValueContainer()
    try container.encode(Int(date.timeIntervalSince1970 / 86400))
  }
  for strategy in [.deferredToDate, .secondsSince1970, .millisecondsSince1970, .iso8601, .formatted(formatter), custom] {
    show(encoded(date) { $0.dateEncodingStrategy = strategy }) // → 794484540.5 | 1772791740.5 | 1772791740500 | "2026-03-06T10:09:00Z" | "2026" | 20518
  }
}

class Boat: Encodable { var name = "Isle" }
class Ferry: Boat { var decks = 2 }
class Yacht: Boat {
  enum Keys: String, CodingKey { case masts, crew, flag, none, ports }
  override func encode(to encoder: Encoder) throws {
    try super.encode(to: encoder)
    var container = encoder.container(keyedBy: Keys.self)
    let nothing: Int? = nil
    try container.encode(2, forKey: .masts)
    try container.encode(nothing, forKey: .crew)
    try container.encodeIfPresent(nothing, forKey: .none)
    var flag = container.nestedContainer(keyedBy: Keys.self, forKey: .flag)
    try flag.encodeNil(forKey: .none)
    var ports = container.nestedUnkeyedContainer(forKey: .ports)
    try ports.encode(contentsOf: ["Hull", "Leith"])
    try ports.encode(ports.count)
    try Walk().miles.encode(to: container.superEncoder())
  }
}

func testOwnEncoding() {
  show(encoded(Ferry()), encoded(Yacht())) // → {"name":"Isle"} {"crew":null,"flag":{"none":null},"masts":2,"name":"Isle","ports":["Hull","Leith",2],"super":2}
}

struct Saved: Codable, Equatable {
  var at = Date(timeIntervalSince1970: 5)
  var bytes = Data([255])
  var link = URL(string: "https://example.com")
  var reading = Reading.depth(2)
  var walk = Walk()
}

func testPropertyLists() throws {
  let data = try PropertyListEncoder().encode(Saved())
  show(try PropertyListDecoder().decode(Saved.self, from: data) == Saved(), data.isEmpty) // → true false
  show((try? JSONDecoder().decode(Saved.self, from: data)) == nil, (try? PropertyListEncoder().encode(1)) == nil) // → true true
  show((try? PropertyListDecoder().decode([Int].self, from: JSONEncoder().encode([1]))) == nil) // → true
}

func testSerialization() throws {
  let data = Data(#"{"n": 4, "x": 1.5, "yes": true, "none": null, "list": [1, 2], "deep": {"a": [{"b": "c"}]}, "big": 9007199254740993}"#.utf8)
  let json = try JSONSerialization.jsonObject(with: data, options: []) as! [String: Any]
  show(json["n"] as? Int ?? -1, json["n"] as? Double ?? -1, json["n"] as? String ?? "-", json["n"] as? Bool ?? false) // → 4 4.0 - false
  show(json["x"] as? Int ?? -1, json["x"] as? Double ?? -1, json["yes"] as? Bool ?? false, json["yes"] as? Int ?? -1) // → -1 1.5 true 1
  show(json["none"] == nil, json["none"] is NSNull, json["none"] as? Int ?? -1, json["big"] as? Int ?? -1) // → false true -1 9007199254740993
  show(json["list"] as? [Double] ?? [], json["list"] as? [String] ?? [], (json["list"] as? [Any])?.count ?? 0) // → [1.0, 2.0] [] 2
  show(((json["deep"] as? [String: Any])?["a"] as? [[String: String]])?[0]["b"] ?? "-", "\(json["n"]!) \(json["x"]!)") // → c 4 1.5
  show((try? JSONSerialization.jsonObject(with: Data("4".utf8))) == nil) // → true
  show(try JSONSerialization.jsonObject(with: Data("4".utf8), options: .fragmentsAllowed) as? Double ?? -1) // → 4.0
  let object: [String: Any] = ["b": [1, 2.5, true, "a/b"], "a": NSNull(), "n": json["n"]!]
  show(String(decoding: try JSONSerialization.data(withJSONObject: object, options: .sortedKeys), as: UTF8.self)) // → {"a":null,"b":[1,2.5,true,"a\/b"],"n":4}
  show(JSONSerialization.isValidJSONObject(object), JSONSerialization.isValidJSONObject(["a": Date()]), JSONSerialization.isValidJSONObject(1)) // → true false false
}

struct Sizes: Codable {
  var share: Float = 0.1
  var count = Int64(3)
  var price: Decimal = 1
  var winds: [Wind: Int] = [:]
}

func testExactTypes() throws {
  show(encoded(Sizes()), encoded(Float(0.1)), encoded([Wind: Int]()), encoded([UInt8(1)])) // → {"count":3,"price":1,"share":0.1,"winds":[]} 0.1 [] [1]
  let json = #"{"share": 16777217, "count": 5, "price": 0.1234567890123456789012, "winds": []}"#
  show(encoded(try JSONDecoder().decode(Sizes.self, from: Data(json.utf8)))) // → {"count":5,"price":0.1234567890123456789012,"share":16777216,"winds":[]}
}
