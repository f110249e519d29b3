import { host } from '#host';
import { fromBase64, fromUtf8 } from '../../../base/bytes';
import { lookUp } from '../../../base/names';

/** By locale, and then by topic. A locale has only what differs from the one that it is `like`. */
type Locales = Record<string, Record<string, string> | undefined>;

const MOST_BYTES = 2 ** 20;
const languageOf = (name: string): string => name.split(/[_@]/)[0]!;

/** What scripts/recordings.ts has packed. A language is unpacked when it is first asked for. */
export class Recordings {
  private readonly unpacked = new Map<string, Locales>();

  constructor(private readonly languages: Record<string, string>) {}

  localesOf(language: string): Locales {
    const packed = lookUp(this.languages, language);
    if (packed === undefined) return {};
    if (!this.unpacked.has(language))
      this.unpacked.set(language, JSON.parse(fromUtf8(host.inflate(fromBase64(packed), MOST_BYTES))) as Locales);
    return this.unpacked.get(language)!;
  }

  has(name: string): boolean {
    return name in this.localesOf(languageOf(name));
  }

  texts(name: string, topic: string): string | undefined {
    const topics = this.localesOf(languageOf(name))[name];
    return topics && (topics[topic] ?? (topics.like === undefined ? undefined : this.texts(topics.like, topic)));
  }
}
