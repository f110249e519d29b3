import { INTEGERS } from '../types/kinds';
import { Boxed, plain, SizedNumber, Unsettled } from '../values/boxes';
import { isNumeric, type Value } from '../values/values';
import { numberOf } from './coercion';
import type { Machine } from './machine';

type Rule<Of> = (a: Of, b: Of) => Of | boolean;

const COMPARISONS = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
} satisfies Record<string, Rule<number | bigint>>;

const DOUBLES = new Map<string, Rule<number>>(
  Object.entries({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    ...COMPARISONS,
  } satisfies Record<string, Rule<number>>),
);

export interface Width {
  bits: number;
  least: bigint;
  most: bigint;
  wrap(value: bigint): bigint;
}

function widthFrom(type: string): Width {
  const bits = Number(/\d+/.exec(type)?.[0] ?? 64);
  const least = type.startsWith('U') ? 0n : -(1n << BigInt(bits - 1));
  const wrap = (value: bigint): bigint => (least ? BigInt.asIntN : BigInt.asUintN)(bits, value);
  return { bits, least, most: least + (1n << BigInt(bits)) - 1n, wrap };
}

const WIDTHS = new Map(INTEGERS.map((type) => [type, widthFrom(type)]));

export const widthOf = (type: string): Width => WIDTHS.get(type)!;

const shifted = (a: bigint, by: bigint): bigint => (by > 64n ? 0n : a << (by < -64n ? -64n : by));
const masked = (by: bigint, { bits }: Width): bigint => by & BigInt(bits - 1);

type WholeRule = (a: bigint, b: bigint, width: Width) => bigint | boolean;

const WHOLES = new Map<string, WholeRule>(
  Object.entries({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '<<': (a, b, { wrap }) => wrap(shifted(a, b)),
    '>>': (a, b, { wrap }) => wrap(shifted(a, -b)),
    '&<<': (a, b, width) => width.wrap(a << masked(b, width)),
    '&>>': (a, b, width) => a >> masked(b, width),
    '&+': (a, b, { wrap }) => wrap(a + b),
    '&-': (a, b, { wrap }) => wrap(a - b),
    '&*': (a, b, { wrap }) => wrap(a * b),
    ...COMPARISONS,
  } satisfies Record<string, WholeRule>),
);

function onWholes(operator: string, a: bigint, b: bigint, type: string, machine: Machine): Value | undefined {
  if (b === 0n && (operator === '/' || operator === '%')) machine.crash('a whole number is divided by zero.');
  const width = widthOf(type);
  const result = WHOLES.get(operator)?.(a, b, width);
  if (typeof result !== 'bigint') return result;
  const overflows = result < width.least || result > width.most || (operator === '%' && b === -1n && a === width.least);
  return overflows ? machine.crash(`${a} ${operator} ${b} overflows.`) : numberOf(result, type);
}

function onFloats(operator: string, a: bigint | number, b: bigint | number): Value | undefined {
  const result = DOUBLES.get(operator)?.(Math.fround(Number(a)), Math.fround(Number(b)));
  return typeof result === 'number' ? numberOf(result, 'Float') : result;
}

/**
 * An operator on two numbers. Of two types, the plainer can only have been a literal with no type to go by. Nothing, for
 * what are not numbers, or an operator that numbers lack.
 */
export function calculate(operator: string, left: Value, right: Value, machine: Machine): Value | undefined {
  const a = left instanceof Boxed ? left.plain : left;
  const b = right instanceof Boxed ? right.plain : right;
  if (!isNumeric(a) || !isNumeric(b)) return undefined;
  const sized =
    left instanceof SizedNumber ? left : right instanceof SizedNumber && !/<<|>>/.test(operator) ? right : undefined;
  if (sized?.typeName === 'Float') return onFloats(operator, a, b);
  if (typeof a === 'number' || typeof b === 'number') return DOUBLES.get(operator)?.(Number(a), Number(b));
  return onWholes(operator, a, b, sized?.typeName ?? 'Int', machine);
}

/** A prefix operator on a number. */
export function calculatePrefix(operator: string, operand: Value, machine: Machine): Value | undefined {
  const value = plain(operand);
  if (!isNumeric(value)) return undefined;
  if (operator === '+') return operand;
  if (operand instanceof Unsettled && operator === '-') return new Unsettled(-value, operand.at);
  const type = operand instanceof SizedNumber ? operand.typeName : typeof value === 'number' ? 'Double' : 'Int';
  if (typeof value === 'number') return operator === '-' ? numberOf(-value, type) : undefined;
  if (operator === '~') return numberOf(widthOf(type).wrap(~value), type);
  return operator === '-' ? onWholes('-', 0n, value, type, machine) : undefined;
}
