import type { Call, Table } from '../eval/framework';
import type { Value } from '../values/values';

// All that an app may give a framework and that is passed over with no report, with the reason that it is safe. Whatever
// else is given is drawn, or is reported as a gap. A test holds the tables and the frameworks' Swift to this list.

interface Silence {
  reason: string;
  /** By type: the modifiers that do nothing at all. Their entries in the tables are made from this. */
  modifiers?: Record<string, string>;
  /**
   * As `Type.member(label)`, or `Type.*(label)` for every member. One with no label goes by its place,
   * from 0, and `...` is all of them.
   */
  parameters?: string;
  /** As `Type.property`: those that are stored, and that only the app reads. */
  properties?: string;
}

export const SILENCES: readonly Silence[] = [
  {
    reason: 'It is for VoiceOver and the other assistive features, and changes no pixel.',
    modifiers: {
      View: `accessibility accessibilityAction accessibilityActions accessibilityAddTraits accessibilityAdjustableAction
        accessibilityChartDescriptor accessibilityChildren accessibilityCustomContent accessibilityElement
        accessibilityHeading accessibilityHidden accessibilityHint accessibilityIdentifier accessibilityIgnoresInvertColors
        accessibilityInputLabels accessibilityLabel accessibilityRemoveTraits accessibilityRepresentation
        accessibilitySortPriority accessibilityValue help`,
      ChartContent: 'accessibilityHidden accessibilityIdentifier accessibilityLabel accessibilityValue',
    },
    parameters: 'Image.init(label) PlottableValue.value(0)',
    properties: `CLKTextProvider.accessibilityLabel CLKImageProvider.accessibilityLabel
      CLKFullColorImageProvider.accessibilityLabel CLKGaugeProvider.accessibilityLabel`,
  },
  {
    reason: 'It answers a touch or an event, and none comes to a still picture.',
    modifiers: {
      View: `allowsHitTesting contentShape focusable gesture handGestureShortcut invalidatableContent onDisappear onOpenURL
        onReceive onTapGesture sensoryFeedback widgetURL`,
      WidgetConfiguration: 'backgroundTask onBackgroundURLSessionEvents pushHandler',
    },
    parameters: `Button.init(action) Button.init(intent) Link.init(destination) Toggle.init(intent) View.onChange(perform)
      WidgetCenter.reloadTimelines(ofKind)`,
    properties: 'CLKComplication.userActivity CLKComplicationDescriptor.userActivity',
  },
  {
    reason: 'It says how one picture turns into the next, or which views are the same in both.',
    modifiers: { View: 'animation contentTransition equatable geometryGroup id tag transaction transition' },
    parameters: `withAnimation(0) ForEach.init(id) Chart.init(id) TimelineView.init(0) View.symbolEffect(options)
      View.symbolEffect(value) View.matchedGeometryEffect(id) View.matchedGeometryEffect(in)
      View.matchedGeometryEffect(properties) View.matchedGeometryEffect(anchor)`,
    properties: 'CLKComplicationTimelineEntry.timelineAnimationGroup',
  },
  {
    reason: 'It is for a window, a list or a navigation stack, and a complication is in none.',
    modifiers: { View: 'listRowBackground navigationTitle preferredColorScheme' },
    parameters: 'View.*(ignoresSafeAreaEdges)',
  },
  {
    reason: 'It says where and when the watch offers a widget, and how the wearer edits it.',
    modifiers: {
      WidgetConfiguration: `associatedKind configurationDisplayName containerBackgroundRemovable description
        disfavoredLocations promptsForUserConfiguration supportedMountingStyles supplementalActivityFamilies`,
    },
    properties: `TimelineEntryRelevance.score TimelineEntryRelevance.duration AppIntentRecommendation.description
      Parameter.title Parameter.description Parameter.requestValueDialog Parameter.inclusiveRange Parameter.controlStyle
      Parameter.size Parameter.optionsProvider Parameter.query Parameter.inputOptions Parameter.inputConnectionBehavior
      Parameter.kind`,
  },
  {
    reason: "It picks the watch or the face in Xcode's canvas, which the render's options pick here.",
    modifiers: { View: 'previewDevice previewInterfaceOrientation previewLayout' },
    parameters: 'CLKComplicationTemplate.previewContext(faceColor)',
  },
  {
    reason:
      "It matters only to what is itself reported: a bordered button, a database, another view's coordinates, a view that is forbidden, an error's domain.",
    modifiers: { View: 'buttonBorderShape controlSize coordinateSpace modelContainer' },
    parameters: `View.containerShape(0) View.chartLegend(position) View.chartLegend(alignment) View.chartLegend(spacing)
      View.chartLegend(content) View.chartXAxis(content) View.chartYAxis(content) NSError._domain(of)`,
  },
  {
    reason: 'It changes how smooth or sharp an edge is, or the curve of a corner, by less than a point.',
    modifiers: { View: 'antialiased' },
    parameters: `View.*(antialiased) Shape.*(antialiased) Shape.capsule(style) Shape.rect(style) Capsule.init(style)
      RoundedRectangle.init(style) UnevenRoundedRectangle.init(style) Path.*(style) ChartContent.cornerRadius(style)
      CGContext.setShouldAntialias(0) CGContext.setAllowsAntialiasing(0) UIGraphicsBeginImageContextWithOptions(2)`,
    properties: 'FillStyle.antialiased CGContext.interpolationQuality',
  },
  {
    reason: 'It is a hint for speed, or a place to keep working notes.',
    parameters: `View.drawingGroup(opaque) Canvas.init(opaque) Canvas.init(rendersAsynchronously) View.task(priority)
      View.task(id) NSAttributedString.*(context) String.draw(context) Array.removeAll(keepingCapacity)
      Array.reserveCapacity(0) Dictionary.init(minimumCapacity) Dictionary.removeAll(keepingCapacity)
      Dictionary.reserveCapacity(0) Set.init(minimumCapacity) Set.removeAll(keepingCapacity)
      String.removeAll(keepingCapacity) String.reserveCapacity(0) StringInterpolation.init(literalCapacity)
      StringInterpolation.init(interpolationCount) Data.init(capacity) Data.removeAll(keepingCapacity)
      NSCache.setObject(cost)`,
  },
  {
    reason: 'It goes to the console. An app that is shipped leaves its assertions out.',
    parameters: `print(0) print(separator) print(terminator) debugPrint(0) debugPrint(separator) debugPrint(terminator)
      dump(...) NSLog(...) os_log(...) assert(...) assertionFailure(...) Logger.*(...) Logger.init(subsystem)
      Logger.init(category)`,
  },
  {
    reason: 'It says where or how soon some work runs. Here all of it runs in turn, and the clock stands still.',
    parameters: `Task.sleep(...) Task.*(priority) TaskGroup.addTask(priority) DispatchQueue.init(label)
      DispatchQueue.init(attributes) DispatchQueue.*(qos) DispatchQueue.*(flags) DispatchQueue.asyncAfter(deadline)
      DispatchQueue.async(group) DispatchGroup.notify(queue) DispatchGroup.wait(timeout) DispatchSemaphore.wait(timeout)`,
  },
  {
    reason: 'It only tells the compiler a type.',
    parameters: `Sequence.subscript(0)
      withTaskGroup(of) withTaskGroup(returning) withThrowingTaskGroup(of) withThrowingTaskGroup(returning)
      String.init(as) _Decoder.container(keyedBy) _Encoder.container(keyedBy)`,
  },
  {
    reason: 'A fresh install has no file in any folder. Reading one that the app has written is reported.',
    parameters: `String.init(encoding) Data.init(options) Data.write(options) FileManager.*(for) FileManager.*(in)
      FileManager.containerURL(forSecurityApplicationGroupIdentifier) FileManager.url(appropriateFor)
      FileManager.url(create)`,
  },
  {
    reason: "The project's catalogs are searched as one, and a watch has one set of traits.",
    parameters: `Color.init(bundle) Image.init(bundle) UIColor.init(in) UIColor.init(compatibleWith) UIImage.init(in)
      Bundle.init(for) Bundle.init(identifier)`,
  },
  {
    reason: "Only the app's own views make anything of it, and they are told.",
    properties: `EnvironmentValues.isLuminanceReduced EnvironmentValues.widgetRenderingMode EnvironmentValues.displayScale`,
  },
  {
    reason: 'Swift makes no use of it either.',
    parameters: 'Sequence.subscript(0) Path.path(in) DateFormatter.dateFormat(options) _ISO8601Style.locale(0)',
  },
  {
    reason: 'It is a note for translators.',
    parameters: 'Text.init(comment) LocalizedStringKey.init(comment) String.init(comment) NSLocalizedString(comment)',
  },
];

/** The modifiers of a type that give it back as it was. Their arguments are not read. */
export function idleModifiers(type: string): Table<Value> {
  const names = SILENCES.flatMap(({ modifiers }) => modifiers?.[type]?.split(/\s+/) ?? []);
  const unchanged = ({ self }: Call<Value>): Value => self;
  return Object.fromEntries(names.map((name) => [`${name}(_ ignored: Any...)`, unchanged]));
}
