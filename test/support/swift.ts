import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { layout } from 'subdial';
import { loadSwift } from 'subdial/swift';
import { Runner } from '../../src/swift/widgets/runner';
import { FRAMEWORKS } from '../../src/swift/frameworks';
import { Sources } from '../../src/swift/project/sources';
import { describe } from '../../src/swift/eval/describe';
import { Library } from '../../src/swift/types/library';
import { choose } from '../../src/swift/eval/binder';
import { invoke, prepare } from '../../src/swift/eval/functions';
import { Program } from '../../src/swift/types/program';
import { App } from '../../src/formats/app/app';
import { writeFiles } from './helpers';

export const NOW = '2026-03-06T10:09:00Z';

let onShow;
const library = new Library([
  ...FRAMEWORKS,
  {
    name: 'Tests',
    swift: [],
    tables: {},
    functions: {
      'show<T>(_: T...) where T == Any'({ machine, at }, values) {
        // As a picture does, it makes the guesses before it matter.
        machine.effects++;
        const text = values.map((value) => describe(value, machine)).join(' ');
        onShow({ line: at.file.sourceAt(at.start).line, text });
      },
    },
  },
]);
const app = new App(mkdtempSync(join(tmpdir(), 'subdial-empty-')), true);

/**
 * One file of Swift, whose global functions can be run by name. Each gives what it passed to `show`.
 * A `listener` hears of each `show` as it happens, and takes the faults since the last.
 */
export function compile(text, values = {}) {
  const reader = { text: () => text, textOrNothing: () => text, nameOf: (file) => file };
  const sources = new Sources(reader, [{ files: ['Test.swift'], flags: ['WIDGET'] }]);
  const program = new Program(sources, library);
  const runner = new Runner({ sources, app }, program, new Map(Object.entries(values)));
  const declarations = sources.declarationsIn('Test.swift');
  const run = (name, conditions = {}, listener = undefined) => {
    const declaration = declarations.find((each) => each.name === name);
    if (declaration.kind === 'unreadable') throw declaration.error;
    const watch = { device: '45mm', now: Date.parse(NOW), timeZone: 'UTC', locale: 'en-US', ...conditions };
    const machine = runner.start({ measure: () => ({ width: 10, height: 10 }), ...watch }, declaration.at);
    const member = { declaration, constraints: [] };
    const shown = [];
    onShow = (each) => (listener ? listener(each, machine.takeFaults()) : shown.push(each));
    machine.run(() => invoke(prepare(choose([member], [], machine), [], machine)));
    return { shown, faults: machine.takeFaults() };
  };
  return { declarations, run };
}

/** What some statements show. */
export function runSwift(statements, { before = '', values, ...conditions } = {}) {
  const { shown, faults } = compile(`func main() { ${statements}\n}\n${before}`, values).run('main', conditions);
  return { texts: shown.map(({ text }) => text), faults };
}

/** A new folder with these files in it. */
export function project(files) {
  return writeFiles(mkdtempSync(join(tmpdir(), 'subdial-swift-')), files);
}

/** The document of a file whose first line is a preview of a view. */
export async function previewOf(view, { before = '', files = {}, values } = {}) {
  const root = project({ 'Sample.swift': `#Preview { ${view} }\n${before}`, ...files });
  return (await loadSwift(join(root, 'Sample.swift'), { root, values }))[0].document;
}

export async function sceneOf(view, { before, files, values, ...options } = {}) {
  return layout(await previewOf(view, { before, files, values }), {
    family: 'accessoryRectangular',
    now: NOW,
    ...options,
  });
}

export const textsOf = ({ texts }) => texts.map(({ text }) => text);
