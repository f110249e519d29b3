import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic, FrameOptions, Renderer } from 'subdial';
import { familiesToDraw, type Item } from '../../testing/swift-items';
import { type Invocation, optionsFrom, shardFrom, single, usageError } from '../io/arguments';
import { about, announce, Failures, formatFrom, isFolder } from '../io/files';
import { loadItems } from '../io/items';
import type { Job } from '../io/jobs';
import { Outputs, writeOutput } from '../io/output';
import { say } from '../io/print';
import { inThreads } from '../io/threads';

/** A folder of frames is drawn in shares. Each opens the document afresh, so they are few, but each is held until it is written. */
const FRAMES_A_SHARE = 200;
const USUAL_SHARES = 24;
const SHARE_BYTES = 100_000_000;

/** One timeline, and where it goes. */
interface Run {
  item: Item;
  output: string;
  options: FrameOptions;
}

/** Of an app it runs the timelines, unless `--name` asks for something else. Several go in a folder, an animation each. */
async function runsOf({ files: [file = ''], flags, started }: Invocation): Promise<Run[]> {
  const all = await loadItems(file, flags);
  const timelines = flags.name ? [] : all.filter(({ swift }) => swift?.origin === 'timeline' || swift?.error);
  const runs = (timelines.length ? timelines : all).flatMap((item) =>
    familiesToDraw(item, flags).map((family) => ({ item, family })),
  );
  const { from, to, step, fps: framesPerSecond, output: given } = flags as Record<string, string | undefined>;
  if (runs.length > 1 && given !== undefined && (given === '-' || (formatFrom({ output: given }) && !isFolder(given))))
    throw usageError(
      `there are ${runs.length} timelines, so -o must be a folder, not ${given}. Or pick one with --name and --family.`,
    );
  const [device, tint, format, shard] = [
    single(flags, 'device'),
    single(flags, 'tint'),
    formatFrom(flags),
    shardFrom(flags),
  ];
  return runs.map(({ item, family = flags.family }) => {
    const name = `${item.stem}${runs.length > 1 && family ? `-${String(family)}` : ''}.png`;
    // Every share must start from the same time.
    const now = flags.now ?? item.document.preview?.now ?? new Date(started);
    const options = optionsFrom<FrameOptions>(flags, {
      device,
      tint,
      format,
      shard,
      family,
      now,
      from,
      to,
      step,
      framesPerSecond,
    });
    return { item, output: runs.length > 1 ? join(given ?? '.', name) : (given ?? name), options };
  });
}

/** An output that ends in `.png` is one animation; any other is a folder of frames. */
const isAnimation = ({ output }: Run): boolean =>
  output === '-' || (/\.(a?png|svg|raw)$/i.test(output) && !isFolder(output));

async function sharesOf({ item, options }: Run, renderer: Renderer): Promise<Job[]> {
  const { index, count } = options.shard ?? { index: 1, count: 1 };
  const first = await about(item.file, () => renderer.frames(item.document, options).next());
  if (first.done) return [];
  const total = first.value.count / count;
  const shares = Math.ceil(
    Math.max(
      Math.min(USUAL_SHARES, total / FRAMES_A_SHARE),
      Math.min(total, (total * first.value.data.length) / SHARE_BYTES),
    ),
  );
  return Array.from({ length: shares }, (_, share) => ({
    item,
    options: { ...options, shard: { index: index + share * count, count: count * shares } },
  }));
}

/** Frames of an earlier, longer run would end up in a video. They may be the user's own files, so they are left. */
function warnOfStaleFrames(folder: string, count: number): void {
  const stale = readdirSync(folder).filter((name) => /^\d{4,}\.(png|svg|raw)$/.test(name) && parseInt(name) >= count);
  if (stale.length)
    say(`${folder} also holds ${stale.length} frames of an earlier run, from ${stale.sort()[0]}. Delete them.`);
}

async function writeFrames(run: Run, invocation: Invocation, renderer: Renderer): Promise<void> {
  const { item, output, options } = run;
  const ending = options.format ?? item.document.preview?.format ?? 'png';
  const diagnostics = new Map<string, Diagnostic>();
  const stop = (error: Error): never => {
    throw error;
  };
  const outputs = new Outputs(stop);
  let written = 0;
  for await (const [, frames] of inThreads('frames', await sharesOf(run, renderer), invocation, renderer, stop)) {
    for (const { index, count, data, diagnostics: found } of frames) {
      const number = String(index).padStart(Math.max(4, String(count).length), '0');
      outputs.add({ path: join(output, `${number}.${ending}`), data });
      for (const diagnostic of found) diagnostics.set(`${diagnostic.code} ${diagnostic.path}`, diagnostic);
      if (++written === 1) warnOfStaleFrames(output, count);
    }
  }
  outputs.finish();
  announce(output, `${written} frames`, [...diagnostics.values()]);
}

async function writeAnimations(
  runs: Run[],
  invocation: Invocation,
  renderer: Renderer,
  failures: Failures,
): Promise<void> {
  const kind = runs.length > 1 ? 'animate' : 'animateAlone';
  for await (const [{ output }, animation] of inThreads(kind, runs, invocation, renderer, failures.add)) {
    try {
      writeOutput(output, animation.data);
      announce(output, `${animation.frames} frames`, animation.diagnostics);
    } catch (error) {
      failures.add(error);
    }
  }
}

export async function timelineCommand(invocation: Invocation, renderer: Renderer): Promise<number> {
  const runs = await runsOf(invocation);
  const failures = new Failures();
  if (isAnimation(runs[0]!)) await writeAnimations(runs, invocation, renderer, failures);
  else await writeFrames(runs[0]!, invocation, renderer).catch(failures.add);
  return failures.status;
}
