import { listOf, quote } from '../base/errors';
import { DEVICE_NAMES, type DeviceName } from '../model/devices';
import type { Diagnostic } from '../model/diagnostics';
import type { Fault, Problem } from '../model/faults';
import type { TextSize } from '../model/text-styles';
import { CUT_ADVICE, figure, lineOf, worded } from './wording';

type Mode = 'fullColor' | 'tinted';

/** A diagnostic, merged over everything that it was found on. */
export interface Finding extends Diagnostic {
  devices: DeviceName[];
  modes: Mode[];
  /** Each of these is present only when more than one was tried. */
  textSizes?: (TextSize | 'default')[];
  locales?: string[];
  boldText?: boolean[];
  /** How many timeline entries it is in, when that is more than the one in `path`. */
  entries?: number;
}

/** One combination that was tried. */
export interface Trial {
  device: DeviceName;
  mode: Mode;
  textSize?: TextSize | 'default';
  locale?: string;
  boldText?: boolean;
}

interface Variant {
  problem: Problem;
  diagnostic: Diagnostic;
  devices: Set<DeviceName>;
}

interface Merged {
  /** By what the watch shows: the cut text, or else the message. */
  variants: Map<string, Variant>;
  paths: Set<string>;
  /** For text that barely fits: what a cut of the same text would be kept under. */
  cutKey: string | undefined;
  seen: { [Key in keyof Trial]-?: Set<NonNullable<Trial[Key]>> };
}

const MOST_VARIANTS = 4;
const inOrder = (devices: Set<DeviceName>): DeviceName[] => DEVICE_NAMES.filter((device) => devices.has(device));

function describe(variants: Variant[]): string {
  const shown = variants.slice(0, MOST_VARIANTS);
  const more = variants.length - shown.length;
  const where = ({ devices }: Variant): string => listOf(inOrder(devices));
  const {
    problem,
    diagnostic: { message },
  } = shown[0]!;
  if (problem.kind === 'textCut') {
    const cuts = shown.map(
      (each) =>
        `to ${quote(each.diagnostic.cut!.shown)} on ${where(each)}, ${figure(each.diagnostic.cut!.over)} pt over`,
    );

    return `${quote(problem.text)} is cut ${cuts.join('; ')}${more ? `; and in ${more} more ways` : ''}. ${CUT_ADVICE[problem.cause]}`;
  }
  return variants.length === 1
    ? message
    : `On ${where(shown[0]!)}: ${message} It is much the same on ${listOf(inOrder(new Set(variants.slice(1).flatMap(({ devices }) => [...devices]))))}.`;
}

/** What makes a fault the same one on another watch or in another entry. */
function gistOf(problem: Problem, { code, message }: Diagnostic): string {
  if (problem.kind === 'textCut' || problem.kind === 'textCutInSmallSlot') return problem.text;
  // An image's sizes and a gauge's values are what a user must act on. Elsewhere numbers vary with the watch.
  if (code.startsWith('image-') || code === 'gauge-out-of-range') return message;
  return JSON.stringify(problem, (_, value: unknown) => (typeof value === 'number' ? undefined : value));
}

/** Merges like diagnostics, so that a fault in one field is read once, however many watches and entries have it. */
export class Findings {
  private readonly merged = new Map<string, Merged>();

  add(faults: readonly Fault[], trial: Trial): void {
    for (const fault of faults) {
      const { problem } = fault;
      const diagnostic = worded(fault);
      const { code, path, message, cut } = diagnostic;
      // A line of Swift may make a view in other places in other entries.
      const field = diagnostic.source
        ? `${path.replace(/\.entries\[.*/, '')} ${lineOf(diagnostic)}`
        : path.replace(/entries\[\d+\]/, 'entries[]');
      const key = `${code} ${field} ${gistOf(problem, diagnostic)}`;
      const merged = this.merged.get(key) ?? {
        variants: new Map(),
        paths: new Set(),
        cutKey: problem.kind === 'textBarelyFits' ? `text-truncated ${field} ${problem.text}` : undefined,
        seen: { device: new Set(), mode: new Set(), textSize: new Set(), locale: new Set(), boldText: new Set() },
      };
      this.merged.set(key, merged);
      const variant: Variant = merged.variants.get(cut?.shown ?? message) ?? {
        problem,
        diagnostic,
        devices: new Set(),
      };
      if (cut && cut.over > variant.diagnostic.cut!.over) variant.diagnostic = diagnostic;
      merged.variants.set(cut?.shown ?? message, variant);
      variant.devices.add(trial.device);
      merged.paths.add(diagnostic.source ? path.replace(/(?<=entries\[\d+\]).*/, '') : path);
      for (const [name, value] of Object.entries(trial))
        if (value !== undefined) (merged.seen[name as keyof Trial] as Set<unknown>).add(value);
    }
  }

  list(): Finding[] {
    // Text that is cut on one watch needs no note that it barely fits on another.
    const needed = [...this.merged].filter(([, { cutKey }]) => cutKey === undefined || !this.merged.has(cutKey));
    return needed.map(([, { variants, paths, seen }]) => {
      const worstFirst = [...variants.values()].sort(
        (a, b) => (b.diagnostic.cut?.over ?? 0) - (a.diagnostic.cut?.over ?? 0),
      );
      return {
        ...worstFirst[0]!.diagnostic,
        message: describe(worstFirst),
        devices: inOrder(seen.device),
        modes: [...seen.mode].sort(),
        ...(seen.textSize.size > 0 && { textSizes: [...seen.textSize] }),
        ...(seen.locale.size > 0 && { locales: [...seen.locale] }),
        ...(seen.boldText.size > 0 && { boldText: [...seen.boldText] }),
        ...(paths.size > 1 && { entries: paths.size }),
      };
    });
  }
}
