import { expect, test } from 'vitest';
import { MODIFIER_NAMES } from '../../src/model/modifiers';
import { WIDGET_FAMILIES } from '../../src/model/families';
import { BLEND_MODES } from '../../src/model/scene';
import { TEXT_STYLES } from '../../src/model/text-styles';
import { TEMPLATES } from '../../src/model/templates';
import { DRAWN_VIEWS } from '../../src/model/views';
import { FRAMEWORKS, library } from '../../src/swift/frameworks';
import { CLOCKKIT_FAMILIES, fieldsOf } from '../../src/swift/frameworks/clockkit/declarations';
import { Sources } from '../../src/swift/project/sources';
import { nameInKey } from '../../src/swift/types/library';
import { deferredMembers } from '../../src/swift/types/prelude';
import { Program } from '../../src/swift/types/program';
import { resolveType } from '../../src/swift/types/written';
import { parseFile } from '../../src/swift/syntax/declarations';
import { SourceFile } from '../../src/swift/syntax/source';

const program = new Program(new Sources({}, []), library());

/** A document's own, which Swift says with `@Environment`, `Path` and its own drawing. */
const NOT_IN_SWIFT = ['RenderingMode', 'Arc', 'AnalogClock'];

test('every view and modifier has its Swift spelling', () => {
  expect(DRAWN_VIEWS.filter((name) => !program.globals(name).length)).toEqual(NOT_IN_SWIFT);
  expect(MODIFIER_NAMES.filter((name) => !program.builtin('View').members(name).length)).toEqual([]);
});

test("every template's field has its Swift property", () => {
  const lacking = Object.entries(TEMPLATES).flatMap(([name, { fields }]) =>
    Object.keys(fields).filter((field) => !fieldsOf(name).some((each) => each.name === field)),
  );
  expect([...new Set(lacking)]).toEqual(['platter']);
});

test('every entry of every table parses, and names only types that there are', () => {
  const foreign = (type) =>
    type?.nominal.form === 'foreign' ? [type.nominal.name] : (type?.args.flatMap(foreign) ?? []);
  const strangers = FRAMEWORKS.flatMap(({ tables, functions = {} }) =>
    Object.entries({ ...tables, '': functions }).flatMap(([type, table]) => {
      const owner = type ? program.builtin(type) : undefined;
      return Object.keys(table).flatMap((key) =>
        library()
          .nativesOf(type, nameInKey(key))
          .flatMap(({ declaration: { parameters = [], generics = [] } }) =>
            parameters.flatMap((each) =>
              foreign(resolveType(each.type, { program, owner }))
                .filter((name) => !generics.includes(name.split('.')[0]))
                .map((name) => `${type}.${key}: ${name}`),
            ),
          ),
      );
    }),
  );
  expect([...new Set(strangers)]).toEqual([]);
});

test("every body in the frameworks' own Swift parses", () => {
  let bodies = 0;
  const read = (node) => {
    if (node?.kind === 'unreadable') throw node.error;
    for (const [key, value] of typeof node === 'object' && node !== null ? Object.entries(node) : []) {
      if (typeof value === 'function') bodies++;
      if (key !== 'at') read(typeof value === 'function' ? value() : value);
    }
  };
  for (const swift of FRAMEWORKS.flatMap((each) => each.swift)) read(parseFile(new SourceFile('', swift)));
  expect(bodies).toBeGreaterThan(500);
});

test("the frameworks' own Swift is found by name, as a parse of the whole would find it", () => {
  const all = FRAMEWORKS.flatMap(({ swift }) => swift).flatMap((text) => parseFile(new SourceFile('', text)));
  const find = ({ name, form }) => (form === 'extension' ? library().extensionsOf(name) : library().named(name));
  expect(new Set(all.flatMap(find)).size).toBe(all.length);
  expect(library().aliasesOf('Double')).toContain('CGFloat');
});

test.each([
  ['WidgetFamily', WIDGET_FAMILIES],
  ['CLKComplicationFamily', CLOCKKIT_FAMILIES],
  ['BlendMode', BLEND_MODES],
  ['Font.TextStyle', TEXT_STYLES],
])('%s has a case for each name that a document may use', (type, names) => {
  expect(names.filter((name) => !program.builtin(type).members(name).length)).toEqual([]);
});

test("a framework's member that is parsed late is as a parse of the whole would have it", () => {
  const outline = ({ kind, name, attributes, modifiers }) => `${kind} ${name} ${attributes.length} ${[...modifiers]}`;
  const whole = FRAMEWORKS.flatMap(({ swift }) => swift).flatMap((text) => parseFile(new SourceFile('', text)));
  const types = whole.filter(({ kind }) => kind === 'type');
  const names = (type) =>
    new Set(types.filter(({ name }) => name === type).flatMap((each) => each.members().map(({ name }) => name)));
  const found = [...new Set(types.map(({ name }) => name))].flatMap((type) =>
    [...library().named(type), ...library().extensionsOf(type)]
      .filter(({ kind }) => kind === 'type')
      .flatMap((part) => [...part.members(), ...[...names(type)].flatMap((name) => deferredMembers(part, name))]),
  );
  expect(found.map(outline).sort()).toEqual(types.flatMap((each) => each.members().map(outline)).sort());
});
