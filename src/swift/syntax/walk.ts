import { SubdialError } from '../../base/errors';
import type { Body, Expression, Statement } from './tree';

export type Node = Expression | Statement;

/** Every expression and statement in some code, those of its closures too. What cannot be parsed has none. */
export function* nodesIn(code: object): Generator<Node> {
  if ('kind' in code && 'at' in code) yield code as Node;
  for (const [key, part] of Object.entries(code) as [string, unknown][]) {
    if (key === 'body' && typeof part === 'function') yield* nodesIn(statementsOf(part as Body));
    else if (key !== 'at' && typeof part === 'object' && part !== null) yield* nodesIn(part);
  }
}

function statementsOf(body: Body): Statement[] {
  try {
    return body().statements;
  } catch (error) {
    if (error instanceof SubdialError) return [];
    throw error;
  }
}
