import type { Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import type { Instance, Value } from '../../values/values';
import { fieldOf, optionalNumber, record, textIn } from '../records';
import { Instant } from './instant';

const tags = new Map<string, string | undefined>();

/** A locale as Intl knows it. With none, or one that it does not know, it is the render's. */
export function tagOf(locale: Value | undefined, { world }: Machine): string {
  const identifier = textIn(locale ?? null, 'identifier');
  if (identifier === undefined) return world.locale;
  if (tags.size > 200) tags.clear();
  if (!tags.has(identifier)) {
    const tag = identifier.replace(/_POSIX|@.*/g, '').replaceAll('_', '-');
    try {
      tags.set(identifier, Intl.DateTimeFormat.supportedLocalesOf(tag)[0]);
    } catch {
      tags.set(identifier, undefined);
    }
  }
  return tags.get(identifier) ?? 'en-US';
}

export const regionOf = (tag: string): string => new Intl.Locale(tag).maximize().region ?? '';

/** A time zone. A wall time is what its clocks read, held as the UTC moment with the same digits, in milliseconds. */
export interface Clock {
  /** Absent for a fixed offset, which Intl has no name for. */
  name: string | undefined;
  wallTime(moment: number): number;
  moment(wallTime: number): number;
}

export function clockOf(zone: Value | undefined, { world }: Machine): Clock {
  const offset = optionalNumber(fieldOf(zone, '_offset'));
  if (offset === undefined) return world.moment.zoneNamed(textIn(zone ?? null, 'identifier'));
  return {
    name: undefined,
    wallTime: (moment) => moment + offset * 1000,
    moment: (wallTime) => wallTime - offset * 1000,
  };
}

export function zoneName(
  clock: Clock,
  time: number,
  timeZoneName: 'short' | 'long',
  tag: string,
  { world }: Machine,
): string {
  const hours = (clock.wallTime(time) - time) / 3_600_000;
  if (clock.name === undefined || clock.name === 'UTC') return `GMT${hours > 0 ? '+' : ''}${hours || ''}`;
  const parts = world.moment.formatters.date(tag, { timeZone: clock.name, timeZoneName }).formatToParts(time);
  return parts.find(({ type }) => type === 'timeZoneName')!.value;
}

/** The wearer's setting holds only for the wearer's own locale. */
export function hourCycleOf(tag: string, { world }: Machine): Intl.DateTimeFormatOptions['hourCycle'] {
  return (
    (tag === world.locale ? world.hourCycle : undefined) ??
    world.moment.formatters.date(tag, { hour: 'numeric' }).resolvedOptions().hourCycle
  );
}

const partOf =
  (part: 'language' | 'region' | 'script'): Table<Instance>[string] =>
  ({ self, machine }) =>
    new Intl.Locale(tagOf(self, machine))[part] ?? null;
const separator =
  (type: string): Table<Instance>[string] =>
  ({ self, machine }) =>
    machine.world.moment.formatters
      .number(tagOf(self, machine), {})
      .formatToParts(12_345.6)
      .find((part) => part.type === type)?.value ?? null;

export const LOCALE: Table<Instance> = {
  'static current: Locale': ({ machine }) =>
    record(machine, 'Locale', { identifier: machine.world.locale.replaceAll('-', '_') }),
  'languageCode: String?': partOf('language'),
  'regionCode: String?': partOf('region'),
  'scriptCode: String?': partOf('script'),
  'decimalSeparator: String?': separator('decimal'),
  'groupingSeparator: String?': separator('group'),
  _region: ({ self, machine }) => regionOf(tagOf(self, machine)),
  _is24Hour: ({ self, machine }) => /^h2/.test(hourCycleOf(tagOf(self, machine), machine) ?? ''),
};

const timeOf = (date: Instant | null, machine: Machine): number => (date ?? new Instant(machine.now())).time;

export const TIME_ZONE: Table<Instance> = {
  'static current: TimeZone': ({ machine }) => record(machine, 'TimeZone', { _name: machine.world.timeZone }),
  'static _exists(_: String)'({ machine }, timeZone: string) {
    try {
      return Boolean(machine.world.moment.formatters.date('en-US', { timeZone }));
    } catch {
      return false;
    }
  },
  'secondsFromGMT(for: Date?) -> Int'({ self, machine }, date: Instant | null) {
    const time = timeOf(date, machine);
    return BigInt(Math.round((clockOf(self, machine).wallTime(time) - time) / 1000));
  },
  'abbreviation(for: Date?) -> String?': ({ self, machine }, date: Instant | null) =>
    zoneName(clockOf(self, machine), timeOf(date, machine), 'short', 'en-US', machine),
};
