import { SubdialError } from '../../../base/errors';
import type { Fault } from '../../../model/faults';
import { Callable } from '../../eval/callable';
import type { Call, Closure, Table } from '../../eval/framework';
import { apply } from '../../eval/functions';
import { hashOf } from '../../eval/hashing';
import type { Machine } from '../../eval/machine';
import { BOUNDS } from '../../syntax/bounds';
import { sourceOf } from '../../syntax/source';
import { Deferred, Instance, isList, type Value } from '../../values/values';
import { read } from '../records';
import type { Appearance, Change, ViewContext } from './drawn';
import { changing } from './modifiers';

// An app draws a view again when a closure changes its state as it appears. Whether a widget does is not known, so the
// picture has the first values. Each closure is tried afterwards, and undone, to see if it changes any that were read.

/** A task may loop for as long as its view is shown, and one turn is enough to tell. */
const TRIAL_STEPS = 20_000;

/** An action that is not known is from outside the app, and cannot reach its state. */
const appearing = (modifier: string, { at, machine }: Call<Value>, action: Value, ...args: Closure[]): Change => ({
  modifiers({ stage }) {
    if (action instanceof Callable)
      stage.appearances.push({ modifier, at, action: () => apply(action, machine, ...args.map((each) => each())) });
    return [];
  },
});

export const APPEARING_MODIFIERS: Table<Value> = {
  'onAppear(perform: Any?)': changing((call, action: Value) => appearing('onAppear', call, action)),
  'task(id unread: Any?, priority unread: Any?, _: Any)': changing((call, action: Value) =>
    appearing('task', call, action),
  ),
  'onChange(of: @autoclosure () -> Any, initial: Bool = false, _: Any?, perform unread: Any?)': changing(
    (call, watched: Closure, isInitial: boolean, action: Value) =>
      isInitial ? appearing('onChange', call, action, watched, watched) : {},
  ),
};

/** The objects that can be reached from some values, each with its fields as they are now. */
function objectsIn(values: Iterable<Value | Deferred>, found = new Map<Instance, Instance['fields']>()): typeof found {
  for (const value of values) {
    if (value instanceof Deferred) continue;
    if (isList(value)) objectsIn(value, found);
    if (!(value instanceof Instance) || found.has(value)) continue;
    if (value.type.nominal.form === 'class') found.set(value, new Map(value.fields));
    objectsIn(value.fields.values(), found);
  }
  return found;
}

function refill<Key, Held>(map: Map<Key, Held>, entries: Iterable<readonly [Key, Held]>): void {
  map.clear();
  for (const [key, held] of entries) map.set(key, held);
}

/** Gives a way back to the globals, the defaults and the objects as they are now. */
function checkpoint(machine: Machine, roots: readonly Value[]): () => void {
  const statics = [...machine.statics];
  const values = statics.map(([, place]) => place.get());
  const objects = objectsIn([...roots, ...values]);
  const written = [...machine.defaults.written];
  const waiting = machine.waiting.splice(0);
  return () => {
    refill(machine.statics, statics);
    statics.forEach(([, place], index) => place.set(values[index]!));
    for (const [object, fields] of objects) refill(object.fields, fields);
    refill(machine.defaults.written, written);
    machine.waiting.splice(0, Infinity, ...waiting);
  };
}

function changesWhatIsShown({ action }: Appearance, context: ViewContext): boolean {
  const { machine } = context;
  const holders = [...context.stage.stateRead];
  const shown = (): Value[] =>
    holders.map((each) => (each.type.nominal.is('DynamicProperty') ? read(machine, each, 'wrappedValue') : each));
  const before = machine.run(shown);
  const objects = objectsIn(before);
  const goBack = machine.run(() => checkpoint(machine, holders));
  try {
    machine.run(() => {
      machine.step(BOUNDS.steps - TRIAL_STEPS);
      action();
      machine.awaiting(() => false);
    });
  } catch (error) {
    // What it changed before it stopped still counts.
    if (!(error instanceof SubdialError)) throw error;
  }
  const hasChanged =
    machine.run(shown).some((value, index) => differ(value, before[index]!)) ||
    [...objects].some(([object, fields]) =>
      [...object.fields].some(([name, held]) => fields.has(name) && differ(held, fields.get(name)!)),
    );
  goBack();
  return hasChanged;
}

const differ = (a: Value | Deferred, b: Value | Deferred): boolean =>
  a !== b && (a instanceof Deferred || b instanceof Deferred || hashOf(a) !== hashOf(b));

/** For a picture that has been laid out, since only then have all of its views been read. */
export function faultsOnAppearing(context: ViewContext): Fault[] {
  const { machine, stage } = context;
  if (stage.appearances.length === 0 || stage.stateRead.size === 0) return [];
  const goBack = machine.mark();
  const faults = new Map<unknown, Fault>();
  for (const appearance of [...stage.appearances]) {
    const { modifier, at } = appearance;
    if (faults.has(at) || !(appearance.matters ??= changesWhatIsShown(appearance, context))) continue;
    const problem = { kind: 'modifierUnknown', name: `the state that .${modifier} sets` } as const;
    faults.set(at, { path: '', problem, source: sourceOf(at) });
  }
  goBack();
  return [...faults.values()];
}
