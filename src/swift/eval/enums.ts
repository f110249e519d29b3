import { rawTypeOf } from '../resolve/initializers';
import type { DeclarationOf } from '../syntax/tree';
import { builtinOf } from '../types/kinds';
import type { Member, Nominal } from '../types/nominal';
import { plain } from '../values/boxes';
import { Unknown } from '../values/unknown';
import { Case, isNumeric, type Value } from '../values/values';
import { coerce } from './coercion';
import { areEqual } from './equality';
import { evaluate } from './expressions';
import { scopeFor } from './functions';
import type { Machine } from './machine';

type CaseMember = Member<DeclarationOf<'case'>>;

const casesOf = (nominal: Nominal): CaseMember[] =>
  nominal.declared.filter((member): member is CaseMember => member.declaration.kind === 'case');

export function allCases(nominal: Nominal): Case[] {
  return casesOf(nominal).map(({ declaration }) => new Case(nominal, declaration.name));
}

const rawValues = new WeakMap<Nominal, Map<string, Value>>();

/** A case that gives none takes its name, or one more than the case before. */
function rawValuesOf(nominal: Nominal, machine: Machine): Map<string, Value> {
  let values = rawValues.get(nominal);
  if (values) return values;
  const type = rawTypeOf(nominal);
  values = new Map();
  let next = 0n;
  for (const member of type ? casesOf(nominal) : []) {
    const { raw, name } = member.declaration;
    const value = raw ? evaluate(raw, scopeFor(member, machine), type) : builtinOf(type) === 'String' ? name : next;
    const number = plain(value);
    if (isNumeric(number)) next = (typeof number === 'bigint' ? number : BigInt(Math.trunc(number))) + 1n;
    values.set(name, coerce(value, type));
  }
  rawValues.set(nominal, values);
  return values;
}

export function rawValueOf({ nominal, name }: Case, machine: Machine): Value | undefined {
  return rawValuesOf(nominal, machine).get(name);
}

export function caseWithRawValue(nominal: Nominal, raw: Value, machine: Machine): Value {
  if (raw instanceof Unknown) return raw.derived();
  const [name] = [...rawValuesOf(nominal, machine)].find(([, value]) => areEqual(value, raw, machine)) ?? [];
  return name === undefined ? null : new Case(nominal, name);
}
