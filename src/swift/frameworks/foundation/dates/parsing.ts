import { Gap } from '../../gaps';
import { type Piece, piecesOf, topicOf } from './patterns';
import type { Components, Unit } from './reckoner';
import { symbolsOf } from './symbols';
import type { Writing } from './writing';
import { fixedClock, HOUR, MINUTE } from './zones';

// Reading a date by a pattern.

const UNITS_BY_LETTER: Record<string, [Unit, least: number, most: number] | undefined> = {
  y: ['year', 1, Infinity],
  u: ['year', 1, Infinity],
  M: ['month', 1, 13],
  L: ['month', 1, 13],
  d: ['day', 1, 31],
  D: ['dayOfYear', 1, 366],
  H: ['hour', 0, 23],
  k: ['hour', 1, 24],
  h: ['hour', 0, 12],
  K: ['hour', 0, 11],
  m: ['minute', 0, 59],
  s: ['second', 0, 59],
};

const isNumeric = (piece: Piece | undefined): boolean =>
  piece?.letter !== undefined && /[yuMLdDHkhKmsS]/.test(piece.letter) && !topicOf(piece.letter, piece.text.length);

const FIRST_OF_2000 = -366;

export interface Leniency {
  /** A field that is out of range carries over. */
  carries?: boolean;
  /** As for ISO 8601, only a day does, which its month lacks. */
  carriesDay?: boolean;
  /** What follows the date is passed over. */
  ignoresRest?: boolean;
  /** For the fields that the pattern lacks. */
  defaults?: Components;
}

class Reader {
  readonly parts: Components = {};
  offset: number | undefined;
  isAfternoon: boolean | undefined;
  isHalfDay = false;

  constructor(
    public rest: string,
    private readonly writing: Writing,
    private readonly carries: boolean,
  ) {}

  read(piece: Piece, before: Piece | undefined, after: Piece | undefined): boolean {
    const { letter, text } = piece;
    if (!letter) return this.literal(text, before, after);
    this.rest = this.rest.trimStart();
    const topic = topicOf(letter, text.length);
    if (/[zZXxO]/.test(letter)) return this.zone();
    if (topic && /[MLEca]/.test(topic))
      return this.name(topic) || (/[ML]/.test(letter) && this.number(piece, Infinity));
    if (!isNumeric(piece)) throw new Gap(`reading the date pattern ${text}`);
    return this.number(piece, isNumeric(after) || isNumeric(before) ? text.length : Infinity);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.rest);
    this.rest = this.rest.slice(found?.[0].length);
    return found;
  }

  /** Spaces are loose, and between numbers one of these separators does for another. */
  private literal(text: string, before: Piece | undefined, after: Piece | undefined): boolean {
    const wanted = text.replace(/\s/g, '');
    const found = new RegExp(
      `^\\s*${[...wanted].map((each) => `\\u{${each.codePointAt(0)!.toString(16)}}`).join('\\s*')}`,
      'u',
    );
    if (wanted === '' && after?.letter === 'a') return this.take(/^\s+/) !== null;
    if (this.take(found) || (!after && this.rest === '')) return true;
    const separators = /[yuMLdE]/.test(after?.letter ?? '')
      ? /^[-,./\s]+/
      : /[HhmsS]/.test(after?.letter ?? '')
        ? /^[-.:\s]+/
        : undefined;
    return (
      before !== undefined &&
      separators !== undefined &&
      wanted.replace(separators, '') === '' &&
      this.take(separators) !== null
    );
  }

  private zone(): boolean {
    const [found, sign, hours, minutes = 0] = this.take(/^(?:Z|(?:GMT|UTC)?([-+])(\d\d?)(?::?(\d\d))?|GMT|UTC)/i) ?? [];
    if (!found && /^\p{L}/u.test(this.rest)) throw new Gap("reading a time zone's name");
    this.offset = (sign === '-' ? -1 : 1) * (Number(hours ?? 0) * HOUR + Number(minutes) * MINUTE);
    return found !== undefined;
  }

  /** A full name does for a short one, and a short one for a full one. */
  private name(topic: string): boolean {
    const letters = { M: 'ML', L: 'LM', E: 'Ec', c: 'cE', a: 'a' }[topic[0]!]!;
    const names = [...letters].flatMap((letter) =>
      [3, 4].flatMap((count) => [...symbolsOf(letter.repeat(count), this.writing).entries()]),
    );
    const [best] = names
      .filter(([, name]) => this.rest.toLowerCase().startsWith(name.toLowerCase()))
      .sort(([, a], [, b]) => b.length - a.length);
    if (!best) return false;
    this.rest = this.rest.slice(best[1].length);
    if (letters === 'a') this.isAfternoon = best[0] === 1;
    else this.parts[letters.includes('M') ? 'month' : 'weekday'] = best[0] + 1;
    return true;
  }

  private number({ letter, text }: Piece, most: number): boolean {
    const [digits] = this.take(new RegExp(`^\\d{1,${most === Infinity ? '' : most}}`)) ?? [];
    if (!digits) return false;
    if (letter === 'S') this.parts.nanosecond = Number(digits.padEnd(3, '0').slice(0, 3)) * 1e6;
    const [unit, least = 0, greatest = 0] = UNITS_BY_LETTER[letter!] ?? [];
    if (!unit) return true;
    let value = Number(digits);
    // Measured: a year in two digits is one from 1950 to 2049.
    if (letter === 'y' && text.length < 3 && digits.length === 2) value += value < 50 ? 2000 : 1900;
    this.isHalfDay ||= /[hK]/.test(letter!);
    this.parts[unit] = (letter === 'h' && value === 12) || (letter === 'k' && value === 24) ? 0 : value;
    return this.carries || (value >= least && value <= greatest);
  }
}

/** Nothing, if the text is not of that pattern. */
export function readPattern(
  text: string,
  pattern: string,
  writing: Writing,
  leniency: Leniency = {},
): number | undefined {
  const { carries = false, carriesDay, ignoresRest, defaults } = leniency;
  const { digits } = writing.conventions;
  const reader = new Reader(
    text.replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? String(digits.indexOf(digit)) : digit)),
    writing,
    carries,
  );
  const pieces = piecesOf(pattern);
  if (!pieces.every((piece, index) => reader.read(piece, pieces[index - 1], pieces[index + 1]))) return undefined;
  if (!ignoresRest && reader.rest.trim() !== '') return undefined;
  const reckoner = reader.offset === undefined ? writing.reckoner : writing.reckoner.in(fixedClock(reader.offset));
  const { year, month, day } = reckoner.componentsOfDay(FIRST_OF_2000);
  const { weekday, ...read } = reader.parts;
  const parts: Components = { year, ...(read.dayOfYear === undefined && { month, day }), ...defaults, ...read };
  if (weekday !== undefined && read.day === undefined) throw new Gap('reading a weekday with no day');
  if (reader.isAfternoon !== undefined && !reader.isHalfDay) throw new Gap('reading AM or PM with no hour of twelve');
  if (reader.isAfternoon) parts.hour = read.hour! + 12;
  const first = reckoner.timeFrom(parts);
  const time = reckoner.clock.timesAt(reckoner.clock.wallTime(first)).at(-1)!;
  const found = reckoner.componentsAt(time);
  const exists = (['month', 'day', 'hour'] as const).every((unit) => (parts[unit] ?? found[unit]) === found[unit]);
  return carries || exists || (carriesDay && (parts.month ?? 1) <= 12) ? time : undefined;
}
