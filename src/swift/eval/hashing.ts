import { isApps } from '../types/members';
import { plain } from '../values/boxes';
import { Cell } from '../values/cells';
import { Untyped } from '../values/unknown';
import { Case, Dictionary, Instance, isList, Range, Thing, Tuple, type Value, ValueSet } from '../values/values';
import { Argument } from './arguments';
import { findMethod } from './calls';
import { blankInstance } from './construction';
import { areEqual } from './equality';
import type { Machine } from './machine';

// Sets and dictionaries keep their members under a text that is the same for equal values, and only for those.

const serials = new WeakMap<object, number>();
let count = 0;

function serialOf(value: object): string {
  if (!serials.has(value)) serials.set(value, ++count);
  return `#${serials.get(value)}`;
}

/** The values that one is made of, if it is equal to another when they are. */
export function partsOf(value: Thing | readonly Value[]): readonly Value[] | undefined {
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

function hashOfParts(value: Thing | readonly Value[], machine?: Machine): string {
  const parts = partsOf(value);
  if (!parts)
    return value instanceof Thing && value.identity ? `${value.typeName}:${value.identity()}` : serialOf(value);
  let hash = '';
  for (const part of parts)
    if ((hash += (hash && '\0') + hashOf(part, machine)).length > LONGEST_HASH)
      throw new RangeError('a key is too large');
  return `(${hash})`;
}

/** For a type with its own `==`: its `hash(into:)` picks a bucket, and the first in that which it equals stands for it. */
function hashByEquality(value: Instance | Case, machine: Machine): string | undefined {
  const { nominal } = value instanceof Case ? value : value.type;
  if (nominal.members('==').length === 0 && !machine.program.globals('==', nominal.declaration?.at.file).some(isApps))
    return undefined;
  const hasher = new Cell(blankInstance(machine.program.type('Hasher'), machine));
  const isHashed =
    nominal.members('hash').length > 0 &&
    findMethod(value, 'hash', [Argument.at(hasher, 'into')], machine.at, machine) !== undefined;
  const key = isHashed
    ? hashOfParts(hasher.get() as Instance, machine)
    : (nominal.builtin ?? hashOfParts(value, machine));
  const name = `${nominal.lineage.findLast(({ form }) => form === nominal.form)!.serial}${key}`;
  const bucket = machine.buckets.get(name) ?? [];
  machine.buckets.set(name, bucket);
  const index = bucket.findIndex((each) => areEqual(each, value, machine));
  return `${name}#${index < 0 ? bucket.push(value) - 1 : index}`;
}

/** With no machine, a type's own `==` is not asked. */
export function hashOf(given: Value, machine?: Machine): string {
  const value = plain(given);
  if (typeof value === 'string') return `"${value.normalize()}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Untyped) return `("${value.name})`;
  const own =
    machine && (value instanceof Instance || value instanceof Case) ? hashByEquality(value, machine) : undefined;
  return own ?? hashOfParts(value, machine);
}

/** Of equal members, the first is kept. */
export function setOf(items: readonly Value[], machine?: Machine): ValueSet {
  const members = new Map<string, Value>();
  for (const item of items) {
    const hash = hashOf(item, machine);
    if (!members.has(hash)) members.set(hash, item);
  }
  return new ValueSet(members);
}

export function dictionaryOf(pairs: Iterable<readonly [Value, Value]>, machine?: Machine): Dictionary {
  return new Dictionary(new Map([...pairs].map((pair) => [hashOf(pair[0], machine), pair])));
}
