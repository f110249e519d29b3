import type { SourceFile } from '../syntax/source';
import { type Declaration, type DeclarationOf, type TypeSyntax } from '../syntax/tree';
import type { LocalTypes, Member, Nominal, Type } from './nominal';
import type { Program } from './program';

/** Where a type is written. */
export interface TypeContext {
  program: Program;
  owner?: Nominal | undefined;
  selfType?: Type | undefined;
  scope?: LocalTypes | undefined;
}

/** Modules whose names may qualify a type of the frameworks'. */
export const MODULES = new Set([
  'Swift',
  'Foundation',
  'SwiftUI',
  'WidgetKit',
  'ClockKit',
  'Charts',
  'UIKit',
  'CoreGraphics',
  'Darwin',
]);

/** Counts the look-ups whose answers differ from call to call, as a generic parameter's do. What needs none can be kept. */
let variableReads = 0;

/** Aliases that are being followed, since one may lead back to itself. */
const following = new Set<unknown>();

function once(key: unknown, find: () => Type | undefined): Type | undefined {
  if (following.has(key)) return void variableReads++;
  following.add(key);
  try {
    return find();
  } finally {
    following.delete(key);
  }
}

const declaresType = ({ declaration }: Member): boolean => declaration.kind === 'type' || declaration.kind === 'alias';

/** What is written in angle brackets after a name. */
type Given = Type['args'];

/** An alias keeps the arguments that it gives. */
const applied = (type: Type | undefined, given: Given): Type | undefined =>
  type && given.length && !type.args.some(Boolean) ? type.nominal.of(given, type) : type;

export function typeDeclaredBy(
  { declaration, owner, scope }: Member,
  program: Program,
  selfType?: Type,
  given: Given = [],
): Type | undefined {
  if (declaration.kind === 'type') return program.nominal(declaration, owner, scope).of(given);
  if (declaration.kind !== 'alias') return undefined;
  // A generic parameter stands for the associated type of its name.
  if (selfType?.nominal.generics.includes(declaration.name)) return typeInside(selfType, declaration.name) ?? undefined;
  return once(declaration, () => {
    const { name, generics, fallback, attributes } = declaration;
    const inner = generics?.length ? withGenerics(generics, scope, program, given) : scope;
    const context = { program, owner, selfType, scope: inner };
    const type =
      resolveType(declaration.type, context) ??
      (selfType && inferred(name, owner!, selfType)) ??
      resolveType(fallback, context);
    const spelt = attributes[0]?.name === '_distinct' ? type?.nominal.of(type.args, { spelling: name }) : type;
    return generics?.length ? spelt : applied(spelt, given);
  });
}

/** The types around, and some generic parameters. Those that are not given are not known. */
export function withGenerics(
  names: readonly string[],
  outer: LocalTypes | undefined,
  program: Program,
  given: Given = [],
): LocalTypes {
  return {
    run: outer?.run ?? program,
    findType: (name) => (names.includes(name) ? (given[names.indexOf(name)] ?? null) : outer?.findType(name)),
  };
}

/** The types that a declaration or a type is written with, in order. */
function partsOf(whole: Declaration | TypeSyntax): (TypeSyntax | undefined)[] {
  if (whole.kind === 'function')
    return [...whole.parameters.map((each) => ('kind' in each ? each : each.type)), whole.result];
  if (whole.kind === 'variable') return [whole.type];
  return whole.kind === 'optional' ? [whole.wrapped] : whole.kind === 'named' ? whole.args : [];
}

const isNamed = (type: Declaration | TypeSyntax | undefined, name: string): boolean =>
  type?.kind === 'named' && type.path.at(-1) === name;

export const labelsOf = (declaration: Declaration): string =>
  declaration.kind === 'function' ? `(${declaration.parameters.map(({ label }) => label).join()})` : '';

/** What a witness has written wherever its requirement has this name. */
function inPlaceOf(name: string, required: Declaration | TypeSyntax, given: Declaration | TypeSyntax): TypeSyntax[] {
  const [wanted, parts] = [partsOf(required), partsOf(given)];
  if (required.kind !== given.kind || wanted.length !== parts.length) return [];
  return wanted.flatMap((each, index) => {
    const part = parts[index];
    if (!each || !part || isNamed(part, name)) return [];
    return isNamed(each, name) ? part : inPlaceOf(name, each, part);
  });
}

/** An associated type, from a member that the protocol writes it in and the conforming type spells out. */
function inferred(name: string, protocol: Nominal, selfType: Type): Type | undefined {
  for (const { declaration: required } of protocol.declared)
    for (const { declaration, owner } of selfType.nominal.members(required.name)) {
      const [written] = labelsOf(declaration) === labelsOf(required) ? inPlaceOf(name, required, declaration) : [];
      if (written) return resolveType(written, { program: protocol.program, owner, selfType });
    }
  if (selfType.nominal.builtin) return undefined;
  // The witness may name a type that is itself called `Entry`.
  const namesake = typeNamed(name, selfType.nominal.declaration?.at.file, {
    program: protocol.program,
    owner: selfType.nominal.parent,
  });
  return namesake && !namesake.nominal.builtin ? namesake : undefined;
}

/** A generic argument or a member type. `null` if it has none of that name, and nothing if it has and that is not known. */
export function typeInside(type: Type, name: string, given?: Given): Type | undefined | null {
  const { nominal, args } = type;
  const index = nominal.generics.indexOf(name);
  if (index >= 0) {
    variableReads++;
    return args[index];
  }
  const member = nominal.nested(name) ?? nominal.members(name).find(declaresType);
  if (member) return typeDeclaredBy(member, nominal.program, type, given);
  return name === 'RawValue' && nominal.is('RawRepresentable') ? rawValueOf(type) : null;
}

/** The type of its `rawValue`, which an enum writes where a supertype would be. */
function rawValueOf(selfType: Type): Type | undefined {
  const { nominal } = selfType;
  const { declaration } = nominal.members('rawValue')[0] ?? {};
  const written = declaration?.kind === 'variable' ? declaration.type : undefined;
  const syntax = nominal.form === 'enum' ? (written ?? nominal.declaration?.inherits[0]) : written;
  return once(syntax, () => resolveType(syntax, { program: nominal.program, owner: nominal, selfType }));
}

/** A subclass as one of its superclasses, with the arguments that it gives that one. */
function asSuperclass(type: Type | undefined, wanted: Nominal): Type | undefined {
  if (!type || type.nominal === wanted) return type;
  const { program, declaration, superclass } = type.nominal;
  const context = { program, owner: type.nominal, selfType: type };
  return superclass && once(declaration, () => asSuperclass(resolveType(declaration?.inherits[0], context), wanted));
}

/** `null` if nothing of that name is a type here. */
export function typeNamed(
  name: string,
  file: SourceFile | undefined,
  { program, owner, selfType, scope }: TypeContext,
  given: Given = [],
): Type | undefined | null {
  const local = scope?.findType(name);
  if (local !== undefined || name === 'Self') variableReads++;
  if (local !== undefined) return applied(local ?? undefined, given);
  if (name === 'Self') return selfType ?? owner?.type;
  if (name === '_') return undefined;
  // A framework's declarations must not be changed by what an app's type holds.
  const isOurs = !file?.name && !selfType?.nominal.builtin && !owner?.members(name).length;
  const ofSelf = selfType && !isOurs ? typeInside(selfType, name, given) : null;
  if (ofSelf !== null) return ofSelf;
  for (let outer = owner; outer; outer = outer.parent) {
    const isInherited = outer.form === 'class' && outer.generics.includes(name);
    const own = (isInherited && asSuperclass(selfType, outer)) || outer.type;
    const found = outer === selfType?.nominal ? null : typeInside(own, name, given);
    if (found !== null) return found;
    // Code in another file is in an extension, which sees nothing of the types around the one that it extends.
    if (file?.name && outer.declaration?.at.file !== file) break;
  }
  const global = program.globals(name, file).find(declaresType);
  return global ? typeDeclaredBy(global, program, undefined, given) : null;
}

export function resolvePath(
  path: readonly string[],
  file: SourceFile | undefined,
  context: TypeContext,
  given: Given = [],
): Type | undefined {
  const [first = '', ...rest] = path;
  let type = typeNamed(first, file, context, rest.length ? [] : given);
  if (type === null && rest.length) {
    // The first name may be a module's.
    const unqualified = resolvePath(rest, MODULES.has(first) ? undefined : file, { program: context.program }, given);
    if (unqualified?.nominal.form !== 'foreign') return unqualified;
  }
  for (const [index, name] of rest.entries())
    if (type) type = typeInside(type, name, index === rest.length - 1 ? given : []);
  return type === null ? context.program.foreign(path.join('.')).of(given) : type;
}

export function resolveExtended({ name, at }: DeclarationOf<'type'>, program: Program): Type | undefined {
  return resolvePath(name.split('.'), at.file, { program });
}

/** Nothing for a generic parameter that is not known. */
export function resolveType(syntax: TypeSyntax | undefined, context: TypeContext): Type | undefined {
  if (!syntax) return undefined;
  const { program, selfType } = context;
  const known = program.resolved.get(syntax);
  if (known && known.self === selfType?.nominal) return known.type;
  const before = variableReads;
  const type = resolveAfresh(syntax, context);
  // A name that is not found may yet be, once the extensions that are being read have been.
  if (variableReads === before && type && type.nominal.form !== 'foreign')
    program.resolved.set(syntax, { self: selfType?.nominal, type });
  return type;
}

function resolveAfresh(syntax: TypeSyntax, context: TypeContext): Type | undefined {
  const all = (types: TypeSyntax[]): (Type | undefined)[] => types.map((each) => resolveType(each, context));
  const { program } = context;
  switch (syntax.kind) {
    case 'optional':
      return program
        .builtin('Optional')
        .of([resolveType(syntax.wrapped, context)], { spelling: syntax.implicitlyUnwrapped ? '!' : undefined });
    case 'tuple':
      return program.builtin('Tuple').of(all(syntax.elements), { labels: syntax.labels });
    case 'function':
      return program.type('Function', ...all([...syntax.parameters, syntax.result]));
    case 'named':
      return resolvePath(syntax.path, syntax.at.file, context, all(syntax.args));
  }
}
