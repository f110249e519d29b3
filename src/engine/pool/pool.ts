import { host } from '#host';
import type { RendererOptions } from '../../model/renderer-options';
import type { RenderResult } from '../jobs';
import { Batches } from './batches';
import { BATCHES_A_THREAD, Helpers, type RenderJob, type Results } from './helpers';

/** A job's picture, or the error that `render` would have thrown for it. */
export type RenderOutcome = { index: number } & (
  (RenderResult & { error?: undefined }) | { error: Error; data?: undefined }
);

/** A render takes about as long as a message to a worker, so jobs cross together. */
const BATCH_SIZE = 32;

/** Shares jobs between the caller's thread and its helpers, and gives the results back in order. */
export class Pool {
  private readonly helpers = new Map<number, Helpers>();

  constructor(
    private readonly rendererOptions: () => RendererOptions,
    private readonly render: (document: RenderJob['document'], options?: RenderJob['options']) => Promise<RenderResult>,
  ) {}

  async *run(
    jobs: Iterable<RenderJob> | AsyncIterable<RenderJob>,
    threads = host.cores(),
  ): AsyncGenerator<RenderOutcome> {
    // With no helper to send a batch to, a picture need not wait for the next.
    const batches = new Batches(jobs, threads > 1 ? BATCH_SIZE : 1);
    const helpers = this.helpers.get(threads) ?? new Helpers(threads - 1, this.rendererOptions);
    this.helpers.set(threads, helpers);
    const queue: Promise<Results>[] = [];
    let taking: Promise<RenderJob[]> | undefined;
    let index = 0;
    try {
      while (!batches.done || taking || queue.length) {
        if (queue.length < threads * (BATCHES_A_THREAD + 1) && !batches.done) taking ??= batches.take();
        const batch =
          taking && (await Promise.race([...queue.slice(0, 1).map((oldest) => oldest.then(() => undefined)), taking]));
        if (!batch) {
          for (const result of await queue.shift()!) yield { index: index++, ...result };
          continue;
        }
        taking = undefined;
        if (batch.length === BATCH_SIZE && !batches.done) helpers.start();
        queue.push(
          helpers.take(batch)?.catch(() => this.drawHere(batch)) ?? Promise.resolve(await this.drawHere(batch)),
        );
      }
      if (batches.failure) throw batches.failure.error;
    } finally {
      batches.close();
    }
  }

  private async drawHere(batch: RenderJob[]): Promise<Results> {
    const results: Results = [];
    for (const job of batch)
      results.push(await this.render(job?.document, job?.options).catch((error: Error) => ({ error })));
    // Replies from the helpers arrive only when the event loop turns.
    await host.nextTurn();
    return results;
  }
}
