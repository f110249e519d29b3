import { describe, quoted } from '../../eval/describe';
import { type Call, each, type Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import { charactersOf, itemsOf } from '../../eval/sequences';
import { Unknown } from '../../values/unknown';
import { isList, type Value } from '../../values/values';
import { repeated, REPLACEABLE } from './collections';

// A `Character` and a `Substring` are strings too, and an index is a count of characters.

const CHARACTER_TESTS = {
  isLetter: /^\p{Alphabetic}/u,
  isNumber: /^\p{N}/u,
  isWholeNumber: /^\p{Nd}/u,
  isHexDigit: /^[\da-f]$/i,
  isWhitespace: /^\s/,
  isNewline: /^[\n\r\u2028\u2029]/,
  isUppercase: /^\p{Lu}/u,
  isLowercase: /^\p{Ll}/u,
  isPunctuation: /^\p{P}/u,
  isSymbol: /^\p{S}/u,
  isASCII: /^\p{ASCII}+$/u,
  isEmoji: /^\p{Emoji}/u,
  isEmojiPresentation: /^\p{Emoji_Presentation}/u,
};

function text({ machine }: Call<unknown>, value: Value): Value {
  if (value instanceof Unknown) return value;
  return isList(value) && value.every((each) => typeof each === 'string') ? value.join('') : describe(value, machine);
}

const append = (call: Call<string>, more: string | Unknown): void => call.become(joined([call.self, more], call));

export const STRING: Table<string> = {
  'mutating append(_: Element)': append,
  ...each(
    Object.keys(REPLACEABLE).filter((key) => key !== 'mutating append(_: Element)'),
    (key) => ({ [key]: REPLACEABLE[key]! }),
  ),
  'init()': () => '',
  'init(_: Any)': text,
  'init(stringLiteral: String)': text,
  'init(describing: Any)': ({ machine }, value: Value) => (value instanceof Unknown ? value : describe(value, machine)),
  'init(reflecting: Any)': ({ machine }, value: Value) => quoted(value, machine),
  'init(_: Int, radix: Int, uppercase: Bool = false)': (_, value: bigint, radix: bigint, upper: boolean) =>
    upper ? value.toString(Number(radix)).toUpperCase() : value.toString(Number(radix)),
  'init(repeating: String, count: Int)': (call, piece: string, count: bigint) =>
    joined(repeated(call, piece, count) as string[], call),
  'count: Int': ({ self, machine }) => BigInt(itemsOf(self, machine).length),
  isEmpty: ({ self }) => self === '',
  'uppercased() -> String': ({ self }) => self.toUpperCase(),
  'lowercased() -> String': ({ self }) => self.toLowerCase(),
  'hasPrefix(_: String)': ({ self }, start: string) => self.startsWith(start),
  'hasSuffix(_: String)': ({ self }, end: string) => self.endsWith(end),
  'contains(_: String)': ({ self }, part: string) => part !== '' && self.includes(part),
  'replacing(_: String, with: String) -> String': (call, old: string, replacement: string) =>
    joined(
      call.self.split(old).flatMap((piece, index) => (index ? [replacement, piece] : piece)),
      call,
    ),
  characters: ({ self }) => charactersOf(self),
  unicodeScalars: ({ self }) => [...self],
  utf8: ({ self }) => Array.from(new TextEncoder().encode(self), BigInt),
  utf16: ({ self }) => self.split('').map((unit) => BigInt(unit.charCodeAt(0))),
  value: ({ self }) => BigInt(self.codePointAt(0) ?? 0),
  properties: ({ self }) => self,
  'asciiValue: Int?': ({ self }) => (CHARACTER_TESTS.isASCII.test(self) ? BigInt(self.charCodeAt(0)) : null),
  'wholeNumberValue: Int?': ({ self }) => (/^\d$/.test(self) ? BigInt(self) : null),
  'hexDigitValue: Int?': ({ self }) => (CHARACTER_TESTS.isHexDigit.test(self) ? BigInt(`0x${self}`) : null),
  ...each<string>(Object.keys(CHARACTER_TESTS), (name) => ({
    [name]: ({ self }) => CHARACTER_TESTS[name as 'isLetter'].test(self),
  })),
};

/** `UnicodeScalar(65)`, which as a `String` would be "65". */
export const SCALARS: Table = {
  'UnicodeScalar(_: Int)': (_, code: bigint) =>
    code >= 0n && code <= 0x10ffffn ? String.fromCodePoint(Number(code)) : null,
};
