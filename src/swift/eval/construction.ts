import { remembered } from '../../base/cache';
import { initializersOf, isMemberwise, type Memberwise, rawTypeOf, wrapperOf } from '../resolve/initializers';
import { isBuilt } from '../resolve/labels';
import type { Position } from '../syntax/source';
import { nodesIn } from '../syntax/walk';
import { exactly } from '../types/kinds';
import { usable } from '../types/members';
import { type FunctionMember, type Nominal, type Type, type VariableMember } from '../types/nominal';
import { Cell } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Deferred, Instance, Metatype, type Value } from '../values/values';
import type { Argument } from './arguments';
import { choose, type Question } from './binder';
import { Callable } from './callable';
import { caseWithRawValue } from './enums';
import {
  apply,
  defineParameters,
  type Invocation,
  invoke,
  prepare,
  type Receiver,
  runAccessor,
  scopeFor,
  valueFor,
} from './functions';
import type { Machine } from './machine';
import { firstValue, isObject, wrapped } from './properties';
import { passToUnknown } from './unknown-calls';
import { named, unknownNamed } from './unknowns';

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
    const key = attributes.length && wrapperOf(member, machine.program) ? `_${name}` : name;
    machine.step();
    if (instance.fields.has(key)) machine.report({ kind: 'modifierUnknown', name: `a subclass's second "${name}"` });
    if (given.has(key)) instance.fields.set(key, given.get(key)!);
    else if (mayStartWithValue(member) && !modifiers.has('lazy')) {
      const scope = scopeFor(member, machine, receiver);
      const first = (): Value | undefined => machine.nested(member.declaration, () => firstValue(member, scope));
      const value = isObject(initial, scope) ? new Deferred(machine.ahead(() => first() ?? null)) : first();
      if (value !== undefined) instance.fields.set(key, value);
    }
  }
  return instance;
}

function memberwise(invocation: Invocation, { sets }: Memberwise): Instance {
  const { signature, scope } = invocation;
  const { machine } = scope;
  const values = new Map<string, Value>();
  sets.forEach((property, index) => {
    if (signature.binding[index]!.length === 0) return;
    const { declaration } = property;
    const { name, type, attributes } = declaration;
    let value = valueFor(invocation, index);
    if (value instanceof Callable && type?.kind !== 'function' && isBuilt(declaration)) value = apply(value, machine);
    value = named(value, name, machine, scope.resolve(type));
    const wrapper = attributes.length ? wrapperOf(property, machine.program) : undefined;
    const isWrapped = value instanceof Instance && value.type.nominal === wrapper?.type.nominal;
    values.set(wrapper ? `_${name}` : name, wrapper && !isWrapped ? wrapped(property, value, scope) : value);
  });
  return blankInstance(scope.selfType!, machine, values);
}

/** Whether Swift ends an initializer with the `super.init()` that it does not say. */
const leavesOutSuper = remembered(({ owner, declaration: { modifiers, accessors } }: FunctionMember): boolean => {
  if (!owner?.superclass || modifiers.has('convenience')) return false;
  const nodes = accessors.get!.body().statements.flatMap((statement) => [...nodesIn(statement)]);
  return !nodes.some(
    (node) =>
      node.kind === 'member' &&
      node.name === 'init' &&
      node.base.kind === 'name' &&
      /^(super|self)$/.test(node.base.name),
  );
});

/** Runs an initializer's body. `nil` if it fails. */
function initialize(invocation: Invocation): Value {
  const { signature, scope } = invocation;
  const { member } = signature;
  const { at } = scope.machine;
  defineParameters(invocation);
  const result = runAccessor(member, member.declaration.accessors.get!, scope, undefined);
  const self = scope.find('self')!;
  if (result !== null && leavesOutSuper(member))
    initializeAs(member.owner!.superclass, { self, type: scope.selfType }, [], at, scope.machine);
  scope.machine.at = at;
  return result === null ? null : self.get();
}

function inOrderOf({ stored }: Nominal, args: readonly Argument[]): readonly Argument[] {
  const placeOf = ({ label }: Argument): number => stored.findIndex(({ declaration }) => declaration.name === label);
  return args.every((each) => placeOf(each) >= 0) ? args.toSorted((a, b) => placeOf(a) - placeOf(b)) : args;
}

type Manner = Pick<Question, 'expected' | 'unlabelled'>;

/** `Type(arguments)`. Nothing, if no initializer takes them. */
export function findConstruction(
  given: Type,
  written: readonly Argument[],
  at: Position,
  machine: Machine,
  { expected, unlabelled }: Manner = {},
): Value | undefined {
  const receiver = exactly(given);
  const { nominal } = receiver;
  const args = nominal.is('_AnyOrder') ? inOrderOf(nominal, written) : written;
  const members = nominal.form === 'protocol' ? [] : initializersOf(receiver, at);
  const rawType = args.length === 1 && (unlabelled || args[0]!.label === 'rawValue') ? rawTypeOf(nominal) : undefined;
  // What is expected says only what the generic arguments are, as in `Timeline(entries: […])`.
  const question = {
    receiver,
    expected: nominal.generics.length ? expected : undefined,
    unlabelled,
    strict: rawType !== undefined,
  };
  const signature = choose(members, args, machine, question);
  if (!signature) return rawType && caseWithRawValue(nominal, args[0]!.value(rawType), machine);
  const { member, selfType } = signature;
  machine.reach(at);
  if (member.native) return invoke(prepare(signature, args, machine), selfType);
  const site = machine.at;
  // It is made when it is first needed, which it is not by an initializer that hands over to another.
  const self = new Cell(new Deferred(() => (nominal.form === 'enum' ? null : blankInstance(selfType!, machine))));
  const invocation = prepare(signature, args, machine, self);
  const made = isMemberwise(member) ? memberwise(invocation, member) : initialize(invocation);
  if (made instanceof Instance) made.at = site;
  return made;
}

export function construct(
  type: Type,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
  manner?: Manner,
): Value {
  const made = findConstruction(type, args, at, machine, manner);
  if (made !== undefined) return made;
  const labels = type.nominal.form === 'foreign' ? '' : `(${args.map(({ label = '_' }) => `${label}:`).join('')})`;
  const unknown = unknownNamed(type.nominal.name + labels, at, machine);
  if (unknown instanceof Unknown) passToUnknown(unknown, args, machine);
  return unknown;
}

/** `super.init(…)`, on the instance that is being made. A superclass that is not here has nothing to do. */
export function initializeAs(
  superclass: Nominal | undefined,
  { self, type }: Receiver,
  args: readonly Argument[],
  at: Position,
  machine: Machine,
): Value {
  const signature = choose(usable(superclass?.members('init') ?? [], at), args, machine, { receiver: type });
  return signature && !signature.member.native ? initialize(prepare(signature, args, machine, self)) : self.get();
}
