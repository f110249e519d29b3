import { Cache } from '../../../../base/cache';
import { Gap } from '../../gaps';

// How each calendar divides the days into years and months. A day is counted from 1 January 2001.

export const modulo = (value: number, by: number): number => ((value % by) + by) % by;

export interface Month {
  /** Counted without eras. */
  year: number;
  month: number;
  isLeap?: boolean;
}

export interface CalendarSystem {
  /** Calendars of one family have the same names and patterns. */
  family: string;
  dateOf(day: number): Month & { day: number };
  /** A month or a day that is out of range carries over. */
  dayOf(month: Month, day: number): number;
  monthAfter(month: Month, count: number): Month;
  eraOf(year: number, day: number): [era: number, year: number];
  /** With no era, it is the present one. */
  yearIn(era: number | undefined, year: number): number;
}

type Eras = Pick<CalendarSystem, 'eraOf' | 'yearIn'>;

const DAYS_FROM_1970 = 11_323;
const dateAt = (day: number): Date => new Date((day + DAYS_FROM_1970) * 86_400_000);

function carried({ year, month }: Month, count: number, inAYear = 12): Month {
  const index = month - 1 + count;
  return { year: year + Math.floor(index / inAYear), month: modulo(index, inAYear) + 1 };
}

/** Counting from March puts the leap day last. */
function solarDay(given: Month, day: number, isJulian: boolean): number {
  const { year, month } = carried(given, -2);
  const skipped = isJulian ? 2 : Math.floor(year / 100) - Math.floor(year / 400);
  return year * 365 + Math.floor(year / 4) - skipped + Math.floor((153 * (month - 1) + 2) / 5) + day - 730_792;
}

/** Before this day, Foundation's Gregorian calendar is the Julian. */
const REFORM = solarDay({ year: 1582, month: 10 }, 15, false);

function solar(family: string, eras: Eras): CalendarSystem {
  const dayOf = (month: Month, day: number): number => solarDay(month, day, solarDay(month, day, false) < REFORM);
  return {
    family,
    ...eras,
    dayOf,
    monthAfter: carried,
    dateOf(day) {
      if (Math.abs(day) > 1e9) throw new Gap('a date beyond the range of a Calendar');
      const firstOf = (month: Month): number => solarDay(month, 1, day < REFORM);
      let month = carried({ year: 2001, month: 1 }, Math.floor(day / (day < REFORM ? 30.4375 : 30.436875)) + 1);
      while (firstOf(month) > day) month = carried(month, -1);
      return { year: month.year, month: month.month, day: day - firstOf(month) + 1 };
    },
  };
}

const beforeAndSince = (first: number): Eras => ({
  eraOf: (year) => (year >= first ? [1, year - first + 1] : [0, first - year]),
  yearIn: (era, year) => (era === 0 ? first - year : first + year - 1),
});
const oneEra = (era: number, offset = 0): Eras => ({
  eraOf: (year) => [era, year + offset],
  yearIn: (_, year) => year - offset,
});

/** Published: the first days of the eras from Meiji, which is number 232, to Reiwa. */
const MEIJI = 232;
const REIGNS = [
  [1868, 9, 8],
  [1912, 7, 30],
  [1926, 12, 25],
  [1989, 1, 8],
  [2019, 5, 1],
] as const;

function reign(index: number): number {
  const start = REIGNS[index];
  if (!start) throw new Gap('an era before Meiji');
  return start[0] - 1;
}

const JAPANESE: Eras = {
  eraOf(year, day) {
    const index = REIGNS.findLastIndex(([year, month, first]) => solarDay({ year, month }, first, false) <= day);
    return [MEIJI + index, year - reign(index)];
  },
  yearIn: (era, year) => year + reign(era === undefined ? REIGNS.length - 1 : era - MEIJI),
};

/** The Chinese year that began in 1984 is the first of the 78th cycle of sixty. */
const CYCLES: Eras = {
  eraOf: (year) => [78 + Math.floor((year - 1984) / 60), modulo(year - 1984, 60) + 1],
  yearIn: (era = 78, year) => 1983 + (era - 78) * 60 + year,
};

const HEBREW_MONTHS = 'Tishri,Heshvan,Kislev,Tevet,Shevat,Adar I,Adar,Nisan,Iyar,Sivan,Tamuz,Av,Elul'.split(',');
const [SOLAR_YEAR, LUNAR_MONTH] = [365.2425, 29.530_588];

/** Measured, from 1990 to 2050: the first days of months where the moon is new near midnight, and Intl is a day out. */
const FIRST_DAYS: Record<string, number[]> = { chinese: [-715, 4246, 6520, 9532, 10_625], islamic: [9592] };

/**
 * Intl can read a day in these, and so a year's months are found by reading a day in each.
 * `known` is a year and a day in the middle of it. With no `inAYear`, some years have a leap month.
 */
function fromIntl(calendar: string, eras: Eras, known: [year: number, day: number], inAYear?: number): CalendarSystem {
  const family = calendar.split('-')[0]!;
  const yearLength = family === 'islamic' ? 12 * LUNAR_MONTH : SOLAR_YEAR;
  const years = new Cache<number, (Month & { first: number })[]>(100);
  let format: Intl.DateTimeFormat | undefined;

  const corrected = (first: number): number =>
    FIRST_DAYS[calendar]?.find((day) => Math.abs(day - first) === 1) ?? first;

  function read(day: number): Month & { day: number } {
    if (Math.abs(day) > 1000 * SOLAR_YEAR) throw new Gap(`so distant a date in the ${family} calendar`);
    format ??= new Intl.DateTimeFormat('en', {
      calendar,
      timeZone: 'UTC',
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
    });
    const parts = Object.fromEntries(format.formatToParts(dateAt(day)).map(({ type, value }) => [type, value]));
    const { month = '' } = parts;
    return {
      year: Number(parts.relatedYear ?? parts.year),
      month: parseInt(month, 10) || HEBREW_MONTHS.indexOf(month.replace(' II', '')) + 1,
      isLeap: month.endsWith('bis'),
      day: Number(parts.day),
    };
  }

  function monthsOf(year: number): (Month & { first: number })[] {
    const cached = years.get(year);
    if (cached) return cached;
    const months = [];
    let day = Math.round(known[1] + (year + 1 - known[0]) * yearLength);
    for (let date = read(day); date.year >= year; date = read((day -= date.day)))
      if (date.year === year)
        months.unshift({ year, month: date.month, isLeap: date.isLeap, first: corrected(day - date.day + 1) });
    return years.set(year, months);
  }

  function dateOf(day: number): Month & { day: number } {
    for (let year = known[0] + Math.ceil((day - known[1]) / yearLength); ; year--) {
      const found = monthsOf(year).findLast(({ first }) => first <= day);
      if (found) return { year, month: found.month, isLeap: found.isLeap, day: day - found.first + 1 };
    }
  }

  function dayOf(given: Month, day: number): number {
    const { year, month } = carried(given, 0, inAYear ?? (family === 'hebrew' ? 13 : 12));
    const from = monthsOf(year).filter((each) => each.month >= month);
    return (given.isLeap ? (from[1] ?? from[0]!) : from[0]!).first + day - 1;
  }

  const monthAfter = (month: Month, count: number): Month =>
    inAYear ? carried(month, count, inAYear) : dateOf(dayOf(month, 15) + Math.round(count * LUNAR_MONTH));
  return { family, ...eras, dateOf, dayOf, monthAfter };
}

const islamic = (calendar: string): CalendarSystem => fromIntl(calendar, oneEra(0), [1422, 260], 12);
export const GREGORIAN = solar('gregorian', beforeAndSince(1));

/** By the cases of `Calendar.Identifier`. */
export const SYSTEMS: Record<string, CalendarSystem> = {
  gregorian: GREGORIAN,
  iso8601: GREGORIAN,
  buddhist: solar('buddhist', oneEra(0, 543)),
  japanese: solar('japanese', JAPANESE),
  republicOfChina: solar('roc', beforeAndSince(1912)),
  islamic: islamic('islamic'),
  islamicCivil: islamic('islamic-civil'),
  islamicTabular: islamic('islamic-tbla'),
  islamicUmmAlQura: islamic('islamic-umalqura'),
  persian: fromIntl('persian', oneEra(0), [1380, 260], 12),
  indian: fromIntl('indian', oneEra(0), [1923, 260], 12),
  coptic: fromIntl('coptic', oneEra(1), [1717, 70], 13),
  ethiopicAmeteMihret: fromIntl('ethiopic', oneEra(1), [1993, 70], 13),
  ethiopicAmeteAlem: fromIntl('ethioaa', oneEra(0), [7493, 70], 13),
  hebrew: fromIntl('hebrew', oneEra(0), [5761, 80]),
  chinese: fromIntl('chinese', CYCLES, [2001, 210]),
};
