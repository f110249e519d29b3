import { existsSync } from 'node:fs';
import type { CheckOptions, Renderer } from 'subdial';
import { isSwift, type Item } from '../../testing/swift-items';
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
import { holds } from '../io/files';
import { loadItems } from '../io/items';
import type { Job } from '../io/jobs';
import { writeOutput } from '../io/output';
import { printAll, textOf } from '../io/print';
import { hasConfiguredPaths, isAsConfigured } from '../io/scope';
import { inThreads } from '../io/threads';
import { reporterFrom } from '../reporters';
import { Baseline } from '../reporters/baseline';
import { Collector, subjectOf } from '../reporters/collector';
import type { ReportItem } from '../reporters/report';
import { textReport } from '../reporters/text';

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

/** Whether it leaves out something that the configuration's check would try. */
function isNarrower(invocation: Invocation): boolean {
  const { flags, configured } = invocation;
  // With no list it tries every watch, but only the default locale and text size.
  const lists = ['device', ...['locales', 'text-sizes'].filter((name) => configured?.flags[name])];
  return (
    (flags.shard ?? flags.name ?? flags.family) !== undefined ||
    !lists.every((name) => isAsConfigured(invocation, name)) ||
    !hasConfiguredPaths(invocation)
  );
}

function baselineFrom(invocation: Invocation): Baseline | undefined {
  const { baseline, 'update-baseline': update, shard } = invocation.flags;
  if (update && baseline === undefined) throw usageError('--update-baseline needs --baseline FILE.');
  if (update && shard) throw usageError('--update-baseline needs the whole check. Leave --shard out.');
  if (typeof baseline !== 'string') return undefined;
  const configured = invocation.configured?.flags.baseline;
  // A narrower run adds to the configuration's baseline, whose other entries it has not tried.
  const isKept =
    typeof configured === 'string' && holds(configured, baseline) && existsSync(baseline) && isNarrower(invocation);
  return new Baseline(baseline, update === true && !isKept);
}

/** Only then is an entry that excuses nothing known to be gone. */
function hasTriedAll(baseline: Baseline, invocation: Invocation, found: ReportItem[]): boolean {
  if (isNarrower(invocation)) return false;
  const tried = [...invocation.files, ...new Set(found.map(({ file }) => file))];
  const isTried = (file: string): boolean => !existsSync(file) || tried.some((path) => holds(path, file));
  return Boolean(invocation.configured?.files.length) || baseline.files.every(isTried);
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
  const [reporter, baseline] = [reporterFrom(flags), baselineFrom(invocation)];
  const collector = new Collector(failingSeverities(flags));
  const items = await itemsOf(invocation, collector);
  const onError = (error: Error, { item }: Job): void => collector.addError(error, item.file, subjectOf(item));
  for await (const [{ item }, findings] of inThreads('check', jobsOf(items, flags), invocation, renderer, onError))
    for (const finding of findings) collector.addFinding(finding, item);

  const { all, failures } = collector;
  if (flags['update-baseline'] && !failures.status) baseline!.write(all);
  const fresh = baseline?.fresh(all) ?? all;
  const known = all.length - fresh.length;
  const fixed = baseline && !failures.status && hasTriedAll(baseline, invocation, all) ? baseline.size - known : 0;
  const report = { subjects: items.map(subjectOf), items: fresh, known, fixed };
  const toFile = typeof flags.output === 'string' && flags.output !== '-';
  if (toFile) writeOutput(flags.output as string, textOf(reporter(report)));
  printAll((toFile ? textReport : reporter)(report));
  return failures.status || (fresh.some(({ fails }) => fails) ? 1 : 0);
}
