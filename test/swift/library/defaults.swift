func testConversions() {
  let defaults = UserDefaults(suiteName: "conversions")!
  let values: [Any] = [7, 2.75, true, "12 km", "YES", "0.5", ["a"], Date(timeIntervalSince1970: 5)]
  for value in values {
    defaults.set(value, forKey: "a")
    show(defaults.integer(forKey: "a"), defaults.double(forKey: "a"), defaults.bool(forKey: "a"), defaults.string(forKey: "a") ?? "-") // → 7 7.0 true 7 | 2 2.75 true 2.75 | 1 1.0 true 1 | 12 12.0 true 12 km | 0 0.0 true YES | 0 0.5 false 0.5 | 0 0.0 false - | 0 0.0 false -
  }
}

func testSuitesAreApart() {
  UserDefaults(suiteName: "one")!.set(1, forKey: "count")
  show(UserDefaults(suiteName: "one")!.integer(forKey: "count"), UserDefaults(suiteName: "two")!.integer(forKey: "count")) // → 1 0
  UserDefaults(suiteName: "one")!.removeObject(forKey: "count")
  show(UserDefaults(suiteName: "one")!.object(forKey: "count") == nil) // → true
}
