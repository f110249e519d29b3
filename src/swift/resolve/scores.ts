import type { TypeSyntax } from '../syntax/tree';
import { namedType } from '../syntax/types';
import { conforms, isAbstract, isAutomatic, isOptional, unwrapped } from '../types/kinds';
import { isApps } from '../types/members';
import type { Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { AS_FRAMEWORK, AS_SWIFT, EXACT, fit, GENERIC, NO } from './fit';
import { Generics } from './generics';
import { isMade } from './initializers';
import { hasAttribute } from './labels';
import { settle } from './placeholders';
import { type Candidate, isUnread, typeOfParameter, typeOfResult, type Types } from './signatures';

// How well an overload suits a call: the sum of its arguments' fits, with these.

/** For each default that it takes, which only breaks a tie. */
const DEFAULTED = -0.01;
/** For a subscript by index. Every index is an `Int` here, and so may a dictionary's key be. */
const BY_INDEX = -2;
/** For a result that is of the type expected, that would need a conversion which Swift lacks, and that cannot be. */
const [RESULT_FITS, RESULT_STRAINED, RESULT_WRONG] = [0.1, -5, -20];

/** A generic parameter takes anything that conforms to what is asked of it. The more that is, the better it suits. */
function fitOfGeneric(given: Type | undefined, type: TypeSyntax | undefined, { member, context }: Candidate): number {
  const name = type?.kind === 'named' ? type.path.join('.') : undefined;
  const bounds = member.declaration.constraints
    .filter(({ subject, same }) => subject === name && !same)
    .flatMap((each) => resolveType(each.type, context) ?? []);
  if (!given || bounds.length === 0) return given && isApps(member) ? GENERIC : fit(given, undefined, AS_SWIFT);
  const suits = (bound: Type): boolean =>
    isAutomatic(bound.nominal) ||
    (given.seenAs && isApps(member) && !bound.nominal.builtin
      ? given.seenAs.some((each) => conforms(each.type, bound))
      : (isAbstract(given) && !isOptional(given)) || fit(given, bound, AS_FRAMEWORK) !== NO);
  const asked = bounds.reduce((sum, { nominal }) => sum + nominal.lineage.length, 0);
  if (!bounds.every(suits)) return NO;
  const own = settle(given);
  const isOtherLiteral = given.isFlexible && own && !bounds.every((bound) => conforms(own, bound));
  return isOtherLiteral ? AS_SWIFT.otherLiteral : GENERIC + 0.4 * (1 - 1 / (1 + asked));
}

/** The same for generic parameters that stand inside a parameter's type, as the `T` of `[T]` does. */
function scoreOfBounds(candidate: Candidate, types: Types): number {
  const { member, binding, context } = candidate;
  const { parameters, constraints, generics: names, at } = member.declaration;
  if (constraints.length === 0 || !isApps(member)) return 0;
  const generics = new Generics(member, context.selfType, context.program);
  parameters.forEach(({ type }, index) =>
    binding[index]!.forEach(
      (operand) => type?.kind === 'named' && type.args.length && generics.learn(type, types[operand]),
    ),
  );
  const fits = names.flatMap((name) => {
    const given = generics.findType(name);
    return given && !given.isFlexible ? fitOfGeneric(given, namedType(at, name), candidate) : [];
  });
  return fits.includes(NO) ? -Infinity : fits.reduce((sum, each) => sum + each - GENERIC, 0);
}

function scoreOfResult(candidate: Candidate, expected: Type): number {
  const { member, context } = candidate;
  const gives = typeOfResult(member, context);
  if (!gives) {
    const mayBe =
      isAbstract(expected) || fitOfGeneric(unwrapped(expected), member.declaration.result, candidate) !== NO;
    return mayBe ? 0 : RESULT_WRONG;
  }
  const suits = fit(gives, expected, AS_SWIFT);
  if (suits === NO) return RESULT_WRONG;
  return suits < 2 * AS_SWIFT.lenient ? RESULT_STRAINED : (RESULT_FITS * suits) / EXACT;
}

/** It is `-Infinity` if an argument rules it out. */
export function scoreOf(
  candidate: Candidate,
  types: Types,
  { expected, unlabelled }: { expected?: Type | undefined; unlabelled?: boolean | undefined },
): number {
  const { member, binding, context } = candidate;
  const { name, parameters } = member.declaration;
  const weights = isApps(member) && !member.owner?.builtin ? AS_SWIFT : AS_FRAMEWORK;
  let score = name === 'subscript' && member.owner?.builtin === 'Sequence' && !isApps(member) ? BY_INDEX : 0;
  for (const [index, parameter] of parameters.entries()) {
    if (binding[index]!.length === 0 || parameter.variadic || (unlabelled && parameter.label)) score += DEFAULTED;
    if (isUnread(member, parameter)) continue;
    const declared = typeOfParameter(member, index, context);
    const wanted = hasAttribute(parameter, 'autoclosure') ? declared?.args.at(-1) : declared;
    for (const operand of binding[index]!) {
      const suits = wanted
        ? fit(types[operand], wanted, weights)
        : fitOfGeneric(types[operand], parameter.type, candidate);
      if (suits === NO) return -Infinity;
      score += suits;
    }
  }
  score += scoreOfBounds(candidate, types);
  return expected && !isMade(member) ? score + scoreOfResult(candidate, expected) : score;
}
