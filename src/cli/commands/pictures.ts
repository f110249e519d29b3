import type { Renderer } from 'subdial';
import { familiesToDraw, isSwift, type Item } from '../../testing/swift-items';
import { type Flags, inShard, listFlag, optionsFrom, shardFrom, usageError } from '../io/arguments';
import { type Failures, stemOf } from '../io/files';
import { loadItems } from '../io/items';
import type { Job } from '../io/jobs';

// The pictures that `render` and `snapshot` draw, and their names.

/** What is to be drawn. A file of JSON is not read until it is known to be in this shard. */
export type Subject = Pick<Item, 'file' | 'stem'> & { item?: Item; family?: string | undefined };

export interface Task extends Subject {
  name: string;
  device?: string;
  tint?: string;
  locale?: string;
}

export type LoadedTask = Task & { item: Item };

export const namePart = (value: string | undefined): string => (value ? `-${value.replace(/[^\w.-]+/g, '')}` : '');

export function subjectsIn(item: Item, flags: Flags, stem = item.stem): Subject[] {
  return familiesToDraw(item, flags).map((family) => ({
    file: item.file,
    stem: stem + namePart(family),
    item,
    family,
  }));
}

export async function subjectsOf(files: string[], flags: Flags, failures: Failures): Promise<Subject[]> {
  const subjects: Subject[] = [];
  for (const file of files) {
    // Its locales may depend on what it holds.
    const isReadNow = isSwift(file) || flags.locales !== undefined;
    if (!isReadNow) subjects.push({ file, stem: stemOf(file) });
    for (const item of (isReadNow && (await loadItems(file, flags).catch(failures.add))) || [])
      subjects.push(...subjectsIn(item, flags));
  }
  return subjects;
}

/** Besides the default. */
export function localesOf({ item }: Subject, flags: Flags, renderer: Renderer): string[] {
  const own = String(flags.locale ?? item?.document.preview?.locale ?? 'en-US');
  const isOther = (language: string): boolean => !`${own}-`.startsWith(`${language}-`);
  const named = (listFlag(flags, 'locales') ?? []).flatMap((each) =>
    each.toLowerCase() === 'project' ? renderer.languages(item!.document).filter(isOther) : each,
  );
  return [...new Set(named)];
}

/** Everything on every watch, in every tint and locale. A name carries only what varies. */
export function tasksOf(subjects: Subject[], flags: Flags, renderer: Renderer): Task[] {
  const devices = listFlag(flags, 'device', 'devices') ?? [undefined];
  const tints = listFlag(flags, 'tint', 'tints') ?? [undefined];
  const part = (value: string | undefined, among: unknown[]): string => (among.length > 1 ? namePart(value) : '');
  return subjects.flatMap((subject) => {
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
}

export function refuseSharedNames(tasks: Task[]): void {
  const owners = new Map<string, string>();
  for (const { name, file } of tasks) {
    if (owners.has(name))
      throw usageError(`${owners.get(name)} and ${file} would both be written as ${name}. Render them separately.`);
    owners.set(name, file);
  }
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
