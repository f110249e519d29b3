import type { Position } from '../syntax/source';
import { unwrapped } from '../types/kinds';
import type { Type } from '../types/nominal';
import { Unknown } from '../values/unknown';
import type { Value } from '../values/values';
import type { Machine } from './machine';
import { fromJson } from './stored';

/** The standard library's names for what, when it is so, means that there is no content. */
export const DENIES_CONTENT = /^(isEmpty|isNaN|isInfinite|isCancelled|isZero)$/;

/** Adapters that say nothing of what a value is, and so make poor keys. */
const ADAPTERS =
  /^(\$\d+|_|self|init|formatted|rounded|description|rawValue|(upper|lower)cased|capitalized|map|flatMap|wrappedValue|isEmpty)$/;

/** An unknown value under a new name, or what `values` has for that name. An error is likelier not to be there. */
export function named(value: Value, name: string, machine: Machine, type?: Type): Value {
  if (!(value instanceof Unknown) || ADAPTERS.test(name)) return value;
  const { values } = machine.world;
  if (values.has(name)) return fromJson(values.get(name), type, machine, name);
  // Text keeps the keys of its parts.
  return value.parts ? value : new Unknown(value.origin, name, value.likely && !unwrapped(type)?.nominal.is('Error'));
}

/** A member of something unknown. */
export function unknownMember(base: Unknown, name: string, machine: Machine, type?: Type): Value {
  return named(base.derived(!DENIES_CONTENT.test(name)), name, machine, type);
}

/** A name that nothing here declares. */
export function unknownNamed(name: string, at: Position, machine: Machine, type?: Type): Value {
  const key = name.split('.').at(-1)!;
  return named(new Unknown({ name, at: at.file.name ? at : machine.at }, key), key, machine, type);
}

/** A condition's value. For one that is unknown it is the answer that leads to content, and that is reported. */
export function truthOf(value: Value, machine: Machine): boolean {
  if (typeof value === 'boolean') return value;
  if (!(value instanceof Unknown)) return machine.refuse('expected a Bool here.');
  machine.guess(value, 'tested');
  return value.likely;
}
