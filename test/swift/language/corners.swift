// What few apps do, and the compiler has an answer for.

struct Meter {
  var base = 1
  lazy var doubled = base * 2
  var reads = 0
  var next: Int {
    mutating get {
      reads += 1
      return reads
    }
  }
  mutating func both() -> Int { doubled + next }
}

func testReadingChangesAStruct() {
  var first = Meter()
  var second = first
  second.base = 5
  show(first.doubled, second.doubled, first.next, first.next, first.both(), first.reads) // → 2 10 1 2 5 3
  first.base = 9
  show(first.doubled) // → 2
}

class Hull {
  private func name() -> String { "hull" }
  func title() -> String { name() + self.name() }
  func scale(by factor: Int = 1) -> Int { factor }
}
class Keel: Hull {
  private func name() -> String { "keel" }
  override func scale(by factor: Int = 2) -> Int { factor * 10 }
}

func testOnlyAnOverrideOverrides() {
  let hull: Hull = Keel()
  show(hull.title(), hull.scale(), Keel().scale()) // → hullhull 10 20
}

protocol Summable {}
extension Array: Summable where Element == Int {}

func testCastsGoByTheWholeType() {
  let things: [Any] = [[1], ["a"], "b", Character("c")]
  show(things.map { $0 is Summable }, things.map { $0 is String }, things.map { $0 is Character }) // → [true, false, false, false] [false, false, true, false] [false, false, false, true]
}

@propertyWrapper struct AtLeast {
  let wrappedValue: Int
  init(wrappedValue: Int, _ least: Int) { self.wrappedValue = max(wrappedValue, least) }
}
func padded(@AtLeast(3) _ count: Int) -> Int { count }

class Dial {
  var turns = 0
  var angle = 0 { didSet { turns += 1 } }
  init() {
    angle = 1
    defer { angle = 2 }
  }
}

func tag<T>(_ items: [T]) -> String { "any" }
func tag<T: Numeric>(_ items: [T]) -> String { "numbers" }

func testOddsAndEnds() {
  let shares: [Double] = [1, 2].map { $0 / 4 }
  let halves = [1, 3].map { $0 / 2 * 1.0 }
  let size = (height: 1, width: 2)
  let turned: (width: Int, height: Int) = size
  show(shares, halves, turned.width, padded(1), Dial().turns, \[Int][0] == \[Int][1]) // → [0.25, 0.5] [0.5, 1.5] 2 3 1 false
  show(tag([size.width]), tag([size])) // → numbers any
}
