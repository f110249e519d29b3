import type { Position } from '../syntax/source';
import { isMetatype, isOptional, unwrapped } from '../types/kinds';
import { isFunction, membersOf } from '../types/members';
import type { Member, Type, VariableMember } from '../types/nominal';
import type { Program } from '../types/program';
import { resolveType, typeDeclaredBy, typeInside, withGenerics } from '../types/written';
import { StaticScope } from './environment';
import { typeOfInitial } from './expressions';
import { rawTypeOf } from './initializers';
import { settle } from './placeholders';

// The types of `base.name`.

/** The members that a name may mean on a value of some type, and the type that they are of. */
export function lookUp(
  base: Type | undefined,
  name: string,
  at: Position,
): { members: readonly Member[]; type?: Type } {
  if (!base) return { members: [] };
  if (isMetatype(base)) {
    const [type] = base.args;
    return type ? { members: membersOf(type, name, at, 'statics'), type } : { members: [] };
  }
  const { nominal, args } = base;
  // An array's elements are left flexible, for the call to settle.
  const type =
    nominal.builtin === '_ArrayLiteral'
      ? nominal.program.type('Array', ...args)
      : nominal.type.isFlexible
        ? settle(base)
        : base;
  if (!type) return { members: [] };
  const members = type.spelling === '!' ? [] : membersOf(type, name, at, 'others');
  return members.length === 0 && isOptional(type) ? lookUp(unwrapped(type), name, at) : { members, type };
}

/** As it is written, or else as its first value says. */
export function typeOfProperty(member: VariableMember, selfType: Type | undefined, program: Program): Type | undefined {
  const { declaration, owner, scope } = member;
  const { type, initial, pattern } = declaration;
  if (type) return resolveType(type, { program, owner, selfType, scope });
  if (!initial || pattern) return undefined;
  const environment = StaticScope.of(member, selfType ?? owner?.type, program);
  return environment.specialization.at(declaration).rememberOnce(() => typeOfInitial(initial, environment));
}

/** Of a property, a case or a type's name. */
export function typeOfDeclared(member: Member, selfType: Type | undefined, program: Program): Type | undefined {
  const { declaration } = member;
  if (declaration.kind === 'variable') return typeOfProperty(member as VariableMember, selfType, program);
  if (declaration.kind === 'case') return declaration.parameters ? program.type('_Closure') : selfType;
  return program.type('Metatype', typeDeclaredBy(member, program, selfType));
}

/** Through `subscript<T>(dynamicMember: KeyPath<Root, T>) -> T`, it is the type of the root's member. */
function typeOfDynamic(selfType: Type, name: string, at: Position): Type | undefined {
  const member = membersOf(selfType, 'subscript', at, 'others')
    .filter(isFunction)
    .find(({ declaration }) => declaration.parameters[0]?.label === 'dynamicMember');
  if (!member) return undefined;
  const { declaration, owner, scope } = member;
  const { program } = selfType.nominal;
  const path = declaration.parameters[0]!.type;
  const root = resolveType(path?.kind === 'named' ? path.args[0] : undefined, { program, owner, selfType, scope });
  const inner = withGenerics(declaration.generics, scope, program, [typeOfMember(root, name, at)]);
  return resolveType(declaration.result, { program, owner, selfType, scope: inner });
}

/** What the compiler would have written. */
function typeOfSynthesized(base: Type, type: Type, name: string, at: Position): Type | undefined {
  const { nominal, args, labels } = type;
  const { program } = nominal;
  if (isMetatype(base)) {
    if (name === 'init') return program.type('_Closure');
    if (name === 'allCases' && nominal.form === 'enum') return program.type('Array', type);
    const inner = typeInside(type, name);
    return inner ? program.type('Metatype', inner) : undefined;
  }
  if (nominal.builtin === 'Tuple') return args[/^\d/.test(name) ? Number(name) : (labels?.indexOf(name) ?? -1)];
  if (name === 'rawValue') return rawTypeOf(nominal);
  const [common] = membersOf(program.type('_Everything'), name, at, 'others');
  return common && !isFunction(common) ? typeOfDeclared(common, type, program) : typeOfDynamic(type, name, at);
}

export function typeOfMember(base: Type | undefined, name: string, at: Position): Type | undefined {
  if (name === 'self') return base;
  const { members, type } = lookUp(base?.nominal.builtin === 'Tuple' ? base : settle(base), name, at);
  if (!type) return undefined;
  const { program } = type.nominal;
  const property = members.find((each) => !isFunction(each));
  if (property) return typeOfDeclared(property, type, program);
  return members.length ? program.type('_Closure') : typeOfSynthesized(base!, type, name, at);
}
