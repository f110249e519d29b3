protocol Shape: View {}
protocol InsettableShape: Shape {}
struct AnyShape: InsettableShape {}
struct Path: Shape {}
struct Rectangle: InsettableShape {}
struct RoundedRectangle: InsettableShape {}
struct UnevenRoundedRectangle: InsettableShape {}
struct Circle: InsettableShape {}
struct Ellipse: InsettableShape {}
struct Capsule: InsettableShape {}
struct ContainerRelativeShape: InsettableShape {}
struct StrokeStyle: _Record {
  var lineWidth: CGFloat = 1
  var lineCap: CGLineCap = .butt
  var lineJoin: CGLineJoin = .miter
  var miterLimit: CGFloat = 10
  var dash: [CGFloat] = []
  var dashPhase: CGFloat = 0
}
struct FillStyle {
  var eoFill: Bool = false
  var antialiased: Bool = true
}
struct RectangleCornerRadii: _Record {
  var topLeading: CGFloat = 0
  var bottomLeading: CGFloat = 0
  var bottomTrailing: CGFloat = 0
  var topTrailing: CGFloat = 0
}
struct _ContainerShape: Shape, _Plain {
  func path(in rect: CGRect) -> Path {
    let environment = EnvironmentValues._current
    if environment._hasContainerShape { _reportGap("a ContainerRelativeShape that follows .containerShape") }
    return environment.widgetFamily == .accessoryRectangular
      ? Path(roundedRect: rect, cornerRadius: 4) : Path(ellipseIn: rect)
  }
}
