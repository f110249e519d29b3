import { SubdialError } from '../../base/errors';
import { parseAccessors, startsObservers } from './accessors';
import { parseAttributes } from './attributes';
import { deferBody } from './closures';
import { Cursor, is, isName } from './cursor';
import { parseExpression, parsePattern } from './expressions';
import { tokenize } from './lexer';
import type { Position, SourceFile } from './source';
import type {
  Accessors,
  Constraint,
  Declaration,
  DeclarationOf,
  Expression,
  Heading,
  Parameter,
  TypeSyntax,
} from './tree';
import { namedType, parseGenericParameters, parseType, parseWhereClause, skipEffects, takeOptionalMark } from './types';
import { soundMembers, unreadable } from './unreadable';

const MODIFIERS = new Set(
  'public private fileprivate internal open package static class final override required convenience mutating nonmutating lazy weak unowned dynamic indirect optional nonisolated isolated distributed prefix postfix infix async consuming borrowing __consuming'.split(
    ' ',
  ),
);
const STARTERS = new Set(
  'let var func init deinit subscript struct class enum protocol extension actor typealias associatedtype import operator precedencegroup macro case'.split(
    ' ',
  ),
);

type Start = Omit<Heading, 'name'> & { at: Position };

/** How many tokens the modifier at an index takes, as `private(set)` takes four. */
function modifierLength(tokens: Cursor['tokens'], index: number): number {
  const [token, next] = [tokens[index]!, tokens[index + 1]];
  if (token.kind !== 'word' || !MODIFIERS.has(token.text) || !next) return 0;
  const length = is(next, '(') && next.close === index + 3 ? 4 : 1;
  const { kind, text } = tokens[index + length]!;
  return text === '@' || (kind === 'word' && (MODIFIERS.has(text) || STARTERS.has(text))) ? length : 0;
}

/** Among statements, where many of these words can also be names. */
export function atDeclaration(cursor: Cursor): boolean {
  if (cursor.at('@')) return true;
  let { index } = cursor;
  for (let length; (length = modifierLength(cursor.tokens, index)); index += length)
    if (cursor.tokens[index + length]!.startsLine) return false;
  const { kind, text } = cursor.tokens[index]!;
  return (
    kind === 'word' &&
    (/^(let|var|func|struct|class|enum|protocol|typealias)$/.test(text) || (text === 'actor' && isName(cursor.peek())))
  );
}

/** In a closure the types may be left out. In an enum's case the names may be, and in a subscript a lone name is no label. */
export function parseParameters(cursor: Cursor, of: 'function' | 'case' | 'subscript' = 'function'): Parameter[] {
  cursor.expect('(');
  return cursor.list(')', (): Parameter => {
    const unnamed = of === 'case' && !(cursor.atName() && (is(cursor.peek(), ':') || is(cursor.peek(2), ':')));
    const attributes = unnamed ? [] : parseAttributes(cursor);
    const first = unnamed ? '_' : cursor.name();
    const second = !unnamed && cursor.atName() ? cursor.name() : undefined;
    const typed = unnamed || cursor.take(':');
    while (cursor.at('@') && /^(autoclosure|escaping)$/.test(cursor.peek().text) && cursor.next())
      attributes.push({ name: cursor.name(), args: [] });
    if (cursor.at('inout')) attributes.push({ name: 'inout', args: [] });
    return {
      label: first === '_' || (of === 'subscript' && !second) ? undefined : first,
      name: second ?? first,
      attributes,
      type: typed ? parseType(cursor) : undefined,
      variadic: cursor.take('...'),
      fallback: cursor.take('=') ? parseExpression(cursor) : undefined,
    };
  });
}

function parseVariables(cursor: Cursor, start: Start, constant: boolean): Declaration[] {
  const variables: DeclarationOf<'variable'>[] = [];
  do {
    const at = cursor.token;
    const pattern = cursor.at('(') ? parsePattern(cursor) : undefined;
    const name = pattern ? '' : cursor.name();
    const type = cursor.take(':') ? parseType(cursor) : undefined;
    const initial = cursor.take('=') ? parseExpression(cursor) : undefined;
    const braced = initial ? startsObservers(cursor) : cursor.at('{');
    const accessors = braced ? parseAccessors(cursor) : {};
    const required = braced && Object.keys(accessors).length === 0;
    variables.push({ kind: 'variable', ...start, at, name, pattern, constant, type, initial, accessors, required });
  } while (cursor.take(','));
  // In `var x, y: Double` the type is both's.
  for (let index = variables.length - 2; index >= 0; index--)
    if (!variables[index]!.initial) variables[index]!.type ??= variables[index + 1]!.type;
  return variables;
}

function parseFunction(cursor: Cursor, start: Start, name: string): DeclarationOf<'function'> {
  const constraints: Constraint[] = [];
  const failable = name === 'init' ? takeOptionalMark(cursor) : undefined;
  const generics = parseGenericParameters(cursor, constraints);
  const parameters = parseParameters(cursor, name === 'subscript' ? name : 'function');
  if (!/^[\p{L}_]/u.test(name)) for (const parameter of parameters) parameter.label = undefined;
  skipEffects(cursor);
  const result = cursor.take('->') ? parseType(cursor) : undefined;
  parseWhereClause(cursor, constraints);
  const body = (): Accessors =>
    name === 'subscript' ? parseAccessors(cursor) : { get: { parameter: undefined, body: deferBody(cursor) } };
  return {
    kind: 'function',
    ...start,
    name,
    generics,
    constraints,
    parameters,
    result,
    failable,
    accessors: cursor.at('{') ? body() : {},
  };
}

/** In `func ==<T>(…)` the `<` is read as part of the operator. */
function parseFunctionName(cursor: Cursor): string {
  if (cursor.token.kind !== 'operator') return cursor.name();
  const { text } = cursor.token;
  const name = text.length > 1 && text.endsWith('<') && isName(cursor.peek()) ? text.slice(0, -1) : text;
  for (const sign of name) cursor.takeSign(sign);
  return name;
}

function parseInherited(cursor: Cursor): TypeSyntax[] {
  const types: TypeSyntax[] = [];
  while (cursor.take(types.length ? ',' : ':')) types.push(parseType(cursor));
  return types;
}

function parseTypeDeclaration(cursor: Cursor, start: Start, keyword: string): Declaration {
  const constraints: Constraint[] = [];
  const extended = keyword === 'extension' ? parseType(cursor) : undefined;
  const name = extended ? nameOfExtended(extended, constraints) : cursor.name();
  const generics = parseGenericParameters(cursor, constraints);
  const inherits = parseInherited(cursor);
  parseWhereClause(cursor, constraints);
  if (!cursor.at('{')) cursor.fail('"{"');
  const { tokens, index } = cursor;
  cursor.skip();
  let members: Declaration[] | undefined;
  const form = (keyword === 'actor' ? 'class' : keyword) as 'class';
  return {
    kind: 'type',
    ...start,
    name,
    form,
    generics,
    inherits,
    constraints,
    members: () => (members ??= soundMembers(parseMembers(new Cursor(tokens, index + 1)))),
  };
}

/** `extension [Int]` is `extension Array where Element == Int`. */
function nameOfExtended(type: TypeSyntax, constraints: Constraint[]): string {
  const [name, argument] =
    type.kind === 'optional'
      ? ['Optional', type.wrapped]
      : type.kind === 'named'
        ? [type.path.join('.'), type.args[0]]
        : [''];
  if (argument && /^(Optional|Array|Set)$/.test(name))
    constraints.push({ subject: name === 'Optional' ? 'Wrapped' : 'Element', type: argument, same: true });
  return name;
}

function parseCases(cursor: Cursor, start: Start): Declaration[] {
  const cases: Declaration[] = [];
  do {
    const at = cursor.token;
    const name = cursor.name();
    const parameters = cursor.atOnLine('(') ? parseParameters(cursor, 'case') : undefined;
    cases.push({
      kind: 'case',
      ...start,
      at,
      name,
      parameters,
      raw: cursor.take('=') ? parseExpression(cursor) : undefined,
    });
  } while (cursor.take(','));
  return cases;
}

function parseAlias(cursor: Cursor, start: Start): Declaration {
  const constraints: Constraint[] = [];
  const name = cursor.name();
  const generics = parseGenericParameters(cursor, constraints);
  cursor.expect('=');
  const type = parseType(cursor);
  parseWhereClause(cursor, constraints);
  return { kind: 'alias', ...start, name, type, generics, constraints };
}

function parseAssociatedType(cursor: Cursor, start: Start): Declaration {
  const name = cursor.name();
  const constraints: Constraint[] = parseInherited(cursor).map((type) => ({ subject: name, type }));
  const fallback = cursor.take('=') ? parseType(cursor) : undefined;
  parseWhereClause(cursor, constraints);
  return { kind: 'alias', ...start, name, type: namedType(start.at, '_'), constraints, fallback };
}

function skipLine(cursor: Cursor): void {
  while (!cursor.token.startsLine && !cursor.at('}') && !cursor.at(';')) cursor.skip();
}

export function parseDeclaration(cursor: Cursor): Declaration[] {
  const attributes = parseAttributes(cursor);
  const modifiers = new Set<string>();
  for (let length; (length = modifierLength(cursor.tokens, cursor.index));) {
    if (length === 1) modifiers.add(cursor.at('class') ? 'static' : cursor.token.text);
    cursor.moveTo(cursor.index + length);
    attributes.push(...parseAttributes(cursor));
  }
  const at = cursor.token;
  const start = { at, attributes, modifiers };
  if (at.kind === 'pound') {
    const macro: Expression = parseExpression(cursor);
    return macro.kind === 'macro' ? [{ ...start, ...macro }] : [];
  }
  if (at.kind !== 'word' || !STARTERS.has(at.text)) cursor.fail('a declaration');
  switch (cursor.next().text) {
    case 'let':
    case 'var':
      return parseVariables(cursor, start, at.text === 'let');
    case 'func':
      return [parseFunction(cursor, start, parseFunctionName(cursor))];
    case 'init':
    case 'subscript':
      return [parseFunction(cursor, start, at.text)];
    case 'deinit':
      return [
        {
          kind: 'function',
          ...start,
          name: 'deinit',
          generics: [],
          constraints: [],
          parameters: [],
          result: undefined,
          accessors: { get: { parameter: undefined, body: deferBody(cursor) } },
        },
      ];
    case 'case':
      return parseCases(cursor, start);
    case 'typealias':
      return [parseAlias(cursor, start)];
    case 'associatedtype':
      return [parseAssociatedType(cursor, start)];
    case 'struct':
    case 'class':
    case 'actor':
    case 'enum':
    case 'protocol':
    case 'extension':
      return [parseTypeDeclaration(cursor, start, at.text)];
    default:
      skipLine(cursor);
      if (cursor.at('{')) cursor.skip();
      return [];
  }
}

/** One that cannot be parsed takes its place as an error, under its name, and the rest are still read. */
function parseMembers(cursor: Cursor): Declaration[] {
  const members: Declaration[] = [];
  while (cursor.token.kind !== 'end' && !cursor.at('}')) {
    if (cursor.take(';')) continue;
    for (const member of parseMember(cursor)) members.push(Object.assign(member, { end: cursor.token.start }));
  }
  return members;
}

function parseMember(cursor: Cursor): Declaration[] {
  const { index, token } = cursor;
  try {
    const declarations = parseDeclaration(cursor);
    if (!cursor.token.startsLine && !cursor.at(';') && !cursor.at('}')) cursor.fail('a new line or ";"');
    return declarations;
  } catch (error) {
    if (!(error instanceof SubdialError)) throw error;
    const failedAt = cursor.index;
    cursor.moveTo(index);
    return [unreadable(token, skipUnreadable(cursor, failedAt), error)];
  }
}

/** Moves on to the first line from the fault that starts a declaration, and gives the name of what was passed, if it has one. */
function skipUnreadable(cursor: Cursor, failedAt: number): string {
  let name: string | undefined;
  const startsAnother = ({ startsLine, kind, text }: Cursor['token']): boolean =>
    startsLine && (kind === 'end' || kind === 'pound' || text === '@' || STARTERS.has(text) || MODIFIERS.has(text));
  do {
    if (STARTERS.has(cursor.token.text) && !modifierLength(cursor.tokens, cursor.index)) name ??= nameDeclared(cursor);
    cursor.skip();
  } while (!cursor.at('}') && !(cursor.index >= failedAt && startsAnother(cursor.token)));
  return name ?? '';
}

/** By the keyword at the cursor. An extension declares none, and an enum's `case` may declare many. */
function nameDeclared(cursor: Cursor): string {
  const [{ text }, next] = [cursor.token, cursor.peek()];
  if (/^(init|deinit|subscript)$/.test(text)) return text;
  return /^(extension|case)$/.test(text) || !(isName(next) || next.kind === 'operator') ? '' : next.text;
}

/** A file's declarations. Their members and bodies are parsed when they are asked for. */
export function parseFile(file: SourceFile): Declaration[] {
  return parseMembers(new Cursor(tokenize(file)));
}
