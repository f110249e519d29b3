import { MITER_LIMIT } from '../../../geometry/stroke';
import type { Rect } from '../../../model/scene';
import type { ShapeName } from '../../../model/shapes';
import type { Modifier, View } from '../../../model/views';
import { type Call, each, type Table } from '../../eval/framework';
import { isList, type Value } from '../../values/values';
import { reportGap, reportLostEffect } from '../gaps';
import { bounded, rectOf, rectValue, sizeOf } from '../graphics/geometry';
import { ellipse, OVAL_CORNERS, Path, roundedRectangle } from '../graphics/paths';
import { fieldOf, nameIn, numberIn, record, send } from '../records';
import { degreesOf, Paint, styleOf, unitPointOf } from './colors';
import { Drawn, installed, stamped, tidy, type ViewContext, within } from './drawn';
import { reader } from './stacks';

type ShapeView = Extract<View, { view: ShapeName }>;

interface Parts {
  /** One of a document's shapes, or an app's own with its `path(in:)`. */
  outline: ShapeView | { own: Value };
  fields?: Partial<Pick<ShapeView, 'trim' | 'lineWidth' | 'lineCap' | 'lineJoin' | 'dash' | 'dashPhase'>>;
  paints?: Partial<Record<'fill' | 'stroke' | 'strokeBorder', Value>>;
  evenOdd?: boolean;
  inset?: number;
  modifiers?: Modifier[];
  /** What it was given that a document's shape cannot hold. */
  lacks?: string | undefined;
}

export class Shape extends Drawn {
  constructor(
    readonly parts: Parts,
    readonly call: Call<unknown>,
    readonly typeName = 'AnyShape',
  ) {
    super();
  }

  views(context: ViewContext): View[] {
    const { outline, fields, paints = {}, evenOdd, inset = 0, modifiers = [], lacks } = this.parts;
    if (lacks) reportGap(context.machine, lacks);
    const isForeground = (paint: Value): boolean =>
      paint === null || (paint instanceof Paint && paint.style === 'foreground' && paint.opacity === 1);
    const look = Object.fromEntries(
      Object.entries(paints).map(([name, paint]) => [
        name,
        isForeground(paint) ? (name === 'fill' ? undefined : true) : styleOf(paint, context),
      ]),
    );
    const finished = (shape: ShapeView, added: Modifier[]): View =>
      stamped(
        tidy({ ...shape, ...fields, ...look, modifiers: added.length ? added : undefined }) as View,
        this.call.at,
      );
    if (!('own' in outline))
      return [
        finished(outline.view === 'Path' ? tidy({ ...outline, evenOdd }) : outline, [
          ...(inset ? [{ padding: inset }] : []),
          ...modifiers,
        ]),
      ];
    const { machine } = context;
    const drawnIn = (rect: Rect): Value => {
      const border = inset + ('strokeBorder' in paints ? (fields?.lineWidth ?? 1) / 2 : 0);
      const shape = border ? (send(machine, outline.own, 'inset', { by: border }) ?? outline.own) : outline.own;
      const path =
        within(context, () =>
          send(machine, installed(shape instanceof Shape ? outline.own : shape, context.environment), 'path', {
            in: rectValue(machine, rect),
          }),
        ) ?? null;
      const { strokeBorder: stroke = paints.stroke, ...rest } = paints;
      return path instanceof Path
        ? new Shape(
            {
              ...this.parts,
              outline: pathView(path),
              inset: 0,
              lacks: undefined,
              paints: stroke === undefined ? rest : { ...rest, stroke },
            },
            this.call,
          )
        : path;
    };
    return [
      stamped(
        reader(this.call, (size) => drawnIn({ x: 0, y: 0, ...size }), context),
        this.call.at,
      ),
    ];
  }
}

const pathView = ({ data }: Path): ShapeView => ({ view: 'Path', d: data, mirrors: false });

export function shapeOf(value: Value, call: Call<unknown>): Shape {
  return value instanceof Shape
    ? value
    : new Shape({ outline: value instanceof Path ? pathView(value) : { own: value } }, call);
}

function changes(change: (parts: Parts, ...args: never[]) => Partial<Parts>) {
  return (call: Call<Value>, ...args: never[]): Value => {
    const { parts, call: first } = shapeOf(call.self, call);
    const changed = change(parts, ...args);
    return new Shape({ ...parts, ...changed, lacks: parts.lacks ?? changed.lacks }, first);
  };
}

const moves = (modifier: (...args: never[]) => Modifier): ReturnType<typeof changes> =>
  changes(({ modifiers = [] }, ...args) => ({ modifiers: [...modifiers, modifier(...args)] }));

function lineOf(style: Value): Parts['fields'] {
  if (typeof style === 'number') return { lineWidth: bounded(style, 0) };
  const dash = fieldOf(style, 'dash');
  const dashes =
    isList(dash) && dash.length
      ? { dash: dash.map((length) => bounded(Number(length), 0)), dashPhase: bounded(numberIn(style, 'dashPhase')) }
      : {};
  return {
    lineWidth: bounded(numberIn(style, 'lineWidth'), 0),
    lineCap: nameIn(style, 'lineCap') as 'round',
    lineJoin: nameIn(style, 'lineJoin') as 'round',
    ...dashes,
  };
}

/** A square corner is cut off only by a limit below this. */
const SQUARE_MITER = Math.SQRT2;

function lackedByLine({ outline, paints = {} }: Parts, style: Value): string | undefined {
  if ('stroke' in paints || 'strokeBorder' in paints) return 'a second stroke on one shape';
  if (nameIn(style, 'lineJoin') !== 'miter') return undefined;
  const limit = numberIn(style, 'miterLimit');
  const hasSharpCorners = 'own' in outline || outline.view === 'Path';
  return (hasSharpCorners ? limit !== MITER_LIMIT : limit < SQUARE_MITER) ? "a stroke's miterLimit" : undefined;
}

function pathIn({ self, machine }: Call<Shape>, given: Value): Value {
  const { outline, inset = 0, modifiers, fields, lacks } = self.parts;
  if (lacks) reportLostEffect(machine, lacks);
  if (modifiers || fields || (inset && 'own' in outline))
    reportLostEffect(machine, 'the path of a shape that is moved, inset, trimmed or stroked');
  if ('own' in outline) return send(machine, outline.own, 'path', { in: given }) ?? null;
  const outer = rectOf(given);
  const rect = {
    x: outer.x + inset,
    y: outer.y + inset,
    width: outer.width - 2 * inset,
    height: outer.height - 2 * inset,
  };
  const side = Math.min(rect.width, rect.height);
  if (outline.view === 'Ellipse') return new Path(ellipse(rect));
  if (outline.view === 'Circle')
    return new Path(
      ellipse({ x: rect.x + (rect.width - side) / 2, y: rect.y + (rect.height - side) / 2, width: side, height: side }),
    );
  if (outline.view !== 'UnevenRoundedRectangle')
    return new Path(
      roundedRectangle(rect, [
        outline.view === 'Capsule' ? side : outline.view === 'RoundedRectangle' ? outline.cornerRadius : 0,
      ]),
    );
  return new Path(
    roundedRectangle(
      rect,
      [
        outline.bottomTrailingRadius,
        outline.bottomLeadingRadius,
        outline.topLeadingRadius,
        outline.topTrailingRadius,
      ].map((radius = 0) => radius),
    ),
  );
}

const CORNERS = ['topLeading', 'bottomLeading', 'bottomTrailing', 'topTrailing'];
const STYLE = 'style: RoundedCornerStyle?';
const RADII = CORNERS.map((corner) => `${corner}Radius: Double = 0`).join(', ');

const made =
  (make: (...args: never[]) => ShapeView) =>
  (call: Call<unknown>, ...args: never[]): Value => {
    const outline = make(...args);
    return new Shape({ outline }, call, outline.view);
  };
const plain = (view: 'Circle' | 'Capsule' | 'Rectangle' | 'Ellipse'): ReturnType<typeof made> => made(() => ({ view }));
const rounded = made((radius: number) => ({
  view: 'RoundedRectangle',
  cornerRadius: bounded(radius, 0),
}));

function roundedBySize(call: Call<unknown>, size: Value): Value {
  const { width, height } = sizeOf(size);
  const outline = { view: 'RoundedRectangle', cornerRadius: bounded(width, 0) } as const;
  return new Shape({ outline, lacks: width === height ? undefined : OVAL_CORNERS }, call, outline.view);
}

const unevenOf = (radii: number[]): ShapeView => ({
  view: 'UnevenRoundedRectangle',
  ...Object.fromEntries(CORNERS.map((corner, index) => [`${corner}Radius`, bounded(radii[index]!, 0)])),
});
const uneven = made((a: number, b: number, c: number, d: number) => unevenOf([a, b, c, d]));
const unevenByRadii = made((radii: Value) => unevenOf(CORNERS.map((corner) => numberIn(radii, corner))));
const container = (call: Call<unknown>): Value =>
  new Shape({ outline: { own: record(call.machine, '_ContainerShape') } }, call);

const SHAPE: Table<Value> = {
  'static circle': plain('Circle'),
  'static capsule': plain('Capsule'),
  'static rect': plain('Rectangle'),
  'static ellipse': plain('Ellipse'),
  'static containerRelative': container,
  [`static capsule(${STYLE})`]: plain('Capsule'),
  [`static rect(cornerRadius: Double, ${STYLE})`]: rounded,
  [`static rect(cornerSize: CGSize, ${STYLE})`]: roundedBySize,
  [`static rect(${RADII}, ${STYLE})`]: uneven,
  [`static rect(cornerRadii: RectangleCornerRadii, ${STYLE})`]: unevenByRadii,
  '_asView()': (call) => shapeOf(call.self, call),
  // A shape that is stroked with no style is its outline, and filling that colours the stroke.
  'fill(_: ShapeStyle?, style: FillStyle?)': changes(({ paints = {} }, paint: Value, style: Value) => ({
    paints: { ...paints, [paints.stroke === null && !('fill' in paints) ? 'stroke' : 'fill']: paint },
    evenOdd: fieldOf(style, 'eoFill') === true || undefined,
    lacks: 'fill' in paints ? 'a second fill on one shape' : undefined,
  })),
  ...each<Value>('stroke strokeBorder', (name) =>
    each(['lineWidth: Double = 1', 'style: StrokeStyle'], (line) => ({
      [`${name}(_: ShapeStyle?, ${line}, antialiased: Bool?)`]: changes((parts, paint: Value, style: Value) => ({
        paints: { ...parts.paints, [name]: paint },
        fields: { ...parts.fields, ...lineOf(style) },
        lacks: lackedByLine(parts, style),
      })),
    })),
  ),
  'trim(from: Double = 0, to: Double = 1)': changes(({ fields }, from: number, to: number) => ({
    fields: { ...fields, trim: { from: bounded(from, 0, 1), to: bounded(to, 0, 1) } },
    lacks: fields && 'a trim of a shape that is already trimmed or stroked',
  })),
  'inset(by: Double)': changes(({ inset = 0 }, amount: number) => ({ inset: bounded(inset + amount) })),
  'rotation(_: Angle, anchor: UnitPoint = .center)': moves((angle: Value, anchor: Value) => ({
    rotationEffect: { degrees: degreesOf(angle), anchor: unitPointOf(anchor) },
  })),
  'offset(x: Double = 0, y: Double = 0)': moves((x: number, y: number) => ({
    offset: { x: bounded(x), y: bounded(y) },
  })),
  'scale(_: Double, anchor: UnitPoint = .center)': moves((scale: number, anchor: Value) => ({
    scaleEffect: { scale: bounded(scale, -1000, 1000), anchor: unitPointOf(anchor) },
  })),
  'scale(x: Double = 1, y: Double = 1, anchor: UnitPoint = .center)': moves((x: number, y: number, anchor: Value) => ({
    scaleEffect: { x: bounded(x, -1000, 1000), y: bounded(y, -1000, 1000), anchor: unitPointOf(anchor) },
  })),
};

const PATHS: Table<Shape> = { 'path(in: CGRect) -> Path': pathIn };

export const SHAPE_TABLES: Record<string, Table> = {
  Shape: SHAPE,
  AnyShape: { ...PATHS, 'init(_: Shape)': (_, shape: Value) => shape },
  Circle: { ...PATHS, 'init()': plain('Circle') },
  Ellipse: { ...PATHS, 'init()': plain('Ellipse') },
  Rectangle: { ...PATHS, 'init()': plain('Rectangle') },
  Capsule: { ...PATHS, [`init(${STYLE})`]: plain('Capsule') },
  RoundedRectangle: {
    ...PATHS,
    [`init(cornerRadius: Double, ${STYLE})`]: rounded,
    [`init(cornerSize: CGSize, ${STYLE})`]: roundedBySize,
  },
  UnevenRoundedRectangle: {
    ...PATHS,
    [`init(${RADII}, ${STYLE})`]: uneven,
    [`init(cornerRadii: RectangleCornerRadii, ${STYLE})`]: unevenByRadii,
  },
  ContainerRelativeShape: { 'init()': container },
};
