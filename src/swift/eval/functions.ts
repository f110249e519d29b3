import { remembered } from '../../base/cache';
import { spreadTypes } from '../resolve/closures';
import { settledType } from '../resolve/expressions';
import { isCase } from '../resolve/initializers';
import { hasAttribute } from '../resolve/labels';
import type { Signature } from '../resolve/signatures';
import type { Position } from '../syntax/source';
import type { Accessor, Attribute, ExpressionOf, Parameter, ParsedBody } from '../syntax/tree';
import { builtinOf, exactly, isCapital, unwrapped } from '../types/kinds';
import { isApps, isFunction } from '../types/members';
import type { FunctionMember, Member, Type } from '../types/nominal';
import { labelsOf, resolveType, typeNamed } from '../types/written';
import { Erased } from '../values/boxes';
import { Cell, type Place } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Case, Metatype, Tuple, type Value, VOID } from '../values/values';
import { Argument, positional } from './arguments';
import { build, builderIn } from './builders';
import { Callable, KeyPath, type Shaping } from './callable';
import { coerce } from './coercion';
import { construct } from './construction';
import { evaluateAs, unsettledIfLiteral } from './conversion';
import { evaluate } from './expressions';
import { entryOf } from './framework';
import { withLoans } from './loans';
import { cellFor } from './locals';
import type { Machine } from './machine';
import { placeMacro } from './macros';
import { memberOf } from './members';
import { callNative } from './natives';
import { readKeyPath } from './places';
import { type Frame, Scope, scopeAround } from './scope';
import { runBody } from './statements';
import { completed, dynamicTypeOf } from './value-types';

/** What a member is used on: a value, and where it is kept if it may be changed. For a static one it is a metatype. */
export interface Receiver {
  self: Place;
  type: Type | undefined;
}

export function receiverOf(value: Value, machine: Machine, declared?: Type): Receiver {
  return {
    self: new Cell(value),
    type: value instanceof Metatype ? value.type : dynamicTypeOf(value, declared, machine.program),
  };
}

/** A call that has been resolved, with the scope that its body is run in. */
export interface Invocation {
  signature: Signature;
  args: readonly Argument[];
  scope: Scope;
}

function frameWithin({ machine, owner, selfType, running }: Frame, result: Type | undefined): Frame {
  return { machine, owner, selfType, result, running };
}

/** The scope that a member's types are read in, and its body is run in. */
export function scopeFor(member: Member, machine: Machine, receiver?: Receiver): Scope {
  const { declaration, owner, constraints } = member;
  const parent = scopeAround(member);
  // `.brand` is found on the protocol, and in `extension ShapeStyle where Self == Color` is about `Color`.
  const pinned =
    receiver?.type?.nominal.form === 'protocol' ? constraints.find(({ subject }) => subject === 'Self') : undefined;
  const selfType =
    (pinned && resolveType(pinned.type, { program: machine.program })) ??
    (receiver?.type && exactly(receiver.type)) ??
    owner?.type;
  const isLocal = parent && !owner;
  const frame = isLocal
    ? frameWithin(parent.frame, undefined)
    : { machine, owner, selfType, result: undefined, running: declaration };
  const scope = new Scope(frame, parent);
  if (owner) scope.receive(receiver?.self ?? new Cell(new Metatype(owner.type)));
  return scope;
}

export function prepare(signature: Signature, args: readonly Argument[], machine: Machine, self?: Place): Invocation {
  const { member, selfType: type, generics } = signature;
  const scope = scopeFor(member, machine, type && { self: self ?? new Cell(new Metatype(type)), type });
  for (const [name, bound] of generics) scope.defineType(name, bound);
  return { signature, args, scope };
}

function resultOf(body: ParsedBody, scope: Scope, builder: Shaping['builder']): Value {
  const value = builder && !body.returns ? build(body.statements, scope, builder) : runBody(body.statements, scope);
  return coerce(value, scope.frame.result);
}

/** The protocols' requirements that are result builders without saying so. */
const BUILT = new Set(['body', 'previews', 'makeBody']);

/** A member's attributes, with those of the requirements that it meets. */
const markingsOf = remembered(({ declaration: { name, attributes, at }, owner }: Member) => {
  const required = owner
    ?.members(name)
    .flatMap((each) => (each.owner?.form === 'protocol' ? each.declaration.attributes : []));
  return { attributes: [...attributes, ...(required ?? [])], isBuilt: BUILT.has(name), at };
});

/** Runs a function's body, or one of a property's or a subscript's accessors. */
export function runAccessor(
  member: Member,
  { body }: Accessor,
  scope: Scope,
  result: Type | undefined,
  givesValue = result !== undefined,
): Value {
  const { declaration } = member;
  const { attributes, isBuilt, at } = markingsOf(member);
  const implied = isBuilt && result?.nominal.is('_Drawn') ? { name: 'ViewBuilder', at } : undefined;
  scope.frame.result = result;
  const builder = (attributes.length ? builderIn(attributes, at, scope) : undefined) ?? implied;
  return scope.machine.nested(declaration, () => resultOf(body(), scope, givesValue ? builder : undefined));
}

function argumentAs(argument: Argument, type: Type | undefined, { member }: Signature): Value {
  const value = argument.value(type);
  if (!type && argument.syntax && member.declaration.generics.length)
    return unsettledIfLiteral(value, argument.syntax, argument.scope!);
  // A framework says `Any` for whatever it takes.
  return value instanceof Erased && type?.nominal.builtin === 'Any' && !isApps(member) && !member.native
    ? value.plain
    : value;
}

/** The method that an override stands for, where the caller knows only a superclass. */
function asCallerSees({ member, selfType }: Signature): FunctionMember {
  const { name, modifiers } = member.declaration;
  const known = modifiers.has('override') ? selfType?.seenAs?.[0]?.members(name) : undefined;
  return (
    known?.filter(isFunction).find(({ declaration }) => labelsOf(declaration) === labelsOf(member.declaration)) ??
    member
  );
}

/** The value that a parameter takes when it is given none. */
export function defaultFor({ signature, scope }: Invocation, index: number): Value {
  const { fallback } = asCallerSees(signature).declaration.parameters[index]!;
  // `#line` by itself is the caller's.
  const { at, stack } = scope.machine;
  const own = fallback?.kind === 'macro' ? placeMacro(fallback.name, at, stack.findLast(Boolean)) : undefined;
  if (own !== undefined) return coerce(own, signature.parameters[index]);
  return fallback ? evaluateAs(fallback, scope, signature.parameters[index]) : null;
}

/** A parameter's value. */
export function valueFor(invocation: Invocation, index: number): Value {
  const { signature, args, scope } = invocation;
  const { parameters, at } = signature.member.declaration;
  const parameter = parameters[index]!;
  const type = signature.parameters[index];
  const given = signature.binding[index]!;
  if (parameter.variadic) return given.map((each) => argumentAs(args[each]!, type, signature));
  const argument = given.length ? args[given[0]!] : undefined;
  if (hasAttribute(parameter, 'autoclosure')) {
    const { syntax = parameter.fallback, scope: written = scope } = argument ?? {};
    return new Callable(() =>
      argument && !argument.syntax ? argument.value() : evaluateAs(syntax!, written, type?.args.at(-1)),
    );
  }
  if (!argument) return defaultFor(invocation, index);
  const value = argumentAs(argument, type, signature);
  if (value instanceof KeyPath && builtinOf(type) === 'Function')
    return new Callable(([root]) => readKeyPath(root!.value(), value, scope.machine, unwrapped(type)!.args[0]));
  return withBuilder(value, parameter.attributes, at, scope);
}

export function withBuilder(value: Value, attributes: readonly Attribute[], at: Position, scope: Scope): Value {
  return value instanceof Callable && attributes.length
    ? value.shaped({ builder: builderIn(attributes, at, scope) })
    : value;
}

/** A variable that stands for another place. */
function alias(place: Place, declared: Type | undefined, { program }: Scope): Place {
  const type = declared?.isWhole ? declared : completed(declared ?? place.type, place.get(), program);
  return type === place.type ? place : { get: () => place.get(), set: (value) => place.set(value), type };
}

/** What the body reads of a parameter that has a property wrapper. */
function throughWrapper({ attributes }: Parameter, value: Value, scope: Scope): Value {
  const { machine } = scope;
  for (const { name, args } of attributes) {
    const type = isCapital(name) && typeNamed(name, machine.at.file, scope);
    if (!type || type.nominal.builtin || type.nominal.members('wrappedValue').length === 0) continue;
    const wrapper = construct(
      type,
      [Argument.of(value, 'wrappedValue'), ...Argument.written(args, scope)],
      machine.at,
      machine,
    );
    return memberOf(wrapper, 'wrappedValue', machine.at, machine);
  }
  return value;
}

export function defineParameters(invocation: Invocation): void {
  const { signature, args, scope } = invocation;
  const { parameters } = signature.member.declaration;
  const places = parameters.map((parameter, index) => {
    // The body knows a generic parameter only by its protocols.
    const type = signature.generics.length ? scope.resolve(parameter.type) : signature.parameters[index];
    if (hasAttribute(parameter, 'inout')) return alias(args[signature.binding[index]![0]!]!.place(), type, scope);
    const value = throughWrapper(parameter, valueFor(invocation, index), scope);
    return new Cell(
      value,
      completed(parameter.variadic ? scope.program.type('Array', type) : type, value, scope.program),
    );
  });
  parameters.forEach(({ name }, index) => scope.define(name, places[index]!));
}

function caseFrom(invocation: Invocation): Case {
  const { owner, declaration } = invocation.signature.member;
  const values = declaration.parameters.map((_, index) => valueFor(invocation, index));
  return new Case(
    owner!,
    declaration.name,
    new Tuple(
      values,
      declaration.parameters.map(({ label }) => label),
    ),
  );
}

export function invoke(invocation: Invocation, expected?: Type): Value {
  const { signature, scope } = invocation;
  const { member } = signature;
  const { machine } = scope;
  const { at } = machine;
  const native = entryOf(member);
  if (native) {
    const call = (): Value => callNative(invocation, typeof native === 'function' ? native : native.get, at, expected);
    if (signature.result !== machine.program.type('Tuple')) return call();
    machine.forEffect(call);
    return VOID;
  }
  if (isCase(member)) return caseFrom(invocation);
  defineParameters(invocation);
  machine.at = at;
  const { accessors, result } = member.declaration;
  const value = withLoans(invocation, () => {
    if (result) return runAccessor(member, accessors.get!, scope, signature.result, true);
    machine.forEffect(() => runAccessor(member, accessors.get!, scope, machine.program.type('Tuple'), false));
    return VOID;
  });
  machine.at = at;
  return value;
}

/** A closure that takes several parameters may be given them as one tuple, and the other way about. */
function spread(args: readonly Argument[], count: number): readonly Argument[] {
  if (args.length !== 1 || count <= 1) return args;
  const only = args[0]!.value();
  if (only instanceof Unknown) return positional(Array.from({ length: count }, () => only));
  return only instanceof Tuple ? positional(only.items) : args;
}

export function makeClosure(
  { captures, parameters, result, body }: ExpressionOf<'closure'>,
  outer: Scope,
  expected: Type | undefined,
): Callable {
  const { machine } = outer;
  const captured = outer.inner();
  for (const [name, value] of captures)
    captured.define(name, cellFor(evaluate(value, outer), name, settledType(value, outer), outer));
  const arity = (): number => parameters?.length ?? body().shorthands;
  const run = (given: readonly Argument[], { type, builder }: Shaping): Value => {
    const args = spread(given, arity());
    const types = spreadTypes(type?.args.slice(0, -1) ?? [], args.length);
    const scope = new Scope(frameWithin(outer.frame, resolveType(result, outer) ?? type?.args.at(-1)), captured);
    args.forEach((argument, index) => {
      const { name = `$${index}`, type: written } = parameters?.[index] ?? {};
      const declared = resolveType(written, outer) ?? (types.length === args.length ? types[index] : undefined);
      const place = argument.isInout
        ? alias(argument.place(), declared, scope)
        : cellFor(argument.value(declared), name, declared, scope);
      scope.define(name.replace(/^\$(?=\D)/, ''), place);
    });
    return machine.nested(undefined, () => resultOf(body(), scope, builder));
  };
  return new Callable(run, arity, { type: builtinOf(expected) === 'Function' ? unwrapped(expected) : undefined });
}

/** Calls a closure with values that are already known. */
export function apply(closure: Value, machine: Machine, ...values: (Value | Cell)[]): Value {
  if (closure instanceof Unknown) return closure.derived();
  if (closure instanceof KeyPath) return readKeyPath((values[0] as Value | undefined) ?? null, closure, machine);
  if (!(closure instanceof Callable)) return machine.refuse('expected a function here.');
  machine.step();
  return closure.invoke(positional(values), closure.shaping);
}
