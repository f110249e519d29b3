// `Locale` and `TimeZone`, whose current ones are the render's.

struct Locale {
  let identifier: String
  static var autoupdatingCurrent: Locale { current }
  static var preferredLanguages: [String] { [current.identifier.replacing("_", with: "-")] }
  struct Code: ExpressibleByStringLiteral, CustomStringConvertible {
    let identifier: String
    init(_ identifier: String) { self.identifier = identifier }
    init(stringLiteral: String) { identifier = stringLiteral }
    var description: String { identifier }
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
  enum MeasurementSystem { case metric, us, uk }
  enum HourCycle { case zeroToEleven, oneToTwelve, zeroToTwentyThree, oneToTwentyFour }
  var language: Language {
    Language(languageCode: languageCode.map { Code($0) }, script: scriptCode.map { Code($0) }, region: region)
  }
  var region: Code? { regionCode.map { Code($0) } }
  var measurementSystem: MeasurementSystem { _region == "US" ? .us : _region == "GB" ? .uk : .metric }
  var usesMetricSystem: Bool { measurementSystem != .us }
  var hourCycle: HourCycle { _is24Hour ? .zeroToTwentyThree : .oneToTwelve }
  var calendar: Calendar {
    var calendar = Calendar.current
    calendar.locale = self
    return calendar
  }
}
typealias NSLocale = Locale
struct TimeZone {
  let identifier: String
  var _offset: Int? = nil
  init(_name: String) { identifier = _name }
  init?(identifier: String) {
    if !TimeZone._exists(identifier) { return nil }
    self.identifier = identifier
  }
  init?(abbreviation: String) { self.init(identifier: abbreviation) }
  init?(secondsFromGMT: Int) {
    identifier = "GMT"
    _offset = secondsFromGMT
  }
  static var autoupdatingCurrent: TimeZone { current }
  static var gmt: TimeZone { TimeZone(_name: "GMT") }
}
