struct Trip: Codable, Equatable {
  enum Mode: String, Codable { case foot, ferry }
  enum CodingKeys: String, CodingKey { case name = "title", miles, mode, stops }
  var name: String
  var miles: Double
  var mode: Mode?
  var stops: [Int]
}

struct Loose: Decodable {
  enum CodingKeys: String, CodingKey { case count }
  let count: Int
  init(from decoder: Decoder) throws {
    count = try decoder.container(keyedBy: CodingKeys.self).decodeIfPresent(Int.self, forKey: .count) ?? -1
  }
}

func testDefaultsStartEmpty() {
  let defaults = UserDefaults(suiteName: "group.tides")!
  show(defaults.integer(forKey: "a"), defaults.double(forKey: "a"), defaults.bool(forKey: "a"), defaults.string(forKey: "a") == nil) // → 0 0.0 false true
  defaults.register(defaults: ["goal": 8000])
  show(defaults.integer(forKey: "goal"), defaults.double(forKey: "goal"), defaults.object(forKey: "goal") as? Int ?? 0) // → 8000 8000.0 8000
  defaults.set(9000, forKey: "goal")
  show(defaults.integer(forKey: "goal")) // → 9000
}

func testCodable() {
  let data = #"{"title": "Isle", "miles": 4, "mode": "ferry", "stops": [1]}"#.data(using: .utf8)!
  let trip = try! JSONDecoder().decode(Trip.self, from: data)
  show(trip.name, trip.miles, trip.mode!, trip.stops) // → Isle 4.0 ferry [1]
  show(try! JSONDecoder().decode([Trip].self, from: JSONEncoder().encode([trip])) == [trip]) // → true
  show((try? JSONDecoder().decode(Trip.self, from: Data("{}".utf8))) == nil) // → true
  show(try! JSONDecoder().decode([Loose].self, from: Data(#"[{"count": 2}, {}]"#.utf8)).map(\.count)) // → [2, -1]
}

// Not recorded: Linux has no app groups.
func testThereAreNoFiles() {
  let file = FileManager.default.containerURL(forSecurityApplicationGroupIdentifier: "group")!.appendingPathComponent("tides.json")
  show(FileManager.default.fileExists(atPath: file.path), (try? Data(contentsOf: file)) == nil) // → false true
  show((try? String(contentsOf: URL(fileURLWithPath: "/etc/passwd"))) == nil) // → true
}
