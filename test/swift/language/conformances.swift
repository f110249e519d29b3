// What the standard library's protocols give a type, and which types have them.

struct Limit: ExpressibleByNilLiteral, ExpressibleByDictionaryLiteral {
  var total = 0.0
  init(nilLiteral: ()) { total = -1 }
  init(dictionaryLiteral pairs: (String, Double)...) { for (_, amount) in pairs { total += amount } }
}

func testLiteralsOfAnAppsType() {
  let limits: [Limit] = [nil, ["tea": 1, "milk": 1 / 2]]
  show(limits.map(\.total)) // → [-1.0, 1.5]
  let operations: [String: (Double, Double) -> Double] = ["/": (/)]
  show(operations["/"]!(1, 2)) // → 0.5
}

struct Plain {}
struct Saved: Hashable, Codable {}
enum Side { case left }

func testCastsToProtocolsThatMustBeDeclared() {
  let values: [Any] = [Plain(), Saved(), Side.left, 1]
  show(values.map { $0 is CustomStringConvertible }) // → [false, false, false, true]
  show(values.map { $0 is any Equatable }, values.map { $0 is Encodable }) // → [false, true, true, true] [false, true, false, true]
}

struct Days: OptionSet {
  let rawValue: UInt8
  static let monday = Days(rawValue: 1), friday = Days(rawValue: 16)
}

func testSetsAndDictionariesChange() {
  var days: Days = [.friday]
  days.formSymmetricDifference(.monday)
  show(days.rawValue, days.isStrictSuperset(of: .monday), days.update(with: .monday) != nil) // → 17 true true
  var (table, set) = (["tea": 1], Set([4]))
  show(table.remove(at: table.index(forKey: "tea")!).value, table.count, set.removeFirst(), set.count) // → 1 0 4 0
}

struct Timeout: Error {}

func testTaskGroups() async throws {
  let count = await withTaskGroup(of: Int?.self) { group in
    group.addTask { nil }
    group.addTask { 1 }
    return await group.reduce(0) { count, _ in count + 1 }
  }
  let answer = try await withThrowingTaskGroup(of: Int.self) { group in
    group.addTask { 7 }
    group.addTask {
      try await Task.sleep(nanoseconds: 5_000_000_000)
      throw Timeout()
    }
    defer { group.cancelAll() }
    return try await group.next()!
  }
  show(count, answer) // → 2 7
}

struct Floor: Strideable {
  var number: Int
  func advanced(by count: Int) -> Floor { Floor(number: number + count) }
  func distance(to other: Floor) -> Int { other.number - number }
}

struct Evens: Collection {
  let startIndex = 0, endIndex = 6
  func index(after position: Int) -> Int { position + 2 }
  subscript(position: Int) -> Int { position }
}

func testAppsStepInTheirOwnWays() {
  show((Floor(number: 1)...Floor(number: 3)).map(\.number), Array(Evens())) // → [1, 2, 3] [0, 2, 4]
}

protocol Formatting {
  associatedtype Amount
  func text(for amounts: [Amount]) -> String
}

extension Formatting {
  var title: String { "any" }
  func text(of amount: Amount) -> String { text(for: [amount]) }
}

struct Litres: Formatting {
  var title: String { "litres" }
  func text(for amounts: [Double]) -> String { "\(amounts)" }
}

func testWitnessesSayWhatAnAssociatedTypeIs() {
  show(Litres().text(of: 1 / 2)) // → [0.5]
  let all: [any Formatting] = [Litres()]
  show(all.map(\.title)) // → ["any"]
}

enum Network { enum Failure: Error { case offline } }
enum Database { enum Failure: Error { case offline } }

func testErrorsOfOneNameAreToldApart() {
  do { throw Database.Failure.offline } catch Network.Failure.offline {
    show("network")
  } catch {
    show("other") // → other
  }
}

func ?? (count: Int?, text: String) -> String { count == nil ? text : String(count!) }

func testAnAppsOwnFallback() {
  let count: Int? = 2
  let (text, number) = (count ?? "none", count ?? 1)
  show(text + "!", number + 1) // → 2! 3
}

func testAContinuationKnowsItsValue() async {
  let share = await withCheckedContinuation { (reply: CheckedContinuation<Double, Never>) in reply.resume(returning: 1) }
  show(share / 2) // → 0.5
}
