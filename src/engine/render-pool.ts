import { host } from '#host';
import type { RenderOptions } from '../model/options';
import type { RendererOptions } from '../model/renderer-options';
import type { Drawable } from './input';
import type { RenderResult } from './jobs';
import { WorkerPool } from './pool/worker-pool';

export interface RenderJob<Value = never> {
  document: Drawable<Value>;
  options?: RenderOptions;
}

/** A job's picture, or the error that `render` would have thrown for it. */
export type RenderOutcome = { index: number } & (
  (RenderResult & { error?: undefined }) | { error: Error; data?: undefined }
);

type Render = (document: RenderJob['document'], options?: RenderOptions) => Promise<RenderResult>;
type RenderMany = (
  jobs: Iterable<RenderJob> | AsyncIterable<RenderJob>,
  threads?: number,
) => AsyncGenerator<RenderOutcome>;

/** `render` on every core. Each worker makes a renderer of its own from the options. */
export function renderingInPool(render: Render, rendererOptions: () => RendererOptions): RenderMany {
  const pool = new WorkerPool<RenderJob, RenderResult>({
    perform: (job) => render(job?.document, job?.options),
    // One batch being drawn and one waiting keeps a thread busy.
    worker: { entry: 'worker.js', setup: rendererOptions, batchesHeld: 2, isOfferedEarly: false },
    // A render takes about as long as a message to a worker.
    batchSize: 32,
    batchesAhead: 3,
  });
  return async function* (jobs, threads) {
    let index = 0;
    for await (const outcome of pool.run(jobs, threads))
      yield 'error' in outcome
        ? { index: index++, ...outcome }
        : { index: index++, ...outcome.result, data: host.bytes(outcome.result.data) };
  };
}
