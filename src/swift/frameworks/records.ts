import { Argument } from '../eval/arguments';
import { findMethod } from '../eval/calls';
import { blankInstance, construct } from '../eval/construction';
import type { Machine } from '../eval/machine';
import { memberOf } from '../eval/members';
import { plain, wholly } from '../values/boxes';
import { caseName } from '../values/cases';
import { Case, Deferred, Instance, isNumeric, Thrown, Tuple, type Value } from '../values/values';

// How the tables make and read the types that the frameworks declare in Swift.

/** By its memberwise initializer, or any other with these labels. */
export function record(machine: Machine, type: string, fields: Record<string, Value | undefined> = {}): Instance {
  const args = Object.entries(fields).flatMap(([label, value]) =>
    value === undefined ? [] : Argument.of(value, label),
  );
  return construct(machine.program.type(type), args, machine.at, machine) as Instance;
}

/** Each of these fields is worked out when it is first read. */
export function lazyRecord(machine: Machine, type: string, fields: Record<string, () => Value>): Instance {
  const given = new Map<string, Deferred>();
  for (const name in fields) given.set(name, new Deferred(fields[name]!));
  return blankInstance(machine.program.type(type), machine, given);
}

export function caseOf(machine: Machine, type: string, name: string, ...payload: Value[]): Case {
  return new Case(machine.program.builtin(type), name, new Tuple(payload));
}

/** A property, stored or not. */
export function read(machine: Machine, value: Value, name: string): Value {
  return wholly(memberOf(value, name, machine.at, machine));
}

/** Nothing, if it has no such method. Labels that start with `_` are left out. */
export function send(
  machine: Machine,
  value: Value,
  name: string,
  args: Record<string, Value> = {},
): Value | undefined {
  const given = Object.entries(args).map(([label, each]) =>
    Argument.of(each, label.startsWith('_') ? undefined : label),
  );
  return findMethod(value, name, given, machine.at, machine);
}

export function fieldOf(value: Value | undefined, name: string): Value {
  return value instanceof Instance ? wholly(value.field(name) ?? null) : null;
}

export function optionalNumber(value: Value | undefined): number | undefined {
  const number = plain(value ?? null);
  return isNumeric(number) ? Number(number) : undefined;
}

export const numberIn = (value: Value, name: string): number => optionalNumber(fieldOf(value, name)) ?? 0;

export const nameIn = (value: Value, name: string): string | undefined => caseName(fieldOf(value, name));

export function textIn(value: Value, name: string): string | undefined {
  const text = fieldOf(value, name);
  return typeof text === 'string' ? text : undefined;
}

export function raise(machine: Machine, description: string, code = 0n): never {
  throw new Thrown(
    record(machine, 'NSError', { domain: 'NSCocoaErrorDomain', code, userInfo: null, _text: description }),
    machine.at,
  );
}
