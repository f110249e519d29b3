import { circle, distanceOutside, segment } from '../geometry/contours';
import { polar } from '../geometry/matrix';
import { BLACK, faded, type Rgba } from '../model/color';
import type { TickRing, ViewOf } from '../model/primitives';
import type { Contour, Geometry, Layer, Point, Rect } from '../model/scene';
import { anglesAt, type HandAngles } from '../providers/hands';
import type { Site } from './context';
import { leaf, type Node } from './node';
import type { Output } from './output';
import { rampOf } from './paint';
import { arcLabel } from './text/curved';

/** Our own drawing, as shares of the dial's radius. */
const HANDS = {
  hour: 0.53,
  minute: 0.92,
  neck: 0.17,
  width: 0.078,
  line: 0.028,
  second: 1,
  tail: 0.14,
  secondWidth: 0.014,
  hub: 0.046,
};
/** The degrees that a bezel's text keeps clear on each side. Estimated. */
const LABEL_MARGIN = 2.5;

/** How far from the centre a ray leaves a rounded rectangle. */
function reach(outline: Extract<Geometry, { kind: 'rect' }>, center: Point, angle: number): number {
  if (outline.width === outline.height && outline.radius * 2 >= outline.width) return outline.radius;
  let length = outline.width + outline.height;
  for (let step = 0; step < 6; step++) length -= distanceOutside(outline, polar(center, length, angle));
  return length;
}

function drawTicks(
  frame: Rect,
  cornerRadius: number,
  rings: readonly TickRing[],
  clear: number,
  layer: Layer,
  out: Output,
): void {
  const center = { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
  const outline = { kind: 'rect', ...frame, radius: cornerRadius } as const;
  for (const { count, skipEvery, length, inset, stroke, color } of rings) {
    const contours: Contour[] = [];
    for (let tick = 0; tick < count; tick++) {
      const angle = (tick * 360) / count;
      if ((skipEvery && tick % skipEvery === 0) || Math.min(angle, 360 - angle) < clear) continue;
      const outer = reach(outline, center, angle) - inset;
      contours.push(segment(polar(center, outer, angle), polar(center, outer - length, angle)));
    }
    out.add({ type: 'shape', geometry: { kind: 'lines', contours }, paint: color, stroke, layer });
  }
}

export function dialNode({ width, height, cornerRadius, rings, label }: ViewOf<'Dial'>, site: Site): Node {
  const fitLabel = label?.view === 'CurvedText' ? arcLabel(label, label.curve, site) : undefined;
  return leaf(
    () => ({ width, height }),
    (frame, out) => {
      const span = fitLabel?.().span;
      drawTicks(frame, cornerRadius, rings, span ? span / 2 + LABEL_MARGIN : 0, site.environment.layer, out);
    },
  );
}

function drawHands(
  center: Point,
  angles: HandAngles,
  { radius, outline, fill, second }: ViewOf<'Hands'>,
  layer: Layer,
  out: Output,
): void {
  const line = (angle: number, from: number, to: number, width: number, paint: Rgba): void => {
    const contours = [segment(polar(center, radius * from, angle % 360), polar(center, radius * to, angle % 360))];
    out.add({
      type: 'shape',
      geometry: { kind: 'lines', contours },
      paint,
      stroke: { width: radius * width, cap: 'round', join: 'round' },
      layer,
    });
  };
  const dot = (share: number, paint: Rgba): void =>
    out.add({ type: 'shape', geometry: circle(center, radius * share), paint, layer });
  for (const hand of ['hour', 'minute'] as const) {
    const tip = HANDS[hand] - HANDS.width / 2;
    line(angles[hand], 0, HANDS.neck, HANDS.line, outline);
    line(angles[hand], HANDS.neck, tip, HANDS.width, outline);
    if (fill !== outline) line(angles[hand], HANDS.neck, tip, HANDS.width - HANDS.line, fill);
  }
  dot(HANDS.hub, outline);
  if (!second) return;
  line(angles.second, -HANDS.tail, HANDS.second, HANDS.secondWidth, second);
  dot(HANDS.hub * 0.7, second);
  if (layer === 'fixed') dot(HANDS.hub * 0.3, BLACK);
}

export function handsNode(view: ViewOf<'Hands'>, { context: { moment }, environment }: Site): Node {
  return leaf(
    () => ({ width: 0, height: 0 }),
    (center, out) => drawHands(center, anglesAt(moment.now(), moment.zone), view, environment.layer, out),
  );
}

/** A clock in the foreground colour, with its second hand in the tint. */
export function analogClockNode(
  { date, timeZone, secondHand, ticks = true }: ViewOf<'AnalogClock'>,
  { context: { moment }, environment }: Site,
): Node {
  const { layer, foreground, tint = 'orange' } = environment;
  const { color } = rampOf(foreground)[0]!;
  const second = secondHand && !moment.coarse ? rampOf(tint)[0]!.color : undefined;
  const angles = anglesAt(date === undefined ? moment.now() : moment.read(date), moment.zoneNamed(timeZone));
  const measure: Node['measure'] = (width = environment.gaugeDiameter, height = environment.gaugeDiameter) => ({
    width: Math.min(width, height),
    height: Math.min(width, height),
  });
  return leaf(measure, (frame, out) => {
    const radius = frame.width / 2;
    const stroke = { width: radius * 0.05, cap: 'round', join: 'round' } as const;
    const marks = { count: 12, length: radius * 0.1, inset: radius * 0.07, stroke, color: faded(color, 0.55) };
    if (ticks) drawTicks(frame, radius, [marks], 0, layer, out);
    drawHands(
      { x: frame.x + radius, y: frame.y + radius },
      angles,
      { view: 'Hands', radius: radius * 0.88, outline: color, fill: color, second },
      layer,
      out,
    );
  });
}
