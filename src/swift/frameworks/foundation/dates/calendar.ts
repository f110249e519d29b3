import type { Call, Native, Table } from '../../../eval/framework';
import { caseName, caseNames } from '../../../values/cases';
import { type Instance, Range, type Value } from '../../../values/values';
import { Gap, reportGap, withGaps } from '../../gaps';
import { caseOf, fieldOf, record, textIn } from '../../records';
import { Instant, ORDERS } from '../instant';
import { added, addedAll, CLOCK_RANGES, difference, ordinalityOf, rangeOf, wrapped } from './arithmetic';
import { Conventions } from './conventions';
import { nextMatch } from './matching';
import { type Components, inCalendarRange, type Reckoner, type Unit, UNITS } from './reckoner';
import { SYMBOL_TOPICS, symbolsOf } from './symbols';
import { GREGORIAN, SYSTEMS } from './systems';
import { partsIn, reckonerOf, unitOf, writingOf } from './writing';
import { clockOf } from './zones';

type Rule = (reckoner: Reckoner, call: Call<Instance>, ...args: never[]) => Value;

const reckon =
  (rule: Rule): Native<Instance> =>
  (call, ...args) =>
    rule(reckonerOf(call.self, call.machine), call, ...args);

function dateAt(time: number | undefined): Value {
  if (time !== undefined && time !== inCalendarRange(time)) throw new Gap('a date beyond the range of a Calendar');
  return time === undefined ? null : Instant.since2001(time);
}

function componentsValue({ self, machine }: Call<Instance>, parts: Components, units: string[]): Value {
  const counts = UNITS.filter((unit) => units.includes(unit)).map((unit) => [unit, BigInt(parts[unit] ?? 0)]);
  const value = record(machine, 'DateComponents', {
    calendar: units.includes('calendar') ? self : undefined,
    timeZone: units.includes('timeZone') ? fieldOf(self, 'timeZone') : undefined,
    ...Object.fromEntries(counts.sort(([a], [b]) => FIELDS.indexOf(a as Unit) - FIELDS.indexOf(b as Unit))),
  });
  const hasLeap = units.includes('month') || units.includes('isLeapMonth');
  return hasLeap ? value.with('isLeapMonth', parts.isLeapMonth ?? null) : value;
}

/** In the order of the initializer of `DateComponents`. */
const FIELDS =
  'era year month day hour minute second nanosecond weekday weekdayOrdinal quarter weekOfMonth weekOfYear yearForWeekOfYear dayOfYear'.split(
    ' ',
  );

/** Components that have a zone are reckoned in it. */
function inZoneOf(components: Value, reckoner: Reckoner, { machine }: Call<Instance>): Reckoner {
  const zone = fieldOf(components, 'timeZone');
  return zone ? reckoner.in(clockOf(zone, machine)) : reckoner;
}

function limitsOf(component: Value, endOfDays: number, { system }: Reckoner): Range {
  const ofDates = system === GREGORIAN ? { day: [1, endOfDays], month: [1, 13] } : {};
  const [start, end] = { ...CLOCK_RANGES, ...ofDates }[unitOf(component)!] ?? [];
  if (end === undefined) throw new Gap(`the limits of a Calendar.Component.${caseName(component)}`);
  return new Range(BigInt(start!), BigInt(end), false);
}

function symbols(topic: string, { self, machine }: Call<Instance>): string[] {
  if (textIn(fieldOf(self, 'locale'), 'identifier') === '')
    reportGap(machine, 'the symbols of a Calendar with no locale');
  const writing = writingOf(self, machine, self);
  if (topic.startsWith('G') && writing.conventions.family === 'japanese') throw new Gap('the eras before Meiji');
  return symbolsOf(topic, writing);
}

export const CALENDAR = withGaps<Instance>({
  ...Object.fromEntries(
    Object.entries(SYMBOL_TOPICS).map(([name, topic]) => [
      `${name}: [String]`,
      (call: Call<Instance>) => symbols(topic, call),
    ]),
  ),
  'amSymbol: String': (call) => symbols('periods', call)[0],
  'pmSymbol: String': (call) => symbols('periods', call)[1],
  '_week: [Int]': reckon(({ week }) => [BigInt(week.firstWeekday), BigInt(week.minimumDays)]),
  'isDateInWeekend(_: Date) -> Bool': reckon((reckoner, _, { since2001 }: Instant) =>
    reckoner.week.weekend.includes(reckoner.componentsAt(since2001).weekday),
  ),
  'startOfDay(for: Date) -> Date': reckon((reckoner, _, { since2001 }: Instant) =>
    Instant.since2001(reckoner.startOfDay(reckoner.dayAt(since2001))),
  ),
  'component(_: Component, from: Date) -> Int': reckon((reckoner, _, component: Value, { since2001 }: Instant) =>
    BigInt(reckoner.componentsAt(since2001)[unitOf(component)!] ?? 0),
  ),
  'dateComponents(_: Set<Component>, from: Date) -> DateComponents': reckon(
    (reckoner, call, units: Value, { since2001 }: Instant) =>
      componentsValue(call, reckoner.componentsAt(since2001), caseNames(units)),
  ),
  'dateComponents(_: Set<Component>, from: Date, to: Date) -> DateComponents': reckon(
    (reckoner, call, units: Value, from: Instant, to: Instant) =>
      componentsValue(call, difference(from.since2001, to.since2001, caseNames(units), reckoner), caseNames(units)),
  ),
  'date(from: DateComponents) -> Date?': reckon((reckoner, call, components: Instance) =>
    dateAt(inZoneOf(components, reckoner, call).timeFrom(partsIn(components))),
  ),
  'date(byAdding: Component, value: Int, to: Date, wrappingComponents: Bool?) -> Date?': reckon(
    (reckoner, _, component: Value, count: bigint, { since2001 }: Instant, wraps: boolean | null) => {
      const unit = unitOf(component);
      return dateAt(unit && (wraps ? wrapped : added)(since2001, unit, Number(count), reckoner));
    },
  ),
  'date(byAdding: DateComponents, to: Date, wrappingComponents: Bool?) -> Date?': reckon(
    (reckoner, call, components: Instance, { since2001 }: Instant, wraps: boolean | null) =>
      dateAt(addedAll(since2001, partsIn(components), inZoneOf(components, reckoner, call), wraps ? wrapped : added)),
  ),
  'dateInterval(of: Component, for: Date) -> DateInterval?': reckon(
    (reckoner, { machine }, component: Value, { since2001 }: Instant) => {
      const unit = unitOf(component);
      if (!unit) return null;
      const [start, end] = reckoner.spanOf(unit, inCalendarRange(since2001));
      return record(machine, 'DateInterval', { start: Instant.since2001(start), duration: end - start });
    },
  ),
  'range(of: Component, in: Component, for: Date) -> Range<Int>?': reckon(
    (reckoner, _, smaller: Value, larger: Value, { since2001 }: Instant) => {
      const [small, large] = [smaller, larger].map(unitOf);
      const span = small && large && rangeOf(small, large, since2001, reckoner);
      return span ? new Range(BigInt(span[0]), BigInt(span[1]), false) : null;
    },
  ),
  'minimumRange(of: Component) -> Range<Int>?': reckon((reckoner, _, unit: Value) => limitsOf(unit, 29, reckoner)),
  'maximumRange(of: Component) -> Range<Int>?': reckon((reckoner, _, unit: Value) => limitsOf(unit, 32, reckoner)),
  'ordinality(of: Component, in: Component, for: Date) -> Int?': reckon(
    (reckoner, _, smaller: Value, larger: Value, { since2001 }: Instant) => {
      const [small, large] = [smaller, larger].map(unitOf);
      const count = small && large && ordinalityOf(small, large, inCalendarRange(since2001), reckoner);
      return count === undefined ? null : BigInt(count);
    },
  ),
  'compare(_: Date, to: Date, toGranularity: Component) -> ComparisonResult': reckon(
    (reckoner, { machine }, first: Instant, second: Instant, component: Value) => {
      const unit = unitOf(component);
      if (unit === 'quarter' || unit === 'weekdayOrdinal') throw new Gap(`comparing by Calendar.Component.${unit}`);
      const [a = 0, b = 0] = [first, second].map(({ since2001 }) =>
        unit === 'era' ? reckoner.componentsAt(since2001).era : unit && reckoner.spanOf(unit, since2001)[0],
      );
      return caseOf(machine, 'ComparisonResult', ORDERS[Math.sign(a - b) + 1] ?? 'orderedSame');
    },
  ),
  'nextDate(after: Date, matching: DateComponents, matchingPolicy: MatchingPolicy, repeatedTimePolicy: RepeatedTimePolicy?, direction: SearchDirection?) -> Date?':
    reckon((reckoner, { machine }, { since2001 }: Instant, components: Instance, ...options: Value[]) => {
      const [policy = '', repeated, direction] = options.map(caseName);
      machine.step(200);
      const sign = direction === 'backward' ? -1 : 1;
      const search = { wanted: partsIn(components), policy, takesLast: repeated === 'last', sign } as const;
      return dateAt(nextMatch(inCalendarRange(since2001), search, reckoner));
    }),
});

export const DATE_COMPONENTS: Table<Instance> = {
  'value(for: Calendar.Component) -> Int?': ({ self }, component: Value) => fieldOf(self, unitOf(component) ?? ''),
  'mutating setValue(_: Int?, for: Calendar.Component)'({ self, become }, value: Value, component: Value) {
    const unit = unitOf(component);
    if (unit) become(self.with(unit, value));
  },
  'description: String': ({ self }) =>
    [...FIELDS.slice(0, -2), 'dayOfYear', 'yearForWeekOfYear', 'isLeapMonth']
      .map((name) => (fieldOf(self, name) === null ? '' : `${name}: ${fieldOf(self, name) as bigint} `))
      .join(''),
};

export const LOCALE_DATES = withGaps<Instance>({
  '_hourCycle: String': ({ self, machine }) => new Conventions(self, machine).hourCycle,
  '_calendar: Calendar.Identifier'({ self, machine }) {
    const { calendar } = new Conventions(self, machine).place;
    if (!SYSTEMS[calendar]) throw new Gap(`the ${calendar} calendar`);
    return caseOf(machine, 'Calendar.Identifier', calendar);
  },
});
