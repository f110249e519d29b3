// Prints how Foundation writes dates in each locale, as lines of locale, topic and texts. record-dates.ts runs it.
import Foundation

/// The languages of watchOS, and a few that apps are often translated to.
let languages = Set(
  """
  ar bg ca cs da de el en es et fa fi fr he hi hr hu id is it ja kk ko lt lv ms nb nl no pl pt ro ru sk sl sr sv th tr uk vi zh
  """.split(separator: " ").map(String.init))
/// Other calendars, in English and where they are at home.
let calendars: [String: Calendar.Identifier] = [
  "islamic": .islamicUmmAlQura, "hebrew": .hebrew, "persian": .persian, "buddhist": .buddhist, "japanese": .japanese,
  "roc": .republicOfChina,
]
let homes = [
  "islamic": ["ar", "ar_SA", "de", "fr", "id", "ms", "ru", "tr"], "persian": ["fa"], "buddhist": ["th"],
  "japanese": ["ja"], "roc": ["zh_Hant_TW"],
]
let counts: [Double] = [0, 1, 2, 3, 5, 11, 21, 100, 1_000_000, 1.5, 0.5]

// Foundation does not have all its formatters on Linux, so some words are asked of its ICU.
typealias Status = UnsafeMutablePointer<Int32>
typealias Letters = UnsafeMutablePointer<UInt16>
typealias Name = UnsafePointer<CChar>
typealias Handle = OpaquePointer?
func icu<T>(_ name: String, _ type: T.Type) -> T { unsafeBitCast(dlsym(dlopen(nil, RTLD_NOW), name)!, to: type) }
func checked<T>(_ call: (Status) -> T) -> T {
  var status: Int32 = 0
  let result = call(&status)
  precondition(status <= 0, "ICU failed with \(status)")
  return result
}
func text(_ fill: (Letters, Int32, Status) -> Int32) -> String {
  var letters = [UInt16](repeating: 0, count: 200)
  let length = checked { fill(&letters, 200, $0) }
  return String(decoding: letters[..<Int(length)], as: UTF16.self)
}
typealias Amount = @convention(c) (Handle, Double, Int32, Letters, Int32, Status) -> Int32
let openUnits = icu("uameasfmt_open", (@convention(c) (Name, Int32, Handle, Status) -> Handle).self)
let openRelative = icu("ureldatefmt_open", (@convention(c) (Name, Handle, Int32, Int32, Status) -> Handle).self)
let (inUnits, numeric, named) = (
  icu("uameasfmt_format", Amount.self), icu("ureldatefmt_formatNumeric", Amount.self), icu("ureldatefmt_format", Amount.self)
)
let list = icu("uatmufmt_getListPattern", (@convention(c) (Name, Int32, Int32, Letters, Int32, Status) -> Int32).self)
let clock = icu("uatmufmt_getTimePattern", (@convention(c) (Name, Int32, Letters, Int32, Status) -> Int32).self)
let openDates = icu(
  "udat_open", (@convention(c) (Int32, Int32, Name, Handle, Int32, Handle, Int32, Status) -> Handle).self)
let writeDate = icu("udat_format", (@convention(c) (Handle, Double, Letters, Int32, Handle, Status) -> Int32).self)

func skeletons(_ choices: [String]...) -> [String] {
  choices.reduce([""]) { heads, tails in heads.flatMap { head in tails.map { head + $0 } } }.filter { !$0.isEmpty }
}
let weekdays = ["", "E", "EEEE"]
let dateSkeletons = [
  "days": skeletons(["", "d", "dd"], weekdays),
  "numericMonths": ["M", "MM"] + skeletons(["M", "MM"], ["d", "dd"], weekdays),
  "namedMonths": ["MMM", "MMMM"] + skeletons(["MMM", "MMMM"], ["d"], weekdays) + ["MMMdd"],
  "numericYears": ["y", "yM", "yMM"] + skeletons(["yM", "yMM"], ["d", "dd"], weekdays),
  "namedYears": ["yMMM", "yMMMM"] + skeletons(["yMMM", "yMMMM"], ["d"], weekdays),
  "eras": ["Gy", "GyMd", "GyMMM", "GyMMMM", "GyMMMd", "GyMMMMd", "GyMMMdE", "GyMMMMdEEEE", "yQQQ", "yQQQQ", "yw"],
]
let timeSkeletons = [
  "hours12": skeletons(weekdays, ["h", "hm", "hms"]) + ["hz", "hmz", "hmsz", "Bh", "Bhm", "Bhms"],
  "hours24": skeletons(weekdays, ["H", "Hm", "Hms"]) + ["Hz", "Hmz", "Hmsz", "ms"],
]

func record(_ identifier: String, _ kind: String? = nil) {
  func put(_ topic: String, _ texts: [String]) {
    print(identifier + (kind.map { "@" + $0 } ?? ""), topic, texts.joined(separator: "|"), separator: "\t")
  }
  var parts = Locale.Components(identifier: identifier)
  parts.calendar = calendars[kind ?? ""] ?? .gregorian
  let locale = Locale(components: parts)
  func formatter(_ pattern: String = "", offset: Int = 0) -> DateFormatter {
    let made = DateFormatter()
    (made.locale, made.calendar) = (locale, locale.calendar)
    (made.timeZone, made.dateFormat) = (TimeZone(secondsFromGMT: offset), pattern)
    return made
  }
  func pattern(_ skeleton: String) -> String { DateFormatter.dateFormat(fromTemplate: skeleton, options: 0, locale: locale)! }
  func styled(_ date: DateFormatter.Style, _ time: DateFormatter.Style) -> String {
    let made = DateFormatter()
    (made.locale, made.dateStyle, made.timeStyle) = (locale, date, time)
    return made.dateFormat
  }
  func joint(_ whole: String, _ date: String, _ time: String) -> String {
    whole.replacingOccurrences(of: time, with: "{0}").replacingOccurrences(of: date, with: "{1}")
  }
  func written(_ pattern: String, _ seconds: [Int]) -> [String] {
    let made = formatter(pattern)
    return seconds.map { made.string(from: Date(timeIntervalSince1970: Double($0))) }
  }

  let styles: [DateFormatter.Style] = [.short, .medium, .long, .full]
  let f = formatter()
  for (topic, texts) in dateSkeletons.sorted(by: { $0.key < $1.key }) { put(topic, texts.map(pattern)) }
  put("dateStyles", styles.map { styled($0, .none) })
  put("styleJoints", styles.map { joint(styled($0, .medium), styled($0, .none), styled(.none, .medium)) })
  put("joints", ["yMd", "yMMMd", "yMMMMd", "yMMMMdEEEE"].map { joint(pattern($0 + "Hms"), pattern($0), pattern("Hms")) })
  put("MMM", f.shortMonthSymbols)
  put("MMMM", f.monthSymbols)
  put("MMMMM", f.veryShortMonthSymbols)
  put("LLL", f.shortStandaloneMonthSymbols)
  put("LLLL", f.standaloneMonthSymbols)
  put("LLLLL", f.veryShortStandaloneMonthSymbols)
  // Of Japan's 237 eras, only those since 1868.
  put("GGG", f.eraSymbols.suffix(5))
  put("GGGG", f.longEraSymbols.suffix(5))
  let eras = kind == "japanese" ? [-70, -50, -20, 30, 52] : kind == "roc" ? [-70, 0] : kind == nil ? [-2100, 0] : [0]
  put("GGGGG", written("GGGGG", eras.map { $0 * 365 * 86400 }))
  if kind != nil { return }

  for (topic, texts) in timeSkeletons.sorted(by: { $0.key < $1.key }) { put(topic, texts.map(pattern)) }
  put("timeStyles", styles.map { styled(.none, $0) })
  put("hour", [pattern("j")])
  // The 4th of January 1970 was a Sunday.
  for topic in ["EEE", "EEEE", "EEEEE", "EEEEEE", "ccc", "cccc", "ccccc", "cccccc"] {
    put(topic, written(topic, (3...9).map { $0 * 86400 }))
  }
  for topic in ["QQQ", "QQQQ", "QQQQQ", "qqq", "qqqq", "qqqqq"] { put(topic, written(topic, (0...3).map { $0 * 92 * 86400 })) }
  for topic in ["aaa", "aaaa", "aaaaa"] { put(topic, written(topic, [0, 43200])) }
  put("periods", [f.amSymbol, f.pmSymbol])
  let periods = written("B", (0...23).map { $0 * 3600 + 1800 })
  put("BBB", periods.indices.map { $0 > 0 && periods[$0] == periods[$0 - 1] ? "" : periods[$0] })
  put("noon", written("b", [43200]) + written("B", [43200]))
  put("digits", [written("s", Array(0...9)).joined(), locale.decimalSeparator!, 1000.formatted(.number.locale(locale))])
  put("offsets", [19800, -19800, 0].map { formatter("OOOO", offset: $0).string(from: .now) })

  // A relative short date, with no time.
  let days = checked { openDates(-1, 131, identifier, nil, 0, nil, 0, $0) }
  put("nearDays", (-2...2).map { day in
    let name = text { writeDate(days, (Date.now.timeIntervalSince1970 + Double(day) * 86400) * 1000, $0, $1, nil, $2) }
    return name.contains(where: \.isWholeNumber) ? "" : name
  })
  put("clocks", [0, 1, 2].map { which in text { clock(identifier, which, $0, $1, $2) } })
  for (width, units, lists) in [("wide", 0, 0), ("short", 1, 1), ("narrow", 2, 2), ("brief", 4, 3)] as [(String, Int32, Int32)] {
    let made = checked { openUnits(identifier, units, nil, $0) }
    // Years to milliseconds.
    put("\(width)Units", (0...7).map { unit in counts.map { n in text { inUnits(made, n, 1024 + unit, $0, $1, $2) } }.joined(separator: ";") })
    put("\(width)List", [0, 1, 2, 3].map { which in text { list(identifier, lists, which, $0, $1, $2) } })
    if width == "brief" { continue }
    let relative = checked { openRelative(identifier, nil, units, 256, $0) }
    // Years to seconds, without quarters.
    let fields: [Int32] = [0, 2, 3, 4, 5, 6, 7]
    for (topic, sign) in [("Past", -1.0), ("Future", 1)] {
      put(width + topic, fields.map { unit in counts.map { n in text { numeric(relative, sign * n, unit, $0, $1, $2) } }.joined(separator: ";") })
    }
    put("\(width)Named", fields.map { unit in
      [-2.0, -1, 0, 1, 2].map { n in
        let name = text { named(relative, n, unit, $0, $1, $2) }
        return name == text { numeric(relative, n, unit, $0, $1, $2) } ? "" : name
      }.joined(separator: ";")
    })
  }
}

print("", "counts", counts.map { "\($0)" }.joined(separator: "|"), separator: "\t")
for (topic, texts) in (Array(dateSkeletons) + timeSkeletons).sorted(by: { $0.key < $1.key }) {
  print("skeletons", topic, texts.joined(separator: "|"), separator: "\t")
}
for region in Locale.Region.isoRegions.map(\.identifier).sorted() where region.count == 2 {
  let calendar = Locale(identifier: "en_\(region)@calendar=gregorian").calendar
  let weekend = (1...7).filter { calendar.isDateInWeekend(Date(timeIntervalSince1970: (Double($0) + 2.5) * 86400)) }
  print("weeks", "\(calendar.firstWeekday) \(calendar.minimumDaysInFirstWeek) \(weekend.map(String.init).joined())", region, separator: "\t")
}
let known = Locale.availableIdentifiers.filter { languages.contains(String($0.prefix { $0 != "_" })) }
for identifier in known.sorted(by: { ($0.count, $0) < ($1.count, $1) }) { record(identifier) }
for kind in calendars.keys.sorted() { for identifier in ["en", "en_GB"] + (homes[kind] ?? []) { record(identifier, kind) } }
