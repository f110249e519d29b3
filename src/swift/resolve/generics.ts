import type { Constraint, TypeSyntax } from '../syntax/tree';
import { namedType } from '../syntax/types';
import { exactly, isAbstract, isOptional, protocolsIn, seenAs, unwrapped, wrappedBy } from '../types/kinds';
import { elementOf, isApps } from '../types/members';
import type { FunctionMember, LocalTypes, Nominal, Type } from '../types/nominal';
import type { Program } from '../types/program';
import { resolvePath, resolveType, type TypeContext } from '../types/written';
import { isMade } from './initializers';
import { adopt, isOpen, join, open, settle } from './placeholders';

/** The generic parameters of one call, as they are worked out. As a context, it reads the callee's types with them. */
export class Generics implements TypeContext, LocalTypes {
  readonly scope = this;
  readonly run: object;
  readonly owner: Nominal | undefined;
  private readonly types = new Map<string, Type | undefined>();
  /** Those that something of unknown type has a say in, which no literal may then settle. */
  private readonly doubted = new Set<string>();
  /** The receiver's own, where the call is what settles them, as in `Box(1.5)` and `(0...1).contains(x)`. */
  private readonly ofSelf: readonly string[] = [];

  constructor(
    private readonly member: FunctionMember,
    private readonly receiver: Type | undefined,
    readonly program: Program,
  ) {
    this.run = member.scope?.run ?? program;
    this.owner = member.owner;
    if (receiver && (receiver.isFlexible || (isMade(member) && receiver.args.length === 0))) {
      this.ofSelf = receiver.nominal.generics;
      this.ofSelf.forEach((name, index) =>
        this.types.set(name, receiver.args.length ? receiver.args[index] : open(program)),
      );
    }
    for (const name of member.declaration.generics) this.types.set(name, open(program));
  }

  get isEmpty(): boolean {
    return this.types.size === 0;
  }

  get selfType(): Type | undefined {
    const { receiver, ofSelf } = this;
    return ofSelf.length
      ? receiver!.nominal.of(
          ofSelf.map((name) => this.findType(name) ?? undefined),
          receiver,
        )
      : receiver;
  }

  findType(name: string): Type | null | undefined {
    if (!this.types.has(name)) return this.member.scope?.findType(name);
    const type = this.types.get(name);
    return type && !(type.isFlexible && this.doubted.has(name) && !type.args.length) ? type : null;
  }

  /** Whether a written type rests on a parameter that is still to be settled. */
  isUnsettledIn(syntax: TypeSyntax | undefined): boolean {
    let found = false;
    this.match(syntax, undefined, (name) => (found ||= this.types.get(name)?.isFlexible ?? false));
    return found;
  }

  /** Learns from an argument's type. */
  learn(syntax: TypeSyntax | undefined, type: Type | undefined): void {
    this.match(syntax, type, (name, given) => {
      const known = this.types.get(name);
      if (!given) this.doubted.add(name);
      else this.types.set(name, join(known, exactly(given)) ?? known ?? given);
    });
  }

  /** Learns from what is expected of the result, which settles only what the arguments have left open. */
  expect(syntax: TypeSyntax | undefined, expected: Type | undefined): void {
    const wanted = syntax?.kind === 'optional' ? expected : unwrapped(expected);
    this.match(syntax, wanted, (name, given) => {
      const known = this.types.get(name);
      const isVague = given?.nominal.builtin && (isAbstract(given) || given.nominal.builtin === 'LocalizedStringKey');
      if (given && !isVague) this.types.set(name, isOpen(known) ? exactly(given) : adopt(known, given));
    });
  }

  /** Learns from `where`, and from what a parameter must conform to. */
  constrain(): void {
    for (const { subject, type, same } of this.member.declaration.constraints) {
      const given = resolvePath(subject.split('.'), type.at.file, this);
      if (same && this.types.has(subject)) this.learn(namedType(type.at, subject), resolveType(type, this));
      else if (same && given) this.learn(type, given);
      else if (given?.nominal.builtin === '_IntegerLiteral' && resolveType(type, this)?.nominal.is('FloatingPoint'))
        this.types.set(subject, this.program.type('_FloatLiteral'));
    }
  }

  /** Ends the working out, and gives the function's own parameters as its body sees them. */
  settle(): [string, Type | undefined][] {
    for (const name of this.types.keys()) this.types.set(name, settle(this.findType(name) ?? undefined));
    const { generics, constraints } = this.member.declaration;
    return generics.map((name) => [name, this.asBodySees(name, constraints)]);
  }

  private asBodySees(name: string, constraints: readonly Constraint[]): Type | undefined {
    const type = this.types.get(name);
    if (!type || !isApps(this.member) || isAbstract(type) || isOptional(type)) return type;
    const bounds = constraints.filter(({ subject }) => subject === name).map((each) => resolveType(each.type, this));
    return bounds.every(isAbstract) ? seenAs(type, bounds.flatMap(protocolsIn)) : type;
  }

  /** Walks a written type beside a type, and visits what stands where a generic parameter does. */
  private match(
    syntax: TypeSyntax | undefined,
    type: Type | undefined,
    visit: (name: string, type: Type | undefined) => void,
  ): void {
    if (!syntax || isOpen(type)) return;
    if (syntax.kind === 'optional') return this.match(syntax.wrapped, wrappedBy(type), visit);
    const inner = unwrapped(type);
    const pairwise = (written: readonly TypeSyntax[], args = inner?.args ?? []): void =>
      written.forEach((each, index) =>
        this.match(each, args.length === written.length ? args[index] : undefined, visit),
      );
    if (syntax.kind === 'tuple') return pairwise(syntax.elements);
    if (syntax.kind === 'function') return pairwise([...syntax.parameters, syntax.result]);
    const written = syntax.path.join('.');
    // A range's elements are its bounds.
    const name = written === 'Element' && this.ofSelf[0] === 'Bound' ? 'Bound' : written;
    if (this.types.has(name)) return visit(name, type);
    if (name === 'Self' && this.ofSelf.length && (!inner || inner.nominal === this.receiver!.nominal))
      return this.ofSelf.forEach((each, index) => visit(each, inner?.args[index]));
    if (syntax.args.length === 0) return;
    const isSequence = resolvePath(syntax.path, syntax.at.file, this)?.nominal.builtin === 'Sequence';
    pairwise(syntax.args, isSequence ? [elementOf(inner)] : undefined);
  }
}
