func exact(_ text: String) -> Decimal { Decimal(string: text)! }

func rounded(_ texts: [String], _ places: Int, _ mode: NSDecimalNumber.RoundingMode) -> [Decimal] {
  texts.map { text in
    var number = exact(text)
    var result = Decimal()
    NSDecimalRound(&result, &number, places, mode)
    return result
  }
}

func testDecimalArithmetic() {
  let five: Decimal = 5
  show(five, exact("0.1") + exact("0.2"), five * 2 + 1.5, -five, 2 * five, five / 4, abs(-five)) // → 5 0.3 11.5 -5 10 1.25 5
  show(Decimal(1) / 8, Decimal(1) / 3 * 3 == 1) // → 0.125 false
  show(pow(exact("1.1"), 3), exact("1.50").exponent, exact("1500").significand, exact("-2").sign) // → 1.331 -1 15 minus
  var total: Decimal = 1
  total += 2
  total *= 1.5
  total /= 9
  show(total, total > 0, total == 0.5, total <= 0.4, max(total, 3), min(total, .zero)) // → 0.5 true true false 3 0
  let all: [Decimal] = [3, -1, 2.5, -10, 3.0]
  show(all.sorted(), Set(all).count, all.contains(2.5)) // → [-10, -1, 2.5, 3, 3] 4 true
}

func testDecimalsAndDoubles() {
  show(Decimal(0.1), Decimal(19.99), 0.07 as Decimal) // → 0.1 19.98999999999999488 0.07000000000000001024
  show(["0.3", "19.99"].map { NSDecimalNumber(decimal: exact($0)).doubleValue }) // → [0.3, 19.990000000000002]
}

func testDecimalsFromText() {
  show(["1e3", "abc", "1,5", " 5 x", "+.5", ""].map { Decimal(string: $0)?.description ?? "nil" }) // → ["1000", "nil", "1", "5", "0.5", "nil"]
  show(Decimal(string: "1,5", locale: Locale(identifier: "de_DE"))!, NSDecimalNumber(string: "x")) // → 1.5 NaN
}

func testDecimalRounding() {
  let halves = ["2.5", "-2.5", "2.4", "-0.2"]
  show(rounded(halves, 0, .plain), rounded(halves, 0, .bankers)) // → [3, -3, 2, 0] [2, -2, 2, 0]
  show(rounded(halves, 0, .down), rounded(halves, 0, .up)) // → [2, -3, 2, -1] [3, -2, 3, 0]
  show(rounded(["1250", "49.9"], -2, .plain)) // → [1300, 0]
}

func testBoxedNumbers() {
  let three: NSNumber = 3
  show(three, three.doubleValue, three == NSNumber(value: 3.0), three.compare(2.5) == .orderedDescending) // → 3 3.0 true true
  show(NSNumber(value: true), NSNumber(value: -2.7).intValue, NSNumber(value: 300).int8Value) // → 1 -2 44
  show(Int(truncating: NSNumber(value: 2.9)), Double(truncating: three), NSNumber(value: 2.5).stringValue) // → 2 3.0 2.5
  show(NSDecimalNumber(string: "1.5").multiplying(by: 3).adding(.one).dividing(by: 2)) // → 2.75
}

func testBridging() {
  let boxed: Any = NSNumber(value: 3)
  let below: NSNumber = -3
  show((exact("19.5") as NSDecimalNumber).doubleValue, boxed as? Int ?? 0, boxed as? Double ?? 0, below) // → 19.5 3 3.0 -3
  show(NSDecimalNumber(value: 2) as Decimal, NSNumber(value: Float(0.1)), [exact("0.1"), 2].reduce(0, +)) // → 2 0.1 2.1
}

struct Price: Codable { var amount: Decimal }

func testDecimalsInJSON() {
  show(try! JSONDecoder().decode(Price.self, from: Data(#"{"amount": 19.99}"#.utf8)).amount) // → 19.99
  show(String(data: try! JSONEncoder().encode(Price(amount: 2.5)), encoding: .utf8)!) // → {"amount":2.5}
}
