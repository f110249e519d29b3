import { pathToFileURL } from 'node:url';
import type { Tinypool } from 'tinypool';
import { builtFile } from '../bundled';
import type { Input } from '../job';
import { asBuffer } from '../model/bytes';
import { SubdialError, type ErrorCode } from '../model/errors';
import { importModule } from '../model/modules';
import type { RenderOptions } from '../model/options';
import type { RendererOptions } from '../model/renderer-options';
import type { RenderResult } from '../pipeline';

export interface RenderJob {
  document: Input;
  options?: RenderOptions;
}

/** What a worker sends back. An error's class does not survive the crossing, so its parts go instead. */
export type Reply = RenderResult | { failure: { message: string; code?: ErrorCode; path?: string } };

export type Results = (RenderResult | { error: Error })[];

/** One batch being drawn and one waiting keeps a thread busy. */
export const BATCHES_A_THREAD = 2;
/** A thread takes seconds of work to reach full speed, so it waits this long for another run. It keeps no process alive. */
const IDLE_MILLISECONDS = 30_000;

function received(reply: Reply): RenderResult | { error: Error } {
  if (!('failure' in reply)) return { ...reply, data: asBuffer(reply.data) };
  const { message, code, path = '' } = reply.failure;
  return { error: code ? Object.assign(new SubdialError(code, path, ''), { message }) : new Error(message) };
}

/** The threads that help the caller's. They take work only once they have started, so a short run never waits for them. */
export class Helpers {
  private pool: Promise<Tinypool> | undefined;
  private ready: Tinypool | undefined;
  private batchesOut = 0;
  private idle: NodeJS.Timeout | undefined;

  constructor(
    private readonly count: number,
    private readonly rendererOptions: RendererOptions,
  ) {}

  start(): void {
    if (this.pool || this.count === 0) return;
    const starting = (this.pool = importModule<typeof import('tinypool')>('tinypool').then(({ Tinypool }) => {
      const filename = pathToFileURL(builtFile('worker.js')).href;
      const threads = { minThreads: this.count, maxThreads: this.count, concurrentTasksPerWorker: BATCHES_A_THREAD };
      return new Tinypool({ filename, ...threads, workerData: this.rendererOptions, execArgv: [] });
    }));
    this.idle = setTimeout(() => this.stop(), IDLE_MILLISECONDS).unref();
    // If they cannot start, the caller's thread draws everything.
    starting
      .then((pool) => pool.run([]).then(() => (this.ready = this.pool === starting ? pool : this.ready)))
      .catch(() => undefined);
  }

  /** Nothing when they are busy. It rejects a batch that cannot be sent, as one with a data source cannot. */
  take(batch: RenderJob[]): Promise<Results> | undefined {
    if (!this.ready || this.batchesOut >= this.count * BATCHES_A_THREAD) return undefined;
    this.idle?.refresh();
    this.batchesOut++;
    return (this.ready.run(batch) as Promise<Reply[]>)
      .then((replies) => replies.map(received))
      .finally(() => this.batchesOut--);
  }

  private stop(): void {
    if (this.batchesOut > 0) return void this.idle?.refresh();
    this.pool?.then((pool) => pool.destroy()).catch(() => undefined);
    this.pool = this.ready = undefined;
  }
}
