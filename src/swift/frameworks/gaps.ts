import type { Table } from '../eval/framework';
import type { Machine } from '../eval/machine';

/** Says that the picture is drawn without something that the app asked for. It reads after "Subdial does not have". */
export function reportGap(machine: Machine, name: string): void {
  machine.report({ kind: 'modifierUnknown', name });
}

/** The same in the midst of a drawing or a calculation, where it stands for the change that was not made. */
export function reportLostEffect(machine: Machine, name: string): void {
  machine.effects++;
  reportGap(machine, name);
}

/** For the frameworks' own Swift. */
export const GAP_FUNCTIONS: Table = {
  '_reportGap(_: String)': ({ machine }, name: string) => reportLostEffect(machine, name),
};
