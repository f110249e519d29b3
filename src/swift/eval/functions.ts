import { remembered } from '../../base/cache';
import type { Position } from '../syntax/source';
import type { Accessor, Attribute, ExpressionOf, Parameter, ParsedBody } from '../syntax/tree';
import { builtinOf } from '../types/kinds';
import type { Member, Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { Cell, type Place } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Metatype, Tuple, type Value, VOID } from '../values/values';
import { type Argument, positional } from './arguments';
import { type Choice, hasAttribute, inferGenerics } from './binder';
import { build, builderIn } from './builders';
import { Callable, KeyPath, type Shaping } from './callable';
import { coerce, typeOf } from './coercion';
import { evaluate } from './expressions';
import { entryOf } from './framework';
import type { Machine } from './machine';
import { callNative } from './natives';
import { readKeyPath } from './places';
import { type Frame, Scope, scopeAround } from './scope';
import { runBody } from './statements';
import { named } from './unknowns';

/** What a member is used on: a value, and where it is kept if it may be changed. For a static one it is a metatype. */
export interface Receiver {
  self: Place;
  type: Type | undefined;
}

export function receiverOf(value: Value, machine: Machine, declared?: Type): Receiver {
  const type = value instanceof Metatype ? value.type : typeOf(value, machine.program);
  // A declaration knows what an empty collection holds, and what a collection of a protocol does.
  const knowsMore = declared !== undefined && declared.nominal === type?.nominal && declared.args.some(Boolean);
  return { self: new Cell(value), type: knowsMore ? declared : type };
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
  const selfType = (pinned && resolveType(pinned.type, { program: machine.program })) ?? receiver?.type ?? owner?.type;
  const isLocal = parent && !owner;
  const frame = isLocal
    ? frameWithin(parent.frame, undefined)
    : { machine, owner, selfType, result: undefined, running: declaration };
  const scope = new Scope(frame, parent);
  if (owner) scope.define('self', receiver?.self ?? new Cell(new Metatype(owner.type)));
  if (declaration.kind === 'function') for (const name of declaration.generics) scope.defineType(name, undefined);
  return scope;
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

/** An argument as its parameter takes it. */
export function valueFor(parameter: Parameter, args: readonly Argument[], scope: Scope, at: Position): Value {
  const type = resolveType(parameter.type, scope);
  const argument = args.length ? args[0] : undefined;
  if (parameter.variadic) return args.map((each) => each.value(type));
  if (hasAttribute(parameter, 'autoclosure')) {
    const { syntax = parameter.fallback, scope: written = scope } = argument ?? {};
    return new Callable(() =>
      argument && !argument.syntax ? argument.value() : evaluate(syntax!, written, type?.args.at(-1)),
    );
  }
  if (!argument) return parameter.fallback ? coerce(evaluate(parameter.fallback, scope, type), type) : null;
  const value = argument.value(type);
  if (value instanceof KeyPath && builtinOf(type) === 'Function')
    return new Callable(([root]) => readKeyPath(root!.value(), value, scope.machine));
  return withBuilder(value, parameter.attributes, at, scope);
}

export function withBuilder(value: Value, attributes: readonly Attribute[], at: Position, scope: Scope): Value {
  return value instanceof Callable && attributes.length
    ? value.shaped({ builder: builderIn(attributes, at, scope) })
    : value;
}

export function defineParameters({ member, binding, scope }: Choice): void {
  const { parameters, at } = member.declaration;
  const places = parameters.map((parameter, index) =>
    hasAttribute(parameter, 'inout')
      ? binding[index]![0]!.place()
      : new Cell(
          valueFor(parameter, binding[index]!, scope, at),
          parameter.variadic ? undefined : resolveType(parameter.type, scope),
        ),
  );
  parameters.forEach(({ name }, index) => scope.define(name, places[index]!));
}

export function invoke(choice: Choice, expected: Type | undefined): Value {
  const { member, scope } = choice;
  const { machine } = scope;
  const { at } = machine;
  inferGenerics(choice, expected);
  const native = entryOf(member);
  if (native) return callNative(choice, typeof native === 'function' ? native : native.get, at, expected);
  defineParameters(choice);
  machine.at = at;
  const { accessors, result } = member.declaration;
  let value: Value = VOID;
  if (result) value = runAccessor(member, accessors.get!, scope, resolveType(result, scope), true);
  else machine.forEffect(() => runAccessor(member, accessors.get!, scope, undefined));
  machine.at = at;
  return value;
}

/** A closure that takes several parameters may be given them as one tuple, and the other way about. */
function spread(args: readonly Argument[], count: number): readonly Argument[] {
  if (args.length === count || count === 0) return args;
  if (args.length !== 1) return args;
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
  for (const [name, value] of captures) captured.define(name, new Cell(evaluate(value, outer)));
  const arity = (): number => parameters?.length ?? body().shorthands;
  const run = (given: readonly Argument[], { type, builder }: Shaping): Value => {
    const args = spread(given, arity());
    const types = type?.args.length === args.length + 1 ? type.args : [];
    const scope = new Scope(frameWithin(outer.frame, resolveType(result, outer) ?? type?.args.at(-1)), captured);
    args.forEach((argument, index) => {
      const { name = `$${index}`, type: written } = parameters?.[index] ?? {};
      const declared = resolveType(written, outer) ?? types[index];
      scope.define(
        name.replace(/^\$(?=\D)/, ''),
        argument.isInout
          ? argument.place()
          : new Cell(named(argument.value(declared), name, machine, declared), declared),
      );
    });
    return machine.nested(undefined, () => resultOf(body(), scope, builder));
  };
  return new Callable(run, arity, {
    type:
      builtinOf(expected) === 'Function'
        ? expected!.nominal.builtin === 'Function'
          ? expected
          : expected!.args[0]
        : undefined,
  });
}

/** Calls a closure with values that are already known. */
export function apply(closure: Value, machine: Machine, ...values: Value[]): Value {
  if (closure instanceof Unknown) return closure.derived();
  if (closure instanceof KeyPath) return readKeyPath(values[0] ?? null, closure, machine);
  if (!(closure instanceof Callable)) return machine.refuse('expected a function here.');
  machine.step();
  return closure.invoke(positional(values), closure.shaping);
}
