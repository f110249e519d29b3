import { channel } from 'node:diagnostics_channel';
import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { type Flags, type Invocation, usageError } from './arguments';
import { showProgress } from './print';

// Swift's documents hold functions, and cannot be sent to another thread. So each helper reads the same files and lists the
// same units of work, and every thread takes the next unit that is free.

/** A unit gives plain data, and writes nothing. */
export type Unit<Result> = () => Promise<Result>;

export interface Briefing {
  invocation: Invocation;
  count: number;
  /** The index of the next unit that is free. */
  next: Int32Array;
  port: MessagePort;
}

/** With no result, the unit failed. It is then done again here, where its error can be thrown as it is. */
export interface Delivery {
  index: number;
  result?: unknown;
  filesRead: unknown[];
}

/** A helper takes about a second to be of use, so the first pictures' slowness must not be taken for a long job. */
const LEAST_ELAPSED = 400;
const LEAST_LEFT = 2000;
const MOST_BY_DEFAULT = 8;

function threadsFrom({ threads }: Flags): number {
  if (threads === undefined) return Math.min(MOST_BY_DEFAULT, availableParallelism());
  if (/^[1-9]\d?$/.test(String(threads))) return Number(threads);
  throw usageError(`--threads takes a number from 1 to 99, but got ${String(threads)}.`);
}

class Helper {
  isAlive = true;
  private readonly worker: Worker;
  private readonly port: MessagePort;

  constructor(briefing: Omit<Briefing, 'port'>) {
    const { port1, port2: port } = new MessageChannel();
    const workerData = { ...briefing, port };
    this.port = port1;
    this.worker = new Worker(new URL('cli-worker.js', import.meta.url), {
      workerData,
      transferList: [port],
      execArgv: [],
    })
      .on('error', () => undefined)
      .on('exit', () => (this.isAlive = false));
  }

  collect(into: Map<number, Promise<unknown> | undefined>): void {
    for (let received; (received = receiveMessageOnPort(this.port));) {
      const { index, result, filesRead } = received.message as Delivery;
      for (const file of filesRead) channel('subdial:read').publish(file);
      into.set(index, result === undefined ? undefined : Promise.resolve(result));
    }
  }

  stop(): void {
    this.port.close();
    void this.worker.terminate();
  }
}

/** Each unit's outcome, settled and in order. Helpers are started once the job has proved to be long. */
export async function* inTurn<Result>(
  units: Unit<Result>[],
  invocation: Invocation,
): AsyncGenerator<{ index: number; outcome: Promise<Result> }> {
  const { length: count } = units;
  const threads = invocation.files.includes('-') ? 1 : threadsFrom(invocation.flags);
  const next = new Int32Array(new SharedArrayBuffer(4));
  const done = new Map<number, Promise<unknown> | undefined>();
  const helpers: Helper[] = [];
  const start = performance.now();
  const isLong = (finished: number): boolean => {
    const elapsed = performance.now() - start;
    return (
      invocation.flags.threads !== undefined ||
      (elapsed > LEAST_ELAPSED && (elapsed / finished) * (count - finished) > LEAST_LEFT)
    );
  };
  const work = async (index: number): Promise<void> => {
    const outcome = units[index]!();
    done.set(index, outcome);
    await outcome.catch(() => undefined);
  };
  try {
    for (let index = 0; index < count; index++) {
      showProgress(index, count);
      if (helpers.length === 0 && isLong(index))
        while (helpers.length < Math.min(threads, count - index) - 1)
          helpers.push(new Helper({ invocation, count, next }));
      while (!done.get(index)) {
        const isAwaited = helpers.some(({ isAlive }) => isAlive);
        for (const helper of helpers) helper.collect(done);
        if (done.get(index)) break;
        const free = done.has(index) ? index : Atomics.add(next, 0, 1);
        if (free < count) await work(free);
        else await (isAwaited ? setTimeout(1) : work(index));
      }
      yield { index, outcome: done.get(index) as Promise<Result> };
      done.delete(index);
    }
  } finally {
    for (const helper of helpers) helper.stop();
  }
}
