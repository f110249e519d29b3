// Drawing, for SwiftUI's `Canvas` and for Core Graphics. Both gather SwiftUI views, each as large as the picture.

typealias CGPath = Path
extension Path {
  init(_ draw: (inout Path) -> Void) {
    self.init()
    draw(&self)
  }
}

class _Sketch {
  var size: CGSize
  var layers: [View] = []
  var whole: View {
    ZStack { ForEach(layers) { $0 } }.frame(width: size.width, height: size.height).compositingGroup().clipped()
  }
}

struct GraphicsContext {
  struct Shading {
    let _style: ShapeStyle?
    static var foreground: Shading { Shading(_style: nil) }
    static func color(_ color: Color) -> Shading { Shading(_style: color) }
    static func style(_ style: ShapeStyle) -> Shading { Shading(_style: style) }
    func _colouring(_ view: View) -> View {
      if _inPoints != nil { _reportGap("a gradient as the shading of a text or an image") }
      return view.foregroundStyle(_style ?? ForegroundStyle())
    }
    // These are placed in points, which become shares of the picture when they are drawn.
    var _inPoints: ((CGSize) -> ShapeStyle)? = nil
    static func linearGradient(_ gradient: Gradient, startPoint: CGPoint, endPoint: CGPoint) -> Shading {
      Shading(_style: nil) {
        LinearGradient(gradient: gradient, startPoint: UnitPoint(startPoint, $0), endPoint: UnitPoint(endPoint, $0))
      }
    }
    static func radialGradient(_ gradient: Gradient, center: CGPoint, startRadius: CGFloat, endRadius: CGFloat)
      -> Shading
    {
      Shading(_style: nil) {
        RadialGradient(
          gradient: gradient, center: UnitPoint(center, $0), startRadius: startRadius, endRadius: endRadius)
      }
    }
    static func conicGradient(_ gradient: Gradient, center: CGPoint, angle: Angle = .zero) -> Shading {
      Shading(_style: nil) { AngularGradient(gradient: gradient, center: UnitPoint(center, $0), angle: angle) }
    }
  }
  let _sketch: _Sketch
  var opacity: Double = 1
  var blendMode: BlendMode = .normal
  var transform: CGAffineTransform = CGAffineTransform()
  var _clips: [View] = []
  var environment: EnvironmentValues { ._current }
  func _placed(_ view: View) -> View {
    view.frame(width: _sketch.size.width, height: _sketch.size.height).transformEffect(transform)
  }
  func _add(_ view: View) {
    _sketch.layers.append(_clips.reduce(_placed(view)) { $0.mask($1) }.opacity(opacity).blendMode(blendMode))
  }
  func _paint(_ shading: Shading) -> ShapeStyle {
    shading._inPoints?(_sketch.size) ?? shading._style ?? ForegroundStyle()
  }
  func fill(_ path: Path, with shading: Shading, style: FillStyle = FillStyle()) {
    _add(path.fill(_paint(shading), style: style))
  }
  func stroke(_ path: Path, with shading: Shading, lineWidth: CGFloat = 1) {
    _add(path.stroke(_paint(shading), lineWidth: lineWidth))
  }
  func stroke(_ path: Path, with shading: Shading, style: StrokeStyle) {
    _add(path.stroke(_paint(shading), style: style))
  }
  func _set(_ view: View, x: CGFloat, y: CGFloat) {
    let shift = CGAffineTransform(translationX: x - _sketch.size.width / 2, y: y - _sketch.size.height / 2)
    _add(view.transformEffect(shift))
  }
  func draw(_ view: View, at point: CGPoint, anchor: UnitPoint = .center) {
    _set(view.fixedSize().frame(width: 0, height: 0, alignment: anchor._alignment), x: point.x, y: point.y)
  }
  func draw(_ view: View, in rect: CGRect) {
    let fitted = view is Text ? view : view.resizable()
    _set(fitted.frame(width: rect.width, height: rect.height, alignment: .topLeading), x: rect.midX, y: rect.midY)
  }
  func resolve(_ view: View) -> View { view }
  func drawLayer(content: (inout GraphicsContext) -> Void) {
    var layer = GraphicsContext(_sketch: _Sketch(size: _sketch.size), transform: transform)
    content(&layer)
    var flat = self
    flat.transform = .identity
    flat._add(layer._sketch.whole)
  }
  mutating func translateBy(x: CGFloat, y: CGFloat) { transform = transform.translatedBy(x: x, y: y) }
  mutating func scaleBy(x: CGFloat, y: CGFloat) { transform = transform.scaledBy(x: x, y: y) }
  mutating func rotate(by angle: Angle) { transform = transform.rotated(by: angle.radians) }
  mutating func concatenate(_ matrix: CGAffineTransform) { transform = matrix.concatenating(transform) }
  mutating func clip(to path: Path, style: FillStyle = FillStyle()) {
    _clips.append(_placed(path.fill(Color.white, style: style)))
  }
}

struct Canvas: View {
  let renderer: (inout GraphicsContext, CGSize) -> Void
  init(
    opaque: Bool = false, colorMode: ColorRenderingMode = .nonLinear, rendersAsynchronously: Bool = false,
    renderer: @escaping (inout GraphicsContext, CGSize) -> Void
  ) {
    if colorMode != .nonLinear { _reportGap("blending in linear light") }
    self.renderer = renderer
  }
  var body: some View {
    GeometryReader { proxy in
      var context = GraphicsContext(_sketch: _Sketch(size: proxy.size))
      renderer(&context, proxy.size)
      return context._sketch.whole
    }
  }
}

enum CGPathFillRule { case winding, evenOdd }
enum CGPathDrawingMode { case fill, eoFill, stroke, fillStroke, eoFillStroke }
typealias CGBlendMode = BlendMode
class CGContext {
  struct _State {
    var canvas: GraphicsContext
    var fill: UIColor = .black
    var stroke: UIColor = .black
    var line: StrokeStyle = StrokeStyle()
  }
  static var _open: [CGContext] = []
  var _state: _State
  var _saved: [_State] = []
  // It is kept as it falls on the picture, since the transform may change before it is painted.
  var _path = Path()
  init(_size: CGSize, opaque: Bool) {
    _state = _State(canvas: GraphicsContext(_sketch: _Sketch(size: _size)))
    if opaque { fill(CGRect(size: _size)) }
  }
  func _extend(_ add: (inout Path) -> Void) {
    var local = _local
    add(&local)
    _path = local.applying(_state.canvas.transform)
  }
  var _local: Path {
    let t = _state.canvas.transform
    let area = t.a * t.d - t.b * t.c
    return _path.applying(
      CGAffineTransform(a: t.d / area, b: -t.b / area, c: -t.c / area, d: t.a / area).translatedBy(x: -t.tx, y: -t.ty))
  }
  func _fill(_ path: Path, evenOdd: Bool = false) {
    _state.canvas.fill(path, with: .color(Color(_state.fill)), style: FillStyle(eoFill: evenOdd))
  }
  func _stroke(_ path: Path, _ line: StrokeStyle) {
    _state.canvas.stroke(path, with: .color(Color(_state.stroke)), style: line)
  }
  func saveGState() { _saved.append(_state) }
  func restoreGState() { _state = _saved.popLast() ?? _state }
  func setFillColor(_ color: UIColor) { _state.fill = color }
  func setStrokeColor(_ color: UIColor) { _state.stroke = color }
  func setFillColor(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat) {
    _state.fill = UIColor(red: red, green: green, blue: blue, alpha: alpha)
  }
  func setStrokeColor(red: CGFloat, green: CGFloat, blue: CGFloat, alpha: CGFloat) {
    _state.stroke = UIColor(red: red, green: green, blue: blue, alpha: alpha)
  }
  func setLineWidth(_ width: CGFloat) { _state.line.lineWidth = width }
  func setLineCap(_ cap: CGLineCap) { _state.line.lineCap = cap }
  func setLineJoin(_ join: CGLineJoin) { _state.line.lineJoin = join }
  func setLineDash(phase: CGFloat, lengths: [CGFloat]) { (_state.line.dashPhase, _state.line.dash) = (phase, lengths) }
  func setAlpha(_ alpha: CGFloat) { _state.canvas.opacity = alpha }
  func setBlendMode(_ mode: BlendMode) { _state.canvas.blendMode = mode }
  func setShouldAntialias(_ flag: Bool) {}
  func setAllowsAntialiasing(_ flag: Bool) {}
  var interpolationQuality: Any? = nil
  func translateBy(x: CGFloat, y: CGFloat) { _state.canvas.translateBy(x: x, y: y) }
  func scaleBy(x: CGFloat, y: CGFloat) { _state.canvas.scaleBy(x: x, y: y) }
  func rotate(by angle: CGFloat) { _state.canvas.rotate(by: .radians(angle)) }
  func concatenate(_ matrix: CGAffineTransform) { _state.canvas.concatenate(matrix) }
  func beginPath() { _path = Path() }
  func closePath() { _path.closeSubpath() }
  func move(to point: CGPoint) { _extend { $0.move(to: point) } }
  func addLine(to point: CGPoint) { _extend { $0.addLine(to: point) } }
  func addLines(between points: [CGPoint]) { _extend { $0.addLines(points) } }
  func addRect(_ rect: CGRect) { _extend { $0.addRect(rect) } }
  func addEllipse(in rect: CGRect) { _extend { $0.addEllipse(in: rect) } }
  func addPath(_ path: Path) { _extend { $0.addPath(path) } }
  func addQuadCurve(to end: CGPoint, control: CGPoint) { _extend { $0.addQuadCurve(to: end, control: control) } }
  func addCurve(to end: CGPoint, control1: CGPoint, control2: CGPoint) {
    _extend { $0.addCurve(to: end, control1: control1, control2: control2) }
  }
  func addArc(center: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool) {
    _extend {
      $0.addArc(center: center, radius: radius, startAngle: startAngle, endAngle: endAngle, clockwise: clockwise)
    }
  }
  func drawPath(using mode: CGPathDrawingMode) {
    if mode != .stroke { _fill(_local, evenOdd: mode == .eoFill || mode == .eoFillStroke) }
    if mode != .fill && mode != .eoFill { _stroke(_local, _state.line) }
    beginPath()
  }
  func fillPath(using rule: CGPathFillRule = .winding) { drawPath(using: rule == .winding ? .fill : .eoFill) }
  func strokePath() { drawPath(using: .stroke) }
  func fill(_ rect: CGRect) { _fill(Path(rect)) }
  func stroke(_ rect: CGRect) { _stroke(Path(rect), _state.line) }
  func fillEllipse(in rect: CGRect) { _fill(Path(ellipseIn: rect)) }
  func strokeEllipse(in rect: CGRect) { _stroke(Path(ellipseIn: rect), _state.line) }
  func clear(_ rect: CGRect) {
    var eraser = _state.canvas
    eraser.blendMode = .destinationOut
    eraser.fill(Path(rect), with: .color(.white))
  }
  func clip(using rule: CGPathFillRule = .winding) {
    _state.canvas.clip(to: _local, style: FillStyle(eoFill: rule == .evenOdd))
    beginPath()
  }
  func clip(to rect: CGRect) { _state.canvas.clip(to: Path(rect)) }
  // Core Graphics has y pointing up, so in UIKit's contexts it draws an image upside down.
  func _flipped(_ image: UIImage, in rect: CGRect) -> View {
    let size = _state.canvas._sketch.size
    return Image(uiImage: image).resizable().frame(width: rect.width, height: rect.height).scaleEffect(x: 1, y: -1)
      .offset(x: rect.midX - size.width / 2, y: rect.midY - size.height / 2)
  }
  func draw(_ image: UIImage, in rect: CGRect) { _state.canvas._add(_flipped(image, in: rect)) }
  func clip(to rect: CGRect, mask: UIImage) {
    _state.canvas._clips.append(_state.canvas._placed(_flipped(mask, in: rect)))
  }
  func makeImage() -> UIImage? { UIImage(_drawing: _state.canvas._sketch.whole, size: _state.canvas._sketch.size) }
}
func UIGraphicsBeginImageContext(_ size: CGSize) { UIGraphicsBeginImageContextWithOptions(size, false, 1) }
func UIGraphicsBeginImageContextWithOptions(_ size: CGSize, _ opaque: Bool, _ scale: CGFloat) {
  UIGraphicsPushContext(CGContext(_size: size, opaque: opaque))
}
func UIGraphicsPushContext(_ context: CGContext) { CGContext._open.append(context) }
func UIGraphicsPopContext() { _ = CGContext._open.popLast() }
func UIGraphicsEndImageContext() { UIGraphicsPopContext() }
func UIGraphicsGetCurrentContext() -> CGContext? { CGContext._open.last }
func UIGraphicsGetImageFromCurrentImageContext() -> UIImage? { CGContext._open.last?.makeImage() }
func UIRectFill(_ rect: CGRect) { CGContext._open.last?.fill(rect) }
extension UIColor {
  func setFill() { CGContext._open.last?.setFillColor(self) }
  func setStroke() { CGContext._open.last?.setStrokeColor(self) }
  func set() {
    setFill()
    setStroke()
  }
}
extension UIImage {
  func draw(at point: CGPoint, blendMode: BlendMode = .normal, alpha: CGFloat = 1) {
    draw(in: CGRect(origin: point, size: size), blendMode: blendMode, alpha: alpha)
  }
  func draw(in rect: CGRect, blendMode: BlendMode = .normal, alpha: CGFloat = 1) {
    guard var canvas = CGContext._open.last?._state.canvas else { return }
    canvas.blendMode = blendMode
    canvas.opacity *= alpha
    canvas.draw(Image(uiImage: self), in: rect)
  }
}

enum UIRectCorner: _Options { case topLeft, topRight, bottomLeft, bottomRight, allCorners }
class UIBezierPath {
  var cgPath: Path = Path()
  var lineWidth: CGFloat = 1
  var lineCapStyle: CGLineCap = .butt
  var lineJoinStyle: CGLineJoin = .miter
  var usesEvenOddFillRule: Bool = false
  var _dash: [CGFloat] = []
  var _phase: CGFloat = 0
  convenience init(rect: CGRect) { self.init(cgPath: Path(rect)) }
  convenience init(ovalIn rect: CGRect) { self.init(cgPath: Path(ellipseIn: rect)) }
  convenience init(roundedRect rect: CGRect, cornerRadius: CGFloat) {
    self.init(cgPath: Path(roundedRect: rect, cornerRadius: cornerRadius))
  }
  convenience init(roundedRect rect: CGRect, byRoundingCorners corners: UIRectCorner, cornerRadii: CGSize) {
    let order: [UIRectCorner] = [.bottomRight, .bottomLeft, .topLeft, .topRight]
    self.init(
      cgPath: Path(
        _roundedRect: rect,
        radii: order.map { corners.contains($0) || corners.contains(.allCorners) ? cornerRadii.width : 0.0 }))
  }
  convenience init(arcCenter: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool) {
    self.init()
    addArc(withCenter: arcCenter, radius: radius, startAngle: startAngle, endAngle: endAngle, clockwise: clockwise)
  }
  var bounds: CGRect { cgPath.boundingRect }
  var currentPoint: CGPoint { cgPath.currentPoint ?? .zero }
  func move(to point: CGPoint) { cgPath.move(to: point) }
  func addLine(to point: CGPoint) { cgPath.addLine(to: point) }
  func addQuadCurve(to end: CGPoint, controlPoint: CGPoint) { cgPath.addQuadCurve(to: end, control: controlPoint) }
  func addCurve(to end: CGPoint, controlPoint1: CGPoint, controlPoint2: CGPoint) {
    cgPath.addCurve(to: end, control1: controlPoint1, control2: controlPoint2)
  }
  func addArc(withCenter center: CGPoint, radius: CGFloat, startAngle: CGFloat, endAngle: CGFloat, clockwise: Bool) {
    cgPath.addArc(center: center, radius: radius, startAngle: startAngle, endAngle: endAngle, clockwise: !clockwise)
  }
  func close() { cgPath.closeSubpath() }
  func append(_ other: UIBezierPath) { cgPath.addPath(other.cgPath) }
  func apply(_ transform: CGAffineTransform) { cgPath = cgPath.applying(transform) }
  func setLineDash(_ pattern: [CGFloat]?, count: Int, phase: CGFloat) {
    (_dash, _phase) = (Array((pattern ?? []).prefix(count)), phase)
  }
  func fill() { CGContext._open.last?._fill(cgPath, evenOdd: usesEvenOddFillRule) }
  func stroke() {
    CGContext._open.last?._stroke(
      cgPath,
      StrokeStyle(lineWidth: lineWidth, lineCap: lineCapStyle, lineJoin: lineJoinStyle, dash: _dash, dashPhase: _phase))
  }
  func addClip() { CGContext._open.last?._state.canvas.clip(to: cgPath, style: FillStyle(eoFill: usesEvenOddFillRule)) }
}
