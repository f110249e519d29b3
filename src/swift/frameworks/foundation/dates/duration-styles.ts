import { clamp } from '../../../../geometry/matrix';
import type { Table } from '../../../eval/framework';
import { caseNames } from '../../../values/cases';
import type { Instance, Value } from '../../../values/values';
import { Gap, withGaps } from '../../gaps';
import { fieldOf, nameIn, numberIn, optionalNumber } from '../../records';
import { type Amount, inWords, onClock, type TimeUnit, type Width } from './amounts';
import { signedOnce } from './components-formatter';
import { Conventions } from './conventions';
import { ATTOSECONDS, type Duration, times } from './durations';
import { IN_LOCALE } from './styles';

const MILLISECONDS = {
  week: 604_800_000n,
  day: 86_400_000n,
  hour: 3_600_000n,
  minute: 60_000n,
  second: 1000n,
  millisecond: 1n,
};
const lengthOf = (unit: TimeUnit): bigint => (MILLISECONDS[unit as 'day'] * ATTOSECONDS) / 1000n;

function unitsIn(units: Value): TimeUnit[] {
  const names = caseNames(units);
  const known = Object.keys(MILLISECONDS).filter((unit) => names.includes(`${unit}s`)) as TimeUnit[];
  if (known.length < names.length || names.length === 0) throw new Gap('a Duration in less than milliseconds');
  return known;
}

/** To a multiple of `step`, by a case of `FloatingPointRoundingRule`. The result is a magnitude. */
function rounded(value: bigint, step: bigint, rule: string | undefined): bigint {
  const size = value < 0n ? -value : value;
  const [count, twiceLeft] = [size / step, (size % step) * 2n];
  const goesAway = {
    up: value > 0n,
    down: value < 0n,
    awayFromZero: true,
    toNearestOrAwayFromZero: twiceLeft >= step,
    toNearestOrEven: twiceLeft > step || (twiceLeft === step && count % 2n === 1n),
  }[rule ?? ''];
  return (goesAway && twiceLeft > 0n ? count + 1n : count) * step;
}

/** The last unit has the fraction. */
function amountsOf({ attoseconds }: Duration, units: TimeUnit[], fraction: Value): Amount[] {
  const [least = 0, most = 0] = ['minimumLength', 'maximumLength'].map((name) =>
    clamp(numberIn(fraction, name), 0, 15),
  );
  const smallest = lengthOf(units.at(-1)!);
  const [byDigits, byIncrement] = [
    smallest / 10n ** BigInt(most),
    times(smallest, numberIn(fraction, 'roundingIncrement') || 0),
  ];
  let left = rounded(attoseconds, byDigits > byIncrement ? byDigits : byIncrement, nameIn(fraction, 'roundingRule'));
  return units.map((unit, index) => {
    const whole = Number(left / lengthOf(unit));
    left %= lengthOf(unit);
    if (index < units.length - 1) return { unit, count: whole };
    const digits = { minimumFractionDigits: Math.min(least, most), maximumFractionDigits: most };
    return { unit, count: whole + Number(left) / Number(smallest), digits };
  });
}

function signed(amounts: Amount[], { attoseconds }: Duration): Amount[] {
  return signedOnce(amounts, attoseconds < 0n && amounts.some(({ count }) => count > 0));
}

const padded = (amount: Amount, length: number): Amount => ({
  ...amount,
  digits: { ...amount.digits, minimumIntegerDigits: clamp(length, 1, 21) },
});

function shownAmounts(duration: Duration, style: Instance): Amount[] {
  const fraction = fieldOf(style, 'fractionalPartDisplay');
  const all = amountsOf(duration, unitsIn(fieldOf(style, 'allowedUnits')), fraction);
  const showsZeros = numberIn(fieldOf(style, 'zeroValueUnitsDisplay'), '_length') > 0;
  const kept = showsZeros ? all : all.filter(({ count }) => count > 0);
  const most = Math.max(1, optionalNumber(fieldOf(style, 'maximumUnitCount')) ?? Infinity);
  const first = kept.findIndex(({ count }) => count > 0);
  if (kept.length === 0) return all.slice(-1);
  // The last that is shown has the fraction's digits, even where a smaller unit was dropped.
  if (kept.length <= most || first < 0) return kept.with(-1, { ...kept.at(-1)!, digits: all.at(-1)!.digits });
  return amountsOf(
    duration,
    kept.slice(first, first + most).map(({ unit }) => unit),
    fraction,
  );
}

const WIDTHS: Record<string, [units: Width, list: Width]> = {
  wide: ['wide', 'wide'],
  abbreviated: ['short', 'short'],
  condensedAbbreviated: ['short', 'brief'],
  narrow: ['narrow', 'narrow'],
};

export const DURATION_STYLES: Record<string, Table<Instance>> = {
  _TimeStyle: {
    ...IN_LOCALE,
    ...withGaps<Instance>({
      'format(_: Duration) -> String'({ self, machine }, duration: Duration) {
        const pattern = fieldOf(self, 'pattern');
        const [first, ...rest] = signed(
          amountsOf(duration, unitsIn(fieldOf(pattern, '_units')), fieldOf(pattern, '_fraction')),
          duration,
        );
        return onClock(
          [padded(first!, numberIn(pattern, '_padding')), ...rest],
          new Conventions(fieldOf(self, 'locale'), machine),
        );
      },
    }),
  },
  _UnitsStyle: {
    ...IN_LOCALE,
    ...withGaps<Instance>({
      'format(_: Duration) -> String'({ self, machine }, duration: Duration) {
        const [amounts, exactly] = [shownAmounts(duration, self), numberIn(self, '_valueLength')];
        if (exactly > 0 && amounts.some(({ count }) => count >= 10 ** exactly))
          throw new Gap('a Duration that is cut by its valueLength');
        const length = Math.max(exactly, numberIn(fieldOf(self, 'zeroValueUnitsDisplay'), '_length'));
        const [width, listWidth] = WIDTHS[nameIn(self, 'unitWidth')!]!;
        const conventions = new Conventions(fieldOf(self, 'locale'), machine);
        return inWords(
          signed(amounts, duration).map((amount) => padded(amount, length)),
          width,
          conventions,
          listWidth,
        );
      },
    }),
  },
};
