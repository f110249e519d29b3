enum NumberFormatStyleConfiguration {
  struct Precision {}
  struct Grouping {}
  struct SignDisplayStrategy {}
  struct DecimalSeparatorDisplayStrategy {}
  struct Notation {}
  struct Presentation {}
  typealias RoundingRule = FloatingPointRoundingRule
}
typealias CurrencyFormatStyleConfiguration = NumberFormatStyleConfiguration
protocol _NumberStyle: FormatStyle {}
struct FloatingPointFormatStyle<Value>: _NumberStyle {
  typealias Configuration = NumberFormatStyleConfiguration
  typealias Percent = _PercentStyle<Value>
  typealias Currency = _CurrencyStyle
}
typealias IntegerFormatStyle = FloatingPointFormatStyle
struct _PercentStyle<Value>: _NumberStyle {}
struct _CurrencyStyle: _NumberStyle {}
extension Decimal { typealias FormatStyle = FloatingPointFormatStyle<Decimal> }

struct ListFormatStyle: FormatStyle, _Record {
  enum Width { case standard, short, narrow }
  enum ListType { case and, or }
  var _memberStyle: Any? = nil
  var listType = ListType.and
  var width = Width.standard
  var locale = Locale.current
  func locale(_ locale: Locale) -> ListFormatStyle {
    ListFormatStyle(_memberStyle: _memberStyle, listType: listType, width: width, locale: locale)
  }
}
class ListFormatter: Formatter {
  var itemFormatter: Formatter? = nil
  func string(from items: [Any]) -> String? {
    let texts = items.map { itemFormatter?.string(for: $0) ?? String(describing: $0) }
    return ListFormatStyle(locale: locale ?? .current).format(texts)
  }
  static func localizedString(byJoining texts: [String]) -> String { ListFormatStyle().format(texts) }
}

struct ByteCountFormatStyle: FormatStyle, _Record {
  enum Style { case file, memory, decimal, binary }
  enum Units: _Options { case bytes, kb, mb, gb, tb, pb, all, `default` }
  var style = Style.file
  var allowedUnits: Units = .all
  var spellsOutZero = true
  var includesActualByteCount = false
  var locale = Locale.current
  func locale(_ locale: Locale) -> ByteCountFormatStyle {
    var style = self
    style.locale = locale
    return style
  }
}
class ByteCountFormatter: Formatter {
  typealias CountStyle = ByteCountFormatStyle.Style
  enum Units: _Options { case useBytes, useKB, useMB, useGB, useTB, usePB, useAll }
  var countStyle = ByteCountFormatStyle.Style.file
  var allowedUnits: Units = []
  var allowsNonnumericFormatting = true
  var includesActualByteCount = false
  var includesCount = true
  var includesUnit = true
  var isAdaptive = true
  var zeroPadsFractionDigits = false
  static func string(fromByteCount count: Int64, countStyle: CountStyle) -> String {
    ByteCountFormatter(countStyle: countStyle).string(fromByteCount: count)
  }
}

extension FormatStyle {
  static func list(type: ListFormatStyle.ListType, width: ListFormatStyle.Width = .standard) -> ListFormatStyle {
    ListFormatStyle(listType: type, width: width)
  }
  static func list(
    memberStyle: FormatStyle, type: ListFormatStyle.ListType, width: ListFormatStyle.Width = .standard
  ) -> ListFormatStyle {
    ListFormatStyle(_memberStyle: memberStyle, listType: type, width: width)
  }
  static func byteCount(
    style: ByteCountFormatStyle.Style, allowedUnits: ByteCountFormatStyle.Units = .all, spellsOutZero: Bool = true,
    includesActualByteCount: Bool = false
  ) -> ByteCountFormatStyle {
    ByteCountFormatStyle(
      style: style, allowedUnits: allowedUnits, spellsOutZero: spellsOutZero,
      includesActualByteCount: includesActualByteCount)
  }
}
extension Sequence { func formatted() -> String { ListFormatStyle().format(Array(self)) } }
