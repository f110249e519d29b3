import { copyWith } from '../base/copy';
import { joinPath } from '../base/errors';
import { has, keysOf } from '../base/names';
import { accept } from '../base/repair';
import { contentView, drawnAs, placeholderView } from '../families';
import type { SlotContext } from '../families/slot-context';
import { DEVICES, type DeviceName } from '../model/devices';
import {
  content as contentSchema,
  familyOf,
  samplesOf,
  type Complication,
  type Content,
  type SlotContent,
  type Timeline,
} from '../model/documents';
import { CATALOG_ROLES, familiesFor, isLegacy, slotFor, type ClockKitFamily, type Family } from '../model/families';
import { enforceLimits } from '../model/limits';
import type { AnyView } from '../model/primitives';
import { isScripted, type Scripted, type EvaluatedEntry } from '../model/scripts';
import type { Surroundings } from '../model/surroundings';
import type { Shown } from './scripts';
import type { Subject } from './subject';

// What one slot shows at one moment: which family of a complication, and which entry of its timeline.

/** Estimated: how far Time Travel dims a complication that has no data for the time. */
const OUT_OF_RANGE_OPACITY = 0.4;

export function deviceHas(device: DeviceName, family: Family): boolean {
  return DEVICES[device].graphic || isLegacy(family);
}

/** The families that a document has something to show for. */
export function familiesOf(content: SlotContent): Family[] {
  if (!has(content, 'families')) return [familyOf(content)];
  const given = [
    ...keysOf(content.families).filter((family) => content.families[family]),
    ...keysOf(samplesOf(content)),
  ];
  return given.length ? [...new Set(given)] : keysOf(CATALOG_ROLES);
}

export interface Filling {
  view: AnyView;
  /** The family whose design drew it. */
  family: ClockKitFamily;
}

export interface SlotRequest {
  subject: Subject;
  sample: boolean;
  locked: boolean;
  /** The family to look for first in a complication. */
  wanted: Family;
  context: SlotContext;
  /** What scripts have shown in this picture, which a slot adds to. */
  shown: Shown[];
}

function pickFeed(
  complication: Complication,
  { wanted, context, sample }: SlotRequest,
): { feed: Content | Timeline; path: string } | undefined {
  const candidates = [wanted, ...familiesFor(slotFor(wanted))].filter((family) => deviceHas(context.device, family));
  const samples = sample ? samplesOf(complication) : {};
  const sampled = candidates.find((family) => samples[family]);
  if (sampled)
    return { feed: samples[sampled]!, path: complication.sample === samples[sampled] ? 'sample' : `sample.${sampled}` };
  const family = candidates.find((each) => complication.families[each]);
  return family && { feed: complication.families[family]!, path: `families.${family}` };
}

function placeholder(complication: Complication | undefined, context: SlotContext): Filling {
  const slot = context.slot === 'graphicExtraLarge' && !DEVICES[context.device].graphic ? 'extraLarge' : context.slot;
  return {
    view: copyWith(placeholderView(complication?.placeholder, { ...context, slot }), { environment: { family: slot } }),
    family: slot,
  };
}

/**
 * Estimated: Apple publishes no limit. One app found that a circular widget's image can be about 122 px a side, and a
 * rectangular one's is taken to be as much larger as its slot is.
 */
const MOST_IMAGE_PIXELS = { small: 122 * 122, rectangular: 6.3 * 122 * 122 };

/** What content of a family is told about where it is. */
function valuesIn(own: Family, redacted: boolean, { slot, values, onCard }: SlotContext): Surroundings {
  const family = drawnAs(own, slot);
  const isWidget = slotFor(own) !== own;
  return copyWith(values, {
    family: isWidget ? own : family,
    showsWidgetLabel: isWidget && (family === 'graphicCorner' || family === 'graphicBezel'),
    showsWidgetContainerBackground: onCard === true,
    redactionReasons: redacted ? ['placeholder', ...values.redactionReasons] : values.redactionReasons,
  });
}

function draw(content: Content, redacted: boolean, given: SlotContext): Filling {
  const family = drawnAs(familyOf(content), given.slot);
  const widget = has(content, 'family') ? content : undefined;
  const values = valuesIn(familyOf(content), redacted, given);
  const { family: ownFamily, showsWidgetLabel } = values;
  if (widget?.label !== undefined && (ownFamily === 'accessoryRectangular' || ownFamily === 'accessoryInline'))
    given.report(joinPath(given.path, 'label'), { kind: 'labelUnused', family: ownFamily });
  const view = contentView(content, copyWith(given, { slot: family, values }));
  const mostImagePixels = widget
    ? MOST_IMAGE_PIXELS[family === 'graphicRectangular' ? 'rectangular' : 'small']
    : Infinity;
  const environment = { family, ownFamily, showsWidgetLabel, mostImagePixels, redacted, ...view.environment };
  return { view: copyWith(view, { path: view.path ?? given.path, environment }), family };
}

function dimmedIf(dimmed: boolean, filling: Filling): Filling {
  return dimmed
    ? { ...filling, view: { view: 'Dimmed', child: filling.view, opacity: OUT_OF_RANGE_OPACITY } }
    : filling;
}

/** What each entry's content is, once it has been checked. */
const accepted = new WeakMap<EvaluatedEntry, Content>();

function fillFromScript(
  script: Scripted,
  owner: Complication,
  path: string,
  { subject, locked, context, shown }: SlotRequest,
): Filling {
  const { moment, device, report } = context;
  const { run, schedule } = subject.loadedAt(script, { device, locale: moment.locale }, moment.time);
  const { usedClock } = run;
  const unshown = (): Filling => {
    shown.push({ path, usedClock, takeFaults: () => run.faults, sourceOf: () => run.source });
    return placeholder(owner, context);
  };
  if (!schedule) {
    report(path, {
      kind: 'nothingToShow',
      name: owner.displayName,
      slot: context.slot,
      note: 'Give it an entry for that family.',
    });
    return unshown();
  }
  schedule.inspect(path, report);
  const { content: entry, index, dimmed } = schedule.at(schedule.entries.length > 1 ? moment.now() : moment.time);
  if (locked && run.privacy === 'hideOnLockScreen') return unshown();
  const inUse = ({ plain }: EvaluatedEntry): boolean => shown.some((each) => each.plain === plain);
  const evaluated = subject.show(entry, valuesIn(entry.family, false, context), inUse);
  const { content, takeFaults, sourceOf, plain } = evaluated;
  const at = joinPath(path, `entries[${index}].content`);
  shown.push({ path: at, usedClock, takeFaults: () => [...run.faults, ...takeFaults()], sourceOf, plain });
  if (!accepted.has(evaluated)) {
    enforceLimits(content);
    accepted.set(evaluated, accept(contentSchema, content, at));
  }
  return dimmedIf(dimmed, draw(accepted.get(evaluated)!, false, copyWith(context, { path: at })));
}

function fillFromFeed(
  feed: Content | Timeline,
  owner: Complication | undefined,
  path: string,
  { subject, locked, context }: SlotRequest,
): Filling {
  if (!has(feed, 'entries')) return draw(feed, false, path === context.path ? context : { ...context, path });
  const schedule = subject.scheduleOf(feed);
  schedule.inspect(path, context.report);
  const { content, index, dimmed } = schedule.at(context.moment.now());
  const hidden = locked && feed.privacy === 'hideOnLockScreen';
  // A locked watch redacts a widget, and has nothing to show of a template.
  if (hidden && has(content, 'template')) return placeholder(owner, context);
  return dimmedIf(dimmed, draw(content, hidden, { ...context, path: joinPath(path, `entries[${index}].content`) }));
}

export function fillSlot(content: SlotContent, request: SlotRequest): Filling {
  const { context } = request;
  if (!has(content, 'families')) return fillFromFeed(content, undefined, context.path, request);
  const picked = pickFeed(content, request);
  const name = content.displayName ?? content.identifier;
  const { note } = content;
  if (picked) {
    if (note) context.report(context.path, { kind: 'templateLost', note });
    const path = joinPath(context.path, picked.path);
    return isScripted(picked.feed)
      ? fillFromScript(picked.feed, content, path, request)
      : fillFromFeed(picked.feed, content, path, request);
  }
  if (content.placeholder === undefined || note)
    context.report(context.path, { kind: 'nothingToShow', name, slot: context.slot, note });
  return placeholder(content, context);
}
