import { failure } from './source';
import type { Token } from './tokens';

// `#if`, settled for a debug build on the newest watchOS.

const NOT_ON_WATCH = new Set(
  'ActivityKit AlarmKit Android AppKit ARKit BackgroundTasks Bionic CarPlay Cocoa CoreHaptics CoreImage CoreNFC CoreSpotlight CRT FoundationEssentials FoundationNetworking FoundationXML Glibc MessageUI Metal Musl RealityKit SafariServices TVUIKit ucrt Vision WASILibc WebKit WinSDK'.split(
    ' ',
  ),
);

/** The newest release of Swift 6 is taken to be the compiler. */
const hasVersion = (comparison: string, version = ''): boolean => (comparison === '>=') === parseInt(version) <= 6;

const TESTS = new Map<string, (first: string, second?: string) => boolean>([
  ['os', (name) => name === 'watchOS'],
  ['canImport', (name) => !NOT_ON_WATCH.has(name)],
  ['arch', (name) => name.startsWith('arm64')],
  ['swift', hasVersion],
  ['compiler', hasVersion],
  ['hasAttribute', () => true],
  ['hasFeature', (name) => name !== 'Embedded'],
  ['_runtime', (name) => name === '_ObjC'],
  ['_endian', (name) => name === 'little'],
]);

function holds(tokens: Token[], directive: Token): boolean {
  let index = 0;
  const take = (text: string): boolean => tokens[index]?.text === text && ++index > 0;
  const term = (): boolean => {
    if (take('!')) return !term();
    if (take('(')) return [either(), take(')')][0]!;
    const name = tokens[index++];
    if (name?.kind !== 'word') throw failure(name ?? directive, 'syntax-error', 'expected a condition after #if.');
    if (!take('(')) return ['DEBUG', 'true'].includes(name.text) || name.file.dialect.flags.has(name.text);
    const [first = '', second] = tokens.slice(index, index + 2).map(({ text }) => text);
    while (index < tokens.length && !take(')')) index++;
    return TESTS.get(name.text)?.(first, second) ?? false;
  };
  const both = (): boolean => {
    let result = term();
    while (take('&&')) result = term() && result;
    return result;
  };
  const either = (): boolean => {
    let result = both();
    while (take('||')) result = both() || result;
    return result;
  };
  return either();
}

const DIRECTIVES = new Set(['#if', '#elseif', '#else', '#endif']);
/** Longer than any real one, and short enough to read by recursion. */
const LONGEST_CONDITION = 400;

/** The tokens of the branches that are taken. */
export function settleConditions(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  const open: { at: Token; outer: boolean; taken: boolean }[] = [];
  let active = true;
  let followsDirective = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token.kind !== 'pound' || !DIRECTIVES.has(token.text)) {
      token.followsDirective = followsDirective;
      if (active) kept.push(token);
      followsDirective = false;
      continue;
    }
    followsDirective = true;
    if (token.text === '#if') open.push({ at: token, outer: active, taken: false });
    const block = open.at(-1);
    if (!block) throw failure(token, 'syntax-error', `this ${token.text} has no #if before it.`);
    if (token.text === '#endif') {
      active = open.pop()!.outer;
      continue;
    }
    const condition: Token[] = [];
    const continues = (next: Token | undefined): boolean =>
      next !== undefined &&
      (!next.startsLine || [next, condition.at(-1)].some((each) => /^(&&|\|\|)$/.test(each?.text ?? '')));
    while (token.text !== '#else' && condition.length < LONGEST_CONDITION && continues(tokens[index + 1]))
      condition.push(tokens[++index]!);
    active = block.outer && !block.taken && (token.text === '#else' || holds(condition, token));
    block.taken ||= active;
  }
  if (open.length) throw failure(open.at(-1)!.at, 'syntax-error', 'this #if has no #endif.');
  return kept;
}
