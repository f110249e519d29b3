import { typeOfExpression } from '../resolve/expressions';
import { declared, type Operation, settledOperation } from '../resolve/operators';
import { isAssignment } from '../syntax/precedence';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { builtinOf, isReal, unwrapped } from '../types/kinds';
import { isApps } from '../types/members';
import type { Type } from '../types/nominal';
import { plain, Unsettled } from '../values/boxes';
import { unwrap } from '../values/optionals';
import { Unknown } from '../values/unknown';
import { isNumeric, Range, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { coerce } from './coercion';
import { doubtOver, evaluateAs, unsettledIfLiteral } from './conversion';
import { evaluate, inChain } from './expressions';
import { invoke, prepare } from './functions';
import { noteRelease } from './lifetimes';
import { applyPrefix, declaredOperator, operate, update } from './operators';
import { placeOf } from './places';
import type { Scope } from './scope';
import { named, truthOf, unknownNamed } from './unknowns';
import { typeOf } from './value-types';

// Expressions with operators: what each operand is evaluated as, and when. `operators.ts` has what is done with the values.

type Binary = ExpressionOf<'binary'>;

const isFlexible = (expression: Expression, scope: Scope): boolean =>
  typeOfExpression(expression, scope)?.isFlexible ?? false;

function assign({ operator, left, right, at }: Binary, operation: Operation, scope: Scope): Value {
  const { machine, program } = scope;
  const place = placeOf(left, scope);
  if (left.kind !== 'member' && left.kind !== 'wildcard') machine.effects++;
  const type =
    operation.right ?? (operator !== '=' && isFlexible(right, scope) ? typeOf(place.get(), program) : undefined);
  const value = operation.right ? evaluateAs(right, scope, type) : evaluate(right, scope, type);
  machine.reach(at);
  if (operator !== '=') return update(operator, place, value, machine);
  noteRelease(place, value, machine);
  place.set(left.kind === 'name' ? named(value, left.name, machine, type) : value);
  return VOID;
}

function logic({ operator, left, right }: Binary, scope: Scope): Value {
  const bool = scope.program.type('Bool');
  const first = evaluate(left, scope, bool);
  const settles = operator === '||';
  if (!(first instanceof Unknown))
    return truthOf(first, scope.machine) === settles ? first : evaluate(right, scope, bool);
  // The right side may be safe only when the left lets it be reached.
  if (first.likely === settles) return first;
  const second = evaluate(right, scope, bool);
  return second === settles ? second : first.derived(second instanceof Unknown ? second.likely : second === true);
}

function coalesce({ left, right }: Binary, operation: Operation, scope: Scope, expected: Type | undefined): Value {
  // A string beside one that is no literal is no key into the translations.
  const wanted = builtinOf(expected) === 'LocalizedStringKey' ? undefined : expected;
  const value = evaluate(left, scope, operation.left ?? scope.program.type('Optional', wanted));
  if (value !== null) return unwrap(value);
  const type = operation.right ?? wanted;
  return type ? evaluateAs(right, scope, type) : unsettledIfLiteral(evaluate(right, scope), right, scope);
}

/** A number whose type is not known stays so beside a literal, and is unknown if a division would tell the two apart. */
function besideLiteral(operator: string, doubted: Unsettled, left: Value, right: Value, scope: Scope): Value {
  const [a, b] = [plain(left), plain(right)];
  if (operator === '/' && typeof a === 'bigint' && typeof b === 'bigint' && (b === 0n || a % b !== 0n))
    return doubtOver(doubted);
  const result = operate(operator, left, right, scope.machine);
  return typeof result === 'bigint' && /^[-+*/]$/.test(operator) ? new Unsettled(result, doubted.at) : result;
}

/** Where the operands' types are not known, the one that is no literal goes first, and says what the other's is. */
function byValues({ operator, left, right, at }: Binary, scope: Scope, expected: Type | undefined): Value {
  const { machine, program } = scope;
  const isSwapped = isFlexible(left, scope) && !isFlexible(right, scope);
  const [lead, follower] = isSwapped ? [right, left] : [left, right];
  const isArithmetic = /^[-+*/]$/.test(operator) && builtinOf(expected) !== 'LocalizedStringKey';
  const outer = operator.startsWith('..') ? unwrapped(expected)?.args[0] : isArithmetic ? expected : undefined;
  const first = coerce(
    evaluate(lead, scope, isFlexible(lead, scope) || isReal(outer) ? outer : undefined),
    isReal(outer) ? outer : undefined,
  );
  const second = evaluate(follower, scope, typeOf(first, program) ?? outer);
  const [a, b] = isSwapped ? [second, first] : [first, second];
  machine.reach(at);
  return first instanceof Unsettled && (second instanceof Unsettled || isFlexible(follower, scope))
    ? besideLiteral(operator, first, a, b, scope)
    : operate(operator, a, b, machine);
}

function carryOut(expression: Binary, scope: Scope, expected: Type | undefined): Value {
  const { operator, left, right, at } = expression;
  const { machine } = scope;
  const operation = settledOperation(expression, scope, expected);
  if (operation.signature) {
    machine.reach(at);
    return invoke(prepare(operation.signature, [Argument.from(left, scope), Argument.from(right, scope)], machine));
  }
  if (operator === '??') return coalesce(expression, operation, scope, expected);
  if (isAssignment(operator)) return assign(expression, operation, scope);
  if (!operation.left || !operation.right) return byValues(expression, scope, expected);
  const first = evaluateAs(left, scope, operation.left);
  const second = evaluateAs(right, scope, operation.right);
  machine.reach(at);
  return operate(operator, first, second, machine);
}

export function evaluateBinary(expression: Binary, scope: Scope, expected: Type | undefined): Value {
  const { operator, left } = expression;
  if (operator === '&&' || operator === '||') return logic(expression, scope);
  const mayEnd = (left.kind === 'chain' || left.kind === 'maybe') && isAssignment(operator);
  return mayEnd ? inChain(() => carryOut(expression, scope, undefined)) : carryOut(expression, scope, expected);
}

function byAppsOperator(
  { kind, operator, operand, at }: ExpressionOf<'prefix' | 'postfix'>,
  scope: Scope,
): Value | undefined {
  const { machine, program } = scope;
  const signature = declared(operator, [typeOfExpression(operand, scope)], at, program, undefined, kind);
  return signature && isApps(signature.member)
    ? invoke(prepare(signature, [Argument.from(operand, scope)], machine))
    : undefined;
}

export function evaluatePrefix(expression: ExpressionOf<'prefix'>, scope: Scope, expected: Type | undefined): Value {
  const { operator, operand } = expression;
  if (operator === '&') return evaluate(operand, scope);
  // The least of a type is a literal, though what follows its sign is too large.
  if (operator === '-' && operand.kind === 'literal' && isNumeric(operand.value))
    return evaluate({ ...operand, value: -operand.value }, scope, expected);
  const own = /^([-+!~]|\.\.[.<])$/.test(operator) ? undefined : byAppsOperator(expression, scope);
  if (own !== undefined) return own;
  const value = evaluate(operand, scope, operator.startsWith('..') ? unwrapped(expected)?.args[0] : expected);
  return applyPrefix(operator, value, scope.machine);
}

export function evaluatePostfix(expression: ExpressionOf<'postfix'>, scope: Scope, expected: Type | undefined): Value {
  const { operator, operand, at } = expression;
  if (operator === '...') return new Range(evaluate(operand, scope, unwrapped(expected)?.args[0]), null, true);
  const own = byAppsOperator(expression, scope);
  if (own !== undefined) return own;
  return (
    declaredOperator(operator, [Argument.at(placeOf(operand, scope))], scope.machine, 'postfix') ??
    unknownNamed(operator, at, scope.machine)
  );
}
