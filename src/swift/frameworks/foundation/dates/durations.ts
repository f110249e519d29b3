import { plainSpaces } from '../../../../providers/spelling';
import type { Machine } from '../../../eval/machine';

// Lengths of time in words, for the formatters and the format styles.

const SECONDS = { year: 31_536_000, month: 2_592_000, week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 };

export type TimeUnit = keyof typeof SECONDS;
export type Width = 'long' | 'short' | 'narrow';
export const TIME_UNITS = Object.keys(SECONDS) as TimeUnit[];

/** Those that some names stand for, largest first. */
export function timeUnitsIn(names: readonly string[]): TimeUnit[] {
  return TIME_UNITS.filter((unit) => names.some((name) => name.startsWith(unit) && name !== 'weekday'));
}

export type Amounts = [unit: TimeUnit, count: number][];

/** `round` is for what is left over after the smallest unit. */
export function amountsOf(
  seconds: number,
  units: readonly TimeUnit[],
  round: (count: number) => number = Math.trunc,
): Amounts {
  const smallest = SECONDS[units.at(-1) ?? 'second'];
  let left = round(Math.abs(seconds) / smallest) * smallest;
  return units.map((unit) => {
    const count = Math.floor(left / SECONDS[unit]);
    left -= count * SECONDS[unit];
    return [unit, count];
  });
}

/** The first few that are not zero, with the last of them rounded. */
export function leadingAmounts(
  seconds: number,
  units: readonly TimeUnit[],
  most: number,
  round?: (count: number) => number,
): Amounts {
  const all = amountsOf(seconds, units, round);
  const used = all.filter(([, count]) => count > 0);
  return most > 0 && used.length > most
    ? amountsOf(seconds, units.slice(0, units.indexOf(used[most - 1]![0]) + 1), Math.round)
    : all;
}

export function withoutZeros(amounts: Amounts): Amounts {
  const kept = amounts.filter(([, count]) => count > 0);
  return kept.length ? kept : amounts.slice(-1);
}

export function inWords(amounts: Amounts, isNegative: boolean, width: Width, tag: string, { world }: Machine): string {
  const words = amounts.map(([unit, count], index) =>
    world.moment.formatters
      .number(tag, { style: 'unit', unit, unitDisplay: width })
      .format(isNegative && index === 0 ? -count : count),
  );
  return plainSpaces(new Intl.ListFormat(tag, { type: 'unit', style: width }).format(words));
}

/** As `1:05:09`. */
export function onClock(amounts: Amounts, isNegative: boolean, firstDigits: number): string {
  const days = amounts.filter(([unit]) => SECONDS[unit] > 3600).map(([unit, count]) => `${count}${unit[0]} `);
  const digits = amounts
    .slice(days.length)
    .map(([, count], index) => String(count).padStart(index ? 2 : firstDigits, '0'));
  return ((isNegative ? '-' : '') + days.join('') + digits.join(':')).trim();
}

/** As "in 5 minutes" or "yesterday", in the largest unit that there is one of. */
export function relatively(
  seconds: number,
  isNamed: boolean,
  style: Width,
  tag: string,
  round: (count: number) => number = Math.trunc,
): string {
  const unit = TIME_UNITS.find((each) => Math.abs(seconds) >= SECONDS[each]) ?? 'second';
  const count = Math.sign(seconds) * round(Math.abs(seconds) / SECONDS[unit]);
  return plainSpaces(
    new Intl.RelativeTimeFormat(tag, { numeric: isNamed ? 'auto' : 'always', style }).format(count, unit),
  );
}
