import type { Rgba } from './color';
import type { ClockKitFamily, Family } from './families';
import type { ImageSource } from './images';
import type { Decoration, ModifierOf, ModifierValues } from './modifiers';
import type { ShapeStyle } from './paint';
import type { Geometry, Item, Layer, Point, SceneText, Size, Stop, Stroke } from './scene';
import type { TextSize } from './text-styles';
import type { FontStyle, TypefaceSettings } from './typeface';
import type { ViewFields, ViewName } from './views';

// What families and faces hand to layout: the public views, and a few more that documents cannot name.

/** What a view inherits from those around it. */
export interface Environment {
  font: FontStyle;
  /** The family's default font, which the text styles are multiples of. */
  baseFont: FontStyle;
  /** What the text styles of the body's size start from, where that is not `baseFont`. */
  bodyFont: FontStyle | undefined;
  /** From `fontWeight` and its like, which hold whichever side of `font` they are on. */
  fontAdjustments: (TypefaceSettings & { design?: FontStyle['design']; bold?: boolean; italic?: boolean }) | undefined;
  /** Absent, it is the wearer's. */
  textSize: TextSize | undefined;
  /** The font is the watch's choice, and the `typeface` option leaves it alone. */
  ownTypeface: boolean;
  foreground: ShapeStyle | Rgba;
  /** The primary, secondary and tertiary styles, as far as the author has set them. */
  levels: readonly ShapeStyle[];
  tint: ShapeStyle | undefined;
  /** Whether a text provider's `tintColor` shows. */
  providerTints: boolean;
  layer: Layer;
  host: 'clockKit' | 'widgetKit';
  family: ClockKitFamily;
  /** The family as the author knows it, which for a widget is not its slot's. */
  ownFamily: Family;
  showsWidgetLabel: boolean;
  /** Who sets the text, which decides what can be done about a cut. */
  textOwner: 'template' | 'author' | 'face';
  /** The most pixels that an image in a widget may have. */
  mostImagePixels: number;
  /** Where a `containerBackground` goes, on a card that shows one. */
  card: Card | undefined;
  /** The size that a circular gauge takes when it has room. */
  gaugeDiameter: number;
  lineLimit: number;
  /** A text is as tall as this many lines, at least. */
  reservedLines: number;
  /** The distance between baselines, when it is not the font's own. */
  linePitch: number | undefined;
  minimumScaleFactor: number;
  textAlignment: 'leading' | 'center' | 'trailing';
  truncationMode: 'head' | 'middle' | 'tail';
  textCase: 'uppercase' | 'lowercase' | undefined;
  monospacedDigit: boolean;
  /** Absent until a modifier changes one of them, since it seldom does. */
  textStyling: TextStyling | undefined;
  imageStyling: ImageStyling | undefined;
  resizable: boolean;
  accentedRendering: 'accented' | 'desaturated' | 'accentedDesaturated' | 'fullColor' | undefined;
  redacted: boolean;
  /** Views that are marked as private are redacted. */
  private: boolean;
  /** The axis of the nearest stack, which spacers and dividers follow. */
  axis: 'horizontal' | 'vertical' | 'depth' | undefined;
}

type Values = ModifierValues<never>;
export type TextStyling = Partial<
  Pick<Values, 'kerning' | 'baselineOffset' | 'lineSpacing' | 'allowsTightening' | 'underline' | 'strikethrough'>
>;
export type ImageStyling = Partial<Pick<Values, 'renderingMode' | 'imageScale' | 'symbolRenderingMode'>> & {
  variants?: readonly string[];
};

export interface Card {
  background: { decoration: Decoration<AnyView>; environment: Environment; path: string } | undefined;
}

/** A view fixed to a point of a board. */
export interface Pin extends Point {
  child: AnyView;
  /** What the child is offered. Absent, it takes its ideal length. */
  width?: number;
  height?: number;
  /** The part of the child that sits on `x`, as a share of its width. Default 0.5. */
  anchorX?: number;
  /** The same for `y`, or the child's first baseline. Default 0.5. */
  anchorY?: number | 'baseline';
}

/** A gauge's state, once its provider has been read. */
export interface GaugeReading {
  style: 'fill' | 'ring';
  /** From 0 to 1; absent when the gauge is empty. */
  fraction: number | undefined;
  stops: Stop[];
}

/** A circle that text or a gauge follows, in the coordinates of the view that holds it. */
export interface Curve extends Point {
  radius: number;
  /** The middle of the content, and the most that it may span. */
  angle: number;
  span: number;
  /** Text that hangs below the centre reads anticlockwise, with its tops inward. */
  inward: boolean;
  /** How far out from `radius` its letters are spaced, as a share of the capitals' height. Default 0. */
  spacedAt?: number;
}

export interface CurvedLabel {
  /** Text views, of which the first that fits is shown. */
  texts: AnyView[];
  /** Goes before the text. */
  icon?: AnyView;
}

export interface TickRing {
  count: number;
  /** Leaves out every nth tick, where a larger one stands. */
  skipEvery?: number;
  length: number;
  /** From the dial's edge to the tick's outer end. */
  inset: number;
  stroke: Stroke;
  color: Rgba;
}

interface PrimitiveFields {
  /** Views at fixed points of a fixed size, which is how Apple's templates are laid out. */
  Board: Size & {
    pins: Pin[];
    /** Flips in a right-to-left locale. */ mirrors?: boolean;
    clip?: { geometry: Geometry; imposed: 'slot' | 'well' };
  };
  /** The watch fading its content, to `opacity`. */
  Dimmed: { child: AnyView; opacity: number };
  /** A widget on a card of the Smart Stack. `material` is behind it unless it has a `containerBackground`. */
  Card: Size & { child: AnyView; room: Size; cornerRadius: number; material: Rgba };
  /** A shape at fixed coordinates. */
  Figure: { geometry: Geometry; color: Rgba; stroke?: Stroke };
  /** Rows of two columns. The first column is as wide as its widest cell. */
  Columns: { rows: [AnyView, AnyView][]; pitch: number; gap: number; trailing: boolean };
  /** `radius` is that of the text's edge nearer the centre: its baseline, or its cap line when it reads inward. */
  CurvedText: CurvedLabel & { curve: Curve };
  /** `span` runs between the tips, or the outer ends of the labels. */
  CurvedGauge: {
    curve: Curve;
    thickness: number;
    /** Or the SwiftUI view to read it from. */ reading: GaugeReading | AnyView;
    leading?: AnyView;
    trailing?: AnyView;
    labelRadius: number;
  };
  /** `sweep` is 360 for a closed ring; an open one has its gap at the bottom. */
  RingGauge: { diameter: number; thickness: number; sweep: number; reading: GaugeReading };
  BarGauge: { thickness: number; reading: GaugeReading };
  /** An image in a template's box. */
  BoxedImage: Size & {
    source: ImageSource;
    /** Paints the image's alpha in the foreground colour. */
    mask: boolean;
    /** `shrink` never enlarges a bitmap; `fill` also wants it as large as the box; `exact` also wants it no larger. */
    fit: 'scale' | 'shrink' | 'fill' | 'exact';
    /** The box is masked to a circle, so a symbol is set small enough to clear it. */
    round?: 'slot' | 'well';
    /** Shown when an asset catalog has no image for this watch. */
    fallback?: AnyView;
  };
  /** Tick marks around a rounded rectangle, less those under `label`. */
  Dial: Size & { cornerRadius: number; rings: TickRing[]; label?: AnyView };
  Hands: { radius: number; outline: Rgba; fill: Rgba; second: Rgba | undefined };
  /** A scene that is already laid out. */
  Embedded: Size & { items: Item[]; texts: SceneText[] };
}

interface Placed {
  modifiers?: ModifierOf<AnyView>[];
  /** Changes to the environment, outside any modifiers. */
  environment?: Partial<Environment>;
  /** It is the whole of an author's view, which no blend mode reaches out of. */
  hosted?: boolean;
  /** Where in the document the view stands. */
  path?: string;
  /** For a view made from one field of a template: that field, which is then the path of its text or image. */
  field?: string;
}

type AnyViewName = ViewName | keyof PrimitiveFields;
export type ViewOf<Name extends AnyViewName> = {
  [Each in Name]: { view: Each } & Placed & (ViewFields<HoldsAnyView> & PrimitiveFields)[Each];
}[Name];
export type AnyView = ViewOf<AnyViewName>;

interface HoldsAnyView {
  child: AnyView;
}
