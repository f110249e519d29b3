import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import type { Renderer } from 'subdial';
import { type Flags, type Invocation, usageError } from '../../io/arguments';
import { counted, Failures } from '../../io/files';
import { writeOutput } from '../../io/output';
import { type Color, print } from '../../io/print';
import { inThreads } from '../../io/threads';
import { type Change, snapshotReport } from '../../reporters/snapshot-page';
import { loadTasks, withOptions } from '../pictures';
import { planOf } from './plan';
import { DEFAULT_FOLDER, References } from './references';
import { staleNames } from './stale';
import { Surroundings } from './surroundings';

const REPORT = 'subdial-report.html';

/** Where no time is set. The clock's would make every snapshot stale. */
const FIXED_TIME = '2026-03-06T10:09:00Z';

const COLORS: Record<Change['kind'], Color> = {
  changed: 'red',
  missing: 'red',
  updated: 'green',
  recorded: 'green',
  stale: 'yellow',
};

/** Nothing, if the reference matches. As with the matcher, a new one is recorded except in CI. */
async function judge(file: string, after: Buffer, { update }: Flags): Promise<Change | undefined> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
    const inCi = !/^(|0|false)$/.test(process.env.CI ?? '');
    if (inCi && !update) return { kind: 'missing', file, after, summary: 'CI records no new picture' };
    writeOutput(file, after);
    return { kind: 'recorded', file, after };
  }
  const before = readFileSync(file);
  if (before.equals(after)) return undefined;
  // It loads Skia, which equal bytes do not need.
  const difference = await (await import('../../../testing/compare')).compare(before, after);
  if (!difference) return undefined;
  if (update) writeOutput(file, after);
  return { kind: update ? 'updated' : 'changed', file, before, after, ...difference };
}

function asStale(file: string): Change {
  return { kind: 'stale', file, before: readFileSync(file), summary: 'nothing draws it now, so delete it' };
}

function summaryOf(changes: Change[], matched: number): string {
  const tally = Object.keys(COLORS).flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count ? `${count} ${kind}` : [];
  });
  return `${[`${counted(matched, 'picture')} unchanged`, ...tally].join(', ')}.`;
}

export async function snapshotCommand(invocation: Invocation, renderer: Renderer): Promise<number> {
  const { flags } = invocation;
  const { snapshots: folder = DEFAULT_FOLDER, format = 'png', report } = flags as Record<string, string | undefined>;
  if (format.toLowerCase() !== 'png') throw usageError(`a snapshot is a PNG, not ${format}. Leave --format out.`);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw usageError(`--snapshots takes a folder, but ${folder} is a file.`);
  const failures = new Failures();
  const references = new References(folder);
  const run = { invocation, references, surroundings: new Surroundings(invocation, references) };
  const { tasks, skipped } = await planOf(run, renderer, failures);
  if (tasks.length === 0 && !failures.status)
    throw usageError(
      `the run that ${folder} is for draws none of these pictures. To keep them too, give --snapshots another folder.`,
    );
  const jobs = (await loadTasks(tasks, flags, failures)).map((task) =>
    withOptions(task, flags, { format: 'png', now: flags.now ?? task.item.document.preview?.now ?? FIXED_TIME }),
  );

  const changes: Change[] = [];
  let matched = 0;
  for await (const [{ name }, picture] of inThreads('render', jobs, invocation, renderer, failures.add)) {
    // A Buffer comes from another thread as a plain array.
    const change = await judge(references.fileOf(name), Buffer.from(picture.data), flags);
    if (change) changes.push(change);
    else matched++;
  }
  // What could not be read or drawn may own any reference.
  for (const name of failures.status ? [] : await staleNames(run, tasks))
    changes.push(asStale(references.fileOf(name)));

  for (const { kind, file, summary } of changes)
    print([[COLORS[kind], kind.padEnd(9)], file, summary ? `: ${summary}` : '']);
  const summary = summaryOf(changes, matched);
  print(summary);
  if (skipped.length) print(`Skipped ${counted(skipped.length, 'picture')} that the whole run does not draw.`);
  const fails = changes.some(({ kind }) => kind === 'changed' || kind === 'missing');
  if (fails || report) writeOutput(report ?? REPORT, snapshotReport(changes, summary));
  else if (!failures.status) rmSync(REPORT, { force: true });
  if (fails) print(`See ${report ?? REPORT}. If this is meant, run again with --update, and commit ${folder}.`);
  return failures.status || (fails ? 1 : 0);
}
