import type { Machine } from '../../../eval/machine';
import { caseName } from '../../../values/cases';
import type { Value } from '../../../values/values';
import { Gap, reportGap } from '../../gaps';
import { fieldOf, nameIn, optionalNumber } from '../../records';
import { capitalized, Conventions } from './conventions';
import { type Components, Reckoner, UNITS } from './reckoner';
import { SYSTEMS } from './systems';
import { clockOf } from './zones';

// From Swift's calendars, locales and zones to what reckons and writes dates.

/** With no calendar, it is the one that goes with the locale. */
export function reckonerOf(calendar: Value, machine: Machine, zone: Value = null, locale: Value = null): Reckoner {
  const { place } = new Conventions(calendar ? fieldOf(calendar, 'locale') : locale, machine);
  const identifier = nameIn(calendar, 'identifier') ?? place.calendar;
  const system = SYSTEMS[identifier];
  if (!system) throw new Gap(`the ${identifier} calendar`);
  const usual = identifier === 'iso8601' ? { ...place.week, firstWeekday: 2, minimumDays: 4 } : place.week;
  return new Reckoner(system, clockOf(zone ?? fieldOf(calendar, 'timeZone'), machine), {
    firstWeekday: optionalNumber(fieldOf(calendar, '_firstWeekday')) ?? usual.firstWeekday,
    minimumDays: optionalNumber(fieldOf(calendar, '_minimumDays')) ?? usual.minimumDays,
    weekend: usual.weekend,
  });
}

export function partsIn(components: Value): Components {
  const parts: Components = fieldOf(components, 'isLeapMonth') === true ? { isLeapMonth: true } : {};
  for (const unit of UNITS) parts[unit] = optionalNumber(fieldOf(components, unit));
  return parts;
}

export interface Writing {
  reckoner: Reckoner;
  conventions: Conventions;
  /** By topic: the names that a formatter was given in the place of the locale's. */
  symbols?: Record<string, readonly (string | undefined)[] | undefined>;
}

/** For a calendar, a formatter or a style, by its `locale`, `calendar` and `timeZone`. */
export function writingOf(owner: Value, machine: Machine, calendar = fieldOf(owner, 'calendar')): Writing {
  const locale = fieldOf(owner, 'locale');
  const reckoner = reckonerOf(calendar, machine, fieldOf(owner, 'timeZone'), locale);
  return { reckoner, conventions: new Conventions(locale, machine, reckoner.system.family) };
}

export const unitOf = (component: Value): (typeof UNITS)[number] | undefined =>
  UNITS.find((unit) => unit === caseName(component));

/** By a case of `Formatter.Context` or `FormatStyleCapitalizationContext`. */
export function inContext(text: string, context: string | undefined, { tag, machine }: Conventions): string {
  const atStart = capitalized(text, tag);
  if (atStart !== text && /^(standalone|listItem|dynamic)$/.test(context ?? ''))
    reportGap(machine, `the capitalization of a ${context} date`);
  return context === 'beginningOfSentence' ? atStart : text;
}
