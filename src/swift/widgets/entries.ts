import type { Source } from '../../base/errors';
import { isRecord } from '../../base/names';
import type { Content, Widget } from '../../model/documents';
import type { Family } from '../../model/families';
import type { ScriptEntry, EvaluatedEntry } from '../../model/scripts';
import type { EnvironmentValues } from '../../model/surroundings';
import { TEMPLATES } from '../../model/templates';
import type { View } from '../../model/views';
import type { Machine } from '../eval/machine';
import { TrackedReads } from '../eval/tracked-reads';
import { nameOfTemplate, templateOf } from '../frameworks/clockkit';
import { caseOf, lazyRecord } from '../frameworks/records';
import { faultsOnAppearing } from '../frameworks/swiftui/appearing';
import {
  madeAt,
  newViewContext,
  type Stage,
  tidy,
  type ViewContext,
  viewsOf,
  within,
  withModifiers,
} from '../frameworks/swiftui/drawn';
import { type Position, sourceOf } from '../syntax/source';
import type { Instance, Value } from '../values/values';

// One entry in one place: the views or the template that the Swift gives there.

function environmentFrom(values: TrackedReads<EnvironmentValues>, machine: Machine): Instance {
  const familyOf = (family: Family): Family => (family.startsWith('accessory') ? family : 'accessoryCircular');
  const isRightToLeft = (): boolean => machine.world.moment.formatters.isRightToLeft(values.read('locale'));
  return lazyRecord(machine, 'EnvironmentValues', {
    widgetFamily: () => caseOf(machine, 'WidgetFamily', familyOf(values.read('family'))),
    widgetRenderingMode: () => caseOf(machine, 'WidgetRenderingMode', values.read('renderingMode')),
    isLuminanceReduced: () => values.read('isLuminanceReduced'),
    showsWidgetLabel: () => values.read('showsWidgetLabel'),
    showsWidgetContainerBackground: () => values.read('showsWidgetContainerBackground'),
    redactionReasons: () =>
      values.read('redactionReasons').map((reason) => caseOf(machine, 'RedactionReasons', reason)),
    dynamicTypeSize: () => caseOf(machine, 'DynamicTypeSize', values.read('textSize')),
    layoutDirection: () => caseOf(machine, 'LayoutDirection', isRightToLeft() ? 'rightToLeft' : 'leftToRight'),
  });
}

/** The last place on the way down a path that is known to have been made somewhere. */
function positionOf(content: Content, path: string, { lastRead }: Stage): Position | undefined {
  let at = madeAt(content);
  let reached: unknown = content;
  for (const step of path.match(/\w+/g) ?? []) {
    const next: unknown = (reached as Record<string, unknown> | undefined)?.[step];
    reached = lastRead.get(next) ?? next;
    at = madeAt(reached) ?? at;
  }
  return at;
}

/** A reader takes all the room on offer, and sets its children at its top leading corner. */
const AS_READER = {
  minWidth: 0,
  maxWidth: 'infinity',
  minHeight: 0,
  maxHeight: 'infinity',
  alignment: 'topLeading',
} as const;

function plainCopy(value: unknown, stage: Stage): unknown {
  if (Array.isArray(value)) return value.map((each) => plainCopy(each, stage));
  if (!isRecord(value)) return value;
  if (value.view !== 'GeometryReader') {
    const copy: Record<string, unknown> = {};
    for (const key in value) copy[key] = plainCopy(value[key], stage);
    return copy;
  }
  const read = stage.lastRead.get(value.content) ?? { view: 'EmptyView' };
  return plainCopy(
    {
      view: 'ZStack',
      alignment: 'topLeading',
      children: [withModifiers(read, { frame: AS_READER })],
      modifiers: [{ frame: AS_READER }, ...((value as View).modifiers ?? [])],
    },
    stage,
  );
}

function entryOf(family: Family, machine: Machine, at: Position, make: (context: ViewContext) => Content): ScriptEntry {
  const show = (given: EnvironmentValues): EvaluatedEntry =>
    machine.run(() => {
      machine.takeFaults();
      machine.restart(at);
      const values = new TrackedReads(given);
      const context = newViewContext(machine, environmentFrom(values, machine));
      const { stage } = context;
      stage.isRectangular = family.endsWith('Rectangular');
      stage.seeksLabel = values.read('showsWidgetLabel');
      const content = within(context, () => make(context));
      stage.seeksLabel = false;
      const goBack = machine.mark();
      const { views } = stage;
      return {
        content,
        takeFaults: () => [...machine.takeFaults(), ...faultsOnAppearing(context)],
        sourceOf: (path): Source => sourceOf(positionOf(content, path, stage) ?? at),
        plain: () => plainCopy(content, stage) as Content,
        movesTo(others): boolean {
          if (!values.movesTo(others)) return false;
          goBack();
          stage.views = views;
          return true;
        },
      };
    });
  return { family, show };
}

/** `body` gives its view, and is run each time that it is shown. */
export function widgetEntry(
  family: Widget['family'],
  body: () => Value,
  machine: Machine,
  at: Position,
  contentMarginsDisabled?: boolean,
): ScriptEntry {
  return entryOf(family, machine, at, (context) => {
    const views = viewsOf(body(), context);
    const whole: View = views.length === 1 ? views[0]! : { view: 'Group', children: views };
    const { label, curvesContent } = context.stage;
    return tidy({
      family,
      content: curvesContent ? withModifiers(whole, { widgetCurvesContent: true }) : whole,
      label,
      contentMarginsDisabled,
    });
  });
}

export function templateEntry(template: Instance, machine: Machine, at: Position): ScriptEntry {
  return entryOf(TEMPLATES[nameOfTemplate(template)!].family, machine, template.at ?? at, (context) =>
    templateOf(template, context),
  );
}
