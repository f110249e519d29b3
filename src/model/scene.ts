import { mixed, type ColorMatrix, type Rgba } from './color';

// A scene is plain JSON. Lengths are points from the top left; angles are degrees clockwise from 12 o'clock.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

/** An affine transform, in the order of SVG's `matrix()`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** A polyline, as x, y, x, y… */
export interface Contour {
  points: number[];
  closed: boolean;
}

export type Geometry =
  | ({ kind: 'rect'; radius: number } & Rect)
  | ({ kind: 'ellipse' } & Rect)
  | ({ kind: 'arc'; radius: number; start: number; end: number } & Point)
  | { kind: 'lines'; contours: Contour[] }
  | { kind: 'path'; d: string; transform: Matrix; evenOdd?: boolean };

export interface Stroke {
  width: number;
  cap: 'butt' | 'round' | 'square';
  join: 'miter' | 'round' | 'bevel';
}

export interface Stop {
  offset: number;
  color: Rgba;
}

export function colorAt(stops: readonly Stop[], offset: number): Rgba {
  const next = stops.findIndex((stop) => stop.offset > offset);
  if (next <= 0) return stops.at(next)!.color;
  const [from, to] = [stops[next - 1]!, stops[next]!];
  return mixed(from.color, to.color, (offset - from.offset) / (to.offset - from.offset));
}

export type Gradient =
  | { kind: 'linear'; stops: Stop[]; from: Point; to: Point }
  | { kind: 'radial'; stops: Stop[]; center: Point; startRadius: number; endRadius: number }
  | { kind: 'angular'; stops: Stop[]; center: Point; start: number; end: number };

export type Paint = Rgba | Gradient;

export function isGradient(paint: Paint): paint is Gradient {
  return !Array.isArray(paint);
}

export function repainted(paint: Paint, change: (color: Rgba) => Rgba): Paint {
  if (!isGradient(paint)) return change(paint);
  return { ...paint, stops: paint.stops.map(({ offset, color }) => ({ offset, color: change(color) })) };
}

/**
 * What a tinted face does to an item. `accent` and `default` keep only their alpha and each take one colour;
 * `desaturated` turns grey; `fixed` belongs to the face itself and is left alone.
 */
export type Layer = 'accent' | 'default' | 'desaturated' | 'fixed';

/** The colours that a tinted face gives each layer. */
export interface Palette {
  accent: Rgba;
  default: Rgba;
  /** What is laid over a desaturated item, on the few faces that do so. */
  wash?: Rgba;
}

interface Leaf {
  layer: Layer;
  /** The field that it came from. Absent on what the watch draws by itself, such as a gauge's track. */
  path?: string;
}

export interface Glyph extends Point {
  id: number;
  /** On a curve: the turn about the glyph's origin. */
  angle?: number;
}

export interface GlyphRun extends Leaf {
  type: 'glyphs';
  font: string;
  size: number;
  glyphs: Glyph[];
  paint: Paint;
}

export interface ShapeItem extends Leaf {
  type: 'shape';
  geometry: Geometry;
  paint: Paint;
  /** Absent on a filled shape. */
  stroke?: Stroke;
  /** It is a symbol, or a part of one. */
  symbol?: boolean;
}

/** `alpha` paints the image's shape in the colour, `grey` multiplies its greys by it, `luminance` makes them its alpha. */
export interface ImageFilter {
  kind: 'alpha' | 'grey' | 'luminance';
  color: Rgba;
}

/** How the name of an image that is an emoji starts. */
export const COLOR_GLYPH = 'glyph';

export interface ImageItem extends Leaf, Rect {
  type: 'image';
  image: string;
  /** Changes to its colours, in order and before `filter`. */
  adjustments?: ColorMatrix[];
  filter?: ImageFilter;
  /** Under a tint, brightness becomes alpha instead of being lost. */
  keepsLuminance?: boolean;
}

export const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'colorDodge',
  'colorBurn',
  'softLight',
  'hardLight',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'sourceAtop',
  'destinationOver',
  'destinationOut',
  'plusDarker',
  'plusLighter',
] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

export interface Group {
  type: 'group';
  items: Item[];
  /** Applies to everything else in the group, its clip and mask included. */
  transform?: Matrix;
  opacity?: number;
  /** How it is laid on what its parent has drawn so far. Its parent is always `isolated`, and it has no other effect. */
  blend?: BlendMode;
  /** It is drawn as one picture, before anything fades or blends it. */
  isolated?: boolean;
  clip?: Geometry;
  /**
   * The watch imposes the clip, so what it cuts is worth reporting. A `slot` is meant to be filled from edge to edge;
   * a `well` holds an icon.
   */
  imposed?: 'slot' | 'well';
  /** With `imposed`: the field whose content is clipped. */
  path?: string;
  /** The opacity is the watch dimming its screen, and no fault of the content's. */
  dimmed?: boolean;
  cutout?: Geometry;
  mask?: Item[];
  /** The standard deviation of a Gaussian blur. */
  blur?: number;
  shadow?: { color: Rgba; layer: Layer; blur: number } & Point;
}

export type LeafItem = GlyphRun | ShapeItem | ImageItem;
export type Item = LeafItem | Group;

export function isBlended(item: Item): item is Group & { blend: BlendMode } {
  return item.type === 'group' && item.blend !== undefined;
}

export interface SceneText {
  /** The field that it came from, such as `centerText`. */
  path: string;
  /** What is shown: lines joined by `\n`, with `…` where it was cut. */
  text: string;
  truncated: boolean;
  frame: Rect;
}

export interface Scene extends Size {
  items: Item[];
  texts: SceneText[];
}
