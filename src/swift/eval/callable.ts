import type { Position } from '../syntax/source';
import type { Type } from '../types/nominal';
import { Thing, type Value } from '../values/values';
import type { Argument } from './arguments';
import { hashOf } from './hashing';

// The values that hold code, and so belong to the evaluator.

/** What the place that a closure is passed to says about it. */
export interface Shaping {
  type?: Type;
  /** The name of a result builder, and where it was written. */
  builder?: { name: string; at: Position };
}

export class Callable extends Thing {
  readonly typeName: string = 'Function';

  constructor(
    readonly invoke: (args: readonly Argument[], shaping: Shaping) => Value,
    /** How many arguments it takes, if that is known. */
    readonly arity: () => number | undefined = () => undefined,
    readonly shaping: Shaping = {},
  ) {
    super();
  }

  shaped({ type, builder }: Shaping): Callable {
    return new Callable(this.invoke, this.arity, {
      type: this.shaping.type ?? type,
      builder: this.shaping.builder ?? builder,
    });
  }
}

export class KeyPath extends Thing {
  readonly typeName = 'KeyPath';

  constructor(
    readonly steps: readonly (string | readonly Argument[] | null)[],
    readonly at: Position,
  ) {
    super();
  }

  override identity(): string {
    return this.steps
      .map((step) => (typeof step === 'string' ? step : (step?.map((each) => hashOf(each.value())) ?? '?')))
      .join('.');
  }
}
