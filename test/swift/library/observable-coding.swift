// Not recorded: Observation does not link on Linux without a stand-in for one of its symbols.
@Observable class Profile: Codable {
  var name = "x"
  let id = 1
  @ObservationIgnored var note = "n"
}

// Not recorded: it needs Profile.
func encoded(_ profile: Profile) -> String {
  let encoder = JSONEncoder()
  encoder.outputFormatting = .sortedKeys
  return String(data: try! encoder.encode(profile), encoding: .utf8)!
}

// Not recorded: it needs Profile.
func name(in json: String) -> String { (try? JSONDecoder().decode(Profile.self, from: Data(json.utf8)))?.name ?? "none" }

// Not recorded: it needs Profile.
func testObservedPropertiesHaveUnderscoredKeys() {
  show(encoded(Profile())) // → {"_$observationRegistrar":{},"_name":"x","id":1,"note":"n"}
  show(name(in: #"{"_name":"y","note":"m"}"#), name(in: #"{"name":"y","note":"m"}"#)) // → y none
}
