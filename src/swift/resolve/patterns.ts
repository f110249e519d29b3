import type { Expression } from '../syntax/tree';
import { builtinOf, isOptional, unwrapped, wrappedBy } from '../types/kinds';
import type { Type } from '../types/nominal';
import { resolveType } from '../types/written';
import type { StaticScope } from './environment';

/** What a case of an enum holds: its one value's type, or a tuple's. */
export function typeOfPayload(subject: Type | undefined, name: string): Type | undefined {
  if (isOptional(subject) && name === 'some') return wrappedBy(subject);
  const selfType = unwrapped(subject);
  const member = selfType?.nominal.members(name).find(({ declaration }) => declaration.kind === 'case');
  if (member?.declaration.kind !== 'case') return undefined;
  const { program } = selfType!.nominal;
  const context = { program, owner: member.owner, selfType, scope: member.scope };
  const parameters = member.declaration.parameters ?? [];
  const types = parameters.map(({ type }) => resolveType(type, context));
  return types.length === 1
    ? types[0]
    : program.builtin('Tuple').of(types, { labels: parameters.map(({ label }) => label) });
}

export const typeOfPart = (tuple: Type | undefined, index: number): Type | undefined =>
  builtinOf(tuple) === 'Tuple' ? unwrapped(tuple)!.args[index] : undefined;

/** Defines the names that a pattern binds. `binds` is whether it is inside a `let`. */
export function definePattern(pattern: Expression, type: Type | undefined, scope: StaticScope, binds = false): void {
  const parts = (elements: readonly { value: Expression }[], whole: Type | undefined): void =>
    elements.forEach(({ value }, index) =>
      definePattern(value, elements.length === 1 ? whole : typeOfPart(whole, index), scope, binds),
    );
  switch (pattern.kind) {
    case 'binding':
      return definePattern(pattern.pattern, type, scope, true);
    case 'name':
      return binds ? scope.define(pattern.name, type) : undefined;
    case 'tuple':
      return parts(pattern.elements, type);
    case 'maybe':
      return definePattern(pattern.base, wrappedBy(type), scope, binds);
    case 'cast':
      return definePattern(pattern.operand, resolveType(pattern.type, scope), scope, binds);
    case 'call':
      return parts(pattern.args, 'name' in pattern.base ? typeOfPayload(type, pattern.base.name) : undefined);
  }
}
