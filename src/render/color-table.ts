const HASH_BITS = 10;
export const MOST_COLORS = 256;

/** The palette of an indexed picture, built as its colours are met. */
export class ColorTable {
  readonly colors = new Int32Array(MOST_COLORS);
  count = 0;
  /** An open hash table from a pixel to its index, plus one. */
  private readonly slots = new Uint16Array(1 << HASH_BITS);

  /** The blank colour comes first, so that zeroed rows already stand for it. */
  reset(blank: number): void {
    this.slots.fill(0);
    this.count = 0;
    this.indexOf(blank);
  }

  /** -1 when the colour is new and the table is full. */
  indexOf(pixel: number): number {
    const { slots, colors } = this;
    let slot = Math.imul(pixel, 0x9e3779b1) >>> (32 - HASH_BITS);
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      if (colors[slots[slot]! - 1] === pixel) return slots[slot]! - 1;
    }
    if (this.count === MOST_COLORS) return -1;
    colors[this.count] = pixel;
    slots[slot] = ++this.count;
    return this.count - 1;
  }
}
