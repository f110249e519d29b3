import { isRecord } from '../../../base/names';
import { coerce, fit, NO } from '../../eval/coercion';
import { describe } from '../../eval/describe';
import { rawValueOf } from '../../eval/enums';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { decode, type Decoding, fromJson, Loose, Mismatch, toJson } from '../../eval/stored';
import type { Type } from '../../types/nominal';
import { caseName } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Case, type Dictionary, type Instance, type Metatype, type Value } from '../../values/values';
import { fieldOf, nameIn, raise, record, textIn } from '../records';
import { REFERENCE_DATE } from './instant';

// A fresh install: `UserDefaults` holds only `values`, and there are no files.

function storedValue(machine: Machine, key: string, type: Type | undefined): Value {
  const { defaults, world, program } = machine;
  const own = defaults.written.get(key);
  if (own === undefined && world.values.has(key))
    return type ? fromJson(world.values.get(key), type, machine, key) : new Loose(world.values.get(key));
  const value = own ?? defaults.registered.get(key) ?? null;
  if (value === null || value instanceof Unknown) return value;
  if (!type) return typeof value === 'object' ? value : new Loose(toJson(value, machine, 0));
  if (fit(value, type, program) !== NO) return coerce(value, type);
  try {
    return decode(toJson(value, machine, 0), type, { machine, lenient: true, epoch: 0 });
  } catch (error) {
    if (error instanceof Mismatch) return null;
    throw error;
  }
}

const DEFAULTS: Table = {
  '_value(_: String, _: Any)': ({ machine }, key: string, type: Metatype | null) =>
    storedValue(machine, key, type?.type),
  ...each('object value array dictionary', (name) => ({
    [`${name}(forKey: String)`]: ({ machine }, key: string) => storedValue(machine, key, undefined),
  })),
  ...each('set setValue', (name) => ({
    [`${name}(_: Any?, forKey: String)`]: ({ machine }, value: Value, key: string) => {
      machine.effects++;
      machine.defaults.written.set(key, value);
    },
  })),
  'register(defaults: [String: Any])'({ machine }, { pairs }: Dictionary) {
    for (const [key, value] of pairs.values()) machine.defaults.registered.set(describe(key, machine), value);
  },
};

const epochOf = (strategy: string | undefined): number => (strategy?.endsWith('1970') ? 0 : REFERENCE_DATE);

function decodingBy(owner: Value, machine: Machine): Decoding {
  const isSnake = nameIn(owner, 'keyDecodingStrategy') === 'convertFromSnakeCase';
  return {
    machine,
    lenient: false,
    epoch: epochOf(nameIn(owner, 'dateDecodingStrategy')),
    keyFor: (key) => (isSnake ? key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) : key),
    decoderOf: (json) => record(machine, 'Decoder', { _json: new Loose(json), _owner: owner }),
  };
}

function decoded(json: unknown, type: Metatype | Unknown, owner: Value, machine: Machine): Value {
  try {
    return type instanceof Unknown ? type : decode(json, type.type, decodingBy(owner, machine));
  } catch (error) {
    if (error instanceof Mismatch) raise(machine, 'The data couldn’t be read because it isn’t in the correct format.');
    throw error;
  }
}

function parsed({ machine }: Call<unknown>, data: Value): unknown {
  try {
    return JSON.parse(textIn(data, 'text') ?? '');
  } catch {
    return raise(machine, 'The data couldn’t be read because it isn’t in the correct format.');
  }
}

const jsonOf = (decoder: Instance): unknown => (fieldOf(decoder, '_json') as Loose).json;

export const STORAGE_TABLES: Record<string, Table<Instance>> = {
  UserDefaults: DEFAULTS as Table<Instance>,
  JSONDecoder: {
    'decode(_: Any, from: Data)': (call, type: Metatype, data: Value) =>
      decoded(parsed(call, data), type, call.self, call.machine),
  },
  JSONEncoder: {
    'encode(_: Any) -> Data': ({ self, machine }, value: Value) =>
      record(machine, 'Data', {
        text: JSON.stringify(toJson(value, machine, epochOf(nameIn(self, 'dateEncodingStrategy')))),
      }),
  },
  JSONSerialization: {
    'static jsonObject(with: Data, options unread: Any?)': (call, data: Value) => new Loose(parsed(call, data)),
  },
  Decoder: {
    '_at(_: Any) -> Decoder'({ self, machine }, key: Value) {
      const json = jsonOf(self);
      const typed = coerce(key, (fieldOf(self, '_keys') as Metatype | null)?.type);
      const raw = typed instanceof Case ? (rawValueOf(typed, machine) ?? typed.name) : caseName(typed);
      const name = decodingBy(fieldOf(self, '_owner'), machine).keyFor!(String(raw));
      return self.with('_json', new Loose(isRecord(json) && Object.hasOwn(json, name) ? json[name] : null));
    },
    'decode(_: Any)': ({ self, machine }, type: Metatype) =>
      decoded(jsonOf(self), type, fieldOf(self, '_owner'), machine),
    'decodeNil()': ({ self }) => jsonOf(self) === null,
  },
};
