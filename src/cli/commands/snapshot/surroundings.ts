import { dirname, resolve } from 'node:path';
import { SubdialError } from 'subdial';
import { projectAround } from '../../../swift/project/listing';
import { isSwift, type Item } from '../../../testing/swift-items';
import type { Invocation } from '../../io/arguments';
import { holds, isFolder, namesUnder, stemOf } from '../../io/files';
import { loadEveryItem } from '../../io/items';
import { subjectsIn } from '../pictures';
import { DEFAULT_FOLDER, isVariantOf, type References } from './references';

const DOCUMENT = /\.(jsonc?|watchface|ckcomplication|complicationset)$/i;

/** `Tide-preview-2` is another item than `Tide-preview`. */
const isOf = ({ stem }: Pick<Item, 'stem'>, name: string): boolean =>
  isVariantOf(stem, name) && !/^-\d+(-|$)/.test(name.slice(stem.normalize().length));

const errorIn = (items: Item[]): SubdialError | undefined => items.find(({ swift }) => swift?.error)?.swift!.error;

/** Items of one name are numbered in order. If one of them cannot be read, each after it would take another's references. */
export function mayBeRenumbered(item: Item, readable: Item[], { names }: References): boolean {
  const stem = item.stem.replace(/-\d+$/, '');
  const isNumbered = (name: string): boolean => isVariantOf(stem, name) && !isOf({ stem }, name);
  return names.some((name) => isNumbered(name) && !readable.some((each) => isOf(each, name)));
}

/** What lies round the paths of a run, and may have references in the same folder. None of it is read until it must be. */
export class Surroundings {
  private readonly read = new Map<string, Item[] | SubdialError>();

  constructor(
    private readonly invocation: Invocation,
    private readonly references: References,
  ) {}

  /** Whether the references are those of the configuration's `paths`. */
  get isConfigured(): boolean {
    const { configured } = this.invocation;
    const { snapshots = DEFAULT_FOLDER } = configured?.flags ?? {};
    return Boolean(configured?.files.length) && resolve(snapshots as string) === resolve(this.references.folder);
  }

  /**
   * The items of the folder that the references were recorded from, if a Swift path is only a part of it.
   * `own` is the items of all the run's paths.
   */
  async wholeAround(path: string, own: Item[]): Promise<Item[] | undefined> {
    const listed = this.invocation.configured?.files.filter((each) => isSwift(each) && holds(each, path)) ?? [];
    if (listed.some((each) => holds(path, each))) return undefined;
    const foreign = this.references.names.filter((name) => !own.some((item) => isOf(item, name)));
    let best: Item[] | undefined;
    // The configuration's word needs no reference to bear it out.
    let most = listed.length && this.isConfigured ? -1 : 0;
    for (const folder of listed.length ? listed : this.foldersAround(path)) {
      if (most === foreign.length) break;
      if (holds(path, folder)) continue;
      const read = await this.itemsIn(folder);
      const [items, error] = read instanceof SubdialError ? [[], read] : [read, errorIn(read)];
      if (error && own.some((item) => mayBeRenumbered(item, [...own, ...items], this.references))) throw error;
      if (items.length === 0) continue;
      const { length: explained } = foreign.filter((name) => items.some((item) => isOf(item, name)));
      if (explained > most) [best, most] = [items, explained];
    }
    return best;
  }

  /** Whether anything there draws one of some references, or might but cannot be read. */
  async mayDraw(names: string[]): Promise<boolean> {
    if (names.length === 0) return false;
    const drawsOne = (stem: string): boolean => names.some((name) => isVariantOf(stem, name));
    for (const top of new Set(this.invocation.files.map((path) => this.foldersAround(path).at(-1)!))) {
      if (namesUnder(top).some((name) => DOCUMENT.test(name) && drawsOne(stemOf(name)))) return true;
      const items = await this.itemsIn(top);
      if (items instanceof SubdialError || errorIn(items)) return true;
      if (items.some((item) => subjectsIn(item, {}).some(({ stem }) => drawsOne(stem)))) return true;
    }
    return false;
  }

  /** From a path's own folder up to its project or the working folder, whichever is higher, but not above `--root`. */
  private foldersAround(path: string): string[] {
    const folders = [resolve(isFolder(path) && isSwift(path) ? path : dirname(path))];
    const { root } = this.invocation.flags;
    const tops = typeof root === 'string' ? [root] : [projectAround(folders[0]!) ?? folders[0]!, '.'];
    const isAboveIt = (top: string): boolean => holds(top, folders.at(-1)!) && !holds(folders.at(-1)!, top);
    while (tops.some(isAboveIt) && dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(dirname(folders.at(-1)!));
    return folders;
  }

  private async itemsIn(folder: string): Promise<Item[] | SubdialError> {
    const key = resolve(folder);
    const failed = (error: unknown): Item[] | SubdialError => {
      if (!(error instanceof SubdialError)) throw error;
      return error.code === 'no-complication' ? [] : error;
    };
    if (!this.read.has(key)) this.read.set(key, await loadEveryItem(folder, this.invocation.flags).catch(failed));
    return this.read.get(key)!;
  }
}
