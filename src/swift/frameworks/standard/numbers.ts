import { describe } from '../../eval/describe';
import { type Call, each, type Table } from '../../eval/framework';
import { INTEGERS } from '../../types/kinds';
import { caseName } from '../../values/cases';
import { isNumeric, type Range, Tuple, type Value } from '../../values/values';
import { caseOf } from '../records';

const awayFromZero = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));
const toEven = (value: number): number => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value));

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

/** The least and most of an integer type. */
function boundsOf(type: string): [bigint, bigint] {
  const bits = BigInt(/\d+/.exec(type)?.[0] ?? 64);
  return type.startsWith('U') ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
}

function parseInteger(text: string, radix: number): bigint | undefined {
  const [, sign, digits] = /^([-+]?)([\da-z]{1,64})$/i.exec(text) ?? [];
  const values = [...(digits ?? '?')].map((digit) => parseInt(digit, radix));
  if (values.some(Number.isNaN)) return undefined;
  return values.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n) * (sign === '-' ? -1n : 1n);
}

function integerTable(type: string): Table<bigint> {
  const [least, most] = boundsOf(type);
  const within = (value: bigint | undefined): Value =>
    value !== undefined && value >= least && value <= most ? value : null;
  const whole = (value: bigint | number): bigint | undefined =>
    typeof value === 'bigint' ? value : Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  const convert = ({ machine }: Call, value: bigint | number): Value =>
    within(whole(value)) ?? machine.crash(`${describe(value, machine)} does not fit an ${type}.`);
  const bits = (most - least).toString(2).length;
  return {
    'init()': () => 0n,
    'init(_: Numeric)': convert,
    'init(truncating: Numeric)': convert,
    'init?(_: String, radix: Int = 10)': (_, text: string, radix: bigint) => within(parseInteger(text, Number(radix))),
    'init(exactly: Numeric)': (_, value: bigint | number) =>
      Number.isInteger(Number(value)) ? within(whole(value)) : null,
    'init(clamping: Int)': (_, value: bigint) => (value < least ? least : value > most ? most : value),
    ...each('truncatingIfNeeded bitPattern', (label) => ({
      [`init(${label}: Int)`]: (_, value: bigint) => (least ? BigInt.asIntN : BigInt.asUintN)(bits, value),
    })),
    'static min': () => least,
    'static max': () => most,
    'static zero': () => 0n,
    'static random(in: Range<Int>, using unread: Any?)'({ machine }, { lower, upper, closed }: Range) {
      const count = Number((upper as bigint) - (lower as bigint)) + Number(closed);
      return count > 0
        ? (lower as bigint) + BigInt(Math.floor(machine.random() * count))
        : machine.crash('a random number is asked of an empty range.');
    },
  };
}

const size = (value: bigint | number): bigint | number => (value < 0 ? -value : value);

const INT: Table<bigint> = {
  magnitude: ({ self }) => size(self),
  'signum() -> Int': ({ self }) => BigInt(Math.sign(Number(self))),
  'isMultiple(of: Int)': ({ self }, other: bigint) => (other === 0n ? self === 0n : self % other === 0n),
  'quotientAndRemainder(dividingBy: Int)': ({ self, machine }, by: bigint) =>
    by === 0n
      ? machine.crash('a whole number is divided by zero.')
      : new Tuple([self / by, self % by], ['quotient', 'remainder']),
  'advanced(by: Int) -> Int': ({ self }, by: bigint) => self + by,
  'distance(to: Int) -> Int': ({ self }, other: bigint) => other - self,
  'mutating negate()': ({ self, become }) => become(-self),
};

/** An `Int` may come here too, from `values`. */
const real =
  (rule: (self: number, ...args: never[]) => Value) =>
  ({ self }: Call<number>, ...args: never[]): Value =>
    rule(Number(self), ...args);

export function parseDouble(text: string): number | null {
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  return /^[-+]?inf(inity)?$/i.test(text)
    ? text.startsWith('-')
      ? -Infinity
      : Infinity
    : /^nan$/i.test(text)
      ? NaN
      : null;
}

const DOUBLE: Table<number> = {
  'init()': () => 0,
  'init(_: Numeric)': (_, value: bigint | number) => Number(value),
  ...each('exactly truncating floatLiteral integerLiteral', (label) => ({
    [`init(${label}: Numeric)`]: (_, value: bigint | number) => Number(value),
  })),
  'init(_: String)': (_, text: string) => parseDouble(text),
  ...each(
    [
      'pi',
      'infinity',
      'nan',
      'zero',
      'greatestFiniteMagnitude',
      'leastNonzeroMagnitude',
      'leastNormalMagnitude',
      'ulpOfOne',
    ],
    (name) => ({
      [`static ${name}: Double`]: () =>
        ({
          pi: Math.PI,
          infinity: Infinity,
          nan: NaN,
          zero: 0,
          greatestFiniteMagnitude: Number.MAX_VALUE,
          ulpOfOne: Number.EPSILON,
        })[name] ?? Number.MIN_VALUE,
    }),
  ),
  'static random(in: Range<Double>, using unread: Any?) -> Double': ({ machine }, { lower, upper }: Range) =>
    Number(lower) + machine.random() * (Number(upper) - Number(lower)),
  'static minimum(_: Double, _: Double) -> Double': (_, a: number, b: number) => Math.min(a, b),
  'static maximum(_: Double, _: Double) -> Double': (_, a: number, b: number) => Math.max(a, b),
  isNaN: real(Number.isNaN),
  isFinite: real(Number.isFinite),
  isInfinite: real((self) => Math.abs(self) === Infinity),
  isZero: real((self) => self === 0),
  isNormal: real((self) => Number.isFinite(self) && self !== 0),
  'magnitude: Double': real(Math.abs),
  'nextUp: Double': real((self) => self + Math.max(Number.MIN_VALUE, Math.abs(self) * Number.EPSILON)),
  'nextDown: Double': real((self) => self - Math.max(Number.MIN_VALUE, Math.abs(self) * Number.EPSILON)),
  sign: ({ self, machine }) => caseOf(machine, 'FloatingPointSign', self < 0 || Object.is(self, -0) ? 'minus' : 'plus'),
  'rounded(_: FloatingPointRoundingRule?) -> Double': real(rounded),
  'squareRoot() -> Double': real(Math.sqrt),
  'truncatingRemainder(dividingBy: Double) -> Double': real((self, by: number) => self % by),
  'remainder(dividingBy: Double) -> Double': real((self, by: number) => self - by * toEven(self / by)),
  'advanced(by: Double) -> Double': real((self, by: number) => self + by),
  'distance(to: Double) -> Double': real((self, other: number) => other - self),
  'isEqual(to: Double)': real((self, other: number) => self === other),
  'mutating round(_: FloatingPointRoundingRule?)': ({ self, become }, rule: Value) => become(rounded(self, rule)),
  'mutating negate()': ({ self, become }) => become(-self),
  'mutating formTruncatingRemainder(dividingBy: Double)': ({ self, become }, by: number) => become(self % by),
};

const UNARY = 'sin cos tan asin acos atan sinh cosh tanh exp log log2 log10 sqrt cbrt floor ceil trunc'.split(
  ' ',
) as 'sin'[];
const OF_ONE = {
  ...Object.fromEntries(UNARY.map((name) => [name, Math[name]])),
  round: awayFromZero,
  fabs: Math.abs,
  rint: toEven,
  exp2: (value: number) => 2 ** value,
};
const OF_TWO = {
  pow: Math.pow,
  atan2: Math.atan2,
  hypot: Math.hypot,
  fmin: Math.min,
  fmax: Math.max,
  fmod: (a: number, b: number) => a % b,
  copysign: (a: number, b: number) => Math.abs(a) * (b < 0 ? -1 : 1),
};

/** Each under its C names for a `Double` and a `Float`. */
function fromC(rules: Record<string, (...values: number[]) => number>, parameters: string): Table {
  return each(Object.keys(rules), (name) =>
    each([name, `${name}f`], (spelt) => ({
      [`${spelt}(${parameters}) -> Double`]: (_, ...values: number[]) => rules[name]!(...values),
    })),
  );
}

export const MATHS: Table = {
  ...fromC(OF_ONE, '_: Double'),
  ...fromC(OF_TWO, '_: Double, _: Double'),
  'abs<T: Numeric>(_: T) -> T': (_, value: Value) => (isNumeric(value) ? size(value) : value),
  'lround(_: Double) -> Int': (_, value: number) => BigInt(Number.isFinite(value) ? awayFromZero(value) : 0),
  'modf(_: Double)': (_, value: number) => new Tuple([Math.trunc(value), value % 1]),
  'arc4random_uniform(_: Int) -> Int': ({ machine }, count: bigint) =>
    BigInt(Math.floor(machine.random() * Number(count))),
  'arc4random() -> Int': ({ machine }) => BigInt(Math.floor(machine.random() * 2 ** 32)),
  'drand48() -> Double': ({ machine }) => machine.random(),
  M_PI: () => Math.PI,
};

export const NUMBERS: Record<string, Table> = {
  ...Object.fromEntries(INTEGERS.map((type) => [type, integerTable(type)])),
  Int: { ...integerTable('Int'), ...INT },
  Double: DOUBLE,
  Bool: {
    'init(_: Bool)': (_, value: boolean) => value,
    'init(_: String)': (_, text: string) => (text === 'true' ? true : text === 'false' ? false : null),
    'static random()': ({ machine }) => machine.random() < 0.5,
    'mutating toggle()': ({ self, become }) => become(!self),
  },
};
