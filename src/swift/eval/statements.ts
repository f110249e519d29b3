import { settledType } from '../resolve/expressions';
import type { Clause, Condition, Statement, StatementOf } from '../syntax/tree';
import { optionalOf, wrappedBy } from '../types/kinds';
import { elementOf } from '../types/members';
import type { Type } from '../types/nominal';
import { Cell } from '../values/cells';
import { unwrap } from '../values/optionals';
import { Unknown } from '../values/unknown';
import { Thrown, type Value, VOID } from '../values/values';
import { FAILED } from './calls';
import { coerce } from './coercion';
import { evaluateAs } from './conversion';
import { evaluate } from './expressions';
import { byContent, leaningOf } from './leanings';
import { declareVariable, hoist } from './locals';
import { Matcher } from './patterns';
import type { Scope } from './scope';
import { elementsOf } from './sequences';
import { spoilAssigned } from './unknown-calls';
import { named, truthOf } from './unknowns';

/** Why a statement did not run to its end. */
type Exit =
  { kind: 'return'; value: Value } | { kind: 'break' | 'continue' | 'fallthrough'; target?: string | undefined };

/** `lean` gives the answer for what is unknown, where the code says which way has content. */
function holds(condition: Condition, scope: Scope, lean: () => boolean | undefined): boolean {
  const { machine } = scope;
  const decide = (value: Value): boolean => {
    machine.reach(condition.value.at);
    return truthOf(value instanceof Unknown ? value.derived(lean() ?? value.likely) : value, machine);
  };
  if (condition.kind === 'test') return decide(evaluate(condition.value, scope, scope.program.type('Bool')));
  const { pattern } = condition;
  const own = settledType(condition.value, scope);
  if (condition.kind === 'match') {
    const value = evaluate(condition.value, scope);
    if (value instanceof Unknown && lean() === false) return decide(value);
    return new Matcher(scope).matches(pattern, value, false, own);
  }
  const type = scope.resolve(condition.type) ?? wrappedBy(own);
  let value = evaluate(condition.value, scope, optionalOf(type));
  if (pattern.kind === 'name') value = named(value, pattern.name, machine, type);
  if (value === null || (value instanceof Unknown && !decide(value))) return false;
  return new Matcher(scope).matches(pattern, unwrap(value), true, type);
}

function clauseFor(
  value: Value,
  clauses: readonly Clause[],
  outer: Scope,
  type?: Type,
): { index: number; scope: Scope } | undefined {
  for (const clause of value instanceof Unknown ? byContent(clauses) : clauses) {
    const { patterns } = clause;
    const index = clauses.indexOf(clause);
    if (patterns.length === 0 && value instanceof Unknown) outer.machine.guess(value, 'tested');
    if (patterns.length === 0) return { index, scope: outer.inner() };
    for (const { pattern, guard } of patterns) {
      const scope = outer.inner();
      if (
        new Matcher(scope).matches(pattern, value, false, type) &&
        (!guard || truthOf(evaluate(guard, scope), scope.machine))
      )
        return { index, scope };
    }
  }
  return undefined;
}

export interface Branch {
  body: readonly Statement[];
  scope: Scope;
  /** For a `switch`, which of its clauses. */
  index: number;
}

/** The way that an `if` or a `switch` goes. `block` is the statements that it is among. */
export function branchOf(
  statement: StatementOf<'if' | 'switch'>,
  outer: Scope,
  block: readonly Statement[] = [],
  amongViews = false,
): Branch | undefined {
  if (statement.kind === 'if') {
    const { conditions, body, otherwise = [] } = statement;
    const scope = outer.inner();
    const { guesses } = outer.machine;
    const isTaken = conditions.every((each) => holds(each, scope, () => leaningOf(statement, block, amongViews)));
    if (outer.machine.guesses > guesses && (!isTaken || statement.otherwise)) outer.machine.effects++;
    if (isTaken) return { body, scope, index: 0 };
    return statement.otherwise && { body: otherwise, scope: outer.inner(), index: 1 };
  }
  const value = evaluate(statement.subject, outer);
  outer.machine.reach(statement.at);
  if (value instanceof Unknown) outer.machine.effects++;
  const found = clauseFor(value, statement.clauses, outer, settledType(statement.subject, outer));
  if (found) return { body: statement.clauses[found.index]!.body, ...found };
  // Swift's switches cover everything, so the value was one that is not known well enough.
  outer.machine.guess(
    value instanceof Unknown ? value : new Unknown({ name: 'the value of this switch', at: statement.at }, 'value'),
    'tested',
  );
  return undefined;
}

/** A scope for each turn of a `for`. */
export function* iterate(
  { pattern, type: written, sequence, guard }: StatementOf<'for'>,
  outer: Scope,
): Generator<Scope> {
  const expected = written && outer.program.type('Sequence', outer.resolve(written));
  const type = elementOf(expected ?? settledType(sequence, outer));
  for (const element of elementsOf(evaluate(sequence, outer, expected), outer.machine)) {
    const scope = outer.inner();
    scope.machine.step();
    if (
      new Matcher(scope).matches(pattern, coerce(element, type), false, type) &&
      (!guard || truthOf(evaluate(guard, scope), scope.machine))
    )
      yield scope;
  }
}

function* repeat(statement: StatementOf<'while'>, outer: Scope): Generator<Scope> {
  const { conditions, testsFirst } = statement;
  const { machine } = outer;
  if (!testsFirst) yield outer.inner();
  for (;;) {
    const scope = outer.inner();
    const { guesses } = machine;
    machine.step();
    if (conditions.every((each) => holds(each, scope, () => false))) yield scope;
    else {
      // A loop on something unknown would never end, so what it would have worked out is not known.
      const doubt = machine.guessSince(guesses);
      return doubt && spoilAssigned(statement, outer, doubt);
    }
  }
}

function loop(turns: Iterable<Scope>, { body, label }: StatementOf<'for' | 'while'>): Exit | undefined {
  for (const scope of turns) {
    const exit = executeAll(body, scope);
    if (!exit) continue;
    if (exit.kind === 'return' || (exit.target !== undefined && exit.target !== label)) return exit;
    if (exit.kind === 'break') break;
  }
  return undefined;
}

function executeBranch(statement: StatementOf<'if' | 'switch'>, branch: Branch | undefined): Exit | undefined {
  let exit = branch && executeAll(branch.body, branch.scope);
  if (statement.kind === 'if')
    return exit?.kind === 'break' && exit.target !== undefined && exit.target === statement.label ? undefined : exit;
  for (let next = (branch?.index ?? 0) + 1; exit?.kind === 'fallthrough'; next++)
    exit = executeAll(statement.clauses[next]?.body ?? [], branch!.scope.inner());
  return exit?.kind === 'break' && (exit.target === undefined || exit.target === statement.label) ? undefined : exit;
}

function attempt({ body, clauses, label }: StatementOf<'do'>, scope: Scope): Exit | undefined {
  try {
    const exit = executeAll(body, scope.inner());
    return exit?.kind === 'break' && label !== undefined && exit.target === label ? undefined : exit;
  } catch (thrown) {
    const found = thrown instanceof Thrown ? clauseFor(thrown.error, clauses, scope) : undefined;
    if (!found) throw thrown;
    const { patterns, body: handler } = clauses[found.index]!;
    if (patterns.length === 0)
      found.scope.define('error', new Cell((thrown as Thrown).error, scope.program.type('Error')));
    return executeAll(handler, found.scope);
  }
}

export function execute(statement: Statement, scope: Scope, block?: readonly Statement[]): Exit | undefined {
  const { machine } = scope;
  machine.reach(statement.at);
  switch (statement.kind) {
    case 'expression':
      return void evaluate((machine.discarded = statement.value), scope);
    case 'declarations':
      for (const declaration of statement.declarations)
        if (declaration.kind === 'variable') declareVariable(declaration, scope);
      return undefined;
    case 'if':
    case 'switch':
      return executeBranch(statement, branchOf(statement, scope, block));
    case 'for':
      return loop(iterate(statement, scope), statement);
    case 'while':
      return loop(repeat(statement, scope), statement);
    case 'do':
      return attempt(statement, scope);
    case 'return':
      return { kind: 'return', value: statement.value ? evaluateAs(statement.value, scope, scope.frame.result) : VOID };
    case 'throw':
      throw new Thrown(evaluate(statement.value, scope), machine.at);
    // These bear on the statements after them, so they are run with their block.
    case 'guard':
    case 'defer':
      return undefined;
    default:
      return statement;
  }
}

/** What a `guard` binds is in a scope of its own, so a closure that is made before it does not see that. */
function executeGuarded(guard: StatementOf<'guard'>, block: readonly Statement[], outer: Scope): Exit | undefined {
  const scope = outer.inner();
  outer.machine.reach(guard.at);
  return guard.conditions.every((each) => holds(each, scope, () => true))
    ? executeAll(block.slice(block.indexOf(guard) + 1), scope)
    : executeAll(guard.otherwise, outer.inner());
}

function executeAll(statements: readonly Statement[], scope: Scope): Exit | undefined {
  hoist(statements, scope);
  let deferred: (readonly Statement[])[] | undefined;
  // Each is a function of its own, so one in an initializer calls observers.
  const leave = (): void =>
    deferred?.forEach((body) => scope.machine.nested(undefined, () => executeAll(body, scope.inner())));
  let exit: Exit | undefined;
  try {
    for (const statement of statements) {
      if (statement.kind === 'defer') (deferred ??= []).unshift(statement.body);
      exit =
        statement.kind === 'guard'
          ? executeGuarded(statement, statements, scope)
          : execute(statement, scope, statements);
      if (exit || statement.kind === 'guard') break;
    }
  } catch (error) {
    if (error instanceof Thrown) leave();
    throw error;
  }
  leave();
  return exit;
}

/** The value of a body or a branch. One that is a single expression, `if` or `switch` needs no `return`. */
export function valueOfStatements(statements: readonly Statement[], scope: Scope, expected: Type | undefined): Value {
  const [only] = statements;
  let exit: Exit | undefined;
  if (statements.length !== 1 || !only) exit = executeAll(statements, scope);
  else if (only.kind === 'expression') {
    scope.machine.reach(only.at);
    if (expected === scope.program.type('Tuple')) scope.machine.discarded = only.value;
    return evaluateAs(only.value, scope, expected);
  } else if (only.kind === 'if' || only.kind === 'switch') {
    const branch = branchOf(only, scope);
    const [first] = branch?.body ?? [];
    if (branch?.body.length === 1 && /^(expression|if|switch)$/.test(first!.kind))
      return coerce(valueOfStatements(branch.body, branch.scope, expected), expected);
    if (!branch && only.kind === 'switch')
      return new Unknown({ name: 'the value of this switch', at: only.at }, 'value');
    exit = executeBranch(only, branch);
  } else exit = executeAll(statements, scope);
  return exit?.kind === 'return' ? exit.value : VOID;
}

/** An initializer's is `nil` if it fails. */
export function runBody(statements: readonly Statement[], scope: Scope): Value {
  if (scope.frame.running?.name !== 'init' || scope.machine.stack.at(-1) !== scope.frame.running)
    return valueOfStatements(statements, scope, scope.frame.result);
  try {
    const exit = executeAll(statements, scope);
    return exit?.kind === 'return' ? exit.value : VOID;
  } catch (error) {
    if (error === FAILED) return null;
    throw error;
  }
}
