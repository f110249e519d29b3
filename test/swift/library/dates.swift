let calendar = Calendar.current
func written(_ date: Date, _ pattern: String, _ locale: String = "en_US") -> String {
  let formatter = DateFormatter()
  formatter.locale = Locale(identifier: locale)
  formatter.dateFormat = pattern
  return formatter.string(from: date)
}

func testArithmetic() {
  let later = Date.now + 90
  show(later, later.timeIntervalSinceNow, later > .now, Date(timeIntervalSinceReferenceDate: 0)) // → 2026-03-06 10:10:30 +0000 90.0 true 2001-01-01 00:00:00 +0000
}

func testAnIntervalBesideAnImplicitDate() {
  let hours = 2.0
  let later: Date = .now + hours * 3600
  show(later, calendar.component(.hour, from: .now - hours * 3600), (.now + hours).timeIntervalSinceNow) // → 2026-03-06 12:09:00 +0000 8 2.0
}

func testCalendar() {
  let parts = calendar.dateComponents([.year, .month, .day, .weekday, .weekOfYear], from: .now)
  show(parts.year!, parts.month!, parts.day!, parts.weekday!, parts.weekOfYear!, parts.hour == nil) // → 2026 3 6 6 10 true
  let end = calendar.date(from: DateComponents(year: 2024, month: 1, day: 31))!
  show(calendar.date(byAdding: .month, value: 1, to: end)!) // → 2024-02-29 00:00:00 +0000
  let gap = calendar.dateComponents([.year, .day, .hour], from: end, to: .now)
  show(gap.year!, gap.day!, gap.hour!, calendar.dateComponents([.day], from: .now, to: end).day!) // → 2 34 10 -765
  show(calendar.startOfDay(for: .now), calendar.isDateInTomorrow(.now + 86_400)) // → 2026-03-06 00:00:00 +0000 true
  show(calendar.date(bySettingHour: 19, minute: 18, second: 0, of: .now)!) // → 2026-03-06 19:18:00 +0000
  show(calendar.nextDate(after: .now, matching: DateComponents(hour: 9, weekday: 2), matchingPolicy: .nextTime)!) // → 2026-03-09 09:00:00 +0000
  show(calendar.range(of: .day, in: .month, for: end)!, calendar.ordinality(of: .day, in: .year, for: .now)!) // → 1..<32 65
  // Not recorded: on Linux the current locale is not en-US.
  show(calendar.dateInterval(of: .weekOfYear, for: .now)!.start, calendar.shortWeekdaySymbols[0]) // → 2026-03-01 00:00:00 +0000 Sun
}

func testADayIsNotAlwaysTwentyFourHours() {
  var eastern = Calendar(identifier: .gregorian)
  eastern.timeZone = TimeZone(identifier: "America/New_York")!
  let saturday = Date.now + 86_400
  show(eastern.date(byAdding: .day, value: 1, to: saturday)!.timeIntervalSince(saturday) / 3600) // → 23.0
  show(eastern.component(.hour, from: .now), eastern.timeZone.secondsFromGMT(), TimeZone(identifier: "Mars") == nil) // → 5 -18000 true
}

func testPatterns() {
  show(written(.now, "EEE d MMM yyyy"), written(.now, "h:mm a"), written(.now, "HH'h'mm ZZZZZ")) // → Fri 6 Mar 2026 10:09 AM 10h09 Z
  show(written(.now, "EEEE, d. MMMM", "de_DE"), written(.now, "d MMMM", "pl"), written(.now, "LLLL", "pl")) // → Freitag, 6. März 6 marca marzec
  let formatter = DateFormatter()
  formatter.dateStyle = .medium
  // Not recorded: on Linux the current locale is not en-US.
  show(formatter.string(from: .now)) // → Mar 6, 2026
  formatter.doesRelativeDateFormatting = true
  // Not recorded: on Linux the current locale is not en-US.
  show(formatter.string(from: .now)) // → Today
  formatter.doesRelativeDateFormatting = false
  formatter.setLocalizedDateFormatFromTemplate("dMMM")
  // Not recorded: on Linux the current locale is not en-US.
  show(formatter.string(from: .now), DateFormatter.dateFormat(fromTemplate: "j", options: 0, locale: .current)!) // → Mar 6 h a
  formatter.dateFormat = "yyyy-MM-dd h:mm a"
  show(formatter.date(from: "2025-12-01 7:18 PM")!, formatter.date(from: "soon") == nil) // → 2025-12-01 19:18:00 +0000 true
  show(ISO8601DateFormatter().string(from: .now), ISO8601DateFormatter().date(from: "2026-03-06T11:09:00+01:00")! == .now) // → 2026-03-06T10:09:00Z true
}

// Not recorded: on Linux the current locale is not en-US.
func testStyles() {
  show(Date.now.formatted()) // → 3/6/2026, 10:09 AM
  show(Date.now.formatted(date: .omitted, time: .shortened), Date.now.formatted(date: .abbreviated, time: .omitted)) // → 10:09 AM Mar 6, 2026
  show(Date.now.formatted(.dateTime.weekday(.wide).month().day()), Date.now.formatted(.dateTime.hour().minute())) // → Friday, Mar 6 10:09 AM
  show((Date.now - 86_400).formatted(.relative(presentation: .named)), (Date.now + 7200).formatted(.relative(presentation: .numeric))) // → yesterday in 2 hours
}

// Not recorded: Linux has no DateComponentsFormatter.
func testLengthsOfTime() {
  let formatter = DateComponentsFormatter()
  formatter.allowedUnits = [.hour, .minute]
  show(formatter.string(from: 3900)!) // → 1:05
  formatter.unitsStyle = .abbreviated
  show(formatter.string(from: 3900)!, formatter.string(from: 960)!, formatter.string(from: 0)!) // → 1h 5m 16m 0m
  formatter.unitsStyle = .full
  show(formatter.string(from: 3900)!) // → 1 hour, 5 minutes
  show(Duration.seconds(3909).formatted(), Duration.seconds(69).formatted(.time(pattern: .minuteSecond))) // → 1:05:09 1:09
  show(Duration.seconds(3900).formatted(.units(allowed: [.hours, .minutes], width: .narrow))) // → 1h 5m
  show(RelativeDateTimeFormatter().localizedString(for: .now - 300, relativeTo: .now)) // → 5 minutes ago
}
