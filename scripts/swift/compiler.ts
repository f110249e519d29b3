// Asks a real Swift compiler what some programs show.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Cache } from './cache';

export const COMPILER_OPTIONS = {
  swiftc: { type: 'string', default: 'swiftc' },
  /** In the place of `swiftc`, a command that compiles and runs the one file that it is given. */
  runner: { type: 'string' },
  /** Each compiler needs a folder of its own. */
  cache: { type: 'string', default: 'out/swift-answers' },
} as const;

export interface Compiler {
  swiftc: string;
  runner?: string;
  cache: string;
}

/** Some whole lines of a file. */
export interface Part {
  text: string;
  /** One line of statements, which makes the part a case. Each case runs in a process of its own. */
  call?: string;
  /** The rest can be tried without it, as they can without a case. */
  isOptional?: boolean;
}

export interface Answer {
  shown: { line: number; text: string }[];
  ending: 'returned' | 'trapped' | 'refused';
  /** Why the compiler refused it. */
  error?: string;
}

/** By the index of the part. There is one for each case, and for each optional part that was refused. */
export type Answers = Record<number, Answer>;

const HARNESS = readFileSync(new URL('harness.swift', import.meta.url), 'utf8');

export const blanked = (text: string): string => text.replace(/.+/g, '');

/** What the program printed, and what the compiler and the program complained of. */
function compileAndRun(source: string, { swiftc, runner }: Compiler): { output: string; errors: string } {
  const folder = mkdtempSync(join(tmpdir(), 'subdial-swiftc-'));
  const [file, program] = [join(folder, 'main.swift'), join(folder, 'main')];
  const command = runner ? `${runner} "$1"` : '"$3" -suppress-warnings "$1" -o "$2" && "$2"';
  try {
    writeFileSync(file, source);
    const { stdout, stderr } = spawnSync('sh', ['-c', command, 'sh', file, program, swiftc], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      env: { ...process.env, TZ: 'UTC' },
    });
    return { output: stdout, errors: stderr };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function answersIn(output: string): Answer[] {
  return output
    .split(/^@case$/m)
    .slice(1)
    .map((printed) => ({
      shown: [...printed.matchAll(/^@show (\d+) (.*)$/gm)].map(([, line, text]) => ({
        line: Number(line),
        text: Buffer.from(text!, 'base64').toString(),
      })),
      ending: /^@returned$/m.test(printed) ? 'returned' : 'trapped',
    }));
}

const launch = (call: string): string =>
  /\bawait\b/.test(call) ? `Harness.run { Harness.awaiting { ${call} } }` : `Harness.run { ${call} }`;

/** Compiles the parts as one file. One that does not compile is blanked, so that the rest keep their lines. */
export function ask(parts: readonly Part[], compiler: Compiler): Answers {
  const answers: Answers = {};
  const refuse = (index: number, error: string): void =>
    void (answers[index] ??= { shown: [], ending: 'refused', error });
  const attempt = (wanted: readonly number[]): void => {
    const cases = wanted.filter((index) => !answers[index]);
    if (cases.length === 0) return;
    const pieces = [
      ...parts.map(({ text, call }, owner) => {
        const isKept = call ? cases.includes(owner) : !answers[owner];
        return { text: isKept ? text : blanked(text), owner };
      }),
      { text: HARNESS, owner: -1 },
      ...cases.map((owner) => ({ text: launch(parts[owner]!.call!), owner })),
    ];
    const { output, errors } = compileAndRun(pieces.map(({ text }) => text).join('\n'), compiler);
    const found = answersIn(output);
    if (found.length === cases.length) return cases.forEach((owner, index) => (answers[owner] = found[index]!));

    const owners = pieces.flatMap(({ text, owner }) => text.split('\n').map(() => owner));
    const faults = [...errors.matchAll(/main\.swift:(\d+):\d+: error: (.*)/g)].map(([, line, error]) => ({
      owner: owners[Number(line) - 1] ?? -1,
      error: `line ${line}: ${error}`,
    }));
    const removable = faults.filter(({ owner }) => !answers[owner] && (parts[owner]?.call || parts[owner]?.isOptional));
    for (const { owner, error } of removable) refuse(owner, error);
    if (removable.length) return attempt(cases);
    if (faults[0]) return cases.forEach((owner) => refuse(owner, faults[0]!.error));
    if (!/Stack dump|due to signal|link command failed|Fatal error/.test(errors))
      throw new Error(`The Swift could not be run. Name a compiler with --swiftc PATH or --runner CMD.\n${errors}`);
    // The compiler does not say which case made it crash.
    if (cases.length === 1) return refuse(cases[0]!, 'the compiler crashed');
    attempt(cases.slice(0, cases.length >> 1));
    attempt(cases.slice(cases.length >> 1));
  };
  attempt(parts.flatMap(({ call }, index) => (call ? [index] : [])));
  return answers;
}

/** As `ask`, but a file is compiled only the first time. */
export function askOnce(parts: readonly Part[], compiler: Compiler): Answers {
  const cache = new Cache<Answers>(compiler.cache);
  const question = JSON.stringify(parts.map(({ text, call, isOptional }) => [text, call, isOptional]));
  return cache.get(question) ?? cache.set(question, ask(parts, compiler));
}
