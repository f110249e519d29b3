import { host } from '#host';
import { libraries } from '#libraries';
import { toUtf8 } from '../base/bytes';
import { limitExceeded } from '../base/errors';
import { has } from '../base/names';
import { accept } from '../base/repair';
import { compose, type Composition } from '../compose/compose';
import { blamed, type Shown, withSources } from '../compose/scripts';
import type { Subject } from '../compose/subject';
import { FontFile } from '../fonts/font-file';
import { FontLibrary } from '../fonts/library';
import { NotoFonts } from '../fonts/noto';
import { openFonts } from '../fonts/sources';
import { APPLE_METRICS } from '../fonts/stand-in';
import { Typesetter } from '../fonts/typesetter';
import { Unicode } from '../fonts/unicode';
import { App } from '../formats/app/app';
import type { LayoutSettings } from '../layout/context';
import { type Answers, type Plan, planLayout } from '../layout/plan';
import type { Artwork } from '../model/artwork';
import { type Rgba, WHITE } from '../model/color';
import { type DeviceName, DEVICES } from '../model/devices';
import type { Fault, Report } from '../model/faults';
import type { AnyView } from '../model/primitives';
import type { RendererOptions } from '../model/renderer-options';
import { type Settings, textSizeOf, type Writing } from '../model/settings';
import { view as viewSchema } from '../model/views';
import { Formatters } from '../providers/formatters';
import { Moment } from '../providers/moment';
import { enforceBudget } from '../render/budget';
import { Compositor, pixelSize } from '../render/compositor';
import { Picture } from '../render/picture';
import { PngEncoder, toRgba } from '../render/png';
import { loadRunDeflater } from '../render/run-deflater';
import { writeSvg } from '../render/svg';
import { tintItems } from '../render/tint';
import { inspect } from '../rules';
import { diagnosticsOf } from '../rules/diagnostics';
import { leavesOf } from '../rules/scene/leaves';
import { ImageStore } from './image-store';
import type { Drawn, RenderResult, DrawContext } from './jobs';
import { OptionResolver } from './option-resolver';
import { Symbols } from './symbols/symbols';

/** HarfBuzz and Skia free their memory only when the event loop turns, which an awaited loop never makes it do. */
const DRAWS_PER_TURN = 128;

const MOST_ROUNDS = 16;

/** Every watch has two pixels to a point. */
const DRAWING_SCALE = 2;
const CLEAR: Rgba = [0, 0, 0, 0];

/** The way from a checked document to bytes, and the fonts and caches that it uses. */
export class Pipeline implements DrawContext {
  private readonly formatters = new Formatters();
  readonly resolver: OptionResolver;
  private readonly compositor = new Compositor();
  private draws = 0;

  private constructor(
    private readonly typesetter: Typesetter,
    private readonly images: ImageStore,
    private readonly app: App,
    private readonly encoder: PngEncoder,
  ) {
    this.resolver = new OptionResolver(this.formatters, app, (text, font) => ({
      width: typesetter.set([{ text, font }], false, 'en').width,
      height: font.size * (APPLE_METRICS.ascent + APPLE_METRICS.descent),
    }));
  }

  static async create({ fonts, assets, symbols }: RendererOptions, workingFolder: string): Promise<Pipeline> {
    const standIn = await host.asset('Inter.ttf');
    const harfBuzz = await libraries.harfBuzz();
    const app = new App(assets ?? workingFolder, assets !== undefined);
    const noto = new NotoFonts(harfBuzz, [app.root, workingFolder]);
    const library = new FontLibrary(
      await openFonts(harfBuzz, fonts),
      new FontFile(harfBuzz, standIn, 'inter', true),
      noto,
    );
    const encoder = new PngEncoder(await loadRunDeflater());
    return new Pipeline(
      new Typesetter(library, new Unicode()),
      new ImageStore(app, new Symbols(symbols)),
      app,
      encoder,
    );
  }

  get fonts(): FontLibrary {
    return this.typesetter.library;
  }

  async draw(subject: Subject, settings: Settings): Promise<Drawn> {
    const shown: Shown[] = [];
    try {
      const drawn = await this.drawAndInspect(subject, settings, shown);
      if (shown.length === 0) return drawn;
      const usesCurrentTime =
        drawn.usesCurrentTime || (!settings.given.now && shown.some(({ usedClock }) => usedClock()));
      return { ...drawn, shown, usesCurrentTime, faults: withSources(drawn.faults, shown) };
    } catch (error) {
      throw blamed(error, shown);
    }
  }

  private async drawAndInspect(subject: Subject, settings: Settings, shown: Shown[]): Promise<Drawn> {
    const faults: Fault[] = [];
    const report: Report = (path, problem) => faults.push({ path, problem });
    const moment = new Moment(settings, this.formatters, this.app);
    const composition = compose(subject, settings, moment, report, shown);
    const drawn = await this.lay(composition, settings, moment, faults);
    const { scene } = drawn;
    const { palette } = composition;
    const untinted = leavesOf(scene.items);
    if (palette) scene.items = tintItems(scene.items, palette);
    inspect(
      {
        drawing: drawn,
        leaves: palette ? leavesOf(scene.items) : untinted,
        untinted,
        tinted: palette !== undefined,
        night: composition.colors.night ?? false,
        coverages: this.compositor.coverages,
      },
      report,
    );
    return drawn;
  }

  drawPlain(view: AnyView, background: Rgba): Promise<Drawn> {
    const settings = this.resolver.plain();
    const composition = { view, colors: { accent: undefined, ink: WHITE, background }, palette: undefined };
    return this.lay(composition, settings, new Moment(settings, this.formatters, this.app), []);
  }

  /** Runs layout, and does for it what a pure engine cannot: reading images and painting emoji. */
  private async lay(
    { view, colors, palette }: Composition,
    settings: Settings,
    moment: Moment,
    faults: Fault[],
  ): Promise<Drawn> {
    if (++this.draws % DRAWS_PER_TURN === 0) await host.nextTurn();
    const { device, locked, alwaysOn, typeface, boldText } = settings;
    const watchTextSize = DEVICES[device].textSize;
    const textSize = textSizeOf(settings);
    const tinted = palette !== undefined;
    const report: Report = (path, problem) => faults.push({ path, problem });
    const { typesetter } = this;
    const given = { typesetter, moment, report, tinted, locked, alwaysOn, typeface, boldText, textSize, watchTextSize };
    const pictures = new Map<string, Picture>();
    const { width, height, items, texts, fonts, colorGlyphs } = await this.settle(
      view,
      given,
      device,
      pictures,
      faults,
    );
    for (const [id, glyph] of colorGlyphs) pictures.set(id, await this.images.colorGlyph(id, glyph));

    return {
      scene: { width, height, items, texts },
      faults,
      shown: [],
      fonts,
      pictures,
      background: colors.background,
      usesCurrentTime: moment.consulted && !settings.given.now,
    };
  }

  /** Some images and fonts are known to be needed only once the views are placed, and then layout runs again with them. */
  private async settle(
    view: AnyView,
    given: LayoutSettings,
    device: DeviceName,
    pictures: Map<string, Picture>,
    faults: Fault[],
  ): Promise<ReturnType<Plan['finish']>> {
    const { locale } = given.moment;
    const viewer = { device, locale, rightToLeft: this.formatters.isRightToLeft(locale) };
    const answers: Answers = new Map();
    const inDrawings: Fault[] = [];
    const earlierFaults = faults.length;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      faults.length = earlierFaults;
      const plan = planLayout(view, given, answers);
      for (const request of plan.unanswered()) {
        const { source, path } = request;
        const found = has(source, 'drawing')
          ? this.paintDrawing(source.drawing, path, pictures, inDrawings)
          : this.images.find(request, viewer, pictures);
        plan.answer(request, await found);
      }
      const laidOut = plan.finish();
      const loading = [this.fonts.loadWanted(), this.typesetter.unicode.loadWanted()];
      if (!loading.some(Boolean) && plan.unanswered().length === 0) {
        faults.push(...inDrawings);
        return laidOut;
      }
      await Promise.all(loading);
    }
    throw limitExceeded(
      '',
      'laying out views whose images depend on their size',
      MOST_ROUNDS,
      'rounds',
      'Have each function give the same view for the same size.',
    );
  }

  /** An image that is made from a view, as one that an app draws with Core Graphics is. */
  private async paintDrawing(
    drawing: unknown,
    path: string,
    pictures: Map<string, Picture>,
    faults: Fault[],
  ): Promise<Artwork> {
    const drawn = await this.drawPlain(accept(viewSchema, drawing, `${path}.drawing`, this.app.colors()), CLEAR);
    const size = pixelSize(drawn.scene, DRAWING_SCALE);
    enforceBudget(drawn.scene.items, DRAWING_SCALE, size);
    const pixels = this.compositor.paint(drawn, DRAWING_SCALE).pixels.slice();
    const id = `${size.width}-${host.hash(new Uint8Array(pixels.buffer)).slice(0, 16)}`;
    pictures.set(id, new Picture({ ...size, pixels }));
    faults.push(...drawn.faults.map((fault) => ({ ...fault, path })));
    const [width, height] = [size.width / DRAWING_SCALE, size.height / DRAWING_SCALE];
    return { kind: 'image', id, width, height, scale: DRAWING_SCALE, vector: false, isSymbol: false };
  }

  write(drawn: Drawn, { format, scale }: Writing): RenderResult {
    const { width, height } = pixelSize(drawn.scene, scale);
    if (format !== 'svg') enforceBudget(drawn.scene.items, scale, { width, height });
    let data: Uint8Array;
    if (format === 'svg') data = toUtf8(writeSvg(drawn, scale, this.encoder));
    else if (format === 'raw') data = toRgba(this.compositor.paint(drawn, scale));
    else data = this.encoder.encode(this.compositor.paintForPng(drawn, scale));
    return {
      data: host.bytes(data),
      width,
      height,
      diagnostics: diagnosticsOf(drawn.faults),
      usesCurrentTime: drawn.usesCurrentTime,
    };
  }
}
