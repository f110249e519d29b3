import { typeOfExpression } from '../resolve/expressions';
import type { Operand } from '../resolve/labels';
import type { ArgumentSyntax, Expression } from '../syntax/tree';
import type { Type } from '../types/nominal';
import { Cell, type Place } from '../values/cells';
import type { Value } from '../values/values';
import { coerce } from './coercion';
import { converted } from './conversion';
import { evaluate } from './expressions';
import { placeOf } from './places';
import type { Scope } from './scope';

/** An argument, which is not worked out until the parameter that it goes to, and so its type, is known. */
export class Argument implements Operand {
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
  static at(place: Place, label?: string): Argument {
    return new Argument(label, false, place.get(), undefined, undefined, place);
  }

  static from(syntax: Expression, scope: Scope): Argument {
    return new Argument(undefined, false, undefined, syntax, scope);
  }

  static written(args: readonly ArgumentSyntax[], scope: Scope): Argument[] {
    return args.map(({ label, value, trailing = false }) => new Argument(label, trailing, undefined, value, scope));
  }

  /** For a subscript that is used later, when a variable may have changed. Those that wait for no type are read now. */
  static fixed(written: readonly ArgumentSyntax[], scope: Scope): Argument[] {
    const args = Argument.written(written, scope);
    for (const each of args)
      if (each.label !== 'default' && typeOfExpression(each.syntax!, scope)?.isFlexible === false) each.value();
    return args;
  }

  get isInout(): boolean {
    return this.kept !== undefined || (this.syntax?.kind === 'prefix' && this.syntax.operator === '&');
  }

  /** It is evaluated once, with the first type that is expected of it. */
  value(expected?: Type): Value {
    const { syntax, scope } = this;
    if (this.known === undefined) this.known = evaluate(syntax!, scope!, expected);
    return syntax ? converted(this.known, syntax, scope!, expected) : coerce(this.known, expected);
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

export const positional = (values: readonly (Value | Cell)[]): Argument[] =>
  values.map((value) => (value instanceof Cell ? Argument.at(value) : Argument.of(value)));
