import type { Value } from '../values/values';
import type { Machine } from './machine';

// Every whole number is held alike, so one overflows only when it fits neither `Int` nor `UInt`.
const [LEAST, MOST] = [-(2n ** 63n), 2n ** 64n - 1n];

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

/** With nothing negative in it, wrapping is taken to be unsigned, as it is in hashes and random number generators. */
const wrapping =
  (rule: (a: bigint, b: bigint) => bigint): Rule<bigint> =>
  (a, b) =>
    (a < 0n || b < 0n ? BigInt.asIntN : BigInt.asUintN)(64, rule(a, b));
const shifted = (a: bigint, by: bigint): bigint => (by > 64n ? 0n : a << (by < -64n ? -64n : by));

const INTEGERS = new Map<string, Rule<bigint>>(
  Object.entries({
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '&': (a, b) => a & b,
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '<<': wrapping(shifted),
    '&<<': wrapping(shifted),
    '>>': (a, b) => shifted(a, -b),
    '&>>': (a, b) => shifted(a, -b),
    '&+': wrapping((a, b) => a + b),
    '&-': (a, b) => (a > -LEAST ? BigInt.asUintN : BigInt.asIntN)(64, a - b),
    '&*': wrapping((a, b) => a * b),
    ...COMPARISONS,
  } satisfies Record<string, Rule<bigint>>),
);

/** An operator on two numbers. A whole one beside a `Double` can only have been a literal. Nothing, for an operator that numbers lack. */
export function calculate(
  operator: string,
  a: bigint | number,
  b: bigint | number,
  machine: Machine,
): Value | undefined {
  if (typeof a === 'number' || typeof b === 'number') return DOUBLES.get(operator)?.(Number(a), Number(b));
  if (b === 0n && (operator === '/' || operator === '%')) machine.crash('a whole number is divided by zero.');
  const result = INTEGERS.get(operator)?.(a, b);
  const overflows =
    typeof result === 'bigint' &&
    (result < LEAST || result > MOST || (result >= -LEAST && a < -LEAST && b < -LEAST && /^[+*]$/.test(operator)));
  return overflows ? machine.crash(`${a} ${operator} ${b} overflows.`) : result;
}
