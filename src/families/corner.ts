import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { polar } from '../geometry/matrix';
import { WHITE } from '../model/color';
import { type DeviceName, DEVICES } from '../model/devices';
import type { Widget } from '../model/documents';
import { metric, metrics, publishedGraphic } from '../model/metric';
import type { AnyView, Curve, CurvedLabel, Environment, GaugeReading, Pin, ViewOf } from '../model/primitives';
import type { TextProvider } from '../model/providers';
import type { Point, Size } from '../model/scene';
import type { CornerForms } from '../model/templates';
import { type FontStyle, WEIGHTS } from '../model/typeface';
import type { View } from '../model/views';
import { curvedLabel, curvesContent, extract, extractText, hasContent } from './extracts';
import { type Host, hosted } from './hosts';
import { atOrigin, board, disc, masked, reading, rounded, roundImage, square, text, type TextLook } from './parts';
import type { Design, SlotContext } from './slot-context';

/** Radii are from the centre of the screen. */
const SIZES = metrics({
  circularImage: publishedGraphic(32, 34, 36, 38),
  smallImage: publishedGraphic(20, 21, 22, 24),
  innerFont: metric({
    published: { '40mm': 10, '41mm': 10.5, '44mm': 11, '45mm': 12, '49mm': 12 },
    measured: { '46mm': 12 },
  }),
  outerFont: metric({ measured: { '40mm': 13, '44mm': 14.5 } }),
  gaugeFont: metric({ measured: { '40mm': 17, '44mm': 19 } }),
  loneInnerFont: metric({ measured: { '44mm': 13.5 } }),
  gaugeThickness: metric({ measured: { '40mm': 5.5, '44mm': 6 } }),
  gaugeRadius: metric({
    measured: { '40mm': 86.25, '44mm': 98.25 },
    estimated: { '41mm': 91, '45mm': 102, '46mm': 104.5 },
  }),
  innerRadius: metric({
    measured: { '40mm': 83.1, '44mm': 95, '46mm': 100.5 },
    estimated: { '41mm': 87.5, '45mm': 98 },
  }),
  outerRadius: metric({
    measured: { '40mm': 93.8, '44mm': 107, '46mm': 113.5 },
    estimated: { '41mm': 99, '45mm': 111 },
  }),
  circularRadius: metric({
    measured: { '40mm': 99.4, '44mm': 112.6 },
    estimated: { '41mm': 105, '45mm': 117.5, '46mm': 119 },
  }),
  smallImageRadius: metric({
    measured: { '40mm': 104 },
    estimated: { '44mm': 118, '41mm': 109.5, '45mm': 123, '46mm': 124 },
  }),
});

/** Degrees from the vertical, and the most that each arc spans. Measured, but for the two text spans, which are estimated. */
const ANGLES = { text: 34, circular: 37.8, smallImage: 35.4, gaugeSpan: 54.8, innerSpan: 54, outerSpan: 32 };

/** The wider screens have their corners this many degrees further round. Measured on the 46mm, and estimated on the 42mm. */
const TURNS: Partial<Record<DeviceName, number>> = { '42mm': 2.5, '46mm': 2.5 };
const turnOn = (device: DeviceName): number => TURNS[device] ?? 0;

/** The slot is the corner of the screen, down to where the longest arc ends. */
function sizeOf({ device }: SlotContext): Size {
  const end = ANGLES.text + turnOn(device) + ANGLES.gaugeSpan / 2 + 3;
  const reach = polar({ x: 0, y: 0 }, SIZES.on[device].innerRadius, end);
  return { width: DEVICES[device].width / 2, height: Math.ceil(DEVICES[device].height / 2 + reach.y) };
}

function curveAt(radius: number, span: number, context: SlotContext, fromVertical = ANGLES.text): Curve {
  const { width, height } = sizeOf(context);
  const [left, inward] = [context.corner.endsWith('Left'), context.corner.startsWith('bottom')];
  const half = DEVICES[context.device].height / 2;
  const turned = fromVertical + turnOn(context.device);
  const angle = inward ? 180 - turned : turned;
  return { x: left ? width : 0, y: inward ? height - half : half, radius, angle: left ? -angle : angle, span, inward };
}

function spot(radius: number, fromVertical: number, context: SlotContext): Point {
  const curve = curveAt(radius, 0, context, fromVertical);
  return polar(curve, radius, curve.angle);
}

/** Where a round image is in the top right corner, on the whole screen. */
export function cornerDisc(device: DeviceName): Point & { diameter: number } {
  const { width, height, graphic } = DEVICES[device];
  const { circularRadius, circularImage } = SIZES.on[device];
  const diameter = graphic ? circularImage : circularImage * 0.8;
  const center = graphic
    ? polar({ x: width / 2, y: height / 2 }, circularRadius, ANGLES.circular + turnOn(device))
    : { x: width - diameter * 0.6, y: diameter * 0.6 };
  return { ...center, diameter };
}

const circularSpot = (context: SlotContext): Point =>
  spot(SIZES.on[context.device].circularRadius, ANGLES.circular, context);
const smallSpot = (context: SlotContext): Point =>
  spot(SIZES.on[context.device].smallImageRadius, ANGLES.smallImage, context);
const innerFont = (context: SlotContext): FontStyle => rounded(SIZES.on[context.device].innerFont, WEIGHTS.semibold);
const corner = (context: SlotContext, ...pins: (Pin | false | undefined)[]): AnyView => board(sizeOf(context), pins);

function arc(
  label: CurvedLabel,
  ring: 'inner' | 'outer',
  context: SlotContext,
  environment?: Partial<Environment>,
): Pin {
  const curve = curveAt(SIZES.on[context.device][`${ring}Radius`], ANGLES[`${ring}Span`], context);
  // Measured: a widget's label is spaced along its middle, and other text along its inner edge.
  if (ring === 'inner' && environment?.host === 'widgetKit') curve.spacedAt = 0.5;
  return atOrigin({ view: 'CurvedText', ...label, curve, environment });
}

function innerText(provider: TextProvider, field: string, context: SlotContext, font = innerFont(context)): AnyView {
  return text(provider, field, { font, layer: 'accent', uppercase: true }, context);
}

function outerText(provider: TextProvider, look: TextLook, context: SlotContext): Pin {
  return arc(
    { texts: [text(provider, 'outerText', copyWith(look, { uppercase: true, shrink: 0.75 }), context)] },
    'outer',
    context,
  );
}

function gaugeArc(
  source: GaugeReading | AnyView,
  labels: { leading?: AnyView; trailing?: AnyView },
  environment: Partial<Environment>,
  context: SlotContext,
): Pin {
  const { gaugeRadius, gaugeThickness: thickness, innerRadius: labelRadius } = SIZES.on[context.device];
  return atOrigin({
    view: 'CurvedGauge',
    curve: curveAt(gaugeRadius, ANGLES.gaugeSpan, context),
    thickness,
    labelRadius,
    reading: source,
    ...labels,
    environment,
  });
}

function gauge(
  template: Pick<CornerForms['GaugeText'], 'gauge' | 'leadingText' | 'trailingText'>,
  context: SlotContext,
): Pin {
  const [leading, trailing] = (['leadingText', 'trailingText'] as const).map((field) => {
    const provider = template[field];
    return provider === undefined ? undefined : innerText(provider, field, context);
  });
  return gaugeArc(reading(template.gauge, context), { leading, trailing }, { layer: 'accent' }, context);
}

function smallImage(template: Pick<CornerForms['TextImage'], 'image'>, context: SlotContext): Pin {
  return {
    child: roundImage(template.image, 'image', SIZES.on[context.device].smallImage, 'well', context),
    ...smallSpot(context),
  };
}

function roundView(
  view: View,
  field: string,
  size: 'smallImage' | 'circularImage',
  kind: Host['kind'],
  context: SlotContext,
): Pin {
  const diameter = SIZES.on[context.device][size];
  const child = masked(
    hosted(view, field, { kind, font: innerFont(context), gaugeDiameter: diameter }, context),
    square(diameter),
    'slot',
  );
  return { child, ...(size === 'smallImage' ? smallSpot(context) : circularSpot(context)) };
}

function widgetLabel(label: View | string, context: SlotContext): Pin {
  const extracts = extract(label, joinPath(context.path, 'label'), context);
  const environment = {
    host: 'widgetKit',
    textOwner: 'face',
    font: innerFont(context),
    foreground: WHITE,
    textCase: 'uppercase',
  } as const;
  const source = extracts[0]?.gauge;
  if (!source)
    return arc(curvedLabel(extracts, environment.font), 'inner', context, { layer: 'accent', ...environment });
  for (const field of ['label', 'currentValueLabel'] as const)
    if (hasContent((source as ViewOf<'Gauge'>)[field]))
      context.report(`${source.path}.${field}`, { kind: 'gaugeLabelNotShown' });
  for (const part of ['text', 'image'] as const) {
    const beside = extracts[0]?.[part];
    if (beside) context.report(beside.path ?? beside.field!, { kind: 'partNotTaken', part });
  }
  const [leading, trailing] = (['minimumValueLabel', 'maximumValueLabel'] as const).map((field) => {
    const end = source.view === 'Gauge' ? source[field] : undefined;
    return end === undefined ? undefined : extract(end, `${source.path}.${field}`, context, source.modifiers)[0]?.text;
  });
  return gaugeArc(source, { leading, trailing }, { layer: 'accent', ...environment }, context);
}

function widget({ content, label }: Widget, context: SlotContext): AnyView {
  const labelPin = label !== undefined && widgetLabel(label, context);
  if (!curvesContent(content, context))
    return corner(
      context,
      roundView(content, 'content', labelPin ? 'smallImage' : 'circularImage', 'widgetKit', context),
      labelPin,
    );
  const overGauge = labelPin && labelPin.child.view === 'CurvedGauge';
  const font = rounded(SIZES.on[context.device][overGauge ? 'gaugeFont' : 'outerFont'], WEIGHTS.semibold);
  const curved = curvedLabel(extractText(content, joinPath(context.path, 'content'), context), font);
  return corner(
    context,
    arc(curved, 'outer', context, {
      host: 'widgetKit',
      textOwner: 'face',
      font,
      textCase: 'uppercase',
      minimumScaleFactor: 0.75,
    }),
    labelPin,
  );
}

export const graphicCorner: Design<CornerForms> = {
  metrics: SIZES.table,
  size: sizeOf,
  placeholder: (context) => ({ ...circularSpot(context), ...square(SIZES.on[context.device].smallImage) }),
  widget,
  forms: {
    GaugeText: (t, c) =>
      corner(
        c,
        outerText(t.outerText, { font: rounded(SIZES.on[c.device].gaugeFont, WEIGHTS.semibold), plain: true }, c),
        gauge(t, c),
      ),
    GaugeImage: (t, c) => corner(c, smallImage(t, c), gauge(t, c)),
    GaugeView: (t, c) => corner(c, roundView(t.label, 'label', 'smallImage', 'clockKit', c), gauge(t, c)),
    StackText(t, c) {
      const { outerFont, loneInnerFont } = SIZES.on[c.device];
      // With no outer text the watch sets the inner text larger.
      const inner = innerText(
        t.innerText,
        'innerText',
        c,
        t.outerText === '' ? rounded(loneInnerFont, WEIGHTS.regular) : undefined,
      );
      // The documentation says that the outer text is always white, but a screenshot shows it in its provider's colour.
      return corner(
        c,
        outerText(t.outerText, { font: rounded(outerFont, WEIGHTS.semibold) }, c),
        arc({ texts: [inner] }, 'inner', c),
      );
    },
    TextImage: (t, c) => corner(c, smallImage(t, c), arc({ texts: [innerText(t.text, 'text', c)] }, 'inner', c)),
    TextView: (t, c) =>
      corner(
        c,
        roundView(t.label, 'label', 'smallImage', 'clockKit', c),
        arc({ texts: [innerText(t.text, 'text', c)] }, 'inner', c),
      ),
    CircularImage(t, c) {
      const diameter = SIZES.on[c.device].circularImage;
      return corner(c, t.platter && disc(circularSpot(c), diameter), {
        child: roundImage(t.image, 'image', diameter, 'slot', c, t.platter),
        ...circularSpot(c),
      });
    },
    CircularView: (t, c) => corner(c, roundView(t.content, 'content', 'circularImage', 'clockKit', c)),
  },
};
