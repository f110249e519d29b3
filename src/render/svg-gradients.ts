import { distance } from '../geometry/contours';
import { boundsOf, cornersOf, IDENTITY, polar } from '../geometry/matrix';
import type { Rgba } from '../model/color';
import { colorAt, type Gradient, type Rect } from '../model/scene';
import { angularOffset } from './shaders';
import { colorAttributes, element, pathData } from './svg-markup';

/** SVG has no angular gradient, so one is a fan of wedges: this many along its colours, and this many round the rest. */
const WEDGES = { colored: 128, rest: 24 };

const UNDERLAP_DEGREES = 3;

function overlap(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The wedges reach no further than they must, since resvg misplaces a masked group that is far larger than the page. */
export function wedges({ center, start, end, stops }: Extract<Gradient, { kind: 'angular' }>, area: Rect): string {
  const reach = 1.02 * Math.max(...cornersOf(area, IDENTITY).map((corner) => distance(corner, center)));
  const sweep = Math.min(360, Math.abs(end - start));
  const direction = end < start ? -1 : 1;
  const steps = (from: number, length: number, count: number): [number, number][] =>
    Array.from({ length: length ? count : 0 }, (_, index) => [
      from + (length * index) / count,
      from + (length * (index + 1)) / count,
    ]);
  const opaque = stops.every(({ color }) => color[3] === 1);
  const fan = [...steps(0, sweep, WEDGES.colored), ...steps(sweep, 360 - sweep, WEDGES.rest)].flatMap((turns) => {
    // Some viewers smooth edges regardless, so an opaque wedge runs on under the next.
    const under = Math.min(360, turns[1] + (opaque ? UNDERLAP_DEGREES : 0));
    const [from = 0, to = 0, edge = 0] = [...turns, under].map((turn) => start + direction * turn);
    const corners = [center, polar(center, reach, from), polar(center, reach, edge)];
    if (!overlap(boundsOf(corners), area)) return [];
    const color = colorAt(stops, angularOffset((from + to) / 2, start, end));
    return element('path', {
      d: pathData([{ points: corners.flatMap(({ x, y }) => [x, y]), closed: true }]),
      ...colorAttributes(color, 'fill', 'fill-opacity'),
    });
  });
  // Smoothed edges would leave a seam between each wedge and the next.
  return element('g', { 'shape-rendering': 'crispEdges' }, fan.join(''));
}

function stop(offset: number, color: Rgba): string {
  return element('stop', { offset, ...colorAttributes(color, 'stop-color', 'stop-opacity') });
}

export function gradientElement(gradient: Exclude<Gradient, { kind: 'angular' }>): string {
  const gradientUnits = 'userSpaceOnUse';
  if (gradient.kind === 'linear') {
    const { from, to, stops } = gradient;
    return element(
      'linearGradient',
      { gradientUnits, x1: from.x, y1: from.y, x2: to.x, y2: to.y },
      stops.map(({ offset, color }) => stop(offset, color)).join(''),
    );
  }
  const { center, startRadius, endRadius } = gradient;
  const r = Math.max(startRadius, endRadius) || 1e-3;
  const outward = endRadius < startRadius ? gradient.stops.toReversed() : gradient.stops;
  const stops = outward.map(({ offset, color }) => stop((startRadius + (endRadius - startRadius) * offset) / r, color));
  return element('radialGradient', { gradientUnits, cx: center.x, cy: center.y, r }, stops.join(''));
}
