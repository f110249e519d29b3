import { contoursOf } from '../geometry/contours';
import { glyphMatrix, magnification, multiply, scaling } from '../geometry/matrix';
import { limitExceeded, LIMITS } from '../model/limits';
import {
  isGradient,
  type GlyphRun,
  type Group,
  type ImageItem,
  type Item,
  type Matrix,
  type Paint,
  type Size,
} from '../model/scene';
import { blur } from './blur';
import { Coverages, SUBPIXELS } from './coverage';
import type { Drawing } from './drawing';
import { filtered } from './picture';
import { pixelOf } from './pixel';
import type { Coverage } from './rasterizer';
import { bitmapShader, gradientShader } from './shaders';
import { Surface } from './surface';

/** Glyphs with a larger em than this are too few and too heavy to be worth caching. */
const LARGEST_CACHED_EM = 320;
/** Spare surfaces are kept up to this size, in pixels. */
const LARGEST_SPARE = 1 << 20;
const MOST_SPARES = 3;
/** An image drawn larger than this is sampled from its source instead of being resized first. */
const LARGEST_RESIZE = 1 << 22;
const MOST_LAYER_PIXELS = 3 * LIMITS.outputPixels;

export function pixelSize({ width, height }: Size, scale: number): Size {
  const size = { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  if (size.width * size.height <= LIMITS.outputPixels) return size;
  throw limitExceeded(
    'scale',
    `a picture of ${size.width}x${size.height}`,
    LIMITS.outputPixels,
    'pixels',
    'Use a smaller scale.',
  );
}

const isUpright = (matrix: Matrix): boolean => matrix[1] === 0 && matrix[2] === 0 && matrix[0] > 0 && matrix[3] > 0;

/** Paints scenes into typed arrays. */
export class Compositor {
  readonly coverages = new Coverages();
  /** All zero, ready for use as layers. */
  private readonly spares: Int32Array[] = [];
  private canvas = new Int32Array(0);
  private layerPixels = 0;

  /** The surface is the compositor's own, and holds only until the next call. */
  paint(drawing: Drawing, scale: number): Surface {
    const { width, height } = pixelSize(drawing.scene, scale);
    const memory = width * height <= this.canvas.length ? this.canvas : new Int32Array(width * height);
    if (memory.length <= LARGEST_SPARE) this.canvas = memory;
    const background = pixelOf(drawing.background);
    const surface = new Surface(width, height, memory.subarray(0, width * height).fill(background), background);
    this.layerPixels = 0;
    this.paintItems(drawing.scene.items, surface, scaling(scale, scale), drawing);
    return surface;
  }

  private paintItems(items: readonly Item[], surface: Surface, matrix: Matrix, drawing: Drawing): void {
    for (const item of items) {
      if (item.type === 'glyphs') this.paintGlyphs(item, surface, matrix, drawing);
      else if (item.type === 'shape')
        painter(
          item.paint,
          surface,
          matrix,
        )(this.coverages.ofGeometry(item.geometry, item.stroke, matrix, surface.bounds));
      else if (item.type === 'image') this.paintImage(item, surface, matrix, drawing);
      else this.paintGroup(item, surface, item.transform ? multiply(matrix, item.transform) : matrix, drawing);
    }
  }

  private paintGlyphs(
    { font: name, size, glyphs, paint }: GlyphRun,
    surface: Surface,
    matrix: Matrix,
    { fonts }: Drawing,
  ): void {
    const font = fonts.get(name)!;
    const pixelsPerEm = size * magnification(matrix);
    if (
      isGradient(paint) ||
      glyphs[0]?.angle !== undefined ||
      !isUpright(matrix) ||
      matrix[0] !== matrix[3] ||
      pixelsPerEm > LARGEST_CACHED_EM
    ) {
      const draw = painter(paint, surface, matrix);
      for (const { id, x, y, angle } of glyphs) {
        draw(
          this.coverages.ofContours(
            font.outline(id, pixelsPerEm),
            multiply(matrix, glyphMatrix(size, x, y, angle)),
            surface.bounds,
          ),
        );
      }
      return;
    }
    const color = pixelOf(paint);
    const coverageOf = this.coverages.strike(font, pixelsPerEm);
    for (const glyph of glyphs) {
      const x = Math.round((glyph.x * matrix[0] + matrix[4]) * SUBPIXELS);
      const y = Math.round((glyph.y * matrix[3] + matrix[5]) * SUBPIXELS);
      const left = Math.floor(x / SUBPIXELS);
      const top = Math.floor(y / SUBPIXELS);
      if (Math.abs(left) > 1e8 || Math.abs(top) > 1e8) continue;
      surface.fill(coverageOf(glyph.id, x - left * SUBPIXELS, y - top * SUBPIXELS), color, left | 0, top | 0);
    }
  }

  private paintImage(image: ImageItem, surface: Surface, matrix: Matrix, { pictures }: Drawing): void {
    const picture = pictures.get(image.image)!;
    const frame = multiply(matrix, [image.width, 0, 0, image.height, image.x, image.y]);
    const [width, height] = [Math.round(Math.hypot(frame[0], frame[1])), Math.round(Math.hypot(frame[2], frame[3]))];
    if (width === 0 || height === 0) return;
    const resizable = width * height <= LARGEST_RESIZE && Math.max(width, height) <= 8192;
    const bitmap = filtered(resizable ? picture.resized(width, height) : picture.source, image.filter);
    if (resizable && isUpright(frame)) return surface.stamp(bitmap, Math.round(frame[4]), Math.round(frame[5]));
    const unitSquare = contoursOf({ kind: 'rect', x: 0, y: 0, width: 1, height: 1, radius: 0 }, 1);
    surface.shade(
      this.coverages.ofContours(unitSquare, frame, surface.bounds),
      bitmapShader(bitmap, multiply(frame, scaling(1 / bitmap.width, 1 / bitmap.height))),
    );
  }

  private paintGroup(group: Group, surface: Surface, matrix: Matrix, drawing: Drawing): void {
    const { items, opacity = 1, clip, cutout, mask, shadow } = group;
    if (opacity === 1 && !clip && !cutout && !mask && !shadow && !group.blur)
      return this.paintItems(items, surface, matrix, drawing);
    this.withLayer(surface, (layer) => {
      this.paintItems(items, layer, matrix, drawing);
      if (group.blur) blur(layer, group.blur * magnification(matrix));
      if (cutout) layer.erase(this.coverages.ofGeometry(cutout, undefined, matrix, layer.inked));
      if (mask) {
        this.withLayer(surface, (stencil) => {
          this.paintItems(mask, stencil, matrix, drawing);
          layer.mask(stencil);
        });
      }
      if (shadow) this.paintShadow(shadow, layer, surface, matrix);
      surface.composite(
        layer,
        Math.round(opacity * 255),
        clip && this.coverages.ofGeometry(clip, undefined, matrix, layer.inked),
      );
    });
  }

  private paintShadow(
    { color, blur: sigma, x, y }: NonNullable<Group['shadow']>,
    caster: Surface,
    surface: Surface,
    matrix: Matrix,
  ): void {
    const { top, bottom } = caster.inked;
    if (top >= bottom) return;
    const rows = {
      width: caster.width,
      height: bottom - top,
      pixels: caster.pixels.subarray(top * caster.width, bottom * caster.width),
    };
    this.withLayer(surface, (layer) => {
      layer.stamp(
        filtered(rows, { kind: 'alpha', color }),
        Math.round(matrix[0] * x + matrix[2] * y),
        top + Math.round(matrix[1] * x + matrix[3] * y),
      );
      blur(layer, sigma * magnification(matrix));
      surface.composite(layer, 255);
    });
  }

  private withLayer({ width, height }: Surface, use: (layer: Surface) => void): void {
    const count = width * height;
    this.layerPixels += count;
    if (this.layerPixels > MOST_LAYER_PIXELS)
      throw limitExceeded(
        'scale',
        'the nested effects at this size',
        MOST_LAYER_PIXELS,
        'pixels',
        'Use a smaller scale, or nest fewer.',
      );
    const spare = this.spares.pop();
    const memory = spare && spare.length >= count ? spare : new Int32Array(count);
    const layer = new Surface(width, height, memory.subarray(0, count));
    use(layer);
    this.layerPixels -= count;
    if (memory.length > LARGEST_SPARE || this.spares.length >= MOST_SPARES) return;
    layer.clear();
    this.spares.push(memory);
  }
}

function painter(paint: Paint, surface: Surface, matrix: Matrix): (coverage: Coverage) => void {
  if (!isGradient(paint)) return (coverage) => surface.fill(coverage, pixelOf(paint));
  const shader = gradientShader(paint, matrix);
  return (coverage) => surface.shade(coverage, shader);
}
