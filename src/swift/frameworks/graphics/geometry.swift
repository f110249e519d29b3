struct CGPoint: _Record {
  var x: Double = 0
  var y: Double = 0
  static let zero = CGPoint()
  func applying(_ t: CGAffineTransform) -> CGPoint { CGPoint(x: t.a * x + t.c * y + t.tx, y: t.b * x + t.d * y + t.ty) }
}
struct CGSize: _Record {
  var width: Double = 0
  var height: Double = 0
  static let zero = CGSize()
  func equalTo(_ other: CGSize) -> Bool { self == other }
}
struct CGVector: _Record {
  var dx: Double = 0
  var dy: Double = 0
  static let zero = CGVector()
}
struct UIEdgeInsets: _Record {
  var top: Double = 0
  var left: Double = 0
  var bottom: Double = 0
  var right: Double = 0
  static let zero = UIEdgeInsets()
}
struct CGRect: _Record {
  var origin = CGPoint()
  var size = CGSize()
  static let zero = CGRect()
  var width: Double { abs(size.width) }
  var height: Double { abs(size.height) }
  var minX: Double { origin.x + min(0, size.width) }
  var minY: Double { origin.y + min(0, size.height) }
  var midX: Double { minX + width / 2 }
  var midY: Double { minY + height / 2 }
  var maxX: Double { minX + width }
  var maxY: Double { minY + height }
  var isEmpty: Bool { width == 0 || height == 0 }
  var integral: CGRect {
    CGRect(x: floor(minX), y: floor(minY), width: ceil(maxX) - floor(minX), height: ceil(maxY) - floor(minY))
  }
  func insetBy(dx: Double, dy: Double) -> CGRect {
    CGRect(x: minX + dx, y: minY + dy, width: width - 2 * dx, height: height - 2 * dy)
  }
  func inset(by insets: UIEdgeInsets) -> CGRect {
    CGRect(
      x: minX + insets.left, y: minY + insets.top, width: width - insets.left - insets.right,
      height: height - insets.top - insets.bottom)
  }
  func offsetBy(dx: Double, dy: Double) -> CGRect { CGRect(x: minX + dx, y: minY + dy, width: width, height: height) }
  func contains(_ point: CGPoint) -> Bool { point.x >= minX && point.x < maxX && point.y >= minY && point.y < maxY }
}
extension CGRect {
  init(x: Double, y: Double, width: Double, height: Double) {
    origin = CGPoint(x: x, y: y)
    size = CGSize(width: width, height: height)
  }
}
func CGPointMake(_ x: Double, _ y: Double) -> CGPoint { CGPoint(x: x, y: y) }
func CGSizeMake(_ width: Double, _ height: Double) -> CGSize { CGSize(width: width, height: height) }
func CGRectMake(_ x: Double, _ y: Double, _ width: Double, _ height: Double) -> CGRect {
  CGRect(x: x, y: y, width: width, height: height)
}
struct CGAffineTransform: _Record {
  var a: Double = 1
  var b: Double = 0
  var c: Double = 0
  var d: Double = 1
  var tx: Double = 0
  var ty: Double = 0
  static let identity = CGAffineTransform()
  func concatenating(_ t: CGAffineTransform) -> CGAffineTransform {
    let origin = CGPoint(x: tx, y: ty).applying(t)
    return CGAffineTransform(
      a: a * t.a + b * t.c, b: a * t.b + b * t.d, c: c * t.a + d * t.c, d: c * t.b + d * t.d, tx: origin.x, ty: origin.y
    )
  }
  func translatedBy(x: Double, y: Double) -> CGAffineTransform {
    CGAffineTransform(translationX: x, y: y).concatenating(self)
  }
  func scaledBy(x: Double, y: Double) -> CGAffineTransform { CGAffineTransform(scaleX: x, y: y).concatenating(self) }
  func rotated(by angle: Double) -> CGAffineTransform { CGAffineTransform(rotationAngle: angle).concatenating(self) }
}
extension CGAffineTransform {
  init(translationX: Double, y: Double) { self.init(tx: translationX, ty: y) }
  init(scaleX: Double, y: Double) { self.init(a: scaleX, d: y) }
  init(rotationAngle angle: Double) { self.init(a: cos(angle), b: sin(angle), c: -sin(angle), d: cos(angle)) }
}
enum CGLineCap { case butt, round, square }
enum CGLineJoin { case miter, round, bevel }
