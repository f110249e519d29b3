import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { body, cli, folderWith, writeFiles } from '../support/helpers';

function project(files) {
  const cwd = folderWith({ '.git/HEAD': '', 'a.json': body('One'), 'b.json': body('Two'), ...files });
  return {
    cwd,
    run: (...args) => cli(args, { cwd, env: {} }),
    inCi: (...args) => cli(args, { cwd, env: { CI: 'true' } }),
    list: (name = '__complications__') => readdirSync(join(cwd, name)).sort(),
    has: (name) => existsSync(join(cwd, name)),
  };
}

describe('snapshot', () => {
  test('records, verifies, reports and updates', () => {
    const { run, inCi, cwd, has, list } = project();
    const all = ['snapshot', 'a.json', 'b.json'];
    expect([inCi(...all).status, has('__complications__')]).toEqual([1, false]);
    expect([run(...all).status, list(), has('subdial-report.html')]).toEqual([0, ['a.png', 'b.png'], false]);
    expect(inCi(...all)).toMatchObject({ status: 0, stdout: '2 pictures unchanged.\n' });
    writeFiles(cwd, { 'a.json': body('Uno'), '__complications__/b.png': 'damaged' });
    expect(run(...all)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^changed .*a\.png: \d+ pixels differ.*\nchanged .*b\.png: .*not a readable PNG/),
    });
    expect([has('subdial-report.html'), inCi(...all, '--update').status, inCi(...all).status]).toEqual([true, 0, 0]);
  });

  test('names a stale picture and leaves it, but not one of another shard', () => {
    const { run, list, cwd } = project();
    run('snapshot', 'a.json', 'b.json');
    expect(run('snapshot', 'a.json', 'b.json', '--shard', '1/2').stdout).toBe('1 picture unchanged.\n');
    rmSync(join(cwd, 'b.json'));
    expect(run('snapshot', 'a.json', '--update')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^stale .*b\.png/),
    });
    expect(list()).toHaveLength(2);
  });

  test('stops the clock, and draws an app in each of its languages', () => {
    const { run, cwd, list } = project();
    cpSync('examples/Tides', join(cwd, 'Tides'), { recursive: true });
    const args = [
      'snapshot',
      'Tides',
      '--name',
      'TideWidget-timeline',
      '--family',
      'accessoryInline',
      '--locales',
      'project',
      '-o',
      'shots',
    ];
    run(...args);
    expect(list('shots')).toEqual(['TideWidget-timeline-de.png', 'TideWidget-timeline.png']);
    expect(run(...args, '--now', '2026-03-06T10:09:00Z').status).toBe(0);
    expect(run(...args, '--now', '2026-03-06T20:09:00Z').status).toBe(1);
  });
});

describe('subdial.config.json', () => {
  const config = {
    $schema: 'node_modules/subdial/dist/config.schema.json',
    paths: ['App', 'a.json'],
    devices: ['40mm', '45mm'],
    values: { words: 'Much too long for any watch to show' },
    now: '2026-03-06T10:09:00Z',
    snapshots: 'shots',
  };
  const swift = `struct Sea: View { @AppStorage("words") var words = ""; var body: some View { Text(words).lineLimit(1) } }
    #Preview("Sea") { Sea().previewContext(WidgetPreviewContext(family: .accessoryRectangular)) }`;
  const configured = () => project({ 'subdial.config.json': config, 'App/Sea.swift': swift });

  test('gives what the command line leaves out, from any folder of the repository', () => {
    const { run, cwd, list } = configured();
    const devices = (...flags) => JSON.parse(run('check', '--json', ...flags).stdout)[0]?.devices;
    expect([
      devices(),
      devices('--device', '41'),
      devices('--set', 'words=Short'),
      devices('App', '--no-config'),
    ]).toEqual([['40mm', '45mm'], ['41mm'], undefined, undefined]);
    expect(cli(['snapshot', '--update'], { cwd: join(cwd, 'App') }).status).toBe(0);
    expect(list('shots')).toHaveLength(4);
    expect(run('render', 'a.json', '-o', 'one.png').stderr).toBe('one.png (324x138)\n');
  });

  test.each([
    [{ devises: [] }, /subdial.config.json: devises: .*Did you mean "devices"/],
    [{ devices: ['43mm'] }, /subdial.config.json: devices\[0\]: .*"43mm"/],
    ['{ "now": }', /subdial.config.json, line 1, column 10/],
  ])('%j is refused by name', (wrong, message) => {
    expect(project({ 'subdial.config.json': wrong }).run('check', 'a.json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });

  test('has a schema', () => {
    const validate = new Ajv({ strict: false }).compile(JSON.parse(readFileSync('dist/config.schema.json', 'utf8')));
    expect([validate(config), validate({ devices: ['43mm'] }), validate({ path: 'App' })]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test('workers change nothing that a command writes or says', () => {
  const crash = `struct Bad: View { var body: some View { Text("\\([1][2])") } }
    #Preview("Bad") { Bad().previewContext(WidgetPreviewContext(family: .accessoryInline)) }`;
  const outcomeWith = (threads) => {
    const { run, cwd } = project({ 'Tides/Widget/Worse.swift': crash });
    cpSync('examples/Tides', join(cwd, 'Tides'), { recursive: true });
    const flags = ['--threads', threads, '--now', '2026-03-06T10:09:00Z'];
    const said = [
      run('check', 'Tides', 'a.json', 'none.json', '--locales', 'de,fr', ...flags),
      run(
        'snapshot',
        'Tides',
        '-o',
        'out',
        '--devices',
        '40,41,44,45',
        '--tints',
        'red,multicolor',
        '--locales',
        'de,fr',
        ...flags,
      ),
      run(
        'timeline',
        'Tides',
        '--name',
        'Classic Tide',
        '--family',
        'modularLarge',
        '--step',
        '2s',
        '--shard',
        '2/2',
        '-o',
        'out',
        ...flags,
      ),
    ];
    const files = readdirSync(join(cwd, 'out')).map((name) => [name, crc32(readFileSync(join(cwd, 'out', name)))]);
    return [said.map(({ status, stdout, stderr }) => [status, stdout, stderr]), files];
  };
  const [said, files] = outcomeWith('1');
  expect([said.map(([status]) => status), files.length]).toEqual([[2, 2, 0], 12 * 24 + 900]);
  expect(outcomeWith('3')).toEqual([said, files]);
});
