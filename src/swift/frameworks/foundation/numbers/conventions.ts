import { Cache } from '../../../../base/cache';
import type { Machine } from '../../../eval/machine';
import type { Value } from '../../../values/values';
import { reportGap } from '../../gaps';
import { textIn } from '../../records';
import { tagOf } from '../places';
import { Recordings } from '../recordings';
import recorded from './recorded.json';

// How a locale writes numbers. Apple's symbols and patterns differ from Intl's here and there in most languages, so
// scripts/record-numbers.ts records them from Foundation. In a pattern `#` is the number, and `¤` the currency.

export interface Place {
  tag: string;
  machine: Machine;
}

/** Recorded for what Foundation writes in a way that no pattern tells. */
export const UNRECORDED = '?';
/** The currencies whose full names were compared with Intl's. */
export const NAMED_CURRENCIES = 'USD EUR GBP JPY CNY CHF CAD AUD INR KRW BRL MXN RUB SEK'.split(' ');
export const PLURAL_FORMS = ['other', 'one', 'few', 'many', 'two', 'zero'];
/** The digits of a number in any script, with what separates them. */
export const WRITTEN_NUMBER = /\p{Nd}(?:[\s.,'’٫٬]?\p{Nd})*/u;

const recordings = new Recordings(recorded.languages);

interface Match {
  /** The nearest among the recorded locales. */
  name: string | undefined;
  isExact: boolean;
}

const matches = new Cache<string, Match>(100);

function matchOf(tag: string): Match {
  const given = new Intl.Locale(tag);
  const { language, script } = given.maximize();
  const regional = given.region ? [`${language}_${script}_${given.region}`, `${language}_${given.region}`] : [];
  const name = [...regional, `${language}_${script}`, language].find((each) => recordings.has(each));
  return { name, isExact: !!name && (!given.region || regional.includes(name)) && !given.numberingSystem };
}

const matching = (tag: string): Match => matches.get(tag) ?? matches.set(tag, matchOf(tag));

export function reportUnrecorded(what: string, { tag, machine }: Place): void {
  reportGap(machine, `Apple's way of writing ${what} in ${tag}`);
}

/** Reports what the locale's identifier asks for, and its tag has lost. */
export function placeOf(locale: Value, machine: Machine): Place {
  const tag = tagOf(locale, machine);
  const identifier = textIn(locale, 'identifier') ?? '';
  if (/[@;](numbers|cf|rg)=/.test(identifier) || (tag === 'en-US' && !/^(en|$)/i.test(identifier)))
    reportUnrecorded('numbers', { tag: identifier, machine });
  return { tag, machine };
}

/** Reports a locale that was not recorded. One whose language was is written as that language is. */
export function isRecorded(place: Place): boolean {
  const { name, isExact } = matching(place.tag);
  if (!isExact) reportUnrecorded('numbers', place);
  return name !== undefined;
}

/** Nothing, where Intl's way is Apple's too, or is all that is known. */
export function recordedTexts(topic: string, { tag }: Place): string[] | undefined {
  const { name } = matching(tag);
  const texts = name && (recordings.texts(name, topic) ?? recordings.texts('root', topic));
  return texts ? texts.split('|') : undefined;
}

/** How many places a currency has after the point. Nothing, for one that was not recorded. */
export function currencyPlaces(code: string): number | undefined {
  const [places] = Object.entries(recorded.currencies).find(([, codes]) => codes.includes(code.toUpperCase())) ?? [];
  return places === undefined ? undefined : Number(places);
}

/** Of forms in the order of `PLURAL_FORMS`, the one for a number as it is shown, such as "1.50". */
export function pluralForm(forms: string, digits: string, { tag }: Place): string {
  const all = forms.split(';');
  if (all.length === 1) return forms;
  const places = digits.split('.')[1]?.length ?? 0;
  const rules = new Intl.PluralRules(tag, { minimumFractionDigits: places, maximumFractionDigits: places });
  return all[PLURAL_FORMS.indexOf(rules.select(Number(digits)))] || all[0]!;
}

/** ICU keeps a currency's letters from the digits. */
export function spacedFor(symbol: string, pattern: string): string {
  const before = /[^\p{S}\p{Z}]$/u.test(symbol) ? pattern.replace('¤#', '¤\u00a0#') : pattern;
  return /^[^\p{S}\p{Z}]/u.test(symbol) ? before.replace('#¤', '#\u00a0¤') : before;
}
