import { host } from '#host';
import { quote, SubdialError } from '../base/errors';
import { accept } from '../base/repair';
import { checkJob } from '../batch/check';
import { convertJob } from '../batch/convert';
import { type AnimationResult, drawAnimation, drawFrames, type Frame } from '../batch/frames';
import { drawSheet, type SheetResult } from '../batch/sheet';
import { drawSpecimen } from '../batch/specimen';
import type { Drawable, Input } from '../engine/input';
import type { LayoutResult, RenderResult } from '../engine/jobs';
import { Pipeline } from '../engine/pipeline';
import { renderingInPool, type RenderJob, type RenderOutcome } from '../engine/render-pool';
import {
  type CheckOptions,
  type FrameOptions,
  poolOptions,
  type PoolOptions,
  type SheetOptions,
} from '../model/batch-options';
import type { Document } from '../model/documents';
import type { RenderOptions } from '../model/options';
import { rendererOptions, type RendererOptions } from '../model/renderer-options';
import { diagnosticsOf } from '../rules/diagnostics';
import type { Finding } from '../rules/findings';

/** A set of fonts, symbols and caches. Its functions may be passed around without it. */
export interface Renderer {
  /** Draws a document, and says what will go wrong with it on the wrist. */
  render<const Value>(this: void, document: Drawable<Value>, options?: RenderOptions): Promise<RenderResult>;
  /** The positioned glyphs and shapes that `render` would paint. */
  layout<const Value>(this: void, document: Drawable<Value>, options?: RenderOptions): Promise<LayoutResult>;
  /** Tries every watch, in full colour and tinted, at every timeline entry. Empty when all is well. */
  check<const Value>(this: void, document: Drawable<Value>, options?: CheckOptions): Promise<Finding[]>;
  /** A labelled page of watches by tints, with findings beside the pictures. */
  sheet<const Value>(
    this: void,
    documents: Drawable<Value> | readonly Input[],
    options?: SheetOptions,
  ): Promise<SheetResult>;
  /** Steps through a range of time. */
  frames<const Value>(this: void, document: Drawable<Value>, options?: FrameOptions): AsyncGenerator<Frame>;
  /** The same frames as one animated PNG. */
  animate<const Value>(
    this: void,
    document: Drawable<Value>,
    options?: FrameOptions,
    onFrame?: (frame: Frame) => void,
  ): Promise<AnimationResult>;
  /** Draws on every core, and yields in order. A bad job yields its `error`, and the rest go on. */
  renderMany<const Value>(
    this: void,
    jobs: Iterable<RenderJob<Value>> | AsyncIterable<RenderJob<Value>>,
    options?: PoolOptions,
  ): AsyncGenerator<RenderOutcome>;
  /** A document from Swift as one that JSON can hold, as it is drawn on one watch. Any other comes back as it is. */
  convert<const Value>(this: void, document: Drawable<Value>, options?: RenderOptions): Promise<Document>;
  /** The languages of a document's app, which are what `locales: 'project'` means. */
  languages<const Value>(this: void, document: Drawable<Value>): string[];
  /** The ten numerals in the text font, from plain to Zenith. */
  specimen(this: void, options?: Pick<RenderOptions, 'format' | 'scale'>): Promise<RenderResult>;
}

export async function createRenderer(given?: RendererOptions): Promise<Renderer> {
  const accepted = accept(rendererOptions, given ?? {});
  const own = { ...accepted, assets: accepted.assets === undefined ? undefined : host.files.resolve(accepted.assets) };
  const workingFolder = host.files.resolve();
  const pipeline = await Pipeline.create(own, workingFolder);
  const { resolver } = pipeline;
  const render: Renderer['render'] = async (document, asked) => {
    const { subject, settings } = await resolver.picture(document, asked);
    return pipeline.write(await pipeline.draw(subject, settings), settings);
  };
  // A thread starts later, by when the working folder may have changed.
  const forThreads = (): RendererOptions =>
    host.files.resolve() === workingFolder ? own : { ...own, assets: own.assets ?? workingFolder };
  const renderMany = renderingInPool(render, forThreads);
  return {
    render,
    async layout(document, asked) {
      const { subject, settings } = await resolver.picture(document, asked);
      const { scene, faults } = await pipeline.draw(subject, settings);
      // A copy, since a scene shares its colours with every other.
      return JSON.parse(JSON.stringify({ ...scene, diagnostics: diagnosticsOf(faults) })) as LayoutResult;
    },
    check: async (document, asked) => checkJob(await resolver.check(document, asked), pipeline),
    sheet: async (documents, asked) => drawSheet(await resolver.sheet(documents, asked), pipeline),
    async *frames(document, asked) {
      yield* drawFrames(await resolver.frames(document, asked), pipeline);
    },
    animate: async (document, asked, onFrame) =>
      drawAnimation(await resolver.frames(document, asked), pipeline, onFrame),
    renderMany(jobs, asked) {
      if (typeof jobs !== 'object' || jobs === null || !(Symbol.iterator in jobs || Symbol.asyncIterator in jobs)) {
        throw new SubdialError(
          'invalid-value',
          '',
          `expected a list or an iterable of { document, options }, but got ${quote(jobs)}.`,
        );
      }
      return renderMany(jobs as Iterable<RenderJob>, accept(poolOptions, asked ?? {}, 'options').threads);
    },
    convert: async (document, asked) => convertJob(await resolver.picture(document, asked), pipeline),
    languages: (document) => resolver.languages(document),
    specimen: async (asked) => drawSpecimen(resolver.plain(asked), pipeline),
  };
}
