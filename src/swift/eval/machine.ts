import { SubdialError } from '../../base/errors';
import type { App } from '../../formats/app/app';
import type { Family } from '../../model/families';
import type { Fault, Problem } from '../../model/faults';
import type { Size } from '../../model/scene';
import type { Conditions } from '../../model/scripts';
import type { Moment } from '../../providers/moment';
import { BOUNDS, overLimit } from '../syntax/bounds';
import { failure, type Position, sourceOf } from '../syntax/source';
import type { Declaration, Expression } from '../syntax/tree';
import type { Program } from '../types/program';
import type { Place } from '../values/cells';
import type { Unknown } from '../values/unknown';
import { type Instance, Thrown, type Value } from '../values/values';
import { describe } from './describe';
import type { TrackedReads } from './tracked-reads';

/** All that the Swift can see of the world. */
export interface World extends Omit<Conditions, 'device'> {
  watch: TrackedReads<Pick<Conditions, 'device'>>;
  app: App;
  moment: Moment;
  /** The `values` option. */
  values: ReadonlyMap<string, unknown>;
}

/** Copying this many elements costs about as much as one step. */
const ELEMENTS_A_STEP = 8;

/** The most that is spent on an object before it is known to be needed. */
const STEPS_AHEAD = 20_000;

/** One run of a program: its globals, what it has spent, and what it has had to guess. */
export class Machine {
  /** The last place in the app's own files that was reached. */
  at: Position;
  readonly statics = new Map<Declaration, Place>();
  /** The keys that have been met of types with their own `==`, by their hashes. */
  readonly buckets = new Map<string, Value[]>();
  /** What has been written to `UserDefaults`, and what has been registered. */
  readonly defaults = { written: new Map<string, Value>(), registered: new Map<string, Value>() };
  /** Closures that were given to something unknown, which may call them back. */
  readonly waiting: (() => void)[] = [];
  /** SwiftUI's `EnvironmentValues` for the view whose body is being read. */
  environment: Instance | undefined;
  /** The functions and accessors that are running, innermost last. */
  readonly stack: (Declaration | undefined)[] = [];
  private faults = new Map<string, Fault>();
  usedClock = false;
  /** How many times something unknown has been tested. */
  guesses = 0;
  /** How many times something has been changed, or a guess has passed over code that might have changed it. */
  effects = 0;
  /** The expression of the last statement whose value is not used. */
  discarded: Expression | undefined;
  /** The last sequence that was taken to have one element. */
  guessedLength: Unknown | undefined;
  private lastGuess: Unknown | undefined;

  private steps = 0;
  private mostSteps: number = BOUNDS.steps;
  private seed = 1;

  constructor(
    readonly program: Program,
    readonly world: World,
    start: Position,
  ) {
    this.at = start;
  }

  /** Runs some Swift with a fresh budget. Whatever goes wrong comes out as an error with a line. */
  run<Result>(work: () => Result): Result {
    const { length } = this.stack;
    if (length === 0) this.steps = 0;
    try {
      return work();
    } catch (error) {
      this.stack.length = length;
      throw this.explained(error);
    }
  }

  /** The faults that have been noted since this was last asked. */
  takeFaults(): Fault[] {
    const faults = [...this.faults.values()];
    this.faults = new Map();
    return faults;
  }

  /** Starts on another picture, which is then the same whichever were drawn before it. */
  restart(at: Position): void {
    this.at = at;
    this.seed = 2;
  }

  /** Gives a way back to this point in a picture, with the faults that it has so far. */
  mark(): () => void {
    const { at, seed } = this;
    const faults = [...this.faults];
    return () => {
      this.at = at;
      this.seed = seed;
      this.faults = new Map(faults);
    };
  }

  /** Whether some work found no fault and drew no random number, so that doing it again would tell nothing new. */
  isQuiet(work: () => void): boolean {
    const {
      seed,
      faults: { size },
    } = this;
    work();
    return this.seed === seed && this.faults.size === size;
  }

  slotSize(family: Family): Size {
    return this.world.slotSize(family, this.world.watch.read('device'));
  }

  reach(at: Position): void {
    if (at.file.name) this.at = at;
  }

  step(count = 1): void {
    if ((this.steps += count) > this.mostSteps)
      this.exceed('the work', BOUNDS.steps, 'steps', 'Does a loop never end?');
  }

  /** Charges for making a string or a collection, before it is made where it could be large. */
  allocate(length: number): void {
    this.check(length);
    this.step(Math.max(0, length) / ELEMENTS_A_STEP);
  }

  check(length: number): void {
    if (!(length <= BOUNDS.length))
      this.exceed(`a string or collection of ${length}`, BOUNDS.length, 'elements', 'Make it smaller.');
  }

  /** Runs a function's body. */
  nested<Result>(running: Declaration | undefined, work: () => Result): Result {
    if (this.stack.length >= BOUNDS.callDepth) this.tooDeep();
    this.stack.push(running);
    try {
      return work();
    } finally {
      this.stack.pop();
    }
  }

  exceed(found: string, limit: number, unit: string, fix: string): never {
    throw failure(this.at, 'limit-exceeded', overLimit(found, limit, unit, fix));
  }

  /** What would stop the app on the watch. */
  crash(problem: string): never {
    const { key } = this.lastGuess ?? {};
    const doubt =
      key === undefined
        ? ''
        : `, unless the guess at "${key}" before it was wrong. Supply that as values.${key} (--set)`;
    throw failure(this.at, 'swift-crash', `${problem} This would crash on the watch${doubt}.`);
  }

  /** What Swift's compiler would refuse. */
  refuse(problem: string): never {
    throw failure(this.at, 'invalid-value', problem);
  }

  /** Of faults with one `key`, only the first is kept. */
  report(problem: Problem, at = this.at, key = `${at.file.name} ${at.start} ${JSON.stringify(problem)}`): void {
    if (!this.faults.has(key)) this.faults.set(key, { path: '', problem, source: sourceOf(at) });
  }

  /** Says that the picture rests on something unknown. */
  guess(unknown: Unknown, use: 'shown' | 'tested', at = this.at): void {
    const { origin, key } = unknown;
    const problem = { kind: 'valueUnknown', use, key, name: origin.name, origin: sourceOf(origin.at) } as const;
    if (use === 'shown') return this.report(problem, at);
    this.guesses++;
    this.lastGuess = unknown;
    // One guess leads to many more about what came from the same place.
    this.report(problem, at, `${origin.at.file.name} ${origin.at.start}`);
  }

  /** What has been guessed at since there were so many guesses. A nil or an error that follows from it proves nothing. */
  guessSince(guesses: number): Unknown | undefined {
    return this.guesses > guesses ? this.lastGuess?.derived() : undefined;
  }

  /** Runs a function that gives no result. If it changes nothing, as one that logs does not, its guesses cannot matter. */
  forEffect(work: () => unknown): void {
    const { effects, faults, lastGuess } = this;
    const { size } = faults;
    work();
    if (this.effects > effects || faults.size === size) return;
    for (const key of [...faults.keys()].slice(size)) faults.delete(key);
    this.lastGuess = lastGuess;
  }

  /**
   * Makes something now, for what that changes, though the picture may never use it. What it has guessed at, and what it
   * is waiting for, count only once it is read. If it fails or takes long, it is made afresh then.
   */
  ahead(make: () => Value): () => Value {
    const { at, faults, lastGuess, guesses, mostSteps, waiting } = this;
    const { length } = waiting;
    const found = (this.faults = new Map<string, Fault>());
    this.mostSteps = Math.min(mostSteps, this.steps + STEPS_AHEAD);
    try {
      const value = make();
      const callbacks = waiting.slice(length);
      return () => {
        found.forEach((fault, key) => this.faults.has(key) || this.faults.set(key, fault));
        waiting.push(...callbacks);
        return value;
      };
    } catch {
      return make;
    } finally {
      waiting.splice(length);
      Object.assign(this, { at, faults, lastGuess, guesses, mostSteps });
    }
  }

  /** In seconds since 1970. It stands still, so that a run can be repeated. */
  now(): number {
    this.usedClock = true;
    return this.world.now / 1000;
  }

  /** From 0 up to 1, and the same on every run. */
  random(): number {
    this.seed = (this.seed * 48_271 + 20_260_101) % 2_147_483_647;
    return ((this.seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  }

  /** Calls back the closures that are waiting, as if what they wait for had answered, until there is a result. */
  awaiting(isDone: () => boolean): void {
    while (!isDone() && this.waiting.length) this.waiting.shift()!();
  }

  private tooDeep(): never {
    this.exceed('the depth of calls', BOUNDS.callDepth, 'levels', 'Does a function or a view contain itself?');
  }

  private explained(error: unknown): unknown {
    if (error instanceof SubdialError) return error;
    if (error instanceof Thrown)
      return failure(error.at, 'swift-crash', `nothing catches the error ${describe(error.error, this)}.`);
    const { name, message } = error as Partial<Error>;
    if (name === 'RangeError' && /stack/.test(message ?? ''))
      return failure(
        this.at,
        'limit-exceeded',
        overLimit('the nesting', BOUNDS.nesting, 'levels', 'Does something contain itself?'),
      );
    // Types are not checked beforehand, so Swift that would not compile can get this far.
    const problem = `this cannot be run (${message ?? 'a "?" has nothing to end'}). If Xcode builds it, please report it.`;
    return Object.assign(failure(this.at, 'invalid-value', problem), { cause: error });
  }
}
