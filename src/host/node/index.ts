import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { constants, crc32, deflate, deflateSync, inflateRawSync, inflateSync } from 'node:zlib';
import type { Host } from '../host';
import { builtFile, readAsset } from './bundled';
import { files } from './files';
import { lazily } from './modules';
import { decodeWithSkia, paintGlyph } from './skia';
import { WorkerThread } from './threads';

export type Bytes = Buffer;

// Taken when the module loads, so that a test's fake timers cannot stall a render.
const immediate = setImmediate;

const crypto = lazily<typeof import('node:crypto')>('node:crypto');
const os = lazily<typeof import('node:os')>('node:os');
const vm = lazily<typeof import('node:vm')>('node:vm');

const bytes = (data: Uint8Array): Buffer => Buffer.from(data.buffer, data.byteOffset, data.byteLength);

export const host: Host<Bytes> = {
  files,
  asset: async (name) => readAsset(name),
  bytes,
  deflate: (data, runsOnly) => deflateSync(data, runsOnly ? { strategy: constants.Z_RLE } : { level: 3 }),
  // In one piece, since each further piece waits for the event loop to turn.
  deflateLater: (data) => promisify(deflate)(data, { level: 3, chunkSize: Math.max(1024, data.length >> 2) }),
  inflate: (data, maxOutputLength) => inflateSync(data, { maxOutputLength }),
  inflateRaw: (data, maxOutputLength) => inflateRawSync(data, { maxOutputLength }),
  crc32,
  hash: (data) => crypto().createHash('sha1').update(data).digest('hex'),
  decodeImage: (file) => decodeWithSkia(bytes(file)),
  paintGlyph,
  cores: () => os().availableParallelism(),
  startThread: (entry, setup) => new WorkerThread(builtFile(entry), setup),
  within: (timeout, work) => vm().runInNewContext('work()', { work }, { timeout }),
  nextTurn: () => immediate(undefined),
  later(milliseconds, callback) {
    const timer = setTimeout(callback, milliseconds).unref();
    return () => clearTimeout(timer);
  },
};

export { serve } from './threads';
