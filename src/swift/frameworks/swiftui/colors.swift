protocol ShapeStyle: _Asset {}
struct Color: View, ShapeStyle { enum RGBColorSpace { case sRGB, sRGBLinear, displayP3 } }
class UIColor: _Asset {
  func getRed(_ red: inout Double, green: inout Double, blue: inout Double, alpha: inout Double) -> Bool {
    (red, green, blue, alpha) = (components[0], components[1], components[2], components[3])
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
    var location: Double
  }
  var stops: [Stop]
}
extension Gradient {
  init(colors: [Color]) {
    stops = colors.enumerated().map { Stop(color: $1, location: Double($0) / Double(max(1, colors.count - 1))) }
  }
}
