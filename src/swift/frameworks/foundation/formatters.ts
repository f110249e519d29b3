import { readDate } from '../../../base/dates';
import { clamp } from '../../../geometry/matrix';
import { plainSpaces } from '../../../providers/spelling';
import { DAY } from '../../../providers/zones';
import type { Call, Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { unknownNamed } from '../../eval/unknowns';
import { caseNames } from '../../values/cases';
import type { Instance, Value } from '../../values/values';
import { fieldOf, nameIn, numberIn, optionalNumber, textIn } from '../records';
import { parseDouble } from '../standard/numbers';
import { intlCalendarOf, partsIn, reckoningOf, SYMBOLS } from './calendar';
import { patternFor, readPattern, writePattern, writeWith, type Writing } from './date-patterns';
import {
  inWords,
  leadingAmounts,
  onClock,
  relatively,
  TIME_UNITS,
  timeUnitsIn,
  type Width,
  withoutZeros,
} from './durations';
import { added, UNITS } from './gregorian';
import { Instant } from './instant';
import { regionOf, tagOf } from './places';
import { writeMeasurement } from './units';

export function writingFor(locale: Value, calendar: Value, timeZone: Value, machine: Machine): Writing {
  const reckoning = reckoningOf(calendar, machine, timeZone ?? fieldOf(calendar, 'timeZone'));
  machine.step(50);
  return { tag: tagOf(locale, machine), reckoning, calendar: intlCalendarOf(calendar), machine };
}

function writingOf({ self, machine }: Call<Instance>): Writing {
  const [locale = null, calendar = null, timeZone = null] = ['locale', 'calendar', 'timeZone'].map((name) =>
    fieldOf(self, name),
  );
  return {
    ...writingFor(locale, calendar, timeZone, machine),
    periods: [textIn(self, 'amSymbol'), textIn(self, 'pmSymbol')],
  };
}

function writeDate(call: Call<Instance>, { time }: Instant): string {
  const { self, machine } = call;
  const writing = writingOf(call);
  const pattern = textIn(self, 'dateFormat');
  if (pattern) return writePattern(time, pattern, writing);
  const [dateStyle, timeStyle] = ['dateStyle', 'timeStyle'].map((name) =>
    nameIn(self, name) === 'none' ? undefined : (nameIn(self, name) as 'short'),
  );
  const dayOf = (moment: number): number => Math.floor(writing.reckoning.clock.wallTime(moment) / DAY);
  const days =
    dateStyle && fieldOf(self, 'doesRelativeDateFormatting') ? dayOf(time) - dayOf(machine.now() * 1000) : Infinity;
  const whole = dateStyle || timeStyle ? writeWith(time, { dateStyle, timeStyle }, writing) : '';
  if (Math.abs(days) > 1) return whole;
  const named = machine.world.moment.formatters.relative(writing.tag).format(days, 'day');
  return whole.replace(
    writeWith(time, { dateStyle }, writing),
    named[0]!.toLocaleUpperCase(writing.tag) + named.slice(1),
  );
}

/** Intl knows no region's currency. */
const CURRENCIES: Record<string, string> = {
  US: 'USD',
  GB: 'GBP',
  JP: 'JPY',
  CN: 'CNY',
  CA: 'CAD',
  AU: 'AUD',
  CH: 'CHF',
  IN: 'INR',
  KR: 'KRW',
  BR: 'BRL',
  SE: 'SEK',
  PL: 'PLN',
};
const EURO = /^(AT|BE|DE|ES|FI|FR|GR|IE|IT|NL|PT)$/;
const ROUNDING_MODES: Record<string, string> = {
  ceiling: 'ceil',
  floor: 'floor',
  down: 'trunc',
  up: 'expand',
  halfDown: 'halfTrunc',
  halfUp: 'halfExpand',
};
const ENGLISH_ORDINALS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

function numberOptions(formatter: Value, tag: string): Intl.NumberFormatOptions {
  const digits = (name: string, least: number): number | undefined => {
    const count = optionalNumber(fieldOf(formatter, name));
    return count === undefined ? undefined : clamp(count, least, 20);
  };
  const style = nameIn(formatter, 'numberStyle') ?? 'none';
  const region = regionOf(tag);
  const least = digits('minimumFractionDigits', 0);
  const most = digits('maximumFractionDigits', 0) ?? (style === 'none' ? (least ?? 0) : undefined);
  const [fewest, significant] = [
    digits('minimumSignificantDigits', 1),
    digits('maximumSignificantDigits', 1) ?? (fieldOf(formatter, 'usesSignificantDigits') ? 6 : undefined),
  ];
  return {
    style: style === 'percent' ? 'percent' : style.startsWith('currency') ? 'currency' : 'decimal',
    currency: style.startsWith('currency')
      ? (textIn(formatter, 'currencyCode') ?? (EURO.test(region) ? 'EUR' : CURRENCIES[region]) ?? 'XXX')
      : undefined,
    notation: style === 'scientific' ? 'scientific' : undefined,
    useGrouping:
      ((fieldOf(formatter, 'usesGroupingSeparator') as boolean | null) ?? style !== 'none') ? undefined : false,
    minimumIntegerDigits: digits('minimumIntegerDigits', 1),
    minimumFractionDigits: least === undefined ? undefined : Math.min(least, most ?? least),
    maximumFractionDigits: most,
    minimumSignificantDigits: fewest,
    maximumSignificantDigits: significant === undefined ? undefined : Math.max(significant, fewest ?? 1),
    roundingMode: (ROUNDING_MODES[nameIn(formatter, 'roundingMode') ?? ''] ?? 'halfEven') as 'halfEven',
  };
}

function writeNumber({ self, machine, at }: Call<Instance>, given: number): Value {
  const tag = tagOf(fieldOf(self, 'locale'), machine);
  const style = nameIn(self, 'numberStyle');
  const multiplier = optionalNumber(fieldOf(self, 'multiplier'));
  const value = multiplier === undefined ? given : (given * multiplier) / (style === 'percent' ? 100 : 1);
  if (style === 'spellOut' || (style === 'ordinal' && !tag.startsWith('en')))
    return unknownNamed(`NumberFormatter.${style}`, at, machine);
  const own = {
    group: 'groupingSeparator',
    decimal: 'decimalSeparator',
    currency: 'currencySymbol',
    minusSign: 'negativePrefix',
  } as Record<string, string>;
  const parts = machine.world.moment.formatters.number(tag, numberOptions(self, tag)).formatToParts(value);
  const text = plainSpaces(parts.map(({ type, value: part }) => textIn(self, own[type] ?? '') ?? part).join(''));
  const suffix =
    style === 'ordinal'
      ? (ENGLISH_ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(value)] ?? 'th')
      : textIn(self, value < 0 ? 'negativeSuffix' : 'positiveSuffix');
  return (
    (value === 0 ? textIn(self, 'zeroSymbol') : undefined) ??
    (value < 0 ? '' : (textIn(self, 'positivePrefix') ?? '')) +
      (suffix === undefined ? text : text.replace(/\s?%$/, '') + suffix)
  );
}

const WIDTHS: Record<string, Width> = { abbreviated: 'narrow', brief: 'short', short: 'short' };

function writeInterval({ self, machine }: Call<Instance>, seconds: number): Value {
  if (!Number.isFinite(seconds)) machine.crash('a DateComponentsFormatter is given a time that is not finite.');
  const allowed = timeUnitsIn(caseNames(fieldOf(self, 'allowedUnits')));
  const style = nameIn(self, 'unitsStyle') ?? 'positional';
  const zeros = caseNames(fieldOf(self, 'zeroFormattingBehavior'));
  const all = leadingAmounts(seconds, allowed.length ? allowed : TIME_UNITS, numberIn(self, 'maximumUnitCount'));
  const drops = (which: string): boolean =>
    zeros.includes(`drop${which}`) ||
    zeros.includes('dropAll') ||
    (zeros.includes('default') && (which === 'Leading' || style !== 'positional'));
  const [first, last] = [all.findIndex(([, count]) => count > 0), all.findLastIndex(([, count]) => count > 0)];
  const kept = all.filter(
    ([, count], index) =>
      count > 0 || !drops(index < first || first < 0 ? 'Leading' : index > last ? 'Trailing' : 'Middle'),
  );
  const amounts = kept.length ? kept : withoutZeros(all);
  if (style === 'positional') return onClock(amounts, seconds < 0, zeros.includes('pad') ? 2 : 1);
  const words = inWords(
    amounts,
    seconds < 0,
    WIDTHS[style] ?? 'long',
    tagOf(fieldOf(fieldOf(self, 'calendar'), 'locale'), machine),
    machine,
  );
  return style === 'brief' ? words.replace(/(?<=\d) |,/g, '') : words;
}

export const FORMATTER_TABLES: Record<string, Table<Instance>> = {
  DateFormatter: {
    ...SYMBOLS,
    'string(from: Date) -> String': writeDate,
    'date(from: String) -> Date?'(call, text: string) {
      const time = readPattern(text, textIn(call.self, 'dateFormat') ?? '', writingOf(call));
      return time === undefined ? null : new Instant(time / 1000);
    },
    'static dateFormat(fromTemplate: String, options: Int, locale: Locale?) -> String?': (
      { machine },
      skeleton: string,
      _: bigint,
      locale: Value,
    ) => patternFor(skeleton, writingFor(locale, null, null, machine)),
  },
  ISO8601DateFormatter: {
    'date(from: String) -> Date?'(_, text: string) {
      const date = readDate(text);
      return date ? new Instant(date.time / 1000) : null;
    },
  },
  RelativeDateTimeFormatter: {
    'localizedString(fromTimeInterval: Double) -> String': ({ self, machine }, seconds: number) =>
      relatively(
        seconds,
        nameIn(self, 'dateTimeStyle') === 'named',
        WIDTHS[nameIn(self, 'unitsStyle') ?? ''] ?? 'long',
        tagOf(fieldOf(self, 'locale'), machine),
      ),
  },
  DateComponentsFormatter: {
    'string(from: Double) -> String?': writeInterval,
    'string(from: DateComponents) -> String?': (call, parts: Instance) =>
      writeInterval(
        call,
        UNITS.reduce((time, unit) => added(time, unit, partsIn(parts)[unit] ?? 0, reckoningOf(null, call.machine)), 0) /
          1000,
      ),
  },
  NumberFormatter: {
    'string(from: Double) -> String?': writeNumber,
    'number(from: String) -> Double?'({ self, machine }, text: string) {
      const point = machine.world.moment.formatters.number(tagOf(fieldOf(self, 'locale'), machine), {}).format(0.5)[1]!;
      return parseDouble(text.replace(point === ',' ? /[.\s]/g : /[,\s]/g, '').replace(point, '.'));
    },
  },
  MeasurementFormatter: {
    'string(from: Measurement) -> String'({ self, machine }, measurement: Instance) {
      const options = caseNames(fieldOf(self, 'unitOptions'));
      const tag = tagOf(fieldOf(self, 'locale'), machine);
      const hidesScale = options.includes('temperatureWithoutUnit');
      const choice =
        options.includes('providedUnit') || hidesScale
          ? 'provided'
          : options.includes('naturalScale')
            ? 'natural'
            : 'largest';
      const width = ({ short: 'narrow', long: 'long' } as const)[nameIn(self, 'unitStyle') as 'short'] ?? 'short';
      return writeMeasurement(
        measurement,
        { tag, width, choice, hidesScale, number: () => numberOptions(fieldOf(self, 'numberFormatter'), tag) },
        machine,
      );
    },
  },
};
