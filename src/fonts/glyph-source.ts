import type { Contour, Rect } from '../model/scene';

/** Whatever a scene's glyph run names as its font. Lengths are ems, with y downward from the baseline. */
export interface GlyphSource {
  readonly id: string;
  /** Fine enough to look smooth at `pixelsPerEm`. */
  outline(glyph: number, pixelsPerEm: number): Contour[];
  inkBox(glyph: number): Rect;
}

/** Boxes for characters that no font has. A glyph's id is its width in tenths of an em. */
export const MISSING_GLYPHS: GlyphSource = {
  id: 'missing',
  inkBox: (glyph) => ({ x: 0.08, y: -0.7, width: glyph / 10 - 0.16, height: 0.74 }),
  outline(glyph) {
    const { x, y, width, height } = this.inkBox(glyph);
    const [right, bottom, line] = [x + width, y + height, 0.06];
    return [
      { closed: true, points: [x, y, right, y, right, bottom, x, bottom] },
      {
        closed: true,
        points: [x + line, y + line, x + line, bottom - line, right - line, bottom - line, right - line, y + line],
      },
    ];
  },
};
