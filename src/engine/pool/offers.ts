// What passes between a pool and its workers.

/** A batch that a worker is asked to do. The pool's own thread may still take it, if the worker has not begun. */
export interface Offer<Job> {
  jobs: Job[];
  /** Shared by both threads. Not zero once one of them has taken the batch. */
  taken: Int32Array;
}

/**
 * A job that failed has no result. An error's class does not survive the crossing, so the pool does that job again.
 * A batch that the pool took back has no results at all.
 */
export type Replies<Result> = (Result | undefined)[];

export const offerOf = <Job>(jobs: Job[]): Offer<Job> => ({ jobs, taken: new Int32Array(new SharedArrayBuffer(4)) });

/** True only for the first thread that asks. */
export const claim = ({ taken }: Offer<unknown>): boolean => Atomics.exchange(taken, 0, 1) === 0;

/** A worker's end. It claims a batch only when it is set up and has finished the one before. */
export function answerOffers<Job, Result>(
  setUp: Promise<(job: Job) => Promise<Result>>,
): (offer: Offer<Job>) => Promise<Replies<Result>> {
  let last = Promise.resolve<Replies<Result>>([]);
  const answer = async (offer: Offer<Job>): Promise<Replies<Result>> => {
    const perform = await setUp;
    const replies: Replies<Result> = [];
    if (claim(offer)) for (const job of offer.jobs) replies.push(await perform(job).catch(() => undefined));
    return replies;
  };
  return (offer) => (last = last.then(() => answer(offer)));
}
