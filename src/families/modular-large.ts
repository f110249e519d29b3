import type { Rgba } from '../model/color';
import { DEVICES } from '../model/devices';
import type { ImageProvider } from '../model/images';
import { metric, metrics, publishedLegacy } from '../model/metric';
import type { AnyView, Pin } from '../model/primitives';
import type { TextProvider } from '../model/providers';
import type { Size } from '../model/scene';
import type { ModularLargeForms } from '../model/templates';
import { WEIGHTS } from '../model/typeface';
import { legacyText } from './legacy';
import { board, leadingLine, legacyImage, square, type TextLook } from './parts';
import type { Design, SlotContext } from './slot-context';

const SIZES = metrics({
  width: metric({ estimated: { '38mm': 127, '42mm-classic': 144 } }),
  height: metric({ estimated: { '38mm': 54, '42mm-classic': 60 } }),
  imageWidth: publishedLegacy(32, 37, 39, 42, 44),
  imageHeight: publishedLegacy(11, 12, 12.5, 14, 14.5),
  font: metric({ measured: { '38mm': 14.5, '42mm-classic': 16.5 } }),
  linePitch: metric({ measured: { '38mm': 17, '42mm-classic': 19 } }),
  firstBaseline: metric({ estimated: { '38mm': 14.5, '42mm-classic': 16 } }),
  tallFont: metric({ estimated: { '38mm': 36 } }),
  gap: metric({ estimated: { '38mm': 4 } }),
});

/** Measured on the 41mm in multicolour. The first watches keep the body white. */
const BODY_GREY: Rgba = [142, 142, 142, 1];

const sizeOf = ({ device }: SlotContext): Size => ({ width: SIZES.on[device].width, height: SIZES.on[device].height });
const panel = (context: SlotContext, ...pins: (Pin | false)[]): AnyView => board(sizeOf(context), pins, true);

function line(child: AnyView, row: number, context: SlotContext, image?: AnyView): Pin {
  const { width, firstBaseline, linePitch, gap } = SIZES.on[context.device];
  return leadingLine(child, image, gap, 0, firstBaseline + row * linePitch, width);
}

function cell(
  provider: TextProvider,
  field: string,
  highlighted: boolean,
  context: SlotContext,
  look?: Partial<TextLook>,
): AnyView {
  return legacyText(
    provider,
    field,
    SIZES.on[context.device].font,
    highlighted ? WEIGHTS.medium : WEIGHTS.regular,
    highlighted,
    context,
    { color: !highlighted && !context.tinted && DEVICES[context.device].graphic ? BODY_GREY : undefined, ...look },
  );
}

function icon(provider: ImageProvider | undefined, field: string, context: SlotContext): AnyView | undefined {
  const { imageWidth: width, imageHeight: height } = SIZES.on[context.device];
  return provider === undefined ? undefined : legacyImage(provider, field, { width, height }, 'accent', context);
}

function header(
  { headerText, headerImage }: { headerText: TextProvider; headerImage?: ImageProvider },
  context: SlotContext,
): Pin {
  return line(cell(headerText, 'headerText', true, context), 0, context, icon(headerImage, 'headerImage', context));
}

function columns(rows: [AnyView, AnyView][], alignment: 'leading' | 'trailing' | undefined, context: SlotContext): Pin {
  const { linePitch: pitch, gap } = SIZES.on[context.device];
  return line(
    { view: 'Columns', rows, pitch, gap: 2 * gap, trailing: alignment === 'trailing' },
    3 - rows.length,
    context,
  );
}

export const modularLarge: Design<ModularLargeForms> = {
  metrics: SIZES.table,
  size: sizeOf,
  placeholder: ({ device }) => ({
    x: SIZES.on[device].width / 2,
    y: SIZES.on[device].height / 2,
    ...square(SIZES.on[device].tallFont),
  }),
  forms: {
    StandardBody(t, c) {
      const first = cell(t.body1Text, 'body1Text', false, c, {
        lines: t.body2Text === undefined ? 2 : 1,
        pitch: SIZES.on[c.device].linePitch,
      });
      return panel(
        c,
        header(t, c),
        line(first, 1, c),
        t.body2Text !== undefined && line(cell(t.body2Text, 'body2Text', false, c), 2, c),
      );
    },
    TallBody: (t, c) =>
      panel(
        c,
        header(t, c),
        line(
          legacyText(t.bodyText, 'bodyText', SIZES.on[c.device].tallFont, WEIGHTS.light, false, c, { shrink: 0.75 }),
          1.85,
          c,
        ),
      ),
    Table(t, c) {
      const row = (at: 1 | 2): [AnyView, AnyView] => [
        cell(t[`row${at}Column1Text`], `row${at}Column1Text`, false, c),
        cell(t[`row${at}Column2Text`], `row${at}Column2Text`, false, c),
      ];
      return panel(c, header(t, c), columns([row(1), row(2)], t.column2Alignment, c));
    },
    // Apple does not say which part is highlighted here. Its figure shows the first column.
    Columns(t, c) {
      const row = (at: 1 | 2 | 3): [AnyView, AnyView] => {
        const [image, label] = [
          icon(t[`row${at}Image`], `row${at}Image`, c),
          cell(t[`row${at}Column1Text`], `row${at}Column1Text`, true, c),
        ];
        const first: AnyView = image
          ? { view: 'HStack', spacing: SIZES.on[c.device].gap, children: [image, label] }
          : label;
        return [first, cell(t[`row${at}Column2Text`], `row${at}Column2Text`, false, c)];
      };
      return panel(c, columns([row(1), row(2), row(3)], t.column2Alignment, c));
    },
  },
};
