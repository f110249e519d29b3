import { typeOfBase } from '../resolve/calls';
import { settle } from '../resolve/placeholders';
import type { Position } from '../syntax/source';
import type { Expression } from '../syntax/tree';
import { INTEGERS, isOptional } from '../types/kinds';
import { isFunction, membersOf, type Part, usable } from '../types/members';
import type { Member, Type } from '../types/nominal';
import { Boxed, plain } from '../values/boxes';
import { holdsNil } from '../values/optionals';
import { Case, isNumeric, Metatype, Thing, Tuple, type Value } from '../values/values';
import type { Machine } from './machine';
import type { Scope } from './scope';
import { dynamicTypeOf, nominalOf } from './value-types';

// Which declarations a name can mean, on a value or a type.

/** Members of one name, and the type that they were found on. */
export interface Found {
  members: readonly Member[];
  type: Type;
}

/** A framework may give a plain number for one of any type. */
const ALSO_TRIED = [...INTEGERS, 'Double', 'Float'];

export function membersOn(value: Value, name: string, at: Position, { program }: Machine, declared?: Type): Found {
  const on = (type: Type, part: Part = 'others'): Found => {
    const members = membersOf(type, name, at, part);
    return { members: type.nominal.form === 'protocol' ? usable(members, at) : members, type };
  };
  if (value instanceof Metatype && !isOptional(declared)) return on(value.type, 'statics');
  if (holdsNil(value) || (isOptional(declared) && declared!.spelling !== '!')) {
    const found = on(isOptional(declared) ? declared! : program.type('Optional'));
    if (found.members.length || holdsNil(value)) return found;
    if (value instanceof Metatype) return on(value.type, 'statics');
  }
  if (declared?.spelling === 'super') return on(declared);
  const own = on(dynamicTypeOf(value, declared, program));
  if (own.members.length || (value instanceof Case && name === 'rawValue')) return own;
  const numbers = isNumeric(plain(value)) ? ALSO_TRIED.slice(typeof plain(value) === 'number' ? -2 : 0) : [];
  // Where its type was told from the value, it may have been an optional's.
  for (const other of [...numbers.map((each) => program.type(each)), program.type('Optional', own.type)]) {
    const found = on(other);
    if (found.members.length) return found;
  }
  return { members: on(program.type('_Everything')).members, type: isOptional(declared) ? declared! : own.type };
}

/** The type of what stands before a dot, if that may tell more than its value: a framework's plain value tells all. */
export function declaredTypeOf(base: Expression, value: Value, name: string, scope: Scope): Type | undefined {
  const { program } = scope;
  const nominal =
    value instanceof Thing && !(value instanceof Boxed || value instanceof Tuple) && nominalOf(value, program);
  const tellsAll = value instanceof Metatype || (nominal && nominal.builtin && nominal.generics.length === 0);
  return tellsAll && !program.builtin('Optional').members(name).length ? undefined : settle(typeOfBase(base, scope));
}

/** The property, case or type among some members. One that is being read gives way to another of its name. */
export function propertyAmong(members: readonly Member[], machine: Machine): Member | undefined {
  let first: Member | undefined;
  for (const member of members) {
    if (isFunction(member) || member.declaration.kind === 'macro') continue;
    if (first) return member.owner?.builtin && first.declaration === machine.stack.at(-1) ? member : first;
    first = member;
  }
  return first;
}
