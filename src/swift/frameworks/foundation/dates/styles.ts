import type { Call, Table } from '../../../eval/framework';
import { caseNames } from '../../../values/cases';
import type { Instance, Range, Value } from '../../../values/values';
import { Gap, reportGap, withGaps } from '../../gaps';
import { fieldOf, nameIn, textIn } from '../../records';
import { Instant, REFERENCE_DATE } from '../instant';
import { inWords, relatively, type TimeUnit, type Width } from './amounts';
import { withoutZeros } from './components-formatter';
import { writeInterval } from './intervals';
import { readPattern } from './parsing';
import { mapFields, piecesOf, topicOf, writePattern } from './patterns';
import { amountsBetween, CALENDAR_UNITS, distanceOf } from './relative';
import { kindOf, patternFor } from './skeletons';
import { inContext, writingOf } from './writing';

const USUAL_FIELDS = 'y M d j mm';

export const IN_LOCALE: Table<Instance> = {
  'locale(_: Locale) -> Self': ({ self }, locale: Value) => self.with('locale', locale),
};

const WITH_FIELDS: Table<Instance> = {
  ...IN_LOCALE,
  // To omit a field from a style that has none is to omit it from the usual ones.
  '_with(_: String, for: String) -> Self'({ self }, field: string, kind: string) {
    const others = mapFields(textIn(self, '_skeleton') || (field ? '' : USUAL_FIELDS), (each) =>
      kindOf(each) === kindOf(kind) ? '' : each,
    );
    return self.with('_skeleton', `${others} ${field}`);
  },
};

const skeletonOf = (style: Instance): string => textIn(style, '_skeleton') || USUAL_FIELDS;

function endsOf({ lower, upper }: Range): [number, number] {
  if (!(lower instanceof Instant && upper instanceof Instant)) throw new Gap('a format of dates for another range');
  return [lower.since2001, upper.since2001];
}

const WIDTHS: Record<string, Width> = {
  wide: 'wide',
  abbreviated: 'short',
  condensedAbbreviated: 'brief',
  narrow: 'narrow',
};

function widthIn(style: Instance, name: string): Width {
  const width = WIDTHS[nameIn(style, name)!];
  if (!width) throw new Gap('a time in the style spellOut');
  return width;
}

function unitsIn(fields: Value): readonly TimeUnit[] {
  return fields === null ? CALENDAR_UNITS : CALENDAR_UNITS.filter((unit) => caseNames(fields).includes(unit));
}

/** With no locale, Foundation has names such as "M03" for the months. */
function fixedPattern({ self, machine }: Call<Instance>): string {
  const pattern = textIn(self, '_pattern')!;
  if (
    !fieldOf(self, 'locale') &&
    piecesOf(pattern).some(({ letter, text }) => letter && letter !== 'a' && topicOf(letter, text.length))
  )
    reportGap(machine, 'the names in a date format with no locale');
  return pattern;
}

export const STYLE_TABLES: Record<string, Table<Instance>> = {
  _DateStyle: {
    ...WITH_FIELDS,
    ...withGaps<Instance>({
      'format(_: Date) -> String'({ self, machine }, { since2001 }: Instant) {
        const writing = writingOf(self, machine);
        const text = writePattern(since2001, patternFor(skeletonOf(self), writing.conventions, true), writing);
        return inContext(text, nameIn(self, 'capitalizationContext'), writing.conventions);
      },
    }),
  },
  _IntervalStyle: {
    ...WITH_FIELDS,
    ...withGaps<Instance>({
      'format(_: Range<Date>) -> String'({ self, machine }, range: Range) {
        const writing = writingOf(self, machine);
        return writeInterval(...endsOf(range), patternFor(skeletonOf(self), writing.conventions), writing);
      },
    }),
  },
  _VerbatimStyle: {
    ...IN_LOCALE,
    ...withGaps<Instance>({
      'format(_: Date) -> String': (call, { since2001 }: Instant) =>
        writePattern(since2001, fixedPattern(call), writingOf(call.self, call.machine)),
    }),
  },
  _DateStrategy: withGaps<Instance>({
    '_read(_: String) -> Date?'(call, text: string) {
      const carries = fieldOf(call.self, 'isLenient') === true;
      const leniency = { carries, ignoresRest: true, defaults: { year: 1970 } };
      const time = readPattern(text, fixedPattern(call), writingOf(call.self, call.machine), leniency);
      if (time === undefined && carries) throw new Gap('Date.ParseStrategy.isLenient');
      return time === undefined ? null : Instant.since2001(time);
    },
  }),
  _RelativeStyle: {
    ...IN_LOCALE,
    ...withGaps<Instance>({
      'format(_: Date) -> String'({ self, machine }, { since2001 }: Instant) {
        const { reckoner, conventions } = writingOf(self, machine);
        const units = unitsIn(fieldOf(self, 'allowedFields'));
        if (units.length === 0) return '';
        const amount = distanceOf(machine.now() - REFERENCE_DATE, since2001, units, reckoner);
        const text = relatively(
          amount,
          nameIn(self, 'presentation') === 'named',
          widthIn(self, 'unitsStyle'),
          conventions,
        );
        return inContext(text, nameIn(self, 'capitalizationContext'), conventions);
      },
    }),
  },
  _ComponentsStyle: {
    ...IN_LOCALE,
    ...withGaps<Instance>({
      'format(_: Range<Date>) -> String'({ self, machine }, range: Range) {
        const { reckoner, conventions } = writingOf(self, machine);
        const units = unitsIn(fieldOf(self, 'fields'));
        const amounts = amountsBetween(...endsOf(range), units.length ? units : CALENDAR_UNITS, reckoner);
        return inWords(
          withoutZeros(amounts, () => true),
          widthIn(self, 'style'),
          conventions,
        );
      },
    }),
  },
};
