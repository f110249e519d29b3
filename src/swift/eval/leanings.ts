import { remembered } from '../../base/cache';
import type { Clause, Condition, Expression, ExpressionOf, Statement, StatementOf } from '../syntax/tree';
import { nodesIn } from '../syntax/walk';
import { DENIES_CONTENT } from './unknowns';

// Which way to go where a condition is not known: the way that has content. That is told from the shape of the code and
// from the standard library's names, never from what the app calls something.

const sizeOf = remembered((code: object) => [...nodesIn(code)].length);

const sizeOfAll = (statements: readonly Statement[]): number => statements.reduce((sum, each) => sum + sizeOf(each), 0);

/** How many times as much code the other way must have, to be taken for the content. */
const FAR_MORE = 3;

const isEmptyView = (statement: Statement): boolean =>
  statement.kind === 'expression' &&
  statement.value.kind === 'call' &&
  statement.value.base.kind === 'name' &&
  statement.value.base.name === 'EmptyView';

/** A Bool by itself, which says nothing of which answer is the better. A comparison or an `isEmpty` does. */
function isFlag(value: Expression): boolean {
  if (value.kind === 'prefix') return isFlag(value.operand);
  return value.kind === 'name' || (value.kind === 'member' && !DENIES_CONTENT.test(value.name));
}

const saysNothing = (condition: Condition): boolean =>
  condition.kind === 'match' || (condition.kind === 'test' && isFlag(condition.value));

/** Whether an `if` should be taken. Nothing, if the value must say. `block` is the statements that it is among. */
export function leaningOf(
  statement: StatementOf<'if'>,
  block: readonly Statement[],
  amongViews: boolean,
): boolean | undefined {
  const { conditions, body, otherwise } = statement;
  if (otherwise && amongViews && body.every(isEmptyView) && !otherwise.every(isEmptyView)) return false;
  const last = body.at(-1);
  if (!otherwise && last?.kind === 'throw') return false;
  const leaves = !otherwise && (last?.kind === 'return' || last?.kind === 'continue');
  const other = sizeOfAll(otherwise ?? (leaves ? block.slice(block.indexOf(statement) + 1) : []));
  if (conditions.every(saysNothing)) return other > sizeOfAll(body) * (leaves ? 1 : FAR_MORE) ? false : undefined;
  // It leaves with nothing, as `if let problem { return }` does.
  return leaves && body.length === 1 && sizeOfAll(body) <= 2 && other > 0 ? false : undefined;
}

const isConstant = (value: Expression): boolean =>
  value.kind === 'literal' || (value.kind === 'string' && value.parts.every((part) => typeof part === 'string'));

/** The same for `?:`: the side with no options, as in `.redacted(reason: flag ? .placeholder : [])`, or else the one that is worked out. */
export function leaningOfTernary({ condition, yes, no }: ExpressionOf<'ternary'>): boolean | undefined {
  if (!isFlag(condition)) return undefined;
  if (no.kind === 'array' && no.elements.length === 0 && yes.kind === 'implicit') return false;
  return isConstant(yes) === isConstant(no) ? undefined : isConstant(no);
}

/** The clauses of a `switch` on something unknown, those with far less code than the largest last. */
export function byContent(clauses: readonly Clause[]): Clause[] {
  const most = Math.max(...clauses.map(({ body }) => sizeOfAll(body)));
  const isSlight = ({ body }: Clause): number => Number(sizeOfAll(body) * FAR_MORE < most || body.every(isEmptyView));
  return clauses.toSorted((a, b) => isSlight(a) - isSlight(b));
}
