import { expect, test } from 'vitest';
import { FRAMEWORKS, library } from '../../src/swift/frameworks';
import { SILENCES } from '../../src/swift/frameworks/silences';
import { adding } from '../../src/swift/frameworks/swiftui/modifiers';
import { FORBIDDEN } from '../../src/swift/frameworks/swiftui/stacks';
import { Sources } from '../../src/swift/project/sources';
import { Program } from '../../src/swift/types/program';
import { unreadIn } from '../support/unread';

const words = (text = '') => text.split(/\s+/).filter(Boolean);
const listed = SILENCES.flatMap(({ modifiers = {}, parameters }) => [
  ...words(parameters),
  ...Object.entries(modifiers).flatMap(([type, names]) => words(names).map((name) => `${type}.${name}(...)`)),
]);
const covers = (entry, unread) => entry === unread || entry === unread.replace(/\.\w+\(/, '.*(');

// Layout reports each of these views, whatever it is given.
const reported = FORBIDDEN.map((name) => `${name}.init(...)`);
const unread = FRAMEWORKS.flatMap(unreadIn).filter((each) => !reported.includes(each));

test('whatever a framework is given and does not read has its reason in silences.ts', () => {
  expect(unread.filter((each) => !listed.some((entry) => covers(entry, each)))).toEqual([]);
});

test('nothing is listed that is read, or is not there', () => {
  expect(listed.filter((entry) => !unread.some((each) => covers(entry, each)))).toEqual([]);
  const program = new Program(new Sources({}, []), library());
  const isThere = ([type, name]) => program.builtin(type).members(name).length > 0;
  const properties = SILENCES.flatMap((each) => words(each.properties));
  expect(properties.filter((each) => !isThere(each.split('.')))).toEqual([]);
});

test('the search finds each way of dropping an argument', () => {
  const Dial = {
    'named(a unread: Any, b: Int)': (_, b) => b,
    'any(_ ignored: Any...)': () => null,
    'short(a: Int, b: Int)': (_, a) => a,
    'skipping(a: Int, b: Int)': (_, __, b) => b,
    'wrapped(_: Int, _: Int)': adding((zIndex) => ({ zIndex })),
    'whole(a: Int, b: Int)'(_, ...both) {
      return both.length;
    },
  };
  const swift = ['struct Dial { func turn(by angle: Double, speed: Double) -> [Double] { [1].map { _ in angle } } }'];
  expect(unreadIn({ swift, tables: { Dial } })).toEqual([
    'Dial.named(a)',
    'Dial.any(...)',
    'Dial.short(b)',
    'Dial.skipping(a)',
    'Dial.wrapped(1)',
    'Dial.turn(speed)',
  ]);
});
