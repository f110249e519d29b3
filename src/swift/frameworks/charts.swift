struct Chart: View {}
protocol ChartContent: _Drawn {}
struct _Marks: ChartContent {}
struct PlottableValue {
  let value: Any
  static func value(_ label: @autoclosure () -> Any, _ value: Any, unit: Any? = nil) -> PlottableValue {
    PlottableValue(value: value)
  }
}
enum InterpolationMethod { case linear, monotone, catmullRom, cardinal, stepStart, stepCenter, stepEnd }
