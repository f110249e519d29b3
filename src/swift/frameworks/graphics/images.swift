class UIImage: _Asset {
  enum RenderingMode { case automatic, alwaysOriginal, alwaysTemplate }
  enum Orientation { case up, down, left, right, upMirrored, downMirrored, leftMirrored, rightMirrored }
  enum SymbolWeight { case ultraLight, thin, light, regular, medium, semibold, bold, heavy, black }
  enum SymbolScale { case small, medium, large }
  struct SymbolConfiguration: _AnyOrder {
    var pointSize: CGFloat?
    var weight: SymbolWeight?
    var scale: SymbolScale?
    var textStyle: Font.TextStyle?
  }
  var cgImage: UIImage? { self }
  var scale: CGFloat { 2 }
  var width: Int { Int(size.width * 2) }
  var height: Int { Int(size.height * 2) }
  var imageOrientation: Orientation { .up }
}
typealias CGImage = UIImage
typealias ImageResource = UIImage
