import { host } from '#host';
import { createRenderer, type Renderer } from './renderer';

let shared: { folder: string; renderer: Promise<Renderer> } | undefined;

/** Made on first use, and again if the working folder, which is its `assets`, has changed. */
function renderer(): Promise<Renderer> {
  const folder = host.files.resolve();
  if (shared?.folder !== folder) shared = { folder, renderer: createRenderer() };
  return shared.renderer;
}

/** Draws a document, and says what will go wrong with it on the wrist. */
export const render: Renderer['render'] = async (...given) => (await renderer()).render(...given);

/** The positioned glyphs and shapes that `render` would paint. */
export const layout: Renderer['layout'] = async (...given) => (await renderer()).layout(...given);

/** Tries every watch, in full colour and tinted, at every timeline entry. Empty when all is well. */
export const check: Renderer['check'] = async (...given) => (await renderer()).check(...given);

/** A labelled page of watches by tints, with findings beside the pictures. */
export const sheet: Renderer['sheet'] = async (...given) => (await renderer()).sheet(...given);

/** Draws on every core, and yields in order. A bad job yields its `error`, and the rest go on. */
export const renderMany: Renderer['renderMany'] = async function* (...given) {
  yield* (await renderer()).renderMany(...given);
};
