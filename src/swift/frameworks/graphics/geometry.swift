struct CGPoint: _Record {
  var x: CGFloat = 0
  var y: CGFloat = 0
  static let zero = CGPoint()
  func applying(_ t: CGAffineTransform) -> CGPoint { CGPoint(x: t.a * x + t.c * y + t.tx, y: t.b * x + t.d * y + t.ty) }
}
struct CGSize: _Record {
  var width: CGFloat = 0
  var height: CGFloat = 0
  static let zero = CGSize()
  func equalTo(_ other: CGSize) -> Bool { self == other }
}
struct CGVector: _Record {
  var dx: CGFloat = 0
  var dy: CGFloat = 0
  static let zero = CGVector()
}
struct UIEdgeInsets: _Record {
  var top: CGFloat = 0
  var left: CGFloat = 0
  var bottom: CGFloat = 0
  var right: CGFloat = 0
  static let zero = UIEdgeInsets()
}
struct CGRect: _Record {
  var origin: CGPoint = CGPoint()
  var size: CGSize = CGSize()
  static let zero = CGRect()
  var width: CGFloat { abs(size.width) }
  var height: CGFloat { abs(size.height) }
  var minX: CGFloat { origin.x + min(0, size.width) }
  var minY: CGFloat { origin.y + min(0, size.height) }
  var midX: CGFloat { minX + width / 2 }
  var midY: CGFloat { minY + height / 2 }
  var maxX: CGFloat { minX + width }
  var maxY: CGFloat { minY + height }
  var isEmpty: Bool { width == 0 || height == 0 }
  var integral: CGRect {
    CGRect(x: floor(minX), y: floor(minY), width: ceil(maxX) - floor(minX), height: ceil(maxY) - floor(minY))
  }
  func insetBy(dx: CGFloat, dy: CGFloat) -> CGRect {
    CGRect(x: minX + dx, y: minY + dy, width: width - 2 * dx, height: height - 2 * dy)
  }
  func inset(by insets: UIEdgeInsets) -> CGRect {
    CGRect(
      x: minX + insets.left, y: minY + insets.top, width: width - insets.left - insets.right,
      height: height - insets.top - insets.bottom)
  }
  func offsetBy(dx: CGFloat, dy: CGFloat) -> CGRect { CGRect(x: minX + dx, y: minY + dy, width: width, height: height) }
  func contains(_ point: CGPoint) -> Bool { point.x >= minX && point.x < maxX && point.y >= minY && point.y < maxY }
}
extension CGRect {
  init(x: CGFloat, y: CGFloat, width: CGFloat, height: CGFloat) {
    origin = CGPoint(x: x, y: y)
    size = CGSize(width: width, height: height)
  }
}
func CGPointMake(_ x: CGFloat, _ y: CGFloat) -> CGPoint { CGPoint(x: x, y: y) }
func CGSizeMake(_ width: CGFloat, _ height: CGFloat) -> CGSize { CGSize(width: width, height: height) }
func CGRectMake(_ x: CGFloat, _ y: CGFloat, _ width: CGFloat, _ height: CGFloat) -> CGRect {
  CGRect(x: x, y: y, width: width, height: height)
}
struct CGAffineTransform: _Record {
  var a: CGFloat = 1
  var b: CGFloat = 0
  var c: CGFloat = 0
  var d: CGFloat = 1
  var tx: CGFloat = 0
  var ty: CGFloat = 0
  static let identity = CGAffineTransform()
  func concatenating(_ t: CGAffineTransform) -> CGAffineTransform {
    let origin = CGPoint(x: tx, y: ty).applying(t)
    return CGAffineTransform(
      a: a * t.a + b * t.c, b: a * t.b + b * t.d, c: c * t.a + d * t.c, d: c * t.b + d * t.d, tx: origin.x, ty: origin.y
    )
  }
  func translatedBy(x: CGFloat, y: CGFloat) -> CGAffineTransform {
    CGAffineTransform(translationX: x, y: y).concatenating(self)
  }
  func scaledBy(x: CGFloat, y: CGFloat) -> CGAffineTransform { CGAffineTransform(scaleX: x, y: y).concatenating(self) }
  func rotated(by angle: CGFloat) -> CGAffineTransform { CGAffineTransform(rotationAngle: angle).concatenating(self) }
}
extension CGAffineTransform {
  init(translationX: CGFloat, y: CGFloat) { self.init(tx: translationX, ty: y) }
  init(scaleX: CGFloat, y: CGFloat) { self.init(a: scaleX, d: y) }
  init(rotationAngle angle: CGFloat) { self.init(a: cos(angle), b: sin(angle), c: -sin(angle), d: cos(angle)) }
}
enum CGLineCap { case butt, round, square }
enum CGLineJoin { case miter, round, bevel }
