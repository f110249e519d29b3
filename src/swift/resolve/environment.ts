import type { Trie } from '../../base/trie';
import type { Declaration } from '../syntax/tree';
import type { FunctionMember, LocalTypes, Member, Nominal, Type } from '../types/nominal';
import type { Program } from '../types/program';
import type { TypeContext } from '../types/written';

/** What the resolver may know of a place in the code. A running scope is one. */
export interface Environment extends TypeContext, LocalTypes {
  /**
   * Stands for `Self` and the types of all that has been declared on the way here. Code means the same whenever it is
   * reached with these, so what it means is kept under them.
   */
  readonly specialization: Trie;
  /** The function or property that the code is in. */
  readonly running: Declaration | undefined;
  find(name: string): { readonly type?: Type | undefined } | undefined;
  findFunctions(name: string): readonly FunctionMember[] | undefined;
}

type Surroundings = Pick<Environment, 'program' | 'owner' | 'selfType' | 'running'>;

/** For code that is read and not run: a closure whose result is needed first, or a property's first value. */
export class StaticScope implements Environment {
  readonly program: Program;
  readonly owner: Nominal | undefined;
  readonly selfType: Type | undefined;
  readonly running: Declaration | undefined;
  readonly scope = this;
  readonly run: object;
  specialization: Trie;
  private readonly variables = new Map<string, { type: Type | undefined }>();

  constructor(
    { program, owner, selfType, running }: Surroundings,
    private readonly parent?: Environment,
  ) {
    this.program = program;
    this.owner = owner;
    this.selfType = selfType;
    this.running = running;
    this.run = parent?.run ?? program;
    this.specialization = (parent?.specialization ?? program.memo).at('static').at(selfType);
  }

  static inside(parent: Environment): StaticScope {
    return new StaticScope(parent, parent);
  }

  static of({ owner, declaration, scope }: Member, selfType: Type | undefined, program: Program): StaticScope {
    const parent = scope as Environment | undefined;
    if (parent && !owner) return StaticScope.inside(parent);
    return new StaticScope({ program, owner, selfType, running: declaration }, parent);
  }

  define(name: string, type: Type | undefined): void {
    this.variables.set(name, { type });
    this.specialization = this.specialization.at(type);
  }

  find(name: string): { readonly type?: Type | undefined } | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }

  findFunctions(name: string): readonly FunctionMember[] | undefined {
    return this.parent?.findFunctions(name);
  }

  findType(name: string): Type | null | undefined {
    return this.parent?.findType(name);
  }
}
