import type { Condition, Expression, ExpressionOf, Parameter, Statement, TypeSyntax } from '../syntax/tree';
import { builtinOf, isOptional, isReal, optionalOf, unwrapped, wrappedBy } from '../types/kinds';
import { elementOf } from '../types/members';
import type { Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { resultOfCalling, typeOfSubscript } from './calls';
import { type Environment, StaticScope } from './environment';
import { typeOfExpression, typeOfInitial } from './expressions';
import type { Generics } from './generics';
import { isBuilt, operandsOf } from './labels';
import { typeOfMember } from './members';
import { isNamed, isOperator } from './names';
import { operationOf } from './operators';
import { definePattern } from './patterns';
import { adopt, isNumberLiteral, join, settle } from './placeholders';
import type { Types } from './signatures';

// What a function that is passed as an argument gives, read from its body before it is run.

type Closure = ExpressionOf<'closure'>;

/** A closure that takes several parameters may be given them as one tuple. */
export function spreadTypes(types: Types, count: number): Types {
  const [only] = types;
  return types.length === 1 && count > 1 ? (builtinOf(only) === 'Tuple' ? only!.args : []) : types;
}

export const arityOf = ({ parameters, body }: Closure): number => parameters?.length ?? body().shorthands;

function scopeInside(closure: Closure, given: Types, outer: Environment): StaticScope {
  const scope = StaticScope.inside(outer);
  for (const [name, value] of closure.captures) scope.define(name, settle(typeOfExpression(value, outer)));
  const arity = arityOf(closure);
  const types = spreadTypes(given, arity);
  for (let index = 0; index < arity; index++) {
    const { name = `$${index}`, type } = closure.parameters?.[index] ?? {};
    scope.define(name, resolveType(type, outer) ?? types[index]);
  }
  return scope;
}

function defineConditions(conditions: readonly Condition[], scope: StaticScope): StaticScope {
  for (const condition of conditions) {
    if (condition.kind === 'test') continue;
    const type = settle(typeOfExpression(condition.value, scope));
    if (condition.kind === 'match') definePattern(condition.pattern, type, scope);
    else definePattern(condition.pattern, resolveType(condition.type, scope) ?? wrappedBy(type), scope, true);
  }
  return scope;
}

/** The blocks inside a statement, each with what it can see. */
function blocksOf(statement: Statement, scope: StaticScope): [readonly Statement[], StaticScope][] {
  const inner = (pattern?: Expression, type?: Type): StaticScope => {
    const made = StaticScope.inside(scope);
    if (pattern) definePattern(pattern, type, made);
    return made;
  };
  const typeOf = (value: Expression): Type | undefined => settle(typeOfExpression(value, scope));
  switch (statement.kind) {
    case 'if':
      return [
        [statement.body, defineConditions(statement.conditions, inner())],
        [statement.otherwise ?? [], inner()],
      ];
    case 'guard':
      return [[statement.otherwise, inner()]];
    case 'while':
      return [[statement.body, defineConditions(statement.conditions, inner())]];
    case 'for':
      return [[statement.body, inner(statement.pattern, elementOf(typeOf(statement.sequence)))]];
    case 'switch':
      return statement.clauses.map(({ patterns, body }) => [
        body,
        inner(patterns[0]?.pattern, typeOf(statement.subject)),
      ]);
    case 'do':
      return [{ patterns: [], body: statement.body }, ...statement.clauses].map(({ patterns, body }) => [
        body,
        inner(patterns[0]?.pattern),
      ]);
    default:
      return [];
  }
}

function declare(statement: Statement, scope: StaticScope): void {
  if (statement.kind === 'guard') defineConditions(statement.conditions, scope);
  if (statement.kind !== 'declarations') return;
  for (const declaration of statement.declarations) {
    // A local function or type hides what is outside, and nothing is known of it here.
    if (declaration.kind !== 'variable') scope.define(declaration.name, undefined);
    else {
      const { name, pattern, type: written, initial } = declaration;
      const type = written ? resolveType(written, scope) : initial && typeOfInitial(initial, scope);
      if (pattern) definePattern(pattern, type, scope, true);
      else scope.define(name, type);
    }
  }
}

/** The types of all that some statements return. With `implicit`, a lone expression is returned, and so are a lone branching's. */
function returnedBy(statements: readonly Statement[], scope: StaticScope, implicit: boolean): Types {
  const isLone = implicit && statements.length === 1;
  return statements.flatMap((statement) => {
    if (statement.kind === 'return' || (statement.kind === 'expression' && isLone)) {
      const type = statement.value ? typeOfExpression(statement.value, scope) : scope.program.type('Tuple');
      return builtinOf(type) === 'Never' ? [] : [type];
    }
    const branches = isLone && (statement.kind === 'if' || statement.kind === 'switch');
    const types = blocksOf(statement, scope).flatMap(([block, inner]) => returnedBy(block, inner, branches));
    declare(statement, scope);
    return types;
  });
}

/** The type of a body, or of an `if` or a `switch` that gives a value. */
export function typeOfStatements(statements: readonly Statement[], environment: Environment): Type | undefined {
  const types = returnedBy(statements, StaticScope.inside(environment), true);
  return types.length ? types.reduce(join) : environment.program.type('Tuple');
}

export function typeOfClosureResult(closure: Closure, given: Types, outer: Environment): Type | undefined {
  if (closure.result) return resolveType(closure.result, outer);
  return typeOfStatements(closure.body().statements, scopeInside(closure, given, outer));
}

/** For one that is given a name, and so has nothing around it to say. */
export function typeOfLoneClosure(closure: Closure, outer: Environment): Type {
  const parameters = Array.from({ length: arityOf(closure) }, (_, index) =>
    resolveType(closure.parameters?.[index]?.type, outer),
  );
  return outer.program.type('Function', ...parameters, settle(typeOfClosureResult(closure, parameters, outer)));
}

export function typeAlong(
  { steps, at }: ExpressionOf<'keyPath'>,
  root: Type | undefined,
  environment: Environment,
): Type | undefined {
  let type = root;
  for (const step of steps) {
    if ('name' in step) type = typeOfMember(type, step.name, at);
    else if ('args' in step) type = typeOfSubscript(type, { operands: operandsOf(step.args), environment, at });
    else type = wrappedBy(type);
  }
  return steps.some((step) => 'optional' in step && !step.forced) && !isOptional(type) ? optionalOf(type) : type;
}

function resultOfFunction(written: Expression, given: Types, environment: Environment): Type | undefined {
  if (written.kind === 'closure') return typeOfClosureResult(written, given, environment);
  if (written.kind === 'keyPath') return typeAlong(written, given[0], environment);
  const { at } = written;
  if (written.kind === 'name' && isOperator(written.name)) {
    const [left, right] = spreadTypes(given, 2);
    return right || given.length > 1
      ? operationOf(written.name, left, right, at, environment.program).result
      : given[0];
  }
  const operands = given.map(() => ({ label: undefined, trailing: false }));
  return resultOfCalling(written, { operands, environment, at, types: given });
}

/** What a statement says of the type of the variable that it changes, or changes a part of. */
function typeFromUpdate(name: string, statement: Statement, scope: StaticScope): Types {
  const value = statement.kind === 'expression' ? statement.value : undefined;
  if (value?.kind !== 'binary' || !/^[-+*/]?=$/.test(value.operator)) return [];
  const { left, right } = value;
  if (!isNamed('base' in left ? left.base : left, name)) return [];
  const [whole, assigned] = [scope.find(name)?.type, typeOfExpression(right, scope)];
  if (!whole) return [];
  if (left.kind === 'subscript' && builtinOf(whole) === 'Dictionary')
    return [whole.nominal.of([typeOfExpression(left.args[0]!.value, scope), wrappedBy(assigned)])];
  if (left.kind !== 'member' || builtinOf(whole) !== 'Tuple') return left.kind === 'name' ? [assigned] : [];
  const isChanged = (index: number): boolean => [String(index), whole.labels?.[index]].includes(left.name);
  return [
    whole.nominal.of(
      whole.args.map((part, index) => (isChanged(index) ? assigned : part)),
      whole,
    ),
  ];
}

/** In `reduce(into: 0) { $0 += $1.price }`, what is done to the first parameter says what it is. */
function typesFromUpdates(name: string, statements: readonly Statement[], scope: StaticScope): Types {
  return statements.flatMap((statement) => {
    const own = typeFromUpdate(name, statement, scope);
    const inner = blocksOf(statement, scope).flatMap(([block, within]) => typesFromUpdates(name, block, within));
    declare(statement, scope);
    return [...own, ...inner];
  });
}

/** In `sum(\.price)` the path starts from the type that the parameter names. */
function learnFromKeyPath(
  generics: Generics,
  declared: TypeSyntax | undefined,
  written: Expression | undefined,
  type: Type | undefined,
  environment: Environment | undefined,
): void {
  const [root, value] = declared?.kind === 'named' ? declared.args : [];
  if (written?.kind !== 'keyPath' || written.root || !value || !environment) return generics.learn(declared, type);
  generics.learn(value, typeAlong(written, resolveType(root, generics), environment));
}

/** Lets a function or a key path that is given to a generic parameter have its say. */
export function learnFromFunction(
  generics: Generics,
  parameter: Parameter,
  written: Expression | undefined,
  type: Type | undefined,
  environment: Environment | undefined,
): void {
  const declared = parameter.type?.kind === 'optional' ? parameter.type.wrapped : parameter.type;
  if (declared?.kind !== 'function') return learnFromKeyPath(generics, declared, written, type, environment);
  const { parameters, result } = declared;
  if (!generics.isUnsettledIn(declared)) return;
  if (!written || !environment || !type?.isFlexible) return generics.learn(result, unwrapped(type)?.args.at(-1));
  if (written.kind === 'closure' && written.parameters?.length === parameters.length)
    written.parameters.forEach(
      (each, index) => each.type && generics.learn(parameters[index], resolveType(each.type, environment)),
    );
  const given = parameters.map((each) => resolveType(each, generics));
  // In `[1, 2].map { $0 / 4 }` a result that must be a real makes reals of the literals that it is worked out from.
  if (given.length === 1 && builtinOf(given[0]) === '_IntegerLiteral' && !isBuilt(parameter)) {
    const own = resultOfFunction(written, given, environment);
    const wanted = adopt(own, resolveType(result, generics));
    const real = isNumberLiteral(own) ? settle(wanted) : undefined;
    const follows = isReal(real) && resultOfFunction(written, [real], environment) === real;
    if (follows) generics.learn(parameters[0], wanted);
  }
  if (generics.isUnsettledIn(result))
    return generics.learn(result, isBuilt(parameter) ? undefined : resultOfFunction(written, given, environment));
  if (written.kind !== 'closure' || !given[0]?.isFlexible) return;
  const scope = scopeInside(written, given, environment);
  for (const updated of typesFromUpdates(written.parameters?.[0]?.name ?? '$0', written.body().statements, scope))
    generics.learn(parameters[0], updated);
}
