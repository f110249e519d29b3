import { SubdialError } from '../../base/errors';
import { stemIn } from '../../base/paths';
import { library } from '../frameworks';
import type { Build, Project } from '../project/project';
import { SourceFile } from '../syntax/source';
import type { Declaration } from '../syntax/tree';
import { codeIn, codeOf } from '../syntax/unreadable';
import type { Nominal } from '../types/nominal';
import { Program } from '../types/program';
import { resolvePath } from '../types/written';
import { findInDataSource } from './data-sources';
import { findInMacro, findInProvider, findInView } from './previews';
import { type Candidate, caught, isOfSyntax, Runner, unreadableCandidate } from './runner';
import { hasPreview, isWidgetCode, looksLikeComplication, mayHaveComplication, mayHaveLostOne } from './signs';
import { findInWidget, widgetsInBundle } from './widgets';

export interface Found extends Candidate {
  runner: Runner;
}

/** A file that is being searched. */
interface Place {
  file: string;
  runner: Runner;
  /** Whether a preview that names no family is taken to be a complication's. */
  plainToo: boolean;
}

/** Looks for complications in some of a project's files. */
export class Search {
  private readonly runners = new Map<Build, Runner>();
  private readonly seen = new Set<Declaration | undefined>();
  private readonly bundles = new Map<Runner, Nominal[] | undefined>();
  private readonly widgets = new Map<Candidate['at'], Nominal>();

  constructor(
    private readonly project: Project,
    private readonly values: ReadonlyMap<string, unknown>,
  ) {}

  /** In a folder, only what is built for a watch. */
  inFolder(files: readonly string[]): Found[] {
    const { project } = this;
    const hasWatchTarget = files.some((file) => project.targetsOf(file)[0]?.forWatch);
    const found = files.flatMap((file) => {
      const [target] = project.targetsOf(file);
      // A file that no target has is not built, if there is any target for the watch.
      if (target ? target.forWatch === false : hasWatchTarget) return [];
      const text = project.textOrNothing(file);
      const plainToo = isWidgetCode(text, target);
      const isWorthSearching = mayHaveComplication(text) || (plainToo && hasPreview(text));
      // Of a file that cannot even be opened, nothing can be ruled out.
      const isSuspect = text ? mayHaveLostOne(text) : caught(() => project.text(file)) !== '';
      if (!isWorthSearching && !isSuspect) return [];
      const place = { file, runner: this.runnerFor(file), plainToo };
      const declarations = caught(() => place.runner.build.sources.declarationsIn(file));
      if (declarations instanceof SubdialError) return this.inUnreadableFile(place, declarations);
      return this.inDeclarations(isWorthSearching ? declarations : declarations.filter(isUnreadable), place);
    });
    return this.inOrder(this.withoutUnbundled(found));
  }

  inFile(file: string): Found[] {
    const runner = this.runnerFor(file);
    const declarations = runner.build.sources.declarationsIn(file);
    const found = this.inOrder(this.inDeclarations(declarations, { file, runner, plainToo: true }));
    if (found.length) return found;
    // Any declaration may now be a view.
    for (const each of declarations) if (each.kind === 'unreadable') throw each.error;
    return [...new Set(declarations.flatMap((each) => conformingType(each, runner) ?? []))]
      .filter((nominal) => nominal.form === 'struct' && nominal.is('View'))
      .flatMap((nominal) => findInView(nominal, runner).map((each) => ({ ...each, runner })));
  }

  /**
   * Text that cannot be read comes first, since what it hides may have been first: no other item takes that place unnoticed.
   * What the first release did not find comes last, and moves no other.
   */
  private inOrder(found: Found[]): Found[] {
    const rank = ({ at, origin, error }: Found): number => {
      if (isOfSyntax(error)) return 0;
      if (error || this.widgets.get(at)?.parent) return 3;
      return origin === 'preview' ? 1 : 2;
    };
    return found.toSorted((a, b) => rank(a) - rank(b));
  }

  /** A widget that its extension's bundle leaves out on the watch is not shipped there. */
  private withoutUnbundled(found: Found[]): Found[] {
    return found.filter(({ at, runner }) => {
      const [widget, bundled] = [this.widgets.get(at), this.bundles.get(runner)];
      return !widget || !bundled || bundled.includes(widget);
    });
  }

  private runnerFor(file: string): Runner {
    const build = this.project.buildOf(this.project.targetsOf(file)[0]);
    if (!this.runners.has(build))
      this.runners.set(build, new Runner(build, new Program(build.sources, library()), this.values));
    return this.runners.get(build)!;
  }

  private inUnreadableFile({ file, runner, plainToo }: Place, error: SubdialError): Found[] {
    const text = this.project.textOrNothing(file);
    const code = codeIn(text);
    if (text && !looksLikeComplication(code, plainToo) && !mayHaveLostOne(code)) return [];
    const at = { file: new SourceFile(this.project.nameOf(file), text), start: 0 };
    return [{ ...unreadableCandidate(stemIn(file), at, error), runner }];
  }

  private inDeclarations(declarations: Declaration[], place: Place): Found[] {
    const { file, runner, plainToo } = place;
    const candidates = declarations.flatMap((declaration): Candidate[] => {
      const found = caught(() => this.inDeclaration(declaration, place));
      if (!(found instanceof SubdialError)) return found;
      const { name, at, end } = declaration;
      const isCutShort = end === at.file.text.length && isUnreadable(declaration) && mayHaveLostOne(at.file.text);
      return isCutShort || looksLikeComplication(codeOf(declaration), plainToo)
        ? [unreadableCandidate(name || stemIn(file), at, found)]
        : [];
    });
    return candidates.map((each) => ({ ...each, runner }));
  }

  private inDeclaration(declaration: Declaration, place: Place): Candidate[] {
    const { runner, plainToo } = place;
    if (declaration.kind === 'unreadable') throw declaration.error;
    if (declaration.kind === 'macro')
      return declaration.name === '#Preview' ? findInMacro(declaration, plainToo, runner) : [];
    const nominal = conformingType(declaration, runner);
    return [...(nominal ? this.inType(nominal, place) : []), ...this.inMembers(declaration, place)];
  }

  /** The widgets that are declared inside a type or an extension, at any depth. */
  private inMembers(declaration: Declaration, place: Place, parent?: Nominal): Candidate[] {
    if (declaration.kind !== 'type' || !/\bWidgetConfiguration\b/.test(codeOf(declaration))) return [];
    const owner = typeOf(declaration, place.runner, parent);
    if (!owner) return [];
    return declaration.members().flatMap((member) => {
      const nominal = conformingType(member, place.runner, owner);
      return [...(nominal?.is('Widget') ? this.inType(nominal, place) : []), ...this.inMembers(member, place, owner)];
    });
  }

  private inType(nominal: Nominal, { file, runner, plainToo }: Place): Candidate[] {
    if (this.seen.has(nominal.declaration)) return [];
    this.seen.add(nominal.declaration);
    const { at, attributes } = nominal.declaration!;
    if (nominal.is('PreviewProvider')) return findInProvider(nominal, plainToo, runner);
    if (nominal.is('CLKComplicationDataSource')) return findInDataSource(nominal, file, this.project, runner);
    if (nominal.is('WidgetBundle')) {
      const bundled = widgetsInBundle(nominal, runner);
      if (runner.build.target && attributes.some(({ name }) => name === 'main')) this.bundles.set(runner, bundled);
    }
    if (!nominal.is('Widget')) return [];
    this.widgets.set(at, nominal);
    return findInWidget(nominal, runner);
  }
}

const isUnreadable = ({ kind }: Declaration): boolean => kind === 'unreadable';

function typeOf(declaration: Declaration, { program }: Runner, parent?: Nominal): Nominal | undefined {
  if (declaration.kind !== 'type' || declaration.attributes.some(({ name }) => name === 'unavailable'))
    return undefined;
  return declaration.form === 'extension'
    ? resolvePath(declaration.name.split('.'), declaration.at.file, { program })?.nominal
    : program.nominal(declaration, parent);
}

/** The app's own type that a declaration gives a conformance. */
function conformingType(declaration: Declaration, runner: Runner, parent?: Nominal): Nominal | undefined {
  const nominal =
    declaration.kind === 'type' && declaration.inherits.length ? typeOf(declaration, runner, parent) : undefined;
  return nominal?.declaration && !nominal.builtin && nominal.form !== 'protocol' ? nominal : undefined;
}
