// Functions and key paths as values.

struct Span {
  var seconds: Int
  var weight: Double? = nil
  init(minutes: Int) { seconds = minutes * 60 }
  init(hours: Int) { seconds = hours * 3600 }
}

enum Scale: String {
  case mass = "mg/dL"
  init?(name: String) { return nil }
}

func area(width: Int, height: Int) -> Int { width * height }
func area(radius: Int, height: Int) -> Int { radius * radius * height }

func testLabelsChooseTheFunction() {
  let cylinder = area(radius:height:)
  show(cylinder(2, 3)) // → 12
  show([1].map(Span.init(hours:)).map(\.seconds)) // → [3600]
  show(["mg/dL", "x"].compactMap(Scale.init(rawValue:)).count) // → 1
}

extension Sequence {
  func sum<T: AdditiveArithmetic>(_ path: KeyPath<Element, T>) -> T { reduce(.zero) { $0 + $1[keyPath: path] } }
}

func testKeyPathsKnowTheirValues() {
  var span = Span(minutes: 1)
  span[keyPath: \.weight] = 1
  show([span].sum(\.seconds), [Span]().sum(\.seconds)) // → 60 0
  show("\(span[keyPath: \.weight])") // → Optional(1.0)
}

func testAGuardHidesNothingFromWhatCameBefore() {
  func total(_ count: Int) -> Int {
    let before = { count }
    guard let count = Optional(count * 10) else { return 0 }
    func after() -> Int { count }
    return before() + after()
  }
  show(total(1)) // → 11
}
