import { isAssignment } from '../syntax/precedence';
import type { Position } from '../syntax/source';
import type { ExpressionOf } from '../syntax/tree';
import { builtinOf, isAbstract, isInteger, isNumber, isOptional, unwrapped, wrappedBy } from '../types/kinds';
import { isApps, isFunction, offers, usable } from '../types/members';
import type { Member, Type } from '../types/nominal';
import type { Program } from '../types/program';
import type { Environment } from './environment';
import { typeOfExpression } from './expressions';
import { Overloads } from './overloads';
import { adopt, isImplicit, isNumberLiteral, isOpen, isRealConstant, join, settle } from './placeholders';
import type { Signature, Types } from './signatures';

// The types of operators. Those of numbers, strings and arrays are rules here, and any other is a function to choose.

export interface Operation {
  /** What each operand is to be evaluated as. Nothing, where its value and the other's must say. */
  left?: Type | undefined;
  right?: Type | undefined;
  result?: Type | undefined;
  /** The function that it calls, if the app declares that. */
  signature?: Signature | undefined;
}

const COMPARISON = /^([=!]==?|[<>]=?|~=)$/;
const ARITHMETIC = /^(&?[-+*]|[/%&|^])$/;
const SHIFT = /^&?(<<|>>)$/;

const isPrimitive = (type: Type | undefined): boolean =>
  isNumber(type) || /^(String|Bool|Array|_(Integer|Float|String|Array)Literal)$/.test(builtinOf(type) ?? '');

function operatorsFor(operator: string, types: Types, at: Position, program: Program, fixity?: string): Member[] {
  const lists = types.flatMap((type) => [type, unwrapped(type)]).map((type) => type?.nominal.members(operator) ?? []);
  const all = [...lists, program.globals(operator, at.file)].flatMap((members) => usable(members, at));
  return [...new Set(all)].filter(
    (member) => isFunction(member) && (!fixity || member.declaration.modifiers.has(fixity)),
  );
}

/** An operator that a type of one of the operands declares, or a global one. Nothing, if none takes them. */
export function declared(
  operator: string,
  types: Types,
  at: Position,
  program: Program,
  expected?: Type,
  fixity?: string,
): Signature | undefined {
  if (types.some((type) => !type || isAbstract(type))) return undefined;
  const place = program.memo.at(operator).at(fixity).at(at.file.name).at(expected);
  return types
    .reduce((before, type) => before.at(type), place)
    .remember(() => {
      const members = operatorsFor(operator, types, at, program, fixity);
      const operands = types.map(() => ({ label: undefined, trailing: false }));
      const receiver = ({ owner }: Member): Type | undefined =>
        types.map(unwrapped).find((type) => owner && type?.nominal.lineage.includes(owner));
      return new Overloads({ members, operands, given: types, receiver, program, expected, strict: true }).choose();
    });
}

function operationFrom(signature: Signature): Operation {
  const [left, right] = signature.parameters;
  return { left, right, result: signature.looseResult, signature: isApps(signature.member) ? signature : undefined };
}

/** `.pi * 2` has nothing else to say what it is, and in `.now + 60` the left side is of the type that is expected. */
function withoutImplicit(
  type: Type | undefined,
  other: Type | undefined,
  expected: Type | undefined,
  program: Program,
): Type | undefined {
  if (!isImplicit(type) || (other && !other.isFlexible && offers(other, type!.spelling!))) return type;
  const wanted = unwrapped(expected);
  if (wanted && offers(wanted, type!.spelling!)) return wanted;
  return other?.isFlexible && isRealConstant(type) ? program.type('_FloatLiteral') : type;
}

function coalescing(left: Type | undefined, right: Type | undefined, expected: Type | undefined): Operation {
  const inner = wrappedBy(left);
  // Beside a literal, what is not known is of the type that is expected.
  const joined = join(inner, right) ?? (right?.isFlexible ? undefined : right);
  const result = adopt(joined, expected);
  const program = result?.nominal.program;
  return { left: program?.type('Optional', adopt(inner, unwrapped(result)) ?? result), right: result, result };
}

function range(
  operator: string,
  left: Type | undefined,
  right: Type | undefined,
  expected: Type | undefined,
  program: Program,
): Operation {
  const either = [left, right].find((type) => type && !type.isFlexible);
  const bound = adopt(
    join(left, right) ?? either,
    builtinOf(expected) === 'Range' ? unwrapped(expected)!.args[0] : undefined,
  );
  return { left: bound, right: bound, result: program.type(operator === '...' ? 'ClosedRange' : 'Range', bound) };
}

function arithmetic(
  operator: string,
  left: Type | undefined,
  right: Type | undefined,
  expected: Type | undefined,
): Operation {
  const joined = join(left, right);
  if (joined) {
    const result = builtinOf(expected) === 'LocalizedStringKey' ? joined : adopt(joined, expected);
    // Two substrings make a string.
    return { left: result, right: result, result: builtinOf(result) === 'String' ? result!.nominal.type : result };
  }
  if (isImplicit(left)) return { result: left };
  // A number's operators take two of one type, so a number says what the other side is.
  const number = [left, right].find(
    (type) => isNumber(type) && (operator !== '+' && operator !== '-' ? true : type === left),
  );
  return { result: left && right ? undefined : number };
}

/** A binary operator on operands of these types. */
export function operationOf(
  operator: string,
  first: Type | undefined,
  second: Type | undefined,
  at: Position,
  program: Program,
  expected?: Type,
): Operation {
  const bool = program.type('Bool');
  if (operator === '&&' || operator === '||') return { left: bool, right: bool, result: bool };
  if (operator === '??') {
    const own = join(wrappedBy(first), second) ? undefined : declared(operator, [first, second], at, program);
    return own ? operationFrom(own) : coalescing(first, second, expected);
  }
  if (operator === '...' || operator === '..<')
    return range(operator, unwrapped(first), unwrapped(second), expected, program);
  const compares = COMPARISON.test(operator);
  const plain = (type: Type | undefined): Type | undefined =>
    type?.spelling === '!' && !compares ? unwrapped(type) : type;
  const left = withoutImplicit(plain(first), second, compares ? undefined : expected, program);
  const right = withoutImplicit(plain(second), left, compares ? undefined : expected, program);
  const joined = join(left, right);
  const isBuiltIn = isPrimitive(joined) && (compares || SHIFT.test(operator) || ARITHMETIC.test(operator));
  const isOwn = !isBuiltIn || (!isNumber(joined) && !isNumberLiteral(joined) && !compares && operator !== '+');
  const signature = isOwn ? declared(operator, [left, right], at, program, expected) : undefined;
  if (signature) return operationFrom(signature);
  if (operator === '~=')
    return {
      left: adopt(left, program.type('Range', right)),
      right: adopt(right, left?.args[0] ?? left),
      result: bool,
    };
  if (compares) return { left: joined, right: joined, result: bool };
  if (SHIFT.test(operator)) {
    const result = adopt(left, isInteger(expected) ? expected : undefined);
    return { left: result, right, result };
  }
  return ARITHMETIC.test(operator) ? arithmetic(operator, left, right, expected) : {};
}

function assignment(
  operator: string,
  left: Type | undefined,
  right: Type | undefined,
  at: Position,
  program: Program,
): Operation {
  const result = program.type('Tuple');
  if (operator === '=') return { left, right: left, result };
  const own = declared(operator, [left, right], at, program);
  if (own) return { ...operationFrom(own), result };
  return { left, right: operationOf(operator.slice(0, -1), unwrapped(left), right, at, program).right, result };
}

function resolveBinary(
  { operator, left, right, at }: ExpressionOf<'binary'>,
  environment: Environment,
  expected: Type | undefined,
): Operation {
  const { program } = environment;
  const first = typeOfExpression(left, environment);
  if (operator === '=') return assignment(operator, first, undefined, at, program);
  const second = typeOfExpression(right, environment);
  return isAssignment(operator)
    ? assignment(operator, first, second, at, program)
    : operationOf(operator, first, second, at, program, expected);
}

export const typeOfBinary = (expression: ExpressionOf<'binary'>, environment: Environment): Type | undefined =>
  resolveBinary(expression, environment, undefined).result;

/** How to run a binary expression, with its literals settled. */
export function settledOperation(
  expression: ExpressionOf<'binary'>,
  environment: Environment,
  expected: Type | undefined,
): Operation {
  return environment.specialization
    .at(expression)
    .at(expected)
    .remember(() => {
      const { left, right, result, signature } = resolveBinary(expression, environment, expected);
      return { left: settle(left), right: settle(right), result: settle(result), signature };
    });
}

export function typeOfUnary(
  expression: ExpressionOf<'prefix' | 'postfix'>,
  environment: Environment,
): Type | undefined {
  const { kind, operator, operand, at } = expression;
  const { program } = environment;
  const type = typeOfExpression(operand, environment);
  if (operator === '..<') return program.type('PartialRangeUpTo', unwrapped(type));
  if (operator === '...')
    return program.type(kind === 'prefix' ? 'PartialRangeThrough' : 'PartialRangeFrom', unwrapped(type));
  if (operator === '&') return type;
  const isBuiltIn = kind === 'prefix' && /^[-+~!]$/.test(operator);
  if (isBuiltIn && (isPrimitive(type) || isImplicit(type) || isOpen(type)))
    return withoutImplicit(isOptional(type) ? unwrapped(type) : type, type, undefined, program);
  const result = declared(operator, [type], at, program, undefined, kind)?.looseResult;
  return result ?? (operator === '!' ? program.type('Bool') : isBuiltIn ? type : undefined);
}
