import type { Position } from '../syntax/source';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { isMetatype, optionalOf, unwrapped } from '../types/kinds';
import { usable } from '../types/members';
import type { Member, Type } from '../types/nominal';
import { typeAlong, typeOfClosureResult } from './closures';
import type { Environment } from './environment';
import { typeOfExpression } from './expressions';
import { initializersOf, rawTypeOf, withCases } from './initializers';
import { type Operand, operandsOf } from './labels';
import { lookUp, typeOfMember } from './members';
import { holdersOf, moduleIn, mustBeType, typeOfHolder, typeWrittenAs } from './names';
import { Overloads } from './overloads';
import type { Types } from './signatures';

// The types of calls and subscripts. They are looked for in the order in which `eval/calls.ts` looks.

export interface Site {
  operands: readonly Operand[];
  environment: Environment;
  at: Position;
  /** For a function that is called as a value: the types of its arguments, which are written nowhere. */
  types?: Types;
}

/** It is `null` if none of the members has these labels. */
function resultAmong(members: readonly Member[], receiver: Type | undefined, site: Site): Type | undefined | null {
  const { operands, environment, types } = site;
  if (members.length === 0) return null;
  const { program } = environment;
  const overloads = new Overloads(
    { members, operands, receiver, program, given: types, unlabelled: Boolean(types) },
    environment,
  );
  return overloads.result(environment);
}

function resultOfConstruction(type: Type | undefined, site: Site): Type | undefined {
  if (!type) return undefined;
  const result = resultAmong(initializersOf(type, site.at), type, site);
  return result !== null ? result : rawTypeOf(type.nominal) && optionalOf(type);
}

function resultOfValue(callee: Type | undefined, site: Site): Type | undefined {
  const type = unwrapped(callee);
  if (isMetatype(type)) return resultOfConstruction(type!.args[0], site);
  if (type?.nominal.builtin === 'Function') return type.args.at(-1);
  const { members } = lookUp(type, 'callAsFunction', site.at);
  return resultAmong(members, type, site) ?? undefined;
}

function resultOfMethod(base: Type | undefined, name: string, site: Site): Type | undefined | null {
  if (name === 'init') return isMetatype(base) ? resultOfConstruction(base!.args[0], site) : undefined;
  const { members, type } = lookUp(base, name, site.at);
  const result = resultAmong(withCases(members), type, site);
  if (result !== null) return result;
  const property = unwrapped(typeOfMember(base, name, site.at));
  return isMetatype(property) || property?.nominal.builtin === 'Function' ? resultOfValue(property, site) : null;
}

function resultOfNamed(callee: ExpressionOf<'name'>, site: Site): Type | undefined {
  const { name, at } = callee;
  const { environment } = site;
  const variable = environment.find(name);
  if (variable && unwrapped(variable.type)?.nominal.builtin === 'Function') return resultOfValue(variable.type, site);
  if (variable && !variable.type) return undefined;
  let result = resultAmong(environment.findFunctions(name) ?? [], undefined, site);
  for (const holder of callee.generics ? [] : holdersOf(name, at, environment))
    if (result === null) result = resultOfMethod(typeOfHolder(holder, environment), name, site);
  if (result === null) result = resultAmong(usable(environment.program.globals(name, at.file), at), undefined, site);
  return result === null ? resultOfValue(typeOfExpression(callee, environment), site) : result;
}

export function resultOfCalling(callee: Expression, site: Site): Type | undefined {
  const { environment, at } = site;
  const { program } = environment;
  if (callee.kind === 'name') return resultOfNamed(callee, site);
  if (callee.kind === 'closure') return typeOfClosureResult(callee, [], environment);
  const type = typeWrittenAs(callee, environment, callee.kind !== 'member');
  if (type !== null) return resultOfConstruction(type, site);
  if (callee.kind !== 'member') return resultOfValue(typeOfExpression(callee, environment), site);
  const { base, name } = callee;
  if (base.kind === 'name' && moduleIn(base, environment))
    return resultAmong(usable(program.globalsOf(base.name, name, at.file), at), undefined, site) ?? undefined;
  return resultOfMethod(typeOfBase(base, environment, name), name, site) ?? undefined;
}

/** Of what stands before a dot, where `[Int]` is a type and not an array. */
export function typeOfBase(base: Expression, environment: Environment, name?: string): Type | undefined {
  const mustBe = name !== undefined && mustBeType(base, name, environment.program);
  const written = base.kind === 'name' ? null : typeWrittenAs(base, environment, mustBe);
  return written === null ? typeOfExpression(base, environment) : environment.program.type('Metatype', written);
}

export function typeOfCall({ base, args, at }: ExpressionOf<'call'>, environment: Environment): Type | undefined {
  return resultOfCalling(base, { operands: operandsOf(args), environment, at });
}

export function typeOfSubscript(base: Type | undefined, site: Site): Type | undefined {
  const [first] = site.operands;
  if (first?.label === 'keyPath')
    return first.syntax?.kind === 'keyPath'
      ? typeAlong(first.syntax, base, site.environment)
      : typeOfExpression(first.syntax!, site.environment)?.args[1];
  const { members, type } = lookUp(base, 'subscript', site.at);
  return resultAmong(members, type, site) ?? undefined;
}

/** A method that is called on a literal settles its type, as the `x` in `(0...1).contains(x)` does. */
export function typeOfLiteralBase(
  call: ExpressionOf<'call'>,
  { base, name }: ExpressionOf<'member'>,
  environment: Environment,
  expected: Type | undefined,
): Type | undefined {
  const own = typeOfBase(base, environment);
  if (!own?.isFlexible) return undefined;
  return environment.specialization
    .at(call)
    .at(expected)
    .remember(() => {
      const { members, type } = lookUp(own, name, call.at);
      const request = {
        members,
        operands: operandsOf(call.args),
        receiver: type,
        program: environment.program,
        expected,
      };
      return new Overloads(request, environment).choose(environment)?.selfType;
    });
}
