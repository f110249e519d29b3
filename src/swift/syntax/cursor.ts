import { BOUNDS } from './bounds';
import { tooDeep } from './lexer';
import { failure } from './source';
import type { Token } from './tokens';

/** What is noted of a body while it is parsed. */
export interface Notes {
  returns: boolean;
  shorthands: number;
}

/** A place in a list of tokens. */
export class Cursor {
  token: Token;
  /** In a condition a brace starts the body, and not a trailing closure. */
  inCondition = false;
  private depth = 0;

  constructor(
    readonly tokens: Token[],
    public index = 0,
    readonly notes: Notes = { returns: false, shorthands: 0 },
  ) {
    this.token = tokens[index]!;
  }

  peek(ahead = 1): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  moveTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.index]!;
  }

  next(): Token {
    const { token } = this;
    this.moveTo(this.index + 1);
    return token;
  }

  /** Passes one token, or a pair of brackets with all that is in them. */
  skip(): void {
    this.moveTo(Math.max(this.token.close, this.index) + 1);
  }

  /** A keyword or a sign. */
  at(text: string): boolean {
    return is(this.token, text);
  }

  /** The same, on the line of the token before. */
  atOnLine(text: string): boolean {
    return !this.token.startsLine && this.at(text);
  }

  take(text: string): boolean {
    if (!this.at(text)) return false;
    this.next();
    return true;
  }

  /** Takes the first character of an operator, as the `>` of `>>`. */
  takeSign(sign: string): boolean {
    const { kind, text, start } = this.token;
    if (kind !== 'operator' || !text.startsWith(sign)) return false;
    if (text === sign) this.next();
    else this.token = { ...this.token, text: text.slice(1), start: start + 1, boundLeft: true, startsLine: false };
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`"${text}"`);
  }

  atName(): boolean {
    return isName(this.token);
  }

  name(): string {
    return this.atName() ? this.next().text : this.fail('a name');
  }

  /** Items with commas between them, up to a closing bracket. */
  list<Item>(closer: string, item: () => Item): Item[] {
    return this.within(false, () => {
      const items: Item[] = [];
      while (!this.take(closer)) {
        items.push(item());
        if (!this.take(',') && !this.at(closer)) this.fail(`"," or "${closer}"`);
      }
      return items;
    });
  }

  /** Parses something one level deeper. */
  within<Result>(inCondition: boolean, parse: () => Result): Result {
    // A level of brackets takes up to three of these, and the lexer has counted those.
    if (++this.depth > 3 * BOUNDS.nesting + 10) throw tooDeep(this.token);
    const outer = this.inCondition;
    this.inCondition = inCondition;
    try {
      return parse();
    } finally {
      this.inCondition = outer;
      this.depth--;
    }
  }

  fail(wanted: string): never {
    const { kind, text } = this.token;
    const found = kind === 'end' ? 'the end of the file' : kind === 'string' ? 'a string' : `"${text}"`;
    throw failure(this.token, 'syntax-error', kind === 'invalid' ? text : `expected ${wanted}, but got ${found}.`);
  }
}

export function is({ kind, text }: Token, wanted: string): boolean {
  return text === wanted && kind !== 'escaped' && kind !== 'string';
}

export function isName({ kind }: Token): boolean {
  return kind === 'word' || kind === 'escaped';
}
