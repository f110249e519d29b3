struct ViewDimensions {
  let width: Double
  let height: Double
  subscript(guide: HorizontalAlignment) -> Double { guide == .leading ? 0 : guide == .center ? width / 2 : width }
  subscript(guide: VerticalAlignment) -> Double {
    height * [0, 0.5, 1, 0.7013, 0.9017][VerticalAlignment.allCases.firstIndex(of: guide)!]
  }
}
