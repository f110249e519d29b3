import { describe } from '../../../eval/describe';
import { type Call, each, type Table } from '../../../eval/framework';
import { Thing, Tuple } from '../../../values/values';

export const ATTOSECONDS = 10n ** 18n;

/** `Duration`, which is exact to the attosecond. */
export class Duration extends Thing {
  readonly typeName = 'Duration';

  constructor(readonly attoseconds: bigint) {
    super();
  }

  get seconds(): number {
    return Number(this.attoseconds) / 1e18;
  }

  override identity(): number {
    return this.seconds;
  }

  override describe(): string {
    return `${this.seconds}${Number.isInteger(this.seconds) ? '.0' : ''} seconds`;
  }
}

export function times(attoseconds: bigint, count: number): bigint {
  const whole = Math.trunc(count);
  return attoseconds * BigInt(whole) + BigInt(Math.round(Number(attoseconds) * (count - whole)));
}

function scaled({ machine }: Call<Duration>, attoseconds: bigint, count: bigint | number): Duration {
  if (typeof count === 'bigint') return new Duration(attoseconds * count);
  if (!Number.isFinite(count)) machine.crash(`a Duration is made from ${describe(count, machine)}.`);
  return new Duration(times(attoseconds, count));
}

const SCALES = { seconds: 1n, milliseconds: 1000n, microseconds: 10n ** 6n, nanoseconds: 10n ** 9n };

export const DURATION: Table<Duration> = {
  ...each<Duration>(Object.keys(SCALES), (unit) =>
    each('Int Double', (type) => ({
      [`static ${unit}(_: ${type}) -> Duration`]: (call, count: number) =>
        scaled(call, ATTOSECONDS / SCALES[unit as 'seconds'], count),
    })),
  ),
  ...each<Duration>('Int Double', (type) => ({
    [`static *(_: Duration, _: ${type}) -> Duration`]: (call, { attoseconds }: Duration, count: number) =>
      scaled(call, attoseconds, count),
    [`static /(_: Duration, _: ${type}) -> Duration`](call, { attoseconds }: Duration, by: bigint | number) {
      if (by === 0n) call.machine.crash('a Duration is divided by zero.');
      return typeof by === 'bigint'
        ? new Duration(attoseconds / by)
        : scaled(call, ATTOSECONDS, Number(attoseconds) / 1e18 / by);
    },
  })),
  'init(secondsComponent: Int64, attosecondsComponent: Int64)': (_, seconds: bigint, attoseconds: bigint) =>
    new Duration(seconds * ATTOSECONDS + attoseconds),
  'static zero: Duration': () => new Duration(0n),
  'components: (seconds: Int64, attoseconds: Int64)': ({ self: { attoseconds } }) =>
    new Tuple([attoseconds / ATTOSECONDS, attoseconds % ATTOSECONDS], ['seconds', 'attoseconds']),
  'static +(_: Duration, _: Duration) -> Duration': (_, a: Duration, b: Duration) =>
    new Duration(a.attoseconds + b.attoseconds),
  'static -(_: Duration, _: Duration) -> Duration': (_, a: Duration, b: Duration) =>
    new Duration(a.attoseconds - b.attoseconds),
  'static /(_: Duration, _: Duration) -> Double': (_, a: Duration, b: Duration) => a.seconds / b.seconds,
};
