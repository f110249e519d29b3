import type { Position } from '../syntax/source';
import type { Attribute, DeclarationOf, Parameter } from '../syntax/tree';
import { namedType } from '../syntax/types';
import { isFunction, membersOf } from '../types/members';
import type { FunctionMember, Member, Nominal, Type, VariableMember } from '../types/nominal';
import type { Program } from '../types/program';
import { resolveType, typeNamed } from '../types/written';
import { isBuilt } from './labels';

// The functions that the compiler would have written: memberwise initializers, and the cases of enums.

export interface Memberwise extends FunctionMember {
  /** The property that each parameter sets. */
  sets: readonly VariableMember[];
}

export const isMemberwise = (member: Member): member is Memberwise => 'sets' in member;

/** Whether `withCases` made it of an enum's case. */
export const isCase = (member: Member): boolean => 'case' in member;

/** Whether it gives a value of its own type. */
export const isMade = (member: FunctionMember): boolean => member.declaration.name === 'init' || isCase(member);

export const propertySetBy = (member: Member, index: number): VariableMember | undefined =>
  isMemberwise(member) ? member.sets[index] : undefined;

/** The attribute that wraps a property, and its type. */
export function wrapperOf(
  { declaration, owner, scope }: VariableMember,
  program: Program,
): { attribute: Attribute; type: Type } | undefined {
  for (const attribute of declaration.attributes) {
    const type = typeNamed(attribute.name, declaration.at.file, { program, owner, scope });
    if (type?.nominal.members('wrappedValue').length) return { attribute, type };
  }
  return undefined;
}

/** Whether a wrapper can be made for a property that has no first value. */
export function needsNoValue({ attribute, type }: { attribute: Attribute; type: Type }): boolean {
  if (attribute.args.length > 0 || type.nominal.is('_Supplied')) return true;
  const isBare = (member: Member): boolean =>
    isFunction(member) && member.declaration.parameters.every(({ fallback }) => fallback);
  return !type.nominal.builtin && initializersOf(type, type.nominal.declaration!.at).some(isBare);
}

export function rawTypeOf({ declaration, program, parent }: Nominal): Type | undefined {
  const type = resolveType(declaration?.inherits[0], { program, owner: parent });
  return declaration?.form === 'enum' && type?.nominal.form === 'struct' ? type : undefined;
}

const NO_BODY = { parameter: undefined, body: () => ({ statements: [], returns: false, shorthands: 0 }) };

function functionOf(name: string, parameters: Parameter[], at: Position, nominal: Nominal): FunctionMember {
  const declaration: DeclarationOf<'function'> = {
    kind: 'function',
    name,
    at,
    attributes: [],
    modifiers: new Set(name === 'init' ? [] : ['static']),
    generics: [],
    constraints: [],
    parameters,
    result: undefined,
    accessors: { get: NO_BODY },
  };
  return { declaration, owner: nominal, constraints: [], isPrivate: false, scope: nominal.scope };
}

function parameterFor({ declaration }: VariableMember): Parameter {
  const { name, type, initial, constant, attributes, at } = declaration;
  const mayBeAbsent =
    initial ??
    ((type?.kind === 'optional' && !constant) ||
      attributes.some(({ name: attribute }) => /^[A-Z]/.test(attribute) && !/Builder$|^Binding$/.test(attribute)));
  const isBinding = attributes.some((each) => each.name === 'Binding');
  const binding = type && namedType(at, 'Binding', type);
  const written = isBinding ? binding : isBuilt(declaration) && type?.kind !== 'function' ? undefined : type;
  return { label: name, name, type: written, attributes, fallback: mayBeAbsent ? { kind: 'wildcard', at } : undefined };
}

const isDesignated = (member: Member): boolean =>
  isFunction(member) && member.declaration.name === 'init' && !member.declaration.modifiers.has('convenience');

/** A struct's memberwise initializer, or a class's that takes nothing. */
function memberwiseOf(nominal: Nominal): Memberwise[] {
  const { declaration, form, builtin, program, superclass } = nominal;
  if (!declaration || (form !== 'struct' && form !== 'class') || nominal.declared.some(isDesignated)) return [];
  // A framework's type with no stored property is held in some other way.
  if (builtin && form === 'struct' && nominal.stored.length === 0 && !nominal.is('_Plain')) return [];
  if (superclass?.members('init').some((each) => isDesignated(each) && each.owner?.form === 'class')) return [];
  const isSupplied = (member: VariableMember): boolean => {
    const wrapper = wrapperOf(member, program);
    return (
      wrapper !== undefined &&
      (wrapper.type.nominal.is('_Supplied') || (needsNoValue(wrapper) && !member.declaration.initial))
    );
  };
  const isFixed = ({ declaration: { constant, initial } }: VariableMember): boolean =>
    constant && initial !== undefined;
  // A framework's class takes its properties as a struct does.
  const sets = form === 'class' && !builtin ? [] : nominal.stored.filter((each) => !isFixed(each) && !isSupplied(each));
  return [{ ...functionOf('init', sets.map(parameterFor), declaration.at, nominal), sets }];
}

export function initializersOf(type: Type, at: Position): readonly Member[] {
  const { nominal } = type;
  const written = membersOf(type, 'init', at, 'all');
  const made = nominal.type.memo.at('memberwise').remember(() => memberwiseOf(nominal));
  return made.length ? type.memo.at(written).remember(() => [...written, ...made]) : written;
}

/** A case with a payload is called as a function is. */
export function withCases(members: readonly Member[]): readonly Member[] {
  const owner = members.find(({ declaration }) => declaration.kind === 'case' && declaration.parameters)?.owner;
  if (!owner) return members;
  return owner.type.memo
    .at('cases')
    .at(members)
    .remember(() =>
      members.map((member) => {
        const { declaration } = member;
        if (declaration.kind !== 'case' || !declaration.parameters) return member;
        return { ...functionOf(declaration.name, declaration.parameters, declaration.at, owner), case: true };
      }),
    );
}
