struct AttributedString: ExpressibleByStringLiteral {
  var _text: Text
  var font: Font? = nil
  var foregroundColor: Color? = nil
  init(_ text: String = "") { _text = Text(verbatim: text) }
  init(stringLiteral text: String) { self.init(text) }
  init(localized key: LocalizedStringKey) { _text = Text(key) }
  init(markdown text: String) { _text = Text(LocalizedStringKey(text)) }
  var body: some View {
    var text = _text
    if let font { text = text.font(font) }
    return text.foregroundColor(foregroundColor)
  }
  mutating func append(_ other: AttributedString) { self = self + other }
  static func + (a: AttributedString, b: AttributedString) -> AttributedString {
    var sum = AttributedString()
    sum._text = a.body + b.body
    return sum
  }
}
