import type { TextStyle } from '../../../model/text-styles';
import type { Call, Table } from '../../eval/framework';
import { caseName } from '../../values/cases';
import { Unknown } from '../../values/unknown';
import { Dictionary, isList, type Value } from '../../values/values';
import { reportGap } from '../gaps';
import { anyNumber } from '../graphics/geometry';
import { numberIn, record, textIn } from '../records';
import { custom, Font, measuredStyle, option, points, styleOf, weightOf, widthOf } from './fonts';

const ORDINALS = `One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen Fifteen Sixteen
  Seventeen Eighteen Nineteen Twenty`.split(/\s+/);

/** The numbers are published in the TrueType Reference Manual's font feature registry. */
const CONSTANTS = {
  kNumberSpacingType: 6,
  kMonospacedNumbersSelector: 0,
  kProportionalNumbersSelector: 1,
  kStylisticAlternativesType: 35,
  kLowerCaseType: 37,
  kLowerCaseSmallCapsSelector: 1,
  kUpperCaseType: 38,
  kUpperCaseSmallCapsSelector: 1,
  ...Object.fromEntries(
    ORDINALS.flatMap((ordinal, index) => [
      [`kStylisticAlt${ordinal}OnSelector`, 2 * index + 2],
      [`kStylisticAlt${ordinal}OffSelector`, 2 * index + 3],
    ]),
  ),
  kCTFontFeatureSettingsAttribute: 'featureSettings',
  kCTFontTraitsAttribute: 'traits',
  kCTFontVariationAttribute: 'variation',
  kCTFontWeightTrait: 'weight',
  kCTFontWidthTrait: 'width',
  kCTFontFeatureTypeIdentifierKey: 'type',
  kCTFontFeatureSelectorIdentifierKey: 'selector',
  kCTFontOpenTypeFeatureTag: 'tag',
  kCTFontOpenTypeFeatureValue: 'value',
};

/** Each symbolic trait, with its bit, how it is given to a font and how it is seen in one. */
const TRAITS: Record<string, [bit: number, give: (font: Font) => Font, isIn: (font: Font) => boolean]> = {
  traitBold: [2, (font) => font.with({ weight: 'semibold' }), (font) => styleOf(font).weight >= 600],
  traitItalic: [1, (font) => font.with({}, { italic: true }), ({ more }) => more.some((each) => 'italic' in each)],
  traitExpanded: [32, (font) => font.with({ width: 'expanded' }), (font) => (styleOf(font).width ?? 100) > 100],
  traitCondensed: [64, (font) => font.with({ width: 'condensed' }), (font) => (styleOf(font).width ?? 100) < 100],
  traitMonoSpace: [1024, (font) => font.with({ design: 'monospaced' }), ({ fields }) => fields.design === 'monospaced'],
};

export const FONT_CONSTANTS = Object.entries(CONSTANTS).map(
  ([name, value]) => `let ${name} = ${JSON.stringify(value)}`,
);

/** By type and selector, or by SF's tag. Another font's tags mean other things, so each goes by what it does. */
const FEATURES = new Map([
  ...['35 2', 'ss01'].map((key) => [key, 'straightSixAndNine'] as const),
  ...['35 4', 'ss02'].map((key) => [key, 'openFour'] as const),
  ...['35 6', 'ss03'].map((key) => [key, 'centeredColon'] as const),
  ...['6 0', 'tnum'].map((key) => [key, 'tabularDigits'] as const),
  ...['37 1', 'smcp'].map((key) => [key, 'smallCaps'] as const),
  ...['38 1', 'c2sc'].map((key) => [key, 'c2sc'] as const),
]);
/** What a font does anyway. */
const DEFAULT_FEATURE = /^(6 1|35 \d*[13579]|pnum)$/;

const OLD_KEYS: Record<string, string> = { featureIdentifier: 'type', typeIdentifier: 'selector' };

function entriesOf(dictionary: Value): [string, Value][] {
  if (!(dictionary instanceof Dictionary)) return [];
  return [...dictionary.pairs.values()].map(([key, value]) => {
    const name = typeof key === 'string' ? key : (textIn(key, 'rawValue') ?? caseName(key) ?? '');
    return [Object.hasOwn(OLD_KEYS, name) ? OLD_KEYS[name]! : name, value];
  });
}

function lacking({ machine }: Call<unknown>, font: Font, name: string): Font {
  reportGap(machine, name);
  return font;
}

function withFeature(call: Call<unknown>, font: Font, setting: Value): Font {
  const given = new Map(entriesOf(setting));
  const [tag, type, selector] = [given.get('tag'), given.get('type'), given.get('selector')];
  const key = typeof tag === 'string' ? tag : `${anyNumber(type)} ${anyNumber(selector)}`;
  if (DEFAULT_FEATURE.test(key) || anyNumber(given.get('value')) === 0) return font;
  const feature = FEATURES.get(key);
  if (feature) return font.withFeature(feature);
  return lacking(call, font, `the font feature ${key.replace(/^(\d+) /, 'of type $1 and selector ')}`);
}

function withTrait(call: Call<unknown>, font: Font, [name, value]: [string, Value]): Font {
  if (name === 'weight') return font.with({ weight: weightOf(value) });
  if (name === 'width') return font.with({ width: widthOf(value) });
  return lacking(call, font, `the font trait .${name}`);
}

function withAxis(font: Font, [key, value]: readonly [Value, Value]): Font {
  const code = anyNumber(key) ?? 0;
  const tag = String.fromCharCode(...[24, 16, 8, 0].map((shift) => (code >>> shift) & 255));
  const setting = anyNumber(value);
  return setting === undefined ? font : font.with({ axes: { ...font.fields.axes, [tag]: setting } });
}

function withAttributes(call: Call<unknown>, start: Font, attributes: Value): Font {
  return entriesOf(attributes).reduce((font, [name, value]) => {
    if (value instanceof Unknown) return lacking(call, font, `the value of the font attribute .${name}`);
    if (name === 'size') return font.with({ size: points(anyNumber(value) ?? 0) });
    if (name === 'traits') return entriesOf(value).reduce((each, trait) => withTrait(call, each, trait), font);
    if (name === 'featureSettings' && isList(value))
      return value.reduce((each: Font, setting) => withFeature(call, each, setting), font);
    if (name === 'variation' && value instanceof Dictionary) return [...value.pairs.values()].reduce(withAxis, font);
    if (typeof value === 'string' && (name === 'name' || name === 'family'))
      return font.with(custom(call, value, styleOf(font).size));
    return lacking(call, font, `the font attribute .${name}`);
  }, start);
}

const descriptor = (fields: Font['fields']): Font => new Font(fields, [], 'UIFontDescriptor');

export const FONT_DESCRIPTOR: Table<Font> = {
  'init(fontAttributes: [AttributeName: Any] = [:])': (call, attributes: Value) =>
    withAttributes(call, descriptor({}), attributes),
  'init(name: String, size: Double)': (call, name: string, size: number) => descriptor(custom(call, name, size)),
  'static preferredFontDescriptor(withTextStyle: Font.TextStyle) -> UIFontDescriptor': (_, style: Value) =>
    descriptor({ style: option<TextStyle>(style) }),
  'addingAttributes(_: [AttributeName: Any]) -> UIFontDescriptor': (call, attributes: Value) =>
    withAttributes(call, call.self, attributes),
  'withDesign(_: SystemDesign) -> UIFontDescriptor?': ({ self }, design: Value) =>
    self.with({ design: option(design) }),
  'withSize(_: Double) -> UIFontDescriptor': ({ self }, size: number) => self.with({ size: points(size) }),
  'withSymbolicTraits(_: SymbolicTraits) -> UIFontDescriptor?': ({ self }, traits: Value) =>
    Object.values(TRAITS)
      .filter(([bit, , isIn]) => numberIn(traits, 'rawValue') & bit && !isIn(self))
      .reduce((font, [, give]) => give(font), self),
  'symbolicTraits: SymbolicTraits': ({ self, machine }) =>
    record(machine, 'UIFontDescriptor.SymbolicTraits', {
      rawValue: BigInt(Object.values(TRAITS).reduce((bits, [bit, , isIn]) => bits + (isIn(self) ? bit : 0), 0)),
    }),
  'pointSize: CGFloat': ({ self, machine }) => measuredStyle(self, machine).size,
};
