import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import type { Tinypool } from 'tinypool';
import { Batches } from './batches';
import { builtFile } from './bundled';
import type { Input } from './job';
import { SubdialError, type ErrorCode } from './model/errors';
import { importModule } from './model/modules';
import type { RenderOptions } from './model/options';
import type { RendererOptions } from './model/renderer-options';
import type { RenderResult } from './pipeline';

export interface RenderJob {
  document: Input;
  options?: RenderOptions;
}

/** A job's picture, or the error that `render` would have thrown for it. */
export type RenderOutcome = { index: number } & (
  (RenderResult & { error?: undefined }) | { error: Error; data?: undefined }
);

/** What a worker sends back. An error's class does not survive the crossing, so its parts go instead. */
export type Reply = RenderResult | { failure: { message: string; code?: ErrorCode; path?: string } };

/** A render takes about as long as a message to a worker, so jobs cross together. */
const BATCH_SIZE = 16;
/** One batch being drawn and one waiting keeps a thread busy. The source is read no further ahead than that. */
const BATCHES_A_THREAD = 2;

function received(reply: Reply): RenderResult | { error: Error } {
  if (!('failure' in reply))
    return { ...reply, data: Buffer.from(reply.data.buffer, reply.data.byteOffset, reply.data.byteLength) };
  const { message, code, path = '' } = reply.failure;
  return { error: code ? Object.assign(new SubdialError(code, path, ''), { message }) : new Error(message) };
}

export async function* renderInPool(
  jobs: Iterable<RenderJob> | AsyncIterable<RenderJob>,
  threads: number = availableParallelism(),
  rendererOptions: RendererOptions,
  render: (document: Input, options?: RenderOptions) => Promise<RenderResult>,
): AsyncGenerator<RenderOutcome> {
  const batches = new Batches(jobs, BATCH_SIZE);
  let pool: Promise<Tinypool> | undefined;
  const startPool = async (): Promise<Tinypool> => {
    const { Tinypool } = await importModule<typeof import('tinypool')>('tinypool');
    const filename = pathToFileURL(builtFile('worker.js')).href;
    return new Tinypool({
      filename,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: BATCHES_A_THREAD,
      workerData: rendererOptions,
      execArgv: [],
    });
  };
  const here = async (batch: RenderJob[]): Promise<(RenderResult | { error: Error })[]> => {
    const results = [];
    for (const job of batch)
      results.push(await render(job?.document, job?.options).catch((error: Error) => ({ error })));
    return results;
  };
  // A batch that cannot be sent, as one with a data source cannot, is drawn on this thread.
  const run = (batch: RenderJob[]): ReturnType<typeof here> =>
    threads === 1 || (batches.done && !pool)
      ? here(batch)
      : (pool ??= startPool()).then((workers) =>
          (workers.run(batch) as Promise<Reply[]>).then(
            (replies) => replies.map(received),
            () => here(batch),
          ),
        );

  const queue: ReturnType<typeof here>[] = [];
  let taking: Promise<RenderJob[]> | undefined;
  let index = 0;
  try {
    while (!batches.done || taking || queue.length) {
      if (queue.length < (threads === 1 ? 1 : threads * BATCHES_A_THREAD))
        taking ??= batches.done ? undefined : batches.take();
      const batch =
        taking && (await Promise.race([taking, ...queue.slice(0, 1).map((oldest) => oldest.then(() => undefined))]));
      if (batch) {
        taking = undefined;
        const running = run(batch);
        // Its failure is met when its turn comes.
        running.catch(() => undefined);
        queue.push(running);
      } else {
        for (const result of await queue.shift()!) yield { index: index++, ...result };
      }
    }
    if (batches.failure) throw batches.failure.error;
  } finally {
    batches.close();
    await Promise.allSettled(queue);
    await pool?.then(
      (workers) => workers.destroy(),
      () => undefined,
    );
  }
}
