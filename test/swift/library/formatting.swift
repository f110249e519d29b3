func testPrintf() {
  show(String(format: "%d|%03d|%-3d|%+.1f|%5.2f|%@|%%|%02X", 8200, 7, 7, 1.26, 3.14159, "a", 10)) // → 8200|007|7  |+1.3| 3.14|a|%|0A
  show(String(format: "%.0f %.0f %.2f %g %g", 2.5, 3.5, 2.675, 0.5, 1e6), String(format: "%2$@ %1$d", 1, "b")) // → 2 4 2.67 0.5 1e+06 b 1
  show(String.localizedStringWithFormat("%d steps", 8200)) // → 8,200 steps
}

func testNumberStyles() {
  show(8200.formatted(), 1234.5678.formatted(), 0.256.formatted(.percent), 25.formatted(.percent)) // → 8,200 1,234.5678 25.6% 25%
  show(2.0.formatted(.number.precision(.fractionLength(1))), 2.345.formatted(.number.precision(.fractionLength(0...1)))) // → 2.0 2.3
  show(8200.formatted(.number.notation(.compactName)), 8200.formatted(.number.grouping(.never)), 3.formatted(.number.sign(strategy: .always()))) // → 8.2K 8200 +3
  // Not recorded: on Linux the current locale is not en-US.
  show(9.5.formatted(.currency(code: "USD")), 1234.5.formatted(.number.locale(Locale(identifier: "de_DE")))) // → $9.50 1.234,5
  show(["a", "b", "c"].formatted()) // → a, b, and c
}

func testNumberFormatter() {
  let formatter = NumberFormatter()
  show(formatter.string(from: 8200.6)!) // → 8201
  formatter.numberStyle = .decimal
  formatter.maximumFractionDigits = 1
  show(formatter.string(from: NSNumber(value: 8200.25))!, formatter.string(for: 5000)!) // → 8,200.2 5,000
  formatter.numberStyle = .percent
  show(formatter.string(from: 0.5 as NSNumber)!, NumberFormatter.localizedString(from: 22, number: .ordinal)) // → 50% 22nd
}

// Not recorded: Linux cannot format a measurement.
func testMeasurements() {
  let warm = Measurement(value: 20, unit: UnitTemperature.celsius)
  let run = Measurement<UnitLength>(value: 5, unit: .kilometers)
  show(warm.converted(to: .fahrenheit).value.rounded(), warm.formatted(), run.converted(to: .meters)) // → 68.0 68°F 5000.0 m
  show(run.formatted(), run.formatted(.measurement(width: .wide, usage: .asProvided)), run > Measurement(value: 3, unit: .miles)) // → 3.1 mi 5 kilometers true
  let formatter = MeasurementFormatter()
  formatter.unitOptions = .providedUnit
  show(formatter.string(from: run)) // → 5 km
}

func testText() {
  show("  high water\n".trimmingCharacters(in: .whitespacesAndNewlines).capitalized, "a,b".components(separatedBy: ",")) // → High Water ["a", "b"]
  show("a.b".replacingOccurrences(of: ".", with: "$"), "a12".replacingOccurrences(of: "[0-9]+", with: "#", options: .regularExpression)) // → a$b a#
  var rgb: UInt64 = 0
  Scanner(string: "#FF8000".trimmingCharacters(in: CharacterSet.alphanumerics.inverted)).scanHexInt64(&rgb)
  show(rgb >> 16, Double((rgb & 0x00FF00) >> 8) / 256) // → 255 0.5
}
