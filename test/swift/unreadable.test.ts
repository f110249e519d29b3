import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { load, render } from 'subdial';
import { loadSwift } from 'subdial/swift';
import { describe, expect, test } from 'vitest';
import { cli } from '../support/helpers';
import { NOW, project } from '../support/swift';

const widget = (name, view = 'Text("a")') => `import WidgetKit
struct ${name}Entry: TimelineEntry { let date: Date }
struct ${name}Provider: TimelineProvider {
  func placeholder(in context: Context) -> ${name}Entry { .init(date: .now) }
  func getTimeline(in context: Context, completion: @escaping (Timeline<Entry>) -> Void) {
    completion(Timeline(entries: [placeholder(in: context)], policy: .never))
  }
}
struct ${name}: Widget {
  var body: some WidgetConfiguration {
    StaticConfiguration(kind: "k", provider: ${name}Provider()) { _ in ${view} }.supportedFamilies([.accessoryInline])
  }
}
`;
const tide = widget('Tide');
const cutAfter = (words) => tide.slice(0, tide.indexOf(words) + words.length);
const withBody = (body) => tide.replace(/Static.*/, body);
const source = (members) => `import ClockKit\nclass Source: NSObject, CLKComplicationDataSource {\n${members}\n}`;
const inContext = (family) => `.previewContext(WidgetPreviewContext(family: ${family}))`;
const inUtf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

/** Beside a sound widget, which must be drawn: the places of the errors, with none twice. */
async function errorsIn(files) {
  const errors = new Set();
  const drawn = [];
  for (const { name, document, families } of await loadSwift(project({ 'Sound.swift': widget('Sound'), ...files }))) {
    await render(document, { now: NOW, family: families[0], format: 'svg' }).then(
      () => drawn.push(name),
      ({ source }) => errors.add(`${basename(source.file)}:${source.line}`),
    );
  }
  expect(drawn.filter((name) => name === 'Sound')).toHaveLength(2);
  return [...errors];
}

test.each([
  ['a file cut in its provider', cutAfter('func getTimeline('), 5],
  ['a file cut in a heading', cutAfter('struct Tide: Wid'), 9],
  ['a file cut in its first line of code', cutAfter('struct Tid'), 2],
  ['a comment that never ends', tide.replace('struct Tide:', '/* struct Tide:'), 9],
  ['an #if that never ends', `#if os(watchOS)\n${tide}`, 1],
  ['a word too many after the body’s type', tide.replace('Configuration {', 'Configuration x {'), 10],
  ['a word too many in the heading', tide.replace('struct Tide: Widget', '@main\nstruct Tide: Widget x'), 10],
  ['a misspelt keyword', tide.replace('struct Tide:', 'strct Tide:'), 9],
  ['a body that is not Swift', withBody('let = ='), 11],
  ['an empty body', withBody(''), 9],
  ['no body', tide.replace('var body', 'var bdy'), 9],
  ['a configuration from nowhere', withBody('makeConfiguration()'), 9],
  ['families from nowhere', tide.replace('.accessoryInline', 'Elsewhere.family'), 9],
  ['a widget in a type', `${tide.replace('struct Tide: Widget', 'enum All {\n$& x')}}`, 10],
  ['a provider’s method with a bad heading', tide.replace('Void) {', 'Void) x {'), 5],
  ['a provider’s method with no keyword', tide.replace('func getTimeline', 'fnc getTimeline'), 5],
  ['a provider with a bad heading', tide.replace('TimelineProvider {', 'TimelineProvider x {'), 3],
  ['a file that is too large', tide + ' '.repeat(2_000_000), 1],
  ['a file in UTF-32', inUtf32(tide), 1],
  ['a bundle', '@main struct All: WidgetBundle {\n  var body: some Widget { Sound() x }\n}', 2],
  ['a preview’s arguments', '\n#Preview("a" as: .accessoryInline) { Sound() } timeline: {}', 2],
  ['a preview’s entries', '#Preview(as: .accessoryInline) { Sound() } timeline: {\n  a b\n}', 2],
  ['a preview of a widget from nowhere', '\n#Preview(as: .accessoryInline) { Elsewhere() } timeline: {}', 2],
  ['a preview whose family is worked out', `#Preview {\n  Text("a" "b")${inContext('family')}\n}`, 2],
  [
    'a preview provider',
    `struct P: PreviewProvider {\n  static var previews x { A()${inContext('.accessoryInline')} }\n}`,
    2,
  ],
  ['a data source that is cut', source('func getCurrentTimelineEntry(').slice(0, -2), 3],
  ['a data source’s descriptors', source('func getComplicationDescriptors(handler: Handler) { a b }'), 3],
  ['a data source’s sample', source('func getLocalizableSampleTemplate(for c: CLKComplication x) {}'), 3],
])('it is an error with its line: %s', async (_, text, line) => {
  expect(await errorsIn({ 'Tide.swift': text })).toEqual([`Tide.swift:${line}`]);
});

test.each([
  ['a constant', 'Text(words)', 'let words = "a"\nfunc cut(', 2],
  ['an overload', 'Text(words(1))', 'func words(_ n: Int) -> String {\n  "a"', 1],
  ['a type', 'Text(Words.all)', '@MainActor enum Words {\n  static let all = "a"', 1],
  ['a type that is only expected', 'Text(name(of: .big))', '\nenum Size x { case big }', 2],
  ['a type in a type', 'Text(name(in: .big))', 'enum Sizes {\n  enum Size x { case big }\n}', 2],
  ['an alias', 'Text(name(of: .big))', 'typealias Size = Other\n}', 2],
  ['a case', 'Text("\\(Size.allCases.count)")', 'enum Size: CaseIterable {\n  case big\n  case small tiny\n}', 3],
  ['a stored property', 'Text(Box(n: 1).name)', 'struct Box {\n  let n: Int x\n  let name = "a"\n}', 2],
  ['an initializer', 'Text(Box().name)', 'struct Box {\n  var name = "a"\n  init() x { name = "b" }\n}', 3],
  ['an extension of a framework’s type', 'Text("a".loud)', 'extension String {\n  var loud: String { self\n}', 1],
  ['an extension with a bad heading', 'Text("a".loud)', '\nextension String x { var loud: String { self } }', 2],
  ['an extension of its own type', 'Text("\\(Note())")', 'extension Note: CustomStringConvertible {\n  var desc', 1],
  ['a protocol', 'Text(Card().title)', 'protocol Titled {\n  var title: String { get }', 1],
  ['a file that is too large', 'Text(words)', `let words = "a"${' '.repeat(2_000_000)}`, 1],
])('what a widget uses is an error if it cannot be read: %s', async (_, view, text, line) => {
  const rest = `func words(_ text: String) -> String { text }
func name(of size: Size) -> String { "\\(size)" }
func name(in size: Sizes.Size) -> String { "\\(size)" }
struct Note {}
struct Card: Titled { let title = "a" }`;
  const files = { 'Tide.swift': widget('Tide', view), 'Used.swift': text, 'z/Rest.swift': rest };
  expect(await errorsIn(files)).toEqual([`Used.swift:${line}`]);
});

test.each([
  ['an unrelated file', 'struct Other { func cut('],
  ['one that mentions a widget', '// Name: Widget\nlet words = ": Widget"\nfunc cut('],
  ['one that reloads widgets', 'import WidgetKit\nfunc reload() { WidgetCenter.shared.reloadAllTimelines('],
  ['one that is too large', `let table = [${'0, '.repeat(700_000)}]`],
  ['a local name that a widget also uses', 'func other() {\n  let Text = 1\n  cut('],
  ['another member of a framework’s type', 'extension Text {\n  func other() {\n    let bold = cut(\n}'],
  ['a script', 'let name = "Widget"\nfor each in names { print(each) }'],
  ['a declaration beside a widget', `${tide}struct Other x {}\nfunc other() {}`],
  ['a method that is never called', tide.replace('  func getTimeline', '  func other() x {}\n$&')],
  ['a preview of a screen', `#Preview { a b }\n#Preview { Text("a")${inContext('.accessoryInline')} }`],
  ['a preview of a phone’s widget', `import WidgetKit\n#Preview { Text("a" "b")${inContext('.systemSmall')} }`],
  [
    'a Live Activity',
    withBody('ActivityConfiguration(for: Trip.self) { _ in } dynamicIsland: { _ in }.description("a")'),
  ],
  ['a phone’s family that is new', tide.replace('.accessoryInline', '.systemExtraLargePortrait')],
  ['a widget that is empty on purpose', withBody('EmptyWidgetConfiguration()')],
  ['a widget whose body is the phone’s', withBody('#if os(iOS)\n$&\n#endif')],
  ['a branch that is not the watch’s', `#if os(iOS)\n${cutAfter('func getTimeline(')}\n#endif`],
])('it does no harm: %s', async (_, text) => {
  expect(await errorsIn({ 'Other.swift': text, 'Bold.swift': widget('Bold', 'Text("a").bold()') })).toEqual([]);
});

test('no readable item takes the first place of one that is unreadable', async () => {
  const root = project({ 'Sound.swift': widget('Sound'), 'Tide.swift': cutAfter('func getTimeline(') });
  const [first] = await loadSwift(root);
  expect(first).toMatchObject({ name: 'Tide', origin: 'unreadable', error: { code: 'syntax-error' } });
  await expect(render(await load(root))).rejects.toThrow('Tide.swift:5:19: this "(" is never closed');
});

describe.each([
  ['cut short', (text) => text.replace(/(?<=func getSnapshot\()[^]*/, ''), 'TideWidget.swift:13:'],
  ['with a word too many', (text) => text.replace('Configuration {', 'Configuration x {'), 'TideWidget.swift:24:'],
])('the example, %s', (_, spoil, place) => {
  test.each([
    [['check', '--device', '45mm']],
    [['check', '--device', '45mm', '--name', 'timeline', '--family', 'accessoryInline']],
    [['snapshot']],
  ])('fails %j', (args) => {
    const cwd = project({});
    cpSync(join(import.meta.dirname, '../../examples/Tides'), cwd, { recursive: true });
    const file = join(cwd, 'Widget/TideWidget.swift');
    writeFileSync(file, spoil(readFileSync(file, 'utf8')));
    const { status, stderr } = cli([...args, '.'], { cwd });
    expect([status, stderr.match(/^subdial: .*/gm)]).toEqual([2, [expect.stringContaining(place)]]);
  });
});
