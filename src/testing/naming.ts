import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';

/** The part of a matcher's `this` that vitest and Jest share. */
export interface MatcherState {
  isNot?: boolean;
  testPath?: string;
  currentTestName?: string;
  assertionCalls?: number;
  snapshotState?: object;
}

interface Tally {
  count: number;
  lastAssertion: number;
  running: number;
}

const tallies = new Map<string, Tally>();

/** A name that loses characters, or length, keeps a hash of them, so that "68%" and "68°" get different files. */
function fileNameFor(name: string): string {
  const slug = name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, 80);
  const faithful = /^[\p{L}\p{N}\s>,:'-]{1,80}$/u.test(name);
  return faithful ? slug : `${slug}-${createHash('sha1').update(name).digest('hex').slice(0, 8)}`;
}

/** Lends `use` the path of this assertion's reference. Unnamed snapshots in one test are numbered in order. */
export async function withReference<Result>(
  state: MatcherState,
  name: string | undefined,
  use: (file: string) => Promise<Result>,
): Promise<Result> {
  const { testPath = join(process.cwd(), 'test'), currentTestName = 'snapshot', assertionCalls = 0 } = state;
  const stem = join(dirname(testPath), '__complications__', basename(testPath), fileNameFor(name ?? currentTestName));
  if (name !== undefined) return use(`${stem}.png`);
  const tally = tallies.get(stem) ?? { count: 0, lastAssertion: -1, running: 0 };
  tallies.set(stem, tally);
  // The runner counts assertions afresh when it retries or reruns a test, and so do we.
  if (tally.running === 0 && assertionCalls <= tally.lastAssertion) tally.count = 0;
  tally.lastAssertion = assertionCalls;
  tally.running++;
  try {
    return await use(++tally.count === 1 ? `${stem}.png` : `${stem}.${tally.count}.png`);
  } finally {
    tally.running--;
  }
}
