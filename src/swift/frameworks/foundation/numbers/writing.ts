import { Gap } from '../../gaps';
import { type Amount, digitsOf } from './boxes';
import {
  currencyPlaces,
  isRecorded,
  NAMED_CURRENCIES,
  type Place,
  pluralForm,
  recordedTexts,
  reportUnrecorded,
  UNRECORDED,
  WRITTEN_NUMBER,
} from './conventions';
import { Decimal, type Rounding } from './decimal';
import { compactName, digitsIn, groupsOf, inPattern, type Part } from './patterns';

// How every format writes a number: Intl rounds and groups it, and the locale's recorded patterns dress it.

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

/** The most that Intl takes. */
const MOST_DIGITS = 20;
/** Published: ICU's precision for a number that is given none. */
const PLAIN_FRACTION: Limits = [0, 6];
/** Published: ICU rounds a compact number to a whole one, but keeps two digits. */
const compactPrecision = ({ power }: Decimal): Precision =>
  power > 0 ? { fraction: [0, 0] } : { significant: [1, 2] };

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

export const placesOfMoney = (code: string): number => currencyPlaces(code) ?? 2;

function precisionOf({ precision = {}, style, notation, currency }: Layout): Precision {
  if (notation === 'compact') return precision;
  const places = style === 'currency' ? placesOfMoney(currency!) : undefined;
  return { fraction: places === undefined ? PLAIN_FRACTION : [places, places], ...precision };
}

/** Less the whole digits that there is no room for, which are the highest. */
function lowDigits(number: Decimal, { whole, fraction }: Precision, rounding: Rounding): Decimal {
  if (!whole || whole[1] > number.power + 1) return number;
  const rounded = fraction ? number.rounded(fraction[1], rounding) : number;
  return rounded.plus(rounded.rounded(-whole[1], 'trunc').negated());
}

function adjusted(parts: Part[], { precision, showsPoint }: Layout, isBelowOne: boolean, place: Place): Part[] {
  const last = parts.findLastIndex(({ type }) => type === 'integer');
  if (parts[last + 1]?.type === 'decimal')
    return precision?.whole?.[0] === 0 && isBelowOne ? parts.toSpliced(last, 1) : parts;
  if (!showsPoint || last < 0) return parts;
  return parts.toSpliced(last + 1, 0, ...partsOf(0.5, {}, place).filter(({ type }) => type === 'decimal'));
}

/** A number that is ready for Intl to round. */
interface Prepared {
  number: Decimal;
  /** What a decimal cannot hold: an infinity, NaN or a negative zero. */
  special: number | undefined;
  precision: Precision;
}

function prepared(amount: Amount, layout: Layout): Prepared {
  const { scale, increment, roundingMode = 'halfEven' } = layout;
  if (increment && layout.notation) throw new Gap('a rounding increment with a notation');
  const precision = precisionOf(layout);
  const scaled = scale ? digitsOf(amount).times(scale) : digitsOf(amount);
  const rounded = increment ? scaled.roundedTo(increment, roundingMode) : scaled;
  const number = layout.notation === 'scientific' ? rounded : lowDigits(rounded, precision, roundingMode);
  if (number.isNaN) return { number, precision, special: typeof amount === 'number' ? amount : NaN };
  const isNegativeZero = !number.digits && (scaled.digits < 0n || Object.is(amount, -0));
  return { number, precision, special: isNegativeZero ? -0 : undefined };
}

function byIntl({ number, special, precision }: Prepared, layout: Layout, { tag, machine }: Place): Part[] {
  return machine.world.moment.formatters
    .number(tag, {
      ...({ ...layout, precision: undefined, scale: undefined, increment: undefined } as Layout),
      ...digitOptions(precision, number),
      roundingMode: layout.roundingMode ?? 'halfEven',
    })
    .formatToParts(special ?? (number.shifted(layout.style === 'percent' ? -2 : 0).describe() as '0'));
}

/** With no affix but its sign, and in the groups that the locale has. */
function inEnglish(value: Prepared, layout: Layout, place: Place): Part[] {
  const { notation, signDisplay, roundingMode } = layout;
  const { size } = groupsOf(layout, place);
  const waits = notation === 'compact' || recordedTexts('groupsFrom', place)![0] === '5';
  const useGrouping = layout.useGrouping ?? (size > 0 && (waits ? 'min2' : 'always'));
  return byIntl(
    value,
    { notation: notation === 'compact' ? undefined : notation, signDisplay, roundingMode, useGrouping },
    { ...place, tag: size === 2 ? 'en-IN' : 'en-US' },
  );
}

function compactly(value: Prepared, layout: Layout, place: Place, power = value.number.power): Part[] {
  const [shift] = compactName(power, layout, place);
  const number = value.number.shifted(-shift);
  const { fraction, significant } = value.precision;
  const precision = { ...value.precision, ...(!fraction && !significant && compactPrecision(number)) };
  const english = inEnglish({ ...value, number, precision }, layout, place);
  // Rounding may carry it to the next name: 999,999 is 1M.
  const carries = Decimal.read(digitsIn(english) || '0')!.power + shift > power;
  return carries ? compactly(value, layout, place, power + 1) : inPattern(english, power, layout, place);
}

/** The digits that pick a plural form, such as "1.50". */
export function shownDigits(amount: Amount, layout: Layout, place: Place): string {
  const { roundingMode, notation } = layout;
  const value = prepared(amount, { ...layout, notation: notation === 'scientific' ? undefined : notation });
  return digitsIn(byIntl(value, { roundingMode }, { ...place, tag: 'en-US' })) || '0';
}

/** The pattern of a unit or of a currency's name. Apple's are recorded where they differ from Intl's. */
export function wordingOf(topic: string, options: Intl.NumberFormatOptions, digits: string, place: Place): string {
  const [forms] = recordedTexts(topic, place) ?? [];
  if (forms === UNRECORDED) throw new Gap(`the ${topic} in ${place.tag}`);
  if (forms) return pluralForm(forms, digits, place);
  const places = digits.split('.')[1]?.length ?? 0;
  return place.machine.world.moment.formatters
    .number(place.tag, { ...options, minimumFractionDigits: places, maximumFractionDigits: places })
    .format(Number(digits))
    .replace(WRITTEN_NUMBER, '#');
}

function withCurrencyName(amount: Amount, layout: Layout, place: Place): Part[] {
  const currency = layout.currency!.toUpperCase();
  if (!NAMED_CURRENCIES.includes(currency)) reportUnrecorded(`the name of ${currency}`, place);
  const options = { style: 'currency', currency, currencyDisplay: 'name' } as const;
  const pattern = wordingOf(`name ${currency}`, options, shownDigits(amount, layout, place), place);
  const plain = { ...layout, style: undefined, precision: precisionOf(layout) };
  return pattern.match(/#|[^#\s]([^#]*[^#\s])?|\s+/g)!.flatMap((value) => {
    if (value === '#') return partsOf(amount, plain, place);
    return { type: value.trim() ? 'currency' : 'literal', value };
  });
}

function dressed(value: Prepared, layout: Layout, place: Place): Part[] {
  // Intl has the commonest numbers as Apple does, so most pictures unpack no recording.
  const isCommon = place.tag === 'en-US' && layout.style !== 'currency' && !layout.notation;
  if (isCommon || !isRecorded(place)) return byIntl(value, layout, place);
  if (layout.notation === 'compact') return compactly(value, layout, place);
  return inPattern(inEnglish(value, layout, place), value.number.power, layout, place);
}

export function partsOf(amount: Amount, layout: Layout, place: Place): Part[] {
  if (layout.style === 'currency' && layout.currencyDisplay === 'name') return withCurrencyName(amount, layout, place);
  const value = prepared(amount, layout);
  return adjusted(dressed(value, layout, place), layout, value.number.power < 0 || !value.number.digits, place);
}

export const writeNumber = (amount: Amount, layout: Layout, place: Place): string =>
  textOf(partsOf(amount, layout, place));

export const HUNDRED = new Decimal(100n);

/** ICU and Intl take any three letters, and nothing else. */
export function currencyNamed(code: string): string {
  if (!/^[a-z]{3}$/i.test(code)) throw new Gap(`the currency code "${code}"`);
  return code;
}
