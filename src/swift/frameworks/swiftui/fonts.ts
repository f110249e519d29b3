import { DEVICES } from '../../../model/devices';
import { TEXT_STYLES, type TextStyle, textStylePoints } from '../../../model/text-styles';
import { type FontStyle, type TypefaceSettings, WEIGHTS, WIDTHS, withSettings } from '../../../model/typeface';
import type { Modifier } from '../../../model/views';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { caseName } from '../../values/cases';
import { Case, Thing, type Value } from '../../values/values';
import { anyNumber, bounded, sizeValue } from '../graphics/geometry';
import { tidy } from './drawn';
import { textSizeIn } from './environment';

type Fields = TypefaceSettings & {
  style?: TextStyle;
  size?: number;
  relativeTo?: TextStyle;
  design?: FontStyle['design'];
};

/** `Font`, `UIFont` and `UIFontDescriptor`. */
export class Font extends Thing {
  constructor(
    readonly fields: Fields,
    /** What a document says beside the font. */
    readonly more: readonly Modifier[] = [],
    readonly typeName = 'Font',
    /** The points that it adds between lines. */
    readonly leading = 0,
  ) {
    super();
  }

  get modifiers(): Modifier[] {
    return [{ font: tidy({ ...this.fields }) }, ...this.more];
  }

  with(fields: Fields, ...more: Modifier[]): Font {
    return new Font({ ...this.fields, ...tidy(fields) }, [...this.more, ...more], this.typeName, this.leading);
  }

  withFeature(name: string): Font {
    return this.with({ features: [...(this.fields.features ?? []), name] });
  }

  override identity(): string {
    return JSON.stringify([this.modifiers, this.leading]);
  }
}

/** UIKit's raw values, which run from -1 to 1. */
const RAW_WEIGHTS = {
  ultraLight: -0.8,
  thin: -0.6,
  light: -0.4,
  regular: 0,
  medium: 0.23,
  semibold: 0.3,
  bold: 0.4,
  heavy: 0.56,
  black: 0.62,
};
const RAW_WIDTHS = { compressed: -0.3, condensed: -0.2, standard: 0, expanded: 0.2 };

/** A step's name, or a number on the line between the two steps nearest to a raw value. */
function onScale<Name extends string>(
  value: Value,
  raws: Record<Name, number>,
  ours: Record<Name, number>,
): Name | number | undefined {
  const raw = anyNumber(value instanceof Case ? value.payload.items[0] : value);
  if (raw === undefined) return option<Name>(value);
  const names = Object.keys(raws) as Name[];
  const index = names.findIndex((name) => raws[name] >= raw);
  const [below, above] = names.slice(index < 0 ? -2 : Math.max(0, index - 1)) as [Name, Name];
  return ours[below] + ((ours[above] - ours[below]) * (raw - raws[below])) / (raws[above] - raws[below]);
}

const within = <Name>(step: Name | number, least: number, most: number): Name | number =>
  typeof step === 'number' ? Math.round(bounded(step, least, most)) : step;

export const weightOf = (value: Value): Fields['weight'] => within(onScale(value, RAW_WEIGHTS, WEIGHTS), 1, 1000);
/** Kept to the range of SF Pro's width axis, as others report it. */
export const widthOf = (value: Value): Fields['width'] => within(onScale(value, RAW_WIDTHS, WIDTHS), 30, 150);

export const option = <Name extends string>(value: Value): Name | undefined => caseName(value) as Name | undefined;

export const points = (size: number): number => bounded(size, 0.5, 1000);
/** Published: the body's size on the 40mm and 41mm. */
const BODY_POINTS = 16;

const feature =
  (name: string) =>
  ({ self }: Call<Font>): Font =>
    self.withFeature(name);

export function custom({ machine }: Call<unknown>, name: string, size: number): Fields {
  machine.report({ kind: 'fontNotHere', name });
  return { size: points(size) };
}

/** Published: a point less or more on a watch, in a font that has a text style. */
const LEADINGS: Record<string, number> = { tight: -1, standard: 0, loose: 1 };

export const FONT: Table<Font> = {
  ...each(TEXT_STYLES, (style) => ({ [`static ${style}: Font`]: () => new Font({ style: style as TextStyle }) })),
  'init(_: UIFont)': (_, { fields, more }: Font) => new Font(fields, more),
  'static system(size: Double, weight: Weight?, design: Design?) -> Font': (
    _,
    size: number,
    weight: Value,
    design: Value,
  ) => new Font({ size: points(size), weight: weightOf(weight), design: option(design) }),
  'static system(_: TextStyle, design: Design?, weight: Weight?) -> Font': (
    _,
    style: Value,
    design: Value,
    weight: Value,
  ) => new Font({ style: option(style), weight: weightOf(weight), design: option(design) }),
  'static custom(_: String, size: Double, relativeTo: TextStyle = .body) -> Font': (
    call,
    name: string,
    size: number,
    style: Value,
  ) => new Font({ ...custom(call, name, size), relativeTo: option(style) }),
  'static custom(_: String, fixedSize: Double) -> Font': (call, name: string, size: number) =>
    new Font(custom(call, name, size)),
  'weight(_: Weight) -> Font': ({ self }, weight: Value) => self.with({ weight: weightOf(weight) }),
  'width(_: Width) -> Font': ({ self }, width: Value) => self.with({ width: widthOf(width) }),
  'bold() -> Font': ({ self }) => self.with({}, { bold: true }),
  'italic() -> Font': ({ self }) => self.with({}, { italic: true }),
  'monospaced() -> Font': ({ self }) => self.with({ design: 'monospaced' }),
  'monospacedDigit() -> Font': feature('tabularDigits'),
  ...each<Font>('smallCaps lowercaseSmallCaps', (name) => ({ [`${name}() -> Font`]: feature('smallCaps') })),
  'uppercaseSmallCaps() -> Font': feature('c2sc'),
  'leading(_: Leading) -> Font': ({ self }, leading: Value) =>
    new Font(self.fields, self.more, 'Font', self.fields.style && LEADINGS[option(leading)!]),
};

const uiFont = (fields: Fields): Font => new Font(fields, [], 'UIFont');
export const styleOf = ({ fields }: Font): FontStyle =>
  withSettings({ size: fields.size ?? BODY_POINTS, weight: 400, design: fields.design ?? 'default' }, fields);

/** The same, with the size that its text style has in this picture, or outside any picture on this watch. */
export function measuredStyle(font: Font, machine: Machine): FontStyle {
  const { style, size } = font.fields;
  if (!style || size !== undefined) return styleOf(font);
  const { environment, world } = machine;
  const textSize = environment?.field('_stage')
    ? textSizeIn(environment)
    : DEVICES[world.watch.read('device')].textSize;
  return { ...styleOf(font), size: textStylePoints(style, textSize) };
}

export const UI_FONT: Table<Font> = {
  'init?(name: String, size: Double)': (call, name: string, size: number) => uiFont(custom(call, name, size)),
  // A size of nothing keeps the descriptor's.
  'init(descriptor: UIFontDescriptor, size: Double)': (_, { fields, more }: Font, size: number) =>
    new Font(size > 0 ? { ...fields, size: points(size) } : fields, more, 'UIFont'),
  'fontDescriptor: UIFontDescriptor': ({ self }) => new Font(self.fields, self.more, 'UIFontDescriptor'),
  'static systemFont(ofSize: Double, weight: Weight?, width: Width?) -> UIFont': (
    _,
    size: number,
    weight: Value,
    width: Value,
  ) => uiFont({ size: points(size), weight: weightOf(weight), width: widthOf(width) }),
  'static boldSystemFont(ofSize: Double) -> UIFont': (_, size: number) =>
    uiFont({ size: points(size), weight: 'semibold' }),
  'static monospacedDigitSystemFont(ofSize: Double, weight: Weight) -> UIFont': (_, size: number, weight: Value) =>
    uiFont({ size: points(size), weight: weightOf(weight), features: ['tabularDigits'] }),
  'static monospacedSystemFont(ofSize: Double, weight: Weight) -> UIFont': (_, size: number, weight: Value) =>
    uiFont({ size: points(size), weight: weightOf(weight), design: 'monospaced' }),
  'static preferredFont(forTextStyle: TextStyle) -> UIFont': (_, style: Value) => uiFont({ style: option(style) }),
  'withSize(_: Double) -> UIFont': ({ self }, size: number) => self.with({ size: points(size) }),
  'pointSize: CGFloat': ({ self, machine }) => measuredStyle(self, machine).size,
  'lineHeight: CGFloat': ({ self, machine }) => machine.world.measure('', measuredStyle(self, machine)).height,
  '_size(of: String, kern: Double) -> CGSize'({ self, machine }, text: string, kern: number) {
    machine.step(text.length * 100);
    const lines = text.split('\n').map((line) => {
      const { width, height } = machine.world.measure(line, measuredStyle(self, machine));
      return { width: width + kern * [...line].length, height };
    });
    return sizeValue(machine, {
      width: Math.max(...lines.map(({ width }) => width)),
      height: lines.length * lines[0]!.height,
    });
  },
};
