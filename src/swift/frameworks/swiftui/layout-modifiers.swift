struct ViewDimensions {
  let width: CGFloat
  let height: CGFloat
  subscript(guide: HorizontalAlignment) -> CGFloat { guide == .leading ? 0 : guide == .center ? width / 2 : width }
  subscript(guide: VerticalAlignment) -> CGFloat {
    height * [0, 0.5, 1, 0.7013, 0.9017][VerticalAlignment.allCases.firstIndex(of: guide)!]
  }
}
