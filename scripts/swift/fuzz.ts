// npm run swift:fuzz -- [--seed N] [--count N] [--topic NAME] [--list N] [--no-shrink] [--gaps] [--refused]
// Compares generated programs in Subdial and in the compiler. See docs/swift-accuracy.md.
import { parseArgs } from 'node:util';
import { COMPILER_OPTIONS } from './compiler';
import { Generator } from './fuzz/generator';
import { declarationsFor, RULES } from './fuzz/grammar';
import { functionFor } from './fuzz/program';
import { oneOfEachKind, shrink } from './fuzz/shrink';
import { asTest, gapIn, Judge, type Trial } from './fuzz/trials';
import { loadInterpreter } from './subdial';
import { summaryOf, tally } from './verdicts';

const { values: flags } = parseArgs({
  options: {
    ...COMPILER_OPTIONS,
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '200' },
    topic: { type: 'string' },
    list: { type: 'string', default: '20' },
    'no-shrink': { type: 'boolean' },
    gaps: { type: 'boolean' },
    refused: { type: 'boolean' },
  },
});

function wholeNumber(flag: 'count' | 'list'): number {
  if (!/^\d+$/.test(flags[flag])) throw new Error(`--${flag} is "${flags[flag]}". Give a whole number.`);
  return Number(flags[flag]);
}

const topics = [...new Set(RULES.map(({ topic }) => topic))];
if (flags.topic && !topics.includes(flags.topic))
  throw new Error(`--topic is "${flags.topic}". Give one of: ${topics.join(', ')}.`);

const judge = new Judge(flags, await loadInterpreter());
const trials: Trial[] = [];
const having = (verdict: Trial['verdict']): Trial[] => trials.filter((trial) => trial.verdict === verdict);

// Another program is made for each that the compiler refuses, as it does a sum that is sure to overflow.
for (let missing = wholeNumber('count'); missing > 0;) {
  const seeds = Array.from({ length: missing }, (_, index) => `${flags.seed} ${trials.length + index}`);
  trials.push(...judge.try(seeds.map((seed) => new Generator(seed).program(flags.topic))));
  missing = wholeNumber('count') - trials.length + having(undefined).length;
}

const chosen = oneOfEachKind(having('wrong')).slice(0, wholeNumber('list'));
const listed = flags['no-shrink'] ? chosen : oneOfEachKind(shrink(chosen, judge));
const tests = listed.map((trial, index) => asTest(trial, `testCase${index + 1}`));
const declarations = declarationsFor(listed.map(({ program }) => functionFor(program, 'test')).join('\n'));
for (const text of [...declarations, ...tests]) console.log(`${text}\n`);

if (flags.refused)
  for (const { program, answer } of having(undefined))
    console.log(`// Refused: ${answer.error}\n${functionFor(program, 'refused')}\n`);
if (flags.gaps)
  console.log(
    tally(
      having('reported').map(({ run }) => gapIn(run)!),
      60,
    ),
  );
const verdicts = trials.flatMap(({ verdict }) => verdict ?? []);
console.log(`// Programs ${summaryOf(verdicts)}. The compiler refused ${having(undefined).length} others.`);
if (having('wrong').length) process.exitCode = 1;
