import type { Call, Table } from '../../../eval/framework';
import { itemsOf } from '../../../eval/sequences';
import { Unknown } from '../../../values/unknown';
import type { Instance, Value } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { fieldOf, nameIn, read } from '../../records';
import { formatted } from '../styles';
import { isRecorded, placeOf, recordedTexts } from './conventions';
import { languageOf } from './writing';

/** Persian's digits run left to right. */
const RIGHT_TO_LEFT = /(?![۰-۹])[\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}\p{sc=Adlm}]/gu;

/** An item with letters that run against the list is set apart, so that it does not carry its neighbours along. */
function isolated(text: string, isRightToLeft: boolean): string {
  const others = text.replace(RIGHT_TO_LEFT, '');
  return (isRightToLeft ? /\p{L}/u.test(others.replace(/\p{Lm}/gu, '')) : others !== text)
    ? `\u2068${text}\u2069`
    : text;
}

/** The samples are lists of two digits and of four. They are recorded where Apple's differ from Intl's. */
function joinedLike([pair = '', longer = '']: string[], texts: string[]): string {
  if (texts.length < 2) return texts.join('');
  if (texts.length === 2) return pair.replace(/\d/g, (digit) => texts[Number(digit) - 1]!);
  const [before, first, middle, last, after] = longer.split(/\d/);
  return [before, texts[0], first, texts.slice(1, -1).join(middle), last, texts.at(-1), after].join('');
}

function writeList({ self, machine }: Call<Instance>, sequence: Value): Value {
  const items = itemsOf(sequence, machine);
  const memberStyle = fieldOf(self, '_memberStyle');
  const written = memberStyle === null ? items : items.map((item) => formatted(item, memberStyle, machine));
  const unknown = written.find((text) => text instanceof Unknown);
  if (unknown) return unknown;
  const texts = written as string[];
  const locale = fieldOf(self, 'locale');
  const place = placeOf(locale, machine);
  const { tag } = place;
  if (read(machine, locale, 'languageCode') !== languageOf(tag)) throw new Gap('a list in a locale that is not known');
  if (languageOf(tag) === 'th' && /\P{sc=Thai}/u.test(texts.join(''))) throw new Gap('a Thai list of other scripts');
  const width = nameIn(self, 'width') as 'standard' | 'short';
  const type = nameIn(self, 'listType') === 'or' ? 'disjunction' : 'conjunction';
  const style = width === 'standard' ? 'long' : width;
  const members = texts.map((text) => isolated(text, machine.world.moment.formatters.isRightToLeft(tag)));
  const samples = isRecorded(place) ? recordedTexts(`list ${type} ${style}`, place) : undefined;
  return samples ? joinedLike(samples, members) : new Intl.ListFormat(tag, { type, style }).format(members);
}

export const LIST_STYLE: Table<Instance> = { 'format(_: Sequence) -> String': withGap(writeList) };
