func counter() -> () -> Int {
  var count = 0
  return { count += 1; return count }
}
func join(_ parts: String..., by separator: String = "-") -> String { parts.joined(separator: separator) }
func bump(_ value: inout Int) { value += 1 }
func either(_ flag: Bool, _ value: @autoclosure () -> Int) -> Int { flag ? value() : 0 }
func run(first: (() -> Int)? = nil, times: Int = 1, then: () -> Int) -> Int { (first?() ?? 0) + then() * times }

struct Buoy { var name: String; var place = (x: 0, y: 0); var lights = [1, 2] }

@propertyWrapper struct Clamped {
  private var value: Int
  let most: Int
  init(wrappedValue: Int, most: Int) { self.most = most; value = min(wrappedValue, most) }
  var wrappedValue: Int { get { value } set { value = min(newValue, most) } }
  var projectedValue: Bool { value == most }
}
@propertyWrapper struct stored<T> {
  let key: String
  let fallback: T
  var wrappedValue: T { UserDefaults.standard.object(forKey: key) as? T ?? fallback }
}
struct Tank {
  @Clamped(most: 10) var level = 3
  @stored(key: "litres", fallback: 1.5) var litres: Double
}

@resultBuilder enum Words {
  static func buildBlock(_ parts: String...) -> String { parts.joined(separator: " ") }
  static func buildExpression(_ text: String) -> String { text }
  static func buildExpression(_ number: Int) -> String { "#\(number)" }
  static func buildOptional(_ part: String?) -> String { part ?? "…" }
  static func buildEither(first part: String) -> String { "(\(part)" }
  static func buildEither(second part: String) -> String { "\(part))" }
  static func buildArray(_ parts: [String]) -> String { parts.joined(separator: "+") }
}
func sentence(@Words _ make: () -> String) -> String { make() }

func testCapturing() {
  let next = counter()
  _ = next()
  var level = 1
  let then = { [level] in level }
  let now = { level }
  level = 2
  show(next(), counter()(), then(), now()) // → 2 1 1 2
}

func testParameters() {
  var buoy = Buoy(name: "A")
  bump(&buoy.place.x)
  bump(&buoy.lights[1])
  show(join("a", "b"), join(by: "+"), buoy.place.x, buoy.lights, either(false, [][0])) // → a-b  1 [1, 3] 0
  show(run { 2 }, run(times: 3) { 2 }, run { 1 } then: { 2 }) // → 2 6 3
}

func testFunctionsAsValues() {
  show([1, 2, 3].reduce(0, +), [2, 1].sorted(by: >), [1, 2].map(String.init), ["a": 1].map { "\($0)=\($1)" }) // → 6 [2, 1] ["1", "2"] ["a=1"]
  let half: (Double) -> Double = { $0 / 2 }
  show(half(1), zip([1, 2], "ab").map { pair in "\(pair.0)\(pair.1)" }) // → 0.5 ["1a", "2b"]
}

func testKeyPaths() {
  var buoy = Buoy(name: "A")
  let path = \Buoy.place.y
  buoy[keyPath: path] = 7
  show(buoy[keyPath: path], [buoy].map(\.name.count), [buoy].map(\.lights[0]), [1].map(\.self)) // → 7 [1] [1] [1]
}

func testPropertyWrappers() {
  var tank = Tank()
  show(tank.level, tank.$level, tank.litres) // → 3 false 1.5
  tank.level += 50
  UserDefaults.standard.set(4, forKey: "litres")
  // Not recorded: on Linux a stored Int cannot be read as a Double.
  show(tank.level, tank.$level, Tank(level: 99).level, tank.litres) // → 10 true 10 4.0
}

func testResultBuilders() {
  let text = sentence {
    "high"
    7
    if false { "never" }
    if true { "yes" } else { "no" }
    for n in 1...2 { n }
  }
  show(text) // → high #7 … (yes #1+#2
}
