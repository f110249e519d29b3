// `Locale`, whose current one is the render's.

struct Locale: CustomStringConvertible {
  let identifier: String
  /// Only the wearer's own locale has the wearer's settings.
  var _isCurrent = false
  var _updates = false
  static let current: Locale = Locale(identifier: Locale._ofRender, _isCurrent: true)
  static let autoupdatingCurrent: Locale = Locale(identifier: Locale._ofRender, _isCurrent: true, _updates: true)
  static var preferredLanguages: [String] { [current.identifier.replacing("_", with: "-")] }
  static func == (a: Locale, b: Locale) -> Bool { a.identifier == b.identifier && a._updates == b._updates }
  var description: String { "\(identifier) (\(_isCurrent ? "current" : "fixed \(identifier)"))" }
  struct Code: ExpressibleByStringLiteral, CustomStringConvertible {
    let identifier: String
    init(_ identifier: String) { self.identifier = identifier }
    init(stringLiteral: String) { identifier = stringLiteral }
    var description: String { identifier }
    static var arabic: Code { Code("ar") }
    static var chinese: Code { Code("zh") }
    static var english: Code { Code("en") }
    static var french: Code { Code("fr") }
    static var german: Code { Code("de") }
    static var japanese: Code { Code("ja") }
    static var korean: Code { Code("ko") }
    static var russian: Code { Code("ru") }
    static var spanish: Code { Code("es") }
    static var unitedStates: Code { Code("US") }
    static var unitedKingdom: Code { Code("GB") }
  }
  typealias LanguageCode = Code
  typealias Region = Code
  typealias Currency = Code
  typealias Script = Code
  struct Language {
    let languageCode: Code?
    let script: Code?
    let region: Code?
  }
  enum MeasurementSystem: CustomStringConvertible {
    case metric, us, uk
    var identifier: String { self == .us ? "ussystem" : self == .uk ? "uksystem" : "metric" }
    var description: String { identifier }
  }
  enum HourCycle: String {
    case zeroToEleven = "h11", oneToTwelve = "h12", zeroToTwentyThree = "h23", oneToTwentyFour = "h24"
  }
  enum Weekday: String {
    case sunday = "sun", monday = "mon", tuesday = "tue", wednesday = "wed", thursday = "thu", friday = "fri",
      saturday = "sat"
  }
  var language: Language {
    Language(languageCode: languageCode.map { Code($0) }, script: _script.map { Code($0) }, region: region)
  }
  var region: Code? { regionCode.map { Code($0) } }
  var measurementSystem: MeasurementSystem {
    ["US", "LR"].contains(_region) ? .us : ["GB", "MM"].contains(_region) ? .uk : .metric
  }
  var usesMetricSystem: Bool { measurementSystem != .us }
  var hourCycle: HourCycle { HourCycle(rawValue: _hourCycle)! }
  var calendar: Calendar { Calendar(identifier: _calendar, locale: self) }
  var firstDayOfWeek: Weekday {
    let days: [Weekday] = [.sunday, .monday, .tuesday, .wednesday, .thursday, .friday, .saturday]
    return days[calendar.firstWeekday - 1]
  }
}
typealias NSLocale = Locale
