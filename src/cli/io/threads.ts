import { host } from '#host';
import type { Renderer } from 'subdial';
import { WorkerPool } from '../../engine/pool/worker-pool';
import { type Invocation, usageError } from './arguments';
import { type Job, type JobKind, type JobOrder, perform, type ResultOf } from './jobs';
import { showProgress } from './print';

/** A worker takes about a second to be of use, so the first pictures' slowness must not be taken for a long run. */
const LEAST_ELAPSED = 400;
const LEAST_LEFT = 2000;
const MOST_BY_DEFAULT = 8;

function threadsFrom({ files, flags: { threads } }: Invocation): number {
  // Standard input can be read only once.
  if (files.includes('-')) return 1;
  if (threads === undefined) return Math.min(MOST_BY_DEFAULT, host.cores());
  if (/^[1-9]\d?$/.test(String(threads))) return Number(threads);
  throw usageError(`--threads takes a number from 1 to 99, but got ${String(threads)}.`);
}

/** Each job that succeeds, with its result, in order. Workers are started once the run has proved to be long. */
export async function* inThreads<Kind extends JobKind, Own extends Job>(
  kind: Kind,
  jobs: Own[],
  invocation: Invocation,
  renderer: Renderer,
  onError: (error: Error, job: Own) => void,
): AsyncGenerator<[Own, ResultOf<Kind>]> {
  const pool = new WorkerPool<JobOrder, ResultOf<Kind>>({
    perform: ({ index }) => perform(kind, jobs[index]!, renderer),
    // One job may take a hundred times as long as the next, and no thread should stand idle meanwhile.
    worker: { entry: 'cli-worker.js', setup: () => invocation, batchesHeld: 4, isOfferedEarly: true },
    batchSize: 1,
    batchesAhead: 64,
  });
  const orders = jobs.map(({ item: { file, stem }, options }, index) => ({ kind, index, file, stem, options }));
  const start = performance.now();
  let done = 0;
  const isLong = (): boolean => {
    const elapsed = performance.now() - start;
    const left = (elapsed / done) * (jobs.length - done);
    return invocation.flags.threads !== undefined || (elapsed > LEAST_ELAPSED && left > LEAST_LEFT);
  };
  try {
    showProgress(0, jobs.length);
    for await (const outcome of pool.run(orders, Math.min(threadsFrom(invocation), jobs.length || 1), isLong)) {
      const job = jobs[done++]!;
      if ('error' in outcome) onError(outcome.error, job);
      else yield [job, outcome.result];
      if (done < jobs.length) showProgress(done, jobs.length);
    }
  } finally {
    pool.stop();
  }
}
