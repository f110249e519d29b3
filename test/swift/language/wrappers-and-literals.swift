// Types that stand behind a literal or a property.

@propertyWrapper struct Percent {
  private var share = 0.0
  var wrappedValue: Double {
    get { share }
    set { share = min(newValue, 1) }
  }
}

struct Ring {
  @Percent var move: Double
  @Percent() var stand: Double
}

func testAWrapperThatNeedsNoValue() {
  var ring = Ring()
  ring.move = 3
  show(ring.move, ring.stand) // → 1.0 0.0
}

struct Shout: ExpressibleByStringInterpolation {
  let text: String
  init(stringLiteral value: String) { text = value }
  init(stringInterpolation: StringInterpolation) { text = stringInterpolation.text }
  struct StringInterpolation: StringInterpolationProtocol {
    var text = ""
    init(literalCapacity: Int, interpolationCount: Int) {}
    mutating func appendLiteral(_ literal: String) { text += literal }
    mutating func appendInterpolation(loud word: String) { text += word.uppercased() }
  }
}

extension Sequence where Iterator.Element == Double { var doubled: [Double] { map { $0 * 2 } } }

func testOwnInterpolation() {
  let shout: Shout = "high \(loud: "tide")!"
  let utc = TimeZone(identifier: "UTC")!
  let style = Date.VerbatimFormatStyle(format: "\(day: .twoDigits)/\(month: .defaultDigits)", timeZone: utc, calendar: Calendar(identifier: .gregorian))
  show(shout.text, Date(timeIntervalSince1970: 0).formatted(style), [1.5].doubled) // → high TIDE! 01/1 [3.0]
}

func testFoundationsNumbersAsLiterals() {
  let below: NSNumber = -1.5
  let names: [NSNumber: String] = [1: "one"]
  show(below, names[1]!, Array(stride(from: Decimal(1), through: 2, by: 0.5))) // → -1.5 one [1, 1.5, 2]
}
