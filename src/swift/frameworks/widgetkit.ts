import { DEVICES } from '../../model/devices';
import { WIDGET_FAMILIES } from '../../model/families';
import type { Framework } from '../eval/framework';
import type { Value } from '../values/values';
import { rectValue } from './graphics/geometry';

const PARAMETER_LABELS =
  'title description requestValueDialog inclusiveRange controlStyle size optionsProvider query inputOptions inputConnectionBehavior kind';

export const widgetKit: Framework = {
  name: 'WidgetKit',
  swift: String.raw`
enum WidgetFamily { case ${WIDGET_FAMILIES.join(', ')}, systemSmall, systemMedium, systemLarge, systemExtraLarge }
enum WidgetRenderingMode { case fullColor, accented, vibrant }
enum WidgetAccentedRenderingMode { case accented, desaturated, accentedDesaturated, fullColor }
struct AccessoryWidgetBackground: View {}; struct AccessoryWidgetGroup: View {}
struct WidgetPreviewContext { let family: WidgetFamily }

protocol Widget: _Drawn {}; protocol WidgetBundle {}; protocol WidgetConfiguration: _Drawn {}
struct StaticConfiguration: WidgetConfiguration {
  var kind: Any
  var intent: Any? = nil
  var provider: Any
  @ViewBuilder var content: (_) -> View
  var _families: [WidgetFamily]? = nil
  var _reachesEdges = false
  func supportedFamilies(_ families: [WidgetFamily]) -> Self { var changed = self; changed._families = families; return changed }
  func contentMarginsDisabled() -> Self { var changed = self; changed._reachesEdges = true; return changed }
}
typealias AppIntentConfiguration = StaticConfiguration; typealias IntentConfiguration = StaticConfiguration

protocol TimelineEntry {}
struct TimelineEntryRelevance { var score: Double; var duration: Double = 0 }
enum TimelineReloadPolicy { case atEnd, never, after(Date) }
struct Timeline<EntryType> { let entries: [EntryType]; let policy: TimelineReloadPolicy }
struct TimelineProviderContext { let family: WidgetFamily; let isPreview: Bool; let displaySize: CGSize }
protocol TimelineProvider {
  typealias Context = TimelineProviderContext
  associatedtype Entry
  associatedtype Intent
  func placeholder(in context: Context) -> Entry
}
typealias IntentTimelineProvider = TimelineProvider; typealias AppIntentTimelineProvider = TimelineProvider
struct AppIntentRecommendation<Intent> { let intent: Intent; let description: Any }
typealias IntentRecommendation = AppIntentRecommendation
class WidgetCenter {
  static let shared = WidgetCenter()
  func reloadAllTimelines() {}
  func reloadTimelines(ofKind: Any) {}
  func invalidateConfigurationRecommendations() {}
}
class Parameter<Value>: _Supplied, _AnyOrder {
  var _chosen: Value? = nil
  var ${'`default`'}: Value? = nil
  ${PARAMETER_LABELS.split(' ')
    .map((label) => `var ${label}: Any? = nil`)
    .join('; ')}
  var wrappedValue: Value { get { _chosen ?? ${'`default`'} } set { _chosen = newValue } }
}
typealias IntentParameter = Parameter

class WKInterfaceDevice {
  static func current() -> WKInterfaceDevice { WKInterfaceDevice() }
  let screenScale = 2.0
}
`,
  tables: {
    // The rest of a configuration's modifiers are about the gallery, and not the picture.
    WidgetConfiguration: { '_methodMissing(_: String)': ({ self }: { self: Value }) => self },
    WKInterfaceDevice: {
      'screenBounds: CGRect': ({ machine }) =>
        rectValue(machine, { x: 0, y: 0, ...DEVICES[machine.world.watch.read('device')] }),
    },
  },
};
