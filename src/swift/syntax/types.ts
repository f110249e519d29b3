import { type Cursor, is, isName } from './cursor';
import type { Position } from './source';
import type { Constraint, TypeSyntax } from './tree';

const QUALIFIERS = new Set(
  'some any inout borrowing consuming sending isolated each repeat __owned __shared'.split(' '),
);
const EFFECTS = new Set(['async', 'throws', 'rethrows', 'reasync']);

export function namedType(at: Position, name: string, ...args: TypeSyntax[]): TypeSyntax {
  return { kind: 'named', at, path: [name], args };
}

export function skipEffects(cursor: Cursor): void {
  while (cursor.token.kind === 'word' && EFFECTS.has(cursor.token.text)) {
    if (cursor.next().text === 'throws' && cursor.atOnLine('(')) cursor.skip();
  }
}

/** Whether another item follows, since the last may have a comma too. */
const takeCommaInAngles = (cursor: Cursor): boolean => cursor.take(',') && !cursor.token.text.startsWith('>');

/** The 3 of `InlineArray<3, Int>` is kept as a name. */
const parseTypeOrCount = (cursor: Cursor): TypeSyntax =>
  cursor.token.kind === 'number' ? namedType(cursor.token, cursor.next().text) : parseType(cursor);

export function parseGenericArguments(cursor: Cursor): TypeSyntax[] {
  const args: TypeSyntax[] = [];
  cursor.takeSign('<');
  do args.push(parseTypeOrCount(cursor));
  while (takeCommaInAngles(cursor));
  return cursor.takeSign('>') ? args : cursor.fail('">"');
}

/** In an expression, `a<b` may start generic arguments or be a comparison. What follows the `>` decides. */
export function atGenericArguments(cursor: Cursor): boolean {
  if (!cursor.at('<') || !cursor.token.boundLeft) return false;
  for (let ahead = 1, open = 1, brackets = 0; ahead < 100; ahead++) {
    const token = cursor.peek(ahead);
    const { kind, text } = token;
    if (kind === 'operator' && /^[<>?!]+$/.test(text)) {
      open += text.split('<').length - text.split('>').length;
      if (open > 0) continue;
      const after = cursor.peek(ahead + 1);
      return open === 0 && (after.startsLine || after.kind === 'punctuation' || after.kind === 'operator');
    }
    if (kind === 'punctuation' && '([])'.includes(text)) brackets += '(['.includes(text) ? 1 : -1;
    else if (!isName(token) && !['.', ',', ':', '@', '->', '&'].some((sign) => is(token, sign))) return false;
    if (brackets < 0) return false;
  }
  return false;
}

/** In an expression, as in `[() -> Void]()`. */
export function atFunctionType(cursor: Cursor): boolean {
  if (!cursor.at('(')) return cursor.at('@');
  const after = cursor.tokens[cursor.token.close + 1]!;
  return !after.startsLine && ['->', 'async', 'throws'].some((text) => is(after, text));
}

function parseBracketed(cursor: Cursor, at: Position): TypeSyntax {
  const labels: (string | undefined)[] = [];
  const elements = cursor.list(')', () => {
    if (cursor.atName() && isName(cursor.peek()) && is(cursor.peek(2), ':')) cursor.next();
    labels.push(cursor.atName() && is(cursor.peek(), ':') ? ([cursor.name(), cursor.next()][0] as string) : undefined);
    const type = parseType(cursor);
    cursor.take('...');
    return type;
  });
  skipEffects(cursor);
  if (cursor.take('->')) return { kind: 'function', at, parameters: elements, result: parseType(cursor) };
  return elements.length === 1 ? elements[0]! : { kind: 'tuple', at, labels, elements };
}

export function parseSimpleType(cursor: Cursor): TypeSyntax {
  const at = cursor.token;
  if (cursor.take('(')) return parseBracketed(cursor, at);
  if (cursor.take('[')) {
    const first = parseTypeOrCount(cursor);
    const pair = cursor.take(':') ? 'Dictionary' : cursor.take('of') ? 'InlineArray' : undefined;
    const type = pair ? namedType(at, pair, first, parseType(cursor)) : namedType(at, 'Array', first);
    cursor.expect(']');
    return type;
  }
  if (!cursor.atName()) cursor.fail('a type');
  const path: string[] = [];
  let args: TypeSyntax[] = [];
  do {
    path.push(cursor.name());
    const { kind, text, boundLeft } = cursor.token;
    if (kind === 'operator' && (boundLeft ? text[0] === '<' : text === '<' && cursor.token.boundRight))
      args = parseGenericArguments(cursor);
  } while (cursor.at('.') && isName(cursor.peek()) && !atMetatype(cursor) && cursor.take('.'));
  return path.join() === 'Optional' && args[0]
    ? { kind: 'optional', at, wrapped: args[0] }
    : { kind: 'named', at, path, args };
}

const atMetatype = (cursor: Cursor): boolean => cursor.at('.') && /^(Type|Protocol)$/.test(cursor.peek().text);

/** The `?` or `!` straight after a type, an `init` or an `as`. */
export function takeOptionalMark(cursor: Cursor): '?' | '!' | undefined {
  return cursor.token.boundLeft ? (['?', '!'] as const).find((mark) => cursor.takeSign(mark)) : undefined;
}

export function parseType(cursor: Cursor): TypeSyntax {
  return cursor.within(false, () => {
    let qualifier: TypeSyntax['qualifier'];
    for (;;) {
      if (cursor.take('@')) {
        const { text } = cursor.next();
        if (cursor.at('(') && /^(convention|isolated)$/.test(text)) cursor.skip();
      } else if (cursor.at('nonisolated') && is(cursor.peek(), '(')) cursor.moveTo(cursor.peek().close + 1);
      else if (QUALIFIERS.has(cursor.token.text) && !cursor.peek().boundLeft && !cursor.peek().startsLine) {
        const { text } = cursor.next();
        if (text === 'some' || text === 'any') qualifier = text;
      } else if (!cursor.take('~')) break;
    }
    const at = cursor.token;
    let type = parseSimpleType(cursor);
    for (;;) {
      const mark = takeOptionalMark(cursor);
      if (mark) type = { kind: 'optional', at, wrapped: type, implicitlyUnwrapped: mark === '!' };
      else if (atMetatype(cursor)) {
        cursor.moveTo(cursor.index + 2);
        type = namedType(at, 'Metatype', type);
      } else if (type.kind === 'named' && cursor.token.boundLeft && isName(cursor.peek()) && cursor.take('.'))
        type = { ...type, path: [...type.path, cursor.name()] };
      else break;
    }
    if (cursor.take('&')) type = namedType(at, '&', type, parseType(cursor));
    return qualifier ? { ...type, qualifier } : type;
  });
}

/** `<T: View, U>`, with what it asks of them added to `constraints`. */
export function parseGenericParameters(cursor: Cursor, constraints: Constraint[]): string[] {
  const names: string[] = [];
  if (!cursor.takeSign('<')) return names;
  do {
    if (isName(cursor.peek())) cursor.next();
    const subject = cursor.name();
    names.push(subject);
    if (cursor.take(':')) constraints.push({ subject, type: parseType(cursor) });
  } while (takeCommaInAngles(cursor));
  return cursor.takeSign('>') ? names : cursor.fail('">"');
}

export function parseWhereClause(cursor: Cursor, constraints: Constraint[]): void {
  if (!cursor.take('where')) return;
  do {
    const subject = parseType(cursor);
    const same = !cursor.take(':');
    if (same) cursor.expect('==');
    constraints.push({
      subject: subject.kind === 'named' ? subject.path.join('.') : '',
      type: parseType(cursor),
      same,
    });
  } while (cursor.take(','));
}
