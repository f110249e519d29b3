protocol FormatStyle {}
class Formatter: _Record {
  enum UnitStyle { case short, medium, long }
  var formattingContext: Any? = nil
  var locale: Locale! = Locale.current
}
