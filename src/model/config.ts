import * as v from 'valibot';
import { isRecord } from '../base/names';
import { either, type Fields, list, object, oneOf, optional, text } from '../base/schema';
import { checkFields } from './batch-options';
import { tint } from './values';

const paths = either(Array.isArray, list(text, 1), text);
const family = optional(paths);
const { devices, locales, textSizes, boldText, now, timeZone, locale, hourCycle, typeface } = checkFields;

const configFields = {
  $schema: optional(text),
  paths: optional(paths),
  root: optional(text),
  assets: optional(text),
  symbols: optional(text),
  fonts: optional(
    either(
      isRecord,
      object({ text: family, rounded: family, serif: family, monospaced: family, fallback: family }),
      oneOf(['system']),
    ),
  ),
  values: optional(v.record(v.string(), v.unknown())),
  devices,
  tints: optional(list(tint, 1)),
  locales,
  textSizes,
  boldText,
  now,
  timeZone,
  locale,
  hourCycle,
  typeface,
  failOn: optional(oneOf(['note', 'warning', 'error'])),
  baseline: optional(text),
  snapshots: optional(text),
};

/** `subdial.config.json`: what a team would otherwise repeat in flags. */
export type Config = Fields<typeof configFields>;
export const configSchema = object(configFields);
