import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toMatchComplicationSnapshot } from 'subdial/testing';
import { expect, test } from 'vitest';
import { body, decode, failure, folderWith, rectangular, ring } from '../support/helpers';

const fill = (color) => rectangular({ view: 'Color', color });

/** Calls the matcher as a runner would, in a folder of its own. package.test.ts tries the real runners. */
function runner() {
  const folder = folderWith();
  const file = (name) => join(folder, '__complications__/a.test.ts', name);
  const match = (mode, document, options, state = {}) =>
    toMatchComplicationSnapshot.call(
      {
        testPath: join(folder, 'a.test.ts'),
        currentTestName: 'draws it',
        snapshotState: { _updateSnapshot: mode },
        assertionCalls: 1,
        ...state,
      },
      document,
      options,
    );
  return { file, match };
}

test('writes a missing reference, except in CI', async () => {
  const { file, match } = runner();
  const inCi = await match('none', fill('red'));
  expect([inCi.pass, inCi.message(), existsSync(file('draws-it.png'))]).toEqual([
    false,
    expect.stringContaining('no reference'),
    false,
  ]);
  expect([(await match('new', fill('red'))).pass, (await match('none', fill('red'))).pass]).toEqual([true, true]);
});

test('allows 2 levels a channel and no more, and leaves a passing file alone even when updating', async () => {
  const { file, match } = runner();
  await match('new', fill('#808080'));
  const written = statSync(file('draws-it.png'), { bigint: true }).mtimeNs;
  expect([(await match('all', fill('#828080'))).pass, (await match('new', fill('#838080'))).pass]).toEqual([
    true,
    false,
  ]);
  expect(statSync(file('draws-it.png'), { bigint: true }).mtimeNs).toBe(written);
});

test('cashapp/paparazzi#188: 68% against 69% fails on a whole face, with a strip that an update clears', async () => {
  const { file, match } = runner();
  const face = (text) => ({
    face: 'modular',
    slots: { topLeft: ring({ fillFraction: 0.5 }, text) },
    preview: { now: '2026-01-01' },
  });
  await match('new', face('68%'));
  const before = readFileSync(file('draws-it.png'));
  const failed = await match('new', face('69%'));
  expect([failed.pass, failed.message(), readFileSync(file('draws-it.png')).equals(before)]).toEqual([
    false,
    expect.stringMatching(/\d+ pixels differ/),
    true,
  ]);
  expect(await decode(readFileSync(file('draws-it.diff.png')))).toMatchObject({ width: 3 * 396, height: 484 });
  expect([
    (await match('all', face('69%'))).pass,
    (await match('none', face('69%'))).pass,
    readdirSync(file('')),
  ]).toEqual([true, true, ['draws-it.png']]);
});

test('a picture of another size, or a damaged reference, fails', async () => {
  const { file, match } = runner();
  await match('new', fill('black'));
  expect((await match('new', fill('black'), { device: '40mm' })).message()).toContain('386x164');
  writeFileSync(file('draws-it.png'), 'oops');
  expect((await match('new', fill('black'))).message()).toContain('not a readable PNG');
});

test('refuses a picture that depends on the time when now is not set', async () => {
  const { match } = runner();
  const timer = { type: 'relativeDate', date: '2026-01-01', style: 'timer' };
  for (const document of [
    body(timer),
    { face: 'utility' },
    { entries: [{ date: '2020-01-01', content: fill('red') }] },
    ring({ start: '2020-01-01', end: '2021-01-01' }),
  ]) {
    expect((await failure(match('all', document))).code).toBe('time-not-set');
  }
  for (const document of [body({ ...timer, relativeTo: '2026-01-01' }), body({ type: 'time', date: '2026-01-01' })])
    expect((await match('all', document)).pass).toBe(true);
});

test('numbers the snapshots of one test, starts again on a retry, and keeps like names apart', async () => {
  const { file, match } = runner();
  for (const assertionCalls of [1, 2, 1, 2]) await match('new', fill('red'), {}, { assertionCalls });
  for (const name of ['68%', '68°']) await match('new', fill('red'), { name });
  expect(readdirSync(file('')).sort()).toEqual([
    expect.stringMatching(/^68-/),
    expect.stringMatching(/^68-/),
    'draws-it.2.png',
    'draws-it.png',
  ]);
});

test('refuses two names that would share a file on macOS', async () => {
  const { match } = runner();
  await match('new', fill('red'), {}, { currentTestName: 'Ring' });
  const { message } = await failure(match('new', fill('red'), {}, { currentTestName: 'ring' }));
  expect(message).toContain('"ring" and "Ring" would share');
});

test('an assertion that is narrowed to one family keeps the references of all', async () => {
  const { file, match } = runner();
  const view = (words) =>
    join(folderWith({ 'Sea.swift': `struct Sea: View { var body: some View { Text("${words}") } }` }), 'Sea.swift');
  await match('new', view('Calm'));
  const recorded = readdirSync(file('.'));
  const narrowed = (mode, words) => match(mode, view(words), { family: 'accessoryInline' });
  expect([(await narrowed('none', 'Calm')).pass, (await narrowed('new', 'Rough')).pass]).toEqual([true, false]);
  await narrowed('all', 'Rough');
  expect(readdirSync(file('.'))).toEqual(recorded);
});
