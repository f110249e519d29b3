import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { usageError, type Invocation } from './arguments';
import { isFolder, say } from './io';

const POLL_MILLISECONDS = 200;
/** Deep enough for the images of a complication set in an asset catalog beside a document. */
const DEPTH = 3;
const WATCHED = /\.(json|jsonc|png|jpe?g|webp|svg)$/i;

function filesUnder(folder: string, depth: number): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return depth > 0 ? filesUnder(join(folder, entry.name), depth - 1) : [];
      return WATCHED.test(entry.name) ? [join(folder, entry.name)] : [];
    });
  } catch {
    return [];
  }
}

function stateOf(files: readonly string[]): string {
  return files.map((file) => `${file} ${statSync(file, { throwIfNoEntry: false })?.ctimeMs}`).join('\n');
}

/** Draws now, and again whenever an input or an image beside one is saved. Polling survives editors that save by renaming. */
export async function watch({ files, flags }: Invocation, draw: () => Promise<unknown>): Promise<never> {
  if (files.includes('-') || flags.output === '-')
    throw usageError('--watch needs files, not standard input or output.');
  const folders = [...new Set(files.map((file) => (isFolder(file) ? file : dirname(file))))];
  const neighbours = (): string => stateOf(folders.flatMap((folder) => filesUnder(folder, DEPTH)));
  for (;;) {
    const inputs = stateOf(files);
    await draw();
    // Taken after drawing, so that our own output is not a change.
    const beside = neighbours();
    say('Watching for changes.');
    while (stateOf(files) === inputs && neighbours() === beside) await setTimeout(POLL_MILLISECONDS);
  }
}
