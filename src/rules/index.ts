import type { FaultFigures, FaultKind, Problem, Report } from '../model/faults';
import * as registry from './registry';
import type { Inspection, Rule, Wording } from './rule';

type Registered = (typeof registry)[keyof typeof registry];
type KindOf<Each> = Each extends { faults: infer Faults } ? keyof Faults : never;
/** Fails to compile, and names the kind, when no rule in the registry has words for one. */
type Worded<Kind extends KindOf<Registered>> = Kind;

export const RULES = Object.values(registry);

const BY_KIND = Object.fromEntries(RULES.flatMap((rule) => Object.keys(rule.faults).map((kind) => [kind, rule])));

export function ruleOf(kind: Worded<FaultKind>): Registered {
  return BY_KIND[kind]!;
}

export function wordingOf({ kind }: Problem): Wording<FaultFigures[FaultKind]> {
  return (ruleOf(kind) as Rule).faults[kind];
}

/** Runs the test of each rule that has one. */
export function inspect(scene: Inspection, report: Report): void {
  for (const rule of RULES) rule.inspect?.(scene, report);
}
