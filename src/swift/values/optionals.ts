import { Thing, type Value } from './values';

// An optional is its value, or `null`. Only a nil inside another optional needs more than that.

/** `.some(nil)`, or that inside more of them. */
export class WrappedNil extends Thing {
  readonly typeName = 'Optional';

  constructor(readonly depth: number) {
    super();
  }

  override identity(): number {
    return this.depth;
  }
}

/** Whether it is nil at some depth. */
export const holdsNil = (value: Value): boolean => value === null || value instanceof WrappedNil;

/** `.some(value)`. With no value, it is nil. */
export function some(value: Value | undefined): Value {
  if (value === undefined) return null;
  return value === null ? new WrappedNil(1) : value instanceof WrappedNil ? new WrappedNil(value.depth + 1) : value;
}

/** What an optional that is not nil holds. */
export function unwrap(value: Value): Value {
  return value instanceof WrappedNil ? (value.depth > 1 ? new WrappedNil(value.depth - 1) : null) : value;
}
