import { Boxed, plain, SizedNumber } from '../values/boxes';
import { Cell } from '../values/cells';
import { unwrap } from '../values/optionals';
import { Unknown } from '../values/unknown';
import { Dictionary, Instance, isList, Range, Thing, Tuple, type Value, ValueSet } from '../values/values';
import { Argument } from './arguments';
import { findMethod } from './calls';
import { numberOf } from './coercion';
import { isLess } from './equality';
import type { Machine } from './machine';
import { findMember } from './members';
import { callOnPlace, readSubscript } from './places';

let segmenter: Intl.Segmenter | undefined;

/** Segmenting takes time as the square of a string's length, so a long one is done in pieces. */
const PIECE = /[^]{1,500}?(?=[ -~]{2}|$)[ -~]?|[^]{1,500}/gu;

/** A loop over a string's indices asks for the same string's at each turn. */
let last = { text: '', characters: [] as readonly string[] };

/** A string's characters, as a reader counts them. */
export function charactersOf(text: string): readonly string[] {
  return text === last.text ? last.characters : (last = { text, characters: segmented(text) }).characters;
}

function segmented(text: string): string[] {
  if (/^[\t\n -\u02ff]*$/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter('en');
  const pieces = text.length > 1000 ? (text.match(PIECE) ?? []) : [text];
  return pieces.flatMap((piece) => Array.from(segmenter!.segment(piece), ({ segment }) => segment));
}

const PAIR = ['key', 'value'];

function* stepsOf({ lower, upper, closed }: Range, machine: Machine): Generator<Value> {
  const unknown = [lower, upper].find((end) => end instanceof Unknown);
  if (unknown) return yield* elementsOf(unknown, machine);
  const [from, to] = [plain(lower), plain(upper)];
  const type = lower instanceof SizedNumber ? lower.typeName : 'Int';
  if (typeof from === 'bigint' && (to === null || typeof to === 'bigint')) {
    for (let value = from; to === null || (closed ? value <= to : value < to); value++) yield numberOf(value, type);
    return;
  }
  const next = (value: Value): Value =>
    findMethod(value, 'advanced', [Argument.of(1n, 'by')], machine.at, machine) ??
    machine.refuse('only a range of whole numbers can be stepped through.');
  if (typeof from !== 'object' || from === null)
    machine.refuse('only a range of whole numbers can be stepped through.');
  let value = lower;
  for (; upper === null || isLess(value, upper, machine); value = next(value)) yield value;
  if (closed) yield value;
}

/** An app's own sequence or collection. */
function* ownElementsOf(value: Instance, machine: Machine): Generator<Value> {
  const { at } = machine;
  const hasOwn = value.type.nominal.members('makeIterator').some(({ owner }) => owner?.builtin !== 'Sequence');
  const iterator = new Cell((hasOwn ? findMethod(value, 'makeIterator', [], at, machine) : undefined) ?? value);
  if (isList(iterator.get())) return yield* iterator.get() as Value[];
  let next = callOnPlace(iterator, 'next', at, machine);
  if (next !== undefined) {
    for (
      ;
      next !== null && next !== undefined;
      next = next instanceof Unknown ? null : callOnPlace(iterator, 'next', at, machine)
    )
      yield unwrap(next);
    return;
  }
  const [start, end] = ['startIndex', 'endIndex'].map((name) => findMember(value, name, at, machine));
  if (typeof start !== 'bigint' || typeof end !== 'bigint')
    machine.refuse(`a ${value.type.nominal.name} is not a sequence.`);
  const after = (index: Value): Value => findMethod(value, 'index', [Argument.of(index, 'after')], at, machine) ?? end;
  for (let index: Value = start; isLess(index, end, machine); index = after(index))
    yield readSubscript(value, [Argument.of(index)], at, machine);
}

/** One at a time, since a sequence may have no end. One that is unknown has one element, which is unknown. */
export function elementsOf(value: Value, machine: Machine): Iterable<Value> {
  if (isList(value)) return value;
  if (value instanceof Boxed) return elementsOf(value.plain, machine);
  if (typeof value === 'string') return charactersOf(value);
  if (value instanceof Range) return stepsOf(value, machine);
  if (value instanceof ValueSet) return value.members.values();
  if (value instanceof Dictionary) return [...value.pairs.values()].map((pair) => new Tuple(pair, PAIR));
  if (value instanceof Instance) return ownElementsOf(value, machine);
  if (value instanceof Thing && value.elements) return value.elements();
  if (!(value instanceof Unknown)) return machine.refuse('expected a sequence here.');
  machine.guess(value, 'tested');
  machine.guessedLength = value;
  return [value.derived()];
}

export function itemsOf(value: Value, machine: Machine): readonly Value[] {
  if (isList(value)) return value;
  if (value instanceof Boxed) return itemsOf(value.plain, machine);
  if (typeof value === 'string') return charactersOf(value);
  const items: Value[] = [];
  for (const item of elementsOf(value, machine)) {
    machine.step();
    if (items.push(item) % 4096 === 1) machine.check(items.length);
  }
  return items;
}
