// Records how Foundation writes numbers, and where its units, names of currencies and lists differ from Node's.
//   npx tsx scripts/record-numbers.ts [COMMAND]     COMMAND runs a Swift file, and is `swift` by default.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import dates from '../src/swift/frameworks/foundation/dates/recorded.json';
import {
  NAMED_CURRENCIES,
  PLURAL_FORMS,
  spacedFor,
  UNRECORDED,
  WRITTEN_NUMBER,
} from '../src/swift/frameworks/foundation/numbers/conventions';
import { UNITS } from '../src/swift/frameworks/foundation/numbers/units';
import { languageOf, packed, pathOf, printedBy, type Topics } from './recordings';

const COUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1_000_000, 1.5, 0.5];
/** For signs, and for compact names, where they are multiplied by each power of ten. */
const SMALL_COUNTS = [1, 2, 3, 5, 1.5];
const POWERS = Array.from({ length: 12 }, (_, index) => index + 3);
const CURRENCY_TOPIC = /^[A-Z]{3} /;
/** Of the units that Intl lacks, those that are recorded outside English too. */
const WIDESPREAD = /^unit (kilocalorie|foodcalorie|kilojoule|kilowatt-hour|hectopascal) (short|narrow)/;

function samplesByLocale(): Record<string, Topics> {
  const units = Object.values(UNITS).flatMap((kind) => Object.values(kind).flatMap(([, , name]) => name ?? []));
  const folder = mkdtempSync(join(tmpdir(), 'subdial-numbers-'));
  const file = join(folder, 'main.swift');
  writeFileSync(
    file,
    readFileSync(pathOf('record-numbers.swift'), 'utf8')
      .replace('LANGUAGES', Object.keys(dates.languages).join(' '))
      .replace('UNITS', [...new Set([...units, 'foodcalorie', 'petabyte'])].join(' '))
      .replace('NAMED', NAMED_CURRENCIES.join(' '))
      .replace('SMALL', SMALL_COUNTS.join(' '))
      .replace('COUNTS', COUNTS.join(' ')),
  );
  const all: Record<string, Topics> = {};
  for (const [locale = '', topic = '', texts = ''] of printedBy(file)) (all[locale] ??= {})[topic] = texts;
  rmSync(folder, { recursive: true });
  return all;
}

const patternOf = (text: string): string => text.replace(WRITTEN_NUMBER, '#');
const numberIn = (text: string): string => WRITTEN_NUMBER.exec(text)![0];
const separatorsIn = (text: string): string[] => numberIn(text).match(/\P{Nd}/gu) ?? [];
const symbolIn = (text: string): string =>
  text.replace(WRITTEN_NUMBER, '').replace(/^[\s\p{Cf}]+|(?<!\.)[\s\p{Cf}]+$|\s[\s\p{Cf}]*$/gu, '');

/** From a text for each of the counts to a pattern for each plural form. A form that is as `other` is left blank. */
function pluralForms(texts: string[], counts: number[], rules: Intl.PluralRules): string {
  if (texts.includes(UNRECORDED)) return UNRECORDED;
  const [other = patternOf(texts.at(-1)!), ...forms] = PLURAL_FORMS.map((form) =>
    texts[counts.findIndex((count) => rules.select(count) === form)]?.replace(WRITTEN_NUMBER, '#'),
  );
  return [other, ...forms.map((form) => (form === other ? '' : form))].join(';').replace(/;+$/, '');
}

/** Of 1,234,567: the size of the groups before the last, or zero if there are none. */
function groupSize(text: string): number {
  const [first = '', second = ''] = numberIn(text).split(/\P{Nd}/u);
  return first.length === 7 ? 0 : second.length;
}

const spacesCodes = (samples: Topics): boolean => !/USD\p{Nd}|\p{Nd}USD/u.test(samples['USD iso-code']!);

function symbols(samples: Topics): Topics {
  const [thousand = '', million = '', nan] = samples.groups!.split('|');
  const [money = ''] = samples['NGN narrow']!.split('|');
  const [exponent = '', negativeExponent = ''] = samples.exponents!.split('|').map((text) => text.slice(1, -1));
  const digits = [...samples.digits!];
  const [group, point] = [separatorsIn(million)[0], separatorsIn(million).at(-1)];
  const ofMoney = [groupSize(money) ? separatorsIn(money)[0] : group, separatorsIn(money).at(-1)];
  return {
    digits: [digits.pop(), ...digits].join(''),
    symbols: [exponent, negativeExponent.slice(exponent.length), nan].join('|'),
    spacing: spacesCodes(samples) ? '' : 'none',
    groupsFrom: separatorsIn(thousand).length ? '4' : '5',
    'groups decimal': [group, point, groupSize(million)].join('|'),
    'groups percent': [group, point, groupSize(samples['percent groups']!)].join('|'),
    'groups accounting': [...ofMoney, groupSize(samples['accounting groups']!)].join('|'),
    'groups currency': [...ofMoney, groupSize(money)].join('|'),
  };
}

/** For each power of ten: how many places the point is moved by, and the plural forms. */
function compactNames(samples: Topics, kind: string, rules: Intl.PluralRules): string {
  return POWERS.map((power) => {
    const texts = samples[`${kind} ${power}`]!.split('|');
    const shown = numberIn(texts[1]!).replace(/\P{Nd}/gu, '').length - 1;
    const counts = SMALL_COUNTS.map((count) => count * 10 ** shown);
    return `${power - shown}:${pluralForms(texts, counts, rules)}`;
  }).join('|');
}

/** Its symbol, unless that is its code, and then its patterns, if it has its own. */
function currency(topic: string, samples: Topics, usual: string[]): string {
  const texts = samples[topic]!.split('|');
  const symbol = symbolIn(texts[0]!);
  const separators = separatorsIn(samples['NGN narrow']!).join('');
  if (!separators.startsWith(separatorsIn(texts[0]!).join(''))) return UNRECORDED;
  const patterns = texts.map((text) => patternOf(text).replace(symbol, '¤'));
  const expected = spacesCodes(samples) ? usual.map((pattern) => spacedFor(symbol, pattern)) : usual;
  if (patterns.join() !== expected.join()) return [symbol, ...patterns.slice(0, 2)].join('|');
  return topic.startsWith(`${symbol} `) ? '' : symbol;
}

/** As Node writes the samples of a topic. Nothing, for a unit that it lacks. */
function byIntl(topic: string, tag: string): string[] | undefined {
  const [kind, name = '', width] = topic.split(' ') as [string, string, 'long'];
  if (kind === 'list') {
    const list = new Intl.ListFormat(tag, { type: name as 'conjunction', style: width });
    return [list.format('12'), list.format('1234')];
  }
  if (kind === 'unit' && !name.split('-per-').every((each) => INTL_UNITS.has(each))) return undefined;
  const format = new Intl.NumberFormat(
    tag,
    kind === 'unit'
      ? { style: 'unit', unit: name, unitDisplay: width }
      : {
          style: 'currency',
          currency: name,
          currencyDisplay: 'name',
          minimumFractionDigits: 0,
          maximumFractionDigits: 1,
        },
  );
  return COUNTS.map((count) => format.format(count));
}

const INTL_UNITS = new Set(Intl.supportedValuesOf('unit'));

/** Blank, where Node has the same. */
function wording(topic: string, texts: string, tag: string, rules: Intl.PluralRules): string {
  const nodes = byIntl(topic, tag);
  if (topic.startsWith('list')) return nodes!.join('|') === texts ? '' : texts;
  if (!nodes && languageOf(tag.replace('-', '_')) !== 'en' && !WIDESPREAD.test(topic)) return '';
  const forms = pluralForms(texts.split('|'), COUNTS, rules);
  return nodes && pluralForms(nodes, COUNTS, rules) === forms ? '' : forms;
}

function topicsOf(locale: string, samples: Topics): Topics {
  const tag = locale.replaceAll('_', '-');
  const rules = new Intl.PluralRules(tag);
  const naira = symbolIn(samples['NGN narrow']!.split('|')[0]!);
  const signs = (topic: string): string[] =>
    samples[topic]!.split('|').map((texts) =>
      pluralForms(texts.split(';'), SMALL_COUNTS, rules).replaceAll(naira, '¤'),
    );
  const usual = [...signs('signs money').slice(0, 2), signs('signs accounting')[1]!];
  const topics = symbols(samples);
  for (const kind of ['compact', 'compact money', 'compact negative money'])
    topics[kind] = compactNames(samples, kind, rules).replaceAll(naira, '¤');
  for (const [topic, texts] of Object.entries(samples)) {
    if (topic.startsWith('signs ')) topics[topic] = signs(topic).join('|');
    if (CURRENCY_TOPIC.test(topic)) topics[topic] = currency(topic, samples, usual);
    if (/^(unit|name|list) /.test(topic)) topics[topic] = wording(topic, texts, tag, rules);
    // Where a currency has a pattern of its own, ICU writes its symbol as well as its name.
    if (
      topic.startsWith('name ') &&
      texts.split(/[\s\d|]/).includes(symbolIn(samples[`${topic.slice(5)} short`]!.split('|')[0]!))
    )
      topics[topic] = UNRECORDED;
  }
  return topics;
}

const all = samplesByLocale();
// Cape Verde writes a dollar sign for its point, and is left out.
const locales = Object.fromEntries(
  Object.entries(all)
    .filter(([locale]) => !locale.endsWith('_CV'))
    .map(([locale, samples]) => [locale, topicsOf(locale, samples)]),
);
// Most languages have the symbols of currencies that English has.
const root = Object.fromEntries(Object.entries(locales.en!).filter(([topic]) => CURRENCY_TOPIC.test(topic)));
const languages = { ...packed({ root }, () => ''), ...packed(locales, (topic) => root[topic] ?? '') };

const currencies: Topics = {};
for (const topic of Object.keys(root).filter((each) => each.endsWith(' iso-code'))) {
  const places = numberIn(all.en![topic]!).split('.')[1]?.length ?? 0;
  currencies[places] = `${currencies[places] ?? ''} ${topic.slice(0, 3)}`.trim();
}
writeFileSync(
  pathOf('../src/swift/frameworks/foundation/numbers/recorded.json'),
  `${JSON.stringify({ currencies, languages }, null, 2)}\n`,
);
