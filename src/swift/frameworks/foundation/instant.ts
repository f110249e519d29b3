import { clamp } from '../../../geometry/matrix';
import type { Table } from '../../eval/framework';
import { Thing } from '../../values/values';
import { caseOf } from '../records';

/** Published: Foundation counts from 2001, and its distant dates are in the years 1 and 4001. */
export const REFERENCE_DATE = 978_307_200;
const [DISTANT_PAST, DISTANT_FUTURE] = [-62_135_769_600, 64_092_211_200];
const [FIRST_SECOND, LAST_SECOND] = [-62_135_596_800, 253_402_000_000];

/** `Date`, in seconds since 1970. */
export class Instant extends Thing {
  readonly typeName = 'Date';

  constructor(
    readonly seconds: number,
    /** What Foundation holds, and so rounds. */
    readonly since2001 = seconds - REFERENCE_DATE,
  ) {
    super();
  }

  static since2001(seconds: number): Instant {
    return new Instant(seconds + REFERENCE_DATE, seconds);
  }

  /** In milliseconds, within the years that can be written. */
  get time(): number {
    return Math.round(clamp(this.seconds || 0, FIRST_SECOND, LAST_SECOND) * 1000);
  }

  /** As a document holds it. */
  get iso(): string {
    return new Date(this.time).toISOString();
  }

  override identity(): number {
    return this.since2001;
  }

  override describe(): string {
    if (!(this.seconds >= DISTANT_PAST && this.seconds <= DISTANT_FUTURE)) return '<description unavailable>';
    return `${new Date(Math.floor(this.seconds) * 1000).toISOString().slice(0, 19).replace('T', ' ')} +0000`;
  }
}

export const ORDERS = ['orderedAscending', 'orderedSame', 'orderedDescending'];

const after = ({ since2001 }: Instant, interval: number): Instant => Instant.since2001(since2001 + interval);

export const DATE: Table<Instant> = {
  'init()': ({ machine }) => new Instant(machine.now()),
  'init(timeIntervalSinceNow: Double)': ({ machine }, interval: number) => new Instant(machine.now() + interval),
  'init(timeIntervalSince1970: Double)': (_, seconds: number) => new Instant(seconds),
  'init(timeIntervalSinceReferenceDate: Double)': (_, seconds: number) => Instant.since2001(seconds),
  'init(timeInterval: Double, since: Date)': (_, interval: number, date: Instant) => after(date, interval),
  'static now: Date': ({ machine }) => new Instant(machine.now()),
  'static distantPast: Date': () => new Instant(DISTANT_PAST),
  'static distantFuture: Date': () => new Instant(DISTANT_FUTURE),
  'static timeIntervalSinceReferenceDate: Double': ({ machine }) => machine.now() - REFERENCE_DATE,
  'static timeIntervalBetween1970AndReferenceDate: Double': () => REFERENCE_DATE,
  'timeIntervalSince1970: Double': ({ self }) => self.seconds,
  'timeIntervalSinceReferenceDate: Double': ({ self }) => self.since2001,
  'timeIntervalSinceNow: Double': ({ self, machine }) => self.seconds - machine.now(),
  'timeIntervalSince(_: Date) -> Double': ({ self }, other: Instant) => self.since2001 - other.since2001,
  'distance(to: Date) -> Double': ({ self }, other: Instant) => other.since2001 - self.since2001,
  'addingTimeInterval(_: Double) -> Date': ({ self }, interval: number) => after(self, interval),
  'advanced(by: Double) -> Date': ({ self }, interval: number) => after(self, interval),
  'mutating addTimeInterval(_: Double)': ({ self, become }, interval: number) => become(after(self, interval)),
  'compare(_: Date) -> ComparisonResult': ({ self, machine }, other: Instant) =>
    caseOf(machine, 'ComparisonResult', ORDERS[Math.sign(self.since2001 - other.since2001) + 1] ?? 'orderedSame'),
  'static +(_: Date, _: Double) -> Date': (_, date: Instant, interval: number) => after(date, interval),
  'static -(_: Date, _: Double) -> Date': (_, date: Instant, interval: number) => after(date, -interval),
};
