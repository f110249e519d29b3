import { copyWith } from '../base/copy';
import type { Widget } from '../model/documents';
import { metric, metrics, publishedGraphic, type Metrics } from '../model/metric';
import type { AnyView, Pin } from '../model/primitives';
import type { GaugeProvider, TextProvider } from '../model/providers';
import type { CircularForms } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import type { View } from '../model/views';
import { hosted, type Host } from './hosts';
import {
  board,
  colorImage,
  disc,
  masked,
  onBaseline,
  reading,
  rounded,
  roundImage,
  square,
  text,
  type TextLook,
} from './parts';
import type { Design, SlotContext } from './slot-context';

export const CIRCULAR = metrics({
  diameter: metric({
    published: { '40mm': 42, '41mm': 44.5, '44mm': 47, '45mm': 50, '49mm': 50 },
    measured: { '42mm': 47, '46mm': 51 },
  }),
  stroke: metric({ measured: { '40mm': 4, '41mm': 4, '44mm': 4.5, '45mm': 5, '46mm': 5 } }),
  closedGaugeImage: publishedGraphic(27, 28.5, 31, 32),
  openGaugeImage: publishedGraphic(11, 11.5, 12, 13),
  stackImageWidth: publishedGraphic(28, 29.5, 31, 33.5),
  stackImageHeight: publishedGraphic(14, 15, 16, 16.5),
  defaultFont: publishedGraphic(12, 12.5, 13, 14.5),
  centerFont: metric({ measured: { '40mm': 18, '41mm': 19, '45mm': 21.5 } }),
  bottomFont: metric({ measured: { '40mm': 9 } }),
});

/** As shares of the diameter. The end labels are measured on a 40mm face; the rest is estimated. */
const PROPORTIONS = {
  centerWidth: 0.76,
  bottomBaseline: 0.9,
  endLabelOffset: 0.19,
  endLabelWidth: 0.37,
  bottomTextWidth: 0.52,
  bottomImageCenter: 0.85,
  stack: { imageCenter: 0.33, firstBaseline: 0.46, secondBaseline: 0.75, width: 0.8 },
};

/** Degrees between the centres of an open gauge's caps. Measured. */
const SWEEP = { withEndLabels: 240, without: 270 };

/** How far text shrinks before it is cut. Estimated. */
const SHRINK = 0.75;

/** The circular templates, which graphicExtraLarge has too at another size. */
export function circularDesign(sizes: Metrics<typeof CIRCULAR.table>, centerWeight: number): Design<CircularForms> {
  const diameter = (context: SlotContext): number => sizes.on[context.device].diameter;
  const dial = (context: SlotContext, ...pins: (Pin | false | undefined)[]): AnyView =>
    board(square(diameter(context)), pins);
  /** On the upright centre line, at a share of the way down. */
  const centered = (child: AnyView, context: SlotContext, down = 0.5): Pin => ({
    child,
    x: diameter(context) / 2,
    y: diameter(context) * down,
  });
  const platter = (shown: boolean, context: SlotContext): Pin | false =>
    shown && disc({ x: diameter(context) / 2, y: diameter(context) / 2 }, diameter(context));

  const ring = (gauge: GaugeProvider, sweep: number, context: SlotContext): Pin => {
    const { diameter, stroke: thickness } = sizes.on[context.device];
    return centered(
      {
        view: 'RingGauge',
        diameter,
        thickness,
        sweep,
        reading: reading(gauge, context),
        environment: { layer: 'accent' },
      },
      context,
    );
  };

  const centerText = (provider: TextProvider, context: SlotContext): Pin => {
    const font = rounded(sizes.on[context.device].centerFont, centerWeight);
    return copyWith(centered(text(provider, 'centerText', { font, shrink: SHRINK }, context), context), {
      width: diameter(context) * PROPORTIONS.centerWidth,
    });
  };

  const bottomText = (provider: TextProvider, field: string, side: -1 | 0 | 1, context: SlotContext): Pin => {
    const size = diameter(context);
    const look: TextLook = {
      font: rounded(sizes.on[context.device].bottomFont, WEIGHTS.semibold),
      layer: 'accent',
      shrink: SHRINK,
    };
    const width = size * (side ? PROPORTIONS.endLabelWidth : PROPORTIONS.bottomTextWidth);
    return onBaseline(
      text(provider, field, look, context),
      size * (0.5 + side * PROPORTIONS.endLabelOffset),
      size * PROPORTIONS.bottomBaseline,
      width,
    );
  };

  const stackLine = (provider: TextProvider, field: string, line: 1 | 2, context: SlotContext): Pin => {
    const { diameter, defaultFont } = sizes.on[context.device];
    const { firstBaseline, secondBaseline, width } = PROPORTIONS.stack;
    const look: TextLook = {
      font: rounded(defaultFont, WEIGHTS.medium),
      layer: line === 1 ? 'accent' : 'default',
      shrink: SHRINK,
    };
    return onBaseline(
      text(provider, field, look, context),
      diameter / 2,
      diameter * (line === 1 ? firstBaseline : secondBaseline),
      diameter * width,
    );
  };

  const stackBox = (context: SlotContext): { width: number; height: number } => {
    const { stackImageWidth: width, stackImageHeight: height } = sizes.on[context.device];
    return { width, height };
  };

  const host = (kind: Host['kind'], context: SlotContext): Host => ({
    kind,
    font: rounded(sizes.on[context.device].defaultFont, WEIGHTS.medium),
    gaugeDiameter: diameter(context),
  });
  const roundView = (view: View, field: string, size: number, context: SlotContext): AnyView =>
    masked(hosted(view, field, host('clockKit', context), context), square(size), 'slot');

  return {
    metrics: sizes.table,
    size: (context) => square(diameter(context)),
    placeholder: (context) => ({ x: diameter(context) / 2, y: diameter(context) / 2, ...square(diameter(context)) }),
    widget: ({ content }: Widget, context) =>
      masked(hosted(content, 'content', host('widgetKit', context), context), square(diameter(context)), 'slot'),
    forms: {
      ClosedGaugeText: (t, c) => dial(c, ring(t.gauge, 360, c), centerText(t.centerText, c)),
      ClosedGaugeImage: (t, c) =>
        dial(
          c,
          ring(t.gauge, 360, c),
          centered(roundImage(t.image, 'image', sizes.on[c.device].closedGaugeImage, 'well', c), c),
        ),
      ClosedGaugeView: (t, c) =>
        dial(
          c,
          ring(t.gauge, 360, c),
          centered(roundView(t.label, 'label', sizes.on[c.device].closedGaugeImage, c), c),
        ),
      OpenGaugeRangeText: (t, c) =>
        dial(
          c,
          ring(t.gauge, SWEEP.withEndLabels, c),
          centerText(t.centerText, c),
          bottomText(t.leadingText, 'leadingText', -1, c),
          bottomText(t.trailingText, 'trailingText', 1, c),
        ),
      OpenGaugeSimpleText: (t, c) =>
        dial(
          c,
          ring(t.gauge, SWEEP.without, c),
          centerText(t.centerText, c),
          bottomText(t.bottomText, 'bottomText', 0, c),
        ),
      OpenGaugeImage: (t, c) => {
        const image = roundImage(t.bottomImage, 'bottomImage', sizes.on[c.device].openGaugeImage, 'well', c);
        return dial(
          c,
          ring(t.gauge, SWEEP.without, c),
          centerText(t.centerText, c),
          centered(image, c, PROPORTIONS.bottomImageCenter),
        );
      },
      OpenGaugeView: (t, c) => {
        const label = roundView(t.bottomLabel, 'bottomLabel', sizes.on[c.device].openGaugeImage, c);
        return dial(
          c,
          ring(t.gauge, SWEEP.without, c),
          centerText(t.centerText, c),
          centered(label, c, PROPORTIONS.bottomImageCenter),
        );
      },
      StackText: (t, c) =>
        dial(
          c,
          platter(t.platter ?? true, c),
          stackLine(t.line1Text, 'line1Text', 1, c),
          stackLine(t.line2Text, 'line2Text', 2, c),
        ),
      StackImage: (t, c) => {
        const image = colorImage(t.line1Image, 'line1Image', { fit: 'shrink', ...stackBox(c) }, c);
        return dial(
          c,
          platter(t.platter ?? true, c),
          centered(image, c, PROPORTIONS.stack.imageCenter),
          stackLine(t.line2Text, 'line2Text', 2, c),
        );
      },
      StackViewText: (t, c) => {
        const content = centered(
          hosted(t.content, 'content', host('clockKit', c), c),
          c,
          PROPORTIONS.stack.imageCenter,
        );
        return dial(c, platter(t.platter ?? true, c), copyWith(content, stackBox(c)), stackLine(t.text, 'text', 2, c));
      },
      Image: (t, c) =>
        dial(
          c,
          platter(t.platter ?? false, c),
          centered(roundImage(t.image, 'image', diameter(c), 'slot', c, t.platter), c),
        ),
      View: (t, c) => roundView(t.content, 'content', diameter(c), c),
    },
  };
}

export const graphicCircular = circularDesign(CIRCULAR, WEIGHTS.semibold);
