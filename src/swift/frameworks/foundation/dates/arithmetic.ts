import { Gap } from '../../gaps';
import { type Components, inCalendarRange, type Reckoner, SECONDS_IN, type Span, type Unit, UNITS } from './reckoner';
import { modulo, type Month } from './systems';
import { DAY } from './zones';

// Adding units to a time, and counting them.

const DAYS_IN: Components = { day: 1, weekday: 1, dayOfYear: 1, weekOfYear: 7, weekOfMonth: 7, weekdayOrdinal: 7 };

/** The same time on another day. Where the clocks read it twice, the offset stays as it was. */
function onDay(day: number, time: number, reckoner: Reckoner): number {
  const { clock } = reckoner;
  const unchanged = time + (day - reckoner.dayAt(time)) * DAY;
  const offset = clock.offsetAt(time);
  return clock.offsetAt(unchanged) === offset ? unchanged : clock.timeAt(unchanged + offset);
}

function dayAfter(day: number, unit: Unit, count: number, reckoner: Reckoner): number {
  const { system } = reckoner;
  const days = DAYS_IN[unit];
  if (days) return day + count * days;
  const date = system.dateOf(day);
  // A month that is too short ends on its last day.
  const inMonth = (month: Month): number => Math.min(system.dayOf(month, date.day), reckoner.daysOf(month)[1] - 1);
  if (unit === 'month') return inMonth(system.monthAfter(date, count));
  if (unit === 'year' && date.isLeap) throw new Gap('adding years to a leap month');
  if (unit === 'year') return inMonth({ year: date.year + count, month: date.month });
  if (unit !== 'yearForWeekOfYear') throw new Gap(`adding a Calendar.Component.${unit}`);
  const year = reckoner.weekYearOf(day);
  return day + reckoner.firstWeek(reckoner.newYear(year + count)) - reckoner.firstWeek(reckoner.newYear(year));
}

/** Days and months move the wall clock, and anything shorter is elapsed time. */
export function added(time: number, unit: Unit, count: number, reckoner: Reckoner): number {
  const length = SECONDS_IN[unit];
  if (length !== undefined || count === 0) return time + count * (length ?? 0);
  return onDay(dayAfter(reckoner.dayAt(time), unit, count, reckoner), inCalendarRange(time), reckoner);
}

const WRAPS_IN: Partial<Record<Unit, Unit>> = {
  day: 'month',
  dayOfYear: 'year',
  weekday: 'weekOfYear',
  hour: 'day',
  minute: 'hour',
  second: 'minute',
};

/** The next larger unit stays as it is. */
export function wrapped(time: number, unit: Unit, count: number, reckoner: Reckoner): number {
  if (unit === 'year' || count === 0) return added(time, unit, count, reckoner);
  const day = reckoner.dayAt(time);
  if (unit === 'month' && !/hebrew|chinese|coptic|ethio/.test(reckoner.system.family)) {
    const { month } = reckoner.system.dateOf(day);
    return added(time, unit, modulo(month - 1 + count, 12) + 1 - month, reckoner);
  }
  const [larger, length] = [WRAPS_IN[unit], SECONDS_IN[unit]];
  if (!larger) throw new Gap(`wrapping a Calendar.Component.${unit}`);
  const within = (value: number, [start, end]: Span): number => start + modulo(value - start, end - start);
  if (!length) return onDay(within(day + count, reckoner.daysAround(larger, day)), time, reckoner);
  const span = reckoner.spanOf(larger, time);
  if (larger === 'day' && span[1] - span[0] !== DAY) throw new Gap('wrapping hours on the day of a clock change');
  return within(time + count * length, span);
}

export function addedAll(time: number, parts: Components, reckoner: Reckoner, add = added): number {
  return UNITS.reduce((reached, unit) => add(reached, unit, parts[unit] ?? 0, reckoner), time);
}

function countBetween(from: number, to: number, unit: Unit, reckoner: Reckoner): number {
  const length = SECONDS_IN[unit];
  if (length) return Math.trunc(unit === 'nanosecond' ? (to - from) * 1e9 : (to - from) / length) + 0;
  const sign = to < from ? -1 : 1;
  const fits = (count: number): boolean => (added(from, unit, count, reckoner) - to) * sign <= 0;
  let count = Math.trunc((to - from) / DAY / (DAYS_IN[unit] ?? (unit === 'month' ? 30.4369 : 365.2425)));
  while (fits(count + sign)) count += sign;
  while (count !== 0 && !fits(count)) count -= sign;
  return count + 0;
}

const COUNTING_ORDER = UNITS.flatMap((unit): Unit[] =>
  unit === 'weekdayOrdinal' ? [] : unit === 'weekday' ? [unit, 'weekdayOrdinal'] : [unit],
);

/** As many whole ones of each unit as fit, largest first. */
export function difference(from: number, to: number, units: readonly string[], reckoner: Reckoner): Components {
  const parts: Components = {};
  let reached = inCalendarRange(from);
  for (const unit of COUNTING_ORDER.filter((each) => units.includes(each))) {
    if (unit === 'era' && reckoner.componentsAt(from).era !== reckoner.componentsAt(to).era)
      throw new Gap('a difference of eras');
    // Foundation counts no quarters.
    parts[unit] = unit === 'era' || unit === 'quarter' ? 0 : countBetween(reached, inCalendarRange(to), unit, reckoner);
    const before = reached;
    reached = added(reached, unit, parts[unit], reckoner);
    const landsShort =
      /^(month|year)$/.test(unit) &&
      parts[unit] < 0 &&
      reckoner.componentsAt(reached).day !== reckoner.componentsAt(before).day;
    if (landsShort && reached - to < 86_400) throw new Gap('a difference that ends on the last day of a shorter month');
  }
  return parts;
}

const SIZES: Unit[][] = [
  ['era'],
  ['year', 'yearForWeekOfYear'],
  ['quarter'],
  ['month'],
  ['weekOfYear', 'weekOfMonth', 'weekdayOrdinal'],
  ['day', 'dayOfYear', 'weekday'],
  ['hour'],
  ['minute'],
  ['second'],
  ['nanosecond'],
];
const isSmaller = (one: Unit, other: Unit): boolean =>
  other !== 'weekdayOrdinal' &&
  SIZES.findIndex((units) => units.includes(one)) > SIZES.findIndex((units) => units.includes(other));

export const CLOCK_RANGES: Partial<Record<Unit, Span>> = {
  weekday: [1, 8],
  hour: [0, 24],
  minute: [0, 60],
  second: [0, 60],
  nanosecond: [0, 1e9],
};

/** The component that counts one unit within another. */
const COUNTERS: Record<string, Unit> = {
  'day in year': 'dayOfYear',
  'dayOfYear in year': 'dayOfYear',
  'day in month': 'day',
  'month in year': 'month',
  'quarter in year': 'quarter',
  'weekOfMonth in month': 'weekOfMonth',
  'weekdayOrdinal in month': 'weekdayOrdinal',
  'weekOfYear in yearForWeekOfYear': 'weekOfYear',
};

/** The values that a smaller unit takes within a larger, as days do within a month. */
export function rangeOf(smaller: Unit, larger: Unit, time: number, reckoner: Reckoner): Span | undefined {
  if (!isSmaller(smaller, larger)) return undefined;
  const counter = COUNTERS[`${smaller} in ${larger}`];
  if (CLOCK_RANGES[smaller]) return CLOCK_RANGES[smaller];
  if (!counter) throw new Gap(`the range of a ${smaller} in a Calendar.Component.${larger}`);
  const [start, end] = reckoner.daysAround(larger, reckoner.dayAt(time));
  return [reckoner.componentsOfDay(start)[counter as 'day'], reckoner.componentsOfDay(end - 1)[counter as 'day'] + 1];
}

/** Which one of a smaller unit a time is in, within a larger, from 1. */
export function ordinalityOf(smaller: Unit, larger: Unit, time: number, reckoner: Reckoner): number | undefined {
  if (!isSmaller(smaller, larger)) return undefined;
  const [day, parts] = [reckoner.dayAt(time), reckoner.componentsAt(time)];
  const [counter, length] = [COUNTERS[`${smaller} in ${larger}`], SECONDS_IN[smaller]];
  if (counter) return parts[counter];
  const isGregorianEra = larger === 'era' && reckoner.system.family === 'gregorian' && parts.era === 1;
  const firstDay = (): number => (isGregorianEra ? reckoner.newYear(1) + 2 : reckoner.daysAround(larger, day)[0]);
  if (smaller === 'year') return parts.year;
  if (smaller === 'month' && isGregorianEra) return (parts.year - 1) * 12 + parts.month;
  if (smaller === 'day' || (smaller === 'weekday' && larger.startsWith('weekOf'))) return day - firstDay() + 1;
  if (smaller === 'weekday' && !isGregorianEra) return Math.floor((day - firstDay()) / 7) + 1;
  if (smaller === 'weekOfYear' && larger === 'year') return Math.floor((day - reckoner.firstWeek(firstDay())) / 7) + 1;
  if (!length || length < 1 || larger === 'yearForWeekOfYear')
    throw new Gap(`the ordinality of a ${smaller} in a Calendar.Component.${larger}`);
  const wall = reckoner.clock.wallTime(time);
  return Math.floor((SECONDS_IN[larger] ? modulo(wall, SECONDS_IN[larger]) : wall - firstDay() * DAY) / length) + 1;
}
