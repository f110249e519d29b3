class UIFontDescriptor {
  typealias SystemDesign = Font.Design
  struct SymbolicTraits: OptionSet {
    let rawValue: Int
    static let traitBold = SymbolicTraits(rawValue: 2)
    static let traitItalic = SymbolicTraits(rawValue: 1)
    static let traitExpanded = SymbolicTraits(rawValue: 32)
    static let traitCondensed = SymbolicTraits(rawValue: 64)
    static let traitMonoSpace = SymbolicTraits(rawValue: 1024)
  }
  struct AttributeName: Hashable {
    var rawValue: String
    init(rawValue: String) { self.rawValue = rawValue }
    init(_ name: String) { rawValue = name }
    static let family = AttributeName("family")
    static let name = AttributeName("name")
    static let size = AttributeName("size")
    static let traits = AttributeName("traits")
    static let featureSettings = AttributeName("featureSettings")
  }
  struct TraitKey: Hashable {
    var rawValue: String
    init(rawValue: String) { self.rawValue = rawValue }
    init(_ name: String) { rawValue = name }
    static let weight = TraitKey("weight")
    static let width = TraitKey("width")
    static let slant = TraitKey("slant")
    static let symbolic = TraitKey("symbolic")
  }
  struct FeatureKey: Hashable {
    var rawValue: String
    init(rawValue: String) { self.rawValue = rawValue }
    init(_ name: String) { rawValue = name }
    static let type = FeatureKey("type")
    static let selector = FeatureKey("selector")
    static let featureIdentifier = FeatureKey("type"), typeIdentifier = FeatureKey("selector")
  }
}
typealias CTFontDescriptor = UIFontDescriptor
func CTFontCreateWithFontDescriptor(_ descriptor: UIFontDescriptor, _ size: Double, _ matrix: Any?) -> UIFont {
  if matrix != nil { _reportGap("a font's matrix") }
  return UIFont(descriptor: descriptor, size: size)
}
