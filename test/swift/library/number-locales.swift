func each(_ names: String, _ write: (Locale) -> String) -> String {
  names.split(separator: " ").map { write(Locale(identifier: String($0))) }.joined(separator: " ; ")
}

func testLocalesOwnPatterns() {
  show(each("it_IT de_DE ja_JP hi_IN es_MX") { 1_234.formatted(.number.notation(.compactName).locale($0)) }) // → 1234 ; 1234 ; 1234 ; 1.2 हज़ार ; 1.2 k
  show(each("it_IT de_DE ja_JP hi_IN ru_RU") { (-999_999_999).formatted(.number.notation(.compactName).locale($0)) }) // → -1 Mrd ; -1 Mrd. ; -10億 ; -1 अ॰ ; -1 млрд
  show(each("es_MX de_CH is_IS tr_TR") { 0.25.formatted(.percent.notation(.compactName).locale($0)) }) // → 25% ; 25 % ; 25 % ; %25
  show(each("de_CH de_AT nl_NL id_ID en_IN ms_MY") { (-123_456.5).formatted(.currency(code: "CHF").locale($0)) }) // → CHF-123’456.50 ; -CHF 123.456,50 ; CHF -123.456,50 ; -CHF 123.456,50 ; -CHF 1,23,456.50 ; -CHF123,456.50
  show(each("en_US hu_HU fr_CA") { 1_234.5.formatted(.currency(code: "HUF").locale($0)) }) // → HUF 1,234.50 ; 1234,50 Ft ; 1 234,50 HUF
  show(each("sv_SE et_EE en_AU") { 0.015.formatted(.number.notation(.scientific).locale($0)) }) // → 1,5×10^−2 ; 1,5×10^−2 ; 1.5e-2
  show(each("zh_TW zh_CN en_AU it_IT") { ["A", "B", "C", "D", "E"].formatted(.list(type: .and, width: .narrow).locale($0)) }) // → A、B、C、D和E ; A、B、C、D和E ; A, B, C, D, E ; A, B, C, D e E
  show(each("zh_TW ko_KR fr_FR") { Int64(141_157).formatted(.byteCount(style: .file, includesActualByteCount: true).locale($0)) }) // → 141 kB（141,157 byte） ; 141kB（141,157바이트） ; 141 ko (141 157 octets)
  show(each("de_CH de_AT pt_PT") { $0.groupingSeparator! + $0.decimalSeparator! }) // → ’. ; ., ;  ,
}
