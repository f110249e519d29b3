import { host } from '#host';
import { quote, SubdialError } from '../base/errors';
import { isRecord, suggest } from '../base/names';
import { statOf } from '../formats/files';
import type { Complication } from '../model/documents';
import type { Family } from '../model/families';
import type { Scripted } from '../model/scripts';
import { projectAround } from './project/listing';
import { Project } from './project/project';
import { isUnder } from './project/target';
import { sourceOf } from './syntax/source';
import type { Origin } from './widgets/runner';
import { type Found, Search } from './widgets/search';

export interface SwiftOptions {
  /** What `UserDefaults` and `@AppStorage` hold, and what to use for values that cannot be known. */
  values?: Record<string, unknown> | undefined;
  /** The folder that names resolve in. Default the nearest with an Xcode project, a `Package.swift` or `.git`. */
  root?: string | undefined;
}

export interface SwiftItem {
  name: string;
  /** From the working folder, if it is in it. */
  file: string;
  line: number;
  origin: Origin;
  families: Family[];
  document: Complication;
  /** For an `unreadable` item, the error that drawing it gives. */
  error?: SubdialError;
}

function checkOptions(given: unknown): SwiftOptions {
  // `paths.map(loadSwift)` passes an index.
  if (given === undefined || given === null || typeof given === 'number') return {};
  const refuse = (path: string, wanted: string, value: unknown): never => {
    throw new SubdialError('invalid-value', path, `expected ${wanted}, but got ${quote(value)}.`);
  };
  if (!isRecord(given)) return refuse('options', 'an object with values and root', given);
  const stranger = Object.keys(given).find((name) => name !== 'values' && name !== 'root');
  if (stranger)
    throw new SubdialError(
      'unknown-field',
      `options.${stranger}`,
      `there is no field ${quote(stranger)} here.${suggest(stranger, ['values', 'root'])} The fields are values and root.`,
    );
  if (given.values !== undefined && !isRecord(given.values))
    refuse('options.values', 'an object such as { "steps": 8200 }', given.values);
  if (given.root !== undefined && typeof given.root !== 'string')
    refuse('options.root', 'the path of a folder', given.root);
  return given;
}

function scriptOf({ runner, at, run }: Found, family: Family): Scripted {
  return {
    script(conditions) {
      const machine = runner.start(conditions, at);
      const timeline = machine.run(() => run(machine, family));
      return {
        faults: machine.takeFaults(),
        usedClock: () => machine.usedClock,
        movesTo: (device) => machine.world.watch.movesTo({ device }),
        source: sourceOf(at),
        ...timeline,
      };
    },
    languages: () => runner.build.app.translatedInto(),
  };
}

function itemOf(found: Found): SwiftItem {
  const { name, at, origin, placeholder, error } = found;
  const families = [...new Set(found.families)];
  const { file, line } = sourceOf(at);
  const scripts = Object.fromEntries(
    families.map((family) => [family, scriptOf(found, family)]),
  ) as Complication['families'];
  return {
    name,
    file,
    line,
    origin,
    families,
    document: { displayName: name, families: scripts, ...(placeholder && { placeholder }) },
    ...(error && { error }),
  };
}

/** Finds the complications in an app's folder, or in one Swift file. Nothing is drawn until their documents are. */
export async function loadSwift(path: string, options?: SwiftOptions): Promise<SwiftItem[]> {
  if (typeof path !== 'string')
    throw new SubdialError(
      'invalid-value',
      '',
      `expected the path of a Swift file or a folder, but got ${quote(path)}.`,
    );
  const { values = {}, root: given } = checkOptions(options);
  const isFolder = statOf(path, { code: 'unreadable-file', path: '' }).kind === 'folder';
  const place = host.files.resolve(path.replace(/[^\\/]*\.xc(odeproj|workspace)[\\/]?$/, '.'));
  const folder = isFolder ? place : host.files.resolve(place, '..');
  const root = given === undefined ? (projectAround(folder) ?? folder) : host.files.resolve(given);
  if (statOf(root, { code: 'unreadable-file', path: 'options.root' }).kind !== 'folder' || !isUnder(folder, root))
    throw new SubdialError(
      'invalid-value',
      'options.root',
      `expected a folder that holds "${path}", but got ${quote(given)}.`,
    );
  const project = new Project(root, place);
  const search = new Search(project, new Map(Object.entries(values)));
  const found = isFolder
    ? search.inFolder(project.listing.swift.filter((file) => isUnder(file, place)))
    : search.inFile(place);
  if (found.some(({ error }) => !error)) return found.map(itemOf);
  if (found[0]) throw found[0].error;
  const wanted = isFolder
    ? 'Widget, preview of one, or ClockKit data source that is built for watchOS'
    : 'preview, Widget for watchOS, ClockKit data source, or view that needs no argument';
  throw new SubdialError(
    'no-complication',
    '',
    `"${path}" has no ${wanted}. ${isFolder ? 'Give the folder of the app, or one Swift file.' : 'Add a #Preview.'}`,
  );
}
