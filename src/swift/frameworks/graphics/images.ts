import { fromLatin1 } from '../../../base/bytes';
import { pickImage, readCatalog, zoomOf } from '../../../formats/catalog';
import { fromDataUri } from '../../../formats/data-uri';
import type { CatalogSource, ImageSource } from '../../../model/images';
import type { Size } from '../../../model/scene';
import type { Modifier, View } from '../../../model/views';
import { type Call, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { unknownNamed } from '../../eval/unknowns';
import { caseName } from '../../values/cases';
import { Thing, type Value } from '../../values/values';
import { fieldOf, optionalNumber } from '../records';
import type { Color } from '../swiftui/colors';
import { newViewContext, viewOf } from '../swiftui/drawn';
import { sizeOf, sizeValue } from './geometry';

interface Look {
  size?: Size | undefined;
  tint?: string;
  mode?: 'original' | 'template' | undefined;
  /** For a symbol. */
  pointSize?: number | undefined;
}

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

  get view(): View {
    const { source, look } = this;
    const modifiers: Modifier[] = look.tint
      ? [{ renderingMode: 'template' }, { foregroundColor: look.tint }]
      : look.mode
        ? [{ renderingMode: look.mode }]
        : [];
    if (look.pointSize) modifiers.push({ font: { size: look.pointSize } });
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

const named = ({ machine }: Call<unknown>, name: string): Value => {
  const source = catalogNamed(name, machine);
  return source ? new Picture(source) : null;
};
const MODES: Record<string, Look['mode']> = { alwaysOriginal: 'original', alwaysTemplate: 'template' };
const pointSizeIn = (configuration: Value): number | undefined => optionalNumber(fieldOf(configuration, 'pointSize'));

export const UI_IMAGE: Table<Picture> = {
  'init()': () =>
    new Picture({
      drawing: { view: 'Color', color: 'clear', modifiers: [{ frame: { width: 1, height: 1 } }] } as View,
    }),
  'init(named: String, in unread: Any?, with unread: Any?) -> UIImage?': named,
  'init(imageLiteralResourceName: String)': (call, name: string) =>
    named(call, name) ?? call.machine.crash(`the app has no image "${name}".`),
  ...each('resource cgImage', (label) => ({
    [`init(${label}: UIImage, scale unread: Any?, orientation unread: Any?)`]: (_, picture: Picture) => picture,
  })),
  'init(systemName: String, withConfiguration: SymbolConfiguration?)': (_, symbol: string, configuration: Value) =>
    new Picture({ symbol }, { pointSize: pointSizeIn(configuration) }),
  'init(_drawing: View, size: CGSize)'({ machine }, view: Value, given: Value) {
    const size = sizeOf(given);
    return size.width > 0 && size.height > 0
      ? new Picture({ drawing: viewOf(view, newViewContext(machine)) }, { size })
      : null;
  },
  'static subscript(dynamicMember name: String)': (call, name: string) =>
    named(call, `.${name}`) ?? unknownNamed(`UIImage.${name}`, call.at, call.machine),
  'size: CGSize'({ self, machine, at }) {
    const size = sizeOfPicture(self, machine);
    return size ? sizeValue(machine, size) : unknownNamed('UIImage.size', at, machine);
  },
  'withRenderingMode(_: RenderingMode) -> UIImage': ({ self }, mode: Value) =>
    self.with({ mode: MODES[caseName(mode)!] }),
  'withTintColor(_: UIColor, renderingMode: RenderingMode?) -> UIImage': ({ self }, { css }: Color) =>
    self.with({ tint: css }),
  ...each<Picture>('withConfiguration applyingSymbolConfiguration', (name) => ({
    [`${name}(_: SymbolConfiguration)`]: ({ self }, configuration: Value) =>
      self.with({ pointSize: pointSizeIn(configuration) }),
  })),
};

export const IMAGE_LITERAL: Table = {
  'macroImageLiteral(resourceName: String)': UI_IMAGE['init(imageLiteralResourceName: String)']!,
};
