// With a generator of the app's, which may be seeded, these draw the numbers that Swift draws.

protocol RandomNumberGenerator {}
struct SystemRandomNumberGenerator: _Plain, RandomNumberGenerator {
  func next() -> UInt64 { UInt64(arc4random()) << 32 | UInt64(arc4random()) }
}
extension RandomNumberGenerator {
  mutating func next(upperBound: UInt64) -> UInt64 {
    while true {
      let (high, low) = next().multipliedFullWidth(by: upperBound)
      if low >= (0 &- upperBound) % upperBound { return high }
    }
  }
}
extension Int {
  static func random(in range: Range<Int>, using generator: inout RandomNumberGenerator) -> Int {
    precondition(!range.isEmpty, "a random number is asked of an empty range")
    return range.lowerBound + Int(generator.next(upperBound: UInt64(range.count)))
  }
}
extension Double {
  static func random(in range: Range<Double>, using generator: inout RandomNumberGenerator) -> Double {
    let steps: UInt64 = 1 << 53
    let step = range.contains(range.upperBound) ? generator.next(upperBound: steps + 1) : generator.next() % steps
    return (range.upperBound - range.lowerBound) * (Double(step) / Double(steps)) + range.lowerBound
  }
}
extension Bool {
  static func random(using generator: inout RandomNumberGenerator) -> Bool { (generator.next() >> 17) & 1 == 0 }
}
extension Sequence {
  func randomElement(using generator: inout RandomNumberGenerator) -> Element? {
    isEmpty ? nil : Array(self)[Int.random(in: 0..<count, using: &generator)]
  }
  func shuffled(using generator: inout RandomNumberGenerator) -> [Element] {
    var items = Array(self)
    for index in items.indices.dropLast() { items.swapAt(index, Int.random(in: index..<items.count, using: &generator)) }
    return items
  }
}
extension Array {
  mutating func shuffle(using generator: inout RandomNumberGenerator) { self = shuffled(using: &generator) }
}
