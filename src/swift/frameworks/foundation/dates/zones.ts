import { Cache } from '../../../../base/cache';
import type { Machine } from '../../../eval/machine';
import type { Instance, Value } from '../../../values/values';
import { Gap, withGaps } from '../../gaps';
import { fieldOf, optionalNumber, record, textIn } from '../../records';
import { Instant, REFERENCE_DATE } from '../instant';
import { tagOf } from '../places';

// Times are in seconds since 2001. A wall time is what a zone's clocks read, held as the UTC time with the same digits.

export const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

export const millisecondsOf = (time: number): number => Instant.since2001(Math.floor(time)).time;

export class Clock {
  constructor(
    readonly offsetAt: (time: number) => number,
    /** Absent for a fixed offset. */
    readonly name?: string,
  ) {}

  wallTime(time: number): number {
    return time + this.offsetAt(time);
  }

  /** When the clocks read this: twice where they go back, and never where they go forward. */
  timesAt(wall: number): number[] {
    const offsets = new Set([this.offsetAt(wall - DAY), this.offsetAt(wall + DAY)]);
    return [...offsets].flatMap((offset) =>
      offsets.size === 1 || this.offsetAt(wall - offset) === offset ? wall - offset : [],
    );
  }

  /** The first of two. A wall time that is skipped is moved on by the gap. */
  timeAt(wall: number): number {
    return this.timesAt(wall)[0] ?? wall - this.offsetAt(wall - DAY);
  }

  /** The first second with another offset than at `from`, if `to` has another. */
  changeBetween(from: number, to: number): number | undefined {
    let [before, after] = [Math.floor(from), Math.ceil(to)];
    const offset = this.offsetAt(before);
    if (this.offsetAt(after) === offset) return undefined;
    while (after - before > 1) {
      const middle = Math.floor((before + after) / 2);
      if (this.offsetAt(middle) === offset) before = middle;
      else after = middle;
    }
    return after;
  }

  /** How far the clocks are ahead of the least that they are that year. */
  savingAt(time: number): number {
    const least = (sign: number): number =>
      Math.min(...[0, 91, 182, 273].map((days) => this.offsetAt(time + sign * days * DAY)));
    return this.offsetAt(time) - Math.max(least(-1), least(1));
  }
}

export const fixedClock = (offset: number): Clock => new Clock(() => offset);

/** By zone and day, since Intl is slow to tell them. */
const offsets = new Cache<string, number>(2000);

/** With no zone, it is the render's. */
export function clockOf(zone: Value, { world }: Machine): Clock {
  const offset = optionalNumber(fieldOf(zone, '_offset'));
  const name = textIn(zone, 'identifier') ?? world.timeZone;
  if (offset !== undefined || /^(GMT|UTC)$/.test(name)) return fixedClock(offset ?? 0);
  const named = world.moment.zoneNamed(name);
  const exactly = (time: number): number => (named.wallTime(millisecondsOf(time)) - millisecondsOf(time)) / 1000;
  const atMidnight = (day: number): number =>
    offsets.get(`${name} ${day}`) ?? offsets.set(`${name} ${day}`, exactly(day * DAY));
  return new Clock((time) => {
    const day = Math.floor(time / DAY);
    return atMidnight(day) === atMidnight(day + 1) ? atMidnight(day) : exactly(time);
  }, name);
}

export type ZoneStyle = 'short' | 'long' | 'shortGeneric' | 'longGeneric';

/** Nothing, if it goes by its offset. */
export function zoneName(
  { name }: Clock,
  time: number,
  timeZoneName: ZoneStyle,
  tag: string,
  { world }: Machine,
): string | undefined {
  const format = world.moment.formatters.date(tag, { timeZone: name ?? 'Atlantic/Reykjavik', timeZoneName });
  const { value } = format.formatToParts(millisecondsOf(time)).find(({ type }) => type === 'timeZoneName')!;
  return /\p{Nd}/u.test(value) ? undefined : value;
}

/** The sign, the hours and the minutes, in two digits each. */
export function offsetParts(offset: number): [sign: string, hours: string, minutes: string] {
  const minutes = Math.trunc(Math.abs(offset) / MINUTE);
  const padded = (count: number): string => String(count).padStart(2, '0');
  return [offset < 0 ? '-' : '+', padded(Math.floor(minutes / 60)), padded(minutes % 60)];
}

/** Published: `TimeZone.abbreviationDictionary`, by zone. */
const ABBREVIATIONS = `America/Halifax ADT AST, America/Juneau AKDT AKST, America/Argentina/Buenos_Aires ART,
  Asia/Dhaka BDT, America/Sao_Paulo BRST BRT, Europe/London BST, Africa/Harare CAT, America/Chicago CDT CST,
  Europe/Paris CEST CET, America/Santiago CLST CLT, America/Bogota COT, Africa/Addis_Ababa EAT,
  America/New_York EDT EST, Europe/Athens EEST EET, Asia/Dubai GST, Asia/Hong_Kong HKT, Pacific/Honolulu HST,
  Asia/Bangkok ICT, Asia/Tehran IRST, Asia/Kolkata IST, Asia/Tokyo JST, Asia/Seoul KST, America/Denver MDT,
  Europe/Moscow MSD MSK, America/Phoenix MST, America/St_Johns NDT NST, Pacific/Auckland NZDT NZST,
  America/Los_Angeles PDT PST, America/Lima PET, Asia/Manila PHT, Asia/Karachi PKT, Asia/Singapore SGT,
  Europe/Istanbul TRT, Africa/Lagos WAT, Europe/Lisbon WEST WET, Asia/Jakarta WIT`;

function fixedZone(offset: number, machine: Machine): Value {
  if (Math.abs(offset) > 18 * HOUR) return null;
  const rounded = Math.sign(offset) * Math.round(Math.abs(offset) / MINUTE) * MINUTE;
  const name = rounded ? `GMT${offsetParts(rounded).join('')}` : 'GMT';
  return record(machine, 'TimeZone', { _name: name, _offset: BigInt(offset) });
}

function zoneAtOffset(name: string, machine: Machine): Value {
  const [whole, sign, hours = 0, minutes = 0] = /^(?:GMT|UTC)(?:([-+])(\d\d?)(?::?(\d\d))?)?$/.exec(name) ?? [];
  return whole
    ? fixedZone((sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE) + 0, machine)
    : null;
}

function zoneNamed(name: string, machine: Machine): Value {
  // Intl also takes a bare offset, and any case.
  if (!/^[A-Z][^/]*(\/[A-Z][^/]*)*$/.test(name)) return null;
  try {
    machine.world.moment.formatters.date('en-US', { timeZone: name });
  } catch {
    return null;
  }
  return record(machine, 'TimeZone', { _name: name, _offset: null });
}

const timeOf = (date: Instant | null, machine: Machine): number => date?.since2001 ?? machine.now() - REFERENCE_DATE;

function shortName(clock: Clock, time: number, tag: string, machine: Machine): string {
  const offset = clock.offsetAt(time);
  const [sign, hours, minutes] = offsetParts(offset);
  const byOffset = offset ? `GMT${sign}${Number(hours)}${minutes === '00' ? '' : `:${minutes}`}` : 'GMT';
  return (clock.name && zoneName(clock, time, 'short', tag, machine)) ?? byOffset;
}

export const TIME_ZONE = withGaps<Instance>({
  'static _ofRender: TimeZone': ({ machine }) =>
    zoneAtOffset(machine.world.timeZone, machine) ??
    record(machine, 'TimeZone', { _name: machine.world.timeZone, _offset: null }),
  'init?(identifier: String)': ({ machine }, name: string) => zoneAtOffset(name, machine) ?? zoneNamed(name, machine),
  'init?(secondsFromGMT: Int)': ({ machine }, offset: bigint) => fixedZone(Number(offset), machine),
  'init?(abbreviation: String)'({ machine }, abbreviation: string) {
    const rows = ABBREVIATIONS.split(/,\s+/).map((row) => row.split(' '));
    const [name] = rows.find((row) => row.includes(abbreviation, 1)) ?? [];
    return name ? zoneNamed(name, machine) : zoneAtOffset(abbreviation, machine);
  },
  'secondsFromGMT(for: Date?) -> Int': ({ self, machine }, date: Instant | null) =>
    BigInt(clockOf(self, machine).offsetAt(timeOf(date, machine))),
  'daylightSavingTimeOffset(for: Date?) -> Double': ({ self, machine }, date: Instant | null) =>
    clockOf(self, machine).savingAt(timeOf(date, machine)),
  'abbreviation(for: Date?) -> String?': ({ self, machine }, date: Instant | null) =>
    shortName(clockOf(self, machine), timeOf(date, machine), machine.world.locale, machine),
  'nextDaylightSavingTimeTransition(after: Date) -> Date?'({ self, machine }, { since2001 }: Instant) {
    const clock = clockOf(self, machine);
    for (let from = since2001; from < since2001 + 1000 * DAY; from += 20 * DAY) {
      const change = clock.changeBetween(from, from + 20 * DAY);
      if (change !== undefined) return Instant.since2001(change);
    }
    return null;
  },
  '_name(style: String, isSummer: Bool, locale: Locale?) -> String?'(
    { self, machine },
    style: ZoneStyle,
    isSummer: boolean,
    locale: Value,
  ) {
    const clock = clockOf(self, machine);
    const seasons = [0, 182 * DAY].map((later) => 25 * 365 * DAY + later);
    const time = seasons.find((each) => clock.savingAt(each) > 0 === isSummer);
    const name = clock.name && time !== undefined && zoneName(clock, time, style, tagOf(locale, machine), machine);
    if (!name || !tagOf(locale, machine).startsWith('en')) throw new Gap('TimeZone.localizedName');
    return name;
  },
});
