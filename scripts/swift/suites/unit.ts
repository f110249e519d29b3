// One program of an outside suite, and the verdict on each of its assertions.
import { hashOf } from '../cache';
import { type Answer, askOnce, blanked, type Compiler, type Part } from '../compiler';
import type { Interpreter, Run } from '../subdial';
import { type Verdict, withoutModule } from '../verdicts';
import type { Showing, Site } from './assertions';

export type Half = 'tuning' | 'held-out';

export interface TestPart extends Part {
  /** For a case. */
  name?: string;
  half?: Half;
}

export interface Unit {
  parts: TestPart[];
  sites: Site[];
  /** Its sites are `print`s, which can show anything. Those of the other suites must show `true`. */
  prints?: 'in order' | 'in any order';
}

export type UnitMaker = (showing: Showing) => Unit;

export interface Result {
  test: string;
  site: Site;
  verdict: Verdict;
  /** What Subdial gave, or why it gave nothing. */
  got: string;
  wanted: string;
}

export const halfOf = (name: string): Half => (Number.parseInt(hashOf(name)[0]!, 16) % 2 ? 'held-out' : 'tuning');

interface Turn {
  text: string;
  /** The first gap in the test so far. */
  gap?: string;
  /** Whether a gap came since the assertion before. */
  isNewGap?: boolean;
}

function turnsBySite(shown: readonly { text: string; gap?: string }[]): Map<number, Turn[]> {
  const turns = new Map<number, Turn[]>();
  let firstGap: string | undefined;
  for (const { text, gap } of shown) {
    firstGap ??= gap;
    const [, site, value = ''] = /^#(\d+)(?: (.*))?$/s.exec(text) ?? [];
    if (!turns.has(Number(site))) turns.set(Number(site), []);
    turns.get(Number(site))!.push({ text: withoutModule(value), gap: firstGap, isNewGap: Boolean(gap) });
  }
  return turns;
}

/** An assertion in a loop or in a helper is right only if each of its turns is. */
function compare(
  wanted: readonly Turn[],
  got: readonly Turn[],
  run: Run,
): Pick<Result, 'verdict' | 'got' | 'wanted'> & { turn: number } {
  const differs = (each: Turn, index: number): boolean => each.text !== wanted[index]?.text;
  const turn = got.some(differs) ? got.findIndex(differs) : got.length;
  const result = (verdict: Verdict, text: string): ReturnType<typeof compare> => ({
    verdict,
    got: text,
    wanted: wanted[turn]?.text ?? 'nothing',
    turn,
  });
  if (got[turn]) return got[turn].gap ? result('reported', got[turn].gap) : result('wrong', got[turn].text);
  if (turn === wanted.length) {
    const gap = got.find(({ isNewGap }) => isNewGap)?.gap;
    return gap ? result('reported', gap) : result('right', '');
  }
  const [failure, gap] = [run.exception ?? run.crash, run.gap ?? run.shown.find((each) => each.gap)?.gap];
  return gap && !failure ? result('reported', gap) : result('wrong', `not reached${failure ? `: ${failure}` : ''}`);
}

const inOrder = (turns: readonly Turn[]): Turn[] => turns.toSorted((a, b) => a.text.localeCompare(b.text));

/** Only the cases that are `chosen` are judged, but the compiler is asked about all, so that one answer serves. */
export function judge(
  make: UnitMaker,
  chosen: (test: TestPart) => boolean,
  compiler: Compiler,
  interpreter: Interpreter,
): Result[] {
  const { parts, sites, prints } = make('verdict');
  if (!parts.some((part) => part.call && chosen(part))) return [];
  const answers = askOnce(parts, compiler);
  const load = (all: readonly Part[]): ReturnType<Interpreter> => {
    const isKept = (index: number): boolean => answers[index]?.ending !== 'refused';
    const texts = all.map(({ text }, index) => (isKept(index) ? text : blanked(text)));
    const cases = all.map(({ call }, index) =>
      call && isKept(index) ? `func case${index}() async throws { ${call} }` : '',
    );
    return interpreter([...texts, ...cases].join('\n'));
  };
  const runVerdicts = load(parts);
  let runOperands: typeof runVerdicts | undefined;

  const resultsOf = (test: string, name: string, answer: Answer): Result[] => {
    const run = runVerdicts(name);
    const turns = turnsBySite(run.shown);
    let operands: typeof turns | undefined;
    return [...turnsBySite(answer.shown)].flatMap(([site, wanted]) => {
      // This compiler's Foundation may be older than the test.
      if (!sites[site] || (!prints && wanted.some(({ text }) => text !== 'true'))) return [];
      const got = turns.get(site) ?? [];
      const { turn, ...result } =
        prints === 'in any order' ? compare(inOrder(wanted), inOrder(got), run) : compare(wanted, got, run);
      if (!prints && result.got === 'false') {
        operands ??= turnsBySite((runOperands ??= load(make('operands').parts))(name).shown);
        const left = operands.get(site)?.[turn]?.text ?? 'false';
        if (left !== 'false') result.got = `false, with ${left} on the left`;
      }
      return [{ test, site: sites[site], ...result }];
    });
  };
  return parts.flatMap((part, index) =>
    part.call && chosen(part) && answers[index]?.ending === 'returned'
      ? resultsOf(part.name!, `case${index}`, answers[index])
      : [],
  );
}
