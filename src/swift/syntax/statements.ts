import { type Cursor, is } from './cursor';
import { atDeclaration, parseDeclaration } from './declarations';
import { parameterPack, parseExpression, parsePattern } from './expressions';
import type { Position } from './source';
import type { Clause, Condition, Expression, Statement } from './tree';
import { parseType, skipEffects } from './types';

function atEndOfStatements(cursor: Cursor): boolean {
  const atUnknownCase = cursor.at('@') && is(cursor.peek(), 'unknown');
  return cursor.token.kind === 'end' || cursor.at('}') || cursor.at('case') || cursor.at('default') || atUnknownCase;
}

export function parseStatements(cursor: Cursor): Statement[] {
  return cursor.within(false, () => {
    const statements: Statement[] = [];
    for (;;) {
      while (cursor.take(';'));
      if (atEndOfStatements(cursor)) return statements;
      statements.push(parseStatement(cursor));
      if (!cursor.token.startsLine && !cursor.at(';') && !atEndOfStatements(cursor)) cursor.fail('a new line or ";"');
    }
  });
}

function parseBlock(cursor: Cursor): Statement[] {
  cursor.expect('{');
  const statements = parseStatements(cursor);
  cursor.expect('}');
  return statements;
}

const parseSubject = (cursor: Cursor): Expression => cursor.within(true, () => parseExpression(cursor));

function parseCondition(cursor: Cursor): Condition {
  const matches = cursor.take('case');
  if (!matches && !cursor.take('let') && !cursor.take('var')) return { kind: 'test', value: parseExpression(cursor) };
  const pattern = parsePattern(cursor);
  const type = cursor.take(':') ? parseType(cursor) : undefined;
  if (matches) cursor.expect('=');
  if (matches) return { kind: 'match', pattern, value: parseExpression(cursor) };
  return { kind: 'unwrap', pattern, type, value: cursor.take('=') ? parseExpression(cursor) : pattern };
}

function parseConditions(cursor: Cursor): Condition[] {
  return cursor.within(true, () => {
    const conditions = [parseCondition(cursor)];
    while (cursor.take(',') || cursor.take('where')) conditions.push(parseCondition(cursor));
    return conditions;
  });
}

function parsePatterns(cursor: Cursor): Clause['patterns'] {
  return cursor.within(true, () => {
    const patterns: Clause['patterns'] = [];
    do {
      const pattern: Expression = cursor.at('where') ? { kind: 'wildcard', at: cursor.token } : parsePattern(cursor);
      patterns.push({ pattern, guard: cursor.take('where') ? parseExpression(cursor) : undefined });
    } while (cursor.take(','));
    return patterns;
  });
}

function parseIf(cursor: Cursor, at: Position): Statement {
  const conditions = parseConditions(cursor);
  const body = parseBlock(cursor);
  const rest = (): Statement[] =>
    cursor.at('if') ? [cursor.within(false, () => parseStatement(cursor))] : parseBlock(cursor);
  return { kind: 'if', at, conditions, body, otherwise: cursor.take('else') ? rest() : undefined };
}

function parseSwitch(cursor: Cursor, at: Position): Statement {
  const subject = parseSubject(cursor);
  const clauses: Clause[] = [];
  cursor.expect('{');
  while (!cursor.take('}')) {
    if (cursor.take('@')) cursor.next();
    const patterns = cursor.take('default') ? [] : cursor.take('case') ? parsePatterns(cursor) : cursor.fail('"case"');
    cursor.expect(':');
    clauses.push({ patterns, body: parseStatements(cursor) });
  }
  return { kind: 'switch', at, subject, clauses };
}

function parseFor(cursor: Cursor, at: Position): Statement {
  cursor.take('try');
  cursor.take('await');
  const pattern: Expression = cursor.take('case')
    ? parsePattern(cursor)
    : { kind: 'binding', at, pattern: parsePattern(cursor) };
  const type = cursor.take(':') ? parseType(cursor) : undefined;
  cursor.expect('in');
  const sequence = parseSubject(cursor);
  const guard = cursor.take('where') ? parseSubject(cursor) : undefined;
  return { kind: 'for', at, pattern, type, sequence, guard, body: parseBlock(cursor) };
}

function parseDo(cursor: Cursor, at: Position): Statement {
  skipEffects(cursor);
  const body = parseBlock(cursor);
  const clauses: Clause[] = [];
  while (cursor.take('catch'))
    clauses.push({ patterns: cursor.at('{') ? [] : parsePatterns(cursor), body: parseBlock(cursor) });
  return { kind: 'do', at, body, clauses };
}

const parseTarget = (cursor: Cursor): string | undefined =>
  cursor.atName() && !cursor.token.startsLine && !atEndOfStatements(cursor) ? cursor.name() : undefined;

/** It may be on the next line, even if it is an `if` or a `switch`, but not beyond an `#endif`. */
function atReturnedValue(cursor: Cursor): boolean {
  const { kind, text, startsLine, followsDirective } = cursor.token;
  if (followsDirective || atEndOfStatements(cursor) || cursor.at(';')) return false;
  if (!startsLine || cursor.at('if') || cursor.at('switch')) return true;
  return !(kind === 'word' && KEYWORDS.has(text)) && !atDeclaration(cursor) && !atLabel(cursor);
}

const atLabel = (cursor: Cursor): boolean =>
  cursor.atName() && is(cursor.peek(), ':') && KEYWORDS.has(cursor.peek(2).text);

type Rule = (cursor: Cursor, at: Position) => Statement;

const KEYWORDS: Map<string, Rule> = new Map(
  Object.entries({
    if: parseIf,
    switch: parseSwitch,
    for: parseFor,
    do: parseDo,
    guard(cursor, at) {
      const conditions = parseConditions(cursor);
      cursor.expect('else');
      return { kind: 'guard', at, conditions, otherwise: parseBlock(cursor) };
    },
    while: (cursor, at) => ({
      kind: 'while',
      at,
      conditions: parseConditions(cursor),
      body: parseBlock(cursor),
      testsFirst: true,
    }),
    repeat(cursor, at) {
      if (!cursor.at('{')) throw parameterPack(at);
      const body = parseBlock(cursor);
      cursor.expect('while');
      return {
        kind: 'while',
        at,
        conditions: [{ kind: 'test', value: parseExpression(cursor) }],
        body,
        testsFirst: false,
      };
    },
    defer: (cursor, at) => ({ kind: 'defer', at, body: parseBlock(cursor) }),
    return(cursor, at): Statement {
      cursor.notes.returns = true;
      return { kind: 'return', at, value: atReturnedValue(cursor) ? parseExpression(cursor) : undefined };
    },
    throw: (cursor, at) => ({ kind: 'throw', at, value: parseExpression(cursor) }),
    break: (cursor, at) => ({ kind: 'break', at, target: parseTarget(cursor) }),
    continue: (cursor, at) => ({ kind: 'continue', at, target: parseTarget(cursor) }),
    fallthrough: (_, at) => ({ kind: 'fallthrough', at }),
  } satisfies Record<string, Rule>),
);

export function parseStatement(cursor: Cursor): Statement {
  const at = cursor.token;
  const parse = at.kind === 'word' ? KEYWORDS.get(at.text) : undefined;
  if (parse) return parse(cursor, cursor.next());
  if (atLabel(cursor)) {
    cursor.moveTo(cursor.index + 2);
    return { ...parseStatement(cursor), label: at.text };
  }
  if (atDeclaration(cursor)) return { kind: 'declarations', at, declarations: parseDeclaration(cursor) };
  return { kind: 'expression', at, value: parseExpression(cursor) };
}
