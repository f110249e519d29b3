import { host } from '#host';
import { type Call, each, type Table } from '../../eval/framework';
import { joined } from '../../eval/literals';
import { charactersOf } from '../../eval/sequences';
import { caseNames } from '../../values/cases';
import { Range, Thing, type Value } from '../../values/values';
import { caseOf } from '../records';
import { ORDERS } from './instant';
import { tagOf } from './places';

// What Foundation adds to strings.

class CharacterSet extends Thing {
  readonly typeName = 'CharacterSet';

  constructor(readonly has: (character: string) => boolean) {
    super();
  }
}

const CHARACTER_SETS: Record<string, RegExp> = {
  whitespaces: /[\p{Zs}\t]/u,
  newlines: /[\n-\r\u0085\u2028\u2029]/,
  whitespacesAndNewlines: /\s/,
  decimalDigits: /\p{Nd}/u,
  letters: /[\p{L}\p{M}]/u,
  lowercaseLetters: /\p{Ll}/u,
  uppercaseLetters: /\p{Lu}/u,
  alphanumerics: /[\p{L}\p{M}\p{N}]/u,
  punctuationCharacters: /\p{P}/u,
  symbols: /\p{S}/u,
  urlQueryAllowed: /[\w!$&-/:;=?@~]/,
  urlPathAllowed: /[\w!$&-/:=@~]/,
  urlHostAllowed: /[\w!$&-.:;=[\]~]/,
};

export const CHARACTER_SET: Table<CharacterSet> = {
  'init(charactersIn: String)': (_, characters: string) => new CharacterSet((each) => characters.includes(each)),
  ...each(Object.keys(CHARACTER_SETS), (name) => ({
    [`static ${name}: CharacterSet`]: () => new CharacterSet((each) => CHARACTER_SETS[name]!.test(each)),
  })),
  'inverted: CharacterSet': ({ self }) => new CharacterSet((each) => !self.has(each)),
  'union(_: CharacterSet) -> CharacterSet': ({ self }, other: CharacterSet) =>
    new CharacterSet((each) => self.has(each) || other.has(each)),
  'contains(_: String)': ({ self }, character: string) => self.has(character),
};

/** Some patterns take for ever on some text, and no count of steps can see it. */
const PATTERN_MILLISECONDS = 1000;

function matches({ self, machine }: Call<string>, wanted: string, options: Value): RegExpExecArray[] {
  const names = caseNames(options);
  const isPattern = names.includes('regularExpression');
  const find = (): RegExpExecArray[] => [
    ...self.matchAll(
      new RegExp(
        isPattern ? wanted : wanted.replace(/[^\w\s]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign)),
        `g${names.includes('caseInsensitive') ? 'i' : ''}${/\\p/.test(wanted) && isPattern ? 'u' : ''}`,
      ),
    ),
  ];
  machine.step(isPattern ? 20_000 : self.length / 8);
  try {
    return wanted === '' ? [] : isPattern ? host.within(PATTERN_MILLISECONDS, find) : find();
  } catch (error) {
    if ((error as Error).name === 'SyntaxError') return [];
    return machine.exceed('matching this pattern', PATTERN_MILLISECONDS, 'milliseconds', 'Simplify it.');
  }
}

const capitalized = (text: string): string =>
  text.toLowerCase().replace(/(?<![\p{L}\p{M}'’])\p{L}/gu, (letter) => letter.toUpperCase());
const inLocale = ({ machine }: Call<string>, locale: Value = null): string => tagOf(locale, machine);

function compare(call: Call<string>, other: string, options: Intl.CollatorOptions): Value {
  return caseOf(
    call.machine,
    'ComparisonResult',
    ORDERS[Math.sign(call.self.localeCompare(other, inLocale(call), options)) + 1]!,
  );
}

export const FOUNDATION_STRING: Table<string> = {
  'init(string: String)': (_, text: string) => text,
  'length: Int': ({ self }) => BigInt(self.length),
  'boolValue: Bool': ({ self }) => /^\s*[-+]?0*[1-9ty]/i.test(self),
  'floatValue: Float': ({ self }) => parseFloat(self) || 0,
  'doubleValue: Double': ({ self }) => parseFloat(self) || 0,
  'integerValue: Int': ({ self }) => BigInt(/^\s*-?\d{1,18}/.exec(self)?.[0] ?? 0),
  'capitalized: String': ({ self }) => capitalized(self),
  'localizedCapitalized: String': ({ self }) => capitalized(self),
  'localizedUppercase: String': (call) => call.self.toLocaleUpperCase(inLocale(call)),
  'localizedLowercase: String': (call) => call.self.toLocaleLowerCase(inLocale(call)),
  'capitalized(with: Locale?) -> String': ({ self }) => capitalized(self),
  'uppercased(with: Locale?) -> String': (call, locale: Value) => call.self.toLocaleUpperCase(inLocale(call, locale)),
  'lowercased(with: Locale?) -> String': (call, locale: Value) => call.self.toLocaleLowerCase(inLocale(call, locale)),
  'appending(_: String) -> String': (call, more: string) => joined([call.self, more], call),
  'trimmingCharacters(in: CharacterSet) -> String'({ self }, { has }: CharacterSet) {
    const scalars = [...self];
    return scalars
      .slice(
        Math.max(
          0,
          scalars.findIndex((each) => !has(each)),
        ),
        scalars.findLastIndex((each) => !has(each)) + 1,
      )
      .join('');
  },
  'components(separatedBy: String) -> [String]': ({ self }, separator: string) =>
    separator ? self.split(separator) : [self],
  'components(separatedBy: CharacterSet) -> [String]': ({ self }, { has }: CharacterSet) =>
    [...self]
      .map((each) => (has(each) ? '\ufdd0' : each))
      .join('')
      .split('\ufdd0'),
  'replacingOccurrences(of: String, with: String, options: CompareOptions?, range unread: Any?) -> String'(
    call,
    old: string,
    replacement: string,
    options: Value,
  ) {
    const isPattern = caseNames(options).includes('regularExpression');
    let end = 0;
    const pieces = matches(call, old, options).flatMap((match) => {
      const before = call.self.slice(end, match.index);
      end = match.index + match[0].length;
      return [
        before,
        isPattern ? replacement.replace(/\$(\d)/g, (_, group) => match[Number(group)] ?? '') : replacement,
      ];
    });
    return joined([...pieces, call.self.slice(end)], call);
  },
  'range(of: String, options: CompareOptions?) -> Range<Int>?'(call, wanted: string, options: Value) {
    const match = matches(call, wanted, options).at(caseNames(options).includes('backwards') ? -1 : 0);
    const indexOf = (offset: number): bigint => BigInt(charactersOf(call.self.slice(0, offset)).length);
    return match ? new Range(indexOf(match.index), indexOf(match.index + match[0].length), false) : null;
  },
  'padding(toLength: Int, withPad: String, startingAt: Int) -> String'({ self, machine }, length: bigint, pad: string) {
    machine.allocate(Number(length));
    return self.padEnd(Number(length), pad).slice(0, Number(length));
  },
  'addingPercentEncoding(withAllowedCharacters: CharacterSet) -> String?': ({ self }, { has }: CharacterSet) =>
    [...self].map((each) => (has(each) ? each : encodeURIComponent(each))).join(''),
  ...each<string>('localizedCaseInsensitiveContains localizedStandardContains', (name) => ({
    [`${name}(_: String)`]: ({ self }, part: string) => self.toLowerCase().includes(part.toLowerCase()),
  })),
  'compare(_: String, options: CompareOptions?)': (call, other: string, options: Value) =>
    compare(call, other, {
      numeric: caseNames(options).includes('numeric'),
      sensitivity: caseNames(options).includes('caseInsensitive') ? 'accent' : 'variant',
    }),
  'localizedCompare(_: String)': (call, other: string) => compare(call, other, {}),
  'localizedStandardCompare(_: String)': (call, other: string) => compare(call, other, { numeric: true }),
  ...each<string>('caseInsensitiveCompare localizedCaseInsensitiveCompare', (name) => ({
    [`${name}(_: String)`]: (call, other: string) => compare(call, other, { sensitivity: 'accent' }),
  })),
};
