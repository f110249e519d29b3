import { errorAt, problemOf, SubdialError } from '../base/errors';
import type { Fault } from '../model/faults';
import type { EvaluatedEntry } from '../model/scripts';

/** What a script shows in one slot of a picture, and the path of the field that it stands for. */
export interface Shown extends Omit<EvaluatedEntry, 'content' | 'plain' | 'movesTo'> {
  path: string;
  /** Absent if it had nothing to show. */
  plain?: EvaluatedEntry['plain'];
  usedClock(): boolean;
}

function ownerOf(path: string, shown: readonly Shown[]): Shown | undefined {
  return (
    shown.find((each) => path.startsWith(each.path)) ??
    shown.find((each) => path.startsWith(each.path.replace(/\.entries\[.*/, '')))
  );
}

/** The faults of a picture with the lines that they are about, and then the scripts' own. */
export function withSources(faults: readonly Fault[], shown: readonly Shown[]): Fault[] {
  return [
    ...faults.map((fault) => {
      const owner = ownerOf(fault.path, shown);
      return { ...fault, source: owner?.sourceOf(fault.path.slice(owner.path.length)) };
    }),
    ...shown.flatMap(({ path, takeFaults }) => takeFaults().map((fault) => ({ ...fault, path }))),
  ];
}

/** An error about a field that a script made, as one about the line that made it. */
export function blamed(error: unknown, shown: readonly Shown[]): unknown {
  if (!(error instanceof SubdialError) || error.source) return error;
  const { code, path } = error;
  const owner = ownerOf(path, shown) ?? (code === 'limit-exceeded' ? shown[0] : undefined);
  if (!owner) return error;
  const field = /\w+$/.exec(path)?.[0];
  const source = owner.sourceOf(path.slice(owner.path.length));
  return errorAt(source, code, field ? `${field}: ${problemOf(error)}` : problemOf(error));
}
