import { host } from '#host';
import { type ErrorCode, SubdialError } from '../../base/errors';
import type { Thread } from '../../host/host';
import type { RenderOptions } from '../../model/options';
import type { RendererOptions } from '../../model/renderer-options';
import type { RenderResult } from '../jobs';
import type { Drawable } from '../input';

export interface RenderJob<Value = never> {
  document: Drawable<Value>;
  options?: RenderOptions;
}

/** What a worker sends back. An error's class does not survive the crossing, so its parts go instead. */
export type Reply = RenderResult | { failure: { message: string; code?: ErrorCode; path?: string } };

export type Results = (RenderResult | { error: Error })[];

/** One batch being drawn and one waiting keeps a thread busy. */
export const BATCHES_A_THREAD = 2;
/** A thread takes seconds of work to reach full speed, so it waits this long for another run. It keeps no process alive. */
const IDLE_MILLISECONDS = 30_000;

/** A thread that dies is replaced, but not for ever. */
const MOST_STARTS = 4;

function received(reply: Reply): RenderResult | { error: Error } {
  if (!('failure' in reply)) return { ...reply, data: host.bytes(reply.data) };
  const { message, code, path = '' } = reply.failure;
  return { error: code ? Object.assign(new SubdialError(code, path, ''), { message }) : new Error(message) };
}

interface Helper {
  thread: Thread<RenderJob[], Reply[]>;
  ready: boolean;
  batchesOut: number;
}

/** The threads that help the caller's. They take work only once they have started, so a short run never waits for them. */
export class Helpers {
  private helpers: Helper[] = [];
  private cancelStop: (() => void) | undefined;
  private starts = 0;

  constructor(
    private readonly count: number,
    private readonly rendererOptions: () => RendererOptions,
  ) {}

  /** Starts any that are not running. If they cannot start, the caller's thread draws everything. */
  start(): void {
    this.helpers = this.helpers.filter(({ thread }) => thread.alive);
    while (this.helpers.length < this.count && this.starts++ < this.count * MOST_STARTS) {
      try {
        const thread = host.startThread<RenderJob[], Reply[]>(this.rendererOptions());
        const helper = { thread, ready: false, batchesOut: 0 };
        this.helpers.push(helper);
        thread.ask([], false).then(
          () => (helper.ready = true),
          () => undefined,
        );
        this.stopWhenIdle();
      } catch {
        return;
      }
    }
  }

  /** Nothing when they are busy. It rejects when the thread dies, or a batch cannot be sent, as one with a data source cannot. */
  take(batch: RenderJob[]): Promise<Results> | undefined {
    const [helper] = this.helpers
      .filter(({ thread, ready, batchesOut }) => ready && thread.alive && batchesOut < BATCHES_A_THREAD)
      .sort((a, b) => a.batchesOut - b.batchesOut);
    if (!helper) return undefined;
    this.stopWhenIdle();
    helper.batchesOut++;
    return helper.thread
      .ask(batch, true)
      .then((replies) => replies.map(received))
      .finally(() => helper.batchesOut--);
  }

  private stopWhenIdle(): void {
    this.cancelStop?.();
    this.cancelStop = host.later(IDLE_MILLISECONDS, () => {
      if (this.helpers.some(({ batchesOut }) => batchesOut > 0)) return this.stopWhenIdle();
      for (const { thread } of this.helpers.splice(0)) thread.stop();
      this.starts = 0;
    });
  }
}
