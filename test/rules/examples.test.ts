// Each rule's own examples, as a user's check would see them.
import { readdirSync } from 'node:fs';
import { createRenderer } from 'subdial';
import { loadSwift } from 'subdial/swift';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/rules';
import { imageSet } from '../support/app';
import { disc, folderWith } from '../support/helpers';

const widget = ({ view, family = 'accessoryRectangular', dates = '[Date.now]' }) => `
import SwiftUI
import WidgetKit

struct Entry: TimelineEntry { let date: Date }

struct Provider: TimelineProvider {
  func placeholder(in context: Context) -> Entry { Entry(date: .now) }
  func getSnapshot(in context: Context, completion: @escaping (Entry) -> Void) { completion(Entry(date: .now)) }
  func getTimeline(in context: Context, completion: @escaping (Timeline<Entry>) -> Void) {
    let dates: [Date] = ${dates}
    completion(Timeline(entries: dates.map { Entry(date: $0) }, policy: .never))
  }
}

@main
struct Example: Widget {
  var body: some WidgetConfiguration {
    StaticConfiguration(kind: "example", provider: Provider()) { entry in
      ${view}
        .containerBackground(.clear, for: .widget)
    }
    .supportedFamilies([.${family}])
  }
}`;

const catalogOf = (images = {}) =>
  Object.entries(images).map(([name, side]) =>
    imageSet(`Assets.xcassets/${name}`, [{ scale: '2x', file: disc(side, side / 2) }]),
  );

async function documentOf(example) {
  if (example.document) return example.document;
  const files = Object.assign({ 'Example.swift': widget(example) }, example.files, ...catalogOf(example.images));
  const root = folderWith(files);
  return (await loadSwift(root, { root })).find(({ origin }) => origin === 'timeline').document;
}

const { check } = await createRenderer();
const findingsIn = async (example, options) =>
  check(await documentOf(example), {
    now: '2026-03-06T10:09:00Z',
    ...(example.files && { locales: 'project' }),
    ...options,
  });

describe.each(RULES)('$code', ({ code, severity, examples }) => {
  test('is all that its bad example breaks', async () => {
    const found = await findingsIn(examples.bad);
    expect(new Set(found.map((each) => `${each.severity} ${each.code}`))).toEqual(new Set([`${severity} ${code}`]));
  });

  test('has a good example that breaks nothing', async () => {
    expect(await findingsIn(examples.good)).toEqual([]);
  });
});

test('every file in codes is a rule of that name, and the registry is in order', () => {
  expect(RULES.map(({ code }) => `${code}.ts`)).toEqual(readdirSync('src/rules/codes').sort());
});

test('no kind of fault belongs to two rules', () => {
  const kinds = RULES.flatMap(({ faults }) => Object.keys(faults));
  expect(kinds).toEqual([...new Set(kinds)]);
});

test("fingerprints do not change, since users' baselines hold them", async () => {
  const lines = [];
  for (const { code, examples } of RULES)
    lines.push(...new Set((await findingsIn(examples.bad)).map(({ fingerprint }) => `${code}: ${fingerprint}\n`)));
  await expect(lines.join('')).toMatchFileSnapshot('fingerprints.txt');
});
