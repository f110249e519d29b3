import type { CheckOptions, Document, Frame, FrameOptions, Renderer, RenderOptions } from 'subdial';
import type { Item } from '../../testing/swift-items';
import { about } from './files';
import { showProgress } from './print';

// The work that a command can share between threads. Each kind takes and gives plain data, and writes no file.

const KINDS = {
  render: (renderer: Renderer, document: Document, options: RenderOptions) => renderer.render(document, options),
  check: (renderer: Renderer, document: Document, options: CheckOptions) => renderer.check(document, options),
  animate: (renderer: Renderer, document: Document, options: FrameOptions) => renderer.animate(document, options),
  /** For a command's only job, whose frames are then its progress. */
  animateAlone: (renderer: Renderer, document: Document, options: FrameOptions) =>
    renderer.animate(document, options, ({ index, count }) => showProgress(index + 1, count)),
  async frames(renderer: Renderer, document: Document, options: FrameOptions) {
    const frames: Frame[] = [];
    for await (const frame of renderer.frames(document, options)) frames.push(frame);
    return frames;
  },
};

export type JobKind = keyof typeof KINDS;
export type ResultOf<Kind extends JobKind> = Awaited<ReturnType<(typeof KINDS)[Kind]>>;

export interface Job {
  item: Item;
  options: object;
}

/** A job as it crosses to a worker. Swift's documents hold functions and cannot, so it only names its item. */
export interface JobOrder extends Pick<Item, 'file' | 'stem'>, Pick<Job, 'options'> {
  kind: JobKind;
  index: number;
}

export function perform<Kind extends JobKind>(
  kind: Kind,
  { item, options }: Job,
  renderer: Renderer,
): Promise<ResultOf<Kind>> {
  return about(item.file, () => KINDS[kind](renderer, item.document, options) as Promise<ResultOf<Kind>>);
}
