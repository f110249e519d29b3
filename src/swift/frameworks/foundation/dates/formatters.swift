class DateFormatter: Formatter {
  enum Style { case none, short, medium, long, full }
  var dateFormat = ""
  var dateStyle = Style.none
  var timeStyle = Style.none
  var doesRelativeDateFormatting = false
  var timeZone: TimeZone! = nil
  var calendar: Calendar! = nil
  var amSymbol: String! = nil
  var pmSymbol: String! = nil
  var isLenient = false
  func setLocalizedDateFormatFromTemplate(_ template: String) {
    dateFormat = DateFormatter.dateFormat(fromTemplate: template, options: 0, locale: locale)!
  }
  func string(for date: Date?) -> String? { date.map { string(from: $0) } }
  static func localizedString(from date: Date, dateStyle: Style, timeStyle: Style) -> String {
    DateFormatter(dateStyle: dateStyle, timeStyle: timeStyle).string(from: date)
  }
}
class ISO8601DateFormatter {
  var formatOptions: [Any] = []
  var timeZone: TimeZone! = .gmt
  func string(from date: Date) -> String {
    let isDay = formatOptions.count == 1 && formatOptions.contains(.withFullDate)
    let seconds = formatOptions.contains(.withFractionalSeconds) ? "ss.SSS" : "ss"
    let format = isDay ? "yyyy-MM-dd" : "yyyy-MM-dd'T'HH:mm:\(seconds)XXXXX"
    return DateFormatter(locale: Locale(identifier: "en_US"), dateFormat: format, timeZone: timeZone).string(from: date)
  }
}
class RelativeDateTimeFormatter: Formatter {
  enum DateTimeStyle { case numeric, named }
  enum UnitsStyle { case full, spellOut, short, abbreviated }
  var dateTimeStyle = DateTimeStyle.numeric
  var unitsStyle = UnitsStyle.full
  var calendar: Calendar! = nil
  func localizedString(for date: Date, relativeTo other: Date) -> String {
    localizedString(fromTimeInterval: date.timeIntervalSince(other))
  }
  func string(for date: Date) -> String? { localizedString(for: date, relativeTo: .now) }
}
class DateComponentsFormatter: Formatter {
  enum UnitsStyle { case positional, abbreviated, short, full, spellOut, brief }
  enum ZeroFormattingBehavior: _Options { case `default`, dropLeading, dropMiddle, dropTrailing, dropAll, pad }
  var allowedUnits: Calendar.Component = []
  var unitsStyle = UnitsStyle.positional
  var maximumUnitCount = 0
  var zeroFormattingBehavior: ZeroFormattingBehavior = .default
  var calendar: Calendar? = nil
  var allowsFractionalUnits = false
  var collapsesLargestUnit = false
  func string(from start: Date, to end: Date) -> String? { string(from: end.timeIntervalSince(start)) }
}
