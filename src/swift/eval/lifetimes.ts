import { Cell, type Place } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Instance, type Value } from '../values/values';
import type { Machine } from './machine';

// Nothing counts references, so no `deinit` runs and no `weak` property becomes nil. Both are reported where they might.

/** Objects that a variable has let go of. Another may still hold them. */
const released = new WeakSet<Instance>();

export const isReleased = (value: Value): boolean => value instanceof Instance && released.has(value);

/** For a variable that is about to be given another object, or nil. */
export function noteRelease(place: Place, replacement: Value, machine: Machine): void {
  const old = place instanceof Cell ? place.peek() : undefined;
  if (!(old instanceof Instance) || old === replacement || old.type.nominal.form !== 'class') return;
  released.add(old);
  const { nominal } = old.type;
  if (nominal.members('deinit').length)
    machine.report({ kind: 'modifierUnknown', name: `the deinit of ${nominal.name}` });
}

/** What a `weak` property is read as. */
export function weakly(value: Value, name: string, machine: Machine): Value {
  return isReleased(value)
    ? new Unknown({ name: `whether the weak ${name} is still there`, at: machine.at }, name)
    : value;
}
