import { clamp } from '../../../geometry/matrix';
import { plainSpaces } from '../../../providers/spelling';
import { describe } from '../../eval/describe';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { nameInKey } from '../../types/library';
import { caseName, caseNames } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Case, Instance, isList, isNumeric, Range, Thing, type Value } from '../../values/values';
import { fieldOf, numberIn, optionalNumber, send } from '../records';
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
import { Instant } from './instant';
import { tagOf } from './places';
import { writeMeasurement } from './units';

/** Any of Foundation's format styles: the calls that made it, each with its arguments. The value that it is given says which it is. */
class Style extends Thing {
  readonly typeName = '_Style';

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

function limitsOf(limits: Value, least: number): [number, number | undefined] {
  const within = (count: Value): number | undefined => (isNumeric(count) ? clamp(Number(count), least, 20) : undefined);
  if (!(limits instanceof Range)) return [within(limits) ?? least, within(limits)];
  return [
    within(limits.lower) ?? least,
    within(isNumeric(limits.upper) && !limits.closed ? Number(limits.upper) - 1 : limits.upper) ?? 20,
  ];
}

const ROUNDINGS: Record<string, string> = {
  up: 'ceil',
  down: 'floor',
  towardZero: 'trunc',
  awayFromZero: 'expand',
  toNearestOrAwayFromZero: 'halfExpand',
};

function numberOptions(style: Style): Intl.NumberFormatOptions {
  const precision = style.get('precision');
  const kind = caseName(precision) ?? '';
  const isPlain = !style.has('currency') && !style.has('notation');
  const options: Intl.NumberFormatOptions = {
    style: style.has('percent') ? 'percent' : style.has('currency') ? 'currency' : undefined,
    currency: (style.get('currency') as string | null) ?? undefined,
    currencyDisplay: ({ narrow: 'narrowSymbol', isoCode: 'code', fullName: 'name' } as const)[
      style.option('presentation') as 'narrow'
    ],
    notation: ({ compactName: 'compact', scientific: 'scientific' } as const)[style.option('notation') as 'scientific'],
    useGrouping: style.option('grouping') === 'never' ? false : undefined,
    signDisplay:
      style.option('sign') === 'always'
        ? payloadOf(style.get('sign')) === false
          ? 'exceptZero'
          : 'always'
        : style.option('sign') === 'never'
          ? 'never'
          : undefined,
    roundingMode: (ROUNDINGS[style.option('rounded') ?? ''] ?? 'halfEven') as 'halfEven',
    maximumFractionDigits: isPlain ? 6 : undefined,
  };
  if (kind === 'significantDigits')
    [options.minimumSignificantDigits, options.maximumSignificantDigits] = limitsOf(payloadOf(precision), 1);
  if (kind.startsWith('integer')) [options.minimumIntegerDigits] = limitsOf(payloadOf(precision), 1);
  if (/fraction/i.test(kind))
    [options.minimumFractionDigits, options.maximumFractionDigits] = limitsOf(
      payloadOf(precision, kind === 'fractionLength' ? 0 : 1),
      0,
    );
  return options;
}

function writeNumber(given: bigint | number, style: Style, tag: string, { world }: Machine): string {
  // A whole number is a percentage already.
  const value =
    Number(given) *
    (optionalNumber(style.get('scale')) ?? 1) *
    (typeof given === 'bigint' && style.has('percent') ? 0.01 : 1);
  const increment = optionalNumber(style.get('rounded', 1));
  const round = (Math[ROUNDINGS[style.option('rounded') ?? ''] as 'ceil'] as Math['ceil'] | undefined) ?? Math.round;
  return plainSpaces(
    world.moment.formatters
      .number(tag, numberOptions(style))
      .format(increment ? round(value / increment) * increment : value),
  );
}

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

/** `value.formatted(style)`, for one of Foundation's styles or one of the app's own. */
export function formatted(value: Value, given: Value, machine: Machine): Value {
  const style = given ?? new Style();
  if (value instanceof Unknown || style instanceof Unknown) return value instanceof Unknown ? value : style;
  if (!(style instanceof Style)) return send(machine, style, 'format', { _: value }) ?? describe(value, machine);
  const locale = style.get('locale');
  const tag = tagOf(locale, machine);
  machine.step(20);
  if (isNumeric(value)) return writeNumber(value, style, tag, machine);
  if (value instanceof Instant) return writeDate(value, style, locale, machine);
  if (isList(value))
    return new Intl.ListFormat(tag, { type: style.option('list') === 'or' ? 'disjunction' : 'conjunction' }).format(
      value.map((each) => describe(each, machine)),
    );
  if (value instanceof Range && value.lower instanceof Instant && value.upper instanceof Instant) {
    if (style.has('components')) return writeDuration(value.upper.seconds - value.lower.seconds, style, tag, machine);
    return [value.lower, value.upper].map((date) => writeDate(date, style, locale, machine)).join(' – ');
  }
  const type = value instanceof Instance ? value.type.nominal.builtin : undefined;
  const unknown = [fieldOf(value, '_seconds'), fieldOf(value, 'value')].find((each) => each instanceof Unknown);
  if (unknown) return unknown;
  if (type === 'Duration') return writeDuration(numberIn(value, '_seconds'), style, tag, machine);
  if (type !== 'Measurement') return describe(value, machine);
  const [digits, usage] = [style.get('measurement', 3), style.option('measurement', 1)];
  const isTemperature = (fieldOf(value, 'unit') as Instance).type.nominal.builtin === 'UnitTemperature';
  // Estimated: converted to the locale's unit, it is rounded as ICU rounds, to a whole number or two significant digits.
  const rounding = (amount: number): Intl.NumberFormatOptions =>
    usage === 'asProvided'
      ? { maximumFractionDigits: 6 }
      : Math.abs(amount) >= 10 || (isTemperature && usage === 'weather')
        ? { maximumFractionDigits: 0 }
        : { maximumSignificantDigits: 2 };
  const number = digits instanceof Style ? (): Intl.NumberFormatOptions => numberOptions(digits) : rounding;
  return writeMeasurement(
    value,
    {
      tag,
      width: widthOf(style.option('measurement')),
      choice: usage === 'asProvided' ? 'provided' : 'natural',
      hidesScale: style.get('measurement', 2) === true,
      number,
    },
    machine,
  );
}

function setting(key: string, name = nameInKey(key)): Table<Value> {
  return {
    [key]: ({ self }, ...args: Value[]) =>
      new Style(new Map(self instanceof Style ? self.settings : []).set(name, args)),
  };
}

const MEASUREMENT = 'width: _Option, usage: _Option?, hidesScaleName: Bool?, numberFormatStyle: _Style?';
const UNITS = 'width: _Option?, maximumUnitCount: Int?, zeroValueUnits: _Option?, fractionalPart: _Option?';

const STARTS = each<Value>(
  [
    ...'number percent dateTime iso8601 interval'.split(' '),
    'currency(code: String)',
    'relative(presentation: _Option, unitsStyle: _Option?)',
    `measurement(${MEASUREMENT})`,
    'time(pattern: _Option)',
    `units(allowed: _Option?, ${UNITS})`,
    'components(style: _Option, fields: _Option?)',
    'list(type: _Option, width: _Option?)',
  ],
  (key) => setting(`static ${key}`),
);

const STYLE: Table<Value> = {
  ...setting('init(date: _Option?, time: _Option?, locale: Locale?, calendar: Calendar?, timeZone: TimeZone?)'),
  ...setting(`init(${MEASUREMENT})`, 'measurement'),
  ...setting('init(presentation: _Option, unitsStyle: _Option?)', 'relative'),
  ...setting('init(pattern: _Option)', 'time'),
  ...setting(`init(allowedUnits: _Option, ${UNITS})`, 'units'),
  ...each('year month day weekday hour minute second timeZone precision grouping notation presentation', (name) =>
    setting(`${name}(_: _Option?)`),
  ),
  ...each(
    [
      'sign(strategy: _Option)',
      'rounded(rule: FloatingPointRoundingRule?, increment: Numeric?)',
      'scale(_: Double)',
      'locale(_: Locale)',
    ],
    (key) => setting(key),
  ),
  'format(_: Any) -> String': ({ self, machine }, value: Value) => formatted(value, self, machine),
};

const FORMATS: Table<Value> = {
  'formatted(_: FormatStyle?) -> String': ({ self, machine }: Call, style: Value) => formatted(self, style, machine),
};

export const STYLE_TABLES: Record<string, Table<Value>> = {
  FormatStyle: STARTS,
  _Style: STYLE,
  ...Object.fromEntries(['Numeric', 'Sequence', 'Duration', 'Measurement'].map((type) => [type, FORMATS])),
};

export const DATE_FORMATS: Table<Value> = {
  ...FORMATS,
  'formatted(date: _Option, time: _Option) -> String': ({ self, machine }, ...styles: Value[]) =>
    formatted(self, new Style(new Map([['init', styles]])), machine),
  'ISO8601Format() -> String': ({ self, machine }) => formatted(self, new Style(new Map([['iso8601', []]])), machine),
};
