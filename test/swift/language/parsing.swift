// Text that can be read in more than one way. The values are the compiler's.

func word() -> String { "yes" }
func join(_ first: String, to second: String) -> String { first + second }

func testCallBeforeColon() {
  let on = true
  show(on ? word() : "no", on ? "a".uppercased() : "b", [word(): 1]) // → yes A ["yes": 1]
  let named = join(_:to:)
  show(named("a", "b")) // → ab
}

func sign(_ number: Int) -> String {
  return
    if number < 0 { "below" } else { "above" }
}

func size(_ number: Int) -> String {
  return
    switch number { case 0: "none"; default: "some" }
}

func leave(_ log: inout [String]) {
  #if DEBUG || !DEBUG
    return
  #endif
  log.append("stayed")
}

func testReturnAtEndOfLine() {
  var log: [String] = []
  leave(&log)
  show(sign(-1), size(2), log.count) // → below some 0
}

func testClosuresInConditions() {
  let numbers = [1, 2, 3]
  for number in numbers.map { $0 * 2 } where number > 4 { show(number) } // → 6
  if numbers.map { $0 > 1 }[1] { show("second") } // → second
  if let first = numbers.map { $0 as Any }[0] as? Int { show(first) } // → 1
  switch 1 {
  case 1 where numbers.contains { $0 > 2 }: show("found") // → found
  default: break
  }
}

struct Shelf {
  subscript(index: Int, otherwise: () -> String) -> String { index == 0 ? "first" : otherwise() }
  var count: Int { borrowing get { 2 } }
}

func testClosureAfterSubscript() {
  show(Shelf()[1] { "spare" }, Shelf().count) // → spare 2
}

func testLineBreaks() {
  let value: Any = 3
  let whole = value
    is Int
  let one = 1 /* A comment that
  holds the line break. */ let two = 2
  let lengths = ["ab", "c"].map(\.description
    .count)
  show(whole, one + two, lengths) // → true 3 [2, 1]
}

func testLiterals() {
  show(#""""#, #"""a"#, "\u{0001F30A}") // → "" ""a 🌊
}

precedencegroup Joining { higherThan: MultiplicationPrecedence }
precedencegroup Binding { higherThan: Joining }
precedencegroup Loosening { higherThan: AdditionPrecedence lowerThan: MultiplicationPrecedence }
infix operator <>: Joining
infix operator <*>: Binding
infix operator <+>: Loosening
func <> (left: Int, right: Int) -> Int { left * 10 + right }
func <*> (left: Int, right: Int) -> Int { left - right }
func <+> (left: Int, right: Int) -> Int { max(left, right) }

func testGroupsOfOperators() {
  show(1 + 5 <*> 2 * 3, 2 * 1 <> 5 <*> 2, 1 + 2 <+> 3 * 4) // → 10 26 13
}

func testVersions() {
  #if swift(>=5.5) && compiler(<99) && !compiler(>=99) && !swift(<5) && !hasFeature(Embedded)
    show("this") // → this
  #else
    show("another")
  #endif
}

enum Slip: Error { case once }
func firstIndex(of list: Array <Int>) -> [Int].Index { list.startIndex }

func testWrittenTypes() {
  let steps = [(Int) throws -> Int]()
  show(steps.count, firstIndex(of: [4])) // → 0 0
  do throws (Slip) { throw Slip.once } catch { show(error) } // → once
}

func testCastsAndTries() {
  let text: Any = "a"
  func fail() throws -> Int? { throw Slip.once }
  show(text as? Int ?? 1 + 1, (try? fail() ?? 5) == nil, -2.magnitude.description.count) // → 2 true -1
}
