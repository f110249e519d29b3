import { readDate } from '../../base/dates';
import { quote, SubdialError } from '../../base/errors';
import { isRecord } from '../../base/names';
import { builtinOf, isInteger, isOptional, unwrapped } from '../types/kinds';
import type { Nominal, Type } from '../types/nominal';
import { typeInside } from '../types/written';
import { Case, Dictionary, Instance, isList, isNumeric, Thing, type Value, ValueSet } from '../values/values';
import { Argument } from './arguments';
import { coerce, setOf } from './coercion';
import { blankInstance, construct } from './construction';
import { allCases, caseWithRawValue, rawTypeOf, rawValueOf } from './enums';
import { scopeFor } from './functions';
import { dictionaryOf } from './literals';
import type { Machine } from './machine';
import { wrapperOf } from './properties';

// JSON as Swift's values and back: for the `values` option, and for `Codable`.

/** JSON that is not of the type that it is read as. */
export class Mismatch {
  constructor(
    readonly wanted: string,
    readonly found: unknown,
  ) {}
}

/** What `UserDefaults` or `JSONSerialization` holds as `Any`, whose type the cast of it will say. */
export class Loose extends Thing {
  readonly typeName = 'Any';

  constructor(readonly json: unknown) {
    super();
  }

  override describe(): string {
    return typeof this.json === 'object' ? JSON.stringify(this.json) : String(this.json);
  }
}

export interface Decoding {
  machine: Machine;
  /** Whether text may stand for a number and a number for text, as they may in `values`. */
  lenient: boolean;
  /** What a number is seconds since, as a date. */
  epoch: number;
  /** The key in the JSON for a property's. */
  keyFor?(key: string): string;
  /** For a type with its own `init(from:)`. */
  decoderOf?(json: unknown): Value;
}

/** By property, the key that `CodingKeys` gives it. */
function codingKeys(nominal: Nominal, machine: Machine): Map<string, string> | undefined {
  const keys = typeInside(nominal.type, 'CodingKeys')?.nominal;
  return keys && new Map(allCases(keys).map((each) => [each.name, String(rawValueOf(each, machine) ?? each.name)]));
}

function decodeInstance(json: unknown, type: Type, decoding: Decoding): Value {
  const { machine, lenient, keyFor = (key): string => key } = decoding;
  const { nominal } = type;
  const isCustom = nominal
    .members('init')
    .some(
      ({ declaration }) =>
        declaration.kind === 'function' && declaration.parameters[0]?.label === 'from' && declaration.accessors.get,
    );
  if (isCustom && decoding.decoderOf)
    return construct(type, [Argument.of(decoding.decoderOf(json), 'from')], machine.at, machine);
  if (nominal.form === 'enum') {
    const raw = rawTypeOf(nominal);
    const name = isRecord(json) ? Object.keys(json)[0] : String(json).replace(/^\./, '');
    const found =
      (raw && (typeof json !== 'string' || builtinOf(raw) === 'String')
        ? caseWithRawValue(nominal, decode(json, raw, decoding), machine)
        : null) ?? (lenient || !raw ? allCases(nominal).find((each) => each.name === name) : undefined);
    if (found) return found;
  }
  if (nominal.form === 'enum' || !isRecord(json)) throw new Mismatch(nominal.name, json);
  const keys = codingKeys(nominal, machine);
  const fields = new Map<string, Value>();
  for (const member of nominal.stored) {
    const { name, type: written, initial, constant } = member.declaration;
    const key = [keys ? keys.get(name) : name, lenient ? name : undefined]
      .flatMap((each) => (each === undefined ? [] : [keyFor(each), each]))
      .find((each) => Object.hasOwn(json, each));
    if (
      (key === undefined && initial && (lenient || (keys && !keys.has(name)))) ||
      (constant && initial) ||
      wrapperOf(member, machine)
    )
      continue;
    fields.set(
      name,
      decode(key === undefined ? null : json[key], scopeFor(member, machine).resolve(written), decoding),
    );
  }
  return blankInstance(type, machine, fields);
}

/** With no type to go by, a whole number is an `Int`. */
export function decode(json: unknown, given: Type | undefined, decoding: Decoding): Value {
  const { machine, lenient } = decoding;
  const type = unwrapped(given);
  const builtin =
    type?.nominal.form === 'foreign' || type?.nominal.form === 'protocol' || !type ? 'Any' : type.nominal.builtin;
  const wanted = (...builtins: string[]): boolean => builtin === 'Any' || builtins.includes(builtin ?? '');
  const made = (label: string, value: Value): Value =>
    construct(type!, [Argument.of(value, label)], machine.at, machine);
  machine.step();
  if (json === null || json === undefined) {
    if (builtin === 'Any' || isOptional(given)) return null;
  } else if (builtin === 'Date') {
    const time =
      json instanceof Date
        ? json.getTime()
        : typeof json === 'string' && readDate(json)
          ? machine.world.moment.read(json)
          : undefined;
    if (time !== undefined || typeof json === 'number')
      return made('timeIntervalSince1970', time === undefined ? (json as number) + decoding.epoch : time / 1000);
  } else if (json instanceof Date) return decode(json, machine.program.type('Date'), decoding);
  else if (builtin === 'Data') return made('text', typeof json === 'string' ? json : JSON.stringify(json));
  else if (!builtin || (builtin !== 'Any' && type!.nominal.stored.length && isRecord(json)))
    return decodeInstance(json, type!, decoding);
  else if (Array.isArray(json)) {
    const items = wanted('Array', 'Set') ? json.map((item) => decode(item, type?.args[0], decoding)) : undefined;
    if (items) return builtin === 'Set' ? setOf(items) : items;
  } else if (isRecord(json)) {
    const keyed = { ...decoding, lenient: true };
    if (wanted('Dictionary'))
      return dictionaryOf(
        Object.entries(json).map(([key, item]) => [
          decode(key, type?.args[0], keyed),
          decode(item, type?.args[1], decoding),
        ]),
      );
  } else {
    const number = typeof json === 'number' ? json : lenient && builtin !== 'Any' && json !== '' ? Number(json) : NaN;
    if (Number.isInteger(number) && (builtin === 'Any' || isInteger(type))) return BigInt(number);
    if (!Number.isNaN(number) && wanted('Double')) return number;
    if (typeof json === 'boolean' && wanted('Bool')) return json;
    if (lenient && builtin === 'Bool' && /^(true|false|yes|no|0|1)$/i.test(String(json)))
      return /^[ty1]/i.test(String(json));
    if ((typeof json === 'string' || lenient) && wanted('String', 'LocalizedStringKey')) return String(json);
    if (typeof json === 'string' && /^(URL|UUID)$/.test(builtin))
      return made(builtin === 'URL' ? 'string' : 'uuidString', json);
    if (type?.nominal.form === 'enum') return decodeInstance(json, type!, decoding);
  }
  throw new Mismatch(type?.nominal.name ?? 'JSON', json);
}

/** One of `values`, as the type that the Swift reads it as. */
export function fromJson(json: unknown, type: Type | undefined, machine: Machine, key: string): Value {
  try {
    return decode(json, type, { machine, lenient: true, epoch: 0 });
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const source = machine.at.file.sourceAt(machine.at.start);
    const problem = `${source.file}:${source.line}:${source.column} reads it as ${error.wanted}, but got ${quote(error.found)}. Give it a value of that type.`;
    throw Object.assign(new SubdialError('invalid-value', `values.${key}`, problem), { source });
  }
}

/** What a cast sees: a stored number is whichever kind is asked for, as an `NSNumber` is. */
export function bridged(value: Value, type: Type | undefined, machine: Machine): Value {
  if (!(value instanceof Loose)) return coerce(value, value instanceof Thing ? type : undefined);
  try {
    return decode(value.json, type, {
      machine,
      lenient: typeof value.json === 'number' && builtinOf(type) === 'Bool',
      epoch: 0,
    });
  } catch (error) {
    if (error instanceof Mismatch) return null;
    throw error;
  }
}

/** As `Codable` writes it. A date is seconds since `epoch`. */
export function toJson(value: Value, machine: Machine, epoch: number): unknown {
  const of = (inner: Value): unknown => toJson(inner, machine, epoch);
  machine.step();
  if (isNumeric(value)) return Number(value);
  if (typeof value !== 'object' || value === null) return value;
  if (isList(value)) return value.map(of);
  if (value instanceof Loose) return value.json;
  if (value instanceof ValueSet) return [...value.members.values()].map(of);
  if (value instanceof Dictionary)
    return Object.fromEntries([...value.pairs.values()].map(([key, item]) => [String(of(key)), of(item)]));
  if (value instanceof Case) return rawTypeOf(value.nominal) ? of(rawValueOf(value, machine)!) : { [value.name]: {} };
  if (!(value instanceof Instance))
    return value.typeName === 'Date' ? Number(value.identity!()) - epoch : (value.describe?.() ?? null);
  const keys = codingKeys(value.type.nominal, machine);
  const names = [...value.fields.keys()].filter((name) => (keys?.has(name) ?? true) && value.field(name) !== null);
  return Object.fromEntries(names.map((name) => [keys?.get(name) ?? name, of(value.field(name)!)]));
}
