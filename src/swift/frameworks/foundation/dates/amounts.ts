import { type Conventions, filled } from './conventions';

// Amounts of time in words: "5 min", "in 2 hours", "yesterday".

/** As they were recorded, largest first. */
export const TIME_UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];
export type Width = 'wide' | 'short' | 'narrow' | 'brief';

const PLURAL_FORMS = ['other', 'one', 'few', 'many', 'two', 'zero'];

export function writeCount(count: number, options: Intl.NumberFormatOptions, conventions: Conventions): string {
  const { machine, tag, digits } = conventions;
  const numberingSystem = { '٠': 'arab', '۰': 'arabext', '0': 'latn' }[digits[0]!];
  const useGrouping = conventions.texts('digits')[2]!.length > 4 ? 'always' : 'min2';
  return machine.world.moment.formatters
    .number(tag, { ...options, numberingSystem, useGrouping })
    .format(count)
    .replaceAll("'", '’');
}

function phrase(
  topic: string,
  unit: TimeUnit,
  count: number,
  conventions: Conventions,
  options: Intl.NumberFormatOptions = {},
): string {
  const { machine, tag } = conventions;
  const { minimumFractionDigits, maximumFractionDigits } = options;
  const rules = minimumFractionDigits
    ? new Intl.PluralRules(tag, { minimumFractionDigits, maximumFractionDigits })
    : machine.world.moment.formatters.plural(tag);
  const forms = conventions.texts(topic)[TIME_UNITS.indexOf(unit)]!.split(';');
  return (forms[PLURAL_FORMS.indexOf(rules.select(count))] || forms[0]!).replace(
    '#',
    writeCount(count, options, conventions),
  );
}

export interface Amount {
  unit: TimeUnit;
  count: number;
  digits?: Intl.NumberFormatOptions;
}

/** As "1 hr, 5 min". */
export function inWords(amounts: Amount[], width: Width, conventions: Conventions, listWidth = width): string {
  const words = amounts.map(({ unit, count, digits }) => phrase(`${width}Units`, unit, count, conventions, digits));
  const [two, end, middle, start] = conventions.texts(`${listWidth}List`);
  const joint = (index: number): string =>
    (words.length === 2 ? two : index === 0 ? start : index === words.length - 2 ? end : middle)!;
  return words.reduceRight((rest, word, index) => filled(joint(index), word, rest));
}

/** As "1:05:09", from hours and minutes, minutes and seconds, or all three. */
export function onClock(amounts: Amount[], conventions: Conventions): string {
  const pattern = conventions.texts('clocks')[amounts.length === 3 ? 1 : amounts[0]!.unit === 'hour' ? 0 : 2]!;
  let index = 0;
  return pattern.replace(/([hms])\1*|'([^']*)'/gi, (field, letter?: string, literal?: string) => {
    if (!letter) return literal!;
    const { count, digits } = amounts[index++]!;
    const minimumIntegerDigits = Math.max(field.length, digits?.minimumIntegerDigits ?? 1);
    return writeCount(count, { ...digits, minimumIntegerDigits }, conventions);
  });
}

/** As "in 5 minutes" or, where it may be named, "yesterday". */
export function relatively({ unit, count }: Amount, isNamed: boolean, width: Width, conventions: Conventions): string {
  const name = isNamed && conventions.texts(`${width}Named`)[TIME_UNITS.indexOf(unit)]!.split(';')[count + 2];
  return name || phrase(width + (count < 0 ? 'Past' : 'Future'), unit, Math.abs(count), conventions);
}
