import { host } from '#host';
import { claim, type Replies } from './offers';
import type { Sent } from './workers';

export type Outcome<Result> = { result: Result } | { error: Error };

/** A batch whose outcomes have not been given out yet. */
export class PendingBatch<Job, Result> {
  /** Whether there is no worker left to wait for. */
  isDone = false;
  /** Settles when its worker has answered, or died. */
  readonly answered: Promise<undefined>;
  private replies: Replies<Result> = [];
  private outcomes: Outcome<Result>[] | undefined;

  constructor(
    private readonly jobs: Job[],
    private readonly perform: (job: Job) => Promise<Result>,
    private readonly sent: Sent<Job, Result> | undefined,
  ) {
    const receive = (replies: Replies<Result> = []): undefined => {
      this.replies = replies;
      this.isDone = true;
    };
    this.answered = Promise.resolve(sent?.replies).then(receive, () => receive());
  }

  /** False if a worker has begun it. */
  takeBack(): boolean {
    return !this.isDone && this.sent !== undefined && claim(this.sent.offer);
  }

  /** Does on this thread whatever no worker has done. */
  async complete(): Promise<Outcome<Result>[]> {
    if (this.outcomes) return this.outcomes;
    const outcomes: Outcome<Result>[] = [];
    for (const [index, job] of this.jobs.entries()) {
      try {
        outcomes.push({ result: this.replies[index] ?? (await this.perform(job)) });
      } catch (error) {
        outcomes.push({ error: error as Error });
      }
    }
    // The workers' replies arrive only when the event loop turns.
    if (this.replies.length < this.jobs.length) await host.nextTurn();
    this.isDone = true;
    return (this.outcomes = outcomes);
  }
}
