import { SubdialError } from '../../base/errors';
import { DEVICES } from '../../model/devices';
import { FAMILIES, type Family } from '../../model/families';
import type { ImageSource } from '../../model/images';
import type { Conditions, Run } from '../../model/scripts';
import { Formatters } from '../../providers/formatters';
import { Moment } from '../../providers/moment';
import { Machine } from '../eval/machine';
import { TrackedReads } from '../eval/tracked-reads';
import type { Build } from '../project/project';
import type { Position } from '../syntax/source';
import type { Program } from '../types/program';

export type Origin = 'preview' | 'placeholder' | 'sample' | 'timeline' | 'view' | 'unreadable';

/** What a script gives, before what is common to all is added. */
export type Timeline = Pick<Run, 'entries' | 'privacy' | 'startDate' | 'endDate' | 'reloadAt'>;

/** A complication that has been found, and how to run it. */
export interface Candidate {
  name: string;
  at: Position;
  origin: Origin;
  families: Family[];
  placeholder?: ImageSource | undefined;
  /** Why it is `unreadable`. */
  error?: SubdialError;
  run(machine: Machine, family: Family): Timeline;
}

/** Stands for what may be complications of any family, and fails whenever it is drawn. */
export function unreadableCandidate(name: string, at: Position, error: SubdialError): Candidate {
  const run = (): never => {
    throw error;
  };
  return { name, at, origin: 'unreadable', families: [...FAMILIES], error, run };
}

/** Whether it is the text that is at fault, and not what happened when it ran. */
export const isOfSyntax = (error: unknown): error is SubdialError =>
  error instanceof SubdialError && ['syntax-error', 'unreadable-file', 'limit-exceeded'].includes(error.code);

const formatters = new Formatters();

/** Finding out what an app has takes running some of it, before any watch is named. */
const ANY_WATCH = {
  device: '45mm',
  timeZone: 'UTC',
  locale: 'en-US',
  hourCycle: undefined,
  slotSize: () => DEVICES['45mm'],
  measure: (text, { size }) => ({ width: (text.length * size) / 2, height: size }),
} satisfies Omit<Conditions, 'now'>;

/** A build, ready to run. */
export class Runner {
  constructor(
    readonly build: Build,
    readonly program: Program,
    private readonly values: ReadonlyMap<string, unknown>,
  ) {}

  start(conditions: Conditions, at: Position): Machine {
    const { app } = this.build;
    const { device, now, timeZone, locale, hourCycle, slotSize, measure } = conditions;
    const moment = new Moment({ now, timeZone, locale, hourCycle, alwaysOn: false }, formatters, app);
    const [watch, { values }] = [new TrackedReads({ device }), this];
    return new Machine(
      this.program,
      { now, timeZone, locale, hourCycle, slotSize, measure, watch, app, moment, values },
      at,
    );
  }

  /** Runs some of the app, to learn what it has. */
  outcome<Result>(at: Position, work: (machine: Machine) => Result): Result | SubdialError {
    const machine = this.start({ ...ANY_WATCH, now: Date.now() }, at);
    return caught(() => machine.run(() => work(machine)));
  }

  /** Nothing if it fails. This is only for what will fail again when it is drawn, and be reported then. */
  attempt<Result>(at: Position, work: (machine: Machine) => Result): Result | undefined {
    const outcome = this.outcome(at, work);
    return outcome instanceof SubdialError ? undefined : outcome;
  }
}

export function caught<Result>(work: () => Result): Result | SubdialError {
  try {
    return work();
  } catch (error) {
    if (error instanceof SubdialError) return error;
    throw error;
  }
}

export const timeNow = ({ world }: Machine): Date => new Date(world.now);
