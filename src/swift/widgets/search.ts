import { library } from '../frameworks';
import type { Build, Project } from '../project/project';
import type { Declaration } from '../syntax/tree';
import type { Nominal } from '../types/nominal';
import { Program } from '../types/program';
import { resolvePath } from '../types/written';
import { findInDataSource } from './data-sources';
import { findInMacro, findInProvider, findInView } from './previews';
import { type Candidate, Runner } from './runner';
import { findInWidget, widgetsInBundle } from './widgets';

/** A file with none of these is not worth parsing to look for a complication. */
const TELLTALE = /\bWidget(Configuration|Bundle)?\b|CLKComplicationDataSource|\.previewContext\b|#Preview\b[^{]*\bas:/;
const HAS_PREVIEW = /#Preview\b|\bPreviewProvider\b/;

export interface Found extends Candidate {
  file: string;
  runner: Runner;
}

/** Looks for complications in some of a project's files. */
export class Search {
  private readonly runners = new Map<Build, Runner>();
  private readonly seen = new Set<Declaration | undefined>();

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
      const text = project.text(file);
      const isWidgetCode =
        /\bimport WidgetKit\b/.test(text) && (target?.forWatch ? target.isExtension : !text.includes('WidgetCenter'));
      return TELLTALE.test(text) || (isWidgetCode && HAS_PREVIEW.test(text))
        ? this.inDeclarations(file, isWidgetCode)
        : [];
    });
    return inOrder(this.withoutUnbundled(found));
  }

  inFile(file: string): Found[] {
    const found = inOrder(this.inDeclarations(file, true));
    const runner = this.runnerFor(file);
    const isView = (nominal: Nominal): boolean => nominal.form === 'struct' && nominal.is('View');
    return found.length
      ? found
      : this.typesIn(file, runner)
          .filter(isView)
          .flatMap((nominal) => findInView(nominal, runner).map((each) => ({ ...each, file, runner })));
  }

  private readonly bundles = new Map<Runner, Nominal[] | undefined>();
  private readonly widgets = new Map<Candidate['at'], Nominal>();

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

  private nominalFor(declaration: Declaration, { program }: Runner): Nominal | undefined {
    if (
      declaration.kind !== 'type' ||
      declaration.form === 'protocol' ||
      declaration.attributes.some(({ name }) => name === 'unavailable')
    )
      return undefined;
    const nominal =
      declaration.form === 'extension'
        ? resolvePath(declaration.name.split('.'), declaration.at.file, { program })?.nominal
        : program.nominal(declaration);
    return nominal?.declaration && !nominal.builtin && nominal.form !== 'protocol' && declaration.inherits.length
      ? nominal
      : undefined;
  }

  private typesIn(file: string, runner: Runner): Nominal[] {
    return [
      ...new Set(runner.build.sources.declarationsIn(file).flatMap((each) => this.nominalFor(each, runner) ?? [])),
    ];
  }

  private inDeclarations(file: string, plainToo: boolean): Found[] {
    const runner = this.runnerFor(file);
    const candidates = runner.build.sources.declarationsIn(file).flatMap((declaration): Candidate[] => {
      if (declaration.kind === 'unreadable') throw declaration.error;
      if (declaration.kind === 'macro')
        return declaration.name === '#Preview' ? findInMacro(declaration, plainToo, runner) : [];
      const nominal = this.nominalFor(declaration, runner);
      if (!nominal || this.seen.has(nominal.declaration)) return [];
      this.seen.add(nominal.declaration);
      return this.inType(nominal, file, plainToo, runner);
    });
    return candidates.map((each) => ({ ...each, file, runner }));
  }

  private inType(nominal: Nominal, file: string, plainToo: boolean, runner: Runner): Candidate[] {
    const { at, attributes } = nominal.declaration!;
    if (nominal.is('PreviewProvider')) return findInProvider(nominal, plainToo, runner);
    if (nominal.is('CLKComplicationDataSource')) return findInDataSource(nominal, file, this.project, runner);
    if (nominal.is('WidgetBundle') && runner.build.target && attributes.some(({ name }) => name === 'main'))
      this.bundles.set(runner, widgetsInBundle(nominal, runner));
    if (!nominal.is('Widget')) return [];
    this.widgets.set(at, nominal);
    return findInWidget(nominal, runner);
  }
}

function inOrder(found: Found[]): Found[] {
  return [...found.filter(({ origin }) => origin === 'preview'), ...found.filter(({ origin }) => origin !== 'preview')];
}
