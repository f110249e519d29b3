enum WidgetFamily {
  case accessoryCircular, accessoryCorner, accessoryRectangular, accessoryInline, systemSmall, systemMedium,
    systemLarge, systemExtraLarge
}
enum WidgetRenderingMode { case fullColor, accented, vibrant }
enum WidgetAccentedRenderingMode { case accented, desaturated, accentedDesaturated, fullColor }
struct AccessoryWidgetBackground: View {}
struct AccessoryWidgetGroup: View {}
struct WidgetPreviewContext { let family: WidgetFamily }

protocol Widget: _Drawn {}
protocol WidgetBundle {}
protocol WidgetConfiguration: _Drawn {}
struct StaticConfiguration: WidgetConfiguration {
  var kind: Any
  var intent: Any? = nil
  var provider: Any
  @ViewBuilder var content: (_) -> View
  var _families: [WidgetFamily]? = nil
  var _reachesEdges = false
  func supportedFamilies(_ families: [WidgetFamily]) -> Self {
    var changed = self
    changed._families = families
    return changed
  }
  func contentMarginsDisabled() -> Self {
    var changed = self
    changed._reachesEdges = true
    return changed
  }
}
typealias AppIntentConfiguration = StaticConfiguration
typealias IntentConfiguration = StaticConfiguration

protocol TimelineEntry {}
struct TimelineEntryRelevance {
  var score: Float
  var duration: TimeInterval = 0
}
enum TimelineReloadPolicy { case atEnd, never, after(Date) }
struct Timeline<EntryType> {
  let entries: [EntryType]
  let policy: TimelineReloadPolicy
}
struct TimelineProviderContext {
  let family: WidgetFamily
  let isPreview: Bool
  let displaySize: CGSize
}
protocol TimelineProvider {
  typealias Context = TimelineProviderContext
  associatedtype Entry
  associatedtype Intent
  func placeholder(in context: Context) -> Entry
}
typealias IntentTimelineProvider = TimelineProvider
typealias AppIntentTimelineProvider = TimelineProvider
struct AppIntentRecommendation<Intent> {
  let intent: Intent
  let description: Any
}
typealias IntentRecommendation = AppIntentRecommendation
class WidgetCenter {
  static let shared = WidgetCenter()
  func reloadAllTimelines() {}
  func reloadTimelines(ofKind: Any) {}
  func invalidateConfigurationRecommendations() {}
}
class Parameter<Value>: _Supplied, _AnyOrder {
  var _chosen: Value? = nil
  var `default`: Value? = nil
  var title: Any? = nil
  var description: Any? = nil
  var requestValueDialog: Any? = nil
  var inclusiveRange: Any? = nil
  var controlStyle: Any? = nil
  var size: Any? = nil
  var optionsProvider: Any? = nil
  var query: Any? = nil
  var inputOptions: Any? = nil
  var inputConnectionBehavior: Any? = nil
  var kind: Any? = nil
  var wrappedValue: Value {
    get { _chosen ?? `default` }
    set { _chosen = newValue }
  }
}
typealias IntentParameter = Parameter

class WKInterfaceDevice {
  static func current() -> WKInterfaceDevice { WKInterfaceDevice() }
  let screenScale: CGFloat = 2
}
