struct Calendar: _Record {
  enum Identifier {
    case gregorian, iso8601, buddhist, chinese, coptic, hebrew, indian, islamic, islamicCivil, islamicTabular,
      islamicUmmAlQura, japanese, persian, republicOfChina
  }
  enum Component: _Options {
    case era, year, month, day, hour, minute, second, nanosecond, weekday, weekdayOrdinal, quarter, weekOfMonth,
      weekOfYear, yearForWeekOfYear, dayOfYear, calendar, timeZone
  }
  enum SearchDirection { case forward, backward }
  typealias Unit = Component
  let identifier: Identifier
  var locale: Locale? = nil
  var timeZone = TimeZone.current
  var _firstWeekday: Int? = nil
  var _minimumDays: Int? = nil
  var firstWeekday: Int {
    get { _week[0] }
    set { _firstWeekday = newValue }
  }
  var minimumDaysInFirstWeek: Int {
    get { _week[1] }
    set { _minimumDays = newValue }
  }
  static var current: Calendar { Calendar(identifier: .gregorian, locale: .current) }
  static var autoupdatingCurrent: Calendar { current }
  func isDate(_ date: Date, inSameDayAs other: Date) -> Bool { isDate(date, equalTo: other, toGranularity: .day) }
  func isDate(_ date: Date, equalTo other: Date, toGranularity unit: Component) -> Bool {
    compare(date, to: other, toGranularity: unit) == .orderedSame
  }
  func isDateInToday(_ date: Date) -> Bool { isDate(date, inSameDayAs: .now) }
  func isDateInTomorrow(_ date: Date) -> Bool { isDateInToday(self.date(byAdding: .day, value: -1, to: date)!) }
  func isDateInYesterday(_ date: Date) -> Bool { isDateInToday(self.date(byAdding: .day, value: 1, to: date)!) }
  func isDateInWeekend(_ date: Date) -> Bool { [1, 7].contains(component(.weekday, from: date)) }
  func component(_ unit: Component, from date: Date) -> Int { dateComponents([unit], from: date).value(for: unit)! }
  func dateComponents(in timeZone: TimeZone, from date: Date) -> DateComponents {
    var calendar = self
    calendar.timeZone = timeZone
    return calendar.dateComponents(Component.allCases, from: date)
  }
  func dateComponents(_ units: Set<Component>, from start: DateComponents, to end: DateComponents) -> DateComponents {
    dateComponents(units, from: date(from: start)!, to: date(from: end)!)
  }
  func date(
    bySettingHour hour: Int, minute: Int, second: Int, of day: Date, matchingPolicy: Any? = nil,
    repeatedTimePolicy: Any? = nil, direction: Any? = nil
  ) -> Date? {
    var parts = dateComponents([.year, .month, .day], from: day)
    (parts.hour, parts.minute, parts.second) = (hour, minute, second)
    return date(from: parts)
  }
  func date(bySetting unit: Component, value: Int, of date: Date) -> Date? {
    var parts = DateComponents()
    parts.setValue(value, for: unit)
    return component(unit, from: date) == value
      ? date : nextDate(after: date, matching: parts, matchingPolicy: .nextTime)
  }
}
typealias NSCalendar = Calendar
struct DateComponents: _Record {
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
  var date: Date? { calendar?.date(from: self) }
}
