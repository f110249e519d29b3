import { readDate } from '../../../../base/dates';
import { DAY } from '../../../../providers/zones';
import type { Call, Table } from '../../../eval/framework';
import type { Machine } from '../../../eval/machine';
import { caseNames } from '../../../values/cases';
import type { Instance, Value } from '../../../values/values';
import { fieldOf, nameIn, numberIn, textIn } from '../../records';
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
import { Instant } from '../instant';
import { tagOf } from '../places';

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
};
