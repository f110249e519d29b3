import type { Expression, ExpressionOf } from '../syntax/tree';
import { builtinOf, isOptional, unwrapped } from '../types/kinds';
import { isFunction, usable } from '../types/members';
import type { Type } from '../types/nominal';
import { Cell } from '../values/cells';
import { Unknown, Untyped } from '../values/unknown';
import { Metatype, Thrown, type Value, VOID } from '../values/values';
import { Argument, implicitRoot, isContextual } from './arguments';
import { choose } from './binder';
import { KeyPath } from './callable';
import { evaluateCall } from './calls';
import { coerce, isOfType, offers } from './coercion';
import { describe } from './describe';
import { invoke, makeClosure, scopeFor } from './functions';
import { inferType } from './inference';
import { evaluateArray, evaluateDictionary, evaluateLiteral, evaluateString, evaluateTuple } from './literals';
import { propertyAmong } from './lookup';
import { memberOf, valueOfMember } from './members';
import { findName } from './names';
import { evaluateBinary, evaluatePostfix, evaluatePrefix } from './operators';
import { readSubscript } from './places';
import type { Scope } from './scope';
import { valueOfStatements } from './statements';
import { bridged } from './stored';
import { truthOf, unknownNamed } from './unknowns';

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

/** What stands where a type may, as before a dot. */
export function evaluateOwner(expression: Expression, scope: Scope): Value {
  const value = expression.kind === 'name' ? findName(expression, scope) : undefined;
  return value === undefined ? evaluate(expression, scope) : value;
}

function evaluateMember(
  { base, name, generics, at }: ExpressionOf<'member'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  const { machine, program } = scope;
  if (base.kind === 'name' && program.isModule(base.name, scope.machine.at.file, scope)) {
    const member = propertyAmong(usable(program.globalsOf(base.name, name, at.file), at), machine);
    if (member) return valueOfMember(member, machine);
  }
  if (base.kind === 'name' && base.name === 'super') {
    const member = propertyAmong(usable(scope.owner?.superclass?.members(name) ?? [], at), machine);
    if (member)
      return valueOfMember(member, machine, { self: scope.find('self') ?? new Cell(null), type: scope.selfType });
  }
  const isImplicit = implicitRoot(base) !== undefined;
  const owner = isImplicit ? evaluate(base, scope, expected) : evaluateOwner(base, scope);
  if (isImplicit && owner instanceof Untyped)
    return new Untyped(owner.name, owner.at, (type) => memberOf(owner.settle(type), name, at, machine), false);
  machine.reach(at);
  const value = memberOf(owner, name, at, machine, expected, owner === null ? inferType(base, scope) : undefined);
  return generics && value instanceof Metatype
    ? new Metatype({ nominal: value.type.nominal, args: generics.map((each) => scope.resolve(each)) })
    : value;
}

function evaluateTernary(
  { condition, yes, no }: ExpressionOf<'ternary'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  const test = evaluate(condition, scope, scope.program.type('Bool'));
  scope.machine.reach(condition.at);
  const [taken, other] = truthOf(test, scope.machine) ? [yes, no] : [no, yes];
  // A string beside one that is no literal is no key into the translations.
  const wanted = builtinOf(expected) === 'LocalizedStringKey' && !isContextual(other) ? undefined : expected;
  return evaluate(taken, scope, wanted ?? (isContextual(taken) ? inferType(other, scope) : undefined));
}

function evaluateCast({ operator, operand, type: written, at }: ExpressionOf<'cast'>, scope: Scope): Value {
  const { machine, program } = scope;
  const type = scope.resolve(written);
  if (operator === 'as') return coerce(evaluate(operand, scope, type), type);
  const value = bridged(evaluate(operand, scope), type, machine);
  if (value instanceof Unknown) return value;
  const isOfIt = isOfType(value, type, program);
  if (operator === 'is') return isOfIt;
  machine.reach(at);
  return isOfIt
    ? value
    : operator === 'as?'
      ? null
      : machine.crash(`"as!" is given ${describe(value, machine)}, which is not a ${type?.nominal.name}.`);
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

/** A macro is a framework's function whose name starts with `macro`, as `macroColorLiteral` does. */
function evaluateMacro({ name, args, at }: ExpressionOf<'macro'>, scope: Scope): Value {
  const { machine, program } = scope;
  const members = program
    .globals(
      name.replace(/^#(.)/, (_, first: string) => `macro${first.toUpperCase()}`),
      undefined,
    )
    .filter(isFunction);
  const choice = choose(members, Argument.written(args, scope), (member) => scopeFor(member, machine));
  machine.reach(at);
  return choice ? invoke(choice, undefined) : unknownNamed(name, at, machine);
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
      return readSubscript(
        evaluate(base, scope),
        Argument.written(args, scope),
        at,
        machine,
        unwrapped(inferType(base, scope)),
      );
    }
    case 'force': {
      const { guesses } = machine;
      const value = evaluate(expression.base, scope, expected);
      machine.reach(expression.at);
      return value ?? machine.guessSince(guesses) ?? machine.crash('"!" unwraps a value that is nil.');
    }
    case 'maybe': {
      const value = evaluate(expression.base, scope);
      if (value === null) throw NIL_IN_CHAIN;
      return value;
    }
    case 'chain':
      return inChain(() => evaluate(expression.base, scope, expected));
    case 'prefix':
      return evaluatePrefix(expression, scope, expected);
    case 'postfix':
      return evaluatePostfix(expression, scope);
    case 'binary':
      return evaluateBinary(expression, scope, expected);
    case 'ternary':
      return evaluateTernary(expression, scope, expected);
    case 'cast':
      return evaluateCast(expression, scope);
    case 'try':
      return evaluateTry(expression, scope, expected);
    case 'closure':
      return makeClosure(expression, scope, expected);
    case 'keyPath':
      return new KeyPath(
        expression.steps.map((step) =>
          'name' in step ? step.name : 'args' in step ? Argument.written(step.args, scope) : null,
        ),
        expression.at,
      );
    case 'branching':
      return valueOfStatements([expression.statement], scope, expected);
    case 'macro':
      return evaluateMacro(expression, scope);
    case 'wildcard':
      return VOID;
    case 'binding':
      machine.reach(expression.at);
      return machine.refuse('"let" cannot be used inside an expression.');
  }
}
