import { createRenderer, render } from 'subdial';
import { describe, expect, test } from 'vitest';
import { NOW, previewOf, sceneOf, textsOf } from '../support/swift';

// What is given to a framework is drawn or reported, and is not reported where it can make no difference.

const { convert } = await createRenderer();
const family = 'accessoryRectangular';

const before = `
  struct Drawn: Shape {
    let draw: (inout Path, CGRect) -> Void
    func path(in rect: CGRect) -> Path { var path = Path(); draw(&path, rect); return path }
  }
  let ring = Drawn { $0.addRect($1); $0.addRect($1.insetBy(dx: 10, dy: 10)) }
  func painted(_ paint: (CGContext) -> Void = { _ in }) -> UIImage {
    UIGraphicsBeginImageContextWithOptions(CGSize(width: 40, height: 20), false, 0)
    paint(UIGraphicsGetCurrentContext()!)
    return UIGraphicsGetImageFromCurrentImageContext()!
  }
  func drawn(_ paint: (CGContext) -> Void) -> Image { Image(uiImage: painted(paint)) }
  let box = CGRect(x: 0, y: 0, width: 40, height: 20)
  let drop = Image(systemName: "drop")`;

const gapsIn = async (swift, options) =>
  (await sceneOf(swift, { before, ...options })).diagnostics
    .filter(({ code }) => /^(unsupported-view|unknown-value)$/.test(code))
    .map(({ message }) => message);

const chart = (marks) => `Chart([1, 2], id: \\.self) { n in ${marks} }`;
const XY = 'x: .value("x", n), y: .value("y", n)';
const NAMED = 'x: .value("x", "d\\(n)"), y: .value("y", n)';

// In each, "[a|b]" is a when it makes no difference, and b when it does.
test.each([
  ['Text("a").dynamicTypeSize(...DynamicTypeSize.[large|medium])', 'text size .medium'],
  ['Text("a").environment(\\.colorScheme, .[dark|light])', 'light colour scheme'],
  ['Text("a").colorScheme(.[dark|light])', 'light colour scheme'],
  ['Text("a").environment(\\.layoutDirection, .[leftToRight|rightToLeft])', 'layout direction'],
  ['Text(Date.now, style: .time).environment(\\.locale, Locale(identifier: "[en|de]"))', '\\.locale'],
  ['Text([verbatim: "a"|0.5, format: .number]).environment(\\.locale, Locale(identifier: "de"))', '\\.locale'],
  ['Text(Date.now, style: .[timer|time]).environment(\\.timeZone, TimeZone(identifier: "Asia/Tokyo")!)', '\\.timeZone'],
  [
    'Text("\\(Date.now, format: .dateTime.day())").environment(\\.timeZone, [.gmt|TimeZone(identifier: "Asia/Tokyo")!])',
    '\\.timeZone',
  ],
  ['Text(Date.now, style: .date).environment(\\.calendar, Calendar(identifier: .[gregorian|hebrew]))', '\\.calendar'],
  ['Text("a", bundle: [.main|Bundle(path: "de.lproj")])', 'bundle'],
  ['Text(NSLocalizedString("a", bundle: [#bundle|Bundle(path: "de.lproj")!], comment: ""))', 'bundle'],
  ['VStack { Text("a").bold(false) }[|.bold()]', '.bold that takes back'],
  ['VStack { Text("a").textCase(nil) }[|.textCase(.uppercase)]', '.textCase that takes back'],
  ['VStack { [Text("a")|Circle()].foregroundColor(nil) }.foregroundColor(.red)', '.foregroundColor that takes back'],
  ['VStack { Text("a").font(nil) }[|.font(.caption)]', '.font(nil)'],
  ['Text("[a|\\u{5b}a\\u{5d}(https://example.com)]")', 'link'],
  [
    'let _ = try? Data().write(to: .documentsDirectory.appending(path: "a")); Text(verbatim: "\\(FileManager.default.fileExists(atPath: "/Documents/[b|a]"))")',
    'just written',
  ],
  ['Text("a").blur(radius: 2, opaque: [false|true])', 'opaque blur'],
  ['Text("a").drawingGroup(opaque: true, colorMode: .[nonLinear|linear])', 'linear light'],
  ['Text("a").matchedGeometryEffect(id: 1, in: space, isSource: [true|false])', 'matchedGeometryEffect'],
  ['Text("a").alignmentGuide(.top) { $0.[height|width] / 2 }', 'alignmentGuide'],
  ['Text("a").alignmentGuide(.top) { [$0[.firstTextBaseline]|$0.height * 0.7] }', 'alignmentGuide'],
  [
    'Text("a").frame(height: 40, alignment: .init(horizontal: .center, vertical: .[top|firstTextBaseline]))',
    'baseline',
  ],
  ['Color.red.ignoresSafeArea(edges: .[all|top])', 'only some edges'],
  ['GeometryReader { Text("\\($0.frame(in: [CoordinateSpace.local|.named("a")]).minY)") }', 'GeometryProxy.frame'],
  ['GeometryReader { Text("\\($0.frame(in: .global).[width|midX])") }', 'GeometryProxy.frame'],
  ['Image(systemName: "wifi", variableValue: [1|0.3])', 'variableValue'],
  ['drop.symbolEffect(.[pulse|scale.up], isActive: true)', '.symbolEffect(.scale)'],
  ['drop.resizable(resizingMode: .[stretch|tile])', 'tiled'],
  ['drop.resizable(capInsets: EdgeInsets(top: [0|2], leading: 0, bottom: 0, trailing: 0))', 'cap insets'],
  ['drop.interpolation(.[high|none])', 'interpolation'],
  ['Image(uiImage: UIImage(cgImage: painted().cgImage!, scale: [2|1], orientation: .up))', 'scale of 1'],
  ['Image(decorative: painted().cgImage!, scale: 2, orientation: .[up|left])', 'orientation'],
  ['Button("a") {}.buttonStyle(.[plain|bordered])', 'button style .bordered'],
  ['Button("a", role: .[cancel|destructive]) {}', 'destructive'],
  ['[Text("a")|Button("a") {}].disabled(true)', 'disabled'],
  ['[Text("a")|Button("a") {}].disabled(Health.isOff)', 'Health'],
  ['Toggle("a", isOn: [false|true], intent: Pour())', 'toggle that is on'],
  ['Gauge(value: 0.5) {} currentValueLabel: {} markedValueLabels: { [|Text("a")] }', 'markedValueLabels'],
  ['ContainerRelativeShape()[|.containerShape(.circle)]', 'containerShape'],
  ['RoundedRectangle(cornerSize: CGSize(width: 4, height: [4|9]))', 'corners'],
  ['Drawn { $0.addRoundedRect(in: $1, cornerSize: CGSize(width: 4, height: [4|9])) }', 'corners'],
  ['[Circle()|ring].stroke(style: StrokeStyle(miterLimit: 2))', 'miterLimit'],
  ['Circle().[fill(.red)|stroke(.red, lineWidth: 4)].stroke(.blue)', 'second stroke'],
  ['Circle()[|.trim(from: 0, to: 0.5)].trim(from: 0, to: 0.5)', 'already trimmed'],
  ['Drawn { $0 = Rectangle()[|.scale(0.5)].path(in: $1) }', 'path of a shape'],
  ['Drawn { path, rect in [path.addRect(rect)|Path(rect).forEach { _ in path.addRect(rect) }] }', '.forEach'],
  ['Canvas { context, _ in [context.opacity = 1|context.addFilter(.blur(radius: 2))] }', '.addFilter'],
  ['Canvas { context, _ in context.draw(drop, at: .zero, anchor: UnitPoint(x: [0.5|0.3], y: 0)) }', 'anchor'],
  ['drawn { $0.[setShouldAntialias(true)|setShadow(offset: .zero, blur: 2)] }', '.setShadow'],
  ['drawn { _ in "a".draw(at: .zero, withAttributes: [.[kern|strokeWidth]: 2]) }', '.strokeWidth'],
  [
    'drawn { _ in "a".draw(with: box, options: [.usesLineFragmentOrigin|.usesFontLeading], attributes: nil, context: nil) }',
    'baseline',
  ],
  [chart(`BarMark(${XY}, width: .[automatic|fixed(4)])`), "mark's width"],
  [chart(`AreaMark(${XY}, stacking: .[standard|center])`), "mark's stacking"],
  [chart('BarMark(x: .value("x", Date.now[|, unit: .day]), y: .value("y", n))') + '.chartXAxis(.hidden)', 'unit'],
  [chart(`[Point|Line]Mark(${XY}).symbol(.circle)`), 'symbols on a line'],
  [chart(`LineMark(${XY}).lineStyle(StrokeStyle(dash: [2], dashPhase: [0|1]))`), 'phase'],
  [chart(`BarMark(${XY}).foregroundStyle(by: .value("n", "a"))`) + '.chartLegend([.hidden|position: .top])', 'legend'],
  [chart(`BarMark(${NAMED})`) + '.chartXScale(domain: [["d1", "d2"|"d2", "d1"]])', 'domain'],
  [chart(`LineMark(${XY})`) + '.chartYScale(domain: .automatic[|(reversed: true)])', 'domain'],
])('%s', async (both, named) => {
  const [harmless, harmful] = ['$1', '$2'].map((side) => both.replace(/\[((?:[^[\]|]|\[\.\w+\])*)\|([^[\]]*)\]/, side));
  expect(await gapsIn(harmless, { timeZone: 'UTC' })).toEqual([]);
  expect(await gapsIn(harmful, { timeZone: 'UTC' })).toEqual([expect.stringContaining(named)]);
});

describe('an argument that is honoured', () => {
  const pixelsOf = async (swift, options) =>
    (await render(await previewOf(swift, { before }), { family, now: NOW, format: 'raw', ...options })).data;
  const LINES = 'Text("a\\nb")';

  test.each([
    ['Text("a").lineLimit(2, reservesSpace: true).border(.red)', 'Text("a\\n ").border(.red)'],
    ['Text("a").lineLimit(2...).border(.red)', 'Text("a\\n ").border(.red)'],
    [`${LINES}.font(.body.leading(.tight))`, `${LINES}.font(.body).lineSpacing(-1)`],
    [`${LINES}.font(.body.leading(.loose)).lineSpacing(4)`, `${LINES}.font(.body).lineSpacing(5)`],
    ['Text("a").environment(\\.font, .caption2)', 'Text("a").font(.caption2)'],
    ['Text("a").environment(\\.redactionReasons, .placeholder)', 'Text("a").redacted(reason: .placeholder)'],
    ['VStack { Text("a").italic(false).underline(false) }.italic().underline()', 'Text("a")'],
    [
      'Color.red.clipShape(ring, style: FillStyle(eoFill: true))',
      'Color.red.mask(ring.fill(style: .init(eoFill: true)))',
    ],
    [
      'Color.clear.background(.red, in: ring, fillStyle: .init(eoFill: true))',
      'ring.fill(.red, style: .init(eoFill: true))',
    ],
    ['Image(systemName: "plus").symbolVariant(.circle.fill)', 'Image(systemName: "plus.circle.fill")'],
    [
      'Canvas { context, _ in var text = context.resolve(Text("a")); text.shading = .color(.red); context.draw(text, at: .zero) }',
      'Canvas { context, _ in context.draw(Text("a").foregroundStyle(.red), at: .zero) }',
    ],
    ['Color.red.ignoresSafeArea(.keyboard).edgesIgnoringSafeArea([])', 'Color.red'],
    ['Color(.sRGBLinear, white: 0.2)', 'Color(.sRGBLinear, red: 0.2, green: 0.2, blue: 0.2)'],
    ['Color.black.mix(with: .white, by: 0.5, in: .device)', 'Color(white: 128 / 255)'],
    ['Color.black.mix(with: .white, by: 0.5)', 'Color(white: 99 / 255)'],
    [
      'Image(uiImage: UIImage(systemName: "drop", withConfiguration: UIImage.SymbolConfiguration(pointSize: 20, weight: .black, scale: .large))!)',
      'drop.font(.system(size: 20, weight: .black)).imageScale(.large)',
    ],
    ['Image(uiImage: UIImage(systemName: "drop")!.withTintColor(.red, renderingMode: .alwaysTemplate))', 'drop'],
    ['Text("\\(Int(UIFont.preferredFont(forTextStyle: .title1).pointSize))")', 'Text("38")'],
    [
      'Text("\\(Int(("ab".size(withAttributes: [.kern: 3]).width - "ab".size(withAttributes: nil).width).rounded()))")',
      'Text("6")',
    ],
  ])('%s', async (swift, plain) => {
    expect(await gapsIn(swift)).toEqual([]);
    expect((await pixelsOf(swift)).equals(await pixelsOf(plain))).toBe(true);
  });

  test('a view flips only where it asks to, and the locale reads from the right', async () => {
    const modifiers = async (flips, locale) => {
      const document = await previewOf(`Text("a").flipsForRightToLeftLayoutDirection(${flips})`);
      return (await convert(document, { family, locale })).families[family].content.modifiers;
    };
    expect(await modifiers(true, 'ar')).toEqual([{ scaleEffect: { x: -1, y: 1 } }]);
    expect([await modifiers(false, 'ar'), await modifiers(true, 'en')]).toEqual([undefined, undefined]);
  });

  test("a card shows only a widget's container background", async () => {
    const onCard = (placement) =>
      pixelsOf(`Text("a").containerBackground(.red, for: .${placement})`, { face: 'smartStack' });
    const bare = await pixelsOf('Text("a")', { face: 'smartStack' });
    expect([(await onCard('navigation')).equals(bare), (await onCard('widget')).equals(bare)]).toEqual([true, false]);
  });

  const unit = (value) => ({ stringUnit: { state: 'translated', value } });
  const files = {
    'Localizable.xcstrings': {
      sourceLanguage: 'en',
      strings: {
        '^[%lld tide](inflect: true)': { localizations: { de: unit('^[%lld Flut](inflect: true)') } },
        '%lld tides': { localizations: { de: unit('%lld Fluten') } },
      },
    },
  };

  test('agreement is followed in English, and reported in any other language', async () => {
    const swift = 'Text("^[\\(2) tide](inflect: true)")';
    expect(await gapsIn(swift, { files })).toEqual([]);
    expect(await gapsIn(swift, { files, locale: 'de' })).toEqual([expect.stringContaining('agreement')]);
  });

  test.each([
    ['Text("\\(8200) tides").environment(\\.locale, german)', '8.200 Fluten'],
    ['Text(LocalizedStringResource("\\(8200) tides", locale: german))', '8.200 Fluten'],
    ['Text(String(localized: "\\(8200) tides", locale: german))', '8.200 tides'],
    ['Text(String(format: "%.1f", locale: german, 0.5))', '0,5'],
  ])('%s', async (swift, shown) => {
    const before = 'let german = Locale(identifier: "de_DE")';
    expect(textsOf(await sceneOf(swift, { files, before }))).toEqual([shown]);
  });
});

describe("ClockKit's providers", () => {
  const template = (name, argument) => `CLKComplicationTemplate${name}(${argument}).previewContext()`;
  const timeAt = (seconds) =>
    template(
      'UtilitarianLargeFlat',
      `textProvider: CLKTimeTextProvider(date: .now, timeZone: TimeZone(secondsFromGMT: ${seconds}))`,
    );
  const options = { family: 'utilitarianLarge', locale: 'en-GB', timeZone: 'UTC' };

  test('keep a time zone that is an offset, or report it', async () => {
    expect(textsOf(await sceneOf(timeAt(7200), options))).toEqual(['12:09']);
    expect(await gapsIn(timeAt(19_800), options)).toEqual([expect.stringContaining('19800 seconds')]);
  });

  test("keep a gauge's locations, which are NSNumbers", async () => {
    const gauge =
      'CLKSimpleGaugeProvider(style: .fill, gaugeColors: [.red, .green], gaugeColorLocations: [NSNumber(value: 0.25), 0.75], fillFraction: 0.5)';
    const parts = `gaugeProvider: ${gauge}, centerTextProvider: CLKSimpleTextProvider(text: "a")`;
    const { families } = await convert(await previewOf(template('GraphicCircularClosedGaugeText', parts)));
    expect(families.graphicCircular.gauge).toMatchObject({ locations: [0.25, 0.75], fillFraction: 0.5 });
  });

  test("report a symbol's weight", async () => {
    const gapsAt = (weight) => {
      const image = `UIImage(systemName: "drop", withConfiguration: UIImage.SymbolConfiguration(weight: .${weight}))!`;
      const swift = template('CircularSmallSimpleImage', `imageProvider: CLKImageProvider(onePieceImage: ${image})`);
      return gapsIn(swift, { family: 'circularSmall' });
    };
    expect([await gapsAt('regular'), await gapsAt('bold')]).toEqual([[], [expect.stringContaining('weight')]]);
  });
});
