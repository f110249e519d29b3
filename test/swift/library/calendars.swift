// Friday 6 March 2026, 10:09 UTC.
let friday = Date(timeIntervalSince1970: 1_772_791_740)
func calendar(_ zone: String = "UTC", _ locale: String = "en_US", _ kind: Calendar.Identifier = .gregorian) -> Calendar {
  var made = Calendar(identifier: kind)
  made.timeZone = TimeZone(identifier: zone)!
  made.locale = Locale(identifier: locale)
  return made
}
let utc = calendar()
let newYork = calendar("America/New_York")

func testAdding() {
  show(utc.date(byAdding: DateComponents(year: 1, month: -1, day: 25), to: friday)!) // → 2027-03-03 10:09:00 +0000
  show(utc.date(byAdding: .day, value: 30, to: friday, wrappingComponents: true)!) // → 2026-03-05 10:09:00 +0000
  show(utc.date(byAdding: .hour, value: -11, to: friday, wrappingComponents: true)!) // → 2026-03-06 23:09:00 +0000
  show(utc.date(byAdding: .month, value: 11, to: friday, wrappingComponents: true)!) // → 2026-02-06 10:09:00 +0000
  show(utc.date(from: DateComponents(year: 2026, month: 14, day: 0))!) // → 2027-01-31 00:00:00 +0000
}

func testDifferences() {
  let parts = utc.dateComponents([.month, .weekOfMonth, .day, .minute], from: friday, to: friday - 5_000_000)
  show(parts.month!, parts.weekOfMonth!, parts.day!, parts.minute!) // → -1 -4 -1 -1253
  let weekend = newYork.dateComponents([.day, .hour], from: friday, to: friday + 3 * 86_400)
  show(weekend.day!, weekend.hour!) // → 3 1
}

func testWeeks() {
  let newYear = utc.date(from: DateComponents(year: 2027, month: 1, day: 1))!
  for locale in ["en_US", "de_DE", "pt_PT", "ar_EG", "en_AU"] {
    let local = calendar("UTC", locale)
    show(local.firstWeekday, local.component(.weekOfYear, from: newYear), local.isDateInWeekend(friday)) // → 1 1 false | 2 53 false | 1 52 false | 7 1 true | 2 1 false
  }
  show(Calendar(identifier: .gregorian).firstWeekday, Calendar(identifier: .iso8601).minimumDaysInFirstWeek) // → 1 4
  show(utc.date(from: utc.dateComponents([.yearForWeekOfYear, .weekOfYear], from: friday))!) // → 2026-03-01 00:00:00 +0000
  show(utc.date(from: DateComponents(year: 2026, month: 5, weekday: 2, weekdayOrdinal: -1))!) // → 2026-05-25 00:00:00 +0000
  show(utc.nextWeekend(startingAfter: friday)!, utc.range(of: .weekOfMonth, in: .month, for: friday)!) // → 2026-03-07 00:00:00 +0000 to 2026-03-09 00:00:00 +0000 1..<6
  show(utc.ordinality(of: .minute, in: .day, for: friday)!, utc.ordinality(of: .day, in: .era, for: friday)!) // → 610 739681
}

func testClockChanges() {
  let skipped = DateComponents(hour: 2, minute: 30)
  let policies: [Calendar.MatchingPolicy] = [
    .nextTime, .nextTimePreservingSmallerComponents, .previousTimePreservingSmallerComponents, .strict,
  ]
  for policy in policies {
    show(newYork.nextDate(after: friday + 86_400, matching: skipped, matchingPolicy: policy)!) // → 2026-03-08 07:00:00 +0000 | 2026-03-08 07:30:00 +0000 | 2026-03-08 06:30:00 +0000 | 2026-03-09 06:30:00 +0000
  }
  let november = utc.date(from: DateComponents(year: 2026, month: 11, day: 1, hour: 12))!
  show(newYork.date(bySettingHour: 1, minute: 30, second: 0, of: november, repeatedTimePolicy: .last)!) // → 2026-11-01 06:30:00 +0000
  show(newYork.dateInterval(of: .day, for: november)!.duration) // → 90000.0
  let santiago = calendar("America/Santiago")
  show(santiago.component(.hour, from: santiago.startOfDay(for: friday + 184 * 86_400))) // → 1
  show(newYork.timeZone.nextDaylightSavingTimeTransition(after: friday)!, newYork.timeZone.isDaylightSavingTime(for: november)) // → 2026-03-08 07:00:00 +0000 false
}

func testMatching() {
  show(utc.nextDate(after: friday, matching: DateComponents(minute: 0), matchingPolicy: .nextTime)!) // → 2026-03-06 11:00:00 +0000
  show(utc.nextDate(after: friday, matching: DateComponents(weekday: 6), matchingPolicy: .nextTime, direction: .backward)!) // → 2026-02-27 00:00:00 +0000
  show(utc.nextDate(after: friday, matching: DateComponents(month: 2, day: 29), matchingPolicy: .strict)!) // → 2028-02-29 00:00:00 +0000
  show(utc.date(bySetting: .hour, value: 9, of: friday)!, utc.date(bySettingHour: 24, minute: 0, second: 0, of: friday) == nil) // → 2026-03-07 09:00:00 +0000 true
  var found: [Date] = []
  utc.enumerateDates(startingAfter: friday, matching: DateComponents(day: 13, weekday: 6), matchingPolicy: .nextTime) {
    date, _, stop in
    found.append(date!)
    stop = found.count == 2
  }
  show(found, DateComponents(year: 2026, month: 2, day: 29).isValidDate(in: utc)) // → [2026-03-13 00:00:00 +0000, 2026-11-13 00:00:00 +0000] false
}

func testOtherCalendars() {
  let kinds: [Calendar.Identifier] = [.islamicUmmAlQura, .hebrew, .persian, .buddhist, .japanese, .chinese, .coptic]
  for kind in kinds {
    let other = calendar("UTC", "en_US", kind)
    let parts = other.dateComponents([.era, .year, .month, .day], from: friday)
    show(parts.era!, parts.year!, parts.month!, parts.day!, other.range(of: .day, in: .month, for: friday)!.count) // → 0 1447 9 17 30 | 0 5786 7 17 29 | 0 1404 12 15 29 | 0 2569 3 6 31 | 236 8 3 6 31 | 78 43 1 18 30 | 1 1742 6 27 30
    show(other.dateInterval(of: .year, for: friday)!.end, other.date(byAdding: .month, value: 13, to: friday)!) // → 2026-06-16 00:00:00 +0000 2027-03-25 10:09:00 +0000 | 2026-09-12 00:00:00 +0000 2027-03-26 10:09:00 +0000 | 2026-03-21 00:00:00 +0000 2027-04-04 10:09:00 +0000 | 2027-01-01 00:00:00 +0000 2027-04-06 10:09:00 +0000 | 2027-01-01 00:00:00 +0000 2027-04-06 10:09:00 +0000 | 2027-02-06 00:00:00 +0000 2027-03-25 10:09:00 +0000 | 2026-09-11 00:00:00 +0000 2027-03-06 10:09:00 +0000
  }
}

func testZonesAndLocales() {
  show(TimeZone(secondsFromGMT: -19_800)!.identifier, TimeZone(identifier: "UTC+2")!.secondsFromGMT(for: friday)) // → GMT-0530 7200
  show(TimeZone(abbreviation: "EST")!.identifier, TimeZone(identifier: "europe/berlin") == nil, TimeZone(secondsFromGMT: 70_000) == nil) // → America/New_York true true
  for name in ["zh-Hans-CN", "th_TH", "en_GB", "es_MX"] {
    let locale = Locale(identifier: name)
    show(locale.language.script!.identifier, locale.hourCycle, locale.firstDayOfWeek, locale.calendar.identifier) // → Hans zeroToTwentyThree sunday gregorian | Thai zeroToTwentyThree sunday buddhist | Latn zeroToTwentyThree monday gregorian | Latn oneToTwelve sunday gregorian
  }
}

func testComponentsAreEqualWithNoLeapMonth() {
  show(utc.dateComponents([.year, .month], from: friday) == DateComponents(year: 2026, month: 3)) // → true
  show(utc.minimumRange(of: .day)!, utc.maximumRange(of: .weekday)!) // → 1..<29 1..<8
}

func testIntervals() {
  show(Date.distantPast, Date.distantFuture + 1) // → 0000-12-30 00:00:00 +0000 <description unavailable>
  let hour = DateInterval(start: friday, duration: 3600)
  show(hour.intersection(with: DateInterval(start: friday + 600, end: friday + 7200))!.duration, hour.contains(hour.end)) // → 3000.0 true
  show(Date(timeIntervalSinceReferenceDate: 0.1).timeIntervalSinceReferenceDate, Date.distantPast.timeIntervalSince1970) // → 0.1 -62135769600.0
}
