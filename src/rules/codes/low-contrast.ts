import { boundsOfContours, contoursOf } from '../../geometry/contours';
import { transformPoint } from '../../geometry/matrix';
import { BLACK, contrast, faded, over, type Rgba, toHex } from '../../model/color';
import type { Problem, Report } from '../../model/faults';
import { type ImageItem, isGradient, type Point, type ShapeItem } from '../../model/scene';
import type { Drawing } from '../../render/drawing';
import { recolored } from '../../render/picture';
import { colorIn } from '../../render/pixel';
import { figure } from '../figures';
import { defineRule, type Inspection } from '../rule';
import { backdropAt, isFill } from '../scene/backdrop';
import type { Leaf } from '../scene/leaves';

declare module '../../model/faults' {
  interface FaultFigures {
    /** The colours are in hexadecimal. */
    textFaint: { color: string; backdrop: string; ratio: number; least: number; night: boolean };
    artworkUnseen: { backdrop: string; blank: boolean };
  }
}

/** WCAG's least ratio for large text. */
const LEAST_FOR_TEXT = 3;
/** Estimated: below this, artwork cannot be made out at all. The grey platter is just above it. */
const LEAST_FOR_ARTWORK = 1.2;

/** Night mode is dim on purpose, so its red is judged as if it were white. */
const asGrey = ([red]: Rgba): Rgba => [red, red, red, 1];

/** The colours that an image or a symbol is drawn in. */
function inksOf(item: ImageItem | ShapeItem, { pictures }: Drawing): Rgba[] {
  if (item.type === 'shape') return isGradient(item.paint) ? item.paint.stops.map(({ color }) => color) : [item.paint];
  // A thin line is faint in a thumbnail, and solid in the picture.
  const { pixels } = recolored(pictures.get(item.image)!.thumbnail(), item);
  const strongest = pixels.reduce((most, pixel) => Math.max(most, pixel >>> 24), 0);
  return [...new Set(pixels)]
    .filter((pixel) => pixel >>> 24 > strongest / 8)
    .map((pixel) => faded(colorIn(pixel), 255 / strongest));
}

function centerOf({ item, matrix }: Leaf): Point {
  if (item.type === 'glyphs') {
    const { x, y, angle } = item.glyphs[item.glyphs.length >> 1]!;
    // A straight glyph's origin is on its edge, where a tight background ends.
    const inward = angle === undefined ? item.size / 5 : 0;
    return transformPoint(matrix, x + inward, y - inward);
  }
  const box = item.type === 'image' ? item : boundsOfContours(contoursOf(item.geometry, 1));
  return transformPoint(matrix, box.x + box.width / 2, box.y + box.height / 2);
}

/** Reports text that is hard to read, and artwork that cannot be seen, against what is behind them. */
function inspect({ leaves, drawing, night }: Inspection, report: Report<'textFaint' | 'artworkUnseen'>): void {
  const ratioOf = (color: Rgba, backdrop: Rgba): number =>
    night ? contrast(asGrey(color), asGrey(backdrop)) : contrast(color, backdrop);
  const fills: Leaf[] = [];
  /** Artwork in several parts, as a symbol or two pieces are, is lost only if they all are. */
  const artwork = new Map<string, Problem<'artworkUnseen'> | undefined>();

  const judgeText = (leaf: Leaf, paint: Rgba): void => {
    const backdrop = backdropAt(centerOf(leaf), fills, drawing);
    if (!backdrop) return;
    const color = over(faded(paint, leaf.opacity), backdrop);
    const ratio = ratioOf(color, backdrop);
    if (ratio < LEAST_FOR_TEXT)
      report(leaf.item.path ?? '', {
        kind: 'textFaint',
        color: toHex(color),
        backdrop: toHex(backdrop),
        ratio,
        least: LEAST_FOR_TEXT,
        night,
      });
  };
  const judgeArtwork = (leaf: Leaf, item: ImageItem | ShapeItem, path: string): void => {
    const inks = inksOf(item, drawing);
    // What is clear was hidden on purpose, but an image with no ink at all is a mistake.
    if (inks.length ? inks.every((ink) => ink[3] === 0) : item.type === 'image' && item.filter?.color[3] === 0) return;
    const behind = fills.filter((fill) => fill.item.path !== path);
    const backdrop = behind.length ? backdropAt(centerOf(leaf), behind, drawing) : over(drawing.background, BLACK);
    const lost =
      backdrop && inks.every((ink) => ratioOf(over(faded(ink, leaf.opacity), backdrop), backdrop) < LEAST_FOR_ARTWORK);
    artwork.set(
      path,
      lost ? { kind: 'artworkUnseen', backdrop: toHex(backdrop), blank: inks.length === 0 } : undefined,
    );
  };

  for (const leaf of leaves) {
    const { item } = leaf;
    if (item.layer !== 'fixed' && !leaf.blended && leaf.opacity > 0) {
      if (item.type === 'glyphs') {
        if (!isGradient(item.paint) && item.paint[3] > 0) judgeText(leaf, item.paint);
      } else if (
        (item.type === 'image' || item.symbol) &&
        item.path !== undefined &&
        (!artwork.has(item.path) || artwork.get(item.path))
      ) {
        judgeArtwork(leaf, item, item.path);
      }
    }
    if (isFill(leaf)) fills.push(leaf);
  }
  for (const [path, problem] of artwork) if (problem) report(path, problem);
}

export const lowContrast = defineRule({
  code: 'low-contrast',
  severity: 'warning',
  summary:
    'Text has a WCAG contrast under 3 to 1 with the solid colour behind it, night mode hides it, or artwork cannot be seen. Text over an image or gradient is not judged',
  faults: {
    textFaint: {
      message: ({ color, backdrop, ratio, least, night }) =>
        night
          ? `Night mode has one colour, so the text is ${color} on ${backdrop}. Make what is behind it fainter, or cut the text out of it with blendMode destinationOut.`
          : `The text is ${color} on ${backdrop}, a contrast of ${figure(Math.floor(ratio * 10) / 10)} to 1. Use colours at least ${least} to 1 apart.`,
      fingerprint: ({ color, backdrop, night }) => [color, backdrop, night ? 'night' : undefined],
    },
    artworkUnseen: {
      message: ({ backdrop, blank }) =>
        blank
          ? 'The image is transparent all over, so nothing shows. Export it again.'
          : `This cannot be seen against ${backdrop}. Draw it in a colour that stands out, or make it a template image.`,
      fingerprint: ({ backdrop, blank }) => [blank ? 'blank' : backdrop],
      keptApartBy: ({ backdrop }) => backdrop,
    },
  },
  inspect,
  examples: {
    bad: { view: 'Text("Rising").foregroundStyle(.black)' },
    good: { view: 'Text("Rising").foregroundStyle(.secondary)' },
  },
});
