import type { ArgumentSyntax, Expression } from '../syntax/tree';
import type { Type } from '../types/nominal';
import { Cell, type Place } from '../values/cells';
import type { Value } from '../values/values';
import { coerce } from './coercion';
import { evaluate } from './expressions';
import { placeOf } from './places';
import type { Scope } from './scope';

const PASS_TYPE_DOWN = new Set(['+', '-', '*', '/', '...', '..<']);

/** The name that a chain such as `.red.opacity(0.5)` starts from. */
export function implicitRoot(expression: Expression): string | undefined {
  const { kind } = expression;
  if (kind === 'name') return undefined;
  if (kind === 'implicit') return expression.name;
  return 'base' in expression ? implicitRoot(expression.base) : undefined;
}

/** Whether what an expression means depends on the type that is expected of it, as `1 / 2` and `.red` do. */
export function isContextual(expression: Expression): boolean {
  switch (expression.kind) {
    case 'literal':
    case 'string':
    case 'array':
    case 'dictionary':
    case 'tuple':
    case 'closure':
    case 'keyPath':
      return true;
    case 'prefix':
      return expression.operator !== '&' && isContextual(expression.operand);
    case 'binary':
      return PASS_TYPE_DOWN.has(expression.operator) && isContextual(expression.right) && isContextual(expression.left);
    case 'ternary':
      return isContextual(expression.yes) && isContextual(expression.no);
    default:
      return implicitRoot(expression) !== undefined;
  }
}

/** An argument, which is not worked out until the parameter that it goes to, and so its type, is known. */
export class Argument {
  private constructor(
    readonly label: string | undefined,
    readonly trailing: boolean,
    private known: Value | undefined,
    readonly syntax?: Expression,
    readonly scope?: Scope,
    private readonly kept?: Place,
  ) {}

  static of(value: Value, label?: string): Argument {
    return new Argument(label, false, value);
  }

  /** For an `inout` parameter. */
  static at(place: Place): Argument {
    return new Argument(undefined, false, place.get(), undefined, undefined, place);
  }

  static written(args: readonly ArgumentSyntax[], scope: Scope): Argument[] {
    return args.map(({ label, value, trailing = false }) => new Argument(label, trailing, undefined, value, scope));
  }

  get isContextual(): boolean {
    return this.known === undefined && isContextual(this.syntax!);
  }

  get isInout(): boolean {
    return this.kept !== undefined || (this.syntax?.kind === 'prefix' && this.syntax.operator === '&');
  }

  labelled(label: string | undefined): Argument {
    return new Argument(label, false, this.known, this.syntax, this.scope, this.kept);
  }

  /** It is evaluated once, with the first type that is expected of it. */
  value(expected?: Type): Value {
    if (this.known === undefined) this.known = evaluate(this.syntax!, this.scope!, expected);
    return coerce(this.known, expected);
  }

  /** For an `inout` parameter. */
  place(): Place {
    const { syntax, scope, known, kept } = this;
    if (kept) return kept;
    return syntax
      ? placeOf(syntax.kind === 'prefix' && syntax.operator === '&' ? syntax.operand : syntax, scope!)
      : new Cell(known!);
  }
}

export const positional = (values: readonly Value[]): Argument[] => values.map((value) => Argument.of(value));
