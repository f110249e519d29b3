import type { Trie } from '../../base/trie';
import type { Environment } from '../resolve/environment';
import type { Declaration, TypeSyntax } from '../syntax/tree';
import type { FunctionMember, Member, Nominal, Type } from '../types/nominal';
import type { Program } from '../types/program';
import { resolveType } from '../types/written';
import type { Place } from '../values/cells';
import type { Machine } from './machine';

/** What all the scopes of one call share. */
export interface Frame {
  machine: Machine;
  /** The type whose declaration or extension the code is in, and the one that `Self` is. */
  owner: Nominal | undefined;
  selfType: Type | undefined;
  /** What `return` expects. */
  result: Type | undefined;
  running: Declaration | undefined;
}

export class Scope implements Environment {
  specialization: Trie;
  /** Most scopes have only `self` and one other variable, and then need no map. */
  private self: Place | undefined;
  private firstName: string | undefined;
  private first: Place | undefined;
  private variables: Map<string, Place> | undefined;
  private functions: Map<string, FunctionMember[]> | undefined;
  /** Local types and generic parameters. One that is not known is `null`. */
  private types: Map<string, Type | null> | undefined;

  constructor(
    readonly frame: Frame,
    private readonly parent?: Scope,
  ) {
    const outer = parent?.specialization ?? frame.machine.program.memo;
    this.specialization = parent?.frame === frame ? outer : outer.at(frame.selfType);
  }

  get machine(): Machine {
    return this.frame.machine;
  }

  get run(): object {
    return this.frame.machine;
  }

  get program(): Program {
    return this.frame.machine.program;
  }

  get owner(): Nominal | undefined {
    return this.frame.owner;
  }

  get selfType(): Type | undefined {
    return this.frame.selfType;
  }

  get running(): Declaration | undefined {
    return this.frame.running;
  }

  get scope(): Scope {
    return this;
  }

  inner(): Scope {
    return new Scope(this.frame, this);
  }

  resolve(type: TypeSyntax | undefined): Type | undefined {
    return resolveType(type, this);
  }

  /** A member's `self`, whose type is the frame's. */
  receive(self: Place): void {
    this.self = self;
  }

  define(name: string, place: Place): void {
    this.specialization = this.specialization.at(place.type);
    if (name === 'self') this.self = place;
    else if ((this.firstName ??= name) === name) this.first = place;
    else (this.variables ??= new Map()).set(name, place);
  }

  defineFunction(member: FunctionMember): void {
    const { name } = member.declaration;
    (this.functions ??= new Map()).set(name, [...(this.functions.get(name) ?? []), member]);
  }

  defineType(name: string, type: Type | undefined): void {
    this.specialization = this.specialization.at(type);
    (this.types ??= new Map()).set(name, type ?? null);
  }

  find(name: string): Place | undefined {
    const own = name === 'self' ? this.self : name === this.firstName ? this.first : this.variables?.get(name);
    return own ?? this.parent?.find(name);
  }

  findFunctions(name: string): FunctionMember[] | undefined {
    return this.functions?.get(name) ?? this.parent?.findFunctions(name);
  }

  findType(name: string): Type | null | undefined {
    return this.types?.has(name) ? this.types.get(name) : this.parent?.findType(name);
  }
}

/** For what is declared inside a function, the scope that it is declared in. */
export const scopeAround = ({ scope }: Member): Scope | undefined => scope as Scope | undefined;
