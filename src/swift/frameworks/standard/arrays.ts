import type { Call, Closure, Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { itemsOf } from '../../eval/sequences';
import { plain, sliced } from '../../values/boxes';
import { some } from '../../values/optionals';
import { Range, type Value } from '../../values/values';
import { counted, type Items, offsetOf, partOf, passes, type Span, spanOf, startOf } from './indices';
import { shuffled, sorted } from './sequences';

/** Replaces some elements of an array or a string, and gives those that were there. */
function splice(call: Call, span: (length: number) => Span, added: Items = [], advances = false): Items {
  const { self, machine, become, type } = call;
  const items = itemsOf(self, machine);
  const [from, to] = span(items.length);
  machine.allocate(items.length + added.length);
  const changed = from === items.length ? items.concat(added) : [...items.slice(0, from), ...added, ...items.slice(to)];
  // What is left of a slice keeps its indices.
  const start = startOf(call) + (advances && /^(ArraySlice|Substring)$/.test(type.spelling ?? '') ? to : 0);
  become(sliced(typeof self === 'string' ? changed.map(plain).join('') : changed, start));
  return items.slice(from, to);
}

const between =
  (call: Call, lower: bigint, upper: bigint) =>
  (length: number): Span =>
    spanOf(call, new Range(lower, upper, false), length);

const atAnEnd =
  ({ machine }: Call, count: bigint, end: 'first' | 'last') =>
  (length: number): Span => {
    if (counted(count, machine) > length)
      machine.crash(`the ${end} ${count} cannot be removed, with a count of ${length}.`);
    return end === 'first' ? [0, Number(count)] : [length - Number(count), length];
  };

const atEnd = (length: number): Span => [length, length];
const whole = (length: number): Span => [0, length];
const replaceAll = (call: Call, change: (items: Items, machine: Machine) => Items): void =>
  void splice(call, whole, change(itemsOf(call.self, call.machine), call.machine));
const replaceRange = (call: Call, range: Range, items: Value): void =>
  void splice(call, (length) => spanOf(call, range, length), itemsOf(items, call.machine));

/** What arrays and strings can both do to themselves. */
export const REPLACEABLE: Table<Value> = {
  'mutating append(_: Element)': (call, item: Value) => void splice(call, atEnd, [item]),
  'mutating append(contentsOf: Sequence<Element>)': (call, items: Value) =>
    void splice(call, atEnd, itemsOf(items, call.machine)),
  'mutating insert(_: Element, at: Index)': (call, item: Value, index: bigint) =>
    void splice(call, between(call, index, index), [item]),
  'mutating insert(contentsOf: Sequence<Element>, at: Index)': (call, items: Value, index: bigint) =>
    void splice(call, between(call, index, index), itemsOf(items, call.machine)),
  'mutating remove(at: Index) -> Element': (call, index: bigint) => splice(call, between(call, index, index + 1n))[0]!,
  'mutating removeFirst() -> Element': (call) => splice(call, atAnEnd(call, 1n, 'first'), [], true)[0]!,
  'mutating removeFirst(_: Int)': (call, count: bigint) => void splice(call, atAnEnd(call, count, 'first'), [], true),
  'mutating removeLast() -> Element': (call) => splice(call, atAnEnd(call, 1n, 'last'))[0]!,
  'mutating removeLast(_: Int)': (call, count: bigint) => void splice(call, atAnEnd(call, count, 'last')),
  'mutating popFirst() -> Element?': (call) => some(splice(call, (length) => [0, Math.min(1, length)], [], true)[0]),
  'mutating popLast() -> Element?': (call) => some(splice(call, (length) => [Math.max(0, length - 1), length])[0]),
  'mutating removeAll(keepingCapacity unread: Bool?)': (call) => void splice(call, whole),
  'mutating removeAll(where: (Element) -> Bool)': (call, test: Closure) =>
    replaceAll(call, (items, machine) => items.filter((item) => !passes(test, machine)(item))),
  'mutating removeSubrange(_: Range<Index>)': (call, range: Range) => replaceRange(call, range, []),
  'mutating replaceSubrange(_: Range<Index>, with: Sequence<Element>)': replaceRange,
  'mutating reserveCapacity(_ unread: Int)': () => undefined,
};

export function repeated({ machine }: Call<unknown>, item: Value, count: bigint): Value[] {
  machine.allocate(counted(count, machine));
  return new Array<Value>(Number(count)).fill(item);
}

export const ARRAY: Table<Items> = {
  ...REPLACEABLE,
  'init()': () => [],
  'init(_: Sequence<Element>)': ({ machine }, items: Value) => itemsOf(items, machine),
  'init(arrayLiteral: Element...)': (_, items: Items) => items,
  'init(repeating: Element, count: Int)': repeated,
  'count: Int': ({ self }) => BigInt(self.length),
  'isEmpty: Bool': ({ self }) => self.length === 0,
  'subscript(_: Int) -> Element': {
    get(call, index: bigint) {
      const { self, machine } = call;
      // The array may have been filled from a sequence whose length is not known.
      if (machine.guessedLength && self.length > 0 && index >= startOf(call) + self.length)
        return machine.guessedLength.derived();
      return self[offsetOf(call, index, self.length)]!;
    },
    set: (call, item: Value, index: bigint) =>
      sliced(call.self.with(offsetOf(call, index, call.self.length), item), startOf(call)),
  },
  'subscript(_: Range<Int>) -> ArraySlice<Element>': {
    get: (call, range: Range) => partOf(call, call.self, spanOf(call, range, call.self.length)),
    set: (call, items: Value, range: Range) => replaceRange(call, range, items),
  },
  'mutating sort(by: ((Element, Element) -> Bool)?)': (call, before: Closure | null) =>
    replaceAll(call, (items, machine) => sorted(items, machine, before)),
  'mutating reverse()': (call) => replaceAll(call, (items) => items.toReversed()),
  'mutating shuffle()': (call) => replaceAll(call, shuffled),
  'mutating swapAt(_: Int, _: Int)'(call, first: bigint, second: bigint) {
    const [a = 0, b = 0] = [first, second].map((index) => offsetOf(call, index, call.self.length));
    replaceAll(call, (items) => items.with(a, items[b]!).with(b, items[a]!));
  },
};
