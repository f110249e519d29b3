import { describe } from '../../eval/describe';
import { joined } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { Unknown } from '../../values/unknown';
import { isNumeric, type Value } from '../../values/values';

// `String(format:)` with no locale, which is C's.

const SPECIFIER = /(%(?:\d+\$)?[-+0# ']*\d*(?:\.\d*)?(?:hh?|ll?|[qztjL])?[%@dDiuUxXoOfFeEgGcCsS])/;
const PARTS = /%(?:(\d+)\$)?([-+0# ']*)(\d*)(?:\.(\d*))?[a-zL]*?(.)$/;
const MOST_DIGITS = 60;

/** `toFixed` takes an exact half up, and C to the even digit. */
function fixed(value: number, decimals: number): string {
  if (value >= 1e21) return BigInt(value) + (decimals ? `.${'0'.repeat(decimals)}` : '');
  const long = value.toFixed(decimals + 30);
  const kept = long.slice(0, -30).replace(/\.$/, '');
  return /^50*$/.test(long.slice(-30)) && /[02468]$/.test(kept) ? kept : value.toFixed(decimals);
}

function digitsOf(size: bigint | number, letter: string, precision: number | undefined): string {
  const real = Number(size);
  const exponential = (digits: number): string => real.toExponential(digits).replace(/e([-+])(\d)$/, 'e$10$2');
  if (!Number.isFinite(real)) return Number.isNaN(real) ? 'nan' : 'inf';
  if (/f/i.test(letter)) return fixed(real, precision ?? 6);
  if (/e/i.test(letter)) return exponential(precision ?? 6);
  if (!/g/i.test(letter))
    return (typeof size === 'bigint' ? size : BigInt(Math.trunc(size)))
      .toString(/x/i.test(letter) ? 16 : /o/i.test(letter) ? 8 : 10)
      .padStart(precision ?? 0, '0');
  const significant = Math.max(1, precision ?? 6);
  const power = Number(real.toExponential(significant - 1).split('e')[1]);
  const text = power < -4 || power >= significant ? exponential(significant - 1) : fixed(real, significant - 1 - power);
  return text.replace(/(\.\d*?)0*(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');
}

/** As "%.*g" writes it. */
export const printReal = (value: number, significant: number): string =>
  (value < 0 || Object.is(value, -0) ? '-' : '') + digitsOf(Math.abs(value), 'g', significant);

/** Its text, and between that the arguments that `keeps` wants as they are. */
export function printfPieces(
  format: string,
  args: readonly Value[],
  machine: Machine,
  keeps: (value: Value) => boolean,
): Value[] {
  let next = 0;
  return format.split(SPECIFIER).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const [, position, flags = '', written, decimals, letter = ''] = PARTS.exec(piece)!;
    if (letter === '%') return '%';
    const value = args[position ? Number(position) - 1 : next++] ?? null;
    if (keeps(value)) return value;
    const width = Math.min(MOST_DIGITS, Number(written));
    const padded = (text: string): string => (flags.includes('-') ? text.padEnd(width) : text.padStart(width));
    if (!isNumeric(value) || /[@s]/i.test(letter))
      return padded(value === null ? '(null)' : describe(value, machine).replace(isNumeric(value) ? /\.0$/ : /^$/, ''));
    if (/c/i.test(letter)) return String.fromCharCode(Number(value));
    const isNegative = value < 0 || Object.is(value, -0);
    const sign = isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
    const digits = digitsOf(
      isNegative ? -value : value,
      letter,
      decimals === undefined ? undefined : Math.min(MOST_DIGITS, Number(decimals)),
    );
    const cased = /[XEG]/.test(letter) ? digits.toUpperCase() : digits;
    return padded(
      sign + (flags.includes('0') && !flags.includes('-') ? cased.padStart(width - sign.length, '0') : cased),
    );
  });
}

export function printf(format: string, args: readonly Value[], machine: Machine): Value {
  return joined(printfPieces(format, args, machine, (value) => value instanceof Unknown) as (string | Unknown)[], {
    machine,
  });
}
