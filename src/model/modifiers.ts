import * as v from 'valibot';
import { quote } from '../base/errors';
import { findName, isRecord, keysOf, lookUp, suggest } from '../base/names';
import {
  choice,
  either,
  flag,
  fraction,
  hinted,
  integer,
  isWord,
  length,
  list,
  number,
  object,
  offset,
  oneOf,
  optional,
  where,
  type Infer,
  type Schema,
} from '../base/schema';
import { alignment, GUIDES, shapeStyle, unitPoint, type Alignment, type ShapeStyle } from './paint';
import { BLEND_MODES } from './scene';
import { TEXT_SIZES, TEXT_STYLES } from './text-styles';
import { typefaceFields, weight, width } from './typeface';
import { color } from './values';

/** JSON has no Infinity, so it is written as a word. */
const infinity = hinted(v.literal('infinity'), {
  expects: 'a length or "infinity"',
  coerce: (value) =>
    value === Infinity || (typeof value === 'string' && /^\.?inf(inity)?$/i.test(value)) ? 'infinity' : value,
});
const upperBound = either((value) => isWord(value) || value === Infinity, infinity, length);

const frame = where(
  object({
    width: optional(length),
    height: optional(length),
    minWidth: optional(length),
    idealWidth: optional(length),
    maxWidth: optional(upperBound),
    minHeight: optional(length),
    idealHeight: optional(length),
    maxHeight: optional(upperBound),
    alignment: optional(alignment),
  }),
  (bounds) => !((bounds.minWidth ?? 0) > Number(bounds.maxWidth) || (bounds.minHeight ?? 0) > Number(bounds.maxHeight)),
  'a minimum must not be above its maximum',
);

/** Measured in an app on the 42mm watch, and taken to be the same on the others. */
export const DEFAULT_PADDING = 8;

const edges = object({
  top: optional(offset),
  leading: optional(offset),
  bottom: optional(offset),
  trailing: optional(offset),
  horizontal: optional(offset),
  vertical: optional(offset),
});

const design = oneOf(['default', 'rounded', 'monospaced', 'serif']);
const textStyle = oneOf(TEXT_STYLES, { title1: 'title', caption1: 'caption', footnote1: 'footnote' });
const font = either(
  isRecord,
  object(
    {
      style: optional(textStyle),
      size: optional(number(0.5, 1000)),
      /** The text style that `size` grows with, from the watch's own text size. */
      relativeTo: optional(textStyle),
      design: optional(design),
      ...typefaceFields,
    },
    { aliases: { textStyle: 'style', variations: 'axes' } },
  ),
  textStyle,
);

const sizedFont = hinted(font, { coerce: (value) => (typeof value === 'number' ? { size: value } : value) });

const textSize = oneOf(TEXT_SIZES);
const lineCount = integer(1, 10_000);

const contentMode = oneOf(['fit', 'fill']);
const ratio = number(0.001, 1000);
const factor = number(-1000, 1000);

const guide = oneOf(GUIDES);
const symbolVariant = oneOf(['none', 'fill', 'circle', 'square', 'rectangle', 'slash']);
const textLine = either(
  isRecord,
  object({ color: optional(color), pattern: optional(oneOf(['solid', 'dot', 'dash', 'dashDot', 'dashDotDot'])) }),
  flag,
);

/** The modifiers that hold no view. */
const PLAIN = {
  frame,
  /** `true` is the default padding. */
  padding: either(
    isRecord,
    edges,
    either((value) => typeof value === 'boolean', flag, offset),
  ),
  offset: object({ x: optional(offset), y: optional(offset) }),
  fixedSize: either(isRecord, object({ horizontal: optional(flag), vertical: optional(flag) }), flag),
  /** Centres the view on a point of its parent. */
  position: object({ x: optional(offset), y: optional(offset) }),
  /** Moves `guide` to `offset` past the view's own `from`, which is by default that guide. */
  alignmentGuide: object({ guide, from: optional(guide), offset: optional(offset) }),
  layoutPriority: offset,
  zIndex: offset,
  gridCellColumns: integer(1, 1000),
  gridCellAnchor: alignment,
  gridColumnAlignment: oneOf(['leading', 'center', 'trailing']),
  gridCellUnsizedAxes: oneOf(['horizontal', 'vertical', 'both']),
  aspectRatio: either(
    isRecord,
    object({ ratio: optional(ratio), contentMode: optional(contentMode) }, { aliases: { aspectRatio: 'ratio' } }),
    either(isWord, contentMode, ratio),
  ),
  scaledToFit: flag,
  scaledToFill: flag,
  resizable: flag,
  cornerRadius: length,
  clipped: flag,
  edgesIgnoringSafeArea: hinted(flag, { coerce: (value) => (value === 'all' ? true : flag.hints?.coerce?.(value)) }),
  hidden: flag,
  border: either(
    (value) => isRecord(value) && ('color' in value || 'width' in value),
    object({ color: optional(shapeStyle), width: optional(length) }),
    shapeStyle,
  ),
  opacity: fraction,
  compositingGroup: flag,
  blendMode: oneOf(BLEND_MODES),
  saturation: number(0, 100),
  brightness: number(-1, 1),
  colorMultiply: color,
  transformEffect: where(
    list(offset),
    (matrix) => matrix.length === 6,
    'a transform is six numbers: a, b, c, d, tx and ty',
  ),
  shadow: object({ color: optional(color), radius: optional(length), x: optional(offset), y: optional(offset) }),
  blur: either(isRecord, object({ radius: length }), length),
  /** Degrees, clockwise. */
  rotationEffect: either(
    isRecord,
    object({ degrees: offset, anchor: optional(unitPoint) }, { aliases: { angle: 'degrees' } }),
    offset,
  ),
  scaleEffect: either(
    isRecord,
    object({ scale: optional(factor), x: optional(factor), y: optional(factor), anchor: optional(unitPoint) }),
    factor,
  ),
  foregroundColor: shapeStyle,
  /** A list is the primary, secondary and tertiary levels. */
  foregroundStyle: either(Array.isArray, list(shapeStyle, 1), shapeStyle),
  tint: shapeStyle,
  font: sizedFont,
  fontWeight: weight,
  fontWidth: width,
  fontDesign: design,
  dynamicTypeSize: either(isRecord, object({ min: optional(textSize), max: optional(textSize) }), textSize),
  bold: flag,
  italic: flag,
  kerning: number(-1000, 1000),
  baselineOffset: number(-1000, 1000),
  lineSpacing: number(-1000, 1000),
  allowsTightening: flag,
  underline: textLine,
  strikethrough: textLine,
  /** Room is kept for `min` lines, however few there are. */
  lineLimit: either(isRecord, object({ min: optional(lineCount), max: optional(lineCount) }), lineCount),
  minimumScaleFactor: fraction,
  multilineTextAlignment: oneOf(['leading', 'center', 'trailing']),
  truncationMode: oneOf(['head', 'middle', 'tail']),
  monospacedDigit: flag,
  textCase: oneOf(['uppercase', 'lowercase']),
  renderingMode: oneOf(['original', 'template']),
  imageScale: oneOf(['small', 'medium', 'large']),
  symbolVariant: either(Array.isArray, list(symbolVariant), symbolVariant),
  symbolRenderingMode: oneOf(['monochrome', 'hierarchical', 'palette', 'multicolor']),
  /** `true` is a placeholder. */
  redacted: either(
    (value) => isWord(value) && !/^(true|false)$/i.test(String(value)),
    oneOf(['placeholder', 'privacy']),
    flag,
  ),
  unredacted: flag,
  complicationForeground: flag,
  widgetAccentable: flag,
  widgetAccentedRenderingMode: oneOf(['accented', 'desaturated', 'accentedDesaturated', 'fullColor']),
  widgetCurvesContent: flag,
  privacySensitive: flag,
};

const CLIP_SHAPES = ['Circle', 'Capsule', 'Ellipse', 'Rectangle'] as const;

/** A view, a colour or gradient, or a view with its alignment. */
export type Decoration<Child> = Child | ShapeStyle | { content: Child; alignment?: Alignment };

export type ModifierValues<Child> = { [Name in keyof typeof PLAIN]: Infer<(typeof PLAIN)[Name]> } & {
  background: Decoration<Child>;
  overlay: Decoration<Child>;
  mask: Decoration<Child>;
  containerBackground: Decoration<Child>;
  clipShape: Child | (typeof CLIP_SHAPES)[number];
};

export type ModifierName = keyof ModifierValues<unknown>;

/** An object with one field, named for the modifier. */
export type ModifierOf<Child> = {
  [Name in ModifierName]: { [Key in Name]: ModifierValues<Child>[Name] };
}[ModifierName];

export const MODIFIER_NAMES: ModifierName[] = [
  ...keysOf(PLAIN),
  'background',
  'overlay',
  'mask',
  'containerBackground',
  'clipShape',
];

const ALIASES = { tracking: 'kerning', accentColor: 'tint', ignoresSafeArea: 'edgesIgnoringSafeArea' };

export function modifierSchema<Child>(view: Schema<Child>, shape: Schema): Schema<ModifierOf<Child>> {
  const aligned = object({ content: view, alignment: optional(alignment) });
  const hasField = (value: unknown, name: string): boolean =>
    isRecord(value) && findName(name, Object.keys(value)) !== undefined;
  const decoration = choice(() => [view, aligned, shapeStyle], {
    expects: 'a view, a colour, or { content, alignment }',
    pick: (value) => (hasField(value, 'view') ? view : hasField(value, 'content') ? aligned : shapeStyle),
  });
  const values = {
    ...PLAIN,
    background: decoration,
    overlay: decoration,
    mask: decoration,
    containerBackground: decoration,
    clipShape: either(isRecord, shape, oneOf(CLIP_SHAPES)),
  };
  const table = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, object({ [name]: value })]));
  return choice(() => Object.values(table), {
    expects: 'one modifier to an object, since order matters, such as { "padding": 4 }',
    unknown: (name) =>
      /^(fill|stroke(Border)?|trim|(gauge|progressView)?style)$/i.test(name)
        ? `${quote(name)} is not a modifier here: fill, stroke and trim go once on a shape, and a style on its own gauge.`
        : `there is no modifier ${quote(name)}.${suggest(name, MODIFIER_NAMES)} docs/views.md lists them.`,
    deciding: MODIFIER_NAMES,
    aliases: ALIASES,
    pick(value) {
      const names = isRecord(value) ? Object.keys(value) : [];
      return names.length === 1 ? lookUp(table, names[0]) : undefined;
    },
  });
}

/** The value of the first modifier of that name. */
export function findModifier<Child, Name extends ModifierName>(
  modifiers: readonly ModifierOf<Child>[] | undefined,
  name: Name,
): ModifierValues<Child>[Name] | undefined {
  return (modifiers?.find((modifier) => name in modifier) as ModifierValues<Child> | undefined)?.[name];
}
