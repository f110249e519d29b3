import { plainSpaces } from '../../../../providers/spelling';
import { Gap, reportGap } from '../../gaps';
import { filled } from './conventions';
import { mapFields, piecesOf, writePattern } from './patterns';
import type { Unit } from './reckoner';
import { fieldsOf, jointFor, patternFor } from './skeletons';
import type { Writing } from './writing';
import { millisecondsOf } from './zones';

// From one date to another, with what they share written once.

const DASH = '\u2009–\u2009';

function optionsFor(fields: string[], is24Hour: boolean): Intl.DateTimeFormatOptions {
  const options: Intl.DateTimeFormatOptions = { timeZone: 'UTC', calendar: 'gregory' };
  for (const field of fields) {
    const width = field.length === 4 ? 'long' : field.length === 5 ? 'narrow' : 'short';
    if (/[ML]/.test(field)) options.month = field.length > 2 ? width : 'numeric';
    else if (field[0] === 'E') options.weekday = width;
    else if (/[jhH]/.test(field))
      Object.assign(options, {
        hour: 'numeric',
        hourCycle: field[0] === 'H' || (field[0] === 'j' && is24Hour) ? 'h23' : 'h12',
      });
    else if (/[ydm]/.test(field)) options[field[0] === 'y' ? 'year' : field[0] === 'd' ? 'day' : 'minute'] = 'numeric';
  }
  return options;
}

/** Intl shortens the range. That is trusted only where it writes one date as Foundation does. */
function shortened(from: number, to: number, fields: string[], writing: Writing): string {
  const { conventions, reckoner } = writing;
  const { machine, tag } = conventions;
  const format = machine.world.moment.formatters.date(tag, optionsFor(fields, conventions.is24Hour));
  const [start = 0, end = 0] = [from, to].map((time) => millisecondsOf(reckoner.clock.wallTime(time)));
  const agrees = (time: number, wall: number): boolean =>
    plainSpaces(writePattern(time, patternFor(fields.join(''), conventions), writing)) ===
    plainSpaces(format.format(wall));
  if (!agrees(from, start) || !agrees(to, end) || conventions.place.language !== 'en')
    reportGap(machine, `Apple's wording of a range of dates in ${tag}`);
  return format.formatRange(start, end).replace(/\s?–\s?/, DASH);
}

/** `whole` is the pattern of one date. */
export function writeInterval(from: number, to: number, whole: string, writing: Writing): string {
  const { conventions, reckoner } = writing;
  const { date, time } = fieldsOf(mapFields(whole, (field) => (field === 'a' ? '' : field)));
  const [start, end] = [from, to].map((each) => reckoner.componentsAt(each));
  const differs = (...units: Unit[]): boolean => units.some((unit) => start![unit] !== end![unit]);
  const both = (pattern: string): string =>
    `${writePattern(from, pattern, writing)}${DASH}${writePattern(to, pattern, writing)}`;
  const isOneDay = !differs('year', 'month', 'day');
  if (isOneDay && writePattern(from, whole, writing) === writePattern(to, whole, writing))
    return writePattern(from, whole, writing);
  if (time.length === 0) return shortened(from, to, date, writing);
  if (!isOneDay) {
    if (conventions.place.language !== 'en')
      reportGap(conventions.machine, `Apple's wording of a range of dates in ${conventions.tag}`);
    const lacking = date.length === 0 ? 'yMd' : differs('year') && !whole.includes('y') ? 'y' : '';
    return both(lacking ? patternFor([lacking, ...date, ...time].join(' '), conventions) : whole);
  }
  if (/h/.test(time.join('')) && !piecesOf(whole).some(({ letter }) => letter === 'a'))
    throw new Gap('a range of times with no AM or PM');
  const hasSeconds = time.some((field) => field[0] === 's');
  const times = hasSeconds ? both(patternFor(time.join(''), conventions)) : shortened(from, to, time, writing);
  if (date.length === 0) return times;
  return writePattern(
    from,
    filled(jointFor([], conventions), `'${times.replaceAll("'", "''")}'`, patternFor(date.join(''), conventions)),
    writing,
  );
}
