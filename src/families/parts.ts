import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { has } from '../base/names';
import { circle, roundedRect } from '../geometry/contours';
import { colorOf, PLATTER, WHITE, type Rgba } from '../model/color';
import type { FullColorImageProvider, ImageProvider, ImageSource } from '../model/images';
import type { AnyView, GaugeReading, Pin, ViewOf } from '../model/primitives';
import type { GaugeProvider, TextProvider } from '../model/providers';
import type { Layer, Point, Size } from '../model/scene';
import type { FontStyle } from '../model/typeface';
import { readGauge } from '../providers/gauge';
import type { SlotContext } from './slot-context';

// The pieces that templates are made of.

export interface TextLook {
  font: FontStyle;
  /** An `accent` part takes the template's colour, and the face's when it is tinted. Default `default`. */
  layer?: Layer;
  /** Its colour when nothing tints it. Default white. */
  color?: Rgba;
  /** The provider's own `tintColor` is ignored. */
  plain?: boolean;
  lines?: number;
  pitch?: number;
  /** How far it may shrink before it is cut. */
  shrink?: number;
  uppercase?: boolean;
}

export function rounded(size: number, weight: number): FontStyle {
  return { size, weight, design: 'rounded' };
}

export function compact(size: number, weight: number): FontStyle {
  return { size, weight, design: 'default' };
}

/** The colour of a part that has none of its own. A tinted face ignores every colour that a template gives. */
function templateColor(layer: Layer, { tinted, tintColor }: SlotContext): Rgba | undefined {
  return layer === 'accent' && !tinted && tintColor !== undefined ? colorOf(tintColor) : undefined;
}

export function text(provider: TextProvider, field: string, look: TextLook, context: SlotContext): ViewOf<'Text'> {
  const { font, layer = 'default' } = look;
  return {
    view: 'Text',
    text: provider,
    field: joinPath(context.path, field),
    environment: {
      font,
      layer,
      foreground: (look.plain ? undefined : templateColor(layer, context)) ?? look.color ?? WHITE,
      providerTints: !look.plain && !context.tinted,
      lineLimit: look.lines ?? 1,
      linePitch: look.pitch,
      minimumScaleFactor: look.shrink ?? 1,
      textCase: look.uppercase ? 'uppercase' : undefined,
    },
  };
}

export type ImageBox = Size & Pick<ViewOf<'BoxedImage'>, 'fit' | 'round' | 'fallback'>;

function boxed(
  source: ImageSource,
  box: ImageBox,
  mask: boolean,
  field: string,
  layer: Layer,
  foreground: Rgba,
  context: SlotContext,
): AnyView {
  const providerTints = layer === 'desaturated' || (layer === 'accent' && !context.tinted);
  return {
    view: 'BoxedImage',
    source,
    ...box,
    mask,
    field: joinPath(context.path, field),
    environment: { layer, foreground, providerTints },
  };
}

/**
 * A `CLKImageProvider`, of which only alpha is used. Where either piece is given and the face allows them, the
 * background takes the tint and the foreground is plain.
 */
export function maskImage(
  provider: ImageProvider,
  field: string,
  box: ImageBox,
  layer: Layer,
  twoPiece: boolean,
  context: SlotContext,
): AnyView {
  const pieces = has(provider, 'onePiece') ? provider : undefined;
  const own = layer === 'accent' && !context.tinted && pieces?.tintColor ? colorOf(pieces.tintColor) : undefined;
  const color = own ?? templateColor(layer, context) ?? WHITE;
  if (!pieces) return boxed(provider as ImageSource, box, true, field, layer, color, context);
  const { onePiece, twoPieceBackground, twoPieceForeground } = pieces;
  if (!twoPiece || !(twoPieceBackground || twoPieceForeground))
    return boxed(onePiece, box, true, `${field}.onePiece`, layer, color, context);
  // X-Large gives its colour to the default layer, but still to the background piece.
  const [back, front]: [Layer, Layer] = context.slot === 'graphicExtraLarge' ? ['default', layer] : [layer, 'default'];
  const children = [
    twoPieceBackground && boxed(twoPieceBackground, box, true, `${field}.twoPieceBackground`, back, color, context),
    twoPieceForeground && boxed(twoPieceForeground, box, true, `${field}.twoPieceForeground`, front, WHITE, context),
  ].filter((piece) => typeof piece === 'object');
  return { view: 'ZStack', children };
}

/** A legacy family's image. A single-colour face always takes the one-piece form. */
export function legacyImage(
  provider: ImageProvider,
  field: string,
  size: Size,
  layer: Layer,
  context: SlotContext,
  round?: 'well',
): AnyView {
  return maskImage(provider, field, { fit: 'scale', round, ...size }, layer, !context.tinted, context);
}

/** A `CLKFullColorImageProvider`. A tinted face uses its masks if it has any, and otherwise turns it grey. */
export function colorImage(
  provider: FullColorImageProvider,
  field: string,
  box: ImageBox,
  context: SlotContext,
): AnyView {
  if (!has(provider, 'fullColor')) return boxed(provider, box, false, field, 'desaturated', WHITE, context);
  const { fullColor, tinted, tintColor } = provider;
  if (context.tinted && tinted !== undefined) return maskImage(tinted, `${field}.tinted`, box, 'accent', true, context);
  return boxed(
    fullColor,
    box,
    tintColor !== undefined,
    `${field}.fullColor`,
    'desaturated',
    tintColor ? colorOf(tintColor) : WHITE,
    context,
  );
}

export function reading(gauge: GaugeProvider, context: SlotContext): GaugeReading {
  const read = readGauge(
    gauge,
    templateColor('accent', context),
    joinPath(context.path, 'gauge'),
    context.moment,
    context.report,
  );
  return context.tinted ? { ...read, stops: [{ offset: 0, color: WHITE }] } : read;
}

export function legacyRingColor(context: SlotContext): Rgba {
  return templateColor('accent', context) ?? WHITE;
}

export function board({ width, height }: Size, pins: (Pin | false | undefined)[], mirrors = false): ViewOf<'Board'> {
  return { view: 'Board', width, height, mirrors, pins: pins.filter((pin) => pin !== undefined && pin !== false) };
}

export function square(side: number): Size {
  return { width: side, height: side };
}

/** A view centred in a box that the watch masks: to a circle, or to `cornerRadius`. */
export function masked(
  child: AnyView,
  size: Size,
  imposed: 'slot' | 'well',
  cornerRadius = Infinity,
  room: Size = size,
): AnyView {
  const geometry = roundedRect({ x: 0, y: 0, ...size }, cornerRadius);
  return copyWith(board(size, [{ child, x: size.width / 2, y: size.height / 2, ...room }]), {
    clip: { geometry, imposed },
    path: child.path,
  });
}

/** A full-colour image masked to a circle. One that is a whole `slot` should fill it. */
export function roundImage(
  provider: FullColorImageProvider,
  field: string,
  diameter: number,
  imposed: 'slot' | 'well',
  context: SlotContext,
  onPlatter = false,
): AnyView {
  const fit = imposed === 'slot' && !onPlatter ? 'fill' : 'shrink';
  return masked(
    colorImage(provider, field, { fit, round: imposed, ...square(diameter) }, context),
    square(diameter),
    imposed,
  );
}

/** For views that draw in their parent's coordinates. */
export function atOrigin(child: AnyView): Pin {
  return { child, x: 0, y: 0 };
}

export function disc(center: Point, diameter: number, color: Rgba = PLATTER, layer: Layer = 'default'): Pin {
  return atOrigin({ view: 'Figure', geometry: circle(center, diameter / 2), color, environment: { layer } });
}

/** A line of text centred on `x`, standing on `y`. */
export function onBaseline(child: AnyView, x: number, y: number, width: number): Pin {
  return { child, x, y, width, anchorY: 'baseline' };
}

/** A line that starts at `x`, with an optional image before it. */
export function leadingLine(
  line: AnyView,
  image: AnyView | undefined,
  gap: number,
  x: number,
  y: number,
  width: number,
): Pin {
  return {
    child: image ? { view: 'HStack', spacing: gap, children: [image, line] } : line,
    x,
    y,
    width,
    anchorX: 0,
    anchorY: 'baseline',
  };
}
