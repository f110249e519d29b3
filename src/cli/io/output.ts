import { subscribe } from 'node:diagnostics_channel';
import { existsSync, realpathSync } from 'node:fs';
import { writeWhole } from '../../testing/write-whole';
import { usageError } from './arguments';

/** Past this many bytes, what is being held back is written without waiting for the end of the run. */
const MOST_HELD_BYTES = 500_000_000;

export const realPathOf = (file: string): string | undefined => {
  try {
    return realpathSync.native(file);
  } catch {
    return undefined;
  }
};

/** The real path of every file that the library has read: documents, images, catalogs, tables, fonts and symbols. */
export const inputs = new Set<string | undefined>();
subscribe('subdial:read', (file) => inputs.add(realPathOf(file as string)));

export function refuseIfInput(path: string): void {
  const real = realPathOf(path);
  if (real !== undefined && inputs.has(real))
    throw usageError(`writing ${path} would replace the input ${real}. Give another -o.`);
}

export function writeOutput(path: string, data: Uint8Array | string): void {
  if (path === '-') return void process.stdout.write(data);
  refuseIfInput(path);
  writeWhole(path, data);
}

interface Picture {
  path: string;
  data: Uint8Array;
  onWritten?(): void;
}

/** Writes a run of pictures. A file that is there already is replaced last, since a later picture may yet read it. */
export class Outputs {
  private readonly held: Picture[] = [];
  private heldBytes = 0;

  constructor(private readonly onError: (error: Error) => void) {}

  add(picture: Picture): void {
    if (!existsSync(picture.path)) return this.write(picture);
    this.held.push(picture);
    if ((this.heldBytes += picture.data.length) > MOST_HELD_BYTES) this.finish();
  }

  finish(): void {
    for (const picture of this.held.splice(0)) this.write(picture);
    this.heldBytes = 0;
  }

  private write({ path, data, onWritten }: Picture): void {
    try {
      writeOutput(path, data);
      onWritten?.();
    } catch (error) {
      this.onError(error as Error);
    }
  }
}
