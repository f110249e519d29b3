import { WHITE } from './model/color';
import type { RenderOptions } from './model/options';
import type { AnyView } from './model/primitives';
import { WEIGHTS, ZENITH, type FontStyle } from './model/typeface';
import { caption, drawPage, PAGE_COLORS, row, sized } from './page';
import type { Pipeline, RenderResult } from './pipeline';

/** Each row adds one step of the recipe for Zenith. */
const ROWS: [label: string, font: Partial<FontStyle>][] = [
  ['Plain', {}],
  ['Straight 6 and 9', { features: ['straightSixAndNine'] }],
  ['Open 4', { features: ZENITH.features }],
  ['Widened: Zenith', { features: ZENITH.features, ...ZENITH.complication }],
  ['Zenith time', { features: ZENITH.features, ...ZENITH.time }],
];

export async function drawSpecimen(options: RenderOptions, pipeline: Pipeline): Promise<RenderResult> {
  const numerals = (font: Partial<FontStyle>): AnyView => ({
    view: 'Text',
    text: '0123456789',
    field: 'specimen',
    environment: { font: { size: 36, weight: WEIGHTS.medium, design: 'default', ...font }, foreground: WHITE },
  });
  const rows = ROWS.map(([label, font]) =>
    row([sized(caption(label, 11, PAGE_COLORS.label), 96, 'leading'), numerals(font)]),
  );
  return pipeline.write(await drawPage(rows, pipeline), options);
}
