import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

/** The working folder and those above it, as far as the top of its repository if it is in one. */
export function foldersUpward(folder = resolve()): string[] {
  return isRepository(folder) || dirname(folder) === folder ? [folder] : [folder, ...foldersUpward(dirname(folder))];
}
