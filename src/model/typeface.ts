import * as v from 'valibot';
import { findName, isRecord, keysOf } from '../base/names';
import {
  either,
  hinted,
  isWord,
  list,
  number,
  object,
  oneOf,
  optional,
  quantity,
  textWhere,
  type Fields,
  type Schema,
} from '../base/schema';
import type { TextStyle } from './text-styles';

export const WEIGHTS = {
  ultraLight: 100,
  thin: 200,
  light: 300,
  regular: 400,
  medium: 500,
  semibold: 600,
  bold: 700,
  heavy: 800,
  black: 900,
} as const;

/** Percentages, as on a `wdth` axis. Estimated: SwiftUI does not publish what its names stand for. */
export const WIDTHS = { compressed: 70, condensed: 85, standard: 100, expanded: 125 } as const;

export const NAMED_FEATURES = [
  'straightSixAndNine',
  'openFour',
  'centeredColon',
  'tabularDigits',
  'smallCaps',
] as const;
export type NamedFeature = (typeof NAMED_FEATURES)[number];

const FEATURE_ALIASES = {
  straightSixNine: 'straightSixAndNine',
  straight69: 'straightSixAndNine',
  straight6And9: 'straightSixAndNine',
  open4: 'openFour',
  centredColon: 'centeredColon',
  monospacedDigit: 'tabularDigits',
  tabularNumbers: 'tabularDigits',
  smallCapitals: 'smallCaps',
};

export function isNamedFeature(feature: string): feature is NamedFeature {
  return (NAMED_FEATURES as readonly string[]).includes(feature);
}

const feature = textWhere((name) => isNamedFeature(name) || /^[A-Za-z\d]{4}(=\d{1,3})?$/.test(name), {
  expects: `${NAMED_FEATURES.join(', ')}, or an OpenType tag such as "ss01" or "kern=0"`,
  names: NAMED_FEATURES,
  coerce: (value) =>
    typeof value === 'string'
      ? (findName(value, NAMED_FEATURES, FEATURE_ALIASES) ?? value.replace(/^-(\w{4})$/, '$1=0'))
      : value,
});

/** Also reads `{ ss01: true, kern: 0 }`. */
function listFeatures(value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.entries(value).flatMap(([name, setting]) => {
    if (setting === true || setting === 1) return [name];
    if (setting === false || setting === 0) return name.length === 4 ? [`${name}=0`] : [];
    return [typeof setting === 'number' ? `${name}=${setting}` : setting];
  });
}

export const weight = either(isWord, oneOf(keysOf(WEIGHTS)), number(1, 1000));
export const width = either(
  isWord,
  oneOf(keysOf(WIDTHS)),
  number(25, 250, 'a percentage from 25 to 250, where 100 is normal'),
);

export const typefaceFields = {
  weight: optional(weight),
  /** A percentage, as on a `wdth` axis. */
  width: optional(width),
  /** Named features, which each font maps to its own tags, or raw OpenType tags. */
  features: optional(hinted(list(feature), { coerce: listFeatures })),
  /** Raw values for a variable font's axes. */
  axes: optional(
    v.record(
      textWhere((tag) => /^[\w ]{4}$/.test(tag), { expects: 'a four-letter axis tag' }),
      quantity,
    ),
  ),
};

export type TypefaceSettings = Fields<typeof typefaceFields>;
export type Typeface = 'system' | 'zenith' | TypefaceSettings;

export const typeface: Schema<Typeface> = either(
  isRecord,
  object(typefaceFields, { aliases: { variations: 'axes' } }),
  oneOf(['system', 'zenith'], {}, '"system", "zenith" or { weight, width, features, axes }'),
);

/** Everything that picks a font. Sizes are those of Apple's fonts, whichever font stands in. */
export interface FontStyle {
  size: number;
  weight: number;
  design: 'default' | 'rounded' | 'monospaced' | 'serif';
  italic?: boolean;
  /** What `bold` makes of it, where that is not bold. */
  boldWeight?: number;
  /** The text style that its size follows, if the size is not fixed. */
  follows?: TextStyle;
  width?: number;
  /** Asked for by name, and so at any width. */
  zenith?: boolean;
  features?: readonly string[];
  axes?: Readonly<Record<string, number>>;
}

/** The numerals of the Modular Ultra face. The time's weight is measured on a screenshot; the rest is estimated. */
export const ZENITH = {
  features: ['straightSixAndNine', 'openFour'],
  complication: { width: 112, weight: 500 },
  time: { width: 150, weight: 510 },
} as const;

/** By name, or by its recipe: both features, and a wider width. */
export function isZenith({ zenith, features, width = 100, design }: FontStyle): boolean {
  if (design === 'serif' || design === 'monospaced') return false;
  return zenith ?? (width > 100 && features !== undefined && ZENITH.features.every((each) => features.includes(each)));
}

export function withSettings(font: FontStyle, { weight, width, features, axes }: TypefaceSettings): FontStyle {
  return {
    size: font.size,
    design: font.design,
    italic: font.italic,
    boldWeight: font.boldWeight,
    zenith: font.zenith,
    weight: typeof weight === 'string' ? WEIGHTS[weight] : (weight ?? font.weight),
    width: typeof width === 'string' ? WIDTHS[width] : (width ?? font.width),
    features: features ? [...(font.features ?? []), ...features] : font.features,
    axes: axes ? { ...font.axes, ...axes } : font.axes,
  };
}
