import { copyWith } from '../../../base/copy';
import { LIMITS } from '../../../model/limits';
import { MADE_AT } from '../../../model/scripts';
import type { Modifier, View } from '../../../model/views';
import { shownAt } from '../../eval/builders';
import { BLANK, sketchOf } from '../../eval/describe';
import type { Call, Closure } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { findMember } from '../../eval/members';
import type { Position } from '../../syntax/source';
import { Unknown, Untyped } from '../../values/unknown';
import { Built, Instance, isList, Thing, type Value, VOID } from '../../values/values';
import { record, send } from '../records';

// SwiftUI's views as values, and the way from them to a document's views. A view's body is read only then, since that is
// when its environment is known.

/** The closure of an `onAppear`, a `task` or an `onChange`. */
export interface Appearance {
  modifier: string;
  at: Position;
  action: Closure;
  /** Whether it changes what is shown, once that has been tried. */
  matters?: boolean;
}

/** What the views of one picture pass up to the widget. */
export class Stage extends Thing {
  readonly typeName = 'Any';
  label: View | undefined;
  curvesContent = false;
  /** A label inside a `GeometryReader` must be found before layout, so each is tried at the slot's size. */
  seeksLabel = false;
  /** What each `GeometryReader` last gave. */
  readonly lastRead = new Map<unknown, View>();
  views = 0;
  isRectangular = false;
  /** What would run as the views appear. */
  readonly appearances: Appearance[] = [];
  /** Each `State`, `AppStorage` and observed object that the views have read. */
  readonly stateRead = new Set<Instance>();
}

/** What a view is told by those around it. */
export interface ViewContext {
  machine: Machine;
  stage: Stage;
  environment: Instance;
  /** By the modifier that set each, as `gaugeStyle` and `tint` do. */
  styles: Readonly<Record<string, Value>>;
}

export function environmentOf(machine: Machine): Instance {
  return (machine.environment ??= record(machine, 'EnvironmentValues'));
}

export function newViewContext(machine: Machine, environment = environmentOf(machine)): ViewContext {
  const stage = new Stage();
  return { machine, stage, environment: environment.with('_stage', stage), styles: {} };
}

/** Notes some state as read by the picture that this is the environment of, if it is a picture's. */
export function noteRead(environment: Instance | undefined, state: Value): void {
  const stage = environment?.field('_stage');
  if (stage instanceof Stage && state instanceof Instance) stage.stateRead.add(state);
}

/** Runs some of the app's code with `@Environment` reading these values. */
export function within<Result>(
  { machine, environment }: Pick<ViewContext, 'machine' | 'environment'>,
  work: () => Result,
): Result {
  const outer = machine.environment;
  machine.environment = environment;
  try {
    return work();
  } finally {
    machine.environment = outer;
  }
}

/** A view, a modifier, a style or a shape, whose `@Environment` properties now hold this environment. */
export function installed(owner: Value, environment: Instance): Value {
  if (!(owner instanceof Instance)) return owner;
  if (owner.type.nominal.is('_ReadsEnvironment')) return owner.with('_values', environment);
  let made = owner;
  for (const [name, held] of owner.fields) {
    if (!(held instanceof Instance)) continue;
    const { nominal } = held.type;
    if (nominal.form === 'class') {
      if (nominal.declaration?.attributes.some((each) => each.name === 'Observable')) noteRead(environment, held);
    } else if (nominal.is('DynamicProperty') || nominal.is('ViewModifier'))
      made = made.with(name, installed(held, environment));
  }
  return made;
}

export abstract class Drawn extends Thing {
  abstract views(context: ViewContext): View[];
}

export function stamped<Made extends object>(made: Made, at: Position | undefined): Made {
  return at ? Object.assign(made, { [MADE_AT]: at }) : made;
}

export const madeAt = (made: unknown): Position | undefined =>
  (made as { [MADE_AT]?: Position } | undefined)?.[MADE_AT];

export class Made extends Drawn {
  constructor(
    readonly typeName: string,
    private readonly at: Position,
    private readonly make: (context: ViewContext) => View | View[],
  ) {
    super();
  }

  views(context: ViewContext): View[] {
    context.machine.reach(this.at);
    const made = this.make(context);
    return Array.isArray(made) ? made : [madeAt(made) ? made : stamped(made, this.at)];
  }
}

/** For a table: a view from its arguments. */
export function view(make: (context: ViewContext, ...args: never[]) => View | View[]) {
  return ({ at, type }: Call<unknown>, ...args: never[]): Value =>
    new Made(type.nominal.builtin ?? 'AnyView', at, (context) => make(context, ...args));
}

export interface Change {
  modifiers?(context: ViewContext): Modifier[];
  /** What the views inside are told. */
  inside?(context: ViewContext): ViewContext;
  /** For a preview. */
  preview?: { family?: string; name?: string };
}

export class Modified extends Drawn {
  readonly typeName: string;

  constructor(
    readonly inner: Value,
    readonly at: Position,
    readonly change: Change,
  ) {
    super();
    // An app's `extension Text` can be used after `.bold()`.
    this.typeName = inner instanceof Thing && /^(Text|Image)$/.test(inner.typeName) ? inner.typeName : 'AnyView';
  }

  views(context: ViewContext): View[] {
    const { machine } = context;
    machine.reach(this.at);
    const views = viewsOf(this.inner, this.change.inside?.(context) ?? context);
    machine.reach(this.at);
    const added = this.change.modifiers?.(context) ?? [];
    return added.length ? views.map((each) => withModifiers(each, ...added)) : views;
  }
}

export function withModifiers(each: View, ...added: Modifier[]): View {
  return copyWith(each, { modifiers: each.modifiers ? each.modifiers.concat(added) : added });
}

/** The bar that stands for what is not known. */
export function placeholder(text = BLANK): View {
  return { view: 'Text', text, modifiers: [{ redacted: 'placeholder' }] };
}

function unknownView(unknown: Unknown, { machine }: ViewContext): View {
  const at = shownAt.get(unknown) ?? machine.at;
  const { name } = unknown.origin;
  // One that was made by a type's name is a view that is not here, and any other is a value.
  if (/^[A-Z]\w*(\(.*\))?$/.test(name) && unknown.origin.at.file === at.file && !unknown.parts)
    machine.report({ kind: 'viewUnknown', name }, unknown.origin.at);
  else machine.guess(unknown, 'shown', at);
  return stamped(placeholder(sketchOf(unknown)), at);
}

/** Each of the views that a value stands for: none for `EmptyView`, and several for a `Group`. */
export function viewsOf(value: Value, context: ViewContext): View[] {
  const { machine, stage } = context;
  machine.step();
  if (value === null || value === VOID) return [];
  if (value instanceof Built || isList(value))
    return (isList(value) ? value : value.items).flatMap((each) => viewsOf(each, context));
  if (++stage.views > 10 * LIMITS.views)
    machine.exceed('the picture', LIMITS.views, 'views', 'Draw fewer, or use a Path.');
  if (value instanceof Drawn) return value.views(context);
  if (value instanceof Unknown) return [unknownView(value, context)];
  if (value instanceof Untyped) return [unknownView(value.unknown, context)];
  return machine.nested(undefined, () => {
    const at = value instanceof Instance ? (value.at ?? machine.at) : machine.at;
    machine.reach(at);
    const owner = installed(value, context.environment);
    const body = within(context, () => findMember(owner, 'body', at, machine) ?? send(machine, owner, '_asView'));
    if (body !== undefined) return viewsOf(body, context).map((each) => (madeAt(each) ? each : stamped(each, at)));
    const name = value instanceof Instance ? value.type.nominal.name : machine.refuse('expected a view here.');
    return [unknownView(new Unknown({ name, at }, name), context)];
  });
}

/** The same as one view. */
export function viewOf(value: Value, context: ViewContext): View {
  const views = viewsOf(value, context);
  return views.length === 1 ? views[0]! : views.length ? { view: 'Group', children: views } : { view: 'EmptyView' };
}

/** With no field that is `undefined`, so that it reads back from JSON the same. */
export function tidy<Fields extends object>(fields: Fields): Fields {
  // A copy, since an object that has had a field deleted is slow to read.
  const kept = {} as Fields;
  for (const key in fields) if (fields[key] !== undefined) kept[key] = fields[key];
  return stamped(kept, madeAt(fields));
}
