import { toUtf8 } from '../../../../base/bytes';
import { type Call, type Table } from '../../../eval/framework';
import { unknownNamed } from '../../../eval/unknowns';
import { Unknown } from '../../../values/unknown';
import { type Instance, type Metatype, type Value } from '../../../values/values';
import { fieldOf, numberIn } from '../../records';
import { Bytes, SuppliedBytes } from '../data';
import { CODING, PropertyList } from './coders';
import conformancesSwift from './conformances.swift';
import containersSwift from './containers.swift';
import declarationsSwift from './declarations.swift';
import { decode, decodeByDefault } from './decoding';
import { encode, encodeByDefault, Sink } from './encoding';
import { CODING_KEY } from './keys';
import { JSON_SERIALIZATION, treeIn } from './serialization';
import { Source } from './source';
import { writeJson } from './tree';

/** A strategy that is not known leaves everything that it might touch unknown. */
const unknownSetting = ({ self }: Call<Instance>): Value | undefined =>
  [...self.fields.keys()].map((name) => fieldOf(self, name)).find((setting) => setting instanceof Unknown);

function decodeData(call: Call<Instance>, { type }: Metatype, data: Bytes): Value {
  const { self, machine, at } = call;
  const isSupplied = data instanceof SuppliedBytes;
  const root = new Source(machine, self, [], null, isSupplied);
  const isJson = !root.isPropertyList || isSupplied;
  const tree = isJson ? treeIn(data, machine) : data instanceof PropertyList ? data.tree : undefined;
  if (tree !== undefined) return unknownSetting(call) ?? decode(root.at(tree), type);
  if (isJson) root.corrupt();
  const isSurelyNone = data.isEmpty || treeIn(data, machine) !== undefined;
  return isSurelyNone
    ? root.corrupt('The given data was not a valid property list.')
    : unknownNamed('PropertyListDecoder.decode', at, machine);
}

function encodeData(call: Call<Instance>, value: Value): Value {
  const { self, machine } = call;
  const sink = new Sink(machine, self);
  encode(sink, value, call.types[0]);
  const { tree, unknowns } = sink;
  const unknown = unknownSetting(call) ?? unknowns[0]?.derived();
  if (unknown) return unknown;
  if (tree === undefined) return sink.invalid(value, 'Top-level value did not encode any values.');
  if (sink.isPropertyList)
    return tree instanceof Map || Array.isArray(tree)
      ? new PropertyList(tree, machine)
      : sink.invalid(value, 'Top-level value encoded as a property list fragment.');
  const bytes = toUtf8(writeJson(tree, numberIn(fieldOf(self, 'outputFormatting'), 'rawValue')));
  machine.allocate(bytes.length);
  return new Bytes(bytes);
}

/** For an entry whose key may be unknown. */
function keyed<Self>(work: (self: Self, key: Value) => Value) {
  return ({ self }: Call<Self>, key: Value): Value => (key instanceof Unknown ? key.derived() : work(self, key));
}

const DECODER: Table<Source> = {
  ...CODING,
  '_decode<T>(_: T.Type) throws -> T': ({ self }, { type }: Metatype) => decode(self, type),
  '_decodeByDefault<T>(_: T.Type, begun: Any) throws -> T': ({ self }, { type }: Metatype, begun: Value) =>
    decodeByDefault(self, type, begun),
  '_isNil: Bool': ({ self }) => self.tree === null,
  '_keyed() throws -> _Decoder': ({ self }) => self.keyed(),
  '_names: [String]': ({ self }) => [...self.branches.keys()],
  '_contains(_: Any) -> Bool': keyed((self: Source, key) => self.treeAt(key) !== undefined),
  '_child(_: Any) throws -> _Decoder': keyed((self: Source, key) => self.child(key)),
  '_childOrNil(_: Any) -> _Decoder': keyed((self: Source, key) => self.at(self.treeAt(key) ?? null, key)),
  '_count() throws -> Int': ({ self }) => BigInt(self.items.length),
  '_item(_: Int) throws -> _Decoder': ({ self }, index: bigint) => self.item(index),
};

const ENCODER: Table<Sink> = {
  ...CODING,
  '_encode<T>(_: T) throws': ({ self, types }, value: Value) => encode(self, value, types[0]),
  '_encodeByDefault<T>(_: T) throws': ({ self, types }, value: Value) => encodeByDefault(self, value, types[0]),
  '_encodeNil()': ({ self }) => self.put(null),
  '_encodeIfPresent<T>(_: T?, forKey: Any) throws': ({ self, types }, value: Value, key: Value) =>
    value === null ? undefined : encode(self.child(key), value, types[0]),
  '_keyed() -> _Encoder'({ self }) {
    self.branches();
    return self;
  },
  '_unkeyed() -> _Encoder'({ self }) {
    self.items();
    return self;
  },
  '_child(_: Any) -> _Encoder': keyed((self: Sink, key) => self.child(key)),
  '_count() -> Int': ({ self }) => BigInt(self.items().length),
  '_next() -> _Encoder': ({ self }) => self.next(),
};

const DECODES: Table<Instance> = { 'decode<T>(_: T.Type, from: Data) throws -> T': decodeData };
const ENCODES: Table<Instance> = { 'encode<T>(_: T) throws -> Data': encodeData };

export const CODING_SWIFT = [conformancesSwift, containersSwift, declarationsSwift];

export const CODING_TABLES: Record<string, Table> = {
  JSONDecoder: DECODES,
  JSONEncoder: ENCODES,
  PropertyListDecoder: DECODES,
  PropertyListEncoder: ENCODES,
  JSONSerialization: JSON_SERIALIZATION,
  CodingKey: CODING_KEY,
  _Decoder: DECODER,
  _Encoder: ENCODER,
};
