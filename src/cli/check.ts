import type { CheckOptions, Finding, Renderer } from 'subdial';
import {
  type Flags,
  inShard,
  type Invocation,
  listFlag,
  optionsFrom,
  shardFrom,
  single,
  usageError,
} from './arguments';
import { Baseline } from './baseline';
import { inTurn, type Unit } from './crew';
import { about } from './io';
import { loadItems } from './items';
import { writeOutput } from './output';
import { printAll, textOf } from './print';
import { Remarks, subjectOf } from './remarks';
import { reporterFrom } from './reporters';
import { textReport } from './reporters/text';
import { isSwift, type Item } from '../testing/swift-items';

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

async function itemsOf({ files, flags }: Invocation, remarks: Remarks): Promise<Item[]> {
  const shard = shardFrom(flags);
  // An app is shared out by its items, and anything else by its files, which are then not all read.
  const byItem = files.some(isSwift);
  const items: Item[] = [];
  for (const file of byItem ? files : inShard(files, shard))
    items.push(...((await loadItems(file, flags).catch((error) => remarks.addError(error, file))) ?? []));
  return byItem ? inShard(items, shard) : items;
}

/** Each family of an app's items is checked by itself, so that they share out evenly. */
function partsOf(items: Item[], flags: Flags, renderer: Renderer): { item: Item; unit: Unit<Finding[]> }[] {
  const options = checkOptionsFrom(flags);
  return items.flatMap((item) => {
    const families = item.swift && !(options.family ?? options.face) ? item.swift.families : [options.family];
    return families.map((family) => ({
      item,
      unit: () => about(item.file, () => renderer.check(item.document, { ...options, family })),
    }));
  });
}

export async function checkUnits(invocation: Invocation, renderer: Renderer): Promise<Unit<Finding[]>[]> {
  return partsOf(await itemsOf(invocation, new Remarks([])), invocation.flags, renderer).map(({ unit }) => unit);
}

export async function checkCommand(invocation: Invocation, renderer: Renderer): Promise<number> {
  const { flags } = invocation;
  const [report, baseline] = [reporterFrom(flags), baselineFrom(flags)];
  const remarks = new Remarks(failingSeverities(flags));
  const items = await itemsOf(invocation, remarks);
  const parts = partsOf(items, flags, renderer);
  for await (const { index, outcome } of inTurn(
    parts.map(({ unit }) => unit),
    invocation,
  )) {
    const { item } = parts[index]!;
    const findings = await outcome.catch((error) => remarks.addError(error, item.file, subjectOf(item)));
    for (const finding of findings ?? []) remarks.addFinding(finding, item);
  }

  const { all, failures } = remarks;
  if (flags['update-baseline'] && !failures.status) baseline!.write(all);
  const fresh = baseline?.fresh(all) ?? all;
  const known = all.length - fresh.length;
  const isWhole = !(flags.shard ?? flags.name ?? flags.family) && !failures.status;
  const fixed = baseline && isWhole ? baseline.size - known : 0;
  const verdict = { subjects: items.map(subjectOf), remarks: fresh, known, fixed };
  const toFile = typeof flags.output === 'string' && flags.output !== '-';
  if (toFile) writeOutput(flags.output as string, textOf(report(verdict)));
  printAll((toFile ? textReport : report)(verdict));
  return failures.status || (fresh.some(({ fails }) => fails) ? 1 : 0);
}
