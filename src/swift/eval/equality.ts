import { Unknown, Untyped } from '../values/unknown';
import {
  Case,
  Dictionary,
  Instance,
  isList,
  isNumeric,
  Range,
  Thing,
  Tuple,
  type Value,
  ValueSet,
} from '../values/values';
import { Argument } from './arguments';
import { coerce, nominalOf, typeOf } from './coercion';
import type { Machine } from './machine';
import { declaredOperator } from './operators';
import { truthOf } from './unknowns';

const serials = new WeakMap<object, number>();
let count = 0;

function serialOf(value: object): string {
  if (!serials.has(value)) serials.set(value, ++count);
  return `#${serials.get(value)}`;
}

/** The values that one is made of, if it is equal to another when they are. */
function partsOf(value: Thing | readonly Value[]): readonly Value[] | undefined {
  if (isList(value)) return value;
  if (value instanceof Tuple) return value.items;
  if (value instanceof Case) return [value.name, ...value.payload.items];
  if (value instanceof Range) return [value.lower, value.upper, value.closed];
  if (value instanceof ValueSet) return [...value.members.keys()].sort();
  if (value instanceof Dictionary) return [...value.pairs.keys()].sort().flatMap((key) => value.pairs.get(key)!);
  if (value instanceof Instance && value.type.nominal.form !== 'class')
    return [...value.fields.keys()].sort().map((name) => value.field(name)!);
  return undefined;
}

/** A value that shares its parts can be far larger than the work that made it. */
const LONGEST_HASH = 1_000_000;

/** Text that is the same for equal values, by which a set or a dictionary keeps them. */
export function hashOf(value: Value): string {
  if (typeof value === 'string') return `"${value.normalize()}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Untyped) return `("${value.name})`;
  const parts = partsOf(value);
  if (!parts)
    return value instanceof Thing && value.identity ? `${value.typeName}:${value.identity()}` : serialOf(value);
  let hash = '';
  for (const part of parts)
    if ((hash += (hash && '\0') + hashOf(part)).length > LONGEST_HASH) throw new RangeError('a key is too large');
  return `(${hash})`;
}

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

export function areEqual(first: Value, second: Value, machine: Machine): boolean {
  machine.step();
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

export function isLess(first: Value, second: Value, machine: Machine): boolean {
  machine.step();
  const [a, b] = alike(first, second, machine);
  if ((isNumeric(a) && isNumeric(b)) || (typeof a === 'string' && typeof b === 'string')) return a < b;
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
  const [left, right] = [a, b].map((each) => nominalOf(each, machine.program).name);
  return machine.refuse(`a ${left} and a ${right} cannot be put in order. Give the type a "<".`);
}

export function isInRange(value: Value, { lower, upper, closed }: Range, machine: Machine): boolean {
  if (value === null || Number.isNaN(value) || (lower !== null && isLess(value, lower, machine))) return false;
  return upper === null || (closed ? !isLess(upper, value, machine) : isLess(value, upper, machine));
}
