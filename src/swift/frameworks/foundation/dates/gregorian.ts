import { DAY, HOUR, MINUTE, SECOND } from '../../../../providers/zones';
import type { Clock } from '../places';

// The arithmetic of the Gregorian calendar, in milliseconds.

export type Components = Partial<Record<string, number>>;

export interface Reckoning {
  clock: Clock;
  /** 1 is Sunday. */
  firstWeekday: number;
  minimumDaysInFirstWeek: number;
}

const modulo = (value: number, by: number): number => ((value % by) + by) % by;
const LENGTHS: Record<string, number> = { hour: HOUR, minute: MINUTE, second: SECOND, nanosecond: 1e-6 };
const DAYS: Record<string, number> = {
  day: 1,
  weekday: 1,
  dayOfYear: 1,
  weekOfYear: 7,
  weekOfMonth: 7,
  weekdayOrdinal: 7,
};
const MONTHS: Record<string, number> = { year: 12, yearForWeekOfYear: 12, quarter: 3, month: 1 };

/** Largest first. */
export const UNITS = [
  'year',
  'quarter',
  'month',
  'weekOfYear',
  'weekOfMonth',
  'day',
  'weekday',
  'hour',
  'minute',
  'second',
  'nanosecond',
];

/** `Date.UTC` takes a year below 100 to be in the 1900s. */
const midnight = (year: number, month: number, day: number): number => new Date(0).setUTCFullYear(year, month - 1, day);

function weekStart(wall: number, { firstWeekday }: Reckoning): number {
  return (Math.floor(wall / DAY) - modulo(new Date(wall).getUTCDay() + 1 - firstWeekday, 7)) * DAY;
}

/** The start of the first week of a month or a year that begins at `start`. */
const firstWeek = (start: number, reckoning: Reckoning): number =>
  weekStart(start + (reckoning.minimumDaysInFirstWeek - 1) * DAY, reckoning);

export function componentsOf(time: number, reckoning: Reckoning): Record<string, number> {
  const wall = reckoning.clock.wallTime(time);
  const date = new Date(wall);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const weekFrom = (start: number): number => Math.floor((wall - firstWeek(start, reckoning)) / (7 * DAY)) + 1;
  const weekYear = [year + 1, year].find((each) => weekFrom(midnight(each, 1, 1)) > 0) ?? year - 1;
  return {
    era: 1,
    year,
    month,
    day,
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    nanosecond: date.getUTCMilliseconds() * 1e6,
    weekday: date.getUTCDay() + 1,
    weekdayOrdinal: Math.ceil(day / 7),
    quarter: Math.ceil(month / 3),
    weekOfMonth: weekFrom(midnight(year, month, 1)),
    weekOfYear: weekFrom(midnight(weekYear, 1, 1)),
    yearForWeekOfYear: weekYear,
    dayOfYear: Math.floor((wall - midnight(year, 1, 1)) / DAY) + 1,
  };
}

export function timeFrom(parts: Components, reckoning: Reckoning): number {
  const { year = 1, month = 1, day, weekOfYear, yearForWeekOfYear = year, weekday = reckoning.firstWeekday } = parts;
  const start =
    weekOfYear !== undefined && day === undefined
      ? firstWeek(midnight(yearForWeekOfYear, 1, 1), reckoning) +
        (7 * (weekOfYear - 1) + modulo(weekday - reckoning.firstWeekday, 7)) * DAY
      : midnight(year, month, day ?? 1);
  return reckoning.clock.moment(
    Object.entries(LENGTHS).reduce((wall, [unit, length]) => wall + (parts[unit] ?? 0) * length, start),
  );
}

/** Days and months move the wall clock, and anything shorter is elapsed time. A month that is too short ends on its last day. */
export function added(time: number, unit: string, count: number, { clock }: Reckoning): number {
  if (unit in LENGTHS || count === 0) return time + count * (LENGTHS[unit] ?? 0);
  const wall = clock.wallTime(time);
  if (unit in DAYS) return clock.moment(wall + count * DAYS[unit]! * DAY);
  const date = new Date(wall);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + 1 + count * (MONTHS[unit] ?? 0)];
  return clock.moment(
    Math.min(midnight(year, month, date.getUTCDate()), midnight(year, month + 1, 0)) + modulo(wall, DAY),
  );
}

/** The start of the year, week, hour or whatever that a time is in. */
export function startOf(time: number, unit: string, reckoning: Reckoning): number {
  const { clock } = reckoning;
  const wall = clock.wallTime(time);
  if (unit in LENGTHS) return time - modulo(wall, Math.max(1, LENGTHS[unit]!));
  if (unit in DAYS) return clock.moment(DAYS[unit] === 7 ? weekStart(wall, reckoning) : wall - modulo(wall, DAY));
  const month = new Date(wall).getUTCMonth();
  return clock.moment(midnight(new Date(wall).getUTCFullYear(), month - (month % (MONTHS[unit] ?? 12)) + 1, 1));
}

/** As many whole ones of each unit as fit, largest first. */
export function difference(from: number, to: number, units: readonly string[], reckoning: Reckoning): Components {
  const parts: Components = {};
  const sign = to < from ? -1 : 1;
  let reached = from;
  for (const unit of UNITS.filter((each) => units.includes(each))) {
    const length = LENGTHS[unit] ?? (DAYS[unit] ?? MONTHS[unit]! * 30.4369) * DAY;
    let count = Math.trunc((to - reached) / length) + (unit in LENGTHS ? 0 : sign);
    while (count !== 0 && !(unit in LENGTHS) && (added(reached, unit, count, reckoning) - to) * sign > 0) count -= sign;
    parts[unit] = count + 0;
    reached = added(reached, unit, count, reckoning);
  }
  return parts;
}

/** Enough to reach the next 29 February, and then any time of that day. */
const MOST_TRIES = 4000;

/** The next or last time with these components, whose smaller ones are then at their least. */
export function nextMatch(after: number, wanted: Components, sign: 1 | -1, reckoning: Reckoning): number | undefined {
  const given = UNITS.filter((unit) => wanted[unit] !== undefined && unit !== 'nanosecond');
  const smallest = given.at(-1);
  if (!smallest) return undefined;
  let time = startOf(after, smallest, reckoning);
  if ((time - after) * sign <= 0) time = added(time, smallest, sign, reckoning);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const parts = componentsOf(time, reckoning);
    const wrong = given.find((unit) => parts[unit] !== wanted[unit]);
    if (!wrong) return time;
    const start = startOf(time, wrong, reckoning);
    time = sign > 0 ? added(start, wrong, 1, reckoning) : startOf(start - 1, smallest, reckoning);
  }
  return undefined;
}
