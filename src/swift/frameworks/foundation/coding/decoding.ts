import { Argument } from '../../../eval/arguments';
import { widthOf } from '../../../eval/arithmetic';
import { coerce } from '../../../eval/coercion';
import { blankInstance, construct } from '../../../eval/construction';
import { describe } from '../../../eval/describe';
import { allCases } from '../../../eval/enums';
import { isLess } from '../../../eval/equality';
import { apply } from '../../../eval/functions';
import { dictionaryOf, setOf } from '../../../eval/hashing';
import { readAs } from '../../../eval/stored';
import { unknownNamed } from '../../../eval/unknowns';
import { isInteger, isOptional } from '../../../types/kinds';
import type { Type } from '../../../types/nominal';
import { Case, Instance, Metatype, Range, Thing, Thrown, Tuple, type Value } from '../../../values/values';
import { record, send } from '../../records';
import { bytesOfBase64 } from '../data';
import { nameOf, swiftKey } from './keys';
import type { Source } from './source';
import {
  codedRawType,
  decodesItself,
  type Field,
  hasNamedKeys,
  isOverloaded,
  keysIn,
  payloadOf,
  propertiesOf,
} from './synthesis';
import { Numeral, writeJson } from './tree';

// A tree as a value of some type.

type Reader = (source: Source, type: Type) => Value;

const made = ({ machine }: Source, type: Type, label: string | undefined, value: Value): Value =>
  construct(type, [Argument.of(value, label)], machine.at, machine);

function textIn(source: Source): string {
  if (typeof source.tree !== 'string') return source.mismatch(source.machine.program.type('String'));
  return /\p{Surrogate}/u.test(source.tree) ? source.corrupt() : source.tree;
}

const numeralIn = (source: Source, type: Type): Numeral =>
  source.tree instanceof Numeral ? source.tree : source.mismatch(type);

function readInteger(source: Source, type: Type): Value {
  const { whole } = numeralIn(source, type);
  const fits = whole !== undefined && widthOf(type.nominal.name).wrap(whole) === whole;
  return fits ? coerce(whole, type) : source.corrupt();
}

function readDouble(source: Source, type = source.machine.program.type('Double')): number {
  const names = source.strategy('nonConformingFloatDecoding')?.payload.items ?? [];
  const named = [Infinity, -Infinity, NaN][names.findIndex((name) => name === source.tree)];
  if (named !== undefined) return named;
  const { text } = numeralIn(source, type);
  const number = type.nominal.name === 'Float' ? Math.fround(Number(text)) : Number(text);
  const fits = number === 0 ? !/^[^e]*[1-9]/i.test(text) : Number.isFinite(number);
  return fits || source.isPropertyList ? number : source.corrupt();
}

/** A date or data that a property list holds as it is. */
function heldIn(source: Source, type: Type): Value {
  return source.tree instanceof Thing && source.tree.typeName === type.nominal.name
    ? source.tree
    : source.mismatch(type);
}

function readDate(source: Source, type: Type): Value {
  const { machine } = source;
  const { name, payload } = source.strategy('dateDecoding') ?? {};
  const given = payload?.items[0] ?? null;
  const parsed = (formatter: Value, words: string): Value =>
    send(machine, formatter, 'date', { from: textIn(source) }) ?? source.corrupt(words);
  switch (name) {
    case 'deferredToDate':
      return made(source, type, 'timeIntervalSinceReferenceDate', readDouble(source));
    case 'secondsSince1970':
      return made(source, type, 'timeIntervalSince1970', readDouble(source));
    case 'millisecondsSince1970':
      return made(source, type, 'timeIntervalSince1970', readDouble(source) / 1000);
    case 'iso8601':
      return parsed(record(machine, 'ISO8601DateFormatter'), 'Expected date string to be ISO8601-formatted.');
    case 'formatted':
      return parsed(given, 'Date string does not match format expected by formatter.');
    case 'custom':
      return apply(given, machine, source);
    default:
      return heldIn(source, type);
  }
}

function readData(source: Source, type: Type): Value {
  const { machine } = source;
  const strategy = source.strategy('dataDecoding');
  if (!strategy) return heldIn(source, type);
  if (strategy.name === 'custom') return apply(strategy.payload.items[0]!, machine, source);
  if (strategy.name === 'base64')
    return bytesOfBase64(textIn(source)) ?? source.corrupt('Encountered Data is not valid Base64.');
  return made(source, type, undefined, readItems(source, machine.program.type('UInt8')));
}

const readItems = (source: Source, type: Type | undefined): Value[] =>
  source.items.map((tree, index) => decode(source.at(tree, BigInt(index)), type));

function readDictionary(source: Source, { args: [keyType, valueType] }: Type): Value {
  const { machine } = source;
  const builtin = keyType?.nominal.builtin;
  if (!keyType) return unknownNamed('Dictionary.init(from:)', machine.at, machine);
  if (hasNamedKeys(keyType)) {
    const keyOf = (name: string, child: Source): Value => {
      if (builtin === 'String') return name;
      if (builtin !== 'Int')
        return (
          made(child, keyType, 'codingKey', swiftKey(name, machine)) ??
          child.corrupt(`Could not convert key to type ${keyType.nominal.name}`)
        );
      if (/^[-+]?\d+$/.test(name)) return BigInt(name);
      return child.fail('typeMismatch', [new Metatype(keyType)], 'Expected Int key but found String key instead.');
    };
    const children = [...source.branches].map(([name, tree]) => [name, source.at(tree, name)] as const);
    return dictionaryOf(children.map(([name, child]) => [keyOf(name, child), decode(child, valueType)]));
  }
  const { length } = source.items;
  if (length % 2) source.corrupt('Expected collection of key-value pairs; encountered odd-length array instead.');
  const at = (index: number, type: Type | undefined): Value => decode(source.item(BigInt(index)), type);
  return dictionaryOf(
    Array.from({ length: length / 2 }, (_, pair) => [at(2 * pair, keyType), at(2 * pair + 1, valueType)]),
    source.machine,
  );
}

function readRange(source: Source, { spelling, args: [bound] }: Type): Value {
  const [lower = null, upper = null] = [0n, 1n].map((index) => decode(source.item(index), bound));
  if (isLess(upper, lower, source.machine))
    source.corrupt('Cannot initialize a range whose lowerBound is greater than its upperBound');
  return new Range(lower, upper, spelling === 'ClosedRange');
}

const READERS: Record<string, Reader | undefined> = {
  Optional: (source, type) => (source.tree === null ? null : decode(source, type.args[0])),
  Bool: (source, type) => (typeof source.tree === 'boolean' ? source.tree : source.mismatch(type)),
  String: textIn,
  Double: readDouble,
  Float: (source, type) => coerce(readDouble(source, type), type),
  Decimal: (source, type) => made(source, type, 'string', numeralIn(source, type).text),
  Date: readDate,
  Data: readData,
  Array: (source, type) => readItems(source, type.args[0]),
  Set: (source, type) => setOf(readItems(source, type.args[0]), source.machine),
  Dictionary: readDictionary,
  Range: readRange,
};

function readField(keyed: Source, field: Field): Value {
  const { machine } = keyed;
  const { plainKey } = field;
  const key = keyed.isSupplied && plainKey && keyed.treeAt(field.key) === undefined ? plainKey : field.key;
  const declared = field.type();
  const [name, type] = isOptional(declared) ? ['decodeIfPresent', declared!.args[0]] : ['decode', declared];
  if (type && isOverloaded(machine.program.type('KeyedDecodingContainer'), name, type)) {
    const container = record(machine, 'KeyedDecodingContainer', { _decoder: keyed });
    return send(machine, container, name, { _: new Metatype(type), forKey: swiftKey(key, machine) }) ?? null;
  }
  return isOptional(declared) && (keyed.treeAt(key) ?? null) === null ? null : decode(keyed.child(key), type);
}

function readCase(source: Source, type: Type): Value {
  const { machine } = source;
  const { nominal } = type;
  const keyed = source.keyed();
  const keys = keysIn(nominal) ?? new Map(allCases(nominal).map(({ name }) => [name, name]));
  const found = [...keys].filter(([, key]) => keyed.branches.has(nameOf(key, machine)));
  if (found.length !== 1)
    source.fail('typeMismatch', [new Metatype(type)], 'Invalid number of keys found, expected one.');
  const [name, key] = found[0]!;
  const inner = keyed.child(key).keyed();
  const fields = payloadOf(type, name);
  const labels = fields.map((field) => (/^_\d+$/.test(field.name) ? undefined : field.name));
  const items = fields.map((field) => readField(inner, field));
  return new Case(nominal, name, new Tuple(items, labels));
}

function readRaw(source: Source, type: Type, rawType: Type): Value {
  const raw = decode(source, rawType);
  const what = `${rawType.nominal.name} value ${describe(raw, source.machine)}`;
  return (
    made(source, type, 'rawValue', raw) ?? source.corrupt(`Cannot initialize ${type.nominal.name} from invalid ${what}`)
  );
}

/** `init(from:)` as the compiler or the standard library writes it. `begun` is what a subclass has half made. */
export function decodeByDefault(source: Source, type: Type, begun?: Value): Value {
  const { machine } = source;
  const { builtin, form, name } = type.nominal;
  const reader = READERS[builtin ?? ''] ?? (isInteger(type) ? readInteger : undefined);
  if (reader) return reader(source, type);
  if (builtin || form === 'foreign' || form === 'protocol')
    return unknownNamed(`${name}.init(from:)`, machine.at, machine);
  const rawType = codedRawType(type, machine);
  if (rawType) return readRaw(source, type, rawType);
  if (form === 'enum') return readCase(source, type);
  const fields = propertiesOf(type, 'Decodable', machine).filter(({ isFixed }) => !isFixed);
  // With nothing to read, anything will do, which is how an app passes over an element.
  const keyed = fields.length ? source.keyed() : source;
  const values = new Map(fields.map((field) => [field.name, readField(keyed, field)]));
  if (form !== 'class' || !(begun instanceof Instance)) return blankInstance(type, machine, values);
  for (const [field, value] of values) begun.fields.set(field, value);
  return begun;
}

/** What `values` may spell in a way of its own: a date in ISO 8601, a case by its name, any dictionary as an object. */
function forgiven(source: Source, type: Type): Value | undefined {
  const { builtin, form } = type.nominal;
  const { tree } = source;
  const mayDiffer =
    typeof tree === 'string'
      ? form === 'enum' || builtin === 'Date' || builtin === 'Data'
      : builtin === 'Data' || (tree instanceof Map && /^(Dictionary|CG\w+|Date\w+)$/.test(builtin ?? ''));
  return mayDiffer ? readAs(JSON.parse(writeJson(tree)), type, source.machine) : undefined;
}

export function decode(source: Source, type: Type | undefined): Value {
  const { machine } = source;
  machine.step();
  if (!type) return unknownNamed('Decodable.init(from:)', machine.at, machine);
  try {
    return decodesItself(type) ? made(source, type, 'from', source) : decodeByDefault(source, type);
  } catch (error) {
    const value = error instanceof Thrown && source.isSupplied ? forgiven(source, type) : undefined;
    if (value === undefined) throw error;
    return value;
  }
}
