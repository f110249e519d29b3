import { implicitRoot, settledType } from '../resolve/expressions';
import { isNamed, moduleIn, mustBeType, typeWrittenAs } from '../resolve/names';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { isOptional, optionalOf, unwrapped } from '../types/kinds';
import { offers, usable } from '../types/members';
import type { Type } from '../types/nominal';
import { unwrap } from '../values/optionals';
import { Untyped } from '../values/unknown';
import { Metatype, Thrown, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { KeyPath } from './callable';
import { evaluateCall } from './calls';
import { evaluateCast } from './casts';
import { describe } from './describe';
import { makeClosure, receiverOf } from './functions';
import { evaluateArray, evaluateDictionary, evaluateLiteral, evaluateString, evaluateTuple } from './literals';
import { declaredTypeOf, propertyAmong } from './lookup';
import { evaluateMacro } from './macros';
import { memberOf, valueOfMember } from './members';
import { findName } from './names';
import { evaluateBinary, evaluatePostfix, evaluatePrefix } from './operations';
import { placeOf, readSubscript, superPlace } from './places';
import { changingOnRead, readProperty } from './properties';
import type { Scope } from './scope';
import { valueOfStatements } from './statements';
import { evaluateTernary } from './ternaries';
import { unknownNamed } from './unknowns';

/** What a `?` throws when it finds nil, to end its chain. */
export const NIL_IN_CHAIN = Symbol('nil');

export function inChain(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error === NIL_IN_CHAIN) return null;
    throw error;
  }
}

function evaluateImplicit(
  { name, at }: ExpressionOf<'implicit'>,
  { machine }: Scope,
  expected: Type | undefined,
): Value {
  if (name === 'none' && isOptional(expected)) return null;
  const type = unwrapped(expected);
  const on = (owner: Type): Value => memberOf(new Metatype(owner), name, at, machine, owner);
  return type && offers(type, name) ? on(type) : new Untyped(name, at, on, true);
}

/** What stands where a type may, as before a dot. `mustBe` is for where nothing else can. */
export function evaluateOwner(expression: Expression, scope: Scope, mustBe = false): Value {
  const value = expression.kind === 'name' ? findName(expression, scope) : undefined;
  if (value !== undefined) return value;
  const type =
    expression.kind === 'member' || expression.kind === 'name' ? null : typeWrittenAs(expression, scope, mustBe);
  return type ? new Metatype(type) : evaluate(expression, scope);
}

function evaluateMember(
  { base, name, generics, at }: ExpressionOf<'member'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  const { machine, program } = scope;
  if (base.kind === 'name' && moduleIn(base, scope)) {
    const member = propertyAmong(usable(program.globalsOf(base.name, name, at.file), at), machine);
    if (member) return valueOfMember(member, machine);
  }
  if (isNamed(base, 'super')) return superPlace(name, at, scope).get();
  const isImplicit = implicitRoot(base) !== undefined;
  const owner = isImplicit
    ? evaluate(base, scope, expected)
    : evaluateOwner(base, scope, mustBeType(base, name, program));
  if (isImplicit && owner instanceof Untyped)
    return new Untyped(owner.name, owner.at, (type) => memberOf(owner.settle(type), name, at, machine), false);
  machine.reach(at);
  const changing = changingOnRead(owner, name);
  if (changing) return readProperty(changing, machine, { ...receiverOf(owner, machine), self: placeOf(base, scope) });
  const value = memberOf(
    owner,
    name,
    at,
    machine,
    expected,
    isImplicit ? undefined : declaredTypeOf(base, owner, name, scope),
  );
  return generics && value instanceof Metatype
    ? new Metatype(value.type.nominal.of(generics.map((each) => scope.resolve(each))))
    : value;
}

function evaluateTry({ operator, operand, at }: ExpressionOf<'try'>, scope: Scope, expected: Type | undefined): Value {
  const { guesses } = scope.machine;
  try {
    return evaluate(operand, scope, expected);
  } catch (thrown) {
    if (!(thrown instanceof Thrown)) throw thrown;
    const doubt = operator === '!' ? scope.machine.guessSince(guesses) : undefined;
    if (doubt) return doubt;
    scope.machine.reach(at);
    return operator === '?'
      ? null
      : scope.machine.crash(`"try!" meets the error ${describe(thrown.error, scope.machine)}.`);
  }
}

/** `expected` is the type of the place that the value is going to, if that is known. */
export function evaluate(expression: Expression, scope: Scope, wanted?: Type): Value {
  const { machine } = scope;
  const expected = wanted?.nominal.builtin === 'Any' ? undefined : wanted;
  machine.step();
  switch (expression.kind) {
    case 'literal':
      return evaluateLiteral(expression, scope, expected);
    case 'string':
      return evaluateString(expression, scope, expected);
    case 'array':
      return evaluateArray(expression, scope, expected);
    case 'dictionary':
      return evaluateDictionary(expression, scope, expected);
    case 'tuple':
      return evaluateTuple(expression, scope, expected);
    case 'name': {
      const value = findName(expression, scope, expected);
      // By itself, a name from a module that is not here is a constant's.
      const isConstant = value instanceof Metatype && value.type.nominal.form === 'foreign';
      return value === undefined || isConstant
        ? unknownNamed(expression.name, expression.at, machine, expected)
        : value;
    }
    case 'implicit':
      return evaluateImplicit(expression, scope, expected);
    case 'member':
      return evaluateMember(expression, scope, expected);
    case 'call':
      return evaluateCall(expression, scope, expected);
    case 'subscript': {
      const { base, args, at } = expression;
      const owner = evaluateOwner(base, scope);
      return readSubscript(
        owner,
        Argument.written(args, scope),
        at,
        machine,
        declaredTypeOf(base, owner, 'subscript', scope),
        expected,
      );
    }
    case 'force': {
      const { guesses } = machine;
      const value = evaluate(expression.base, scope, optionalOf(expected));
      machine.reach(expression.at);
      return unwrap(value ?? machine.guessSince(guesses) ?? machine.crash('"!" unwraps a value that is nil.'));
    }
    case 'maybe': {
      const value = evaluate(expression.base, scope);
      if (value === null) throw NIL_IN_CHAIN;
      return unwrap(value);
    }
    case 'chain':
      return inChain(() => evaluate(expression.base, scope, expected));
    case 'prefix':
      return evaluatePrefix(expression, scope, expected);
    case 'postfix':
      return evaluatePostfix(expression, scope, expected);
    case 'binary':
      return evaluateBinary(expression, scope, expected);
    case 'ternary':
      return evaluateTernary(expression, scope, wanted);
    case 'cast':
      return evaluateCast(expression, scope);
    case 'try':
      return evaluateTry(expression, scope, expected);
    case 'closure':
      return makeClosure(expression, scope, expected);
    case 'keyPath':
      return new KeyPath(
        expression.steps.map((step) =>
          'name' in step ? step.name : 'args' in step ? Argument.fixed(step.args, scope) : null,
        ),
        expression.at,
      );
    case 'branching':
      return valueOfStatements([expression.statement], scope, expected ?? settledType(expression, scope));
    case 'macro':
      return evaluateMacro(expression, scope);
    case 'wildcard':
      return VOID;
    case 'binding':
      machine.reach(expression.at);
      return machine.refuse('"let" cannot be used inside an expression.');
  }
}
