import { AS_FRAMEWORK, fit as fitOfType } from '../resolve/fit';
import { implicitType, nilType } from '../resolve/placeholders';
import { builtinOf, isAutomatic, isOptional, protocolsIn, seenAs, unwrapped } from '../types/kinds';
import { elementOf, meetsConditions } from '../types/members';
import type { Nominal, Type } from '../types/nominal';
import type { Program } from '../types/program';
import { Erased, plain, Slice, Unsettled } from '../values/boxes';
import { holdsNil } from '../values/optionals';
import { Unknown, Untyped } from '../values/unknown';
import {
  Case,
  Dictionary,
  Instance,
  isList,
  Metatype,
  Range,
  Thing,
  Tuple,
  type Value,
  ValueSet,
} from '../values/values';
import { charactersOf } from './sequences';

// What a value tells of its own type, for where the declarations do not.

export function nominalOf(value: Value, program: Program): Nominal {
  if (typeof value === 'number') return program.builtin('Double');
  if (typeof value !== 'object')
    return program.builtin(typeof value === 'bigint' ? 'Int' : typeof value === 'string' ? 'String' : 'Bool');
  if (value instanceof Instance) return value.type.nominal;
  if (value instanceof Case) return value.nominal;
  if (value instanceof Thing) return program.builtin(value.typeName);
  return program.builtin(value === null ? 'Optional' : 'Array');
}

/** A collection's elements are taken to be of the type of its first. */
export function typeOf(value: Value | undefined, program: Program): Type | undefined {
  if (value === undefined || holdsNil(value)) return undefined;
  if (typeof value !== 'object') return nominalOf(value, program).type;
  if (value instanceof Instance || value instanceof Erased) return value.type;
  if (value instanceof Unknown || value instanceof Untyped || value instanceof Unsettled) return undefined;
  const of = (samples: readonly (Value | undefined)[]): (Type | undefined)[] =>
    samples.map((each) => typeOf(each, program));
  const nominal = nominalOf(value, program);
  if (isList(value)) return nominal.of(of([value[0]]));
  if (value instanceof Slice) return program.type(value.typeName, ...typeOf(value.plain, program)!.args);
  if (value instanceof ValueSet) return nominal.of(of([value.members.values().next().value]));
  if (value instanceof Dictionary) return nominal.of(of(value.pairs.values().next().value ?? []));
  if (value instanceof Range)
    return program.type(value.closed ? 'ClosedRange' : 'Range', ...of([value.lower ?? value.upper]));
  if (value instanceof Tuple) return nominal.of(of(value.items), value);
  return value instanceof Metatype ? nominal.of([value.type]) : nominal.type;
}

/** As an argument. A nil and a `.name` are still the literals that they were written as. */
export function operandTypeOf(value: Value, program: Program): Type | undefined {
  if (value instanceof Untyped) return implicitType(value.name, program);
  if (value instanceof Unsettled) return program.type('_IntegerLiteral');
  return holdsNil(value) ? nilType(program) : typeOf(value, program);
}

function filled(type: Type | undefined, from: Type | undefined): Type | undefined {
  if (!type || !from || type.isWhole) return type ?? from;
  const { nominal, args } = type;
  if (isOptional(type) && !isOptional(from)) return nominal.of([filled(args[0], from)], type);
  if (nominal !== from.nominal || from.args.length < args.length) return type;
  return nominal.of(
    from.args.map((each, index) => filled(args[index], each)),
    type,
  );
}

/** A variable's type, with what is not known of it taken from its value. */
export function completed(type: Type | undefined, value: Value, program: Program): Type | undefined {
  return type?.isWhole ? type : filled(type, typeOf(value, program));
}

/** The type that a value's members are looked for on: its own, with what its declaration knows besides. */
export function dynamicTypeOf(value: Value, given: Type | undefined, program: Program): Type {
  const declared = unwrapped(given);
  const nominal = nominalOf(value, program);
  if (declared?.nominal === nominal) return completed(declared, value, program)!;
  const own = typeOf(value, program) ?? nominal.type;
  if (builtinOf(declared) === 'Sequence' && isList(value)) return filled(nominal.of([elementOf(declared)]), own)!;
  if (declared?.nominal.form === 'class' && !declared.nominal.builtin) return seenAs(own, [declared.nominal]);
  const protocols = declared?.seenAs ?? protocolsIn(declared).filter(({ builtin }) => !builtin);
  return protocols.length ? seenAs(own, protocols) : own;
}

/** How well a value suits a framework's parameter. */
export const fit = (value: Value, type: Type | undefined, program: Program): number =>
  fitOfType(operandTypeOf(value, program), type, AS_FRAMEWORK);

/** Whether a type conforms to one of the automatic protocols only if it says so. */
function mustDeclare(own: Nominal, { builtin }: Nominal): boolean {
  if (own.builtin || builtin === 'Any' || builtin === 'Sendable') return false;
  if (own.lineage.some(({ form }) => form === 'foreign') || own.is('NSObject')) return false;
  return !(own.form === 'enum' || own.is('OptionSet')) || (builtin !== 'Equatable' && builtin !== 'Hashable');
}

/** `is`, which unlike a parameter converts nothing. */
export function isOfType(given: Value, wanted: Type | undefined, program: Program): boolean {
  const value = given instanceof Erased ? given.plain : given;
  const type = unwrapped(wanted);
  if (holdsNil(value) || !type) return !holdsNil(value) || isOptional(wanted) || builtinOf(wanted) === 'Any';
  const { nominal, args, spelling } = type;
  const [held, first, second] = [plain(value), ...args] as const;
  if (isAutomatic(nominal) && !mustDeclare(nominalOf(value, program), nominal)) return true;
  if (nominal.builtin === 'Codable')
    return ['Decodable', 'Encodable'].every((each) => nominalOf(value, program).is(each));
  if (nominal.builtin === '&') return args.every((each) => isOfType(value, each, program));
  if (isList(held) && nominal.builtin === 'Array') return held.every((item) => isOfType(item, first, program));
  if (held instanceof Dictionary && nominal.builtin === 'Dictionary')
    return [...held.pairs.values()].every(
      ([key, item]) => isOfType(key, first, program) && isOfType(item, second, program),
    );
  if (held instanceof Tuple && nominal.builtin === 'Tuple')
    return held.items.length === args.length && held.items.every((item, index) => isOfType(item, args[index], program));
  if (held instanceof Metatype && first)
    return isAutomatic(first.nominal) || held.type.nominal.lineage.includes(first.nominal);
  if (typeof held === 'string' && spelling === 'Character' && charactersOf(held).length !== 1) return false;
  if (nominal.form === 'protocol' && !meetsConditions(dynamicTypeOf(value, undefined, program), nominal)) return false;
  const own = value instanceof Instance && value.type.nominal === nominal ? value.type.args : [];
  return (
    nominalOf(value, program).lineage.includes(nominal) &&
    own.every((each, index) => !each || !args[index] || each.nominal === args[index].nominal)
  );
}
