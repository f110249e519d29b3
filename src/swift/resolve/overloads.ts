import { Trie } from '../../base/trie';
import type { Parameter, TypeSyntax } from '../syntax/tree';
import { conforms, isAbstract, isAutomatic, isOptional, optionalOf, unwrapped } from '../types/kinds';
import { isApps, isFunction } from '../types/members';
import type { FunctionMember, Member, Type } from '../types/nominal';
import type { Program } from '../types/program';
import { resolveType, type TypeContext, withGenerics } from '../types/written';
import { learnFromFunction } from './closures';
import type { Environment } from './environment';
import { typeOfExpression } from './expressions';
import { AS_FRAMEWORK, AS_SWIFT, EXACT, fit, GENERIC, NO } from './fit';
import { Generics } from './generics';
import { propertySetBy } from './initializers';
import { bind, type Binding, hasAttribute, hasLabels, isBuilt, labelledFor, type Operand } from './labels';
import { typeOfProperty } from './members';
import { isNumberLiteral, open, settle } from './placeholders';

// Which overload a call means, and with what types. The answer rests on types alone: where the declarations do not give
// an argument's, the evaluator asks again with that of its value.

export type Types = readonly (Type | undefined)[];

export interface Request {
  members: readonly Member[];
  operands: readonly Operand[];
  /** The type that they are members of. An operator's may be either operand's. */
  receiver: Type | undefined | ((member: Member) => Type | undefined);
  program: Program;
  /** The operands' types, if they are written nowhere. */
  given?: Types | undefined;
  expected?: Type | undefined;
  /** Whether the app's only function must suit the arguments too, since it may not be what is meant. */
  strict?: boolean | undefined;
  /** For a function that is called as a value, and so without its labels. */
  unlabelled?: boolean | undefined;
}

interface Candidate {
  member: FunctionMember;
  binding: Binding;
  /** With its generic parameters not known. */
  context: TypeContext;
}

/** An overload as one call uses it. */
export interface Signature {
  member: FunctionMember;
  binding: Binding;
  selfType: Type | undefined;
  generics: readonly (readonly [string, Type | undefined])[];
  parameters: Types;
  result: Type | undefined;
  /** The result before its literals are settled, since what is around the call may yet have a say. */
  looseResult: Type | undefined;
}

/** A framework never evaluates these. */
export const isUnread = ({ native }: Member, { name }: Parameter): boolean =>
  native !== undefined && (name === 'unread' || name === 'ignored');

function typeOfParameter(member: FunctionMember, index: number, context: TypeContext): Type | undefined {
  const parameter = member.declaration.parameters[index]!;
  const property = parameter.type || isBuilt(parameter) ? undefined : propertySetBy(member, index);
  return property ? typeOfProperty(property, context.selfType, context.program) : resolveType(parameter.type, context);
}

const isMade = (member: FunctionMember): boolean => member.declaration.name === 'init' || 'case' in member;

function writtenResult(member: FunctionMember): TypeSyntax | undefined {
  const { result, at } = member.declaration;
  return isMade(member) ? { kind: 'named', at, path: ['Self'], args: [] } : result;
}

function typeOfResult(member: FunctionMember, context: TypeContext): Type | undefined {
  const { result, failable } = member.declaration;
  if (isMade(member)) return failable ? optionalOf(context.selfType) : context.selfType;
  // A framework's function that names no result has one that is not known.
  return result || !isApps(member) ? resolveType(result, context) : context.program.type('Tuple');
}

/** The overloads whose labels suit one call. */
export class Overloads {
  private readonly candidates: Candidate[] = [];
  private readonly chosen = new Trie();
  private hints: Types | undefined;
  /** The operands' types as the code gives them, for those that have a say. */
  readonly types: Types;
  /** The operands whose values would say more. */
  readonly unsure: readonly number[];
  /** Those that may be evaluated before the choice is made. */
  readonly readable: readonly number[];

  /** `environment` is where the operands are written. It is not kept, since these outlive a run. */
  constructor(
    private readonly request: Request,
    environment?: Environment,
  ) {
    const { members, operands, given } = request;
    for (const member of members) if (isFunction(member)) this.consider(member);
    const isFrameworks = this.candidates.some(({ member }) => !isApps(member));
    const hasSay = operands.map((_, index) => this.needsTypes && this.parametersAt(index).length > 0);
    this.types =
      given ??
      operands.map(({ syntax }, index) =>
        hasSay[index] && syntax && environment ? typeOfExpression(syntax, environment) : undefined,
      );
    this.readable = operands
      .map((_, index) => index)
      .filter((index) => hasSay[index] && !this.types[index]?.isFlexible)
      .filter((index) => !this.parametersAt(index).some((each) => hasAttribute(each, 'autoclosure')));
    this.unsure = this.readable.filter((index) => {
      const type = this.types[index];
      return !type?.isWhole || (isFrameworks && isAbstract(type));
    });
  }

  get isEmpty(): boolean {
    return this.candidates.length === 0;
  }

  /** Whether the types that are known rule out every one. */
  get isUnsuited(): boolean {
    return this.ranked(this.types).length === 0;
  }

  /** What every overload expects of an operand, if they agree. */
  hintAt(operand: number): Type | undefined {
    return (this.hints ??= this.types.map((_, each) => this.agreedAt(each)))[operand];
  }

  /** The one that the arguments suit best, and of two alike the first. */
  choose(environment?: Environment, types = this.types): Signature | undefined {
    let place = this.chosen;
    for (const index of this.readable) place = place.at(types[index]);
    return place.remember(() => {
      const [best] = this.ranked(types);
      return best && this.instantiate(best, types, environment);
    });
  }

  /** The call's type, as far as it is known with nothing evaluated. */
  result(environment: Environment): Type | undefined {
    // What `pow(2, 3)` gives is not settled by its arguments.
    const isOfLiterals =
      this.types.length > 0 && this.types.every(isNumberLiteral) && !this.candidates.some(({ member }) => member.owner);
    const rivals = this.ranked(this.types, this.unsure.length || isOfLiterals ? Infinity : 0);
    const [first, ...others] = rivals.map((each) => this.instantiate(each, this.types, environment).looseResult);
    if (others.every((each) => each === first)) return first;
    if (this.unsure.length) return undefined;
    // Overloads that differ only in their results are told apart by what is expected.
    const isOverloaded = rivals.every(({ member }) => isApps(member) && member.owner === rivals[0]!.member.owner);
    return isOverloaded || isOfLiterals ? open(this.request.program) : first;
  }

  /** The compiler has checked a call to the app's only function of that name. One of a framework's may be an overload that is not here. */
  private get isTrusted(): boolean {
    const [first] = this.candidates;
    return (
      this.candidates.length === 1 && !this.request.strict && isApps(first!.member) && !first!.member.owner?.builtin
    );
  }

  private get needsTypes(): boolean {
    return !this.isTrusted || !this.genericsOf(this.candidates[0]!.member).isEmpty;
  }

  private receiverOf(member: Member): Type | undefined {
    const { receiver, program } = this.request;
    const type = (typeof receiver === 'function' ? receiver(member) : receiver) ?? member.owner?.type;
    const pinned = member.constraints.find(({ subject, same }) => subject === 'Self' && same);
    return (pinned && isAbstract(type) && resolveType(pinned.type, { program })) || type;
  }

  private genericsOf(member: FunctionMember): Generics {
    return new Generics(member, this.receiverOf(member), this.request.program);
  }

  private consider(member: FunctionMember): void {
    const { operands, program, unlabelled } = this.request;
    const { parameters, generics } = member.declaration;
    const args = unlabelled ? labelledFor(parameters, operands) : operands;
    if (!hasLabels(parameters, args)) return;
    const receiver = this.receiverOf(member);
    const context = {
      program,
      owner: member.owner,
      selfType: receiver?.isFlexible ? receiver.nominal.type : receiver,
      scope: generics.length ? withGenerics(generics, member.scope, program) : member.scope,
    };
    const binding = bind(parameters, args, member.native !== undefined, context);
    if (binding) this.candidates.push({ member, binding, context });
  }

  private agreedAt(operand: number): Type | undefined {
    const [first, ...others] = this.candidates.map(({ member, binding, context }) => {
      const index = binding.findIndex((each) => each.includes(operand));
      return index < 0 ? undefined : typeOfParameter(member, index, context);
    });
    return first?.nominal.builtin !== 'Any' && others.every((each) => each === first) ? first : undefined;
  }

  /** The parameters that an operand may go to, and be read by. */
  private parametersAt(operand: number): Parameter[] {
    return this.candidates.flatMap(({ member, binding }) =>
      member.declaration.parameters.filter(
        (each, index) => binding[index]!.includes(operand) && !isUnread(member, each),
      ),
    );
  }

  /** Those that are within some distance of the best, best first. */
  private ranked(types: Types, distance = 0): Candidate[] {
    if (this.isTrusted) return this.candidates;
    const scored = this.candidates.map((candidate) => ({ candidate, score: this.scoreOf(candidate, types) }));
    const best = Math.max(...scored.map(({ score }) => score));
    return scored
      .filter(({ score }) => score > -Infinity && score >= best - distance)
      .sort((a, b) => b.score - a.score)
      .map(({ candidate }) => candidate);
  }

  private scoreOf(candidate: Candidate, types: Types): number {
    const { member, binding, context } = candidate;
    const { expected, unlabelled } = this.request;
    const weights = isApps(member) && !member.owner?.builtin ? AS_SWIFT : AS_FRAMEWORK;
    // A dictionary's key may be an `Int`, as every index is here.
    let score =
      member.declaration.name === 'subscript' && member.owner?.builtin === 'Sequence' && !isApps(member) ? -2 : 0;
    for (const [index, parameter] of member.declaration.parameters.entries()) {
      if (binding[index]!.length === 0 || parameter.variadic || (unlabelled && parameter.label)) score -= 0.01;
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
    if (!expected || isMade(member)) return score;
    const gives = typeOfResult(member, context);
    if (!gives) {
      const isRuledOut =
        !isAbstract(expected) && fitOfGeneric(unwrapped(expected), member.declaration.result, candidate) === NO;
      return isRuledOut ? score - 20 : score;
    }
    const suits = fit(gives, expected, AS_SWIFT);
    return score + (suits > AS_SWIFT.lenient + 0.1 ? suits / EXACT / 10 : suits ? -5 : -20);
  }

  private instantiate({ member, binding }: Candidate, types: Types, environment: Environment | undefined): Signature {
    const { operands, expected } = this.request;
    const { parameters } = member.declaration;
    const generics = this.genericsOf(member);
    if (!generics.isEmpty) {
      const given = parameters.flatMap((parameter, index) =>
        binding[index]!.map((operand) => ({ parameter, operand })),
      );
      // What a function or a key path gives rests on what it is given.
      const isReadLate = (parameter: Parameter, operand: number): boolean =>
        takesFunction(parameter) || operands[operand]!.syntax?.kind === 'keyPath';
      const functions = given.filter(({ parameter, operand }) => isReadLate(parameter, operand));
      for (const { parameter, operand } of given) {
        const { type } = parameter;
        if (isReadLate(parameter, operand)) continue;
        generics.learn(type?.kind === 'function' ? type.result : type, isBuilt(parameter) ? undefined : types[operand]);
      }
      generics.constrain();
      if (expected) generics.expect(writtenResult(member), expected);
      for (const { parameter, operand } of functions)
        learnFromFunction(generics, parameter, operands[operand]!.syntax, types[operand], environment);
    }
    const looseResult = typeOfResult(member, generics);
    return {
      member,
      binding,
      looseResult,
      generics: generics.settle(),
      selfType: generics.selfType,
      parameters: parameters.map((each, index) =>
        isUnread(member, each) ? undefined : typeOfParameter(member, index, generics),
      ),
      result: typeOfResult(member, generics),
    };
  }
}

function takesFunction(parameter: Parameter): boolean {
  const { type } = parameter;
  return (
    (type?.kind === 'optional' ? type.wrapped : type)?.kind === 'function' && !hasAttribute(parameter, 'autoclosure')
  );
}

/** A generic parameter takes anything that conforms to what is asked of it. The more that is, the better it suits. */
function fitOfGeneric(given: Type | undefined, type: TypeSyntax | undefined, { member, context }: Candidate): number {
  const name = type?.kind === 'named' ? type.path.join('.') : undefined;
  const bounds = member.declaration.constraints
    .filter(({ subject }) => subject === name)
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
