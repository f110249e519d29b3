import { readDate } from '../../base/dates';
import { quote, SubdialError } from '../../base/errors';
import { isRecord } from '../../base/names';
import { rawTypeOf, wrapperOf } from '../resolve/initializers';
import { typeOfProperty } from '../resolve/members';
import { builtinOf, isInteger, isOptional, isReal, unwrapped } from '../types/kinds';
import type { Nominal, Type } from '../types/nominal';
import { typeInside } from '../types/written';
import { Untyped } from '../values/unknown';
import { Dictionary, isList, Thing, type Value } from '../values/values';
import { Argument } from './arguments';
import { widthOf } from './arithmetic';
import { coerce } from './coercion';
import { blankInstance, construct } from './construction';
import { allCases, caseWithRawValue, rawValueOf } from './enums';
import { dictionaryOf, setOf } from './hashing';
import type { Machine } from './machine';

// The `values` option as Swift's values, and what a cast makes of something that was stored as `Any`.

/** JSON that is not of the type that it is read as. */
class Mismatch {
  constructor(
    readonly wanted: string,
    readonly found: unknown,
  ) {}
}

/** One of `values` that is read as `Any`, whose type the cast of it will say. */
export class Loose extends Thing {
  readonly typeName = 'Any';

  constructor(readonly json: unknown) {
    super();
  }

  override describe(): string {
    return typeof this.json === 'object' ? JSON.stringify(this.json) : String(this.json);
  }
}

/** The `NSNumber` or `NSNull` that `UserDefaults` and `JSONSerialization` give. It casts to any type that holds it exactly. */
export class Scalar extends Loose {
  constructor(override readonly json: bigint | number | boolean | null) {
    super(json);
  }

  override describe(): string {
    return this.json === null ? '<null>' : String(typeof this.json === 'boolean' ? Number(this.json) : this.json);
  }
}

interface Reading {
  machine: Machine;
  /** Whether text may stand for a number and a number for text, as they may anywhere but in a cast. */
  lenient: boolean;
}

const made = (type: Type, label: string, value: Value, machine: Machine): Value =>
  construct(type, [Argument.of(value, label)], machine.at, machine);

/** By property, the key that `CodingKeys` gives it. */
function codingKeys(nominal: Nominal, machine: Machine): Map<string, string> | undefined {
  const keys = typeInside(nominal.type, 'CodingKeys')?.nominal;
  return keys && new Map(allCases(keys).map((each) => [each.name, String(rawValueOf(each, machine) ?? each.name)]));
}

function readCase(json: unknown, { nominal }: Type, reading: Reading): Value {
  const raw = rawTypeOf(nominal);
  const name = isRecord(json) ? Object.keys(json)[0] : String(json).replace(/^\./, '');
  const found =
    (raw && (typeof json !== 'string' || builtinOf(raw) === 'String')
      ? caseWithRawValue(nominal, read(json, raw, reading), reading.machine)
      : null) ?? (reading.lenient || !raw ? allCases(nominal).find((each) => each.name === name) : undefined);
  if (!found) throw new Mismatch(nominal.name, json);
  return found;
}

function readInstance(json: unknown, type: Type, reading: Reading): Value {
  const { machine, lenient } = reading;
  const { nominal } = type;
  if (nominal.form === 'enum') return readCase(json, type, reading);
  if (!isRecord(json)) throw new Mismatch(nominal.name, json);
  const keys = codingKeys(nominal, machine);
  const fields = new Map<string, Value>();
  for (const member of nominal.stored) {
    const { name, initial, constant } = member.declaration;
    const key = [keys ? keys.get(name) : name, lenient ? name : undefined].find(
      (each) => each !== undefined && Object.hasOwn(json, each),
    );
    const keepsItsOwn = constant || (key === undefined && (lenient || (keys && !keys.has(name))));
    if ((initial && keepsItsOwn) || wrapperOf(member, machine.program)) continue;
    fields.set(
      name,
      read(key === undefined ? null : json[key], typeOfProperty(member, type, machine.program), reading),
    );
  }
  return blankInstance(type, machine, fields);
}

/** Nothing, if the type is not a number's or cannot hold it. */
function numberAs(number: bigint | number, type: Type, machine: Machine): Value | undefined {
  const { builtin = '' } = type.nominal;
  if (isInteger(type)) {
    const fits = Number.isInteger(Number(number)) && widthOf(builtin).wrap(BigInt(number)) === BigInt(number);
    return fits ? coerce(BigInt(number), type) : undefined;
  }
  if (isReal(type)) return coerce(Number(number), type);
  if (/^(NS)?Decimal/.test(builtin)) return made(type, 'string', String(number), machine);
  return builtin === 'NSNumber' ? made(type, 'value', number, machine) : undefined;
}

function readScalar(json: unknown, type: Type, reading: Reading): Value | undefined {
  const { machine, lenient } = reading;
  const { builtin = '', form } = type.nominal;
  const number = typeof json === 'number' ? json : lenient && json !== '' ? Number(json) : NaN;
  const numeric = Number.isNaN(number) ? undefined : numberAs(number, type, machine);
  if (numeric !== undefined) return numeric;
  if (builtin === 'Bool' && (lenient || typeof json !== 'string') && /^(true|false|yes|no|0|1)$/i.test(String(json)))
    return /^[ty1]/i.test(String(json));
  if ((typeof json === 'string' || lenient) && /^(String|LocalizedStringKey)$/.test(builtin)) return String(json);
  if (typeof json === 'string' && /^(URL|UUID)$/.test(builtin))
    return made(type, builtin === 'URL' ? 'string' : 'uuidString', json, machine);
  return form === 'enum' ? readCase(json, type, reading) : undefined;
}

/** With no type to go by, a whole number is an `Int`. In a cast, it waits for another. */
function readAny(json: unknown, reading: Reading): Value {
  const of = (inner: unknown): Value => read(inner, undefined, reading);
  if (json instanceof Date) return read(json, reading.machine.program.type('Date'), reading);
  if (Array.isArray(json)) return json.map(of);
  if (isRecord(json)) return dictionaryOf(Object.entries(json).map(([key, item]) => [key, of(item)]));
  if (typeof json !== 'number') return (json ?? null) as Value;
  const number = Number.isInteger(json) ? BigInt(json) : json;
  return reading.lenient ? number : new Scalar(number);
}

const isAny = ({ nominal }: Type): boolean => nominal.form === 'foreign' || nominal.form === 'protocol';

function readPresent(json: unknown, type: Type, reading: Reading): Value | undefined {
  const { machine } = reading;
  const { builtin, stored } = type.nominal;
  const [first, second] = type.args;
  if (builtin === 'Date') {
    const isText = typeof json === 'string' && readDate(json);
    const time = json instanceof Date ? json.getTime() : isText ? machine.world.moment.read(json) : undefined;
    const seconds = time === undefined ? json : time / 1000;
    return typeof seconds === 'number' ? made(type, 'timeIntervalSince1970', seconds, machine) : undefined;
  }
  if (json instanceof Date) return readAny(json, reading);
  if (builtin === 'Data')
    return made(type, '_supplied', typeof json === 'string' ? json : JSON.stringify(json), machine);
  if (!builtin || (stored.length && isRecord(json))) return readInstance(json, type, reading);
  if (Array.isArray(json)) {
    const items = builtin === 'Array' || builtin === 'Set' ? json.map((item) => read(item, first, reading)) : undefined;
    return items && builtin === 'Set' ? setOf(items, reading.machine) : items;
  }
  if (!isRecord(json)) return readScalar(json, type, reading);
  if (builtin !== 'Dictionary') return undefined;
  const keyOf = (key: string): Value => read(key, first, { machine, lenient: true });
  return dictionaryOf(
    Object.entries(json).map(([key, item]) => [keyOf(key), read(item, second, reading)]),
    reading.machine,
  );
}

function read(json: unknown, given: Type | undefined, reading: Reading): Value {
  const type = unwrapped(given);
  reading.machine.step();
  if (!type || isAny(type)) return readAny(json, reading);
  const isNil = json === null || json === undefined;
  const value = isNil ? (isOptional(given) ? null : undefined) : readPresent(json, type, reading);
  if (value === undefined) throw new Mismatch(type.nominal.name, json);
  return value;
}

/** Nothing, if it is not of that type. */
export function readAs(json: unknown, type: Type | undefined, machine: Machine, lenient = true): Value | undefined {
  try {
    return read(json, type, { machine, lenient });
  } catch (error) {
    if (error instanceof Mismatch) return undefined;
    throw error;
  }
}

/** One of `values`, as the type that the Swift reads it as. */
export function fromJson(json: unknown, type: Type | undefined, machine: Machine, key: string): Value {
  try {
    return read(json, type, { machine, lenient: true });
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    const source = machine.at.file.sourceAt(machine.at.start);
    const problem = `${source.file}:${source.line}:${source.column} reads it as ${error.wanted}, but got ${quote(error.found)}. Give it a value of that type.`;
    throw Object.assign(new SubdialError('invalid-value', `values.${key}`, problem), { source });
  }
}

/** One that is not of the type stays as it is, and so fails the cast. */
function castScalar(scalar: Scalar, type: Type, machine: Machine): Value {
  const { json } = scalar;
  const { builtin } = type.nominal;
  if (json === null) return builtin === 'NSNull' ? construct(type, [], machine.at, machine) : scalar;
  const number = typeof json === 'boolean' ? BigInt(json) : json;
  if (builtin === 'Bool') return number == 0 || number == 1 ? number == 1 : scalar;
  if (builtin === 'Float' && Math.fround(Number(number)) != number) return scalar;
  return numberAs(number, type, machine) ?? scalar;
}

/** What a cast sees: a stored number is whichever kind is asked for, however deep in a collection it is. */
export function bridged(value: Value, given: Type | undefined, machine: Machine): Value {
  const type = unwrapped(given);
  const [first, second] = type?.args ?? [];
  if (value instanceof Scalar) return type ? castScalar(value, type, machine) : value;
  if (value instanceof Loose) return readAs(value.json, given, machine, false) ?? null;
  if (isList(value)) return first ? value.map((item) => bridged(item, first, machine)) : value;
  if (value instanceof Dictionary && second)
    return dictionaryOf(
      [...value.pairs.values()].map(([key, item]) => [key, bridged(item, second, machine)]),
      machine,
    );
  return value instanceof Untyped ? coerce(value, given) : value;
}
