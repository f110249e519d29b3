import type { Call, Native, Table } from '../eval/framework';
import type { Machine } from '../eval/machine';
import { unknownNamed } from '../eval/unknowns';
import type { Value } from '../values/values';

/** Says that the picture is drawn without something that the app asked for. It reads after "Subdial does not have". */
export function reportGap(machine: Machine, name: string): void {
  machine.report({ kind: 'modifierUnknown', name });
}

/** The same in the midst of a drawing or a calculation, where it stands for the change that was not made. */
export function reportLostEffect(machine: Machine, name: string): void {
  machine.effects++;
  reportGap(machine, name);
}

/** For a type whose methods give one like it: one that is not here is left out. */
export const SKIPS_MISSING: Table<Value> = {
  '_methodMissing(_: String)'({ self, machine }: Call<Value>, name: string) {
    reportLostEffect(machine, `.${name}`);
    return self;
  },
};

/** For a type whose methods draw, where nothing would look at the unknown result of one that is not here. */
export const REPORTS_MISSING: Table<Value> = {
  '_methodMissing(_: String)'({ machine, at }: Call<Value>, name: string) {
    reportLostEffect(machine, `.${name}`);
    return unknownNamed(name.replace(/\(.*/, ''), at, machine);
  },
};

/** For the frameworks' own Swift. */
export const GAP_FUNCTIONS: Table = {
  '_reportGap(_: String)': ({ machine }, name: string) => reportLostEffect(machine, name),
};

/** Thrown where Subdial cannot tell what a framework would answer. */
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
