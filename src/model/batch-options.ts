import { fold } from '../base/names';
import { either, type Fields, integer, list, number, object, oneOf, optional, textWhere } from '../base/schema';
import { device, optionFields, textSize } from './options';
import { date, locale, tint } from './values';

// The options of the calls that draw many pictures.

const devices = optional(list(device, 1));

const project = oneOf(['project']);
const isProject = (value: unknown): boolean => typeof value === 'string' && fold(value) === 'project';

export const checkFields = {
  ...optionFields,
  /** Default every watch that has the family. `device` checks one. */
  devices,
  /** Text sizes to try as well as the default. `larger` is every size above the watch's own. */
  textSizes: optional(either(Array.isArray, list(textSize), oneOf(['larger', 'all']))),
  /** Locales to try as well as the default. `project` is every language that the app under `assets` has. */
  locales: optional(either(Array.isArray, list(either(isProject, project, locale)), project)),
};
export type CheckOptions = Fields<typeof checkFields>;
export const checkOptions = object(checkFields);

const sheetFields = {
  ...optionFields,
  /** The rows. Default every watch that has the family, or for a complication, its families on one watch. */
  devices,
  /** The columns. Default Xcode's eight preview colours. */
  tints: optional(list(tint, 1)),
};
export type SheetOptions = Fields<typeof sheetFields>;
export const sheetOptions = object(sheetFields);

const STEP_UNITS = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

/** A step in milliseconds. A bare number is minutes. */
export function stepLength(step: string | number): number {
  const [, count, unit = 'm'] =
    /^(\d+(?:\.\d+)?) ?(?:([smhd])(?:ec|in|r|our|ay|econd|inute)?s?)?$/.exec(String(step).toLowerCase()) ?? [];
  return Number(count) * STEP_UNITS[unit as keyof typeof STEP_UNITS];
}

const step = either(
  (value) => typeof value === 'number',
  number(1 / 60, 1e7, 'a number of minutes'),
  textWhere((text) => stepLength(text) >= 1000, {
    expects: 'a step of a second or more, such as "30s", "5m", "1h" or "1d"',
  }),
);

const frameFields = {
  ...optionFields,
  /** Default the timeline's start, or `now`. */
  from: optional(date),
  /** Default the timeline's end or its last entry, or an hour on. */
  to: optional(date),
  /** Default `5m`. A bare number is minutes. */
  step: optional(step),
  /** Draws only every `count`th frame, starting with the `index`th, counted from 1. */
  shard: optional(object({ index: integer(1, 100_000), count: integer(1, 100_000) })),
  /** For `animate`. Default 10. */
  framesPerSecond: optional(number(0.1, 100)),
};
export type FrameOptions = Fields<typeof frameFields>;
export const frameOptions = object(frameFields);

const pagingFields = {
  now: optionFields.now,
  timeZone: optionFields.timeZone,
  /** Default the source's own dates, or a day either side of `now`. */
  from: optional(date),
  to: optional(date),
  /** How many entries to ask for at a time. Default 100. */
  limit: optional(integer(1, 100_000)),
};
export type PagingOptions = Fields<typeof pagingFields>;
export const pagingOptions = object(pagingFields);

const poolFields = {
  /** Counting the caller's, which draws too. Default the number of cores. */
  threads: optional(integer(1, 256)),
};
export type PoolOptions = Fields<typeof poolFields>;
export const poolOptions = object(poolFields);
