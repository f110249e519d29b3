import { lookUp } from '../../../../base/names';
import { Gap } from '../../gaps';
import type { Amount } from './boxes';
import { isAffix, languageOf, type Layout, partsOf, type Place, textOf } from './writing';

// A number with its unit. Intl has some units, and for a few of those Apple has other words. All of it is measured.

export type Width = 'long' | 'short' | 'narrow';

/** The units that Intl lacks: short, long, long in the plural if it is not that with an s, and narrow if not short. */
const ENGLISH: Record<string, [short: string, one: string, many?: string, narrow?: string]> = {
  'nautical-mile': ['nmi', 'nautical mile'],
  knot: ['kn', 'knot'],
  kelvin: ['K', 'kelvin'],
  milligram: ['mg', 'milligram'],
  microgram: ['μg', 'microgram'],
  tonne: ['t', 'metric ton'],
  ton: ['tn', 'ton'],
  centiliter: ['cL', 'centiliter'],
  deciliter: ['dL', 'deciliter'],
  'cubic-meter': ['m³', 'cubic meter'],
  'cubic-centimeter': ['cm³', 'cubic centimeter'],
  'cubic-inch': ['in³', 'cubic inch', 'cubic inches'],
  'cubic-foot': ['ft³', 'cubic foot', 'cubic feet'],
  teaspoon: ['tsp', 'teaspoon'],
  tablespoon: ['tbsp', 'tablespoon'],
  cup: ['c', 'cup'],
  pint: ['pt', 'pint'],
  quart: ['qt', 'quart'],
  'fluid-ounce-imperial': ['fl oz Imp.', 'Imp. fluid ounce', undefined, 'fl oz Im'],
  'gallon-imperial': ['gal Imp.', 'Imp. gallon', undefined, 'galIm'],
  joule: ['J', 'joule'],
  kilojoule: ['kJ', 'kilojoule'],
  calorie: ['cal', 'calorie'],
  kilocalorie: ['kcal', 'kilocalorie'],
  foodcalorie: ['Cal', 'Calorie'],
  'kilowatt-hour': ['kWh', 'kilowatt hour', 'kilowatt-hours'],
  milliwatt: ['mW', 'milliwatt'],
  watt: ['W', 'watt'],
  kilowatt: ['kW', 'kilowatt'],
  megawatt: ['MW', 'megawatt'],
  gigawatt: ['GW', 'gigawatt'],
  pascal: ['Pa', 'pascal'],
  hectopascal: ['hPa', 'hectopascal'],
  kilopascal: ['kPa', 'kilopascal'],
  megapascal: ['MPa', 'megapascal'],
  millibar: ['mbar', 'millibar', undefined, 'mb'],
  bar: ['bar', 'bar'],
  'inch-ofhg': ['inHg', 'inch of mercury', 'inches of mercury', '″ Hg'],
  'millimeter-ofhg': ['mmHg', 'millimeter of mercury', 'millimeters of mercury'],
  'pound-force-per-square-inch': ['psi', 'pound-force per square inch', 'pounds-force per square inch'],
  'milligram-ofglucose-per-deciliter': ['mg/dL', 'milligram per deciliter', 'milligrams per deciliter'],
  permillion: ['ppm', 'part per million', 'parts per million'],
  ampere: ['A', 'ampere'],
  volt: ['V', 'volt'],
  hertz: ['Hz', 'hertz', 'hertz'],
  lux: ['lx', 'lux', 'lux'],
};

const BRITISH: typeof ENGLISH = {
  tonne: ['t', 'tonne'],
  kelvin: ['K', 'kelvin', 'kelvin'],
  centiliter: ['cl', 'centilitre'],
  deciliter: ['dl', 'decilitre'],
  quart: ['US qt', 'US quart', undefined, 'qt'],
  'fluid-ounce-imperial': ['fl oz', 'fluid ounce'],
  'gallon-imperial': ['gal', 'gallon'],
  'kilowatt-hour': ['kWh', 'kilowatt-hour'],
  'millimeter-ofhg': ['mm Hg', 'millimetre of mercury', 'millimetres of mercury', 'mmHg'],
  'milligram-ofglucose-per-deciliter': ['mg/dl', 'milligram per decilitre', 'milligrams per decilitre'],
};

/** Of those, the ones whose symbols are known in other languages too, with the Russian and the Chinese. */
const SYMBOLS: Record<string, [ru: string, zh: string]> = {
  kilocalorie: ['ккал', '千卡'],
  kilojoule: ['кДж', '千焦'],
  'kilowatt-hour': ['кВт⋅ч', '千瓦时'],
  hectopascal: ['гПа', '百帕'],
};
/** The languages that keep the English symbols: with a space even when narrow, and with one only when short. */
const [SPACED, TIGHT] = [/^(cs|da|de|fi|nb|nl|pl|pt|tr)$/, /^(en|es|fr|it|ja|sv)$/];
const SIMPLIFIED = /^zh(-Hans|-CN|$)/;

/** Where Apple's words are not Intl's: the locales, the widths, and by unit what follows the number. */
const APPLES: [RegExp, RegExp, Record<string, string>][] = [
  [/^en-(GB|IN)/, /narrow/, { celsius: '°', gallon: 'galUS' }],
  [/^en-(GB|IN)/, /short/, { minute: ' min' }],
  [/^en-AU/, /short|narrow/, { 'mile-per-hour': ' m.p.h.' }],
  [/^de\b/, /short|narrow/, { inch: ' Zoll', 'fluid-ounce': ' fl oz' }],
  [/^(de|pl|pt)\b/, /narrow/, { minute: 'min', second: 's' }],
  [/^(pl|pt)\b/, /narrow/, { hour: 'h' }],
  [/^(es|it)\b/, /narrow/, { hour: ' h', minute: ' min', second: ' s' }],
  [/^es(-ES)?$/, /short/, { celsius: '°C', fahrenheit: '°F' }],
  [/^nl\b/, /short/, { celsius: ' °C', fahrenheit: ' °F' }],
  [/^(it|sv)\b/, /narrow/, { celsius: ' °C' }],
  [/^(nb|pt)\b/, /narrow/, { celsius: '°C' }],
  [/^pl\b/, /narrow/, { celsius: '°' }],
  [/^pt\b/, /narrow/, { fahrenheit: '°F', gram: ' g', liter: ' l' }],
  [/^pt\b/, /short|narrow/, { degree: '°' }],
  [/^ru\b/, /short/, { fahrenheit: '°F' }],
  [/^ja\b/, /short|narrow/, { hour: '時間', minute: '分', second: '秒' }],
  [SIMPLIFIED, /long/, { 'kilometer-per-hour': '公里/小时' }],
  [/^ja\b/, /short/, { kilobyte: ' kB', degree: '度' }],
  [
    SIMPLIFIED,
    /short|narrow/,
    {
      gram: '克',
      kilogram: '千克',
      'meter-per-second': '米/秒',
      'kilometer-per-hour': '公里/时',
      'mile-per-hour': '英里/小时',
    },
  ],
];
/** Apple has a space in these languages' narrow lengths, masses, volumes and speeds. */
const SPACED_WHEN_NARROW = /^(fr|fi) \w*(meter|gram|liter|mile|yard|pound|ounce)/;
const SPACE_BY_IDEOGRAPH = /(?<=\d) (?=[\p{sc=Han}\p{sc=Katakana}])|(?<=\p{sc=Han}) (?=[-\d])/gu;

/** What follows the number, for a unit that Intl lacks. */
function suffixOf(unit: string, width: Width, isOne: boolean, tag: string): string {
  const language = languageOf(tag);
  const isAmerican = /^en(-US)?$/.test(tag);
  const british = language === 'en' && !isAmerican ? lookUp(BRITISH, unit) : undefined;
  const [short, one, many = `${one}s`, narrow = short] = british ?? ENGLISH[unit]!;
  const symbols = width === 'long' ? undefined : lookUp(SYMBOLS, unit);
  if (language === 'en' && width === 'long')
    return ` ${isOne ? one : many}`.replace('meter', isAmerican ? '$&' : 'metre');
  if (language === 'en' || (symbols && TIGHT.test(language))) return width === 'narrow' ? narrow : ` ${short}`;
  if (symbols && SPACED.test(language)) return ` ${short}`;
  if (symbols && language === 'ko') return short;
  if (symbols && language === 'ru') return ` ${symbols[0]}`;
  if (symbols && SIMPLIFIED.test(tag)) return width === 'short' || unit === 'hectopascal' ? symbols[1] : short;
  throw new Gap(`the unit ${unit} in ${tag}`);
}

/** A formatter gives the `number` as it writes it. The layout then only picks the plural. */
export function writeQuantity(
  amount: Amount,
  unit: string,
  width: Width,
  layout: Layout,
  place: Place,
  number = textOf(partsOf(amount, layout, place)),
): string {
  const { tag } = place;
  if (Object.hasOwn(ENGLISH, unit)) return number + suffixOf(unit, width, /^-?1$/.test(number), tag);
  const [, , apples] =
    APPLES.find(([tags, widths, units]) => tags.test(tag) && widths.test(width) && unit in units) ?? [];
  if (apples) return number + apples[unit]!;
  const parts = partsOf(amount, { ...layout, style: 'unit', unit, unitDisplay: width }, place);
  const isNumber = (part: Intl.NumberFormatPart): boolean => !isAffix(part) || /Sign|compact/.test(part.type);
  // Arabic and Hebrew have words for one and two of a unit.
  if (!parts.some(isNumber)) return textOf(parts);
  const [before, after] = [parts.slice(0, parts.findIndex(isNumber)), parts.slice(parts.findLastIndex(isNumber) + 1)];
  const space =
    width === 'narrow' && after.length === 1 && SPACED_WHEN_NARROW.test(`${languageOf(tag)} ${unit}`) ? ' ' : '';
  return (textOf(before).replace(/\p{Cf}+$/u, '') + number + space + textOf(after)).replace(SPACE_BY_IDEOGRAPH, '');
}
