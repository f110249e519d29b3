import { host } from '#host';
import type { Machine } from '../../../eval/machine';

// ICU's regular expressions, as JavaScript's.

/** Published: the raw values of `NSRegularExpression.Options`. */
export const [IGNORES_CASE, ALLOWS_COMMENTS, IS_LITERAL, DOT_MATCHES_LINES, ANCHORS_MATCH_LINES] = [1, 2, 4, 8, 16];

const INLINE_FLAGS: Record<string, number> = {
  i: IGNORES_CASE,
  x: ALLOWS_COMMENTS,
  s: DOT_MATCHES_LINES,
  m: ANCHORS_MATCH_LINES,
};

const WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200c\u200d`;
const LINE_ENDS = String.raw`\n-\r\x85\u2028\u2029`;
const END = String.raw`(?=(?:\r\n|[${LINE_ENDS}])?(?![^]))`;

/** Each stands for a set, and its capital for the opposite. */
const CLASSES: Record<string, string | undefined> = {
  d: String.raw`\p{Nd}`,
  w: WORD,
  s: String.raw`\p{White_Space}`,
  h: String.raw`\t\p{Zs}`,
  v: LINE_ENDS,
};

const POSIX: Record<string, string | undefined> = {
  alpha: String.raw`\p{Alphabetic}`,
  alnum: String.raw`\p{Alphabetic}\p{Nd}`,
  digit: CLASSES.d,
  space: CLASSES.s,
  upper: String.raw`\p{Uppercase}`,
  lower: String.raw`\p{Lowercase}`,
  punct: String.raw`\p{P}`,
};

const ASSERTIONS: Record<string, string | undefined> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: END,
  R: String.raw`(?:\r\n|[${LINE_ENDS}])`,
  b: `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`,
  B: `(?:(?<=[${WORD}])(?=[${WORD}])|(?<![${WORD}])(?![${WORD}]))`,
};

const ESCAPE = String.raw`\\Q[^]*?(?:\\E|$)|\\[pPx]\{[^}]*\}|\\[^]`;
const IN_SET = new RegExp(String.raw`(?:${ESCAPE}|\[:\w+:\])-?|&&|--|[^]`, 'gu');
const PIECE = new RegExp(String.raw`${ESCAPE}|\[\^?(?:\\[^]|\[:\w+:\]|[^\]\\])+\]|\{\d+,?\d*\}|[^]`, 'gu');

/** Valid for all that is known, but with no equal here. */
class Unsupported extends Error {}

const literal = (text: string): string => text.replace(/\W/gu, (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`);

function escaped(piece: string): string {
  if (piece.startsWith('\\Q')) return literal(piece.slice(2).replace(/\\E$/, ''));
  if (piece.startsWith('\\x{')) return piece.replace('x', 'u');
  if (/^\\[pP]\{[A-Z][a-z]{2,}\}$/.test(piece) && !compiles(piece)) return piece.replace('{', '{Script=');
  return /^\\[a-z\d]/i.test(piece) ? piece : literal(piece.slice(1));
}

function compiles(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}

function inSet(piece: string): string {
  if (/^(\[|&&|--)$/.test(piece)) throw new Unsupported();
  const [, body = piece, dash = ''] = /^(..+?)(-?)$/su.exec(piece) ?? [];
  const name = /^\[:(\w+):\]$/.exec(body)?.[1];
  const set = name ? POSIX[name] : body.startsWith('\\') ? CLASSES[body.slice(1)] : undefined;
  if (set) return set + literal(dash);
  if (/^\\[DS]$/.test(body)) return CLASSES[body[1]!.toLowerCase()]!.replace('p', 'P') + literal(dash);
  if (name || /^\\[WHVb]$/.test(body)) throw new Unsupported();
  return (body.startsWith('\\') ? escaped(body) : body) + dash;
}

function translated(piece: string, options: number): string {
  if (piece.length > 1 && piece.startsWith('[')) {
    if (piece.startsWith('[:') || (options & ALLOWS_COMMENTS && /[\s#]/.test(piece))) throw new Unsupported();
    return `[${piece.slice(1, -1).replace(IN_SET, inSet)}]`;
  }
  if (piece === '$' && !(options & ANCHORS_MATCH_LINES)) return END;
  // The end of the last line starts no other.
  if (piece === '^' && options & ANCHORS_MATCH_LINES) return String.raw`(?:(?<![^])|^(?=[^])(?!(?<=\r)\n))`;
  if (piece === ']') return literal(piece);
  if (!piece.startsWith('\\')) return piece;
  const name = piece.slice(1);
  const set = CLASSES[name.toLowerCase()];
  return set ? `[${name === name.toLowerCase() ? '' : '^'}${set}]` : (ASSERTIONS[name] ?? escaped(piece));
}

function isMalformed(pieces: readonly string[]): boolean {
  let depth = 0;
  for (const piece of pieces) if ((depth += Number(piece === '(') - Number(piece === ')')) < 0) return true;
  return depth > 0 || pieces.includes('[') || pieces.at(-1) === '\\' || /^[*+?]$/.test(pieces[0] ?? '*');
}

export interface Pattern {
  regex: RegExp;
  /** On a text of n characters, it takes no more steps than n to this power. */
  degree: number;
}

/** Cutting a pattern into pieces can take time as the square of its length. */
const LONGEST_PATTERN = 5000;

export function patternOf(written: string, given: number): Pattern | 'malformed' | 'unsupported' {
  if (written.length > LONGEST_PATTERN) return 'unsupported';
  const [prefix = '', letters = ''] = (given & IS_LITERAL ? null : /^\(\?([ixsm]+)\)/.exec(written)) ?? [];
  const options = [...letters].reduce((all, letter) => all | INLINE_FLAGS[letter]!, given);
  const body = written.slice(prefix.length);
  const bare = options & ALLOWS_COMMENTS ? body.replace(/(\\[^]|\[[^\]]*\])|\s|#.*/g, '$1') : body;
  const pieces = options & IS_LITERAL ? Array.from(body, (sign) => `\\Q${sign}\\E`) : (bare.match(PIECE) ?? []);
  // ICU takes a "]" that opens a set as one of its members.
  if (!(options & IS_LITERAL) && /(?<!\\)\[\^?\]/.test(bare)) return 'unsupported';
  if (isMalformed(pieces)) return 'malformed';
  const flags = Object.keys(INLINE_FLAGS).filter((letter) => letter !== 'x' && options & INLINE_FLAGS[letter]!);
  try {
    const regex = new RegExp(pieces.map((piece) => translated(piece, options)).join(''), `dgu${flags.join('')}`);
    const choices = pieces.filter((piece) => /^[*+?{|]/.test(piece)).length;
    return { regex, degree: /\)[*+{]|\\[1-9k]/.test(bare) ? Infinity : choices + 1 };
  } catch (error) {
    if (error instanceof Unsupported || error instanceof SyntaxError) return 'unsupported';
    throw error;
  }
}

/** Some patterns take for ever, and no count of steps can see it. A timer is dear, so only those that might get one. */
const [MILLISECONDS, SURELY_QUICK, STEPS_TO_WATCH] = [1000, 1e6, 5000];

export function matchesOf({ regex, degree }: Pattern, text: string, machine: Machine): RegExpExecArray[] {
  const find = (): RegExpExecArray[] => [...text.matchAll(regex)];
  const work = (text.length + 2) ** degree;
  machine.step(text.length + Math.min(work, SURELY_QUICK) * (STEPS_TO_WATCH / SURELY_QUICK));
  try {
    return work < SURELY_QUICK ? find() : host.within(MILLISECONDS, find);
  } catch {
    return machine.exceed('matching this pattern', MILLISECONDS, 'milliseconds', 'Simplify it.');
  }
}

/** Those that follow on from the start, with no gap. */
export function anchored(matches: readonly RegExpExecArray[]): RegExpExecArray[] {
  const endOf = (match?: RegExpExecArray): number => (match ? match.index + match[0].length : 0);
  const gap = matches.findIndex((match, index) => match.index !== endOf(matches[index - 1]));
  return matches.slice(0, gap < 0 ? undefined : gap);
}

/** `$12` is group 1 and a "2" unless there is a twelfth. */
export function filledIn(template: string, match: RegExpExecArray): string {
  return template.replace(/\\([^])|\$(\d)(\d?)/g, (_, plain?: string, first = '', second = '') => {
    if (plain) return plain;
    const both = Number(first + second);
    return both < match.length ? (match[both] ?? '') : (match[Number(first)] ?? '') + second;
  });
}
