import type { Position } from '../syntax/source';
import { isFunction } from '../types/members';
import type { FunctionMember, Member, Type, VariableMember } from '../types/nominal';
import { typeDeclaredBy, typeInside } from '../types/written';
import { Unknown, Untyped } from '../values/unknown';
import { Case, Instance, Metatype, Tuple, type Value } from '../values/values';
import { Argument } from './arguments';
import { choose } from './binder';
import { Callable, KeyPath } from './callable';
import { findMethod } from './calls';
import { coerce, settled } from './coercion';
import { construct } from './construction';
import { allCases, caseValue, rawValueOf } from './enums';
import { invoke, type Receiver, receiverOf, scopeFor } from './functions';
import { membersOn, propertyAmong } from './lookup';
import type { Machine } from './machine';
import { readProperty, storageOf, writeProperty } from './properties';
import { renamed, unknownNamed } from './unknowns';

// Reading and writing `value.name`.

/** Overloads as a value. It is called without labels, so each overload is tried with its own. */
export function functionValue(
  members: readonly FunctionMember[],
  name: string,
  at: Position,
  machine: Machine,
  receiver?: Receiver,
): Callable {
  return new Callable(
    (args, { type }) => {
      const labelled = members.flatMap((member) => {
        const own = args.map((each, index) => each.labelled(member.declaration.parameters[index]?.label));
        return choose([member], own, (each) => scopeFor(each, machine, receiver), undefined, members.length > 1) ?? [];
      });
      return labelled[0] ? invoke(labelled[0], type?.args.at(-1)) : unknownNamed(name, at, machine);
    },
    () => members[0]!.declaration.parameters.length,
  );
}

function initializerValue(type: Type, at: Position, machine: Machine): Callable {
  return new Callable((args) => construct(type, args, at, machine, true));
}

/** What a property, a case or a type's name gives. */
export function valueOfMember(member: Member, machine: Machine, receiver?: Receiver, expected?: Type): Value {
  const { declaration } = member;
  if (declaration.kind === 'variable') return readProperty(member as VariableMember, machine, receiver, expected);
  if (declaration.kind === 'case') {
    const { parameters } = declaration;
    if (!parameters) return new Case(member.owner!, declaration.name);
    return new Callable((args) =>
      caseValue(
        member,
        args.map((each, index) => each.labelled(parameters[index]?.label)),
        machine,
        receiver?.type,
      )!,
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
  const [wrapped] = /^[$_]./.test(name) ? membersOn(value, name.slice(1), at, machine) : [];
  const storage = wrapped && storageOf(wrapped as VariableMember, machine, receiverOf(value, machine));
  if (storage) return name.startsWith('_') ? storage.get() : memberOf(storage.get(), 'projectedValue', at, machine);
  const [dynamic] = membersOn(value, 'subscript', at, machine)
    .filter(isFunction)
    .filter(({ declaration }) => declaration.parameters[0]?.label === 'dynamicMember');
  if (!dynamic) return undefined;
  const { type } = dynamic.declaration.parameters[0]!;
  const key = type?.kind === 'named' && type.path[0] === 'String' ? name : new KeyPath([name], at);
  return findMethod(value, 'subscript', [Argument.of(key, 'dynamicMember')], at, machine);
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
  const field = value instanceof Instance ? value.field(name) : undefined;
  if (field !== undefined) return field;
  if (value instanceof Untyped) return findMember(settled(value, machine.program), name, at, machine, expected);
  if (value instanceof Unknown) return renamed(value.derived(), name, machine, expected);
  if (value instanceof Tuple && value.indexOf(name) >= 0) return value.items[value.indexOf(name)];
  const members = membersOn(value, name, at, machine, declared);
  if (members.length === 0) return synthesized(value, name, at, machine);
  const property = propertyAmong(members, machine);
  const receiver = receiverOf(value, machine, declared);
  return property
    ? valueOfMember(property, machine, receiver, expected)
    : functionValue(members.filter(isFunction), name, at, machine, receiver);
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
    return self.set(
      new Tuple(
        owner.items.with(
          index,
          typeof owner.items[index] === 'number' ? coerce(value, machine.program.type('Double')) : value,
        ),
        owner.labels,
      ),
    );
  }
  const member = propertyAmong(membersOn(owner, name, at, machine), machine);
  if (member?.declaration.kind === 'variable')
    return writeProperty(member as VariableMember, value, machine, receiver, quietly);
  if (!(owner instanceof Instance)) return;
  // A setting of a framework's that is not known may have changed the picture.
  if (owner.type.nominal.builtin) machine.report({ kind: 'modifierUnknown', name: memberName(owner, name, machine) });
  const changed = owner.with(name, value);
  if (changed !== owner) self.set(changed);
}
