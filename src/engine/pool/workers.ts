import { host } from '#host';
import type { Thread } from '../../host/host';
import { type Offer, offerOf, type Replies } from './offers';

export interface WorkerKind {
  /** The built file that a worker runs. */
  entry: string;
  /** What it is started with. */
  setup(): unknown;
  /** How many batches it may hold, the one that it is doing among them. */
  batchesHeld: number;
  /** Whether it is offered batches while it is still starting. The process then cannot end before it has started. */
  isOfferedEarly: boolean;
}

/** A batch that is with a worker. The replies reject when the worker dies, or if the batch cannot be copied to it. */
export interface Sent<Job, Result> {
  offer: Offer<Job>;
  replies: Promise<Replies<Result>>;
}

interface Worker<Job, Result> {
  thread: Thread<Offer<Job>, Replies<Result>>;
  isReady: boolean;
  batchesHeld: number;
}

/** A thread takes seconds of work to reach full speed, so it waits this long for another run. It keeps no process alive. */
const IDLE_MILLISECONDS = 30_000;

/** A thread that dies is replaced, but not for ever. */
const MOST_STARTS = 4;

/** The threads that help the caller's. */
export class Workers<Job, Result> {
  private workers: Worker<Job, Result>[] = [];
  private cancelStop: (() => void) | undefined;
  private starts = 0;

  constructor(
    private readonly count: number,
    private readonly kind: WorkerKind,
  ) {}

  /** Starts any that are not running. If they cannot start, the caller's thread does everything. */
  start(): void {
    this.workers = this.workers.filter(({ thread }) => thread.alive);
    while (this.workers.length < this.count && this.starts++ < this.count * MOST_STARTS) {
      try {
        const thread = host.startThread<Offer<Job>, Replies<Result>>(this.kind.entry, this.kind.setup());
        const worker = { thread, isReady: this.kind.isOfferedEarly, batchesHeld: 0 };
        this.workers.push(worker);
        thread.ask(offerOf([]), false).then(
          () => (worker.isReady = true),
          () => undefined,
        );
        this.stopWhenIdle();
      } catch {
        return;
      }
    }
  }

  /** Nothing when they are all busy. */
  send(jobs: Job[]): Sent<Job, Result> | undefined {
    const [worker] = this.workers
      .filter(({ thread, isReady, batchesHeld }) => isReady && thread.alive && batchesHeld < this.kind.batchesHeld)
      .sort((a, b) => a.batchesHeld - b.batchesHeld);
    if (!worker) return undefined;
    this.stopWhenIdle();
    worker.batchesHeld++;
    const offer = offerOf(jobs);
    return { offer, replies: worker.thread.ask(offer, true).finally(() => worker.batchesHeld--) };
  }

  stop(): void {
    this.cancelStop?.();
    for (const { thread } of this.workers.splice(0)) thread.stop();
    this.starts = 0;
  }

  private stopWhenIdle(): void {
    this.cancelStop?.();
    this.cancelStop = host.later(IDLE_MILLISECONDS, () =>
      this.workers.some(({ batchesHeld }) => batchesHeld > 0) ? this.stopWhenIdle() : this.stop(),
    );
  }
}
