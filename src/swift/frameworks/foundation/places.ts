import type { Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import type { Instance, Value } from '../../values/values';
import { textIn } from '../records';

const tags = new Map<string, string | undefined>();

/** A locale as Intl knows it. With none, or one that it does not know, it is the render's. */
export function tagOf(locale: Value | undefined, { world }: Machine): string {
  const identifier = textIn(locale ?? null, 'identifier');
  // Intl is slow to list its locales, so the usual ones are not put to it.
  if (identifier === undefined || identifier.replaceAll('_', '-') === world.locale) return world.locale;
  if (/^(en[-_]US(_POSIX)?)?$/.test(identifier)) return 'en-US';
  if (tags.size > 200) tags.clear();
  if (!tags.has(identifier)) {
    const tag = identifier.replace(/_POSIX|@.*/g, '').replaceAll('_', '-');
    try {
      tags.set(identifier, Intl.DateTimeFormat.supportedLocalesOf(tag)[0]);
    } catch {
      tags.set(identifier, undefined);
    }
  }
  return tags.get(identifier) ?? 'en-US';
}

export const regionOf = (tag: string): string => new Intl.Locale(tag).maximize().region ?? '';

const PARTS = /^(?<language>[a-z]{2,3})?(?:[-_](?<script>[a-z]{4}))?(?:[-_](?<region>[a-z]{2}|\d{3}))?(?![a-z])/i;
const CASES = {
  language: (code: string) => code.toLowerCase(),
  script: (code: string) => code[0]!.toUpperCase() + code.slice(1).toLowerCase(),
  region: (code: string) => code.toUpperCase(),
};

const partOf =
  (part: 'language' | 'region' | 'script'): Table<Instance>[string] =>
  ({ self }) =>
    PARTS.exec(textIn(self, 'identifier') ?? '')?.groups![part]?.replace(/.+/, CASES[part]) ?? null;

export const LOCALE: Table<Instance> = {
  'static _ofRender: String': ({ machine }) => machine.world.locale.replaceAll('-', '_'),
  'languageCode: String?': partOf('language'),
  'regionCode: String?': partOf('region'),
  'scriptCode: String?': partOf('script'),
  '_script: String?': ({ self, machine }) => new Intl.Locale(tagOf(self, machine)).maximize().script ?? null,
  '_region: String': ({ self, machine }) => regionOf(tagOf(self, machine)),
};
