import type { Source } from '../base/errors';
import type { DeviceName } from './devices';
import type { Content, Timeline } from './documents';
import type { Family } from './families';
import type { Fault } from './faults';
import type { Size } from './scene';
import type { Timing } from './settings';
import type { EnvironmentValues } from './surroundings';
import type { FontStyle } from './typeface';

// A script stands where a template or a timeline would in a complication. `subdial/swift` makes them, and the renderer
// runs them, since what they show depends on the watch, the time and the locale.

/** The key under which a script's view has the place that made it. Its colours are its own app's, and not looked up again. */
export const MADE_AT = Symbol.for('subdial.madeAt');

/** The watch that a script is asked for its timeline by. */
export interface Conditions extends Timing {
  device: DeviceName;
  slotSize(family: Family, device: DeviceName): Size;
  /** Of one line, in points. */
  measure(text: string, font: FontStyle): Size;
}

/** One entry, as it is in one place. */
export interface EvaluatedEntry {
  /** Still to be checked, as any input is. */
  content: Content;
  /** What has been found since this was last asked. Layout may run more of the script, and find more. */
  takeFaults(): Fault[];
  /** The line that made a field of the content. */
  sourceOf(path: string): Source;
  /** The content as JSON can hold it, with each function replaced by what it last gave. */
  plain(): Content;
  /** Gets ready to be drawn again, unless it has read a value that is different there. */
  movesTo(values: EnvironmentValues): boolean;
}

export interface ScriptEntry {
  /** What it will be, without running it. */
  family: Family;
  show(values: EnvironmentValues): EvaluatedEntry;
}

export interface Run extends Pick<Timeline, 'privacy' | 'startDate' | 'endDate'> {
  /** None, if it has nothing to show. */
  entries: { date: Date; content: ScriptEntry }[];
  /** When the watch would ask again, in milliseconds since 1970. */
  reloadAt?: number | undefined;
  faults: Fault[];
  /** Whether it has read the time, so far. */
  usedClock(): boolean;
  /** Becomes the run for another watch, unless it has asked which one it is on. */
  movesTo(device: DeviceName): boolean;
  source: Source;
}

export interface Scripted {
  script(conditions: Conditions): Run;
  /** Those that its app is translated into. */
  languages(): string[];
}

export function isScripted(feed: unknown): feed is Scripted {
  return typeof feed === 'object' && feed !== null && typeof (feed as Partial<Scripted>).script === 'function';
}
