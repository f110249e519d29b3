import { plain } from '../values/boxes';
import { Unknown, Untyped } from '../values/unknown';
import { Case, Instance, isNumeric, type Range, Thing, Tuple, type Value } from '../values/values';
import { Argument } from './arguments';
import { findMethod } from './calls';
import { coerce } from './coercion';
import { hashOf, partsOf } from './hashing';
import type { Machine } from './machine';
import { declaredOperator } from './operators';
import { truthOf } from './unknowns';
import { nominalOf, typeOf } from './value-types';

/** A value that was written as `.name` takes the type of the one that it is compared with. */
function alike(a: Value, b: Value, machine: Machine): [Value, Value] {
  const like = (value: Value, other: Value): Value =>
    value instanceof Untyped ? coerce(value, typeOf(other, machine.program)) : value;
  return [like(a, b), like(b, a)];
}

function byOwnOperator(operator: string, a: Value, b: Value, machine: Machine): boolean | undefined {
  if (!(a instanceof Instance || a instanceof Case) || b === null) return undefined;
  const result = declaredOperator(operator, [Argument.of(a), Argument.of(b)], machine);
  return result === undefined ? undefined : truthOf(result, machine);
}

export function areEqual(left: Value, right: Value, machine: Machine): boolean {
  machine.step();
  const [first, second] = [plain(left), plain(right)];
  if (typeof first === 'string' && typeof second === 'string')
    return first === second || first.normalize() === second.normalize();
  if (isNumeric(first) && isNumeric(second)) return first == second;
  if (first === null || second === null)
    return [first, second].every((each) => each === null || (each instanceof Untyped && each.name === 'none'));
  const [a, b] = alike(first, second, machine);
  if (a instanceof Unknown || b instanceof Unknown)
    return truthOf((a instanceof Unknown ? a : (b as Unknown)).derived(), machine);
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
    return isNumeric(a) && isNumeric(b) ? a == b : a === b;
  if (a instanceof Untyped && b instanceof Untyped) return a.name === b.name;
  const own = byOwnOperator('==', a, b, machine);
  if (own !== undefined) return own;
  if (nominalOf(a, machine.program) !== nominalOf(b, machine.program)) return false;
  const [these, those] = [partsOf(a), partsOf(b)];
  if (!these || !those) return hashOf(a) === hashOf(b);
  return these.length === those.length && these.every((part, index) => areEqual(part, those[index]!, machine));
}

/** Swift orders strings by their scalars, once composed. JavaScript goes by UTF-16, which puts emoji too early. */
function comesBefore(first: string, second: string): boolean {
  const [a, b] = [first.normalize(), second.normalize()];
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) < (b.codePointAt(index) ?? -1);
}

export function isLess(first: Value, second: Value, machine: Machine): boolean {
  machine.step();
  const [a, b] = alike(plain(first), plain(second), machine);
  if (isNumeric(a) && isNumeric(b)) return a < b;
  if (typeof a === 'string' && typeof b === 'string') return comesBefore(a, b);
  if (a instanceof Unknown || b instanceof Unknown)
    return truthOf((a instanceof Unknown ? a : (b as Unknown)).derived(false), machine);
  const own = byOwnOperator('<', a, b, machine);
  if (own !== undefined) return own;
  if (a instanceof Case && b instanceof Case) {
    const names = a.nominal.declared.map(({ declaration }) => declaration.name);
    return a.name === b.name ? isLess(a.payload, b.payload, machine) : names.indexOf(a.name) < names.indexOf(b.name);
  }
  if (a instanceof Tuple && b instanceof Tuple) {
    const index = a.items.findIndex((item, at) => !areEqual(item, b.items[at] ?? null, machine));
    return index >= 0 && isLess(a.items[index]!, b.items[index] ?? null, machine);
  }
  if (a instanceof Thing && b instanceof Thing && a.identity && b.identity) return a.identity() < b.identity();
  const distance = nominalOf(a, machine.program).is('Strideable')
    ? findMethod(a, 'distance', [Argument.of(b, 'to')], machine.at, machine)
    : undefined;
  if (distance !== undefined) return isLess(0n, distance, machine);
  const [left, right] = [a, b].map((each) => nominalOf(each, machine.program).name);
  return machine.refuse(`a ${left} and a ${right} cannot be put in order. Give the type a "<".`);
}

export function isInRange(value: Value, { lower, upper, closed }: Range, machine: Machine): boolean {
  if (value === null || Number.isNaN(plain(value)) || (lower !== null && isLess(value, lower, machine))) return false;
  return upper === null || (closed ? !isLess(upper, value, machine) : isLess(value, upper, machine));
}
