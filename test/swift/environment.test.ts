import { layout } from 'subdial';
import { Environment, Text } from 'subdial/views';
import { describe, expect, test } from 'vitest';
import { sceneOf, textsOf } from '../support/swift';

const sizeIn = ({ size, items }) => size ?? sizeIn(items.at(-1));
const sizeOf = async (swift, options) => sizeIn(await sceneOf(swift, options));
const fixed = (size) => sizeOf(`Text("a").font(.system(size: ${size}))`);
const TITLE = 'Text("a").font(.title3)';

describe('dynamicTypeSize draws what a wearer of that size would see', () => {
  test.each([
    [`${TITLE}.dynamicTypeSize(.xSmall)`, 'xxxLarge', 'xSmall'],
    [`${TITLE}.dynamicTypeSize(.accessibility1)`, 'small', 'accessibility1'],
    [`${TITLE}.dynamicTypeSize(...DynamicTypeSize.large)`, 'xxxLarge', 'large'],
    [`${TITLE}.dynamicTypeSize(...DynamicTypeSize.large)`, 'small', 'small'],
    [`${TITLE}.dynamicTypeSize(..<DynamicTypeSize.xxLarge)`, 'xxxLarge', 'xLarge'],
    [`${TITLE}.dynamicTypeSize(.xxLarge...)`, 'large', 'xxLarge'],
    [`${TITLE}.dynamicTypeSize(.medium ... .accessibility5)`, 'xxLarge', 'xxLarge'],
    [`${TITLE}.dynamicTypeSize(...DynamicTypeSize.large).dynamicTypeSize(.xxLarge)`, 'small', 'large'],
    [`${TITLE}.dynamicTypeSize(.xxLarge).dynamicTypeSize(...DynamicTypeSize.large)`, 'small', 'xxLarge'],
    [`${TITLE}.environment(\\.dynamicTypeSize, .xxxLarge)`, 'small', 'xxxLarge'],
    ['VStack { Text("a").dynamicTypeSize(.small) }.font(.title3)', 'xxxLarge', 'small'],
  ])('%s at %s', async (swift, textSize, seen) => {
    const scene = await sceneOf(swift, { textSize });
    expect(sizeIn(scene)).toBeCloseTo(await sizeOf(TITLE, { textSize: seen }));
    expect(scene.diagnostics).toEqual([]);
  });

  test('but a fixed size stays', async () => {
    expect(await sizeOf('Text("a").dynamicTypeSize(.xxxLarge).font(.system(size: 12))')).toBe(await fixed(12));
  });

  test('and the views inside are told', async () => {
    const before = `struct Probe: View {
      @Environment(\\.dynamicTypeSize) var size
      @ScaledMetric(relativeTo: .body) var gap = 17
      var body: some View { Text(verbatim: "\\(size) \\(Int(gap.rounded()))") }
    }`;
    const swift = 'VStack { Probe(); Probe().dynamicTypeSize(...DynamicTypeSize.large) }';
    expect(textsOf(await sceneOf(swift, { before }))).toEqual(['xLarge 17', 'large 16']);
  });
});

test("a document's dynamicTypeSize is told to the function that it is put on", async () => {
  const content = Environment(({ textSize }) => Text(textSize)).dynamicTypeSize({ max: 'large' });
  expect(textsOf(await layout({ family: 'accessoryRectangular', content }, { textSize: 'xxLarge' }))).toEqual([
    'large',
  ]);
});

test('a custom font grows with its text style, unless its size is fixed', async () => {
  const font = (size) => `Text("a").font(.custom("Futura", ${size}))`;
  expect(await sizeOf(font('size: 17'))).toBe(await fixed(17));
  expect(await sizeOf(font('size: 17'), { textSize: 'xxxLarge' })).toBeCloseTo(await fixed(19));
  expect(await sizeOf(font('fixedSize: 17'), { textSize: 'xxxLarge' })).toBe(await fixed(17));
});

describe('@Environment is that of the view that owns the property', () => {
  const before = `
    extension EnvironmentValues { @Entry var unit = "none" }
    struct Later<Content: View>: View {
      @ViewBuilder let content: () -> Content
      var body: some View { content() }
    }
    struct Owner: View {
      @Environment(\\.unit) var unit
      var body: some View { Later { Text(unit) }.environment(\\.unit, "inner") }
    }
    @propertyWrapper struct Unit: DynamicProperty {
      @Environment(\\.unit) var unit
      let suffix: String
      var wrappedValue: String { unit + suffix }
    }
    struct Wrapped: View {
      @Unit(suffix: "") var unit
      var body: some View { Later { Text(unit) }.environment(\\.unit, "inner") }
    }
    struct Marked: ViewModifier {
      @Environment(\\.unit) var unit
      func body(content: Content) -> some View { Later { Text(unit) }.environment(\\.unit, "inner") }
    }
    struct Named: LabelStyle {
      @Environment(\\.unit) var unit
      func makeBody(configuration: Configuration) -> some View { Later { Text(unit) }.environment(\\.unit, "inner") }
    }
    struct Timed: View {
      @Environment(\\.unit) var unit
      var body: some View { TimelineView(.everyMinute) { _ in Text(unit) }.environment(\\.unit, "inner") }
    }`;

  test.each([
    'Owner()',
    'Wrapped()',
    'Timed()',
    'Color.red.modifier(Marked())',
    'Label("a", systemImage: "drop").labelStyle(Named())',
  ])('%s', async (swift) => {
    expect(textsOf(await sceneOf(`${swift}.environment(\\.unit, "outer")`, { before }))).toEqual(['outer']);
  });

  test('in each place that one value is shown', async () => {
    const swift = 'let owner = Owner(); VStack { owner; owner.environment(\\.unit, "outer") }';
    expect(textsOf(await sceneOf(swift, { before }))).toEqual(['none', 'outer']);
  });
});
