import { joinPath } from '../base/errors';
import type { Metric, Metrics } from '../model/metric';
import type { AnyView, Pin } from '../model/primitives';
import type { TextProvider } from '../model/providers';
import type { Layer, Point, Size } from '../model/scene';
import type { SmallForms } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import { checkedFraction } from '../providers/gauge';
import { board, compact, legacyImage, legacyRingColor, onBaseline, square, text, type TextLook } from './parts';
import type { Design, SlotContext } from './slot-context';

// What the legacy families share. Each template has one highlighted part, which alone takes a colour.

function layerIf(highlighted: boolean): Layer {
  return highlighted ? 'accent' : 'default';
}

export function legacyText(
  provider: TextProvider,
  field: string,
  size: number,
  weight: number,
  highlighted: boolean,
  context: SlotContext,
  more?: Partial<TextLook>,
): AnyView {
  return text(
    provider,
    field,
    { font: compact(size, weight), layer: layerIf(highlighted), plain: !highlighted, ...more },
    context,
  );
}

/** How far text in the small families shrinks before it is cut. Estimated from a time under an image. */
const SHRINK = 0.75;
/** Degrees between the caps of an open ring. Estimated. */
const OPEN_SWEEP = 270;

export type RingSizes = Record<'ringDiameter' | 'ringStroke' | 'ringFont' | 'ringImage', number>;

export function ringPins(
  template: SmallForms['RingText' | 'RingImage'],
  sizes: RingSizes,
  center: Point,
  context: SlotContext,
): Pin[] {
  const { ringDiameter: diameter, ringStroke: thickness, ringFont, ringImage } = sizes;
  const fraction = checkedFraction(template.fillFraction, joinPath(context.path, 'fillFraction'), context.report);
  const reading = { style: 'fill' as const, fraction, stops: [{ offset: 0, color: legacyRingColor(context) }] };
  const ring: AnyView = {
    view: 'RingGauge',
    diameter,
    thickness,
    sweep: template.ringStyle === 'open' ? OPEN_SWEEP : 360,
    reading,
    environment: { layer: 'accent' },
  };
  const inside =
    'text' in template
      ? legacyText(template.text, 'text', ringFont, WEIGHTS.medium, true, context, { shrink: SHRINK })
      : // A symbol is inked to its edges, where a bitmap made for the ring leaves its corners clear.
        legacyImage(template.image, 'image', square(ringImage), 'accent', context, 'well');
  return [
    { child: ring, ...center },
    { child: inside, ...center, width: diameter - 3 * thickness },
  ];
}

/** Baselines and the stacked image's centre are measured down from the middle of the slot. */
export type SmallMetric =
  | keyof RingSizes
  | 'width'
  | 'height'
  | 'textWidth'
  | 'simpleImage'
  | 'simpleFont'
  | 'stackImageWidth'
  | 'stackImageHeight'
  | 'stackImageCenter'
  | 'stackFont'
  | 'stackImageFont'
  | 'firstBaseline'
  | 'secondBaseline';

/** modularSmall, extraLarge and circularSmall, which differ in size, and in circularSmall's disc and its one colour. */
export function smallDesign(
  sizes: Metrics<Record<SmallMetric, Metric>>,
  backing?: (context: SlotContext) => Pin,
): Design<SmallForms> {
  const sizeOf = ({ device }: SlotContext): Size => ({
    width: sizes.on[device].width,
    height: sizes.on[device].height,
  });
  const middle = ({ device }: SlotContext, down = 0): Point => ({
    x: sizes.on[device].width / 2,
    y: sizes.on[device].height / 2 + down,
  });
  const slot = (context: SlotContext, ...pins: Pin[]): AnyView => board(sizeOf(context), [backing?.(context), ...pins]);
  const ring = (template: SmallForms['RingText' | 'RingImage'], context: SlotContext): AnyView =>
    board(sizeOf(context), ringPins(template, sizes.on[context.device], middle(context), context));
  const lit = (highlighted: boolean | undefined): boolean => backing !== undefined || highlighted === true;
  const line = (
    provider: TextProvider,
    field: string,
    font: number,
    baseline: number,
    highlighted: boolean,
    context: SlotContext,
  ): Pin => {
    const { x, y } = middle(context, baseline);
    const weight = highlighted ? WEIGHTS.medium : WEIGHTS.regular;
    return onBaseline(
      legacyText(provider, field, font, weight, highlighted, context, { shrink: SHRINK }),
      x,
      y,
      sizes.on[context.device].textWidth,
    );
  };

  return {
    metrics: sizes.table,
    size: sizeOf,
    placeholder: (context) => ({ ...middle(context), ...square(sizes.on[context.device].simpleImage) }),
    forms: {
      RingText: ring,
      RingImage: ring,
      SimpleImage: (t, c) =>
        slot(c, {
          child: legacyImage(t.image, 'image', square(sizes.on[c.device].simpleImage), 'accent', c),
          ...middle(c),
        }),
      SimpleText(t, c) {
        const { simpleFont, textWidth } = sizes.on[c.device];
        return slot(c, {
          child: legacyText(t.text, 'text', simpleFont, backing ? WEIGHTS.regular : WEIGHTS.light, true, c, {
            shrink: 0.5,
          }),
          ...middle(c),
          width: textWidth,
        });
      },
      StackText(t, c) {
        const { stackFont, firstBaseline, secondBaseline } = sizes.on[c.device];
        return slot(
          c,
          line(t.line1Text, 'line1Text', stackFont, firstBaseline, lit(!t.highlightLine2), c),
          line(t.line2Text, 'line2Text', stackFont, secondBaseline, lit(t.highlightLine2), c),
        );
      },
      StackImage(t, c) {
        const {
          stackImageWidth: width,
          stackImageHeight: height,
          stackImageCenter,
          stackImageFont,
          secondBaseline,
        } = sizes.on[c.device];
        const image = legacyImage(t.line1Image, 'line1Image', { width, height }, layerIf(lit(!t.highlightLine2)), c);
        return slot(
          c,
          { child: image, ...middle(c, stackImageCenter) },
          line(t.line2Text, 'line2Text', stackImageFont, secondBaseline, lit(t.highlightLine2), c),
        );
      },
      ColumnsText(t, c) {
        const { stackFont, textWidth } = sizes.on[c.device];
        const font = stackFont * 0.8;
        const cell = (row: 1 | 2, column: 1 | 2): AnyView => {
          const field = `row${row}Column${column}Text` as const;
          return legacyText(
            t[field],
            field,
            font,
            WEIGHTS.regular,
            (column === 2) === (t.highlightColumn2 ?? false),
            c,
            { shrink: SHRINK },
          );
        };
        const rows: [AnyView, AnyView][] = [
          [cell(1, 1), cell(1, 2)],
          [cell(2, 1), cell(2, 2)],
        ];
        const child: AnyView = {
          view: 'Columns',
          rows,
          pitch: font * 1.2,
          gap: font * 0.3,
          trailing: t.column2Alignment === 'trailing',
        };
        return slot(c, { child, ...middle(c), width: textWidth });
      },
    },
  };
}
