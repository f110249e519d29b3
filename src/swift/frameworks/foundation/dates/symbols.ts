import { Gap } from '../../gaps';
import type { Writing } from './writing';
import { DAY, millisecondsOf } from './zones';

// The names of months, weekdays, quarters, eras and the halves of the day.

const PREFIXES = { short: 3, '': 4, veryShort: 5 };

/** The topic of `weekdaySymbols` and each of its like, which calendars and formatters have. */
export const SYMBOL_TOPICS: Record<string, string> = { eraSymbols: 'GGG', longEraSymbols: 'GGGG' };
for (const [unit, beside, alone] of ['Month M L', 'Weekday E c', 'Quarter Q q'].map((row) => row.split(' ')))
  for (const [prefix, count] of Object.entries(PREFIXES).slice(0, unit === 'Quarter' ? 2 : 3))
    for (const [infix, letter] of [
      ['', beside],
      ['Standalone', alone],
    ])
      SYMBOL_TOPICS[`${prefix}${infix}${unit}Symbols`.replace(/^./, (first) => first.toLowerCase())] =
        letter!.repeat(count);

/** For a language or a calendar that was not recorded. */
function namesFromIntl(topic: string, { conventions, reckoner }: Writing): string[] {
  const { tag, family, machine } = conventions;
  const width = topic.length === 4 ? 'long' : topic.length === 5 ? 'narrow' : 'short';
  const calendar = family === 'gregorian' ? 'gregory' : family;
  const named = (type: 'weekday' | 'month', day: number): string =>
    machine.world.moment.formatters
      .date(tag, { [type]: width, calendar, timeZone: 'UTC' })
      .format(millisecondsOf(day * DAY));
  if (/[Ec]/.test(topic)) return Array.from({ length: 7 }, (_, index) => named('weekday', index - 1));
  // That Hebrew year had a leap month.
  const { year } = reckoner.system.dateOf(23 * 365);
  const count = /hebrew|coptic|ethio/.test(family) ? 13 : 12;
  return Array.from({ length: count }, (_, index) =>
    named('month', reckoner.system.dayOf({ year, month: index + 1 }, 4)),
  );
}

export function symbolsOf(topic: string, writing: Writing): string[] {
  const { conventions, symbols } = writing;
  const own = symbols?.[topic];
  if (own && !own.includes(undefined)) return own as string[];
  let names = conventions.recorded(topic);
  if (!names && topic.startsWith('G') && conventions.family !== 'gregorian')
    throw new Gap(`the era of the ${conventions.family} calendar in ${conventions.tag}`);
  if (!names) conventions.reportUnrecorded();
  names ??= /^[MLEc]+$/.test(topic) ? namesFromIntl(topic, writing) : conventions.texts(topic);
  return names.map((name, index) => own?.[index] ?? name);
}
