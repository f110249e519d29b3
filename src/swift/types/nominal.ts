import { Trie } from '../../base/trie';
import type { Constraint, Declaration, DeclarationOf } from '../syntax/tree';
import type { NativeCode } from './library';
import { deferredMembers } from './prelude';
import type { Program } from './program';
import { resolveExtended, resolveType } from './written';

/** What sets a type apart from others of its nominal and arguments. */
export interface Traits {
  /** A tuple's. */
  labels?: readonly (string | undefined)[] | undefined;
  /** For a type whose values are held as another's are: `CGFloat` is a `Double` that is spelt so, `T!` has "!", and `super` its name. */
  spelling?: string | undefined;
  /** For a generic parameter or an existential: the protocols, or the superclass, that the code knows it by. */
  seenAs?: readonly Nominal[] | undefined;
}

/** There is one of each, made by `Nominal.of`. A function's arguments are its parameters, then its result. */
export interface Type extends Readonly<Traits> {
  readonly nominal: Nominal;
  /** One that could not be worked out is absent. */
  readonly args: readonly (Type | undefined)[];
  /** None of its arguments is absent, at any depth. */
  readonly isWhole: boolean;
  /** It is or holds a literal's type, which its place has yet to settle. */
  readonly isFlexible: boolean;
  /** What has been worked out about it. */
  readonly memo: Trie;
}

/** The types that are declared inside a function, and its generic parameters. */
export interface LocalTypes {
  /** The run of the program that they belong to. */
  readonly run: object;
  /** `null` for one that is not known. */
  findType(name: string): Type | null | undefined;
}

/** A declaration, with where it was made. */
export interface Member<Of extends Declaration = Declaration> {
  declaration: Of;
  owner: Nominal | undefined;
  /** Those of the extension that it is in. */
  constraints: readonly Constraint[];
  isPrivate: boolean;
  /** The name that its extension gives the type, if that is an alias such as `CGFloat`. */
  spelling?: string | undefined;
  native?: NativeCode;
  /** For one that is declared inside a function. */
  scope?: LocalTypes;
}

export type FunctionMember = Member<DeclarationOf<'function'>>;
export type VariableMember = Member<DeclarationOf<'variable'>>;

const isPrivate = ({ modifiers }: Declaration): boolean => modifiers.has('private') || modifiers.has('fileprivate');

export function isStatic({ declaration }: Member): boolean {
  return (
    declaration.modifiers.has('static') ||
    declaration.kind === 'case' ||
    declaration.kind === 'type' ||
    declaration.kind === 'alias'
  );
}

function isStored(member: Member): member is VariableMember {
  const { declaration, native } = member;
  return declaration.kind === 'variable' && !native && !declaration.accessors.get && !declaration.required;
}

let serials = 0;

/** A struct, class, enum or protocol, with its extensions. One with no declaration is from a module that is not there. */
export class Nominal {
  readonly serial = ++serials;
  readonly form: DeclarationOf<'type'>['form'] | 'foreign';
  /** Its dotted name, if it is a framework's. An app may have a type of the same name. */
  readonly builtin: string | undefined;
  /** With no arguments. */
  readonly type: Type;
  private readonly types = new Trie();
  private knownParts: DeclarationOf<'type'>[] | undefined;
  private knownOwn: Map<string, Member[]> | undefined;
  private knownLineage: Nominal[] | undefined;
  private knownTypes: Map<string, Declaration> | undefined;
  private knownStored: VariableMember[] | undefined;
  private readonly found = new Map<string, Member[]>();

  constructor(
    readonly program: Program,
    readonly name: string,
    readonly declaration?: DeclarationOf<'type'>,
    readonly parent?: Nominal,
    readonly scope?: LocalTypes,
  ) {
    this.form = declaration?.form ?? 'foreign';
    this.builtin = declaration?.at.file.name === '' ? (parent ? `${parent.builtin}.${name}` : name) : undefined;
    this.type = this.makeType([], {});
  }

  of(args: readonly (Type | undefined)[], traits: Traits = {}): Type {
    const { spelling, seenAs } = traits;
    const labels = traits.labels?.some(Boolean) ? traits.labels : undefined;
    if (args.length === 0 && !labels && !spelling && !seenAs) return this.type;
    let place = this.types.at(labels?.join() ?? spelling);
    for (const each of args) place = place.at(each);
    if (seenAs) place = seenAs.reduce((before, each) => before.at(each), place.at('seen as'));
    return place.remember(() => this.makeType(args, { labels, spelling, seenAs }));
  }

  get generics(): readonly string[] {
    return this.declaration?.generics ?? [];
  }

  /** Itself, its superclasses, and then every protocol, nearest first. */
  get lineage(): readonly Nominal[] {
    if (this.knownLineage) return this.knownLineage;
    // Meanwhile, so that a type which names itself or its own member comes to an end.
    this.knownLineage = [this];
    let lineage: Nominal[] | undefined;
    try {
      return (lineage = this.findLineage());
    } finally {
      this.knownLineage = lineage;
      this.found.clear();
    }
  }

  get superclass(): Nominal | undefined {
    return this.lineage[1]?.form === 'class' ? this.lineage[1] : undefined;
  }

  /** Whether it is, inherits from or conforms to one of the frameworks' types. */
  is(builtin: string): boolean {
    for (const each of this.lineage) if (each.builtin === builtin) return true;
    return false;
  }

  /** The `where` of the app's extension that makes it conform to a protocol. */
  conditionsFor(protocol: Nominal): readonly Constraint[] {
    const context = { program: this.program, owner: this.parent, scope: this.scope };
    const says = ({ form, inherits }: DeclarationOf<'type'>): boolean =>
      form === 'extension' && inherits.some((each) => resolveType(each, context)?.nominal === protocol);
    return this.parts.find(says)?.constraints ?? [];
  }

  /** With its superclasses', in the order of declaration. */
  get stored(): readonly VariableMember[] {
    return (this.knownStored ??= this.lineage
      .filter((each) => each === this || each.form === 'class')
      .toReversed()
      .flatMap((each) =>
        each.declared
          .filter(isStored)
          .filter((member) => !isStatic(member) && !member.declaration.modifiers.has('override')),
      ));
  }

  /** What its own declaration has, without its extensions. */
  get declared(): Member[] {
    const own = new Set(this.declaration?.members());
    const members = [...this.own.values()].flat().filter(({ declaration }) => own.has(declaration));
    return members.sort((a, b) => a.declaration.at.start - b.declaration.at.start);
  }

  /** Every member of that name, its own first. */
  members(name: string): readonly Member[] {
    let members = this.found.get(name);
    if (!members) this.found.set(name, (members = this.lineage.flatMap((each) => each.ownMembers(name))));
    return members;
  }

  /** The app's come before the frameworks', which they may shadow. */
  ownMembers(name: string): Member[] {
    const own = this.own.get(name) ?? [];
    if (!this.builtin) return own;
    const deferred = this.parts.flatMap((part) => deferredMembers(part, name).map((each) => this.memberOf(part, each)));
    const natives = this.program.library.nativesOf(this.builtin, name);
    return [
      ...own,
      ...deferred,
      ...natives.map(({ declaration, entry }) => ({
        declaration,
        owner: this,
        constraints: [],
        isPrivate: false,
        native: entry,
      })),
    ];
  }

  /** The types declared inside it, without looking for its extensions, which may need them to be found. */
  nested(name: string): Member | undefined {
    this.knownTypes ??= new Map(
      this.declaration
        ?.members()
        .flatMap((each) => (each.kind === 'type' || each.kind === 'alias' ? [[each.name, each] as const] : [])),
    );
    const declaration = this.knownTypes.get(name);
    return declaration && { declaration, owner: this, constraints: [], isPrivate: false };
  }

  private findLineage(): Nominal[] {
    const context = { program: this.program, owner: this.parent, selfType: undefined, scope: this.scope };
    const direct = this.parts.flatMap(({ inherits }) => inherits.flatMap((each) => resolveType(each, context) ?? []));
    const named = direct.flatMap(({ nominal, args }) =>
      nominal.builtin === '&' ? args.flatMap((each) => each?.nominal ?? []) : nominal,
    );
    // An enum's raw type is written where a supertype would be.
    const inherited = named.filter(({ form }) => this.form !== 'enum' || form !== 'struct');
    const implied =
      this.form === 'enum' && inherited.length < named.length ? [this.program.builtin('RawRepresentable')] : [];
    const all = [...inherited, ...implied].flatMap(({ lineage }) => lineage);
    // A protocol that two others refine comes after both.
    const ordered = all.filter((each, index) => all.lastIndexOf(each) === index && each !== this);
    return [this, ...ordered.filter(({ form }) => form === 'class'), ...ordered.filter(({ form }) => form !== 'class')];
  }

  private makeType(args: Type['args'], { labels, spelling, seenAs }: Traits): Type {
    const isPlaceholder = this.builtin !== undefined && this.declaration!.attributes[0]?.name === '_placeholder';
    return {
      nominal: this,
      args,
      labels,
      spelling,
      seenAs,
      isWhole: args.length >= this.generics.length && args.every((each) => each?.isWhole),
      isFlexible: isPlaceholder || args.some((each) => each?.isFlexible),
      memo: new Trie(),
    };
  }

  private memberOf(part: DeclarationOf<'type'>, declaration: Declaration): Member {
    const inExtension = part.form === 'extension';
    const isAliased = inExtension && this.builtin !== undefined && part.name !== this.builtin;
    return {
      declaration,
      owner: this,
      constraints: inExtension ? part.constraints : [],
      isPrivate: isPrivate(declaration) || (inExtension && isPrivate(part)),
      spelling: isAliased ? resolveExtended(part, this.program)?.spelling : undefined,
      scope: this.scope,
    };
  }

  private get parts(): DeclarationOf<'type'>[] {
    if (this.knownParts) return this.knownParts;
    const declared = (this.knownParts = this.declaration ? [this.declaration] : []);
    let parts: DeclarationOf<'type'>[] | undefined;
    try {
      const extensions = this.program.extensionsOf(this);
      return (parts = this.builtin ? [...extensions, ...declared] : [...declared, ...extensions]);
    } finally {
      this.knownParts = parts;
      this.knownOwn = undefined;
    }
  }

  private get own(): Map<string, Member[]> {
    const { parts } = this;
    if (this.knownOwn) return this.knownOwn;
    const own = new Map<string, Member[]>();
    for (const part of parts)
      for (const declaration of part.members())
        own.set(declaration.name, [...(own.get(declaration.name) ?? []), this.memberOf(part, declaration)]);
    return (this.knownOwn = own);
  }
}
