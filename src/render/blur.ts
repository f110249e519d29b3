import type { Surface } from './surface';

const PASSES = 3;

/** A box with soft ends, such that three passes of it have the variance of the Gaussian. */
function boxFor(sigma: number): { radius: number; edge: number } {
  const variance = (sigma * sigma) / PASSES;
  const radius = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  return {
    radius,
    edge: ((2 * radius + 1) * (radius * (radius + 1) - 3 * variance)) / (6 * (variance - (radius + 1) ** 2)),
  };
}

function blurLine(line: Float32Array, sums: Float64Array, count: number, radius: number, edge: number): void {
  const total = 2 * radius + 1 + 2 * edge;
  for (let pass = 0; pass < PASSES; pass++) {
    for (let index = 0; index < count; index++) sums[index + 1] = sums[index]! + line[index]!;
    for (let index = 0; index < count; index++) {
      const inner = sums[Math.min(count, index + radius + 1)]! - sums[Math.max(0, index - radius)]!;
      const outer = sums[Math.min(count, index + radius + 2)]! - sums[Math.max(0, index - radius - 1)]!;
      line[index] = (inner + (outer - inner) * edge) / total;
    }
  }
}

/** A Gaussian blur, of `sigma` pixels, whose cost does not grow with it. */
export function blur(surface: Surface, sigma: number): void {
  const { inked, width } = surface;
  if (sigma <= 0 || inked.left >= inked.right) return;
  const { radius, edge } = boxFor(sigma);
  const spread = PASSES * (radius + 1);
  surface.touch({
    left: inked.left - spread,
    top: inked.top - spread,
    right: inked.right + spread,
    bottom: inked.bottom + spread,
  });
  const bytes = new Uint8ClampedArray(surface.pixels.buffer, surface.pixels.byteOffset, surface.pixels.byteLength);
  const [columns, rows] = [inked.right - inked.left, inked.bottom - inked.top];
  const line = new Float32Array(Math.max(columns, rows));
  const sums = new Float64Array(line.length + 1);
  const sweep = (first: number, step: number, count: number): void => {
    for (let channel = 0; channel < 4; channel++) {
      for (let index = 0; index < count; index++) line[index] = bytes[4 * (first + index * step) + channel]!;
      blurLine(line, sums, count, radius, edge);
      for (let index = 0; index < count; index++) bytes[4 * (first + index * step) + channel] = line[index]!;
    }
  };
  for (let y = inked.top; y < inked.bottom; y++) sweep(y * width + inked.left, 1, columns);
  for (let x = inked.left; x < inked.right; x++) sweep(inked.top * width + x, width, rows);
}
