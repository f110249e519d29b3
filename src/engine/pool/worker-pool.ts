import { host } from '#host';
import { Batches } from './batches';
import { type Outcome, PendingBatch } from './pending-batch';
import { type WorkerKind, Workers } from './workers';

/** One kind of job. Jobs and results are plain data, and a job changes nothing, since it may be done twice. */
export interface Work<Job, Result> {
  /** Does a job on the caller's thread. */
  perform(this: void, job: Job): Promise<Result>;
  worker: WorkerKind;
  /** How many jobs cross to a worker together. */
  batchSize: number;
  /** How many batches, for each thread, may be begun or done while an earlier one is awaited. */
  batchesAhead: number;
}

/** Shares jobs between the caller's thread and its workers, and gives the outcomes back in order. */
export class WorkerPool<Job, Result> {
  private readonly workersByThreads = new Map<number, Workers<Job, Result>>();

  constructor(private readonly work: Work<Job, Result>) {}

  /** `threads` counts the caller's. Workers are started once there is more than a batch to do, and `isLong` agrees. */
  async *run(
    jobs: Iterable<Job> | AsyncIterable<Job>,
    threads = host.cores(),
    isLong = (): boolean => true,
  ): AsyncGenerator<Outcome<Result>> {
    const { perform, worker, batchSize, batchesAhead } = this.work;
    // With no worker to send a batch to, a job need not wait for the next.
    const batches = new Batches(jobs, threads > 1 ? batchSize : 1);
    const workers = this.workersByThreads.get(threads) ?? new Workers(threads - 1, worker);
    this.workersByThreads.set(threads, workers);
    const queue: PendingBatch<Job, Result>[] = [];
    let taking: Promise<Job[]> | undefined;
    try {
      while (!batches.done || taking || queue.length) {
        if (queue.length < threads * batchesAhead && !batches.done) taking ??= batches.take();
        const [oldest] = queue;
        if (oldest?.isDone) {
          for (const outcome of await queue.shift()!.complete()) yield outcome;
        } else if (!taking) {
          // With nothing new to begin, this thread takes back what a worker has not begun.
          await (queue.find((pending) => pending.takeBack())?.complete() ?? oldest!.answered);
        } else {
          const batch = await Promise.race(oldest ? [oldest.answered, taking] : [taking]);
          if (!batch) continue;
          taking = undefined;
          if (batch.length === batchSize && !batches.done && isLong()) workers.start();
          const sent = workers.send(batch);
          queue.push(new PendingBatch(batch, perform, sent));
          if (!sent) await queue.at(-1)!.complete();
        }
      }
      if (batches.failure) throw batches.failure.error;
    } finally {
      batches.close();
    }
  }

  /** Otherwise workers wait a while for another run. */
  stop(): void {
    for (const workers of this.workersByThreads.values()) workers.stop();
  }
}
