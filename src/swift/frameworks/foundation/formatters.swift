class Formatter: _Record {
  enum UnitStyle { case short, medium, long }
  var formattingContext: Any? = nil
  var locale: Locale! = Locale.current
}
class NumberFormatter: Formatter {
  enum Style {
    case none, decimal, currency, percent, scientific, spellOut, ordinal, currencyAccounting, currencyISOCode
  }
  enum RoundingMode { case ceiling, floor, down, up, halfEven, halfDown, halfUp }
  var numberStyle = Style.none
  var roundingMode = RoundingMode.halfEven
  var multiplier: Double? = nil
  var minimumFractionDigits: Int! = nil
  var maximumFractionDigits: Int! = nil
  var minimumIntegerDigits: Int! = nil
  var usesSignificantDigits = false
  var minimumSignificantDigits: Int! = nil
  var maximumSignificantDigits: Int! = nil
  var usesGroupingSeparator: Bool! = nil
  var groupingSeparator: String! = nil
  var decimalSeparator: String! = nil
  var groupingSize = 3
  var positivePrefix: String! = nil
  var negativePrefix: String! = nil
  var positiveSuffix: String! = nil
  var negativeSuffix: String! = nil
  var currencyCode: String! = nil
  var currencySymbol: String! = nil
  var zeroSymbol: String? = nil
  var plusSign = "+"
  var minusSign = "-"
  func string(for number: Any?) -> String? { number.map { string(from: $0) } }
  static func localizedString(from value: Any, number style: Style) -> String {
    NumberFormatter(numberStyle: style).string(from: value)!
  }
}
class MeasurementFormatter: Formatter {
  enum UnitOptions: _Options { case providedUnit, naturalScale, temperatureWithoutUnit }
  var unitOptions: UnitOptions = []
  var unitStyle = Formatter.UnitStyle.medium
  var numberFormatter = NumberFormatter(numberStyle: .decimal)
  func string(from unit: Dimension) -> String { unit.symbol }
}
