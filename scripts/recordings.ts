// What record-dates.ts and record-numbers.ts share.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { deflateSync } from 'node:zlib';

export type Topics = Record<string, string>;

export const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
export const languageOf = (locale: string): string => locale.split(/[_@]/)[0]!;

/** The lines that a Swift file prints, each as its locale, its topic and its texts. */
export function printedBy(file: string): string[][] {
  const printed = execFileSync(process.argv[2] ?? 'swift', [file], { encoding: 'utf8', maxBuffer: 2 ** 27 });
  return printed
    .replace(/\n+$/, '')
    .split('\n')
    .map((line) => line.split('\t'));
}

/** A locale keeps only what differs from the earlier one that it is most like, or else from the root. */
function shortened(topics: Topics, earlier: [string, Topics][], root: (topic: string) => string | undefined): Topics {
  const size = (some: Topics): number => JSON.stringify(some).length;
  const unlike = (other: typeof root): Topics =>
    Object.fromEntries(Object.entries(topics).filter(([topic, texts]) => other(topic) !== texts));
  return earlier
    .map(([like, other]) => ({ like, ...unlike((topic) => other[topic]) }))
    .reduce<Topics>((best, each) => (size(each) < size(best) ? each : best), unlike(root));
}

/** Every start reads the bundle, and few need more than one language. So each is deflated JSON, in Base64. */
export function packed(
  locales: Record<string, Topics>,
  root: (topic: string) => string | undefined = () => undefined,
): Record<string, string> {
  const names = new Set(Object.keys(locales).map(languageOf));
  const pack = (language: string): string => {
    const entries = Object.entries(locales).filter(([locale]) => languageOf(locale) === language);
    const short = entries.map(([locale, topics], index) => [locale, shortened(topics, entries.slice(0, index), root)]);
    return deflateSync(JSON.stringify(Object.fromEntries(short)), { level: 9 }).toString('base64');
  };
  return Object.fromEntries([...names].map((language) => [language, pack(language)]));
}
