// Runs programs in the compiler and in Subdial, and compares them.
import { Cache } from '../cache';
import { type Answer, ask, type Compiler } from '../compiler';
import type { Interpreter, Run } from '../subdial';
import { type Verdict, withoutModule } from '../verdicts';
import { declarationsFor } from './grammar';
import { functionFor, type Program } from './program';

export interface Trial {
  program: Program;
  /** Its lines count from the start of the function. */
  answer: Answer;
  run: Run;
  /** Nothing if the program does not compile. */
  verdict: Verdict | undefined;
}

/** The compiler slows down on longer files. */
const PROGRAMS_A_FILE = 150;

function sourceOf(program: Program): string {
  const swift = functionFor(program, 'test');
  return [swift, ...declarationsFor(swift)].join('\n');
}

export const gapIn = ({ shown, gap }: Run): string | undefined => shown.find((each) => each.gap)?.gap ?? gap;

function verdictOn({ shown, ending }: Answer, run: Run): Verdict | undefined {
  if (ending === 'refused') return undefined;
  if (run.exception || (run.crash && ending === 'returned')) return 'wrong';
  // A gap excuses only what comes after it.
  const firstGap = run.shown.findIndex(({ gap }) => gap);
  const unexcused = firstGap < 0 ? run.shown : run.shown.slice(0, firstGap);
  if (unexcused.some(({ text }, index) => !shown[index] || withoutModule(text) !== withoutModule(shown[index].text)))
    return 'wrong';
  if (gapIn(run)) return 'reported';
  return shown.length === run.shown.length && (ending === 'trapped') === Boolean(run.crash) ? 'right' : 'wrong';
}

export class Judge {
  private readonly cache: Cache<Answer>;

  constructor(
    private readonly compiler: Compiler,
    private readonly interpreter: Interpreter,
  ) {
    this.cache = new Cache(compiler.cache);
  }

  try(programs: readonly Program[]): Trial[] {
    const sources = programs.map(sourceOf);
    const unasked = programs.filter((_, index) => !this.cache.get(sources[index]!));
    for (let start = 0; start < unasked.length; start += PROGRAMS_A_FILE)
      this.compile(unasked.slice(start, start + PROGRAMS_A_FILE));
    return programs.map((program, index) => {
      const answer = this.cache.get(sources[index]!)!;
      const run = answer.ending === 'refused' ? { shown: [] } : this.interpreter(sources[index]!)('test');
      return { program, answer, run, verdict: verdictOn(answer, run) };
    });
  }

  private compile(programs: readonly Program[]): void {
    const cases = programs.map((program, index) => ({
      text: functionFor(program, `test${index}`),
      call: `test${index}()`,
    }));
    const declarations = declarationsFor(cases.map(({ text }) => text).join('\n')).join('\n');
    const answers = ask([...cases, { text: declarations }], this.compiler);
    if (programs.length > 20 && Object.values(answers).every(({ ending }) => ending === 'refused'))
      throw new Error(`A declaration in the topics does not compile (${answers[0]!.error}). Correct it.`);
    let linesBefore = 0;
    programs.forEach((program, index) => {
      const answer = answers[index]!;
      const shown = answer.shown.map(({ line, text }) => ({ line: line - linesBefore, text }));
      this.cache.set(sourceOf(program), { ...answer, shown });
      linesBefore += cases[index]!.text.split('\n').length;
    });
  }
}

/** As the files in test/swift have it, with a comment over each line that Subdial gets wrong. */
export function asTest({ program, answer, run }: Trial, name: string): string {
  const at = (line: number, { shown }: Answer | Run): string | undefined => {
    const texts = shown.filter((each) => each.line === line).map(({ text }) => withoutModule(text));
    return texts.length ? texts.join(' | ') : undefined;
  };
  const lines = functionFor(program, name)
    .split('\n')
    .flatMap((swift, index) => {
      const [wanted, got] = [at(index + 1, answer), at(index + 1, run)];
      const line = wanted === undefined ? swift : `${swift} // → ${wanted}`;
      return got === undefined || got === wanted ? [line] : [`  // Subdial shows ${got}`, line];
    });
  // The compiler does not say where. In a shrunken program it is usually the last line.
  if (answer.ending === 'trapped') lines[lines.length - 2] += ' // ✗ swift-crash: would crash';
  const failure = run.exception ?? run.crash;
  return [...(failure ? [`// Subdial fails: ${failure}`] : []), ...lines].join('\n');
}
