import { crc32 } from 'node:zlib';

export type Chunk = readonly [type: string, data: Uint8Array];

const PNG_SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
export const COLOR_TYPES = { rgb: 2, indexed: 3, rgba: 6 } as const;

export function headerChunk(width: number, height: number, colorType: number): Chunk {
  const data = Buffer.allocUnsafe(13).fill(0);
  data.writeUInt32BE(width, 0);
  data.writeUInt32BE(height, 4);
  data[8] = 8;
  data[9] = colorType;
  return ['IHDR', data];
}

/** A PNG file of these chunks, with its signature and its end. */
export function assemblePng(chunks: readonly Chunk[]): Buffer {
  const all: Chunk[] = [...chunks, ['IEND', PNG_SIGNATURE.subarray(0, 0)]];
  // Not from Node's shared pool, where one small picture would keep its neighbours alive.
  const file = Buffer.allocUnsafeSlow(all.reduce((sum, [, data]) => sum + data.length + 12, PNG_SIGNATURE.length));
  file.set(PNG_SIGNATURE);
  let at = PNG_SIGNATURE.length;
  for (const [type, data] of all) {
    file.writeUInt32BE(data.length, at);
    for (let index = 0; index < 4; index++) file[at + 4 + index] = type.charCodeAt(index);
    file.set(data, at + 8);
    const end = at + 8 + data.length;
    at = file.writeUInt32BE(crc32(file.subarray(at + 4, end)), end);
  }
  return file;
}

/** Whether every chunk is there and passes its checksum. Skia draws what it can of a damaged file, and says nothing. */
export function isWholePng(file: Buffer): boolean {
  for (let at = PNG_SIGNATURE.length; at + 12 <= file.length;) {
    const end = at + 8 + file.readUInt32BE(at);
    if (end + 4 > file.length || crc32(file.subarray(at + 4, end)) !== file.readUInt32BE(end)) return false;
    if (file.toString('latin1', at + 4, at + 8) === 'IEND') return true;
    at = end + 4;
  }
  return false;
}
