let american = Locale(identifier: "en_US")
func inEach(_ names: String, _ write: (Locale) -> String) -> String {
  names.split(separator: " ").map { write(Locale(identifier: String($0))) }.joined(separator: " ; ")
}
// Not recorded: Linux has no Measurement.FormatStyle.
func meters(_ values: [Double], _ usage: MeasurementFormatUnitUsage<UnitLength>, _ locale: Locale) -> String {
  let style = Measurement<UnitLength>.FormatStyle(width: .abbreviated, locale: locale, usage: usage)
  return values.map { style.format(Measurement(value: $0, unit: UnitLength.meters)) }.joined(separator: " / ")
}

func testArithmetic() {
  let run = Measurement(value: 5, unit: UnitLength.kilometers)
  let lap = Measurement<UnitLength>(value: 500, unit: .meters)
  show(run + lap, run + run, run - lap, 2 * lap, run / 4, run > lap, run == lap * 10, lap.unit == .meters) // → 5500.0 m 10.0 km 4500.0 m 1000.0 m 1.25 km true true true
}

func testConversion() {
  show(Measurement(value: 20, unit: UnitTemperature.celsius).converted(to: .fahrenheit)) // → 67.99999999999571 °F
  show(Measurement(value: 10, unit: UnitSpeed.metersPerSecond).converted(to: .kilometersPerHour)) // → 35.99997120002304 km/h
  let sugar = Measurement(value: 90, unit: UnitConcentrationMass.milligramsPerDeciliter)
  show(sugar.converted(to: .millimolesPerLiter(withGramsPerMole: 0.01)).value.rounded()) // → 5.0
  let glass = UnitVolume(symbol: "glasses", converter: UnitConverterLinear(coefficient: 0.25))
  show(Measurement(value: 2, unit: UnitVolume.liters).converted(to: glass)) // → 8.0 glasses
}

// Not recorded: Linux has no Measurement.FormatStyle. These are what its ICU writes for the same unit, width and usage.
func testUsages() {
  show(inEach("en_US de_DE") { meters([0.456, 37.2, 5432.1], .general, $0) }) // → 1.5 ft / 122 ft / 3.4 mi ; 46 cm / 37 m / 5,4 km
  show(inEach("en_US en_GB de_DE") { meters([37.2, 123.4, 850], .road, $0) }) // → 100 ft / 400 ft / 0.53 mi ; 40 yd / 150 yd / 0.53 mi ; 40 m / 120 m / 850 m
  show(meters([0.456, 1.8, 1.8288], .personHeight, american)) // → 18 in / 5 ft, 11 in / 6 ft, 0 in
  show(inEach("en_US en_GB") { Measurement(value: 37.2, unit: UnitMass.kilograms).formatted(.measurement(width: .abbreviated, usage: .personWeight).locale($0)) }) // → 82 lb ; 5 st, 12 lb
  show(inEach("en_US de_DE ru_RU") { Measurement(value: 850, unit: UnitEnergy.kilocalories).formatted(.measurement(width: .abbreviated, usage: .food).locale($0)) }) // → 850 Cal ; 850 kcal ; 850 ккал
  show(inEach("en_US fr_FR sv_SE") { Measurement(value: 37.2, unit: UnitSpeed.kilometersPerHour).formatted(.measurement(width: .narrow, usage: .wind).locale($0)) }) // → 23mph ; 37 km/h ; 10m/s
  show(inEach("en_US en_GB") { Measurement(value: 850, unit: UnitPressure.hectopascals).formatted(.measurement(width: .wide, usage: .barometric).locale($0)) }) // → 25 inches of mercury ; 850 millibars
  show(inEach("en_GB es_ES ja_JP") { Measurement(value: 37.2, unit: UnitTemperature.celsius).formatted(.measurement(width: .wide, usage: .asProvided).locale($0)) }) // → 37.2 degrees Celsius ; 37,2 grados Celsius ; 摂氏37.2度
}

func testLengthFormatter() {
  let formatter = LengthFormatter()
  formatter.numberFormatter.locale = american
  show([0.1, 0.5, 100].map { formatter.string(fromMeters: $0) }, formatter.string(fromValue: 2.5, unit: .kilometer)) // → ["3.937 in", "1.64 ft", "109.361 yd"] 2.5 km
}
