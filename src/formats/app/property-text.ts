import { quote, SubdialError } from '../../base/errors';

// The old text form of a property list: `"key" = "value";` between comments. Translations are kept in it, and so is
// an Xcode project.

export type Property = string | Property[] | Map<string, Property>;

interface Dialect {
  /** A string with no quotes. */
  word: RegExp;
  /** How deep lists and dictionaries may lie in the outermost dictionary. */
  depth: number;
}

const STRINGS: Dialect = { word: /[\w$/:.-]+/y, depth: 0 };
/** Tools that write projects quote less than Xcode does. */
const PROJECT: Dialect = { word: /[^\s{}()=;,"]+/y, depth: 100 };

const GAP = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', a: '\x07', b: '\b', f: '\f', v: '\v' };

function unescaped(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:[Uu]([\da-fA-F]{4})|([0-7]{1,3})|([^]))/g, (_, hex?: string, octal?: string, other = '') =>
    hex || octal ? String.fromCharCode(parseInt(hex ?? octal!, hex ? 16 : 8)) : (ESCAPES[other] ?? other),
  );
}

class Reader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly dialect: Dialect,
  ) {}

  /** The outermost dictionary needs no braces. */
  read(): Map<string, Property> {
    this.moveTo(0);
    return this.pairs(this.take('{'), 0);
  }

  private pairs(braced: boolean, depth: number): Map<string, Property> {
    const pairs = new Map<string, Property>();
    while (braced ? !this.take('}') : this.at < this.text.length) {
      const key = this.string() ?? this.fail('expected a key in double quotes');
      const value = this.take('=') ? this.value(depth) : key;
      // As on the watch, the last of two entries for one key wins.
      pairs.set(key, value ?? this.fail(`expected the text for ${quote(key)}, in double quotes`));
      if (!this.take(';')) this.fail(`expected ";" after the entry for ${quote(key)}`);
    }
    return pairs;
  }

  private items(depth: number): Property[] {
    const items: Property[] = [];
    while (!this.take(')')) {
      items.push(this.value(depth) ?? this.fail('expected an item or ")"'));
      this.take(',');
    }
    return items;
  }

  private value(depth: number): Property | undefined {
    if (depth < this.dialect.depth) {
      if (this.take('{')) return this.pairs(true, depth + 1);
      if (this.take('(')) return this.items(depth + 1);
    }
    return this.string();
  }

  private string(): string | undefined {
    const { text, at: start, dialect } = this;
    const mark = text[start];
    if (mark !== '"' && mark !== "'") {
      dialect.word.lastIndex = start;
      if (!dialect.word.test(text)) return undefined;
      this.moveTo(dialect.word.lastIndex);
      return text.slice(start, dialect.word.lastIndex);
    }
    let end = start + 1;
    while (end < text.length && text[end] !== mark) end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) this.fail('this string is never closed');
    this.moveTo(end + 1);
    return unescaped(text.slice(start + 1, end));
  }

  private take(sign: string): boolean {
    const found = this.text[this.at] === sign;
    if (found) this.moveTo(this.at + 1);
    return found;
  }

  /** And on past any spaces and comments there. */
  private moveTo(offset: number): void {
    GAP.lastIndex = offset;
    GAP.test(this.text);
    this.at = GAP.lastIndex;
    if (this.text[this.at] === '/' && this.text[this.at + 1] === '*') this.fail('this comment is never closed');
  }

  private fail(problem: string): never {
    const lines = this.text.slice(0, this.at).split('\n');
    throw new SubdialError(
      'syntax-error',
      '',
      `${this.file}, line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${problem}.`,
    );
  }
}

/** A `.strings` file, whose values are all text. */
export function readStrings(text: string, file: string): Map<string, Property> {
  return new Reader(text, file, STRINGS).read();
}

/** A `project.pbxproj`. Nothing if it is damaged, as by a merge that was never finished. */
export function readProject(text: string): Map<string, Property> | undefined {
  try {
    return new Reader(text, 'project.pbxproj', PROJECT).read();
  } catch (error) {
    if (error instanceof SubdialError) return undefined;
    throw error;
  }
}
