import { coerce, setOf } from '../../eval/coercion';
import { hashOf, isInRange, isLess } from '../../eval/equality';
import { type Call, type Closure, each, type Table } from '../../eval/framework';
import { dictionaryOf } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { itemsOf } from '../../eval/sequences';
import { Unknown } from '../../values/unknown';
import { Dictionary, Range, Tuple, type Value, ValueSet } from '../../values/values';
import { extreme, indexIn, passes, shuffled, sorted, spanOf } from './sequences';

type Items = readonly Value[];

/** Replaces some elements of an array or a string, and gives those that were there. */
function splice({ self, machine, become }: Call, span: (length: number) => [number, number], added: Items = []): Items {
  const items = itemsOf(self, machine);
  const [from, to] = span(items.length);
  machine.allocate(items.length + added.length);
  const changed = from === items.length ? items.concat(added) : [...items.slice(0, from), ...added, ...items.slice(to)];
  become(typeof self === 'string' ? changed.join('') : changed);
  return items.slice(from, to);
}

const between =
  (lower: bigint, upper: bigint, machine: Machine) =>
  (length: number): [number, number] =>
    spanOf(new Range(lower, upper, false), length, machine);
const atEnd =
  (count: bigint, machine: Machine) =>
  (length: number): [number, number] =>
    between(BigInt(length) - count, BigInt(length), machine)(length);
const whole = (length: number): [number, number] => [0, length];
const replaceAll = (call: Call, change: (items: Items, machine: Machine) => Items): void =>
  void splice(call, whole, change(itemsOf(call.self, call.machine), call.machine));

/** What arrays and strings can both do to themselves. */
export const REPLACEABLE: Table<Value> = {
  'mutating append(_: Element)': (call, item: Value) => void splice(call, atEnd(0n, call.machine), [item]),
  'mutating append(contentsOf: Array<Element>)': (call, items: Items) =>
    void splice(call, atEnd(0n, call.machine), items),
  'mutating append(contentsOf: Sequence)': (call, items: Value) =>
    void splice(call, atEnd(0n, call.machine), itemsOf(items, call.machine)),
  'mutating insert(_: Element, at: Int)': (call, item: Value, index: bigint) =>
    void splice(call, between(index, index, call.machine), [item]),
  'mutating insert(contentsOf: Sequence, at: Int)': (call, items: Value, index: bigint) =>
    void splice(call, between(index, index, call.machine), itemsOf(items, call.machine)),
  'mutating remove(at: Int) -> Element': (call, index: bigint) =>
    splice(call, between(index, index + 1n, call.machine))[0]!,
  'mutating removeFirst(_: Int = 1)': (call, count: bigint) =>
    splice(call, between(0n, count, call.machine))[0] ?? null,
  'mutating removeLast(_: Int = 1)': (call, count: bigint) => splice(call, atEnd(count, call.machine))[0] ?? null,
  'mutating popLast() -> Element?': (call) => splice(call, (length) => [Math.max(0, length - 1), length])[0] ?? null,
  'mutating removeAll(keepingCapacity: Bool?)': (call) => void splice(call, whole),
  'mutating removeAll(where: (Element) -> Bool)': (call, test: Closure) =>
    replaceAll(call, (items, machine) => items.filter((item) => !passes(test, machine)(item))),
  'mutating removeSubrange(_: Range<Int>)': (call, range: Range) =>
    void splice(call, (length) => spanOf(range, length, call.machine)),
  'mutating replaceSubrange(_: Range<Int>, with: Sequence)': (call, range: Range, items: Value) =>
    void splice(call, (length) => spanOf(range, length, call.machine), itemsOf(items, call.machine)),
  'mutating reserveCapacity(_: Int)': () => undefined,
};

export function repeated({ machine }: Call<unknown>, item: Value, count: bigint): Value[] {
  if (count < 0n) machine.crash(`a count of ${count} is negative.`);
  machine.allocate(Number(count));
  return new Array<Value>(Number(count)).fill(item);
}

const ARRAY: Table<Items> = {
  ...REPLACEABLE,
  'init()': () => [],
  'init(_: Sequence)': ({ machine, type }, items: Value) => coerce(itemsOf(items, machine), type),
  'init(repeating: Element, count: Int)': repeated,
  'count: Int': ({ self }) => BigInt(self.length),
  'subscript(_: Int) -> Element': {
    get: ({ self, machine }, index: bigint) => self[indexIn(index, self.length, machine)]!,
    set: ({ self, machine }, item: Value, index: bigint) => self.with(indexIn(index, self.length, machine), item),
  },
  'subscript(_: Range<Int>) -> Self': {
    get: ({ self, machine }, range: Range) => self.slice(...spanOf(range, self.length, machine)),
    set: (call, items: Value, range: Range) =>
      void splice(call, (length) => spanOf(range, length, call.machine), itemsOf(items, call.machine)),
  },
  'mutating sort(by: ((Element, Element) -> Bool)?)': (call, before: Closure | null) =>
    replaceAll(call, (items, machine) => sorted(items, machine, before)),
  'mutating reverse()': (call) => replaceAll(call, (items) => items.toReversed()),
  'mutating shuffle(using unread: Any?)': (call) => replaceAll(call, shuffled),
  'mutating swapAt(_: Int, _: Int)'(call, first: bigint, second: bigint) {
    const [a = 0, b = 0] = [first, second].map((index) => indexIn(index, call.self.length, call.machine));
    replaceAll(call, (items) => items.with(a, items[b]!).with(b, items[a]!));
  },
};

/** A map is several times as slow to copy as a list. */
function copied<Item>(map: ReadonlyMap<string, Item>, machine: Machine): Map<string, Item> {
  machine.step(map.size / 2);
  return new Map(map);
}

function withEntry({ self, machine }: Call<Dictionary>, value: Value, key: Value): Value {
  if (key instanceof Unknown) return key.derived();
  const pairs = copied(self.pairs, machine);
  if (value === null) pairs.delete(hashOf(key));
  else pairs.set(hashOf(key), [key, value]);
  return new Dictionary(pairs);
}

const valueAt = ({ self }: Call<Dictionary>, key: Value): Value =>
  key instanceof Unknown ? key.derived() : (self.pairs.get(hashOf(key))?.[1] ?? null);

function merging(pairs: Items, combine: Closure): Dictionary {
  const merged = new Map<string, [Value, Value]>();
  for (const [key = null, value = null] of pairs.map((pair) => (pair as Tuple).items)) {
    const old = merged.get(hashOf(key));
    merged.set(hashOf(key), [key, old ? combine(old[1], value) : value]);
  }
  return new Dictionary(merged);
}

const mergedWith = ({ self, machine }: Call<Dictionary>, other: Value, combine: Closure): Value =>
  merging([...itemsOf(self, machine), ...itemsOf(other, machine)], combine);
const pairsOf = ({ self }: Call<Dictionary>): (readonly [Value, Value])[] => [...self.pairs.values()];

function replacing(call: Call<Dictionary>, value: Value, key: Value): Value {
  const old = valueAt(call, key);
  call.become(withEntry(call, value, key));
  return old;
}

const DICTIONARY: Table<Dictionary> = {
  'init(minimumCapacity: Int?)': () => dictionaryOf([]),
  'init(uniqueKeysWithValues: Sequence)': ({ machine }, pairs: Value) =>
    merging(itemsOf(pairs, machine), () => machine.crash('a dictionary is given one key twice.')),
  'init(_: Sequence, uniquingKeysWith: (Value, Value) -> Value)': ({ machine }, pairs: Value, combine: Closure) =>
    merging(itemsOf(pairs, machine), combine),
  'init(grouping: Sequence, by: (_) -> Key)'({ machine }, items: Value, keyOf: Closure) {
    const groups = new Map<string, [Value, Value[]]>();
    for (const item of itemsOf(items, machine)) {
      const key = keyOf(item);
      if (!groups.has(hashOf(key))) groups.set(hashOf(key), [key, []]);
      groups.get(hashOf(key))![1].push(item);
    }
    return new Dictionary(groups);
  },
  'count: Int': ({ self }) => BigInt(self.pairs.size),
  'keys: [Key]': (call) => pairsOf(call).map(([key]) => key),
  'values: [Value]': (call) => pairsOf(call).map(([, value]) => value),
  'subscript(_: Key) -> Value?': { get: valueAt, set: withEntry },
  'subscript(_: Key, default default: Value) -> Value': {
    get: (call, key: Value, otherwise: Value) => valueAt(call, key) ?? otherwise,
    set: withEntry,
  },
  'mutating updateValue(_: Value, forKey: Key) -> Value?': replacing,
  'mutating removeValue(forKey: Key) -> Value?': (call, key: Value) => replacing(call, null, key),
  'mutating removeAll(keepingCapacity: Bool?)': ({ become }) => become(dictionaryOf([])),
  'mutating merge(_: Sequence, uniquingKeysWith: (Value, Value) -> Value)': (call, other: Value, combine: Closure) =>
    call.become(mergedWith(call, other, combine)),
  'merging(_: Sequence, uniquingKeysWith: (Value, Value) -> Value)': mergedWith,
  'mapValues(_: (Value) -> _)': (call, transform: Closure) =>
    dictionaryOf(pairsOf(call).map(([key, value]) => [key, transform(value)])),
  'compactMapValues(_: (Value) -> _)': (call, transform: Closure) =>
    dictionaryOf(
      pairsOf(call)
        .map(([key, value]) => [key, transform(value)] as const)
        .filter(([, value]) => value !== null),
    ),
  'filter(_: (Element) -> Bool) -> Self': (call, test: Closure) =>
    dictionaryOf(pairsOf(call).filter((pair) => passes(test, call.machine)(new Tuple(pair, ['key', 'value'])))),
};

type Membership = (inSelf: boolean, inOther: boolean) => boolean;

function combined({ self, machine }: Call<ValueSet>, other: Value, keeps: Membership): ValueSet {
  const { members } = setOf(itemsOf(other, machine));
  machine.step(self.members.size + members.size);
  return new ValueSet(
    new Map([...self.members, ...members].filter(([hash]) => keeps(self.members.has(hash), members.has(hash)))),
  );
}

const ALGEBRA: [string, string, Membership][] = [
  ['union', 'formUnion', (a, b) => a || b],
  ['intersection', 'formIntersection', (a, b) => a && b],
  ['subtracting', 'subtract', (a, b) => a && !b],
  ['symmetricDifference', 'formSymmetricDifference', (a, b) => a !== b],
];

const SET: Table<ValueSet> = {
  'init()': () => setOf([]),
  'init(_: Sequence)': ({ machine }, items: Value) => setOf(itemsOf(items, machine)),
  'count: Int': ({ self }) => BigInt(self.members.size),
  'contains(_: Element)': ({ self }, item: Value) =>
    item instanceof Unknown ? item.derived() : self.members.has(hashOf(item)),
  'filter(_: (Element) -> Bool) -> Self': ({ self, machine }, test: Closure) =>
    setOf([...self.members.values()].filter(passes(test, machine))),
  'mutating insert(_: Element)'({ self, machine, become }, item: Value) {
    const isNew = !self.members.has(hashOf(item));
    if (isNew) become(new ValueSet(copied(self.members, machine).set(hashOf(item), item)));
    return new Tuple([isNew, item], ['inserted', 'memberAfterInsert']);
  },
  'mutating remove(_: Element) -> Element?'(call, item: Value) {
    const old = call.self.members.get(hashOf(item)) ?? null;
    call.become(combined(call, [item], (a, b) => a && !b));
    return old;
  },
  'mutating removeAll()': ({ become }) => become(setOf([])),
  ...each<ValueSet>(
    ALGEBRA.map(([name]) => name),
    (name) => {
      const [, inPlace, keeps] = ALGEBRA.find(([each]) => each === name)!;
      return {
        [`${name}(_: Sequence) -> Self`]: (call, other: Value) => combined(call, other, keeps),
        [`mutating ${inPlace}(_: Sequence)`]: (call, other: Value) => call.become(combined(call, other, keeps)),
      };
    },
  ),
  'isSubset(of: Sequence)': (call, other: Value) => combined(call, other, (a, b) => a && !b).members.size === 0,
  'isSuperset(of: Sequence)': (call, other: Value) => combined(call, other, (a, b) => b && !a).members.size === 0,
  'isDisjoint(with: Sequence)': (call, other: Value) => combined(call, other, (a, b) => a && b).members.size === 0,
};

const isEmpty = ({ lower, upper, closed }: Range, machine: Machine): boolean =>
  !closed && !isLess(lower, upper, machine);

const RANGE: Table<Range> = {
  'init(uncheckedBounds: (lower: Bound, upper: Bound))': (_, { items: [lower = null, upper = null] }: Tuple) =>
    new Range(lower, upper, true),
  'lowerBound: Bound': ({ self }) => self.lower,
  'upperBound: Bound': ({ self }) => self.upper,
  'count: Int': ({ self }) => (self.upper as bigint) - (self.lower as bigint) + BigInt(self.closed),
  isEmpty: ({ self, machine }) => isEmpty(self, machine),
  'contains(_: Bound)': ({ self, machine }, value: Value) =>
    value instanceof Unknown ? value.derived() : isInRange(value, self, machine),
  'overlaps(_: Self)': ({ self, machine }, other: Range) =>
    isInRange(other.lower, self, machine) || isInRange(self.lower, other, machine),
  'clamped(to: Self) -> Self'({ self, machine }, { lower, upper }: Range) {
    const clamp = (end: Value): Value => extreme([extreme([end, lower], machine, true)!, upper], machine, false)!;
    return new Range(clamp(self.lower), clamp(self.upper), self.closed);
  },
};

const OPTIONAL: Table<Value> = {
  'init(_: Wrapped)': (_, value: Value) => value,
  'static none': () => null,
  'static some(_: Wrapped)': (_, value: Value) => value,
  ...each<Value>('map flatMap', (name) => ({
    [`${name}<T>(_: (_) -> T) -> T?`]: ({ self }, transform: Closure) => (self === null ? null : transform(self)),
  })),
};

export const COLLECTIONS: Record<string, Table> = {
  Array: ARRAY,
  Dictionary: DICTIONARY,
  Set: SET,
  Range: RANGE,
  Optional: OPTIONAL,
};
