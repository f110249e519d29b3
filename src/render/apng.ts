import { deflate } from './png';
import { assemblePng, COLOR_TYPES, headerChunk, type Chunk } from './png-chunks';

export interface RawFrame {
  data: Buffer;
  width: number;
  height: number;
}

function words(...values: number[]): Buffer {
  const data = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => data.writeUInt32BE(value, 4 * index));
  return data;
}

/** Builds an animated PNG that loops. Each frame is deflated as it comes, so only one is ever held whole. */
export class Animation {
  private readonly chunks: Chunk[] = [];
  private header: Chunk | undefined;
  private frames = 0;
  private sequence = 0;

  constructor(private readonly millisecondsPerFrame: number) {}

  add({ data, width, height }: RawFrame): void {
    const stride = 4 * width;
    const rows = Buffer.alloc((stride + 1) * height);
    for (let y = 0; y < height; y++) data.copy(rows, y * (stride + 1) + 1, y * stride, (y + 1) * stride);
    this.header ??= headerChunk(width, height, COLOR_TYPES.rgba);
    const delay = Math.round(this.millisecondsPerFrame) * 0x10000 + 1000;
    this.chunks.push(['fcTL', Buffer.concat([words(this.sequence++, width, height, 0, 0, delay), Buffer.alloc(2)])]);
    this.chunks.push(
      this.frames++ === 0
        ? ['IDAT', deflate(rows, false)]
        : ['fdAT', Buffer.concat([words(this.sequence++), deflate(rows, false)])],
    );
  }

  finish(): Buffer {
    return assemblePng([this.header!, ['acTL', words(this.frames, 0)], ...this.chunks]);
  }
}
