import { host } from '#host';
import { readLeniently } from '../../base/encoding';
import { errorAt, type ErrorCode, SubdialError } from '../../base/errors';
import { App } from '../../formats/app/app';
import { kindAt, readBytes } from '../../formats/files';
import { LIMITS } from '../../model/limits';
import { BOUNDS, overLimit } from '../syntax/bounds';
import { type Listing, listProject } from './listing';
import { packageTargets } from './package';
import { Sources } from './sources';
import { filesOf, isUnder, type Target } from './target';
import { xcodeTargets } from './xcode';

const IMPORT =
  /^[ \t]*(?:@\w+[ \t]+|(?:public|internal|private|package)[ \t]+)*import[ \t]+(?:(?:struct|class|enum|protocol|func)[ \t]+)?(\w+)/gm;

/** A target with what it imports, or all the files that are in none. Names resolve within one of these. */
export interface Build {
  target: Target | undefined;
  sources: Sources;
  app: App;
}

interface Contents {
  text: string;
  error?: SubdialError;
}

/** An app's folder: its targets, and the text of its files, each read once. */
export class Project {
  readonly listing: Listing;
  private readonly workingFolder = host.files.resolve();
  private readonly contents = new Map<string, Contents>();
  private readonly targets: Target[];
  private readonly members = new Map<Target, Set<string>>();
  private readonly builds = new Map<Target | undefined, Build>();

  /** `wanted` is the file or folder that was asked for. */
  constructor(
    readonly root: string,
    private readonly wanted: string,
  ) {
    this.listing = listProject(root, wanted);
    const above = (path: string): string => host.files.resolve(path, '..');
    this.targets = [
      ...this.listing.xcodeProjects.flatMap((each) =>
        xcodeTargets(this.textOrNothing(host.files.resolve(each, 'project.pbxproj')), above(each)),
      ),
      ...this.listing.packages.flatMap((each) => packageTargets(this.textOrNothing(each), above(each))),
    ];
  }

  /** Throws if it is not fit to parse. A link that leaves the project reads as an empty file. */
  text(file: string): string {
    const { text, error } = this.contentsOf(file);
    if (error) throw error;
    return text;
  }

  /** As much as can be made out, which is enough to search. */
  textOrNothing(file: string): string {
    return this.contentsOf(file).text;
  }

  /** As it reads in a message: from the working folder, if it is in it. */
  nameOf(file: string): string {
    const folder = this.workingFolder;
    return isUnder(file, folder) && /[^\\/]$/.test(folder) ? file.slice(folder.length + 1) : file;
  }

  /** The targets that have a file, the watch's extensions first. */
  targetsOf(file: string): Target[] {
    const rank = ({ forWatch, isExtension }: Target): number =>
      (forWatch ? 0 : forWatch === undefined ? 2 : 4) + Number(!isExtension);
    return this.targets.filter((target) => this.filesOf(target).has(file)).sort((a, b) => rank(a) - rank(b));
  }

  buildOf(target: Target | undefined): Build {
    let build = this.builds.get(target);
    if (build) return build;
    const used = target ? this.withImports(target) : [];
    const units = target
      ? used.map((each) => ({ ...each, files: [...this.filesOf(each)] }))
      : [{ files: this.listing.swift, flags: [] }];
    build = {
      target,
      sources: new Sources(this, units),
      app: new App(
        this.root,
        true,
        used.flatMap(({ paths }) => paths.filter((path) => !path.endsWith('.swift'))),
      ),
    };
    this.builds.set(target, build);
    return build;
  }

  private contentsOf(file: string): Contents {
    if (!this.contents.has(file)) this.contents.set(file, this.read(file));
    return this.contents.get(file)!;
  }

  private read(file: string): Contents {
    if ((file !== this.wanted && !host.files.isInside(file, this.root)) || kindAt(file) !== 'file') return { text: '' };
    const refused = (text: string, code: ErrorCode, problem: string): Contents => ({
      text,
      error: errorAt({ file: this.nameOf(file), line: 1, column: 1 }, code, problem),
    });
    try {
      const bytes = readBytes(file, { code: 'unreadable-file', path: '' }, LIMITS.documentBytes);
      const text = readLeniently(bytes).replace(/\r\n?/g, '\n');
      if (text.slice(0, 8).includes('\0'))
        return refused(text.replaceAll('\0', ''), 'syntax-error', 'this is not UTF-8 or UTF-16. Save it as UTF-8.');
      if (bytes.length <= BOUNDS.fileBytes || !file.endsWith('.swift')) return { text };
      return refused(text, 'limit-exceeded', overLimit('this file', BOUNDS.fileBytes, 'bytes', 'Split it.'));
    } catch (error) {
      if (!(error instanceof SubdialError)) throw error;
      return refused('', error.code, error.message);
    }
  }

  private filesOf(target: Target): Set<string> {
    if (!this.members.has(target)) this.members.set(target, new Set(filesOf(target, this.listing.swift)));
    return this.members.get(target)!;
  }

  private withImports(first: Target): Target[] {
    const found = [first];
    const seen = new Set([first.module]);
    for (const target of found) {
      for (const file of this.filesOf(target)) {
        for (const [, name = ''] of this.textOrNothing(file).matchAll(IMPORT)) {
          if (seen.has(name)) continue;
          seen.add(name);
          const named = this.targets.filter(
            ({ module, forWatch }) => module === name && (forWatch !== false || !first.forWatch),
          );
          found.push(...named.sort((a, b) => Number(b.forWatch ?? 0) - Number(a.forWatch ?? 0)).slice(0, 1));
        }
      }
    }
    return found;
  }
}
