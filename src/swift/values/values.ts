import type { Position } from '../syntax/source';
import { nameOf } from '../types/kinds';
import type { Nominal, Type } from '../types/nominal';

// Swift's values. One that Swift copies is never changed here: a change makes a new one, which is written back to where
// the old one was. So only an instance of a class is shared, and nothing need be copied.

/** An `Int` is a `bigint` and a `Double` a `number`. An optional is its value or `null`. See `boxes.ts` for other numbers. */
export type Value = null | boolean | bigint | number | string | readonly Value[] | Thing;

export abstract class Thing {
  /** The framework's type, for all but instances and cases. */
  abstract readonly typeName: string;
  /** What it is equal, hashed and ordered by. Absent, it is equal only to itself. */
  identity?(): string | number;
  /** As it reads in a string. */
  describe?(): string;
  /** Whether Swift's description may differ from that, which then is not shown. */
  isApproximate?(): boolean;
  /** For a sequence. */
  elements?(): Iterable<Value>;
}

/** A stored property whose first value is worked out when it is read. */
export class Deferred {
  private value: Value | undefined;

  constructor(private readonly make: () => Value) {}

  get(): Value {
    return this.value === undefined ? (this.value = this.make()) : this.value;
  }
}

export class Instance extends Thing {
  readonly typeName = '';
  /** Where it was made, for what is said about it. */
  at: Position | undefined;

  constructor(
    readonly type: Type,
    readonly fields: Map<string, Value | Deferred>,
  ) {
    super();
  }

  field(name: string): Value | undefined {
    const held = this.fields.get(name);
    return held instanceof Deferred ? held.get() : held;
  }

  /** Itself if it is of a class, and otherwise a copy. */
  with(name: string, value: Value): Instance {
    const changed = this.type.nominal.form === 'class' ? this : new Instance(this.type, new Map(this.fields));
    changed.at = this.at;
    changed.fields.set(name, value);
    return changed;
  }
}

export class Tuple extends Thing {
  readonly typeName = 'Tuple';

  constructor(
    readonly items: readonly Value[],
    readonly labels: readonly (string | undefined)[] = [],
  ) {
    super();
  }

  indexOf(name: string): number {
    return /^\d+$/.test(name) && Number(name) < this.items.length ? Number(name) : this.labels.indexOf(name);
  }
}

export const VOID = new Tuple([]);

export class Case extends Thing {
  readonly typeName = '';

  constructor(
    readonly nominal: Nominal,
    readonly name: string,
    readonly payload: Tuple = VOID,
  ) {
    super();
  }
}

/** Both are kept by the hashes of their keys, in the order of insertion. */
export class Dictionary extends Thing {
  readonly typeName = 'Dictionary';

  constructor(readonly pairs: ReadonlyMap<string, readonly [key: Value, value: Value]>) {
    super();
  }
}

export class ValueSet extends Thing {
  readonly typeName = 'Set';

  constructor(readonly members: ReadonlyMap<string, Value>) {
    super();
  }
}

/** An end that is `null` is open. */
export class Range extends Thing {
  readonly typeName = 'Range';

  constructor(
    readonly lower: Value,
    readonly upper: Value,
    readonly closed: boolean,
  ) {
    super();
  }
}

export class Metatype extends Thing {
  readonly typeName = 'Metatype';

  constructor(readonly type: Type) {
    super();
  }

  override identity(): string {
    const keyOf = (type: Type | undefined): string => `${type?.nominal.serial}<${type?.args.map(keyOf).join()}>`;
    return keyOf(this.type);
  }

  override describe(): string {
    return nameOf(this.type);
  }
}

/** What a result builder of the frameworks' makes of several values. */
export class Built extends Thing {
  readonly typeName = 'TupleView';

  constructor(readonly items: readonly Value[]) {
    super();
  }
}

/** A Swift error on its way to a `catch`. */
export class Thrown {
  constructor(
    readonly error: Value,
    readonly at: Position,
  ) {}
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isNumeric(value: Value | undefined): value is bigint | number {
  return typeof value === 'bigint' || typeof value === 'number';
}
