import { withCases } from '../resolve/initializers';
import type { Position } from '../syntax/source';
import { isFunction } from '../types/members';
import type { Member, Type, VariableMember } from '../types/nominal';
import { typeDeclaredBy, typeInside } from '../types/written';
import { Cell } from '../values/cells';
import { Unknown, Untyped } from '../values/unknown';
import { Case, Instance, Metatype, Tuple, type Value } from '../values/values';
import { Argument, positional } from './arguments';
import { choose } from './binder';
import { Callable, KeyPath } from './callable';
import { findMethod } from './calls';
import { coerce, settled } from './coercion';
import { construct } from './construction';
import { allCases, rawValueOf } from './enums';
import { invoke, prepare, type Receiver, receiverOf } from './functions';
import { isReleased } from './lifetimes';
import { membersOn, propertyAmong } from './lookup';
import type { Machine } from './machine';
import { subscriptPlace } from './places';
import { readProperty, storageOf, writeProperty } from './properties';
import { unknownMember, unknownNamed } from './unknowns';

// Reading and writing `value.name`.

/** Overloads as a value, which is called without labels. */
export function functionValue(
  members: readonly Member[],
  name: string,
  at: Position,
  machine: Machine,
  receiver?: Receiver,
): Callable {
  return new Callable(
    (args, { type }) => {
      const expected = type?.args.at(-1);
      const question = { receiver: receiver?.type, expected, unlabelled: true };
      const spreads =
        args.length === 1 && args[0]!.value() instanceof Tuple && !choose(members, args, machine, question);
      const given = spreads ? positional((args[0]!.value() as Tuple).items) : args;
      const signature = choose(members, given, machine, question);
      return signature
        ? invoke(prepare(signature, given, machine, receiver?.self), expected)
        : unknownNamed(name, at, machine);
    },
    () => members.find(isFunction)?.declaration.parameters.length,
  );
}

function initializerValue(type: Type, at: Position, machine: Machine): Callable {
  return new Callable((args) => construct(type, args, at, machine, { unlabelled: true }));
}

/** What a property, a case or a type's name gives. */
export function valueOfMember(member: Member, machine: Machine, receiver?: Receiver, expected?: Type): Value {
  const { declaration } = member;
  if (declaration.kind === 'variable') return readProperty(member as VariableMember, machine, receiver, expected);
  if (declaration.kind === 'case') {
    if (!declaration.parameters) return new Case(member.owner!, declaration.name);
    return functionValue(
      withCases(member.owner!.members(declaration.name)),
      declaration.name,
      machine.at,
      machine,
      receiver,
    );
  }
  const type = typeDeclaredBy(member, machine.program, receiver?.type);
  return type ? new Metatype(type) : unknownNamed(declaration.name, declaration.at, machine);
}

/** What the compiler would have written. */
function synthesized(value: Value, name: string, at: Position, machine: Machine): Value | undefined {
  if (value instanceof Case && name === 'rawValue') return rawValueOf(value, machine);
  if (value instanceof Metatype) {
    if (name === 'init') return initializerValue(value.type, at, machine);
    if (name === 'allCases' && value.type.nominal.form === 'enum') return allCases(value.type.nominal);
    const inner = typeInside(value.type, name);
    if (inner) return new Metatype(inner);
  }
  const [wrapped] = /^[$_]./.test(name) ? membersOn(value, name.slice(1), at, machine).members : [];
  const storage = wrapped && storageOf(wrapped as VariableMember, machine, receiverOf(value, machine));
  if (storage) return name.startsWith('_') ? storage.get() : memberOf(storage.get(), 'projectedValue', at, machine);
  const key = dynamicKey(value, name, at, machine);
  return key && findMethod(value, 'subscript', key, at, machine);
}

/** The arguments of `subscript(dynamicMember:)`, for a value that has one. */
function dynamicKey(value: Value, name: string, at: Position, machine: Machine): Argument[] | undefined {
  const [dynamic] = membersOn(value, 'subscript', at, machine)
    .members.filter(isFunction)
    .filter(({ declaration }) => declaration.parameters[0]?.label === 'dynamicMember');
  if (!dynamic) return undefined;
  const { type } = dynamic.declaration.parameters[0]!;
  const key = type?.kind === 'named' && type.path[0] === 'String' ? name : new KeyPath([name], at);
  return [Argument.of(key, 'dynamicMember')];
}

/** Nothing, if it has no such member. */
export function findMember(
  value: Value,
  name: string,
  at: Position,
  machine: Machine,
  expected?: Type,
  declared?: Type,
): Value | undefined {
  if (name === 'self') return value;
  const isOwn = !declared || (value instanceof Instance && declared === value.type);
  const field = isOwn && value instanceof Instance ? value.field(name) : undefined;
  if (field !== undefined && !isReleased(field)) return field;
  if (value instanceof Untyped) return findMember(settled(value, machine.program), name, at, machine, expected);
  if (value instanceof Unknown) return unknownMember(value, name, machine, expected);
  if (value instanceof Tuple && value.indexOf(name) >= 0) return value.items[value.indexOf(name)];
  const { members, type } = membersOn(value, name, at, machine, declared);
  if (members.length === 0)
    return (value instanceof Instance ? value.field(name) : undefined) ?? synthesized(value, name, at, machine);
  const property = propertyAmong(members, machine);
  const receiver = { self: new Cell(value), type };
  return property
    ? valueOfMember(property, machine, receiver, expected)
    : functionValue(members, name, at, machine, receiver);
}

/** As it reads in a message about a member that is not known. */
export function memberName(value: Value, name: string, machine: Machine): string {
  const owner = receiverOf(value, machine).type?.nominal.name;
  return owner ? `${owner}.${name}` : name;
}

export function memberOf(
  value: Value,
  name: string,
  at: Position,
  machine: Machine,
  expected?: Type,
  declared?: Type,
): Value {
  const found = findMember(value, name, at, machine, expected, declared);
  if (found !== undefined) return found;
  if (value === null) machine.crash(`".${name}" is read from a value that is nil.`);
  return unknownNamed(memberName(value, name, machine), at, machine, expected);
}

/** Sets a member, and writes the changed value back to where the receiver is kept. `quietly` is for an initializer, which calls no observer. */
export function setMember(
  receiver: Receiver,
  name: string,
  value: Value,
  at: Position,
  machine: Machine,
  quietly = false,
): void {
  const { self } = receiver;
  const owner = self.get();
  if (owner instanceof Unknown || owner instanceof Untyped) return;
  machine.effects++;
  if (owner === null) machine.crash(`".${name}" is set on a value that is nil.`);
  if (owner instanceof Tuple && owner.indexOf(name) >= 0) {
    const index = owner.indexOf(name);
    return self.set(new Tuple(owner.items.with(index, coerce(value, receiver.type?.args[index])), owner.labels));
  }
  const member = propertyAmong(membersOn(owner, name, at, machine, receiver.type).members, machine);
  if (member?.declaration.kind === 'variable')
    return writeProperty(member as VariableMember, value, machine, receiver, quietly);
  if (!(owner instanceof Instance)) return self.set(unknownNamed(memberName(owner, name, machine), at, machine));
  const key = /^[$_]/.test(name) ? undefined : dynamicKey(owner, name, at, machine);
  if (key) return subscriptPlace(self, key, at, machine).set(value);
  // A setting of a framework's that is not known may have changed the picture.
  if (owner.type.nominal.builtin) machine.report({ kind: 'modifierUnknown', name: memberName(owner, name, machine) });
  const changed = owner.with(name, value);
  if (changed !== owner) self.set(changed);
}
