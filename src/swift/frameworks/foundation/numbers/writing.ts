import type { Machine } from '../../../eval/machine';
import { Gap } from '../../gaps';
import { type Amount, digitsOf } from './boxes';
import { Decimal, type Rounding } from './decimal';

// How every format writes a number: with Intl, and around it what Intl has no option for.

/** The least and the most. The most may be infinite. */
export type Limits = readonly [number, number];

export interface Precision {
  whole?: Limits;
  fraction?: Limits;
  significant?: Limits;
}

export interface Layout extends Intl.NumberFormatOptions {
  roundingMode?: Rounding;
  precision?: Precision;
  /** What the number is multiplied by. A percentage has none but this. */
  scale?: Decimal;
  /** What it is rounded to a multiple of. */
  increment?: Decimal;
  showsPoint?: boolean;
}

export interface Place {
  tag: string;
  machine: Machine;
}

export type Part = Intl.NumberFormatPart;

/** The most that Intl takes. */
const MOST_DIGITS = 20;
/** Published: ICU's precision for a number that is given none. */
const PLAIN_FRACTION: Limits = [0, 6];
/** Measured: Apple groups four digits in these languages, where Intl starts at five. */
const GROUPS_EARLY = /^(it|sl)\b/;
/** Measured: where Apple's symbols are not Intl's. The locales, the kind of part, and what stands for what. */
const APPLE_SYMBOLS: [RegExp, Part['type'], Record<string, string>][] = [
  [/-(CH|LI)\b/, 'group', { "'": '’' }],
  [/^de-AT/, 'group', { '\u00a0': '.' }],
  [/^en\b/, 'compact', { k: 'K', m: 'M', bn: 'B', tn: 'T' }],
  [/^ja\b/, 'currency', { '￥': '¥' }],
];

const AFFIXES = /Sign$|^(literal|currency|unit|compact)$/;
export const isAffix = ({ type }: Part): boolean => AFFIXES.test(type) && type !== 'exponentMinusSign';

export const textOf = (parts: readonly Part[]): string => parts.map(({ value }) => value).join('');

export const languageOf = (tag: string): string => tag.split('-')[0]!;

function digitOptions({ whole, fraction, significant }: Precision, number: Decimal): Intl.NumberFormatOptions {
  const [least, most] = significant ?? fraction ?? [0, 0];
  const needed = (significant ? number.power + 1 : 0) - number.exponent;
  if (Math.max(least, Math.min(most, needed), whole?.[0] ?? 0) > MOST_DIGITS)
    throw new Gap(`a number written to more than ${MOST_DIGITS} digits`);
  const within = (count: number): number => Math.min(MOST_DIGITS, Math.max(least, count, significant ? 1 : 0));
  return {
    minimumIntegerDigits: whole?.[0] || undefined,
    ...(significant
      ? { minimumSignificantDigits: within(least), maximumSignificantDigits: within(most) }
      : fraction && { minimumFractionDigits: within(least), maximumFractionDigits: within(most) }),
  };
}

function precisionOf({ precision = {}, style, notation }: Layout): Precision {
  return style === 'currency' || notation === 'compact' ? precision : { fraction: PLAIN_FRACTION, ...precision };
}

/** Less the whole digits that there is no room for, which are the highest. */
function lowDigits(number: Decimal, { whole, fraction }: Precision, rounding: Rounding): Decimal {
  if (!whole || whole[1] > number.power + 1) return number;
  const rounded = fraction ? number.rounded(fraction[1], rounding) : number;
  return rounded.plus(rounded.rounded(-whole[1], 'trunc').negated());
}

function asApples({ type, value }: Part, tag: string): Part {
  const symbols = APPLE_SYMBOLS.find(([tags, kind]) => kind === type && tags.test(tag))?.[2];
  return { type, value: symbols?.[value] ?? value };
}

function adjusted(parts: Part[], { precision, showsPoint }: Layout, isBelowOne: boolean, place: Place): Part[] {
  const last = parts.findLastIndex(({ type }) => type === 'integer');
  if (parts[last + 1]?.type === 'decimal')
    return precision?.whole?.[0] === 0 && isBelowOne ? parts.toSpliced(last, 1) : parts;
  if (!showsPoint || last < 0) return parts;
  return parts.toSpliced(last + 1, 0, ...partsOf(0.5, {}, place).filter(({ type }) => type === 'decimal'));
}

export function partsOf(amount: Amount, layout: Layout, place: Place): Part[] {
  const { tag, machine } = place;
  const { scale, increment, roundingMode = 'halfEven', useGrouping } = layout;
  if (increment && layout.notation) throw new Gap('a rounding increment with a notation');
  const precision = precisionOf(layout);
  const scaled = scale ? digitsOf(amount).times(scale) : digitsOf(amount);
  const rounded = increment ? scaled.roundedTo(increment, roundingMode) : scaled;
  const number = layout.notation === 'scientific' ? rounded : lowDigits(rounded, precision, roundingMode);
  const format = machine.world.moment.formatters.number(tag, {
    ...({ ...layout, precision: undefined, scale: undefined, increment: undefined } as Layout),
    ...digitOptions(precision, number),
    roundingMode,
    useGrouping: useGrouping ?? (GROUPS_EARLY.test(tag) ? 'always' : 'auto'),
  });
  // A decimal has neither an infinity nor a negative zero.
  const sign = scaled.digits < 0n || Object.is(amount, -0) ? '-' : '';
  const digits = sign + number.magnitude.shifted(layout.style === 'percent' ? -2 : 0).describe();
  const parts = format.formatToParts(
    number.isNaN ? Number(typeof amount === 'number' ? amount : NaN) : (digits as '0'),
  );
  return adjusted(
    parts.map((part) =>
      layout.currencyDisplay === 'narrowSymbol' && part.type === 'currency' ? part : asApples(part, tag),
    ),
    layout,
    number.power < 0 || !number.digits,
    place,
  );
}

export const writeNumber = (amount: Amount, layout: Layout, place: Place): string =>
  textOf(partsOf(amount, layout, place));

export const HUNDRED = new Decimal(100n);

/** ICU and Intl take any three letters, and nothing else. */
export function currencyNamed(code: string): string {
  if (!/^[a-z]{3}$/i.test(code)) throw new Gap(`the currency code "${code}"`);
  return code;
}
