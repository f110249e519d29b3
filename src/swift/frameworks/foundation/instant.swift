struct Date: Comparable {}
typealias NSDate = Date
typealias TimeInterval = Double
typealias CFTimeInterval = Double
enum ComparisonResult: Int { case orderedAscending = -1, orderedSame, orderedDescending }
struct DateInterval: _Record {
  var start: Date
  var end: Date
  init(start: Date, end: Date) {
    self.start = start
    self.end = (start...end).upperBound
  }
  init(start: Date, duration: Double) { self.init(start: start, end: start + duration) }
  var duration: Double { end.timeIntervalSince(start) }
  func contains(_ date: Date) -> Bool { start <= date && date <= end }
  func intersects(_ other: DateInterval) -> Bool { start <= other.end && other.start <= end }
}
