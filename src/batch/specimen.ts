import type { RenderResult, DrawContext } from '../engine/jobs';
import { WHITE } from '../model/color';
import type { AnyView } from '../model/primitives';
import type { Writing } from '../model/settings';
import { WEIGHTS, ZENITH, type FontStyle } from '../model/typeface';
import { caption, drawPage, PAGE_COLORS, row, sized } from './page';

const NUMERALS = '0123456789';
const PLAIN: FontStyle = { size: 36, weight: WEIGHTS.medium, design: 'default' };

type Row = [label: string, font: Partial<FontStyle>];

const WIDTHS = [ZENITH.complication.width, 130, ZENITH.time.width];

/** The steps of the recipe for Zenith, and then Zenith at three widths and three weights. */
const ROWS: Row[] = [
  ['Plain', {}],
  ['Straight 6 and 9', { features: ['straightSixAndNine'] }],
  ['Open 4', { features: ZENITH.features }],
  ...WIDTHS.flatMap((width) =>
    (['light', 'medium', 'bold'] as const).map((name): Row => [
      `Zenith ${width} ${name}`,
      { features: ZENITH.features, width, weight: WEIGHTS[name] },
    ]),
  ),
];

export async function drawSpecimen(writing: Writing, context: DrawContext): Promise<RenderResult> {
  const numerals = (font: Partial<FontStyle>): AnyView => ({
    view: 'Text',
    text: `${NUMERALS} −1,2.3:4%°`,
    field: 'specimen',
    environment: { font: { ...PLAIN, ...font }, foreground: WHITE },
  });
  const rows = ROWS.map(([label, font]) =>
    row([sized(caption(label, 11, PAGE_COLORS.label), 112, 'leading'), numerals(font)]),
  );
  const page = await drawPage(rows, context);
  const font = context.fonts.primary(PLAIN);
  const lacking = [...NUMERALS].filter((numeral) => !font.covers(numeral.codePointAt(0)!));
  if (lacking.length)
    page.faults.unshift({
      path: 'specimen',
      problem: { kind: 'fontLacksNumerals', font: font.name, numerals: lacking },
    });
  return context.write(page, writing);
}
