import { host } from '#host';
import { copyWith } from '../base/copy';
import { limitExceeded, SubdialError } from '../base/errors';
import { scriptsIn } from '../compose/subject';
import type { DrawContext, FramesJob, RenderResult } from '../engine/jobs';
import { LIMITS } from '../model/limits';
import { HOUR } from '../providers/zones';
import { Animation } from '../render/apng';

export interface Frame extends RenderResult {
  date: Date;
  /** From 0, out of `count`. */
  index: number;
  count: number;
}

export interface AnimationResult extends RenderResult {
  frames: number;
}

function rangeOf(job: FramesJob): { from: number; count: number } {
  const { subject, settings, step } = job;
  const schedules = subject.schedules(settings);
  const starts = schedules.map(({ start }) => start);
  const from = job.from ?? (starts.length ? Math.min(...starts) : settings.now);
  // With no end date, the run goes on to the first step that shows the last entry.
  const ends = schedules
    .map(({ end, entries }) => (end < Infinity ? end : from + Math.ceil((entries.at(-1)!.time - from) / step) * step))
    .filter((end) => end > from);
  const to = job.to ?? (ends.length ? Math.max(...ends) : from + HOUR);
  if (to < from)
    throw new SubdialError(
      'invalid-value',
      'options.to',
      `${new Date(to).toISOString()} is before the start, ${new Date(from).toISOString()}. Give a later date.`,
    );

  const count = Math.floor((to - from) / step) + 1;
  if (count > LIMITS.timelineEntries)
    throw limitExceeded(
      'options.step',
      `a run of ${count}`,
      LIMITS.timelineEntries,
      'frames',
      'Use a longer step or a shorter range.',
    );
  return { from, count };
}

export async function* drawFrames(job: FramesJob, context: DrawContext): AsyncGenerator<Frame> {
  const { from, count } = rangeOf(job);
  const { subject, settings, step, shard } = job;
  const given = { ...settings.given, now: true };
  for (let index = (shard?.index ?? 1) - 1; index < count; index += shard?.count ?? 1) {
    const now = from + index * step;
    const drawn = await context.draw(subject, copyWith(settings, { now, given }));
    yield { date: new Date(now), index, count, ...context.write(drawn, settings) };
  }
}

export async function drawAnimation(
  job: FramesJob,
  context: DrawContext,
  onFrame?: (frame: Frame) => void,
): Promise<AnimationResult> {
  const { subject, settings, framesPerSecond, shard } = job;
  const { format } = settings;
  if (format !== 'png')
    throw new SubdialError(
      'invalid-value',
      'options.format',
      `an animation is a PNG, not ${format}. Write separate frames instead.`,
    );
  if (shard)
    throw new SubdialError(
      'invalid-value',
      'options.shard',
      'one animation cannot be split. Write separate frames instead.',
    );
  const animation = new Animation(1000 / framesPerSecond);
  const diagnostics = new Map<string, RenderResult['diagnostics'][number]>();
  let last!: Frame;
  for await (last of drawFrames({ ...job, settings: copyWith(settings, { format: 'raw' }) }, context)) {
    await animation.add(last);
    for (const diagnostic of last.diagnostics) diagnostics.set(`${diagnostic.code} ${diagnostic.path}`, diagnostic);
    onFrame?.(last);
  }
  const usesCurrentTime =
    job.from === undefined &&
    !settings.given.now &&
    (subject.schedules(settings).length === 0 || scriptsIn(subject.document).length > 0);
  return {
    data: host.bytes(await animation.finish()),
    width: last.width,
    height: last.height,
    diagnostics: [...diagnostics.values()],
    usesCurrentTime,
    frames: last.count,
  };
}
