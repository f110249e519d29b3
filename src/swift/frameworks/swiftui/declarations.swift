protocol _Drawn {}
protocol View: _Drawn { associatedtype Body }
struct TupleView: View {}
struct AnyView: View {}
struct EmptyView: View {}
struct Group: View {}
struct ForEach: View {}
struct HStack: View {}
struct VStack: View {}
struct ZStack: View {}
struct ViewThatFits: View {}
struct Spacer: View {}
typealias LazyHStack = HStack
typealias LazyVStack = VStack
struct Grid: View {}
struct GridRow: View {}
struct Divider: View {}
struct GeometryReader: View {}
struct Text: View {
  enum DateStyle { case date, time, relative, offset, timer }
  enum Case { case uppercase, lowercase }
  enum TruncationMode { case head, middle, tail }
  enum LineStyle { enum Pattern { case solid, dot, dash, dashDot, dashDotDot } }
}
struct Image: View {
  enum Scale { case small, medium, large }
  enum Interpolation { case none, low, medium, high }
  enum ResizingMode { case tile, stretch }
  enum TemplateRenderingMode { case original, template }
}
struct Label: View {}
struct Gauge: View {}
struct ProgressView: View {}
struct Button: View {}
struct Link: View {}
struct Toggle: View {}
protocol ViewModifier { typealias Content = AnyView }
protocol PreviewProvider {}
struct EmptyModifier: ViewModifier, _Plain { func body(content: View) -> some View { content } }
struct ModifiedContent: View {
  let content: View
  let modifier: ViewModifier
  var body: some View { modifier.body(content: content) }
}
extension View {
  func modifier(_ modifier: ViewModifier) -> some View { ModifiedContent(content: self, modifier: modifier) }
}
struct TimelineView: View {
  struct Context {
    let date: Date = Date()
    let cadence: Cadence = .minutes
    enum Cadence { case live, seconds, minutes }
  }
  let content: (Context) -> View
  init(_ schedule: @autoclosure () -> Any, @ViewBuilder content: @escaping (Context) -> View) { self.content = content }
  var body: some View { content(Context()) }
}
enum CoordinateSpace { case local, global, scrollView, named(Any) }
struct GeometryProxy {
  let size: CGSize
  var safeAreaInsets: EdgeInsets { EdgeInsets() }
}

enum HorizontalAlignment { case leading, center, trailing }
enum VerticalAlignment { case top, center, bottom, firstTextBaseline, lastTextBaseline }
enum TextAlignment { case leading, center, trailing }
enum Alignment {
  case topLeading, top, topTrailing, leading, center, trailing, bottomLeading, bottom, bottomTrailing
  init(horizontal: HorizontalAlignment, vertical: VerticalAlignment) {
    if vertical == .firstTextBaseline || vertical == .lastTextBaseline { _reportGap("an Alignment on a baseline") }
    self =
      Alignment.allCases[
        (vertical == .top ? 0 : vertical == .center ? 3 : 6) + HorizontalAlignment.allCases.firstIndex(of: horizontal)!]
  }
}
enum Axis: _Options {
  case horizontal, vertical
  typealias Set = Axis
}
enum Edge: _Options {
  case top, leading, bottom, trailing, horizontal, vertical, all
  typealias Set = Edge
}
enum SafeAreaRegions: _Options { case container, keyboard, all }
enum ContainerBackgroundPlacement { case widget, navigation, navigationSplitView, tabView, window }
enum ColorRenderingMode { case nonLinear, linear, extendedLinear }
enum ButtonRole { case destructive, cancel, confirm, close }
enum ContentMode { case fit, fill }
enum RoundedCornerStyle { case circular, continuous }
enum BlendMode {
  case normal, multiply, screen, overlay, darken, lighten, colorDodge, colorBurn, softLight, hardLight, difference,
    exclusion, hue, saturation, color, luminosity, sourceAtop, destinationOver, destinationOut, plusDarker, plusLighter
}
struct SymbolVariants: Hashable {
  let _names: [String]
  static let none = SymbolVariants(_names: ["none"]), fill = SymbolVariants(_names: ["fill"])
  static let circle = SymbolVariants(_names: ["circle"]), square = SymbolVariants(_names: ["square"])
  static let rectangle = SymbolVariants(_names: ["rectangle"]), slash = SymbolVariants(_names: ["slash"])
  var fill: SymbolVariants { SymbolVariants(_names: _names + ["fill"]) }
  var circle: SymbolVariants { SymbolVariants(_names: _names + ["circle"]) }
  var square: SymbolVariants { SymbolVariants(_names: _names + ["square"]) }
  var rectangle: SymbolVariants { SymbolVariants(_names: _names + ["rectangle"]) }
  var slash: SymbolVariants { SymbolVariants(_names: _names + ["slash"]) }
}
enum SymbolRenderingMode { case monochrome, hierarchical, palette, multicolor }
enum RedactionReasons: _Options { case placeholder, privacy, invalidated }
enum Visibility { case automatic, visible, hidden }
struct EdgeInsets: _Record {
  var top: CGFloat = 0
  var leading: CGFloat = 0
  var bottom: CGFloat = 0
  var trailing: CGFloat = 0
}
struct Angle: _Record {
  var radians: Double = 0
  var degrees: Double {
    get { radians * 180 / .pi }
    set { radians = newValue * .pi / 180 }
  }
  static let zero = Angle()
  static func degrees(_ degrees: Double) -> Angle { Angle(degrees: degrees) }
  static func radians(_ radians: Double) -> Angle { Angle(radians: radians) }
  static func + (a: Angle, b: Angle) -> Angle { .radians(a.radians + b.radians) }
  static func - (a: Angle, b: Angle) -> Angle { .radians(a.radians - b.radians) }
  static func * (a: Angle, b: Double) -> Angle { .radians(a.radians * b) }
  static func / (a: Angle, b: Double) -> Angle { .radians(a.radians / b) }
  static func < (a: Angle, b: Angle) -> Bool { a.radians < b.radians }
  static prefix func - (a: Angle) -> Angle { .radians(-a.radians) }
}
extension Angle { init(degrees: Double) { radians = degrees * .pi / 180 } }
struct UnitPoint: _Record {
  var x: CGFloat = 0
  var y: CGFloat = 0
  static let zero = UnitPoint(), topLeading = UnitPoint(), top = UnitPoint(x: 0.5), topTrailing = UnitPoint(x: 1)
  static let leading = UnitPoint(y: 0.5), center = UnitPoint(x: 0.5, y: 0.5), trailing = UnitPoint(x: 1, y: 0.5)
  static let bottomLeading = UnitPoint(y: 1), bottom = UnitPoint(x: 0.5, y: 1), bottomTrailing = UnitPoint(x: 1, y: 1)
  var _alignment: Alignment {
    if ![0, 0.5, 1].contains(x) || ![0, 0.5, 1].contains(y) {
      _reportGap("an anchor that is not on an edge or the centre")
    }
    return Alignment.allCases[Int(min(2, max(0, y * 2)).rounded()) * 3 + Int(min(2, max(0, x * 2)).rounded())]
  }
}
extension UnitPoint {
  init(_ point: CGPoint, _ size: CGSize) { self.init(x: point.x / size.width, y: point.y / size.height) }
}
