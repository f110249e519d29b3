import { createRenderer, render } from 'subdial';
import { describe, expect, test } from 'vitest';
import { colorSet, imageSet, square, srgb } from '../support/app';

import { NOW, previewOf, sceneOf, textsOf } from '../support/swift';

const { convert } = await createRenderer();
const family = 'accessoryRectangular';

async function viewOf(swift, options = {}) {
  const { families } = await convert(await previewOf(swift, options), { family: options.family ?? family, now: NOW });
  return families[options.family ?? family];
}
const pixelsOf = async (document, options = {}) =>
  (await render(document, { family, now: NOW, format: 'raw', ...options })).data;
const text = (words, ...modifiers) => ({ view: 'Text', text: words, ...(modifiers.length && { modifiers }) });

describe('Swift gives the views that a document would', () => {
  test.each([
    [
      'HStack(alignment: .top, spacing: 2) { Text("a"); Spacer(minLength: 1) }',
      { view: 'HStack', alignment: 'top', spacing: 2, children: [text('a'), { view: 'Spacer', minLength: 1 }] },
    ],
    [
      'VStack { ForEach(1..<3) { Text("\\($0)") }; if false { Divider() } }',
      { view: 'VStack', children: [text('1'), text('2')] },
    ],
    [
      'VStack { Group { Text("a"); Text("b") }.bold() }',
      { view: 'VStack', children: [text('a', { bold: true }), text('b', { bold: true })] },
    ],
    [
      'Text("a").font(.system(size: 20, weight: .semibold, design: .rounded).monospacedDigit())',
      text('a', { font: { size: 20, weight: 'semibold', design: 'rounded', features: ['tabularDigits'] } }),
    ],
    [
      'Text("a").frame(maxWidth: .infinity, alignment: .leading).padding(.horizontal, 1 / 2)',
      text('a', { frame: { maxWidth: 'infinity', alignment: 'leading' } }, { padding: { horizontal: 0.5 } }),
    ],
    [
      'Text("a").foregroundStyle(Color(red: 51 / 255, green: 0, blue: 1).opacity(0.2))',
      text('a', { foregroundStyle: '#3300ff33' }),
    ],
    [
      'Text("a").foregroundStyle(.secondary).opacity(1.5).lineLimit(1...2)',
      text('a', { foregroundStyle: 'secondary' }, { lineLimit: 2 }),
    ],
    [
      'Text("a").alignmentGuide(.leading) { $0[.trailing] + 2 }',
      text('a', { alignmentGuide: { guide: 'leading', from: 'trailing', offset: 2 } }),
    ],
    ['Text("a").background(.red, in: .capsule)', text('a', { background: { view: 'Capsule', fill: 'red' } })],
    ['Text("a").widgetURL(URL(string: "x")).accessibilityLabel(fatalError()).onAppear { fatalError() }', text('a')],
    ['Text("a") + Text("b").italic()', { view: 'Text', runs: [text('a'), text('b', { italic: true })] }],
    [
      'Text("**a** b")',
      { view: 'Text', runs: [{ view: 'Text', runs: [text('a')], modifiers: [{ bold: true }] }, ' b'] },
    ],
    ['Text(Date.now + 60, style: .timer)', { view: 'Text', date: '2026-03-06T10:10:00.000Z', style: 'timer' }],
    ['Label("a", systemImage: "drop").labelStyle(.iconOnly)', { view: 'Image', systemName: 'drop' }],
    [
      'Circle().trim(from: 0, to: 1 / 4).stroke(.red, style: .init(lineWidth: 3, lineCap: .round))',
      { view: 'Circle', trim: { from: 0, to: 0.25 }, stroke: 'red', lineWidth: 3, lineCap: 'round', lineJoin: 'miter' },
    ],
    [
      'Path { $0.move(to: .zero); $0.addLine(to: .init(x: 4, y: 2)) }.stroke(lineWidth: 2)',
      { view: 'Path', d: 'M0 0L4 2', mirrors: false, stroke: true, lineWidth: 2 },
    ],
    [
      'VStack { Gauge(value: 2, in: 1...5) { Text("a") } }.gaugeStyle(.accessoryLinear)',
      {
        view: 'VStack',
        children: [{ view: 'Gauge', value: 2, min: 1, max: 5, style: 'accessoryLinear', label: text('a') }],
      },
    ],
    [
      'ProgressView(value: 1, total: 4).progressViewStyle(CircularProgressViewStyle(tint: .red))',
      { view: 'ProgressView', value: 1, total: 4, style: 'circular', modifiers: [{ tint: 'red' }] },
    ],
    ['Button(intent: Pour()) { Text("a") }', { view: 'Button', label: text('a') }],
    [
      'Chart([3, 5], id: \\.self) { BarMark(x: .value("Day", "d\\($0)"), y: .value("Rain", $0)).foregroundStyle(.red) }.chartYScale(domain: 0...8).chartXAxis(.hidden)',
      {
        view: 'Chart',
        series: [{ mark: 'bar', color: 'red', x: [0, 1], y: [3, 5] }],
        stacked: true,
        xAxis: { hidden: true, categories: ['d3', 'd5'] },
        yAxis: { min: 0, max: 8 },
      },
    ],
  ])('%s', async (swift, view) => expect((await viewOf(swift)).content).toEqual(view));
});

test("an app's own views, modifiers, styles and environment keys", async () => {
  const before = `
    struct Card<Content: View>: View {
      @Environment(\\.unit) var unit
      @ViewBuilder var content: Content
      var body: some View { HStack { content; Text(unit) } }
    }
    struct Loud: ViewModifier { func body(content: Content) -> some View { content.bold() } }
    struct Percent: GaugeStyle { func makeBody(configuration: Configuration) -> some View { Text(configuration.value, format: .percent) } }
    extension View { func loud() -> some View { modifier(Loud()) } }
    struct UnitKey: EnvironmentKey { static let defaultValue = "m" }
    extension EnvironmentValues { var unit: String { get { self[UnitKey.self] } set { self[UnitKey.self] = newValue } } }`;
  const swift =
    'VStack { Card { Gauge(value: 3, in: 2...6) {}.gaugeStyle(Percent()).loud() }; Card {}.environment(\\.unit, "ft") }';
  expect((await viewOf(swift, { before })).content.children).toEqual([
    { view: 'HStack', children: [text('25%', { bold: true }), text('m')] },
    { view: 'HStack', children: [text('ft')] },
  ]);
});

test('the environment is that of each family and mode', async () => {
  const before = `struct Probe: View {
    @Environment(\\.widgetFamily) var family
    @Environment(\\.widgetRenderingMode) var mode
    @Environment(\\.isLuminanceReduced) var dim
    var body: some View { Text(verbatim: "\\(family == .accessoryCircular ? "c" : "r")\\(mode == .accented ? "a" : "f")\\(dim ? 1 : 0)") }
  }`;
  expect(textsOf(await sceneOf('Probe()', { before }))).toEqual(['rf0']);
  expect(
    textsOf(await sceneOf('Probe()', { before, family: 'accessoryCircular', tint: 'red', alwaysOn: true })),
  ).toEqual(['ca1']);
  expect((await viewOf('Probe()', { before })).content).toEqual({
    view: 'RenderingMode',
    fullColor: text('rf0'),
    tinted: text('ra0'),
  });
});

test.each([
  ['ForEach([Double?.none], id: \\.self) { Text(verbatim: "\\(($0 ?? 1) / 2)") }', '0.5'],
  ['ForEach([Float(0.1)], id: \\.self) { Text(verbatim: "\\($0)") }', '0.1'],
  [
    'ForEach(Array([0.0].enumerated()), id: \\.offset) { index, value in Text(verbatim: "\\(index) \\(value > 0 ? value : 1)") }',
    '0 1.0',
  ],
  ['GeometryReader { Text(verbatim: "\\(($0.size.width > 999 ? $0.size.width : 1) / 2)") }', '0.5'],
  ['GeometryReader { Text(verbatim: "\\(min($0.frame(in: .local).maxX, 1) / 2)") }', '0.5'],
  ['Text(verbatim: "\\(min(UIFont.systemFont(ofSize: 9).lineHeight, 1) / 2)")', '0.5'],
  [
    'Text(verbatim: "\\(CLKSimpleGaugeProvider(style: .fill, gaugeColor: .red, fillFraction: 1 / 3).fillFraction)")',
    '0.33333334',
  ],
])('literals take their types from the frameworks: %s', async (swift, shown) => {
  expect(textsOf(await sceneOf(swift))).toEqual([shown]);
});

test('a label and curving are found at any depth, even in a GeometryReader', async () => {
  const widget = await viewOf('ZStack { GeometryReader { _ in Text("a").widgetCurvesContent().widgetLabel("b") } }', {
    family: 'accessoryCorner',
  });
  expect(widget).toMatchObject({ label: text('b'), content: { modifiers: [{ widgetCurvesContent: true }] } });
});

describe('what is drawn from its size', () => {
  const bar = { family, content: { view: 'Color', color: 'red', modifiers: [{ frame: { width: 20, height: 10 } }] } };
  const before = `struct Half: Shape {
    func path(in rect: CGRect) -> Path { Path(rect.insetBy(dx: rect.width / 4, dy: rect.height / 4)) }
  }`;

  test.each([
    'Half().fill(.red).frame(width: 40, height: 20)',
    'Color.red.frame(width: 40, height: 20).clipShape(Half())',
    'GeometryReader { Color.red.frame(width: $0.size.width / 2, height: 10).offset(x: 10, y: 5) }.frame(width: 40, height: 20)',
    'Canvas { context, size in var moved = context; moved.translateBy(x: 10, y: 5); moved.fill(Path(CGRect(x: 0, y: 0, width: size.width / 2, height: 10)), with: .color(.red)) }.frame(width: 40, height: 20)',
  ])('%s', async (swift) => {
    const document = await previewOf(swift, { before });
    const wanted = await pixelsOf(bar);
    expect((await pixelsOf(document)).equals(wanted)).toBe(true);
    expect((await pixelsOf(JSON.parse(JSON.stringify(await convert(document))))).equals(wanted)).toBe(true);
  });
});

describe('text', () => {
  const unit = (value) => ({ stringUnit: { state: 'translated', value } });
  const files = {
    'Localizable.xcstrings': {
      sourceLanguage: 'en',
      strings: {
        Tide: { localizations: { de: unit('Flut') } },
        Ebb: {},
        '%lld boats at %@': {
          localizations: {
            de: { variations: { plural: { one: unit('%2$@: ein Boot'), other: unit('%2$@: %1$lld Boote') } } },
          },
        },
      },
    },
  };
  const shown = async (swift, locale) =>
    textsOf(await sceneOf(`VStack { ${swift} }.font(.system(size: 8))`, { files, locale }));

  test('a literal is a key, and a string is not', async () => {
    const swift =
      'let name = "Tide"; Text("Tide"); Text(name); Text(verbatim: "Tide"); Text(true ? "Tide" : "Ebb"); Text(LocalizedStringKey(name)); Text(String(localized: "Tide") + NSLocalizedString("Tide", comment: ""))';
    expect(await shown(swift, 'de')).toEqual(['Flut', 'Tide', 'Tide', 'Flut', 'Flut', 'FlutFlut']);
  });

  test('interpolations are arguments, written for the locale', async () => {
    const swift =
      'Text("\\(1) boats at \\("Kiel")"); Text("\\(8200) boats at \\("Kiel")"); Text("\\(0.5) \\(0.25, specifier: "%.1f") 5%"); Text("^[\\(2) day](inflect: true)")';
    expect(await shown(swift, 'de')).toEqual(['Kiel: ein Boot', 'Kiel: 8.200 Boote', '0,500000 0,2 5%', '2 days']);
  });

  test('each type of number has its own specifier in a key', async () => {
    const keys = ['Int(1)', 'Int32(1)', 'UInt(1)', 'UInt8(1)', 'Float(1)', 'CGFloat(1)'].map(
      (each) => `LocalizedStringResource("\\(${each})").key`,
    );
    expect(await shown(`Text(verbatim: [${keys}].joined())`, 'en')).toEqual(['%lld%d%llu%u%f%lf']);
    expect(await shown('Text("\\(UInt(8200)) \\(UInt8(2)) \\(Float(0.5))")', 'de')).toEqual(['8.200 2 0,500000']);
  });

  test('a key with no translation is reported at its line, but not in the language that it is written in', async () => {
    const codes = async (locale) =>
      (await sceneOf('VStack { Text("Ebb")\nText("Slack") }', { files, locale })).diagnostics.map(
        ({ code, source }) => `${code} ${source.line}`,
      );
    expect(await codes('de')).toEqual(['missing-translation 1', 'missing-translation 2']);
    expect(await codes('en-GB')).toEqual([]);
  });
});

describe("the project's catalogs", () => {
  const files = {
    ...colorSet('Art.xcassets/Sea Green', { color: srgb('0.000', '1.000', '0.000') }),
    ...imageSet('Art.xcassets/buoy', [{ file: square('red') }]),
  };

  test('need no assets option, by name or as Xcode generates them', async () => {
    const { content } = await viewOf(
      'HStack { Color("Sea Green"); Color.seaGreen; Color(.seaGreen); Circle().fill(.seaGreen); Image("buoy"); Image(.buoy) }',
      { files },
    );
    expect(content.children.map(({ color, fill, source }) => color ?? fill ?? source.name)).toEqual([
      '#00ff00',
      '#00ff00',
      '#00ff00',
      '#00ff00',
      'buoy.imageset',
      'buoy.imageset',
    ]);
  });

  test('a name that they lack is reported, and the rest is drawn', async () => {
    const scene = await sceneOf('HStack { Image("bouy"); Text("a") }', { files });
    expect(textsOf(scene)).toEqual(['a']);
    expect(scene.diagnostics).toMatchObject([
      {
        code: 'missing-image',
        message: expect.stringContaining('Did you mean "buoy"?'),
        source: { line: 1, column: 21 },
      },
    ]);
  });
});

test('an image drawn with Core Graphics', async () => {
  const before = `func flag() -> UIImage {
    UIGraphicsBeginImageContextWithOptions(CGSize(width: 40, height: 20), false, 0)
    let context = UIGraphicsGetCurrentContext()!
    context.setFillColor(UIColor.blue.cgColor)
    context.fill(CGRect(x: 0, y: 0, width: 40, height: 20))
    context.translateBy(x: 30, y: 10)
    UIColor.red.setFill()
    UIBezierPath(arcCenter: .zero, radius: 8, startAngle: 0, endAngle: .pi, clockwise: true).fill()
    return UIGraphicsGetImageFromCurrentImageContext()!
  }`;
  const { data, width, height } = await render(await previewOf('Image(uiImage: flag())', { before }), {
    family,
    format: 'raw',
  });
  const at = (x, y) => [...data.subarray(4 * ((height / 2 + 2 * y) * width + width / 2 + 2 * x)).subarray(0, 3)];
  expect([at(-10, 4), at(10, 4), at(10, -4), at(25, 0)]).toEqual([
    [0, 0, 255],
    [255, 0, 0],
    [0, 0, 255],
    [0, 0, 0],
  ]);
});
