import { expect, test } from 'vitest';
import { readProject, readStrings } from '../../src/formats/app/property-text';

test('a project has lists and dictionaries, and the same escapes as a translation', () => {
  const text = '// !$*UTF8*$!\n{ a /* one */ = (A+B.swift, "Caf\\U00e9\\n", (), ); b = { "c d" = ""; }; }';
  expect(readProject(text)).toEqual(
    new Map([
      ['a', ['A+B.swift', 'Café\n', []]],
      ['b', new Map([['c d', '']])],
    ]),
  );
});

test.each([
  ['a merge that was never finished', '{ a = (\n<<<<<<< HEAD\nb,\n=======\nc,\n>>>>>>> other\n); }'],
  ['a file that is cut off', '{ a = (b, '],
  ['nesting with no end', `{ a = ${'('.repeat(100_000)}`],
])('a project with %s is not read', (_, text) => {
  expect(readProject(text)).toBeUndefined();
});

test('a translation cannot be a list', () => {
  expect(() => readStrings('a = b;\nc = (d);', 'de.strings')).toThrow(
    'de.strings, line 2, column 5: expected the text for "c", in double quotes.',
  );
});
