import { textOf } from '../../eval/describe';
import { type Call, type Closure, each, type Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import { charactersOf, itemsOf } from '../../eval/sequences';
import { unknownNamed } from '../../eval/unknowns';
import { Slice, sliced } from '../../values/boxes';
import { isList, Range, type Value, ValueSet } from '../../values/values';
import { repeated, REPLACEABLE } from './arrays';
import { Generated } from './generated';
import { type Items, partOf, passes, type Span, split, SPLIT_OPTIONS, startOf, SUBSCRIPTS } from './indices';

// A `Character` and a `Substring` are strings too, and an index is a count of characters. Characters are compared as Swift
// compares them, so that "é" is one character however it is composed, and does not start with "e".

const CHARACTER_TESTS: Record<string, RegExp> = {
  isLetter: /^\p{Alphabetic}/u,
  isNumber: /^[\p{N}一二三四五六七八九十百千万零]/u,
  isWholeNumber: /^\p{Nd}$/u,
  isHexDigit: /^[\da-f]$/i,
  isWhitespace: /^\p{White_Space}/u,
  isNewline: /^[\n-\r\x85\u2028\u2029]/,
  isUppercase: /^\p{Uppercase}/u,
  isLowercase: /^\p{Lowercase}/u,
  isCased: /^\p{Cased}/u,
  isPunctuation: /^\p{P}/u,
  isSymbol: /^\p{S}/u,
  isMathSymbol: /^\p{Math}/u,
  isCurrencySymbol: /^\p{Sc}/u,
  isASCII: /^\p{ASCII}+$/u,
  isAlphabetic: /^\p{Alphabetic}/u,
  isEmoji: /^\p{Emoji}/u,
  isEmojiPresentation: /^\p{Emoji_Presentation}/u,
};

/** Every script's digits are in a run of ten from its zero. */
function digitValue(character: string): Value {
  const code = character.codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return BigInt((code - zero) % 10);
}

function textFrom({ machine }: Call<unknown>, given: Value): Value {
  const value =
    given instanceof Generated || given instanceof ValueSet
      ? itemsOf(given, machine)
      : given instanceof Slice
        ? given.plain
        : given;
  return isList(value)
    ? joined(
        value.map((each) => textOf(each, machine)),
        { machine },
      )
    : textOf(value, machine);
}

const composed = (text: string): readonly string[] => charactersOf(text).map((each) => each.normalize());

const standsAt = (characters: Items, wanted: Items, offset: number): boolean =>
  wanted.every((each, index) => characters[offset + index] === each);

/** Where some text stands in a string, with no two overlapping. */
function placesOf({ self, machine }: Call<string>, text: string): Span[] {
  const [characters, wanted] = [composed(self), composed(text)];
  const spans: Span[] = [];
  machine.step(characters.length);
  for (let offset = 0; wanted.length > 0 && offset < characters.length; offset++) {
    if (offset >= (spans.at(-1)?.[1] ?? 0) && standsAt(characters, wanted, offset))
      spans.push([offset, offset + wanted.length]);
  }
  return spans;
}

const rangesOf = (call: Call<string>, text: string): Range[] =>
  placesOf(call, text).map(([from, to]) => new Range(BigInt(startOf(call) + from), BigInt(startOf(call) + to), false));

function replacing(call: Call<string>, old: string, replacement: string, most: bigint): Value {
  const characters = charactersOf(call.self);
  let from = 0;
  const pieces = placesOf(call, old)
    .slice(0, Number(most))
    .flatMap(([start, end]) => [characters.slice(from, start).join(''), ((from = end), replacement)]);
  return joined([...pieces, characters.slice(from).join('')], call);
}

const append = (call: Call<string>, more: Value): void => {
  const text = joined([call.self, textOf(more, call.machine)], call);
  call.become(typeof text === 'string' ? sliced(text, startOf(call)) : text);
};

export const STRING: Table<string> = {
  ...REPLACEABLE,
  // As its own, they outrank those that an app adds for an `Int`.
  ...SUBSCRIPTS,
  'mutating append(_: Element)': append,
  'init()': () => '',
  'init<T>(_: T)': textFrom,
  'init(stringLiteral: String)': (_, text: string) => text,
  'init<T>(describing: T)': ({ machine, types }, value: Value) => textOf(value, machine, types[0]),
  'init<T>(reflecting: T)': ({ machine, types }, value: Value) => textOf(value, machine, types[0], true),
  'init(_: BinaryInteger, radix: Int, uppercase: Bool = false)'(
    { machine },
    value: bigint,
    radix: bigint,
    upper: boolean,
  ) {
    if (radix < 2n || radix > 36n) machine.crash(`a radix of ${radix} is not from 2 to 36.`);
    return upper ? value.toString(Number(radix)).toUpperCase() : value.toString(Number(radix));
  },
  'init(repeating: String, count: Int)': (call, piece: string, count: bigint) =>
    joined(repeated(call, piece, count) as string[], call),
  'static _scalar(_: BinaryInteger) -> UnicodeScalar?': (_, code: bigint) =>
    code >= 0n && code <= 0x10ffffn && (code < 0xd800n || code > 0xdfffn) ? String.fromCodePoint(Number(code)) : null,
  'isEmpty: Bool': ({ self }) => self === '',
  'uppercased() -> String': ({ self }) => self.toUpperCase(),
  // Swift has no final sigma.
  'lowercased() -> String': ({ self }) => self.replaceAll('Σ', 'σ').toLowerCase(),
  'filter(_: (Character) -> Bool) -> String': ({ self, machine }, test: Closure) =>
    charactersOf(self).filter(passes(test, machine)).join(''),
  'hasPrefix(_: String) -> Bool': ({ self }, start: string) => standsAt(composed(self), composed(start), 0),
  'hasSuffix(_: String) -> Bool': ({ self }, end: string) =>
    standsAt(composed(self).toReversed(), composed(end).toReversed(), 0),
  'contains(_: String) -> Bool': (call, text: string) => placesOf(call, text).length > 0,
  'ranges(of: String) -> [Range<Index>]': rangesOf,
  'firstRange(of: String) -> Range<Index>?': (call, text: string) => rangesOf(call, text)[0] ?? null,
  'replacing(_: String, with: String, maxReplacements: Int = .max) -> String': replacing,
  'mutating replace(_: String, with: String, maxReplacements: Int = .max)': (
    call,
    old: string,
    replacement: string,
    most: bigint,
  ) => call.become(replacing(call, old, replacement, most)),
  'trimmingPrefix(_: String) -> Substring'(call, start: string) {
    const characters = charactersOf(call.self);
    const length = standsAt(composed(call.self), composed(start), 0) ? composed(start).length : 0;
    return partOf(call, characters, [length, characters.length]);
  },
  [`split(separator: String, ${SPLIT_OPTIONS}) -> [Substring]`](
    call,
    separator: string,
    most: bigint,
    omitsEmpty: boolean,
  ) {
    const [characters, wanted] = [composed(call.self), composed(separator)];
    if (wanted.length === 0)
      return characters.map((_, offset) => partOf(call, charactersOf(call.self), [offset, offset + 1]));
    return split(call, (_, offset) => (standsAt(characters, wanted, offset) ? wanted.length : 0), most, omitsEmpty);
  },
  'characters: [Character]': ({ self }) => charactersOf(self),
  'unicodeScalars: UnicodeScalarView': {
    get: ({ self }) => [...self],
    set: (call, scalars: Value) => textFrom(call, scalars),
  },
  'utf8: UTF8View': ({ self }) => Array.from(new TextEncoder().encode(self), BigInt),
  'utf16: UTF16View': ({ self }) => self.split('').map((unit) => BigInt(unit.charCodeAt(0))),
  'value: UInt32': ({ self }) => BigInt(self.codePointAt(0) ?? 0),
  'properties: UnicodeScalar': ({ self }) => self,
  'asciiValue: UInt8?': ({ self }) =>
    CHARACTER_TESTS.isASCII!.test(self) ? BigInt(self.charCodeAt(self.length - 1)) : null,
  'wholeNumberValue: Int?': ({ self, at, machine }) =>
    CHARACTER_TESTS.isWholeNumber!.test(self)
      ? digitValue(self)
      : CHARACTER_TESTS.isNumber!.test(self)
        ? unknownNamed('wholeNumberValue', at, machine)
        : null,
  'hexDigitValue: Int?': ({ self }) => (CHARACTER_TESTS.isHexDigit!.test(self) ? BigInt(`0x${self}`) : null),
  ...each<string>(Object.keys(CHARACTER_TESTS), (name) => ({
    [`${name}: Bool`]: ({ self }) => CHARACTER_TESTS[name]!.test(self),
  })),
};
