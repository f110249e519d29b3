import { Argument } from '../../eval/arguments';
import type { Callable } from '../../eval/callable';
import { describe } from '../../eval/describe';
import { areEqual, isLess } from '../../eval/equality';
import type { Call, Closure, Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { elementsOf, itemsOf } from '../../eval/sequences';
import { truthOf } from '../../eval/unknowns';
import { Cell } from '../../values/cells';
import { Unknown } from '../../values/unknown';
import { Range, Tuple, type Value } from '../../values/values';

// What every sequence can do. A part of one is an array, or of a string a string, and is indexed from 0.

type Items = readonly Value[];

/** For an entry that works on the list of elements. */
function over(rule: (items: Items, machine: Machine, ...args: never[]) => Value | undefined) {
  return ({ self, machine }: Call, ...args: never[]): Value => {
    const items = itemsOf(self, machine);
    machine.allocate(items.length);
    return rule(items, machine, ...args) ?? null;
  };
}

/** The same, for one whose result is a part of the sequence. */
function part(rule: (items: Items, machine: Machine, ...args: never[]) => Items) {
  return (call: Call, ...args: never[]): Value => likeWhole(call.self, over(rule)(call, ...args) as Items);
}

const likeWhole = (whole: Value, items: Items): Value => (typeof whole === 'string' ? items.join('') : items);

export const passes =
  (test: Closure, machine: Machine) =>
  (item: Value): boolean =>
    truthOf(test(item), machine);
const equalTo =
  (wanted: Value, machine: Machine) =>
  (item: Value): boolean =>
    areEqual(item, wanted, machine);
const found = (index: number): Value => (index < 0 ? null : BigInt(index));

function ordering(before: Closure | null, machine: Machine): (a: Value, b: Value) => boolean {
  return before ? (a, b): boolean => truthOf(before(a, b), machine) : (a, b): boolean => isLess(a, b, machine);
}

export function sorted(items: Items, machine: Machine, before: Closure | null): Items {
  const less = ordering(before, machine);
  return items.toSorted((a, b) => (less(a, b) ? -1 : less(b, a) ? 1 : 0));
}

export function shuffled(items: Items, machine: Machine): Items {
  return items
    .map((item) => [machine.random(), item] as const)
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/** The least or the most. It is unknown if any of them is. */
export function extreme(
  items: Items,
  machine: Machine,
  most: boolean,
  before: Closure | null = null,
): Value | undefined {
  const less = ordering(before, machine);
  if (items.length === 0) return undefined;
  const unknown = before ? undefined : items.find((item) => item instanceof Unknown);
  const best = unknown ?? items.reduce((a, b) => ((most ? less(a, b) : less(b, a)) ? b : a));
  return typeof best === 'bigint' && items.some((item) => typeof item === 'number') ? Number(best) : best;
}

function counted(count: bigint, machine: Machine): number {
  return count < 0n ? machine.crash(`a count of ${count} is negative.`) : Number(count);
}

function leadingRun(items: Items, test: (item: Value) => boolean): number {
  const index = items.findIndex((item) => !test(item));
  return index < 0 ? items.length : index;
}

/** The indexes that a range stands for in a collection of some length. */
export function spanOf({ lower, upper, closed }: Range, length: number, machine: Machine): [number, number] {
  const [from, to] = [Number(lower ?? 0), upper === null ? length : Number(upper) + Number(closed)];
  return from >= 0 && from <= to && to <= length
    ? [from, to]
    : machine.crash(`the range ${from}..<${to} is out of bounds, with a count of ${length}.`);
}

export function indexIn(index: bigint, length: number, machine: Machine): number {
  return index >= 0n && index < length
    ? Number(index)
    : machine.crash(`the index ${index} is out of range, with a count of ${length}.`);
}

function split(
  { self, machine }: Call,
  isSeparator: (item: Value) => boolean,
  most: bigint,
  omitsEmpty: boolean,
): Value {
  const pieces: Value[][] = [[]];
  for (const item of itemsOf(self, machine)) {
    if (pieces.length > most || !isSeparator(item)) pieces.at(-1)!.push(item);
    else if (!omitsEmpty || pieces.at(-1)!.length) pieces.push([]);
  }
  return pieces.filter((piece) => !omitsEmpty || piece.length).map((piece) => likeWhole(self, piece));
}

/** It stops as soon as it has enough, since the sequence may have no end. */
function take({ self, machine }: Call, wants: (item: Value, index: number) => boolean): Value {
  const items: Value[] = [];
  for (const item of elementsOf(self, machine)) {
    if (!wants(item, items.length)) break;
    machine.step();
    machine.check(items.push(item));
  }
  return likeWhole(self, items);
}

function flattened(lists: Items, machine: Machine, between: Items = []): Items {
  let length = 0;
  return lists.flatMap((list, index) => {
    const items = itemsOf(list, machine);
    machine.check((length += items.length + between.length));
    return index ? [...between, ...items] : items;
  });
}

export const SEQUENCE: Table<Value> = {
  'count: Int': over((items) => BigInt(items.length)),
  isEmpty: ({ self, machine }) => elementsOf(self, machine)[Symbol.iterator]().next().done === true,
  'first: Element?': ({ self, machine }) =>
    (elementsOf(self, machine)[Symbol.iterator]().next().value as Value | undefined) ?? null,
  'last: Element?': ({ self, machine }) => itemsOf(self, machine).at(-1) ?? null,
  lazy: ({ self }) => self,
  'indices: Range<Int>': ({ self, machine }) => new Range(0n, BigInt(itemsOf(self, machine).length), false),
  'startIndex: Int': () => 0n,
  'endIndex: Int': ({ self, machine }) => BigInt(itemsOf(self, machine).length),
  'index(after: Int) -> Int': (_, index: bigint) => index + 1n,
  'index(before: Int) -> Int': (_, index: bigint) => index - 1n,
  'index(_: Int, offsetBy: Int, limitedBy: Int?)': (_, index: bigint, by: bigint, limit: bigint | null) =>
    limit !== null && (by > 0n ? index <= limit && index + by > limit : index >= limit && index + by < limit)
      ? null
      : index + by,
  'distance(from: Int, to: Int) -> Int': (_, from: bigint, to: bigint) => to - from,
  'subscript(_: Int) -> Element': over((items, machine, index: bigint) => items[indexIn(index, items.length, machine)]),
  'subscript(_: Range<Int>)': part((items, machine, range: Range) =>
    items.slice(...spanOf(range, items.length, machine)),
  ),

  'map<T>(_: (Element) -> T) -> [T]': over((items, _, transform: Closure) => items.map((item) => transform(item))),
  'compactMap<T>(_: (Element) -> T?) -> [T]': over((items, _, transform: Closure) =>
    items.map((item) => transform(item)).filter((item) => item !== null),
  ),
  'flatMap(_: (Element) -> _)': over((items, machine, transform: Closure) =>
    flattened(
      items.map((item) => transform(item) ?? []),
      machine,
    ),
  ),
  'filter(_: (Element) -> Bool) -> Self': part((items, machine, test: Closure) => items.filter(passes(test, machine))),
  'forEach(_: (Element) -> Void)': ({ self, machine }, body: Closure) =>
    itemsOf(self, machine).forEach((item) => body(item)),
  'reduce<T>(_: T, _: (T, Element) -> T) -> T': over((items, _, first: Value, next: Closure) =>
    items.reduce((sum: Value, item) => next(sum, item), first),
  ),
  'reduce<T>(into: T, _: Any) -> T': over((items, machine, first: Value, update: Callable) => {
    const sum = new Cell(first);
    for (const item of items) {
      machine.step();
      update.invoke([Argument.at(sum), Argument.of(item)], {});
    }
    return sum.get();
  }),
  'enumerated() -> [(offset: Int, element: Element)]': over((items) =>
    items.map((item, index) => new Tuple([BigInt(index), item], ['offset', 'element'])),
  ),
  'reversed() -> [Element]': over((items) => items.toReversed()),
  'sorted(by: ((Element, Element) -> Bool)?) -> [Element]': over(sorted),
  'shuffled(using unread: Any?) -> [Element]': over(shuffled),
  'randomElement(using unread: Any?) -> Element?': over(
    (items, machine) => items[Math.floor(machine.random() * items.length)],
  ),
  'min(by: ((Element, Element) -> Bool)?) -> Element?': over((items, machine, before: Closure | null) =>
    extreme(items, machine, false, before),
  ),
  'max(by: ((Element, Element) -> Bool)?) -> Element?': over((items, machine, before: Closure | null) =>
    extreme(items, machine, true, before),
  ),

  'contains(_: Element)': over((items, machine, wanted: Value) =>
    wanted instanceof Unknown ? wanted.derived() : items.some(equalTo(wanted, machine)),
  ),
  'contains(where: (Element) -> Bool)': over((items, machine, test: Closure) => items.some(passes(test, machine))),
  'allSatisfy(_: (Element) -> Bool)': over((items, machine, test: Closure) => items.every(passes(test, machine))),
  'count(where: (Element) -> Bool) -> Int': over((items, machine, test: Closure) =>
    BigInt(items.filter(passes(test, machine)).length),
  ),
  'first(where: (Element) -> Bool) -> Element?'({ self, machine }, test: Closure) {
    for (const item of elementsOf(self, machine)) if (truthOf(test(item), machine)) return item;
    return null;
  },
  'last(where: (Element) -> Bool) -> Element?': over((items, machine, test: Closure) =>
    items.findLast(passes(test, machine)),
  ),
  'firstIndex(of: Element) -> Int?': over((items, machine, wanted: Value) =>
    found(items.findIndex(equalTo(wanted, machine))),
  ),
  'lastIndex(of: Element) -> Int?': over((items, machine, wanted: Value) =>
    found(items.findLastIndex(equalTo(wanted, machine))),
  ),
  'firstIndex(where: (Element) -> Bool) -> Int?': over((items, machine, test: Closure) =>
    found(items.findIndex(passes(test, machine))),
  ),
  'lastIndex(where: (Element) -> Bool) -> Int?': over((items, machine, test: Closure) =>
    found(items.findLastIndex(passes(test, machine))),
  ),
  'starts(with: Sequence)': over((items, machine, start: Value) =>
    areEqual(items.slice(0, itemsOf(start, machine).length), itemsOf(start, machine), machine),
  ),
  'elementsEqual(_: Sequence)': over((items, machine, other: Value) =>
    areEqual(items, itemsOf(other, machine), machine),
  ),

  'prefix(_: Int) -> Self': (call, count: bigint) => take(call, (_, index) => index < counted(count, call.machine)),
  'prefix(while: (Element) -> Bool) -> Self': (call, test: Closure) => take(call, passes(test, call.machine)),
  'prefix(upTo: Int) -> Self': part((items, machine, end: bigint) =>
    items.slice(...spanOf(new Range(0n, end, false), items.length, machine)),
  ),
  'prefix(through: Int) -> Self': part((items, machine, end: bigint) =>
    items.slice(...spanOf(new Range(0n, end, true), items.length, machine)),
  ),
  'suffix(_: Int) -> Self': part((items, machine, count: bigint) =>
    items.slice(Math.max(0, items.length - counted(count, machine))),
  ),
  'suffix(from: Int) -> Self': part((items, machine, start: bigint) =>
    items.slice(...spanOf(new Range(start, null, false), items.length, machine)),
  ),
  'dropFirst(_: Int = 1) -> Self': part((items, machine, count: bigint) => items.slice(counted(count, machine))),
  'dropLast(_: Int = 1) -> Self': part((items, machine, count: bigint) =>
    items.slice(0, Math.max(0, items.length - counted(count, machine))),
  ),
  'drop(while: (Element) -> Bool) -> Self': part((items, machine, test: Closure) =>
    items.slice(leadingRun(items, passes(test, machine))),
  ),
  'split(separator: Element, maxSplits: Int = .max, omittingEmptySubsequences: Bool = true)'(
    call,
    separator: Value,
    most: bigint,
    omitsEmpty: boolean,
  ) {
    const { self, machine } = call;
    if (typeof self === 'string' && typeof separator === 'string' && separator.length > 1)
      return self.split(separator).filter((piece) => piece || !omitsEmpty);
    return split(call, equalTo(separator, machine), most, omitsEmpty);
  },
  'split(maxSplits: Int = .max, omittingEmptySubsequences: Bool = true, whereSeparator: (Element) -> Bool)': (
    call,
    most: bigint,
    omitsEmpty: boolean,
    test: Closure,
  ) => split(call, passes(test, call.machine), most, omitsEmpty),
  'joined(separator: Any?)': over((items, machine, separator: Value) => {
    if (!items.every((item) => typeof item === 'string' || item instanceof Unknown))
      return flattened(items, machine, itemsOf(separator ?? [], machine));
    return joined(
      items.flatMap((item, index) => (index ? [describe(separator ?? '', machine), item] : [item])),
      { machine },
    );
  }),
};
