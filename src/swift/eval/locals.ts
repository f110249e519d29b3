import { typeOfInitial } from '../resolve/expressions';
import type { Declaration, DeclarationOf, Statement } from '../syntax/tree';
import type { Member, Type } from '../types/nominal';
import { typeDeclaredBy } from '../types/written';
import { Cell } from '../values/cells';
import type { Value } from '../values/values';
import { evaluateAs } from './conversion';
import { memberOf } from './members';
import { Matcher } from './patterns';
import { ownStorage, readProperty, storageOf, writeProperty } from './properties';
import type { Scope } from './scope';
import { named } from './unknowns';
import { completed } from './value-types';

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

function typeOfVariable({ type, initial }: DeclarationOf<'variable'>, scope: Scope): Type | undefined {
  return type ? scope.resolve(type) : initial && typeOfInitial(initial, scope);
}

/** A new variable. What is not known of its type is taken from its first value. */
export function cellFor(given: Value, name: string, type: Type | undefined, { machine, program }: Scope): Cell {
  const value = named(given, name, machine, type);
  return new Cell(value, completed(type, value, program));
}

/** One that is computed, observed, lazy or wrapped works as a property does. */
function declareElaborate(declaration: DeclarationOf<'variable'>, scope: Scope): void {
  const { machine } = scope;
  const { name, at } = declaration;
  const member = local(declaration, scope);
  const storage = storageOf(member, machine);
  if (!declaration.accessors.get && !declaration.modifiers.has('lazy')) (storage ?? ownStorage(member, machine)).get();
  if (storage)
    scope.define(`$${name}`, {
      get: () => memberOf(storage.get(), 'projectedValue', at, machine),
      set: () => undefined,
    });
  scope.define(name, {
    get: () => readProperty(member, machine),
    set: (value) => writeProperty(member, value, machine),
    type: typeOfVariable(declaration, scope),
  });
}

export function declareVariable(declaration: DeclarationOf<'variable'>, scope: Scope): void {
  const { name, pattern, initial, accessors, attributes, modifiers } = declaration;
  if (
    attributes.length ||
    modifiers.has('lazy') ||
    modifiers.has('weak') ||
    accessors.get ||
    accessors.didSet ||
    accessors.willSet
  )
    return declareElaborate(declaration, scope);
  const type = typeOfVariable(declaration, scope);
  const value = initial ? evaluateAs(initial, scope, type) : null;
  if (pattern) new Matcher(scope).matches(pattern, value, true, type);
  else scope.define(name, cellFor(value, name, type, scope));
}
