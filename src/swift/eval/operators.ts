import { declared } from '../resolve/operators';
import { isAssignment } from '../syntax/precedence';
import type { Position } from '../syntax/source';
import { Boxed, plain, SizedNumber, Slice, Unsettled } from '../values/boxes';
import type { Place } from '../values/cells';
import { Unknown, Untyped } from '../values/unknown';
import { isList, isNumeric, Range, Thing, Tuple, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { calculate, calculatePrefix } from './arithmetic';
import { Callable } from './callable';
import { coerce, settled } from './coercion';
import { areEqual, isInRange, isLess } from './equality';
import { invoke, prepare } from './functions';
import { joined } from './literals';
import type { Machine } from './machine';
import { itemsOf } from './sequences';
import { truthOf, unknownNamed } from './unknowns';
import { nominalOf, operandTypeOf, typeOf } from './value-types';

/** An operator that a type of one of the values declares, or a global one. Nothing, if none takes them. */
export function declaredOperator(
  operator: string,
  args: Argument[],
  machine: Machine,
  fixity?: 'prefix' | 'postfix',
): Value | undefined {
  const { program, at } = machine;
  const types = args.map((each) => operandTypeOf(each.value(), program));
  const signature = declared(operator, types, at, program, undefined, fixity);
  return signature && invoke(prepare(signature, args, machine));
}

/** For a comparison with something unknown: the answer that a value with content would give. */
function likelyAnswer(operator: string, left: Value, right: Value): boolean {
  const [unknown, other] = (left instanceof Unknown ? [left, right] : [right, left]) as [Unknown, Value];
  const isNothing = other === null || other === '' || other === false || (isNumeric(plain(other)) && plain(other) == 0);
  if (operator === '==' || operator === '!=')
    return (operator === '==') === (isNothing ? !unknown.likely : other === true ? unknown.likely : true);
  return !isNothing || /^>/.test(operator) === (unknown === left);
}

function makeRange(operator: string, lower: Value, upper: Value, machine: Machine): Value {
  // A whole number beside another kind can only have been a literal.
  const other = [lower, upper].find((end) => typeof end === 'number' || end instanceof SizedNumber);
  const [from = null, to = null] = [lower, upper].map((end) =>
    coerce(end instanceof Unsettled ? end.plain : end, typeOf(other, machine.program)),
  );
  const isKnown = ![from, to].some((end) => end instanceof Unknown || end instanceof Untyped);
  if (isKnown && (Number.isNaN(plain(from)) || Number.isNaN(plain(to)) || isLess(to, from, machine)))
    machine.crash("a range's upper bound is below its lower bound.");
  return new Range(from, to, operator === '...');
}

function builtIn(operator: string, left: Value, right: Value, machine: Machine): Value | undefined {
  switch (operator) {
    case '==':
    case '!=':
      return areEqual(left, right, machine) === (operator === '==');
    case '===':
    case '!==':
      return (left === right) === (operator === '===');
    case '<':
    case '>=':
      return isLess(left, right, machine) === (operator === '<');
    case '>':
    case '<=':
      return isLess(right, left, machine) === (operator === '>');
    case '~=':
      return (
        declaredOperator(operator, [Argument.of(left), Argument.of(right)], machine) ??
        (left instanceof Range ? isInRange(right, left, machine) : areEqual(left, right, machine))
      );
    case '&&':
    case '||':
      return truthOf(left, machine) === (operator === '||') ? left : right;
    case '+':
      if (typeof left === 'string' && typeof right === 'string') return joined([left, right], { machine });
      if (!isList(left) && !isList(right)) return undefined;
      machine.allocate(itemsOf(left, machine).length + itemsOf(right, machine).length);
      return [...itemsOf(left, machine), ...itemsOf(right, machine)];
    default:
      return undefined;
  }
}

export function operate(operator: string, first: Value, second: Value, machine: Machine): Value {
  const whole = (value: Value): Value => (value instanceof Slice ? value.plain : value);
  return calculate(operator, first, second, machine) ?? operateOnAny(operator, whole(first), whole(second), machine);
}

function operateOnAny(operator: string, first: Value, second: Value, machine: Machine): Value {
  // `.pi * 2` has nothing else to say what it is.
  const real = (value: Value, other: Value): Value =>
    value instanceof Untyped && (isNumeric(other) || /^[-*/]$/.test(operator))
      ? settled(value, machine.program, 'Double')
      : value;
  const [left, right] = [real(first, second), real(second, first)];
  const number = calculate(operator, left, right, machine);
  if (number !== undefined) return number;
  if (operator === '...' || operator === '..<') return makeRange(operator, left, right, machine);
  if (left instanceof Unknown || right instanceof Unknown) {
    const isText =
      [left, right].every((each) => typeof each === 'string' || each instanceof Unknown) &&
      [left, right].some((each) => typeof each === 'string' || (each as Unknown).parts);
    if (operator === '+' && isText) return joined([left, right] as string[], { machine });
    return (left instanceof Unknown ? left : (right as Unknown)).derived(
      /^[=!<>]=|^[<>]$/.test(operator) ? likelyAnswer(operator, left, right) : true,
    );
  }
  const mayBeOwn =
    !/^(==|<|~=)$/.test(operator) && (typeof left === 'object' || typeof right === 'object' || operator !== '+');
  const own = mayBeOwn ? declaredOperator(operator, [Argument.of(left), Argument.of(right)], machine) : undefined;
  if (own !== undefined) return own;
  const result = builtIn(operator, left, right, machine);
  if (result !== undefined) return result;
  if (left === null || right === null) machine.crash(`"${operator}" is given a value that is nil.`);
  const [a, b] = [left, right].map((each) => nominalOf(each, machine.program).name);
  return unknownNamed(`${a} ${operator} ${b}`, machine.at, machine);
}

/** An operator as a function, as in `reduce(0, +)`. */
export function operatorValue(operator: string, at: Position, machine: Machine): Callable {
  return new Callable((args, { type }) => {
    const [first = null, second] = args.map((each, index) =>
      each.value(type?.args.length === args.length + 1 ? type.args[index] : undefined),
    );
    const [left = null, right] = second === undefined && first instanceof Tuple ? first.items : [first, second];
    machine.reach(at);
    if (right === undefined) return applyPrefix(operator, left, machine);
    if (!isAssignment(operator)) return operate(operator, left, right, machine);
    return update(operator, args[0]!.place(), right, machine);
  });
}

/** `place += value`. */
export function update(operator: string, place: Place, value: Value, machine: Machine): Value {
  const old = place.get();
  const mayBeOwn = old instanceof Thing && !(old instanceof Boxed || old instanceof Unknown);
  const own = mayBeOwn ? declaredOperator(operator, [Argument.at(place), Argument.of(value)], machine) : undefined;
  if (own === undefined) place.set(operate(operator.slice(0, -1), old, value, machine));
  return VOID;
}

export function applyPrefix(operator: string, given: Value, machine: Machine): Value {
  if (operator.startsWith('..'))
    return new Range(null, given instanceof Unsettled ? given.plain : given, operator === '...');
  const value = given instanceof Untyped ? coerce(given, machine.program.type('Double')) : given;
  if (value instanceof Unknown) return value.derived(operator === '!' ? !value.likely : true);
  if (operator === '!' && typeof value === 'boolean') return !value;
  return (
    calculatePrefix(operator, value, machine) ??
    declaredOperator(operator, [Argument.of(value)], machine, 'prefix') ??
    unknownNamed(operator, machine.at, machine)
  );
}
