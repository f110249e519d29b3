import type { GlyphSource } from '../fonts/glyph-source';
import type { FontInstance } from '../fonts/instance';
import type { Typesetter } from '../fonts/typesetter';
import type { Artwork, ArtworkRequest } from '../model/artwork';
import type { Report } from '../model/faults';
import { childrenOf, standsForOthers } from '../model/members';
import type { AnyView, Environment } from '../model/primitives';
import type { Surroundings } from '../model/surroundings';
import type { TextSize } from '../model/text-styles';
import type { Typeface } from '../model/typeface';
import type { Moment } from '../providers/moment';
import type { Meter, Node } from './node';

/** Everything that layout is handed. It reads no file, clock or canvas of its own. */
export interface LayoutSettings {
  typesetter: Typesetter;
  moment: Moment;
  report: Report;
  tinted: boolean;
  locked: boolean;
  alwaysOn: boolean;
  typeface: Typeface;
  boldText: boolean;
  textSize: TextSize;
  /** The text size that the watch ships with. */
  watchTextSize: TextSize;
}

export interface ColorGlyph {
  instance: FontInstance;
  glyph: number;
}

export interface Context extends LayoutSettings, Meter {
  rightToLeft: boolean;
  /** Views build their children through this, so that they need not import the builder that imports them. */
  build(view: AnyView, environment: Environment, path: string): Node;
  /** Asks for an image while nodes are built. The answer is there once they are measured. */
  askFor(request: ArtworkRequest): () => Artwork;
  /** How many views have been built, since functions can make more without end. */
  views: number;

  /** What the scene's runs and emoji refer to by name. */
  fonts: Map<string, GlyphSource>;
  colorGlyphs: Map<string, ColorGlyph>;
}

/** Where a view stands. */
export interface Site {
  context: Context;
  environment: Environment;
  path: string;
}

export function buildChild(
  { context, environment, path }: Site,
  view: AnyView,
  key: string,
  changes?: Partial<Environment>,
): Node {
  return context.build(view, changes ? { ...environment, ...changes } : environment, key ? `${path}.${key}` : path);
}

/** Turns a share measured from the leading edge into one from the left. */
export function fromLeft(share: number, context: Context): number {
  return context.rightToLeft ? 1 - share : share;
}

export function valuesAt({ context, environment }: Site): Surroundings {
  return {
    family: environment.ownFamily,
    renderingMode: context.tinted ? 'accented' : 'fullColor',
    isLuminanceReduced: context.alwaysOn,
    redactionReasons: [
      ...(environment.redacted ? (['placeholder'] as const) : []),
      ...(environment.private ? (['privacy'] as const) : []),
    ],
    showsWidgetLabel: environment.showsWidgetLabel,
    showsWidgetContainerBackground: environment.card !== undefined,
    locale: context.moment.locale,
    textSize: environment.textSize ?? context.textSize,
    colors: context.moment.app.colors(),
  };
}

/** A container's children, with a group's standing in its place. Those that are empty are left out. */
export function buildChildren(view: { children: AnyView[] }, site: Site, changes?: Partial<Environment>): Node[] {
  const { context, path } = site;
  const environment = changes ? { ...site.environment, ...changes } : site.environment;
  const children = view.children.some(standsForOthers) ? childrenOf(view, path, valuesAt(site)) : view.children;
  return children
    .map((child, index) => context.build(child, environment, `${path}.children[${index}]`))
    .filter(({ role }) => role !== 'empty');
}
