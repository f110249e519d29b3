import { type Call, each, type Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import { unknownNamed } from '../../../eval/unknowns';
import { caseName, caseNames } from '../../../values/cases';
import { type Instance, Range, type Value } from '../../../values/values';
import { caseOf, fieldOf, nameIn, optionalNumber, record } from '../../records';
import {
  added,
  type Components,
  componentsOf,
  difference,
  nextMatch,
  type Reckoning,
  startOf,
  timeFrom,
  UNITS,
} from './gregorian';
import { Instant, ORDERS } from '../instant';
import { clockOf, tagOf } from '../places';

const FIELDS =
  'era year month day hour minute second nanosecond weekday weekdayOrdinal quarter weekOfMonth weekOfYear yearForWeekOfYear dayOfYear'.split(
    ' ',
  );

/** Intl's names for the calendars whose years, months and days are not Gregorian. */
const OTHER_CALENDARS: Record<string, string> = {
  buddhist: 'buddhist',
  chinese: 'chinese',
  coptic: 'coptic',
  hebrew: 'hebrew',
  indian: 'indian',
  islamic: 'islamic',
  islamicCivil: 'islamic-civil',
  islamicTabular: 'islamic-tbla',
  islamicUmmAlQura: 'islamic-umalqura',
  japanese: 'japanese',
  persian: 'persian',
  republicOfChina: 'roc',
};

export function intlCalendarOf(calendar: Value): string | undefined {
  return OTHER_CALENDARS[nameIn(calendar, 'identifier') ?? ''];
}

export function reckoningOf(calendar: Value, machine: Machine, zone = fieldOf(calendar, 'timeZone')): Reckoning {
  const locale = new Intl.Locale(tagOf(fieldOf(calendar, 'locale'), machine)) as Intl.Locale & {
    weekInfo?: object;
    getWeekInfo?(): object;
  };
  const own: { firstDay?: number; minimalDays?: number } =
    nameIn(calendar, 'identifier') === 'iso8601' ? { firstDay: 1 } : (locale.getWeekInfo?.() ?? locale.weekInfo ?? {});
  const { firstDay = 7, minimalDays = firstDay === 1 ? 4 : 1 } = own;
  return {
    clock: clockOf(zone, machine),
    firstWeekday: optionalNumber(fieldOf(calendar, '_firstWeekday')) ?? (firstDay % 7) + 1,
    minimumDaysInFirstWeek: optionalNumber(fieldOf(calendar, '_minimumDays')) ?? minimalDays,
  };
}

export function partsIn(components: Value): Components {
  return Object.fromEntries(FIELDS.map((name) => [name, optionalNumber(fieldOf(components, name))]));
}

function componentsValue({ self, machine }: Call<Instance>, parts: Components, units: string[]): Value {
  const fields = FIELDS.map((name) => [
    name,
    units.includes(name) && parts[name] !== undefined ? BigInt(parts[name]) : undefined,
  ]);
  const [calendar, timeZone] = [
    units.includes('calendar') ? self : undefined,
    units.includes('timeZone') ? fieldOf(self, 'timeZone') : undefined,
  ];
  return record(machine, 'DateComponents', { calendar, timeZone, ...Object.fromEntries(fields) });
}

/** Intl can read a date in another calendar, but not reckon in one. */
function reckon(
  rule: (reckoning: Reckoning, call: Call<Instance>, ...args: never[]) => Value,
  unitsOf: (...args: never[]) => string[] = () => [],
): Table<Instance>[string] {
  return (call, ...args) => {
    const { self, machine, at } = call;
    const needsGregorian = intlCalendarOf(self) && unitsOf(...args).some((unit) => /year|month|quarter/i.test(unit));
    machine.step(20);
    return needsGregorian
      ? unknownNamed(`the ${nameIn(self, 'identifier')} calendar.date`, at, machine)
      : rule(reckoningOf(self, machine), call, ...args);
  };
}

const instant = (time: number | undefined): Value =>
  time === undefined || Number.isNaN(time) ? null : new Instant(time / 1000);
const unitsIn = (components: Value): string[] =>
  Object.entries(partsIn(components)).flatMap(([name, value]) => (value === undefined ? [] : name));

function inOtherCalendar(time: number, { clock }: Reckoning, calendar: string, { world }: Machine): Components {
  const format = world.moment.formatters.date('en-US', {
    calendar,
    timeZone: 'UTC',
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
  });
  const parts = format
    .formatToParts(clock.wallTime(time))
    .map(({ type, value }) => [type.replace('relatedY', 'y'), parseInt(value, 10)] as const);
  return {
    year: undefined,
    month: undefined,
    ...Object.fromEntries(parts.filter(([, value]) => !Number.isNaN(value))),
  };
}

/** Where a smaller unit starts and ends within a larger, as days do within a month. */
function rangeOf(reckoning: Reckoning, _: unknown, smaller: Value, larger: Value, { time }: Instant): Value {
  const [small = '', large = ''] = [smaller, larger].map(caseName);
  const start = startOf(time, large, reckoning);
  const unit = small === 'day' && large === 'year' ? 'dayOfYear' : small;
  const [first, last] = [start, added(start, large, 1, reckoning) - 1].map(
    (each) => componentsOf(each, reckoning)[unit],
  );
  return unit === 'weekday'
    ? new Range(1n, 8n, false)
    : first === undefined || last === undefined
      ? null
      : new Range(BigInt(first), BigInt(last + 1), false);
}

function symbolsOf(
  unit: 'weekday' | 'month',
  width: 'long' | 'short' | 'narrow',
  tag: string,
  { world }: Machine,
): string[] {
  const format = world.moment.formatters.date(tag, { [unit]: width, timeZone: 'UTC' });
  // 2023 began on a Sunday.
  return Array.from({ length: unit === 'month' ? 12 : 7 }, (_, index) =>
    format.format(unit === 'month' ? Date.UTC(2023, index, 1) : Date.UTC(2023, 0, index + 1)),
  );
}

/** `weekdaySymbols` and its like, which a formatter has too. */
export const SYMBOLS = each<Instance>('weekday month', (unit) =>
  each(['', 'short', 'veryShort', 'standalone', 'shortStandalone', 'veryShortStandalone'], (prefix) => ({
    [`${prefix ? prefix + unit[0]!.toUpperCase() + unit.slice(1) : unit}Symbols: [String]`]: ({ self, machine }) =>
      symbolsOf(
        unit as 'month',
        prefix.startsWith('very') ? 'narrow' : prefix.startsWith('short') ? 'short' : 'long',
        tagOf(fieldOf(self, 'locale'), machine),
        machine,
      ),
  })),
);

export const CALENDAR: Table<Instance> = {
  ...SYMBOLS,
  _week: reckon(({ firstWeekday, minimumDaysInFirstWeek }) => [BigInt(firstWeekday), BigInt(minimumDaysInFirstWeek)]),
  'startOfDay(for: Date) -> Date': reckon((reckoning, _, { time }: Instant) =>
    instant(startOf(time, 'day', reckoning)),
  ),
  'dateComponents(_: Set<Component>, from: Date) -> DateComponents': reckon(
    (reckoning, call, units: Value, { time }: Instant) => {
      const other = intlCalendarOf(call.self);
      return componentsValue(
        call,
        { ...componentsOf(time, reckoning), ...(other && inOtherCalendar(time, reckoning, other, call.machine)) },
        caseNames(units),
      );
    },
  ),
  'dateComponents(_: Set<Component>, from: Date, to: Date) -> DateComponents': reckon(
    (reckoning, call, units: Value, from: Instant, to: Instant) =>
      componentsValue(call, difference(from.time, to.time, caseNames(units), reckoning), caseNames(units)),
    caseNames,
  ),
  'date(from: DateComponents) -> Date?': reckon(
    (reckoning, { self, machine }, parts: Instance) =>
      instant(
        timeFrom(
          partsIn(parts),
          fieldOf(parts, 'timeZone') ? reckoningOf(self, machine, fieldOf(parts, 'timeZone')) : reckoning,
        ),
      ),
    unitsIn,
  ),
  'date(byAdding: Component, value: Int, to: Date, wrappingComponents: Bool?) -> Date?': reckon(
    (reckoning, _, unit: Value, count: bigint, { time }: Instant) =>
      instant(added(time, caseName(unit)!, Number(count), reckoning)),
    caseNames,
  ),
  'date(byAdding: DateComponents, to: Date, wrappingComponents: Bool?) -> Date?': reckon(
    (reckoning, _, components: Instance, { time }: Instant) => {
      const parts = partsIn(components);
      return instant(UNITS.reduce((reached, unit) => added(reached, unit, parts[unit] ?? 0, reckoning), time));
    },
    unitsIn,
  ),
  'dateInterval(of: Component, for: Date) -> DateInterval?': reckon(
    (reckoning, { machine }, unit: Value, { time }: Instant) => {
      const start = startOf(time, caseName(unit)!, reckoning);
      return record(machine, 'DateInterval', {
        start: instant(start),
        end: instant(added(start, caseName(unit)!, 1, reckoning)),
      });
    },
    caseNames,
  ),
  'range(of: Component, in: Component, for: Date) -> Range<Int>?': reckon(rangeOf, (_: Value, larger: Value) =>
    caseNames(larger),
  ),
  'ordinality(of: Component, in: Component, for: Date) -> Int?': reckon(
    (reckoning, _, smaller: Value, larger: Value, { time }: Instant) => {
      const [small = '', large = ''] = [smaller, larger].map(caseName);
      const start = large === 'era' ? timeFrom({}, reckoning) : startOf(time, large, reckoning);
      return BigInt((difference(startOf(start, small, reckoning), time, [small], reckoning)[small] ?? 0) + 1);
    },
  ),
  'compare(_: Date, to: Date, toGranularity: Component)': reckon(
    (reckoning, { machine }, first: Instant, second: Instant, unit: Value) => {
      const [a = 0, b = 0] = [first, second].map(({ time }) => startOf(time, caseName(unit)!, reckoning));
      return caseOf(machine, 'ComparisonResult', ORDERS[Math.sign(a - b) + 1]!);
    },
  ),
  'nextDate(after: Date, matching: DateComponents, matchingPolicy: Any, repeatedTimePolicy: Any?, direction: SearchDirection?) -> Date?':
    reckon(
      (
        reckoning,
        { machine },
        { time }: Instant,
        parts: Instance,
        _policy: Value,
        _repeated: Value,
        direction: Value,
      ) => {
        machine.step(1000);
        return instant(nextMatch(time, partsIn(parts), caseName(direction) === 'backward' ? -1 : 1, reckoning));
      },
    ),
};

export const DATE_COMPONENTS: Table<Instance> = {
  'value(for: Calendar.Component) -> Int?': ({ self }, unit: Value) => fieldOf(self, caseName(unit)!),
  'mutating setValue(_: Int?, for: Calendar.Component)': ({ self, become }, value: Value, unit: Value) =>
    become(self.with(caseName(unit)!, value)),
};
