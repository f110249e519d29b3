import { subscribe } from 'node:diagnostics_channel';
import { existsSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { isSwift } from '../../testing/swift-items';
import type { Flags, Invocation } from './arguments';
import { isFolder, namesUnder } from './files';
import { loadItems } from './items';

const LEAST_PAUSE = 30;
/** A large project is looked at less often, so that watching takes no more than a sixth of a core. */
const PAUSE_PER_LOOK = 5;
/** A file that stays empty this long is meant to be. */
const LONGEST_SAVE = 1000;

function statsOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** With its size, since a file can be emptied before its time changes. */
function savedAt(file: string): string {
  const stats = statsOf(file);
  return `${stats?.ctimeMs} ${stats?.size}`;
}

/** So that a new file is noticed. One that has been read is watched as any input is. */
function swiftFilesIn(folder: string): string[] {
  return namesUnder(folder).filter((name) => /\.(swift|xcstrings|strings|stringsdict)$/.test(name));
}

/** A loaded document holds the images in its own folder, and the absolute paths of any others. */
async function stateOf(file: string, flags: Flags): Promise<string> {
  if (isSwift(file)) return swiftFilesIn(isFolder(file) ? file : dirname(file)).join();
  const withSaveTime = (_key: string, value: unknown): unknown =>
    typeof value === 'string' && isAbsolute(value) && existsSync(value) ? `${value} ${savedAt(value)}` : value;
  return loadItems(file, flags).then((items) => JSON.stringify(items, withSaveTime), String);
}

/** Tells when a file that a run uses is saved. Polling survives editors that save by renaming, and mounted folders. */
export class Saves {
  /** Each file as it was just before it was read. */
  private readonly times = new Map<string, string>();
  private state = '';

  constructor(private readonly invocation: Invocation) {
    subscribe('subdial:read', (file) => this.note(file as string));
    if (typeof invocation.flags.values === 'string') this.note(invocation.flags.values);
  }

  /** Call it before drawing, so that a save during the drawing is not missed. */
  async mark(): Promise<void> {
    for (const file of this.times.keys()) this.times.set(file, savedAt(file));
    this.state = await this.look();
  }

  async next(): Promise<void> {
    for (;;) {
      const start = performance.now();
      if (this.changed().length || (await this.look()) !== this.state) return this.filled();
      await setTimeout(Math.max(LEAST_PAUSE, PAUSE_PER_LOOK * (performance.now() - start)));
    }
  }

  private changed(): string[] {
    return [...this.times].flatMap(([file, time]) => (savedAt(file) === time ? [] : file));
  }

  /** A save empties a file before it fills it, and drawing between the two would report an error that is not there. */
  private async filled(): Promise<void> {
    const isEmpty = (file: string): boolean => statsOf(file)?.size === 0;
    for (let waited = 0; waited < LONGEST_SAVE && this.changed().some(isEmpty); waited += LEAST_PAUSE)
      await setTimeout(LEAST_PAUSE);
  }

  private note(file: string): void {
    if (!this.times.has(file)) this.times.set(file, savedAt(file));
  }

  private async look(): Promise<string> {
    const { files, flags } = this.invocation;
    return (await Promise.all(files.map((file) => stateOf(file, flags)))).join('\n');
  }
}
