protocol ObservableObject {}
protocol DynamicProperty {}
protocol EnvironmentKey {}
// It is given `_values` just before its view's body is read, so a closure still sees them when another view calls it.
protocol _ReadsEnvironment: DynamicProperty { var _values: EnvironmentValues? { get } }
extension _ReadsEnvironment { var _environment: EnvironmentValues { _values ?? EnvironmentValues._current } }
@dynamicMemberLookup struct Binding<Value> {
  let _get: () -> Value
  let _set: (Value) -> Void
  init(get: @escaping () -> Value, set: @escaping (Value) -> Void) {
    _get = get
    _set = set
  }
  init(projectedValue: Binding) { self = projectedValue }
  static func constant(_ value: Value) -> Binding { Binding(get: { value }, set: { _ in }) }
  var wrappedValue: Value {
    get { _get() }
    nonmutating set { _set(newValue) }
  }
  var projectedValue: Binding { self }
  subscript(dynamicMember path: KeyPath) -> Binding {
    Binding<_>(get: { wrappedValue[keyPath: path] }, set: { wrappedValue[keyPath: path] = $0 })
  }
}
class State<Value>: DynamicProperty {
  var _value: Value
  init(wrappedValue: Value) { _value = wrappedValue }
  var wrappedValue: Value {
    get {
      EnvironmentValues._noteRead(self)
      return _value
    }
    set { _value = newValue }
  }
  convenience init(initialValue: Value) { self.init(wrappedValue: initialValue) }
  var projectedValue: Binding { Binding<Value>(get: { wrappedValue }, set: { wrappedValue = $0 }) }
}
typealias StateObject = State
typealias ObservedObject = State
typealias Bindable = State
struct Published<Value> { var wrappedValue: Value }
struct ScaledMetric<Value>: _ReadsEnvironment {
  let _written: CGFloat
  let _style: Font.TextStyle
  var _values: EnvironmentValues? = nil
  init(wrappedValue: CGFloat, relativeTo style: Font.TextStyle = .body) {
    _written = wrappedValue
    _style = style
  }
  var wrappedValue: CGFloat { _written * _environment._growth(of: _style) }
}
struct Namespace: _Supplied { let wrappedValue = 0 }
struct AppStorage<Value>: DynamicProperty {
  let _key: String
  let _first: Value
  let _store: UserDefaults
  init(wrappedValue: Value = nil, _ key: String, store: UserDefaults? = nil) {
    _store = UserDefaults._known(store)
    _key = key
    _first = wrappedValue
  }
  var wrappedValue: Value {
    get {
      EnvironmentValues._noteRead(self)
      return _store._value(_key, Value.self) ?? _first
    }
    nonmutating set { _store._setValue(newValue, _key) }
  }
  var projectedValue: Binding { Binding<Value>(get: { wrappedValue }, set: { wrappedValue = $0 }) }
}
struct Environment<Value>: _Supplied, _ReadsEnvironment {
  let _key: Any
  var _values: EnvironmentValues? = nil
  init(_ key: Any) { _key = key }
  var wrappedValue: Value { _key is KeyPath ? _environment[keyPath: _key] : _environment._object(_key) }
}
struct EnvironmentObject<Value>: _Supplied, _ReadsEnvironment {
  var _values: EnvironmentValues? = nil
  var wrappedValue: Value { _environment._object(Value.self) }
}

enum ColorScheme { case light, dark }
enum ColorSchemeContrast { case standard, increased }
enum LayoutDirection { case leftToRight, rightToLeft }
enum DynamicTypeSize {
  case xSmall, small, medium, large, xLarge, xxLarge, xxxLarge, accessibility1, accessibility2, accessibility3,
    accessibility4, accessibility5
  var isAccessibilitySize: Bool { self >= .accessibility1 }
}
struct EnvironmentValues {
  var widgetFamily: WidgetFamily = .accessoryCircular
  var widgetRenderingMode: WidgetRenderingMode = .fullColor
  var isLuminanceReduced: Bool = false
  var showsWidgetLabel: Bool = false
  var showsWidgetContainerBackground: Bool = false
  var redactionReasons: RedactionReasons = []
  var dynamicTypeSize: DynamicTypeSize = .large
  var layoutDirection: LayoutDirection = .leftToRight
  var complicationRenderingMode: ComplicationRenderingMode { widgetRenderingMode == .fullColor ? .fullColor : .tinted }
  var _hasContainerShape = false
  var _keyed: [Any: Any] = [:]
  subscript(key: Any) -> _ {
    get { _keyed[key] ?? key.defaultValue }
    set { _keyed[key] = newValue }
  }
}
extension EnvironmentValues {
  @Entry var colorScheme: ColorScheme = .dark
  @Entry var colorSchemeContrast: ColorSchemeContrast = .standard
  @Entry var locale: Locale = .current
  @Entry var calendar: Calendar = .current
  @Entry var timeZone: TimeZone = .current
  @Entry var displayScale: CGFloat = 2
  @Entry var pixelLength: CGFloat = 0.5
  @Entry var isEnabled: Bool = true
  @Entry var font: Font? = nil
  @Entry var widgetContentMargins: EdgeInsets = EdgeInsets()
  @Entry var accessibilityReduceMotion: Bool = false
  @Entry var accessibilityReduceTransparency: Bool = false
  @Entry var accessibilityDifferentiateWithoutColor: Bool = false
}

protocol GaugeStyle { typealias Configuration = GaugeStyleConfiguration }
struct GaugeStyleConfiguration {
  let value: Double
  let label: View
  let currentValueLabel: View?
  let minimumValueLabel: View?
  let maximumValueLabel: View?
}
protocol ProgressViewStyle { typealias Configuration = ProgressViewStyleConfiguration }
struct ProgressViewStyleConfiguration {
  let fractionCompleted: Double?
  let label: View?
  let currentValueLabel: View?
}
protocol LabelStyle { typealias Configuration = LabelStyleConfiguration }
struct LabelStyleConfiguration {
  let title: View
  let icon: View
}
protocol ButtonStyle { typealias Configuration = ButtonStyleConfiguration }
typealias PrimitiveButtonStyle = ButtonStyle
struct ButtonStyleConfiguration {
  let label: View
  let role: ButtonRole?
  let isPressed: Bool = false
}
protocol ToggleStyle { typealias Configuration = ToggleStyleConfiguration }
struct ToggleStyleConfiguration {
  let label: View
  var isOn: Bool
}
