import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { check, createRenderer, layout, load, render, renderMany } from 'subdial';
import { loadSwift } from 'subdial/swift';
import { describe, expect, test } from 'vitest';
import { NOW, project, textsOf } from '../support/swift';

const widget = (
  name,
  {
    body = 'Text(entry.words)',
    families = '.accessoryRectangular, .accessoryInline',
    timeline = 'completion(Timeline(entries: [.init(date: .now, words: "now"), .init(date: .now + 600, words: "later")], policy: .never))',
  } = {},
) => `import WidgetKit
struct ${name}Entry: TimelineEntry { let date: Date; let words: String }
struct ${name}Provider: TimelineProvider {
  func placeholder(in context: Context) -> ${name}Entry { .init(date: .now, words: "soon") }
  func getTimeline(in context: Context, completion: @escaping (Timeline<Entry>) -> Void) { ${timeline} }
}
struct ${name}: Widget {
  var body: some WidgetConfiguration {
    StaticConfiguration(kind: "k", provider: ${name}Provider()) { entry in ${body} }.description("d").supportedFamilies([${families}])
  }
}
`;
const listed = (items) => items.map(({ name, origin, families }) => `${name} ${origin} ${families}`);
const shown = async ({ document }, options) => textsOf(await layout(document, { now: NOW, ...options })).join();

describe('WidgetKit', () => {
  test('previews come first, in source order, and then each widget', async () => {
    const previews = `#Preview("Two", as: .accessoryInline) { Tide() } timeline: { TideEntry(date: .distantPast, words: "one"); TideEntry(date: .now, words: "two") }
      struct Old: PreviewProvider { static var previews: some View { Group {
        Text("a").previewContext(WidgetPreviewContext(family: .accessoryCircular)).previewDisplayName("Round")
        Text("b").previewContext(WidgetPreviewContext(family: .systemSmall))
      } } }`;
    const items = await loadSwift(project({ 'Tide.swift': widget('Tide') + previews }));
    expect(listed(items)).toEqual([
      'Two preview accessoryInline,accessoryRectangular',
      'Round preview accessoryCircular',
      'Tide placeholder accessoryRectangular,accessoryInline',
      'Tide timeline accessoryRectangular,accessoryInline',
    ]);
    expect(items.map(({ file, line }) => `${basename(file)}:${line}`)).toEqual([
      'Tide.swift:12',
      'Tide.swift:13',
      'Tide.swift:7',
      'Tide.swift:7',
    ]);
    expect(await Promise.all(items.map((item) => shown(item)))).toEqual(['ONE', 'a', 'soon', 'now']);
  });

  test('a widget that is declared in a type is found, after the others', async () => {
    const inner = `enum All {}\n${widget('Inner').replace('struct Inner:', 'extension All { enum Sea { $&')}}}`;
    const items = await loadSwift(project({ 'Inner.swift': inner, 'Tide.swift': widget('Tide') }));
    expect(items.map(({ name }) => name)).toEqual(['Tide', 'Tide', 'Inner', 'Inner']);
    expect(await shown(items[3])).toBe('now');
  });

  test('check tries every entry, and names the line', async () => {
    const timeline =
      'completion(Timeline(entries: [.init(date: .now, words: "a"), .init(date: .now + 600, words: String(repeating: "long ", count: 9))], policy: .never))';
    const [, item] = await loadSwift(
      project({
        'Tide.swift': widget('Tide', {
          timeline,
          body: 'VStack {\nText(entry.words).lineLimit(1) }',
          families: '.accessoryRectangular',
        }),
      }),
    );
    expect(await check(item.document, { now: NOW })).toMatchObject([
      { code: 'text-truncated', source: { line: 10, column: 1 } },
    ]);
  });

  test('the clock and locale are the render’s, and a timeline is asked for again when its policy says', async () => {
    const timeline =
      'completion(Timeline(entries: [.init(date: .now, words: Date.now.formatted(.dateTime.weekday().hour().minute()))], policy: .after(.now + 3600)))';
    const [, item] = await loadSwift(project({ 'Tide.swift': widget('Tide', { timeline }) }));
    expect(await shown(item, { locale: 'de', timeZone: 'Europe/Berlin' })).toBe('Fr. 11:09');
    expect((await render(item.document)).usesCurrentTime).toBe(true);
    const frames = [];
    for await (const { data } of (await createRenderer()).frames(item.document, {
      from: NOW,
      to: '2026-03-06T11:39:00Z',
      step: '30m',
    }))
      frames.push(data.toString('hex'));
    expect(frames.map((frame) => frames.indexOf(frame))).toEqual([0, 0, 2, 2]);
  });

  test('a provider that waits on the network is answered with unknowns, and one that never answers shows its placeholder', async () => {
    const waits =
      'URLSession.shared.dataTask(with: url) { data, _, _ in completion(Timeline(entries: [.init(date: .now, words: data.title)], policy: .never)) }.resume()';
    const [, first] = await loadSwift(project({ 'Tide.swift': widget('Tide', { timeline: waits }) }), {
      values: { words: 'given' },
    });
    const [, second] = await loadSwift(project({ 'Tide.swift': widget('Tide', { timeline: '' }) }));
    expect([await shown(first), await shown(second)]).toEqual(['given', 'soon']);
    expect((await render(second.document)).diagnostics).toMatchObject([{ code: 'unknown-value', source: { line: 5 } }]);
  });

  test('an intent has its defaults, and values', async () => {
    const root = project({
      'Pick.swift': `struct Choice: WidgetConfigurationIntent { @Parameter(title: "Port", default: "Kiel") var port: String; @Parameter(title: "Depth") var depth: Int? }
      struct Entry: TimelineEntry { let date: Date; let choice: Choice }
      struct Provider: AppIntentTimelineProvider {
        func placeholder(in context: Context) -> Entry { Entry(date: .now, choice: Choice()) }
        func timeline(for choice: Choice, in context: Context) async -> Timeline<Entry> { Timeline(entries: [Entry(date: .now, choice: choice)], policy: .never) }
      }
      struct Pick: Widget { var body: some WidgetConfiguration {
        AppIntentConfiguration(kind: "k", intent: Choice.self, provider: Provider()) { Text("\\($0.choice.port) \\($0.choice.depth ?? 0)") }
      } }`,
    });
    const family = 'accessoryRectangular';
    expect(await shown((await loadSwift(root))[1], { family })).toBe('Kiel 0');
    expect(await shown((await loadSwift(root, { values: { depth: 4 } }))[1], { family })).toBe('Kiel 4');
  });

  test('its document works on a face and in renderMany', async () => {
    const document = await load(project({ 'Tide.swift': widget('Tide') }));
    expect(textsOf(await layout({ face: 'modular', slots: { center: document } }, { now: NOW }))).toContain('soon');
    const { data } = await render(document);
    let count = 0;
    for await (const outcome of renderMany(
      Array.from({ length: 80 }, () => ({ document })),
      { threads: 2 },
    ))
      count += outcome.data.equals(data);
    expect(count).toBe(80);
  });
});

describe('ClockKit', () => {
  const source = (members) => `import ClockKit\nclass Source: NSObject, CLKComplicationDataSource {\n${members}\n}`;
  const current = (
    template,
  ) => `func getCurrentTimelineEntry(for complication: CLKComplication, withHandler handler: @escaping (CLKComplicationTimelineEntry?) -> Void) {
    ${template}
    handler(CLKComplicationTimelineEntry(date: Date(), complicationTemplate: template))
  }`;
  const plist =
    '<plist><dict><key>CLKComplicationSupportedFamilies</key><array><string>CLKComplicationFamilyModularLarge</string></array></dict></plist>';

  test('families from Info.plist, a template built by assignment, and later entries', async () => {
    const members = `${current('let template = make("now")')}
      func make(_ words: String) -> CLKComplicationTemplate {
        let template = CLKComplicationTemplateModularLargeTallBody()
        template.headerTextProvider = CLKSimpleTextProvider(text: words)
        template.bodyTextProvider = CLKTextProvider(format: "%d%% %@", 5, CLKRelativeDateTextProvider(date: .now + 120, style: .natural, units: .minute))
        return template
      }
      func getTimelineEndDate(for complication: CLKComplication, withHandler handler: @escaping (Date?) -> Void) { handler(.distantFuture) }
      func getTimelineEntries(for complication: CLKComplication, after date: Date, limit: Int, withHandler handler: @escaping ([CLKComplicationTimelineEntry]?) -> Void) {
        handler([.init(date: date + 60, complicationTemplate: make("next"))])
      }`;
    const items = await loadSwift(project({ 'Source.swift': source(members), 'Info.plist': plist }));
    expect(listed(items)).toEqual(['Source timeline modularLarge']);
    const { entries } = (await (await createRenderer()).convert(items[0].document, { now: NOW })).families.modularLarge;
    expect(entries.map(({ content }) => content.headerText.text)).toEqual(['now', 'next']);
    expect(entries[0].content.bodyText).toEqual({
      type: 'format',
      format: '5%% %@',
      args: [{ type: 'relativeDate', date: '2026-03-06T10:11:00.000Z', style: 'natural', units: ['minute'] }],
    });
  });

  test('descriptors, samples, initializers and views', async () => {
    const members = `func getComplicationDescriptors(handler: @escaping ([CLKComplicationDescriptor]) -> Void) {
        handler(["a", "b"].map { .init(identifier: $0, displayName: $0.uppercased(), supportedFamilies: [.graphicCircular, .modularSmall]) })
      }
      func getLocalizableSampleTemplate(for complication: CLKComplication, withHandler handler: @escaping (CLKComplicationTemplate?) -> Void) {
        handler(complication.family == .graphicCircular ? CLKComplicationTemplateGraphicCircularView(Text(complication.identifier)) : nil)
      }`;
    const items = await loadSwift(project({ 'Source.swift': source(members) }));
    expect(listed(items)).toEqual([
      'A sample graphicCircular',
      'A timeline graphicCircular,modularSmall',
      'B sample graphicCircular',
      'B timeline graphicCircular,modularSmall',
    ]);
    expect(await shown(items[2])).toBe('b');
    expect((await render(items[1].document)).diagnostics).toMatchObject([
      { code: 'missing-template', source: { line: 2 } },
    ]);
  });

  test.each([
    ['let template = CLKComplicationTemplateModularLargeTallBody()', 'needs its headerTextProvider'],
    [
      'let template = CLKComplicationTemplateModularSmallSimpleText(textProvider: CLKSimpleTextProvider(text: "a"))',
      'is given a modularSmall template',
    ],
  ])('what ClockKit would refuse is an error: %s', async (template, words) => {
    const document = await load(project({ 'Source.swift': source(current(template)), 'Info.plist': plist }));
    await expect(render(document)).rejects.toMatchObject({
      code: 'swift-crash',
      message: expect.stringContaining(words),
      source: { line: 4 },
    });
  });
});

describe('targets', () => {
  const pbxproj = `// !$*UTF8*$!
  { objects = {
    ROOT = { mainGroup = MAIN; targets = (WATCH, PHONE, KIT); buildConfigurationList = SHARED; };
    MAIN = { children = (APP, COMMON, SYNCED, KITFOLDER); sourceTree = "<group>"; };
    APP /* a comment */ = { path = "Phone App"; children = (PNAME, PWIDGET); };
    COMMON = { path = Common; children = (WNAME); };
    PNAME = { path = Name.swift; }; PWIDGET = { path = Lock.swift; }; WNAME = { path = Name.swift; };
    SYNCED = { path = Watch; exceptions = (LEFT); }; LEFT = { membershipExceptions = (Old.swift); target = WATCH; };
    KITFOLDER = { path = Kit; };
    WATCH = { name = Watch; productType = "com.apple.product-type.app-extension"; fileSystemSynchronizedGroups = (SYNCED); buildPhases = (WSOURCES); buildConfigurationList = WLIST; };
    PHONE = { name = Phone; buildPhases = (PSOURCES); };
    KIT = { name = "Tide Kit"; fileSystemSynchronizedGroups = (KITFOLDER); buildConfigurationList = WLIST; };
    WSOURCES = { isa = PBXSourcesBuildPhase; files = (W1); }; W1 = { fileRef = WNAME; };
    PSOURCES = { isa = PBXSourcesBuildPhase; files = (P1, P2); }; P1 = { fileRef = PNAME; }; P2 = { fileRef = PWIDGET; };
    SHARED = { buildConfigurations = (SDEBUG); }; SDEBUG = { name = Debug; buildSettings = { SDKROOT = iphoneos; }; };
    WLIST = { buildConfigurations = (WDEBUG); }; WDEBUG = { name = Debug; buildSettings = { SDKROOT = watchos; SWIFT_ACTIVE_COMPILATION_CONDITIONS = "$(inherited) WRIST"; }; };
  }; rootObject = ROOT; }`;
  const files = {
    'App.xcodeproj/project.pbxproj': pbxproj,
    'Phone App/Name.swift': 'let name = "phone"',
    'Phone App/Lock.swift': widget('Lock'),
    'Common/Name.swift': '#if WRIST\nlet name = "watch"\n#endif',
    'Kit/Unit.swift': 'public extension String { var loud: String { self + "!" } }',
    'Watch/Old.swift': 'let name = "old"',
    'Watch/Tide.swift': `import Tide_Kit\n${widget('Tide', { body: 'Text(name.loud)' })}`,
    'Watch/Spare.swift': widget('Spare'),
    'Watch/Bundle.swift':
      '@main struct All: WidgetBundle { var body: some Widget {\nTide()\n#if os(iOS)\nSpare()\n#endif\n} }',
    'Watch/Unrelated.swift': 'struct Unrelated { func never() { this is @#$ not Swift } }',
  };

  test('names resolve in the watch’s target and what it imports, and the phone’s widgets are left out', async () => {
    const items = await loadSwift(project(files));
    expect(items.map(({ name }) => name)).toEqual(['Tide', 'Tide']);
    expect(await shown(items[0])).toBe('watch!');
  });

  test('a file gives its own items, with the project around it', async () => {
    expect(await shown((await loadSwift(join(project(files), 'Watch/Tide.swift')))[0])).toBe('watch!');
  });

  test('with no project the nearest file wins, and a private name is its file’s', async () => {
    const root = project({
      'A/Name.swift': 'let name = "far"',
      'B/Name.swift': 'let name = "near"',
      'B/C/Other.swift': 'private let name = "hidden"',
      'B/C/Tide.swift': widget('Tide', { body: 'Text(name)' }),
    });
    expect(await shown((await loadSwift(root))[0])).toBe('near');
  });

  test('a link that leaves the project is not followed', async () => {
    const outside = project({ 'Name.swift': 'let name = "secret"' });
    const root = project({ 'Tide.swift': widget('Tide', { body: 'Text(name)' }) });
    symlinkSync(join(outside, 'Name.swift'), join(root, 'Name.swift'));
    symlinkSync(outside, join(root, 'Linked'));
    expect((await render(await load(root))).diagnostics).toMatchObject([{ code: 'unknown-value' }]);
  });
});

test('a file with nothing else gives its views that need no argument', async () => {
  const root = project({
    'Views.swift':
      'struct A: View { var body: some View { Text("a") } }\nstruct B: View { let n: Int; var body: some View { Text("b") } }',
  });
  expect(listed(await loadSwift(join(root, 'Views.swift')))).toEqual([
    'A view accessoryCircular,accessoryCorner,accessoryRectangular,accessoryInline',
  ]);
});

test.each([
  ['a byte order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a file may be saved with %s', async (_, save) => {
  const [item] = await loadSwift(project({ 'Tide.swift': save(widget('Tide')) }));
  expect([item.line, await shown(item)]).toEqual([7, 'soon']);
});

test.each([
  [{ 'A.swift': 'let a = 1' }, undefined, 'no-complication', 'has no Widget'],
  [
    { 'A.swift': widget('A').replace('"soon") }', '"soon")') },
    undefined,
    'syntax-error',
    'A.swift:3:36: this "{" is never closed',
  ],
  [{ 'A.swift': widget('A').replace('"soon"', '"soon') }, undefined, 'syntax-error', 'this string is never closed'],
  [{ 'A.swift': widget('A') + ' '.repeat(2_000_000) }, undefined, 'limit-exceeded', '2,000,000 bytes'],
  [
    { 'A.swift': `${widget('A')}let a = ${'('.repeat(201)}1${')'.repeat(201)}` },
    undefined,
    'limit-exceeded',
    'A.swift:12:209: the nesting',
  ],
  [{ 'A.swift': widget('A') }, { value: {} }, 'unknown-field', 'Did you mean "values"?'],
  [{ 'A.swift': widget('A') }, { values: 3 }, 'invalid-value', 'options.values'],
])('bad input is refused: %#', async (files, options, code, words) => {
  await expect(loadSwift(project(files), options)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});
