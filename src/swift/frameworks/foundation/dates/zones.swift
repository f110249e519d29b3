struct TimeZone: CustomStringConvertible {
  enum NameStyle { case standard, shortStandard, daylightSaving, shortDaylightSaving, generic, shortGeneric }
  let identifier: String
  let _offset: Int?
  init(_name: String, _offset: Int?) {
    identifier = _name
    self._offset = _offset
  }
  static let current: TimeZone = TimeZone._ofRender
  static var autoupdatingCurrent: TimeZone { current }
  static var gmt: TimeZone { TimeZone(_name: "GMT", _offset: 0) }
  var description: String { identifier }
  var nextDaylightSavingTimeTransition: Date? { self.nextDaylightSavingTimeTransition(after: Date.now) }
  func isDaylightSavingTime(for date: Date = Date.now) -> Bool { daylightSavingTimeOffset(for: date) != 0 }
  func localizedName(for style: NameStyle, locale: Locale?) -> String? {
    let width = style == .shortStandard || style == .shortDaylightSaving || style == .shortGeneric ? "short" : "long"
    return _name(
      style: style == .generic || style == .shortGeneric ? width + "Generic" : width,
      isSummer: style == .daylightSaving || style == .shortDaylightSaving, locale: locale)
  }
}
