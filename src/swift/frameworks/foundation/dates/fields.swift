// The fields of `Date.FormatStyle`, each as its letters in a Unicode date pattern.

enum _DateSymbol {
  enum Era: String { case abbreviated = "G", wide = "GGGG", narrow = "GGGGG", omitted = "" }
  enum Quarter: String {
    case oneDigit = "Q", twoDigits = "QQ", abbreviated = "QQQ", wide = "QQQQ", narrow = "QQQQQ", omitted = ""
  }
  enum Month: String {
    case defaultDigits = "M", twoDigits = "MM", abbreviated = "MMM", wide = "MMMM", narrow = "MMMMM", omitted = ""
  }
  enum StandaloneMonth: String {
    case defaultDigits = "L", twoDigits = "LL", abbreviated = "LLL", wide = "LLLL", narrow = "LLLLL"
  }
  enum Week: String { case defaultDigits = "w", twoDigits = "ww", weekOfMonth = "W", omitted = "" }
  enum Day: String { case defaultDigits = "d", twoDigits = "dd", ordinalOfDayInMonth = "F", omitted = "" }
  enum DayOfYear: String { case defaultDigits = "D", twoDigits = "DD", threeDigits = "DDD", omitted = "" }
  enum Weekday: String {
    case abbreviated = "EEE", wide = "EEEE", narrow = "EEEEE", short = "EEEEEE", oneDigit = "e", twoDigits = "ee",
      omitted = ""
  }
  enum StandaloneWeekday: String {
    case oneDigit = "c", abbreviated = "ccc", wide = "cccc", narrow = "ccccc", short = "cccccc"
  }
  enum Minute: String { case defaultDigits = "m", twoDigits = "mm", omitted = "" }
  enum Second: String { case defaultDigits = "s", twoDigits = "ss", omitted = "" }
  struct Year {
    let rawValue: String
    static let defaultDigits = Year(rawValue: "y")
    static let twoDigits = Year(rawValue: "yy")
    static let omitted = Year(rawValue: "")
    static func padded(_ length: Int) -> Year { Year(rawValue: _letters("y", length)) }
    static func extended(minimumLength: Int = 1) -> Year { Year(rawValue: _letters("u", minimumLength)) }
  }
  struct Hour {
    enum AMPMStyle: Int { case omitted, abbreviated = 1, wide = 3, narrow = 5 }
    let rawValue: String
    static let omitted = Hour(rawValue: "")
    static let defaultDigitsNoAMPM = Hour(rawValue: "J")
    static let twoDigitsNoAMPM = Hour(rawValue: "JJ")
    static func _of(_ letter: String, _ amPM: AMPMStyle, padding: Int) -> Hour {
      Hour(rawValue: amPM == .omitted ? _letters("J", 1 + padding) : _letters(letter, amPM.rawValue + padding))
    }
    static func defaultDigits(amPM: AMPMStyle) -> Hour { _of("j", amPM, padding: 0) }
    static func twoDigits(amPM: AMPMStyle) -> Hour { _of("j", amPM, padding: 1) }
    static func conversationalDefaultDigits(amPM: AMPMStyle) -> Hour { _of("C", amPM, padding: 0) }
    static func conversationalTwoDigits(amPM: AMPMStyle) -> Hour { _of("C", amPM, padding: 1) }
  }
  struct VerbatimHour {
    enum Clock { case twelveHour, twentyFourHour }
    enum HourCycle { case zeroBased, oneBased }
    let rawValue: String
    static func defaultDigits(clock: Clock, hourCycle: HourCycle) -> VerbatimHour {
      let letters = clock == .twelveHour ? ["K", "h"] : ["H", "k"]
      return VerbatimHour(rawValue: letters[hourCycle == .zeroBased ? 0 : 1])
    }
    static func twoDigits(clock: Clock, hourCycle: HourCycle) -> VerbatimHour {
      VerbatimHour(rawValue: _letters(defaultDigits(clock: clock, hourCycle: hourCycle).rawValue, 2))
    }
  }
  struct DayPeriod {
    enum Width: Int { case abbreviated = 1, wide = 4, narrow = 5 }
    let rawValue: String
    static func standard(_ width: Width) -> DayPeriod { DayPeriod(rawValue: _letters("a", width.rawValue)) }
    static func with12s(_ width: Width) -> DayPeriod { DayPeriod(rawValue: _letters("b", width.rawValue)) }
    static func conversational(_ width: Width) -> DayPeriod { DayPeriod(rawValue: _letters("B", width.rawValue)) }
  }
  struct SecondFraction {
    let rawValue: String
    static let omitted = SecondFraction(rawValue: "")
    static func fractional(_ length: Int) -> SecondFraction { SecondFraction(rawValue: _letters("S", min(length, 9))) }
    static func milliseconds(_ length: Int) -> SecondFraction { SecondFraction(rawValue: _letters("A", min(length, 9))) }
  }
  typealias TimeZone = Zone
  struct Zone {
    enum Width { case short, long }
    let rawValue: String
    static let omitted = Zone(rawValue: "")
    static let exemplarLocation = Zone(rawValue: "VVV")
    static let genericLocation = Zone(rawValue: "VVVV")
    static func specificName(_ width: Width) -> Zone { Zone(rawValue: width == .short ? "z" : "zzzz") }
    static func genericName(_ width: Width) -> Zone { Zone(rawValue: width == .short ? "v" : "vvvv") }
    static func iso8601(_ width: Width) -> Zone { Zone(rawValue: width == .short ? "Z" : "ZZZZZ") }
    static func localizedGMT(_ width: Width) -> Zone { Zone(rawValue: width == .short ? "O" : "ZZZZ") }
    static func identifier(_ width: Width) -> Zone { Zone(rawValue: width == .short ? "V" : "VV") }
  }
}
func _letters(_ letter: String, _ count: Int) -> String { String(repeating: letter, count: min(max(count, 1), 10)) }
struct _DateFormatString: ExpressibleByStringInterpolation {
  let _pattern: String
  init(stringLiteral text: String) { _pattern = StringInterpolation._quoted(text) }
  init(stringInterpolation: StringInterpolation) { _pattern = stringInterpolation._pattern }
  struct StringInterpolation: StringInterpolationProtocol {
    var _pattern: String = ""
    init(literalCapacity: Int, interpolationCount: Int) {}
    static func _quoted(_ text: String) -> String { text.isEmpty ? "" : "'\(text.replacing("'", with: "''"))'" }
    mutating func appendLiteral(_ text: String) { _pattern += Self._quoted(text) }
    mutating func appendInterpolation(era: _DateSymbol.Era) { _pattern += era.rawValue }
    mutating func appendInterpolation(year: _DateSymbol.Year) { _pattern += year.rawValue }
    mutating func appendInterpolation(quarter: _DateSymbol.Quarter) { _pattern += quarter.rawValue }
    mutating func appendInterpolation(month: _DateSymbol.Month) { _pattern += month.rawValue }
    mutating func appendInterpolation(standaloneMonth month: _DateSymbol.StandaloneMonth) { _pattern += month.rawValue }
    mutating func appendInterpolation(week: _DateSymbol.Week) { _pattern += week.rawValue }
    mutating func appendInterpolation(day: _DateSymbol.Day) { _pattern += day.rawValue }
    mutating func appendInterpolation(dayOfYear: _DateSymbol.DayOfYear) { _pattern += dayOfYear.rawValue }
    mutating func appendInterpolation(weekday: _DateSymbol.Weekday) { _pattern += weekday.rawValue }
    mutating func appendInterpolation(standaloneWeekday day: _DateSymbol.StandaloneWeekday) { _pattern += day.rawValue }
    mutating func appendInterpolation(dayPeriod: _DateSymbol.DayPeriod) { _pattern += dayPeriod.rawValue }
    mutating func appendInterpolation(hour: _DateSymbol.VerbatimHour) { _pattern += hour.rawValue }
    mutating func appendInterpolation(minute: _DateSymbol.Minute) { _pattern += minute.rawValue }
    mutating func appendInterpolation(second: _DateSymbol.Second) { _pattern += second.rawValue }
    mutating func appendInterpolation(secondFraction part: _DateSymbol.SecondFraction) { _pattern += part.rawValue }
    mutating func appendInterpolation(timeZone: _DateSymbol.Zone) { _pattern += timeZone.rawValue }
  }
}
