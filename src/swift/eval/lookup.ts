import type { Position } from '../syntax/source';
import { INTEGERS, isAutomatic, isInteger } from '../types/kinds';
import { isConstrained, isFunction, usable } from '../types/members';
import type { Member, Nominal, Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { Dictionary, Instance, isList, Metatype, Range, type Value, ValueSet } from '../values/values';
import { isOfType, nominalOf } from './coercion';
import type { Machine } from './machine';

// Which declarations a name can mean, on a value or a type.

/** Every whole number is held alike, and any value may be an optional's. */
const ALSO_TRIED = {
  integer: [...INTEGERS.slice(1), 'Double', 'Optional', '_Everything'],
  other: ['Optional', '_Everything'],
};

/** A value of the type that a constraint is about. */
function sampleFor(subject: string, value: Value): Value | undefined {
  if (subject === 'Self' || subject === 'Wrapped') return value instanceof Metatype ? undefined : (value ?? undefined);
  if (value instanceof Dictionary) return value.pairs.values().next().value?.[subject === 'Key' ? 0 : 1];
  if (subject !== 'Element' && subject !== 'Bound') return undefined;
  if (value instanceof Range) return value.lower ?? value.upper;
  return isList(value)
    ? (value[0] ?? undefined)
    : value instanceof ValueSet
      ? value.members.values().next().value
      : undefined;
}

function satisfies(
  { constraints, owner }: Member,
  value: Value,
  declared: Type | undefined,
  { program }: Machine,
): boolean {
  return constraints.every(({ subject, type: written }) => {
    const wanted = resolveType(written, { program, owner });
    const sample = sampleFor(subject, value);
    if (!wanted || wanted.nominal.form === 'foreign' || isAutomatic(wanted.nominal)) return true;
    if (sample !== undefined) return isOfType(sample, wanted, program);
    const argument = declared?.args[declared.nominal.declaration?.generics.indexOf(subject) ?? -1];
    return !argument || argument.nominal.lineage.includes(wanted.nominal) || (isInteger(argument) && isInteger(wanted));
  });
}

function membersIn(
  nominal: Nominal,
  value: Value,
  name: string,
  at: Position,
  machine: Machine,
  declared?: Type,
): readonly Member[] {
  const all = nominal.members(name);
  const found = usable(all, at, value instanceof Metatype ? 'statics' : 'others');
  if (found.length === 0 || !isConstrained(all)) return found;
  const own =
    value instanceof Metatype ? value.type : (declared ?? (value instanceof Instance ? value.type : undefined));
  // Of two extensions, the one that asks more is meant.
  return found
    .filter((member) => satisfies(member, value, own, machine))
    .sort((a, b) => b.constraints.length - a.constraints.length);
}

export function membersOn(
  value: Value,
  name: string,
  at: Position,
  machine: Machine,
  declared?: Type,
): readonly Member[] {
  if (value instanceof Metatype) return membersIn(value.type.nominal, value, name, at, machine);
  const found = membersIn(nominalOf(value, machine.program), value, name, at, machine, declared);
  if (found.length || value === null) return found;
  for (const other of typeof value === 'bigint' ? ALSO_TRIED.integer : ALSO_TRIED.other) {
    const members = membersIn(machine.program.builtin(other), value, name, at, machine, declared);
    if (members.length) return members;
  }
  return found;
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
