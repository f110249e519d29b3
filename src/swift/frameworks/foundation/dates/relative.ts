import { type Amount, TIME_UNITS, type TimeUnit } from './amounts';
import { added, difference } from './arithmetic';
import type { Components, Reckoner, Unit } from './reckoner';

// How far one time is from another, in one unit.

export const CALENDAR_UNITS = TIME_UNITS.slice(0, -1);

export const componentOf = (unit: TimeUnit): Unit => (unit === 'week' ? 'weekOfMonth' : (unit as Unit));

export function amountsBetween(from: number, to: number, units: readonly TimeUnit[], reckoner: Reckoner): Amount[] {
  return amountsIn(difference(from, to, units.map(componentOf), reckoner), units);
}

export const amountsIn = (parts: Components, units: readonly TimeUnit[]): Amount[] =>
  units.map((unit) => ({ unit, count: parts[componentOf(unit)] ?? 0 }));

/** With none that is not zero, it is the smallest. */
export const largestOf = (amounts: Amount[]): Amount => amounts.find(({ count }) => count !== 0) ?? amounts.at(-1)!;

const HALVES: Partial<Record<TimeUnit, number>> = { hour: 1800, minute: 30, second: 0.5 };

/** As a format style counts: hours and less are rounded, and days and more go by the boundaries that are crossed. */
export function distanceOf(now: number, to: number, units: readonly TimeUnit[], reckoner: Reckoner): Amount {
  const from = to + Math.sign(now - to) * Math.round(Math.abs(now - to));
  const largest = (start: number): Amount => largestOf(amountsBetween(start, to, units, reckoner));
  const whole = largest(from);
  const [component, half] = [componentOf(whole.unit), HALVES[whole.unit]];
  if (half === undefined) {
    const [start, end] = reckoner.spanOf(component, from);
    const aligned = largest(from < to ? start : end - 1);
    return aligned.count === 0 ? whole : aligned;
  }
  const count = Math.sign(to - from) * Math.round(Math.abs(to - from) / (2 * half)) + 0;
  const again = largest(added(to, component, -count, reckoner));
  return again.count !== 0 && again.unit !== whole.unit ? again : { unit: whole.unit, count };
}
