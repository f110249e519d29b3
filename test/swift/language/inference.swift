// Types that only the declarations can tell: of literals, of empty collections, and of overloads.

struct Sip {
  var litres: Double
  var cups: Int? = nil
  var strength = 0.5
}

func testLiteralsTakeTheTypeBesideThem() {
  let (done, goal) = (12.0, 0.0)
  let share = goal > 0 ? min(done / goal, 1) : 1
  show(share / 2) // → 0.5
  show((goal > 0 ? done : 3) / 2) // → 1.5
  show(max(1, 2) / 4 + goal, 1 / 2 * done) // → 0.5 6.0
  let none: Double? = nil
  let halves = ((none ?? 1) / 2, (none ?? none ?? 3) / 2)
  let (list, table, gaps) = ([1, 2.5], [1: 1, 2: 0.5], [1, nil, 2.5])
  show(halves, list[0], table[1]!, gaps) // → (0.5, 1.5) 1.0 1.0 [Optional(1.0), nil, Optional(2.5)]
  let picked = if goal > 0 { done } else { 5.0 }
  show(picked, -1 / 2 * done) // → 5.0 -6.0
  show(abs(-1) / 2 * done) // → 6.0
  show(Double(1 / 2)) // → 0.0
  show(pow(2, 3) * 1.5) // → 12.0
  show((70...180).contains(done), (0..<1).contains(0.5), [1, 12].contains(done), 0...1 ~= 0.5) // → false true true true
}

func testEmptyCollectionsKnowTheirElements() {
  let amounts: [Double] = []
  let sips = [Sip]()
  show(amounts.reduce(0, +), (amounts.reduce(0, +) / amounts.reduce(0, +)).isNaN, (amounts.max() ?? 1) / 4) // → 0.0 true 0.25
  show(sips.reduce(0) { $0 + $1.litres }, sips.map(\.strength).reduce(0, +), sips.reduce(into: 0) { $0 += $1.litres }) // → 0.0 0.0 0.0
  let (last, cups, least) = (sips.map { $0.litres * 2 }.last ?? 1, sips.compactMap(\.cups).first ?? 1, sips.lazy.map(\.litres).min() ?? 1)
  show(last, cups, least) // → 1.0 1 1.0
  let doubled = sips.map { sip in
    let twice = sip.litres * 2
    guard twice > 0 else { return twice }
    return twice + 1
  }
  let grouped = Dictionary(grouping: sips, by: \.cups)
  let firsts = (doubled.first ?? 1, zip(sips, amounts).map { $1 }.first ?? 1, grouped[1]?[0].litres ?? 1)
  show(firsts) // → (1.0, 1.0, 1.0)
  var totals = [String: Double]()
  totals["a", default: 0] += 1
  show(totals["a"]! / 2, totals["b"] ?? 1, totals.values.filter { $0 > 5 }.reduce(0, +)) // → 0.5 1.0 0.0
}

final class Tally { var counts = [Int: Int]() }

func testAnEmptyDictionaryIsNoArray() {
  var counts = [Int: Int]()
  counts[5] = 1
  let tally = Tally()
  tally.counts[2] = 4
  var nested = [Int: [Int: String]]()
  nested[1, default: [:]][2] = "b"
  var pairs = [(Int, String)]()
  pairs.append((1, "a"))
  var gaps = [Double?](repeating: nil, count: 2)
  gaps[0] = 1
  show(counts, tally.counts, nested, pairs, gaps, [[Int]](), [Int: Int].self) // → [5: 1] [2: 4] [1: [2: "b"]] [(1, "a")] [Optional(1.0), nil] [] Dictionary<Int, Int>
  show([1, 2].reduce(into: [:]) { $0[$1] = "x" }.count, [Int: Int]().isEmpty) // → 2 true
}

class Boat {}
class Ferry: Boat {}
func kind(_ value: Boat) -> String { "boat" }
func kind(_ value: Ferry) -> String { "ferry" }
func kind(_ value: Double) -> String { "Double" }
func kind(_ value: CGFloat) -> String { "CGFloat" }
func kind(_ value: Character) -> String { "Character" }
func kind(_ value: String) -> String { "String" }
func kind(_ value: Int?) -> String { "optional" }
func kind<T>(_ value: T) -> String { "generic" }
func kindInside<T>(_ value: T) -> String { kind(value) }
func reading() -> Int { 3 }
func reading() -> Double { 0.5 }
func halved<T: FloatingPoint>(_ value: T) -> T { value / 2 }
func halved<T: BinaryInteger>(_ value: T) -> T { value / 2 }
func total<T: Numeric>(_ values: [T]) -> T { values.reduce(0, +) }

func testOverloadsGoByDeclaredTypes() {
  let boat: Boat = Ferry()
  let count: Int? = 1
  show(kind(boat), kind(Ferry()), kind(count), kind(1), kind(1.5), kind(CGFloat(1)), kind("a"), kind("a".first!)) // → boat ferry optional generic Double CGFloat String Character
  let (real, whole): (Double, Int) = (reading(), reading())
  let small: UInt16 = halved(5)
  show(real, whole, reading() + 1.5, halved(5), halved(5.0), small, kindInside(1.5), total([Float]())) // → 0.5 3 2.0 2 2.5 2 generic 0.0
}

protocol Metric { var title: String { get } }
extension Metric {
  var title: String { "metric" }
  var symbol: String { "circle" }
  var caption: String { "\(title) \(symbol)" }
}
struct Steps: Metric {
  let title = "steps"
  let symbol = "shoe"
}
class Sleep: Metric {}
class Nap: Sleep { var title: String { "nap" } }
func symbols<M: Metric>(_ metrics: [M]) -> [String] { metrics.map { $0.symbol } }

func testDispatch() {
  let metric: any Metric = Steps()
  show(metric.title, metric.symbol, Steps().symbol, Steps().caption, symbols([Steps()]), Nap().caption, Nap().title) // → steps circle shoe steps circle ["circle"] metric circle nap
}

enum Level: String { case low = "L" }
extension Optional where Wrapped == Level { var rawValue: String { "none" } }
extension Array where Element == Int { var unit: String { "Int" } }
extension Array where Element == Double { var unit: String { "Double" } }
extension Double { var unit: String { "Double" } }
extension CGFloat { var unit: String { "CGFloat" } }
struct Box<Value> {
  var value: Value
  func or(_ other: Value?) -> Value { other ?? value }
}
class Store<Item> { var items: [Item] = [] }
final class Weights: Store<Double> { var heaviest: Double { (items.max() ?? 1) / 2 } }

func testExtensionsAndGenerics() {
  let level: Level? = .low
  show(Level.low.rawValue, level.rawValue, [Double]().unit, [Int]().unit, 1.5.unit, CGFloat(1).unit) // → L none Double Int Double CGFloat
  let box: Box<Double> = Box(value: 1)
  let (other, first) = (Box(value: 2.5).or(1), Weights().items.first ?? 1)
  show(box.value, other, type(of: Box(value: [1])), Weights().heaviest, first) // → 1.0 1.0 Box<Array<Int>> 0.5 1.0
}

typealias Pair<T> = (T, T)
typealias Ledger<Amount> = [String: Amount]
typealias Reply<T> = (Result<T, Error>) -> Void

func testGenericAliases() {
  let pair: Pair<Double> = (1, 2)
  var ledger = Ledger<Double>()
  ledger["tea", default: 0] += 1
  show(pair, ledger) // → (1.0, 2.0) ["tea": 1.0]
  let reply: Reply<Double> = { show(try! $0.get() / 2) } // → 0.5
  reply(.success(1))
}

func testWhatIsAddedSettlesATotal() {
  let sips = [Sip]()
  let large = sips.reduce(into: 0) { total, sip in if sip.litres > 1 { total += sip.litres } }
  let both = sips.reduce((0, 0)) { ($0.0 + $1.litres, $0.1 + 1) }
  let named = sips.reduce(into: (litres: 0, count: 0)) {
    $0.litres += $1.litres
    $0.count += 1
  }
  show(large, both, named) // → 0.0 (0.0, 0) (litres: 0.0, count: 0)
}

extension Array { subscript(safely index: Int) -> Element? { indices.contains(index) ? self[index] : nil } }
func width(_ value: Double) -> String { "Double" }
func width<T>(_ value: T) -> String { "generic" }

func testWhatOnlyADeclarationTells() {
  let metrics: [any Metric] = [Steps(), Nap()]
  let gaps: [Int?] = [nil]
  let boxed: Any = CGFloat(5)
  show(metrics.map(\.symbol), metrics.map(\.title), gaps[safely: 0] as Any, gaps[safely: 1] as Any) // → ["circle", "circle"] ["steps", "metric"] Optional(nil) nil
  show(width(CGFloat(1)), boxed is Double, boxed as? CGFloat as Any) // → generic false Optional(5.0)
}

func testConstantsBesideLiterals() {
  let turns = [0, .pi, 4]
  show(turns) // → [0.0, 3.141592653589793, 4.0]
  if case Optional.some(let first) = turns.first { show(first) } // → 0.0
}
