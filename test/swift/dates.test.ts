import { expect, test } from 'vitest';
import { runSwift, sceneOf, textsOf } from '../support/swift';

const before = `
func written(_ pattern: String, _ locale: Locale = .current, _ kind: Calendar.Identifier = .gregorian) -> String {
  let formatter = DateFormatter()
  formatter.locale = locale
  formatter.calendar = Calendar(identifier: kind)
  formatter.dateFormat = pattern
  return formatter.string(from: .now)
}
func length(_ seconds: Double, _ change: (DateComponentsFormatter) -> Void) -> String {
  let formatter = DateComponentsFormatter()
  change(formatter)
  return formatter.string(from: seconds)!
}`;
const run = (expression, conditions = {}) => runSwift(`show(${expression})`, { before, ...conditions });

test.each([
  ['written("MMMM", Locale(identifier: "sw"))', 'gregorian dates in sw'],
  ['written("MMMM", Locale(identifier: "es"), .hebrew)', 'hebrew dates in es'],
  ['written("zzzz", Locale(identifier: "ru"))', 'time zones in ru'],
  ['written("VVV")', 'VVV'],
  ['written("d", Locale(identifier: "en_US@fw=mon"))', 'keyword fw'],
  ['Date.now.formatted(.dateTime.year().day())', 'fields yd'],
  ['Date.now.formatted(.relative(presentation: .numeric, unitsStyle: .spellOut))', 'spellOut'],
  ['Calendar(identifier: .gregorian).monthSymbols', 'no locale'],
  ['Calendar.current.date(byAdding: .quarter, value: 1, to: .now)', 'quarter'],
  [
    'Calendar.current.nextDate(after: .now, matching: DateComponents(month: 4, day: 31), matchingPolicy: .nextTime)',
    'lacks',
  ],
  ['length(3660) { $0.collapsesLargestUnit = true }', 'collapsesLargestUnit'],
  ['length(5400) { $0.allowedUnits = .hour; $0.allowsFractionalUnits = true }', 'allowsFractionalUnits'],
])('%s is reported', (expression, words) => {
  expect(JSON.stringify(run(expression).faults)).toContain(words);
});

// Foundation for Linux has no DateComponentsFormatter. These follow Apple's documentation.
test.each([
  [34_890, '$0.unitsStyle = .brief', '9hr 41min 30sec'],
  [34_890, '$0.unitsStyle = .short', '9 hr, 41 min, 30 sec'],
  [34_890, '$0.unitsStyle = .abbreviated; $0.maximumUnitCount = 1', '10h'],
  [65, '$0.allowedUnits = [.hour, .minute, .second]; $0.zeroFormattingBehavior = .pad', '00:01:05'],
  [3600, '$0.unitsStyle = .abbreviated; $0.zeroFormattingBehavior = .dropLeading', '1h 0m 0s'],
  [93_784, '$0.allowedUnits = [.day, .hour, .minute]', '1d 2:03'],
  [-300, '$0.unitsStyle = .full', '-5 minutes'],
  [
    300,
    '$0.unitsStyle = .full; $0.includesApproximationPhrase = true; $0.includesTimeRemainingPhrase = true',
    'About 5 minutes remaining',
  ],
])('%d seconds, with %s', (seconds, settings, text) => {
  expect(run(`length(${seconds}) { ${settings} }`)).toEqual({ texts: [text], faults: [] });
});

test('a DateComponentsFormatter crashes on a unit that it does not allow', () => {
  expect(() => run('length(60) { $0.allowedUnits = [.weekOfYear] }')).toThrow('allows only');
});

test("the wearer's hour cycle holds only in the wearer's locale", () => {
  const time = 'Date.now.addingTimeInterval(14_400).formatted(.dateTime.hour().minute()';
  const { texts } = run(`${time}), ${time}.locale(Locale(identifier: "en_US")))`, { hourCycle: 'h23' });
  expect(texts).toEqual(['14:09 2:09\u202fPM']);
  expect(JSON.stringify(run('written("h:mm")', { hourCycle: 'h23' }).faults)).toContain('24-hour');
});

test('the current calendar goes with the locale', () => {
  expect(run('Calendar.current.component(.year, from: .now)', { locale: 'th-TH' }).texts).toEqual(['2569']);
});

test('a formatted time is drawn as a live one is', async () => {
  const scene = await sceneOf('VStack { Text(Date.now, format: .dateTime.hour().minute()) }');
  expect(textsOf(scene)).toEqual(['10:09 AM']);
});
