import { toBase64 } from '../../../../base/bytes';
import { describe } from '../../../eval/describe';
import { apply } from '../../../eval/functions';
import type { Machine } from '../../../eval/machine';
import { itemsOf } from '../../../eval/sequences';
import { typeOf } from '../../../eval/value-types';
import { unwrapped } from '../../../types/kinds';
import type { Type } from '../../../types/nominal';
import { Boxed, SizedNumber } from '../../../values/boxes';
import { holdsNil } from '../../../values/optionals';
import { Unknown, Untyped } from '../../../values/unknown';
import { Case, Dictionary, Instance, isList, Range, Thing, type Value, ValueSet } from '../../../values/values';
import { read, record, send } from '../../records';
import { Bytes } from '../data';
import { Coding } from './coders';
import { converted, type Key, nameOf, swiftKey } from './keys';
import {
  codedRawType,
  encodesItself,
  type Field,
  hasNamedKeys,
  isOverloaded,
  keysIn,
  payloadOf,
  propertiesOf,
  registrarKey,
} from './synthesis';
import { type Branches, DEEPEST, Numeral, type Tree } from './tree';

// A value as a tree.

/** An `Encoder`: a place in a tree that is being written. */
export class Sink extends Coding {
  readonly typeName = '_Encoder';
  tree: Tree | undefined;

  constructor(
    machine: Machine,
    coder: Instance,
    path: readonly Key[] = [],
    /** What could not be written, anywhere in the tree. */
    readonly unknowns: Unknown[] = [],
    private readonly attach?: (tree: Tree) => void,
  ) {
    super(machine, coder, path);
  }

  put(tree: Tree): void {
    this.tree = tree;
    this.machine.effects++;
    this.attach?.(tree);
  }

  /** A second container of one kind adds to the first, as a subclass's does. */
  branches(): Branches {
    if (!(this.tree instanceof Map)) this.put(new Map());
    return this.tree as Branches;
  }

  items(): Tree[] {
    if (!Array.isArray(this.tree)) this.put([]);
    return this.tree as Tree[];
  }

  child(key: Key, name = converted(this.strategy('keyEncoding'), this.path, key, this.machine)): Sink {
    const branches = this.branches();
    const old = branches.get(name);
    const child = this.inner(key, (tree) => branches.set(name, tree));
    if (old instanceof Map || Array.isArray(old)) child.put(old);
    return child;
  }

  next(): Sink {
    const items = this.items();
    const index = items.length;
    return this.inner(BigInt(index), (tree) => (items[index] = tree));
  }

  invalid(value: Value, words: string): never {
    this.raise('EncodingError', 'invalidValue', [value], words);
  }

  /** A value that writes nothing is an empty object. */
  private inner(key: Key, attach: (tree: Tree) => void): Sink {
    if (this.path.length >= DEEPEST) this.invalid(null, 'Unable to encode the given top-level value to JSON.');
    attach(new Map());
    return new Sink(this.machine, this.coder, [...this.path, key], this.unknowns, attach);
  }
}

export const numeralOf = (value: Value, machine: Machine): Numeral =>
  new Numeral(describe(value, machine).replace(/\.0$/, ''));

function writeDouble(sink: Sink, number: number, value: Value = number): void {
  if (Number.isFinite(number)) return sink.put(numeralOf(value, sink.machine));
  if (sink.isPropertyList) return sink.put(new Numeral(String(number)));
  const names = sink.strategy('nonConformingFloatEncoding')?.payload.items ?? [];
  const name = names[Number.isNaN(number) ? 2 : number > 0 ? 0 : 1];
  if (name !== undefined) return encode(sink, name);
  const type = typeOf(value, sink.machine.program)?.nominal.name;
  sink.invalid(value, `Unable to encode ${type}.${describe(number, sink.machine)} directly in JSON.`);
}

function writeDate(sink: Sink, date: Thing): void {
  const { machine } = sink;
  const { name, payload } = sink.strategy('dateEncoding') ?? {};
  const given = payload?.items[0] ?? null;
  const seconds = (since: string): number => read(machine, date, `timeIntervalSince${since}`) as number;
  const formatted = (formatter: Value): void =>
    encode(sink, send(machine, formatter, 'string', { from: date }) ?? given);
  switch (name) {
    case 'deferredToDate':
      return writeDouble(sink, seconds('ReferenceDate'));
    case 'secondsSince1970':
      return writeDouble(sink, seconds('1970'));
    case 'millisecondsSince1970':
      return writeDouble(sink, 1000 * seconds('1970'));
    case 'iso8601':
      return formatted(record(machine, 'ISO8601DateFormatter'));
    case 'formatted':
      return formatted(given);
    case 'custom':
      return void apply(given, machine, date, sink);
    default:
      return sink.put(date);
  }
}

function writeData(sink: Sink, data: Bytes): void {
  const strategy = sink.strategy('dataEncoding');
  if (!strategy) sink.put(data);
  else if (strategy.name === 'base64') sink.put(toBase64(data.bytes));
  else if (strategy.name === 'custom') apply(strategy.payload.items[0]!, sink.machine, data, sink);
  else writeItems(sink, data.elements());
}

function writeItems(sink: Sink, items: readonly Value[], type?: Type): void {
  sink.put([]);
  for (const item of items) encode(sink.next(), item, type);
}

/** The key strategy is not for a dictionary's keys. */
function writeDictionary(sink: Sink, dictionary: Dictionary, [declaredKey, valueType]: Type['args']): void {
  const { machine } = sink;
  const pairs = [...dictionary.pairs.values()];
  const keyType = declaredKey ?? typeOf(pairs[0]?.[0], machine.program);
  if (keyType && !hasNamedKeys(keyType)) return writeItems(sink, pairs.flat());
  sink.put(new Map());
  for (const [key, value] of pairs) {
    const name = typeof key === 'object' ? nameOf(read(machine, key, 'codingKey'), machine) : String(key);
    encode(sink.child(name, name), value, valueType);
  }
}

function writeField(sink: Sink, { key, type: declared }: Field, value: Value): void {
  const { machine } = sink;
  const type = typeOf(value, machine.program);
  if (type && isOverloaded(machine.program.type('KeyedEncodingContainer'), 'encode', type)) {
    const container = record(machine, 'KeyedEncodingContainer', { _encoder: sink });
    send(machine, container, 'encode', { _: value, forKey: swiftKey(key, machine) });
  } else if (value !== null)
    encode(sink.child(key), value, value instanceof Thing || isList(value) ? declared() : undefined);
}

function writeOwn(sink: Sink, value: Instance | Case): void {
  const { machine } = sink;
  const type = typeOf(value, machine.program)!;
  if (codedRawType(type, machine)) return encode(sink, read(machine, value, 'rawValue'));
  sink.branches();
  if (value instanceof Instance) {
    for (const field of propertiesOf(type, 'Encodable', machine))
      writeField(sink, field, value.field(field.name) ?? null);
    const registrar = registrarKey(type);
    if (registrar) sink.child(registrar).branches();
    return;
  }
  const keys = keysIn(type.nominal);
  const inner = sink.child(
    (keys ? keys.get(value.name) : value.name) ?? sink.invalid(value, `Case '${value.name}' cannot be encoded.`),
  );
  payloadOf(type, value.name).forEach((field, index) => writeField(inner, field, value.payload.items[index]!));
}

/** `encode(to:)` as the compiler or the standard library would write it. */
export function encodeByDefault(sink: Sink, value: Value, declared?: Type): void {
  const { machine } = sink;
  const args = unwrapped(declared)?.args ?? [];
  if (holdsNil(value)) return sink.put(null);
  if (value instanceof SizedNumber && typeof value.plain === 'number') return writeDouble(sink, value.plain, value);
  if (value instanceof Boxed) return encode(sink, value.plain, declared);
  if (typeof value === 'number') return writeDouble(sink, value);
  if (typeof value === 'bigint') return sink.put(new Numeral(String(value)));
  if (typeof value !== 'object' || value === null) return sink.put(value);
  if (isList(value) || value instanceof ValueSet) return writeItems(sink, itemsOf(value, machine), args[0]);
  if (value instanceof Dictionary) return writeDictionary(sink, value, args);
  if (value instanceof Range) return writeItems(sink, [value.lower, value.upper]);
  if (value instanceof Bytes) return writeData(sink, value);
  if (value instanceof Unknown) return void sink.unknowns.push(value);
  if (value instanceof Untyped) return void sink.unknowns.push(value.unknown);
  const { builtin, name } = typeOf(value, machine.program)!.nominal;
  if (builtin === 'Date') return writeDate(sink, value);
  if (builtin === 'Decimal') return sink.put(numeralOf(value, machine));
  if (!builtin && (value instanceof Instance || value instanceof Case)) return writeOwn(sink, value);
  sink.unknowns.push(new Unknown({ name: `${name}.encode(to:)`, at: machine.at }, 'encode'));
}

/** Only its declared type can tell how an empty dictionary is written. */
export function encode(sink: Sink, value: Value, declared?: Type): void {
  const { machine } = sink;
  const type = value instanceof Thing ? typeOf(value, machine.program) : undefined;
  machine.step();
  if (type && encodesItself(type)) send(machine, value, 'encode', { to: sink });
  else encodeByDefault(sink, value, declared);
}
