import type { Renderer } from 'subdial';
import { type Flags, inShard, type Invocation, listFlag, optionsFrom, shardFrom, usageError } from '../io/arguments';
import type { Job } from '../io/jobs';
import { type Failures, stemOf } from '../io/files';
import { loadItems } from '../io/items';
import { familiesToDraw, isSwift, type Item } from '../../testing/swift-items';

// The pictures that `render` and `snapshot` draw, and their names.

/** What is to be drawn. A file of JSON is not read until it is known to be in this shard. */
type Subject = Pick<Item, 'file' | 'stem'> & { item?: Item; family?: string | undefined };

export interface Task extends Subject {
  name: string;
  device?: string;
  tint?: string;
  locale?: string;
}

export type LoadedTask = Task & { item: Item };

async function subjectsOf({ files, flags }: Invocation, failures: Failures): Promise<Subject[]> {
  const subjects: Subject[] = [];
  for (const file of files) {
    // Its locales may depend on what it holds.
    const isReadNow = isSwift(file) || flags.locales !== undefined;
    if (!isReadNow) subjects.push({ file, stem: stemOf(file) });
    for (const item of (isReadNow && (await loadItems(file, flags).catch(failures.add))) || [])
      for (const family of familiesToDraw(item, flags))
        subjects.push({ file, stem: family ? `${item.stem}-${family}` : item.stem, item, family });
  }
  return subjects;
}

/** Besides the default. */
function localesOf({ item }: Subject, flags: Flags, renderer: Renderer): string[] {
  const own = String(flags.locale ?? item?.document.preview?.locale ?? 'en-US');
  const isOther = (language: string): boolean => !`${own}-`.startsWith(`${language}-`);
  const named = (listFlag(flags, 'locales') ?? []).flatMap((each) =>
    each.toLowerCase() === 'project' ? renderer.languages(item!.document).filter(isOther) : each,
  );
  return [...new Set(named)];
}

/** Everything on every watch, in every tint and locale. A name carries only what varies. */
export async function tasksOf(invocation: Invocation, renderer: Renderer, failures: Failures): Promise<Task[]> {
  const { flags } = invocation;
  const devices = listFlag(flags, 'device', 'devices') ?? [undefined];
  const tints = listFlag(flags, 'tint', 'tints') ?? [undefined];
  const part = (value: string | undefined, among: unknown[]): string =>
    value && among.length > 1 ? `-${value.replace(/[^\w.-]+/g, '')}` : '';
  const tasks = (await subjectsOf(invocation, failures)).flatMap((subject) => {
    const locales = [undefined, ...localesOf(subject, flags, renderer)];
    return devices.flatMap((device) =>
      tints.flatMap((tint) =>
        locales.map((locale) => {
          const name = subject.stem + part(device, devices) + part(tint, tints) + part(locale, locales);
          return { ...subject, device, tint, locale, name };
        }),
      ),
    );
  });
  const owners = new Map<string, string>();
  for (const { name, file } of tasks) {
    if (owners.has(name))
      throw usageError(`${owners.get(name)} and ${file} would both be written as ${name}. Render them separately.`);
    owners.set(name, file);
  }
  return tasks;
}

/** This shard's, without those whose files cannot be read. */
export async function loadTasks(all: Task[], flags: Flags, failures: Failures): Promise<LoadedTask[]> {
  const read = new Map<string, Item | undefined>();
  const mine = inShard(all, shardFrom(flags));
  for (const { file, item } of mine)
    if (!item && !read.has(file)) read.set(file, (await loadItems(file, flags).catch(failures.add))?.[0]);
  return mine.flatMap((task) => {
    const item = task.item ?? read.get(task.file);
    return item ? { ...task, item } : [];
  });
}

/** `own` is the options that the command sets for itself. */
export function withOptions(task: LoadedTask, flags: Flags, own: object): LoadedTask & Job {
  const { device, tint, family, locale } = task;
  return { ...task, options: optionsFrom(flags, { device, tint, family, locale, ...own }) };
}
