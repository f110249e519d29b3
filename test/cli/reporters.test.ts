import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import Ajv2020 from 'ajv/dist/2020';
import { describe, expect, test } from 'vitest';
import { body, cli, CLI, folderWith, node, writeFiles } from '../support/helpers';

const LONG = 'A <b> & "c" [d] {0} 100%, far too long';
const sea = (...texts) => `import SwiftUI
import WidgetKit
#Preview("Sea") {
  VStack {
${texts.map((text) => `\tText(${JSON.stringify(text)}).lineLimit(1)`).join('\n')}
  }.previewContext(WidgetPreviewContext(family: .accessoryRectangular))
}
`;
const document = (header) => JSON.stringify(body(header), null, 2);

function project(more) {
  const cwd = folderWith({
    '.git/HEAD': '',
    'App/Sea, 1.swift': sea(LONG),
    'cut.json': `\ufeff// Saved on Windows.\n${document(LONG)}`.replaceAll('\n', '\r\n'),
    'good.json': body('Fine'),
    ...more,
  });
  return {
    cwd,
    run: (...args) => cli(['check', ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

test('text shows the line of Swift or JSON, ends in a summary, and is coloured only on a terminal', () => {
  const { run, cwd } = project({ 'terminal.cjs': 'process.stdout.isTTY = process.stderr.isTTY = true;' });
  const { stdout } = run('App', 'cut.json', 'good.json');
  expect(stdout).toContain(`    5 | Text(${JSON.stringify(LONG)}).lineLimit(1)\n      | ^\n`);
  expect(stdout).toContain(`    4 | "headerText": ${JSON.stringify(LONG)},\n      | ^\n`);
  expect(stdout).toMatch(/^\P{Cc}*(\n\P{Cc}*)*\n2 warnings in 3 complications\.\n$/u);
  const onTerminal = (env) => node(['--require', './terminal.cjs', CLI, 'check', 'App', 'good.json'], { cwd, env });
  expect(onTerminal({})).toMatchObject({
    stdout: expect.stringContaining('\u001b[33mtext-truncated\u001b[0m'),
    stderr: expect.stringContaining('] 1/2\r\u001b[K'),
  });
  expect(onTerminal({ NO_COLOR: '1' }).stdout).not.toContain('\u001b');
});

test('github annotates from the top of the repository, errors too, and no text can forge a command', () => {
  const { cwd } = project({
    'forged.json': { displayName: 'a\n::error::forged', families: {} },
    'slip.json': '{\n  "template": }',
    'wrong.json': document('a').replace('""', '{ "text": "a", "tintColor": "mud" }'),
  });
  const files = ['cut', 'forged', 'slip', 'wrong'].map((name) => `../${name}.json`);
  const { status, stdout } = cli(['check', '.', ...files, '--reporter', 'github'], { cwd: join(cwd, 'App') });
  expect([status, [...new Set(stdout.match(/^::.*?::/gm))]]).toEqual([
    2,
    [
      '::error file=slip.json,line=2,col=15,title=syntax-error::',
      '::warning file=App/Sea%2C 1.swift,line=5,col=2,title=text-truncated::',
      '::warning file=cut.json,line=4,col=3,title=text-truncated::',
      '::warning file=forged.json,line=1,col=1,title=missing-template::',
      '::error file=wrong.json,line=4,col=31,title=invalid-value::',
    ],
  ]);
  expect(stdout).toContain('100%25, far');
});

test('sarif follows the published schema', () => {
  const { run, read } = project({ 'slip.json': '{' });
  const schema = JSON.parse(
    readFileSync('node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json', 'utf8'),
  );
  const validate = new Ajv2020({ strict: false, validateFormats: false }).compile(schema);
  expect(run('App', 'slip.json', '--reporter', 'sarif', '-o', 'a.sarif').stdout).toContain('1 warning');
  for (const log of [read('a.sarif'), run('good.json', '--reporter', 'sarif').stdout])
    expect([validate(JSON.parse(log)), validate.errors]).toEqual([true, null]);
  expect(JSON.parse(read('a.sarif')).runs[0].results).toMatchObject([
    { ruleId: 'syntax-error', level: 'error' },
    {
      ruleId: 'text-truncated',
      message: { text: expect.stringContaining('\\[d\\] {{0}}') },
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'App/Sea%2C%201.swift' }, region: { startLine: 5 } } },
      ],
    },
  ]);
});

test('junit has a suite for each complication, and counts that add up', () => {
  const { run } = project({ 'slip.json': '{', 'odd.json': body(`\uffff\u0001 ${LONG}`) });
  const { root } = parseXml(run('cut.json', 'good.json', 'slip.json', '--reporter', 'junit').stdout);
  const inside = ({ children }) => children.filter(({ name }) => name);
  expect(root.attributes).toMatchObject({ tests: '3', failures: '1', errors: '1' });
  expect(inside(root).map((suite) => [suite.attributes.name, inside(inside(suite)[0])[0]?.name])).toEqual([
    ['cut.json', 'failure'],
    ['good.json', undefined],
    ['slip.json', 'error'],
  ]);
  expect(root.text).toContain(`cut.json:4:3: ${JSON.stringify(LONG)}`);
  expect(parseXml(run('odd.json', '--reporter', 'junit').stdout).root.name).toBe('testsuites');
});

describe('a baseline', () => {
  const paths = ['App', 'cut.json', '--baseline', 'known.json'];

  test('excuses what it has, wherever the lines move, and nothing else', () => {
    const { run, cwd, read } = project();
    expect([run(...paths, '--update-baseline').status, run(...paths).status]).toEqual([0, 0]);
    const written = read('known.json');
    writeFiles(cwd, { 'App/Sea, 1.swift': `\n\n${sea('Short', LONG)}`, 'cut.json': body(LONG) });
    expect(run(...paths)).toMatchObject({
      status: 0,
      stdout: 'Nothing new in 2 complications. The baseline excuses 2.\n',
    });
    expect(cli(['check', '.', '--baseline', '../known.json'], { cwd: join(cwd, 'App') }).status).toBe(0);

    writeFiles(cwd, {
      'App/Sea, 1.swift': sea(LONG, LONG).replace('(1)', '(1).bold()'),
      'cut.json': body('Another that is too long'),
    });
    expect(JSON.parse(run(...paths, '--json').stdout)).toMatchObject([{ source: { line: 5 } }, { file: 'cut.json' }]);
    expect([run(...paths).stdout, read('known.json')]).toEqual([expect.stringContaining('1 that is gone'), written]);
  });

  test('a narrower run calls nothing gone, and drops nothing', () => {
    const { run, cwd, read } = project();
    run(...paths, '--update-baseline');
    const written = read('known.json');
    expect(run('cut.json', '--baseline', 'known.json').stdout).toMatch(/The baseline excuses 1\.\n$/);
    writeFiles(cwd, { 'subdial.config.json': { paths: ['App', 'cut.json'], baseline: 'known.json' } });
    for (const narrower of [['cut.json'], ['App', '--device', '45mm']])
      expect([run(...narrower, '--update-baseline').stdout, read('known.json')]).toEqual([
        expect.not.stringContaining('gone'),
        written,
      ]);
    writeFiles(cwd, { 'cut.json': body('Another that is too long') });
    expect([run().status, run('cut.json', '--update-baseline').status, run().status]).toEqual([1, 0, 0]);
  });

  test.each([
    [['--baseline', 'none.json'], /is not there. Write it with --update-baseline/],
    [['--baseline', 'good.json'], /is not version 1/],
    [['--update-baseline'], /needs --baseline FILE/],
    [['--baseline', 'cut.json', '--update-baseline'], /would replace the input/],
    [['--reporter', 'tap'], /--reporter takes text, json, github, sarif, junit, but got tap/],
  ])('%j is exit 2', (flags, message) => {
    expect(project().run('cut.json', ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
