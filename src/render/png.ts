import { deflateSync } from 'node:zlib';
import { straighten, type Bitmap, type Region } from './pixel';
import { assemblePng, COLOR_TYPES, headerChunk, type Chunk } from './png-chunks';

const TABLE_BITS = 10;
const KEPT_SCRATCH_BYTES = 1 << 22;
const FILTER_UP = 2;

/** A bitmap whose pixels outside `inked` are all `blank`. */
type Inked = Bitmap & { inked?: Region; blank?: number };

export function toRgba({ pixels }: Bitmap): Buffer {
  const straight = new Int32Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) straight[index] = straighten(pixels[index]!);
  return Buffer.from(straight.buffer);
}

/** Writes PNGs: indexed when there are few enough colours, as there mostly are, and in true colour otherwise. */
export class PngEncoder {
  private scratch = new Uint8Array(0);
  private readonly palette = new Int32Array(256);
  /** An open hash table from a pixel to its place in the palette, plus one. */
  private readonly places = new Uint16Array(1 << TABLE_BITS);

  encode(bitmap: Inked): Buffer {
    return assemblePng(this.indexed(bitmap) ?? this.trueColor(bitmap));
  }

  private rows(length: number): Uint8Array {
    if (length <= this.scratch.length) return this.scratch.subarray(0, length).fill(0);
    const fresh = new Uint8Array(length);
    if (length <= KEPT_SCRATCH_BYTES) this.scratch = fresh;
    return fresh;
  }

  private indexed({ width, height, pixels, inked, blank = pixels[0]! }: Inked): Chunk[] | undefined {
    const { left, top, right, bottom } = inked ?? { left: 0, top: 0, right: width, bottom: height };
    const { palette, places } = this;
    const rows = this.rows((width + 1) * height);
    places.fill(0);
    // The blank colour comes first, so that the zeroed rows already stand for it.
    palette[0] = blank;
    let count = 1;
    let last = blank;
    let place = 0;
    for (let y = top; y < bottom; y++) {
      for (let index = y * width + left, end = y * width + right; index < end; index++) {
        const pixel = pixels[index]!;
        if (pixel === blank) continue;
        if (pixel !== last) {
          let slot = Math.imul(pixel, 0x9e3779b1) >>> (32 - TABLE_BITS);
          while ((place = places[slot]!) !== 0 && palette[place] !== pixel) slot = (slot + 1) & (places.length - 1);
          if (place === 0) {
            if (count === palette.length) return undefined;
            places[slot] = place = count++;
            palette[place] = pixel;
          }
          last = pixel;
        }
        rows[index + y + 1] = place;
      }
    }
    return [headerChunk(width, height, COLOR_TYPES.indexed), ...paletteChunks(palette, count), ['IDAT', deflate(rows)]];
  }

  private trueColor({ width, height, pixels, blank }: Inked): Chunk[] {
    // Nothing that is drawn on an opaque background can make it less so.
    const channels = blank !== undefined && blank >>> 24 === 255 ? 3 : 4;
    const stride = width * channels + 1;
    const rows = this.rows(stride * height);
    for (let y = 0; y < height; y++) {
      rows[y * stride] = FILTER_UP;
      for (let index = y * width, at = y * stride + 1; index < (y + 1) * width; index++, at += channels) {
        let pixel = pixels[index]!;
        let above = y > 0 ? pixels[index - width]! : 0;
        if (pixel === above) continue;
        if (channels === 4) {
          pixel = straighten(pixel);
          above = straighten(above);
          rows[at + 3] = (pixel >> 24) - (above >> 24);
        }
        rows[at] = pixel - above;
        rows[at + 1] = (pixel >> 8) - (above >> 8);
        rows[at + 2] = (pixel >> 16) - (above >> 16);
      }
    }
    return [headerChunk(width, height, channels === 3 ? COLOR_TYPES.rgb : COLOR_TYPES.rgba), ['IDAT', deflate(rows)]];
  }
}

function paletteChunks(palette: Int32Array, count: number): Chunk[] {
  const colors = Buffer.allocUnsafe(3 * count);
  const alphas = Buffer.allocUnsafe(count);
  let opaque = true;
  for (let place = 0; place < count; place++) {
    const pixel = straighten(palette[place]!);
    colors[3 * place] = pixel;
    colors[3 * place + 1] = pixel >> 8;
    colors[3 * place + 2] = pixel >> 16;
    alphas[place] = pixel >> 24;
    opaque &&= pixel >>> 24 === 255;
  }
  return opaque
    ? [['PLTE', colors]]
    : [
        ['PLTE', colors],
        ['tRNS', alphas],
      ];
}

export function deflate(rows: Uint8Array): Buffer {
  return deflateSync(rows, { level: 2 });
}
