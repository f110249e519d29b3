// Records how Foundation writes dates, where Apple's data differs from Node's in most languages.
//   npx tsx scripts/record-dates.ts [COMMAND]     COMMAND runs a Swift file, and is `swift` by default.
import { writeFileSync } from 'node:fs';
import { languageOf, packed, pathOf, printedBy, type Topics } from './recordings';

const all: Record<string, Topics> = {};
for (const [locale = '', topic = '', texts = ''] of printedBy(pathOf('record-dates.swift'))) {
  const topics = (all[locale] ??= {});
  topics[topic] = locale === 'weeks' && topic in topics ? `${topics[topic]} ${texts}` : texts;
}
const { '': header, skeletons, weeks, ...locales } = all;
const counts = header!.counts!.split('|').map(Number);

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

const languages = packed(locales);
writeFileSync(
  pathOf('../src/swift/frameworks/foundation/dates/recorded.json'),
  `${JSON.stringify({ skeletons, weeks, languages }, null, 2)}\n`,
);
