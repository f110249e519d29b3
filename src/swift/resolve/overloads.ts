import { Trie } from '../../base/trie';
import type { Parameter } from '../syntax/tree';
import { isAbstract } from '../types/kinds';
import { isApps, isFunction } from '../types/members';
import type { FunctionMember, Member, Type } from '../types/nominal';
import type { Program } from '../types/program';
import { resolveType, withGenerics } from '../types/written';
import type { Environment } from './environment';
import { typeOfExpression } from './expressions';
import { Generics } from './generics';
import { bind, hasAttribute, hasLabels, labelledFor, type Operand } from './labels';
import { isNumberLiteral, open } from './placeholders';
import { scoreOf } from './scores';
import { type Candidate, isUnread, type Signature, signatureOf, typeOfParameter, type Types } from './signatures';

// Which overload a call means, and with what types. The answer rests on types alone: where the declarations do not give
// an argument's, the evaluator asks again with that of its value.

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

  /** The call's type, as far as it is known with nothing evaluated. It is `null` if the types rule out every overload. */
  result(environment: Environment): Type | undefined | null {
    // What `pow(2, 3)` gives is not settled by its arguments.
    const isOfLiterals =
      this.types.length > 0 && this.types.every(isNumberLiteral) && !this.candidates.some(({ member }) => member.owner);
    const rivals = this.ranked(this.types, this.unsure.length || isOfLiterals ? Infinity : 0);
    if (rivals.length === 0) return null;
    const [first, ...others] = rivals.map((each) => this.instantiate(each, this.types, environment).looseResult);
    if (others.every((each) => each === first)) return first;
    if (this.unsure.length) return undefined;
    // Overloads that differ only in their results are told apart by what is expected.
    const isOverloaded = rivals.every(({ member }) => isApps(member) && member.owner === rivals[0]!.member.owner);
    return isOverloaded || isOfLiterals ? open(this.request.program) : first;
  }

  private instantiate(candidate: Candidate, types: Types, environment: Environment | undefined): Signature {
    return signatureOf(candidate, this.genericsOf(candidate.member), { ...this.request, types, environment });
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
    const scored = this.candidates.map((candidate) => ({ candidate, score: scoreOf(candidate, types, this.request) }));
    const best = Math.max(...scored.map(({ score }) => score));
    return scored
      .filter(({ score }) => score > -Infinity && score >= best - distance)
      .sort((a, b) => b.score - a.score)
      .map(({ candidate }) => candidate);
  }
}
