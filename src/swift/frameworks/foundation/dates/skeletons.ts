import { reportGap } from '../../gaps';
import { type Conventions, filled } from './conventions';
import { mapFields, piecesOf } from './patterns';

// A skeleton, such as `MMMd`, names the fields, and leaves their order and punctuation to the locale.

/** Letters that stand for the same thing, in the order of the recorded skeletons. */
const KINDS = ['G', 'yYur', 'Qq', 'ML', 'w', 'W', 'D', 'dFg', 'Eec', 'abB', 'hHkKjJC', 'm', 's', 'SA', 'zZOvVXx'];
const DATE_KINDS = 9;
export const kindOf = (field: string): number => KINDS.findIndex((letters) => letters.includes(field[0]!));

/** The nearest field that skeletons were recorded with. */
function nearest(field: string, fields: string[]): string {
  const hasNamedMonth = fields.some((each) => /^[ML]{3}/.test(each));
  const isBare = !fields.some((each) => /[GQq]/.test(each));
  if (/[ML]/.test(field)) return 'M'.repeat(field.length > 4 ? 3 : field.length === 2 && !isBare ? 1 : field.length);
  if (/[Eec]/.test(field)) return field.length === 4 || field === 'eee' ? 'EEEE' : 'E';
  if (/[Qq]/.test(field)) return field.length === 4 ? 'QQQQ' : 'QQQ';
  return field === 'dd' && (fields.join('') === 'MMMdd' || (!hasNamedMonth && isBare))
    ? field
    : KINDS[kindOf(field)]![0]!;
}

/** A locale's pattern, with the fields as they were asked for where they differ from the recorded ones. */
function adjusted(pattern: string, fields: string[], recorded: string[]): string {
  return mapFields(pattern, (found) => {
    const index = fields.findIndex((field) => kindOf(field) === kindOf(found));
    const wanted = fields[index];
    if (wanted === undefined || wanted === recorded[index]) return found;
    if (/[ML]/.test(wanted) && found.length < 3 !== wanted.length < 3) return found;
    if (/[Ec]/.test(found) && (wanted[0] === 'E' || wanted.length > 2))
      return found[0]!.repeat(Math.max(3, wanted.length));
    return /[MLQ]/.test(found) ? found[0]!.repeat(wanted.length) : wanted;
  });
}

function unrecorded(fields: string[], { machine }: Conventions): string {
  if (fields.length > 1) reportGap(machine, `the order of the date fields ${fields.join('')}`);
  return fields.join(' ');
}

function datePattern(fields: string[], conventions: Conventions): string {
  const recorded = fields.map((field) => nearest(field, fields));
  const pattern = conventions.patternFor(recorded.join(''));
  if (pattern !== undefined) return adjusted(pattern, fields, recorded);
  // A weekday with no day is put at the end.
  if (/^(y|y?M|y?MMM)E$/.test(recorded.join('')))
    return `${datePattern(fields.slice(0, -1), conventions)} ${datePattern(fields.slice(-1), conventions)}`;
  return unrecorded(fields, conventions);
}

const withoutPeriod = (pattern: string): string => pattern.replace(/\s?[aB]+\s?(?=([^']*'[^']*')*[^']*$)/, '');

/** With `keepsLengths`, as a format style does, a field that was asked for in two digits has them. */
function timePattern(
  fields: string[],
  weekday: string | undefined,
  keepsLengths: boolean,
  conventions: Conventions,
): string | undefined {
  const [period, hour, minute, second, fraction, zone] = KINDS.slice(DATE_KINDS).map((letters) =>
    fields.find((field) => letters.includes(field[0]!)),
  );
  const is24Hour = /[Hk]/.test(hour ?? '') || (!/[hK]/.test(hour ?? '') && conventions.is24Hour);
  const { language, name } = conventions.place;
  const isConversational =
    !is24Hour && (period?.[0] === 'B' || (language === 'zh' && /TW|Hant$/.test(name!) && keepsLengths));
  if (hour?.[0] === 'C' && !is24Hour && !isConversational && language !== 'en')
    reportGap(conventions.machine, `a conversational hour in ${conventions.tag}`);
  const hasNoPeriod = hour?.[0] === 'J';
  const letter = is24Hour || (hasNoPeriod && keepsLengths) ? 'H' : 'h';
  const core = `${hour ? letter : ''}${minute ? 'm' : ''}${second ? 's' : ''}`;
  const found =
    /^[ms]$/.test(core) && !weekday && !zone
      ? core
      : conventions.patternFor(`${weekday ? nearest(weekday, []) : ''}${core}${zone ? 'z' : ''}`);
  if (found === undefined || fraction?.[0] === 'A' || (fraction && !second) || (period && !hour)) return undefined;
  const asked: Record<string, string | undefined> = { m: minute, s: second };
  return mapFields(hasNoPeriod ? withoutPeriod(found) : found, (field) => {
    if (/[Ec]/.test(field)) return field[0]!.repeat(Math.max(3, weekday!.length));
    if (/[zv]/.test(field)) return zone!;
    if (/[aB]/.test(field)) {
      const width =
        period?.length ??
        (!keepsLengths && hour === 'jj' && !minute ? 4 : undefined) ??
        [1, 4, 5][Math.floor((Math.min(6, hour!.length) - 1) / 2)]!;
      return (isConversational ? 'B' : period?.[0] === 'b' ? 'b' : field[0]!).repeat(width);
    }
    if (/[hHkK]/.test(field)) {
      const own = /[kK]/.test(hour!) ? hour![0]! : hasNoPeriod && !is24Hour ? 'h' : field[0]!;
      return own.repeat(
        keepsLengths && (hour!.length % 2 === 0 || minute === 'mm') ? 2 - (hour!.length % 2) : field.length,
      );
    }
    const digits = keepsLengths && asked[field[0]!]?.length === 2 ? field[0]!.repeat(2) : field;
    return field[0] === 's' && fraction ? digits + conventions.texts('digits')[1] + fraction : digits;
  });
}

export function fieldsOf(skeleton: string): { date: string[]; time: string[] } {
  const all = piecesOf(skeleton).flatMap(({ letter, text }) => (letter ? text : []));
  const byKind = KINDS.map((_, kind) => all.findLast((field) => kindOf(field) === kind));
  const given = (fields: (string | undefined)[]): string[] => fields.filter((field) => field !== undefined);
  return { date: given(byKind.slice(0, DATE_KINDS)), time: given(byKind.slice(DATE_KINDS)) };
}

/** What goes between a date and a time depends on how long the date is. */
export function jointFor(date: string[], conventions: Conventions): string {
  const month = date.find((field) => /[ML]/.test(field))?.length;
  const hasWeekday = date.some((field) => /[Eec]/.test(field));
  return conventions.texts('joints')[month === 4 ? (hasWeekday ? 3 : 2) : month === 3 ? 1 : 0]!;
}

export function patternFor(skeleton: string, conventions: Conventions, keepsLengths = false): string {
  const { date, time } = fieldsOf(skeleton);
  if (time.length === 0) return date.length === 0 ? '' : datePattern(date, conventions);
  const withWeekday = date.length === 1 && date[0]![0] === 'E' && timePattern(time, date[0], keepsLengths, conventions);
  if (withWeekday) return withWeekday;
  const ofTime = timePattern(time, undefined, keepsLengths, conventions) ?? unrecorded(time, conventions);
  return date.length === 0 ? ofTime : filled(jointFor(date, conventions), ofTime, datePattern(date, conventions));
}

const STYLES = ['short', 'medium', 'long', 'full'];
const TIME_STYLES = ['jm', 'jms', 'jmsz', 'jmszzzz'];

/** By the cases of `DateFormatter.Style`. `date` stands in the place of the date's pattern. */
export function patternOfStyles(dateStyle: string, timeStyle: string, conventions: Conventions, date?: string): string {
  const [ofDate, ofTime] = [STYLES.indexOf(dateStyle), STYLES.indexOf(timeStyle)];
  const isUsual = conventions.texts('hour')[0]!.includes('H') === conventions.is24Hour;
  const time = isUsual
    ? conventions.texts('timeStyles')[ofTime]
    : TIME_STYLES[ofTime] && patternFor(TIME_STYLES[ofTime], conventions);
  if (ofDate < 0) return time ?? '';
  date ??= conventions.texts('dateStyles')[ofDate]!;
  return time ? filled(conventions.texts('styleJoints')[ofDate]!, time, date) : date;
}
