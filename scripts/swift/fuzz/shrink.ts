// Makes wrong programs smaller. All are shrunk together, since each visit to the compiler is slow.
import { Generator } from './generator';
import { childrenOf, functionFor, isShowable, type Node, nodesIn, type Program, showing } from './program';
import type { Judge, Trial } from './trials';

const MOST_ROUNDS = 6;
const CANDIDATES_A_ROUND = 5;

const sizeOf = (program: Program): number =>
  1000 * program.flatMap(nodesIn).filter(({ rule }) => rule && rule.sort !== '=').length +
  functionFor(program, '').length;

const isCompound = ({ rule }: Node): boolean => rule !== undefined && rule.sort !== '=';

function replacing(node: Node, old: Node, replacement: Node): Node {
  if (node === old) return replacement;
  return {
    ...node,
    parts: node.parts.map((part) => (typeof part === 'string' ? part : replacing(part, old, replacement))),
  };
}

/** One statement alone; or a part of it alone; or it with a part made simpler. */
function smallerThan(program: Program): Program[] {
  if (program.length > 1) return program.map((statement) => [statement]);
  const statement = program[0]!;
  const parts = nodesIn(statement).slice(1).filter(isCompound);
  const alone = parts.filter((part) => isShowable(part.type) && !nodesIn(part).some(({ isBound }) => isBound));
  const simpler = parts.flatMap((part) =>
    [
      ...childrenOf(part).filter(({ type, sort }) => type === part.type && !sort),
      new Generator(functionFor([part], '')).constant(part.type),
    ].map((replacement) => replacing(statement, part, replacement)),
  );
  return [...alone.map((part) => showing(part, 2)), ...simpler]
    .map((each) => [each])
    .filter((each) => sizeOf(each) < sizeOf(program))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
}

export function shrink(trials: readonly Trial[], judge: Judge): Trial[] {
  const states = trials.map((best) => ({ best, untried: smallerThan(best.program) }));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const candidates = states.map(({ untried }) => untried.splice(0, CANDIDATES_A_ROUND));
    const results = judge.try(candidates.flat());
    states.forEach((state, index) => {
      const smaller = results.splice(0, candidates[index]!.length).find(({ verdict }) => verdict === 'wrong');
      if (smaller) Object.assign(state, { best: smaller, untried: smallerThan(smaller.program) });
    });
  }
  return states.map(({ best }) => best);
}

/** The smallest of each kind, where programs of one kind are made from the same rules. */
export function oneOfEachKind(trials: readonly Trial[]): Trial[] {
  const kinds = new Map<string, Trial>();
  for (const trial of trials.toSorted((a, b) => sizeOf(a.program) - sizeOf(b.program))) {
    const kind = trial.program
      .flatMap(nodesIn)
      .filter(isCompound)
      .map(({ rule }) => rule!.template)
      .join('\n');
    if (!kinds.has(kind)) kinds.set(kind, trial);
  }
  return [...kinds.values()];
}
