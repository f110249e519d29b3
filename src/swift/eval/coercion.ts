import { builtinOf, isInteger, isOptional, isReal, unwrapped } from '../types/kinds';
import { offers } from '../types/members';
import { isStatic, type Type } from '../types/nominal';
import type { Program } from '../types/program';
import { Boxed, Erased, SizedNumber, Slice } from '../values/boxes';
import { Unknown, Untyped } from '../values/unknown';
import { isList, isNumeric, Range, Tuple, type Value } from '../values/values';
import { Callable } from './callable';
import { setOf } from './hashing';

const isOpen = ({ nominal }: Type): boolean =>
  nominal.form === 'foreign' || nominal.builtin === 'Any' || nominal.builtin === '&';

/** A number as one of a type, which it must fit. */
export function numberOf(value: bigint | number, name: string): Value {
  if (name === 'Double') return Number(value);
  if (name === 'Float') return new SizedNumber(name, Math.fround(Number(value)));
  return name === 'Int' || typeof value === 'number' ? value : new SizedNumber(name, value);
}

const asNumber = (value: bigint | number, type: Type): Value | undefined =>
  isReal(type) || isInteger(type) ? numberOf(value, type.nominal.builtin!) : undefined;

function unboxed(value: Boxed, type: Type): Value {
  const { builtin } = type.nominal;
  if (value instanceof Erased) return builtin === 'Any' ? value : coerce(value.plain, type);
  if (value instanceof Slice)
    return type.spelling || (builtin !== 'Array' && builtin !== 'String') ? value : value.plain;
  return value instanceof SizedNumber && value.typeName === builtin
    ? value
    : ((isNumeric(value.plain) ? asNumber(value.plain, type) : undefined) ?? value);
}

function mayChange(value: Value | undefined, type: Type): boolean {
  if (isList(value))
    return (
      value.length > 0 &&
      (builtinOf(type) === 'Set' || (type.args[0] !== undefined && mayChange(value[0], type.args[0])))
    );
  if (value instanceof Tuple)
    return (
      (type.labels !== undefined && type.labels.join() !== value.labels.join()) ||
      value.items.some((item, index) => type.args[index] && mayChange(item, type.args[index]))
    );
  return (
    value instanceof Untyped || ((isNumeric(value) || value instanceof Boxed) && !Object.is(coerce(value, type), value))
  );
}

function settle(value: Untyped, given: Type, type: Type): Value {
  if (isOptional(given) && value.name === 'none' && value.bare) return null;
  if (offers(type, value.name)) return value.settle(type);
  const stays = value.bare && (isOpen(type) || (type.nominal.form === 'protocol' && !type.nominal.builtin));
  return stays || builtinOf(type) === 'Any'
    ? value
    : new Unknown({ name: `${type.nominal.name}.${value.name}`, at: value.at }, value.name);
}

/** A tuple's parts go by their labels, where those are in another order. */
const itemFor = ({ items, labels }: Tuple, label: string | undefined, index: number): Value =>
  items[label !== undefined && labels.includes(label) ? labels.indexOf(label) : index]!;

/** A value as the type of the place that it is put in. It changes only what came with no type to go by, or from a framework. */
export function coerce(value: Value, given: Type | undefined): Value {
  if (!given || value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  const { builtin: wanted } = given.nominal;
  if (typeof value === 'number' ? wanted === 'Double' : typeof value === 'bigint' && wanted === 'Int') return value;
  const type = unwrapped(given);
  if (!type) return value instanceof Untyped && value.name === 'none' && value.bare ? null : value;
  if (isNumeric(value)) return asNumber(value, type) ?? value;
  if (value instanceof Boxed) return unboxed(value, type);
  if (value instanceof Untyped) return settle(value, given, type);
  const { builtin } = type.nominal;
  if (value instanceof Callable) return builtin === 'Function' ? value.shaped({ type }) : value;
  const [first] = type.args;
  if (isList(value)) {
    const changes = first && (mayChange(value[0], first) || mayChange(value.at(-1), first));
    const items = changes ? value.map((item) => coerce(item, first)) : value;
    return builtin === 'Set' ? setOf(items) : items;
  }
  if (value instanceof Range && builtin === 'Range')
    return new Range(coerce(value.lower, first), coerce(value.upper, first), value.closed);
  if (value instanceof Tuple && builtin === 'Tuple' && type.args.length === value.items.length && first)
    return new Tuple(
      type.args.map((each, index) => coerce(itemFor(value, type.labels?.[index], index), each)),
      type.labels ?? value.labels,
    );
  return value;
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
