import { Cache } from '../../base/cache';
import { BOUNDS, overLimit } from './bounds';
import { settleConditions } from './conditions';
import { failure, type SourceFile } from './source';
import { readString } from './strings';
import type { Token, TokenKind } from './tokens';

const names = new Cache<string, string>(20_000);

/** V8 keeps one copy of a string that has been a key, and then compares it by its address. Names are compared all the time. */
function interned(name: string): string {
  return names.get(name) ?? names.set(name, Object.keys({ [name]: 0 })[0]!);
}

const SIGNS = String.raw`/=\-+!*%<>&|^~?\u00a1-\u00a7\u00ab\u00ac\u00b0\u00b1\u00bb\u00d7\u00f7\u2020-\u2027\u2190-\u23ff\u2500-\u2775`;
const LETTERS = String.raw`\w$\u00aa\u00b5\u00ba\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u200d\u2070-\u218f\u2776-\u2fff\u3004-\ufefe\uff00-\uffff`;
export const NAME_PATTERN = `[${LETTERS}]+`;
export const OPERATOR_PATTERN = `[${SIGNS}]+`;

// eslint-disable-next-line no-misleading-character-class -- a name is matched one UTF-16 unit at a time
const WORD = new RegExp(NAME_PATTERN, 'y');
const OPERATOR = new RegExp(String.raw`\.[.${SIGNS}]+|(?:(?!//|/\*)[${SIGNS}])+`, 'y');
const NUMBER =
  /0x[\da-fA-F_]+(?:(?:\.[\da-fA-F_]+)?[pP][-+]?\d+)?|0o[0-7_]+|0b[01_]+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][-+]?\d+)?/y;
const DIGITS = /\d+/y;
const ESCAPED = /`[^`\n]+`/y;
const STRING_START = /#*"/y;
const BARE_REGEX = /\/(?![ \t])(?:[^\\/\n]|\\.){1,500}(?<![ \t])\//y;
const EXTENDED_REGEX = /(#{1,8})\/[^]{0,5000}?\/\1/y;
const BEFORE_VALUE = /^(return|case|try|await|if|guard|while|switch|where|in)$/;
const COMMENT_MARK = /\/\*|\*\//g;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

export class Lexer {
  offset = 0;
  private depth = 0;
  readonly text: string;

  constructor(readonly file: SourceFile) {
    this.text = file.text;
    if (this.text.startsWith('#!')) this.skipLine();
  }

  /** To the end of the file, or of an interpolation that starts here. Nothing, if that is never closed. */
  tokens(interpolation: boolean): Token[] | undefined {
    if (++this.depth > BOUNDS.nesting) throw tooDeep({ file: this.file, start: this.offset });
    const tokens: Token[] = [];
    let open = 0;
    for (let token = this.next(undefined); token; token = this.next(token)) {
      tokens.push(token);
      if (!interpolation || token.kind !== 'punctuation') continue;
      if (token.text === '(') open++;
      else if (token.text === ')' && --open === 0) break;
    }
    this.depth--;
    return open > 0 ? undefined : tokens;
  }

  private match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.offset);
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(start, (this.offset = pattern.lastIndex));
  }

  private skipLine(): void {
    const end = this.text.indexOf('\n', this.offset);
    this.offset = end < 0 ? this.text.length : end;
  }

  /** Gives its text. Comments nest. */
  private skipComment(): string {
    const start = (COMMENT_MARK.lastIndex = this.offset);
    for (let open = 0, mark; (mark = COMMENT_MARK.exec(this.text));) {
      if ((open += mark[0] === '/*' ? 1 : -1) > 0) continue;
      return this.text.slice(start, (this.offset = COMMENT_MARK.lastIndex));
    }
    throw failure({ file: this.file, start: this.offset }, 'syntax-error', 'this comment is never closed.');
  }

  /** Whether it passed the end of a line. */
  private skipSpace(): boolean {
    const { text } = this;
    for (let newLine = false; ;) {
      const code = text.charCodeAt(this.offset);
      if (code <= 32 || code === 0xa0 || code === 0xfeff) {
        newLine ||= code === 10;
        this.offset++;
      } else if (code !== 47) return newLine;
      else if (text[this.offset + 1] === '/') this.skipLine();
      else if (text[this.offset + 1] === '*') newLine = this.skipComment().includes('\n') || newLine;
      else return newLine;
    }
  }

  private next(previous: Token | undefined): Token | undefined {
    const before = this.offset;
    const startsLine = this.skipSpace();
    const start = this.offset;
    if (start >= this.text.length) return undefined;
    const boundLeft = start === before && previous !== undefined && !'([{,;:'.includes(this.text[start - 1]!);
    const token = blankToken(this.file, start, startsLine, boundLeft);
    token.kind = this.read(token, previous);
    if (token.kind === 'word' || token.kind === 'operator') token.text = interned(token.text);
    if (token.kind === 'operator') token.boundRight = !/^([\s)\]},;:]|\/[/*]|$)/.test(this.text.substr(this.offset, 2));
    return token;
  }

  private read(token: Token, previous: Token | undefined): TokenKind {
    const first = this.text[this.offset]!;
    const takes = (pattern: RegExp): boolean => (token.text = this.match(pattern) ?? '') !== '';
    if ('()[]{},:;@\\'.includes(first) || (first === '.' && !this.startsDotOperator())) {
      token.text = this.text[this.offset++]!;
      return 'punctuation';
    }
    // In `pair.0.1` the digits are indexes.
    if (first >= '0' && first <= '9' && takes(previous?.text === '.' ? DIGITS : NUMBER)) return 'number';
    if (takes(WORD)) return 'word';
    if (takes(STRING_START)) return readString(this, token);
    if (takes(ESCAPED)) {
      token.text = token.text.slice(1, -1);
      return 'escaped';
    }
    if (first === '#') {
      if (takes(EXTENDED_REGEX)) return 'regex';
      this.offset++;
      token.text = `#${this.match(WORD) ?? ''}`;
      return 'pound';
    }
    if (first === '/' && startsValue(token, previous) && takes(BARE_REGEX)) return 'regex';
    if (token.boundLeft && (first === '?' || first === '!') && previous?.text !== 'func') {
      token.text = this.text[this.offset++]!;
      return 'operator';
    }
    if (takes(OPERATOR)) return 'operator';
    token.text = `Swift has no use for the character ${JSON.stringify(this.text[this.offset++])} here.`;
    return 'invalid';
  }

  private startsDotOperator(): boolean {
    const second = this.text[this.offset + 1] ?? '';
    return second !== '' && '.+-*/<>=&|^'.includes(second);
  }
}

function startsValue({ boundLeft, file, start }: Token, previous: Token | undefined): boolean {
  if (boundLeft || !previous || ',)'.includes(file.text[start + 1] ?? ')')) return false;
  if (previous.kind === 'punctuation') return '([{,:;'.includes(previous.text);
  return previous.kind === 'operator'
    ? !previous.boundLeft
    : previous.kind === 'word' && BEFORE_VALUE.test(previous.text);
}

function blankToken(file: SourceFile, start: number, startsLine: boolean, boundLeft: boolean): Token {
  return {
    kind: 'end',
    text: '',
    file,
    start,
    startsLine,
    followsDirective: false,
    boundLeft,
    boundRight: false,
    close: -1,
    parts: undefined,
  };
}

export function tooDeep(at: Pick<Token, 'file' | 'start'>): Error {
  return failure(at, 'limit-exceeded', overLimit('the nesting', BOUNDS.nesting, 'levels', 'Move a part of it out.'));
}

/** Pairs the brackets, so that a body can be passed over unread, and adds the end. */
export function paired(tokens: Token[], file: SourceFile): Token[] {
  const open: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.kind !== 'punctuation') return;
    if ('([{'.includes(token.text) && open.push(token) > BOUNDS.nesting) throw tooDeep(token);
    if (!')]}'.includes(token.text)) return;
    const opener = open.pop();
    if (opener && CLOSERS[opener.text] === token.text) opener.close = index;
    else if (opener) throw unclosed(opener, tokens);
    else throw failure(token, 'syntax-error', `this "${token.text}" closes nothing. Delete it.`);
  });
  if (open.length) throw unclosed(open.at(-1)!, tokens);
  return [...tokens, blankToken(file, file.text.length, true, false)];
}

/** A string that is never closed swallows the brackets after it, and is then the real fault. */
function unclosed(opener: Token, tokens: Token[]): Error {
  const cause = tokens.find(({ kind, start }) => kind === 'invalid' && start > opener.start);
  const problem = cause?.text ?? `this "${opener.text}" is never closed. Add a "${CLOSERS[opener.text]}".`;
  return failure(cause ?? opener, 'syntax-error', problem);
}

export function tokenize(file: SourceFile): Token[] {
  const tokens = new Lexer(file).tokens(false)!;
  return paired(file.text.includes('#if') || file.text.includes('#e') ? settleConditions(tokens) : tokens, file);
}
