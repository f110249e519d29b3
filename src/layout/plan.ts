import type { Artwork, ArtworkRequest } from '../model/artwork';
import type { AnyView } from '../model/primitives';
import type { Scene } from '../model/scene';
import { buildNode } from './build';
import type { Context, LayoutSettings } from './context';
import { ROOT_ENVIRONMENT } from './environment';
import { Output } from './output';

type LaidOut = Omit<Scene, 'diagnostics'> & Pick<Context, 'fonts' | 'colorGlyphs'>;

/** A layout that is waiting to be told about its images, which is how it does without reading any. */
export interface Plan {
  requests: ArtworkRequest[];
  /** Takes an answer for each request, in order. */
  finish(answers: readonly Artwork[]): LaidOut;
}

export function planLayout(view: AnyView, settings: LayoutSettings): Plan {
  const context: Context = {
    rightToLeft: settings.moment.formatters.isRightToLeft(settings.moment.locale),
    build: (child, environment, path) => buildNode(child, environment, path, context),
    artwork: new Map(),
    fonts: new Map(),
    colorGlyphs: new Map(),
    effort: 0,
    ...settings,
  };
  const root = context.build(view, ROOT_ENVIRONMENT, '');
  const requests = [...context.artwork.keys()];
  return {
    requests,
    finish(answers) {
      requests.forEach((request, index) => context.artwork.set(request, answers[index]));
      const { width, height } = root.measure(undefined, undefined);
      const out = new Output();
      root.place(undefined, undefined, 0, 0, out);
      return {
        width,
        height,
        items: out.items,
        texts: out.texts,
        fonts: context.fonts,
        colorGlyphs: context.colorGlyphs,
      };
    },
  };
}
