import { settledType, typeOfExpression } from '../resolve/expressions';
import type { Expression } from '../syntax/tree';
import { type Node, nodesIn } from '../syntax/walk';
import { builtinOf, depthOf, isOptional, isReal } from '../types/kinds';
import type { Type } from '../types/nominal';
import { Erased, plain, Unsettled } from '../values/boxes';
import { holdsNil, some } from '../values/optionals';
import { Unknown, Untyped } from '../values/unknown';
import { isList, type Value } from '../values/values';
import { coerce } from './coercion';
import { evaluate } from './expressions';
import type { Scope } from './scope';

// The conversions that Swift makes without being asked, which need the expression's type as well as its value.

const hasOptional = (type: Type | undefined): boolean => isOptional(type) || (type?.args.some(hasOptional) ?? false);

/** Where `Any` is expected, the compiler makes some whole literals an `Int` and some a real, by how it happens to search. */
function isContested(value: Value, expression: Expression, scope: Scope): boolean {
  const isWhole = (each: Expression): boolean => builtinOf(typeOfExpression(each, scope)) === '_IntegerLiteral';
  if (expression.kind === 'array') return expression.elements.some((each) => each.kind === 'binary' && isWhole(each));
  if (expression.kind !== 'binary' || expression.operator !== '??' || !isWhole(expression.right)) return false;
  const isSearched = (node: Node): boolean =>
    node.kind === 'try' || (node.kind === 'call' && node.base.kind === 'member');
  return (
    [...nodesIn(expression.left)].some(isSearched) && Number(plain(value)) === Number(evaluate(expression.right, scope))
  );
}

function erased(value: Value, expression: Expression, scope: Scope): Value {
  if (!expression.at.file.name || value instanceof Unknown || value instanceof Untyped) return value;
  const type = settledType(expression, scope);
  if (isReal(type?.args[0] ?? type) && isContested(value, expression, scope))
    return new Unsettled(value, expression.at);
  const isUntold =
    /^(CGFloat|Character|Substring)$/.test(type?.spelling ?? '') ||
    (hasOptional(type) && (isOptional(type) || isList(value)));
  return type && isUntold ? new Erased(value, type) : value;
}

/** An expression's value, as the type of the place that it is put in. */
export function converted(value: Value, expression: Expression, scope: Scope, type: Type | undefined): Value {
  if (type?.nominal.builtin === 'Any') return erased(value, expression, scope);
  if (!holdsNil(value) || depthOf(type) < 2) return coerce(value, type);
  // Its branches have been wrapped already.
  if (expression.kind === 'ternary' || expression.kind === 'branching') return value;
  // An optional that is put in a deeper one is wrapped, though it is nil.
  const own = settledType(expression, scope, type);
  let result = value;
  if (isOptional(own)) for (let depth = depthOf(own); depth < depthOf(type); depth++) result = some(result);
  return result;
}

export function evaluateAs(expression: Expression, scope: Scope, type: Type | undefined): Value {
  return converted(evaluate(expression, scope, type), expression, scope, type);
}

/** For an expression whose type should have been given by something of unknown type. */
export function unsettledIfLiteral(value: Value, expression: Expression, scope: Scope): Value {
  const isLiteral =
    typeof value === 'bigint' &&
    expression.at.file.name &&
    builtinOf(typeOfExpression(expression, scope)) === '_IntegerLiteral';
  return isLiteral ? new Unsettled(value, expression.at) : value;
}

/** What is made of a number whose type cannot be told, where its type would make a difference. */
export const doubtOver = ({ at }: Unsettled): Unknown =>
  new Unknown({ name: 'whether a literal is an Int or a Double', at }, 'number');
