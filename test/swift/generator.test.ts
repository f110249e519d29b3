import { expect, test } from 'vitest';
import { Generator } from '../../scripts/swift/fuzz/generator';
import { declarationsFor } from '../../scripts/swift/fuzz/grammar';
import { functionFor } from '../../scripts/swift/fuzz/program';
import { parseFile } from '../../src/swift/syntax/declarations';
import { SourceFile } from '../../src/swift/syntax/source';

const programs = (seed, length) =>
  Array.from({ length }, (_, index) => functionFor(new Generator(`${seed} ${index}`).program(), `test${index}`));

test('a seed always gives the same programs, and another seed gives others', () => {
  expect(programs(1, 20)).toEqual(programs(1, 20));
  expect(programs(2, 20)).not.toEqual(programs(1, 20));
});

test('the programs and their declarations parse', () => {
  const swift = programs(1, 500).join('\n');
  const declarations = parseFile(new SourceFile('Test.swift', [swift, ...declarationsFor(swift)].join('\n')));
  expect(declarations.flatMap(({ error }) => error?.message ?? [])).toEqual([]);
  const tests = declarations.filter(({ name }) => /^test\d/.test(name));
  expect(tests.filter(({ accessors }) => accessors.get.body().statements.length > 0)).toHaveLength(500);
});
