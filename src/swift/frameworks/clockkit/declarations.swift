protocol CLKComplicationDataSource {}
enum CLKComplicationFamily: Int {
  case modularSmall, modularLarge, utilitarianSmall, utilitarianLarge, circularSmall, utilitarianSmallFlat = 6,
    extraLarge, graphicCorner, graphicBezel, graphicCircular, graphicRectangular, graphicExtraLarge
}
enum ComplicationRenderingMode { case fullColor, tinted }
enum CLKComplicationPrivacyBehavior { case showOnLockScreen, hideOnLockScreen }
enum CLKComplicationRingStyle { case closed, open }
enum CLKComplicationColumnAlignment {
  case leading, trailing
  static let left = Self.leading, right = Self.trailing
}
let CLKDefaultComplicationIdentifier = "com.apple.ClockKit.default"
class CLKComplication {
  var family: CLKComplicationFamily
  var identifier: String
  var userInfo: [Any: Any]?
  var userActivity: Any?
}
class CLKComplicationDescriptor {
  var identifier: String
  var displayName: String
  var supportedFamilies: [CLKComplicationFamily]
  var userInfo: [Any: Any]?
  var userActivity: Any?
}
class CLKComplicationTimelineEntry {
  var date: Date?
  var complicationTemplate: CLKComplicationTemplate?
  var timelineAnimationGroup: String?
}
class CLKComplicationServer {
  static func sharedInstance() -> CLKComplicationServer { CLKComplicationServer() }
  let activeComplications: [CLKComplication]? = []
}

class CLKTextProvider: _AnyOrder {
  var tintColor: UIColor?
  var accessibilityLabel: String?
  static func localizableTextProvider(withStringsFileTextKey key: String, shortTextKey: String? = nil)
    -> CLKTextProvider
  {
    CLKSimpleTextProvider(text: _translated(key), shortText: shortTextKey.map { _translated($0) })
  }
  static func localizableTextProvider(withStringsFileFormatKey key: String, textProviders: [CLKTextProvider])
    -> CLKTextProvider
  {
    _CLKFormatTextProvider(pattern: _translated(key), args: textProviders)
  }
  static func _translated(_ key: String) -> String { NSLocalizedString(key, tableName: "ckcomplication", comment: "") }
  convenience init(format: String, _ args: Any...) { self = _CLKFormatTextProvider(pattern: format, args: args) }
}
class _CLKFormatTextProvider: CLKTextProvider {
  var pattern: String
  var args: [Any]
}
class CLKSimpleTextProvider: CLKTextProvider {
  var text: String = ""
  var shortText: String?
}
class CLKDateTextProvider: CLKTextProvider {
  var date: Date = Date()
  var units: Calendar.Component = []
  var timeZone: TimeZone?
  var uppercase: Bool = false
  var calendarUnits: Calendar.Component {
    get { units }
    set { units = newValue }
  }
}
class CLKTimeTextProvider: CLKTextProvider {
  var date: Date = Date()
  var timeZone: TimeZone?
}
class CLKTimeIntervalTextProvider: CLKTextProvider {
  var start: Date = Date()
  var end: Date = Date()
  var timeZone: TimeZone?
  var startDate: Date {
    get { start }
    set { start = newValue }
  }
  var endDate: Date {
    get { end }
    set { end = newValue }
  }
}
enum CLKRelativeDateStyle: Int { case natural, offset, timer, naturalAbbreviated, offsetShort, naturalFull }
class CLKRelativeDateTextProvider: CLKTextProvider {
  var date: Date = Date()
  var relativeTo: Date?
  var style: CLKRelativeDateStyle = .natural
  var units: Calendar.Component = []
  var relativeToDate: Date? {
    get { relativeTo }
    set { relativeTo = newValue }
  }
  var relativeDateStyle: CLKRelativeDateStyle {
    get { style }
    set { style = newValue }
  }
  var calendarUnits: Calendar.Component {
    get { units }
    set { units = newValue }
  }
}
extension Text { init(_ provider: CLKTextProvider) { self = Text(_provider: provider) } }

class CLKImageProvider: _AnyOrder {
  var onePieceImage: UIImage?
  var twoPieceImageBackground: UIImage?
  var twoPieceImageForeground: UIImage?
  var tintColor: UIColor?
  var accessibilityLabel: String?
}
class CLKFullColorImageProvider: _AnyOrder {
  var fullColorImage: UIImage?
  var tintedImageProvider: CLKImageProvider?
  var accessibilityLabel: String?
  var image: UIImage {
    get { fullColorImage! }
    set { fullColorImage = newValue }
  }
}

enum CLKGaugeProviderStyle { case ring, fill }
let CLKSimpleGaugeProviderFillFractionEmpty: Float = -1
class CLKGaugeProvider: _AnyOrder {
  var style: CLKGaugeProviderStyle = .ring
  var gaugeColor: UIColor?
  var gaugeColors: [UIColor]?
  var gaugeColorLocations: [NSNumber]?
  var accessibilityLabel: String?
}
class CLKSimpleGaugeProvider: CLKGaugeProvider { var fillFraction: Float = 0 }
class CLKTimeIntervalGaugeProvider: CLKGaugeProvider {
  var start: Date = Date()
  var end: Date = Date()
  var startFillFraction: Float?
  var endFillFraction: Float?
}

class CLKComplicationTemplate: _AnyOrder { var tintColor: UIColor? }
class CLKComplicationTemplateGraphicCircular: CLKComplicationTemplate {}
class CLKComplicationTemplateGraphicExtraLargeCircular: CLKComplicationTemplate {}
