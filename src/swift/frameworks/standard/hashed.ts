import { type Call, type Closure, each, type Table } from '../../eval/framework';
import { hashOf, setOf } from '../../eval/hashing';
import type { Machine } from '../../eval/machine';
import { itemsOf } from '../../eval/sequences';
import { truthOf } from '../../eval/unknowns';
import { some, unwrap } from '../../values/optionals';
import { Unknown } from '../../values/unknown';
import { Dictionary, Tuple, type Value, ValueSet } from '../../values/values';
import type { Items } from './indices';

// Dictionaries and sets. Swift gives their members in an order that changes from run to run, and here it is that of insertion.

/** A map is several times as slow to copy as a list. */
function copied<Item>(map: ReadonlyMap<string, Item>, machine: Machine): Map<string, Item> {
  machine.step(map.size / 2);
  return new Map(map);
}

/** With no value, the key is removed. */
function withEntry({ self, machine }: Call<Dictionary>, value: Value | undefined, key: Value): Value {
  if (key instanceof Unknown) return key.derived();
  const pairs = copied(self.pairs, machine);
  const hash = hashOf(key, machine);
  if (value === undefined) pairs.delete(hash);
  else pairs.set(hash, [pairs.get(hash)?.[0] ?? key, value]);
  return new Dictionary(pairs);
}

const valueAt = ({ self, machine }: Call<Dictionary>, key: Value): Value | undefined =>
  key instanceof Unknown ? key.derived() : self.pairs.get(hashOf(key, machine))?.[1];

function merging(pairs: Items, combine: Closure, machine: Machine): Value {
  const merged = new Map<string, [Value, Value]>();
  for (const pair of pairs) {
    if (pair instanceof Unknown) return pair;
    const [key = null, value = null] = (pair as Tuple).items;
    const hash = hashOf(key, machine);
    const old = merged.get(hash);
    merged.set(hash, old ? [old[0], combine(old[1], value)] : [key, value]);
  }
  return new Dictionary(merged);
}

const mergedWith = ({ self, machine }: Call<Dictionary>, other: Value, combine: Closure): Value =>
  merging([...itemsOf(self, machine), ...itemsOf(other, machine)], combine, machine);

/** With its values changed. One that becomes nothing is left out. */
function remade({ self }: Call<Dictionary>, change: (value: Value, key: Value) => Value | undefined): Dictionary {
  const pairs = new Map<string, [Value, Value]>();
  for (const [hash, [key, value]] of self.pairs) {
    const changed = change(value, key);
    if (changed !== undefined) pairs.set(hash, [key, changed]);
  }
  return new Dictionary(pairs);
}

function replacing(call: Call<Dictionary>, value: Value | undefined, key: Value): Value {
  const old = valueAt(call, key);
  call.become(withEntry(call, value, key));
  return some(old);
}

const present = (optional: Value): Value | undefined => (optional === null ? undefined : unwrap(optional));

const UNIQUING = 'uniquingKeysWith: (Value, Value) -> Value';

export const DICTIONARY: Table<Dictionary> = {
  'init(minimumCapacity unread: Int?)': () => new Dictionary(new Map()),
  'init(uniqueKeysWithValues: Sequence<(Key, Value)>)': ({ machine }, pairs: Value) =>
    merging(itemsOf(pairs, machine), () => machine.crash('a dictionary is given one key twice.'), machine),
  [`init(_: Sequence<(Key, Value)>, ${UNIQUING})`]: ({ machine }, pairs: Value, combine: Closure) =>
    merging(itemsOf(pairs, machine), combine, machine),
  'init<T>(grouping: Sequence<T>, by: (T) -> Key) where Value == [T]'({ machine }, items: Value, keyOf: Closure) {
    const groups = new Map<string, [Value, Value[]]>();
    for (const item of itemsOf(items, machine)) {
      const key = keyOf(item);
      const hash = hashOf(key, machine);
      if (!groups.has(hash)) groups.set(hash, [key, []]);
      groups.get(hash)![1].push(item);
    }
    return new Dictionary(groups);
  },
  'count: Int': ({ self }) => BigInt(self.pairs.size),
  'isEmpty: Bool': ({ self }) => self.pairs.size === 0,
  'keys: [Key]': ({ self }) => Array.from(self.pairs.values(), ([key]) => key),
  'values: [Value]': ({ self }) => Array.from(self.pairs.values(), ([, value]) => value),
  'subscript(_: Key) -> Value?': {
    get: (call, key: Value) => some(valueAt(call, key)),
    set: (call, value: Value, key: Value) => withEntry(call, present(value), key),
  },
  'subscript(_: Key, default default: @autoclosure () -> Value) -> Value': {
    get(call, key: Value, otherwise: Closure) {
      const value = valueAt(call, key);
      return value === undefined ? otherwise() : value;
    },
    set: withEntry,
  },
  'mutating updateValue(_: Value, forKey: Key) -> Value?': replacing,
  'mutating removeValue(forKey: Key) -> Value?': (call, key: Value) => replacing(call, undefined, key),
  'mutating removeAll(keepingCapacity unread: Bool?)': ({ become }) => become(new Dictionary(new Map())),
  'mutating reserveCapacity(_ unread: Int)': () => undefined,
  ...each<Dictionary>(['Self', 'Sequence<(Key, Value)>'], (other) => ({
    [`mutating merge(_: ${other}, ${UNIQUING})`]: (call, more: Value, combine: Closure) =>
      call.become(mergedWith(call, more, combine)),
    [`merging(_: ${other}, ${UNIQUING}) -> Self`]: mergedWith,
  })),
  'mapValues<T>(_: (Value) -> T) -> [Key: T]': (call, transform: Closure) => remade(call, (value) => transform(value)),
  'compactMapValues<T>(_: (Value) -> T?) -> [Key: T]': (call, transform: Closure) =>
    remade(call, (value) => present(transform(value))),
  'filter(_: (Element) -> Bool) -> Self': (call, test: Closure) =>
    remade(call, (value, key) =>
      truthOf(test(new Tuple([key, value], ['key', 'value'])), call.machine) ? value : undefined,
    ),
};

type Membership = (inSelf: boolean, inOther: boolean) => boolean;

function combined({ self, machine }: Call<ValueSet>, other: Value, keeps: Membership): ValueSet {
  const { members } = setOf(itemsOf(other, machine), machine);
  machine.step(self.members.size + members.size);
  const all = [...self.members, ...[...members].filter(([hash]) => !self.members.has(hash))];
  return new ValueSet(new Map(all.filter(([hash]) => keeps(self.members.has(hash), members.has(hash)))));
}

const onlyHere: Membership = (inSelf, inOther) => inSelf && !inOther;
const onlyThere: Membership = (inSelf, inOther) => inOther && !inSelf;
const inBoth: Membership = (inSelf, inOther) => inSelf && inOther;
const hasNone = (call: Call<ValueSet>, other: Value, which: Membership): boolean =>
  combined(call, other, which).members.size === 0;

function algebra(name: string, inPlace: string, keeps: Membership): Table<ValueSet> {
  return {
    [`${name}(_: Sequence<Element>) -> Self`]: (call, other: Value) => combined(call, other, keeps),
    [`mutating ${inPlace}(_: Sequence<Element>)`]: (call, other: Value) => call.become(combined(call, other, keeps)),
  };
}

/** Puts a member in, or with none takes it out, and gives what was there. */
function exchange({ self, machine, become }: Call<ValueSet>, hash: string, member: Value | undefined): Value {
  const members = copied(self.members, machine);
  if (member === undefined) members.delete(hash);
  else members.set(hash, member);
  become(new ValueSet(members));
  return some(self.members.get(hash));
}

export const SET: Table<ValueSet> = {
  'init(minimumCapacity unread: Int?)': () => new ValueSet(new Map()),
  'init(_: Sequence<Element>)': ({ machine }, items: Value) => setOf(itemsOf(items, machine), machine),
  'init(arrayLiteral: Element...)': ({ machine }, items: Items) => setOf(items, machine),
  'count: Int': ({ self }) => BigInt(self.members.size),
  'contains(_: Element) -> Bool': ({ self, machine }, item: Value) =>
    item instanceof Unknown ? item.derived() : self.members.has(hashOf(item, machine)),
  'filter(_: (Element) -> Bool) -> Self': ({ self, machine }, test: Closure) =>
    new ValueSet(new Map([...self.members].filter(([, item]) => truthOf(test(item), machine)))),
  'mutating insert(_: Element) -> (inserted: Bool, memberAfterInsert: Element)'(call, item: Value) {
    const hash = hashOf(item, call.machine);
    const old = call.self.members.get(hash);
    if (old === undefined) exchange(call, hash, item);
    return new Tuple([old === undefined, old ?? item], ['inserted', 'memberAfterInsert']);
  },
  'mutating update(with: Element) -> Element?': (call, item: Value) => exchange(call, hashOf(item, call.machine), item),
  'mutating remove(_: Element) -> Element?': (call, item: Value) =>
    exchange(call, hashOf(item, call.machine), undefined),
  'mutating popFirst() -> Element?': (call) => exchange(call, call.self.members.keys().next().value ?? '', undefined),
  'mutating removeAll(keepingCapacity unread: Bool?)': ({ become }) => become(new ValueSet(new Map())),
  ...algebra('union', 'formUnion', () => true),
  ...algebra('intersection', 'formIntersection', inBoth),
  ...algebra('subtracting', 'subtract', onlyHere),
  ...algebra('symmetricDifference', 'formSymmetricDifference', (a, b) => a !== b),
  'isSubset(of: Sequence<Element>) -> Bool': (call, other: Value) => hasNone(call, other, onlyHere),
  'isSuperset(of: Sequence<Element>) -> Bool': (call, other: Value) => hasNone(call, other, onlyThere),
  'isStrictSubset(of: Sequence<Element>) -> Bool': (call, other: Value) =>
    hasNone(call, other, onlyHere) && !hasNone(call, other, onlyThere),
  'isStrictSuperset(of: Sequence<Element>) -> Bool': (call, other: Value) =>
    hasNone(call, other, onlyThere) && !hasNone(call, other, onlyHere),
  'isDisjoint(with: Sequence<Element>) -> Bool': (call, other: Value) => hasNone(call, other, inBoth),
};
