import { Argument } from '../../eval/arguments';
import { findMethod } from '../../eval/calls';
import { coerce } from '../../eval/coercion';
import { isLess } from '../../eval/equality';
import { type Call, type Closure, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { operate } from '../../eval/operators';
import { elementsOf } from '../../eval/sequences';
import { truthOf } from '../../eval/unknowns';
import { typeOf } from '../../eval/value-types';
import { plain } from '../../values/boxes';
import { Cell } from '../../values/cells';
import { unwrap } from '../../values/optionals';
import { Unknown } from '../../values/unknown';
import { isNumeric, Thing, Tuple, type Value } from '../../values/values';

// Sequences whose elements are worked out as they are read.

export class Generated extends Thing {
  constructor(
    override readonly elements: () => Iterable<Value>,
    readonly typeName = 'AnySequence',
  ) {
    super();
  }
}

function stride({ machine, at }: Call<unknown>, from: Value, end: Value, by: Value, through: boolean): Value {
  const unknown = [from, end, by].find((each) => each instanceof Unknown);
  if (unknown) return unknown;
  const zero = operate('-', by, by, machine);
  const direction = Number(isLess(zero, by, machine)) - Number(isLess(by, zero, machine));
  if (!direction) machine.crash('a stride of zero never ends.');
  const [first, distance] = [plain(from), plain(by)];
  const after = (value: Value, count: number): Value => {
    if (typeof first === 'bigint' && typeof distance === 'bigint') return first + distance * BigInt(count);
    // A real is worked out from the first, so that errors of rounding do not add up.
    if (isNumeric(first)) return fused(count, Number(distance), Number(first));
    return findMethod(value, 'advanced', [Argument.of(by, 'by')], at, machine) ?? operate('+', value, by, machine);
  };
  return new Generated(function* () {
    for (let [value, count] = [from, 1]; ; value = coerce(after(value, count++), typeOf(from, machine.program))) {
      const [early, late] = direction > 0 ? [value, end] : [end, value];
      if (through ? isLess(late, early, machine) : !isLess(early, late, machine)) return;
      yield value;
    }
  });
}

/** `count * step + start` with one rounding, as a processor fuses them. `count` is a small whole number. */
function fused(count: number, step: number, start: number): number {
  const high = Math.fround(step);
  if (!Number.isFinite(high)) return count * step + start;
  const [major, minor] = [count * high, count * (step - high)];
  const sum = major + start;
  const taken = sum - major;
  return sum + (major - (sum - taken) + (start - taken) + minor);
}

export const GENERATORS: Table = {
  ...each('to through', (label) => {
    const make = (call: Call<unknown>, from: Value, end: Value, by: Value): Value =>
      stride(call, from, end, by, label === 'through');
    return {
      [`stride<T: _Number>(from: T, ${label}: T, by: T) -> AnySequence<T>`]: make,
      [`stride<T>(from: T, ${label}: T, by: T.Stride) -> AnySequence<T>`]: make,
    };
  }),
  'zip<A, B>(_: Sequence<A>, _: Sequence<B>) -> AnySequence<(A, B)>': ({ machine }, first: Value, second: Value) =>
    new Generated(function* () {
      const others = elementsOf(second, machine)[Symbol.iterator]();
      for (const item of elementsOf(first, machine)) {
        const other = others.next();
        if (other.done) return;
        yield new Tuple([item, other.value]);
      }
    }),
  'sequence<T>(first: T, next: (T) -> T?) -> AnySequence<T>': (_, first: Value, next: Closure) =>
    new Generated(function* () {
      for (let item = first; item !== null; item = item instanceof Unknown ? null : next(item)) yield item;
    }),
  'sequence<S, T>(state: S, next: (inout S) -> T?) -> AnySequence<T>': (_, first: Value, next: Closure) =>
    new Generated(function* () {
      const state = new Cell(first);
      for (let item = next(state); item !== null; item = item instanceof Unknown ? null : next(state))
        yield unwrap(item);
    }),
};

/** For a step of a lazy sequence: `each` gives what one element becomes, or nothing to end it. */
function step(each: (item: Value, closure: Closure, machine: Machine) => Iterable<Value> | undefined) {
  return ({ self, machine }: Call, closure: Closure): Value =>
    new Generated(function* () {
      for (const item of elementsOf(self, machine)) {
        const made = each(item, closure, machine);
        if (!made) return;
        yield* made;
      }
    }, 'LazySequence');
}

export const GENERATED: Record<string, Table<Value>> = {
  AnySequence: {
    'init(_: Sequence<Element>)': ({ machine }, items: Value) => new Generated(() => elementsOf(items, machine)),
    'dropFirst(_: Int = 1) -> AnySequence<Element>': ({ self, machine }, count: bigint) =>
      new Generated(function* () {
        let offset = 0;
        for (const item of elementsOf(self, machine)) if (offset++ >= count) yield item;
      }),
  },
  LazySequence: {
    'map<T>(_: (Element) -> T) -> LazySequence<T>': step((item, transform) => [transform(item)]),
    'filter(_: (Element) -> Bool) -> LazySequence<Element>': step((item, test, machine) =>
      truthOf(test(item), machine) ? [item] : [],
    ),
    'compactMap<T>(_: (Element) -> T?) -> LazySequence<T>': step((item, transform) =>
      [transform(item)].filter((each) => each !== null).map(unwrap),
    ),
    'flatMap<T>(_: (Element) -> Sequence<T>) -> LazySequence<T>': step((item, transform, machine) =>
      elementsOf(transform(item), machine),
    ),
    'prefix(while: (Element) -> Bool) -> LazySequence<Element>': step((item, test, machine) =>
      truthOf(test(item), machine) ? [item] : undefined,
    ),
  },
};
