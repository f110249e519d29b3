import { settledType } from '../resolve/expressions';
import { typeOfMember } from '../resolve/members';
import { isNamed } from '../resolve/names';
import type { Position } from '../syntax/source';
import type { Expression } from '../syntax/tree';
import { wrappedBy } from '../types/kinds';
import { usable } from '../types/members';
import type { Type, VariableMember } from '../types/nominal';
import { wholly } from '../values/boxes';
import { Cell, type Place } from '../values/cells';
import { some, unwrap, WrappedNil } from '../values/optionals';
import { Unknown } from '../values/unknown';
import { Tuple, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { choose } from './binder';
import { KeyPath } from './callable';
import { coerce } from './coercion';
import { evaluate, NIL_IN_CHAIN } from './expressions';
import { entryOf } from './framework';
import { defineParameters, type Invocation, invoke, prepare, receiverOf, runAccessor } from './functions';
import { membersOn, propertyAmong } from './lookup';
import type { Machine } from './machine';
import { memberName, memberOf, setMember } from './members';
import { receiversOf } from './names';
import { callNative } from './natives';
import { readProperty, writeProperty } from './properties';
import type { Scope } from './scope';
import { unknownNamed } from './unknowns';
import { completed } from './value-types';

// What can be assigned to. A place inside a struct or a collection writes the changed whole back to its own place.

/** `declared` is the owner's type. */
function memberPlace(
  owner: Place,
  name: string,
  at: Position,
  machine: Machine,
  declared?: Type,
  quietly = false,
): Place {
  return {
    get: () => memberOf(owner.get(), name, at, machine, undefined, declared),
    set: (value) =>
      setMember({ ...receiverOf(owner.get(), machine, declared), self: owner }, name, value, at, machine, quietly),
  };
}

const keyPathIn = ([first]: readonly Argument[]): Value | undefined =>
  first?.label === 'keyPath' ? first.value() : undefined;

function subscriptOf(
  owner: Place,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  declared?: Type,
  expected?: Type,
): Invocation | undefined {
  const base = owner.get();
  const { members, type } = membersOn(base, 'subscript', at, machine, declared);
  const signature = choose(members, args, machine, { receiver: type, expected });
  machine.reach(at);
  if (!signature && base === null) machine.crash('a value that is nil is subscripted.');
  return signature && prepare(signature, args, machine, owner);
}

export function readSubscript(
  base: Value,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  declared?: Type,
  expected?: Type,
): Value {
  if (base instanceof Unknown) return base.derived();
  const path = keyPathIn(args);
  if (path instanceof KeyPath) return readKeyPath(base, path, machine, declared);
  const invocation = subscriptOf(new Cell(base), args, at, machine, declared, expected);
  return invocation ? invoke(invocation) : unknownNamed(memberName(base, 'subscript', machine), at, machine);
}

function writeSubscript(
  owner: Place,
  args: readonly Argument[],
  value: Value,
  at: Position,
  machine: Machine,
  declared?: Type,
): void {
  const base = owner.get();
  const path = keyPathIn(args);
  if (path instanceof KeyPath) return keyPathPlace(owner, path, machine).set(value);
  if (base instanceof Unknown) return;
  const invocation = subscriptOf(owner, args, at, machine, declared);
  const native = invocation && entryOf(invocation.signature.member);
  const setter = invocation?.signature.member.declaration.accessors.set;
  if (!invocation || (typeof native !== 'object' && !setter))
    return owner.set(unknownNamed(memberName(base, 'subscript', machine), at, machine));
  const { signature, scope } = invocation;
  const typed = coerce(value, signature.result);
  if (typeof native === 'object') {
    const changed = callNative(
      { ...invocation, signature: { ...signature, result: undefined } },
      native.set,
      machine.at,
      undefined,
      signature.member.owner!.generics.length ? typed : wholly(typed),
    );
    if (changed !== VOID) owner.set(changed);
  } else {
    defineParameters(invocation);
    scope.define(setter!.parameter ?? 'newValue', new Cell(typed, completed(signature.result, typed, machine.program)));
    runAccessor(signature.member, setter!, scope, undefined);
  }
}

export function subscriptPlace(
  owner: Place,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  declared?: Type,
): Place {
  return {
    get: () => readSubscript(owner.get(), args, at, machine, declared),
    set: (value) => writeSubscript(owner, args, value, at, machine, declared),
  };
}

export function keyPathPlace(root: Place, { steps, at }: KeyPath, machine: Machine): Place {
  return steps.reduce((place, step) => {
    if (step === null || step === 'self') return place;
    return typeof step === 'string' ? memberPlace(place, step, at, machine) : subscriptPlace(place, step, at, machine);
  }, root);
}

export function readKeyPath(root: Value, { steps, at }: KeyPath, machine: Machine, declared?: Type): Value {
  let [value, type] = [root, declared];
  for (const step of steps) {
    if (step === null && value === null) return null;
    if (step === null) value = unwrap(value);
    else if (typeof step === 'string') value = memberOf(value, step, at, machine, undefined, type);
    else value = readSubscript(value, step, at, machine, type);
    type = step === null ? wrappedBy(type) : typeof step === 'string' ? typeOfMember(type, step, at) : undefined;
  }
  return value;
}

/** An initializer calls no observer of its own type's properties. A closure in it does, and so does a subclass's. */
function isInitializing(name: string, { running, owner, machine }: Scope): boolean {
  if (running?.name !== 'init' || machine.stack.at(-1) !== running) return false;
  return (
    owner?.form !== 'class' || owner.ownMembers(name).some(({ declaration }) => !declaration.modifiers.has('override'))
  );
}

function namedPlace(name: string, at: Position, scope: Scope): Place | undefined {
  const { machine, program } = scope;
  const variable = scope.find(name);
  if (variable) return variable;
  const [holder] = receiversOf(scope, name, at);
  if (holder) return memberPlace(holder.self, name, at, machine, holder.type, isInitializing(name, scope));
  const global = propertyAmong(usable(program.globals(name, at.file), at), machine) as VariableMember | undefined;
  if (global?.declaration.kind !== 'variable') return undefined;
  return { get: () => readProperty(global, machine), set: (value) => writeProperty(global, value, machine) };
}

/** A property as the superclass has it. */
export function superPlace(name: string, at: Position, scope: Scope): Place {
  const { machine, owner, selfType } = scope;
  const self = scope.find('self') ?? machine.refuse('"super" is used outside a class.');
  const member = propertyAmong(usable(owner?.superclass?.members(name) ?? [], at), machine);
  if (member?.declaration.kind !== 'variable') return memberPlace(self, name, at, machine);
  return {
    get: () => readProperty(member as VariableMember, machine, { self, type: selfType }),
    set: (value) => writeProperty(member as VariableMember, value, machine, { self, type: selfType }),
  };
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
      const isQuiet = isNamed(base, 'self') && isInitializing(name, scope);
      if (isNamed(base, 'super')) return superPlace(name, at, scope);
      return memberPlace(placeOf(base, scope), name, at, machine, settledType(base, scope), isQuiet);
    }
    case 'subscript': {
      const { base, args } = expression;
      return subscriptPlace(placeOf(base, scope), Argument.fixed(args, scope), at, machine, settledType(base, scope));
    }
    case 'chain':
      return placeOf(expression.base, scope);
    case 'maybe':
    case 'force': {
      const place = placeOf(expression.base, scope);
      const held = place.get();
      if (held instanceof WrappedNil) return { get: () => unwrap(place.get()), set: (value) => place.set(some(value)) };
      if (held !== null) return place;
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
  const { members, type } = membersOn(place.get(), name, at, machine);
  const signature = choose(members, args, machine, { receiver: type });
  return signature && invoke(prepare(signature, args, machine, place));
}
