func half(_ value: Double) -> Double { value / 2 }
struct Reading { var level: Double?; var scale = 1.0; var count = 3 }

func testWholeNumbersStayWhole() {
  show(7 / 2, 7 % 3, -7 / 2, -7 % 3) // → 3 1 -3 -1
  show("\(3) \(3.0) \(0.1 + 0.2)") // → 3 3.0 0.30000000000000004
  show(1_000_000, 0xFF, 0b101, 0o17, 1.25e2, 0xFp2) // → 1000000 255 5 15 125.0 60.0
  show(Int.max, UInt8.max, Int(3.99), Int(-3.99), Double(3)) // → 9223372036854775807 255 3 -3 3.0
  show(1e16, 0.00001, 1.0 / 0.0, Double.nan) // → 1e+16 1e-05 inf nan
  show(Int("42") ?? -1, Int("4.2") ?? -1, Int("ff", radix: 16)!, Double("2.5")!) // → 42 -1 255 2.5
}

func testALiteralTakesTheExpectedType() {
  let share: Double = 25 / 100
  let width = 4.0
  show(share, half(1 / 2), 1 / 2 * width, width * (1 / 2)) // → 0.25 0.25 2.0 2.0
  show(Double(1 / 2), CGFloat(1) / 2, 1 / 2 + 0.5) // → 0.0 0.5 1.0
  show([1, 2.5], max(1, width), min(1 / 2, width), true ? 1 : 0.5) // → [1.0, 2.5] 4.0 0.5 1.0
  show(Reading().level ?? 0, Reading(scale: 2).scale, Reading().count) // → 0.0 2.0 3
  show((Reading().level ?? 1) / 2, 2 * .pi > width, .pi / width < 1) // → 0.5 true true
  var total = 0.0
  total = 3
  total += 1 / 2
  show(total) // → 3.5
  let pair: (Double, Int) = (1, 1)
  let table: [String: Double] = ["a": 1]
  show(pair, table["a"]!, table["b"] ?? 0, table["b", default: 2]) // → (1.0, 1) 1.0 0.0 2.0
}

func testPrecedence() {
  show(2 + 3 * 4, 2 * 3 % 4, 1 << 2 + 1, 10 - 3 - 2) // → 14 2 5 5
  show(1 == 1 && 2 > 1 || false, !false == true, (nil ?? 2) + 1) // → true true 3
  show(0xF0 >> 4 & 0x3, 5 | 2, 5 ^ 1, ~0) // → 3 7 4 -1
  show(false ? 1 : true ? 2 : 3, -2.0.squareRoot() < 0) // → 2 true
}

func testWrapping() {
  show(UInt64.max &+ 2, UInt8(truncatingIfNeeded: 300), UInt8(clamping: 300)) // → 1 44 255
}

func testRounding() {
  show(2.5.rounded(), (-2.5).rounded(), 2.5.rounded(.toNearestOrEven), 2.1.rounded(.up)) // → 3.0 -3.0 2.0 3.0
  show(round(2.6), floor(-0.5), pow(2, 10), abs(-3), abs(-3.0)) // → 3.0 -1.0 1024 3 3.0
  show(7.5.truncatingRemainder(dividingBy: 2), 9.isMultiple(of: 3)) // → 1.5 true
}

func testDivisionByZero() {
  let none = 0
  _ = 1 / none // ✗ swift-crash: divided by zero
}

func testOverflow() {
  _ = Int.max + 1 // ✗ swift-crash: overflows
}

func testIntOfNaN() {
  _ = Int(0.0 / 0.0) // ✗ swift-crash: nan does not fit
}
