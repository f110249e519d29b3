import { parseAttributes } from './attributes';
import { Cursor, is, isName } from './cursor';
import { parseParameters } from './declarations';
import { parseExpression } from './expressions';
import { parseStatements } from './statements';
import type { Body, Expression, ExpressionOf, ParsedBody } from './tree';
import { parseType, skipEffects } from './types';

/** Passes the braces that the cursor is at, and parses them, from the token at `from`, only if they are run. */
export function deferBody(cursor: Cursor, from = cursor.index + 1): Body {
  if (!cursor.at('{')) cursor.fail('"{"');
  const { tokens } = cursor;
  cursor.skip();
  let parsed: ParsedBody | undefined;
  return () => {
    if (parsed) return parsed;
    const inner = new Cursor(tokens, from);
    const statements = parseStatements(inner);
    inner.expect('}');
    return (parsed = { statements, ...inner.notes });
  };
}

const NOT_IN_SIGNATURE = new Set(['for', 'let', 'var', 'if', 'guard', 'switch', 'return', 'while', 'do']);

/** Whether an `in` comes before anything that a closure's signature cannot hold. */
function hasSignature(cursor: Cursor): boolean {
  const scout = new Cursor(cursor.tokens, cursor.index);
  for (; !scout.at('in'); scout.skip()) {
    const { kind, text } = scout.token;
    if (kind === 'word' ? NOT_IN_SIGNATURE.has(text) : kind !== 'escaped' && !/^([([,.@&:~]|->|[<>?!]+)$/.test(text))
      return false;
  }
  return true;
}

function parseCaptures(cursor: Cursor): [string, Expression][] {
  return cursor.list(']', () => {
    if (/^(weak|unowned)$/.test(cursor.token.text) && (isName(cursor.peek()) || is(cursor.peek(), '('))) cursor.next();
    if (cursor.at('(')) cursor.skip();
    const at = cursor.token;
    const name = cursor.name();
    return [name, cursor.take('=') ? parseExpression(cursor) : { kind: 'name', at, name }];
  });
}

export function parseClosure(cursor: Cursor): Expression {
  const at = cursor.token;
  const inner = new Cursor(cursor.tokens, cursor.index + 1, cursor.notes);
  const signature: Pick<ExpressionOf<'closure'>, 'captures' | 'parameters' | 'result'> = { captures: [] };
  if (hasSignature(inner)) {
    parseAttributes(inner);
    if (inner.take('[')) signature.captures = parseCaptures(inner);
    if (inner.at('(')) signature.parameters = parseParameters(inner);
    else if (inner.atName() && !/^(in|throws)$/.test(inner.token.text)) {
      signature.parameters = [];
      do signature.parameters.push({ label: undefined, name: inner.name(), type: undefined, attributes: [] });
      while (inner.take(','));
    }
    skipEffects(inner);
    if (inner.take('->')) signature.result = parseType(inner);
    inner.expect('in');
  }
  return { kind: 'closure', at, ...signature, body: deferBody(cursor, inner.index) };
}
