// Turns the assertions of XCTest and swift-testing into calls of `show`, whose first word says where each one is.
import { closerOf, masked, splitOutside } from './text';

export interface Site {
  file: string;
  line: number;
  expression: string;
}

/** `verdict` shows whether an assertion holds. `operands` shows what it compares, to explain a failure. */
export type Showing = 'verdict' | 'operands';

const XCTEST: Record<string, (args: string[]) => string> = {
  XCTAssert: ([value]) => value!,
  XCTAssertTrue: ([value]) => value!,
  XCTAssertFalse: ([value]) => `(${value}) == false`,
  XCTAssertNil: ([value]) => `(${value}) == nil`,
  XCTAssertNotNil: ([value]) => `(${value}) != nil`,
  XCTAssertEqual: ([a, b]) => `(${a}) == (${b})`,
  XCTAssertNotEqual: ([a, b]) => `(${a}) != (${b})`,
};

const CALL = new RegExp(String.raw`(#expect|#require|Issue\.record|\b(?:${Object.keys(XCTEST).join('|')}))\(`, 'g');

function errorTest(wanted: string): string {
  if (wanted === 'Never.self') return '{ $0 == nil }';
  if (!wanted.endsWith('.self')) return String.raw`{ error in error.map { "\($0)" } == "\(${wanted})" }`;
  return wanted.includes('any Error') ? '{ $0 != nil }' : `{ $0 is ${wanted.slice(0, -'.self'.length)} }`;
}

/** The right side is shown only if it is a name, since anything else may need the left side's type. */
function operandsOf(condition: string): string {
  const [left, right, ...others] = splitOutside(condition, ' == ');
  if (!right || others.length) return condition;
  return /^(?!nil)[a-z][\w.]*$/.test(right.trim()) ? `${left}, "against", ${right}` : left!;
}

function replacementFor(name: string, args: string[], site: string, showing: Showing): string | undefined {
  const [, label, first] = /^(?:(\w+):)?\s*(.*)$/s.exec(args[0]!)!;
  if (name === 'Issue.record') return `show(${site}, false)`;
  if (name === '#require') return label ? undefined : `requireValue(${first})`;
  if (label === 'throws') {
    const body = args.filter((arg) => arg.startsWith('performing:')).map((arg) => arg.slice('performing:'.length));
    return `expectError(${[site, errorTest(first!), ...body].join(', ')})`;
  }
  if (label) return undefined;
  const condition = XCTEST[name]?.(args) ?? first!;
  return `show(${site}, ${showing === 'verdict' ? condition : operandsOf(condition)})`;
}

/**
 * Each assertion is added to `sites`, and shows `#` and its index there. One that is not understood is left as it is,
 * and the compiler then refuses its test.
 */
export function withShows(swift: string, file: string, sites: Site[], showing: Showing): string {
  const mask = masked(swift);
  const lineAt = (offset: number): number => swift.slice(0, offset).split('\n').length;
  const rewrite = (start: number, end: number): string => {
    let [text, done] = ['', start];
    for (const match of mask.slice(start, end).matchAll(CALL)) {
      const [from, open] = [start + match.index, start + match.index + match[1]!.length];
      if (from < done) continue;
      const close = closerOf(mask, open);
      const original = swift.slice(from, close + 1);
      const args = splitOutside(rewrite(open + 1, close), ',').map((arg) => arg.trim());
      const site = sites.push({ file, line: lineAt(from), expression: original.replace(/\s+/g, ' ') }) - 1;
      text += swift.slice(done, from) + (replacementFor(match[1]!, args, `"#${site}"`, showing) ?? original);
      done = close + 1;
    }
    return text + swift.slice(done, end);
  };
  return rewrite(0, swift.length).replaceAll('#_sourceLocation', '0');
}
