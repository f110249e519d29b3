import { describe } from '../../eval/describe';
import { joined } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { Unknown } from '../../values/unknown';
import type { Value } from '../../values/values';
import { reportGap } from '../gaps';

// `String(format:)` with no locale, which is C's.

const SPECIFIER = /(%(?:\d+\$)?[-+0# ']*(?:\*|\d*)(?:\.(?:\*|\d*))?(?:hh?|ll?|[qztjL])?[^]?)/;
const PARTS = /%(?:(\d+)\$)?([-+0# ']*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|[qztjL])?([^]?)/;
const MOST_DIGITS = 60;
/** By length. With none, a whole number is cut to 32 bits. */
const BITS: Record<string, number> = { hh: 8, h: 16, '': 32 };
const RADIXES: Record<string, [radix: number, prefix: string]> = { x: [16, '0x'], o: [8, '0'] };

interface Conversion {
  flags: string;
  width: number;
  precision: number | undefined;
  length: string;
  letter: string;
}

/** `toFixed` takes an exact half up, and C to the even digit. */
function fixed(value: number, decimals: number): string {
  if (value >= 1e21) return BigInt(value) + (decimals ? `.${'0'.repeat(decimals)}` : '');
  const long = value.toFixed(decimals + 30);
  const kept = long.slice(0, -30).replace(/\.$/, '');
  return /^50*$/.test(long.slice(-30)) && /[02468]$/.test(kept) ? kept : value.toFixed(decimals);
}

function realDigits(size: number, letter: string, precision = 6, keepsPoint = false): string {
  const exponential = (digits: number): string => size.toExponential(digits).replace(/e([-+])(\d)$/, 'e$10$2');
  if (!Number.isFinite(size)) return Number.isNaN(size) ? 'nan' : 'inf';
  if (letter === 'f') return fixed(size, precision) + (keepsPoint && !precision ? '.' : '');
  if (letter === 'e') return exponential(precision);
  const significant = Math.max(1, precision);
  const power = Number(size.toExponential(significant - 1).split('e')[1]);
  const text = power < -4 || power >= significant ? exponential(significant - 1) : fixed(size, significant - 1 - power);
  return keepsPoint ? text : text.replace(/(\.\d*?)0*(?=e|$)/, '$1').replace(/\.(?=e|$)/, '');
}

const isNegative = (value: bigint | number): boolean => value < 0 || Object.is(value, -0);

/** As "%.*g" writes it. */
export const printReal = (value: number, significant: number): string =>
  (isNegative(value) ? '-' : '') + realDigits(Math.abs(value), 'g', significant);

const signOf = (value: bigint | number, flags: string): string =>
  isNegative(value) ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

/** The zeros that fill a width go between the two. */
function filled(sign: string, digits: string, { flags, width }: Conversion): string {
  return sign + (flags.includes('0') && !flags.includes('-') ? digits.padStart(width - sign.length, '0') : digits);
}

function realText(value: number, conversion: Conversion): string {
  const { flags, precision, letter } = conversion;
  const digits = realDigits(Math.abs(value), letter.toLowerCase(), precision, flags.includes('#'));
  return Number.isFinite(value) ? filled(signOf(value, flags), digits, conversion) : signOf(value, flags) + digits;
}

function wholeText(given: bigint, conversion: Conversion): string {
  const { flags, precision, length, letter } = conversion;
  const isSigned = /[di]/i.test(letter);
  const value = (isSigned ? BigInt.asIntN : BigInt.asUintN)(BITS[length] ?? 64, given);
  const [radix, prefix] = RADIXES[letter.toLowerCase()] ?? [10, ''];
  const sign = isSigned ? signOf(value, flags) : value && flags.includes('#') ? prefix : '';
  const digits = (value < 0n ? -value : value).toString(radix);
  return precision === undefined ? filled(sign, digits, conversion) : sign + digits.padStart(precision, '0');
}

/** Nothing, if the value is not of the kind that the letter takes. */
function converted(value: Value | undefined, conversion: Conversion, machine: Machine): string | undefined {
  const { letter } = conversion;
  if (letter === '@') return value === undefined ? undefined : value === null ? '(null)' : describe(value, machine);
  if (/c/i.test(letter)) return typeof value === 'bigint' ? String.fromCharCode(Number(value)) : undefined;
  const whole = typeof value === 'boolean' ? BigInt(value) : value;
  // An Int is not where a real is looked for. What is there instead is most often zero.
  const text = /[feg]/i.test(letter)
    ? (typeof value === 'number' || value === 0n) && realText(Number(value), conversion)
    : typeof whole === 'bigint' && wholeText(whole, conversion);
  return text === false ? undefined : /[XEFG]/.test(letter) ? text.toUpperCase() : text;
}

const wantedBy = (letter: string): string =>
  letter === '@' ? 'text' : /[feg]/i.test(letter) ? 'a Double' : 'a whole number';

/** Its text, and between that the arguments that `keeps` wants as they are. */
export function printfPieces(
  format: string,
  args: readonly Value[],
  machine: Machine,
  keeps: (value: Value) => boolean,
): Value[] {
  let next = 0;
  return format.split(SPECIFIER).map((specifier, place) => {
    if (place % 2 === 0) return specifier;
    const [, position, flags = '', least = '', decimals, length = '', letter = ''] = PARTS.exec(specifier)!;
    // Foundation drops a percent sign that starts no specifier.
    if (!/[@diuxofegcsap]/i.test(letter)) return letter;
    const counts = [least, decimals].map((count) => (count === '*' ? args[next++] : count));
    const index = position ? Number(position) - 1 : next++;
    const value = args[index];
    const kept = [...counts, value].find((each) => each !== undefined && keeps(each));
    if (kept !== undefined) return kept;
    if (/[sap]/i.test(letter)) {
      reportGap(machine, `the specifier ${specifier}`);
      return describe(value ?? null, machine);
    }
    const [width = 0, precision] = counts.map((count) =>
      count === undefined ? undefined : Math.min(MOST_DIGITS, Math.abs(Number(count))),
    );
    const text = converted(value, { flags, width, precision, length, letter }, machine);
    if (text !== undefined && letter === '@') return text;
    if (text !== undefined) return flags.includes('-') ? text.padEnd(width) : text.padStart(width);
    const given = value === undefined ? undefined : describe(value, machine);
    const wanted = wantedBy(letter);
    machine.report({ kind: 'argumentUnsuited', key: format, file: undefined, specifier, wanted, index, given });
    return given ?? specifier;
  });
}

export function printf(format: string, args: readonly Value[], machine: Machine): Value {
  return joined(printfPieces(format, args, machine, (value) => value instanceof Unknown) as (string | Unknown)[], {
    machine,
  });
}
