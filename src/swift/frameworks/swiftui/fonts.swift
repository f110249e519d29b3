struct Font {
  enum TextStyle {
    case largeTitle, title, title2, title3, headline, body, caption, caption2, footnote, footnote2, subheadline, callout
    static let title1 = TextStyle.title, caption1 = TextStyle.caption
  }
  enum Weight {
    case ultraLight, thin, light, regular, medium, semibold, bold, heavy, black, _raw(CGFloat)
    init(_ value: CGFloat) { self = ._raw(value) }
    init(rawValue: CGFloat) { self = ._raw(rawValue) }
    var value: CGFloat { rawValue }
    var rawValue: CGFloat {
      switch self {
      case .ultraLight: -0.8
      case .thin: -0.6
      case .light: -0.4
      case .regular: 0
      case .medium: 0.23
      case .semibold: 0.3
      case .bold: 0.4
      case .heavy: 0.56
      case .black: 0.62
      case ._raw(let raw): raw
      }
    }
  }
  enum Leading { case standard, tight, loose }
  enum Design { case `default`, rounded, monospaced, serif }
  enum Width {
    case compressed, condensed, standard, expanded, _raw(CGFloat)
    init(_ value: CGFloat) { self = ._raw(value) }
    init(rawValue: CGFloat) { self = ._raw(rawValue) }
    var value: CGFloat { rawValue }
    var rawValue: CGFloat {
      switch self {
      case .compressed: -0.3
      case .condensed: -0.2
      case .standard: 0
      case .expanded: 0.2
      case ._raw(let raw): raw
      }
    }
  }
}
class UIFont {
  typealias Weight = Font.Weight
  typealias TextStyle = Font.TextStyle
  typealias Width = Font.Width
}
typealias CTFont = UIFont
