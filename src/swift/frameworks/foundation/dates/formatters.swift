class DateFormatter: Formatter {
  enum Style: Int { case none, short, medium, long, full }
  var _pattern: String? = nil
  var dateFormat: String! {
    get { _pattern ?? _patternOfStyles }
    set { _pattern = newValue }
  }
  var dateStyle: Style = Style.none { didSet { _pattern = nil } }
  var timeStyle: Style = Style.none { didSet { _pattern = nil } }
  var doesRelativeDateFormatting: Bool = false
  var timeZone: TimeZone! = TimeZone.current
  var _calendar: Calendar? = nil
  var calendar: Calendar! {
    get { _calendar ?? (locale ?? Locale.current).calendar }
    set { _calendar = newValue }
  }
  var defaultDate: Date? = nil
  var isLenient: Bool = false
  var _symbols: [String: [String]] = [:]
  var _am: String? = nil
  var _pm: String? = nil
  var amSymbol: String! {
    get { _am ?? _periods[0] }
    set { _am = newValue }
  }
  var pmSymbol: String! {
    get { _pm ?? _periods[1] }
    set { _pm = newValue }
  }
  func setLocalizedDateFormatFromTemplate(_ template: String) { _pattern = _patternFor(template: template) }
  func string(for value: Any?) -> String? { (value as? Date).map { string(from: $0) } }
  static func dateFormat(fromTemplate template: String, options: Int, locale: Locale?) -> String? {
    let formatter = DateFormatter()
    formatter.locale = locale
    return formatter._patternFor(template: template)
  }
  static func localizedString(from date: Date, dateStyle: Style, timeStyle: Style) -> String {
    let formatter = DateFormatter()
    (formatter.dateStyle, formatter.timeStyle) = (dateStyle, timeStyle)
    return formatter.string(from: date)
  }
}
class DateIntervalFormatter: Formatter {
  typealias Style = DateFormatter.Style
  var dateStyle: Style = Style.short
  var timeStyle: Style = Style.short
  var dateTemplate: String! = ""
  var timeZone: TimeZone! = TimeZone.current
  var calendar: Calendar! = nil
  func string(from interval: DateInterval) -> String? { string(from: interval.start, to: interval.end) }
}
class RelativeDateTimeFormatter: Formatter {
  enum DateTimeStyle { case numeric, named }
  enum UnitsStyle { case full, spellOut, short, abbreviated }
  var dateTimeStyle: DateTimeStyle = DateTimeStyle.numeric
  var unitsStyle: UnitsStyle = UnitsStyle.full
  var calendar: Calendar! = Calendar.current
  func localizedString(fromTimeInterval interval: Double) -> String {
    localizedString(for: Date.now + interval, relativeTo: Date.now)
  }
  func string(for value: Any?) -> String? { (value as? Date).map { localizedString(for: $0, relativeTo: Date.now) } }
}
class DateComponentsFormatter: Formatter {
  enum UnitsStyle { case positional, abbreviated, short, full, spellOut, brief }
  enum ZeroFormattingBehavior: _Options { case `default`, dropLeading, dropMiddle, dropTrailing, dropAll, pad }
  var allowedUnits: Calendar.Component = []
  var unitsStyle: UnitsStyle = UnitsStyle.positional
  var maximumUnitCount: Int = 0
  var zeroFormattingBehavior: ZeroFormattingBehavior = .default
  var calendar: Calendar? = Calendar.current
  var referenceDate: Date? = nil
  var allowsFractionalUnits: Bool = false
  var collapsesLargestUnit: Bool = false
  var includesApproximationPhrase: Bool = false
  var includesTimeRemainingPhrase: Bool = false
  func string(for value: Any?) -> String? { (value as? DateComponents).flatMap { string(from: $0) } }
  static func localizedString(from parts: DateComponents, unitsStyle: UnitsStyle) -> String? {
    let formatter = DateComponentsFormatter()
    formatter.unitsStyle = unitsStyle
    return formatter.string(from: parts)
  }
}
