import { clamp } from '../../../../geometry/matrix';
import { Gap } from '../../gaps';
import { type CalendarSystem, GREGORIAN, modulo, type Month } from './systems';
import { type Clock, DAY, HOUR, MINUTE } from './zones';

/** In the order in which Foundation adds them. */
export const UNITS = [
  'era',
  'year',
  'yearForWeekOfYear',
  'quarter',
  'month',
  'weekOfYear',
  'weekOfMonth',
  'weekdayOrdinal',
  'day',
  'dayOfYear',
  'weekday',
  'hour',
  'minute',
  'second',
  'nanosecond',
] as const;

export type Unit = (typeof UNITS)[number];
export type Components = Partial<Record<Unit, number>> & { isLeapMonth?: boolean };
export type Span = [start: number, end: number];

export interface Week {
  /** 1 is Sunday. */
  firstWeekday: number;
  minimumDays: number;
  weekend: number[];
}

/** The units that are elapsed time. */
export const SECONDS_IN: Components = { hour: HOUR, minute: MINUTE, second: 1, nanosecond: 1e-9 };

/** Published: a calendar takes a time beyond these to be the nearer of them. */
export const inCalendarRange = (time: number): number => clamp(time || 0, -211_845_067_200, 15_927_175_497_600);

const weekdayOf = (day: number): number => modulo(day + 1, 7) + 1;

/** A calendar in a time zone: from times to components and back. */
export class Reckoner {
  constructor(
    readonly system: CalendarSystem,
    readonly clock: Clock,
    readonly week: Week,
  ) {}

  in(clock: Clock): Reckoner {
    return new Reckoner(this.system, clock, this.week);
  }

  dayAt(time: number): number {
    return Math.floor(this.clock.wallTime(inCalendarRange(time)) / DAY);
  }

  startOfDay(day: number): number {
    return this.clock.timeAt(day * DAY);
  }

  daysOf(month: Month, count = 1): Span {
    return [this.system.dayOf(month, 1), this.system.dayOf(this.system.monthAfter(month, count), 1)];
  }

  newYear(year: number): number {
    return this.system.dayOf({ year, month: 1 }, 1);
  }

  /** The first day of the first week of a month or a year that begins on `day`. */
  firstWeek(day: number): number {
    return this.weekStart(day + this.week.minimumDays - 1);
  }

  weekStart(day: number): number {
    return day - modulo(weekdayOf(day) - this.week.firstWeekday, 7);
  }

  weekYearOf(day: number): number {
    const { year } = this.system.dateOf(day);
    return [year + 1, year].find((each) => this.firstWeek(this.newYear(each)) <= day) ?? year - 1;
  }

  componentsOfDay(day: number): Required<Omit<Components, 'hour' | 'minute' | 'second' | 'nanosecond'>> {
    const date = this.system.dateOf(day);
    const [era, year] = this.system.eraOf(date.year, day);
    const weekYear = this.weekYearOf(day);
    const weekFrom = (start: number): number => Math.floor((day - this.firstWeek(start)) / 7) + 1;
    return {
      era,
      year,
      month: date.month,
      isLeapMonth: date.isLeap ?? false,
      day: date.day,
      weekday: weekdayOf(day),
      weekdayOrdinal: Math.ceil(date.day / 7),
      quarter: Math.min(4, Math.ceil(date.month / 3)),
      weekOfMonth: weekFrom(day - date.day + 1),
      weekOfYear: weekFrom(this.newYear(weekYear)),
      yearForWeekOfYear: this.system.family === 'chinese' ? weekYear + 2637 : weekYear,
      dayOfYear: day - this.newYear(date.year) + 1,
    };
  }

  componentsAt(given: number): Required<Components> {
    const time = inCalendarRange(given);
    const wall = this.clock.wallTime(Math.floor(time));
    const seconds = modulo(wall, DAY);
    return Object.assign(this.componentsOfDay(Math.floor(wall / DAY)), {
      hour: Math.floor(seconds / HOUR),
      minute: Math.floor(seconds / MINUTE) % 60,
      second: seconds % 60,
      nanosecond: Math.floor((time - Math.floor(time)) * 1e9),
    });
  }

  timeFrom(parts: Components): number {
    const { hour = 0, minute = 0, second = 0, nanosecond = 0 } = parts;
    return this.clock.timeAt(this.dayFrom(parts) * DAY + hour * HOUR + minute * MINUTE + second) + nanosecond / 1e9;
  }

  /** Where components name a day in more than one way, Foundation goes by the first of these. */
  dayFrom(parts: Components): number {
    const { day, dayOfYear, weekday, weekdayOrdinal, weekOfMonth, weekOfYear, yearForWeekOfYear } = parts;
    const given = yearForWeekOfYear ?? this.system.yearIn(parts.era, parts.year ?? 1);
    const month = { year: given, month: parts.month ?? 1, isLeap: parts.isLeapMonth };
    const inWeek = (start: number, week = 1): number =>
      this.firstWeek(start) + 7 * (week - 1) + modulo((weekday ?? this.week.firstWeekday) - this.week.firstWeekday, 7);
    if (day !== undefined) return this.system.dayOf(month, day);
    const [first, end] = this.daysOf(month);
    const { year } = this.system.dateOf(first);
    if (weekday !== undefined && weekdayOrdinal !== undefined) {
      const from = weekdayOrdinal < 0 ? end + 7 * weekdayOrdinal : first + 7 * (weekdayOrdinal - 1);
      return from + modulo(weekday - weekdayOf(from), 7);
    }
    if (weekday !== undefined && weekOfYear !== undefined) return inWeek(this.newYear(year), weekOfYear);
    if (weekday !== undefined && weekOfMonth !== undefined) return inWeek(first, weekOfMonth);
    if (dayOfYear !== undefined) return this.newYear(year) + dayOfYear - 1;
    if (yearForWeekOfYear !== undefined) return inWeek(this.newYear(year), weekOfYear);
    const namesWeek = (weekOfYear ?? weekOfMonth ?? weekdayOrdinal ?? weekday) !== undefined;
    if (namesWeek && (parts.year === undefined || this.system !== GREGORIAN))
      throw new Gap('a date from a week and no day');
    return first;
  }

  /** The year, the week, the hour or whatever that a time is in. */
  spanOf(unit: Unit, time: number): Span {
    const length = SECONDS_IN[unit];
    if (unit === 'nanosecond') return [time, time + 1e-9];
    if (length === undefined) return this.daysAround(unit, this.dayAt(time)).map((day) => this.startOfDay(day)) as Span;
    const start = Math.floor(time) - modulo(this.clock.wallTime(Math.floor(time)), length);
    return [start, start + length];
  }

  daysAround(unit: Unit, day: number): Span {
    const date = this.system.dateOf(day);
    switch (unit) {
      case 'era':
        throw new Gap('the length of an era');
      case 'year':
        return [this.newYear(date.year), this.newYear(date.year + 1)];
      case 'yearForWeekOfYear':
        return [0, 1].map((later) => this.firstWeek(this.newYear(this.weekYearOf(day) + later))) as Span;
      case 'quarter':
        if (/hebrew|chinese|coptic|ethio/.test(this.system.family)) throw new Gap('a quarter of thirteen months');
        return this.daysOf({ year: date.year, month: date.month - ((date.month - 1) % 3) }, 3);
      case 'month':
        return this.daysOf(date);
      case 'weekOfYear':
      case 'weekOfMonth':
        return [this.weekStart(day), this.weekStart(day) + 7];
      default:
        return [day, day + 1];
    }
  }
}
