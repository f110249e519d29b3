import { startsObservers } from './accessors';
import { parseClosure } from './closures';
import { Cursor, is, isName } from './cursor';
import { paired } from './lexer';
import { precedenceOf } from './precedence';
import { failure, type Position } from './source';
import { parseStatement } from './statements';
import type { Token } from './tokens';
import {
  type ArgumentSyntax,
  type Expression,
  type KeyPathStep,
  type NameSyntax,
  type Statement,
  type TypeSyntax,
} from './tree';
import {
  atFunctionType,
  atGenericArguments,
  parseGenericArguments,
  parseSimpleType,
  parseType,
  takeOptionalMark,
} from './types';

const LITERALS = new Map([
  ['true', true],
  ['false', false],
  ['nil', null],
]);
const RESERVED = new Set(
  'as break case catch class continue default defer do else enum extension fallthrough for func guard import in protocol return static struct throw where while'.split(
    ' ',
  ),
);

const AFTER_CLOSURE = ['.', ',', ':', '{', '(', '[', 'is', 'as', 'where'];

export function parameterPack(at: Position): Error {
  return failure(at, 'syntax-error', 'Subdial cannot run a parameter pack. Use an array, or overloads.');
}

export function parseExpression(cursor: Cursor, least = 0): Expression {
  return cursor.within(cursor.inCondition, () => {
    const at = cursor.token;
    const mark = cursor.peek();
    if (cursor.at('try') && mark.boundLeft && (is(mark, '?') || is(mark, '!'))) {
      cursor.moveTo(cursor.index + 2);
      const operand = parseExpression(cursor, least);
      return { kind: 'try', at, operator: mark.text as '?' | '!', operand };
    }
    return parseOperators(cursor, parsePrefixed(cursor), least);
  });
}

/** A pattern ends at an `=`. */
export const parsePattern = (cursor: Cursor): Expression => parseExpression(cursor, 1);

function atInfix({ token }: Cursor): boolean {
  if (token.kind !== 'operator') return is(token, 'as') || is(token, 'is');
  if (token.text === '=') return true;
  return token.text === '?' ? !token.boundLeft : token.boundLeft === token.boundRight;
}

function parseOperators(cursor: Cursor, first: Expression, least: number): Expression {
  let left = first;
  while (atInfix(cursor)) {
    const { level, right } = precedenceOf(cursor.token);
    if (level < least) break;
    const at = cursor.next();
    if (at.kind === 'word') {
      const mark =
        at.text === 'as' && cursor.token.boundLeft && cursor.token.kind === 'operator' ? cursor.next().text : '';
      left = { kind: 'cast', at, operator: (at.text + mark) as 'as', operand: left, type: parseType(cursor) };
    } else if (at.text === '?') {
      const yes = cursor.within(false, () => parseExpression(cursor));
      cursor.expect(':');
      left = { kind: 'ternary', at, condition: left, yes, no: parseExpression(cursor, level) };
    } else {
      left = {
        kind: 'binary',
        at,
        operator: at.text,
        left,
        right: parseExpression(cursor, right ? level : level + 0.01),
      };
    }
  }
  return left;
}

function parsePrefixed(cursor: Cursor): Expression {
  const at = cursor.token;
  const operand = (): Expression => cursor.within(cursor.inCondition, () => parsePrefixed(cursor));
  if (at.kind === 'operator') {
    cursor.next();
    // As in `reduce(0, +)`.
    if ([',', ')', ']'].some((closer) => cursor.at(closer))) return { kind: 'name', at, name: at.text };
    return at.boundRight
      ? { kind: 'prefix', at, operator: at.text, operand: operand() }
      : backTo(cursor).fail('a value');
  }
  if (cursor.at('try') && cursor.peek().boundLeft && cursor.peek().kind === 'operator')
    return parseExpression(cursor, 1);
  if (cursor.take('try') || cursor.take('await')) return operand();
  if (
    /^(consume|copy|discard|unsafe|yield)$/.test(at.text) &&
    (isName(cursor.peek()) || (at.text === 'yield' && is(cursor.peek(), '&'))) &&
    !cursor.peek().startsLine &&
    !/^(in|as|is|else|where)$/.test(cursor.peek().text)
  ) {
    cursor.next();
    return operand();
  }
  if (cursor.take('let') || cursor.take('var')) return { kind: 'binding', at, pattern: parsePattern(cursor) };
  if (cursor.take('is'))
    return { kind: 'cast', at, operator: 'is', operand: { kind: 'wildcard', at }, type: parseType(cursor) };
  return parseSuffixes(cursor, parsePrimary(cursor));
}

function backTo(cursor: Cursor): Cursor {
  cursor.moveTo(cursor.index - 1);
  return cursor;
}

export function parseArguments(cursor: Cursor, closer: string): ArgumentSyntax[] {
  return cursor.list(closer, () => {
    const labelled = cursor.atName() && is(cursor.peek(), ':');
    const label = labelled ? cursor.name() : undefined;
    if (labelled) cursor.next();
    return { label, value: parseExpression(cursor) };
  });
}

function parseTrailingClosures(cursor: Cursor): ArgumentSyntax[] {
  if (!cursor.at('{') || cursor.inCondition || startsObservers(cursor)) return [];
  const closures: ArgumentSyntax[] = [{ label: undefined, value: parseClosure(cursor), trailing: true }];
  while (cursor.atName() && !cursor.at('default') && is(cursor.peek(), ':') && is(cursor.peek(2), '{')) {
    const label = cursor.name();
    cursor.next();
    closures.push({ label, value: parseClosure(cursor), trailing: true });
  }
  return closures;
}

/** In a condition, a closure with more of the expression after it cannot be the body. */
function parseClosureInCondition(cursor: Cursor): ArgumentSyntax[] {
  const after = cursor.at('{') ? cursor.tokens[cursor.token.close + 1] : undefined;
  const goesOn =
    after && !after.startsLine && (after.kind === 'operator' || AFTER_CLOSURE.some((sign) => is(after, sign)));
  return goesOn ? [{ label: undefined, value: parseClosure(cursor), trailing: true }] : [];
}

/** The labels in `move(from:to:)`, which name a function without calling it. */
function parseLabels(cursor: Cursor): (string | undefined)[] | undefined {
  if (!cursor.atOnLine('(') || !isName(cursor.peek()) || !is(cursor.peek(2), ':')) return undefined;
  const inside = cursor.tokens.slice(cursor.index + 1, cursor.token.close);
  if (inside.length % 2 || !inside.every((token, index) => (index % 2 ? is(token, ':') : isName(token))))
    return undefined;
  cursor.skip();
  return inside.filter(isName).map(({ text }) => (text === '_' ? undefined : text));
}

/** `move(from:to:)` means `{ move(from: $0, to: $1) }`. */
function closureCalling(base: Expression, labels: (string | undefined)[]): Expression {
  const { at } = base;
  const args = labels.map((label, index): ArgumentSyntax => ({
    label,
    value: { kind: 'name', at, name: `$${index}` },
  }));
  const statements: Statement[] = [{ kind: 'expression', at, value: { kind: 'call', at, base, args } }];
  const body = { statements, returns: false, shorthands: labels.length };
  return { kind: 'closure', at, captures: [], body: () => body };
}

function parseName(cursor: Cursor): NameSyntax {
  const name = cursor.token.kind === 'number' ? cursor.next().text : cursor.name();
  return atGenericArguments(cursor) ? { name, generics: parseGenericArguments(cursor) } : { name };
}

function parseSuffixes(cursor: Cursor, primary: Expression): Expression {
  let base = primary;
  let chained = false;
  for (;;) {
    const { token } = cursor;
    const { at } = base;
    const labels = parseLabels(cursor);
    if (labels) base = chained ? base : closureCalling(base, labels);
    else if (cursor.take('.')) base = { kind: 'member', at: cursor.token, base, ...parseName(cursor) };
    else if (cursor.atOnLine('(') && cursor.take('('))
      base = { kind: 'call', at, base, args: [...parseArguments(cursor, ')'), ...parseTrailingClosures(cursor)] };
    else if (cursor.atOnLine('[') && cursor.take('['))
      base = { kind: 'subscript', at, base, args: [...parseArguments(cursor, ']'), ...parseTrailingClosures(cursor)] };
    else if (token.kind === 'operator' && token.boundLeft && token.text !== '=') {
      if (cursor.take('!')) base = { kind: 'force', at: token, base };
      else if (cursor.take('?')) [base, chained] = [{ kind: 'maybe', at, base }, true];
      else if (token.boundRight) break;
      else base = { kind: 'postfix', at: token, operator: cursor.next().text, operand: base };
    } else {
      if (base.kind === 'literal' || base.kind === 'string' || base.kind === 'closure') break;
      const args = cursor.inCondition ? parseClosureInCondition(cursor) : parseTrailingClosures(cursor);
      if (args.length === 0) break;
      base =
        base.kind === 'call' && cursor.inCondition
          ? { ...base, args: [...base.args, ...args] }
          : { kind: 'call', at, base, args };
    }
  }
  return chained && base.kind !== 'maybe' ? { kind: 'chain', at: base.at, base } : base;
}

function numberIn({ text }: Token): bigint | number {
  const digits = text.replaceAll('_', '');
  const [, whole, fraction = '', power] = /^0x(\w+?)(?:\.(\w+))?p(.+)$/i.exec(digits) ?? [];
  if (power) return (parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(power);
  // One that is too long to be an `Int` can only be a `Double`.
  return /^(0x[\da-f]{1,20}|0o\d{1,30}|0b\d{1,80}|\d{1,20})$/i.test(digits) ? BigInt(digits) : Number(digits);
}

function parseCollection(cursor: Cursor, at: Token): Expression {
  if (cursor.take(':')) {
    cursor.expect(']');
    return { kind: 'dictionary', at, pairs: [] };
  }
  let keyed: boolean | undefined;
  const items = cursor.list(']', () => {
    const first = parseExpression(cursor);
    if (!(keyed ??= cursor.at(':'))) return [first];
    cursor.expect(':');
    return [first, parseExpression(cursor)];
  });
  return keyed
    ? { kind: 'dictionary', at, pairs: items as [Expression, Expression][] }
    : { kind: 'array', at, elements: items.flat() };
}

function parseKeyPathRoot(cursor: Cursor): TypeSyntax {
  const at = cursor.token;
  const name = cursor.atName() ? parseName(cursor) : undefined;
  const type: TypeSyntax = name
    ? { kind: 'named', at, path: [name.name], args: name.generics ?? [] }
    : parseSimpleType(cursor);
  return takeOptionalMark(cursor) ? { kind: 'optional', at, wrapped: type } : type;
}

function parseKeyPath(cursor: Cursor, at: Token): Expression {
  const steps: KeyPathStep[] = [];
  const root = cursor.at('.') ? undefined : parseKeyPathRoot(cursor);
  while (cursor.token.boundLeft || cursor.at('.')) {
    if (cursor.take('.')) {
      if (cursor.atName() || cursor.token.kind === 'number') steps.push({ name: parseName(cursor).name });
    } else if (cursor.take('[')) steps.push({ args: parseArguments(cursor, ']') });
    else if (cursor.at('?') || cursor.at('!')) steps.push({ optional: true, forced: cursor.next().text === '!' });
    else break;
  }
  return { kind: 'keyPath', at, root, steps };
}

function parseMacro(cursor: Cursor, at: Token): Expression {
  const name = at.text;
  if (atGenericArguments(cursor)) parseGenericArguments(cursor);
  if (/^#(available|unavailable|selector|keyPath)$/.test(name)) {
    cursor.skip();
    return name.endsWith('available')
      ? { kind: 'literal', at, value: name === '#available' }
      : { kind: 'macro', at, name, args: [] };
  }
  const args = cursor.atOnLine('(') && cursor.take('(') ? parseArguments(cursor, ')') : [];
  return { kind: 'macro', at, name, args: [...args, ...parseTrailingClosures(cursor)] };
}

function parseWord(cursor: Cursor, at: Token): Expression {
  if (at.kind === 'word') {
    const value = LITERALS.get(at.text);
    if (value !== undefined && cursor.next()) return { kind: 'literal', at, value };
    if (cursor.take('_')) return { kind: 'wildcard', at };
    if (at.text === 'if' || at.text === 'switch') return { kind: 'branching', at, statement: parseStatement(cursor) };
    if (at.text === 'repeat') throw parameterPack(at);
    if (RESERVED.has(at.text)) cursor.fail('a value');
    if (/^(any|some)$/.test(at.text) && /^[A-Z]/.test(cursor.peek().text) && !cursor.peek().startsLine) cursor.next();
    if (/^\$\d{1,2}$/.test(at.text))
      cursor.notes.shorthands = Math.max(cursor.notes.shorthands, Number(at.text.slice(1)) + 1);
  }
  return { kind: 'name', at, ...parseName(cursor) };
}

function parsePrimary(cursor: Cursor): Expression {
  const at = cursor.token;
  if (isName(at)) return parseWord(cursor, at);
  if (cursor.at('{')) return parseClosure(cursor);
  // A function's type, as a value.
  if (atFunctionType(cursor) && parseType(cursor)) return { kind: 'name', at, name: 'Function' };
  if (cursor.take('.')) return { kind: 'implicit', at, ...parseName(cursor) };
  if (cursor.take('[')) return parseCollection(cursor, at);
  if (cursor.take('\\')) return parseKeyPath(cursor, at);
  if (cursor.take('(')) {
    const elements = parseArguments(cursor, ')');
    const [only] = elements;
    return elements.length === 1 && only!.label === undefined ? only!.value : { kind: 'tuple', at, elements };
  }
  if (!['number', 'string', 'regex', 'pound'].includes(at.kind)) cursor.fail('a value');
  cursor.next();
  if (at.kind === 'number') return { kind: 'literal', at, value: numberIn(at) };
  if (at.kind === 'pound') return parseMacro(cursor, at);
  if (at.kind === 'regex') return { kind: 'macro', at, name: 'Regex', args: [] };
  const interpolation = (tokens: Token[]): ArgumentSyntax[] =>
    parseArguments(new Cursor(paired(tokens, at.file), 1, cursor.notes), ')');
  return {
    kind: 'string',
    at,
    parts: at.parts!.map((part) => (typeof part === 'string' ? part : interpolation(part))),
  };
}
