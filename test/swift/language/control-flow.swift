enum Failure: Error { case dry(days: Int), flooded }

func level(_ days: Int) throws -> Int {
  guard days < 3 else { throw Failure.dry(days: days) }
  return days
}

func sign(_ value: Int) -> String {
  if value < 0 { "minus" } else if value == 0 { "zero" } else { "plus" }
}

func testLoops() {
  for n in 1...3 where n != 2 { show(n) } // → 1 | 3
  for (index, name) in ["a", "b"].enumerated() { show(index, name) } // → 0 a | 1 b
  for case let n? in [1, nil, 3] { show(n) } // → 1 | 3
  for x in stride(from: 1.0, through: 0, by: -1 / 2) { show(x) } // → 1.0 | 0.5 | 0.0
  var count = 0
  repeat { count += 1 } while count < 0
  while count < 5 { count *= 2 }
  show(count) // → 8
  rows: for row in 0..<3 {
    for column in 0..<3 {
      if column == 1 { continue rows }
      if row == 2 { break rows }
      show(row, column) // → 0 0 | 1 0
    }
  }
}

func testSwitch() {
  for point in [(0, 0), (3, 0), (2, 2), (9, 1)] {
    let place = switch point {
    case (0, 0): "origin"
    case (let x, 0): "axis \(x)"
    case let (x, y) where x == y: "diagonal"
    case (5..., _): "far"
    default: "elsewhere"
    }
    show(place) // → origin | axis 3 | diagonal | far
  }
  switch 0.5 {
  case ..<0: show("low")
  case 0..<1:
    show("middle") // → middle
    fallthrough
  case 7: show("next") // → next
  default: break
  }
  show(sign(-1), sign(0), sign(1)) // → minus zero plus
}

func testErrors() {
  do {
    _ = try level(5)
  } catch Failure.flooded {
    show("wet")
  } catch Failure.dry(let days) where days > 4 {
    show(days) // → 5
  } catch {
    show("other")
  }
  do { _ = try level(3) } catch let error as Failure { show(error) } catch {} // → dry(days: 3)
  show((try? level(9)) ?? -1, try! level(1)) // → -1 1
  show(Result { try level(2) }.map { $0 * 2 }) // → success(4)
}

func testDefer() {
  var order: [Int] = []
  func work() {
    defer { order.append(1) }
    defer { order.append(2) }
    order.append(3)
  }
  work()
  show(order) // → [3, 2, 1]
}

// Not recorded: it asks about the platform.
func testConditionalCompilation() {
  #if os(iOS) || targetEnvironment(simulator)
  this is ( not Swift
  #elseif DEBUG && WIDGET && canImport(WidgetKit) && swift(>=5.9)
  show("watch") // → watch
  #else
  show("other")
  #endif
  if #available(watchOS 26, *) { show("new") } // → new
  if #unavailable(watchOS 10) { show("old") }
}

func fetch(_ value: Int) async -> Int { value + 1 }

// Not recorded: Subdial runs a task at once, and Swift runs it later.
func testAsyncRunsInOrder() {
  var seen: [Int] = []
  Task {
    async let first = fetch(1)
    seen.append(await first)
    try? await Task.sleep(for: .seconds(1))
    seen.append(await withCheckedContinuation { done in DispatchQueue.main.async { done.resume(returning: 7) } })
    seen.append(await Task { await fetch(8) }.value)
  }
  show(seen) // → [2, 7, 9]
}

func testTryThatFails() {
  _ = try! level(4) // ✗ swift-crash: dry(days: 4)
}

func testEndlessLoop() {
  while true {} // ✗ limit-exceeded: steps
}

func testEndlessRecursion() {
  func deeper() { deeper() } // ✗ limit-exceeded: the depth of calls
  deeper()
}

func testEndlessGrowth() {
  var text = "x"
  while true { text += text } // ✗ limit-exceeded: elements
}
