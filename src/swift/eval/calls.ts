import { typeOfLiteralBase } from '../resolve/calls';
import { implicitRoot, settledType, typeOfExpression } from '../resolve/expressions';
import { withCases } from '../resolve/initializers';
import { isNamed, meaningOf, moduleIn, mustBeType } from '../resolve/names';
import type { Position } from '../syntax/source';
import type { Expression, ExpressionOf } from '../syntax/tree';
import { isOptional, unwrapped, wrappedBy } from '../types/kinds';
import { isFunction, offers, usable } from '../types/members';
import type { Member, Type } from '../types/nominal';
import { Cell, type Place } from '../values/cells';
import { some } from '../values/optionals';
import { Unknown, Untyped } from '../values/unknown';
import { Metatype, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { choose } from './binder';
import { Callable, KeyPath } from './callable';
import { settled } from './coercion';
import { construct, initializeAs } from './construction';
import { evaluate, evaluateOwner } from './expressions';
import { apply, invoke, prepare, type Receiver, receiverOf } from './functions';
import { declaredTypeOf, membersOn, propertyAmong } from './lookup';
import type { Machine } from './machine';
import { findMember, memberName, valueOfMember } from './members';
import { findName, placeOfHolder } from './names';
import { placeOf } from './places';
import type { Scope } from './scope';
import { passToUnknown, spoilReceiver } from './unknown-calls';
import { unknownMember, unknownNamed } from './unknowns';

// Calls: what is called, on what. `binder.ts` picks the overload, and `functions.ts` runs it.

/** How an initializer that hands over to one that fails gives up. */
export const FAILED = Symbol('failed');

interface Site {
  args: readonly Argument[];
  at: Position;
  machine: Machine;
  expected?: Type | undefined;
  /** The receiver's type as it is declared, and where it is kept. */
  declared?: Type | undefined;
  place?: (() => Place) | undefined;
  /** For a method that is not here. */
  whenMissing?: ((unknown: Unknown) => void) | undefined;
}

function callAmong(
  members: readonly Member[],
  receiver: Receiver | undefined,
  { args, at, machine, expected, place }: Site,
): Value | undefined {
  const signature = choose(members, args, machine, { receiver: receiver?.type, expected });
  if (!signature) return undefined;
  const self = place && signature.member.declaration.modifiers.has('mutating') ? place() : receiver?.self;
  machine.reach(at);
  return invoke(prepare(signature, args, machine, self), expected);
}

function callValue(callee: Value, { args, at, machine, expected }: Site): Value {
  machine.reach(at);
  if (callee instanceof Callable) return callee.invoke(args, callee.shaping);
  if (callee instanceof KeyPath) return apply(callee, machine, args[0]?.value() ?? null);
  if (callee instanceof Metatype) return construct(callee.type, args, at, machine, { expected });
  if (callee === null) machine.crash('a function that is nil is called.');
  const result =
    callee instanceof Unknown
      ? callee
      : (findMethod(callee, 'callAsFunction', args, at, machine) ??
        unknownNamed(memberName(callee, 'callAsFunction', machine), at, machine));
  if (result instanceof Unknown) passToUnknown(result, args, machine);
  return result;
}

function tryMethod(base: Value, name: string, site: Site): Value | undefined {
  const { args, at, machine, declared, expected } = site;
  if (base instanceof Metatype && name === 'init') return construct(base.type, args, at, machine, { expected });
  const { members, type } = membersOn(base, name, at, machine, declared);
  const receiver = { self: new Cell(base), type };
  const result = callAmong(base instanceof Metatype ? withCases(members) : members, receiver, site);
  if (result !== undefined) return result;
  // No property of a framework's table is a function, and one may share a method's name.
  const property = propertyAmong(
    members.filter(({ native, declaration }) => !native && declaration.kind !== 'case'),
    machine,
  );
  const callee = property
    ? valueOfMember(property, machine, receiver)
    : members.length
      ? undefined
      : findMember(base, name, at, machine);
  return typeof callee === 'object' ? callValue(callee, site) : undefined;
}

/** Calls a method, for the frameworks. Nothing, if the value has none that takes these arguments. */
export function findMethod(
  base: Value,
  name: string,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
): Value | undefined {
  return tryMethod(base, name, { args, at, machine });
}

function callMethod(base: Value, name: string, site: Site): Value {
  const { args, at, machine, expected } = site;
  if (base instanceof Untyped) return callMethod(settled(base, machine.program), name, site);
  const result = base instanceof Unknown ? undefined : tryMethod(base, name, site);
  if (result !== undefined) return result;
  machine.reach(at);
  if (base === null) machine.crash(`".${name}" is called on a value that is nil.`);
  const isViewModifier =
    base instanceof Unknown &&
    machine.program.builtin('View').members(name).some(isFunction) &&
    !/^(opacity|description)$/.test(name);
  // A view that is not known keeps its frame, its label and the rest.
  const modified = isViewModifier
    ? callAmong(usable(machine.program.builtin('View').members(name), at), receiverOf(base, machine), site)
    : undefined;
  if (modified !== undefined) return modified;
  const labelled = `${name}(${args.map(({ label = '_', trailing }) => (trailing && label === '_' ? '' : `${label}:`)).join('')})`;
  const fallback =
    base instanceof Unknown || base instanceof Metatype
      ? undefined
      : tryMethod(base, '_methodMissing', { ...site, args: [Argument.of(labelled)] });
  if (fallback !== undefined) return fallback;
  const unknown =
    base instanceof Unknown
      ? unknownMember(base, name, machine, expected)
      : unknownNamed(memberName(base, name, machine), at, machine, expected);
  if (!(unknown instanceof Unknown)) return unknown;
  passToUnknown(unknown, args, machine);
  site.whenMissing?.(unknown);
  return unknown;
}

/** `name(…)`: a local function or closure, a method of `self` or of a type around, a global, or a type. */
function callNamed(callee: ExpressionOf<'name'>, scope: Scope, site: Site): Value {
  const { name, at } = callee;
  const { machine } = scope;
  const variable = scope.find(name)?.get();
  if (variable instanceof Callable) return callValue(variable, site);
  const local = scope.findFunctions(name);
  let result = local && callAmong(local, undefined, site);
  if (result !== undefined) return result;
  const meaning = meaningOf(callee, scope);
  for (const holder of callee.generics ? [] : meaning.holders) {
    const self = placeOfHolder(holder, scope);
    result = tryMethod(self.get(), name, { ...site, declared: holder.type, place: () => self });
    if (result !== undefined) return result;
  }
  result = callAmong(meaning.globals(), undefined, site);
  if (result !== undefined) return result;
  const found = findName(callee, scope, undefined, false);
  return callValue(found === undefined ? unknownNamed(name, at, machine, site.expected) : found, site);
}

function callOnSuper(name: string, scope: Scope, site: Site): Value {
  const receiver = {
    self: scope.find('self') ?? scope.machine.refuse('"super" is used outside a class.'),
    type: scope.selfType,
  };
  const superclass = scope.owner?.superclass;
  if (name !== 'init') return callAmong(usable(superclass?.members(name) ?? [], site.at), receiver, site) ?? VOID;
  if (initializeAs(superclass, receiver, site.args, site.at, site.machine) === null) throw FAILED;
  return VOID;
}

function handOver(scope: Scope, { args, at, machine }: Site): Value {
  const made = construct(scope.selfType!, args, at, machine);
  if (made === null) throw FAILED;
  scope.find('self')!.set(made);
  return VOID;
}

function callImplicit({ name, at }: ExpressionOf<'implicit'>, site: Site): Value {
  const { args, expected } = site;
  const type = unwrapped(expected);
  const on = (owner: Type): Value => callMethod(new Metatype(owner), name, { ...site, expected: owner });
  if (name === 'some' && args.length === 1 && (isOptional(expected) || !(type && offers(type, name))))
    return some(args[0]!.value(wrappedBy(expected)));
  if (type && offers(type, name)) return on(type);
  // They are read now, since a variable may have changed by the time that the type is known.
  for (const argument of args) if (!typeOfExpression(argument.syntax!, argument.scope!)?.isFlexible) argument.value();
  return new Untyped(name, at, on, false);
}

const mayBeLiteral = ({ kind }: Expression): boolean => kind === 'array' || kind === 'binary' || kind === 'dictionary';

export function evaluateCall(call: ExpressionOf<'call'>, scope: Scope, expected: Type | undefined): Value {
  const { base: callee, args: written, at } = call;
  const site: Site = {
    args: Argument.written(written, scope),
    at,
    machine: scope.machine,
    expected,
    declared: undefined,
    place: undefined,
    whenMissing: undefined,
  };
  if (callee.kind === 'name') return callNamed(callee, scope, site);
  if (callee.kind === 'implicit') return callImplicit(callee, site);
  if (callee.kind === 'closure')
    return callValue(
      evaluate(
        callee,
        scope,
        scope.program.type('Function', ...written.map(() => undefined), expected ?? settledType(call, scope)),
      ),
      site,
    );
  if (callee.kind !== 'member' || callee.generics) return callValue(evaluateOwner(callee, scope, true), site);
  const { base, name } = callee;
  if (isNamed(base, 'super')) return callOnSuper(name, scope, site);
  if (isNamed(base, 'self') && name === 'init' && scope.frame.running?.name === 'init') return handOver(scope, site);
  const module = moduleIn(base, scope);
  if (module) return callInModule(module, callee, scope, site);
  const isImplicit = implicitRoot(base) !== undefined;
  const literal = isImplicit || !mayBeLiteral(base) ? undefined : typeOfLiteralBase(call, callee, scope, expected);
  const value =
    isImplicit || literal
      ? evaluate(base, scope, literal ?? expected)
      : evaluateOwner(base, scope, mustBeType(base, name, scope.program));
  if (isImplicit && value instanceof Untyped)
    return new Untyped(value.name, value.at, (type) => callMethod(value.settle(type), name, site), false);
  site.declared = literal ?? (isImplicit ? undefined : declaredTypeOf(base, value, name, scope));
  site.place = (): Place => placeOf(base, scope);
  site.whenMissing = (unknown): void => spoilReceiver(call, value, unknown, scope);
  return callMethod(value, name, site);
}

/** `Swift.max(…)`, which is written where a member has the name too. */
function callInModule(
  module: string,
  { name, at }: ExpressionOf<'member'>,
  { program, machine }: Scope,
  site: Site,
): Value {
  const members = usable(program.globalsOf(module, name, at.file), at);
  const property = propertyAmong(members, machine);
  const result = callAmong(members, undefined, site);
  return result !== undefined
    ? result
    : callValue(property ? valueOfMember(property, machine) : unknownNamed(`${module}.${name}`, at, machine), site);
}
