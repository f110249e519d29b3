import type { DeclarationOf } from '../syntax/tree';
import { builtinOf } from '../types/kinds';
import type { Member, Nominal, Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { Cell } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Case, Metatype, Tuple, type Value } from '../values/values';
import type { Argument } from './arguments';
import { bind } from './binder';
import { coerce } from './coercion';
import { areEqual } from './equality';
import { evaluate } from './expressions';
import { scopeFor, valueFor } from './functions';
import type { Machine } from './machine';

type CaseMember = Member<DeclarationOf<'case'>>;

const casesOf = (nominal: Nominal): CaseMember[] =>
  nominal.declared.filter((member): member is CaseMember => member.declaration.kind === 'case');

export function allCases(nominal: Nominal): Case[] {
  return casesOf(nominal).map(({ declaration }) => new Case(nominal, declaration.name));
}

/** A case with its payload. Nothing, if the arguments are not its own. */
export function caseValue(
  member: Member,
  args: readonly Argument[],
  machine: Machine,
  type = member.owner!.type,
): Case | undefined {
  const { declaration } = member;
  if (declaration.kind !== 'case' || !declaration.parameters) return undefined;
  const { parameters, name, at } = declaration;
  const scope = scopeFor(member, machine, { self: new Cell(new Metatype(type)), type });
  const values = bind(parameters, args, false, () => scope)?.map((given, index) =>
    valueFor(parameters[index]!, given, scope, at),
  );
  return (
    values &&
    new Case(
      member.owner!,
      name,
      new Tuple(
        values,
        parameters.map(({ label }) => label),
      ),
    )
  );
}

export function rawTypeOf({ declaration, program, parent }: Nominal): Type | undefined {
  const type = resolveType(declaration?.inherits[0], { program, owner: parent });
  return declaration?.form === 'enum' && type?.nominal.form === 'struct' ? type : undefined;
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
    next = typeof value === 'bigint' ? value + 1n : typeof value === 'number' ? BigInt(Math.trunc(value)) + 1n : next;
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
