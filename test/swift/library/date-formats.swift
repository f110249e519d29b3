// Friday 6 March 2026, 7:09 UTC.
let friday = Date(timeIntervalSince1970: 1_772_780_940)
let locales = ["en_US", "en_GB", "de_DE", "fr_FR", "es_MX", "ru_RU", "ja_JP", "zh_TW", "ar", "sv", "pt_BR"].map {
  Locale(identifier: $0)
}
let english = locales[0]
func formatter(_ pattern: String, _ locale: Locale = english, _ zone: String = "UTC") -> DateFormatter {
  let made = DateFormatter()
  made.locale = locale
  made.timeZone = TimeZone(identifier: zone)
  made.dateFormat = pattern
  return made
}
func read(_ text: String, _ pattern: String) -> String { formatter(pattern).date(from: text).map { "\($0)" } ?? "nil" }

func testPatterns() {
  for locale in locales {
    show(formatter("EE EEEEE ccc d MMM LLLL QQQ w e a B", locale).string(from: friday)) // → Fri F Fri 6 Mar March Q1 10 6 AM in the morning | Fri F Fri 6 Mar March Q1 10 5 AM in the morning | Fr. F Fr 6 März März Q1 10 5 AM morgens | ven. V ven. 6 mars mars T1 10 5 AM mat. | vie v vie 6 mar marzo 1er. trim. 10 6 a.m. de la mañana | Пт Пт Пт 6 марта март 1-й кв. 10 5 AM утра | 金 金 金 6 3月 3月 Q1 10 6 午前 朝 | 週五 五 週五 6 3月 3月 1季 10 6 上午 清晨 | جمعة ج جمعة ٦ مارس مارس الربع الأول ١٠ ٧ ص ص | fre F fre 6 mars mars K1 10 5 fm på morg. | sex. S sex. 6 mar. março T1 10 6 AM da manhã
  }
  show(formatter("G yy YYYY D F K k SS 'o''clock'").string(from: friday + 0.456)) // → AD 26 2026 65 1 7 7 45 o'clock
  show(formatter("z zzzz Z ZZZZ X xxx O VV", english, "America/St_Johns").string(from: friday)) // → GMT-3:30 Newfoundland Standard Time -0330 GMT-03:30 -0330 -03:30 GMT-3:30 America/St_Johns
  show(formatter("mm:ss.SSS").string(from: friday + 59.9996), (friday..<friday + 60).formatted().contains("+0000")) // → 10:00.000 false
  let own = formatter("EEE ha")
  own.amSymbol = "a"
  own.shortWeekdaySymbols = ["U", "M", "T", "W", "R", "F", "S"]
  show(own.string(from: friday), own.veryShortMonthSymbols[2]) // → F 7a M
}

func testStylesAndTemplates() {
  for locale in locales {
    let styled = formatter("", locale)
    styled.dateStyle = .medium
    styled.timeStyle = .short
    show(styled.string(from: friday)) // → Mar 6, 2026 at 7:09 AM | 6 Mar 2026 at 07:09 | 06.03.2026, 07:09 | 6 mars 2026 à 07:09 | 6 mar 2026, 7:09 a.m. | 6 марта 2026 г., 07:09 | 2026/03/06 7:09 | 2026年3月6日 清晨7:09 | ٠٦‏/٠٣‏/٢٠٢٦، ٧:٠٩ ص | 6 mars 2026 07:09 | 6 de mar. de 2026, 07:09
    styled.setLocalizedDateFormatFromTemplate("EEEdMMM")
    show(styled.string(from: friday)) // → Fri, Mar 6 | Fri, 6 Mar | Fr. 6. März | ven. 6 mars | vie 6 de mar | Пт, 6 марта | 3月6日(金) | 3月6日 週五 | جمعة، ٦ مارس | fre 6 mars | sex., 6 de mar.
  }
}

func testOtherCalendars() {
  for kind in [Calendar.Identifier.islamicUmmAlQura, .hebrew, .japanese] {
    let other = formatter("d MMMM y G")
    other.calendar = Calendar(identifier: kind)
    show(other.string(from: friday)) // → 17 Ramadan 1447 AH | 17 Adar 5786 AM | 6 March 8 Reiwa
  }
}

func testReading() {
  show(read("2026/3/6", "yyyy-MM-dd"), read("2026-02-30", "yyyy-MM-dd"), read("2026-03-06T10", "yyyy-MM-dd")) // → 2026-03-06 00:00:00 +0000 nil nil
  show(read("202603061009", "yyyyMMddHHmm"), read("24:00", "HH:mm"), read("12:05 am", "h:mm a")) // → 2026-03-06 10:09:00 +0000 nil 2000-01-01 00:05:00 +0000
  show(read("Fri, 06 March 75 10:09 +0100", "EEE, dd MMM yy HH:mm Z")) // → 1975-03-06 09:09:00 +0000
}

func testISO8601() {
  let iso = ISO8601DateFormatter()
  show(iso.date(from: "2026-03-06T10:09:00.5Z") == nil) // → true
  iso.formatOptions.insert(.withFractionalSeconds)
  show(iso.string(from: friday + 0.25), iso.date(from: "2026-03-06T10:09:00Z") == nil) // → 2026-03-06T07:09:00.250Z true
  iso.formatOptions = [.withFullDate]
  show(iso.date(from: "2026-03-06T10:09:00Z")!, iso.date(from: "2026-13-01") == nil) // → 2026-03-06 00:00:00 +0000 true
  show(friday.formatted(.iso8601.year().weekOfYear().day()), try! Date("2026-03-06T10:09:00+0100", strategy: .iso8601)) // → 2026-W10-05 2026-03-06 09:09:00 +0000
}

func testFormatStyles() {
  for locale in locales {
    show(friday.formatted(.dateTime.weekday().day().locale(locale))) // → Fri 6 | Fri 6 | Fr. 6. | ven. 6 | vie 6 | Пт, 6 | 6日(金) | 6 週五 | جمعة، ٦ | fre 6 | sex., 6
    show(friday.formatted(.dateTime.hour().minute().locale(locale))) // → 7:09 AM | 07:09 | 07:09 | 07:09 | 7:09 a.m. | 07:09 | 7:09 | 清晨7:09 | ٧:٠٩ ص | 07:09 | 07:09
    show(friday.formatted(Date.FormatStyle(date: .long, time: .shortened, locale: locale))) // → March 6, 2026 at 7:09 AM | 6 March 2026 at 7:09 | 6. März 2026 um 7:09 | 6 mars 2026 à 7:09 | 6 de marzo de 2026, 7:09 a.m. | 6 марта 2026 г. в 7:09 | 2026年3月6日 7:09 | 2026年3月6日 清晨7:09 | ٦ مارس، ٢٠٢٦، ٧:٠٩ ص | 6 mars 2026 7:09 | 6 de março de 2026 às 7:09
  }
  show(friday.formatted(.dateTime.hour(.defaultDigits(amPM: .omitted)).minute().locale(english))) // → 07:09
  show(friday.formatted(.dateTime.hour(.defaultDigits(amPM: .narrow)).locale(english))) // → 7 a
  show(friday.formatted(.dateTime.weekday(.short).month(.narrow).year(.twoDigits).locale(english))) // → M 26 Fr
  show((friday..<friday + 7200).formatted(.interval.hour().minute().locale(english))) // → 7:09 – 9:09 AM
  show((friday..<friday + 200_000).formatted(.interval.month().day().locale(english))) // → Mar 6 – 8
}

func testRelativeStyles() {
  for seconds in [0.0, -59, 3570, -5400, 86_000, -140_000, 1_200_000, -40_000_000] {
    show((Date.now + seconds).formatted(.relative(presentation: .named).locale(english))) // → now | 59 seconds ago | in 1 hour | 2 hours ago | tomorrow | 2 days ago | in 2 weeks | 2 years ago
  }
  for locale in locales {
    show((Date.now - 120).formatted(.relative(presentation: .numeric, unitsStyle: .narrow).locale(locale))) // → 2m ago | 2 min ago | vor 2 m | -2 min | hace 2 min | -2 мин | 2分前 | 2分鐘前 | قبل دقيقتين | −2 min | há 2 min.
  }
}

func testDurations() {
  let long = Duration.seconds(93_784.5)
  for locale in locales {
    show(long.formatted(.units(allowed: [.days, .hours, .minutes], width: .wide).locale(locale))) // → 1 day, 2 hours, 3 minutes | 1 day, 2 hours, 3 minutes | 1 Tag, 2 Stunden und 3 Minuten | 1 jour, 2 heures et 3 minutes | 1 día, 2 horas y 3 minutos | 1 день, 2 часа, 3 минуты | 1日 2時間 3分 | 1天2小時3分鐘 | يوم، ساعتان، و٣ دقائق | 1 dygn, 2 timmar, 3 minuter | 1 dia, 2 horas e 3 minutos
    show(long.formatted(.units(width: .narrow, maximumUnitCount: 2).locale(locale))) // → 26h 3m | 26h 3m | 26h 3min | 26h 3min | 26 h 3 min | 26 ч 3 мин | 26時間3分 | 26時3分 | ٢٦س ٣د | 26h 3m | 26h 3min
  }
  show(long.formatted(.units(allowed: [.hours], fractionalPart: .show(length: 1, rounded: .down)).locale(english))) // → 26.0 hr
  show(Duration.seconds(-150).formatted(.time(pattern: .hourMinute).locale(Locale(identifier: "fi")))) // → −0.02
  show(long.formatted(.time(pattern: .minuteSecond(padMinuteToLength: 2, fractionalSecondsLength: 2)).locale(english))) // → 1,563:04.50
  show(long.components.attoseconds, (Duration.milliseconds(1500) * 3 - .seconds(1)) / 2, long > .zero) // → 500000000000000000 1.75 seconds true
}
