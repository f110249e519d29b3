import { textOf } from '../../eval/describe';
import { areEqual, isLess } from '../../eval/equality';
import type { Call, Closure, Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import type { Machine } from '../../eval/machine';
import { elementsOf, itemsOf } from '../../eval/sequences';
import { truthOf } from '../../eval/unknowns';
import { nominalOf } from '../../eval/value-types';
import { plain } from '../../values/boxes';
import { Cell } from '../../values/cells';
import { some, unwrap } from '../../values/optionals';
import { Unknown } from '../../values/unknown';
import { Tuple, type Value } from '../../values/values';
import { Generated } from './generated';
import { equalTo, type Items, passes } from './indices';

// What every sequence can do with no index.

/** For an entry that works on the list of elements. */
function over(rule: (items: Items, machine: Machine, ...args: never[]) => Value) {
  return ({ self, machine }: Call, ...args: never[]): Value => {
    const items = itemsOf(self, machine);
    machine.allocate(items.length);
    return rule(items, machine, ...args);
  };
}

/** It goes no further than it must. */
function find({ self, machine }: Call, wants: (item: Value) => boolean): Value | undefined {
  for (const item of elementsOf(self, machine)) if (wants(item)) return item;
  return undefined;
}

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

/** The least or the most, and of equals the first. It is unknown if any of them is. */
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
  // A whole number among reals was a literal.
  return typeof plain(best) === 'bigint' && items.some((item) => typeof item === 'number') ? Number(plain(best)) : best;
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
  'count: Int': ({ self, machine }) => BigInt(itemsOf(self, machine).length),
  'isEmpty: Bool': (call) => find(call, () => true) === undefined,
  'first: Element?': (call) => some(find(call, () => true)),
  'last: Element?': ({ self, machine }) => some(itemsOf(self, machine).at(-1)),
  'lazy: LazySequence<Element>': ({ self, machine }) => new Generated(() => elementsOf(self, machine), 'LazySequence'),

  'map<T>(_: (Element) -> T) -> [T]': over((items, _, transform: Closure) => items.map((item) => transform(item))),
  'compactMap<T>(_: (Element) -> T?) -> [T]': over((items, _, transform: Closure) =>
    items
      .map((item) => transform(item))
      .filter((item) => item !== null)
      .map(unwrap),
  ),
  // One whose closure gives an optional is the old name of `compactMap`.
  'flatMap<T>(_: (Element) -> Sequence<T>) -> [T]': over((items, machine, transform: Closure) =>
    flattened(
      items.map((item) => transform(item) ?? []).map((each) => (isSequence(each, machine) ? each : [each])),
      machine,
    ),
  ),
  'filter(_: (Element) -> Bool) -> [Element]': over((items, machine, test: Closure) =>
    items.filter(passes(test, machine)),
  ),
  'forEach(_: (Element) -> Void)'({ self, machine }, body: Closure) {
    for (const item of elementsOf(self, machine)) body(item);
  },
  'reduce<T>(_: T, _: (T, Element) -> T) -> T'({ self, machine }, first: Value, next: Closure) {
    let sum = first;
    for (const item of elementsOf(self, machine)) sum = next(sum, item);
    return sum;
  },
  'reduce<T>(into: T, _: (inout T, Element) -> Void) -> T'({ self, machine }, first: Value, update: Closure) {
    const sum = new Cell(first);
    for (const item of elementsOf(self, machine)) update(sum, item);
    return sum.get();
  },
  'enumerated() -> AnySequence<(offset: Int, element: Element)>': ({ self, machine }) =>
    new Generated(function* () {
      let offset = 0n;
      for (const item of elementsOf(self, machine)) yield new Tuple([offset++, item], ['offset', 'element']);
    }),
  'reversed() -> ReversedCollection<Element>': over((items) => items.toReversed()),
  'sorted(by: ((Element, Element) -> Bool)?) -> [Element]': over(sorted),
  'shuffled() -> [Element]': over(shuffled),
  'randomElement() -> Element?': over((items, machine) => some(items[Math.floor(machine.random() * items.length)])),
  'min(by: ((Element, Element) -> Bool)?) -> Element?': over((items, machine, before: Closure | null) =>
    some(extreme(items, machine, false, before)),
  ),
  'max(by: ((Element, Element) -> Bool)?) -> Element?': over((items, machine, before: Closure | null) =>
    some(extreme(items, machine, true, before)),
  ),

  'contains(_: Element) -> Bool': (call, wanted: Value) =>
    wanted instanceof Unknown ? wanted.derived() : find(call, equalTo(wanted, call.machine)) !== undefined,
  'contains(where: (Element) -> Bool) -> Bool': (call, test: Closure) =>
    find(call, passes(test, call.machine)) !== undefined,
  'allSatisfy(_: (Element) -> Bool) -> Bool': (call, test: Closure) =>
    find(call, (item) => !passes(test, call.machine)(item)) === undefined,
  'count(where: (Element) -> Bool) -> Int': over((items, machine, test: Closure) =>
    BigInt(items.filter(passes(test, machine)).length),
  ),
  'first(where: (Element) -> Bool) -> Element?': (call, test: Closure) => some(find(call, passes(test, call.machine))),
  'last(where: (Element) -> Bool) -> Element?': over((items, machine, test: Closure) =>
    some(items.findLast(passes(test, machine))),
  ),
  'starts(with: Sequence<Element>) -> Bool': over((items, machine, start: Value) =>
    areEqual(items.slice(0, itemsOf(start, machine).length), itemsOf(start, machine), machine),
  ),
  'elementsEqual(_: Sequence<Element>) -> Bool': over((items, machine, other: Value) =>
    areEqual(items, itemsOf(other, machine), machine),
  ),

  '_flattened(_: Sequence)': over((items, machine, between: Value) =>
    flattened(items, machine, itemsOf(between, machine)),
  ),
  '_joinedText(_: String)': over((items, machine, between: string) =>
    joined(
      items.flatMap((item, index) => [index ? between : '', textOf(item, machine)]),
      { machine },
    ),
  ),
};

const isSequence = (value: Value, { program }: Machine): boolean =>
  value instanceof Unknown || nominalOf(value, program).is('Sequence');
