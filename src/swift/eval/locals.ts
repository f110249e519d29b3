import type { Declaration, DeclarationOf, Statement } from '../syntax/tree';
import { isOptional } from '../types/kinds';
import type { Member } from '../types/nominal';
import { typeDeclaredBy } from '../types/written';
import { Cell } from '../values/cells';
import { isList } from '../values/values';
import { coerce, typeOf } from './coercion';
import { evaluate } from './expressions';
import { inferType } from './inference';
import { memberOf } from './members';
import { Matcher } from './patterns';
import { readProperty, storageOf, writeProperty } from './properties';
import type { Scope } from './scope';
import { named } from './unknowns';

// What is declared inside a function.

function local<Of extends Declaration>(declaration: Of, scope: Scope): Member<Of> {
  return { declaration, owner: undefined, constraints: [], isPrivate: false, scope };
}

/** Functions and types can be used above their declarations. */
export function hoist(statements: readonly Statement[], scope: Scope): void {
  for (const statement of statements) {
    if (statement.kind !== 'declarations') continue;
    for (const declaration of statement.declarations) {
      if (declaration.kind === 'function') scope.defineFunction(local(declaration, scope));
      else if (declaration.kind !== 'variable')
        scope.defineType(declaration.name, typeDeclaredBy(local(declaration, scope), scope.program));
    }
  }
}

/** One that is computed, observed, lazy or wrapped works as a property does. */
function declareElaborate(declaration: DeclarationOf<'variable'>, scope: Scope): void {
  const { machine } = scope;
  const { name, at } = declaration;
  const member = local(declaration, scope);
  const storage = storageOf(member, machine);
  if (storage)
    scope.define(`$${name}`, {
      get: () => memberOf(storage.get(), 'projectedValue', at, machine),
      set: () => undefined,
    });
  scope.define(name, {
    get: () => readProperty(member, machine),
    set: (value) => writeProperty(member, value, machine),
    type: scope.resolve(declaration.type),
  });
}

export function declareVariable(declaration: DeclarationOf<'variable'>, scope: Scope): void {
  const { name, pattern, initial, accessors, attributes, modifiers, constant } = declaration;
  if (attributes.length || modifiers.has('lazy') || accessors.get || accessors.didSet || accessors.willSet)
    return declareElaborate(declaration, scope);
  let type = scope.resolve(declaration.type);
  const value = initial ? coerce(evaluate(initial, scope, type), type) : null;
  if (pattern) return void new Matcher(scope).matches(pattern, value, true, type);
  if (!declaration.type && initial) {
    // Its value will not always tell its type: not when it is nil, or empty.
    const inferred = inferType(initial, scope);
    const isLoose = value === null || isOptional(inferred) || (isList(value) && inferred?.args[0]);
    type = isLoose ? inferred : constant ? undefined : typeOf(value, scope.program);
  }
  scope.define(name, new Cell(named(value, name, scope.machine, type), type));
}
