import { SubdialError } from '../../base/errors';
import { DEVICES } from '../../model/devices';
import type { Family } from '../../model/families';
import type { ImageSource } from '../../model/images';
import type { Conditions, Run } from '../../model/scripts';
import { Formatters } from '../../providers/formatters';
import { Moment } from '../../providers/moment';
import { Machine } from '../eval/machine';
import { TrackedReads } from '../eval/tracked-reads';
import type { Build } from '../project/project';
import type { Position } from '../syntax/source';
import type { Program } from '../types/program';

export type Origin = 'preview' | 'placeholder' | 'sample' | 'timeline' | 'view';

/** What a script gives, before what is common to all is added. */
export type Timeline = Pick<Run, 'entries' | 'privacy' | 'startDate' | 'endDate' | 'reloadAt'>;

/** A complication that has been found, and how to run it. */
export interface Candidate {
  name: string;
  at: Position;
  origin: Origin;
  families: Family[];
  placeholder?: ImageSource | undefined;
  run(machine: Machine, family: Family): Timeline;
}

const formatters = new Formatters();

/** Candidate out what an app has takes running some of it, before any watch is named. */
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

  /** Nothing if it fails. It will fail again when it is drawn, and be reported then. */
  attempt<Result>(at: Position, work: (machine: Machine) => Result): Result | undefined {
    const machine = this.start({ ...ANY_WATCH, now: Date.now() }, at);
    try {
      return machine.run(() => work(machine));
    } catch (error) {
      if (error instanceof SubdialError) return undefined;
      throw error;
    }
  }
}

export const timeNow = ({ world }: Machine): Date => new Date(world.now);
