import type { Source } from '../base/errors';

/**
 * What each stage may find wrong, as the figures that it has, by kind. Each file in `rules/codes` adds its own kinds
 * here, so a stage reports a typed fault and imports no rule.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface FaultFigures {}

/** The whole text, what is shown of it, and how many points too wide it is. */
export interface Cut {
  text: string;
  shown: string;
  over: number;
}

export type FaultKind = keyof FaultFigures;

/** A fault, before it is known where in the document it is. */
export type Problem<Kind extends FaultKind = FaultKind> = { [Each in Kind]: { kind: Each } & FaultFigures[Each] }[Kind];

export interface Fault {
  /** The field that it concerns. */
  path: string;
  problem: Problem;
  source?: Source | undefined;
}

export type Report<Kind extends FaultKind = FaultKind> = (path: string, problem: Problem<Kind>) => void;
