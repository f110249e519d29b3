import { Gap, reportGap } from '../../gaps';
import { REFERENCE_DATE } from '../instant';
import { inCalendarRange, type Unit } from './reckoner';
import { symbolsOf } from './symbols';
import { modulo } from './systems';
import type { Writing } from './writing';
import { HOUR, MINUTE, offsetParts, zoneName } from './zones';

// Unicode's date patterns, such as `EEE d MMM`.

/** A run of one letter, or text that stands for itself. */
export interface Piece {
  letter?: string | undefined;
  text: string;
}

const PIECES = /''|'(?:[^']|'')*'?|([a-zA-Z])\1*|[^a-zA-Z']+/g;

export function piecesOf(pattern: string): Piece[] {
  return [...pattern.matchAll(PIECES)].map(([text, letter]) => ({
    letter,
    text: text.replace(/''?/g, (quotes) => quotes.slice(1)),
  }));
}

/** The pattern, with what `change` makes of each field. */
export function mapFields(pattern: string, change: (field: string) => string): string {
  return pattern.replace(PIECES, (text, letter?: string) => (letter ? change(text) : text));
}

/** The topic of the names that a field is written with. Nothing, if it is not written with names. */
export function topicOf(letter: string, count: number): string | undefined {
  if (!/[GEa]/.test(letter) && (count < 3 || !/[MLecQq]/.test(letter))) return undefined;
  const most = /[Eec]/.test(letter) ? 6 : 5;
  return (letter === 'e' ? 'E' : letter).repeat(count < 3 || count > most ? 3 : count);
}

function isoOffset(offset: number, field: string): string {
  const [sign, hours, minutes] = offsetParts(offset);
  if (offset === 0 && /^(X|Z{5})/.test(field)) return 'Z';
  if (/^[Xx]$/.test(field) && minutes === '00') return sign + hours;
  return sign + hours + (/^(X{3}|x{3}|.{5})$/.test(field) ? ':' : '') + minutes;
}

function localOffset(offset: number, isLong: boolean, { conventions }: Writing): string {
  const [, hours, minutes] = offsetParts(offset);
  const sample = conventions.texts('offsets')[offset > 0 ? 0 : offset < 0 ? 1 : 2]!;
  return sample.replace(/\p{Nd}+(\P{Nd}?)\p{Nd}{2}(\u200e?)/u, (_, colon: string, mark: string) =>
    conventions.inOwnDigits(
      (isLong ? hours : Number(hours)) + (!isLong && minutes === '00' ? '' : colon + minutes + mark),
    ),
  );
}

function writeZone(field: string, time: number, writing: Writing): string {
  const {
    reckoner: { clock },
    conventions,
  } = writing;
  const [offset, isLong] = [clock.offsetAt(time), field.length > 3];
  if (/^([Ov]{2,3}|[Ov]{5,}|.{6,})$/.test(field)) throw new Gap(`the date pattern ${field}`);
  if (field === 'ZZZZ' || field[0] === 'O') return localOffset(offset, isLong, writing);
  if (/[ZXx]/.test(field)) return isoOffset(offset, field);
  if (field === 'VV' && clock.name) return clock.name;
  if (field[0] === 'V') throw new Gap(`the date pattern ${field}`);
  const style = `${isLong ? 'long' : 'short'}${field[0] === 'v' ? 'Generic' : ''}` as const;
  const hasName = clock.name !== undefined || (offset === 0 && isLong);
  const name = hasName && zoneName(clock, time, clock.name ? style : 'long', conventions.tag, conventions.machine);
  // Canadian English abbreviates many zones that Intl does not.
  const isDoubtful = name
    ? (isLong || field === 'v') && conventions.place.language !== 'en'
    : hasName && conventions.place.name === 'en_CA';
  if (isDoubtful) reportGap(conventions.machine, `Apple's names of time zones in ${conventions.tag}`);
  return name || localOffset(offset, isLong, writing);
}

/** The letters that show a component as it is. */
const COMPONENTS: Partial<Record<string, Unit>> = {
  y: 'year',
  Y: 'yearForWeekOfYear',
  Q: 'quarter',
  q: 'quarter',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  d: 'day',
  D: 'dayOfYear',
  F: 'weekdayOrdinal',
  H: 'hour',
  m: 'minute',
  s: 'second',
};

/** Published: the Julian day number of 1 January 2001. */
const JULIAN_DAY = 2_451_911;

/** `showsMinutes` is for noon, which is a whole hour long where minutes are not shown. */
function fieldWriter(time: number, showsMinutes: boolean, writing: Writing): (field: string) => string {
  const { reckoner, conventions } = writing;
  const parts = reckoner.componentsAt(time);
  const { hour, minute, second, month, weekday } = parts;
  const [day, millisecond] = [reckoner.dayAt(time), modulo(Math.floor((time + REFERENCE_DATE) * 1000), 1000)];
  const { family } = reckoner.system;
  const { year } = reckoner.system.dateOf(day);
  const hasLeapMonth = family === 'hebrew' && reckoner.newYear(year + 1) - reckoner.newYear(year) > 370;
  const localWeekday = modulo(weekday - reckoner.week.firstWeekday, 7) + 1;
  const shownMonth = family === 'hebrew' && !hasLeapMonth && month > 6 ? month - 1 : month;
  const numbers: Record<string, number | undefined> = {
    u: year,
    M: shownMonth,
    L: shownMonth,
    g: day + JULIAN_DAY,
    e: localWeekday,
    c: localWeekday,
    h: hour % 12 || 12,
    K: hour % 12,
    k: hour || 24,
    A: (hour * HOUR + minute * MINUTE + second) * 1000 + millisecond,
  };
  const nameOf = (topic: string): string => {
    const names = symbolsOf(topic, writing);
    if (topic[0] === 'G') return names[family === 'japanese' ? parts.era - 232 : parts.era]!;
    if (topic[0] === 'a') return names[Number(hour >= 12)]!;
    if (/[Ec]/.test(topic)) return names[weekday - 1]!;
    // After the leap month, Adar has a name of its own.
    return names[/[Qq]/.test(topic) ? parts.quarter - 1 : hasLeapMonth && month === 7 && names[13] ? 13 : month - 1]!;
  };
  const periodOf = (field: string): string => {
    const isNoon = hour === 12 && (!showsMinutes || minute === 0);
    if (field.length > 3 && (isNoon || field[0] === 'B')) throw new Gap(`the date pattern ${field}`);
    if (isNoon) return conventions.texts('noon')[Number(field[0] === 'B')]!;
    if (field[0] === 'b') return nameOf(topicOf('a', field.length)!);
    return conventions.texts('BBB').findLast((name, from) => name !== '' && from <= hour)!;
  };
  return (field) => {
    const [letter, count] = [field[0]!, field.length];
    const [topic, number] = [topicOf(letter, count), numbers[letter] ?? parts[COMPONENTS[letter]!]];
    if (/[UlrjJC]/.test(letter) || (parts.isLeapMonth && /[ML]/.test(letter)))
      throw new Gap(`the date pattern ${field}`);
    if (topic) return nameOf(topic);
    if (/[bB]/.test(letter)) return periodOf(field);
    if (/[zZOvVXx]/.test(letter)) return writeZone(field, time, writing);
    if (letter === 'S')
      return conventions.inOwnDigits(String(millisecond).padStart(3, '0').padEnd(count, '0').slice(0, count));
    if (number === undefined) throw new Gap(`the date pattern ${field}`);
    const shown = /^(yy|YY)$/.test(field) ? number % 100 : number;
    return conventions.inOwnDigits(String(shown).padStart(letter === 'c' ? 1 : count, '0'));
  };
}

/** A formatter rounds a time to the millisecond, where a style cuts it. */
export const HALF_A_MILLISECOND = 0.0005;

export function writePattern(time: number, pattern: string, writing: Writing): string {
  const pieces = piecesOf(pattern);
  const showsMinutes = pieces.some(({ letter }) => letter === 'm');
  const write = fieldWriter(inCalendarRange(time), showsMinutes, writing);
  return pieces.map(({ letter, text }) => (letter ? write(text) : text)).join('');
}
