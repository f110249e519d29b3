import { plainSpaces } from '../../../../providers/spelling';
import type { Machine } from '../../../eval/machine';
import { type Components, componentsOf, type Reckoning, timeFrom } from './gregorian';
import { hourCycleOf, zoneName } from '../places';

// Unicode's date patterns, such as `EEE d MMM`, and its skeletons, which leave the order to the locale.

export interface Writing {
  tag: string;
  reckoning: Reckoning;
  /** Intl's name for it, if it is not Gregorian. */
  calendar?: string | undefined;
  periods?: (string | undefined)[];
  machine: Machine;
}

type Options = Intl.DateTimeFormatOptions;

const PIECES = /'(?:[^']|'')*'|([a-zA-Z])\1*|[^a-zA-Z']+/g;
const widthOf = (count: number): 'short' | 'long' | 'narrow' =>
  count === 4 ? 'long' : count === 5 ? 'narrow' : 'short';
const literalOf = (piece: string): string => (piece === "''" ? "'" : piece.replace(/^'|'$/g, '').replaceAll("''", "'"));

function partsOf(
  time: number,
  options: Options,
  { tag, reckoning, calendar, machine }: Writing,
): Intl.DateTimeFormatPart[] {
  return machine.world.moment.formatters
    .date(tag, { ...options, calendar, timeZone: 'UTC' })
    .formatToParts(reckoning.clock.wallTime(time));
}

/** With Intl's own choice of order and punctuation. */
export function writeWith(time: number, options: Options, writing: Writing, without: readonly string[] = []): string {
  const { tag, reckoning, machine } = writing;
  const hasTime = options.hour ?? options.timeStyle;
  const parts = partsOf(
    time,
    { ...options, hourCycle: options.hourCycle ?? (hasTime ? hourCycleOf(tag, machine) : undefined) },
    writing,
  );
  const textOf = ({ type, value }: Intl.DateTimeFormatPart): string =>
    without.includes(type)
      ? ''
      : type === 'timeZoneName'
        ? zoneName(reckoning.clock, time, value.length > 4 ? 'long' : 'short', tag, machine)
        : value;
  const text = plainSpaces(parts.map(textOf).join('')).trim();
  // Asked for these two alone, Intl's en-US puts the day first, where the watch has "Fri 23".
  return tag === 'en-US' && options.weekday ? text.replace(/^(\d+) (\p{L}+)$/u, '$2 $1') : text;
}

function offsetText(offset: number, colon: boolean): string {
  const minutes = Math.abs(offset) / 60_000;
  const digits = [Math.floor(minutes / 60), minutes % 60].map((each) => String(each).padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + digits.join(colon ? ':' : '');
}

const COUNTED: Record<string, string> = {
  y: 'year',
  u: 'year',
  Y: 'yearForWeekOfYear',
  M: 'month',
  L: 'month',
  d: 'day',
  D: 'dayOfYear',
  H: 'hour',
  m: 'minute',
  s: 'second',
  w: 'weekOfYear',
  W: 'weekOfMonth',
  Q: 'quarter',
  F: 'weekdayOrdinal',
};

export function writePattern(time: number, pattern: string, writing: Writing): string {
  const { tag, reckoning, calendar, periods, machine } = writing;
  const parts = componentsOf(time, reckoning);
  const hour = parts.hour!;
  const offset = reckoning.clock.wallTime(time) - time;
  const part = (type: string, options: Options): string =>
    partsOf(time, options, writing).find((each) => each.type === type)?.value ?? '';
  const field = (letter: string, count: number): string => {
    const digits = (value: number): string =>
      machine.world.moment.formatters
        .number(tag, { minimumIntegerDigits: Math.min(21, count), useGrouping: false })
        .format(value);
    if (/[ML]/.test(letter) && count > 2) {
      // Beside a day a month may be in another case. Where it is only a number there, its name is the one that stands alone.
      const beside = letter === 'M' ? part('month', { month: widthOf(count), day: 'numeric' }) : '';
      return /\p{L}/u.test(beside) ? beside : writeWith(time, { month: widthOf(count) }, writing);
    }
    if (letter === 'E' || (/[ec]/.test(letter) && count > 2))
      return part('weekday', { weekday: widthOf(count) }).slice(0, count === 6 ? 2 : undefined);
    if (/[ec]/.test(letter)) return digits(((parts.weekday! - reckoning.firstWeekday + 7) % 7) + 1);
    if (/[abB]/.test(letter))
      return (
        periods?.[Number(hour >= 12)] ??
        part('dayPeriod', { hour: 'numeric', hourCycle: 'h12' }).slice(0, count === 5 ? 1 : undefined)
      );
    if (/[hKk]/.test(letter)) return digits(letter === 'h' ? hour % 12 || 12 : letter === 'K' ? hour % 12 : hour || 24);
    if (letter === 'S')
      return String(parts.nanosecond! / 1e6)
        .padStart(3, '0')
        .padEnd(count, '0')
        .slice(0, count);
    if (letter === 'G') return part('era', { era: widthOf(count) });
    if (/[zvVO]/.test(letter)) return zoneName(reckoning.clock, time, count === 4 ? 'long' : 'short', tag, machine);
    if (/[ZXx]/.test(letter))
      return offset === 0 && (letter === 'X' || (letter === 'Z' && count === 5))
        ? 'Z'
        : offsetText(offset, count === 5 || (count === 3 && letter !== 'Z'));
    const unit = COUNTED[letter];
    if (!unit) return '';
    const value =
      calendar && /^(year|month|day)$/.test(unit)
        ? parseInt(
            partsOf(time, { [unit]: 'numeric' }, { ...writing, tag: 'en-US' }).find(({ type }) => type === unit)
              ?.value ?? '0',
            10,
          )
        : parts[unit]!;
    return (
      (letter === 'Q' && count > 2 ? `Q${value}` : undefined) ??
      digits(/[yY]/.test(letter) && count === 2 ? value % 100 : value)
    );
  };
  return pattern.replace(PIECES, (piece, letter?: string) => (letter ? field(letter, piece.length) : literalOf(piece)));
}

/** The locale's pattern for the fields of a skeleton. */
export function patternFor(skeleton: string, writing: Writing): string {
  const run = (letters: string): string => new RegExp(`[${letters}]+`).exec(skeleton)?.[0] ?? '';
  const numeric = (letters: string): 'numeric' | '2-digit' | undefined =>
    run(letters) ? (run(letters).length === 2 ? '2-digit' : 'numeric') : undefined;
  const [month, weekday] = [run('ML'), run('Ec')];
  const hourCycle = run('Hk')
    ? 'h23'
    : run('hK')
      ? 'h12'
      : run('jJ')
        ? hourCycleOf(writing.tag, writing.machine)
        : undefined;
  const options: Options = {
    year: numeric('yY'),
    month: month.length > 2 ? widthOf(month.length) : numeric('ML'),
    day: numeric('d'),
    weekday: weekday ? widthOf(weekday.length) : undefined,
    hour: numeric('hHjJkK'),
    minute: numeric('m'),
    second: numeric('s'),
    hourCycle,
  };
  const spell = ({ type, value }: Intl.DateTimeFormatPart): string => {
    const digits = (letter: string): string => letter.repeat(Math.min(2, value.length));
    const letters = {
      year: value.length === 2 ? 'yy' : 'y',
      month: /\p{L}/u.test(value) ? month : digits('M'),
      day: digits('d'),
      weekday,
      hour: digits(/^h2/.test(hourCycle ?? '') ? 'H' : 'h'),
      minute: digits('m'),
      second: digits('s'),
      dayPeriod: run('J') ? '' : 'a',
    };
    return (
      letters[type as 'year'] ?? plainSpaces(value).replace(/[a-z']+/gi, (word) => `'${word.replaceAll("'", "''")}'`)
    );
  };
  // Every field of this moment has one digit, so that padding shows.
  const sample = writing.reckoning.clock.moment(Date.UTC(2023, 0, 2, 3, 4, 5));
  const pattern = partsOf(sample, options, writing).map(spell).join('').trim();
  return writing.tag === 'en-US' ? pattern.replace(/^(d+) (E+)$/, '$2 $1') : pattern;
}

/** Nothing, if the text is not of that pattern. */
export function readPattern(text: string, pattern: string, writing: Writing): number | undefined {
  const parts: Components = { year: 2000 };
  let rest = text;
  let offset: number | undefined;
  let afternoon: boolean | undefined;
  const take = (wanted: RegExp): string | undefined => {
    const [found] = wanted.exec(rest) ?? [];
    rest = rest.slice(found?.length);
    return found;
  };
  const pieces = [...pattern.matchAll(PIECES)];
  for (const [index, [piece, letter]] of pieces.entries()) {
    const isNamed = letter !== undefined && (/[Ea]/.test(letter) || (/[ML]/.test(letter) && piece.length > 2));
    const most = pieces[index + 1]?.[1] && /[yMdHhms]/.test(pieces[index + 1]![1]!) ? piece.length : 9;
    const found = !letter
      ? rest.startsWith(literalOf(piece))
        ? take(new RegExp(`^[^]{${literalOf(piece).length}}`))
        : undefined
      : isNamed
        ? take(/^[\p{L}.]+/u)
        : /[ZXxz]/.test(letter)
          ? take(/^(Z|GMT|UTC|[-+]\d\d(:?\d\d)?)/)
          : take(new RegExp(`^\\d{1,${most}}`));
    if (found === undefined) return undefined;
    if (letter === 'a') afternoon = /^p/i.test(found);
    else if (letter && /[ZXxz]/.test(letter))
      offset =
        (found[0] === '-' ? -1 : 1) *
        (Number(found.slice(1, 3)) * 60 + Number(found.slice(3).replace(':', '')) || 0) *
        60_000;
    else if (letter === 'S') parts.nanosecond = Number(`0.${found}`) * 1e9;
    else if (isNamed && letter !== 'E')
      parts.month =
        1 +
        Array.from({ length: 12 }, (_, month) =>
          writePattern(Date.UTC(2023, month, 15), piece, writing).toLowerCase(),
        ).indexOf(found.toLowerCase());
    else if (letter && !isNamed)
      parts[/[hKk]/.test(letter) ? 'hour' : letter === 'Y' ? 'year' : (COUNTED[letter] ?? '')] =
        Number(found) + (piece === 'yy' && found.length === 2 ? 2000 : 0);
  }
  const { month = 1, day = 1, hour = 0, minute = 0 } = parts;
  if (rest !== '' || month < 1 || month > 12 || day < 1 || day > 31 || hour > 24 || minute > 59) return undefined;
  if (afternoon !== undefined) parts.hour = (hour % 12) + (afternoon ? 12 : 0);
  const fixed = {
    name: undefined,
    wallTime: (moment: number) => moment + offset!,
    moment: (wall: number) => wall - offset!,
  };
  return timeFrom(parts, offset === undefined ? writing.reckoning : { ...writing.reckoning, clock: fixed });
}
