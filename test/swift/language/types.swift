struct Point: Equatable {
  var x = 0, y = 0
  static let origin = Point()
  var sum: Int { get { x + y } set { x = newValue - y } }
  mutating func move(by step: Int) { x += step }
  subscript(axis: Int) -> Int { get { axis == 0 ? x : y } set { if axis == 0 { x = newValue } else { y = newValue } } }
  static func + (a: Point, b: Point) -> Point { Point(x: a.x + b.x, y: a.y + b.y) }
  static func += (a: inout Point, b: Point) { a = a + b }
  static prefix func - (a: Point) -> Point { .init(x: -a.x, y: -a.y) }
}

class Boat {
  var log: [String] = []
  var speed = 0 {
    willSet { log.append("to \(newValue)") }
    didSet { if speed > 9 { speed = 9 }; log.append("from \(oldValue)") }
  }
  lazy var label = "\(name)!"
  let name: String
  init(name: String) { self.name = name; speed = 1 }
  convenience init() { self.init(name: "dinghy") }
  func sound() -> String { "splash" }
  class func kind() -> String { "boat" }
}

final class Ferry: Boat {
  let cars: Int
  init?(cars: Int) {
    guard cars > 0 else { return nil }
    self.cars = cars
    super.init(name: "ferry")
  }
  override func sound() -> String { super.sound() + " hoot" }
  override class func kind() -> String { "ferry" }
}

enum Tide: String, CaseIterable {
  case low, high = "HW"
  static var first: Tide { allCases[0] }
  var next: Self { self == .low ? .high : .low }
  mutating func turn() { self = next }
}
enum Force: Int, Comparable {
  case calm = 1, breeze, gale = 8
  static func < (a: Force, b: Force) -> Bool { a.rawValue < b.rawValue }
}
indirect enum Sum { case value(Double), both(Sum, Sum, scale: Double = 1) }

func total(_ sum: Sum) -> Double {
  switch sum {
  case .value(let value): return value
  case let .both(a, b, scale): return (total(a) + total(b)) * scale
  }
}

struct Flags: OptionSet {
  let rawValue: Int
  static let port = Flags(rawValue: 1 << 0), starboard = Flags(rawValue: 1 << 1)
  static let all: Flags = [.port, .starboard]
}

struct Outer {
  static var made = 0
  struct Inner { let id: Int = { made += 1; return made }() }
}

func testStructsCopy() {
  var a = Point(x: 1)
  let b = a
  a.move(by: 2)
  a[1] = 5
  var grid = [[a]]
  let kept = grid
  grid[0][0].sum = 100
  show(a, b, grid[0][0].x, kept[0][0].x) // → Point(x: 3, y: 5) Point(x: 1, y: 0) 95 3
  a += -b
  show(a == Point(x: 2, y: 5), a != .origin) // → true true
}

func testClassesShare() {
  let a = Boat()
  let b = a
  b.speed = 12
  show(a.speed, a.log, a === b, a === Boat(), a.label) // → 9 ["to 12", "from 1"] true false dinghy!
}

func testInheritance() {
  let boat: Boat = Ferry(cars: 2)!
  show(boat.sound(), boat.name, (boat as? Ferry)?.cars ?? 0, Ferry(cars: 0) == nil) // → splash hoot ferry 2 true
  show(type(of: boat).kind(), Boat.kind(), Boat() is Ferry) // → ferry boat false
}

func testEnums() {
  var tide = Tide.first
  tide.turn()
  show(tide, tide.rawValue, Tide(rawValue: "low")!, Tide(rawValue: "x") == nil) // → high HW low true
  show(Force.breeze.rawValue, Force.gale > .calm, [Force.gale, .calm].sorted().map { "\($0)" }, max(Force.calm, .breeze)) // → 2 true ["calm", "gale"] breeze
  show(total(.both(.value(1), .both(.value(2), .value(3)), scale: 2))) // → 12.0
  let names: [Tide: String] = [.low: "Ebbe"]
  show(names[.low]!, names[tide] ?? "none", [1.5].map(Sum.value)[0]) // → Ebbe none value(1.5)
}

func testOptionSets() {
  var flags: Flags = []
  flags.insert(.starboard)
  show(flags.rawValue, Flags.all.contains(.port), flags.contains(.port)) // → 2 true false
}

func testStaticsAndNesting() {
  show(Outer.Inner().id, Outer.Inner().id, Outer.made) // → 1 2 2
}

struct Odd { var constructor = 1; var __proto__ = 2; func toString() -> Int { constructor + __proto__ } }

func testJavaScriptsNamesAreOrdinary() {
  var table = ["__proto__": 1]
  table["constructor"] = 2
  let prototype = Odd(__proto__: 5)
  show(prototype.toString(), table.count, table["hasOwnProperty"] == nil) // → 6 2 true
}
