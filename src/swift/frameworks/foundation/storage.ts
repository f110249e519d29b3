import { Argument } from '../../eval/arguments';
import { construct } from '../../eval/construction';
import { describe } from '../../eval/describe';
import type { Call, Table } from '../../eval/framework';
import { dictionaryOf } from '../../eval/hashing';
import type { Machine } from '../../eval/machine';
import { bridged, fromJson, Loose, readAs, Scalar } from '../../eval/stored';
import { typeOf } from '../../eval/value-types';
import { builtinOf, unwrapped } from '../../types/kinds';
import type { Type } from '../../types/nominal';
import { Unknown } from '../../values/unknown';
import { Dictionary, Instance, isList, isNumeric, type Metatype, Thing, type Value } from '../../values/values';
import { read, record, textIn } from '../records';
import { codedRawType } from './coding/synthesis';

// A fresh install: `UserDefaults` holds only `values`, which every suite has, and what the app writes.

/** As a property list holds it. */
function storable(value: Value, machine: Machine): Value {
  const of = (inner: Value): Value => storable(inner, machine);
  machine.step();
  if (isNumeric(value) || typeof value === 'boolean') return new Scalar(value);
  if (isList(value)) return value.map(of);
  if (value instanceof Dictionary) return dictionaryOf([...value.pairs.values()].map(([key, item]) => [key, of(item)]));
  const nominal = value instanceof Thing ? typeOf(value, machine.program)?.nominal : undefined;
  if (nominal?.is('NSNumber') || nominal?.is('Decimal')) return new Scalar(Number(describe(value, machine)));
  if (nominal && !nominal.builtin && nominal.form !== 'class')
    machine.crash(`UserDefaults is given a ${nominal.name}, which a property list cannot hold. Encode it as Data.`);
  return value;
}

/** How text is read as a number or a Bool. */
const OF_TEXT: Record<string, string | undefined> = {
  Int: 'integerValue',
  Double: 'doubleValue',
  Float: 'floatValue',
  Bool: 'boolValue',
};

/** What `integer(forKey:)` and its like make of what is stored. */
function converted(value: Value, type: Type, machine: Machine): Value {
  const { builtin = '' } = type.nominal;
  const rawType = codedRawType(type, machine);
  if (rawType) {
    const raw = converted(value, rawType, machine);
    return raw === null ? null : construct(type, [Argument.of(raw, 'rawValue')], machine.at, machine);
  }
  if (typeof value === 'string' && OF_TEXT[builtin]) return read(machine, value, OF_TEXT[builtin]);
  if (typeof value === 'string' && builtin === 'URL') return record(machine, 'URL', { fileURLWithPath: value });
  if (value instanceof Scalar) {
    if (builtin === 'String') return value.describe();
    if (builtin === 'Bool') return Boolean(value.json);
    if (builtin === 'Int' && typeof value.json === 'number')
      return Number.isFinite(value.json) ? BigInt(Math.trunc(value.json)) : 0n;
  }
  const cast = bridged(value, type, machine);
  return typeOf(cast, machine.program)?.nominal === type.nominal ? cast : null;
}

const keyIn = (suite: Instance, key: string): string => `${textIn(suite, '_suite') ?? ''}/${key}`;

function storedValue({ self, machine }: Call<Instance>, key: string, given?: Type): Value {
  const { defaults, world } = machine;
  const own = defaults.written.get(keyIn(self, key));
  if (own === undefined && world.values.has(key))
    return given ? fromJson(world.values.get(key), given, machine, key) : new Loose(world.values.get(key));
  const value = own ?? defaults.registered.get(key) ?? null;
  const type = unwrapped(given);
  if (value === null || value instanceof Unknown || !type) return value;
  return value instanceof Loose && !(value instanceof Scalar)
    ? (readAs(value.json, type, machine) ?? null)
    : converted(value, type, machine);
}

function store({ self, machine }: Call<Instance>, value: Value, key: string): void {
  const isFile = builtinOf(typeOf(value, machine.program)) === 'URL' && read(machine, value, 'isFileURL') === true;
  machine.effects++;
  machine.defaults.written.set(keyIn(self, key), isFile ? read(machine, value, 'path') : storable(value, machine));
}

export const USER_DEFAULTS: Table<Instance> = {
  // Any suite will do for one that is not known, since each has `values`.
  'static _known(_: Any?) -> UserDefaults': ({ machine }, suite: Value) =>
    suite instanceof Instance ? suite : record(machine, 'UserDefaults'),
  '_value(_: String, _: Any)': (call, key: string, type: Metatype | null) => storedValue(call, key, type?.type),
  // For `@AppStorage`, which also takes what has a raw value.
  '_setValue(_: Any?, _: String)'(call, value: Value, key: string) {
    const type = typeOf(value, call.machine.program);
    store(call, type && codedRawType(type, call.machine) ? read(call.machine, value, 'rawValue') : value, key);
  },
  'object(forKey: String) -> Any?': storedValue,
  'set(_: Any?, forKey: String)': store,
  'register(defaults: [String: Any])'({ machine }, { pairs }: Dictionary) {
    machine.effects++;
    for (const [key, value] of pairs.values())
      machine.defaults.registered.set(describe(key, machine), storable(value, machine));
  },
};
