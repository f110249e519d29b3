import { clamp } from '../../../../geometry/matrix';
import { textOf } from '../../../eval/describe';
import { type Call, each, type Table } from '../../../eval/framework';
import { INTEGERS } from '../../../types/kinds';
import { caseName } from '../../../values/cases';
import type { Value } from '../../../values/values';
import { caseOf, read } from '../../records';
import { ORDERS } from '../instant';
import { type Amount, decimalOf, digitsOf, doubleOf, FLOAT_DIGITS, NumberBox } from './boxes';
import { Decimal, type Rounding } from './decimal';

// The members of `Decimal`, `NSNumber` and `NSDecimalNumber`.

const ROUNDINGS: Record<string, Rounding> = { plain: 'halfExpand', down: 'floor', up: 'ceil', bankers: 'halfEven' };
/** No decimal has a digit this far from its point. */
const FARTHEST_PLACE = 200;
const PI = new Decimal(314_159_265_358_979_323_846_264_338_327_950_288_419n, -38);

const ARITHMETIC: [operator: string, method: string, rule: (a: Decimal, b: Decimal) => Decimal][] = [
  ['+', 'adding(_', (a, b) => a.plus(b).fitted()],
  ['-', 'subtracting(_', (a, b) => a.plus(b.negated()).fitted()],
  ['*', 'multiplying(by', (a, b) => a.times(b).fitted()],
  ['/', 'dividing(by', (a, b) => a.over(b).fitted()],
];

function raised(base: Decimal, power: bigint): Decimal {
  if (power < 0n) return new Decimal(1n).over(raised(base, -power)).fitted();
  if (power < 2n) return power ? base : new Decimal(1n);
  const even = raised(base.times(base).fitted(), power / 2n);
  return power % 2n ? even.times(base).fitted() : even;
}

function parse({ machine }: Call<unknown>, text: string, locale: Value): Decimal | undefined {
  const point = locale === null ? '.' : (read(machine, locale, 'decimalSeparator') as string);
  const plain = point === '.' ? text : text.split('.')[0]!.replace(point, '.');
  const number = Decimal.read(plain.trimStart().slice(0, 2 * FARTHEST_PLACE))?.fitted();
  return number?.isNaN ? undefined : number;
}

const DECIMAL: Table<Decimal> = {
  'init()': () => new Decimal(0n),
  ...each([...INTEGERS.map((type) => `_: ${type}`), 'integerLiteral: Int', 'floatLiteral: Double'], (parameter) => ({
    [`init(${parameter})`]: (_, value: bigint | number) => decimalOf(value),
  })),
  'init(_: Double)': ({ machine }, value: number) =>
    Math.abs(value) === Infinity ? machine.crash('a Decimal is made of an infinite number.') : decimalOf(value),
  'init(_bridging: NSNumber)': (_, { amount }: NumberBox) => decimalOf(amount),
  'init?(exactly: Int)': (_, value: bigint) => new Decimal(value),
  'init?(string: String, locale: Locale?)': (call, text: string, locale: Value) => parse(call, text, locale) ?? null,
  'init(sign: FloatingPointSign, exponent: Int, significand: Decimal)': (_, sign: Value, by: bigint, of: Decimal) =>
    (caseName(sign) === 'minus' ? of.negated() : of).shifted(Number(by)).fitted(),
  'static zero: Decimal': () => new Decimal(0n),
  'static nan: Decimal': () => Decimal.NAN,
  'static pi: Decimal': () => PI,
  'description: String': ({ self, machine }) => textOf(self, machine),
  'exponent: Int': ({ self }) => BigInt(self.exponent),
  'significand: Decimal': ({ self }) => self.magnitude.shifted(-self.exponent),
  'magnitude: Decimal': ({ self }) => self.magnitude,
  'isZero: Bool': ({ self }) => !self.digits && !self.isNaN,
  'isNaN: Bool': ({ self }) => self.isNaN,
  'isFinite: Bool': ({ self }) => !self.isNaN,
  'isInfinite: Bool': () => false,
  'isSignMinus: Bool': ({ self }) => self.digits < 0n,
  '_rounded(_: Int, _: NSDecimalNumber.RoundingMode) -> Decimal': ({ self }, places: bigint, mode: Value) =>
    self.rounded(clamp(Number(places), -FARTHEST_PLACE, FARTHEST_PLACE), ROUNDINGS[caseName(mode)!]!).fitted(),
  'static prefix -(_: Decimal) -> Decimal': (_, value: Decimal) => value.negated(),
  'static ==(_: Decimal, _: Decimal) -> Bool': (_, a: Decimal, b: Decimal) => a.identity() === b.identity(),
  'static <(_: Decimal, _: Decimal) -> Bool': (_, a: Decimal, b: Decimal) => a.identity() < b.identity(),
  ...Object.fromEntries(
    ARITHMETIC.map(([operator, , rule]) => [
      `static ${operator}(_: Decimal, _: Decimal) -> Decimal`,
      (_: Call, a: Decimal, b: Decimal): Value => rule(a, b),
    ]),
  ),
};

/** As C converts: toward zero, and then to the low bits. */
function integerOf({ amount }: NumberBox, type: string): bigint {
  const whole = digitsOf(amount).whole;
  return (type.startsWith('U') ? BigInt.asUintN : BigInt.asIntN)(Number(/\d+/.exec(type)?.[0] ?? 64), whole);
}

/** For each type that bridges to it, under both labels, and for each kind of literal. */
function boxing(box: (held: boolean | bigint | number, describedDigits?: number) => NumberBox): Table {
  const types = [...INTEGERS, 'Double', 'Bool'];
  return {
    ...each(
      [
        ...types.flatMap((type) => [`value: ${type}`, `_bridging: ${type}`]),
        ...['_bridging: CGFloat', 'integerLiteral: Int', 'floatLiteral: Double', 'booleanLiteral: Bool'],
      ],
      (parameter) => ({ [`init(${parameter})`]: (_, held: number) => box(held) }),
    ),
    ...each('value _bridging', (label) => ({
      [`init(${label}: Float)`]: (_, held: number) => box(held, FLOAT_DIGITS),
    })),
    'init(_bridging: Decimal)': (_, held: Decimal) => new NumberBox(held),
  };
}

function order(a: Amount, b: Amount): number {
  if (typeof a === 'number' || typeof b === 'number') return Math.sign(doubleOf(a) - doubleOf(b)) || 0;
  const [left, right] = [decimalOf(a).identity(), decimalOf(b).identity()];
  return Number(left > right) - Number(left < right);
}

const NUMBER: Table<NumberBox> = {
  ...boxing((held, describedDigits) => new NumberBox(held, describedDigits)),
  '_bridged: Any': ({ self }) => self.held,
  ...each(INTEGERS, (type) => ({ [`${type.toLowerCase()}Value: ${type}`]: ({ self }) => integerOf(self, type) })),
  'doubleValue: Double': ({ self }) => doubleOf(self.amount),
  'floatValue: Float': ({ self }) => doubleOf(self.amount),
  'decimalValue: Decimal': ({ self }) => decimalOf(self.amount),
  'boolValue: Bool': ({ self }) => doubleOf(self.amount) !== 0,
  'stringValue: String': ({ self, machine }) => textOf(self, machine),
  'description: String': ({ self, machine }) => textOf(self, machine),
  'compare(_: NSNumber) -> ComparisonResult': ({ self, machine }, other: NumberBox) =>
    caseOf(machine, 'ComparisonResult', ORDERS[order(self.amount, other.amount) + 1]!),
  'static ==(_: NSNumber, _: NSNumber) -> Bool': (_, a: NumberBox, b: NumberBox) => a.identity() === b.identity(),
};

/** Where `Decimal` gives NaN, `NSDecimalNumber` raises an exception. */
function checked({ machine }: Call<unknown>, result: Decimal): NumberBox {
  if (result.isNaN) machine.crash('an NSDecimalNumber is divided by zero, overflows, or is not a number.');
  return new NumberBox(result);
}

const DECIMAL_NUMBER: Table<NumberBox> = {
  ...boxing((held) => new NumberBox(decimalOf(new NumberBox(held).amount))),
  'init(decimal: Decimal)': (_, held: Decimal) => new NumberBox(held),
  'init(string: String?, locale: Locale?)': (call, text: string | null, locale: Value) =>
    new NumberBox(parse(call, text ?? '', locale) ?? Decimal.NAN),
  'init(mantissa: UInt64, exponent: Int16, isNegative: Bool)': (_, digits: bigint, by: bigint, isNegative: boolean) =>
    new NumberBox(new Decimal(isNegative ? -digits : digits, Number(by)).fitted()),
  'raising(toPower: Int) -> NSDecimalNumber': (call, power: bigint) =>
    checked(call, raised(decimalOf(call.self.amount), power)),
  'multiplying(byPowerOf10: Int16) -> NSDecimalNumber': (call, power: bigint) =>
    checked(call, decimalOf(call.self.amount).shifted(Number(power)).fitted()),
  ...Object.fromEntries(
    ARITHMETIC.map(([, method, rule]) => [
      `${method}: NSDecimalNumber) -> NSDecimalNumber`,
      (call: Call<NumberBox>, other: NumberBox): Value =>
        checked(call, rule(decimalOf(call.self.amount), decimalOf(other.amount))),
    ]),
  ),
};

const unboxing = (convert: (box: NumberBox) => Value): Table => ({
  'init(truncating: NSNumber)': (_, box: NumberBox) => convert(box),
});

export const NUMBER_TABLES: Record<string, Table> = {
  Decimal: DECIMAL,
  NSNumber: NUMBER,
  NSDecimalNumber: DECIMAL_NUMBER,
  ...Object.fromEntries(INTEGERS.map((type) => [type, unboxing((box) => integerOf(box, type))])),
  Double: unboxing(({ amount }) => doubleOf(amount)),
  Float: unboxing(({ amount }) => doubleOf(amount)),
  Bool: unboxing(({ amount }) => doubleOf(amount) !== 0),
};

export const DECIMAL_FUNCTIONS: Table = {
  'pow(_: Decimal, _: Int) -> Decimal': (_, base: Decimal, power: bigint) => raised(base, power),
};
