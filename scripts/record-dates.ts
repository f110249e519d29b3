// Records how Foundation writes dates, where Apple's data differs from Node's in most languages.
//   npx tsx scripts/record-dates.ts [COMMAND]     COMMAND runs a Swift file, and is `swift` by default.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';

type Topics = Record<string, string>;

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const printed = execFileSync(process.argv[2] ?? 'swift', [pathOf('record-dates.swift')], {
  encoding: 'utf8',
  maxBuffer: 2 ** 26,
});

const all: Record<string, Topics> = {};
for (const line of printed.trimEnd().split('\n')) {
  const [locale = '', topic = '', texts = ''] = line.split('\t');
  const topics = (all[locale] ??= {});
  topics[topic] = locale === 'weeks' && topic in topics ? `${topics[topic]} ${texts}` : texts;
}
const { '': header, skeletons, weeks, ...locales } = all;
const counts = header!.counts!.split('|').map(Number);
const languageOf = (locale: string): string => locale.split(/[_@]/)[0]!;

/** From a phrase for each of the counts to one for each plural form. A form that is as `other` is left blank. */
function pluralForms(phrases: string, rules: Intl.PluralRules): string {
  const samples = phrases.split(';');
  const [other, ...forms] = ['other', 'one', 'few', 'many', 'two', 'zero'].map((form) =>
    samples[counts.findIndex((count) => rules.select(count) === form)]?.replace(/\p{Nd}([\s.,'’٫٬]?\p{Nd})*/u, '#'),
  );
  return [other, ...forms.map((form) => (form === other ? '' : form))].join(';').replace(/;+$/, '');
}

for (const [locale, topics] of Object.entries(locales)) {
  const rules = new Intl.PluralRules(locale.startsWith('pt_') ? locale.replace('_', '-') : languageOf(locale));
  for (const [topic, texts] of Object.entries(topics))
    if (/(Units|Past|Future)$/.test(topic))
      topics[topic] = texts
        .split('|')
        .map((phrases) => pluralForms(phrases, rules))
        .join('|');
}

/** A locale keeps only what differs from the earlier one that it is most like. */
function shortened(topics: Topics, earlier: [string, Topics][]): Topics {
  const size = (some: Topics): number => JSON.stringify(some).length;
  return earlier
    .map(([like, other]) => ({
      like,
      ...Object.fromEntries(Object.entries(topics).filter(([topic, texts]) => other[topic] !== texts)),
    }))
    .reduce<Topics>((best, each) => (size(each) < size(best) ? each : best), topics);
}

/** Every start reads the bundle, and few need more than one language. So each is deflated JSON, in Base64. */
function packed(language: string): string {
  const entries = Object.entries(locales).filter(([locale]) => languageOf(locale) === language);
  const short = entries.map(([locale, topics], index) => [locale, shortened(topics, entries.slice(0, index))]);
  return deflateSync(JSON.stringify(Object.fromEntries(short)), { level: 9 }).toString('base64');
}

const names = new Set(Object.keys(locales).map(languageOf));
const languages = Object.fromEntries([...names].map((language) => [language, packed(language)]));
writeFileSync(
  pathOf('../src/swift/frameworks/foundation/dates/recorded.json'),
  `${JSON.stringify({ skeletons, weeks, languages }, null, 2)}\n`,
);
