import type { Position } from '../syntax/source';
import type { Attribute, Statement } from '../syntax/tree';
import { isCapital } from '../types/kinds';
import { typeNamed } from '../types/written';
import { Unknown } from '../values/unknown';
import { Built, Metatype, type Value, VOID } from '../values/values';
import { Argument, positional } from './arguments';
import type { Shaping } from './callable';
import { findMethod } from './calls';
import { hoist } from './locals';
import type { Scope } from './scope';
import { branchOf, execute, iterate } from './statements';

// Result builders. The frameworks' all gather their values into one list, and an app's own are called as Swift calls them.

type Builder = NonNullable<Shaping['builder']>;

export function builderIn(attributes: readonly Attribute[], at: Position, scope: Scope): Builder | undefined {
  const isBuilder = ({ name }: Attribute): boolean =>
    isCapital(name) &&
    (name.endsWith('Builder') ||
      (typeNamed(name, at.file, scope)?.nominal.declaration?.attributes.some((each) => each.name === 'resultBuilder') ??
        false));
  const name = attributes.find(isBuilder)?.name;
  return name === undefined ? undefined : { name, at };
}

/** Calls one of a builder's static functions. Nothing, if it has no such one. */
type Step = (name: string, args: Argument[]) => Value | undefined;

const gather: Step = (name, args) => {
  if (name !== 'buildBlock' && name !== 'buildArray') return undefined;
  const values = name === 'buildBlock' ? args.map((each) => each.value()) : (args[0]!.value() as Value[]);
  const items = values.flatMap((value) =>
    value instanceof Built ? value.items : value === null || value === VOID ? [] : [value],
  );
  return items.length === 1 ? items[0] : new Built(items);
};

/** Where each unknown view was written, which is not where it came from. */
export const shownAt = new WeakMap<Unknown, Position>();

function partOf(statement: Statement, scope: Scope, step: Step): Value | undefined {
  const through = (name: string, value: Value, label?: string): Value =>
    step(name, [Argument.of(value, label)]) ?? value;
  scope.machine.reach(statement.at);
  switch (statement.kind) {
    case 'expression': {
      const argument = Argument.from(statement.value, scope);
      const value = step('buildExpression', [argument]) ?? argument.value();
      if (value instanceof Unknown && !shownAt.has(value)) shownAt.set(value, statement.at);
      return value === VOID ? undefined : value;
    }
    case 'if':
    case 'switch': {
      const branch = branchOf(statement, scope, [], true);
      const part = branch ? block(branch.body, branch.scope, step) : null;
      if (statement.kind === 'if' && !statement.otherwise) return through('buildOptional', part);
      const first = statement.kind === 'if' ? statement.body : statement.clauses[0]?.body;
      return through('buildEither', part, branch?.body === first ? 'first' : 'second');
    }
    case 'for': {
      const parts: Value[] = [];
      for (const inner of iterate(statement, scope)) parts.push(block(statement.body, inner, step));
      return through('buildArray', parts);
    }
    case 'do':
      return block(statement.body, scope.inner(), step);
    default:
      execute(statement, scope);
      return undefined;
  }
}

function block(statements: readonly Statement[], scope: Scope, step: Step): Value {
  hoist(statements, scope);
  const parts = statements.map((statement) => partOf(statement, scope, step)).filter((part) => part !== undefined);
  scope.machine.step(parts.reduce((count: number, part) => count + (part instanceof Built ? part.items.length : 0), 0));
  const [first, ...rest] = parts;
  const start = first === undefined ? undefined : step('buildPartialBlock', [Argument.of(first, 'first')]);
  if (start === undefined)
    return (
      step('buildBlock', positional(parts)) ??
      scope.machine.refuse('the result builder has no buildBlock for these values.')
    );
  return rest.reduce(
    (sum: Value, next) =>
      step('buildPartialBlock', [Argument.of(sum, 'accumulated'), Argument.of(next, 'next')]) ?? null,
    start,
  );
}

export function build(statements: readonly Statement[], scope: Scope, { name, at }: Builder): Value {
  const type = typeNamed(name, at.file, scope);
  if (!type?.nominal.declaration) return block(statements, scope, gather);
  const step: Step = (method, args) => findMethod(new Metatype(type), method, args, at, scope.machine);
  const whole = block(statements, scope, step);
  return step('buildFinalResult', [Argument.of(whole)]) ?? whole;
}
