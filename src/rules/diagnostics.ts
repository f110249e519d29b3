import type { Source } from '../base/errors';
import type { Cut, Fault, Problem } from '../model/faults';
import { ruleOf, RULES, wordingOf } from './index';

/** Its type is a plain list of names, which keeps the rules themselves out of the published declarations. */
export const CODES = RULES.map(({ code }) => code);

export type DiagnosticCode = (typeof CODES)[number];

/** Something that will go wrong on the wrist. The picture is still drawn, as the watch would draw it. */
export interface Diagnostic {
  code: DiagnosticCode;
  /** A note rests on an estimate, and so may not come true. */
  severity: 'note' | 'warning' | 'error';
  /** The field it concerns, such as `centerText`. */
  path: string;
  message: string;
  /** What it is about. It stays the same on another watch, when its line moves, and when its message is reworded. */
  fingerprint: string;
  /** With `text-truncated`: the whole text, what is shown of it, and how many points too wide it is. */
  cut?: Cut;
  /** In Swift: the view or provider that it is about. */
  source?: Source;
}

function fingerprintOf(problem: Problem): string {
  return [problem.kind, ...wordingOf(problem).fingerprint(problem)].filter((name) => name !== undefined).join(' | ');
}

export function worded({ path, problem, source }: Fault): Diagnostic {
  const [rule, wording] = [ruleOf(problem.kind), wordingOf(problem)];
  const diagnostic: Diagnostic = {
    code: rule.code,
    severity: wording.severity ?? rule.severity,
    path,
    message: wording.message(problem),
    fingerprint: fingerprintOf(problem),
  };
  if (wording.cut) diagnostic.cut = wording.cut(problem);
  if (source) diagnostic.source = source;
  return diagnostic;
}

export function lineOf({ source }: Diagnostic): string {
  return source ? `${source.file}:${source.line}:${source.column}` : '';
}

/** Faults that read the same are listed once. */
export function diagnosticsOf(faults: readonly Fault[]): Diagnostic[] {
  return [
    ...new Map(
      faults.map(worded).map((each) => [`${each.code} ${each.path} ${lineOf(each)} ${each.message}`, each]),
    ).values(),
  ];
}
