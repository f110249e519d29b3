import type { Position } from '../syntax/source';
import type { Type } from '../types/nominal';
import { Thing, type Value } from './values';

/** `.name`, met where no type was expected. It is settled when it comes to a place that has one. */
export class Untyped extends Thing {
  readonly typeName = 'Any';

  constructor(
    /** Its first name, which its type must have. */
    readonly name: string,
    readonly at: Position,
    readonly settle: (type: Type) => Value,
    /** Nothing follows the name. */
    readonly bare: boolean,
  ) {
    super();
  }

  /** What it is if it never comes to a type that is here. */
  get unknown(): Unknown {
    return new Unknown({ name: `.${this.name}`, at: this.at }, this.name);
  }
}

/** Where an unknown value came from. */
export interface Origin {
  name: string;
  at: Position;
}

/** What cannot be known without a watch. It spreads through every expression that uses it. */
export class Unknown extends Thing {
  readonly typeName = 'Any';

  constructor(
    readonly origin: Origin,
    /** The key in `values` that would supply it. */
    readonly key: string,
    /** What a test of it gives: the answer that leads to content. */
    readonly likely = true,
    /** For text, the parts of it that are known. */
    readonly parts?: readonly (string | Unknown)[],
  ) {
    super();
  }

  /** What is worked out from it. */
  derived(likely = true): Unknown {
    return new Unknown(this.origin, this.key, likely);
  }
}
