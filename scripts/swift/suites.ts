// npm run swift:suites -- [--exercism DIR] [--book DIR] [--foundation DIR] [--half tuning|held-out] [--only TEXT] [--gaps]
// Runs other projects' tests in Subdial. See docs/swift-accuracy.md.
import { parseArgs } from 'node:util';
import { COMPILER_OPTIONS } from './compiler';
import { loadInterpreter } from './subdial';
import { book } from './suites/book';
import { exercism, foundation } from './suites/test-files';
import { judge, type Result, type TestPart } from './suites/unit';
import { summaryOf, tally } from './verdicts';

const SUITES = { exercism, book, foundation };

const { values: flags } = parseArgs({
  options: {
    ...COMPILER_OPTIONS,
    exercism: { type: 'string' },
    book: { type: 'string' },
    foundation: { type: 'string' },
    half: { type: 'string', default: 'tuning' },
    only: { type: 'string', default: '' },
    gaps: { type: 'boolean' },
  },
});

const names = (Object.keys(SUITES) as (keyof typeof SUITES)[]).filter((name) => flags[name]);
if (names.length === 0) throw new Error('No suite is named. Give a checkout with --exercism, --book or --foundation.');
if (!['tuning', 'held-out'].includes(flags.half))
  throw new Error(`--half is "${flags.half}". Give tuning or held-out.`);
if (flags.half === 'held-out' && (flags.only || flags.gaps))
  throw new Error('The held-out half gives only totals. Remove --only and --gaps, or give --half tuning.');

const isChosen = ({ half, name }: TestPart): boolean =>
  half === flags.half && name!.toLowerCase().includes(flags.only.toLowerCase());

const clipped = (text: string): string => text.replaceAll('\n', '\\n').replace(/(?<=^.{300}).+/s, '…');

function list({ test, site, verdict, got, wanted }: Result): void {
  console.log(`${site.file}:${site.line}: ${verdict} in ${test}\n  ${clipped(site.expression)}`);
  console.log(verdict === 'wrong' ? `  got    ${clipped(got)}\n  wanted ${clipped(wanted)}` : `  ${clipped(got)}`);
}

const interpreter = await loadInterpreter();
const results = names.map((name) =>
  SUITES[name](flags[name]!).flatMap((unit) => judge(unit, isChosen, flags, interpreter)),
);
const all = results.flat();
const having = (verdict: Result['verdict']): Result[] => all.filter((result) => result.verdict === verdict);

if (flags.half === 'tuning') having('wrong').forEach(list);
if (flags.gaps && flags.only) having('reported').forEach(list);
if (flags.gaps)
  console.log(
    tally(
      having('reported').map(({ got }) => clipped(got)),
      60,
    ),
  );

const total = (name: string, some: readonly Result[]): void =>
  console.log(`${name}, ${flags.half}: assertions ${summaryOf(some.map(({ verdict }) => verdict))}`);
names.forEach((name, index) => total(name, results[index]!));
if (names.length > 1) total('all', all);
