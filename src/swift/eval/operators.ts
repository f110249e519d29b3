import { remembered } from '../../base/cache';
import { isAssignment } from '../syntax/precedence';
import type { Position } from '../syntax/source';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { builtinOf, unwrapped } from '../types/kinds';
import { isFunction, usable } from '../types/members';
import type { FunctionMember, Type } from '../types/nominal';
import { Cell } from '../values/cells';
import { Unknown, Untyped } from '../values/unknown';
import { isList, isNumeric, Metatype, Range, type Value, VOID } from '../values/values';
import { Argument, implicitRoot, isContextual } from './arguments';
import { calculate } from './arithmetic';
import { choose } from './binder';
import { Callable } from './callable';
import { coerce, nominalOf, offers, settled, typeOf } from './coercion';
import { areEqual, isInRange, isLess } from './equality';
import { evaluate, inChain } from './expressions';
import { invoke, scopeFor } from './functions';
import { inferType } from './inference';
import { joined } from './literals';
import type { Machine } from './machine';
import { placeOf } from './places';
import type { Scope } from './scope';
import { itemsOf } from './sequences';
import { named, truthOf, unknownNamed } from './unknowns';

/** An operator that a type of one of the operands declares, or a global one. Nothing, if none takes them. */
export function declaredOperator(
  operator: string,
  args: Argument[],
  machine: Machine,
  fixity?: 'prefix' | 'postfix',
): Value | undefined {
  const { program, at } = machine;
  const types = args.map((each) => typeOf(each.value(), program)).filter((type) => type !== undefined);
  if (!program.globals(operator, at.file).length && types.every(({ nominal }) => !nominal.members(operator).length))
    return undefined;
  const members: FunctionMember[] = [];
  for (const named of [...types.map(({ nominal }) => nominal.members(operator)), program.globals(operator, at.file)])
    for (const member of usable(named, at))
      if (isFunction(member) && !members.includes(member) && (!fixity || member.declaration.modifiers.has(fixity)))
        members.push(member);
  const scopeOf = (member: FunctionMember): Scope => {
    const type = types.find(({ nominal }) => member.owner && nominal.lineage.includes(member.owner));
    return scopeFor(member, machine, type && { self: new Cell(new Metatype(type)), type });
  };
  const choice = choose(members, args, scopeOf, undefined, true);
  return choice && invoke(choice, undefined);
}

/** For a comparison with something unknown: the answer that a value with content would give. */
function likelyAnswer(operator: string, left: Value, right: Value): boolean {
  const [unknown, other] = (left instanceof Unknown ? [left, right] : [right, left]) as [Unknown, Value];
  const isNothing = other === null || other === '' || other === false || (isNumeric(other) && other == 0);
  if (operator === '==' || operator === '!=')
    return (operator === '==') === (isNothing ? !unknown.likely : other === true ? unknown.likely : true);
  return !isNothing || /^>/.test(operator) === (unknown === left);
}

function makeRange(operator: string, lower: Value, upper: Value, machine: Machine): Value {
  const isReal = typeof lower === 'number' || typeof upper === 'number';
  const [from = null, to = null] = [lower, upper].map((end) => (isReal && isNumeric(end) ? Number(end) : end));
  const isKnown = ![from, to].some((end) => end instanceof Unknown || end instanceof Untyped);
  if (isKnown && (Number.isNaN(from) || Number.isNaN(to) || isLess(to, from, machine)))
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
  const plain = isNumeric(first) && isNumeric(second) ? calculate(operator, first, second, machine) : undefined;
  return plain ?? operateOnAny(operator, first, second, machine);
}

function operateOnAny(operator: string, first: Value, second: Value, machine: Machine): Value {
  // `.pi * 2` has nothing else to say what it is.
  const real = (value: Value, other: Value): Value =>
    value instanceof Untyped && (isNumeric(other) || /^[-*/]$/.test(operator))
      ? settled(value, machine.program, 'Double')
      : value;
  const [left, right] = [real(first, second), real(second, first)];
  const number = isNumeric(left) && isNumeric(right) ? calculate(operator, left, right, machine) : undefined;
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
  return new Callable(([left, right]) => {
    machine.reach(at);
    return right
      ? operate(operator, left!.value(), right.value(), machine)
      : applyPrefix(operator, left?.value() ?? null, machine);
  });
}

function assign({ operator, left, right, at }: ExpressionOf<'binary'>, scope: Scope): Value {
  const { machine, program } = scope;
  const place = placeOf(left, scope);
  const declared = place.type ?? inferType(left, scope);
  if (left.kind !== 'member' && left.kind !== 'wildcard') machine.effects++;
  if (operator === '=') {
    const value = coerce(evaluate(right, scope, declared), declared);
    machine.reach(at);
    place.set(left.kind === 'name' ? named(value, left.name, machine, declared) : value);
    return VOID;
  }
  const old = place.get();
  const value = evaluate(right, scope, operandType(old, declared ?? typeOf(old, program), scope));
  machine.reach(at);
  const own =
    typeof old === 'object' && !isList(old)
      ? declaredOperator(operator, [Argument.at(place), Argument.of(value)], machine)
      : undefined;
  if (own === undefined) place.set(operate(operator.slice(0, -1), old, value, machine));
  return VOID;
}

/** What is expected of one operand, given the other. */
function operandType(other: Value, type: Type | undefined, { program }: Scope): Type | undefined {
  return typeof other === 'number' ? program.type('Double') : type;
}

function logic({ operator, left, right }: ExpressionOf<'binary'>, scope: Scope): Value {
  const first = evaluate(left, scope);
  const settles = operator === '||';
  if (!(first instanceof Unknown)) return truthOf(first, scope.machine) === settles ? first : evaluate(right, scope);
  // The right side may be safe only when the left lets it be reached.
  if (first.likely === settles) return first;
  const second = evaluate(right, scope);
  return second === settles ? second : first.derived(second instanceof Unknown ? second.likely : second === true);
}

function coalesce({ left, right }: ExpressionOf<'binary'>, scope: Scope, expected: Type | undefined): Value {
  const declared = inferType(left, scope);
  const wanted = builtinOf(expected) === 'LocalizedStringKey' ? undefined : expected;
  const value = evaluate(left, scope, wanted);
  if (value !== null) return value;
  const type = unwrapped(declared) ?? wanted;
  return coerce(evaluate(right, scope, type), isContextual(right) ? type : undefined);
}

const hasChain = (expression: Expression): boolean => expression.kind === 'chain' || expression.kind === 'maybe';

/** What can be told of a binary expression from how it is written. */
const readingOf = remembered(({ operator, left, right }: ExpressionOf<'binary'>) => {
  // The side that has a type of its own goes first, and says what the other's is.
  const isSwapped = isContextual(left) && !isContextual(right);
  const [lead, follower] = isSwapped ? [right, left] : [left, right];
  return {
    operator,
    assigns: isAssignment(operator),
    makesRange: operator.startsWith('..'),
    isArithmetic: /^[-+*/]$/.test(operator),
    isSwapped,
    lead,
    follower,
    leadIsContextual: isContextual(lead),
    root: implicitRoot(follower),
  };
});

export function evaluateBinary(expression: ExpressionOf<'binary'>, scope: Scope, expected: Type | undefined): Value {
  const { operator, assigns, makesRange, isArithmetic, isSwapped, lead, follower, leadIsContextual, root } =
    readingOf(expression);
  const { machine, program } = scope;
  if (assigns) return hasChain(expression.left) ? inChain(() => assign(expression, scope)) : assign(expression, scope);
  if (operator === '&&' || operator === '||') return logic(expression, scope);
  if (operator === '??') return coalesce(expression, scope, expected);
  const outer = makesRange
    ? unwrapped(expected)?.args[0]
    : isArithmetic && builtinOf(expected) !== 'LocalizedStringKey'
      ? expected
      : undefined;
  const first = evaluate(
    lead,
    scope,
    leadIsContextual ? (outer ?? inferType(follower, scope)) : builtinOf(outer) === 'Double' ? outer : undefined,
  );
  const type = first === null ? inferType(lead, scope) : typeOf(first, program);
  // In `.now + interval` the result's type is the left side's, and not the right's.
  const isOuters =
    root !== undefined &&
    outer !== undefined &&
    offers(unwrapped(outer) ?? outer, root) &&
    !(type && offers(type, root));
  const movesDate = builtinOf(type) === 'Date' && (operator === '+' || operator === '-');
  const second = evaluate(follower, scope, isOuters ? outer : movesDate ? program.type('Double') : (type ?? outer));
  machine.reach(expression.at);
  return isSwapped ? operate(operator, second, first, machine) : operate(operator, first, second, machine);
}

function applyPrefix(operator: string, given: Value, machine: Machine): Value {
  const value = given instanceof Untyped ? coerce(given, machine.program.type('Double')) : given;
  if (operator.startsWith('..')) return new Range(null, given, operator === '...');
  if (value instanceof Unknown) return value.derived(operator === '!' ? !value.likely : true);
  if (operator === '!' && typeof value === 'boolean') return !value;
  if (operator === '-' && isNumeric(value)) return -value;
  if (operator === '~' && typeof value === 'bigint') return ~value;
  if (operator === '&' || (operator === '+' && isNumeric(value))) return value;
  return (
    declaredOperator(operator, [Argument.of(value)], machine, 'prefix') ?? unknownNamed(operator, machine.at, machine)
  );
}

export function evaluatePrefix(
  { operator, operand }: ExpressionOf<'prefix'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  if (operator === '&') return evaluate(operand, scope);
  return applyPrefix(
    operator,
    evaluate(operand, scope, operator.startsWith('..') ? unwrapped(expected)?.args[0] : expected),
    scope.machine,
  );
}

export function evaluatePostfix({ operator, operand, at }: ExpressionOf<'postfix'>, scope: Scope): Value {
  if (operator === '...') return new Range(evaluate(operand, scope), null, true);
  return (
    declaredOperator(operator, [Argument.at(placeOf(operand, scope))], scope.machine, 'postfix') ??
    unknownNamed(operator, at, scope.machine)
  );
}
