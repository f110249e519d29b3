import { boundsOf, transformPoint } from '../../../geometry/matrix';
import type { Matrix, Point, Rect } from '../../../model/scene';
import type { Call, Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { type Instance, Thing, type Value } from '../../values/values';
import { reportLostEffect, SKIPS_MISSING } from '../gaps';
import { numberIn, record } from '../records';
import { bounded, matrixOf, pointOf, rectOf, rectValue, sizeOf } from './geometry';

type Segment = readonly [command: 'M' | 'L' | 'Q' | 'C' | 'Z', ...points: Point[]];

/** SwiftUI's `Path`, and `CGPath`. */
export class Path extends Thing {
  readonly typeName = 'Path';

  constructor(readonly segments: readonly Segment[] = []) {
    super();
  }

  get data(): string {
    const digits = (value: number): number => Math.round(bounded(value) * 1000) / 1000;
    const written = this.segments.map(
      ([command, ...points]) => command + points.map(({ x, y }) => `${digits(x)} ${digits(y)}`).join(' '),
    );
    return written.join('').replace(/^(?!M)/, 'M0 0');
  }

  /** Nothing, before anything is drawn. */
  get current(): Point | undefined {
    const last = this.segments.at(-1);
    return (last?.[0] === 'Z' ? this.segments.findLast(([command]) => command === 'M') : last)?.at(-1) as
      Point | undefined;
  }

  moved(matrix: Matrix): Path {
    return new Path(
      this.segments.map(([command, ...points]) => [command, ...points.map(({ x, y }) => transformPoint(matrix, x, y))]),
    );
  }
}

const TURN = 2 * Math.PI;

/** In radians, as Bézier curves of a quarter turn at most, after a segment to its start. */
function arc(
  first: 'M' | 'L',
  center: Point,
  radiusX: number,
  radiusY: number,
  start: number,
  sweep: number,
): Segment[] {
  const count = Math.ceil((Math.abs(sweep) / TURN) * 4 - 1e-9);
  const reach = (4 / 3) * Math.tan(sweep / count / 4);
  const at = (index: number, along: number): Point => {
    const angle = start + (count && (sweep * index) / count);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return { x: center.x + radiusX * (cos - along * sin), y: center.y + radiusY * (sin + along * cos) };
  };
  return [
    [first, at(0, 0)],
    ...Array.from({ length: count }, (_, index): Segment => [
      'C',
      at(index, reach),
      at(index + 1, -reach),
      at(index + 1, 0),
    ]),
  ];
}

export function ellipse({ x, y, width, height }: Rect): Segment[] {
  return [...arc('M', { x: x + width / 2, y: y + height / 2 }, width / 2, height / 2, 0, TURN), ['Z']];
}

/** The radii go clockwise from the bottom right. */
export function roundedRectangle({ x, y, width, height }: Rect, radii: readonly number[]): Segment[] {
  if (radii.every((radius) => radius <= 0))
    return [
      ['M', { x, y }],
      ['L', { x: x + width, y }],
      ['L', { x: x + width, y: y + height }],
      ['L', { x, y: y + height }],
      ['Z'],
    ];
  const corners = [0, 1, 2, 3].flatMap((index) => {
    const radius = bounded(radii[index] ?? radii[0]!, 0, Math.min(width, height) / 2);
    const center = { x: index % 3 ? x + radius : x + width - radius, y: index < 2 ? y + height - radius : y + radius };
    return arc('L', center, radius, radius, (index * TURN) / 4, TURN / 4);
  });
  return [['M', { x: x + width, y: y + height / 2 }], ...corners, ['Z']];
}

/** `decreasing` is what Core Graphics calls clockwise, as it is when y points up. */
function sweepBetween(start: number, end: number, decreasing: boolean): number {
  const forward = bounded((end - start) * (decreasing ? -1 : 1));
  return (forward >= TURN ? TURN : ((forward % TURN) + TURN) % TURN) * (decreasing ? -1 : 1);
}

const radiansOf = (angle: Value): number => bounded(typeof angle === 'number' ? angle : numberIn(angle, 'radians'));

function arcFrom(path: Path, center: Value, radius: number, start: number, sweep: number): Segment[] {
  return arc(path.segments.length ? 'L' : 'M', pointOf(center), radius, radius, start, bounded(sweep, -TURN, TURN));
}

/** The arc that rounds the corner at `corner`, on the way to `end`. */
function tangentArc({ current }: Path, corner: Point, end: Point, radius: number): Segment[] {
  const [back, on] = [current ?? corner, end].map(({ x, y }) => Math.atan2(y - corner.y, x - corner.x)) as [
    number,
    number,
  ];
  const opening = Math.atan2(Math.sin(on - back), Math.cos(on - back));
  if (!current || Math.abs(Math.sin(opening)) < 1e-6) return [['L', corner]];
  const distance = radius / Math.abs(Math.sin(opening / 2));
  const center = {
    x: corner.x + distance * Math.cos(back + opening / 2),
    y: corner.y + distance * Math.sin(back + opening / 2),
  };
  const side = Math.sign(opening);
  return arc('L', center, radius, radius, back - (side * TURN) / 4, opening - (side * TURN) / 2);
}

function adds(make: (path: Path, ...args: never[]) => readonly Segment[]) {
  return ({ self, machine, become }: Call<Path>, ...args: never[]): void => {
    const segments = self.segments.concat(make(self, ...args));
    machine.allocate(segments.length);
    become(new Path(segments));
  };
}

export const OVAL_CORNERS = 'corners whose width and height differ';

function roundedBySize(machine: Machine, rect: Value, size: Value): Segment[] {
  const { width, height } = sizeOf(size);
  if (width !== height) reportLostEffect(machine, OVAL_CORNERS);
  return roundedRectangle(rectOf(rect), [width]);
}

const CORNERS = 'style: RoundedCornerStyle?';

export const PATH: Table<Path> = {
  ...SKIPS_MISSING,
  'init()': () => new Path(),
  'init(_: Path)': (_, path: Path) => path,
  'init(_: CGRect)': (_, rect: Value) => new Path(roundedRectangle(rectOf(rect), [0])),
  'init(ellipseIn: CGRect, transform: CGAffineTransform?)'(_, rect: Value, transform: Value) {
    const path = new Path(ellipse(rectOf(rect)));
    return transform ? path.moved(matrixOf(transform)) : path;
  },
  [`init(roundedRect: CGRect, cornerRadius: Double, ${CORNERS})`]: (_, rect: Value, radius: number) =>
    new Path(roundedRectangle(rectOf(rect), [radius])),
  [`init(roundedRect: CGRect, cornerSize: CGSize, ${CORNERS})`]: ({ machine }, rect: Value, size: Value) =>
    new Path(roundedBySize(machine, rect, size)),
  'init(_roundedRect: CGRect, radii: [Double])': (_, rect: Value, radii: number[]) =>
    new Path(roundedRectangle(rectOf(rect), radii)),
  'mutating move(to: CGPoint)': adds((_, to: Value) => [['M', pointOf(to)]]),
  'mutating addLine(to: CGPoint)': adds(({ current }, to: Value) => [[current ? 'L' : 'M', pointOf(to)]]),
  'mutating addLines(_: [CGPoint])': adds((_, points: Value[]) =>
    points.map((point, index) => [index ? 'L' : 'M', pointOf(point)]),
  ),
  'mutating addQuadCurve(to: CGPoint, control: CGPoint)': adds((_, to: Value, control: Value) => [
    ['Q', pointOf(control), pointOf(to)],
  ]),
  'mutating addCurve(to: CGPoint, control1: CGPoint, control2: CGPoint)': adds(
    (_, to: Value, first: Value, second: Value) => [['C', pointOf(first), pointOf(second), pointOf(to)]],
  ),
  ...Object.fromEntries(
    ['Angle', 'Double'].map((angle) => [
      `mutating addArc(center: CGPoint, radius: Double, startAngle: ${angle}, endAngle: ${angle}, clockwise: Bool)`,
      adds((path, center: Value, radius: number, start: Value, end: Value, clockwise: boolean) =>
        arcFrom(path, center, radius, radiansOf(start), sweepBetween(radiansOf(start), radiansOf(end), clockwise)),
      ),
    ]),
  ),
  'mutating addRelativeArc(center: CGPoint, radius: Double, startAngle: Angle, delta: Angle)': adds(
    (path, center: Value, radius: number, start: Value, delta: Value) =>
      arcFrom(path, center, radius, radiansOf(start), radiansOf(delta)),
  ),
  'mutating addArc(tangent1End: CGPoint, tangent2End: CGPoint, radius: Double)': adds(
    (path, corner: Value, end: Value, radius: number) => tangentArc(path, pointOf(corner), pointOf(end), radius),
  ),
  'mutating addRect(_: CGRect)': adds((_, rect: Value) => roundedRectangle(rectOf(rect), [0])),
  'mutating addRects(_: [CGRect])': adds((_, rects: Value[]) =>
    rects.flatMap((rect) => roundedRectangle(rectOf(rect), [0])),
  ),
  'mutating addEllipse(in: CGRect)': adds((_, rect: Value) => ellipse(rectOf(rect))),
  [`mutating addRoundedRect(in: CGRect, cornerSize: CGSize, ${CORNERS})`]: (call, rect: Value, size: Value) =>
    adds(() => roundedBySize(call.machine, rect, size))(call),
  'mutating addPath(_: Path, transform: CGAffineTransform?)': adds(
    (_, other: Path, transform: Value) => (transform ? other.moved(matrixOf(transform)) : other).segments,
  ),
  'mutating closeSubpath()': adds(() => [['Z']]),
  'applying(_: CGAffineTransform) -> Path'({ self, machine }, transform: Value) {
    machine.step(self.segments.length);
    return self.moved(matrixOf(transform));
  },
  'offsetBy(dx: Double, dy: Double) -> Path': ({ self }, x: number, y: number) => self.moved([1, 0, 0, 1, x, y]),
  'path(in: CGRect) -> Path': ({ self }) => self,
  'cgPath: Path': ({ self }) => self,
  'isEmpty: Bool': ({ self }) => self.segments.length === 0,
  'currentPoint: CGPoint?': ({ self: { current }, machine }): Instance | null =>
    current ? record(machine, 'CGPoint', { ...current }) : null,
  'boundingRect: CGRect': ({ self, machine }) =>
    rectValue(machine, boundsOf(self.segments.flatMap(([, ...points]) => points.slice(-1)))),
};
