import type { Bitmap } from '../../base/bitmap';
import { multiply, scaling } from '../../geometry/matrix';
import type { Rgba } from '../../model/color';
import type { Report } from '../../model/faults';
import { COLOR_GLYPH, isGradient, type GlyphRun, type ImageItem, type ShapeItem } from '../../model/scene';
import type { Coverages } from '../../render/coverage';
import type { Drawing } from '../../render/drawing';
import { straighten } from '../../render/pixel';
import type { Coverage } from '../../render/rasterizer';
import { defineRule, type Inspection } from '../rule';
import type { Leaf } from '../scene/leaves';

declare module '../../model/faults' {
  interface FaultFigures {
    emojiFlattened: object;
    imageFlattened: { opaque: boolean; onEveryFace: boolean };
    shapesMerge: { other: string };
  }
}

type ReportLoss = Report<'emojiFlattened' | 'imageFlattened' | 'shapesMerge'>;

/** Colours nearer than this on every channel already look alike, and opacities nearer than this do. */
const LIKE_COLOR = 48;
const LIKE_OPACITY = 0.15;
/** The share of an image's solid pixels that must stand out from their mean before it has detail to lose. */
const LEAST_DETAIL = 0.04;

const isLayered = ({ item }: Leaf): boolean => item.layer === 'accent' || item.layer === 'default';
const differ = (a: readonly number[], b: readonly number[]): boolean =>
  [0, 1, 2].some((channel) => Math.abs(a[channel]! - b[channel]!) > LIKE_COLOR);

/** Whether keeping only an image's alpha loses anything, and why. */
function imageLoss({ pixels }: Bitmap): 'opaque' | 'colors' | undefined {
  const solid = [...pixels]
    .filter((pixel) => pixel >>> 24 > 230)
    .map(straighten)
    .map((pixel) => [pixel & 255, (pixel >>> 8) & 255, (pixel >>> 16) & 255]);
  if (solid.length === pixels.length) return 'opaque';
  const mean = [0, 1, 2].map((channel) => solid.reduce((sum, color) => sum + color[channel]!, 0) / solid.length);
  return solid.filter((color) => differ(color, mean)).length > LEAST_DETAIL * solid.length ? 'colors' : undefined;
}

function inspectImage(
  { image, path = '', keepsLuminance, filter }: ImageItem,
  tinted: boolean,
  { pictures }: Drawing,
  report: ReportLoss,
): void {
  const loss = (filter || (tinted && !keepsLuminance)) && imageLoss(pictures.get(image)!.thumbnail());
  if (!loss) return;
  if (image.startsWith(COLOR_GLYPH)) report(path, { kind: 'emojiFlattened' });
  else report(path, { kind: 'imageFlattened', opaque: loss === 'opaque', onEveryFace: filter !== undefined });
}

interface Patch extends Pick<Leaf<ShapeItem | GlyphRun>, 'item' | 'matrix'> {
  color: Rgba;
  alpha: number;
}

/** Two patches that only colour tells apart. */
function merge(a: Patch, b: Patch): boolean {
  const bothText = a.item.type === 'glyphs' && b.item.type === 'glyphs';
  return (
    !bothText &&
    a.item.path !== b.item.path &&
    a.item.layer === b.item.layer &&
    Math.abs(a.alpha - b.alpha) < LIKE_OPACITY &&
    differ(a.color, b.color)
  );
}

/** Paints each patch's number into a map of the picture, to see which ones overlap or meet. */
function inspectNeighbours(
  patches: readonly Patch[],
  { scene, fonts }: Drawing,
  coverages: Coverages,
  report: ReportLoss,
): void {
  const [width, height] = [Math.ceil(scene.width * 2), Math.ceil(scene.height * 2)];
  const owners = new Int32Array(width * (height + 2));
  const bounds = { left: 0, top: 0, right: width, bottom: height };
  patches.forEach((patch, index) => {
    const met = new Set<number>();
    const claim = ({ spans, length }: Coverage): void => {
      for (let at = 0; at < length; at += 4) {
        if (spans[at + 3]! < 128) continue;
        const start = (spans[at]! + 1) * width + spans[at + 1]!;
        for (let cell = start; cell < start + spans[at + 2]!; cell++) {
          for (const owner of [
            owners[cell]!,
            owners[cell - 1]!,
            owners[cell + 1]!,
            owners[cell - width]!,
            owners[cell + width]!,
          ])
            if (owner && owner !== index + 1) met.add(owner);
          owners[cell] = index + 1;
        }
      }
    };
    const { item } = patch;
    coverages.each(item, multiply(scaling(2, 2), patch.matrix), bounds, fonts, claim);
    const twin = [...met].map((owner) => patches[owner - 1]!).find((other) => merge(patch, other));
    if (twin) report(item.path ?? '', { kind: 'shapesMerge', other: twin.item.path ?? '' });
  });
}

/** Reports what is lost when only alpha is kept. */
function inspect({ untinted, tinted, drawing, coverages }: Inspection, report: ReportLoss): void {
  const patches: Patch[] = [];
  for (const leaf of untinted) {
    const { item } = leaf;
    if (!isLayered(leaf) || leaf.blended || item.path === undefined) continue;
    if (item.type === 'image') inspectImage(item, tinted, drawing, report);
    else if (tinted && !isGradient(item.paint) && item.paint[3] * leaf.opacity > 0)
      patches.push({ item, matrix: leaf.matrix, color: item.paint, alpha: item.paint[3] * leaf.opacity });
  }
  // Most scenes have no such pair at all, and need no map. A great many patches are not worth pairing first.
  const suspect = patches.length > 200 || patches.some((a, index) => patches.slice(index + 1).some((b) => merge(a, b)));
  if (suspect) inspectNeighbours(patches, drawing, coverages, report);
}

export const detailLostInTint = defineRule({
  code: 'detail-lost-in-tint',
  severity: 'warning',
  summary:
    'Only alpha is kept of an image whose detail is in its colours, or of touching shapes that only colour tells apart',
  faults: {
    emojiFlattened: {
      message: () =>
        'An emoji becomes a flat shape on a tinted face, where only its alpha is used. Use a symbol instead.',
      fingerprint: () => [],
    },
    imageFlattened: {
      message({ opaque, onEveryFace }) {
        const loss = opaque
          ? 'The image is opaque all over, so it becomes a solid block'
          : "The image's colours merge into one flat shape";
        return onEveryFace
          ? `${loss}: only its alpha is used here. Draw its detail with transparency.`
          : `${loss}: only its alpha is used on a tinted face. Draw its detail with transparency, or in a widget set widgetAccentedRenderingMode to desaturated.`;
      },
      fingerprint: ({ opaque, onEveryFace }) => [opaque ? 'opaque' : 'colors', onEveryFace ? 'always' : 'tinted'],
    },
    shapesMerge: {
      message: ({ other }) =>
        `Only colour tells this from ${other}, so on a tinted face they become one shape. Move one to the other layer, or give them different opacities.`,
      // The other's path changes with its entry, and with any view that is added before it.
      fingerprint: () => [],
      keptApartBy: ({ other }) => other,
    },
  },
  inspect,
  examples: {
    bad: { family: 'accessoryCircular', view: 'ZStack { Circle().fill(.blue); Circle().fill(.yellow).padding(10) }' },
    good: {
      family: 'accessoryCircular',
      view: 'ZStack { Circle().fill(.blue); Circle().fill(.yellow).padding(10).widgetAccentable() }',
    },
  },
});
