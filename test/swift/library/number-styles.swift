let american = Locale(identifier: "en_US")
func inEach(_ names: String, _ write: (Locale) -> String) -> String {
  names.split(separator: " ").map { write(Locale(identifier: String($0))) }.joined(separator: " ; ")
}
func written(_ style: FloatingPointFormatStyle<Double>) -> String {
  [0, 0.456, -2.5, 1234.567].map { style.locale(american).format($0) }.joined(separator: " ")
}

func testPrecision() {
  show(written(.number)) // → 0 0.456 -2.5 1,234.567
  show(written(.number.precision(.fractionLength(0)))) // → 0 0 -2 1,235
  show(written(.number.precision(.fractionLength(...2)))) // → 0 0.46 -2.5 1,234.57
  show(written(.number.precision(.fractionLength(..<2)))) // → 0 0.5 -2.5 1,234.6
  show(written(.number.precision(.fractionLength(1...)))) // → 0.0 0.456 -2.5 1,234.567
  show(written(.number.precision(.significantDigits(2)))) // → 0.0 0.46 -2.5 1,200
  show(written(.number.precision(.integerLength(2)))) // → 00 00.456 -02.5 34.567
  show(written(.number.precision(.integerAndFractionLength(integerLimits: 0..., fractionLimits: 0...2)))) // → 0 .46 -2.5 1,234.57
}

func testRoundingAndScale() {
  show(written(.number.rounded(rule: .down, increment: 5))) // → 0 0 -5 1,230
  show(written(.number.rounded(increment: 0.5))) // → 0.0 0.5 -2.5 1,234.5
  show(written(.number.rounded(rule: .awayFromZero).precision(.fractionLength(0)))) // → 0 1 -3 1,235
  show(written(.number.scale(0.001))) // → 0 0.000456 -0.0025 1.234567
}

func testSignsAndNotations() {
  show(written(.number.sign(strategy: .always(includingZero: false)))) // → 0 +0.456 -2.5 +1,234.567
  show(written(.number.sign(strategy: .never).grouping(.never))) // → 0 0.456 2.5 1234.567
  show(written(.number.decimalSeparator(strategy: .always))) // → 0. 0.456 -2.5 1,234.567
  show(written(.number.notation(.compactName))) // → 0 0.46 -2.5 1.2K
  show(written(.number.notation(.scientific))) // → 0E0 4.56E-1 -2.5E0 1.234567E3
  show([Double.nan, -Double.infinity].map { $0.formatted(.number.locale(american)) }) // → ["NaN", "-∞"]
}

func testPercentagesAndMoney() {
  show(45.formatted(.percent.locale(american)), 0.456.formatted(.percent.locale(american)), Decimal(2).formatted(.percent.locale(american))) // → 45% 45.6% 200%
  show((-9.5).formatted(.currency(code: "USD").sign(strategy: .accounting).locale(american))) // → ($9.50)
  show(9.5.formatted(.currency(code: "GBP").presentation(.fullName).locale(american))) // → 9.50 British pounds
  show(Decimal(string: "1234.565")!.formatted(.currency(code: "EUR").presentation(.isoCode).locale(american))) // → EUR 1,234.56
  show(FloatingPointFormatStyle<Double>.Percent(locale: american).format(0.5)) // → 50%
  show(Decimal.FormatStyle.Percent(locale: american).format(2), IntegerFormatStyle<Int>.Percent(locale: american).format(2)) // → 200% 2%
  show(inEach("ja_JP sv_SE pt_BR de_DE") { $0.currency!.identifier + $0.currencySymbol! }) // → JPY¥ ; SEKkr ; BRLR$ ; EUR€
}

func testNumbersInOtherLocales() {
  show(inEach("de_DE de_AT de_CH es_ES it_IT sv_SE en_US_POSIX") { (-1234.5).formatted(.number.locale($0)) }) // → -1.234,5 ; -1.234,5 ; -1’234.5 ; -1234,5 ; -1.234,5 ; −1 234,5 ; -1234.5
  show(inEach("en_GB ru_RU ja_JP zh_CN") { 82_000.formatted(.number.notation(.compactName).locale($0)) }) // → 82K ; 82 тыс. ; 8.2万 ; 8.2万
  show(inEach("fr_FR tr_TR") { 0.256.formatted(.percent.locale($0)) }) // → 25,6 % ; %25,6
}

func testLists() {
  show(inEach("en_US en_GB de_DE") { ["a", "b", "c"].formatted(.list(type: .and).locale($0)) }) // → a, b, and c ; a, b and c ; a, b und c
  show(["a", "b"].formatted(.list(type: .and, width: .short).locale(american))) // → a & b
  show(["a", "שלום"].formatted(.list(type: .and).locale(american)).unicodeScalars.count) // → 12
  show([1.5, 2].formatted(.list(memberStyle: .number, type: .or).locale(american))) // → 1.5 or 2
}

func testByteCounts() {
  show([0, 1, 999, 999_999, 5_120_000_000].map { (count: Int) in count.formatted(.byteCount(style: .file).locale(american)) }) // → ["Zero kB", "1 byte", "1 kB", "1 MB", "5.12 GB"]
  show(1_234_567.formatted(.byteCount(style: .memory, includesActualByteCount: true).locale(american))) // → 1.2 MB (1,234,567 bytes)
  show(inEach("fr_FR ru_RU") { 1_234_567.formatted(.byteCount(style: .file).locale($0)) }) // → 1,2 Mo ; 1,2 МБ
  show([0, 999, 1500, 1_234_567].map { (count: Int64) in ByteCountFormatter.string(fromByteCount: count, countStyle: .file) }) // → ["Zero KB", "999 bytes", "2 KB", "1.2 MB"]
}

func testSpecifiers() {
  show(String(format: "%d %ld %x %u %#x %hhd", 5_000_000_000, 5_000_000_000, -1, -1, 255, 300)) // → 705032704 5000000000 ffffffff 4294967295 0xff 44
  show(String(format: "[%*d] %.*f %.3d %e %G %c %+.0f %.0f%", 4, 7, 2, 3.14159, 7, 1234.5, 0.00001, 65, -0.2, 5.0)) // → [   7] 3.14 007 1.234500e+03 1E-05 A -0 5
  show(inEach("en_US de_DE") { String(format: "%d %.1f %.0f %05d", locale: $0, 1234, -12345.25, 2.5, 1234) }) // → 1,234 -12,345.2 2 01,234 ; 1.234 -12.345,2 2 01.234
}
