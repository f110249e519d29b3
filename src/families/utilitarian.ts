import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { WHITE } from '../model/color';
import { DEVICES } from '../model/devices';
import type { Widget } from '../model/documents';
import { metric, metrics, publishedLegacy } from '../model/metric';
import type { AnyView, Curve } from '../model/primitives';
import type { Point, Size } from '../model/scene';
import type { FlatForms, SmallForms, UtilitarianSmallForms } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import { extractText, inlineIcon, textsOf, type Extract } from './extracts';
import { legacyText, ringPins } from './legacy';
import { atOrigin, board, compact, legacyImage, square } from './parts';
import type { Design, SlotContext } from './slot-context';

const SIZES = metrics({
  smallWidth: metric({ estimated: { '38mm': 58 } }),
  smallHeight: metric({ estimated: { '38mm': 20, '40mm': 22, '41mm': 23.5, '44mm': 25, '45mm': 26 } }),
  largeWidth: metric({ estimated: { '38mm': 134 } }, 'width'),
  largeHeight: metric({ measured: { '38mm': 16.5 } }),
  font: metric({ measured: { '38mm': 12.5, '40mm': 13.5, '44mm': 14 } }),
  imageWidth: publishedLegacy(21, 22, 23.5, 24.5, 26),
  imageHeight: publishedLegacy(9, 10, 10.5, 11, 12),
  squareImage: publishedLegacy(20, 22, 23.5, 25, 26),
  ringImage: publishedLegacy(14, 14, 15, 16, 16.5),
  ringDiameter: metric({ estimated: { '38mm': 20, '40mm': 22, '41mm': 23.5, '44mm': 25, '45mm': 26 } }),
  ringStroke: metric({ estimated: { '38mm': 1.5 } }),
  ringFont: metric({ estimated: { '38mm': 10 } }),
  /** From the centre of the screen to the tops of curved text. */
  curveRadius: metric({ measured: { '40mm': 84.9, '44mm': 95.4 } }, 'height'),
  /** Where corners are curved: from the centre to their text's nearer edge, and from the sides to a square's middle. */
  cornerRadius: metric(
    { measured: { '41mm': 90 }, estimated: { '40mm': 84, '44mm': 95, '45mm': 99.5, '46mm': 101 } },
    'height',
  ),
  cornerSquare: metric({ measured: { '41mm': 26.75 }, estimated: { '40mm': 21, '44mm': 24 } }, 'height'),
});

/** Estimated: the gap between image and text in points, and the most that curved text spans in degrees. */
const IMAGE_GAP = 2;
const CURVE_SPAN = 104;
/** Measured: a curved corner's middle, in degrees from the vertical, and the most that it spans. */
const CORNER_CURVE = { angle: 34.5, span: 56 };

function sizeOf({ device, slot, curved }: SlotContext): Size {
  const sizes = SIZES.on[device];
  const isLarge = slot === 'utilitarianLarge';
  if (curved) return { width: DEVICES[device].width / (isLarge ? 1 : 2), height: DEVICES[device].height / 2 };
  return isLarge
    ? { width: sizes.largeWidth, height: sizes.largeHeight }
    : { width: sizes.smallWidth, height: sizes.smallHeight };
}

const onRight = ({ slot, corner }: SlotContext): boolean => slot !== 'utilitarianLarge' && corner.endsWith('Right');

/** A small slot's square, which keeps to the edge of the screen. */
function squareCenter(context: SlotContext): Point {
  const { width, height } = sizeOf(context);
  const inset = context.curved ? SIZES.on[context.device].cornerSquare : height / 2;
  return {
    x: onRight(context) ? width - inset : inset,
    y: context.corner.startsWith('bottom') ? height - inset : inset,
  };
}

function curveOf(context: SlotContext): Curve {
  const { width, height } = sizeOf(context);
  const { curveRadius, cornerRadius: radius } = SIZES.on[context.device];
  if (context.slot === 'utilitarianLarge')
    return { x: width / 2, y: 0, radius: curveRadius, angle: 180, span: CURVE_SPAN, inward: true, spacedAt: 1 };
  const inward = context.corner.startsWith('bottom');
  const angle = (inward ? 180 - CORNER_CURVE.angle : CORNER_CURVE.angle) * (onRight(context) ? 1 : -1);
  return {
    x: onRight(context) ? 0 : width,
    y: inward ? 0 : height,
    radius,
    angle,
    span: CORNER_CURVE.span,
    inward,
    spacedAt: Number(inward),
  };
}

/** One line of text and image. Of several, the first that fits is shown. */
function strip(lines: Extract[], context: SlotContext): AnyView {
  const size = sizeOf(context);
  if (context.curved)
    return board(size, [
      atOrigin({ view: 'CurvedText', texts: textsOf(lines), icon: lines[0]?.image, curve: curveOf(context) }),
    ]);
  const rows = lines.map(({ text, image }): AnyView => {
    const children = [image, text].filter((part) => part !== undefined);
    // In a right-hand slot the image trails, so that it is still the one at the edge.
    return { view: 'HStack', spacing: IMAGE_GAP, children: onRight(context) ? children.reverse() : children };
  });
  const anchorX = context.slot === 'utilitarianLarge' ? 0.5 : Number(onRight(context));
  const child: AnyView = rows.length > 1 ? { view: 'ViewThatFits', in: 'horizontal', children: rows } : rows[0]!;
  return board(size, [{ child, x: size.width * anchorX, y: size.height / 2, width: size.width, anchorX }]);
}

function flat(template: FlatForms['Flat'], context: SlotContext): AnyView {
  const { font, imageWidth: width, imageHeight: height } = SIZES.on[context.device];
  const image =
    template.image === undefined
      ? undefined
      : legacyImage(template.image, 'image', { width, height }, 'accent', context);
  return strip(
    [{ text: legacyText(template.text, 'text', font, WEIGHTS.regular, true, context, { uppercase: true }), image }],
    context,
  );
}

/** The face takes the text and image from an inline widget, and sets them in its own font and colour. */
function inline({ content }: Widget, context: SlotContext): AnyView {
  const font = compact(SIZES.on[context.device].font, WEIGHTS.regular);
  const uncoloured = (view: AnyView | undefined): AnyView | undefined =>
    view &&
    copyWith(view, {
      modifiers: view.modifiers?.filter(
        (modifier) => !('foregroundColor' in modifier || 'foregroundStyle' in modifier),
      ),
    });
  const lines = extractText(content, joinPath(context.path, 'content'), context).map(({ text, image }) => ({
    text: uncoloured(text),
    image: inlineIcon(uncoloured(image), font),
  }));
  return copyWith(strip(lines, context), {
    environment: {
      host: 'widgetKit',
      textOwner: 'face',
      font,
      foreground: WHITE,
      providerTints: false,
      layer: 'accent',
      lineLimit: 1,
      textCase: 'uppercase',
    },
  });
}

function ring(template: SmallForms['RingText' | 'RingImage'], context: SlotContext): AnyView {
  return board(sizeOf(context), ringPins(template, SIZES.on[context.device], squareCenter(context), context));
}

export const utilitarian: Design<UtilitarianSmallForms & FlatForms> = {
  metrics: SIZES.table,
  size: sizeOf,
  placeholder(context) {
    const { squareImage, largeHeight } = SIZES.on[context.device];
    if (context.slot !== 'utilitarianLarge') return { ...squareCenter(context), ...square(squareImage) };
    const { width, height } = sizeOf(context);
    return { x: width / 2, y: height - largeHeight / 2, ...square(largeHeight) };
  },
  widget: inline,
  forms: {
    Flat: flat,
    Square: (t, c) =>
      board(sizeOf(c), [
        {
          child: legacyImage(t.image, 'image', square(SIZES.on[c.device].squareImage), 'accent', c),
          ...squareCenter(c),
        },
      ]),
    RingText: ring,
    RingImage: ring,
  },
};
