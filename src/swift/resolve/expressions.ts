import { SubdialError } from '../../base/errors';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { isOptional, optionalOf, wrappedBy } from '../types/kinds';
import { isFunction, usable } from '../types/members';
import type { Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { typeOfBase, typeOfCall, typeOfSubscript } from './calls';
import { arityOf, typeAlong, typeOfLoneClosure, typeOfStatements } from './closures';
import type { Environment } from './environment';
import { operandsOf } from './labels';
import { typeOfDeclared, typeOfMember } from './members';
import { moduleIn, typeOfName } from './names';
import { typeOfBinary, typeOfUnary } from './operators';
import { adopt, implicitType, join, nilType, open, settle } from './placeholders';

// The type of an expression, from its leaves up, with nothing run. It is worked out when it is first needed, and kept for
// the environment's specialization. Nothing is checked: what cannot be told is not known, and then its value decides.

/** The name that a chain such as `.red.opacity(0.5)` starts from. */
export function implicitRoot(expression: Expression): string | undefined {
  let link = expression;
  while ('base' in link) link = link.base;
  return link.kind === 'implicit' ? link.name : undefined;
}

/** The type that all have. Beside one that is not known, only one that is no literal can say. */
function joinAll(expressions: readonly Expression[], environment: Environment): Type | undefined {
  const types = expressions.map((each) => typeOfExpression(each, environment));
  const joined = types.filter((type) => type !== undefined).reduce<Type | undefined>(join, open(environment.program));
  return types.includes(undefined) && joined?.isFlexible ? undefined : joined;
}

function typeOfAccess(
  { base, name, generics, at }: ExpressionOf<'member'>,
  environment: Environment,
): Type | undefined {
  const { program } = environment;
  if (base.kind === 'name' && moduleIn(base, environment)) {
    const member = usable(program.globalsOf(base.name, name, at.file), at).find((each) => !isFunction(each));
    return member && typeOfDeclared(member, undefined, program);
  }
  const type = typeOfMember(typeOfBase(base, environment, name), name, at);
  const inner = generics && type?.args[0];
  return inner
    ? program.type('Metatype', inner.nominal.of(generics.map((each) => resolveType(each, environment))))
    : type;
}

/** `try?` and a chain add no optional to one that is there. */
function flattened(type: Type | undefined, { program }: Environment): Type {
  return program.type('Optional', wrappedBy(type));
}

function typeOfCompound(expression: Expression, environment: Environment): Type | undefined {
  const { program } = environment;
  const of = (inner: Expression): Type | undefined => typeOfExpression(inner, environment);
  const root = implicitRoot(expression);
  if (root !== undefined) return implicitType(root, program);
  switch (expression.kind) {
    case 'name':
      return typeOfName(expression, environment);
    case 'member':
      return typeOfAccess(expression, environment);
    case 'call':
      return typeOfCall(expression, environment);
    case 'subscript':
      return typeOfSubscript(typeOfBase(expression.base, environment), {
        operands: operandsOf(expression.args),
        environment,
        at: expression.at,
      });
    case 'force':
    case 'maybe':
      return wrappedBy(of(expression.base));
    case 'chain':
      return flattened(of(expression.base), environment);
    case 'try':
      return expression.operator === '?' ? flattened(of(expression.operand), environment) : of(expression.operand);
    case 'cast': {
      const type = expression.operator === 'is' ? program.type('Bool') : resolveType(expression.type, environment);
      return expression.operator === 'as?' ? program.type('Optional', type) : type;
    }
    case 'prefix':
    case 'postfix':
      return typeOfUnary(expression, environment);
    case 'binary':
      return typeOfBinary(expression, environment);
    case 'ternary':
      return joinAll([expression.yes, expression.no], environment);
    case 'array':
      return program.type('_ArrayLiteral', joinAll(expression.elements, environment));
    case 'dictionary':
      return program.type(
        'Dictionary',
        ...[0, 1].map((side) =>
          joinAll(
            expression.pairs.map((pair) => pair[side]!),
            environment,
          ),
        ),
      );
    case 'tuple': {
      const { elements } = expression;
      return program.builtin('Tuple').of(
        elements.map(({ value }) => of(value)),
        { labels: elements.map(({ label }) => label) },
      );
    }
    case 'closure':
      return program.builtin('_Closure').of([], { spelling: String(arityOf(expression)) });
    case 'keyPath': {
      const from = resolveType(expression.root, environment);
      return program.type('_KeyPathLiteral', from, from && typeAlong(expression, from, environment));
    }
    case 'branching':
      return typeOfStatements([expression.statement], environment);
    default:
      return undefined;
  }
}

const LITERALS: Record<string, string> = { bigint: '_IntegerLiteral', number: '_FloatLiteral', boolean: 'Bool' };

/** Swift that cannot be parsed is an error only if it is run. */
function unlessUnreadable(find: () => Type | undefined): Type | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof SubdialError) return undefined;
    throw error;
  }
}

/** It may have placeholders in it. */
export function typeOfExpression(expression: Expression, environment: Environment): Type | undefined {
  const { program, specialization } = environment;
  if (expression.kind === 'string') return program.type('_StringLiteral');
  if (expression.kind === 'literal')
    return expression.value === null ? nilType(program) : program.type(LITERALS[typeof expression.value]!);
  return specialization
    .at(expression)
    .rememberOnce(() => unlessUnreadable(() => typeOfCompound(expression, environment)));
}

/** The type that an expression has where another is expected. */
export function settledType(expression: Expression, environment: Environment, expected?: Type): Type | undefined {
  return settle(adopt(typeOfExpression(expression, environment), expected));
}

/** The type of a variable that is declared with this value and no type. */
export function typeOfInitial(initial: Expression, environment: Environment): Type | undefined {
  if (initial.kind === 'closure')
    return environment.specialization
      .at(initial)
      .at('lone')
      .rememberOnce(() => unlessUnreadable(() => typeOfLoneClosure(initial, environment)));
  const type = settledType(initial, environment);
  return isOptional(type) && type!.spelling ? optionalOf(type!.args[0]) : type;
}
