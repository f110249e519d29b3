protocol AccessoryWidgetGroupStyle {}
struct _ViewStyle: GaugeStyle, ProgressViewStyle, LabelStyle, ButtonStyle, ToggleStyle, AccessoryWidgetGroupStyle {}
