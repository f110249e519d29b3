struct LocalizedStringKey {}
typealias LocalizedStringResource = LocalizedStringKey
extension String { typealias LocalizationValue = LocalizedStringKey }
