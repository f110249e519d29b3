import { parseFile } from '../syntax/declarations';
import { SourceFile } from '../syntax/source';
import type { Declaration } from '../syntax/tree';

const HEAD = /^(?:@\w+\s+|final |indirect |prefix )*(\w+) `?([\w.]+|[^\s(`]+)(?:<[^>]*>)?(?: = ([\w.]+))?/;

/** Our own Swift is formatted, so a declaration starts at the margin, with its attributes on that line. */
const START = /^(?=[\w@])/m;

/** And a member starts two spaces in. */
const MEMBER_START = /^(?= {2}[\w@]|\})/m;

/** A method, a subscript, a computed property or one constant: what a type's layout does not rest on. */
const DEFERRABLE =
  /^ {2}(?:@\w+ |\w+ )*?(?:func `?(\w+)|(subscript)\b|var (\w+):[^=\n]*\{(?!\s*(?:did|will)Set)|static (?:let|var) (\w+)(?![^]*, \w+ = ))/;

const parse = (text: string): Declaration[] => parseFile(new SourceFile('', text));

/** Texts by name, each parsed when it is first asked for. */
class Unparsed {
  private readonly texts = new Map<string, string[]>();
  private readonly parsed = new Map<string, Declaration[]>();

  constructor(private readonly parse: (text: string) => Declaration[]) {}

  add(name: string, text: string): void {
    this.texts.set(name, [...(this.texts.get(name) ?? []), text]);
  }

  read(name: string): Declaration[] {
    const texts = this.texts.get(name);
    if (texts && !this.parsed.has(name)) this.parsed.set(name, texts.flatMap(this.parse));
    return this.parsed.get(name) ?? [];
  }
}

const deferred = new WeakMap<Declaration, Unparsed>();

/** The members of a framework's type or extension that `members()` leaves out. */
export const deferredMembers = (part: Declaration, name: string): Declaration[] => deferred.get(part)?.read(name) ?? [];

function parseDeferring(text: string): Declaration[] {
  const pieces = text.split(MEMBER_START);
  if (pieces.length === 1 || !/^(struct|class|enum|extension)$/.test(HEAD.exec(text)![1]!)) return parse(text);
  const members = new Unparsed(parse);
  const kept = pieces.filter((piece) => {
    const name = DEFERRABLE.exec(piece)?.slice(1).find(Boolean);
    if (name) members.add(name, piece);
    return !name;
  });
  const declarations = parse(kept.join(''));
  deferred.set(declarations[0]!, members);
  return declarations;
}

/** The Swift that the frameworks are written in. A picture needs little of it, so each name is parsed when asked for. */
export class Prelude {
  /** By the type that they stand for. */
  readonly aliases = new Map<string, string[]>();
  private readonly declarations = new Unparsed(parseDeferring);

  constructor(files: readonly string[]) {
    for (const text of files.flatMap((file) => file.split(START))) {
      const [, keyword, name, meaning] = HEAD.exec(text) ?? [];
      if (!name) continue;
      this.declarations.add(keyword === 'extension' ? `extension ${name}` : name, text);
      if (keyword === 'typealias' && meaning) this.aliases.set(meaning, [...(this.aliases.get(meaning) ?? []), name]);
    }
  }

  /** By name, or by "extension" and a type's name. */
  read(key: string): Declaration[] {
    return this.declarations.read(key);
  }
}
