import { Gap } from '../../gaps';
import type { Place } from './conventions';
import type { Decimal } from './decimal';
import { languageOf, writeNumber } from './writing';

// Ordinals and numbers in words, of which Intl has neither.

type Ordinal = (count: bigint, tag: string) => string;

const byCategory =
  (forms: Partial<Record<Intl.LDMLPluralRule, string>>): Ordinal =>
  (count, tag) =>
    forms[new Intl.PluralRules(tag, { type: 'ordinal' }).select(Number(count))] ?? forms.other!;

/** Measured, by language. `#` is the number. */
const ORDINALS: [RegExp, string | Ordinal][] = [
  [/^en\b/, byCategory({ one: '#st', two: '#nd', few: '#rd', other: '#th' })],
  [/^fr\b/, byCategory({ one: '#er', other: '#e' })],
  [/^sv\b/, byCategory({ one: '#:a', other: '#:e' })],
  [/^(cs|da|de|fi|hu|nb|pl|tr)\b/, '#.'],
  [/^(ar|el|he|ru|uk)\b/, '#'],
  [/^es(-ES)?$/, '#.º'],
  [/^es-MX$/, '#º.'],
  [/^(it|pt)\b/, '#º'],
  [/^nl\b/, '#e'],
  [/^ro\b/, '#a'],
  [/^(ja|zh)\b/, '第#'],
  [/^ko\b/, '#번째'],
  [/^id\b/, 'ke-#'],
  [/^th\b/, 'ที่\u00a0#'],
  [/^vi\b/, 'thứ #'],
];

export function writeOrdinal(number: Decimal, place: Place): string {
  const { tag } = place;
  const [, form] = ORDINALS.find(([tags]) => tags.test(tag)) ?? [];
  if (!form) throw new Gap(`an ordinal number in ${tag}`);
  if (number.isNaN || number.exponent < 0) throw new Gap('the ordinal of a number that is not whole');
  const count = number.magnitude.whole;
  const pattern = typeof form === 'string' ? form : form(count, tag);
  return pattern.replace('#', (number.digits < 0n ? '−' : '') + writeNumber(count, { useGrouping: 'always' }, place));
}

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`.split(/\s+/);
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const LARGE = [
  [10n ** 15n, 'quadrillion'],
  [10n ** 12n, 'trillion'],
  [10n ** 9n, 'billion'],
  [10n ** 6n, 'million'],
  [1000n, 'thousand'],
  [100n, 'hundred'],
] as const;
/** From this power of ten up, ICU stops spelling. */
const TOO_LARGE = 18;

function inEnglish(count: bigint): string {
  if (count < 20n) return SMALL[Number(count)]!;
  const [size = 10n, name] = LARGE.find(([each]) => count >= each) ?? [];
  const head = name ? `${inEnglish(count / size)} ${name}` : TENS[Number(count / size) - 2]!;
  return count % size ? head + (name ? ' ' : '-') + inEnglish(count % size) : head;
}

export function spellOut(number: Decimal, { tag }: Place): string {
  if (languageOf(tag) !== 'en') throw new Gap(`a number in words, in ${tag}`);
  if (number.isNaN || number.power >= TOO_LARGE) throw new Gap(`${number.describe()} in words`);
  const [whole = '', fraction] = number.magnitude.describe().split('.');
  return [
    ...(number.digits < 0n ? ['minus'] : []),
    inEnglish(BigInt(whole)),
    ...(fraction ? ['point', ...[...fraction].map((digit) => SMALL[Number(digit)])] : []),
  ].join(' ');
}
