import { parseFile } from '../syntax/declarations';
import { SourceFile } from '../syntax/source';
import type { Declaration } from '../syntax/tree';

const HEAD = /^(?:@\w+\s+|final |indirect |prefix )*(\w+) `?([\w.]+|[^\s(`]+)(?:<[^>]*>)?(?: = ([\w.]+))?/;

/** Our own Swift is formatted, so a declaration starts at the margin, with its attributes on that line. */
const START = /^(?=[\w@])/m;

/** The Swift that the frameworks are written in. A picture needs little of it, so each name is parsed when asked for. */
export class Prelude {
  /** By the type that they stand for. */
  readonly aliases = new Map<string, string[]>();
  private readonly texts = new Map<string, string>();
  private readonly parsed = new Map<string, Declaration[]>();

  constructor(files: readonly string[]) {
    for (const text of files.flatMap((file) => file.split(START))) {
      const [, keyword, name, meaning] = HEAD.exec(text) ?? [];
      if (!name) continue;
      const key = keyword === 'extension' ? `extension ${name}` : name;
      this.texts.set(key, `${this.texts.get(key) ?? ''}${text}\n`);
      if (keyword === 'typealias' && meaning) this.aliases.set(meaning, [...(this.aliases.get(meaning) ?? []), name]);
    }
  }

  /** By name, or by "extension" and a type's name. */
  read(key: string): Declaration[] {
    const text = this.texts.get(key);
    if (text === undefined) return [];
    if (!this.parsed.has(key)) this.parsed.set(key, parseFile(new SourceFile('', text)));
    return this.parsed.get(key)!;
  }
}
