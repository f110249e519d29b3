import { needsNoValue, wrapperOf } from '../resolve/initializers';
import { typeOfProperty } from '../resolve/members';
import type { Expression } from '../syntax/tree';
import { isCapital, isOptional } from '../types/kinds';
import { isStatic, type Type, type VariableMember } from '../types/nominal';
import { resolveType, typeNamed } from '../types/written';
import { wholly } from '../values/boxes';
import { Cell, type Place } from '../values/cells';
import { Deferred, Instance, Metatype, type Value } from '../values/values';
import { Argument } from './arguments';
import { coerce } from './coercion';
import { construct } from './construction';
import { evaluateAs } from './conversion';
import { entryOf } from './framework';
import { type Receiver, receiverOf, runAccessor, scopeFor, withBuilder } from './functions';
import { noteRelease, weakly } from './lifetimes';
import type { Machine } from './machine';
import { memberOf, setMember } from './members';
import { callFor, fromNative } from './natives';
import { type Scope, scopeAround } from './scope';
import { named, unknownNamed } from './unknowns';
import { completed } from './value-types';

// Variables of every kind: stored, computed, observed, lazy and wrapped, on an instance, on a type or global.

/** Attributes that leave a property as it is. Any other that is not a known wrapper supplies it from somewhere unknown. */
const PLAIN = /^([a-z]|MainActor|IB|Observation|Attribute|Relationship|Transient|Entry|.*Builder$)/;

/** The wrapper around a first value, or around none. */
export function wrapped(member: VariableMember, value: Value | undefined, scope: Scope): Value {
  const { attribute, type } = wrapperOf(member, scope.program)!;
  const { at, name } = member.declaration;
  const declared = completed(typeOfProperty(member, scope.selfType, scope.program), value ?? null, scope.program);
  const args = [
    ...(value === undefined ? [] : [Argument.of(value, 'wrappedValue')]),
    ...Argument.written(attribute.args, scope),
  ];
  scope.machine.reach(at);
  return named(
    construct(type.nominal.generics.length ? type.nominal.of([declared]) : type, args, at, scope.machine),
    name,
    scope.machine,
    declared,
  );
}

/** What a stored variable starts as: its wrapper, if it has one. Nothing, if an initializer must give it a value. */
export function firstValue(member: VariableMember, scope: Scope): Value | undefined {
  const { machine } = scope;
  const { name, type: written, initial, attributes, at, constant } = member.declaration;
  const type = resolveType(written, scope);
  const value =
    initial && named(withBuilder(evaluateAs(initial, scope, type), attributes, at, scope), name, machine, type);
  const wrapper = wrapperOf(member, machine.program);
  if (wrapper) {
    const standsAlone = needsNoValue(wrapper);
    return value !== undefined || standsAlone
      ? wrapped(member, value, scope)
      : isOptional(type)
        ? wrapped(member, null, scope)
        : undefined;
  }
  if (attributes.some((each) => !PLAIN.test(each.name))) return unknownNamed(name, at, machine, type);
  return value !== undefined ? value : isOptional(type) && !constant ? null : undefined;
}

/** Whether a first value comes from a class, as a store or a manager does, which a picture may never use. */
export function isObject(initial: Expression | undefined, scope: Scope): boolean {
  if (!initial) return false;
  if ('base' in initial) return isObject(initial.base, scope);
  const form =
    initial.kind === 'name' && isCapital(initial.name)
      ? typeNamed(initial.name, initial.at.file, scope)?.nominal.form
      : undefined;
  return form === 'class';
}

/** Where a global, a static or a local variable is kept. It is given its first value when it is first read. */
export function ownStorage(member: VariableMember, machine: Machine): Place {
  const { declaration, owner } = member;
  const local = scopeAround(member);
  const kept = local && !owner ? local.find(`_${declaration.name}`) : machine.statics.get(declaration);
  if (kept) return kept;
  const first = (): Value => machine.nested(declaration, () => firstValue(member, scopeFor(member, machine)) ?? null);
  const cell = new Cell(new Deferred(first));
  if (local && !owner) local.define(`_${declaration.name}`, cell);
  else machine.statics.set(declaration, cell);
  return cell;
}

function fieldStorage(member: VariableMember, key: string, machine: Machine, receiver: Receiver): Place {
  const { declaration } = member;
  const { self } = receiver;
  return {
    get() {
      const owner = self.get();
      const held = owner instanceof Instance ? owner.field(key) : undefined;
      if (held !== undefined) return held;
      // A lazy property, or one that an extension adds with `@Entry`.
      const value = machine.nested(declaration, () => firstValue(member, scopeFor(member, machine, receiver)));
      if (value === undefined) return unknownNamed(declaration.name, declaration.at, machine);
      if (declaration.modifiers.has('lazy')) this.set(value);
      return value;
    },
    set(value) {
      const owner = self.get();
      const changed = owner instanceof Instance ? owner.with(key, value) : owner;
      if (changed !== owner) self.set(changed);
    },
  };
}

function placeOfStored(member: VariableMember, key: string, machine: Machine, receiver: Receiver | undefined): Place {
  return member.owner && !isStatic(member)
    ? fieldStorage(member, key, machine, receiver!)
    : ownStorage(member, machine);
}

/** Where a property's wrapper is kept. Nothing, if it has none. */
export function storageOf(member: VariableMember, machine: Machine, receiver?: Receiver): Place | undefined {
  const { kind, attributes, name } = member.declaration;
  return kind === 'variable' && attributes.length && wrapperOf(member, machine.program)
    ? placeOfStored(member, `_${name}`, machine, receiver)
    : undefined;
}

/** The superclass's property, for an override that only adds observers to it. */
function observedBy({ declaration, owner }: VariableMember): VariableMember | undefined {
  if (!declaration.modifiers.has('override') || declaration.accessors.get) return undefined;
  return owner?.superclass?.members(declaration.name).find((each) => each.declaration.kind === 'variable') as
    VariableMember | undefined;
}

/** A struct's property whose reading changes the struct, which must then be read where it is kept. */
export function changingOnRead(owner: Value, name: string): VariableMember | undefined {
  if (!(owner instanceof Instance) || owner.type.nominal.form !== 'struct' || owner.fields.has(name)) return undefined;
  const [member] = owner.type.nominal.members(name);
  const declaration = member?.declaration;
  const changes =
    declaration?.kind === 'variable' && (declaration.modifiers.has('lazy') || declaration.accessors.get?.mutates);
  return changes ? (member as VariableMember) : undefined;
}

export function readProperty(member: VariableMember, machine: Machine, receiver?: Receiver, expected?: Type): Value {
  const inherited = observedBy(member);
  if (inherited) return readProperty(inherited, machine, receiver, expected);
  const { declaration } = member;
  const native = entryOf(member);
  const { name, accessors, at } = declaration;
  if (!native && !accessors.get && declaration.attributes.length === 0) {
    const value = placeOfStored(member, name, machine, receiver).get();
    return declaration.modifiers.has('weak') ? weakly(value, name, machine) : value;
  }
  const scope = scopeFor(member, machine, receiver);
  if (native) {
    const result = (typeof native === 'function' ? native : native.get)(callFor(scope, machine.at, expected));
    return fromNative(result ?? null, () => resolveType(declaration.type, scope));
  }
  const type = resolveType(declaration.type, scope);
  if (accessors.get) {
    const from = machine.at;
    const value = named(runAccessor(member, accessors.get, scope, type, true), name, machine, type);
    machine.at = from;
    return value;
  }
  const storage = storageOf(member, machine, receiver);
  if (!storage) return placeOfStored(member, name, machine, receiver).get();
  return named(coerce(memberOf(storage.get(), 'wrappedValue', at, machine, type), type), name, machine, type);
}

function store(
  member: VariableMember,
  value: Value,
  machine: Machine,
  receiver: Receiver | undefined,
  quietly: boolean,
): void {
  const inherited = observedBy(member);
  if (inherited) return writeProperty(inherited, value, machine, receiver, quietly);
  const { name, at } = member.declaration;
  const storage = storageOf(member, machine, receiver);
  if (!storage) {
    const place = placeOfStored(member, name, machine, receiver);
    if (!quietly && !member.declaration.modifiers.has('weak')) noteRelease(place, value, machine);
    return place.set(value);
  }
  const owner = receiver?.self.get();
  const isFirst = quietly && owner instanceof Instance && !owner.fields.has(`_${name}`);
  if (isFirst) storage.set(wrapped(member, value, scopeFor(member, machine, receiver)));
  else setMember({ ...receiverOf(storage.get(), machine), self: storage }, 'wrappedValue', value, at, machine);
}

export function writeProperty(
  member: VariableMember,
  given: Value,
  machine: Machine,
  receiver?: Receiver,
  quietly = false,
): void {
  const { declaration } = member;
  const native = entryOf(member);
  const scope = scopeFor(member, machine, receiver);
  const type = typeOfProperty(member, scope.selfType, scope.program);
  const value = named(coerce(given, type), declaration.name, machine, type);
  const run = (name: 'set' | 'willSet' | 'didSet', parameter: string, argument: Value): void => {
    const accessor = declaration.accessors[name];
    if (!accessor) return;
    const inner = scopeFor(member, machine, receiver);
    inner.define(accessor.parameter ?? parameter, new Cell(argument, type));
    runAccessor(member, accessor, inner, undefined);
  };
  if (typeof native === 'function')
    machine.report({ kind: 'modifierUnknown', name: `a change to ${declaration.name}` });
  else if (native) {
    const changed = native.set(callFor(scope, machine.at, undefined), wholly(value) as never);
    if (changed !== undefined && !(receiver?.self.get() instanceof Metatype)) receiver?.self.set(changed);
  } else if (declaration.accessors.get) run('set', 'newValue', value);
  else if (
    quietly ||
    machine.stack.at(-1) === declaration ||
    !(declaration.accessors.willSet ?? declaration.accessors.didSet)
  )
    store(member, value, machine, receiver, quietly);
  else {
    const old = readProperty(member, machine, receiver);
    run('willSet', 'newValue', value);
    store(member, value, machine, receiver, false);
    run('didSet', 'oldValue', old);
  }
}
