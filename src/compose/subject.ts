import { Cache } from '../base/cache';
import { has } from '../base/names';
import { DESIGNS } from '../families';
import type { SlotContext } from '../families/slot-context';
import { type Content, type Document, slotContents, type Timeline } from '../model/documents';
import { type Family, slotFor } from '../model/families';
import {
  type Conditions,
  isScripted,
  type Run,
  type Scripted,
  type ScriptEntry,
  type EvaluatedEntry,
} from '../model/scripts';
import type { Settings } from '../model/settings';
import type { EnvironmentValues } from '../model/surroundings';
import { Schedule } from '../providers/timeline';
import { MINUTE, Zone } from '../providers/zones';

/** Published: WidgetKit asks that entries be at least about five minutes apart. */
const SOONEST_RELOAD = 5 * MINUTE;
const MOST_RELOADS = 2000;

/** Enough for a check to go round every entry in every locale, and come back to the first on the next watch. */
const KEPT_ENTRIES = 5000;
const KEPT_EVALUATIONS = 4;

const slotSize: Conditions['slotSize'] = (family, device) =>
  DESIGNS[slotFor(family)].size({ device, slot: slotFor(family), corner: 'topLeft' } as SlotContext);

function feedsIn(document: Document, family?: Family): (Content | Timeline | Scripted)[] {
  if (has(document, 'face')) return slotContents(document).flatMap(([, content]) => feedsIn(content));
  if (!has(document, 'families')) return [document];
  return (family ? [document.families[family]] : Object.values(document.families)).flatMap((feed) => feed ?? []);
}

export function scriptsIn(document: Document): Scripted[] {
  return feedsIn(document).filter(isScripted);
}

/** A script's timeline, as it was at one time. */
export interface Loaded {
  run: Run;
  /** Absent if it has no entries. */
  schedule: Schedule<ScriptEntry> | undefined;
  /** When the next one takes over. */
  until: number;
}

type Wearer = Pick<Settings, 'device' | 'locale'>;

/** A checked document, with its timelines put in order once however many pictures are drawn from it. */
export class Subject {
  private known: Map<Timeline, Schedule> | undefined;
  private loaded: Map<Scripted, Map<string, Loaded[]>> | undefined;
  private evaluations: Cache<ScriptEntry, EvaluatedEntry[]> | undefined;

  /** `zone` is where its dates with no zone are read, and `opening` is when its scripts are first run. */
  constructor(
    readonly document: Document,
    readonly zone: Zone,
    private readonly opening: Pick<Conditions, 'now' | 'hourCycle' | 'measure'>,
  ) {}

  /** Another document, opened at the same time. */
  of(document: Document): Subject {
    return new Subject(document, this.zone, this.opening);
  }

  scheduleOf(timeline: Timeline): Schedule {
    const schedule = (this.known ??= new Map()).get(timeline) ?? new Schedule(timeline, this.zone);
    this.known.set(timeline, schedule);
    return schedule;
  }

  /** The timeline that the watch would have of a script at a time: the first, or one that it has asked for since. */
  loadedAt(script: Scripted, { device, locale }: Wearer, time: number): Loaded {
    const byLocale = (this.loaded ??= new Map()).get(script) ?? new Map<string, Loaded[]>();
    this.loaded.set(script, byLocale);
    const wearer = { device, locale };
    const known: Loaded[] | undefined = byLocale.get(locale);
    const timelines = known?.every(({ run }) => run.movesTo(device))
      ? known
      : [this.load(script, wearer, this.opening.now)];
    byLocale.set(locale, timelines);
    while (time >= timelines.at(-1)!.until && timelines.length < MOST_RELOADS)
      timelines.push(this.load(script, wearer, timelines.at(-1)!.until));
    return timelines.find(({ until }) => time < until) ?? timelines.at(-1)!;
  }

  /** What an entry shows. Most show the same on every watch and under any tint, and are run once. `inUse` are elsewhere in this picture. */
  show(entry: ScriptEntry, values: EnvironmentValues, inUse: (evaluated: EvaluatedEntry) => boolean): EvaluatedEntry {
    const known = (this.evaluations ??= new Cache(KEPT_ENTRIES)).get(entry) ?? this.evaluations.set(entry, []);
    const evaluated = known.find((each) => !inUse(each) && each.movesTo(values));
    if (evaluated) return evaluated;
    if (known.push(entry.show(values)) > KEPT_EVALUATIONS) known.shift();
    return known.at(-1)!;
  }

  /** Every timeline in it, or a complication's for one family. */
  schedules(settings: Wearer & Pick<Settings, 'family'>): Schedule<unknown>[] {
    return feedsIn(this.document, settings.family).flatMap((feed): Schedule<unknown> | Schedule<unknown>[] => {
      if (isScripted(feed)) return this.loadedAt(feed, settings, this.opening.now).schedule ?? [];
      return has(feed, 'entries') ? this.scheduleOf(feed) : [];
    });
  }

  private load({ script }: Scripted, { device, locale }: Wearer, now: number): Loaded {
    const { hourCycle, measure } = this.opening;
    const run = script({ now, device, locale, timeZone: this.zone.name, hourCycle, measure, slotSize });
    const schedule = run.entries.length ? new Schedule(run, this.zone) : undefined;
    // Every entry has its turn first, so that a check sees them all.
    const soonest = Math.max(now, schedule?.entries.at(-1)!.time ?? now) + SOONEST_RELOAD;
    return { run, schedule, until: Math.max(run.reloadAt ?? Infinity, soonest) };
  }
}
