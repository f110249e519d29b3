import type { Call, Table } from '../../../eval/framework';
import { caseName } from '../../../values/cases';
import { Unknown } from '../../../values/unknown';
import type { Instance, Value } from '../../../values/values';
import { Gap, withGap } from '../../gaps';
import { fieldOf, nameIn } from '../../records';
import { type Amount, amountOf, digitsOf, NumberBox } from './boxes';
import { reportUnrecorded } from './conventions';
import { Decimal } from './decimal';
import { SETTINGS, Settings } from './formatter-settings';
import type { Part } from './patterns';
import { spellOut, writeOrdinal } from './words';
import { isAffix, textOf } from './writing';

// `NumberFormatter`'s writing and reading.

const PAD_POSITIONS = ['beforePrefix', 'afterPrefix', 'beforeSuffix', 'afterSuffix'];
/** Measured: by style, the languages in which it has a pattern that the format styles have not. */
const DIFFERS: Record<string, RegExp> = { scientific: /^hi\b/, currencyPlural: /^(ja|zh)\b/ };

/** In groups of a size that is not the locale's. */
function regrouped({ type, value }: Part, settings: Settings): Part {
  const size = settings.groupingSize;
  if (type !== 'integer' || !size) return { type, value };
  return { type, value: value.replace(new RegExp(`(?<=.)(?=(.{${size}})+$)`, 'gu'), () => settings.symbol('group')) };
}

function inDigits(amount: Amount, settings: Settings): string {
  const { formatter, place } = settings;
  const parts = settings.partsOf(amount);
  const [prefix, suffix] = settings.affixes(Object.is(amount, -0) || digitsOf(amount).digits < 0n, parts);
  const pieces = [
    prefix,
    textOf(parts.filter((part) => !isAffix(part)).map((part) => regrouped(part, settings))),
    suffix,
  ];
  const lacking = Math.max(0, (settings.count('formatWidth') ?? 0) - pieces.join('').length);
  place.machine.allocate(lacking);
  const padding = (settings.text('paddingCharacter') ?? ' ').repeat(lacking);
  return pieces.toSpliced(PAD_POSITIONS.indexOf(nameIn(formatter, 'paddingPosition')!), 0, padding).join('');
}

export function writeByFormatter(amount: Amount, settings: Settings): string {
  const { style, place, formatter } = settings;
  const number = digitsOf(amount);
  if (amount === Infinity) return settings.text('positiveInfinitySymbol') ?? '+∞';
  if (amount === -Infinity) return settings.text('negativeInfinitySymbol') ?? '-∞';
  if (number.isNaN) return settings.symbol('nan');
  const zero = number.digits ? undefined : settings.text('zeroSymbol');
  if (zero !== undefined) return zero;
  if (style === 'ordinal') return writeOrdinal(number, place);
  if (DIFFERS[style]?.test(place.tag)) reportUnrecorded(`NumberFormatter's ${style} style`, place);
  if (style !== 'spellOut') return inDigits(amount, settings);
  const context = caseName(fieldOf(formatter, 'formattingContext')) ?? 'unknown';
  if (!/^(unknown|middleOfSentence)$/.test(context)) throw new Gap('NumberFormatter.formattingContext');
  return spellOut(number, place);
}

/** The digits between the affixes, if they are well formed. */
function readDigits(text: string, settings: Settings): Decimal | undefined {
  const [whole = '', fraction = '', ...more] = text.split(settings.symbol('decimal'));
  const groups = settings.groupingSize === 0 ? [whole] : whole.replaceAll(settings.symbol('group'), ' ').split(/\s/);
  const isGrouped =
    groups.length === 1 || (groups.every(Boolean) && groups.at(-1)!.length === (settings.groupingSize ?? 3));
  const plain = groups.join('') + (fraction && `.${fraction}`);
  return isGrouped && !more.length && /^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(plain)
    ? Decimal.read(plain)
    : undefined;
}

function readSigned(text: string, isNegative: boolean, settings: Settings): Decimal | undefined {
  const bare = (piece: string): string =>
    piece
      .replace(/\p{Cf}/gu, '')
      .replace(/\s/g, ' ')
      .replace('−', '-')
      .trim();
  const [prefix = '', suffix = '', whole = ''] = [...settings.affixes(isNegative), text].map(bare);
  if (!whole.startsWith(prefix) || !whole.endsWith(suffix)) return undefined;
  const number = readDigits(whole.slice(prefix.length, whole.length - suffix.length).trim(), settings);
  return isNegative ? number?.negated() : number;
}

function read({ self, machine }: Call<Instance>, text: string): Value {
  const settings = new Settings(self, machine);
  if (/^(spellOut|ordinal|currencyPlural)$/.test(settings.style) || /(?![0-9])\p{Nd}/u.test(text))
    throw new Gap(`NumberFormatter's reading of "${text}"`);
  const written = readSigned(text, false, settings) ?? readSigned(text, true, settings);
  if (!written && settings.flag('isLenient')) throw new Gap('NumberFormatter.isLenient');
  const number = (settings.multiplier ? written?.over(settings.multiplier) : written)?.fitted();
  if (!number || number.isNaN || (number.exponent < 0 && !settings.flag('allowsFloats'))) return null;
  const [least = number, most = number] = [settings.number('minimum'), settings.number('maximum')];
  if (number.plus(least.negated()).digits < 0n || number.plus(most.negated()).digits > 0n) return null;
  if (settings.flag('generatesDecimalNumbers')) return new NumberBox(number);
  return new NumberBox(number.exponent < 0 ? Number(number.describe()) : number.whole);
}

const write = withGap(({ self, machine }: Call<Instance>, value: Value) => {
  const amount = amountOf(value);
  if (value instanceof Unknown) return value.derived();
  if (value === null) return fieldOf(self, 'nilSymbol');
  return amount === undefined ? null : writeByFormatter(amount, new Settings(self, machine));
});

export const NUMBER_FORMATTER: Table<Instance> = {
  ...SETTINGS,
  'string(from: NSNumber) -> String?': write,
  'string(for: Any?) -> String?': write,
  'number(from: String) -> NSNumber?': withGap(read),
};
