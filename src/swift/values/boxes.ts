import type { Position } from '../syntax/source';
import type { Type } from '../types/nominal';
import { Dictionary, isList, Range, Thing, Tuple, type Value } from './values';

// Values that are a plain one with something more to it. A framework's function is given the plain one.

export abstract class Boxed extends Thing {
  abstract readonly plain: Value;
}

/** A `Float`, or a whole number of any type but `Int`. */
export class SizedNumber extends Boxed {
  constructor(
    readonly typeName: string,
    readonly plain: bigint | number,
  ) {
    super();
  }
}

/** A part of an array or a string that does not begin where the whole does. It keeps the whole's indices. */
export class Slice extends Boxed {
  readonly typeName: string;

  constructor(
    readonly plain: string | readonly Value[],
    readonly start: number,
  ) {
    super();
    this.typeName = typeof plain === 'string' ? 'Substring' : 'ArraySlice';
  }
}

/** An `Any` that holds optionals, or a `CGFloat` or its like, which a value cannot tell of itself. */
export class Erased extends Boxed {
  readonly typeName = 'Any';

  constructor(
    readonly plain: Value,
    readonly type: Type,
  ) {
    super();
  }
}

/** A literal such as the 0 of `unknown ?? 0`, which may be an `Int` or a `Double`. What it meets will tell. */
export class Unsettled extends Boxed {
  readonly typeName: string;

  constructor(
    readonly plain: Value,
    readonly at: Position,
  ) {
    super();
    this.typeName = typeof plain === 'bigint' ? 'Int' : 'Any';
  }
}

export const plain = (value: Value): Value => (value instanceof Boxed ? plain(value.plain) : value);

/** With no box in any collection or range either. It is the same value if it had none. */
export function wholly(given: Value): Value {
  const value = plain(given);
  if (typeof value !== 'object') return value;
  const isBoxed = (part: Value): boolean => typeof part === 'object' && wholly(part) !== part;
  if (isList(value)) return value.some(isBoxed) ? value.map(wholly) : value;
  if (value instanceof Tuple && value.items.some(isBoxed)) return new Tuple(value.items.map(wholly), value.labels);
  if (value instanceof Range && [value.lower, value.upper].some(isBoxed))
    return new Range(plain(value.lower), plain(value.upper), value.closed);
  if (value instanceof Dictionary && [...value.pairs.values()].some((pair) => pair.some(isBoxed)))
    return new Dictionary(new Map([...value.pairs].map(([hash, [key, item]]) => [hash, [wholly(key), wholly(item)]])));
  return value;
}

export const sliced = (part: string | readonly Value[], start: number): Value =>
  start ? new Slice(part, start) : part;
