// Text that UIKit measures, and draws into an image.

enum NSTextAlignment { case left, center, right, justified, natural }
enum NSLineBreakMode {
  case byWordWrapping, byCharWrapping, byClipping, byTruncatingHead, byTruncatingTail, byTruncatingMiddle
}
enum NSStringDrawingOptions: _Options {
  case usesLineFragmentOrigin, usesFontLeading, usesDeviceMetrics, truncatesLastVisibleLine
}
class NSParagraphStyle {
  static var `default`: NSParagraphStyle { NSParagraphStyle() }
  var alignment: NSTextAlignment = .natural
  var lineBreakMode: NSLineBreakMode = .byWordWrapping
  func mutableCopy() -> NSParagraphStyle { NSParagraphStyle(alignment: alignment, lineBreakMode: lineBreakMode) }
}
typealias NSMutableParagraphStyle = NSParagraphStyle
class NSAttributedString {
  enum Key {
    case font, foregroundColor, paragraphStyle, kern, backgroundColor, baselineOffset, expansion, ligature, obliqueness,
      shadow, strikethroughStyle, strokeColor, strokeWidth, tracking, underlineStyle
  }
  var string: String
  var attributes: [Key: Any]? = nil
  var _font: UIFont {
    for key in (attributes ?? [:]).keys where ![.font, .foregroundColor, .paragraphStyle, .kern].contains(key) {
      _reportGap("the text attribute .\(key)")
    }
    return attributes?[.font] ?? UIFont.systemFont(ofSize: 12)
  }
  var _kern: CGFloat { attributes?[.kern] ?? 0 }
  var _paragraph: NSParagraphStyle { attributes?[.paragraphStyle] ?? NSParagraphStyle() }
  var _text: Text {
    Text(verbatim: string).font(Font(_font)).kerning(_kern).foregroundColor(
      Color(attributes?[.foregroundColor] ?? UIColor.black))
  }
  func size() -> CGSize { _font._size(of: string, kern: _kern) }
  func boundingRect(with room: CGSize, options: NSStringDrawingOptions = [], context: Any?) -> CGRect {
    let whole = size()
    if options.contains(.usesDeviceMetrics) { _reportGap("the bounds of a text's ink") }
    if room.width > 0 && whole.width > room.width { _reportGap("the bounds of a text that does not fit on a line") }
    return CGRect(size: whole)
  }
  func draw(at point: CGPoint) { CGContext._open.last?._state.canvas.draw(_text, at: point, anchor: .topLeading) }
  func draw(with rect: CGRect, options: NSStringDrawingOptions = [], context: Any?) {
    if !options.contains(.usesLineFragmentOrigin) { _reportGap("a text that is drawn from its baseline") }
    draw(in: rect)
  }
  func draw(in rect: CGRect) {
    let side = _paragraph.alignment
    if (side == .justified || _paragraph.lineBreakMode != .byWordWrapping) && size().width > rect.width {
      _reportGap("a paragraph style's way of breaking lines")
    }
    let lines = _text.multilineTextAlignment(side == .center ? .center : side == .right ? .trailing : .leading)
    let framed = lines.frame(
      width: rect.width, height: rect.height,
      alignment: side == .center ? .top : side == .right ? .topTrailing : .topLeading)
    CGContext._open.last?._state.canvas._set(framed, x: rect.midX, y: rect.midY)
  }
}
extension String {
  func size(withAttributes attributes: [NSAttributedString.Key: Any]?) -> CGSize {
    NSAttributedString(string: self, attributes: attributes).size()
  }
  func draw(at point: CGPoint, withAttributes attributes: [NSAttributedString.Key: Any]?) {
    NSAttributedString(string: self, attributes: attributes).draw(at: point)
  }
  func draw(in rect: CGRect, withAttributes attributes: [NSAttributedString.Key: Any]?) {
    NSAttributedString(string: self, attributes: attributes).draw(in: rect)
  }
  func draw(
    with rect: CGRect, options: NSStringDrawingOptions = [], attributes: [NSAttributedString.Key: Any]?, context: Any?
  ) {
    NSAttributedString(string: self, attributes: attributes).draw(with: rect, options: options, context: nil)
  }
}
