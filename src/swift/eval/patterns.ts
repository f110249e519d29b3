import type { Expression } from '../syntax/tree';
import { unwrapped } from '../types/kinds';
import type { Type } from '../types/nominal';
import { Cell } from '../values/cells';
import { Unknown, Untyped } from '../values/unknown';
import { Case, Tuple, type Value } from '../values/values';
import { implicitRoot } from './arguments';
import { coerce, isOfType, typeOf } from './coercion';
import { evaluate } from './expressions';
import { operate } from './operators';
import type { Scope } from './scope';
import { named, truthOf } from './unknowns';

/** The name of the case that a pattern stands for, if the value has a case of that name or may have. */
function caseIn(pattern: Expression, value: Value): string | undefined {
  if (pattern.kind !== 'implicit' && pattern.kind !== 'member') return undefined;
  if (value instanceof Untyped || value instanceof Unknown) return pattern.name;
  const isCase =
    value instanceof Case && value.nominal.members(pattern.name).some(({ declaration }) => declaration.kind === 'case');
  // `NetworkError.timeout` must not match another error's case of that name.
  const isOfOther =
    value instanceof Case &&
    pattern.kind === 'member' &&
    pattern.base.kind === 'name' &&
    value.nominal.is('Error') &&
    ![value.nominal.name, 'Self'].includes(pattern.base.name);
  return isCase && !isOfOther ? pattern.name : undefined;
}

const isImplicit = (pattern: Expression, name: string): boolean => pattern.kind === 'implicit' && pattern.name === name;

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
        this.scope.define(pattern.name, new Cell(named(value, pattern.name, machine, type), type));
        return true;
      case 'tuple':
        return this.all(pattern.elements, value, binds, type);
      case 'maybe':
        return this.isPresent(value) && this.matches(pattern.base, value, binds, unwrapped(type));
      case 'cast': {
        const wanted = this.scope.resolve(pattern.type);
        const isOfIt = value instanceof Unknown ? truthOf(value, machine) : isOfType(value, wanted, program);
        return isOfIt && this.matches(pattern.operand, value, binds, wanted);
      }
      case 'call': {
        const { base, args } = pattern;
        const name = caseIn(base, value);
        if (isImplicit(base, 'some') && (name === undefined || value instanceof Unknown) && args[0])
          return this.isPresent(value) && this.matches(args[0].value, value, binds);
        if (name === undefined) {
          if (
            binds ||
            value === null ||
            value instanceof Case ||
            args.some((each) => each.value.kind === 'binding' || each.value.kind === 'wildcard')
          )
            return false;
          break;
        }
        const payload = value instanceof Case ? value.payload : value instanceof Untyped ? value.unknown : value;
        return (
          this.isCase(name, value) &&
          (args.length === 1 ? this.matches(args[0]!.value, this.sole(payload), binds) : this.all(args, payload, binds))
        );
      }
      default:
        break;
    }
    const name = caseIn(pattern, value);
    if (name !== undefined) return this.isCase(name, value);
    if (isImplicit(pattern, 'none') || (pattern.kind === 'literal' && pattern.value === null))
      return !this.isPresent(value);
    if (isImplicit(pattern, 'some')) return this.isPresent(value);
    if (value === null) return false;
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
    return truthOf(value.derived(!/^(none|empty|unknown)$|error|fail|loading|denied/i.test(name)), this.scope.machine);
  }

  private all(patterns: readonly { value: Expression }[], value: Value, binds: boolean, type?: Type): boolean {
    if (value instanceof Unknown) return patterns.every((each) => this.matches(each.value, value.derived(), binds));
    return (
      value instanceof Tuple &&
      value.items.length === patterns.length &&
      patterns.every((each, index) => this.matches(each.value, value.items[index]!, binds, type?.args[index]))
    );
  }
}
