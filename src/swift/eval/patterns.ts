import { implicitRoot } from '../resolve/expressions';
import { isNamed, typeWrittenAs } from '../resolve/names';
import { typeOfPart, typeOfPayload } from '../resolve/patterns';
import type { Expression } from '../syntax/tree';
import { isOptional, wrappedBy } from '../types/kinds';
import type { Type } from '../types/nominal';
import { plain } from '../values/boxes';
import { holdsNil, unwrap } from '../values/optionals';
import { Unknown, Untyped } from '../values/unknown';
import { Case, Tuple, type Value } from '../values/values';
import { cast } from './casts';
import { coerce } from './coercion';
import { evaluate } from './expressions';
import { cellFor } from './locals';
import { operate } from './operators';
import type { Scope } from './scope';
import { truthOf } from './unknowns';
import { dynamicTypeOf, typeOf } from './value-types';

/** The name of the case that a pattern stands for, if the value has a case of that name or may have. */
function caseIn(pattern: Expression, value: Value, scope: Scope): string | undefined {
  if (pattern.kind !== 'implicit' && pattern.kind !== 'member') return undefined;
  if (value instanceof Untyped || value instanceof Unknown) return pattern.name;
  const isCase =
    value instanceof Case && value.nominal.members(pattern.name).some(({ declaration }) => declaration.kind === 'case');
  // `NetworkError.timeout` must not match another error's case of that name.
  const written = isCase && pattern.kind === 'member' ? typeWrittenAs(pattern.base, scope) : undefined;
  const isOfOther = written?.nominal.form === 'enum' && written.nominal !== (value as Case).nominal;
  return isCase && !isOfOther ? pattern.name : undefined;
}

/** Whether it is `.some` or `.none`, with or without `Optional` before it. */
const isOptionals = (pattern: Expression, name: string): boolean =>
  (pattern.kind === 'implicit' || (pattern.kind === 'member' && isNamed(pattern.base, 'Optional'))) &&
  pattern.name === name;

/** Matches values against patterns, and defines the names that they bind in a scope. */
export class Matcher {
  constructor(private readonly scope: Scope) {}

  /** `binds` is whether it is inside a `let`. */
  matches(pattern: Expression, value: Value, binds = false, type?: Type): boolean {
    const { machine, program } = this.scope;
    switch (pattern.kind) {
      case 'wildcard':
        return true;
      case 'binding':
        return this.matches(pattern.pattern, value, true, type);
      case 'name':
        if (!binds) break;
        this.scope.define(pattern.name, cellFor(value, pattern.name, type, this.scope));
        return true;
      case 'tuple':
        return this.all(pattern.elements, value, binds, type);
      case 'maybe':
        return this.isPresent(value) && this.matches(pattern.base, unwrap(value), binds, wrappedBy(type));
      case 'cast': {
        const wanted = this.scope.resolve(pattern.type);
        const made = value instanceof Unknown && !truthOf(value, machine) ? undefined : cast(value, wanted, machine);
        return made !== undefined && this.matches(pattern.operand, made, binds, wanted);
      }
      case 'call': {
        const { base, args } = pattern;
        const name = caseIn(base, value, this.scope);
        if (
          isOptionals(base, 'some') &&
          (name === undefined || value instanceof Unknown || isOptional(type)) &&
          args[0]
        )
          return this.isPresent(value) && this.matches(args[0].value, unwrap(value), binds, wrappedBy(type));
        if (name === undefined) {
          if (
            binds ||
            holdsNil(value) ||
            value instanceof Case ||
            args.some((each) => each.value.kind === 'binding' || each.value.kind === 'wildcard')
          )
            return false;
          break;
        }
        const payload = value instanceof Case ? value.payload : value instanceof Untyped ? value.unknown : value;
        if (!this.isCase(name, value)) return false;
        const held = typeOfPayload(value instanceof Case ? dynamicTypeOf(value, type, program) : type, name);
        return args.length === 1
          ? this.matches(args[0]!.value, this.sole(payload), binds, held)
          : this.all(args, this.sole(payload), binds, held);
      }
      default:
        break;
    }
    const name = isOptional(type) && isOptionals(pattern, 'none') ? undefined : caseIn(pattern, value, this.scope);
    if (name !== undefined) return this.isCase(name, value);
    if (isOptionals(pattern, 'none') || (pattern.kind === 'literal' && pattern.value === null))
      return !this.isPresent(isOptional(type) ? value : plain(value));
    if (isOptionals(pattern, 'some')) return this.isPresent(value);
    if (holdsNil(value)) return false;
    if (value instanceof Unknown) return truthOf(value.derived(), machine);
    const own = typeOf(value, program);
    const isRange = 'operator' in pattern && pattern.operator.startsWith('..');
    const wanted = evaluate(pattern, this.scope, isRange ? program.type('Range', own) : own);
    // A case that the watch does not have, such as `.systemSmall`, is simply not this one.
    if (wanted instanceof Untyped && implicitRoot(pattern)) return false;
    return truthOf(operate('~=', coerce(wanted, isRange ? undefined : own), value, machine), machine);
  }

  private sole(payload: Value): Value {
    return payload instanceof Tuple && payload.items.length === 1 ? payload.items[0]! : payload;
  }

  private isPresent(value: Value): boolean {
    return value instanceof Unknown ? truthOf(value, this.scope.machine) : value !== null;
  }

  private isCase(name: string, value: Value): boolean {
    if (!(value instanceof Unknown)) return (value as Case).name === name;
    // These are `Optional`'s and `Result`'s.
    return truthOf(value.derived(name !== 'none' && name !== 'failure'), this.scope.machine);
  }

  private all(patterns: readonly { value: Expression }[], value: Value, binds: boolean, type?: Type): boolean {
    if (value instanceof Unknown) return patterns.every((each) => this.matches(each.value, value.derived(), binds));
    return (
      value instanceof Tuple &&
      value.items.length === patterns.length &&
      patterns.every((each, index) => this.matches(each.value, value.items[index]!, binds, typeOfPart(type, index)))
    );
  }
}
