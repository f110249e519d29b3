import { builtinOf, INTEGERS, isAutomatic, isInteger, isOptional, unwrapped } from '../types/kinds';
import { isStatic, type Nominal, type Type } from '../types/nominal';
import type { Program } from '../types/program';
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
import { Callable, KeyPath } from './callable';
import { hashOf } from './equality';

export function nominalOf(value: Value, program: Program): Nominal {
  if (typeof value === 'number') return program.builtin('Double');
  if (typeof value !== 'object')
    return program.builtin(typeof value === 'bigint' ? 'Int' : typeof value === 'string' ? 'String' : 'Bool');
  if (value instanceof Instance) return value.type.nominal;
  if (value instanceof Case) return value.nominal;
  if (value instanceof Thing) return program.builtin(value.typeName);
  return program.builtin(value === null ? 'Optional' : 'Array');
}

/** As far as a value tells it: a collection's elements are taken to be of the type of its first. */
export function typeOf(value: Value | undefined, program: Program): Type | undefined {
  if (value === undefined || value === null) return undefined;
  if (value instanceof Instance) return value.type;
  if (value instanceof Unknown || value instanceof Untyped) return undefined;
  const nominal = nominalOf(value, program);
  return typeof value === 'object' ? withArguments(nominal, value, program) : nominal.type;
}

function withArguments(nominal: Nominal, value: Value, program: Program): Type {
  const of = (...samples: readonly (Value | undefined)[]): Type => ({
    nominal,
    args: samples.map((each) => typeOf(each, program)),
  });
  if (isList(value)) return of(value[0]);
  if (value instanceof ValueSet) return of(value.members.values().next().value);
  if (value instanceof Dictionary) return of(...(value.pairs.values().next().value ?? []));
  if (value instanceof Range) return of(value.lower ?? value.upper);
  if (value instanceof Tuple) return { ...of(...value.items), labels: value.labels };
  if (value instanceof Metatype) return { nominal, args: [value.type] };
  return nominal.type;
}

/** Whether `.name` means something where this type is expected. */
export function offers({ nominal }: Type, name: string): boolean {
  if (name === 'init') return nominal.form !== 'protocol' && nominal.form !== 'foreign' && nominal.builtin !== 'Any';
  return nominal.members(name).some(isStatic) || nominal.is('_Asset');
}

const isOpen = ({ nominal }: Type): boolean =>
  nominal.form === 'foreign' || nominal.builtin === 'Any' || nominal.builtin === '&';

export function setOf(items: readonly Value[]): ValueSet {
  return new ValueSet(new Map(items.map((item) => [hashOf(item), item])));
}

const mayChange = (value: Value | undefined, type: Type | undefined): boolean =>
  value instanceof Untyped ||
  (typeof value === 'bigint' && builtinOf(type) === 'Double') ||
  value instanceof Tuple ||
  isList(value);

/** A value as the type of the place that it is put in. It changes only what was written with no type to go by. */
export function coerce(value: Value, given: Type | undefined): Value {
  if (!given || value === null) return value;
  if (value instanceof Untyped && isOptional(given) && value.name === 'none' && value.bare) return null;
  const type = unwrapped(given);
  if (!type) return value;
  const { builtin } = type.nominal;
  if (typeof value !== 'object') return typeof value === 'bigint' && builtin === 'Double' ? Number(value) : value;
  if (value instanceof Untyped) {
    if (offers(type, value.name)) return value.settle(type);
    const stays = value.bare && (isOpen(type) || (type.nominal.form === 'protocol' && !type.nominal.builtin));
    return stays || builtin === 'Any'
      ? value
      : new Unknown({ name: `${type.nominal.name}.${value.name}`, at: value.at }, value.name);
  }
  if (value instanceof Callable) return builtin === 'Function' ? value.shaped({ type }) : value;
  const [first] = type.args;
  if (isList(value)) {
    const items =
      first && (mayChange(value[0], first) || mayChange(value.at(-1), first))
        ? value.map((item) => coerce(item, first))
        : value;
    return builtin === 'Set' ? setOf(items) : items;
  }
  if (value instanceof Range && builtin === 'Range')
    return new Range(coerce(value.lower, first), coerce(value.upper, first), value.closed);
  if (value instanceof Tuple && builtin === 'Tuple' && type.args.length === value.items.length)
    return new Tuple(
      value.items.map((item, index) => coerce(item, type.args[index])),
      type.labels?.some(Boolean) ? type.labels : value.labels,
    );
  return value;
}

/** How well a value suits a type, from `NO` to `EXACT`. */
export const [NO, MAYBE, CONFORMS, EXACT] = [0, 1, 2, 3];

export function fit(value: Value, given: Type | undefined, program: Program): number {
  if (value === null) return !given || isOpen(given) ? MAYBE : isOptional(given) ? EXACT : NO;
  const type = unwrapped(given);
  if (!type || value instanceof Unknown) return MAYBE;
  if (value instanceof Untyped) return offers(type, value.name) ? EXACT : isOpen(type) ? MAYBE : NO;
  const { nominal, args } = type;
  if (nominal.builtin === '&') return Math.min(...args.map((each) => fit(value, each, program)));
  if (nominal.builtin === 'Any') return MAYBE;
  const own = nominalOf(value, program);
  const lessIfWrapped = isOptional(given) ? 0.25 : 0;
  if (own === nominal || (typeof value === 'bigint' && isInteger(type))) {
    const sample = isList(value) ? value[0] : value instanceof Range ? (value.lower ?? value.upper) : undefined;
    const inner = sample === undefined || !args[0] ? EXACT : fit(sample, args[0], program);
    return inner && (EXACT + inner) / 2 - lessIfWrapped;
  }
  if (own.lineage.includes(nominal)) return CONFORMS - lessIfWrapped;
  // What a framework takes as an option set may be a list of its options.
  if (isList(value) && nominal.builtin && nominal.is('_Options')) return CONFORMS;
  const converts =
    (typeof value === 'bigint' && nominal.builtin === 'Double') ||
    (typeof value === 'string' && nominal.builtin === 'LocalizedStringKey') ||
    (value instanceof KeyPath && nominal.builtin === 'Function') ||
    (isList(value) && nominal.builtin === 'Set') ||
    isAutomatic(nominal);
  return converts || (nominal.form === 'foreign' && typeof value === 'object' && !own.builtin) ? MAYBE : NO;
}

/** `is`, which unlike a parameter converts nothing. */
export function isOfType(value: Value, given: Type | undefined, program: Program): boolean {
  const type = unwrapped(given);
  if (value === null || !type) return value !== null || isOptional(given);
  const { nominal, args } = type;
  if (isAutomatic(nominal)) return true;
  if (nominal.builtin === '&') return args.every((each) => isOfType(value, each, program));
  if (isList(value) && nominal.builtin === 'Array') return value.every((item) => isOfType(item, args[0], program));
  if (value instanceof Dictionary && nominal.builtin === 'Dictionary')
    return [...value.pairs.values()].every(
      ([key, item]) => isOfType(key, args[0], program) && isOfType(item, args[1], program),
    );
  if (typeof value === 'bigint' && INTEGERS.includes(nominal.builtin ?? '')) return true;
  return nominalOf(value, program).lineage.includes(nominal);
}

const COMMON_TYPES = ['Color', 'Font', 'Date', 'Double', 'Calendar', 'Locale', 'CGSize'];

/** Before a dot or an operator, `.name` can wait no longer. It is taken to be of the one common type that has the name, if one has. */
export function settled(value: Value, program: Program, likeliest?: string): Value {
  if (!(value instanceof Untyped)) return value;
  if (likeliest && offers(program.type(likeliest), value.name)) return value.settle(program.type(likeliest));
  const [type, other] = COMMON_TYPES.map((name) => program.type(name)).filter(({ nominal }) =>
    nominal.members(value.name).some(isStatic),
  );
  return type && !other && value.name !== 'init' ? value.settle(type) : value.unknown;
}
