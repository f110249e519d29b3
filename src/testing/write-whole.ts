import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SubdialError } from 'subdial';

/** Writes beside the file and renames, so that it is there whole or not at all. */
export function writeWhole(file: string, data: Uint8Array | string): void {
  let draft: string | undefined;
  try {
    // A device or a pipe cannot be replaced, and has no half-written state to leave behind.
    if (existsSync(file) && !statSync(file).isFile()) return writeFileSync(file, data);
    const target = existsSync(file) ? realpathSync(file) : file;
    mkdirSync(dirname(target), { recursive: true });
    draft = join(dirname(target), `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    writeFileSync(draft, data);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw new SubdialError(
      'unwritable-file',
      '',
      `cannot write "${file}" (${(error as NodeJS.ErrnoException).code}). Choose another path.`,
    );
  }
}
