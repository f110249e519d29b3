import { host } from '#host';
import { limitExceeded } from '../../base/errors';
import { kindAt } from '../../formats/files';
import { BOUNDS } from '../syntax/bounds';
import { isUnder } from './target';

/** The files of a project that matter to its Swift, by name alone. */
export interface Listing {
  swift: string[];
  xcodeProjects: string[];
  packages: string[];
  plists: string[];
}

/** Other people's code, copies of the app's, and bundles that hold no Swift. */
const PASSED_OVER =
  /^(\..*|node_modules|Pods|Carthage|DerivedData|SourcePackages|.*\.(xcassets|xcworkspace|xcframework|framework|playground|docc))$/;
const MOST_FOLDERS = 200_000;

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  try {
    return host.files.entries(folder);
  } catch {
    return [];
  }
}

/** It follows no link to a folder. `wanted` is listed even if it is in one that is passed over. */
export function listProject(root: string, wanted: string): Listing {
  const found: Listing = { swift: [], xcodeProjects: [], packages: [], plists: [] };
  const queue = [root];
  for (const folder of queue) {
    for (const { name, isFolder } of entriesOf(folder)) {
      const add = (list: string[]): unknown => list.push(host.files.resolve(folder, name));
      if (PASSED_OVER.test(name) && !isUnder(wanted, host.files.resolve(folder, name))) continue;
      if (isFolder) add(name.endsWith('.xcodeproj') ? found.xcodeProjects : queue);
      else if (name === 'Package.swift') add(found.packages);
      else if (name.endsWith('.swift')) add(found.swift);
      else if (name.endsWith('Info.plist')) add(found.plists);
    }
    const fix = 'Name a folder inside it, as the path or the root option (--root).';
    if (found.swift.length > BOUNDS.files) throw limitExceeded('', `"${root}"`, BOUNDS.files, 'Swift files', fix);
    if (queue.length > MOST_FOLDERS) throw limitExceeded('', `"${root}"`, MOST_FOLDERS, 'folders', fix);
  }
  found.swift.sort();
  return found;
}

/** The nearest folder, from this one up, with an Xcode project, a package or a repository. */
export function projectAround(start: string): string | undefined {
  for (let folder = start; ; folder = host.files.resolve(folder, '..')) {
    const has = (name: string): boolean => kindAt(host.files.resolve(folder, name)) !== undefined;
    if (has('.git') || has('Package.swift') || entriesOf(folder).some(({ name }) => name.endsWith('.xcodeproj')))
      return folder;
    if (host.files.resolve(folder, '..') === folder) return undefined;
  }
}
