import type { Document } from '../model/documents';
import type { DeviceName } from '../model/devices';
import type { Family } from '../model/families';
import type { Cut, FaultFigures, FaultKind, Report } from '../model/faults';
import type { Coverages } from '../render/coverage';
import type { Drawing } from '../render/drawing';
import type { Leaf } from './scene/leaves';

export type Severity = 'note' | 'warning' | 'error';

/** All that there is to know of one diagnostic code. Each has a file in `codes`, and a line in `registry.ts`. */
export interface Rule<Code extends string = string, Kind extends FaultKind = FaultKind> {
  code: Code;
  severity: Severity;
  /** When it is reported, as Markdown. It is the rule's row in docs/diagnostics.md. */
  summary: string;
  /** The ways to break it. The rule's file declares the figures of each, in `FaultFigures`. */
  faults: { [Each in Kind]: Wording<FaultFigures[Each]> };
  /** Its test of a finished scene. A rule has none if an earlier stage, which knows more, reports its faults. */
  inspect?(scene: Inspection, report: Report<NoInfer<Kind>>): void;
  /** A check of the bad one finds this code, and a check of the good one finds nothing. */
  examples: { bad: Example; good: Example };
}

export function defineRule<Code extends string, Kind extends FaultKind>(rule: Rule<Code, Kind>): Rule<Code, Kind> {
  return rule;
}

/** How one kind of fault reads, and how it is known again. */
export interface Wording<Figures> {
  /** What was seen, the figures, and the fix. */
  message(figures: Figures): string;
  /**
   * The names that say which fault of its kind this is: nothing that follows the clock, the watch, a line's number or
   * the working folder. Baselines keep these with the kind's name, so a change to either is a change to their format.
   */
  fingerprint(figures: Figures): (string | undefined)[];
  /** What else keeps two of them in one place from being merged into one finding. */
  keptApartBy?(figures: Figures): unknown;
  /** In place of the rule's. */
  severity?: Severity;
  /** A finding is dropped if there is one of this kind that is the same in all else. */
  yieldsTo?: FaultKind;
  /** The diagnostic's `cut`. */
  cut?(figures: Figures): Cut;
  /** For a fault with a `cut`: the message of a finding, from each way that the text is cut, the worst first. */
  messageOfCuts?(figures: Figures, cuts: (Cut & { devices: DeviceName[] })[]): string;
}

/** A scene, as a rule's test is handed it. */
export interface Inspection {
  drawing: Drawing;
  /** In the order that they are painted, and in the colours that the wearer sees. */
  leaves: readonly Leaf[];
  /** The same, in the author's own colours. */
  untinted: readonly Leaf[];
  tinted: boolean;
  night: boolean;
  coverages: Coverages;
}

/** The parts of a widget that matter to a rule, or a document where Swift cannot break it. */
export type Example = WidgetExample | { document: Document };

export interface WidgetExample {
  /** In Swift, with `entry.date` in scope. */
  view: string;
  /** Absent, the rectangular one. */
  family?: Family;
  /** The Swift that gives the timeline's dates. Absent, there is one entry. */
  dates?: string;
  /** The image sets in the app's catalog: each is a white disc, of so many pixels across at 2x. */
  images?: Record<string, number>;
  /** The app's other files, by path. */
  files?: Record<string, string>;
}
