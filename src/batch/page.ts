import type { Drawn, DrawContext } from '../engine/jobs';
import { colorOf, WHITE, type Rgba } from '../model/color';
import type { AnyView } from '../model/primitives';

// What the contact sheet and the font specimen share: a page of views that is no watch's screen.

export const PAGE_COLORS = {
  paper: colorOf('#1c1c1e'),
  heading: WHITE,
  label: colorOf('secondary'),
  finding: colorOf('orange'),
};
const PAGE_GAP = 10;

export function caption(text: string, size: number, color: Rgba, weight = 500): AnyView {
  return {
    view: 'Text',
    text,
    field: 'label',
    environment: { font: { size, weight, design: 'default' }, foreground: color },
  };
}

export function sized(view: AnyView, width: number, alignment: 'leading' | 'center'): AnyView {
  return { ...view, modifiers: [{ frame: { width, alignment } }] };
}

export function row(children: AnyView[]): AnyView {
  return { view: 'HStack', spacing: PAGE_GAP, children };
}

/** `embedded` are the drawings whose scenes the blocks hold. */
export async function drawPage(
  blocks: AnyView[],
  context: DrawContext,
  embedded: readonly Drawn[] = [],
): Promise<Drawn> {
  const view: AnyView = {
    view: 'VStack',
    alignment: 'leading',
    spacing: PAGE_GAP,
    children: blocks,
    modifiers: [{ padding: 1.5 * PAGE_GAP }],
  };
  const page = await context.drawPlain(view, PAGE_COLORS.paper);
  const all = [page, ...embedded];
  return {
    ...page,
    fonts: new Map(all.flatMap(({ fonts }) => [...fonts])),
    pictures: new Map(all.flatMap(({ pictures }) => [...pictures])),
  };
}
