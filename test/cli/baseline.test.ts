// released/baseline.json is as version 0.1.0 wrote it. Never write it again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, folderWith, writeFiles } from '../support/helpers';

const [SEA, RELEASED] = ['Sea.swift', 'baseline.json'].map((name) => readFileSync(`test/cli/released/${name}`, 'utf8'));

const check = (cwd, ...flags) => cli(['check', 'Sea.swift', '--baseline', 'known.json', ...flags], { cwd });

function freshIn(swift, baseline) {
  const cwd = folderWith({ 'Sea.swift': SEA, 'known.json': baseline ?? '' });
  if (!baseline) check(cwd, '--update-baseline');
  writeFiles(cwd, { 'Sea.swift': swift });
  return JSON.parse(check(cwd, '--json').stdout).map(({ code }) => code);
}

describe.each([
  ['of version 1', RELEASED],
  ['that is new', undefined],
])('a baseline %s', (_, baseline) => {
  test('excuses findings whose lines have moved and whose numbers have changed', () => {
    const edited = `\n\n${SEA}`.replace('12:40', '9:05').replace('300', '280').replace('fill")', 'fill").padding(1)');
    expect(freshIn(edited, baseline)).toEqual([]);
  });

  test('excuses no other text or symbol in their places', () => {
    const edited = SEA.replace('High', 'Low').replace('haert', 'hreat');
    expect(freshIn(edited, baseline)).toEqual(['text-truncated', 'unknown-symbol']);
  });
});

test('a baseline of version 1 outlasts a reworded message', () => {
  expect(freshIn(SEA, RELEASED.replace('a box stands in', 'it is a box'))).toEqual([]);
});

test('an update writes fingerprints, and no message', () => {
  const cwd = folderWith({ 'Sea.swift': SEA, 'known.json': RELEASED });
  check(cwd, '--update-baseline');
  const { version, findings } = JSON.parse(readFileSync(join(cwd, 'known.json'), 'utf8'));
  expect([version, findings[2]]).toEqual([
    2,
    {
      file: 'Sea.swift',
      code: 'unknown-symbol',
      fingerprint: 'symbolUnknown | haert.fill',
      at: 'Image(systemName: "haert.fill")',
    },
  ]);
});
