// Values that are more than a JavaScript number, array or null.

func testFloat() {
  let tenth: Float = 0.1
  show(tenth + 0.2, Double(tenth), Float(1) / 3, Float.pi, Float(16_777_218), tenth.squareRoot(), sin(tenth), [tenth * 3]) // → 0.3 0.10000000149011612 0.33333334 3.1415925 1.6777218e+07 0.31622776 0.09983342 [0.3]
  show(tenth == 0.1, Double(tenth) == 0.1, Float("0.3")!, tenth.nextUp, max(tenth, 1), Int(tenth * 30), Float(exactly: 0.1) as Any) // → true false 0.3 0.10000001 1.0 3 nil
  show(Array(stride(from: 0, to: 0.8, by: 0.1)), Array(stride(from: Float(0), through: 0.3, by: 0.1))) // → [0.0, 0.1, 0.2, 0.30000000000000004, 0.4, 0.5, 0.6000000000000001, 0.7000000000000001] [0.0, 0.1, 0.2, 0.3]
}

func testSizedIntegers() {
  let byte: UInt8 = 250
  show(byte &+ 10, ~byte, byte << 1, byte.nonzeroBitCount, Int8(truncatingIfNeeded: byte), type(of: byte / 2)) // → 4 5 244 6 -6 UInt8
  show(UInt64.max &* 3, Int.max &+ 1, Int32.min, (-5).magnitude, 1 &<< 65, Int16(clamping: 70_000), UInt8(exactly: 256) as Any) // → 18446744073709551613 -9223372036854775808 -2147483648 5 2 32767 nil
  var hash: UInt32 = 5381
  for unit in "tide tables".utf8 { hash = hash &* 33 &+ UInt32(unit) }
  show(hash, Array((250 as UInt8)...252), byte.addingReportingOverflow(6)) // → 1833398534 [250, 251, 252] (partialValue: 0, overflow: true)
}

func testASizedIntegerOverflows() {
  let steps: Int16 = 30_000
  show(steps + steps) // ✗ swift-crash: overflows
}

func testAnUnsignedIntegerHasNoNegatives() {
  let count: UInt = 0
  show(count - 1) // ✗ swift-crash: overflows
}

func firstOf<T>(_ items: [T]) -> T? { items.isEmpty ? nil : items[0] }

func testNestedOptionals() {
  let gaps: [Int?] = [nil, 2]
  if let first = gaps.first { show(first as Any, gaps.first == nil, gaps.last as Any, firstOf(gaps) as Any) } // → nil false Optional(Optional(2)) Optional(nil)
  var notes: [String: Int?] = ["a": 1]
  let none: Int? = nil
  notes["a"] = .some(nil)
  notes["b"] = none
  notes["c"] = nil
  show(notes.count, notes["a"] as Any, notes["z"] as Any, (notes["b"] ?? 7) as Any, gaps.compactMap { $0 }) // → 2 Optional(nil) nil nil [2]
  let word: String? = "tide"
  show(word.map { $0.count } as Any, word.map { Int($0) } as Any, word.flatMap { Int($0) } as Any, "\(word)", String(describing: word)) // → Optional(4) Optional(nil) nil Optional("tide") Optional("tide")
}

func testSlicesKeepTheirIndices() {
  let heights = [10, 20, 30, 40]
  var rest = heights[1...]
  show(rest.startIndex, rest[2], rest.dropFirst().firstIndex(of: 30)!, rest.indices, Array(rest)[0], rest.suffix(from: 2)) // → 1 30 2 1..<4 20 [30, 40]
  rest.removeFirst()
  rest[3] = 0
  show(rest, rest.startIndex, (5..<9).firstIndex(of: 7)!, heights.split(separator: 20)[1].startIndex) // → [30, 0] 2 7 2
  let text = "a:bc:d"
  let tail = text.dropFirst(2)
  show(text[..<tail.firstIndex(of: ":")!], tail == "bc:d", text.split(separator: ":").map { $0 + "!" }, Set(text.split(separator: ":")).contains("d")) // → a:bc true ["a!", "bc!", "d!"] true
}

func testAWholeSlice() {
  var rest = [1, 2, 3][...]
  rest.removeFirst()
  show(rest.startIndex, "ab"[...]) // → 1 ab
}

func testASliceIsNotIndexedFromZero() {
  show([1, 2, 3].dropFirst()[0]) // ✗ swift-crash: whose indices are 1..<3
}

struct Stop: Hashable {
  let id: Int
  var name: String
  static func == (a: Self, b: Self) -> Bool { a.id == b.id }
  func hash(into hasher: inout Hasher) { hasher.combine(id) }
}

func testOwnEquality() {
  var visits = [Stop(id: 1, name: "a"): 1]
  visits[Stop(id: 1, name: "b"), default: 0] += 1
  show(visits.count, visits.first!.key.name, visits.first!.value, Set([Stop(id: 1, name: "a"), Stop(id: 1, name: "b")]).first!.name) // → 1 a 2 a
  show(Set([[Stop(id: 1, name: "a")], [Stop(id: 1, name: "b")]]).count, [Stop(id: 2, name: "a")].contains(Stop(id: 2, name: "z"))) // → 1 true
}

func testStringsGoByCharacters() {
  let composed = "cafe\u{301}"
  show(composed.count, composed == "café", composed.hasSuffix("é"), composed.hasPrefix("cafe"), composed.contains("e" as Character)) // → 4 true true false false
  show("🇳🇴🇸🇪".count, "🇳🇴🇸🇪".hasPrefix("🇳"), "😀" > "\u{ff21}", ["a\n\"'"], String("🇳🇴e\u{301}".reversed()), "٣".first!.wholeNumberValue!) // → 2 false true ["a\n\"\'"] é🇳🇴 3
}

struct Dice: RandomNumberGenerator {
  var state: UInt64
  mutating func next() -> UInt64 {
    state = state &* 6_364_136_223_846_793_005 &+ 1_442_695_040_888_963_407
    return state
  }
}

func testASeededGenerator() {
  var dice = Dice(state: 66)
  show(Int.random(in: 1...6, using: &dice), Double.random(in: 0..<1, using: &dice), Double.random(in: 1...2, using: &dice)) // → 6 0.4462689976590828 1.4457040309462423
  show(Bool.random(using: &dice), [1, 2, 3, 4, 5].shuffled(using: &dice), ["a", "b", "c"].randomElement(using: &dice)!) // → true [3, 4, 2, 1, 5] a
}

nonisolated(unsafe) var launches = 0
final class Launcher { init() { launches += 1 } }
struct Holder { let launcher = Launcher() }
func caller(name: String = #function) -> String { name }

func testEffectsAreNotDropped() {
  _ = Holder()
  var reads = 0
  let doubled = [1, 2, 3].lazy.map { (each: Int) -> Int in
    reads += 1
    return each * 2
  }
  var heights = [3, 1, 2, 4, 0]
  show(launches, doubled.first { $0 > 2 }!, reads, heights.partition { $0 > 2 }, heights, caller()) // → 1 4 2 3 [0, 1, 2, 4, 3] testEffectsAreNotDropped()
}
