import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { reasonOf, SubdialError } from './model/errors';
import { KEEP_EXTERNAL } from './model/modules';

/** A file that the build writes. This module is one folder below the package's root both as source and when built. */
export function builtFile(name: string): string {
  return fileURLToPath(new URL(`../dist/${name}`, import.meta.url));
}

export function readAsset(name: 'Inter.ttf' | 'symbols.json'): Buffer {
  try {
    return readFileSync(builtFile(`assets/${name}`));
  } catch (error) {
    throw new SubdialError(
      'missing-dependency',
      '',
      `cannot read Subdial's own ${name} (${reasonOf(error)}). ${KEEP_EXTERNAL}`,
    );
  }
}
