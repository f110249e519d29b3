let american = Locale(identifier: "en_US")
func inEach(_ names: String, _ write: (Locale) -> String) -> String {
  names.split(separator: " ").map { write(Locale(identifier: String($0))) }.joined(separator: " ; ")
}
func formatter(_ style: NumberFormatter.Style, _ locale: Locale = american) -> NumberFormatter {
  let made = NumberFormatter()
  made.locale = locale
  made.numberStyle = style
  return made
}
func written(_ style: NumberFormatter.Style, _ setUp: (NumberFormatter) -> Void = { _ in }) -> String {
  let made = formatter(style)
  setUp(made)
  return [0, 0.456, -5, 1234.567].map { (value: Double) in made.string(from: NSNumber(value: value))! }.joined(separator: " ; ")
}
func read(_ texts: [String], _ made: NumberFormatter) -> String {
  texts.map { made.number(from: $0).map { "\($0.doubleValue)" } ?? "nil" }.joined(separator: " ")
}

func testStyles() {
  show(written(.none)) // → 0 ; 0 ; -5 ; 1235
  show(written(.decimal)) // → 0 ; 0.456 ; -5 ; 1,234.567
  show(written(.percent)) // → 0% ; 46% ; -500% ; 123,457%
  show(written(.scientific)) // → 0E0 ; 4.56E-1 ; -5E0 ; 1.234567E3
  show(written(.currency)) // → $0.00 ; $0.46 ; -$5.00 ; $1,234.57
  show(written(.currencyISOCode)) // → USD 0.00 ; USD 0.46 ; -USD 5.00 ; USD 1,234.57
  show(written(.currencyAccounting)) // → $0.00 ; $0.46 ; ($5.00) ; $1,234.57
  show(written(.currencyPlural)) // → 0.00 US dollars ; 0.46 US dollars ; -5.00 US dollars ; 1,234.57 US dollars
  show(written(.spellOut)) // → zero ; zero point four five six ; minus five ; one thousand two hundred thirty-four point five six seven
  show(inEach("en_US fr_FR es_ES sv_SE de_DE ja_JP") { formatter(.ordinal, $0).string(from: 21)! }) // → 21st ; 21e ; 21.º ; 21:a ; 21. ; 第21
  show(inEach("de_DE ja_JP pt_BR en") { formatter(.currency, $0).string(from: -1234.5)! }) // → -1.234,50 € ; -¥1,234 ; -R$ 1.234,50 ; -¤1,234.50
}

func testDigits() {
  show(written(.none) { $0.minimumFractionDigits = 2 }) // → 0.00 ; 0.46 ; -5.00 ; 1234.57
  show(written(.decimal) { $0.minimumIntegerDigits = 0 }) // → 0 ; .456 ; -5 ; 1,234.567
  show(written(.decimal) { $0.maximumIntegerDigits = 2 }) // → 0 ; 0.456 ; -5 ; 34.567
  show(written(.decimal) { $0.maximumSignificantDigits = 2 }) // → 0 ; 0.46 ; -5 ; 1,200
  show(written(.decimal) { $0.roundingIncrement = 0.25 }) // → 0 ; 0.5 ; -5 ; 1,234.5
  show(written(.none) { $0.roundingMode = .ceiling }) // → 0 ; 1 ; -5 ; 1235
  show(written(.percent) { $0.multiplier = 1 }) // → 0% ; 0% ; -5% ; 1,235%
  show(written(.decimal) { $0.groupingSize = 2 }) // → 0 ; 0.456 ; -5 ; 12,34.567
  show(formatter(.currency).maximumFractionDigits, formatter(.decimal).groupingSeparator!, formatter(.none).usesGroupingSeparator) // → 2 , false
}

func testSymbolsAndPatterns() {
  show(written(.decimal) { $0.positivePrefix = $0.plusSign; $0.minusSign = "−" }) // → +0 ; +0.456 ; −5 ; +1,234.567
  show(written(.decimal) { $0.zeroSymbol = "--"; $0.decimalSeparator = "·" }) // → -- ; 0·456 ; -5 ; 1,234·567
  show(written(.currency) { $0.currencySymbol = "BTC" }) // → BTC 0.00 ; BTC 0.46 ; -BTC 5.00 ; BTC 1,234.57
  show(written(.currency) { $0.currencyCode = "JPY"; $0.negativePrefix = "owe " }) // → ¥0 ; ¥0 ; owe 5 ; ¥1,235
  show(written(.none) { $0.formatWidth = 4; $0.paddingCharacter = "_" }) // → ___0 ; ___0 ; __-5 ; 1235
  show(written(.none) { $0.positiveFormat = "0.0 km" }) // → 0.0 km ; 0.5 km ; -5.0 km ; 1234.6 km
  show(written(.decimal) { $0.positiveFormat = "+#,##0.0"; $0.negativeFormat = "(0.00)" }) // → +0.0 ; +0.5 ; (5.0) ; +1,234.6
}

func testReading() {
  show(read(["1,234.5", "-5", "+5", "1e3", ".5", "1,23", "", "abc"], formatter(.decimal))) // → 1234.5 -5.0 nil 1000.0 0.5 nil nil nil
  show(read(["1.234,5"], formatter(.decimal, Locale(identifier: "de_DE")))) // → 1234.5
  show(read(["50%", "50"], formatter(.percent)), read(["-$5.50", "5"], formatter(.currency))) // → 0.5 nil -5.5 nil
}

// Not recorded: Linux's formatter ignores a maximum below the minimum, reads a prefix, and prints an NSNumber as a Double.
func testWhereLinuxDiffers() {
  show(written(.currency) { $0.maximumFractionDigits = 0 }) // → $0 ; $0 ; -$5 ; $1,235
  show(written(.decimal) { $0.minimumFractionDigits = 2; $0.maximumFractionDigits = 1 }) // → 0.0 ; 0.5 ; -5.0 ; 1,234.6
  show(read(["12x"], formatter(.decimal)), formatter(.decimal).string(from: NSNumber(value: -Double.infinity))!) // → nil -∞
  show(NSNumber(value: 5.0), NSNumber(value: 9.95)) // → 5 9.949999999999999
}
