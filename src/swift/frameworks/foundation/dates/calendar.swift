struct Calendar: _Record {
  enum Identifier: String, CustomStringConvertible {
    case gregorian, iso8601, buddhist, chinese, coptic, hebrew, indian, islamic, japanese, persian
    case ethiopicAmeteMihret = "ethiopic", ethiopicAmeteAlem = "ethioaa", republicOfChina = "roc"
    case islamicCivil = "islamic-civil", islamicTabular = "islamic-tbla", islamicUmmAlQura = "islamic-umalqura"
    var description: String { rawValue }
  }
  enum Component: _Options {
    case era, year, month, day, hour, minute, second, nanosecond, weekday, weekdayOrdinal, quarter, weekOfMonth,
      weekOfYear, yearForWeekOfYear, dayOfYear, isLeapMonth, calendar, timeZone
  }
  enum SearchDirection { case forward, backward }
  enum RepeatedTimePolicy { case first, last }
  enum MatchingPolicy {
    case nextTime, nextTimePreservingSmallerComponents, previousTimePreservingSmallerComponents, strict
  }
  typealias Unit = Component
  let identifier: Identifier
  var locale: Locale? = Locale(identifier: "")
  var timeZone: TimeZone = TimeZone.current
  var _firstWeekday: Int? = nil
  var _minimumDays: Int? = nil
  var firstWeekday: Int {
    get { _week[0] }
    set { _firstWeekday = newValue }
  }
  var minimumDaysInFirstWeek: Int {
    get { _week[1] }
    set { _minimumDays = min(max(newValue, 1), 7) }
  }
  static let current: Calendar = Locale.current.calendar
  static var autoupdatingCurrent: Calendar { current }

  func isDate(_ date: Date, inSameDayAs other: Date) -> Bool { isDate(date, equalTo: other, toGranularity: .day) }
  func isDate(_ date: Date, equalTo other: Date, toGranularity unit: Component) -> Bool {
    compare(date, to: other, toGranularity: unit) == .orderedSame
  }
  func isDateInToday(_ date: Date) -> Bool { isDate(date, inSameDayAs: .now) }
  func isDateInTomorrow(_ date: Date) -> Bool { isDate(date, inSameDayAs: _day(1, from: .now)) }
  func isDateInYesterday(_ date: Date) -> Bool { isDate(date, inSameDayAs: _day(-1, from: .now)) }
  func _day(_ count: Int, from date: Date) -> Date {
    startOfDay(for: startOfDay(for: date) + Double(count) * 86400 + 43200)
  }

  func dateIntervalOfWeekend(containing date: Date) -> DateInterval? {
    if !isDateInWeekend(date) { return nil }
    let first = _day(isDateInWeekend(_day(-1, from: date)) ? -1 : 0, from: date)
    return DateInterval(start: first, end: _day(isDateInWeekend(_day(1, from: first)) ? 2 : 1, from: first))
  }
  func nextWeekend(startingAfter date: Date, direction: SearchDirection = .forward) -> DateInterval? {
    let weekends = (1...8).compactMap { dateIntervalOfWeekend(containing: _day(direction == .forward ? $0 : -$0, from: date)) }
    return weekends.first { direction == .forward ? $0.start > date : $0.start < date }
  }
  func dateInterval(of unit: Component, start: inout Date, interval: inout Double, for date: Date) -> Bool {
    guard let found = dateInterval(of: unit, for: date) else { return false }
    (start, interval) = (found.start, found.duration)
    return true
  }

  func dateComponents(in timeZone: TimeZone, from date: Date) -> DateComponents {
    var calendar = self
    calendar.timeZone = timeZone
    var parts = calendar.dateComponents(Component.allCases, from: date)
    parts.calendar = self
    return parts
  }
  func dateComponents(_ units: Set<Component>, from start: DateComponents, to end: DateComponents) -> DateComponents {
    guard let from = (start.calendar ?? self).date(from: start), let to = (end.calendar ?? self).date(from: end)
    else { return DateComponents(calendar: self) }
    return dateComponents(units, from: from, to: to)
  }
  func date(_ date: Date, matchesComponents parts: DateComponents) -> Bool {
    Component.allCases.allSatisfy { parts.value(for: $0) == nil || parts.value(for: $0) == component($0, from: date) }
  }

  func date(
    bySettingHour hour: Int, minute: Int, second: Int, of day: Date, matchingPolicy: MatchingPolicy = .nextTime,
    repeatedTimePolicy: RepeatedTimePolicy = .first, direction: SearchDirection = .forward
  ) -> Date? {
    nextDate(
      after: startOfDay(for: day) - (direction == .forward ? 0.5 : 0),
      matching: DateComponents(hour: hour, minute: minute, second: second),
      matchingPolicy: matchingPolicy == .strict ? .strict : .nextTime, repeatedTimePolicy: repeatedTimePolicy,
      direction: direction)
  }
  func date(bySetting unit: Component, value: Int, of date: Date) -> Date? {
    var parts = DateComponents()
    parts.setValue(value, for: unit)
    return component(unit, from: date) == value
      ? date : nextDate(after: date, matching: parts, matchingPolicy: .nextTime)
  }
  func enumerateDates(
    startingAfter start: Date, matching parts: DateComponents, matchingPolicy: MatchingPolicy,
    repeatedTimePolicy: RepeatedTimePolicy = .first, direction: SearchDirection = .forward,
    using block: (Date?, Bool, inout Bool) -> Void
  ) {
    var stop = false
    for found in dates(
      byMatching: parts, startingAt: start, matchingPolicy: matchingPolicy, repeatedTimePolicy: repeatedTimePolicy,
      direction: direction)
    {
      block(found, date(found, matchesComponents: parts), &stop)
      if stop { return }
    }
  }
  func dates(
    byMatching parts: DateComponents, startingAt start: Date, in range: Range<Date>? = nil,
    matchingPolicy: MatchingPolicy = .nextTime, repeatedTimePolicy: RepeatedTimePolicy = .first,
    direction: SearchDirection = .forward
  ) -> _Dates {
    _Dates(last: start, range: range) { last, _ in
      nextDate(
        after: last, matching: parts, matchingPolicy: matchingPolicy, repeatedTimePolicy: repeatedTimePolicy,
        direction: direction)
    }
  }
  func dates(
    byAdding unit: Component, value: Int = 1, startingAt start: Date, in range: Range<Date>? = nil,
    wrappingComponents: Bool = false
  ) -> _Dates {
    _Dates(last: start, range: range) { _, count in
      date(byAdding: unit, value: value * count, to: start, wrappingComponents: wrappingComponents)
    }
  }
}
struct _Dates: Sequence, IteratorProtocol {
  var last: Date
  let range: Range<Date>?
  var count = 0
  let step: (Date, Int) -> Date?
  mutating func next() -> Date? {
    count += 1
    guard let date = step(last, count), range?.contains(date) ?? true else { return nil }
    last = date
    return date
  }
}
typealias NSCalendar = Calendar
struct DateComponents: _Record, Hashable, CustomStringConvertible {
  var calendar: Calendar?
  var timeZone: TimeZone?
  var era: Int?
  var year: Int?
  var month: Int?
  var day: Int?
  var hour: Int?
  var minute: Int?
  var second: Int?
  var nanosecond: Int?
  var weekday: Int?
  var weekdayOrdinal: Int?
  var quarter: Int?
  var weekOfMonth: Int?
  var weekOfYear: Int?
  var yearForWeekOfYear: Int?
  var dayOfYear: Int?
  var isLeapMonth: Bool?
  /// To be in no leap month is the same as not to say.
  var _counts: [Int?] { Calendar.Component.allCases.map { value(for: $0) } + [isLeapMonth == true ? 1 : 0] }
  static func == (a: DateComponents, b: DateComponents) -> Bool {
    a._counts == b._counts && a.calendar == b.calendar && a.timeZone == b.timeZone
  }
  func hash(into hasher: inout Hasher) { hasher.combine(_counts) }
  var date: Date? { calendar?.date(from: self) }
  var isValidDate: Bool { calendar.map { isValidDate(in: $0) } ?? false }
  func isValidDate(in given: Calendar) -> Bool {
    var calendar = given
    calendar.timeZone = timeZone ?? given.timeZone
    return calendar.date(from: self).map { calendar.date($0, matchesComponents: self) } ?? false
  }
}
