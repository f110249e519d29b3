import { type Width, widthOf } from '../../eval/arithmetic';
import { describe } from '../../eval/describe';
import { type Call, each, type Table } from '../../eval/framework';
import { plain } from '../../values/boxes';
import { type Range, Tuple } from '../../values/values';

type Whole = Call<bigint>;

const widthIn = ({ type }: Call<unknown>): Width => widthOf(type.nominal.builtin!);

function parseInteger(text: string, radix: number): bigint | undefined {
  const [, sign, digits] = /^([-+]?)([\da-z]{1,200})$/i.exec(text) ?? [];
  const values = [...(digits ?? '?')].map((digit) => parseInt(digit, radix));
  if (values.some(Number.isNaN)) return undefined;
  return values.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n) * (sign === '-' ? -1n : 1n);
}

function within(call: Call<unknown>, value: bigint | undefined): bigint | null {
  const { least, most } = widthIn(call);
  return value !== undefined && value >= least && value <= most ? value : null;
}

const truncated = (value: bigint | number): bigint | undefined =>
  typeof value === 'bigint' ? value : Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;

function fitting(call: Call<unknown>, value: bigint | number): bigint {
  const { machine, type } = call;
  return (
    within(call, truncated(value)) ?? machine.crash(`${describe(value, machine)} does not fit an ${type.nominal.name}.`)
  );
}

const bitsOf = (call: Whole): string =>
  BigInt.asUintN(widthIn(call).bits, call.self).toString(2).padStart(widthIn(call).bits, '0');

function reporting(call: Whole, exact: bigint): Tuple {
  const wrapped = widthIn(call).wrap(exact);
  return new Tuple([wrapped, wrapped !== exact], ['partialValue', 'overflow']);
}

const REPORTS = '-> (partialValue: Self, overflow: Bool)';

export const INTEGER: Table<bigint> = {
  'init()': () => 0n,
  'init(_: _Number)': fitting,
  'init(truncating: _Number)': fitting,
  'init?(_: String, radix: Int = 10)': (call, text: string, radix: bigint) =>
    within(call, parseInteger(text, Number(radix))),
  'init?(exactly: _Number)': (call, value: bigint | number) =>
    Number.isInteger(Number(value)) ? within(call, truncated(value)) : null,
  'init(clamping: BinaryInteger)'(call, value: bigint) {
    const { least, most } = widthIn(call);
    return value < least ? least : value > most ? most : value;
  },
  ...each<bigint>('truncatingIfNeeded bitPattern', (label) => ({
    [`init(${label}: BinaryInteger)`]: (call, value: bigint) => widthIn(call).wrap(value),
  })),
  'static min: Self': (call) => widthIn(call).least,
  'static max: Self': (call) => widthIn(call).most,
  'static zero: Self': () => 0n,
  'static isSigned: Bool': (call) => widthIn(call).least < 0n,
  'static bitWidth: Int': (call) => BigInt(widthIn(call).bits),
  'static random(in: Range<Self>) -> Self'({ machine }, { lower, upper, closed }: Range) {
    const [from, to] = [lower, upper].map(plain) as [bigint, bigint];
    const count = Number(to - from) + Number(closed);
    return count > 0
      ? from + BigInt(Math.floor(machine.random() * count))
      : machine.crash('a random number is asked of an empty range.');
  },
  'magnitude: Self.Magnitude': ({ self }) => (self < 0n ? -self : self),
  'bitWidth: Int': (call) => BigInt(widthIn(call).bits),
  'nonzeroBitCount: Int': (call) => BigInt(bitsOf(call).replaceAll('0', '').length),
  'leadingZeroBitCount: Int': (call) => BigInt(/^0*/.exec(bitsOf(call))![0].length),
  'trailingZeroBitCount: Int': (call) => BigInt(/0*$/.exec(bitsOf(call))![0].length),
  'signum() -> Self': ({ self }) => BigInt(Math.sign(Number(self))),
  'isMultiple(of: Self) -> Bool': ({ self }, other: bigint) => (other === 0n ? self === 0n : self % other === 0n),
  'quotientAndRemainder(dividingBy: Self) -> (quotient: Self, remainder: Self)': ({ self, machine }, by: bigint) =>
    by === 0n
      ? machine.crash('a whole number is divided by zero.')
      : new Tuple([self / by, self % by], ['quotient', 'remainder']),
  [`addingReportingOverflow(_: Self) ${REPORTS}`]: (call, other: bigint) => reporting(call, call.self + other),
  [`subtractingReportingOverflow(_: Self) ${REPORTS}`]: (call, other: bigint) => reporting(call, call.self - other),
  [`multipliedReportingOverflow(by: Self) ${REPORTS}`]: (call, other: bigint) => reporting(call, call.self * other),
  'multipliedFullWidth(by: Self) -> (high: Self, low: Self.Magnitude)'(call, other: bigint) {
    const { bits } = widthIn(call);
    return new Tuple([(call.self * other) >> BigInt(bits), BigInt.asUintN(bits, call.self * other)], ['high', 'low']);
  },
  'advanced(by: Int) -> Self': (call, by: bigint) => fitting(call, call.self + by),
  'distance(to: Self) -> Int': ({ self }, other: bigint) => other - self,
  'mutating negate()': (call) => call.become(fitting(call, -call.self)),
};
