import type { Call } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import { charactersOf } from '../../../eval/sequences';
import { unknownNamed } from '../../../eval/unknowns';
import { Slice } from '../../../values/boxes';
import { Range, type Value } from '../../../values/values';

// Finding and ordering text as `String.CompareOptions` says. Places are counted in UTF-16 here, and in characters in Swift.

/** Published: the raw values of `String.CompareOptions`. */
export const OPTIONS = {
  caseInsensitive: 1,
  literal: 2,
  backwards: 4,
  anchored: 8,
  numeric: 64,
  diacriticInsensitive: 128,
  widthInsensitive: 256,
  forcedOrdering: 512,
  regularExpression: 1024,
};

export type Span = [from: number, to: number];

const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text);

/** Without the differences that the options overlook. Only Latin, Greek and Cyrillic letters lose their marks. */
export function folded(text: string, options: number, locale?: string): string {
  let result = text;
  if (options & OPTIONS.widthInsensitive) result = result.replace(/[\uff01-\uffee]+/g, (run) => run.normalize('NFKC'));
  if (options & OPTIONS.caseInsensitive) {
    const lower = locale ? result.toLocaleLowerCase(locale) : result.toLowerCase();
    result = lower.replace(/[ßςſﬀ-ﬆ]/g, (letter) => letter.toUpperCase().toLowerCase());
  }
  if (!(options & OPTIONS.diacriticInsensitive)) return result;
  return result.replace(/[ -\u050f\u1e00-\u1fff]\p{M}*/gu, (letter) => letter.normalize('NFD').replace(/\p{M}/gu, ''));
}

/** The same for texts that are equal by these options. */
function comparable(text: string, options: number): string {
  return options & OPTIONS.literal ? folded(text, options) : folded(text, options).normalize('NFD');
}

/** A text made comparable, and where in the text each of its places is. One inside a character is nowhere. */
function prepared(text: string, options: number): [string, (place: number) => number | undefined] {
  if (isAscii(text)) return [comparable(text, options), (place) => place];
  // Foundation keeps a letter with its marks, but finds a part of a flag or a family, and tells CR from LF.
  const units = options & OPTIONS.literal ? [...text] : text.match(/[^][\p{Grapheme_Extend}\p{Emoji_Modifier}]*/gu)!;
  const places = new Map([[0, 0]]);
  let [whole, place] = ['', 0];
  for (const unit of units) places.set((whole += comparable(unit, options)).length, (place += unit.length));
  return [whole, (each) => places.get(each)];
}

/** Every match, in the order of the search. None overlaps the one before, and if anchored, each touches it. */
export function spansOf(text: string, wanted: string, given: number, machine: Machine): Span[] {
  const options = /^[\p{Grapheme_Extend}\p{Emoji_Modifier}]/u.test(wanted) ? given | OPTIONS.literal : given;
  machine.allocate(text.length);
  const [whole, placeOf] = prepared(text, options);
  const part = comparable(wanted, options);
  const isBackwards = options & OPTIONS.backwards;
  const spans: Span[] = [];
  let next = isBackwards ? whole.length - part.length : 0;
  while (part !== '' && next >= 0) {
    const found = isBackwards ? whole.lastIndexOf(part, next) : whole.indexOf(part, next);
    if (found < 0) break;
    const [from, to] = [placeOf(found), placeOf(found + part.length)];
    const isWhole = from !== undefined && to !== undefined;
    if (options & OPTIONS.anchored && (found !== next || !isWhole)) break;
    if (isWhole) spans.push([from, to]);
    machine.step();
    next = found + (isBackwards ? -1 : 1) * (isWhole ? part.length : 1);
  }
  return spans;
}

/** A substring has the indices that it had in the whole. */
const startOf = ({ held }: Call<string>): number => (held instanceof Slice ? held.start : 0);

export function spanOfRange(call: Call<string>, range: Range | null): Span {
  if (!range) return [0, call.self.length];
  const characters = charactersOf(call.self);
  const [start, end] = [startOf(call), startOf(call) + characters.length];
  const from = Number(range.lower ?? start);
  const to = range.upper === null ? end : Number(range.upper) + Number(range.closed);
  if (from < start || from > to || to > end)
    call.machine.crash(`the range ${from}..<${to} is outside this string, whose indices are ${start}..<${end}.`);
  const placeOf = (index: number): number => characters.slice(0, index - start).join('').length;
  return [placeOf(from), placeOf(to)];
}

/** An index here counts whole characters, so one inside a character is not known. */
export function rangeOfSpan(call: Call<string>, span: Span): Value {
  const characters = charactersOf(call.self);
  const [from, to] = span.map((place) => {
    const { length } = charactersOf(call.self.slice(0, place));
    return characters.slice(0, length).join('').length === place ? BigInt(startOf(call) + length) : undefined;
  });
  if (from !== undefined && to !== undefined) return new Range(from, to, false);
  return unknownNamed('an index inside a character', call.at, call.machine);
}

const signOf = <Item>(a: Item, b: Item): number => (a < b ? -1 : a > b ? 1 : 0);

function compareCodes(first: string, second: string, isNumeric: boolean): number {
  const [these, those] = [first, second].map((text) => text.match(isNumeric ? /\d+|[^]/g : /[^]+/g) ?? []);
  for (const [index, a] of these!.slice(0, those!.length).entries()) {
    const b = those![index]!;
    const sign = isNumeric && /^\d/.test(a) && /^\d/.test(b) ? signOf(BigInt(a), BigInt(b)) : signOf(a, b);
    if (sign) return sign;
  }
  return signOf(these!.length, those!.length);
}

/** With no locale, the order is that of Unicode's numbers, so "B" comes before "a". */
export function compared(first: string, second: string, options: number, locale?: string): number {
  const numeric = (options & OPTIONS.numeric) > 0;
  const [a, b] = [comparable(first, options), comparable(second, options)];
  const sign = locale ? Math.sign(a.localeCompare(b, locale, { numeric })) : compareCodes(a, b, numeric);
  if (sign || !(options & OPTIONS.forcedOrdering)) return sign;
  return locale ? Math.sign(first.localeCompare(second, locale)) : signOf(first, second);
}
