import { areEqual } from '../../eval/equality';
import type { Call, Closure, Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { findMember } from '../../eval/members';
import { elementsOf, itemsOf } from '../../eval/sequences';
import { truthOf } from '../../eval/unknowns';
import { isApps } from '../../types/members';
import { Slice, sliced } from '../../values/boxes';
import { Instance, isList, Range, type Value } from '../../values/values';

// Indices, and the parts of a collection. A part keeps the indices that it has in the whole.

export type Items = readonly Value[];

/** From one place to before another, counted from the first element. */
export type Span = [from: number, to: number];

const hasOwnIndices = (value: Value): boolean =>
  value instanceof Instance && value.type.nominal.members('startIndex').some(isApps);

/** The index of the first element. A range's indices are its own numbers. */
export function startOf({ held, machine, at }: Call<unknown>): number {
  if (held instanceof Slice) return held.start;
  if (held instanceof Range) return typeof held.lower === 'bigint' ? Number(held.lower) : 0;
  const start = hasOwnIndices(held) ? findMember(held, 'startIndex', at, machine) : undefined;
  return typeof start === 'bigint' ? Number(start) : 0;
}

function boundsOf(call: Call<unknown>, length: number): string {
  const start = startOf(call);
  return start ? `whose indices are ${start}..<${start + length}` : `with a count of ${length}`;
}

export function offsetOf(call: Call<unknown>, index: bigint, length: number): number {
  const offset = Number(index) - startOf(call);
  return offset >= 0 && offset < length
    ? offset
    : call.machine.crash(`the index ${index} is out of range, ${boundsOf(call, length)}.`);
}

export function spanOf(call: Call<unknown>, { lower, upper, closed }: Range, length: number): Span {
  const start = startOf(call);
  const [from, to] = [Number(lower ?? start), upper === null ? start + length : Number(upper) + Number(closed)];
  return from >= start && from <= to && to <= start + length
    ? [from - start, to - start]
    : call.machine.crash(`the range ${from}..<${to} is out of bounds, ${boundsOf(call, length)}.`);
}

export function counted(count: bigint, machine: Machine): number {
  return count < 0n ? machine.crash(`a count of ${count} is negative.`) : Number(count);
}

/** A part of a string is a string, of a range a range, and of anything else an array. */
export function partOf(call: Call, items: Items, [from, to]: Span): Value {
  const { self } = call;
  const start = startOf(call) + from;
  if (self instanceof Range && typeof self.lower === 'bigint')
    return new Range(BigInt(start), BigInt(start + to - from), false);
  const part = items.slice(from, to);
  return typeof self === 'string'
    ? sliced(part.join(''), start)
    : isList(self) || hasOwnIndices(self)
      ? sliced(part, start)
      : part;
}

function part(find: (items: Items, call: Call, ...args: never[]) => Span) {
  return (call: Call, ...args: never[]): Value => {
    const items = itemsOf(call.self, call.machine);
    const span = find(items, call, ...args);
    call.machine.allocate(span[1] - span[0]);
    return partOf(call, items, span);
  };
}

export const passes =
  (test: Closure, machine: Machine) =>
  (item: Value): boolean =>
    truthOf(test(item), machine);

export const equalTo =
  (wanted: Value, machine: Machine) =>
  (item: Value): boolean =>
    areEqual(item, wanted, machine);

/** It stops as soon as it has enough, since the sequence may have no end. */
function take(call: Call, most: number, wants: (item: Value) => boolean = () => true): Value {
  const { self, machine } = call;
  const items: Value[] = [];
  for (const item of most ? elementsOf(self, machine) : []) {
    if (!wants(item)) break;
    machine.step();
    machine.check(items.push(item));
    if (items.length === most) break;
  }
  return partOf(call, items, [0, items.length]);
}

/** `separatorAt` gives the length of the separator that starts at a place, or 0. */
export function split(
  call: Call,
  separatorAt: (items: Items, offset: number) => number,
  most: bigint,
  omitsEmpty: boolean,
): Value {
  const items = itemsOf(call.self, call.machine);
  const spans: Span[] = [];
  let from = 0;
  for (let offset = 0; offset < items.length && spans.length < counted(most, call.machine);) {
    const length = separatorAt(items, offset);
    if (length && (!omitsEmpty || offset > from)) spans.push([from, offset]);
    offset += length || 1;
    if (length) from = offset;
  }
  if (!omitsEmpty || from < items.length) spans.push([from, items.length]);
  return spans.map((span) => partOf(call, items, span));
}

function search(
  find: 'findIndex' | 'findLastIndex',
  test: (wanted: never, machine: Machine) => (item: Value) => boolean,
) {
  return (call: Call, wanted: never): Value => {
    const offset = itemsOf(call.self, call.machine)[find](test(wanted, call.machine));
    return offset < 0 ? null : BigInt(startOf(call) + offset);
  };
}

const endOf = (call: Call): bigint => BigInt(startOf(call) + itemsOf(call.self, call.machine).length);

/** A string checks that an index stays within it. An array does not. */
function moved(call: Call, index: bigint): bigint {
  const isOutside = typeof call.self === 'string' && (index < startOf(call) || index > endOf(call));
  return isOutside ? call.machine.crash(`an index is moved to ${index}, which is outside its string.`) : index;
}

export const SPLIT_OPTIONS = 'maxSplits: Int = .max, omittingEmptySubsequences: Bool = true';

export const SUBSCRIPTS: Table<Value> = {
  'subscript(_: Index) -> Element'(call, index: bigint) {
    const items = itemsOf(call.self, call.machine);
    return items[offsetOf(call, index, items.length)]!;
  },
  'subscript(_: Range<Index>) -> SubSequence': part(({ length }, call, range: Range) => spanOf(call, range, length)),
};

export const INDEXED: Table<Value> = {
  'indices: Range<Index>': (call) => new Range(BigInt(startOf(call)), endOf(call), false),
  'startIndex: Index': (call) => BigInt(startOf(call)),
  'endIndex: Index': endOf,
  'index(after: Index) -> Index': (call, index: bigint) => moved(call, index + 1n),
  'index(before: Index) -> Index': (call, index: bigint) => moved(call, index - 1n),
  'index(_: Index, offsetBy: Int) -> Index': (call, index: bigint, by: bigint) => moved(call, index + by),
  'index(_: Index, offsetBy: Int, limitedBy: Index) -> Index?': (call, index: bigint, by: bigint, limit: bigint) =>
    (by > 0n ? index <= limit && index + by > limit : index >= limit && index + by < limit)
      ? null
      : moved(call, index + by),
  'distance(from: Index, to: Index) -> Int': (_, from: bigint, to: bigint) => to - from,
  ...SUBSCRIPTS,

  'firstIndex(of: Element) -> Index?': search('findIndex', equalTo),
  'lastIndex(of: Element) -> Index?': search('findLastIndex', equalTo),
  'firstIndex(where: (Element) -> Bool) -> Index?': search('findIndex', passes),
  'lastIndex(where: (Element) -> Bool) -> Index?': search('findLastIndex', passes),

  'prefix(_: Int) -> SubSequence': (call, count: bigint) => take(call, counted(count, call.machine)),
  'prefix(while: (Element) -> Bool) -> SubSequence': (call, test: Closure) =>
    take(call, Infinity, passes(test, call.machine)),
  'prefix(upTo: Index) -> SubSequence': part(({ length }, call, end: bigint) =>
    spanOf(call, new Range(null, end, false), length),
  ),
  'prefix(through: Index) -> SubSequence': part(({ length }, call, end: bigint) =>
    spanOf(call, new Range(null, end, true), length),
  ),
  'suffix(_: Int) -> SubSequence': part(({ length }, { machine }, count: bigint) => [
    Math.max(0, length - counted(count, machine)),
    length,
  ]),
  'suffix(from: Index) -> SubSequence': part(({ length }, call, start: bigint) =>
    spanOf(call, new Range(start, null, false), length),
  ),
  'dropFirst(_: Int = 1) -> SubSequence': part(({ length }, { machine }, count: bigint) => [
    Math.min(length, counted(count, machine)),
    length,
  ]),
  'dropLast(_: Int = 1) -> SubSequence': part(({ length }, { machine }, count: bigint) => [
    0,
    Math.max(0, length - counted(count, machine)),
  ]),
  'drop(while: (Element) -> Bool) -> SubSequence': part((items, { machine }, test: Closure) => {
    const offset = items.findIndex((item) => !passes(test, machine)(item));
    return [offset < 0 ? items.length : offset, items.length];
  }),
  [`split(separator: Element, ${SPLIT_OPTIONS}) -> [SubSequence]`]: (
    call,
    separator: Value,
    most: bigint,
    omitsEmpty: boolean,
  ) => split(call, (items, offset) => Number(areEqual(items[offset]!, separator, call.machine)), most, omitsEmpty),
  [`split(${SPLIT_OPTIONS}, whereSeparator: (Element) -> Bool) -> [SubSequence]`]: (
    call,
    most: bigint,
    omitsEmpty: boolean,
    test: Closure,
  ) => split(call, (items, offset) => Number(passes(test, call.machine)(items[offset]!)), most, omitsEmpty),
};
