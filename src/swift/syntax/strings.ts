import type { Lexer } from './lexer';
import type { Token, TokenKind } from './tokens';

const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', 0: '\0', '\\': '\\', '"': '"', "'": "'" }));
const SCALAR = /u\{([\da-fA-F]{1,8})\}/y;
/** The rest of a multi-line literal's three quotes. In a raw string they may instead be text. */
const [OPENING, RAW_OPENING] = [/""/y, /""(?=[ \t]*\n)/y];
const LINE_JOIN = /[ \t]*\n/y;

/** Stand for a line break of the source and one that a backslash joins, until the indentation is known. */
const [BREAK, JOIN] = ['\ufdd0', '\ufdd1'];

/** Takes the closing quotes' indentation off each line, and the first and last line breaks. */
function dedent(parts: (string | Token[])[]): (string | Token[])[] {
  const last = parts.at(-1) as string;
  const cut = Math.max(last.lastIndexOf(BREAK), last.lastIndexOf(JOIN));
  const margin = new RegExp(`([${BREAK}${JOIN}])[ \\t]{0,${last.length - cut - 1}}`, 'g');
  return [...parts.slice(0, -1), last.slice(0, Math.max(0, cut))].map((part, index) => {
    if (typeof part !== 'string') return part;
    const text = part.replace(margin, (_, mark) => (mark === BREAK ? '\n' : ''));
    return index === 0 ? text.replace(/^[ \t]*\n/, '') : text;
  });
}

/** Reads on from a literal's opening quote, which is the token's text, and gives the token its parts. */
export function readString(lexer: Lexer, token: Token): TokenKind {
  const { text } = lexer;
  const pounds = token.text.slice(0, -1);
  const parts: (string | Token[])[] = [];
  const sticks = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = lexer.offset;
    const found = pattern.exec(text);
    if (found) lexer.offset = pattern.lastIndex;
    return found;
  };
  const multiline = sticks(pounds ? RAW_OPENING : OPENING) !== null;
  const [closer, escape] = [(multiline ? '"""' : '"') + pounds, `\\${pounds}`];
  let piece = '';
  let problem: string | undefined;
  while (!text.startsWith(closer, lexer.offset)) {
    const character = text[lexer.offset];
    if (character === undefined || (character === '\n' && !multiline))
      return invalid(token, 'this string is never closed.');
    if (!text.startsWith(escape, lexer.offset)) {
      piece += character === '\n' ? BREAK : character;
      lexer.offset++;
      continue;
    }
    const next = text[(lexer.offset += escape.length)] ?? '';
    if (next === '(') {
      const tokens = lexer.tokens(true);
      if (!tokens) return invalid(token, 'an interpolation in this string is never closed.');
      parts.push(piece, tokens);
      piece = '';
    } else if (ESCAPES.has(next)) piece += ESCAPES.get(text[lexer.offset++]!);
    else if (multiline && sticks(LINE_JOIN)) piece += JOIN;
    else {
      const scalar = parseInt(sticks(SCALAR)?.[1] ?? '', 16);
      if (scalar <= 0x10ffff) piece += String.fromCodePoint(scalar);
      else problem = `"\\${next}" is not an escape. Write "\\\\" for a backslash.`;
    }
  }
  lexer.offset += closer.length;
  if (problem) return invalid(token, problem);
  token.parts = multiline ? dedent([...parts, piece]) : [...parts, piece];
  return 'string';
}

function invalid(token: Token, problem: string): TokenKind {
  token.text = problem;
  return 'invalid';
}
