import { coerce } from '../../eval/coercion';
import { isLess } from '../../eval/equality';
import { type Call, each, type Table } from '../../eval/framework';
import { applyPrefix, operate } from '../../eval/operators';
import { typeOf } from '../../eval/value-types';
import { plain } from '../../values/boxes';
import { Unknown } from '../../values/unknown';
import { Tuple, type Value } from '../../values/values';
import { awayFromZero, maximum, minimum, remainder, toEven } from './reals';

// The functions of C's that Foundation brings.

const UNARY =
  'sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp expm1 log log1p log2 log10 sqrt cbrt floor ceil trunc';

type Rule = (...values: number[]) => number;

const OF_ONE: Record<string, Rule> = {
  ...Object.fromEntries(UNARY.split(' ').map((name) => [name, Math[name as 'sin']])),
  round: awayFromZero,
  fabs: Math.abs,
  rint: toEven,
  nearbyint: toEven,
  exp2: (value) => 2 ** value,
};

/** V8's own is a little off for some whole powers, even of ten, which C's gets exactly. */
function power(base: number, exponent: number): number {
  if (base === 1) return 1;
  if (base === 10 && Number.isInteger(exponent)) return Number(`1e${exponent}`);
  const isSmall =
    Number.isInteger(base) && Number.isInteger(exponent) && exponent >= 0 && exponent < 1100 && base !== 0;
  return isSmall && Math.abs(base) < 2 ** 53 ? Number(BigInt(base) ** BigInt(exponent)) : base ** exponent;
}

const OF_TWO: Record<string, Rule> = {
  pow: power,
  atan2: Math.atan2,
  hypot: Math.hypot,
  fmin: minimum,
  fmax: maximum,
  fmod: (a, b) => a % b,
  remainder,
  copysign: (a, b) => Math.abs(a) * (b < 0 || Object.is(b, -0) ? -1 : 1),
};

/** For a generic parameter, whose argument comes as it is. */
function lifted(rule: (...values: never[]) => Value) {
  return (_: Call<unknown>, ...values: Value[]): Value =>
    values.find((each) => each instanceof Unknown) ?? rule(...(values.map((each) => Number(plain(each))) as never[]));
}

/** Each for any real type, and under its name in C for a `Float`. */
function fromC(rules: Record<string, Rule>, count: number): Table {
  const taking = (type: string): string => new Array(count).fill(`_: ${type}`).join(', ');
  return each(Object.keys(rules), (name) => ({
    [`${name}<T: FloatingPoint>(${taking('T')}) -> T`]: lifted(rules[name]!),
    [`${name}f(${taking('Float')}) -> Float`]: lifted(rules[name]!),
  }));
}

export const MATHS: Table = {
  ...fromC(OF_ONE, 1),
  ...fromC(OF_TWO, 2),
  'abs<T>(_: T) -> T'({ machine }, value: Value) {
    const number = plain(value);
    if (typeof number === 'number') return coerce(Math.abs(number), typeOf(value, machine.program));
    const isNegative = !(value instanceof Unknown) && isLess(value, operate('-', value, value, machine), machine);
    return isNegative ? applyPrefix('-', value, machine) : value;
  },
  'lround(_: Double) -> Int': (_, value: number) => BigInt(Number.isFinite(value) ? awayFromZero(value) : 0),
  'lrint(_: Double) -> Int': (_, value: number) => BigInt(Number.isFinite(value) ? toEven(value) : 0),
  'lroundf(_: Float) -> Int': (_, value: number) => BigInt(Number.isFinite(value) ? awayFromZero(value) : 0),
  'modf<T: FloatingPoint>(_: T) -> (T, T)': lifted((value: number) => new Tuple([Math.trunc(value), value % 1])),
  'arc4random_uniform(_: UInt32) -> UInt32': ({ machine }, count: bigint) =>
    BigInt(Math.floor(machine.random() * Number(count))),
  'arc4random() -> UInt32': ({ machine }) => BigInt(Math.floor(machine.random() * 2 ** 32)),
  'drand48() -> Double': ({ machine }) => machine.random(),
  'M_PI: Double': () => Math.PI,
  'M_E: Double': () => Math.E,
};
