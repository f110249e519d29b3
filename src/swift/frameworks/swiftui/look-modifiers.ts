import type { Decoration } from '../../../model/modifiers';
import type { Modifier, View } from '../../../model/views';
import { type Call, type Closure, each, type Table } from '../../eval/framework';
import { caseName } from '../../values/cases';
import { Instance, type Range, Thing, type Value } from '../../values/values';
import { reportGap } from '../gaps';
import { bounded } from '../graphics/geometry';
import { fieldOf } from '../records';
import { Color, cssOf, Paint, styleOf } from './colors';
import { type Change, tidy, type ViewContext, viewOf, viewsOf } from './drawn';
import { lineSpacing } from './environment';
import { option, weightOf, widthOf } from './fonts';
import { adding, addingIn, changing, reporting, styling } from './modifiers';
import { Shape, shapeOf } from './shapes';

// The modifiers that colour a view, decorate it or set its text.

type Layer = 'background' | 'overlay' | 'mask' | 'containerBackground';

const isStyle = (value: Value): boolean =>
  value instanceof Color ||
  value instanceof Paint ||
  (value instanceof Instance && value.type.nominal.is('ShapeStyle'));

function layered(name: Layer, content: Value, alignment: Value, context: ViewContext): Modifier {
  const children = isStyle(content) ? undefined : viewsOf(content, context);
  const aligned = option<'center'>(alignment);
  const one: View | undefined =
    children && (children.length === 1 ? children[0] : tidy<View>({ view: 'ZStack', alignment: aligned, children }));
  const decoration: Decoration<View> = !one
    ? styleOf(content, context)
    : aligned
      ? { content: one, alignment: aligned }
      : one;
  return { [name]: decoration } as Modifier;
}

const withContent = (name: Layer): Table<Value>[string] =>
  changing((_, alignment: Value, content: Closure) => {
    const made = content();
    return { modifiers: (context) => [layered(name, made, alignment, context)] };
  });

/** Only the Smart Stack draws a container's background, so elsewhere nothing in it can matter. */
const isDrawn = (placement: Value, { environment }: ViewContext): boolean =>
  caseName(placement) === 'widget' && environment.field('showsWidgetContainerBackground') === true;

function filled(call: Call<Value>, shape: Value, fill: Value, style: Value): Shape {
  const evenOdd = fieldOf(style, 'eoFill') === true || undefined;
  return new Shape({ ...shapeOf(shape, call).parts, paints: { fill }, evenOdd }, call);
}

function clip(call: Call<Value>, shape: Value, style: Value, context: ViewContext): Modifier[] {
  const outline = viewOf(filled(call, shape, new Color('white'), style), context);
  return [
    outline.view === 'GeometryReader' || outline.modifiers
      ? { mask: outline }
      : { clipShape: tidy({ ...outline, fill: undefined }) as View },
  ];
}

/** For `nil` or `false`, which matter only inside the same modifier with a value. A document cannot take that back. */
const undoing = (name: string, style = name): Change => ({
  modifiers({ machine, styles }) {
    if (styles[style]) reportGap(machine, `a .${name} that takes back one around it`);
    return [];
  },
});

/** One that the views inside inherit, or with no modifier one that takes it back. */
const inherited = (name: string, modifier: Modifier | false): Change =>
  modifier ? { inside: styling(name, true), modifiers: () => [modifier] } : undoing(name);

/** The same, for one that a document can turn off. */
const switched = (name: string, value: unknown): Change => ({
  inside: styling(name, value !== false),
  modifiers: ({ styles }) => (value || styles[name] ? [{ [name]: value } as Modifier] : []),
});

function foreground({ self }: Call<Value>, ...given: Value[]): Change {
  const styles = given.filter((each) => each !== null);
  const [first] = styles;
  // A text with no colour of its own has that of the views around it.
  if (first === undefined)
    return self instanceof Thing && self.typeName === 'Text' ? {} : undoing('foregroundColor', 'foreground');
  if (styles.length === 1 && first instanceof Paint && first.style === 'foreground' && first.opacity === 1) return {};
  return {
    inside: styling('foreground', first),
    modifiers(context) {
      const resolved = styles.map((each) => styleOf(each, context));
      // In a list, a list of colours would read as the levels.
      return [{ foregroundStyle: resolved.length === 1 && !Array.isArray(resolved[0]) ? resolved[0]! : resolved }];
    },
  };
}

const tint = changing((_, style: Value) =>
  style === null
    ? undoing('tint')
    : { inside: styling('tint', style), modifiers: (context) => [{ tint: styleOf(style, context) }] },
);
const named = (name: string, type: string): Table<Value> => ({
  [`${name}(_: ${type})`]: changing((_, value: Value) =>
    inherited(name, value !== null && ({ [name]: caseName(value) } as Modifier)),
  ),
});
const amount = (name: string, least: number, most: number, field = name): Table<Value> => ({
  [`${name}(_: Double)`]: adding((value: number) => ({ [field]: bounded(value, least, most) }) as Modifier),
});

/** These leave a symbol changed. The others move it, and put it back. */
const LASTING_EFFECTS = ['scale', 'disappear', 'drawOn', 'drawOff'];

const MOST_LINES = 10_000;

/** `null` is no limit. */
function lines(least: Value, most: Value): Modifier {
  const max = most ? bounded(Number(most), 1, MOST_LINES) : MOST_LINES;
  return { lineLimit: Number(least) > 1 ? { min: bounded(Number(least), 1, max), max } : max };
}

export const LOOK_MODIFIERS: Table<Value> = {
  ...each<Value>('background overlay mask', (name) => ({
    [`${name}(_: ShapeStyle, ignoresSafeAreaEdges unread: Any?)`]: addingIn((context, style: Value) =>
      layered(name as Layer, style, null, context),
    ),
    [`${name}(_: View?, alignment: Alignment?)`]: addingIn((context, content: Value, alignment: Value) =>
      layered(name as Layer, content, alignment, context),
    ),
    [`${name}(alignment: Alignment?, @ViewBuilder content: () -> View)`]: withContent(name as Layer),
    [`${name}(_: ShapeStyle = .background, in: Shape, fillStyle: FillStyle?)`]: changing(
      (call, style: Value, shape: Value, rule: Value) => ({
        modifiers: (context) => [layered(name as Layer, filled(call, shape, style, rule), null, context)],
      }),
    ),
  })),
  'containerBackground(_: @autoclosure () -> ShapeStyle, for: ContainerBackgroundPlacement)': addingIn(
    (context, style: Closure, placement: Value) =>
      isDrawn(placement, context) && layered('containerBackground', style(), null, context),
  ),
  'containerBackground(for: ContainerBackgroundPlacement, alignment: Alignment?, @ViewBuilder content: () -> View)':
    addingIn(
      (context, placement: Value, alignment: Value, content: Closure) =>
        isDrawn(placement, context) && layered('containerBackground', content(), alignment, context),
    ),
  'clipShape(_: Shape, style: FillStyle?)': changing((call, shape: Value, style: Value) => ({
    modifiers: (context) => clip(call, shape, style, context),
  })),
  'clipped(antialiased: Bool?)': adding(() => ({ clipped: true })),
  'cornerRadius(_: Double, antialiased: Bool?)': adding((radius: number) => ({ cornerRadius: bounded(radius, 0) })),
  'border(_: ShapeStyle, width: Double = 1)': addingIn((context, style: Value, width: number) => ({
    border: { color: styleOf(style, context), width: bounded(width, 0) },
  })),
  'shadow(color: Color?, radius: Double, x: Double = 0, y: Double = 0)': addingIn(
    ({ machine }, color: Value, radius: number, x: number, y: number) => ({
      shadow: tidy({
        color: color ? cssOf(color, machine) : undefined,
        radius: bounded(radius, 0),
        x: bounded(x),
        y: bounded(y),
      }),
    }),
  ),
  'blur(radius: Double, opaque: Bool = false)': addingIn(({ machine }, radius: number, isOpaque: boolean) => {
    if (isOpaque && radius > 0) reportGap(machine, 'an opaque blur');
    return { blur: bounded(radius, 0) };
  }),
  'opacity(_: Double)': adding((opacity: number) => opacity < 1 && { opacity: bounded(opacity, 0, 1) }),
  ...amount('saturation', 0, 100),
  ...amount('brightness', -1, 1),
  'grayscale(_: Double)': adding((share: number) => ({ saturation: bounded(1 - share, 0, 1) })),
  'colorMultiply(_: Color)': adding(({ css }: Color) => ({ colorMultiply: css })),
  'blendMode(_: BlendMode)': adding(
    (mode: Value) => caseName(mode) !== 'normal' && { blendMode: option<'normal'>(mode)! },
  ),
  ...each<Value>('hidden compositingGroup complicationForeground', (name) => ({
    [`${name}()`]: adding(() => ({ [name]: true }) as Modifier),
  })),
  'drawingGroup(opaque unread: Bool?, colorMode: ColorRenderingMode = .nonLinear)': addingIn(
    ({ machine }, mode: Value) => {
      if (caseName(mode) !== 'nonLinear') reportGap(machine, 'blending in linear light');
      return { compositingGroup: true };
    },
  ),
  'interpolation(_: Image.Interpolation)': reporting(
    (kind: Value) => caseName(kind) === 'none' && '.interpolation(.none)',
  ),
  'symbolEffect(_: Any, options unread: Any?, isActive: Any?, value unread: Any?)': reporting(
    (effect: Value, isActive: Value) =>
      LASTING_EFFECTS.includes(caseName(effect)!) && isActive !== false && `.symbolEffect(.${caseName(effect)})`,
  ),
  'foregroundColor(_: Color?)': changing(foreground),
  'foregroundStyle(_: ShapeStyle, _: ShapeStyle?, _: ShapeStyle?)': changing(foreground),
  'tint(_: ShapeStyle?)': tint,
  'accentColor(_: Color?)': tint,

  'fontWeight(_: Font.Weight?)': changing((_, value: Value) =>
    inherited('fontWeight', value !== null && { fontWeight: weightOf(value)! }),
  ),
  'fontWidth(_: Font.Width?)': changing((_, value: Value) =>
    inherited('fontWidth', value !== null && { fontWidth: widthOf(value)! }),
  ),
  ...named('fontDesign', 'Font.Design?'),
  'bold(_: Bool = true)': changing((_, isOn: boolean) => inherited('bold', isOn && { bold: true })),
  ...each<Value>('italic allowsTightening', (name) => ({
    [`${name}(_: Bool = true)`]: changing((_, isOn: boolean) => switched(name, isOn)),
  })),
  'privacySensitive(_: Bool = true)': changing((_, isOn: boolean) =>
    inherited('privacySensitive', isOn && { privacySensitive: true }),
  ),
  // Published: `false` does not take a view out of the accented group that it is in.
  'widgetAccentable(_: Bool = true)': adding((isOn: boolean) => isOn && { widgetAccentable: true }),
  'monospaced(_: Bool = true)': changing((_, isOn: boolean) =>
    inherited('monospaced', isOn && { fontDesign: 'monospaced' }),
  ),
  'monospacedDigit()': adding(() => ({ monospacedDigit: true })),
  ...amount('kerning', -1000, 1000),
  ...amount('tracking', -1000, 1000, 'kerning'),
  ...amount('baselineOffset', -1000, 1000),
  'lineSpacing(_: Double)': changing((_, points: number) => lineSpacing(bounded(points, -999, 999))),
  ...amount('minimumScaleFactor', 0, 1),
  ...each<Value>('underline strikethrough', (name) => ({
    [`${name}(_: Bool = true, pattern: Text.LineStyle.Pattern?, color: Color?)`]: changing(
      (_, isOn: boolean, pattern: Value, color: Color | null) =>
        switched(name, isOn && tidy({ pattern: caseName(pattern), color: color?.css })),
    ),
  })),
  'lineLimit(_: Int?, reservesSpace: Bool = false)': adding((count: Value, reserves: boolean) =>
    lines(reserves ? count : null, count),
  ),
  'lineLimit(_: Range<Int>)': adding(({ lower, upper }: Range) => lines(lower, upper)),
  ...named('multilineTextAlignment', 'TextAlignment'),
  ...named('truncationMode', 'Text.TruncationMode'),
  ...named('textCase', 'Text.Case?'),
  ...named('renderingMode', 'Image.TemplateRenderingMode?'),
  ...named('imageScale', 'Image.Scale'),
  'symbolVariant(_: SymbolVariants)': adding((variants: Value) => {
    const names = fieldOf(variants, '_names') as 'fill'[];
    return { symbolVariant: names.length === 1 ? names[0]! : names };
  }),
  ...named('symbolRenderingMode', 'SymbolRenderingMode?'),
  ...named('widgetAccentedRenderingMode', 'WidgetAccentedRenderingMode?'),
};
