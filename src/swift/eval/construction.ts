import type { Position } from '../syntax/source';
import type { DeclarationOf, Parameter } from '../syntax/tree';
import { isFunction, usable } from '../types/members';
import type { FunctionMember, Nominal, Type, VariableMember } from '../types/nominal';
import { Cell } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Deferred, Instance, Metatype, type Value } from '../values/values';
import type { Argument } from './arguments';
import { type Choice, choose, inferGenerics } from './binder';
import { Callable } from './callable';
import { typeOf } from './coercion';
import { caseWithRawValue, rawTypeOf } from './enums';
import { apply, defineParameters, invoke, type Receiver, runAccessor, scopeFor, valueFor } from './functions';
import type { Machine } from './machine';
import { firstValue, startsLazily, wrapped, wrapperOf } from './properties';
import { leaveWaiting, named, unknownNamed } from './unknowns';

const mayStartWithValue = ({ declaration: { initial, attributes, constant } }: VariableMember): boolean =>
  initial !== undefined || attributes.length > 0 || !constant;

/** An instance whose properties have the values that they are declared with, but for those in `given`. */
export function blankInstance(
  type: Type,
  machine: Machine,
  given: ReadonlyMap<string, Value | Deferred> = new Map(),
): Instance {
  const instance = new Instance(type, new Map());
  const receiver = { self: new Cell(new Metatype(type)), type };
  for (const member of type.nominal.stored) {
    const { name, initial, modifiers, attributes } = member.declaration;
    const key = attributes.length && wrapperOf(member, machine) ? `_${name}` : name;
    machine.step();
    if (given.has(key)) instance.fields.set(key, given.get(key)!);
    else if (mayStartWithValue(member) && !modifiers.has('lazy')) {
      const scope = scopeFor(member, machine, receiver);
      const first = (): Value | undefined => machine.nested(member.declaration, () => firstValue(member, scope));
      const value = startsLazily(initial, scope) ? new Deferred(() => first() ?? null) : first();
      if (value !== undefined) instance.fields.set(key, value);
    }
  }
  return instance;
}

const NO_BODY = { parameter: undefined, body: () => ({ statements: [], returns: false, shorthands: 0 }) };

interface Synthesized extends FunctionMember {
  /** The property that each parameter sets. */
  sets: VariableMember[];
}

const synthesized = new WeakMap<Nominal, Synthesized[]>();

/** A struct's memberwise initializer, or a class's that takes nothing. */
function synthesize(nominal: Nominal, machine: Machine): Synthesized[] {
  const { declaration, form, builtin } = nominal;
  if (!declaration || (form !== 'struct' && form !== 'class')) return [];
  const designated = ({
    declaration: { name, modifiers },
  }: {
    declaration: FunctionMember['declaration'] | VariableMember['declaration'];
  }): boolean => name === 'init' && !modifiers.has('convenience');
  // A framework's type with no stored property is held in some other way.
  if (
    nominal.declared.filter(isFunction).some(designated) ||
    (builtin && form === 'struct' && nominal.stored.length === 0 && !nominal.is('_Plain'))
  )
    return [];
  if (
    nominal.superclass
      ?.members('init')
      .filter(isFunction)
      .some((each) => designated(each) && each.owner?.form === 'class')
  )
    return [];
  const isSupplied = (member: VariableMember): boolean => {
    const wrapper = wrapperOf(member, machine);
    return wrapper
      ? wrapper.type.nominal.is('_Supplied') || (wrapper.attribute.args.length > 0 && !member.declaration.initial)
      : false;
  };
  // A framework's class takes its properties as a struct does.
  const sets =
    form === 'class' && !builtin
      ? []
      : nominal.stored.filter((each) => !(each.declaration.constant && each.declaration.initial) && !isSupplied(each));
  const parameters = sets.map((member): Parameter => {
    const { name, type, initial, constant, attributes, at } = member.declaration;
    const mayBeAbsent =
      initial ??
      ((type?.kind === 'optional' && !constant) ||
        attributes.some(({ name: attribute }) => /^[A-Z]/.test(attribute) && !/Builder$|^Binding$/.test(attribute)));
    const isBinding = attributes.some((each) => each.name === 'Binding');
    const builds = attributes.some((each) => each.name.endsWith('Builder')) && type?.kind !== 'function';
    const literal =
      initial?.kind === 'literal' && typeof initial.value === 'number'
        ? ({ kind: 'named', at, path: ['Double'], args: [] } as Parameter['type'])
        : undefined;
    const written =
      isBinding && type
        ? ({ kind: 'named', at, path: ['Binding'], args: [type] } as Parameter['type'])
        : builds
          ? undefined
          : (type ?? literal);
    return {
      label: name,
      name,
      type: written,
      attributes,
      fallback: mayBeAbsent ? { kind: 'wildcard', at } : undefined,
    };
  });
  const made: DeclarationOf<'function'> = {
    kind: 'function',
    name: 'init',
    at: declaration.at,
    attributes: [],
    modifiers: new Set(),
    generics: [],
    constraints: [],
    parameters,
    result: undefined,
    accessors: { get: NO_BODY },
  };
  return [{ declaration: made, owner: nominal, constraints: [], isPrivate: false, scope: nominal.scope, sets }];
}

function initializersOf(nominal: Nominal, at: Position, machine: Machine): readonly FunctionMember[] {
  if (!synthesized.has(nominal)) synthesized.set(nominal, synthesize(nominal, machine));
  const [written, made] = [usable(nominal.members('init'), at) as readonly FunctionMember[], synthesized.get(nominal)!];
  return made.length ? written.concat(made) : written;
}

function memberwise({ member, binding, scope }: Choice, given: Type, machine: Machine): Instance {
  const { parameters, at } = member.declaration;
  const values = new Map<string, Value>();
  const generics = given.nominal.declaration!.generics;
  const args = [...given.args];
  (member as Synthesized).sets.forEach((property, index) => {
    if (binding[index]!.length === 0) return;
    const { name, type, attributes } = property.declaration;
    let value = valueFor(parameters[index]!, binding[index]!, scope, at);
    if (
      value instanceof Callable &&
      type?.kind !== 'function' &&
      attributes.some((each) => each.name.endsWith('Builder'))
    )
      value = apply(value, machine);
    value = named(value, name, machine, scope.resolve(type));
    if (type?.kind === 'named' && generics.includes(type.path.join()))
      args[generics.indexOf(type.path.join())] ??= typeOf(value, machine.program);
    const wrapper = attributes.length ? wrapperOf(property, machine) : undefined;
    if (!wrapper) values.set(name, value);
    else
      values.set(
        `_${name}`,
        value instanceof Instance && value.type.nominal === wrapper.type.nominal
          ? value
          : wrapped(property, value, scope),
      );
  });
  return blankInstance(args.length ? { nominal: given.nominal, args } : given, machine, values);
}

/** Runs an initializer's body. `nil` if it fails. */
function initialize(choice: Choice, { self }: Receiver): Value {
  const { member, scope } = choice;
  const { at } = scope.machine;
  inferGenerics(choice, undefined);
  defineParameters(choice);
  const result = runAccessor(member, member.declaration.accessors.get!, scope, undefined);
  scope.machine.at = at;
  return result === null ? null : self.get();
}

/** Tries each initializer with its own labels, for `Type.init` as a function. */
function chooseUnlabelled(
  members: readonly FunctionMember[],
  args: readonly Argument[],
  scopeOf: Parameters<typeof choose>[2],
): Choice | undefined {
  const plain = choose(members, args, scopeOf, undefined, true);
  return members.reduce(
    (found, member) =>
      found ??
      choose(
        [member],
        args.map((each, index) => each.labelled(member.declaration.parameters[index]?.label)),
        scopeOf,
        undefined,
        true,
      ),
    plain,
  );
}

function inOrderOf({ stored }: Nominal, args: readonly Argument[]): readonly Argument[] {
  const placeOf = ({ label }: Argument): number => stored.findIndex(({ declaration }) => declaration.name === label);
  return args.every((each) => placeOf(each) >= 0) ? args.toSorted((a, b) => placeOf(a) - placeOf(b)) : args;
}

/** `Type(arguments)`. Nothing, if no initializer takes them. */
export function findConstruction(
  type: Type,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  unlabelled = false,
): Value | undefined {
  const { nominal } = type;
  // It is made when it is first needed, which it is not by an initializer that hands over to another.
  const receiver = {
    self: new Cell(new Deferred(() => (nominal.form === 'enum' ? null : blankInstance(type, machine)))),
    type,
  };
  const members = initializersOf(nominal, at, machine);
  const scopeOf = (member: FunctionMember): ReturnType<typeof scopeFor> =>
    scopeFor(member, machine, member.native ? { self: new Cell(new Metatype(type)), type } : receiver);
  const choice = unlabelled
    ? chooseUnlabelled(members, args, scopeOf)
    : choose(members, nominal.is('_AnyOrder') ? inOrderOf(nominal, args) : args, scopeOf);
  if (!choice) {
    const isRaw = args.length === 1 && (unlabelled || args[0]!.label === 'rawValue') && rawTypeOf(nominal);
    return isRaw ? caseWithRawValue(nominal, args[0]!.value(isRaw), machine) : undefined;
  }
  machine.reach(at);
  if (choice.member.native) return invoke(choice, type);
  const site = machine.at;
  const made = 'sets' in choice.member ? memberwise(choice, type, machine) : initialize(choice, receiver);
  if (made instanceof Instance) made.at = site;
  return made;
}

export function construct(
  type: Type,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  unlabelled = false,
): Value {
  const made = findConstruction(type, args, at, machine, unlabelled);
  if (made !== undefined) return made;
  const labels = type.nominal.form === 'foreign' ? '' : `(${args.map(({ label = '_' }) => `${label}:`).join('')})`;
  const unknown = unknownNamed(type.nominal.name + labels, at, machine);
  if (unknown instanceof Unknown) leaveWaiting(unknown, args, machine);
  return unknown;
}

/** `super.init(…)`, on the instance that is being made. A superclass that is not here has nothing to do. */
export function initializeAs(
  superclass: Nominal | undefined,
  receiver: Receiver,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
): Value {
  const members = superclass ? usable(superclass.members('init'), at).filter(isFunction) : [];
  const choice = choose(
    members.filter(({ native }) => !native),
    args,
    (member) => scopeFor(member, machine, receiver),
  );
  return choice ? initialize(choice, receiver) : receiver.self.get();
}
