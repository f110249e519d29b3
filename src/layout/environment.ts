import { copyWith } from '../base/copy';
import { WHITE } from '../model/color';
import type { ModifierName, ModifierOf, ModifierValues } from '../model/modifiers';
import type { AnyView, Environment, ImageStyling, TextStyling } from '../model/primitives';
import { limitedTextSize, type TextStyle, textStyleGrowth, textStyleScale } from '../model/text-styles';
import { type FontStyle, WEIGHTS, withSettings, ZENITH } from '../model/typeface';
import type { Context } from './context';
import { withForegroundStyle } from './levels';

type Values = ModifierValues<AnyView>;

const DEFAULT_FONT: FontStyle = { size: 16, weight: WEIGHTS.regular, design: 'default' };

export const ROOT_ENVIRONMENT: Environment = {
  font: DEFAULT_FONT,
  baseFont: DEFAULT_FONT,
  bodyFont: undefined,
  fontAdjustments: undefined,
  textSize: undefined,
  ownTypeface: false,
  foreground: WHITE,
  levels: [],
  tint: undefined,
  providerTints: true,
  layer: 'default',
  host: 'clockKit',
  family: 'graphicCircular',
  ownFamily: 'graphicCircular',
  showsWidgetLabel: false,
  textOwner: 'template',
  mostImagePixels: Infinity,
  card: undefined,
  gaugeDiameter: 50,
  lineLimit: Infinity,
  reservedLines: 0,
  linePitch: undefined,
  minimumScaleFactor: 1,
  textAlignment: 'leading',
  truncationMode: 'tail',
  textCase: undefined,
  monospacedDigit: false,
  textStyling: undefined,
  imageStyling: undefined,
  resizable: false,
  accentedRendering: undefined,
  redacted: false,
  private: false,
  axis: undefined,
};

/** Estimated: Bold Text makes regular text semibold. */
const BOLD_TEXT_WEIGHT = 200;

const BODY_STYLES: TextStyle[] = ['body', 'headline', 'subheadline', 'callout'];

function fontFrom(font: Values['font'], outer: Environment, context: Context): FontStyle {
  const settings = typeof font === 'string' ? { style: font } : font;
  const { style, size, relativeTo, design } = settings;
  const { textSize = context.textSize } = outer;
  let start = outer.font;
  if (style) {
    const baseFont = (BODY_STYLES.includes(style) && outer.bodyFont) || outer.baseFont;
    const scale = textStyleScale(style, textSize, context.watchTextSize);
    start = copyWith(baseFont, {
      size: baseFont.size * scale,
      weight: style === 'headline' ? WEIGHTS.semibold : baseFont.weight,
      // Published.
      boldWeight: style === 'largeTitle' ? WEIGHTS.bold : WEIGHTS.semibold,
    });
  } else if (size !== undefined) {
    // SwiftUI's `.system(size:)` starts afresh, without the family's weight or rounding.
    start = DEFAULT_FONT;
  }
  const growth = relativeTo ? textStyleGrowth(relativeTo, context.watchTextSize, textSize) : 1;
  const made = withSettings(
    { ...start, size: size === undefined ? start.size : size * growth, design: design ?? start.design },
    settings,
  );
  made.follows = size === undefined ? (style ?? start.follows) : relativeTo;
  return made;
}

/** A font that was set further out takes the new size too, as it does in SwiftUI. */
function withTextSize(limit: Values['dynamicTypeSize'], outer: Environment, context: Context): Partial<Environment> {
  const { font, textSize: before = context.textSize } = outer;
  const textSize = limitedTextSize(before, limit);
  const growth = font.follows ? textStyleGrowth(font.follows, before, textSize) : 1;
  return { textSize, font: copyWith(font, { size: font.size * growth }) };
}

type Change<Value> = (value: Value, outer: Environment, context: Context) => Partial<Environment> | false;

const withAdjustment = (outer: Environment, change: Environment['fontAdjustments']): Partial<Environment> => ({
  fontAdjustments: { ...outer.fontAdjustments, ...change },
});

const textStyled =
  (name: keyof TextStyling): Change<unknown> =>
  (value, outer) => ({ textStyling: { ...outer.textStyling, [name]: value } });
const imageStyled =
  (name: keyof ImageStyling): Change<unknown> =>
  (value, outer) => ({ imageStyling: { ...outer.imageStyling, [name]: value } });

/** A factor of 0 shrinks text as far as it needs, which is never further than this. */
const LEAST_SCALE_FACTOR = 0.001;

/** The modifiers that children inherit. Each tint model heeds only its own mark. */
const CHANGES: { [Name in ModifierName]?: Change<Values[Name]> } = {
  foregroundColor: (foreground) => ({ foreground, levels: [foreground] }),
  foregroundStyle: withForegroundStyle,
  tint: (tint) => ({ tint }),
  font: (font, outer, context) => ({ font: fontFrom(font, outer, context) }),
  dynamicTypeSize: withTextSize,
  fontWeight: (weight, outer) => withAdjustment(outer, { weight, bold: false }),
  fontWidth: (width, outer) => withAdjustment(outer, { width }),
  fontDesign: (design, outer) => withAdjustment(outer, { design }),
  bold: (bold, outer) => bold && withAdjustment(outer, { bold }),
  italic: (italic, outer) => withAdjustment(outer, { italic }),
  kerning: textStyled('kerning'),
  baselineOffset: textStyled('baselineOffset'),
  lineSpacing: textStyled('lineSpacing'),
  allowsTightening: textStyled('allowsTightening'),
  underline: textStyled('underline'),
  strikethrough: textStyled('strikethrough'),
  renderingMode: imageStyled('renderingMode'),
  imageScale: imageStyled('imageScale'),
  symbolRenderingMode: imageStyled('symbolRenderingMode'),
  symbolVariant(variant, { imageStyling }) {
    const variants = [...(imageStyling?.variants ?? []), ...[variant].flat()];
    return { imageStyling: { ...imageStyling, variants: variants.slice(variants.lastIndexOf('none') + 1) } };
  },
  redacted: (reason) => reason !== false && (reason === 'privacy' ? { private: true } : { redacted: true }),
  unredacted: (on) => on && { redacted: false, private: false },
  lineLimit(limit) {
    const { min = 0, max = Infinity } = typeof limit === 'number' ? { max: limit } : limit;
    return { lineLimit: max, reservedLines: Math.min(min, max) };
  },
  minimumScaleFactor: (factor) => ({ minimumScaleFactor: Math.max(LEAST_SCALE_FACTOR, factor) }),
  multilineTextAlignment: (textAlignment) => ({ textAlignment }),
  truncationMode: (truncationMode) => ({ truncationMode }),
  monospacedDigit: (monospacedDigit) => ({ monospacedDigit }),
  textCase: (textCase) => ({ textCase }),
  resizable: (resizable) => ({ resizable }),
  complicationForeground: (marked, { host }) => marked && host === 'clockKit' && { layer: 'accent' },
  widgetAccentable: (marked, { host }) => marked && host === 'widgetKit' && { layer: 'accent' },
  widgetAccentedRenderingMode: (accentedRendering, { host }) => host === 'widgetKit' && { accentedRendering },
  privacySensitive: (sensitive, outer) => sensitive && outer.private && { redacted: true },
};

export function nameOf(modifier: ModifierOf<AnyView>): ModifierName {
  return Object.keys(modifier)[0] as ModifierName;
}

/** The environment inside a modifier, given the one outside it. */
export function inside(modifier: ModifierOf<AnyView>, outer: Environment, context: Context): Environment {
  const name = nameOf(modifier);
  const change = (CHANGES[name] as Change<unknown> | undefined)?.((modifier as Values)[name], outer, context);
  return change ? { ...outer, ...change } : outer;
}

/** The environment inside all of a view's modifiers. */
export function innermost(view: AnyView, outer: Environment, context: Context): Environment {
  const start = view.environment ? { ...outer, ...view.environment } : outer;
  return (
    view.modifiers?.reduceRight<Environment>(
      (environment, modifier) => inside(modifier, environment, context),
      start,
    ) ?? start
  );
}

/** The font that text is set in, once the wearer's settings and the `typeface` option have had their say. */
export function effectiveFont(environment: Environment, { typeface, boldText }: Context): FontStyle {
  let { font } = environment;
  const adjustments = environment.fontAdjustments;
  if (adjustments) {
    const { design = font.design, italic, bold } = adjustments;
    font = withSettings(copyWith(font, { design, italic }), adjustments);
    if (bold) font.weight = Math.max(font.weight, font.boldWeight ?? WEIGHTS.bold);
  }
  if (typeface === 'zenith' && !environment.ownTypeface) {
    const { width, weight } = ZENITH.complication;
    font = withSettings(font, {
      features: [...ZENITH.features],
      width: font.width ?? width,
      weight: Math.max(font.weight, weight),
    });
    font.zenith = true;
  } else if (typeof typeface === 'object' && !environment.ownTypeface) {
    font = withSettings(font, typeface);
  }
  if (boldText) font = { ...font, weight: Math.min(WEIGHTS.black, font.weight + BOLD_TEXT_WEIGHT) };
  return environment.monospacedDigit ? withSettings(font, { features: ['tabularDigits'] }) : font;
}
