import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { crc32 } from 'node:zlib';
import type * as Swift from 'subdial/swift';
import { writeWhole } from '../../testing/write-whole';

// Compiling the Swift reader is a quarter of a short command, and Node 20 keeps no compiled code. So the first command
// leaves what V8 compiled in the package's own node_modules/.cache, for those after it.

const SUM_BYTES = 4;

/** V8 checks that compiled code is its own, but not that it is whole, nor that it is of this very source. */
const sumOf = (source: Buffer, code: Buffer): number => crc32(code, crc32(source));

function readCompiled(file: string, source: Buffer): Buffer | undefined {
  try {
    const kept = readFileSync(file);
    const code = kept.subarray(SUM_BYTES);
    return kept.readUInt32LE() === sumOf(source, code) ? code : undefined;
  } catch {
    return undefined;
  }
}

function keepCompiled(file: string, source: Buffer, code: Buffer): void {
  const sum = Buffer.alloc(SUM_BYTES);
  sum.writeUInt32LE(sumOf(source, code));
  try {
    writeWhole(file, Buffer.concat([sum, code]));
  } catch {
    // A package that cannot be written to is only slower to start.
  }
}

/** `require`, for a bundle that has no `import()`. */
export function requireCompiled(filename: string, cacheFile: string): unknown {
  const source = readFileSync(filename);
  const cachedData = readCompiled(cacheFile, source);
  const script = new Script(`(function (module, require, __filename) {${source.toString()}\n})`, {
    filename,
    cachedData,
  });
  // At the end, so that it has the functions that were compiled when they were first called.
  if (isMainThread && (!cachedData || script.cachedDataRejected))
    process.once('exit', () => keepCompiled(cacheFile, source, script.createCachedData()));
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(filename), filename);
  return module.exports;
}

let reader: typeof Swift | undefined;

export function swiftReader(): typeof Swift {
  if (reader) return reader;
  const bundle = createRequire(import.meta.url).resolve('subdial/swift');
  const cacheFile = join(dirname(bundle), '../node_modules/.cache/subdial', `swift-${process.version}-${process.arch}`);
  return (reader = requireCompiled(bundle, cacheFile) as typeof Swift);
}
