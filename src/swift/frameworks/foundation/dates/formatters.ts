import type { Call, Table } from '../../../eval/framework';
import { Dictionary, type Instance, type Value } from '../../../values/values';
import { Gap, reportGap, withGap, withGaps } from '../../gaps';
import { fieldOf, nameIn, textIn } from '../../records';
import { Instant, REFERENCE_DATE } from '../instant';
import { type Amount, relatively, type Width } from './amounts';
import { capitalized } from './conventions';
import { writeInterval } from './intervals';
import { readPattern } from './parsing';
import { HALF_A_MILLISECOND, piecesOf, writePattern } from './patterns';
import { amountsBetween, amountsIn, CALENDAR_UNITS, largestOf } from './relative';
import { patternFor, patternOfStyles } from './skeletons';
import { SYMBOL_TOPICS, symbolsOf } from './symbols';
import { inContext, partsIn, type Writing, writingOf } from './writing';

function formatterWriting({ self, machine }: Call<Instance>): Writing {
  const periods = [textIn(self, '_am'), textIn(self, '_pm')];
  const given = (fieldOf(self, '_symbols') as Dictionary).pairs.values() as Iterable<[string, string[]]>;
  return {
    ...writingOf(self, machine, fieldOf(self, '_calendar')),
    symbols: { aaa: periods, ...Object.fromEntries(given) },
  };
}

function styled(formatter: Instance, { conventions }: Writing, date?: string): string {
  return patternOfStyles(nameIn(formatter, 'dateStyle')!, nameIn(formatter, 'timeStyle')!, conventions, date);
}

/** Published, in Apple's QA1480: the wearer's choice of 12 or 24 hours rewrites even a pattern that the app has fixed. */
function fixedPattern(formatter: Instance, { conventions }: Writing): string | undefined {
  const pattern = textIn(formatter, '_pattern');
  const isOverridden = conventions.is24Hour !== conventions.place.hourCycle.startsWith('h2');
  if (isOverridden && piecesOf(pattern ?? '').some(({ letter }) => letter === (conventions.is24Hour ? 'h' : 'H')))
    reportGap(conventions.machine, "the watch's rewriting of a dateFormat for the wearer's 24-hour setting");
  return pattern;
}

function writeDate(call: Call<Instance>, { since2001: time }: Instant): string {
  const { self, machine } = call;
  const writing = formatterWriting(call);
  const { reckoner, conventions } = writing;
  const [pattern, isRelative] = [fixedPattern(self, writing), fieldOf(self, 'doesRelativeDateFormatting') === true];
  if (isRelative && pattern !== undefined) reportGap(machine, 'doesRelativeDateFormatting with a dateFormat');
  const days = isRelative ? reckoner.dayAt(time) - reckoner.dayAt(machine.now() - REFERENCE_DATE) : Infinity;
  const name = Math.abs(days) <= 2 ? conventions.texts('nearDays')[days + 2] : '';
  const context = nameIn(self, 'formattingContext');
  const day = name
    ? `'${(context === 'middleOfSentence' ? name : capitalized(name, conventions.tag)).replaceAll("'", "''")}'`
    : undefined;
  return inContext(
    writePattern(time + HALF_A_MILLISECOND, pattern ?? styled(self, writing, day), writing),
    context,
    conventions,
  );
}

const SYMBOLS: Table<Instance> = Object.fromEntries(
  Object.entries(SYMBOL_TOPICS).map(([name, topic]) => [
    `${name}: [String]!`,
    {
      get: withGap<Instance>((call) => symbolsOf(topic, formatterWriting(call))),
      set({ self }: Call<Instance>, names: Value) {
        const pairs = new Map((fieldOf(self, '_symbols') as Dictionary).pairs);
        if (names) pairs.set(topic, [topic, names]);
        else pairs.delete(topic);
        return self.with('_symbols', new Dictionary(pairs));
      },
    },
  ]),
);

export const DATE_FORMATTER: Table<Instance> = {
  ...SYMBOLS,
  ...withGaps<Instance>({
    '_periods: [String]': ({ self, machine }) => writingOf(self, machine).conventions.texts('periods'),
    '_patternOfStyles: String': (call) => styled(call.self, formatterWriting(call)),
    '_patternFor(template: String) -> String': ({ self, machine }, template: string) =>
      patternFor(template, writingOf(self, machine, null).conventions),
    'string(from: Date) -> String': writeDate,
    'date(from: String) -> Date?'(call, text: string) {
      const { self } = call;
      const [writing, otherwise] = [formatterWriting(call), fieldOf(self, 'defaultDate')];
      const { year, month, day, hour, minute, second } =
        otherwise instanceof Instant ? writing.reckoner.componentsAt(otherwise.since2001) : partsIn(null);
      const carries = fieldOf(self, 'isLenient') === true;
      const defaults = otherwise ? { year, month, day, hour, minute, second } : undefined;
      const time = readPattern(text, fixedPattern(self, writing) ?? styled(self, writing), writing, {
        carries,
        defaults,
      });
      if (time === undefined && fieldOf(self, 'doesRelativeDateFormatting') && !textIn(self, '_pattern'))
        throw new Gap('reading a relative date');
      if (time === undefined && carries) throw new Gap('DateFormatter.isLenient');
      return time === undefined ? null : Instant.since2001(time);
    },
  }),
};

export const INTERVAL_FORMATTER = withGaps<Instance>({
  'string(from: Date, to: Date) -> String'({ self, machine }, from: Instant, to: Instant) {
    const [writing, template] = [writingOf(self, machine), textIn(self, 'dateTemplate')];
    const whole = template ? patternFor(template, writing.conventions) : styled(self, writing);
    return writeInterval(from.since2001, to.since2001, whole, writing);
  },
});

const RELATIVE_WIDTHS: Record<string, Width> = { full: 'wide', short: 'short', abbreviated: 'narrow' };

function writeRelative({ self }: Call<Instance>, amounts: Amount[], { conventions }: Writing): string {
  const width = RELATIVE_WIDTHS[nameIn(self, 'unitsStyle')!];
  if (!width) throw new Gap('RelativeDateTimeFormatter.UnitsStyle.spellOut');
  const text = relatively(largestOf(amounts), nameIn(self, 'dateTimeStyle') === 'named', width, conventions);
  return inContext(text, nameIn(self, 'formattingContext'), conventions);
}

export const RELATIVE_FORMATTER = withGaps<Instance>({
  'localizedString(for: Date, relativeTo: Date) -> String'(call, to: Instant, from: Instant) {
    const writing = writingOf(call.self, call.machine);
    return writeRelative(call, amountsBetween(from.since2001, to.since2001, CALENDAR_UNITS, writing.reckoner), writing);
  },
  'localizedString(from: DateComponents) -> String'(call, components: Instance) {
    const parts = partsIn(components);
    const given = CALENDAR_UNITS.filter(
      (unit) => parts[unit === 'week' ? 'weekOfMonth' : (unit as 'day')] !== undefined,
    );
    return given.length === 0 ? '' : writeRelative(call, amountsIn(parts, given), writingOf(call.self, call.machine));
  },
});
