import type { Call } from '../../../eval/framework';
import { caseNames } from '../../../values/cases';
import type { Instance } from '../../../values/values';
import { Gap, reportGap, withGaps } from '../../gaps';
import { fieldOf, nameIn, numberIn } from '../../records';
import { Instant, REFERENCE_DATE } from '../instant';
import { type Amount, inWords, onClock, type TimeUnit, type Width, writeCount } from './amounts';
import { added, addedAll } from './arithmetic';
import { Conventions } from './conventions';
import type { Reckoner } from './reckoner';
import { amountsBetween, CALENDAR_UNITS, componentOf } from './relative';
import { partsIn, reckonerOf } from './writing';
import { DAY, fixedClock } from './zones';

// `DateComponentsFormatter`. Foundation for Linux lacks it, so its words are recorded, and its rules are from Apple's
// documentation.

const WIDTHS: Record<string, Width> = { full: 'wide', short: 'short', brief: 'brief', abbreviated: 'narrow' };

function unitsOf(formatter: Instance, { machine }: Call<Instance>): readonly TimeUnit[] {
  const names = caseNames(fieldOf(formatter, 'allowedUnits'));
  const units = CALENDAR_UNITS.filter((unit) => names.includes(componentOf(unit)));
  if (units.length < new Set(names).size)
    machine.crash('a DateComponentsFormatter allows only year, month, weekOfMonth, day, hour, minute and second.');
  return units.length ? units : CALENDAR_UNITS;
}

const timeAfter = (from: number, amounts: Amount[], reckoner: Reckoner): number =>
  amounts.reduce((time, { unit, count }) => added(time, componentOf(unit), count, reckoner), from);

/** The first few that are not zero, with the last of them rounded. */
export function leadingAmounts(
  from: number,
  to: number,
  units: readonly TimeUnit[],
  most: number,
  reckoner: Reckoner,
): Amount[] {
  const all = amountsBetween(from, to, units, reckoner);
  const used = all.filter(({ count }) => count !== 0);
  if (most <= 0 || used.length <= most) return all;
  const last = used[most - 1]!;
  const kept = all.slice(0, all.indexOf(last) + 1);
  const below = timeAfter(from, kept, reckoner);
  const above = added(below, componentOf(last.unit), Math.sign(to - from), reckoner);
  return Math.abs(above - to) > Math.abs(to - below)
    ? kept
    : amountsBetween(from, above, units.slice(0, kept.length), reckoner);
}

export function withoutZeros(amounts: Amount[], drops: (which: string) => boolean): Amount[] {
  const [first, last] = [
    amounts.findIndex(({ count }) => count !== 0),
    amounts.findLastIndex(({ count }) => count !== 0),
  ];
  const kept = amounts.filter(
    ({ count }, index) =>
      count !== 0 || !drops(index < first || first < 0 ? 'Leading' : index > last ? 'Trailing' : 'Middle'),
  );
  return kept.length ? kept : amounts.slice(-1);
}

/** Only the first has the sign. */
export const signedOnce = (amounts: Amount[], isNegative: boolean): Amount[] =>
  amounts.map((amount, index) => ({ ...amount, count: Math.abs(amount.count) * (isNegative && index === 0 ? -1 : 1) }));

/** As "2d 1:05:09". */
function positional(amounts: Amount[], pads: boolean, conventions: Conventions): string {
  const times = amounts.filter(({ unit }) => /hour|minute|second/.test(unit));
  const days = amounts.slice(0, amounts.length - times.length);
  if (times.map(({ unit }) => unit).join() === 'hour,second') throw new Gap('a positional time with no minutes');
  const digits = { minimumIntegerDigits: pads ? 2 : 1 };
  const clock =
    times.length > 1
      ? [onClock([{ ...times[0]!, digits }, ...times.slice(1)], conventions)]
      : times.map(({ count }) => writeCount(count, digits, conventions));
  return [...(days.length ? [inWords(days, 'narrow', conventions)] : []), ...clock].join(' ');
}

function write(call: Call<Instance>, from: number, to: number, reckoner: Reckoner): string {
  const { self, machine } = call;
  const conventions = new Conventions(fieldOf(fieldOf(self, 'calendar'), 'locale'), machine);
  const [style, zeros] = [nameIn(self, 'unitsStyle')!, caseNames(fieldOf(self, 'zeroFormattingBehavior'))];
  if (style === 'spellOut') throw new Gap('DateComponentsFormatter.UnitsStyle.spellOut');
  const isOn = (name: string): boolean => fieldOf(self, name) === true;
  const all = leadingAmounts(from, to, unitsOf(self, call), numberIn(self, 'maximumUnitCount'), reckoner);
  const drops = (which: string): boolean =>
    zeros.includes(`drop${which}`) ||
    zeros.includes('dropAll') ||
    (zeros.includes('default') && (which === 'Leading' || style !== 'positional'));
  const amounts = signedOnce(
    withoutZeros(all, drops),
    all.some(({ count }) => count < 0),
  );
  if (isOn('collapsesLargestUnit') && amounts.length > 1)
    reportGap(machine, 'DateComponentsFormatter.collapsesLargestUnit');
  if (isOn('allowsFractionalUnits') && timeAfter(from, all, reckoner) !== to)
    reportGap(machine, 'DateComponentsFormatter.allowsFractionalUnits');
  const text =
    style === 'positional'
      ? positional(amounts, zeros.includes('pad'), conventions)
      : inWords(amounts, WIDTHS[style]!, conventions);
  const [isAbout, isRemaining] = [isOn('includesApproximationPhrase'), isOn('includesTimeRemainingPhrase')];
  if ((isAbout || isRemaining) && conventions.place.language !== 'en')
    reportGap(machine, `DateComponentsFormatter's phrases in ${conventions.tag}`);
  return `${isAbout ? 'About ' : ''}${text}${isRemaining ? ' remaining' : ''}`;
}

/** Only months and years need a date to be counted from. A day is then always 24 hours. */
function writeFromReference(call: Call<Instance>, end: (start: number, reckoner: Reckoner) => number): string {
  const { self, machine } = call;
  const reference = fieldOf(self, 'referenceDate');
  const own = reckonerOf(fieldOf(self, 'calendar'), machine);
  if (reference instanceof Instant) return write(call, reference.since2001, end(reference.since2001, own), own);
  const reckoner = own.in(fixedClock(0));
  const countsMonths =
    unitsOf(self, call).some((unit) => /year|month/.test(unit)) && Math.abs(end(0, reckoner)) >= 28 * DAY;
  const start = countsMonths ? Math.floor(machine.now()) - REFERENCE_DATE : 0;
  return write(call, start, end(start, reckoner), reckoner);
}

export const COMPONENTS_FORMATTER = withGaps<Instance>({
  'string(from: Double) -> String?'(call, seconds: number) {
    if (!Number.isFinite(seconds)) call.machine.crash('a DateComponentsFormatter is given a time that is not finite.');
    return writeFromReference(call, (start) => start + seconds);
  },
  'string(from: DateComponents) -> String?': (call, components: Instance) =>
    writeFromReference(call, (start, reckoner) => addedAll(start, partsIn(components), reckoner)),
  'string(from: Date, to: Date) -> String?': (call, from: Instant, to: Instant) =>
    write(call, from.since2001, to.since2001, reckonerOf(fieldOf(call.self, 'calendar'), call.machine)),
});
