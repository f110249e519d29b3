import { Gap } from '../../gaps';
import { type Components, type Reckoner, type Unit, UNITS } from './reckoner';
import { DAY, HOUR, MINUTE } from './zones';

// Finding the next time that has some components. The units below the smallest that is given are then at their least.

export interface Search {
  wanted: Components;
  /** A case of `Calendar.MatchingPolicy`: what stands for a time that does not exist. */
  policy: string;
  /** Of a time that the clocks read twice. */
  takesLast: boolean;
  sign: 1 | -1;
}

const LIMITS: Partial<Record<Unit, [number, number]>> = {
  month: [1, 13],
  day: [1, 31],
  weekday: [1, 7],
  weekdayOrdinal: [1, 7],
  hour: [0, 23],
  minute: [0, 59],
  second: [0, 59],
  nanosecond: [0, 999_999_999],
};

/** The ways to name a day and a time of day for which Foundation finds simply the nearest. */
const DAY_SHAPE =
  /^((era )?year( month( day)?)?|month( day)?|day( weekday)?|(month )?weekdayOrdinal weekday|weekOfYear( weekday)?|weekday|dayOfYear|)$/;
const TIME_SHAPE = /^(hour( minute( second)?)?|minute( second)?|second|)$/;

/** Enough to reach the next 29 February. */
const MOST_DAYS = 8 * 366;

function withinTheHour(after: number, { wanted: { minute, second = 0 }, sign }: Search, reckoner: Reckoner): number {
  const [start, end] = reckoner.spanOf(minute === undefined ? 'minute' : 'hour', after);
  const time = start + (minute ?? 0) * MINUTE + second;
  return (time - after) * sign > 0 ? time : time + sign * (end - start);
}

function timeOn(day: number, { wanted, policy, takesLast }: Search, reckoner: Reckoner): number | undefined {
  const { clock } = reckoner;
  if (wanted.hour === undefined) return reckoner.startOfDay(day);
  const wall = day * DAY + wanted.hour * HOUR + (wanted.minute ?? 0) * MINUTE + (wanted.second ?? 0);
  const times = clock.timesAt(wall);
  if (times.length > 0 || policy === 'strict') return times.at(takesLast ? -1 : 0);
  if (policy === 'nextTime') return clock.changeBetween(wall - DAY, wall + DAY);
  if (policy === 'nextTimePreservingSmallerComponents') return clock.timeAt(wall);
  return wall - clock.offsetAt(wall + DAY);
}

/** A larger unit alone is matched by its first day. */
function wantedOfDay({ wanted }: Search, units: Unit[], reckoner: Reckoner): Components {
  const firsts: Partial<Record<Unit, Components>> = {
    year: { dayOfYear: 1 },
    month: { day: 1 },
    weekOfYear: { weekday: reckoner.week.firstWeekday },
  };
  return {
    ...firsts[units.at(-1)!],
    ...Object.fromEntries(units.map((unit) => [unit, wanted[unit]])),
    ...(wanted.isLeapMonth && { isLeapMonth: true }),
  };
}

function onSomeDay(after: number, search: Search, units: Unit[], reckoner: Reckoner): number | undefined {
  const { wanted, policy, sign } = search;
  const ofDay = wantedOfDay(search, units, reckoner);
  const fixedDay = wanted.year === undefined ? undefined : reckoner.dayFrom({ ...wanted });
  // Looking back for a day alone, Foundation passes over today.
  const first =
    fixedDay ?? reckoner.dayAt(after) - Number(sign < 0 && wanted.hour === undefined && units.join() === 'weekday');
  for (let day = first; Math.abs(day - first) < (fixedDay === undefined ? MOST_DAYS : 1); day += sign) {
    const parts: Components = reckoner.componentsOfDay(day);
    const differing = (Object.keys(ofDay) as Unit[]).filter((unit) => parts[unit] !== ofDay[unit]);
    const time = differing.length === 0 ? timeOn(day, search, reckoner) : undefined;
    if (time !== undefined && (time - after) * sign > 0) return time;
    const isPassedOver =
      differing.join() === 'day' && parts.day! < ofDay.day! && reckoner.system.dateOf(day + 1).day === 1;
    if (policy !== 'strict' && (isPassedOver || (fixedDay !== undefined && differing.length > 0)))
      throw new Gap('what a Calendar matches to a day that a month lacks');
  }
  return undefined;
}

export function nextMatch(after: number, search: Search, reckoner: Reckoner): number | undefined {
  const { wanted } = search;
  const given = UNITS.filter((unit) => wanted[unit] !== undefined);
  const isValid = given.every(
    (unit) => !LIMITS[unit] || (wanted[unit]! >= LIMITS[unit][0] && wanted[unit]! <= LIMITS[unit][1]),
  );
  if (!isValid || given.length === 0) return undefined;
  const ofDay = given.filter((unit) => UNITS.indexOf(unit) < UNITS.indexOf('hour'));
  const ofTime = given.filter((unit) => !ofDay.includes(unit) && (unit !== 'nanosecond' || wanted.nanosecond !== 0));
  const skipsAUnit =
    ofDay.length > 0 && ofTime.length > 0 && (ofTime[0] !== 'hour' || !/^(day|weekday$)/.test(ofDay.at(-1)!));
  const isIrregular = search.sign < 0 && (!/^(weekday|(month )?day|)$/.test(ofDay.join(' ')) || (wanted.day ?? 0) > 28);
  if (
    isIrregular ||
    !DAY_SHAPE.test(ofDay.join(' ')) ||
    !TIME_SHAPE.test(ofTime.join(' ')) ||
    skipsAUnit ||
    !(ofDay[0] ?? ofTime[0])
  )
    throw new Gap(`a Calendar's match of ${given.join(', ')}`);
  return ofDay.length === 0 && wanted.hour === undefined
    ? withinTheHour(after, search, reckoner)
    : onSomeDay(after, search, ofDay, reckoner);
}
