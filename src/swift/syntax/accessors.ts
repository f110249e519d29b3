import { parseAttributes } from './attributes';
import { deferBody } from './closures';
import { Cursor, is } from './cursor';
import type { Accessors } from './tree';
import { skipEffects } from './types';

const ACCESSORS = /^(get|set|willSet|didSet|_read|_modify|init)$/;
const MODIFIERS = /^(mutating|nonmutating|borrowing|consuming|__consuming)$/;

/** The accessor that the braces at the cursor start with. Nothing, if they start with a statement. */
function firstAccessor(cursor: Cursor): string | undefined {
  const scout = new Cursor(cursor.tokens, cursor.index + 1);
  while (scout.take('@')) {
    scout.next();
    if (scout.at('(')) scout.skip();
  }
  if (MODIFIERS.test(scout.token.text)) scout.next();
  const { kind, text } = scout.next();
  if (kind !== 'word' || !ACCESSORS.test(text)) return undefined;
  const goesOn =
    scout.at('(') && is(scout.peek(2), ')')
      ? is(scout.peek(3), '{')
      : ['{', '}', '@', ';'].some((sign) => scout.at(sign)) || scout.token.kind === 'word';
  return goesOn ? text : undefined;
}

export function startsObservers(cursor: Cursor): boolean {
  return cursor.at('{') && /^(didSet|willSet)$/.test(firstAccessor(cursor) ?? '');
}

/** Gives none for a protocol's `{ get set }`. */
export function parseAccessors(cursor: Cursor): Accessors {
  if (!firstAccessor(cursor)) return { get: { parameter: undefined, body: deferBody(cursor) } };
  const accessors: Accessors = {};
  cursor.expect('{');
  while (!cursor.take('}')) {
    parseAttributes(cursor);
    const mutates = MODIFIERS.test(cursor.token.text) && cursor.next().text === 'mutating';
    const name = ACCESSORS.test(cursor.token.text) ? cursor.name() : cursor.fail('"get" or "set"');
    const [parameter] = cursor.take('(') ? cursor.list(')', () => cursor.name()) : [];
    skipEffects(cursor);
    if (cursor.at('{')) accessors[name as keyof Accessors] = { parameter, mutates, body: deferBody(cursor) };
    cursor.take(';');
  }
  return accessors;
}
