import type { Type } from '../types/nominal';
import { Deferred, type Value } from './values';

/** Somewhere that holds a value: a variable, a property, an element. */
export interface Place {
  get(): Value;
  set(value: Value): void;
  readonly type?: Type | undefined;
}

export class Cell implements Place {
  constructor(
    private value: Value | Deferred,
    readonly type?: Type,
  ) {}

  get(): Value {
    return this.value instanceof Deferred ? this.value.get() : this.value;
  }

  /** Nothing, if it has yet to be worked out. */
  peek(): Value | undefined {
    return this.value instanceof Deferred ? undefined : this.value;
  }

  set(value: Value): void {
    this.value = value;
  }
}
