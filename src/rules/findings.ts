import { listOf } from '../base/errors';
import { DEVICE_NAMES, type DeviceName } from '../model/devices';
import type { Fault, Problem } from '../model/faults';
import type { TextSize } from '../model/text-styles';
import { type Diagnostic, lineOf, worded } from './diagnostics';
import { wordingOf } from './index';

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
  /** The key of a finding that would make this one needless. */
  yieldsTo: string | undefined;
  seen: { [Key in keyof Trial]-?: Set<NonNullable<Trial[Key]>> };
}

const inOrder = (devices: Set<DeviceName>): DeviceName[] => DEVICE_NAMES.filter((device) => devices.has(device));

function describe(worstFirst: Variant[]): string {
  const [worst, ...others] = worstFirst as [Variant, ...Variant[]];
  const { messageOfCuts } = wordingOf(worst.problem);
  if (messageOfCuts) {
    const cuts = worstFirst.map(({ diagnostic, devices }) => ({ ...diagnostic.cut!, devices: inOrder(devices) }));
    return messageOfCuts(worst.problem, cuts);
  }
  const { message } = worst.diagnostic;
  if (others.length === 0) return message;
  const elsewhere = new Set(others.flatMap(({ devices }) => [...devices]));
  return `On ${listOf(inOrder(worst.devices))}: ${message} It is much the same on ${listOf(inOrder(elsewhere))}.`;
}

/** Merges like diagnostics, so that a fault in one field is read once, however many watches and entries have it. */
export class Findings {
  private readonly merged = new Map<string, Merged>();

  add(faults: readonly Fault[], trial: Trial): void {
    for (const fault of faults) {
      const { problem } = fault;
      const diagnostic = worded(fault);
      const { path, message, cut } = diagnostic;
      // A line of Swift may make a view in other places in other entries.
      const field = diagnostic.source
        ? `${path.replace(/\.entries\[.*/, '')} ${lineOf(diagnostic)}`
        : path.replace(/entries\[\d+\]/, 'entries[]');
      const { fingerprint, keptApartBy, yieldsTo } = wordingOf(problem);
      // What makes a fault the same one on another watch or in another entry.
      const identity = JSON.stringify([field, fingerprint(problem), keptApartBy?.(problem)]);
      const key = problem.kind + identity;
      const merged = this.merged.get(key) ?? {
        variants: new Map(),
        paths: new Set(),
        yieldsTo: yieldsTo && yieldsTo + identity,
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
    const needed = [...this.merged].filter(([, { yieldsTo }]) => yieldsTo === undefined || !this.merged.has(yieldsTo));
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
