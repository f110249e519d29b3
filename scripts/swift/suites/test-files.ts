// Reads the two suites that are made of test files: exercism/swift and swiftlang/swift-foundation.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { type Showing, type Site, withShows } from './assertions';
import { closerOf, itemsIn, masked, standalone } from './text';
import { halfOf, type TestPart, type Unit, type UnitMaker } from './unit';

const HELPERS = readFileSync(new URL('assertions.swift', import.meta.url), 'utf8');

function swiftFilesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.swift'))
    .sort()
    .map((name) => join(folder, name));
}

function withoutAttribute(swift: string, name: string): string {
  const mask = masked(swift);
  const start = mask.search(new RegExp(String.raw`@${name}\b`));
  if (start < 0) return swift;
  const after = start + name.length + 1;
  const end = mask[after] === '(' ? closerOf(mask, after) + 1 : after;
  return swift.slice(0, start) + swift.slice(end).replace(/^(\s*)(file)?private /, '$1');
}

function memberPart(member: string, suite: string, isXCTest: boolean): TestPart {
  const mask = masked(member);
  const text = withoutAttribute(member, isXCTest ? 'objc' : 'Test');
  const [, name, effects] = /^[^{]*?\bfunc (\w+)\(\)([^{]*)/.exec(masked(text)) ?? [];
  const isTest = isXCTest ? name?.startsWith('test') : /@Test\b/.test(mask) && !mask.includes('.disabled');
  if (!name || !isTest) return { text, isOptional: true };
  const call = `var suite = try ${suite}(); try ${effects!.includes('async') ? 'await ' : ''}suite.${name}()`;
  return { text, call, name: `${suite}.${name}` };
}

/** A type that has tests is cut into its members, so that the compiler can refuse each one by itself. */
function partsOf(swift: string): TestPart[] {
  return itemsIn(swift).flatMap((item) => {
    const text = withoutAttribute(item, 'Suite');
    const mask = masked(text);
    const [heading, suite] = /^[^{]*?\b(?:struct|class|extension) ([\w.]+)[^{]*\{ *(?=\n)/.exec(mask) ?? [];
    const isXCTest = Boolean(heading?.includes('XCTestCase'));
    if (!heading || !(isXCTest || /@Test\b/.test(mask))) return [{ text, isOptional: true }];
    const members = itemsIn(text.slice(heading.length + 1, mask.lastIndexOf('}')));
    return [
      { text: text.slice(0, heading.length).replace(/\b(file)?private /, '') },
      ...members.map((member) => memberPart(member, suite!, isXCTest)),
      { text: '}' },
    ];
  });
}

/** Tests in one `group` are in the same half. */
function unitOf(root: string, files: readonly string[], showing: Showing, group: (test: string) => string): Unit {
  const sites: Site[] = [];
  const parts = files
    .flatMap((file) => partsOf(withShows(standalone(readFileSync(file, 'utf8')), relative(root, file), sites, showing)))
    .map((part) => (part.name ? { ...part, half: halfOf(group(part.name)) } : part));
  return { parts: [...parts, { text: HELPERS }], sites };
}

/** Each exercise's example solution, with its tests. */
export function exercism(root: string): UnitMaker[] {
  const all = swiftFilesIn(join(root, 'exercises'));
  const exercises = all.filter((file) => basename(file) === 'Package.swift').map((file) => join(file, '..'));
  return exercises.map((exercise) => {
    const under = (folder: string): string[] => all.filter((file) => file.startsWith(join(exercise, folder)));
    return (showing) =>
      unitOf(root, [...under('.meta/Sources/'), ...under('Tests/')], showing, () => basename(exercise));
  });
}

/** The parts of Foundation that a complication shows or decodes. */
const WANTED_FILE = /Format|Parse|Calendar|Date|Duration|Decimal|JSON|Locale|TimeZone|^String|SortComparator|UUID/;
/** Other areas, and files on which the compiler spends minutes, as it does on tests of Foundation's insides. */
const UNWANTED_FILE =
  /Attributed|URL|HTTP|Regex|ICU|gorian|Hebrew|Chinese|Recurrence|Performance|Cache|NTPath|DurationUnits/;
/** The same, within a file. */
const UNWANTED_CODE = /\b_[A-Za-z]|Preferences|AsIfCurrent|[aA]ttributed|assertEvaluation|verifyDiscrete/;

/** Each file by itself. Any other test that needs what is not public does not compile, and so is left out too. */
export function foundation(root: string): UnitMaker[] {
  const isWanted = ({ text, call, isOptional }: TestPart): boolean =>
    !(call || isOptional) || !UNWANTED_CODE.test(masked(text));
  return ['FoundationInternationalizationTests', 'FoundationEssentialsTests']
    .flatMap((folder) => swiftFilesIn(join(root, 'Tests', folder)))
    .filter((file) => WANTED_FILE.test(basename(file)) && !UNWANTED_FILE.test(basename(file)))
    .map((file) => (showing) => {
      const { parts, sites } = unitOf(root, [file], showing, (test) => test);
      return { parts: parts.filter(isWanted), sites };
    });
}
