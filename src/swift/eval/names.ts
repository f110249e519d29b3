import { type Holder, holdersOf, isOperator, meaningOf } from '../resolve/names';
import type { Position } from '../syntax/source';
import type { ExpressionOf } from '../syntax/tree';
import { isCapital } from '../types/kinds';
import type { Type } from '../types/nominal';
import { Cell, type Place } from '../values/cells';
import { Metatype, type Value } from '../values/values';
import type { Receiver } from './functions';
import { propertyAmong } from './lookup';
import { findMember, functionValue, valueOfMember } from './members';
import { operatorValue } from './operators';
import { changingOnRead, readProperty } from './properties';
import type { Scope } from './scope';

// The value of a bare name. `resolve/names.ts` has said where to look.

/** The values and types around some code that have a member of this name, innermost first. */
export function receiversOf(scope: Scope, name: string, at: Position): Receiver[] {
  return holdersOf(name, at, scope).map((holder) => ({ self: placeOfHolder(holder, scope), type: holder.type }));
}

export const placeOfHolder = ({ type, isSelf }: Holder, scope: Scope): Place =>
  isSelf ? scope.find('self')! : new Cell(new Metatype(type));

/** Nothing, if it means nothing here. `functions` is whether it may mean one. */
export function findName(
  expression: ExpressionOf<'name'>,
  scope: Scope,
  expected?: Type,
  functions = true,
): Value | undefined {
  const { name, at } = expression;
  const { machine, program } = scope;
  const variable = scope.find(name === 'super' ? 'self' : name);
  if (variable) return variable.get();
  const local = functions ? scope.findFunctions(name) : undefined;
  if (local) return functionValue(local, name, at, machine);
  const meaning = meaningOf(expression, scope);
  const { type, holders } = meaning;
  if (type) return new Metatype(type);
  for (const holder of functions ? holders : []) {
    const self = placeOfHolder(holder, scope);
    const changing = changingOnRead(self.get(), name);
    if (changing) return readProperty(changing, machine, { self, type: holder.type });
    const value = findMember(self.get(), name, at, machine, expected, holder.type);
    if (value !== undefined) return value;
  }
  if (isOperator(name)) return operatorValue(name, at, machine);
  const globals = meaning.globals();
  const property = propertyAmong(globals, machine);
  if (property) return valueOfMember(property, machine, undefined, expected);
  if (globals.length) return functions ? functionValue(globals, name, at, machine) : undefined;
  // It may be a type from a module that is not here, which the app's own extensions add to.
  return isCapital(name) && type === null && !machine.world.values.has(name)
    ? new Metatype(program.foreign(name).type)
    : undefined;
}
