// Text that can be read in more than one way. The values are the compiler's.

func word() -> String { "yes" }
func join(_ first: String, to second: String) -> String { first + second }

func testCallBeforeColon() {
  let on = true
  show(on ? word() : "no", on ? "a".uppercased() : "b", [word(): 1]) // → yes A ["yes": 1]
  let named = join(_:to:)
  show(named("a", "b")) // → ab
}
