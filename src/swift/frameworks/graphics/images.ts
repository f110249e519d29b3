import { fromLatin1 } from '../../../base/bytes';
import { pickImage, readCatalog, zoomOf } from '../../../formats/catalog';
import { fromDataUri } from '../../../formats/data-uri';
import type { CatalogSource, ImageSource } from '../../../model/images';
import type { Size } from '../../../model/scene';
import type { TextStyle } from '../../../model/text-styles';
import type { WEIGHTS } from '../../../model/typeface';
import type { Modifier, View } from '../../../model/views';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { unknownNamed } from '../../eval/unknowns';
import { caseName } from '../../values/cases';
import { Thing, type Value } from '../../values/values';
import { reportGap } from '../gaps';
import { fieldOf, nameIn, optionalNumber } from '../records';
import type { Color } from '../swiftui/colors';
import { newViewContext, tidy, viewOf } from '../swiftui/drawn';
import { sizeOf, sizeValue } from './geometry';

interface Look {
  size?: Size | undefined;
  tint?: string | undefined;
  mode?: 'original' | 'template' | undefined;
  /** For a symbol. */
  pointSize?: number | undefined;
  textStyle?: TextStyle | undefined;
  weight?: keyof typeof WEIGHTS | undefined;
  imageScale?: 'small' | 'medium' | 'large' | undefined;
  /** What it was given that a document's image cannot hold. */
  lacks?: string | undefined;
}

/** The pixels to a point of every image that Subdial draws or picks. */
const SCALE = 2;

/** `UIImage`, `CGImage` and the names that Xcode generates for a catalog's images. */
export class Picture extends Thing {
  readonly typeName = 'UIImage';

  constructor(
    readonly source: Exclude<ImageSource, string | Uint8Array>,
    readonly look: Look = {},
  ) {
    super();
  }

  with(changes: Look): Picture {
    return new Picture(this.source, { ...this.look, ...changes });
  }

  /** As it is made again from its `CGImage`. */
  rescaled(scale: number, orientation: Value): Picture {
    if ((caseName(orientation) ?? 'up') !== 'up') return this.with({ lacks: "an image's orientation" });
    return scale === SCALE ? this : this.with({ lacks: `an image at a scale of ${scale}` });
  }

  viewIn(machine: Machine): View {
    const { source, look } = this;
    if (look.lacks) reportGap(machine, look.lacks);
    const modifiers: Modifier[] = look.tint
      ? [{ renderingMode: 'template' }, { foregroundColor: look.tint }]
      : look.mode
        ? [{ renderingMode: look.mode }]
        : [];
    if (look.pointSize) modifiers.push({ font: { size: look.pointSize } });
    else if (look.textStyle) modifiers.push({ font: look.textStyle });
    if (look.weight) modifiers.push({ fontWeight: look.weight });
    if (look.imageScale) modifiers.push({ imageScale: look.imageScale });
    return 'symbol' in source
      ? { view: 'Image', systemName: source.symbol, modifiers }
      : { view: 'Image', source, modifiers };
  }
}

const catalogs = new WeakMap<object, Map<string, CatalogSource>>();

/** With its images in it, so that it draws with any renderer. Nothing, if the app has no such set. */
export function catalogNamed(name: string, { world: { app } }: Machine): CatalogSource | undefined {
  const folder = app.knownImageSet(name);
  if (!folder) return undefined;
  const known = catalogs.get(app) ?? new Map<string, CatalogSource>();
  catalogs.set(app, known);
  if (!known.has(folder)) known.set(folder, readCatalog(folder, ''));
  return known.get(folder);
}

export function reportAbsent(name: string, machine: Machine): null {
  machine.report({ kind: 'assetNotInApp', name, asset: 'image', nearest: machine.world.app.nearestImage(name) });
  return null;
}

/** In pixels for a PNG, and in points for a PDF or an SVG. */
function sizeInFile(bytes: Uint8Array): (Size & { vector: boolean }) | undefined {
  const text = fromLatin1(bytes, 0, Math.min(bytes.length, 100_000));
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (text.startsWith('PNG', 1) && bytes.length > 24)
    return { width: header.getUint32(16), height: header.getUint32(20), vector: false };
  const box = /(?:\/MediaBox\s*\[|viewBox=")\s*\S+\s+\S+\s+([\d.]+)\s+([\d.]+)/.exec(text);
  return box ? { width: Number(box[1]), height: Number(box[2]), vector: true } : undefined;
}

/** Estimated: a symbol is about as wide as this share of its point size, which is 17 unless it is set. */
const SYMBOL = { share: 1.15, points: 17 };

function sizeOfPicture({ source, look }: Picture, { world: { watch, locale } }: Machine): Size | undefined {
  if (look.size) return look.size;
  const side = (look.pointSize ?? SYMBOL.points) * SYMBOL.share;
  if ('symbol' in source) return { width: side, height: side };
  const device = watch.read('device');
  const image =
    'catalog' in source ? pickImage(source, 'graphicCircular', { device, locale, rightToLeft: false }) : undefined;
  const size = typeof image?.src === 'string' ? sizeInFile(fromDataUri(image.src, '')) : undefined;
  const scale = size?.vector ? 1 / zoomOf(image!, device) : (image?.scale ?? 2);
  return size && { width: size.width / scale, height: size.height / scale };
}

const named = ({ machine }: Call<unknown>, name: string, configuration: Value = null): Value => {
  const source = catalogNamed(name, machine);
  return source ? new Picture(source, lookOf(configuration)) : null;
};
const MODES: Record<string, Look['mode']> = { alwaysOriginal: 'original', alwaysTemplate: 'template' };
const lookOf = (configuration: Value): Look =>
  tidy({
    pointSize: optionalNumber(fieldOf(configuration, 'pointSize')),
    textStyle: nameIn(configuration, 'textStyle'),
    weight: nameIn(configuration, 'weight'),
    imageScale: nameIn(configuration, 'scale'),
  }) as Look;

export const UI_IMAGE: Table<Picture> = {
  'init()': () =>
    new Picture({
      drawing: { view: 'Color', color: 'clear', modifiers: [{ frame: { width: 1, height: 1 } }] } as View,
    }),
  'init?(named: String, in unread: Any?, with: SymbolConfiguration?)': named,
  'init(imageLiteralResourceName: String)': (call, name: string) =>
    named(call, name) ?? call.machine.crash(`the app has no image "${name}".`),
  'init(resource: UIImage)': (_, picture: Picture) => picture,
  'init(cgImage: UIImage, scale: Double = 1, orientation: Orientation?)': (
    _,
    picture: Picture,
    scale: number,
    orientation: Value,
  ) => picture.rescaled(scale, orientation),
  'init?(systemName: String, withConfiguration: SymbolConfiguration?)': (_, symbol: string, configuration: Value) =>
    new Picture({ symbol }, lookOf(configuration)),
  'init?(_drawing: View, size: CGSize)'({ machine }, view: Value, given: Value) {
    const size = sizeOf(given);
    return size.width > 0 && size.height > 0
      ? new Picture({ drawing: viewOf(view, newViewContext(machine)) }, { size })
      : null;
  },
  'static subscript(dynamicMember name: String) -> UIImage': (call, name: string) =>
    named(call, `.${name}`) ?? unknownNamed(`UIImage.${name}`, call.at, call.machine),
  'size: CGSize'({ self, machine, at }) {
    const size = sizeOfPicture(self, machine);
    return size ? sizeValue(machine, size) : unknownNamed('UIImage.size', at, machine);
  },
  'withRenderingMode(_: RenderingMode) -> UIImage': ({ self }, mode: Value) =>
    self.with({ mode: MODES[caseName(mode)!] }),
  'withTintColor(_: UIColor, renderingMode: RenderingMode?) -> UIImage': ({ self }, { css }: Color, mode: Value) =>
    self.with(caseName(mode) === 'alwaysTemplate' ? { tint: undefined, mode: 'template' } : { tint: css }),
  ...each<Picture>(
    [
      'withConfiguration(_: SymbolConfiguration) -> UIImage',
      'applyingSymbolConfiguration(_: SymbolConfiguration) -> UIImage?',
    ],
    (key) => ({
      [key]: ({ self }, configuration: Value) => self.with(lookOf(configuration)),
    }),
  ),
};

export const IMAGE_LITERAL: Table = {
  'macroImageLiteral(resourceName: String) -> UIImage': UI_IMAGE['init(imageLiteralResourceName: String)']!,
};
