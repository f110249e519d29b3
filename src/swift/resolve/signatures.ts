import type { Parameter, TypeSyntax } from '../syntax/tree';
import { namedType } from '../syntax/types';
import { optionalOf } from '../types/kinds';
import { isApps } from '../types/members';
import type { FunctionMember, Member, Type } from '../types/nominal';
import { resolveType, type TypeContext } from '../types/written';
import { learnFromFunction } from './closures';
import type { Environment } from './environment';
import type { Generics } from './generics';
import { isMade, propertySetBy } from './initializers';
import { type Binding, hasAttribute, isBuilt, type Operand } from './labels';
import { typeOfProperty } from './members';

// The types of an overload's parameters and result, in one call.

export type Types = readonly (Type | undefined)[];

/** An overload whose labels suit a call. */
export interface Candidate {
  member: FunctionMember;
  binding: Binding;
  /** With its generic parameters not known. */
  context: TypeContext;
}

/** An overload as one call uses it. */
export interface Signature {
  member: FunctionMember;
  binding: Binding;
  selfType: Type | undefined;
  generics: readonly (readonly [string, Type | undefined])[];
  parameters: Types;
  result: Type | undefined;
  /** The result before its literals are settled, since what is around the call may yet have a say. */
  looseResult: Type | undefined;
}

/** A framework never evaluates these. */
export const isUnread = ({ native }: Member, { name }: Parameter): boolean =>
  native !== undefined && (name === 'unread' || name === 'ignored');

export function typeOfParameter(member: FunctionMember, index: number, context: TypeContext): Type | undefined {
  const parameter = member.declaration.parameters[index]!;
  const property = parameter.type || isBuilt(parameter) ? undefined : propertySetBy(member, index);
  return property ? typeOfProperty(property, context.selfType, context.program) : resolveType(parameter.type, context);
}

function writtenResult(member: FunctionMember): TypeSyntax | undefined {
  const { result, at } = member.declaration;
  return isMade(member) ? namedType(at, 'Self') : result;
}

export function typeOfResult(member: FunctionMember, context: TypeContext): Type | undefined {
  const { result, failable } = member.declaration;
  if (isMade(member)) return failable ? optionalOf(context.selfType) : context.selfType;
  // A framework's function that names no result has one that is not known.
  return result || !isApps(member) ? resolveType(result, context) : context.program.type('Tuple');
}

function takesFunction(parameter: Parameter): boolean {
  const { type } = parameter;
  return (
    (type?.kind === 'optional' ? type.wrapped : type)?.kind === 'function' && !hasAttribute(parameter, 'autoclosure')
  );
}

interface Use {
  operands: readonly Operand[];
  types: Types;
  expected?: Type | undefined;
  environment: Environment | undefined;
}

/** From the plain arguments, then from what is expected, and last from the closures, which need the rest to be read. */
function infer(
  generics: Generics,
  { member, binding }: Candidate,
  { operands, types, expected, environment }: Use,
): void {
  const given = member.declaration.parameters.flatMap((parameter, index) =>
    binding[index]!.map((operand) => ({ parameter, syntax: operands[operand]!.syntax, type: types[operand] })),
  );
  const functions = given.filter(({ parameter, syntax }) => takesFunction(parameter) || syntax?.kind === 'keyPath');
  for (const { parameter, type } of given.filter((each) => !functions.includes(each))) {
    const written = parameter.type?.kind === 'function' ? parameter.type.result : parameter.type;
    generics.learn(written, isBuilt(parameter) ? undefined : type);
  }
  generics.constrain();
  if (expected) generics.expect(writtenResult(member), expected);
  for (const { parameter, syntax, type } of functions)
    learnFromFunction(generics, parameter, syntax, type, environment);
}

export function signatureOf(candidate: Candidate, generics: Generics, use: Use): Signature {
  const { member, binding } = candidate;
  if (!generics.isEmpty) infer(generics, candidate, use);
  const looseResult = typeOfResult(member, generics);
  const settled = generics.settle();
  return {
    member,
    binding,
    selfType: generics.selfType,
    generics: settled,
    parameters: member.declaration.parameters.map((each, index) =>
      isUnread(member, each) ? undefined : typeOfParameter(member, index, generics),
    ),
    result: typeOfResult(member, generics),
    looseResult,
  };
}
