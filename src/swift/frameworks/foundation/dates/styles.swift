// The styles are declared apart from `Date`, so that only those that an app uses are parsed.

extension Date {
  typealias FormatStyle = _DateStyle
  typealias ISO8601FormatStyle = _ISO8601Style
  typealias VerbatimFormatStyle = _VerbatimStyle
  typealias RelativeFormatStyle = _RelativeStyle
  typealias IntervalFormatStyle = _IntervalStyle
  typealias ComponentsFormatStyle = _ComponentsStyle
  typealias FormatString = _DateFormatString
  typealias ParseStrategy = _DateStrategy
  init(_ text: String, strategy: _DateReader) throws { self = try strategy.parse(text) }
  func formatted() -> String { _DateStyle().format(self) }
  func formatted(_ style: _AnyFormatStyle) -> String { style.format(self) }
  func formatted(date: _DateStyle.DateStyle, time: _DateStyle.TimeStyle) -> String {
    _DateStyle(date: date, time: time).format(self)
  }
  func ISO8601Format(_ style: _ISO8601Style = _ISO8601Style()) -> String { style.format(self) }
}
extension Range where Bound == Date {
  func formatted() -> String { _IntervalStyle().format(self) }
  func formatted(_ style: FormatStyle) -> String { style.format(self) }
  func formatted(date: _DateStyle.DateStyle, time: _DateStyle.TimeStyle) -> String {
    _IntervalStyle(date: date, time: time).format(self)
  }
}
typealias _AnyFormatStyle = FormatStyle
extension FormatStyle {
  static var dateTime: _DateStyle { _DateStyle() }
  static var iso8601: _ISO8601Style { _ISO8601Style() }
  static var interval: _IntervalStyle { _IntervalStyle() }
  static func verbatim(_ format: _DateFormatString, locale: Locale? = nil, timeZone: TimeZone, calendar: Calendar)
    -> _VerbatimStyle
  { _VerbatimStyle(format: format, locale: locale, timeZone: timeZone, calendar: calendar) }
  static func relative(presentation: _RelativeStyle.Presentation, unitsStyle: _RelativeStyle.UnitsStyle = .wide)
    -> _RelativeStyle
  { _RelativeStyle(presentation: presentation, unitsStyle: unitsStyle) }
  static func components(style: _ComponentsStyle.Style, fields: Set<_ComponentsStyle.Field>? = nil) -> _ComponentsStyle {
    _ComponentsStyle(style: style, fields: fields)
  }
}
func _changed<T>(_ value: T, _ change: (inout T) -> Void) -> T {
  var copy = value
  change(&copy)
  return copy
}
enum FormatStyleCapitalizationContext { case unknown, standalone, listItem, beginningOfSentence, middleOfSentence }
struct _DateStyle: FormatStyle, _Record {
  typealias Symbol = _DateSymbol
  enum DateStyle: String {
    case omitted = "", numeric = "y M d", abbreviated = "y MMM d", long = "y MMMM d", complete = "y MMMM d EEEE"
  }
  enum TimeStyle: String { case omitted = "", shortened = "j mm", standard = "j mm ss", complete = "j mm ss z" }
  var _skeleton: String
  var locale: Locale
  var calendar: Calendar
  var timeZone: TimeZone
  var capitalizationContext: FormatStyleCapitalizationContext
  init(
    date: DateStyle? = nil, time: TimeStyle? = nil, locale: Locale = Locale.current,
    calendar: Calendar = Calendar.current, timeZone: TimeZone = TimeZone.current,
    capitalizationContext: FormatStyleCapitalizationContext = .unknown
  ) {
    _skeleton = (date?.rawValue ?? "") + (time?.rawValue ?? "")
    (self.locale, self.calendar, self.timeZone) = (locale, calendar, timeZone)
    self.capitalizationContext = capitalizationContext
  }
  func era(_ format: Symbol.Era = .abbreviated) -> Self { _with(format.rawValue, for: "G") }
  func year(_ format: Symbol.Year = .defaultDigits) -> Self { _with(format.rawValue, for: "y") }
  func quarter(_ format: Symbol.Quarter = .abbreviated) -> Self { _with(format.rawValue, for: "Q") }
  func month(_ format: Symbol.Month = .abbreviated) -> Self { _with(format.rawValue, for: "M") }
  func week(_ format: Symbol.Week = .defaultDigits) -> Self { _with(format.rawValue, for: "w") }
  func day(_ format: Symbol.Day = .defaultDigits) -> Self { _with(format.rawValue, for: "d") }
  func dayOfYear(_ format: Symbol.DayOfYear = .defaultDigits) -> Self { _with(format.rawValue, for: "D") }
  func weekday(_ format: Symbol.Weekday = .abbreviated) -> Self { _with(format.rawValue, for: "E") }
  func hour(_ format: Symbol.Hour = .defaultDigits(amPM: .abbreviated)) -> Self { _with(format.rawValue, for: "j") }
  func minute(_ format: Symbol.Minute = .defaultDigits) -> Self { _with(format.rawValue, for: "m") }
  func second(_ format: Symbol.Second = .defaultDigits) -> Self { _with(format.rawValue, for: "s") }
  func secondFraction(_ format: Symbol.SecondFraction) -> Self { _with(format.rawValue, for: "S") }
  func timeZone(_ format: Symbol.Zone = .specificName(.short)) -> Self { _with(format.rawValue, for: "z") }
}
struct _IntervalStyle: FormatStyle, _Record {
  typealias Symbol = _DateSymbol
  typealias DateStyle = _DateStyle.DateStyle
  typealias TimeStyle = _DateStyle.TimeStyle
  var _skeleton: String
  var locale: Locale
  var calendar: Calendar
  var timeZone: TimeZone
  init(
    date: DateStyle? = nil, time: TimeStyle? = nil, locale: Locale = Locale.current,
    calendar: Calendar = Calendar.current, timeZone: TimeZone = TimeZone.current
  ) {
    _skeleton = (date?.rawValue ?? "") + (time?.rawValue ?? "")
    (self.locale, self.calendar, self.timeZone) = (locale, calendar, timeZone)
  }
  func year() -> Self { _with("y", for: "y") }
  func month(_ format: Symbol.Month = .abbreviated) -> Self { _with(format.rawValue, for: "M") }
  func day() -> Self { _with("d", for: "d") }
  func weekday(_ format: Symbol.Weekday = .abbreviated) -> Self { _with(format.rawValue, for: "E") }
  func hour(_ format: Symbol.Hour = .defaultDigits(amPM: .abbreviated)) -> Self { _with(format.rawValue, for: "j") }
  func minute() -> Self { _with("m", for: "m") }
  func second() -> Self { _with("s", for: "s") }
  func timeZone(_ format: Symbol.Zone = .genericName(.short)) -> Self { _with(format.rawValue, for: "z") }
}
struct _VerbatimStyle: FormatStyle, _Record {
  let _pattern: String
  var locale: Locale?
  var timeZone: TimeZone
  var calendar: Calendar
  init(format: _DateFormatString, locale: Locale? = nil, timeZone: TimeZone, calendar: Calendar) {
    _pattern = format._pattern
    (self.locale, self.timeZone, self.calendar) = (locale, timeZone, calendar)
  }
}
struct _RelativeStyle: FormatStyle, _Record {
  typealias Field = _ComponentsStyle.Field
  enum Presentation { case numeric, named }
  enum UnitsStyle { case wide, spellOut, abbreviated, narrow }
  var allowedFields: Set<Field> = [.year, .month, .week, .day, .hour, .minute, .second]
  var presentation: Presentation = Presentation.numeric
  var unitsStyle: UnitsStyle = UnitsStyle.wide
  var locale: Locale = Locale.current
  var calendar: Calendar = Calendar.current
  var capitalizationContext: FormatStyleCapitalizationContext = FormatStyleCapitalizationContext.unknown
}
struct _ComponentsStyle: FormatStyle, _Record {
  enum Field { case year, month, week, day, hour, minute, second }
  enum Style { case wide, abbreviated, condensedAbbreviated, narrow, spellOut }
  var style: Style
  var locale: Locale = Locale.current
  var calendar: Calendar = Calendar.current
  var fields: Set<Field>? = nil
  func calendar(_ calendar: Calendar) -> Self { _changed(self) { $0.calendar = calendar } }
}
protocol _DateReader {}
extension _DateReader {
  static var iso8601: _ISO8601Style { _ISO8601Style() }
  var parseStrategy: Self { self }
  func parse(_ text: String) throws -> Date {
    guard let date = _read(text) else { throw NSError(domain: "NSCocoaErrorDomain", code: 2048, userInfo: nil) }
    return date
  }
}
struct _DateStrategy: _Record, _DateReader {
  let _pattern: String
  var locale: Locale?
  var timeZone: TimeZone
  var calendar: Calendar
  var isLenient: Bool
  init(
    format: _DateFormatString, locale: Locale? = nil, timeZone: TimeZone,
    calendar: Calendar = Calendar(identifier: .gregorian), isLenient: Bool = true
  ) {
    _pattern = format._pattern
    (self.locale, self.timeZone, self.calendar, self.isLenient) = (locale, timeZone, calendar, isLenient)
  }
}
