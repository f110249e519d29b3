import { joinPath } from '../base/errors';
import { colorOf } from '../model/color';
import type { FullColorImageProvider } from '../model/images';
import { membersOf } from '../model/members';
import { metric, metrics, publishedGraphic } from '../model/metric';
import { findModifier } from '../model/modifiers';
import type { AnyView, Pin } from '../model/primitives';
import type { GaugeProvider, TextProvider } from '../model/providers';
import type { Size } from '../model/scene';
import type { RectangularForms } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import type { View } from '../model/views';
import { CIRCULAR } from './circular';
import { hosted, type Host } from './hosts';
import { board, colorImage, leadingLine, masked, reading, rounded, square, text, type TextLook } from './parts';
import type { Design, SlotContext } from './slot-context';

const SIZES = metrics({
  width: publishedGraphic(162, 171.5, 184, 193),
  height: publishedGraphic(69, 73, 78, 82),
  safeWidth: publishedGraphic(150, 158.5, 171, 179),
  safeHeight: publishedGraphic(57, 60, 65, 68),
  widgetHeight: metric({ measured: { '45mm': 72 } }),
  widgetFont: metric({ measured: { '41mm': 17, '45mm': 19 } }),
  largeImageFont: metric({ measured: { '41mm': 13.75 } }),
  largeWidth: publishedGraphic(150, 159, 171, 178.5),
  largeHeight: publishedGraphic(47, 50, 54, 56),
  headerImage: publishedGraphic(12, 12.5, 13.5, 14.5),
  font: publishedGraphic(16.5, 17.5, 18, 19.5),
  linePitch: metric({ measured: { '45mm': 23.5 }, estimated: { '40mm': 20, '41mm': 21, '44mm': 22 } }),
  firstBaseline: metric({ measured: { '45mm': 23 } }),
  barThickness: metric({ measured: { '41mm': 12 } }),
  imageGap: metric({ estimated: { '45mm': 4.5 } }),
});

/** Published. */
const CORNER_RADIUS = 4;
/** From a large image's top up to its title's baseline. Estimated. */
const LARGE_IMAGE_GAP = 7;
/** The second line of the body is grey in Apple's figure. */
const SECONDARY = colorOf('secondary');

const sizeOf = ({ device }: SlotContext): Size => ({ width: SIZES.on[device].width, height: SIZES.on[device].height });
const panel = (context: SlotContext, ...pins: (Pin | undefined)[]): AnyView => board(sizeOf(context), pins, true);

function line(child: AnyView, row: number, context: SlotContext, image?: AnyView, raise = 0): Pin {
  const { width, safeWidth, firstBaseline, linePitch, imageGap } = SIZES.on[context.device];
  return leadingLine(
    child,
    image,
    imageGap,
    (width - safeWidth) / 2,
    firstBaseline + row * linePitch - raise,
    safeWidth,
  );
}

function header(provider: TextProvider, field: string, context: SlotContext, image?: AnyView): Pin {
  const font = rounded(SIZES.on[context.device].font, WEIGHTS.bold);
  return line(text(provider, field, { font, layer: 'accent' }, context), 0, context, image);
}

function body(provider: TextProvider, field: string, row: number, look: Partial<TextLook>, context: SlotContext): Pin {
  const { font, linePitch: pitch } = SIZES.on[context.device];
  return line(text(provider, field, { font: rounded(font, WEIGHTS.medium), pitch, ...look }, context), row, context);
}

/** With no second line, the first wraps into its place. */
function standardBody(
  { headerText, body1Text, body2Text }: RectangularForms['StandardBody'],
  image: AnyView | undefined,
  context: SlotContext,
): AnyView {
  const second = body2Text === undefined ? undefined : body(body2Text, 'body2Text', 2, { color: SECONDARY }, context);
  return panel(
    context,
    header(headerText, 'headerText', context, image),
    body(body1Text, 'body1Text', 1, { lines: second ? 1 : 2 }, context),
    second,
  );
}

function bar(gauge: GaugeProvider, context: SlotContext): Pin {
  const { width, safeWidth, firstBaseline, linePitch, barThickness: thickness } = SIZES.on[context.device];
  const child: AnyView = {
    view: 'BarGauge',
    thickness,
    reading: reading(gauge, context),
    environment: { layer: 'accent' },
  };
  return { child, x: width / 2, y: firstBaseline + 2 * linePitch, width: safeWidth, anchorY: 1 };
}

function headerImage(image: FullColorImageProvider | undefined, context: SlotContext): AnyView | undefined {
  return image === undefined
    ? undefined
    : colorImage(image, 'headerImage', { fit: 'shrink', ...square(SIZES.on[context.device].headerImage) }, context);
}

function viewIn(
  view: View,
  field: string,
  kind: Host['kind'],
  context: SlotContext,
  fontSize = SIZES.on[context.device].font,
): AnyView {
  const { device } = context;
  const font = rounded(fontSize, WEIGHTS.medium);
  const bodyFont = kind === 'widgetKit' ? rounded(SIZES.on[device].widgetFont, WEIGHTS.regular) : undefined;
  return hosted(view, field, { kind, font, bodyFont, gaugeDiameter: CIRCULAR.on[device].diameter }, context);
}

function headerLabel(view: View, context: SlotContext): AnyView {
  const side = SIZES.on[context.device].headerImage;
  return board(square(side), [
    { child: viewIn(view, 'headerLabel', 'clockKit', context, side * 0.85), x: side / 2, y: side / 2, ...square(side) },
  ]);
}

/** A title over a picture, which together need the whole height of the slot. */
function large(title: TextProvider, field: string, content: (size: Size) => AnyView, context: SlotContext): AnyView {
  const { width, height, largeWidth, largeHeight, largeImageFont, firstBaseline } = SIZES.on[context.device];
  const heading = text(title, field, { font: rounded(largeImageFont, WEIGHTS.semibold), layer: 'accent' }, context);
  const size = { width: largeWidth, height: largeHeight };
  const picture = {
    child: masked(content(size), size, 'slot', CORNER_RADIUS),
    x: width / 2,
    y: height - 1,
    anchorY: 1,
  };
  return panel(
    context,
    line(heading, 0, context, undefined, firstBaseline - (height - largeHeight - LARGE_IMAGE_GAP)),
    picture,
  );
}

function fullView(view: View, kind: Host['kind'], context: SlotContext, toEdges = false): AnyView {
  const { safeWidth: width, safeHeight, widgetHeight } = SIZES.on[context.device];
  const safe = { width, height: kind === 'widgetKit' ? widgetHeight : safeHeight };
  const ignoresSafeArea = membersOf(view, joinPath(context.path, 'content'), context.values).some(({ modifiers }) =>
    findModifier(modifiers, 'edgesIgnoringSafeArea'),
  );
  const room = toEdges || ignoresSafeArea ? sizeOf(context) : safe;
  return masked(viewIn(view, 'content', kind, context), sizeOf(context), 'slot', CORNER_RADIUS, room);
}

export const graphicRectangular: Design<RectangularForms> = {
  metrics: SIZES.table,
  size: sizeOf,
  placeholder({ device }) {
    const { width, height, largeWidth, largeHeight } = SIZES.on[device];
    return { x: width / 2, y: height / 2, width: largeWidth, height: largeHeight };
  },
  widget: ({ content, contentMarginsDisabled }, context) =>
    fullView(content, 'widgetKit', context, contentMarginsDisabled),
  forms: {
    StandardBody: (t, c) => standardBody(t, headerImage(t.headerImage, c), c),
    StandardBodyView: (t, c) => standardBody(t, headerLabel(t.headerLabel, c), c),
    TextGauge: (t, c) =>
      panel(
        c,
        header(t.headerText, 'headerText', c, headerImage(t.headerImage, c)),
        body(t.body1Text, 'body1Text', 1, {}, c),
        bar(t.gauge, c),
      ),
    TextGaugeView: (t, c) =>
      panel(
        c,
        header(t.headerText, 'headerText', c, headerLabel(t.headerLabel, c)),
        body(t.bodyText, 'bodyText', 1, {}, c),
        bar(t.gauge, c),
      ),
    LargeImage: (t, c) => large(t.text, 'text', (size) => colorImage(t.image, 'image', { fit: 'fill', ...size }, c), c),
    LargeView: (t, c) => large(t.headerText, 'headerText', () => viewIn(t.content, 'content', 'clockKit', c), c),
    FullImage: (t, c) =>
      masked(colorImage(t.image, 'image', { fit: 'fill', ...sizeOf(c) }, c), sizeOf(c), 'slot', CORNER_RADIUS),
    FullView: (t, c) => fullView(t.content, 'clockKit', c),
  },
};
