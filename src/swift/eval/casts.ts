import { settledType } from '../resolve/expressions';
import type { ExpressionOf } from '../syntax/tree';
import { builtinOf, isNumber, nameOf, unwrapped } from '../types/kinds';
import type { Type } from '../types/nominal';
import { Erased, Unsettled } from '../values/boxes';
import { some } from '../values/optionals';
import { Unknown } from '../values/unknown';
import { Metatype, type Value } from '../values/values';
import { Argument } from './arguments';
import { findConstruction } from './construction';
import { doubtOver, evaluateAs } from './conversion';
import { describe } from './describe';
import { evaluate } from './expressions';
import type { Machine } from './machine';
import { findMember } from './members';
import type { Scope } from './scope';
import { bridged } from './stored';
import { isOfType, nominalOf } from './value-types';

/** To or from one of Foundation's classes, which say how with `init(_bridging:)` and `_bridged`. */
function acrossBridge(value: Value, type: Type, machine: Machine): Value | undefined {
  const { at, program } = machine;
  if (value === null || value instanceof Metatype) return undefined;
  if (type.nominal.builtin && type.nominal.form === 'class')
    return findConstruction(type, [Argument.of(value, '_bridging')], at, machine);
  const own = nominalOf(value, program).members('_bridged').length
    ? findMember(value, '_bridged', at, machine)
    : undefined;
  if (own === undefined || isOfType(own, type, program)) return own;
  return (isNumber(type) && findConstruction(type, [Argument.of(own, 'exactly')], at, machine)) || undefined;
}

/** `as?`. Nothing, if it fails. */
export function cast(given: Value, type: Type | undefined, machine: Machine): Value | undefined {
  if (given instanceof Unsettled && builtinOf(type) !== 'Any') return doubtOver(given);
  const wanted = unwrapped(type);
  const isHeldAlike = given instanceof Erased && given.type.spelling && given.type.nominal === wanted?.nominal;
  if (isHeldAlike && given.type.spelling !== wanted.spelling) return undefined;
  const held = given instanceof Erased && builtinOf(type) !== 'Any' ? given.plain : given;
  const value = bridged(held, type, machine);
  if (value instanceof Unknown || isOfType(value, type, machine.program)) return value;
  return wanted && acrossBridge(value, wanted, machine);
}

export function evaluateCast({ operator, operand, type: written, at }: ExpressionOf<'cast'>, scope: Scope): Value {
  const { machine, program } = scope;
  const type = scope.resolve(written);
  if (operator === 'as') {
    const value = evaluateAs(operand, scope, type);
    const isBridged = type && !(value instanceof Unknown) && !isOfType(value, type, program);
    return (isBridged ? acrossBridge(value, unwrapped(type) ?? type, machine) : undefined) ?? value;
  }
  const given = evaluate(operand, scope);
  // A `Character` that is put in an `Any` is marked as one.
  const isText = typeof given === 'string' && builtinOf(settledType(operand, scope)) === 'Any';
  const value = isText && unwrapped(type)?.spelling === 'Character' ? undefined : cast(given, type, machine);
  if (value instanceof Unknown) return value;
  if (operator === 'is') return value !== undefined;
  if (operator === 'as?') return some(value);
  machine.reach(at);
  return value === undefined
    ? machine.crash(`"as!" is given ${describe(given, machine)}, which is not a ${nameOf(type)}.`)
    : value;
}
