import { SubdialError } from '../../base/errors';
import type { Widget } from '../../model/documents';
import { type Family, WIDGET_FAMILIES } from '../../model/families';
import type { ScriptEntry } from '../../model/scripts';
import { construct } from '../eval/construction';
import { apply, receiverOf, scopeFor } from '../eval/functions';
import type { Machine } from '../eval/machine';
import { setMember } from '../eval/members';
import { fromJson } from '../eval/stored';
import { unknownNamed } from '../eval/unknowns';
import { Instant } from '../frameworks/foundation/instant';
import { sizeValue } from '../frameworks/graphics/geometry';
import { caseOf, fieldOf, lazyRecord, read, send } from '../frameworks/records';
import { failure, type Position } from '../syntax/source';
import { codeOf } from '../syntax/unreadable';
import { isFunction } from '../types/members';
import type { Nominal, Type } from '../types/nominal';
import { caseNames } from '../values/cases';
import { Unknown } from '../values/unknown';
import { Built, Case, Instance, isList, Metatype, type Value } from '../values/values';
import { ask, NO_ANSWER } from './asking';
import { widgetEntry } from './entries';
import { type Candidate, isOfSyntax, type Runner, type Timeline, timeNow, unreadableCandidate } from './runner';

type WidgetFamily = Widget['family'];

/** The configurations that make no complication. */
const WITHOUT_TIMELINE = /^(ActivityConfiguration|EmptyWidgetConfiguration|RelevanceConfiguration)\b/;

function bodyOf(widget: Value, machine: Machine): Value | undefined {
  const body = widget instanceof Instance ? read(machine, widget, 'body') : widget;
  return body instanceof Built ? body.items[0] : body;
}

/** A widget's configuration, and the ways to ask its provider. */
export class Configuration {
  private constructor(
    private readonly made: Instance,
    private readonly machine: Machine,
    private readonly at: Position,
  ) {}

  /** Nothing, for a Live Activity, a control, or whatever else has no timeline. */
  static of(widget: Value, machine: Machine): Configuration | undefined {
    const made = bodyOf(widget, machine);
    return made instanceof Instance && made.type.nominal.builtin === 'StaticConfiguration'
      ? new Configuration(made, machine, made.at ?? machine.at)
      : undefined;
  }

  /** Those that a watch has. */
  get families(): WidgetFamily[] {
    const declared = fieldOf(this.made, '_families');
    return isList(declared)
      ? (caseNames(declared).filter((name) => WIDGET_FAMILIES.includes(name as WidgetFamily)) as WidgetFamily[])
      : [...WIDGET_FAMILIES];
  }

  /** A family that it lists, which may be a watch's for all that can be told. */
  get unknownFamily(): Unknown | undefined {
    const declared = fieldOf(this.made, '_families');
    const unknown = isList(declared) ? declared.filter((each) => each instanceof Unknown) : [];
    return unknown.find(({ origin }) => !/\bsystem[A-Z]/.test(origin.name));
  }

  entry(family: Family, value: Value): ScriptEntry {
    const { made, machine, at } = this;
    return widgetEntry(
      family as WidgetFamily,
      () => apply(fieldOf(made, 'content'), machine, value),
      machine,
      at,
      fieldOf(made, '_reachesEdges') === true || undefined,
    );
  }

  placeholder(family: Family, provider = fieldOf(this.made, 'provider')): Value {
    const { machine, at } = this;
    const given =
      provider instanceof Instance
        ? ask(provider, 'placeholder', { in: this.context(family, true) }, machine)
        : provider;
    return given === undefined || given === NO_ANSWER ? unknownNamed('placeholder', at, machine) : given;
  }

  timeline(family: Family, provider = fieldOf(this.made, 'provider'), intent?: Value): Timeline {
    const { machine } = this;
    const answer = provider instanceof Instance ? this.askFor(provider, this.context(family, false), intent) : provider;
    const given = answer instanceof Instance ? fieldOf(answer, 'entries') : answer;
    const values = given instanceof Unknown ? [given] : isList(given as Value) ? (given as Value[]) : [];
    if (values.length === 0)
      machine.report({ kind: 'neverAnswered', method: 'The provider', instead: 'its placeholder is drawn' });
    // Of entries whose dates are not known, one is enough.
    const known = values.filter(
      (value, index) => index === 0 || (value instanceof Instance && read(machine, value, 'date') instanceof Instant),
    );
    const dated = (known.length ? known : [this.placeholder(family, provider)]).map((value) => ({
      date: dateOf(value, machine),
      content: this.entry(family, value),
    }));
    const entries = dated.sort((a, b) => a.date.getTime() - b.date.getTime());
    // WidgetKit shows the first entry until its time comes.
    if (entries[0]!.date > timeNow(machine)) entries[0]!.date = timeNow(machine);
    const policy = answer instanceof Instance ? fieldOf(answer, 'policy') : null;
    const [after] = policy instanceof Case ? policy.payload.items : [];
    return {
      entries,
      reloadAt:
        after instanceof Instant
          ? after.time
          : policy instanceof Case && policy.name === 'atEnd'
            ? entries.at(-1)!.date.getTime()
            : undefined,
    };
  }

  private askFor(provider: Instance, context: Value, given: Value | undefined): ReturnType<typeof ask> {
    const plain = ask(provider, 'getTimeline', { in: context }, this.machine);
    if (plain !== undefined) return plain;
    const both = { for: given ?? this.intent(provider), in: context };
    return ask(provider, 'timeline', both, this.machine) ?? ask(provider, 'getTimeline', both, this.machine);
  }

  private context(family: Family, isPreview: boolean): Value {
    const { machine } = this;
    return lazyRecord(machine, 'TimelineProviderContext', {
      family: () => caseOf(machine, 'WidgetFamily', family),
      isPreview: () => isPreview,
      displaySize: () => sizeValue(machine, machine.slotSize(family)),
    });
  }

  /** A watch offers the configurations that the provider recommends, so the first of them is taken. `values` may set its parameters. */
  private intent(provider: Instance): Value {
    const { machine, at } = this;
    const recommended = send(machine, provider, 'recommendations');
    const type = this.intentType(provider);
    const intent =
      (isList(recommended) ? fieldOf(recommended[0], 'intent') : null) ??
      (type ? construct(type, [], at, machine) : unknownNamed('configuration', at, machine));
    const receiver = receiverOf(intent, machine);
    for (const member of intent instanceof Instance ? intent.type.nominal.stored : []) {
      const { name, type: written } = member.declaration;
      if (machine.world.values.has(name))
        setMember(
          receiver,
          name,
          fromJson(machine.world.values.get(name), scopeFor(member, machine).resolve(written), machine, name),
          at,
          machine,
        );
    }
    return receiver.self.get();
  }

  private intentType(provider: Instance): Type | undefined {
    const declared = fieldOf(this.made, 'intent');
    if (declared instanceof Metatype) return declared.type;
    const method = ['timeline', 'getTimeline'].flatMap((name) => provider.type.nominal.members(name)).find(isFunction);
    return (
      method &&
      scopeFor(method, this.machine, receiverOf(provider, this.machine)).resolve(method.declaration.parameters[0]?.type)
    );
  }
}

export function dateOf(entry: Value, machine: Machine): Date {
  const date = entry instanceof Instance ? read(machine, entry, 'date') : null;
  return date instanceof Instant ? new Date(date.time) : timeNow(machine);
}

/** Those that a widget has on a watch. If it should have a configuration and has none, `lack` says why. */
export function familiesOf(
  widget: Value,
  name: string,
  at: Position,
  machine: Machine,
): { families: WidgetFamily[]; lack?: SubdialError } {
  const configuration = Configuration.of(widget, machine);
  const families = configuration?.families ?? [];
  if (configuration && (families.length || !configuration.unknownFamily)) return { families };
  const made = configuration?.unknownFamily ?? bodyOf(widget, machine);
  const source = made instanceof Unknown ? made.origin.name : undefined;
  if (source && WITHOUT_TIMELINE.test(source)) return { families: [] };
  const problem = source
    ? `the configuration of ${name} comes from ${source}, which Subdial cannot find. Declare that in the watch's target.`
    : `${name} has no configuration. Give its body a StaticConfiguration, an AppIntentConfiguration or an IntentConfiguration.`;
  return { families: [], lack: failure(at, 'invalid-value', problem) };
}

export function findInWidget(nominal: Nominal, runner: Runner): Candidate[] {
  const { name } = nominal;
  const { at } = nominal.declaration!;
  const make = (machine: Machine): Value => construct(nominal.type, [], at, machine);
  const { families = [...WIDGET_FAMILIES], lack } =
    runner.attempt(at, (machine) => familiesOf(make(machine), name, at, machine)) ?? {};
  // With no target to say so, this is how a widget is kept off the watch.
  const isLeftOut = !runner.build.target?.forWatch && codeOf(nominal.declaration!).includes('#if');
  if (lack && !isLeftOut) return [unreadableCandidate(name, at, lack)];
  const configured = (machine: Machine): Configuration =>
    Configuration.of(make(machine), machine) ?? machine.refuse(`${name} has no configuration that Subdial knows.`);
  const placeholder = (machine: Machine, family: Family): Timeline => {
    const configuration = configured(machine);
    return {
      entries: [{ date: timeNow(machine), content: configuration.entry(family, configuration.placeholder(family)) }],
    };
  };
  if (families.length === 0) return [];
  return [
    { name, at, origin: 'placeholder', families, run: placeholder },
    { name, at, origin: 'timeline', families, run: (machine, family) => configured(machine).timeline(family) },
  ];
}

/** The widgets that a bundle has on a watch. Nothing, if that cannot be told. Throws if the bundle cannot be read. */
export function widgetsInBundle(bundle: Nominal, runner: Runner): Nominal[] | undefined {
  const { at } = bundle.declaration!;
  const flattened = (value: Value): readonly Value[] =>
    value instanceof Built ? value.items.flatMap(flattened) : [value];
  const widgets = runner.outcome(at, (machine) =>
    flattened(read(machine, construct(bundle.type, [], at, machine), 'body')),
  );
  if (isOfSyntax(widgets)) throw widgets;
  if (widgets instanceof SubdialError) return undefined;
  return widgets.every((each) => each instanceof Instance) ? widgets.map(({ type }) => type.nominal) : undefined;
}
