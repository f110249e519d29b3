import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { body, cli, folderWith, writeFiles } from '../support/helpers';

// Both previews have one name, so the whole app numbers the second.
const widget = (name, words) => `import SwiftUI
import WidgetKit
struct ${name}Entry: TimelineEntry { let date: Date }
struct ${name}Provider: TimelineProvider {
  func placeholder(in context: Context) -> ${name}Entry { ${name}Entry(date: .now) }
  func getSnapshot(in context: Context, completion: @escaping (${name}Entry) -> Void) { completion(placeholder(in: context)) }
  func getTimeline(in context: Context, completion: @escaping (Timeline<${name}Entry>) -> Void) {
    completion(Timeline(entries: [placeholder(in: context)], policy: .never))
  }
}
struct ${name}: Widget {
  var body: some WidgetConfiguration {
    StaticConfiguration(kind: "${name}", provider: ${name}Provider()) { _ in Text(${words}) }
      .supportedFamilies([.accessoryInline, .accessoryRectangular])
  }
}
#Preview("Small", as: .accessoryInline) { ${name}() } timeline: { ${name}Entry(date: .now) }`;

const APP = {
  'App/Package.swift': '',
  'App/Moon/Moon.swift': widget('Moon', '"Full"'),
  'App/Sun/Sun.swift': widget('Sun', '"Up \\(1.5.formatted())"'),
  'App/Sun/Badge.swift': 'import SwiftUI\nstruct Badge: View { var body: some View { Text("New") } }',
  'a.json': body('One'),
};
const CHANGED = { 'App/Sun/Sun.swift': widget('Sun', '"Down \\(1.5.formatted())"') };
const CONFIG = { paths: ['App', 'a.json'], devices: ['40mm', '45mm'], tints: ['red', 'Pink Sand'], locales: ['de'] };
const AS_FLAGS = 'App a.json --devices 40mm,45mm --tints red,PinkSand --locales de';

function project(files) {
  const cwd = folderWith({ '.git/HEAD': '', ...files });
  const folder = join(cwd, '__complications__');
  const run = (command, args) => cli([command, ...args.split(' ').filter(Boolean), '--threads', '1'], { cwd, env: {} });
  return {
    cwd,
    run,
    snapshot: (args = '') => run('snapshot', args),
    references: () =>
      Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')])),
  };
}

const named = (kind, { stdout }) =>
  [...stdout.matchAll(new RegExp(`^${kind} +(.*?\\.png)`, 'gm'))].map(([, file]) => basename(file)).sort();
const differing = (before, after) =>
  Object.keys({ ...before, ...after })
    .filter((name) => before[name] !== after[name])
    .sort();

describe.each([
  {
    whole: '',
    files: { ...APP, 'subdial.config.json': CONFIG },
    narrower: [
      ['--device 45mm', /-45mm/],
      ['--device 45 --tint pink-sand', /-45mm-PinkSand/],
      ['--locale de', /-de\.png/],
      ['--family accessoryRectangular', /Rectangular/],
      ['--name Small', /^Small/],
      ['App/Sun/Sun.swift', /./],
      ['App/Sun --tint red', /-red/],
    ],
  },
  {
    whole: AS_FLAGS,
    files: APP,
    narrower: [
      ['App --tint red', /-45mm-red\.png/],
      ['App --device 40 --tint red --locale de', /-40mm-red-de/],
      ['App --devices 45,40 --tint red --family accessoryRectangular', /Rectangular.*-red\.png/],
      ['App/Sun/Sun.swift --device 40mm --tint red', /-40mm-red\.png/],
    ],
  },
])('where the whole run is "snapshot $whole"', ({ whole, files, narrower }) => {
  let recorded;
  function changedProject() {
    if (!recorded) {
      const { snapshot, references } = project(files);
      snapshot(whole);
      recorded = references();
    }
    const pictures = Object.entries(recorded).map(([name, data]) => [
      `__complications__/${name}`,
      Buffer.from(data, 'base64'),
    ]);
    return project({ ...files, ...CHANGED, ...Object.fromEntries(pictures), '__complications__/gone.png': 'old' });
  }

  test.each(narrower)('%s fails on its share of a change, and updates only that', (args, share) => {
    const { snapshot, references } = changedProject();
    const before = references();
    const wanted = Object.keys(before)
      .filter((name) => /^(Sun-|Small-preview-2-)/.test(name) && share.test(name))
      .sort();
    const verified = snapshot(args);
    expect([verified.status, named('changed', verified), named('stale', verified)]).toEqual([1, wanted, []]);
    expect([snapshot(`${args} --update`).status, differing(before, references())]).toEqual([0, wanted]);
  });

  test('only the whole run names what is stale', () => {
    expect(named('stale', changedProject().snapshot(whole))).toEqual(['gone.png']);
  });

  test('a file that the whole run draws nothing of is refused', () => {
    const { snapshot, references } = changedProject();
    const before = references();
    expect(snapshot('App/Sun/Badge.swift --update')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('give --snapshots another folder'),
    });
    expect([differing(before, references()), snapshot('App/Sun/Badge.swift -o badge').status]).toEqual([[], 0]);
  });
});

test('narrower runs record what the whole one would', () => {
  const { snapshot } = project({ ...APP, 'subdial.config.json': { ...CONFIG, tints: undefined } });
  for (const args of ['App/Sun/Sun.swift --device 45', '--locale de --family accessoryRectangular', '--device 40mm'])
    expect(snapshot(args).status).toBe(0);
  const whole = snapshot();
  expect([whole.status, named('stale', whole)]).toEqual([0, []]);
  expect(named('recorded', whole).filter((name) => /^Sun|-2-|40mm|Rectangular.*-de/.test(name))).toEqual([]);
});

test.each([
  ['App --device 45mm --family accessoryInline --name timeline', /^(Moon|Sun)-timeline\.png$/],
  ['App/Sun/Sun.swift --name Small', /^Small-preview-accessoryInline\.png$/],
])('a folder that was recorded by %s alone keeps its plain names', (args, names) => {
  const { snapshot, cwd } = project(APP);
  snapshot(`${args} -o own`);
  const recorded = readdirSync(join(cwd, 'own'));
  expect(recorded.filter((name) => !names.test(name))).toEqual([]);
  writeFiles(cwd, {
    'subdial.config.json': { paths: ['App'], ...(args.includes('--device') && { devices: CONFIG.devices }) },
  });
  expect(snapshot(`${args} -o own`).stdout).toMatch(new RegExp(`^${recorded.length} pictures? unchanged\\.\\n$`));
});

test('a picture that the configuration no longer names is stale in any folder', () => {
  const { snapshot, cwd } = project({ 'a.json': body('One') });
  snapshot('a.json -o shots');
  writeFiles(cwd, { 'subdial.config.json': { devices: CONFIG.devices } });
  expect(named('stale', snapshot('a.json -o shots'))).toEqual(['a.png']);
});

test('a document is not taken for another in some tint', () => {
  const { snapshot } = project({ 'a.json': body('One'), 'a-red.json': body('Two') });
  snapshot('a.json a-red.json --tint red');
  expect(snapshot('a.json --tint red')).toMatchObject({ status: 0, stdout: '1 picture unchanged.\n' });
});

test('with no configuration, what is deleted is stale and what is left out is not', () => {
  const { snapshot, cwd } = project({ ...APP, 'more/b.json': body('Two') });
  snapshot('App a.json more/b.json');
  const stale = (args) => named('stale', snapshot(args));
  expect([stale('App a.json'), stale('a.json more/b.json')]).toEqual([[], []]);
  for (const file of ['more', 'App/Sun']) rmSync(join(cwd, file), { recursive: true });
  expect(stale('App a.json')).toEqual([
    'Small-preview-2-accessoryInline.png',
    ...['placeholder', 'timeline'].flatMap((origin) =>
      ['Inline', 'Rectangular'].map((family) => `Sun-${origin}-accessory${family}.png`),
    ),
    'b.png',
  ]);
});

test.each([
  ['crashes', widget('Sun', '["Up"][1]')],
  ['is cut off', APP['App/Sun/Sun.swift'].replace(/(?<=func getSnapshot\()[^]*/, '')],
  ['has a slip', APP['App/Sun/Sun.swift'].replace('WidgetConfiguration {', 'WidgetConfiguration x {')],
])('a widget that %s fails both commands, and keeps its references', (_, swift) => {
  const { snapshot, run, references, cwd } = project({ ...APP, 'subdial.config.json': { paths: CONFIG.paths } });
  snapshot();
  const before = references();
  writeFiles(cwd, { 'App/Sun/Sun.swift': swift, 'a.json': body('Uno') });
  const updated = snapshot('--update');
  for (const outcome of [updated, run('check', '')])
    expect(outcome).toMatchObject({ status: 2, stderr: expect.stringMatching(/Sun\.swift.*\d/) });
  expect([named('stale', updated), differing(before, references())]).toEqual([[], ['a.png']]);
});

test('a preview does not take the reference of a namesake that cannot be read', () => {
  const { snapshot, references, cwd } = project(APP);
  snapshot('App');
  const before = references();
  writeFiles(cwd, { 'App/Moon/Moon.swift': APP['App/Moon/Moon.swift'].replace(/(?<=func getSnapshot\()[^]*/, '') });
  for (const path of ['App', 'App/Sun/Sun.swift']) {
    expect(snapshot(`${path} --update`)).toMatchObject({ status: 2, stderr: expect.stringContaining('Moon.swift') });
    expect(differing(before, references())).toEqual([]);
  }
});
