import { Argument } from '../eval/arguments';
import { Callable } from '../eval/callable';
import { findMethod } from '../eval/calls';
import type { Machine } from '../eval/machine';
import { isFunction, usable } from '../types/members';
import { type Instance, type Value, VOID } from '../values/values';

/**
 * Asks a provider or a data source for something, as the watch does: by a method that returns it, or that calls a
 * handler with it. Nothing, if it has no such method. `NO_ANSWER`, if the handler is never called.
 */
export function ask(
  target: Instance,
  name: string,
  given: Record<string, Value>,
  machine: Machine,
): Value | typeof NO_ANSWER | undefined {
  const labels = Object.keys(given);
  const method = usable(target.type.nominal.members(name), machine.at)
    .filter(isFunction)
    .find(
      ({ declaration: { parameters, accessors } }) =>
        accessors.get &&
        parameters.length - labels.length <= 1 &&
        labels.every((label, index) => parameters[index]?.label === label),
    );
  if (!method) return undefined;
  const { parameters, at } = method.declaration;
  const args = labels.map((label) => Argument.of(given[label]!, label));
  machine.reach(at);
  machine.waiting.length = 0;
  if (parameters.length === labels.length) return findMethod(target, name, args, at, machine);
  let answer: Value | typeof NO_ANSWER = NO_ANSWER;
  const handler = new Callable(([result], { type }) => {
    if (answer === NO_ANSWER) answer = result?.value(type?.args[0]) ?? null;
    machine.effects++;
    return VOID;
  });
  findMethod(target, name, [...args, Argument.of(handler, parameters.at(-1)!.label)], at, machine);
  machine.awaiting(() => answer !== NO_ANSWER);
  return answer;
}

export const NO_ANSWER = Symbol('no answer');
