import { expect, test } from 'vitest';
import { parseFile } from '../../src/swift/syntax/declarations';
import { SourceFile } from '../../src/swift/syntax/source';

const parsed = (text) => parseFile(new SourceFile('Test.swift', text))[0];
const statements = (text) => parsed(`func f() { ${text}\n}`).accessors.get.body().statements;
const named = (...path) => ({ kind: 'named', path });

test.each([
  ['init?() {}', { failable: '?' }],
  ['var a: Int!', { type: { kind: 'optional', implicitlyUnwrapped: true } }],
  ['var a: some View', { type: { ...named('View'), qualifier: 'some' } }],
  ['var a: [Int].Index', { type: { ...named('Array', 'Index'), args: [named('Int')] } }],
  ['var a: [3 of Int]', { type: { ...named('InlineArray'), args: [named('3'), named('Int')] } }],
  ['var a: InlineArray<3, Int,>', { type: { ...named('InlineArray'), args: [named('3'), named('Int')] } }],
  ['var a: nonisolated(nonsending) () async -> Int', { type: { kind: 'function', result: named('Int') } }],
  ['var a = 1 { @MainActor didSet {} }', { initial: { value: 1n }, accessors: { didSet: {} } }],
  ['typealias Pair<T> = (T, T)', { generics: ['T'] }],
  ['associatedtype A: View = Text', { constraints: [{ subject: 'A', type: named('View') }], fallback: named('Text') }],
  ['extension A where B == C, D: E {}', { constraints: [{ same: true }, { same: false }] }],
  ['@abi(func a()) __consuming func b() {}', { kind: 'function', name: 'b' }],
  ['let a = move(_:to:)', { initial: { kind: 'closure' } }],
  [
    String.raw`let a = \Tide.next?.last!`,
    {
      initial: {
        root: named('Tide'),
        steps: [{ name: 'next' }, { forced: false }, { name: 'last' }, { forced: true }],
      },
    },
  ],
])('the tree keeps what is written: %s', (text, tree) => expect(parsed(text)).toMatchObject(tree));

test.each([
  ['for a: Int in b {}', { type: named('Int') }],
  ['if /a"/ ~= b {}', { conditions: [{ value: { left: { name: 'Regex' } } }] }],
  ['protocol Local {}', { declarations: [{ form: 'protocol' }] }],
  ['{ async in async }', { value: { parameters: [{ name: 'async' }] } }],
])('a statement: %s', (text, tree) => expect(statements(text)).toMatchObject([tree]));

test.each(['repeat add(each items)', 'add(repeat each items)'])('a parameter pack is refused by name: %s', (text) =>
  expect(() => statements(text)).toThrow('cannot run a parameter pack'),
);
