class ISO8601DateFormatter: Formatter {
  struct Options: OptionSet {
    let rawValue: Int
    static let withYear = Options(rawValue: 1)
    static let withMonth = Options(rawValue: 2)
    static let withWeekOfYear = Options(rawValue: 4)
    static let withDay = Options(rawValue: 16)
    static let withTime = Options(rawValue: 32)
    static let withTimeZone = Options(rawValue: 64)
    static let withSpaceBetweenDateAndTime = Options(rawValue: 128)
    static let withDashSeparatorInDate = Options(rawValue: 256)
    static let withColonSeparatorInTime = Options(rawValue: 512)
    static let withColonSeparatorInTimeZone = Options(rawValue: 1024)
    static let withFractionalSeconds = Options(rawValue: 2048)
    static let withFullDate = Options(rawValue: 275)
    static let withFullTime = Options(rawValue: 1632)
    static let withInternetDateTime = Options(rawValue: 1907)
  }
  var formatOptions: Options = Options.withInternetDateTime
  var timeZone: TimeZone! = TimeZone.gmt
  var _style: _ISO8601Style {
    var style = _ISO8601Style(
      dateSeparator: formatOptions.contains(.withDashSeparatorInDate) ? .dash : .omitted,
      dateTimeSeparator: formatOptions.contains(.withSpaceBetweenDateAndTime) ? .space : .standard,
      timeSeparator: formatOptions.contains(.withColonSeparatorInTime) ? .colon : .omitted,
      timeZoneSeparator: formatOptions.contains(.withColonSeparatorInTimeZone) ? .colon : .omitted,
      includingFractionalSeconds: formatOptions.contains(.withFractionalSeconds), timeZone: timeZone ?? TimeZone.gmt)
    (style._fields, style._isFormatter) = (formatOptions.rawValue & 127, true)
    return style
  }
  func string(from date: Date) -> String { _style.format(date) }
  func string(for value: Any?) -> String? { (value as? Date).map { string(from: $0) } }
  func date(from text: String) -> Date? { _style._read(text) }
  static func string(from date: Date, timeZone: TimeZone, formatOptions: Options = []) -> String {
    let formatter = ISO8601DateFormatter()
    (formatter.timeZone, formatter.formatOptions) = (timeZone, formatOptions)
    return formatter.string(from: date)
  }
}
struct _ISO8601Style: FormatStyle, _Record, _DateReader {
  enum DateSeparator: String { case dash = "-", omitted = "" }
  enum DateTimeSeparator: String { case space = " ", standard = "'T'" }
  enum TimeSeparator: String { case colon = ":", omitted = "" }
  typealias TimeZoneSeparator = TimeSeparator
  var dateSeparator: DateSeparator = DateSeparator.dash
  var dateTimeSeparator: DateTimeSeparator = DateTimeSeparator.standard
  var timeSeparator: TimeSeparator = TimeSeparator.colon
  var timeZoneSeparator: TimeSeparator = TimeSeparator.omitted
  var includingFractionalSeconds: Bool = false
  var timeZone: TimeZone = TimeZone.gmt
  /// As the formatter's options number them.
  var _fields: Int = 0
  var _isFormatter: Bool = false
  func _with(_ field: Int) -> Self { _changed(self) { $0._fields |= field } }
  func year() -> Self { _with(1) }
  func month() -> Self { _with(2) }
  func weekOfYear() -> Self { _with(4) }
  func day() -> Self { _with(16) }
  func time(includingFractionalSeconds has: Bool) -> Self { _changed(_with(32)) { $0.includingFractionalSeconds = has } }
  func timeZone(separator: TimeSeparator) -> Self { _with(64).timeZoneSeparator(separator) }
  func dateSeparator(_ separator: DateSeparator) -> Self { _changed(self) { $0.dateSeparator = separator } }
  func dateTimeSeparator(_ separator: DateTimeSeparator) -> Self { _changed(self) { $0.dateTimeSeparator = separator } }
  func timeSeparator(_ separator: TimeSeparator) -> Self { _changed(self) { $0.timeSeparator = separator } }
  func timeZoneSeparator(_ separator: TimeSeparator) -> Self { _changed(self) { $0.timeZoneSeparator = separator } }
  func locale(_: Locale) -> Self { self }
}
