import { COLOR_NAMES, colorOf, faded, mixed, mixedPerceptually, type Rgba, toHex } from '../../../model/color';
import type { ShapeStyle, UnitPoint } from '../../../model/paint';
import type { View } from '../../../model/views';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { findMember } from '../../eval/members';
import { unknownNamed } from '../../eval/unknowns';
import { caseName } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Instance, isList, Metatype, type Value } from '../../values/values';
import { bounded } from '../graphics/geometry';
import { fieldOf, numberIn, send } from '../records';
import { Drawn, type ViewContext } from './drawn';

/** `Color`, `UIColor` and `CGColor`, as a document writes it. */
export class Color extends Drawn {
  constructor(
    readonly css: string,
    readonly typeName = 'Color',
  ) {
    super();
  }

  get rgba(): Rgba {
    return colorOf(this.css);
  }

  override identity(): string {
    return toHex(this.rgba);
  }

  views(): View[] {
    return [{ view: 'Color', color: this.css }];
  }
}

/** Any other style: a gradient, a material or a level. `tint` and `foreground` are whatever is in force where they are drawn. */
export class Paint extends Drawn {
  constructor(
    readonly style: ShapeStyle,
    readonly typeName = 'AnyShapeStyle',
    readonly opacity = 1,
  ) {
    super();
  }

  views(context: ViewContext): View[] {
    const style = styleOf(this, context);
    return [typeof style === 'object' && !Array.isArray(style) ? { ...style } : { view: 'Rectangle', fill: style }];
  }
}

/** Estimated: `.gradient` is a little lighter at the top. */
const GRADIENT_LIGHTENING = 0.2;

function fadedStyle(style: ShapeStyle, opacity: number): ShapeStyle {
  const fade = (color: string): string => toHex(faded(colorOf(color), opacity));
  if (opacity === 1) return style;
  if (typeof style === 'string') return fade(style);
  return Array.isArray(style)
    ? style.map(fade)
    : { ...style, stops: style.stops!.map(({ color, location }) => ({ color: fade(color), location })) };
}

/** What a colour that is not known is drawn as. */
const UNKNOWN_COLOR = 'gray';

export function cssOf(color: Value, machine: Machine): string {
  if (color instanceof Color) return color.css;
  machine.guess(
    color instanceof Unknown ? color : new Unknown({ name: 'this colour', at: machine.at }, 'color'),
    'shown',
  );
  return UNKNOWN_COLOR;
}

function stopsOf(given: Value, machine: Machine): { color: string; location: number }[] {
  const items = isList(given) ? given : fieldOf(given, 'stops');
  if (!isList(items)) return [{ color: cssOf(items, machine), location: 0 }];
  const stops = items.map((item, index) =>
    item instanceof Instance
      ? { color: cssOf(fieldOf(item, 'color'), machine), location: bounded(numberIn(item, 'location'), 0, 1) }
      : { color: cssOf(item, machine), location: index / Math.max(1, items.length - 1) },
  );
  return stops.length ? stops.sort((a, b) => a.location - b.location) : [{ color: 'clear', location: 0 }];
}

export function styleOf(value: Value, context: ViewContext): ShapeStyle {
  const { machine, styles, environment } = context;
  if (value instanceof Paint) {
    const { style, opacity } = value;
    const outer = { ...context, styles: { ...styles, [String(style)]: null } };
    const inForce = style === 'tint' || style === 'foreground' ? styles[style] : undefined;
    const otherwise = style === 'tint' ? accent(machine).css : style === 'foreground' ? 'primary' : style;
    return fadedStyle(inForce ? styleOf(inForce, outer) : otherwise, opacity);
  }
  if (!(value instanceof Instance)) return cssOf(value, machine);
  if (value.type.nominal.builtin === 'Gradient') return { view: 'LinearGradient', stops: stopsOf(value, machine) };
  return styleOf(send(machine, value, 'resolve', { in: environment }) ?? null, context);
}

const channel = (level: number): number => Math.round(bounded(level, 0, 1) * 255);
const made = ({ type }: Call<unknown>, css: string): Color =>
  new Color(css, type.nominal.builtin === 'UIColor' ? 'UIColor' : 'Color');
const fromRgb = (call: Call<unknown>, red: number, green: number, blue: number, alpha: number): Color =>
  made(call, toHex([channel(red), channel(green), channel(blue), bounded(alpha, 0, 1)]));

function fromHue(call: Call<unknown>, hue: number, saturation: number, brightness: number, alpha: number): Color {
  const level = (offset: number): number => {
    const sector = (offset + bounded(hue, 0, 1) * 6) % 6;
    return brightness * (1 - bounded(saturation, 0, 1) * bounded(Math.min(sector, 4 - sector), 0, 1));
  };
  return fromRgb(call, level(5), level(3), level(1), alpha);
}

function fromSpace(call: Call<unknown>, space: string, ...levels: number[]): Color {
  const [red, green, blue, alpha] = levels.map((level) => bounded(level, 0, 1).toFixed(5));
  return made(call, toHex(colorOf(`color(${space} ${red} ${green} ${blue} / ${alpha})`)));
}

function accent({ world }: Machine): Color {
  return new Color(world.app.colors()?.find('AccentColor') ?? 'accentColor');
}

function fromCatalog(call: Call<unknown>, name: string): Color | null {
  const css = call.machine.world.app.colors()?.find(name);
  return css === undefined ? null : made(call, css);
}

const generated = (call: Call<unknown>, name: string): Value =>
  (name === 'accent' ? made(call, accent(call.machine).css) : fromCatalog(call, `.${name}`)) ??
  unknownNamed(`${call.type.nominal.name}.${name}`, call.at, call.machine);

const withOpacity = (call: Call<Color>, opacity: number): Color =>
  made(call, toHex(faded(call.self.rgba, bounded(opacity, 0, 1))));
const SPACES: Record<string, string> = { sRGBLinear: 'srgb-linear', displayP3: 'display-p3' };

function inSpace(call: Call<unknown>, space: Value, ...levels: [number, number, number, number]): Color {
  const other = SPACES[caseName(space) ?? ''];
  return other ? fromSpace(call, other, ...levels) : fromRgb(call, ...levels);
}

const COLOR: Table<Color> = {
  // As names, these two would be levels of the foreground style.
  ...each(
    COLOR_NAMES.filter((name) => !/Material|accent|grey|[tq]\w+ary/.test(name)),
    (name) => ({ [`static ${name}: Color`]: () => new Color(name.endsWith('ary') ? toHex(colorOf(name)) : name) }),
  ),
  'static accentColor: Color': ({ machine }) => accent(machine),
  'static subscript(dynamicMember name: String) -> Color': generated,
  'init(_: RGBColorSpace?, red: Double, green: Double, blue: Double, opacity: Double = 1)': inSpace,
  'init(_: RGBColorSpace?, white: Double, opacity: Double = 1)': (call, space: Value, level: number, alpha: number) =>
    inSpace(call, space, level, level, level, alpha),
  'init(hue: Double, saturation: Double, brightness: Double, opacity: Double = 1)': fromHue,
  'init(_: String, bundle unread: Any?)'(call, name: string) {
    const found = fromCatalog(call, name);
    if (!found)
      call.machine.report({
        kind: 'assetNotInApp',
        name,
        asset: 'colour',
        nearest: call.machine.world.app.colors()?.nearest(name),
      });
    return found ?? new Color('clear');
  },
  ...each(['_: UIColor', '_: Color', 'uiColor: UIColor', 'cgColor: UIColor'], (parameter) => ({
    [`init(${parameter})`]: (_, { css }: Color) => new Color(css),
  })),
  'opacity(_: Double) -> Color': withOpacity,
  'mix(with: Color, by: Double, in: Gradient.ColorSpace = .perceptual) -> Color': (
    { self },
    other: Color,
    share: number,
    space: Value,
  ) =>
    new Color(
      toHex((caseName(space) === 'device' ? mixed : mixedPerceptually)(self.rgba, other.rgba, bounded(share, 0, 1))),
    ),
  'gradient: AnyShapeStyle': ({ self }) =>
    new Paint([toHex(mixed(self.rgba, [255, 255, 255, self.rgba[3]], GRADIENT_LIGHTENING)), self.css]),
  'cgColor: UIColor?': ({ self }) => new Color(self.css, 'UIColor'),
};

/** Published. These are plain, and not the system's colours of the same names. */
const UIKIT_COLORS: Record<string, string> = {
  black: '#000000',
  darkGray: '#555555',
  gray: '#808080',
  lightGray: '#aaaaaa',
  white: '#ffffff',
  red: '#ff0000',
  green: '#00ff00',
  blue: '#0000ff',
  cyan: '#00ffff',
  yellow: '#ffff00',
  magenta: '#ff00ff',
  orange: '#ff8000',
  purple: '#800080',
  brown: '#996633',
  clear: '#00000000',
};

const UI_COLOR: Table<Color> = {
  ...each(Object.keys(UIKIT_COLORS), (name) => ({
    [`static ${name}: UIColor`]: (call) => made(call, UIKIT_COLORS[name]!),
  })),
  'static subscript(dynamicMember name: String) -> UIColor': generated,
  ...each('red srgbRed', (label) => ({
    [`init(${label}: Double, green: Double, blue: Double, alpha: Double)`]: fromRgb,
  })),
  'init(displayP3Red: Double, green: Double, blue: Double, alpha: Double)': (call, ...levels: number[]) =>
    fromSpace(call, 'display-p3', ...levels),
  ...each('white gray', (label) => ({
    [`init(${label}: Double, alpha: Double)`]: (call, level: number, alpha: number) =>
      fromRgb(call, level, level, level, alpha),
  })),
  'init(hue: Double, saturation: Double, brightness: Double, alpha: Double)': fromHue,
  'init?(named: String, in unread: Any?, compatibleWith unread: Any?)': fromCatalog,
  ...each(['_: Color', 'resource: Color', 'cgColor: UIColor'], (parameter) => ({
    [`init(${parameter})`]: (call, { css }: Color) => made(call, css),
  })),
  'withAlphaComponent(_: Double) -> UIColor': (call, alpha: number) =>
    made(call, toHex([...(call.self.rgba.slice(0, 3) as [number, number, number]), bounded(alpha, 0, 1)])),
  'cgColor: UIColor': ({ self }) => self,
  'components: [CGFloat]?': ({ self }) => self.rgba.map((level, index) => (index < 3 ? level / 255 : level)),
};

export const COLOR_LITERAL: Table = {
  'macroColorLiteral(red: Double, green: Double, blue: Double, alpha: Double) -> UIColor': (
    call,
    ...levels: [number, number, number, number]
  ) => fromRgb({ ...call, type: call.machine.program.type('UIColor') }, ...levels),
};

export function unitPointOf(point: Value): UnitPoint {
  return { x: bounded(numberIn(point, 'x'), -100, 100), y: bounded(numberIn(point, 'y'), -100, 100) };
}

export const degreesOf = (angle: Value): number =>
  bounded(Math.round(((numberIn(angle, 'radians') * 180) / Math.PI) * 1e9) / 1e9);

type Gradient = Exclude<ShapeStyle, string | string[]>;
const RAMPS = ['gradient: Gradient', 'colors: [Any]', 'stops: [Gradient.Stop]'];

/** For each kind: the name of its static function, its parameters, and its fields from those. */
const GRADIENTS: [Gradient['view'], string, string, (...args: never[]) => object][] = [
  [
    'LinearGradient',
    'linearGradient',
    'startPoint: UnitPoint, endPoint: UnitPoint',
    (start: Value, end: Value) => ({ startPoint: unitPointOf(start), endPoint: unitPointOf(end) }),
  ],
  [
    'RadialGradient',
    'radialGradient',
    'center: UnitPoint, startRadius: Double, endRadius: Double',
    (center: Value, start: number, end: number) => ({
      center: unitPointOf(center),
      startRadius: bounded(start, 0),
      endRadius: bounded(end, 0),
    }),
  ],
  [
    'AngularGradient',
    'conicGradient',
    'center: UnitPoint, angle: Angle = .zero',
    (center: Value, angle: Value) => ({ center: unitPointOf(center), startAngle: degreesOf(angle) }),
  ],
  [
    'AngularGradient',
    'angularGradient',
    'center: UnitPoint, startAngle: Angle = .zero, endAngle: Angle = .zero',
    (center: Value, start: Value, end: Value) => ({
      center: unitPointOf(center),
      startAngle: degreesOf(start),
      endAngle: degreesOf(end),
    }),
  ],
];

function gradients(keyOf: (view: string, name: string, ramp: string, rest: string) => string | undefined): Table {
  const entries = GRADIENTS.flatMap(([view, name, rest, fieldsOf]) =>
    RAMPS.map((ramp) => {
      const make = ({ machine }: Call<unknown>, colors: Value, ...args: never[]): Paint =>
        new Paint({ view, stops: stopsOf(colors, machine), ...fieldsOf(...args) }, view);
      return [keyOf(view, name, ramp.replace('[Any]', '[Color]'), rest), make] as const;
    }),
  );
  return Object.fromEntries(entries.filter(([key]) => key));
}

const LEVELS = ['primary', 'secondary', 'tertiary', 'quaternary'];
/** Estimated: how strongly each level shows a style. */
const LEVEL_OPACITIES = [1, 0.5, 0.25, 0.18];

function fade(style: Value, opacity: number, machine: Machine): Value {
  if (style instanceof Color) return new Color(toHex(faded(style.rgba, opacity)));
  return style instanceof Paint
    ? new Paint(style.style, 'AnyShapeStyle', style.opacity * opacity)
    : new Paint({ view: 'LinearGradient', stops: stopsOf(style, machine) }, 'AnyShapeStyle', opacity);
}

const STYLE_NAMES: Record<string, string> = {
  tint: 'tint',
  foreground: 'foreground',
  quinary: 'quaternary',
  background: 'black',
  fill: 'thinMaterial',
  ultraThickMaterial: 'thickMaterial',
};

const SHAPE_STYLE: Table<Value> = {
  ...each(
    [...LEVELS, ...COLOR_NAMES.filter((name) => name.endsWith('Material')), ...Object.keys(STYLE_NAMES)],
    (name) => ({ [`static ${name}: AnyShapeStyle`]: () => new Paint(STYLE_NAMES[name] ?? name) }),
  ),
  ...gradients((_, name, ramp, rest) => `static ${name}(${ramp.replace('gradient:', '_:')}, ${rest})`),
  'static subscript(dynamicMember name: String)': ({ machine, at }, name: string) =>
    findMember(new Metatype(machine.program.type('Color')), name, at, machine) ?? null,
  'opacity(_: Double)': ({ self, machine }, opacity: number) => fade(self, bounded(opacity, 0, 1), machine),
  ...each<Value>(LEVELS.slice(1), (name) => ({
    [name]: ({ self, machine }) => fade(self, LEVEL_OPACITIES[LEVELS.indexOf(name)]!, machine),
  })),
};

export const COLOR_TABLES: Record<string, Table> = {
  Color: COLOR,
  UIColor: UI_COLOR,
  ShapeStyle: SHAPE_STYLE,
  AnyShapeStyle: { 'init(_: ShapeStyle)': (_, style: Value) => style },
  ForegroundStyle: { 'init()': () => new Paint('foreground') },
  ...Object.fromEntries(
    GRADIENTS.map(([type]) => [
      type,
      gradients((view, _, ramp, rest) => (view === type ? `init(${ramp}, ${rest})` : undefined)),
    ]),
  ),
};
