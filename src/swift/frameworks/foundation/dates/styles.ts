import { each, type Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import { nameInKey } from '../../../types/library';
import { caseName, caseNames } from '../../../values/cases';
import { Unknown } from '../../../values/unknown';
import { Case, Range, Thing, type Value } from '../../../values/values';
import { fieldOf, numberIn, optionalNumber, send } from '../../records';
import { writePattern, writeWith } from './date-patterns';
import {
  amountsOf,
  inWords,
  leadingAmounts,
  onClock,
  relatively,
  TIME_UNITS,
  timeUnitsIn,
  type Width,
  withoutZeros,
} from './durations';
import { writingFor } from './formatters';
import { Instant } from '../instant';
import { tagOf } from '../places';

/** Any of Foundation's format styles: the calls that made it, each with its arguments. The value that it is given says which it is. */
class Style extends Thing {
  readonly typeName = '_DateStyle';

  constructor(readonly settings: ReadonlyMap<string, readonly Value[]> = new Map()) {
    super();
  }

  has(name: string): boolean {
    return this.settings.has(name);
  }

  get(name: string, index = 0): Value {
    return this.settings.get(name)?.[index] ?? null;
  }

  /** The name of an option, or `''` if the call was made without one. Nothing, if it was not made. */
  option(name: string, index = 0): string | undefined {
    return this.has(name) ? (caseName(this.get(name, index)) ?? '') : undefined;
  }
}

const payloadOf = (option: Value, index = 0): Value =>
  option instanceof Case ? (option.payload.items[index] ?? null) : null;

const WIDTHS: Record<string, Width> = { wide: 'long', spellOut: 'long', narrow: 'narrow', oneDigit: 'narrow' };
const widthOf = (name: string | undefined, otherwise: Width = 'short'): Width =>
  name ? (WIDTHS[name] ?? 'short') : otherwise;

const DATE_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  numeric: { year: 'numeric', month: 'numeric', day: 'numeric' },
  abbreviated: { year: 'numeric', month: 'short', day: 'numeric' },
  long: { year: 'numeric', month: 'long', day: 'numeric' },
  complete: { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric' },
};
const SHORTENED = { hour: 'numeric', minute: '2-digit' } as const;
const TIME_STYLES: Record<string, Intl.DateTimeFormatOptions> = {
  shortened: SHORTENED,
  standard: { ...SHORTENED, second: '2-digit' },
  complete: { ...SHORTENED, second: '2-digit', timeZoneName: 'short' },
};

function writeDate({ time }: Instant, style: Style, locale: Value, machine: Machine): string {
  const writing = writingFor(locale ?? style.get('init', 2), style.get('init', 3), style.get('init', 4), machine);
  if (style.has('relative'))
    return relatively(
      time / 1000 - machine.now(),
      style.option('relative') === 'named',
      widthOf(style.option('relative', 1), 'long'),
      writing.tag,
      Math.round,
    );
  if (style.has('iso8601')) return new Date(time).toISOString().replace(/\.\d+/, '');
  const digits = (name: string): 'numeric' | '2-digit' | undefined =>
    style.has(name) ? (style.option(name)!.startsWith('twoDigits') ? '2-digit' : 'numeric') : undefined;
  const fields: Intl.DateTimeFormatOptions = {
    ...DATE_STYLES[style.option('init') ?? ''],
    ...TIME_STYLES[style.option('init', 1) ?? ''],
    ...Object.fromEntries(
      ['year', 'day', 'hour', 'minute', 'second'].flatMap((name) => (style.has(name) ? [[name, digits(name)]] : [])),
    ),
    ...(style.has('month') && {
      month: /Digits/.test(style.option('month')!) ? digits('month') : widthOf(style.option('month')),
    }),
    ...(style.has('weekday') && { weekday: widthOf(style.option('weekday')) }),
    ...(style.has('timeZone') && { timeZoneName: 'short' }),
  };
  const only = Object.keys(fields).join();
  // Intl pads neither of these when it is alone.
  if (only === 'minute' || only === 'second')
    return writePattern(time, only[0]!.repeat(digits(only) === '2-digit' ? 2 : 1), writing);
  const hasNoPeriod = caseName(payloadOf(style.get('hour'))) === 'omitted' || style.option('hour')?.endsWith('NoAMPM');
  // With no period to tell it by, Foundation pads the hour.
  if (hasNoPeriod) fields.hour = '2-digit';
  return writeWith(
    time,
    only ? fields : { ...DATE_STYLES.numeric, ...SHORTENED },
    writing,
    hasNoPeriod ? ['dayPeriod'] : [],
  );
}

function writeDuration(seconds: number, style: Style, tag: string, machine: Machine): string {
  if (style.has('units') || style.has('components')) {
    const [allowed, width] = style.has('units')
      ? [style.get('units'), style.option('units', 1)]
      : [style.get('components', 1), style.option('components')];
    const units = timeUnitsIn(caseNames(allowed));
    const all = leadingAmounts(
      seconds,
      units.length ? units : TIME_UNITS.slice(style.has('units') ? 4 : 0),
      optionalNumber(style.get('units', 2)) ?? 0,
      Math.round,
    );
    const words = inWords(
      style.option('units', 3) === 'show' ? all : withoutZeros(all),
      seconds < 0,
      widthOf(width),
      tag,
      machine,
    );
    return width === 'condensedAbbreviated' ? words.replace(/(?<=\d) |,/g, '') : words;
  }
  const pattern = style.option('time') ?? 'hourMinuteSecond';
  const amounts = amountsOf(
    seconds,
    timeUnitsIn(pattern.split(/(?=[A-Z])/).map((name) => name.toLowerCase())),
    Math.round,
  );
  return onClock(amounts, seconds < 0, optionalNumber(payloadOf(style.get('time'))) ?? 1);
}

function formatted(value: Value, style: Style, machine: Machine): Value {
  const locale = style.get('locale');
  const tag = tagOf(locale, machine);
  machine.step(20);
  if (value instanceof Instant) return writeDate(value, style, locale, machine);
  if (value instanceof Range && value.lower instanceof Instant && value.upper instanceof Instant) {
    if (style.has('components')) return writeDuration(value.upper.seconds - value.lower.seconds, style, tag, machine);
    return [value.lower, value.upper].map((date) => writeDate(date, style, locale, machine)).join(' – ');
  }
  const seconds = fieldOf(value, '_seconds');
  if (value instanceof Unknown || seconds instanceof Unknown) return seconds ?? value;
  return writeDuration(numberIn(value, '_seconds'), style, tag, machine);
}

function setting(key: string, name = nameInKey(key)): Table<Value> {
  return {
    [key]: ({ self }, ...args: Value[]) =>
      new Style(new Map(self instanceof Style ? self.settings : []).set(name, args)),
  };
}

const UNITS = 'width: _DateOption?, maximumUnitCount: Int?, zeroValueUnits: _DateOption?, fractionalPart: _DateOption?';

const FORMATS: Table<Value> = {
  'formatted(_: FormatStyle?) -> String': ({ self, machine }, style: Value) =>
    style === null || style instanceof Style
      ? formatted(self, style ?? new Style(), machine)
      : send(machine, style, 'format', { _: self }),
};

export const STYLE_TABLES: Record<string, Table<Value>> = {
  FormatStyle: each<Value>(
    [
      'dateTime',
      'iso8601',
      'interval',
      'relative(presentation: _DateOption, unitsStyle: _DateOption?)',
      'time(pattern: _DateOption)',
      `units(allowed: _DateOption?, ${UNITS})`,
      'components(style: _DateOption, fields: _DateOption?)',
    ],
    (key) => setting(`static ${key}`),
  ),
  _DateStyle: {
    ...setting(
      'init(date: _DateOption?, time: _DateOption?, locale: Locale?, calendar: Calendar?, timeZone: TimeZone?)',
    ),
    ...setting('init(presentation: _DateOption, unitsStyle: _DateOption?)', 'relative'),
    ...setting('init(pattern: _DateOption)', 'time'),
    ...setting(`init(allowedUnits: _DateOption, ${UNITS})`, 'units'),
    ...each('year month day weekday hour minute second timeZone', (name) => setting(`${name}(_: _DateOption?)`)),
    ...setting('locale(_: Locale)'),
    'format(_: Any) -> String': ({ self, machine }, value: Value) => formatted(value, self as Style, machine),
  },
  Duration: FORMATS,
};

export const DATE_FORMATS: Table<Value> = {
  ...FORMATS,
  'formatted(date: _DateOption, time: _DateOption) -> String': ({ self, machine }, ...styles: Value[]) =>
    formatted(self, new Style(new Map([['init', styles]])), machine),
  'ISO8601Format() -> String': ({ self, machine }) => formatted(self, new Style(new Map([['iso8601', []]])), machine),
};
