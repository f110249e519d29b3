import { lookUp } from '../../base/names';
import { parseFile } from '../syntax/declarations';
import { SourceFile } from '../syntax/source';
import type { Declaration, DeclarationOf } from '../syntax/tree';
import { Prelude } from './prelude';

/** What runs a function of a table. Only the evaluator looks inside it. */
export type NativeCode = object;

type NativeTable = Record<string, NativeCode>;

/** What a framework declares. */
export interface Declarations {
  /** Its types, with whatever is simplest said in Swift. */
  swift: readonly string[];
  /** By type, and then by Swift declaration. */
  tables: Record<string, NativeTable>;
  functions?: NativeTable;
}

export interface NativeDeclaration {
  declaration: Declaration;
  entry: NativeCode;
}

const KEY = /^((?:static |mutating |prefix )*)(init(?=[?(<])|[^(:<]+|<[=<]?)(.*)$/s;

export const nameInKey = (key: string): string => KEY.exec(key)![2]!.trim();

function declarationFor(key: string): Declaration {
  const [, modifiers, name, rest] = KEY.exec(key)!;
  const keyword = /^(init|subscript)$/.test(name!) ? '' : /^[(<]/.test(rest!) ? 'func' : 'var';
  const spelt = !keyword ? name : /^\w/.test(name!) ? `\`${name}\`` : `${name} `;
  const [declaration] = parseFile(new SourceFile('', `${modifiers}${keyword} ${spelt}${rest}`));
  if (declaration?.kind === 'unreadable') throw new Error(`${key}: ${declaration.error.message}`);
  return declaration!;
}

/** A table by name. A key is parsed when its name is first asked for. */
class Natives {
  private readonly keys = new Map<string, [string, NativeCode][]>();
  private readonly parsed = new Map<string, NativeDeclaration[]>();

  constructor(tables: NativeTable[]) {
    for (const [key, entry] of tables.flatMap((table) => Object.entries(table))) {
      const name = nameInKey(key);
      this.keys.set(name, [...(this.keys.get(name) ?? []), [key, entry]]);
    }
  }

  named(name: string): NativeDeclaration[] {
    const keys = this.keys.get(name);
    if (!keys) return [];
    if (!this.parsed.has(name))
      this.parsed.set(
        name,
        keys.map(([key, entry]) => ({ declaration: declarationFor(key), entry })),
      );
    return this.parsed.get(name)!;
  }
}

/** All the frameworks, by name. It holds nothing of any app, so one serves them all. */
export class Library {
  private readonly prelude: Prelude;
  private readonly natives = new Map<string, Natives>();

  constructor(readonly frameworks: readonly Declarations[]) {
    this.prelude = new Prelude(frameworks.flatMap(({ swift }) => swift));
  }

  named(name: string): Declaration[] {
    return this.prelude.read(name);
  }

  extensionsOf(type: string): DeclarationOf<'type'>[] {
    return this.prelude.read(`extension ${type}`) as DeclarationOf<'type'>[];
  }

  aliasesOf(type: string): string[] {
    return this.prelude.aliases.get(type) ?? [];
  }

  /** The type is empty for a global. */
  nativesOf(type: string, name: string): NativeDeclaration[] {
    if (!this.natives.has(type)) {
      const tables = this.frameworks.map(({ tables, functions }) => (type ? lookUp(tables, type) : functions) ?? {});
      this.natives.set(type, new Natives(tables));
    }
    return this.natives.get(type)!.named(name);
  }
}
