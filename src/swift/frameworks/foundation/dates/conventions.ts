import { Cache } from '../../../../base/cache';
import type { Machine } from '../../../eval/machine';
import type { Value } from '../../../values/values';
import { reportGap } from '../../gaps';
import { fieldOf, textIn } from '../../records';
import { tagOf } from '../places';
import { Recordings } from '../recordings';
import type { Week } from './reckoner';
import recorded from './recorded.json';

// How a locale writes dates. Apple's words and patterns differ from Intl's in most languages, so
// scripts/record-dates.ts records them from Foundation. A topic is a pattern's field, such as `MMMM`, or a name.

const recordings = new Recordings(recorded.languages);

/** What a locale's identifier settles. */
interface Place {
  /** Among the recorded locales. */
  name: string | undefined;
  language: string;
  keywords: Record<string, string | undefined>;
  hourCycle: string;
  calendar: string;
  week: Week;
}

const KEYWORDS: Record<string, string> = { calendar: 'ca', numbers: 'nu', hours: 'hc' };

function keywordsOf(identifier: string): Place['keywords'] {
  const pairs = [...identifier.matchAll(/[@;](\w+)=([\w-]+)/g)];
  const extension = identifier.replaceAll('_', '-').split('-u-')[1] ?? '';
  pairs.push(...extension.matchAll(/\b([a-z]{2})-(\w{3,}(?:-\w{3,})*)/g));
  return Object.fromEntries(pairs.map(([, key, value]) => [KEYWORDS[key!] ?? key!, value]));
}

function weekIn(region: string): Week {
  const [rule = '2 1 17'] = Object.entries(recorded.weeks).find(([, regions]) => regions.includes(region)) ?? [];
  const [first, least, weekend = ''] = rule.split(' ');
  return { firstWeekday: Number(first), minimumDays: Number(least), weekend: [...weekend].map(Number) };
}

const CALENDARS: Record<string, string> = {
  gregory: 'gregorian',
  roc: 'republicOfChina',
  ethiopic: 'ethiopicAmeteMihret',
  'islamic-civil': 'islamicCivil',
  'islamic-tbla': 'islamicTabular',
  'islamic-umalqura': 'islamicUmmAlQura',
};
const REGIONS_CALENDARS: Record<string, string> = {
  TH: 'buddhist',
  IR: 'persian',
  AF: 'persian',
  SA: 'islamicUmmAlQura',
};

const places = new Cache<string, Place>(100);

function placeOf(identifier: string, tag: string): Place {
  const given = new Intl.Locale(tag);
  const { language, script, region = 'US' } = given.maximize();
  const regional = given.region ? [`${language}_${script}_${region}`, `${language}_${region}`] : [];
  const names = [...regional, `${language}_${script}`, language].filter((name) => recordings.has(name));
  const name = names[0];
  const keywords = keywordsOf(identifier);
  const calendar = keywords.ca ?? REGIONS_CALENDARS[region] ?? 'gregorian';
  const is24Hour =
    name && (regional.includes(name) || !given.region)
      ? recordings.texts(name, 'hour')!.includes('H')
      : !new Intl.DateTimeFormat(tag, { hour: 'numeric' }).resolvedOptions().hour12;
  return {
    name,
    language,
    keywords,
    hourCycle: keywords.hc ?? (is24Hour ? 'h23' : 'h12'),
    calendar: CALENDARS[calendar] ?? calendar,
    week: weekIn(region),
  };
}

/** The topics that each calendar has its own of. */
const OF_CALENDAR = /^([MLG]+|days|eras|(numeric|named)(Months|Years)|dateStyles|joints|styleJoints)$/;

export class Conventions {
  readonly tag: string;
  readonly place: Place;
  /** With the wearer's setting, in the wearer's own locale. */
  readonly hourCycle: string;

  /** With no locale, it is the render's. */
  constructor(
    locale: Value,
    readonly machine: Machine,
    /** A calendar's family. */
    readonly family = 'gregorian',
  ) {
    const { world } = machine;
    const identifier = textIn(locale, 'identifier') ?? world.locale;
    this.tag = tagOf(locale, machine);
    this.place = places.get(identifier) ?? places.set(identifier, placeOf(identifier, this.tag));
    const isCurrent = locale === null || fieldOf(locale, '_isCurrent') === true;
    this.hourCycle = (isCurrent ? world.hourCycle : undefined) ?? this.place.hourCycle;
    for (const key of Object.keys(this.place.keywords))
      if (key === 'fw' || key === 'rg') reportGap(machine, `the locale's keyword ${key}`);
  }

  get is24Hour(): boolean {
    return this.hourCycle.startsWith('h2');
  }

  /** Nothing, if it was not recorded. */
  recorded(topic: string): string[] | undefined {
    const { name, language } = this.place;
    const own = name && recordings.texts(name, topic);
    if (this.family === 'gregorian' || !OF_CALENDAR.test(topic)) return own?.split('|');
    // A locale that agrees with this one in the Gregorian calendar is taken to agree in the other.
    const others = Object.keys(recordings.localesOf(language)).filter((each) => each.endsWith(`@${this.family}`));
    const alike = others.findLast((each) => recordings.texts(each.split('@')[0]!, topic) === own);
    return recordings.texts(others.find((each) => each.startsWith(`${name}@`)) ?? alike ?? '', topic)?.split('|');
  }

  texts(topic: string): string[] {
    const texts = this.recorded(topic);
    if (!texts) this.reportUnrecorded();
    return texts ?? recordings.texts(this.place.name ?? 'en_001', topic)!.split('|');
  }

  reportUnrecorded(): void {
    reportGap(this.machine, `Apple's wording of ${this.family} dates in ${this.tag}`);
  }

  /** Nothing, if the skeleton is not among those that were recorded. */
  patternFor(skeleton: string): string | undefined {
    for (const [topic, skeletons] of Object.entries(recorded.skeletons)) {
      const index = skeletons.split('|').indexOf(skeleton);
      if (index >= 0) return this.texts(topic)[index];
    }
    return undefined;
  }

  /** From zero to nine. */
  get digits(): string[] {
    const { keywords, name } = this.place;
    if (name && !keywords.nu) return [...this.texts('digits')[0]!];
    const format = this.machine.world.moment.formatters.number(this.tag, { numberingSystem: keywords.nu });
    return Array.from({ length: 10 }, (_, digit) => format.format(digit));
  }

  inOwnDigits(text: string): string {
    const { digits } = this;
    return digits[0] === '0' ? text : text.replace(/\d/g, (digit) => digits[Number(digit)]!);
  }
}

/** Fills `{0}` and `{1}`. */
export const filled = (pattern: string, ...texts: string[]): string =>
  pattern.replace(/\{(\d)\}/g, (_, index: string) => texts[Number(index)]!);

export const capitalized = (text: string, tag: string): string =>
  text.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
