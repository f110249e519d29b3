struct _DateStyle: FormatStyle {}
extension Date {
  typealias FormatStyle = _DateStyle
  typealias RelativeFormatStyle = _DateStyle
}
enum _DateOption: _Options {
  case omitted, numeric, abbreviated, long, complete, shortened, standard, wide, narrow, short, condensedAbbreviated,
    spellOut, named, hide, show(length: Int)
  case defaultDigits, twoDigits, oneDigit, conversationalDefaultDigits, defaultDigitsNoAMPM, twoDigitsNoAMPM
  case defaultDigits(amPM: _DateOption), twoDigits(amPM: _DateOption), conversationalDefaultDigits(amPM: _DateOption)
  case hourMinute, hourMinuteSecond, minuteSecond, hourMinute(padHourToLength: Int), hourMinuteSecond(
    padHourToLength: Int)
  case minuteSecond(padMinuteToLength: Int), weeks, days, hours, minutes, seconds, year, month, week, day, hour, minute,
    second
}
struct Duration: _Record {
  var _seconds: Double
  typealias TimeFormatStyle = _DateStyle
  typealias UnitsFormatStyle = _DateStyle
  static let zero = Duration(_seconds: 0)
  static func seconds(_ count: Double) -> Duration { Duration(_seconds: count) }
  static func milliseconds(_ count: Double) -> Duration { Duration(_seconds: count / 1000) }
  var components: (seconds: Int, attoseconds: Int) {
    (Int(_seconds), Int(_seconds.truncatingRemainder(dividingBy: 1) * 1e18))
  }
  static func + (a: Duration, b: Duration) -> Duration { .seconds(a._seconds + b._seconds) }
  static func - (a: Duration, b: Duration) -> Duration { .seconds(a._seconds - b._seconds) }
  static func * (a: Duration, b: Double) -> Duration { .seconds(a._seconds * b) }
  static func / (a: Duration, b: Double) -> Duration { .seconds(a._seconds / b) }
  static func < (a: Duration, b: Duration) -> Bool { a._seconds < b._seconds }
}
