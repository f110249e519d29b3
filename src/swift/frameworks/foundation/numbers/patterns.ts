import {
  currencyPlaces,
  type Place,
  pluralForm,
  recordedTexts,
  reportUnrecorded,
  spacedFor,
  UNRECORDED,
} from './conventions';

// Puts a number that is rounded and grouped into a locale's recorded symbols and patterns.

export type Part = Intl.NumberFormatPart;
type Options = Intl.NumberFormatOptions;

/** The powers of ten that compact names are recorded for. The last serves for all above it. */
const [LEAST_COMPACT, MOST_COMPACT] = [3, 14];
const CURRENCY_WIDTHS: Record<string, string> = { narrowSymbol: 'narrow', code: 'iso-code' };
const MINUS = /[-−]/;

const KINDS: [RegExp, Part['type']][] = [
  [/¤/, 'currency'],
  [MINUS, 'minusSign'],
  [/\+/, 'plusSign'],
  [/[%٪]/, 'percentSign'],
  [/\p{L}/u, 'compact'],
];

/** Its separators, and the size of its groups before the last: zero if it has none. */
export function groupsOf(
  { style, currencySign }: Options,
  place: Place,
): { group: string; decimal: string; size: number } {
  const [group = '', decimal = '', size] = recordedTexts(`groups ${currencySign ?? style ?? 'decimal'}`, place)!;
  return { group, decimal, size: Number(size) };
}

/** How many places the point is moved by, and the plural forms. Nothing, for a number that is too small for a name. */
export function compactName(power: number, { style }: Options, place: Place, isSigned = false): [number, string?] {
  const topic = style === 'currency' ? `compact ${isSigned ? 'negative ' : ''}money` : 'compact';
  const [shift = 0, forms] =
    recordedTexts(topic, place)![Math.min(power, MOST_COMPACT) - LEAST_COMPACT]?.split(':') ?? [];
  return Number(shift) ? [Number(shift), forms] : [0];
}

/** Its symbol, and then its patterns if it has its own. */
function currencyOf({ currency = '', currencyDisplay = 'symbol' }: Options, place: Place): string[] {
  const code = currency.toUpperCase();
  const texts = recordedTexts(`${code} ${CURRENCY_WIDTHS[currencyDisplay] ?? 'short'}`, place) ?? [code];
  if (texts[0] !== UNRECORDED && currencyPlaces(code) !== undefined) return texts;
  reportUnrecorded(code, place);
  return [code];
}

/** For a positive number, a negative one, and one with a plus. */
function patternsOf(options: Options, power: number, digits: string, own: string[], place: Place): string[] {
  const { style = 'decimal', notation, currencySign } = options;
  const withPlus = ([plain = '', negative = '']: string[]): string[] => [plain, negative, negative.replace(MINUS, '+')];
  const name = (isSigned: boolean): string | undefined => {
    const [, forms] = notation === 'compact' ? compactName(power, options, place, isSigned) : [];
    return forms && pluralForm(forms, digits, place);
  };
  const compact = name(false);
  if (style === 'currency') {
    if (compact) return withPlus([compact, name(true)!]);
    return own.length ? withPlus(own) : recordedTexts(`signs ${currencySign ?? 'money'}`, place)!;
  }
  const topic = style === 'percent' && notation === 'compact' ? 'compact percent' : style;
  return recordedTexts(`signs ${topic}`, place)!.map((forms) =>
    compact ? forms.split(';')[0]!.replace('#', compact) : pluralForm(forms, digits || '0', place),
  );
}

function inOwnSymbols(parts: Part[], options: Options, place: Place): Part[] {
  const digits = [...recordedTexts('digits', place)![0]!];
  const [exponentSeparator, exponentMinusSign, nan] = recordedTexts('symbols', place)!;
  const { group, decimal } = groupsOf(options, place);
  const symbols: Record<string, string | undefined> = { group, decimal, exponentSeparator, exponentMinusSign, nan };
  return parts.map(({ type, value }) => ({
    type,
    value: symbols[type] ?? value.replace(/\d/g, (digit) => digits[Number(digit)]!),
  }));
}

/** The whole digits and the fraction of a number in English, such as "1234.50". */
export const digitsIn = (parts: readonly Part[]): string =>
  parts.map(({ type, value }) => (/^(integer|decimal|fraction)$/.test(type) ? value : '')).join('');

/** From a plain number in English. `power` is that of its first digit, before a compact name moved its point. */
export function inPattern(english: Part[], power: number, options: Options, place: Place): Part[] {
  const sign = ['minusSign', 'plusSign'].indexOf(english[0]!.type) + 1;
  const [symbol = '', ...own] = options.style === 'currency' ? currencyOf(options, place) : [];
  const pattern = patternsOf(options, power, digitsIn(english), own, place)[sign]!;
  return (own.includes(pattern) || recordedTexts('spacing', place) ? pattern : spacedFor(symbol, pattern))
    .match(/[#¤+%٪−-]|[^#¤+%٪−-]+/g)!
    .flatMap((piece) => {
      if (piece === '#') return inOwnSymbols(english.slice(sign && 1), options, place);
      const [, type = 'literal'] = KINDS.find(([kind]) => kind.test(piece)) ?? [];
      return { type, value: type === 'currency' ? symbol : piece };
    });
}
