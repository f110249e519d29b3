import { type Call, each, type Table } from '../../eval/framework';
import { plain } from '../../values/boxes';
import { caseName } from '../../values/cases';
import type { Range, Value } from '../../values/values';
import { caseOf } from '../records';

export const awayFromZero = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));
export const toEven = (value: number): number =>
  Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);

const ROUNDINGS: Record<string, (value: number) => number> = {
  toNearestOrAwayFromZero: awayFromZero,
  toNearestOrEven: toEven,
  up: Math.ceil,
  down: Math.floor,
  towardZero: Math.trunc,
  awayFromZero: (value) => Math.sign(value) * Math.ceil(Math.abs(value)),
};

function rounded(value: number, rule: Value): number {
  return (ROUNDINGS[caseName(rule) ?? ''] ?? awayFromZero)(value);
}

/** An `Int` may come here too, from `values`. */
const real =
  (rule: (self: number, ...args: never[]) => Value) =>
  ({ self }: Call<number>, ...args: never[]): Value =>
    rule(Number(self), ...args);

export function parseDouble(text: string): number | null {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  const sign = text.startsWith('-') ? -1 : 1;
  const [, whole, fraction = '', power = 0] = /^[-+]?0x([\da-f]+)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i.exec(text) ?? [];
  if (whole) return (sign * parseInt(whole + fraction, 16) * 2 ** Number(power)) / 16 ** fraction.length;
  return /^[-+]?inf(inity)?$/i.test(text) ? sign * Infinity : /^[-+]?nan$/i.test(text) ? NaN : null;
}

const isFloat = ({ type }: Call<unknown>): boolean => type.nominal.builtin === 'Float';

/** For a `Double`, and for a `Float`, whose pi is rounded down. */
const CONSTANTS: Record<string, [number, number]> = {
  pi: [Math.PI, 3.141592502593994],
  infinity: [Infinity, Infinity],
  nan: [NaN, NaN],
  zero: [0, 0],
  greatestFiniteMagnitude: [Number.MAX_VALUE, (2 - 2 ** -23) * 2 ** 127],
  leastNonzeroMagnitude: [Number.MIN_VALUE, 2 ** -149],
  leastNormalMagnitude: [2 ** -1022, 2 ** -126],
  ulpOfOne: [Number.EPSILON, 2 ** -23],
};

const constant = (call: Call<unknown>, name: string): number => CONSTANTS[name]![Number(isFloat(call))]!;

/** The next number up that the type can hold. */
function nextUp(call: Call<unknown>, value: number): number {
  if (Number.isNaN(value) || value === Infinity) return value;
  if (value === 0) return constant(call, 'leastNonzeroMagnitude');
  const reals = isFloat(call) ? Float32Array.of(value) : Float64Array.of(value);
  if (reals instanceof Float32Array) new Int32Array(reals.buffer)[0]! += Math.sign(value);
  else new BigInt64Array(reals.buffer)[0]! += BigInt(Math.sign(value));
  return reals[0]!;
}

/** They pass over a NaN. */
export const minimum = (a: number, b: number): number => (Number.isNaN(a) || b < a ? b : a);
export const maximum = (a: number, b: number): number => (Number.isNaN(a) || b >= a ? b : a);

/** What is left after the nearest multiple is taken. It is exact, as `%` is. */
export function remainder(value: number, by: number): number {
  const [rest, size] = [value % by, Math.abs(by)];
  const isOdd = Math.abs(value % (2 * size)) >= size;
  const isOver = Math.abs(rest) * 2 > size || (Math.abs(rest) * 2 === size && isOdd);
  return isOver ? rest - Math.sign(rest) * size : rest;
}

export const REAL: Table<number> = {
  'init()': () => 0,
  'init(_: _Number)': (_, value: bigint | number) => Number(value),
  ...each('truncating floatLiteral integerLiteral', (label) => ({
    [`init(${label}: _Number)`]: (_, value: bigint | number) => Number(value),
  })),
  'init?(exactly: _Number)'(call, value: bigint | number) {
    const held = isFloat(call) ? Math.fround(Number(value)) : Number(value);
    return held == value ? held : null;
  },
  'init?(_: String)': (_, text: string) => parseDouble(text),
  ...each(Object.keys(CONSTANTS), (name) => ({ [`static ${name}: Self`]: (call) => constant(call, name) })),
  'static random(in: Range<Self>) -> Self'({ machine }, { lower, upper }: Range) {
    const [from, to] = [Number(plain(lower)), Number(plain(upper))];
    return from + machine.random() * (to - from);
  },
  'static minimum(_: Self, _: Self) -> Self': (_, a: number, b: number) => minimum(a, b),
  'static maximum(_: Self, _: Self) -> Self': (_, a: number, b: number) => maximum(a, b),
  'isNaN: Bool': real(Number.isNaN),
  'isFinite: Bool': real(Number.isFinite),
  'isInfinite: Bool': real((self) => Math.abs(self) === Infinity),
  'isZero: Bool': real((self) => self === 0),
  'isNormal: Bool': (call) =>
    Number.isFinite(call.self) && Math.abs(call.self) >= constant(call, 'leastNormalMagnitude'),
  'magnitude: Self': real(Math.abs),
  'nextUp: Self': (call) => nextUp(call, call.self),
  'nextDown: Self': (call) => -nextUp(call, -call.self),
  'ulp: Self': (call) => nextUp(call, Math.abs(call.self)) - Math.abs(call.self),
  'sign: FloatingPointSign': ({ self, machine }) =>
    caseOf(machine, 'FloatingPointSign', self < 0 || Object.is(self, -0) ? 'minus' : 'plus'),
  'rounded(_: FloatingPointRoundingRule?) -> Self': real(rounded),
  'squareRoot() -> Self': real(Math.sqrt),
  'truncatingRemainder(dividingBy: Self) -> Self': real((self, by: number) => self % by),
  'remainder(dividingBy: Self) -> Self': real(remainder),
  'advanced(by: Self) -> Self': real((self, by: number) => self + by),
  'distance(to: Self) -> Self': real((self, other: number) => other - self),
  'isEqual(to: Self) -> Bool': real((self, other: number) => self === other),
  'isLess(than: Self) -> Bool': real((self, other: number) => self < other),
  'isLessThanOrEqualTo(_: Self) -> Bool': real((self, other: number) => self <= other),
  'mutating round(_: FloatingPointRoundingRule?)': ({ self, become }, rule: Value) => become(rounded(self, rule)),
  'mutating negate()': ({ self, become }) => become(-self),
  'mutating formSquareRoot()': ({ self, become }) => become(Math.sqrt(self)),
  'mutating formTruncatingRemainder(dividingBy: Self)': ({ self, become }, by: number) => become(self % by),
};
