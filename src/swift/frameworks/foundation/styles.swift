protocol FormatStyle {}
struct _Style: FormatStyle {}
typealias FloatingPointFormatStyle = _Style
typealias IntegerFormatStyle = _Style
enum _Option: _Options {
  case abbreviated, standard, wide, narrow, short
  case automatic, never, always, always(includingZero: Bool = true), compactName, scientific, isoCode, fullName, and,
    or
  case fractionLength(_), significantDigits(_), integerLength(_), integerAndFractionLength(integer: _, fraction: _)
  case integerAndFractionLength(integerLimits: _, fractionLimits: _)
  case general, asProvided, weather, road, person, personHeight, personWeight, wind, food, workout, liquid, barometric
}
