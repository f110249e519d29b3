import type { Call, Table } from '../eval/framework';
import type { Machine } from '../eval/machine';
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

/** For a type that draws or is drawn, where a method that is not here would otherwise be called to no effect. */
export const REPORTS_MISSING: Table<Value> = {
  '_methodMissing(_: String)'({ self, machine }: Call<Value>, name: string) {
    reportLostEffect(machine, `.${name}`);
    return self;
  },
};

/** For the frameworks' own Swift. */
export const GAP_FUNCTIONS: Table = {
  '_reportGap(_: String)': ({ machine }, name: string) => reportLostEffect(machine, name),
};
