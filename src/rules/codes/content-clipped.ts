import { boundsOfGeometry, distanceOutside, pointsOf } from '../../geometry/contours';
import { cornersOf, glyphMatrix, magnification, multiply, transformPoint, transformRect } from '../../geometry/matrix';
import type { Report } from '../../model/faults';
import {
  type Geometry,
  type GlyphRun,
  type ImageItem,
  isGradient,
  type Matrix,
  type Point,
  type Rect,
  type ShapeItem,
} from '../../model/scene';
import type { Drawing } from '../../render/drawing';
import { inkOf } from '../../render/extent';
import { figure } from '../figures';
import { defineRule, type Inspection } from '../rule';

declare module '../../model/faults' {
  interface FaultFigures {
    inkMasked: { percent: number };
    overhang: { points: number };
    seriesOutsideAxis: { axis: string; min: number; max: number };
  }
}

/** Less than this, in points, cannot be seen. */
const SLACK = 0.5;
/** The bundled font puts a letter within about this many points of where the watch does. */
const TEXT_SLACK = 1;
/** Less of an image's ink than this is not missed. */
const LEAST_SHARE = 0.02;

type Mask = Extract<Geometry, Rect>;

function farthestOutside(mask: Mask, points: readonly Point[]): number {
  return points.reduce((most, point) => Math.max(most, distanceOutside(mask, point)), 0);
}

function textOverhang(run: GlyphRun, mask: Mask, matrix: Matrix, drawing: Drawing): number {
  const ink = inkOf(run, drawing);
  if (ink && farthestOutside(mask, cornersOf(ink, matrix)) <= TEXT_SLACK) return 0;
  const { size, glyphs } = run;
  const font = drawing.fonts.get(run.font)!;
  let most = 0;
  for (const { id, x, y, angle } of glyphs) {
    const placed = multiply(matrix, glyphMatrix(size, x, y, angle));
    if (farthestOutside(mask, cornersOf(font.inkBox(id), placed)) <= Math.max(most, TEXT_SLACK)) continue;
    const outline = font.outline(id, 32).flatMap(pointsOf);
    most = Math.max(
      most,
      farthestOutside(
        mask,
        outline.map((point) => transformPoint(placed, point.x, point.y)),
      ),
    );
  }
  return most;
}

function pastEdges(bounds: Rect, mask: Mask): number[] {
  return [
    mask.x - bounds.x,
    mask.y - bounds.y,
    bounds.x + bounds.width - mask.x - mask.width,
    bounds.y + bounds.height - mask.y - mask.height,
  ];
}

/** A shape is often meant to be cut to the mask's outline, as a background is, so only the slot's edges count. */
function edgeOverhang(bounds: Rect, mask: Mask): number {
  const past = pastEdges(bounds, mask);
  return past.every((edge) => edge > -SLACK) ? 0 : Math.max(...past);
}

function shapeOverhang({ geometry, stroke }: ShapeItem, mask: Mask, matrix: Matrix): number {
  const bounds = transformRect(matrix, boundsOfGeometry(geometry, 0.25));
  if (!stroke) return edgeOverhang(bounds, mask);
  // A line's square end reaches no further than the line does.
  const reach =
    geometry.kind === 'lines' && stroke.cap === 'butt' && stroke.width <= 2
      ? 0
      : (stroke.width / 2) * magnification(matrix);
  return Math.max(...pastEdges(bounds, mask)) + reach;
}

/** The share of an image's ink that the mask removes. One that is opaque all over and fills a slot was made to be masked. */
function inkLost(image: ImageItem, mask: Mask, matrix: Matrix, fillsSlot: boolean, { pictures }: Drawing): number {
  if (farthestOutside(mask, cornersOf(image, matrix)) <= SLACK) return 0;
  const { width, height, pixels } = pictures.get(image.image)!.thumbnail();
  // A cell that the mask's edge runs through may have all its ink on the inside.
  const halfCell = (magnification(matrix) * Math.max(image.width / width, image.height / height)) / 3;
  let [ink, lost] = [0, 0];
  pixels.forEach((pixel, index) => {
    if (pixel === 0) return;
    const point = transformPoint(
      matrix,
      image.x + (((index % width) + 0.5) / width) * image.width,
      image.y + ((Math.floor(index / width) + 0.5) / height) * image.height,
    );
    ink += pixel >>> 24;
    if (distanceOutside(mask, point) > halfCell) lost += pixel >>> 24;
  });
  const background =
    fillsSlot && ink > 0.98 * 255 * pixels.length && edgeOverhang(transformRect(matrix, image), mask) <= SLACK;
  return background || ink === 0 ? 0 : lost / ink;
}

/** Reports what the watch's own masks cut off. */
function inspect({ untinted, drawing }: Inspection, report: Report<'inkMasked' | 'overhang'>): void {
  const worst = new Map<string, number>();
  for (const { item, imposed, cuts, softened, opacity } of untinted) {
    const reshaped = softened || cuts.some(({ keepsInside }) => keepsInside);
    if (
      !imposed ||
      opacity === 0 ||
      (item.type !== 'image' && !isGradient(item.paint) && item.paint[3] === 0) ||
      (reshaped && item.type !== 'glyphs')
    )
      continue;
    const mask = imposed.group.clip as Mask;
    const path = item.path ?? imposed.group.path ?? '';
    if (item.type === 'image') {
      const share = inkLost(item, mask, imposed.matrix, imposed.group.imposed === 'slot', drawing);
      if (share >= LEAST_SHARE) report(path, { kind: 'inkMasked', percent: Math.round(share * 100) });
      continue;
    }
    const overhang =
      item.type === 'glyphs'
        ? textOverhang(item, mask, imposed.matrix, drawing)
        : shapeOverhang(item, mask, imposed.matrix);
    if (overhang > (item.type === 'glyphs' ? TEXT_SLACK : SLACK))
      worst.set(path, Math.max(overhang, worst.get(path) ?? 0));
  }
  for (const [path, points] of worst) report(path, { kind: 'overhang', points });
}

export const contentClipped = defineRule({
  code: 'content-clipped',
  severity: 'warning',
  summary:
    "Text passes the edge of its slot by 1 pt, or a shape by 0.5, a chart's series is outside its axis, or the watch's mask cuts 2% or more of an image's ink",
  faults: {
    inkMasked: {
      message: ({ percent }) =>
        `The watch's mask cuts off ${percent}% of the image's ink. Keep it inside the mask, with a clear margin.`,
      fingerprint: () => [],
    },
    overhang: {
      message: ({ points }) =>
        `This reaches ${figure(points)} pt past the edge of its slot, and is cut off. Make it smaller, or leave out something beside it.`,
      fingerprint: () => [],
    },
    seriesOutsideAxis: {
      message: ({ axis, min, max }) =>
        `The whole series is outside the ${axis} axis, ${min} to ${max}. Widen ${axis}Axis.`,
      fingerprint: ({ axis }) => [axis],
    },
  },
  inspect,
  examples: {
    bad: { family: 'accessoryCircular', view: 'Text("1,204").font(.system(size: 24)).fixedSize()' },
    good: { family: 'accessoryCircular', view: 'Text("1,204").font(.system(size: 12)).fixedSize()' },
  },
});
