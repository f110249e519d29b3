import { Trie } from '../../base/trie';
import type { Sources } from '../project/sources';
import type { SourceFile } from '../syntax/source';
import type { Declaration, DeclarationOf, TypeSyntax } from '../syntax/tree';
import type { Library } from './library';
import { type LocalTypes, type Member, Nominal, type Type } from './nominal';
import { MODULES, resolveExtended, resolvePath, type TypeContext, typeNamed } from './written';

/** A build's declarations, and the frameworks'. It holds no value, so one serves every run. */
export class Program {
  /** What each written type has been found to be, in the members of one type. */
  readonly resolved = new Map<TypeSyntax, { self: Nominal | undefined; type: Type }>();
  /** What has been worked out about its code outside any type. */
  readonly memo = new Trie();
  private readonly nominals = new Map<Declaration | string, Nominal>();
  private readonly builtins = new Map<string, Type>();
  private readonly globalsByFile = new Map<SourceFile | undefined, Map<string, Member[]>>();

  constructor(
    private readonly sources: Sources,
    readonly library: Library,
  ) {}

  /** The app's declarations of a name, nearest first, and then the frameworks'. A framework sees only the frameworks'. */
  globals(name: string, file: SourceFile | undefined): readonly Member[] {
    const from = file?.name ? file : undefined;
    let known = this.globalsByFile.get(from);
    if (!known) this.globalsByFile.set(from, (known = new Map()));
    let members = known.get(name);
    if (members) return members;
    const global = { owner: undefined, constraints: [], isPrivate: false };
    members = [
      ...[...(from ? this.sources.named(name, from) : []), ...this.library.named(name)].map((declaration) => ({
        declaration,
        ...global,
      })),
      ...this.library.nativesOf('', name).map(({ declaration, entry }) => ({ declaration, ...global, native: entry })),
    ];
    known.set(name, members);
    return members;
  }

  /** Whether a name that is written before a dot is a module's. */
  isModule(name: string, file: SourceFile, context: TypeContext): boolean {
    return (MODULES.has(name) || this.sources.modules.has(name)) && typeNamed(name, file, context) === null;
  }

  globalsOf(module: string, name: string, file: SourceFile): readonly Member[] {
    return this.globals(name, MODULES.has(module) ? undefined : file);
  }

  nominal(declaration: DeclarationOf<'type'>, parent?: Nominal, scope?: LocalTypes): Nominal {
    let nominal = this.nominals.get(declaration);
    // One that is declared in a function belongs to the run that it is declared in.
    if (!nominal || nominal.scope?.run !== scope?.run)
      this.nominals.set(declaration, (nominal = new Nominal(this, declaration.name, declaration, parent, scope)));
    return nominal;
  }

  foreign(name: string): Nominal {
    if (!this.nominals.has(name)) this.nominals.set(name, new Nominal(this, name));
    return this.nominals.get(name)!;
  }

  /** By its dotted name. */
  builtin(name: string): Nominal {
    return this.type(name).nominal;
  }

  type(name: string, ...args: (Type | undefined)[]): Type {
    let type = this.builtins.get(name);
    if (!type) {
      type = resolvePath(name.split('.'), undefined, { program: this });
      if (!type?.nominal.builtin) throw new Error(`No framework declares ${name}.`);
      this.builtins.set(name, type);
    }
    return args.length ? type.nominal.of(args, type) : type;
  }

  /** The app's, and then the frameworks'. One may be written under an alias, as `extension CGFloat` is. */
  extensionsOf(nominal: Nominal): DeclarationOf<'type'>[] {
    const { builtin, name } = nominal;
    const aliases = builtin ? this.library.aliasesOf(builtin) : [];
    const names = new Set([name.split('.').at(-1)!, ...aliases, ...this.sources.extendedAliases()]);
    const own = [...names]
      .flatMap((each) => this.sources.extensionsOf(each))
      .filter((each) => resolveExtended(each, this)?.nominal === nominal);
    return [...own, ...(builtin ? [builtin, ...aliases].flatMap((each) => this.library.extensionsOf(each)) : [])];
  }
}
