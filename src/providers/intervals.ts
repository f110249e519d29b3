import { INTERVAL_UNITS, type IntervalUnit } from '../model/providers';
import { DAY, HOUR, MINUTE, SECOND, type Zone } from './zones';

export type Amount = readonly [count: number, unit: IntervalUnit];

export const UNIT_LENGTHS: Record<IntervalUnit, number> = {
  year: 365.2425 * DAY,
  month: 30.436875 * DAY,
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: SECOND,
};

function addToCalendar(wallTime: number, months: number, days: number): number {
  const date = new Date(wallTime);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months, day);
  // 31 January plus a month is the end of February.
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime() + days * DAY;
}

/**
 * Counts each of `units` between two moments, largest first. Days and longer are counted on the zone's calendar, so
 * noon to noon is a day across a clock change; hours and shorter are elapsed time.
 */
export function countUnits(from: number, to: number, units: readonly IntervalUnit[], zone: Zone): Amount[] {
  const [start, end] = [Math.min(from, to), Math.max(from, to)];
  let [months, days, reached] = [0, 0, start];
  return INTERVAL_UNITS.filter((unit) => units.includes(unit)).map((unit): Amount => {
    const length = UNIT_LENGTHS[unit];
    if (length < DAY) {
      const count = Math.floor((end - reached) / length);
      reached += count * length;
      return [count, unit];
    }
    if (end - reached < length * 0.85) return [0, unit];
    const [monthStep, dayStep] = length > 7 * DAY ? [unit === 'year' ? 12 : 1, 0] : [0, length / DAY];
    const after = (count: number): number =>
      zone.moment(addToCalendar(zone.wallTime(start), months + count * monthStep, days + count * dayStep));
    let count = Math.floor((end - reached) / length) + 1;
    while (count > 0 && after(count) > end) count--;
    if (count) reached = after(count);
    months += count * monthStep;
    days += count * dayStep;
    return [count, unit];
  });
}

/** The largest unit that is not zero and, if it is not zero either, the next. */
export function leadingAmounts(amounts: readonly Amount[]): Amount[] {
  const first = amounts.findIndex(([count]) => count > 0);
  if (first < 0) return [amounts.find(([, unit]) => unit === 'minute') ?? amounts.at(-1)!];
  return amounts.slice(first, first + 2).filter(([count]) => count > 0);
}
