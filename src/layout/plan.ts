import { isSame } from '../base/copy';
import type { Artwork, ArtworkRequest } from '../model/artwork';
import type { AnyView } from '../model/primitives';
import type { Scene } from '../model/scene';
import { hidesPrivate } from '../model/settings';
import { buildNode } from './build';
import type { Context, LayoutSettings } from './context';
import { ROOT_ENVIRONMENT } from './environment';
import { Output } from './output';

type LaidOut = Scene & Pick<Context, 'fonts' | 'colorGlyphs'>;

/** A layout that is waiting to be told about its images, which is how it does without reading any. */
export interface Plan {
  /** The images that have no answer yet. A view that is made from its size may add more during `finish`. */
  unanswered(): ArtworkRequest[];
  answer(request: ArtworkRequest, artwork: Artwork): void;
  /** If it leaves any image unanswered, the result is no use: answer them, and plan again with the same `answers`. */
  finish(): LaidOut;
}

/** What is known of a picture's images, by the field that asks. */
export type Answers = Map<string, { request: ArtworkRequest; artwork: Artwork | undefined }[]>;

/** Holds an image's place in a layout that will be done again. */
const NOT_YET: Artwork = { kind: 'image', id: '', width: 1, height: 1, scale: 1, vector: true, isSymbol: false };

export function planLayout(view: AnyView, settings: LayoutSettings, answers: Answers): Plan {
  const entryFor = (request: ArtworkRequest): { artwork: Artwork | undefined } => {
    const entries = answers.get(request.path) ?? [];
    answers.set(request.path, entries);
    return (
      entries.find((entry) => isSame(entry.request, request)) ??
      entries[entries.push({ request, artwork: undefined }) - 1]!
    );
  };
  const context: Context = {
    rightToLeft: settings.moment.formatters.isRightToLeft(settings.moment.locale),
    build: (child, environment, path) => buildNode(child, environment, path, context),
    askFor(request) {
      const entry = entryFor(request);
      return () => entry.artwork ?? NOT_YET;
    },
    fonts: new Map(),
    colorGlyphs: new Map(),
    effort: 0,
    views: 0,

    ...settings,
  };

  const root = context.build(
    view,
    hidesPrivate(settings) ? { ...ROOT_ENVIRONMENT, private: true } : ROOT_ENVIRONMENT,
    '',
  );
  return {
    unanswered: () => [...answers.values()].flat().flatMap(({ request, artwork }) => (artwork ? [] : request)),
    answer: (request, artwork) => void (entryFor(request).artwork = artwork),
    finish() {
      const { width, height } = root.measure(undefined, undefined);
      const out = new Output();
      out.isolate(() => root.place(undefined, undefined, 0, 0, out));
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
