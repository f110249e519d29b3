import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { BLACK, faded, WHITE } from '../model/color';
import { metric, metrics } from '../model/metric';
import type { AnyView, CurvedLabel, Environment } from '../model/primitives';
import type { Size } from '../model/scene';
import { TEMPLATES, type BezelForms, type CircularForms, type CircularTemplate } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import { CIRCULAR, graphicCircular } from './circular';
import { curvedLabel, extractText } from './extracts';
import { atOrigin, board, rounded } from './parts';
import type { Design, SlotContext } from './slot-context';

/** Infograph's dial, which the bezel is the top of. */
export const BEZEL = metrics({
  dialRadius: metric({ measured: { '44mm': 91.5, '46mm': 95 }, estimated: { '40mm': 80.5, '41mm': 85, '45mm': 94 } }),
  subdialOffset: metric({
    measured: { '40mm': 39, '44mm': 44.5, '46mm': 47 },
    estimated: { '41mm': 41.5, '45mm': 46.5 },
  }),
  /** From the dial's edge in to the text's baseline. */
  textInset: metric({ measured: { '44mm': 10.75 } }),
  /** On a light dial, the text and the ticks stand this much further in. */
  lightInset: metric({ measured: { '44mm': 3 } }),
  font: metric({ measured: { '44mm': 14 } }),
});

/** Published as just under 180 degrees. */
const SPAN = 170;
/** Measured: the text reads #d4d4d4 on black, and #2b2b2b on the light dial. */
const OPACITY = 0.83;

/** Accents on capitals stand a little outside the dial. */
const HEADROOM = 3;

/** The upper half of the dial. */
function sizeOf({ device }: SlotContext): Size {
  const { dialRadius } = BEZEL.on[device];
  return { width: 2 * dialRadius, height: dialRadius + HEADROOM };
}

function lookOf({
  device,
  lightDial,
}: SlotContext): Pick<Environment, 'font' | 'foreground' | 'layer' | 'providerTints' | 'textCase'> {
  const foreground = faded(lightDial ? BLACK : WHITE, OPACITY);
  return {
    font: rounded(BEZEL.on[device].font, WEIGHTS.medium),
    foreground,
    layer: lightDial ? 'fixed' : 'default',
    providerTints: false,
    textCase: 'uppercase',
  };
}

function bezel(subdial: AnyView, label: CurvedLabel | undefined, context: SlotContext): AnyView {
  const { dialRadius, subdialOffset, textInset, lightInset } = BEZEL.on[context.device];
  const radius = dialRadius - textInset - (context.lightDial ? lightInset : 0);
  const curve = { x: dialRadius, y: dialRadius + HEADROOM, radius, angle: 0, span: SPAN, inward: false };
  return board(sizeOf(context), [
    label && atOrigin({ view: 'CurvedText', ...label, curve, environment: lookOf(context) }),
    {
      child: copyWith(subdial, { environment: { family: 'graphicCircular' } }),
      x: dialRadius,
      y: curve.y - subdialOffset,
    },
  ]);
}

/** A circular template in the bezel's slot, with no text around it. */
export function bareBezel(template: CircularTemplate, context: SlotContext): AnyView {
  return bezel(subdialOf(template, context), undefined, context);
}

function subdialOf(template: CircularTemplate, context: SlotContext): AnyView {
  const draw = graphicCircular.forms[TEMPLATES[template.template].form as keyof CircularForms];
  return draw(template as never, copyWith(context, { tintColor: template.tintColor ?? context.tintColor }));
}

/** The text of a bezel, which the face clears its ticks for. */
export function bezelLabelOf(view: AnyView | undefined): AnyView | undefined {
  if (view?.view === 'Dimmed') return bezelLabelOf(view.child);
  return view?.view === 'Board' ? view.pins.find(({ child }) => child.view === 'CurvedText')?.child : undefined;
}

export const graphicBezel: Design<BezelForms> = {
  metrics: BEZEL.table,
  size: sizeOf,
  placeholder({ device }) {
    const [{ dialRadius, subdialOffset }, { diameter }] = [BEZEL.on[device], CIRCULAR.on[device]];
    return { x: dialRadius, y: dialRadius + HEADROOM - subdialOffset, width: diameter, height: diameter };
  },
  widget(widget, context) {
    const label =
      widget.label === undefined
        ? undefined
        : curvedLabel(extractText(widget.label, joinPath(context.path, 'label'), context), lookOf(context).font);
    return bezel(graphicCircular.widget!(widget, context), label, context);
  },
  forms: {
    CircularText(t, c) {
      const label =
        t.text === undefined
          ? undefined
          : { texts: [{ view: 'Text' as const, text: t.text, field: joinPath(c.path, 'text') }] };
      return bezel(subdialOf(t.circularTemplate, { ...c, path: joinPath(c.path, 'circularTemplate') }), label, c);
    },
  },
};
