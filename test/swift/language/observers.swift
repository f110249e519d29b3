// When setters and observers run, and in what order things are worked out.

var trace: [String] = []

class Meter {
  var level: Int {
    willSet { trace.append("will \(newValue)") }
    didSet { trace.append("did \(oldValue)") }
  }
  init(level: Int) {
    self.level = level
    self.level += 1
  }
}

class LoudMeter: Meter {
  override var level: Int {
    didSet { trace.append("loud \(oldValue)") }
  }
  init() {
    super.init(level: 10)
    level = 5
  }
}

class Loader {
  var items = 0 { didSet { trace.append("loaded") } }
  init() {
    items = 1
    [2].forEach { self.items = $0 }
  }
}

func testObserversOfSuperclassesAndInitializers() {
  trace = []
  let meter = LoudMeter()
  show(trace, meter.level) // → ["will 5", "did 11", "loud 11"] 5
  trace = []
  _ = Loader()
  show(trace) // → ["loaded"]
}

struct Tally {
  var won = 0
  var lost = 0
  mutating func draw() {
    won += 1
    lost += 1
  }
}

struct Season {
  var tally = Tally() { didSet { trace.append("\(tally.won)-\(tally.lost)") } }
  var capped: Int {
    get { tally.won }
    set { tally.won = min(newValue, 2) }
  }
}

func upAndDown(_ number: inout Int) {
  number += 5
  number -= 4
}

func testWhatIsLentIsWrittenBackOnce() {
  trace = []
  var season = Season()
  season.tally.draw()
  upAndDown(&season.capped)
  show(trace) // → ["1-1", "2-1"]
}

func testAnIndexIsReadFirst() {
  var (slots, index) = ([7, 8, 9], 0)
  func advance() -> Int {
    index += 1
    return index
  }
  let path = \[Int].[index]
  slots[index] = advance()
  show(slots, slots[keyPath: path]) // → [1, 8, 9] 1
}

struct Glass {
  var litres = 0.5
  var name: String? = "tall"
}

@dynamicMemberLookup struct Tray {
  var glass = Glass()
  subscript<T>(dynamicMember path: WritableKeyPath<Glass, T>) -> T {
    get { glass[keyPath: path] }
    set { glass[keyPath: path] = newValue }
  }
}

func testDynamicMembersAreSet() {
  var tray = Tray()
  tray.litres = 1 / 4
  show(tray.glass.litres, "\(tray.name)") // → 0.25 Optional("tall")
}

class Shelf {
  init() { stock() }
  func stock() { trace.append("shelf") }
  subscript(place: Int) -> Int { place }
}

class HighShelf: Shelf {
  override init() { trace.append("high") }
  override subscript(place: Int) -> Int { super[place] + 1 }
}

func testSuperIsCalledUnsaid() {
  trace = []
  show(HighShelf()[1], trace) // → 2 ["high", "shelf"]
}
