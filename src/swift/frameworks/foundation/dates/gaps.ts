import type { Native, Table } from '../../../eval/framework';
import { unknownNamed } from '../../../eval/unknowns';

/** Thrown where Subdial cannot tell what Foundation would answer. */
export class Gap extends Error {}

/** Gives an unknown value for a `Gap`. */
export function withGap<Self>(native: Native<Self>): Native<Self> {
  return (call, ...args) => {
    call.machine.step(20);
    try {
      return native(call, ...args);
    } catch (error) {
      if (error instanceof Gap) return unknownNamed(error.message, call.at, call.machine);
      throw error;
    }
  };
}

export function withGaps<Self>(table: Record<string, Native<Self>>): Table<Self> {
  return Object.fromEntries(Object.entries(table).map(([key, native]) => [key, withGap(native)]));
}
