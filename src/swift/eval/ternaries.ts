import { settledType, typeOfExpression } from '../resolve/expressions';
import type { ExpressionOf } from '../syntax/tree';
import { builtinOf, depthOf, isAbstract, isOptional } from '../types/kinds';
import type { Type } from '../types/nominal';
import { Unknown } from '../values/unknown';
import type { Value } from '../values/values';
import { evaluateAs, unsettledIfLiteral } from './conversion';
import { evaluate } from './expressions';
import { leaningOfTernary } from './leanings';
import type { Scope } from './scope';
import { truthOf } from './unknowns';

export function evaluateTernary(ternary: ExpressionOf<'ternary'>, scope: Scope, expected: Type | undefined): Value {
  const { condition, yes, no } = ternary;
  const { machine, program } = scope;
  const test = evaluate(condition, scope, program.type('Bool'));
  machine.reach(condition.at);
  const holds = truthOf(
    test instanceof Unknown ? test.derived(leaningOfTernary(ternary) ?? test.likely) : test,
    machine,
  );
  const [taken, other] = holds ? [yes, no] : [no, yes];
  // Each branch becomes an `Any`, or a deeper optional, by itself: so a literal is not of the other's type.
  if (depthOf(expected) > 1) return evaluateAs(taken, scope, expected);
  if (expected?.nominal.builtin === 'Any' && !typeOfExpression(ternary, scope)?.isFlexible)
    return evaluate(taken, scope);
  const type = settledType(ternary, scope, expected);
  if (type && !isAbstract(expected)) return evaluateAs(taken, scope, type);
  // A string beside one that is no literal is no key into the translations.
  const wanted =
    builtinOf(expected) === 'LocalizedStringKey' && !typeOfExpression(other, scope)?.isFlexible ? undefined : expected;
  const value = evaluate(taken, scope, type && !isOptional(type) ? type : wanted);
  return type || wanted ? value : unsettledIfLiteral(value, taken, scope);
}
