protocol ShapeStyle: _Asset {}
struct Color: View, ShapeStyle { enum RGBColorSpace { case sRGB, sRGBLinear, displayP3 } }
class UIColor: _Asset {
  func getRed(_ red: inout CGFloat, green: inout CGFloat, blue: inout CGFloat, alpha: inout CGFloat) -> Bool {
    let levels = components!
    (red, green, blue, alpha) = (levels[0], levels[1], levels[2], levels[3])
    return true
  }
}
typealias CGColor = UIColor
typealias ColorResource = Color
struct AnyShapeStyle: ShapeStyle {}
typealias HierarchicalShapeStyle = AnyShapeStyle
typealias Material = AnyShapeStyle
typealias AnyGradient = AnyShapeStyle
struct ForegroundStyle {}
struct LinearGradient: View, ShapeStyle {}
struct RadialGradient: View, ShapeStyle {}
struct AngularGradient: View, ShapeStyle {}
struct Gradient: ShapeStyle {
  enum ColorSpace { case device, perceptual }
  struct Stop {
    var color: Color
    var location: CGFloat
  }
  var stops: [Stop]
}
extension Gradient {
  init(colors: [Color]) {
    stops = colors.enumerated().map { Stop(color: $1, location: Double($0) / Double(max(1, colors.count - 1))) }
  }
}
