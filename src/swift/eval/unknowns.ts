import type { Position } from '../syntax/source';
import type { Type } from '../types/nominal';
import { Unknown } from '../values/unknown';
import { Thrown, type Value } from '../values/values';
import { type Argument, positional } from './arguments';
import { Callable } from './callable';
import type { Machine } from './machine';
import { fromJson } from './stored';

/** Names of what, when it is so or is there, keeps content from showing. */
const AGAINST_CONTENT = /^(isEmpty|isNaN|isInfinite|isCancelled|isZero)$|error|fail|loading|expired|stale/i;

/** Adapters that say nothing of what a value is, and so make poor keys. */
const ADAPTERS =
  /^(\$\d+|_|self|init|formatted|rounded|description|rawValue|(upper|lower)cased|capitalized|map|flatMap|wrappedValue|isEmpty)$/;

/** An unknown value under a new name, or what `values` has for that name. */
export function renamed(unknown: Unknown, name: string, machine: Machine, type?: Type): Value {
  if (ADAPTERS.test(name)) return AGAINST_CONTENT.test(name) ? unknown.derived(false) : unknown;
  const { values } = machine.world;
  if (values.has(name)) return fromJson(values.get(name), type, machine, name);
  // Text keeps the keys of its parts.
  return unknown.parts ? unknown : new Unknown(unknown.origin, name, unknown.likely && !AGAINST_CONTENT.test(name));
}

/** For a value that is given a name: a variable, a property, a binding. */
export function named(value: Value, name: string, machine: Machine, type?: Type): Value {
  return value instanceof Unknown ? renamed(value, name, machine, type) : value;
}

/** A name that nothing here declares. */
export function unknownNamed(name: string, at: Position, machine: Machine, type?: Type): Value {
  const key = name.split('.').at(-1)!;
  return renamed(new Unknown({ name, at: at.file.name ? at : machine.at }, key), key, machine, type);
}

/** A call to something unknown. Its closures may be called back later, with arguments that are unknown too. */
export function leaveWaiting(callee: Unknown, args: readonly Argument[], machine: Machine): void {
  for (const argument of args) {
    const { syntax, scope } = argument;
    // Anything else is left unread, since nothing can depend on it.
    const closure =
      syntax?.kind === 'closure'
        ? argument.value()
        : syntax?.kind === 'name'
          ? scope!.find(syntax.name)?.get()
          : undefined;
    if (!(closure instanceof Callable)) continue;
    machine.waiting.push(() => {
      try {
        closure.invoke(
          positional(Array.from({ length: closure.arity() ?? 1 }, () => callee.derived())),
          closure.shaping,
        );
      } catch (error) {
        if (!(error instanceof Thrown)) throw error;
      }
    });
  }
}

/** A condition's value. For one that is unknown it is the answer that leads to content, and that is reported. */
export function truthOf(value: Value, machine: Machine): boolean {
  if (typeof value === 'boolean') return value;
  if (!(value instanceof Unknown)) return machine.refuse('expected a Bool here.');
  machine.guess(value, 'tested');
  return value.likely;
}
