import { contoursOf, distanceOutside } from '../../geometry/contours';
import { invert, transformPoint } from '../../geometry/matrix';
import { windingAt } from '../../geometry/nesting';
import { BLACK, faded, over, type Rgba } from '../../model/color';
import { isGradient, type Geometry, type Matrix, type Point } from '../../model/scene';
import type { Drawing } from '../../render/drawing';
import type { Leaf } from './leaves';

/** How many of the fills before an item are searched for what lies under it. */
const MOST_FILLS = 64;
const TOLERANCE = 0.25;

/** Whether a leaf can be what lies behind another. A line is too thin to count, and so is text. */
export function isFill({ item }: Leaf): boolean {
  return item.type === 'image' || (item.type === 'shape' && !item.stroke);
}

function holds(geometry: Geometry, matrix: Matrix, point: Point): boolean {
  const inverse = invert(matrix);
  if (!inverse) return false;
  const at = transformPoint(inverse, point.x, point.y);
  if ('width' in geometry) return distanceOutside(geometry, at) < 0;
  const winding = windingAt(contoursOf(geometry, TOLERANCE), at.x, at.y);
  return (geometry.kind === 'path' && geometry.evenOdd ? winding % 2 : winding) !== 0;
}

/** A leaf's colour at a point in it, or nothing where it varies too much to say. */
function colorOfFill({ item, matrix }: Leaf, point: Point, { pictures }: Drawing): Rgba | undefined {
  if (item.type !== 'image') return isGradient(item.paint) ? undefined : item.paint;
  if (item.filter?.kind !== 'alpha') return undefined;
  const { width, height, pixels } = pictures.get(item.image)!.thumbnail();
  const { x, y } = transformPoint(invert(matrix)!, point.x, point.y);
  const pixel =
    pixels[
      Math.floor(((y - item.y) / item.height) * height) * width + Math.floor(((x - item.x) / item.width) * width)
    ]!;
  return faded(item.filter.color, (pixel >>> 24) / 255);
}

/** The colour under a point, or nothing where an image, a gradient or an effect makes it hard to say. */
export function backdropAt(point: Point, fills: readonly Leaf[], drawing: Drawing): Rgba | undefined {
  const background = over(drawing.background, BLACK);
  let backdrop: Rgba | undefined = background;
  for (const leaf of fills.slice(-MOST_FILLS)) {
    const { item, matrix, opacity, cuts } = leaf;
    if (item.type === 'glyphs') continue;
    const geometry: Geometry = item.type === 'shape' ? item.geometry : { kind: 'rect', radius: 0, ...item };
    if (
      !holds(geometry, matrix, point) ||
      cuts.some((cut) => holds(cut.geometry, cut.matrix, point) !== cut.keepsInside)
    )
      continue;
    const color = leaf.softened || leaf.blended ? undefined : colorOfFill(leaf, point, drawing);
    if (!color) backdrop = undefined;
    else if (backdrop || color[3] * opacity === 1) backdrop = over(faded(color, opacity), backdrop ?? background);
  }
  return backdrop;
}
