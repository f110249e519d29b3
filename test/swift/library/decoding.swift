func decoded<T: Decodable>(_ type: T.Type, _ json: String, _ setUp: (JSONDecoder) -> Void = { _ in }) throws -> T {
  let decoder = JSONDecoder()
  setUp(decoder)
  return try decoder.decode(type, from: Data(json.utf8))
}

func outcome(_ work: () throws -> Any) -> String {
  func path(_ context: DecodingError.Context) -> String { context.codingPath.map { $0.stringValue }.joined(separator: "/") }
  do { return "\(try work())" } catch DecodingError.keyNotFound(let key, let context) {
    return "no \(key.stringValue) in [\(path(context))]"
  } catch DecodingError.valueNotFound(_, let context) {
    return "null at [\(path(context))]"
  } catch DecodingError.typeMismatch(_, let context) {
    return "mismatch at [\(path(context))]: \(context.debugDescription)"
  } catch DecodingError.dataCorrupted(let context) {
    return "corrupt at [\(path(context))]: \(context.debugDescription)"
  } catch { return "other" }
}

struct Goal: Codable {
  var steps = 8000
  var share = 0.5
  let unit = "km"
  var note: String? = "first"
}

struct Harbour: Codable {
  struct Tide: Codable { let height: Double }
  enum CodingKeys: String, CodingKey { case name = "title", tides }
  let name: String
  let tides: [Tide]
  var visits = 3
}

func testNumbers() {
  show(outcome { try decoded([Int].self, "[1, -0, 2.0, 1e2, 9007199254740993, -9223372036854775808]") }) // → [1, 0, 2, 100, 9007199254740993, -9223372036854775808]
  show(outcome { try decoded([Double].self, "[1, -0, 0.1, 1E-7, 12345678901234567890]") }) // → [1.0, -0.0, 0.1, 1e-07, 1.2345678901234567e+19]
  show(outcome { try decoded(UInt64.self, "18446744073709551615") }) // → 18446744073709551615
  show(outcome { try decoded(Int.self, "1.5") }) // → corrupt at []: The given data was not valid JSON.
  show(outcome { try decoded(Int.self, "9223372036854775808") }) // → corrupt at []: The given data was not valid JSON.
  show(outcome { try decoded(UInt8.self, "256") }) // → corrupt at []: The given data was not valid JSON.
  show(outcome { try decoded(UInt.self, "-1") }) // → corrupt at []: The given data was not valid JSON.
  show(outcome { try decoded(Double.self, "1e999") }) // → corrupt at []: The given data was not valid JSON.
  show(outcome { try decoded(Int.self, "\"1\"") }) // → mismatch at []: Expected to decode Int but found a string instead.
  show(outcome { try decoded(Double.self, "true") }) // → mismatch at []: Expected to decode Double but found bool instead.
  show(outcome { try decoded(Bool.self, "1") }) // → mismatch at []: Expected to decode Bool but found number instead.
  show(outcome { try decoded(String.self, "[]") }) // → mismatch at []: Expected to decode String but found an array instead.
  show(outcome { try decoded([Int].self, "{}") }) // → mismatch at []: Expected to decode Array<Any> but found a dictionary instead.
  show(outcome { try decoded([Int].self, "[1, null]") }) // → null at [Index 1]
  show(outcome { try decoded([Int?].self, "[1, null]").map { $0 ?? -1 } }) // → [1, -1]
  show(outcome { try decoded(Double.self, "1e-400") }, outcome { try decoded(Int.self, "12345678901234567.0") }) // → corrupt at []: The given data was not valid JSON. 12345678901234567
  show((try? decoded(ClosedRange<Int>.self, "[2, 1]")) == nil, (try? decoded(String.self, #""\ud83c""#)) == nil) // → true true
  let floats = { (decoder: JSONDecoder) in
    decoder.nonConformingFloatDecodingStrategy = .convertFromString(positiveInfinity: "up", negativeInfinity: "down", nan: "none")
  }
  show(outcome { try decoded([Double].self, #"["up", "down", "none", 2]"#, floats) }) // → [inf, -inf, nan, 2.0]
  show(outcome { try decoded([Double].self, #"["2"]"#, floats) }) // → mismatch at [Index 0]: Expected to decode Double but found a string instead.
}

func testText() {
  show(outcome { try decoded(String.self, #" "a\u00e9\ud83c\udf0a\/\"" "#) }) // → aé🌊/"
  for json in ["", "[1,]", "[,1]", "[1 2]", "[01]", "[1.]", "[+1]", "[1] x", "[1", "// c\n[1]", "\u{feff}[1]"] {
    show((try? decoded([Int].self, json)) ?? [-1]) // → [-1] | [1] | [-1] | [-1] | [-1] | [-1] | [-1] | [-1] | [-1] | [-1] | [1]
  }
  show(outcome { try decoded([String: Int].self, #"{"a": 1, "a": 2,}"#) }) // → ["a": 1]
  show(outcome { try decoded(String.self, "\"a\nb\"") }) // → corrupt at []: The given data was not valid JSON.
}

func testSynthesized() throws {
  let goal = try decoded(Goal.self, #"{"steps": 2, "share": 1, "unit": "mi", "extra": 0}"#)
  show(goal.steps, goal.share, goal.unit, goal.note ?? "nil") // → 2 1.0 km nil
  show(outcome { try decoded(Goal.self, #"{"share": 1}"#) }) // → no steps in []
  show(outcome { try decoded(Goal.self, #"{"steps": null, "share": 1}"#) }) // → null at [steps]
  show(outcome { try decoded(Goal.self, #"{"steps": 1, "share": 1, "note": 4}"#) }) // → mismatch at [note]: Expected to decode String but found number instead.
  show(outcome { try decoded(Goal.self, "[]") }) // → mismatch at []: Expected to decode Dictionary<String, Any> but found an array instead.
  show(outcome { try decoded(Goal.self, "null") }) // → null at []
  let harbour = try decoded(Harbour.self, #"{"title": "Hull", "tides": [{"height": 4}], "visits": 9}"#)
  show(harbour.name, harbour.tides[0].height, harbour.visits) // → Hull 4.0 3
  show(outcome { try decoded(Harbour.self, #"{"name": "Hull", "tides": []}"#) }) // → no title in []
  show(outcome { try decoded(Harbour.self, #"{"title": "Hull", "tides": [{"height": 4}, {}]}"#) }) // → no height in [tides/Index 1]
}

struct Page<Item: Decodable>: Decodable { let items: [Item] }
class Boat: Codable { var name: String }
class Ferry: Boat { var decks = 1 }
class Yacht: Boat {
  enum Keys: CodingKey { case masts }
  let masts: Int
  required init(from decoder: Decoder) throws {
    masts = try decoder.container(keyedBy: Keys.self).decode(Int.self, forKey: .masts)
    try super.init(from: decoder)
  }
}

func testGenericsAndClasses() throws {
  show(try decoded(Page<Double>.self, #"{"items": [1, 2]}"#).items) // → [1.0, 2.0]
  let ferry = try decoded(Ferry.self, #"{"name": "Isle", "decks": 4}"#)
  show(ferry.name, ferry.decks) // → Isle 1
  let yacht = try decoded(Yacht.self, #"{"name": "Gull", "masts": 2}"#)
  show(yacht.name, yacht.masts) // → Gull 2
}

enum Wind: String, Codable { case calm, gale = "GALE" }
enum Level: Int, Codable { case low = 1, high }
enum Reading: Codable { case missing, depth(Double), span(from: Int, to: Int?) }
enum Side: String, Codable, CodingKeyRepresentable { case port }
struct Code: RawRepresentable, Codable { let rawValue: String }
struct Days: OptionSet, Codable { let rawValue: Int }

func testEnums() {
  show(outcome { try decoded([Wind].self, #"["calm", "GALE"]"#).map { "\($0)" } }) // → ["calm", "gale"]
  show(outcome { try decoded(Wind.self, #""gale""#) }) // → corrupt at []: Cannot initialize Wind from invalid String value gale
  show(outcome { try decoded(Level.self, "2") }) // → high
  show(outcome { try decoded(Level.self, #""2""#) }) // → mismatch at []: Expected to decode Int but found a string instead.
  show(outcome { try decoded(Reading.self, #"{"missing": {}}"#) }) // → missing
  show(outcome { try decoded(Reading.self, #"{"depth": {"_0": 3}}"#) }) // → depth(3.0)
  show(outcome { try decoded(Reading.self, #"{"span": {"from": 3}}"#) }) // → span(from: 3, to: nil)
  show(outcome { try decoded(Reading.self, #"{"other": {}}"#) }) // → mismatch at []: Invalid number of keys found, expected one.
  show(outcome { try decoded(Reading.self, #""missing""#) }) // → mismatch at []: Expected to decode Dictionary<String, Any> but found a string instead.
  show(outcome { try decoded(Code.self, #""HUL""#).rawValue }, outcome { try decoded(Days.self, "5").rawValue }) // → HUL 5
}

func testCollections() {
  show(outcome { try decoded([Int: Double].self, #"{"7": 1}"#) }) // → [7: 1.0]
  show(outcome { try decoded([Int: Double].self, #"{"x": 1}"#) }) // → mismatch at [x]: Expected Int key but found String key instead.
  show(outcome { try decoded([Wind: Int].self, #"["calm", 1]"#)[.calm] ?? 0 }) // → 1
  show(outcome { try decoded([Wind: Int].self, #"{"calm": 1}"#) }) // → mismatch at []: Expected to decode Array<Any> but found a dictionary instead.
  show(outcome { try decoded([Wind: Int].self, #"["calm"]"#) }) // → corrupt at []: Expected collection of key-value pairs; encountered odd-length array instead.
  show(outcome { try decoded([Side: Int].self, #"{"port": 1}"#)[.port] ?? 0 }) // → 1
  show(outcome { try decoded(Set<Int>.self, "[2, 1, 2]").sorted() }) // → [1, 2]
  show(outcome { try decoded(ClosedRange<Double>.self, "[1, 2]") }) // → 1.0...2.0
  show(outcome { try decoded(CGSize.self, "[1, 2]").height }) // → 2.0
}

struct Snake: Decodable {
  let stepCount: Int
  let imageUrl: String?
  let imageURL: String?
  let top10Days: [String: Int]?
}

struct AnyKey: CodingKey {
  var stringValue: String
  var intValue: Int? { nil }
  init(stringValue: String) { self.stringValue = stringValue }
  init?(intValue: Int) { nil }
}

struct Keys: Decodable {
  let names: [String]
  init(from decoder: Decoder) throws { names = try decoder.container(keyedBy: AnyKey.self).allKeys.map(\.stringValue).sorted() }
}

func testKeyStrategies() throws {
  let json = #"{"step_count": 1, "image_url": "a", "top_10_days": {"new_year": 2}}"#
  let snake = try decoded(Snake.self, json) { $0.keyDecodingStrategy = .convertFromSnakeCase }
  show(snake.stepCount, snake.imageUrl ?? "nil", snake.imageURL ?? "nil", snake.top10Days ?? [:]) // → 1 a nil ["new_year": 2]
  show(try decoded(Keys.self, #"{"_a_b_": 0, "A_BC": 0, "Plain": 0, "x__y": 0, "__": 0, "p_2nd": 0, "_Q": 0}"#) { $0.keyDecodingStrategy = .convertFromSnakeCase }.names) // → ["Plain", "_Q", "__", "_aB_", "aBc", "p2Nd", "xY"]
  show(try decoded(Goal.self, #"{"STEPS": 4, "SHARE": 1}"#) { $0.keyDecodingStrategy = .custom { AnyKey(stringValue: $0.last!.stringValue.lowercased()) } }.steps) // → 4
}

func testDatesAndData() {
  func date(_ json: String, _ strategy: JSONDecoder.DateDecodingStrategy) -> String {
    outcome { try decoded(Date.self, json) { $0.dateDecodingStrategy = strategy }.timeIntervalSince1970 }
  }
  show(date("1.5", .deferredToDate), date("1.5", .secondsSince1970), date("1500", .millisecondsSince1970)) // → 978307201.5 1.5 1.5
  show(date(#""2026-03-06T10:09:00Z""#, .deferredToDate)) // → mismatch at []: Expected to decode Double but found a string instead.
  show(date(#""2026-03-06T10:09:00Z""#, .iso8601), date(#""2026-03-06T10:09:00+01:00""#, .iso8601)) // → 1772791740.0 1772788140.0
  show(date(#""2026-03-06T10:09:00.250Z""#, .iso8601)) // → corrupt at []: Expected date string to be ISO8601-formatted.
  show(date(#""2026-03-06""#, .iso8601)) // → corrupt at []: Expected date string to be ISO8601-formatted.
  let formatter = DateFormatter()
  formatter.dateFormat = "dd.MM.yyyy"
  show(date(#""06.03.2026""#, .formatted(formatter)), date(#""soon""#, .formatted(formatter))) // → 1772755200.0 corrupt at []: Date string does not match format expected by formatter.
  show(date("2", .custom { Date(timeIntervalSince1970: try $0.singleValueContainer().decode(Double.self) * 60) })) // → 120.0
  show(outcome { Array(try decoded(Data.self, #""AQID""#)) }, outcome { try decoded(Data.self, #""!""#) }) // → [1, 2, 3] corrupt at []: Encountered Data is not valid Base64.
  show(outcome { Array(try decoded(Data.self, "[1, 2]") { $0.dataDecodingStrategy = .deferredToData }) }) // → [1, 2]
  show(outcome { try decoded(URL.self, #""https://example.com/a""#) }) // → https://example.com/a
  show(outcome { try decoded(UUID.self, #""e621e1f8-c36c-495a-93fc-0c247a3e6e5f""#) }, outcome { try decoded(UUID.self, #""e6""#) }) // → E621E1F8-C36C-495A-93FC-0C247A3E6E5F corrupt at []: Attempted to decode UUID from invalid UUID string.
}

struct Forecast: Decodable {
  enum Outer: String, CodingKey { case now, hours, gone }
  enum Inner: String, CodingKey { case degrees = "t" }
  var degrees: Double
  var hours: [String] = []
  var facts = ""
  init(from decoder: any Decoder) throws {
    let outer = try decoder.container(keyedBy: Outer.self)
    degrees = try outer.nestedContainer(keyedBy: Inner.self, forKey: .now).decode(Double.self, forKey: .degrees)
    var list = try outer.nestedUnkeyedContainer(forKey: .hours)
    while !list.isAtEnd {
      if try list.decodeNil() { hours.append("-") } else if let number = try? list.decode(Int.self) { hours.append("#\(number)") } else { hours.append(try list.decode(String.self)) }
    }
    facts = "\(outer.contains(.gone)) \(try outer.decodeNil(forKey: .gone)) \(list.count ?? 0) \(list.currentIndex) \((try? list.decode(Int.self)) ?? -1)"
  }
}

enum Either: Decodable {
  case number(Int), text(String)
  init(from decoder: Decoder) throws {
    let value = try decoder.singleValueContainer()
    if let number = try? value.decode(Int.self) { self = .number(number); return }
    guard let text = try? String(from: decoder) else { throw DecodingError.dataCorruptedError(in: value, debugDescription: "Neither") }
    self = .text(text)
  }
}

struct Implicit: Codable {
  let count: Int
  init(from decoder: Decoder) throws { count = try decoder.container(keyedBy: CodingKeys.self).decodeIfPresent(Int.self, forKey: .count) ?? -1 }
}

struct Scaled: Decodable {
  let value: Int
  init(from decoder: Decoder) throws { value = try Int(from: decoder) * (decoder.userInfo[CodingUserInfoKey(rawValue: "scale")!] as? Int ?? 1) }
}

func testOwnInitializers() throws {
  let forecast = try decoded(Forecast.self, #"{"now": {"t": 4}, "hours": [1, null, "x"], "gone": null}"#)
  show(forecast.degrees, forecast.hours, forecast.facts) // → 4.0 ["#1", "-", "x"] true true 3 3 -1
  show(outcome { try decoded(Forecast.self, "{}") }) // → no now in []
  show(outcome { try decoded([Either].self, #"[1, "a"]"#).map { "\($0)" } }, outcome { try decoded([Either].self, "[1, true]") }) // → ["number(1)", "text(\"a\")"] corrupt at [Index 1]: Neither
  show(try decoded([Implicit].self, #"[{"count": 2}, {}]"#).map(\.count)) // → [2, -1]
  show(try decoded(Scaled.self, "4") { $0.userInfo[CodingUserInfoKey(rawValue: "scale")!] = 10 }.value) // → 40
}

@propertyWrapper struct Lossy<Value: Decodable>: Decodable {
  var wrappedValue: Value?
  init(wrappedValue: Value?) { self.wrappedValue = wrappedValue }
  init(from decoder: Decoder) throws { wrappedValue = try? Value(from: decoder) }
}

@propertyWrapper struct Boxed<Value: Decodable>: Decodable { var wrappedValue: Value }

extension KeyedDecodingContainer {
  func decode<Value>(_ type: Lossy<Value>.Type, forKey key: Key) throws -> Lossy<Value> {
    try decodeIfPresent(type, forKey: key) ?? Lossy(wrappedValue: nil)
  }
}

struct Wrapped: Decodable {
  @Lossy var depth: Double?
  @Lossy var absent: Int?
  @Boxed var name: String
}

func testWrappers() throws {
  for depth in ["3", "\"deep\""] {
    let wrapped = try decoded(Wrapped.self, #"{"depth": \#(depth), "name": {"wrappedValue": "Hull"}}"#)
    show(wrapped.depth ?? -1, wrapped.absent ?? -1, wrapped.name) // → 3.0 -1 Hull | -1.0 -1 Hull
  }
}

enum Plain: CodingKey { case first }
enum Counted: Int, CodingKey { case one = 1 }

struct Survivors: Decodable {
  struct Anything: Decodable {}
  var numbers: [Int] = []
  init(from decoder: Decoder) throws {
    var list = try decoder.unkeyedContainer()
    while !list.isAtEnd {
      if let number = try? list.decode(Int.self) { numbers.append(number) } else { _ = try list.decode(Anything.self) }
    }
  }
}

func testKeysAndSkipping() throws {
  show(Plain.first.stringValue, Plain(stringValue: "other") == nil, Counted.one.stringValue, Counted(intValue: 1)?.intValue ?? 0) // → first true one 1
  show(try decoded(Survivors.self, #"[1, "a", {}, 2]"#).numbers) // → [1, 2]
}

protocol Forgiving: Decodable, RawRepresentable where RawValue: Decodable { static var other: Self { get } }
extension Forgiving {
  init(from decoder: Decoder) throws { self = Self(rawValue: try decoder.singleValueContainer().decode(RawValue.self)) ?? Self.other }
}
enum Sky: String, Forgiving { case sun, other }

func testAProtocolsInitializer() throws {
  show(try decoded([Sky].self, #"["sun", "hail"]"#).map(\.rawValue)) // → ["sun", "other"]
}
