// The settings whose defaults come from the style and the locale are in formatter-settings.ts.
class NumberFormatter: Formatter {
  enum Style {
    case none, decimal, currency, percent, scientific, spellOut, ordinal, currencyISOCode, currencyPlural,
      currencyAccounting
  }
  enum RoundingMode { case ceiling, floor, down, up, halfEven, halfDown, halfUp }
  enum PadPosition { case beforePrefix, afterPrefix, beforeSuffix, afterSuffix }
  enum Behavior { case `default`, behavior10_4 }
  var numberStyle = Style.none
  var roundingMode = RoundingMode.halfEven
  var roundingIncrement: NSNumber! = nil
  var multiplier: NSNumber? = nil
  var alwaysShowsDecimalSeparator = false
  var positiveFormat: String! = nil
  var negativeFormat: String! = nil
  var zeroSymbol: String? = nil
  var nilSymbol = ""
  var formatWidth = 0
  var paddingCharacter: String! = " "
  var paddingPosition = PadPosition.beforePrefix
  // These bear only on what is read.
  var minimum: NSNumber? = nil
  var maximum: NSNumber? = nil
  var allowsFloats = true
  var isLenient = false
  var generatesDecimalNumbers = false
  // On a watch both behaviours are the same.
  var formatterBehavior = Behavior.default
  static func localizedString(from number: NSNumber, number style: Style) -> String {
    NumberFormatter(numberStyle: style).string(for: number)!
  }
}
