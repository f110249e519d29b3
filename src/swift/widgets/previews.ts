import { SubdialError } from '../../base/errors';
import { stemIn } from '../../base/paths';
import type { Widget } from '../../model/documents';
import { type Family, WIDGET_FAMILIES } from '../../model/families';
import { TEMPLATES } from '../../model/templates';
import { DAY, MINUTE } from '../../providers/zones';
import { Argument } from '../eval/arguments';
import { Callable } from '../eval/callable';
import { findConstruction } from '../eval/construction';
import { apply, scopeFor } from '../eval/functions';
import type { Machine } from '../eval/machine';
import { nameOfTemplate, TemplatePreview } from '../frameworks/clockkit';
import { read } from '../frameworks/records';
import { Modified } from '../frameworks/swiftui/drawn';
import type { Position } from '../syntax/source';
import type { Declaration, DeclarationOf } from '../syntax/tree';
import { codeOf } from '../syntax/unreadable';
import type { Nominal } from '../types/nominal';
import { caseName } from '../values/cases';
import { Built, Instance, Metatype, type Value } from '../values/values';
import { templateEntry, widgetEntry } from './entries';
import { type Candidate, isOfSyntax, type Runner, type Timeline, timeNow, unreadableCandidate } from './runner';
import { Configuration, dateOf, familiesOf } from './widgets';

interface Preview {
  value: Value;
  family?: string | undefined;
  name?: string | undefined;
}

/** Xcode shows each view of a group as a preview of its own. */
function split(value: Value): Preview[] {
  if (value instanceof Built) return value.items.flatMap(split);
  if (value instanceof TemplatePreview) return [{ value, family: TEMPLATES[nameOfTemplate(value.template)!].family }];
  if (!(value instanceof Modified)) return [{ value }];
  const { inner, at, change } = value;
  return split(inner).map((each) => ({
    ...change.preview,
    ...each,
    value: each.value instanceof TemplatePreview ? each.value : new Modified(each.value, at, change),
  }));
}

const isWidgetFamily = (name: string | undefined): name is Widget['family'] =>
  WIDGET_FAMILIES.includes(name as Widget['family']);

function shown({ value }: Preview, family: Family, machine: Machine, at: Position): Timeline {
  const content =
    value instanceof TemplatePreview
      ? templateEntry(value.template, machine, at)
      : widgetEntry(family as Widget['family'], () => value, machine, at);
  return { entries: [{ date: timeNow(machine), content }] };
}

/** The family that a preview's text names, a watch's before a phone's. It is empty if the text has a context and no such name. */
function familyWritten(declaration: Declaration): string | undefined {
  const code = codeOf(declaration);
  if (!code.includes('.previewContext')) return undefined;
  const names = [/(?<=\.)accessory(Circular|Corner|Rectangular|Inline)\b/, /(?<=\.)system(Small|Medium|\w*Large)\b/];
  const [watch, phone] = names.map((each) => each.exec(code)?.[0]);
  return watch ?? (code.includes('.previewContext()') ? 'accessoryCircular' : (phone ?? ''));
}

/** `plainToo` is whether a view that names no family is taken to be a complication's. */
function findViews(
  name: string,
  declaration: Declaration,
  make: (machine: Machine) => Value,
  plainToo: boolean,
  runner: Runner,
): Candidate[] {
  const { at } = declaration;
  const outcome = runner.outcome(at, (machine) => split(make(machine)));
  // One that fails is kept if it reads as a complication's, so that its error is not lost.
  const written = outcome instanceof SubdialError ? familyWritten(declaration) : undefined;
  if (written === '' && !plainToo && isOfSyntax(outcome)) return [unreadableCandidate(name, at, outcome)];
  const previews = outcome instanceof SubdialError ? [{ value: null, family: written || undefined, name }] : outcome;
  return previews.flatMap(({ value, family, name: own = name }, index): Candidate | [] => {
    const families =
      value instanceof TemplatePreview || isWidgetFamily(family)
        ? [family as Family]
        : family === undefined && plainToo
          ? [...WIDGET_FAMILIES]
          : [];
    const run: Candidate['run'] = (machine, asked) =>
      shown(split(make(machine))[index] ?? { value: null }, asked, machine, at);
    return families.length ? { name: own, at, origin: 'preview', families, run } : [];
  });
}

export function findInProvider(nominal: Nominal, plainToo: boolean, runner: Runner): Candidate[] {
  return findViews(
    nominal.name,
    nominal.declaration!,
    (machine) => read(machine, new Metatype(nominal.type), 'previews'),
    plainToo,
    runner,
  );
}

/** A view that needs no argument, in a file that has nothing better. */
export function findInView(nominal: Nominal, runner: Runner): Candidate[] {
  const { at, generics } = nominal.declaration!;
  const make = (machine: Machine): Value | undefined => findConstruction(nominal.type, [], at, machine);
  if (generics.length || runner.attempt(at, (machine) => make(machine) === undefined)) return [];
  return [
    {
      name: nominal.name,
      at,
      origin: 'view',
      families: [...WIDGET_FAMILIES],
      run: (machine, family) => shown({ value: make(machine)! }, family, machine, at),
    },
  ];
}

/** Xcode shows a preview's entries in order, whatever their dates, so each is given a time after the one before. */
function inTurn(values: readonly Value[], family: Family, configuration: Configuration, machine: Machine): Timeline {
  let time = machine.world.now - MINUTE;
  const entries = values.map((value, index) => {
    const own = dateOf(value, machine).getTime();
    time = index > 0 && own > time + MINUTE && own < time + DAY ? own : time + MINUTE;
    return { date: new Date(time), content: configuration.entry(family, value) };
  });
  return { entries };
}

/** The arguments of a `#Preview`. */
class Macro {
  private readonly args: Argument[];

  constructor(
    declaration: DeclarationOf<'macro'>,
    private readonly machine: Machine,
  ) {
    this.args = Argument.written(
      declaration.args,
      scopeFor({ declaration, owner: undefined, constraints: [], isPrivate: false }, machine),
    );
  }

  get name(): string | undefined {
    const [first] = this.args;
    return first && !first.label && first.syntax?.kind === 'string' ? String(first.value()) : undefined;
  }

  value(label: string): Value | undefined {
    return this.args.find((each) => each.label === label)?.value();
  }

  /** Runs the closure of a label, or else the first. */
  built(label?: string): Value | undefined {
    const { machine } = this;
    const closure = label ? this.value(label) : this.args.find(({ syntax }) => syntax?.kind === 'closure')?.value();
    return closure instanceof Callable
      ? apply(closure.shaped({ builder: { name: 'ViewBuilder', at: machine.at } }), machine)
      : undefined;
  }

  timeline(family: Family): Timeline {
    const { machine } = this;
    const configuration =
      Configuration.of(this.built() ?? null, machine) ??
      machine.refuse('this preview has no widget that Subdial knows.');
    const entries = this.built('timeline');
    if (entries === undefined)
      return configuration.timeline(family, this.built('timelineProvider'), this.value('using'));
    const values = entries instanceof Built ? entries.items : [entries];
    return inTurn(values.length ? values : [configuration.placeholder(family)], family, configuration, machine);
  }
}

export function findInMacro(declaration: DeclarationOf<'macro'>, plainToo: boolean, runner: Runner): Candidate[] {
  const { at, args } = declaration;
  const own = runner.attempt(at, (machine) => new Macro(declaration, machine).name);
  if (!args.some(({ label }) => label === 'as'))
    return findViews(
      own ?? stemIn(at.file.name),
      declaration,
      (machine) => new Macro(declaration, machine).built() ?? null,
      plainToo,
      runner,
    );
  const asked = runner.attempt(at, (machine) => caseName(new Macro(declaration, machine).value('as')));
  const widget = runner.attempt(at, (machine) => {
    const made = new Macro(declaration, machine).built() ?? null;
    const name = made instanceof Instance ? made.type.nominal.name : undefined;
    return { name, ...familiesOf(made, name ?? "this preview's widget", at, machine) };
  });
  const name = own ?? widget?.name ?? stemIn(at.file.name);
  if (widget?.lack && isWidgetFamily(asked)) return [unreadableCandidate(name, at, widget.lack)];
  const supported = widget?.families ?? [asked].filter(isWidgetFamily);
  // Its entries are as good in the widget's other families as in the one that Xcode shows.
  const families = [...new Set([...(isWidgetFamily(asked) && supported.length ? [asked] : []), ...supported])];
  const run: Candidate['run'] = (machine, family) => new Macro(declaration, machine).timeline(family);
  return families.length ? [{ name, at, origin: 'preview', families, run }] : [];
}
