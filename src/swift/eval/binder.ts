import type { Expression, Parameter, TypeSyntax } from '../syntax/tree';
import { builtinOf, isAutomatic, isInteger, isOptional, unwrapped } from '../types/kinds';
import { isFunction } from '../types/members';
import type { FunctionMember, Member, Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { Metatype } from '../values/values';
import { type Argument, implicitRoot } from './arguments';
import { CONFORMS, EXACT, fit, MAYBE, NO, offers, typeOf } from './coercion';
import { inferType } from './inference';
import type { Scope } from './scope';

// Which argument goes to which parameter, and which overload is meant. The app's functions and the frameworks' are alike here.

/** For each parameter, its arguments: none if it takes its default, and several if it is variadic. */
export type Binding = (readonly Argument[])[];

export interface Choice {
  member: FunctionMember;
  binding: Binding;
  /** Where its types are read, and its body is run. */
  scope: Scope;
}

export const hasAttribute = ({ attributes }: Pick<Parameter, 'attributes'>, name: string): boolean =>
  attributes.length > 0 && attributes.some((each) => each.name === name);

function takesClosure({ type, attributes }: Parameter, scope: Scope): boolean {
  if (type?.kind === 'function' || attributes.some(({ name }) => name.endsWith('Builder'))) return true;
  const resolved = unwrapped(resolveType(type, scope));
  return !resolved || resolved.nominal.form === 'foreign' || /^(Function|Any)$/.test(resolved.nominal.builtin ?? '');
}

/** Whether the arguments' labels come among the parameters' in order. Most overloads fail this, and are passed over quickly. */
function hasLabels(parameters: readonly Parameter[], args: readonly Argument[]): boolean {
  let index = 0;
  for (const { label } of args) {
    if (label === undefined) continue;
    while (index < parameters.length && parameters[index]!.label !== label) index++;
    if (index++ >= parameters.length) return parameters.at(-1)?.name === 'ignored';
  }
  return true;
}

const ABSENT: readonly Argument[] = [];

export function bind(
  parameters: readonly Parameter[],
  args: readonly Argument[],
  isNative: boolean,
  scope: () => Scope,
): Binding | undefined {
  const binding: Binding = [];
  const from = (index: number, next: number): boolean => {
    if (index === parameters.length) return next === args.length;
    const parameter = parameters[index]!;
    const argument = next < args.length ? args[next] : undefined;
    binding[index] = ABSENT;
    // A framework's `Ignored...` takes whatever there is.
    if (isNative && parameter.variadic && parameter.name === 'ignored') return true;
    const takes =
      argument &&
      (argument.trailing && argument.label === undefined
        ? takesClosure(parameter, scope())
        : argument.label === parameter.label);
    if (takes) {
      let end = next + 1;
      while (parameter.variadic && args[end] && args[end]!.label === undefined && !args[end]!.trailing) end++;
      if (from(index + 1, end)) {
        binding[index] = parameter.variadic ? args.slice(next, end) : [argument];
        return true;
      }
    }
    const mayBeAbsent = parameter.fallback || parameter.variadic || (isNative && parameter.type?.kind === 'optional');
    return Boolean(mayBeAbsent) && from(index + 1, next);
  };
  return from(0, 0) ? binding : undefined;
}

function hasFraction(expression: Expression): boolean {
  if (expression.kind === 'literal') return typeof expression.value === 'number';
  if (expression.kind === 'prefix') return hasFraction(expression.operand);
  return expression.kind === 'binary' && (hasFraction(expression.left) || hasFraction(expression.right));
}

/** How well an expression that takes its type from its place suits one. */
function fitOfWritten(expression: Expression, given: Type | undefined): number {
  const type = unwrapped(given);
  const builtin = type?.nominal.builtin;
  if (expression.kind === 'literal' && expression.value === null) return isOptional(given) ? EXACT : given ? NO : MAYBE;
  if (!type || builtin === '&' || isAutomatic(type.nominal)) return MAYBE;
  const { nominal } = type;
  const otherwise = (...protocols: string[]): number =>
    protocols.some((each) => nominal.is(each))
      ? CONFORMS
      : nominal.form === 'foreign' || (nominal.form === 'protocol' && !nominal.is('_Drawn'))
        ? MAYBE
        : NO;
  const root = implicitRoot(expression);
  if (root !== undefined)
    return offers(type, root)
      ? root === 'init' || (nominal.is('_Asset') && !nominal.members(root).length)
        ? CONFORMS
        : EXACT
      : otherwise();
  switch (expression.kind) {
    case 'literal':
      if (typeof expression.value === 'boolean')
        return builtin === 'Bool' ? EXACT : otherwise('ExpressibleByBooleanLiteral');
      if (typeof expression.value === 'number')
        return builtin === 'Double' ? EXACT : otherwise('ExpressibleByFloatLiteral');
      return isInteger(type) ? EXACT : builtin === 'Double' ? CONFORMS : otherwise('ExpressibleByIntegerLiteral');
    case 'string':
      return builtin === 'String' || builtin === 'LocalizedStringKey' ? EXACT : otherwise('ExpressibleByStringLiteral');
    case 'array': {
      const [first] = expression.elements;
      if (builtin !== 'Array')
        return builtin === 'Set' ? CONFORMS : otherwise('_Options', 'OptionSet', 'ExpressibleByArrayLiteral');
      return first && (first.kind === 'literal' || first.kind === 'string' || implicitRoot(first))
        ? fitOfWritten(first, type.args[0])
        : EXACT;
    }
    case 'dictionary':
      return builtin === 'Dictionary' ? EXACT : otherwise();
    case 'tuple':
      return builtin === 'Tuple' ? EXACT : otherwise();
    case 'closure':
      return builtin !== 'Function'
        ? nominal.form === 'foreign'
          ? MAYBE
          : NO
        : (expression.parameters?.length ?? expression.body().shorthands) === type.args.length - 1
          ? EXACT
          : MAYBE;
    case 'keyPath':
      return builtin === 'KeyPath' ? EXACT : builtin === 'Function' ? CONFORMS : otherwise();
    case 'prefix':
      return fitOfWritten(
        expression.operand,
        builtin === 'Range' && expression.operator.startsWith('..') ? type.args[0] : type,
      );
    case 'ternary':
      return Math.min(fitOfWritten(expression.yes, given), fitOfWritten(expression.no, given));
    case 'binary': {
      if (expression.operator.startsWith('..') && builtin !== 'Range') return otherwise();
      const inner = expression.operator.startsWith('..') ? type.args[0] : type;
      if (hasFraction(expression) && isInteger(inner)) return NO;
      // In `.now + 60` the right side is of another type.
      if (inner === type && implicitRoot(expression.left)) return fitOfWritten(expression.left, type);
      return Math.min(fitOfWritten(expression.left, inner), fitOfWritten(expression.right, inner));
    }
    default:
      return MAYBE;
  }
}

/** A generic parameter is as good as what is asked of it. */
function boundOf({ type }: Parameter, { member, scope }: Choice): Type | undefined {
  const name = type?.kind === 'named' ? type.path.join('.') : undefined;
  return resolveType(member.declaration.constraints.find(({ subject }) => subject === name)?.type, scope);
}

function scoreOf(choice: Choice, expected: Type | undefined): number {
  const { member, binding, scope } = choice;
  const { parameters, result } = member.declaration;
  let score = 0;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index]!;
    if (binding[index]!.length === 0) {
      score -= 0.01;
      continue;
    }
    const declared = resolveType(parameter.type, scope);
    const type = declared ?? boundOf(parameter, choice);
    const isLazy = hasAttribute(parameter, 'autoclosure') || (member.native && parameter.name === 'unread');
    for (const argument of isLazy ? [] : binding[index]!) {
      const suits = argument.isContextual
        ? fitOfWritten(argument.syntax!, type)
        : fit(argument.value(), type, scope.program);
      if (suits === NO) return -Infinity;
      score += suits;
    }
  }
  const gives = expected && resolveType(result, scope);
  const isWanted = gives && unwrapped(gives)?.nominal === unwrapped(expected)?.nominal;
  return score + (isWanted ? 0.1 : 0) - (isOptional(gives) && !isOptional(expected) ? 1.5 : 0);
}

/** The overload that the arguments suit best, and of two alike the first. */
export function choose(
  members: readonly Member[],
  args: readonly Argument[],
  scopeOf: (member: FunctionMember) => Scope,
  expected?: Type,
  strict = false,
): Choice | undefined {
  const choices: Choice[] = [];
  for (const member of members) {
    if (!isFunction(member) || !hasLabels(member.declaration.parameters, args)) continue;
    let scope: Scope | undefined;
    const binding = bind(
      member.declaration.parameters,
      args,
      member.native !== undefined,
      () => (scope ??= scopeOf(member)),
    );
    if (binding) choices.push({ member, binding, scope: scope ?? scopeOf(member) });
  }
  const first = choices[0];
  // The compiler has checked a call to the app's only function of that name. One of a framework's may be an overload that is not here.
  if (
    !first ||
    (choices.length === 1 && !strict && first.member.declaration.at.file.name && !first.member.owner?.builtin)
  )
    return first;
  readArguments(choices, args);
  let best: Choice | undefined;
  let most = -Infinity;
  for (const choice of choices) {
    // `Double` and `CGFloat` are one type here, so an overload for one that calls the other's would call itself.
    const score =
      scoreOf(choice, expected) - (first.scope.machine.stack.at(-1) === choice.member.declaration ? 0.05 : 0);
    if (score <= most) continue;
    best = choice;
    most = score;
  }
  return best;
}

/** What every overload expects of an argument, if they agree. `null` if one of them would not have it evaluated. */
function expectedOf(argument: Argument, choices: Choice[]): Type | undefined | null {
  let agreed: Type | undefined;
  for (const choice of choices) {
    const parameter = choice.member.declaration.parameters[choice.binding.findIndex((each) => each.includes(argument))];
    if (!parameter || hasAttribute(parameter, 'autoclosure') || parameter.name === 'unread') return null;
    const type = resolveType(parameter.type, choice.scope);
    if (choice === choices[0]) agreed = type;
    else if (type?.nominal !== agreed?.nominal) agreed = undefined;
  }
  return agreed;
}

/** Evaluates the arguments that have types of their own, in order. */
function readArguments(choices: Choice[], args: readonly Argument[]): void {
  for (const argument of args) {
    const expected = argument.isContextual || !argument.syntax ? null : expectedOf(argument, choices);
    if (expected !== null) argument.value(expected);
  }
}

function unify(
  syntax: TypeSyntax | undefined,
  type: Type | undefined,
  generics: readonly string[],
  scope: Scope,
): void {
  if (!syntax || !type) return;
  if (syntax.kind === 'optional') return unify(syntax.wrapped, unwrapped(type), generics, scope);
  if (syntax.kind !== 'named') return;
  const [name = ''] = syntax.path;
  if (syntax.path.length === 1 && generics.includes(name) && !scope.findType(name)) scope.defineType(name, type);
  syntax.args.forEach((each, index) => unify(each, unwrapped(type)?.args[index], generics, scope));
}

/** Works out a function's generic parameters: from its arguments, then from what is expected of it, then from its literals. */
export function inferGenerics({ member, binding, scope }: Choice, expected: Type | undefined): void {
  const { generics, parameters, result } = member.declaration;
  if (generics.length === 0) return;
  const given = parameters.flatMap((parameter, index) =>
    hasAttribute(parameter, 'autoclosure')
      ? []
      : binding[index]!.map((argument) => ({ type: parameter.type, argument })),
  );
  for (const { type, argument } of given) {
    if (argument.isContextual) continue;
    const value = argument.value();
    const declared =
      argument.syntax && !(value instanceof Metatype) ? inferType(argument.syntax, argument.scope!) : undefined;
    unify(type, isOptional(declared) ? declared : (typeOf(value, scope.program) ?? declared), generics, scope);
  }
  if (builtinOf(expected) !== 'Any' && builtinOf(expected) !== 'LocalizedStringKey')
    unify(result, unwrapped(expected), generics, scope);
  for (const { type, argument } of given)
    if (argument.isContextual && hasFraction(argument.syntax!))
      unify(type, scope.program.type('Double'), generics, scope);
}
