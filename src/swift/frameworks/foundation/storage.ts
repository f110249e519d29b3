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

const GETTERS = {
  string: 'String?',
  integer: 'Int',
  double: 'Double',
  float: 'Double',
  bool: 'Bool',
  data: 'Data?',
  url: 'URL?',
  stringArray: '[String]?',
};
const NOTHING: Record<string, string> = { Int: ' ?? 0', Double: ' ?? 0', Bool: ' ?? false' };

export const STORAGE = String.raw`
class UserDefaults {
  static let standard = UserDefaults()
  init(suiteName: Any? = nil) {}
  ${Object.entries(GETTERS)
    .map(
      ([name, type]) =>
        `func ${name}(forKey key: String) -> ${type} { _value(key, ${type.replace('?', '')}.self)${NOTHING[type] ?? ''} }`,
    )
    .join('\n')}
  func removeObject(forKey key: String) { set(nil, forKey: key) }
  func synchronize() -> Bool { true }
}
class NSUbiquitousKeyValueStore: UserDefaults { static let ${'`default`'} = NSUbiquitousKeyValueStore() }
struct Data: _Record {
  var text = ""
  init(text: String = "") { self.text = text }
  init(_ bytes: [Int]) { text = String._decoding(bytes) }
  init(contentsOf url: URL, options: Any? = nil) throws { self = try url._contents() }
  var count: Int { text.utf8.count }
  var isEmpty: Bool { text.isEmpty }
  func write(to: Any, options: Any? = nil) {}
}
class JSONDecoder { var dateDecodingStrategy: Any? = nil; var keyDecodingStrategy: Any? = nil }
class JSONEncoder { var dateEncodingStrategy: Any? = nil; var keyEncodingStrategy: Any? = nil; var outputFormatting: Any? = nil }
typealias PropertyListDecoder = JSONDecoder; typealias PropertyListEncoder = JSONEncoder
struct Decoder {
  let _json: Any
  let _owner: JSONDecoder
  var _keys: Any? = nil
  func container(keyedBy keys: Any) -> Decoder { Decoder(_json: _json, _owner: _owner, _keys: keys) }
  func singleValueContainer() -> Decoder { self }
  func nestedContainer(keyedBy keys: Any, forKey key: Any) -> Decoder { _at(key).container(keyedBy: keys) }
  func decode(_ type: Any, forKey key: Any) throws -> _ { try _at(key).decode(type) }
  func decodeIfPresent(_ type: Any, forKey key: Any) throws -> _ { contains(key) ? try decode(type, forKey: key) : nil }
  func contains(_ key: Any) -> Bool { !_at(key).decodeNil() }
}
enum JSONSerialization {}
`;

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
