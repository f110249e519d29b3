import type { GlyphSource } from '../fonts/glyph-source';
import { contoursOf } from '../geometry/contours';
import { magnification, multiply } from '../geometry/matrix';
import { flattenPathData } from '../geometry/pen';
import { strokeOutline } from '../geometry/stroke';
import { Cache } from '../model/cache';
import type { Contour, Geometry, Matrix, Stroke } from '../model/scene';
import type { Region } from './pixel';
import { Rasterizer, type Coverage } from './rasterizer';

/** How far, in pixels, a curve's straight pieces may stray from it. */
const TOLERANCE = 0.04;
/** Upright glyphs are cached at this many positions within a pixel, on each axis. */
export const SUBPIXELS = 4;
const GLYPH_BUDGET_BYTES = 4_000_000;
const AROUND_ORIGIN: Region = { left: -2048, top: -2048, right: 2048, bottom: 2048 };

/** Turns geometry and glyphs into coverage, and keeps what will be wanted again. */
export class Coverages {
  private readonly rasterizer = new Rasterizer();
  private readonly paths = new Cache<string, Map<number, Contour[]>>(200_000, (_, d) => d.length + 100);
  private readonly strikes = new Map<string, Map<number, Coverage>>();
  private glyphBytes = 0;

  ofContours(contours: readonly Contour[], matrix: Matrix, within: Region): Coverage {
    return this.rasterizer.cover(contours, matrix, within);
  }

  ofGeometry(geometry: Geometry, stroke: Stroke | undefined, matrix: Matrix, within: Region): Coverage {
    const tolerance = TOLERANCE / (magnification(matrix) || 1);
    if (stroke) return this.ofContours(strokeOutline(geometry, stroke, tolerance), matrix, within);
    if (geometry.kind !== 'path') return this.ofContours(contoursOf(geometry, tolerance), matrix, within);
    const placed = multiply(matrix, geometry.transform);
    const fineness = Math.ceil(Math.log2(magnification(placed) || 1));
    const flattenings = this.paths.get(geometry.d) ?? this.paths.set(geometry.d, new Map());
    if (!flattenings.has(fineness)) {
      if (flattenings.size > 2) flattenings.clear();
      flattenings.set(fineness, flattenPathData(geometry.d, TOLERANCE / 2 ** fineness));
    }
    return this.rasterizer.cover(flattenings.get(fineness)!, placed, within, geometry.evenOdd);
  }

  /** The upright glyphs of one font at one size, each about the pixel that holds its origin. */
  strike(font: GlyphSource, pixelsPerEm: number): (glyph: number, stepX: number, stepY: number) => Coverage {
    if (this.glyphBytes > GLYPH_BUDGET_BYTES) {
      this.strikes.clear();
      this.glyphBytes = 0;
    }
    const name = `${pixelsPerEm} ${font.id}`;
    const strike = this.strikes.get(name) ?? new Map<number, Coverage>();
    this.strikes.set(name, strike);
    return (glyph, stepX, stepY) => {
      const key = (glyph * SUBPIXELS + stepX) * SUBPIXELS + stepY;
      let kept = strike.get(key);
      if (!kept) {
        const matrix: Matrix = [pixelsPerEm, 0, 0, pixelsPerEm, stepX / SUBPIXELS, stepY / SUBPIXELS];
        const coverage = this.ofContours(font.outline(glyph, pixelsPerEm), matrix, AROUND_ORIGIN);
        strike.set(key, (kept = { ...coverage, spans: coverage.spans.slice(0, coverage.length) }));
        this.glyphBytes += 4 * coverage.length + 400;
      }
      return kept;
    };
  }
}
