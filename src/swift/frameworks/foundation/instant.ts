import { clamp } from '../../../geometry/matrix';
import type { Table } from '../../eval/framework';
import { Thing } from '../../values/values';
import { caseOf } from '../records';

/** Published: Foundation counts from 2001, and its distant dates are in the years 1 and 4001. */
export const REFERENCE_DATE = 978_307_200;
const [DISTANT_PAST, DISTANT_FUTURE] = [-62_135_596_800, 64_092_211_200];
const LAST_SECOND = 253_402_000_000;

/** `Date`, in seconds since 1970. */
export class Instant extends Thing {
  readonly typeName = 'Date';

  constructor(readonly seconds: number) {
    super();
  }

  /** In milliseconds, within the years that can be written. */
  get time(): number {
    return Math.round(clamp(this.seconds || 0, DISTANT_PAST, LAST_SECOND) * 1000);
  }

  /** As a document holds it. */
  get iso(): string {
    return new Date(this.time).toISOString();
  }

  override identity(): number {
    return this.seconds;
  }

  override describe(): string {
    return `${this.iso.slice(0, 19).replace('T', ' ')} +0000`;
  }
}

export const ORDERS = ['orderedAscending', 'orderedSame', 'orderedDescending'];

const after = ({ seconds }: Instant, interval: number): Instant => new Instant(seconds + interval);

export const DATE: Table<Instant> = {
  'init()': ({ machine }) => new Instant(machine.now()),
  'init(timeIntervalSinceNow: Double)': ({ machine }, interval: number) => new Instant(machine.now() + interval),
  'init(timeIntervalSince1970: Double)': (_, seconds: number) => new Instant(seconds),
  'init(timeIntervalSinceReferenceDate: Double)': (_, seconds: number) => new Instant(seconds + REFERENCE_DATE),
  'init(timeInterval: Double, since: Date)': (_, interval: number, date: Instant) => after(date, interval),
  'static now: Date': ({ machine }) => new Instant(machine.now()),
  'static distantPast: Date': () => new Instant(DISTANT_PAST),
  'static distantFuture: Date': () => new Instant(DISTANT_FUTURE),
  'static timeIntervalSinceReferenceDate: Double': ({ machine }) => machine.now() - REFERENCE_DATE,
  'timeIntervalSince1970: Double': ({ self }) => self.seconds,
  'timeIntervalSinceReferenceDate: Double': ({ self }) => self.seconds - REFERENCE_DATE,
  'timeIntervalSinceNow: Double': ({ self, machine }) => self.seconds - machine.now(),
  'timeIntervalSince(_: Date) -> Double': ({ self }, other: Instant) => self.seconds - other.seconds,
  'distance(to: Date) -> Double': ({ self }, other: Instant) => other.seconds - self.seconds,
  'addingTimeInterval(_: Double) -> Date': ({ self }, interval: number) => after(self, interval),
  'advanced(by: Double) -> Date': ({ self }, interval: number) => after(self, interval),
  'mutating addTimeInterval(_: Double)': ({ self, become }, interval: number) => become(after(self, interval)),
  'compare(_: Date)': ({ self, machine }, other: Instant) =>
    caseOf(machine, 'ComparisonResult', ORDERS[Math.sign(self.seconds - other.seconds) + 1] ?? 'orderedSame'),
  'static +(_: Date, _: Double)': (_, date: Instant, interval: number) => after(date, interval),
  'static -(_: Date, _: Double)': (_, date: Instant, interval: number) => after(date, -interval),
};
