import SwiftUI
import WidgetKit
#Preview("Sea") {
  VStack {
    Text("High water at 12:40 in the harbour").lineLimit(1)
    Image(systemName: "haert.fill")
    Rectangle().frame(width: 300, height: 2)
  }.previewContext(WidgetPreviewContext(family: .accessoryRectangular))
}
