struct Chart: View {}
protocol ChartContent: _Drawn {}
struct _Marks: ChartContent {}
struct PlottableValue {
  let value: Any
  static func value(_ label: @autoclosure () -> Any, _ value: Any, unit: Calendar.Component? = nil)
    -> PlottableValue
  {
    if unit != nil { _reportGap("the unit of a chart's dates") }
    return PlottableValue(value: value)
  }
}
enum InterpolationMethod { case linear, monotone, catmullRom, cardinal, stepStart, stepCenter, stepEnd }
