struct Date: Comparable {}
typealias NSDate = Date
typealias TimeInterval = Double
typealias CFTimeInterval = Double
typealias CFAbsoluteTime = Double
func CFAbsoluteTimeGetCurrent() -> Double { Date.timeIntervalSinceReferenceDate }
enum ComparisonResult: Int { case orderedAscending = -1, orderedSame, orderedDescending }
struct DateInterval: _Record, Comparable, CustomStringConvertible {
  var start: Date
  var duration: Double
  init() { self.init(start: Date.now, duration: 0) }
  init(start: Date, end: Date) { self.init(start: start, duration: end.timeIntervalSince(start)) }
  init(start: Date, duration: Double) {
    self.start = start
    self.duration = (0.0...duration).upperBound
  }
  var end: Date {
    get { start + duration }
    set { self = DateInterval(start: start, end: newValue) }
  }
  var description: String { "\(start) to \(end)" }
  func contains(_ date: Date) -> Bool { start <= date && date <= end }
  func intersects(_ other: DateInterval) -> Bool { start <= other.end && other.start <= end }
  func intersection(with other: DateInterval) -> DateInterval? {
    intersects(other) ? DateInterval(start: max(start, other.start), end: min(end, other.end)) : nil
  }
  func compare(_ other: DateInterval) -> ComparisonResult {
    start == other.start ? end.compare(other.end) : start.compare(other.start)
  }
  static func < (a: DateInterval, b: DateInterval) -> Bool { a.compare(b) == .orderedAscending }
}
