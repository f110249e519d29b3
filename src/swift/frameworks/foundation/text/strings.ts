import { type Call, each, type Table } from '../../../eval/framework';
import { joined } from '../../../eval/literals';
import { charactersOf } from '../../../eval/sequences';
import { unknownNamed } from '../../../eval/unknowns';
import type { Range, Value } from '../../../values/values';
import { caseOf, numberIn } from '../../records';
import { ORDERS } from '../instant';
import { tagOf } from '../places';
import { type CharacterSet, percentDecoded, percentEncoded } from './character-sets';
import { spanOfMatch, spliced } from './expressions';
import { anchored, filledIn, IGNORES_CASE, matchesOf, patternOf } from './patterns';
import { compared, folded, OPTIONS, rangeOfSpan, type Span, spanOfRange, spansOf } from './searching';

// What Foundation adds to strings.

const bitsOf = (options: Value): number => numberIn(options, 'rawValue');

/** Nothing for nil, which is no language's rules. */
const tagIn = ({ machine }: Call<string>, locale: Value): string | undefined =>
  locale === null ? undefined : tagOf(locale, machine);

const upper = (text: string, tag?: string): string => (tag ? text.toLocaleUpperCase(tag) : text.toUpperCase());
const lower = (text: string, tag?: string): string => (tag ? text.toLocaleLowerCase(tag) : text.toLowerCase());

/** The letters that have a form for the start of a word which is not their capital. */
const TITLE_CASE = [...'ǅǈǋǲᾈᾉᾊᾋᾌᾍᾎᾏᾘᾙᾚᾛᾜᾝᾞᾟᾨᾩᾪᾫᾬᾭᾮᾯᾼῌῼ'];

function titled(letter: string, tag?: string): string {
  if (/[ა-ჿ]/.test(letter)) return letter;
  const [capital = '', ...more] = upper(letter, tag);
  return TITLE_CASE.find((each) => lower(each) === lower(letter)) ?? capital + lower(more.join(''), tag);
}

/** With no locale, a digit or an underscore ends a word, so "1st" becomes "1St". */
function capitalized(text: string, tag?: string): string {
  const words = tag ? /[\p{L}\p{N}][\p{L}\p{M}\p{N}_'’]*/gu : /\p{Cased}[\p{Cased}\p{M}'’]*/gu;
  return text.replace(words, (word) => {
    const [first = '', ...rest] = word;
    if (tag?.startsWith('nl') && /^ij/i.test(word)) return `IJ${lower(word.slice(2))}`;
    // With no locale each letter is changed alone, so a last sigma is like any other.
    return (
      titled(first, tag) +
      (tag ? lower(word, tag).slice(lower(first, tag).length) : rest.map((each) => lower(each)).join(''))
    );
  });
}

interface Found {
  span: Span;
  match?: RegExpExecArray;
}

/** Nothing, if it is a pattern that cannot be followed here. */
export function search({ machine }: Call<unknown>, text: string, wanted: string, options: number): Found[] | undefined {
  if (!(options & OPTIONS.regularExpression)) return spansOf(text, wanted, options, machine).map((span) => ({ span }));
  const pattern = patternOf(wanted, options & OPTIONS.caseInsensitive ? IGNORES_CASE : 0);
  if (pattern === 'malformed') return [];
  if (pattern === 'unsupported' || options & OPTIONS.backwards) return undefined;
  const matches = matchesOf(pattern, text, machine);
  return (options & OPTIONS.anchored ? anchored(matches) : matches).map((match) => ({
    span: spanOfMatch(match),
    match,
  }));
}

const unknownPattern = ({ machine, at }: Call<unknown>): Value =>
  unknownNamed('String.CompareOptions.regularExpression', at, machine);

function order({ machine }: Call<string>, sign: number): Value {
  return caseOf(machine, 'ComparisonResult', ORDERS[sign + 1]!);
}

const localized =
  (options: number) =>
  (call: Call<string>, other: string): Value =>
    order(call, compared(call.self, other, options, call.machine.world.locale));

function rangeOfCharacter(call: Call<string>, { has }: CharacterSet, options: Value, range: Range | null): Value {
  const { self } = call;
  const [start, end] = spanOfRange(call, range);
  let place = start;
  const spans = Array.from(self.slice(place, end), (scalar): Span => [place, (place += scalar.length)]);
  if (bitsOf(options) & OPTIONS.backwards) spans.reverse();
  const tried = bitsOf(options) & OPTIONS.anchored ? spans.slice(0, 1) : spans;
  const span = tried.find((each) => has(self.slice(...each)));
  return span ? rangeOfSpan(call, span) : null;
}

const FORMS = {
  precomposedStringWithCanonicalMapping: 'NFC',
  decomposedStringWithCanonicalMapping: 'NFD',
  precomposedStringWithCompatibilityMapping: 'NFKC',
  decomposedStringWithCompatibilityMapping: 'NFKD',
};

export const FOUNDATION_STRING: Table<string> = {
  'capitalized: String': ({ self }) => capitalized(self),
  'localizedCapitalized: String': ({ self, machine }) => capitalized(self, machine.world.locale),
  'localizedUppercase: String': ({ self, machine }) => upper(self, machine.world.locale),
  'localizedLowercase: String': ({ self, machine }) => lower(self, machine.world.locale),
  'capitalized(with: Locale?) -> String': (call, locale: Value) => capitalized(call.self, tagIn(call, locale)),
  'uppercased(with: Locale?) -> String': (call, locale: Value) => upper(call.self, tagIn(call, locale)),
  'lowercased(with: Locale?) -> String': (call, locale: Value) => lower(call.self, tagIn(call, locale)),
  'folding(options: CompareOptions = [], locale: Locale?) -> String': (call, options: Value, locale: Value) =>
    folded(call.self, bitsOf(options), tagIn(call, locale)),
  ...each<string>(Object.keys(FORMS), (name) => ({
    [`${name}: String`]: ({ self }) => self.normalize(FORMS[name as keyof typeof FORMS]),
  })),
  'appending(_: String) -> String': (call, more: string) => joined([call.self, more], call),
  'trimmingCharacters(in: CharacterSet) -> String'({ self }, { has }: CharacterSet) {
    const scalars = [...self];
    const isKept = (scalar: string): boolean => !has(scalar);
    return scalars.slice(Math.max(0, scalars.findIndex(isKept)), scalars.findLastIndex(isKept) + 1).join('');
  },
  'components(separatedBy: String) -> [String]'({ self, machine }, separator: string) {
    const spans = spansOf(self, separator, 0, machine);
    return [...spans, [self.length]].map(([to], index) => self.slice(spans[index - 1]?.[1], to));
  },
  'components(separatedBy: CharacterSet) -> [String]'({ self }, { has }: CharacterSet) {
    const parts = [''];
    for (const scalar of self) parts.push(has(scalar) ? '' : parts.pop()! + scalar);
    return parts;
  },
  'replacingOccurrences(of: String, with: String, options: CompareOptions = [], range: Range<Index>?) -> String'(
    call,
    old: string,
    replacement: string,
    options: Value,
    range: Range | null,
  ) {
    const [from, to] = spanOfRange(call, range);
    const changes = search(call, call.self.slice(from, to), old, bitsOf(options))
      ?.map(({ span, match }): [Span, string] => [span, match ? filledIn(replacement, match) : replacement])
      .sort(([a], [b]) => a[0] - b[0]);
    return changes ? spliced(call, call.self, changes, from) : unknownPattern(call);
  },
  'replacingCharacters(in: Range<Index>, with: String) -> String': (call, range: Range, replacement: string) =>
    spliced(call, call.self, [[spanOfRange(call, range), replacement]]),
  'range(of: String, options: CompareOptions = [], range: Range<Index>?, locale: Locale?) -> Range<Index>?'(
    call,
    wanted: string,
    options: Value,
    range: Range | null,
    locale: Value,
  ) {
    // Only these languages fold case in a way of their own.
    if (/^(az|lt|tr)\b/.test(tagIn(call, locale) ?? ''))
      return unknownNamed('String.range(of:locale:)', call.at, call.machine);
    const [from, to] = spanOfRange(call, range);
    const found = search(call, call.self.slice(from, to), wanted, bitsOf(options));
    if (!found) return unknownPattern(call);
    return found[0] ? rangeOfSpan(call, [from + found[0].span[0], from + found[0].span[1]]) : null;
  },
  'rangeOfCharacter(from: CharacterSet, options: CompareOptions = [], range: Range<Index>?) -> Range<Index>?':
    rangeOfCharacter,
  'commonPrefix(with: String, options: CompareOptions = []) -> String'({ self }, other: string, options: Value) {
    const [these, those] = [charactersOf(self), charactersOf(other)];
    const differs = (character: string, index: number): boolean =>
      compared(character, those[index] ?? '', bitsOf(options)) !== 0;
    return these.slice(0, these.some(differs) ? these.findIndex(differs) : undefined).join('');
  },
  'padding(toLength: Int, withPad: String, startingAt: Int) -> String'(
    { self, machine },
    length: bigint,
    pad: string,
    start: bigint,
  ) {
    if (length < 0n) machine.crash(`a string is padded to a length of ${length}.`);
    if (length <= self.length) return self.slice(0, Number(length));
    if (start < 0n || start >= pad.length) machine.crash(`the padding "${pad}" has no index ${start}.`);
    machine.allocate(Number(length));
    return self.padEnd(Number(length), pad.slice(Number(start)) + pad.slice(0, Number(start)));
  },
  '_lines: [String]': ({ self }) => self.split(/\r\n|[\n\r\u0085\u2028\u2029]/),
  'addingPercentEncoding(withAllowedCharacters: CharacterSet) -> String?': ({ self }, { has }: CharacterSet) =>
    percentEncoded(self, has),
  'removingPercentEncoding: String?': ({ self }) => percentDecoded(self),
  'compare(_: String, options: CompareOptions = [], range: Range<Index>?, locale: Locale?) -> ComparisonResult'(
    call,
    other: string,
    options: Value,
    range: Range | null,
    locale: Value,
  ) {
    const part = call.self.slice(...spanOfRange(call, range));
    return order(call, compared(part, other, bitsOf(options), tagIn(call, locale)));
  },
  'localizedCompare(_: String) -> ComparisonResult': localized(0),
  'localizedCaseInsensitiveCompare(_: String) -> ComparisonResult': localized(OPTIONS.caseInsensitive),
  'localizedStandardCompare(_: String) -> ComparisonResult': localized(
    OPTIONS.caseInsensitive | OPTIONS.numeric | OPTIONS.widthInsensitive | OPTIONS.forcedOrdering,
  ),
};
