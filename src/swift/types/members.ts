import { remembered } from '../../base/cache';
import { Trie } from '../../base/trie';
import type { Position } from '../syntax/source';
import type { Constraint } from '../syntax/tree';
import { conforms, isAbstract } from './kinds';
import { type FunctionMember, isStatic, type Member, type Nominal, type Type } from './nominal';
import { labelsOf, resolvePath, resolveType, typeInside } from './written';

// Which of the members of one name can be used. A question always gets the same list, so a list can be a key.

export type Part = 'all' | 'statics' | 'others';

export const isFunction = (member: Member): member is FunctionMember => member.declaration.kind === 'function';

/** Whether the app declares it, and not a framework. */
export const isApps = ({ declaration }: Member): boolean => declaration.at.file.name !== '';

function isRequirement({ declaration, native }: Member): boolean {
  return (
    !native &&
    (declaration.kind === 'function'
      ? !declaration.accessors.get
      : declaration.kind === 'variable' && declaration.required)
  );
}

function visible(members: readonly Member[], { file }: Position, part: Part): readonly Member[] {
  const seen = members.filter(({ isPrivate, declaration }) => !isPrivate || !file.name || declaration.at.file === file);
  for (const { declaration } of seen) if (declaration.kind === 'unreadable') throw declaration.error;
  return part === 'all' ? seen : seen.filter((member) => isStatic(member) === (part === 'statics'));
}

const memoOf = remembered<readonly Member[], Trie>(() => new Trie());

/** Those that can be run from a place: all, or only the static ones or the others. It throws for one that could not be parsed. */
export function usable(members: readonly Member[], at: Position, part: Part = 'all'): readonly Member[] {
  if (members.length === 0) return members;
  return memoOf(members)
    .at(part)
    .at(at.file.name)
    .remember(() => visible(members, at, part).filter((member) => !isRequirement(member)));
}

function isSame(type: Type | undefined, wanted: Type | undefined): boolean {
  if (!type || !wanted || type.isFlexible) return true;
  return type.nominal === wanted.nominal && type.args.every((each, index) => isSame(each, wanted.args[index]));
}

/** Whether an extension's `where` holds of a type. It does if that cannot be told. */
function holds({ subject, type: written, same }: Constraint, type: Type, owner: Nominal | undefined): boolean {
  const context = { program: type.nominal.program, owner, selfType: type };
  const wanted = resolveType(written, context);
  const given = subject === 'Self' ? type : resolvePath(subject.split('.'), written.at.file, context);
  if (!wanted || !given || given.isFlexible || given.nominal.name === subject) return true;
  // `.brand` is looked for on the protocol itself, in `extension ShapeStyle where Self == Color`.
  if (isAbstract(given) && (subject === 'Self' || given.nominal.builtin || !same)) return true;
  return same ? isSame(given, wanted) : wanted.nominal.form === 'foreign' || conforms(given, wanted);
}

/** For code that knows a type only by some protocols or a superclass, not all of the type's members count. */
function dispatched(members: readonly Member[], name: string, { nominal, seenAs = [] }: Type): readonly Member[] {
  const known = seenAs.flatMap((each) => each.members(name)).filter(isApps);
  const counts = (member: Member): boolean => {
    const alike = known.filter((each) => labelsOf(each.declaration) === labelsOf(member.declaration));
    if (alike.length === 0 || alike.some(({ declaration }) => declaration === member.declaration)) return true;
    if (alike.some(({ owner }) => owner?.form === 'class')) return member.declaration.modifiers.has('override');
    // What an extension adds, and the protocol does not require, cannot be overridden.
    const protocol = alike.find(isRequirement)?.owner;
    if (!protocol) return false;
    // Nor can a subclass override what its superclass left to the protocol.
    const conformer = nominal.lineage.findLast((each) => each.form === 'class' && each.lineage.includes(protocol));
    const isWitness = (each: Member): boolean =>
      each.owner?.form === 'class' && labelsOf(each.declaration) === labelsOf(member.declaration);
    return !conformer || member.owner?.form !== 'class' || conformer.members(name).some(isWitness);
  };
  return members.filter(counts);
}

function findMembers(type: Type, name: string, at: Position, part: Part): readonly Member[] {
  const { nominal, spelling, seenAs, args } = type;
  const all =
    nominal.builtin === '&' ? args.flatMap((each) => each?.nominal.members(name) ?? []) : nominal.members(name);
  // Of a protocol nothing is run, and its requirements say what types there will be.
  const present = visible(all, at, part).filter((member) => nominal.form === 'protocol' || !isRequirement(member));
  const found = present.filter(
    (member) =>
      (isApps(member) || !member.spelling || member.spelling === spelling) &&
      member.constraints.every((each) => holds(each, type, member.owner)),
  );
  // Of two extensions of one type, the one that asks more is meant, or the one that spells the type as it is spelt.
  const rank = (member: Member): number =>
    (member.owner?.form === 'protocol' ? 0 : 100) +
    member.constraints.reduce((sum, { same }) => sum + (same ? 2 : 1), 0) +
    (member.owner?.builtin && isApps(member) ? (member.spelling === spelling ? 20 : 10) : 0) +
    (!isApps(member) && member.spelling ? 1 : 0);
  const ranked = found.sort((a, b) => rank(b) - rank(a));
  return seenAs ? dispatched(ranked, name, type) : ranked;
}

/** A type's members of one name, likeliest first. A protocol's include its requirements. */
export function membersOf(type: Type, name: string, at: Position, part: Part): readonly Member[] {
  return type.memo
    .at(part)
    .at(name)
    .at(at.file.name)
    .remember(() => findMembers(type, name, at, part));
}

/** Whether `.name` means something where this type is expected. */
export function offers({ nominal }: Type, name: string): boolean {
  if (name === 'init') return nominal.form !== 'protocol' && nominal.form !== 'foreign';
  return nominal.members(name).some(isStatic) || nominal.is('_Asset');
}

export function elementOf(sequence: Type | undefined): Type | undefined {
  return (sequence && typeInside(sequence, 'Element')) ?? undefined;
}

/** Whether a type that is said to conform does so with its own arguments, since the extension that says it may have a `where`. */
export function meetsConditions(type: Type, protocol: Nominal): boolean {
  const conditions = type.nominal.conditionsFor(protocol);
  return conditions.every((each) => holds(each, type, type.nominal));
}
