import type { Contour, Geometry, Point, Stroke } from '../model/scene';
import { contoursOf, distance, distinctPoints } from './contours';
import { polar, RADIANS } from './matrix';
import { appendArc } from './pen';

/** Core Graphics' default. */
export const MITER_LIMIT = 10;

/** The region that a stroke covers, as contours to fill by the non-zero rule. */
export function strokeOutline(geometry: Geometry, stroke: Stroke, tolerance: number): Contour[] {
  if (geometry.kind === 'arc' && geometry.radius > stroke.width / 2) return [arcOutline(geometry, stroke, tolerance)];
  const outline: Contour[] = [];
  for (const contour of contoursOf(geometry, tolerance)) {
    if (contour.points.length === 4) outline.push(segmentOutline(contour.points, stroke, tolerance));
    else if (contour.points.length > 4) outline.push(...polylineOutline(contour, stroke, tolerance));
  }
  return outline;
}

/** Every gauge is one of these, so it skips the general case. */
function arcOutline(arc: Extract<Geometry, { kind: 'arc' }>, stroke: Stroke, tolerance: number): Contour {
  const [start, end] = [Math.min(arc.start, arc.end), Math.max(arc.start, arc.end)];
  const [outer, inner] = [arc.radius + stroke.width / 2, arc.radius - stroke.width / 2];
  const capped = end - start < 360;
  const points: number[] = [];
  appendArc(points, arc.x, arc.y, outer, outer, start, end, tolerance);
  if (capped) appendCap(points, polar(arc, arc.radius, end), end, stroke, tolerance);
  appendArc(points, arc.x, arc.y, inner, inner, end, start, tolerance);
  if (capped) appendCap(points, polar(arc, arc.radius, start), start + 180, stroke, tolerance);
  return { points, closed: true };
}

function segmentOutline([x0 = 0, y0 = 0, x1 = 0, y1 = 0]: number[], stroke: Stroke, tolerance: number): Contour {
  const left = Math.atan2(y1 - y0, x1 - x0) / RADIANS;
  const points: number[] = [];
  appendCap(points, { x: x1, y: y1 }, left, stroke, tolerance);
  appendCap(points, { x: x0, y: y0 }, left + 180, stroke, tolerance);
  return { points, closed: true };
}

/** The direction of an edge's left side, in degrees clockwise from 12 o'clock. */
function leftOf(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x) / RADIANS;
}

/** Goes round the end of a line, from its left side to its right. */
function appendCap(points: number[], tip: Point, left: number, { width, cap }: Stroke, tolerance: number): void {
  if (cap === 'round') return appendArc(points, tip.x, tip.y, width / 2, width / 2, left, left + 180, tolerance);
  const [acrossX, acrossY] = [(width / 2) * Math.sin(left * RADIANS), (-width / 2) * Math.cos(left * RADIANS)];
  const [x, y] = cap === 'square' ? [tip.x - acrossY, tip.y + acrossX] : [tip.x, tip.y];
  points.push(x + acrossX, y + acrossY, x - acrossX, y - acrossY);
}

function polylineOutline(contour: Contour, stroke: Stroke, tolerance: number): Contour[] {
  const line = distinctPoints(contour);
  if (line.length < 2)
    return [segmentOutline([...contour.points.slice(0, 2), ...contour.points.slice(0, 2)], stroke, tolerance)];
  const sides = [line, line.toReversed()].map((side) => {
    const points: number[] = [];
    side.forEach((corner, index) => {
      const [before, after] = [side.at(index - 1)!, side[(index + 1) % side.length]!];
      if (contour.closed || (index > 0 && index < side.length - 1))
        appendJoin(points, before, corner, after, stroke, tolerance);
      else if (index > 0) appendCap(points, corner, leftOf(before, corner), stroke, tolerance);
    });
    return points;
  });
  return (contour.closed ? sides : [sides.flat()]).map((points) => ({ points, closed: true }));
}

/** Turns a corner on the line's left side. */
function appendJoin(
  points: number[],
  before: Point,
  corner: Point,
  after: Point,
  { width, join }: Stroke,
  tolerance: number,
): void {
  const half = width / 2;
  const from = leftOf(before, corner);
  const turn = ((leftOf(corner, after) - from + 540) % 360) - 180;
  const miter = 1 / Math.cos((turn / 2) * RADIANS);
  const add = (radius: number, angle: number): void => {
    const { x, y } = polar(corner, radius, angle);
    points.push(x, y);
  };
  const inside = turn < 0 && turn > -180;
  const room = Math.min(distance(before, corner), distance(corner, after));
  const pointed = inside
    ? half * Math.tan((-turn / 2) * RADIANS) <= room
    : half * (miter - 1) < tolerance || (join === 'miter' && miter <= MITER_LIMIT);
  if (pointed) return add(half * miter, from + turn / 2);
  if (!inside && join === 'round')
    return appendArc(points, corner.x, corner.y, half, half, from, from + Math.abs(turn), tolerance);
  add(half, from);
  // Inside a sharp turn the sides cross; going by way of the corner keeps the overlap filled.
  if (inside) add(0, 0);
  add(half, from + turn);
}
