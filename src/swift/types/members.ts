import { remembered } from '../../base/cache';
import type { Position } from '../syntax/source';
import { type FunctionMember, isStatic, type Member } from './nominal';

// Which of the members of one name can be used.

export const isFunction = (member: Member): member is FunctionMember => member.declaration.kind === 'function';

function isRequirement({ declaration, native }: Member): boolean {
  return (
    !native &&
    (declaration.kind === 'function'
      ? !declaration.accessors.get
      : declaration.kind === 'variable' && declaration.required)
  );
}

/** Members of one name, sorted out once. */
const sortedOut = remembered((members: readonly Member[]) => {
  const all = members.filter((member) => !isRequirement(member));
  const files = new Set(all.flatMap(({ isPrivate, declaration }) => (isPrivate ? declaration.at.file : [])));
  return {
    all,
    statics: all.filter(isStatic),
    others: all.filter((member) => !isStatic(member)),
    /** The files that have private ones. */
    files: [...files],
    isSound: all.every(({ declaration }) => declaration.kind !== 'unreadable'),
    isConstrained: all.some(({ constraints }) => constraints.length),
  };
});

/** Those that can be used from a place: all, or only the static ones or the others. It throws for one that could not be parsed. */
export function usable(
  members: readonly Member[],
  { file }: Position,
  part: 'all' | 'statics' | 'others' = 'all',
): readonly Member[] {
  if (members.length === 0) return members;
  const sorted = sortedOut(members);
  const { files, isSound } = sorted;
  const wanted = part === 'all' ? sorted.all : part === 'statics' ? sorted.statics : sorted.others;
  if (isSound && (files.length === 0 || !file.name || (files.length === 1 && files[0] === file))) return wanted;
  const isVisible = ({ isPrivate, declaration }: Member): boolean =>
    !isPrivate || !file.name || declaration.at.file === file;
  for (const { declaration } of sorted.all.filter(isVisible))
    if (declaration.kind === 'unreadable') throw declaration.error;
  return wanted.filter(isVisible);
}

/** Whether any is in an extension with a `where`. */
export const isConstrained = (members: readonly Member[]): boolean => sortedOut(members).isConstrained;
