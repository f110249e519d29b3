import { workerData } from 'node:worker_threads';
import { createRenderer, SubdialError, type RendererOptions } from 'subdial';
import type { RenderJob, Reply } from './helpers';

// tinypool puts its own data first.
const renderer = createRenderer((workerData as [unknown, RendererOptions])[1]);

/** Draws one batch for `renderMany`. */
export default async function renderBatch(batch: RenderJob[]): Promise<Reply[]> {
  const { render } = await renderer;
  const failed = (error: Error): Reply => ({
    failure:
      error instanceof SubdialError
        ? { message: error.message, code: error.code, path: error.path }
        : { message: error.message },
  });
  const replies: Reply[] = [];
  for (const job of batch) replies.push(await render(job?.document, job?.options).catch(failed));
  return replies;
}
