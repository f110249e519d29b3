import type { CheckOptions, Renderer } from 'subdial';
import {
  type Flags,
  inShard,
  type Invocation,
  listFlag,
  optionsFrom,
  shardFrom,
  single,
  usageError,
} from '../io/arguments';
import { Baseline } from '../reporters/baseline';
import type { Job } from '../io/jobs';
import { inThreads } from '../io/threads';
import { loadItems } from '../io/items';
import { writeOutput } from '../io/output';
import { printAll, textOf } from '../io/print';
import { Collector, subjectOf } from '../reporters/collector';
import { reporterFrom } from '../reporters';
import { textReport } from '../reporters/text';
import { isSwift, type Item } from '../../testing/swift-items';

const SEVERITIES = ['note', 'warning', 'error'];

function failingSeverities({ 'fail-on': least = 'warning' }: Flags): string[] {
  const index = SEVERITIES.indexOf(String(least).toLowerCase());
  if (index < 0) throw usageError(`--fail-on takes note, warning or error, but got ${String(least)}.`);
  return SEVERITIES.slice(index);
}

function checkOptionsFrom(flags: Flags): CheckOptions {
  const sizes = listFlag(flags, 'text-sizes');
  return optionsFrom(flags, {
    devices: listFlag(flags, 'device', 'devices'),
    tint: single(flags, 'tint'),
    locales: listFlag(flags, 'locales'),
    textSizes: sizes?.length === 1 && /^(larger|all)$/i.test(sizes[0]!) ? sizes[0] : sizes,
  });
}

function baselineFrom({ baseline, 'update-baseline': update, shard }: Flags): Baseline | undefined {
  if (update && baseline === undefined) throw usageError('--update-baseline needs --baseline FILE.');
  if (update && shard) throw usageError('--update-baseline needs the whole check. Leave --shard out.');
  return baseline === undefined ? undefined : new Baseline(baseline as string, update === true);
}

async function itemsOf({ files, flags }: Invocation, collector: Collector): Promise<Item[]> {
  const shard = shardFrom(flags);
  // An app is shared out by its items, and anything else by its files, which are then not all read.
  const byItem = files.some(isSwift);
  const items: Item[] = [];
  for (const file of byItem ? files : inShard(files, shard))
    items.push(...((await loadItems(file, flags).catch((error) => collector.addError(error, file))) ?? []));
  return byItem ? inShard(items, shard) : items;
}

/** Each family of an app's items is checked by itself, so that they share out evenly. */
function jobsOf(items: Item[], flags: Flags): Job[] {
  const options = checkOptionsFrom(flags);
  return items.flatMap((item) => {
    const families = item.swift && !(options.family ?? options.face) ? item.swift.families : [options.family];
    return families.map((family) => ({ item, options: { ...options, family } }));
  });
}

export async function checkCommand(invocation: Invocation, renderer: Renderer): Promise<number> {
  const { flags } = invocation;
  const [reporter, baseline] = [reporterFrom(flags), baselineFrom(flags)];
  const collector = new Collector(failingSeverities(flags));
  const items = await itemsOf(invocation, collector);
  const onError = (error: Error, { item }: Job): void => collector.addError(error, item.file, subjectOf(item));
  for await (const [{ item }, findings] of inThreads('check', jobsOf(items, flags), invocation, renderer, onError))
    for (const finding of findings) collector.addFinding(finding, item);

  const { all, failures } = collector;
  if (flags['update-baseline'] && !failures.status) baseline!.write(all);
  const fresh = baseline?.fresh(all) ?? all;
  const known = all.length - fresh.length;
  const isWhole = !(flags.shard ?? flags.name ?? flags.family) && !failures.status;
  const fixed = baseline && isWhole ? baseline.size - known : 0;
  const report = { subjects: items.map(subjectOf), items: fresh, known, fixed };
  const toFile = typeof flags.output === 'string' && flags.output !== '-';
  if (toFile) writeOutput(flags.output as string, textOf(reporter(report)));
  printAll((toFile ? textReport : reporter)(report));
  return failures.status || (fresh.some(({ fails }) => fails) ? 1 : 0);
}
