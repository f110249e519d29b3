import type { Call, Table } from '../../../eval/framework';
import { caseNames } from '../../../values/cases';
import { type Instance, isList } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { fieldOf, nameIn } from '../../records';
import { type Place, placeOf } from './conventions';
import { writeQuantity } from './unit-names';
import { languageOf, writeNumber } from './writing';

// Counts of bytes, by `ByteCountFormatStyle` and `ByteCountFormatter`.

/** Intl's name, the option that allows it, and its places after the point. */
const SIZES = [
  ['byte', 'bytes', 0],
  ['kilobyte', 'kb', 0],
  ['megabyte', 'mb', 1],
  ['gigabyte', 'gb', 2],
  ['terabyte', 'tb', 2],
  ['petabyte', 'pb', 2],
] as const;

/** Published: the languages besides English in which zero is a word. */
const SPELLS_ZERO = /^(ar|ca|da|el|fr|hi|hr|id|it|ms|nb|no|pt|ro|th)$/;

interface Size {
  unit: string;
  amount: number;
  places: number;
}

/** In each of the units that are allowed. An empty list allows all. */
function sizesOf(count: bigint, style: string | undefined, options: string[]): Size[] {
  const allowsAll = !options.length || options.includes('all') || options.includes('default');
  return SIZES.flatMap(([unit, option, places], power) =>
    allowsAll || options.includes(option) ? { unit, amount: Number(count) / baseOf(style) ** power, places } : [],
  );
}

const baseOf = (style: string | undefined): number => (style === 'memory' || style === 'binary' ? 1024 : 1000);

/** In the least unit in which `judged` does not round to a whole one of the next. */
function measured(count: bigint, style: string | undefined, options: string[], judged = count): Size {
  const fits = ({ amount, places }: Size): boolean => Math.abs(amount) < baseOf(style) - 0.5 / 10 ** places;
  return sizesOf(count, style, options).at(sizesOf(judged, style, options).findIndex(fits))!;
}

const inBytes = (count: bigint, place: Place): string => writeQuantity(count, 'byte', 'long', {}, place);

function writeByStyle({ self, machine }: Call<Instance>, count: bigint): string {
  const place = placeOf(fieldOf(self, 'locale'), machine);
  const language = languageOf(place.tag);
  // Measured: a list of units allows them all, and the next unit starts a byte early.
  const options = isList(fieldOf(self, 'allowedUnits')) ? [] : caseNames(fieldOf(self, 'allowedUnits'));
  const { unit, amount, places } = measured(count, nameIn(self, 'style'), options, count + (count < 0n ? -1n : 1n));
  if (!count && fieldOf(self, 'spellsOutZero')) {
    if (SPELLS_ZERO.test(language)) throw new Gap(`zero bytes in words, in ${place.tag}`);
    const hasKilobytes = sizesOf(count, undefined, options).some((size) => size.unit === 'kilobyte');
    const zero = hasKilobytes ? writeQuantity(0, 'kilobyte', 'short', {}, place) : inBytes(0n, place);
    return language === 'en' ? zero.replace('0', 'Zero') : zero;
  }
  const text =
    unit === 'byte'
      ? inBytes(count, place)
      : writeQuantity(amount, unit, 'short', { precision: { fraction: [0, places] } }, place);
  if (!fieldOf(self, 'includesActualByteCount')) return text;
  return /^(ja|ko|zh)$/.test(language) ? `${text}（${inBytes(count, place)}）` : `${text} (${inBytes(count, place)})`;
}

function writeByFormatter({ self, machine }: Call<Instance>, count: bigint): string {
  const place = { tag: machine.world.locale, machine };
  const has = (name: string): boolean => fieldOf(self, name) === true;
  if (languageOf(place.tag) !== 'en') throw new Gap(`ByteCountFormatter in ${place.tag}`);
  if (!has('isAdaptive')) throw new Gap('ByteCountFormatter.isAdaptive');
  const options = caseNames(fieldOf(self, 'allowedUnits')).map((name) => name.replace('use', '').toLowerCase());
  if (!count && ['allowsNonnumericFormatting', 'includesCount', 'includesUnit'].every(has))
    return options.join() === 'bytes' ? 'Zero bytes' : 'Zero KB';
  const { unit, amount, places } = measured(count, nameIn(self, 'countStyle'), options);
  const fraction = [has('zeroPadsFractionDigits') ? places : 0, places] as const;
  return [
    has('includesCount') && writeNumber(amount, { precision: { fraction } }, place),
    has('includesUnit') && (unit === 'byte' ? (count === 1n ? 'byte' : 'bytes') : `${unit[0]!.toUpperCase()}B`),
    ['includesActualByteCount', 'includesCount', 'includesUnit'].every(has) &&
      unit !== 'byte' &&
      `(${inBytes(count, place)})`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const BYTE_TABLES: Record<string, Table> = {
  ByteCountFormatStyle: { 'format(_: BinaryInteger) -> String': withGap(writeByStyle) },
  ByteCountFormatter: { 'string(fromByteCount: Int64) -> String': withGap(writeByFormatter) },
};
