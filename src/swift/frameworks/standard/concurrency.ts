import type { Call, Closure, Table } from '../../eval/framework';
import { unknownNamed } from '../../eval/unknowns';
import { Thrown, type Value } from '../../values/values';
import { fieldOf, record, send } from '../records';

/** A loop that sleeps between turns is cancelled after this many, as the watch would in the end. */
const MOST_SLEEPS = 100;
const sleeps = new WeakMap<object, number>();
const isCancelled = ({ machine }: Call<unknown>): boolean => (sleeps.get(machine) ?? 0) > MOST_SLEEPS;

export const TASK: Table = {
  'static sleep(_ ignored: Any...)'(call) {
    const { machine, at } = call;
    sleeps.set(machine, (sleeps.get(machine) ?? 0) + 1);
    if (isCancelled(call)) throw new Thrown(record(machine, 'CancellationError'), at);
  },
  'static isCancelled': isCancelled,
  'static yield()': () => undefined,
  'static checkCancellation()': () => undefined,
};

export function continuing({ machine, at }: Call<unknown>, body: Closure): Value {
  const continuation = record(machine, 'CheckedContinuation');
  body(continuation);
  machine.awaiting(() => fieldOf(continuation, 'result') !== null);
  const result = fieldOf(continuation, 'result');
  return result === null ? unknownNamed('continuation', at, machine) : send(machine, result, 'get')!;
}
