import type { Renderer } from 'subdial';
import { isSwift, type Item } from '../../../testing/swift-items';
import type { Flags, Invocation } from '../../io/arguments';
import type { Failures } from '../../io/files';
import { chosenItems, loadEveryItem } from '../../io/items';
import { isAsConfigured, loosely } from '../../io/scope';
import { localesOf, refuseSharedNames, type Subject, subjectsIn, subjectsOf, type Task, tasksOf } from '../pictures';
import { Naming } from './naming';
import type { References } from './references';
import { mayBeRenumbered, type Surroundings } from './surroundings';

// Which pictures a run draws, and the reference of each. A narrower run has those of the whole one, and adds none.

/** `isExtra` if the whole run does not draw it. It is then drawn only if it has a reference. */
type Planned<Part> = Part & { isExtra?: boolean };

export interface Plan {
  tasks: Task[];
  /** What was asked for, but has no place among these references. */
  skipped: Task[];
}

export interface Run {
  invocation: Invocation;
  references: References;
  surroundings: Surroundings;
}

function identityOf({ swift }: Item): string {
  const { file, line, origin, name, families } = swift!;
  return JSON.stringify([file, line, origin, name, families]);
}

/** Each item's stem in the whole, which numbers those of one name through all its files. */
function stemsInWhole(own: Item[], whole: Item[]): Map<Item, string | undefined> {
  const unmatched = whole.map((item) => ({ identity: identityOf(item), stem: item.stem }));
  return new Map(
    own.map((item) => {
      const index = unmatched.findIndex(({ identity }) => identity === identityOf(item));
      return [item, index < 0 ? undefined : unmatched.splice(index, 1)[0]!.stem];
    }),
  );
}

/** With `--family`, a subject is still named for its family. The whole run draws a preview only in its first. */
function inFamily(
  item: Item,
  stem: string,
  { invocation: { flags }, references, surroundings }: Run,
): Planned<Subject>[] {
  if (flags.family === undefined || flags.face !== undefined) return subjectsIn(item, flags, stem);
  const { families, origin } = item.swift!;
  const family = families.find((each) => each.toLowerCase() === String(flags.family).toLowerCase())!;
  const isExtra =
    origin === 'preview' &&
    family !== families[0] &&
    (surroundings.isConfigured || references.mention(`-${families[0]}`));
  return [{ file: item.file, stem: `${stem}-${family}`, item, family, isExtra }];
}

async function swiftSubjects(run: Run, failures: Failures): Promise<Planned<Subject>[]> {
  const { files, flags } = run.invocation;
  const own = new Map<string, Item[]>();
  for (const path of files.filter(isSwift)) own.set(path, (await loadEveryItem(path, flags).catch(failures.add)) ?? []);
  const all = [...own.values()].flat();
  if (all.length === 0) return [];
  const chosen = new Set(chosenItems(all, [...own.keys()].join(' with '), flags));
  const subjectsAt = async (path: string, items: Item[]): Promise<Planned<Subject>[]> => {
    const whole = (await run.surroundings.wholeAround(path, all)) ?? items;
    const isPartlyRead = items.some(({ swift }) => swift!.error);
    return [...stemsInWhole(items, whole)].flatMap(([item, stem]) => {
      if (!chosen.has(item) || (isPartlyRead && mayBeRenumbered(item, whole, run.references))) return [];
      if (stem !== undefined || item.swift!.error) return inFamily(item, stem ?? item.stem, run);
      if (whole.some((other) => other.stem === item.stem)) return [];
      return inFamily(item, item.stem, run).map((subject) => ({ ...subject, isExtra: true }));
    });
  };
  const subjects: Planned<Subject>[] = [];
  for (const [path, items] of own) subjects.push(...((await subjectsAt(path, items).catch(failures.add)) ?? []));
  return subjects;
}

/** In the order of the paths, which `--shard` counts by. */
async function subjectsToPlan(run: Run, failures: Failures): Promise<Planned<Subject>[]> {
  const { invocation } = run;
  const { files, flags, configured } = invocation;
  // A document's reference is of whichever family comes first in it.
  const leavesDocuments = flags.family !== undefined && files === configured?.files && files.some(isSwift);
  const documents = leavesDocuments ? [] : files.filter((path) => !isSwift(path));
  const subjects = [...(await swiftSubjects(run, failures)), ...(await subjectsOf(documents, flags, failures))];
  const places = new Map(files.map((path, place) => [path, place]));
  return subjects.sort((a, b) => places.get(a.file)! - places.get(b.file)!);
}

/** `--locale de` is a narrower run where the whole one has German besides its default. Otherwise it sets the default. */
function inOneLocale(
  asked: Task[],
  { invocation }: Run,
  naming: Naming,
  renderer: Renderer,
): Planned<Task>[] | undefined {
  const { flags, configured } = invocation;
  const whole: Flags = configured?.flags ?? {};
  const { locale } = flags;
  if (typeof locale !== 'string' || locale === whole.locale || !isAsConfigured(invocation, 'locales')) return undefined;
  const languageOf = (tag: string): string => loosely(tag).split('-')[0]!;
  const isSwept = (task: Task): boolean =>
    localesOf(task, whole, renderer).map(languageOf).includes(languageOf(locale));
  const tasks = asked.flatMap((task: Planned<Task>) =>
    task.locale ? [] : { ...task, locale, isExtra: task.isExtra || (whole.locales !== undefined && !isSwept(task)) },
  );
  const isRecorded = (task: Task): boolean => naming.existing(task) !== undefined;
  return tasks.some(isRecorded) || (tasks.some(isSwept) && !asked.every(isRecorded)) ? tasks : undefined;
}

export async function planOf(run: Run, renderer: Renderer, failures: Failures): Promise<Plan> {
  const { invocation, references } = run;
  const subjects = await subjectsToPlan(run, failures);
  const naming = new Naming(invocation, references, new Set(subjects.map(({ stem }) => stem)));
  const asked: Planned<Task>[] = tasksOf(subjects, invocation.flags, renderer);
  const plan: Plan = { tasks: [], skipped: [] };
  for (const task of inOneLocale(asked, run, naming, renderer) ?? asked) {
    const name = naming.existing(task);
    // What cannot be read is tried all the same, for its error.
    const isSkipped = name === undefined && task.isExtra && !task.item?.swift?.error;
    plan[isSkipped ? 'skipped' : 'tasks'].push({ ...task, name: name ?? naming.fresh(task) });
  }
  refuseSharedNames(plan.tasks);
  return plan;
}
