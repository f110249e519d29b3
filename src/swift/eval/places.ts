import type { Position } from '../syntax/source';
import type { Expression } from '../syntax/tree';
import { isFunction, usable } from '../types/members';
import type { Type, VariableMember } from '../types/nominal';
import { Cell, type Place } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Tuple, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { choose } from './binder';
import { KeyPath } from './callable';
import { coerce } from './coercion';
import { evaluate, NIL_IN_CHAIN } from './expressions';
import { entryOf } from './framework';
import { defineParameters, invoke, receiverOf, runAccessor, scopeFor } from './functions';
import { membersOn, propertyAmong } from './lookup';
import type { Machine } from './machine';
import { memberName, memberOf, setMember } from './members';
import { holdersOf } from './names';
import { callNative } from './natives';
import { readProperty, writeProperty } from './properties';
import type { Scope } from './scope';
import { unknownNamed } from './unknowns';

// What can be assigned to. A place inside a struct or a collection writes the changed whole back to its own place.

function memberPlace(owner: Place, name: string, at: Position, machine: Machine, quietly = false): Place {
  return {
    get: () => memberOf(owner.get(), name, at, machine),
    set: (value) => setMember({ ...receiverOf(owner.get(), machine), self: owner }, name, value, at, machine, quietly),
  };
}

const keyPathIn = ([first]: readonly Argument[]): Value | undefined =>
  first?.label === 'keyPath' ? first.value() : undefined;

export function readSubscript(
  base: Value,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  declared?: Type,
): Value {
  if (base instanceof Unknown) return base.derived();
  const path = keyPathIn(args);
  if (path instanceof KeyPath) return readKeyPath(base, path, machine);
  const receiver = receiverOf(base, machine, declared);
  const choice = choose(membersOn(base, 'subscript', at, machine).filter(isFunction), args, (member) =>
    scopeFor(member, machine, receiver),
  );
  machine.reach(at);
  if (base === null) machine.crash('a value that is nil is subscripted.');
  return choice ? invoke(choice, undefined) : unknownNamed(memberName(base, 'subscript', machine), at, machine);
}

function writeSubscript(owner: Place, args: readonly Argument[], value: Value, at: Position, machine: Machine): void {
  const base = owner.get();
  const path = keyPathIn(args);
  if (path instanceof KeyPath) return keyPathPlace(owner, path, machine).set(value);
  if (base instanceof Unknown) return;
  const receiver = { ...receiverOf(base, machine, owner.type), self: owner };
  const choice = choose(membersOn(base, 'subscript', at, machine).filter(isFunction), args, (member) =>
    scopeFor(member, machine, receiver),
  );
  if (!choice) return;
  const { member, scope } = choice;
  const { accessors, result } = member.declaration;
  machine.reach(at);
  const typed = coerce(value, scope.resolve(result));
  const native = entryOf(member);
  if (typeof native === 'object') {
    const changed = callNative(choice, native.set, machine.at, undefined, typed);
    if (changed !== VOID) owner.set(changed);
  } else if (accessors.set) {
    defineParameters(choice);
    scope.define(accessors.set.parameter ?? 'newValue', new Cell(typed));
    runAccessor(member, accessors.set, scope, undefined);
  }
}

function subscriptPlace(owner: Place, args: readonly Argument[], at: Position, machine: Machine): Place {
  return {
    get: () => readSubscript(owner.get(), args, at, machine, owner.type),
    set: (value) => writeSubscript(owner, args, value, at, machine),
  };
}

export function keyPathPlace(root: Place, { steps, at }: KeyPath, machine: Machine): Place {
  return steps.reduce((place, step) => {
    if (step === null || step === 'self') return place;
    return typeof step === 'string' ? memberPlace(place, step, at, machine) : subscriptPlace(place, step, at, machine);
  }, root);
}

export function readKeyPath(root: Value, { steps, at }: KeyPath, machine: Machine): Value {
  let value = root;
  for (const step of steps) {
    if (step === null && value === null) return null;
    if (step !== null)
      value = typeof step === 'string' ? memberOf(value, step, at, machine) : readSubscript(value, step, at, machine);
  }
  return value;
}

const isInitializing = (scope: Scope): boolean => scope.frame.running?.name === 'init';

function namedPlace(name: string, at: Position, scope: Scope): Place | undefined {
  const { machine, program } = scope;
  const variable = scope.find(name);
  if (variable) return variable;
  const [holder] = holdersOf(scope, name, at);
  if (holder) return memberPlace(holder.self, name, at, machine, isInitializing(scope));
  const global = propertyAmong(usable(program.globals(name, at.file), at), machine) as VariableMember | undefined;
  if (global?.declaration.kind !== 'variable') return undefined;
  return { get: () => readProperty(global, machine), set: (value) => writeProperty(global, value, machine) };
}

/** Anything else is a place whose changes are lost, as a function's result is. */
export function placeOf(expression: Expression, scope: Scope): Place {
  const { machine } = scope;
  const { at } = expression;
  switch (expression.kind) {
    case 'name':
      return namedPlace(expression.name, at, scope) ?? new Cell(evaluate(expression, scope));
    case 'member': {
      const { base, name } = expression;
      return memberPlace(
        placeOf(base, scope),
        name,
        at,
        machine,
        base.kind === 'name' && base.name === 'self' && isInitializing(scope),
      );
    }
    case 'subscript':
      return subscriptPlace(placeOf(expression.base, scope), Argument.written(expression.args, scope), at, machine);
    case 'chain':
      return placeOf(expression.base, scope);
    case 'maybe':
    case 'force': {
      const place = placeOf(expression.base, scope);
      if (place.get() !== null) return place;
      if (expression.kind === 'maybe') throw NIL_IN_CHAIN;
      machine.reach(at);
      return machine.crash('"!" unwraps a value that is nil.');
    }
    case 'tuple': {
      const places = expression.elements.map(({ value }) => placeOf(value, scope));
      return {
        get: () => new Tuple(places.map((place) => place.get())),
        set: (value) =>
          places.forEach((place, index) => place.set(value instanceof Tuple ? (value.items[index] ?? null) : value)),
      };
    }
    case 'wildcard':
      return new Cell(null);
    default:
      return new Cell(evaluate(expression, scope));
  }
}

/** Calls a method that may change the value in a place, as an iterator's `next` does. */
export function callOnPlace(
  place: Place,
  name: string,
  at: Position,
  machine: Machine,
  args: Argument[] = [],
): Value | undefined {
  const base = place.get();
  const receiver = { ...receiverOf(base, machine), self: place };
  const choice = choose(membersOn(base, name, at, machine).filter(isFunction), args, (member) =>
    scopeFor(member, machine, receiver),
  );
  return choice && invoke(choice, undefined);
}
