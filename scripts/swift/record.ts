// npm run swift:record -- [--check] [FILE…]
// Writes what the real compiler shows beside each `show(…)` of the .swift tests. `--check` only lists what differs.
// A comment `// Not recorded: reason` leaves alone the declaration, or the one line in a function, that is under it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Answer, askOnce, blanked, COMPILER_OPTIONS, type Part } from './compiler';
import { withoutModule } from './verdicts';

const NOT_RECORDED = /^\s*\/\/ Not recorded: \S/;
const TEST = /^func (test\w*)\(\)( async)?/;
const EXPECTED = / *\/\/ →(.*)$/;
const READS_CLOCK = /\.now\b|\bDate\(\)|SinceNow|\bisDateIn|\.relative\(|doesRelative/;
/** The time at which the tests run. Only a runner can stop the compiler's clock there. */
const NOW = '2026-03-06 10:09:00 +0000';

const { values: flags, positionals } = parseArgs({
  options: { ...COMPILER_OPTIONS, check: { type: 'boolean' } },
  allowPositionals: true,
});

interface Section extends Part {
  /** The index of its first line. */
  start: number;
}

/** The index after a declaration, which has one line or ends at a brace in the margin. */
function endOf(lines: readonly string[], start: number): number {
  const close = /^\S.*\{$/.test(lines[start]!) ? lines.indexOf('}', start) : -1;
  return Math.max(start, close) + 1;
}

function recordable(lines: readonly string[]): string[] {
  const kept = [...lines];
  lines.forEach((line, index) => {
    if (NOT_RECORDED.test(line)) kept.fill('', index, endOf(lines, index + 1));
  });
  return kept;
}

function sectionsOf(lines: readonly string[]): Section[] {
  const sections: Section[] = [];
  for (let start = 0; start < lines.length;) {
    const [, name, isAsync] = TEST.exec(lines[start]!) ?? [];
    const end = name ? endOf(lines, start) : start + 1;
    const text = lines.slice(start, end).join('\n');
    // Any other failure is a limit of Subdial's own, which Swift does not have.
    if (/\/\/ ✗ (?!swift-crash)/.test(text)) sections.push({ start, text: blanked(text) });
    else sections.push({ start, text, call: name && `try ${isAsync ? 'await ' : ''}${name}()` });
    start = end;
  }
  return sections;
}

function objectionTo({ text }: Section, { ending, error }: Answer): string | undefined {
  const shouldCrash = text.includes('// ✗');
  // The compiler sees some crashes coming.
  if (shouldCrash && /overflow|division by zero|cannot be converted/.test(error ?? '')) return undefined;
  if (ending === 'refused') return `does not compile (${error})`;
  if (shouldCrash) return ending === 'trapped' ? undefined : 'does not crash in Swift';
  return ending === 'trapped' ? 'crashes in Swift' : undefined;
}

/** Whether the file is now as Swift would have it. */
function record(file: string): boolean {
  const lines = readFileSync(file, 'utf8').split('\n');
  const kept = recordable(lines);
  const sections = sectionsOf(kept);
  const clock = { text: '', call: 'show(Date())' };
  const answers = askOnce([...sections, clock], flags);
  const isClockRight = answers[sections.length]?.shown[0]?.text === NOW;
  let [isRight, isChanged] = [true, false];
  const say = (index: number, words: string): void => console.log(`${file}:${index + 1}: ${words}`);
  const fail = (index: number, words: string): void => {
    say(index, words);
    isRight = false;
  };

  const write = (index: number, texts: readonly string[]): void => {
    const [had, text] = [EXPECTED.exec(kept[index]!)?.[1]!.trim(), texts.join(' | ')];
    if (texts.length === 0) return had === undefined ? undefined : fail(index, 'Swift shows nothing here');
    if (had === text) return;
    if (text !== text.trim() || text.includes('\n'))
      return fail(index, `a comment cannot hold ${JSON.stringify(text)}. Show it inside an array`);
    (flags.check ? fail : say)(index, `Swift shows ${text}${had === undefined ? '' : `\n    and not ${had}`}`);
    lines[index] = `${lines[index]!.replace(EXPECTED, '')} // → ${text}`.trimEnd();
    isChanged = true;
  };

  for (const section of sections.filter(({ call }) => call)) {
    const { start, text } = section;
    const answer = answers[sections.indexOf(section)]!;
    const objection = objectionTo(section, answer);
    if (!isClockRight && READS_CLOCK.test(text)) say(start, `left alone: it needs a --runner whose clock reads ${NOW}`);
    else if (objection) fail(start, objection);
    else if (answer.ending === 'returned')
      for (let index = start; index < endOf(kept, start); index++)
        write(
          index,
          answer.shown.filter(({ line }) => line === index + 1).map((each) => withoutModule(each.text)),
        );
  }
  if (isChanged && !flags.check) writeFileSync(file, lines.join('\n'));
  return isRight;
}

const allFiles = (): string[] =>
  ['test/swift/language', 'test/swift/library'].flatMap((folder) =>
    readdirSync(folder).map((name) => `${folder}/${name}`),
  );

for (const file of positionals.length ? positionals : allFiles()) {
  try {
    if (!record(file)) process.exitCode = 1;
  } catch (error) {
    console.error(`${file}: ${(error as Error).message}`);
    process.exitCode = 2;
  }
}
