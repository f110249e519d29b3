import { typeWrittenAs } from '../resolve/names';
import { isAssignment } from '../syntax/precedence';
import type { Expression, ExpressionOf, Parameter, StatementOf } from '../syntax/tree';
import { type Node, nodesIn } from '../syntax/walk';
import type { Place } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Instance, Metatype, Thrown, type Value } from '../values/values';
import { type Argument, positional } from './arguments';
import { Callable } from './callable';
import type { Machine } from './machine';
import { placeOf } from './places';
import type { Scope } from './scope';
import { nominalOf } from './value-types';

// A call to something unknown gives an unknown result, and makes unknown whatever it could change. An object that it is
// merely given is left as it is: a logger or a store is given one far more often than something that changes it.

/** The variable that an expression is a part of. */
function rootOf(expression: Expression): ExpressionOf<'name'> | undefined {
  if (expression.kind === 'name') return expression;
  return expression.kind !== 'call' && 'base' in expression ? rootOf(expression.base) : undefined;
}

function spoil(place: Place, unknown: Unknown, machine: Machine): void {
  machine.effects++;
  place.set(unknown.derived());
}

/** What a statement changes, going by how it is written. */
function targetOf(node: Node): Expression | undefined {
  if (node.kind === 'binary' && isAssignment(node.operator)) return node.left;
  const call = node.kind === 'expression' ? node.value : undefined;
  return call?.kind === 'call' && call.base.kind === 'member' && CHANGES.test(call.base.name)
    ? call.base.base
    : undefined;
}

/** The local variables that a closure or a loop changes. A property is left: on a watch too, it is read before the answer comes. */
export function spoilAssigned(
  code: ExpressionOf<'closure'> | StatementOf<'while'>,
  scope: Scope,
  unknown: Unknown,
): void {
  const nodes = [...nodesIn(code)];
  const own = new Set(
    [
      ...((code.kind === 'closure' && code.parameters) || []),
      ...nodes.filter(({ kind }) => (kind as string) === 'variable'),
    ].map((each) => (each as Parameter).name),
  );
  for (const target of nodes.map(targetOf)) {
    const { name = 'self' } = (target && rootOf(target)) ?? {};
    const place = name === 'self' || own.has(name) ? undefined : scope.find(name);
    const value = place?.get();
    const isObject = value instanceof Instance && value.type.nominal.form === 'class' && target!.kind !== 'name';
    if (place && !isObject) spoil(place, unknown, scope.machine);
  }
}

/** Its closures may be called back later, with arguments that are unknown too. By Cocoa's custom, the last of several is an error. */
function leaveWaiting(closure: Callable, callee: Unknown, machine: Machine): void {
  machine.waiting.push(() => {
    const count = closure.arity() ?? 1;
    const args = Array.from({ length: count }, (_, index) => callee.derived(index === 0 || index < count - 1));
    try {
      closure.invoke(positional(args), closure.shaping);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
    }
  });
}

/** Does what an unknown function might with its arguments. The others are left unread, since nothing can depend on them. */
export function passToUnknown(callee: Unknown, args: readonly Argument[], machine: Machine): void {
  for (const argument of args) {
    const { syntax, scope } = argument;
    if (argument.isInout) spoil(argument.place(), callee, machine);
    if (syntax?.kind === 'closure') spoilAssigned(syntax, scope!, callee);
    const closure =
      syntax?.kind === 'closure'
        ? argument.value()
        : syntax?.kind === 'name'
          ? scope!.find(syntax.name)?.get()
          : undefined;
    if (closure instanceof Callable) leaveWaiting(closure, callee, machine);
  }
}

/** The verbs by which Swift's guidelines name a method that changes its receiver, and may give a result too. */
const CHANGES = /^(add|append|drain|form|insert|merge|next|pop|push|read|remove|replace|scan|set|take|update)([A-Z]|$)/;

/** For a method of a framework's type that is not here. One whose result is not used was called for what it changes. */
export function spoilReceiver(call: ExpressionOf<'call'>, receiver: Value, unknown: Unknown, scope: Scope): void {
  const { machine, program } = scope;
  if (call.base.kind !== 'member' || receiver instanceof Unknown || receiver instanceof Metatype) return;
  const { base, name } = call.base;
  const root = rootOf(base);
  // A framework's shared object, such as `WidgetCenter.shared`, tells the system something.
  const isApps = root && typeWrittenAs(root, scope)?.nominal.builtin === undefined;
  const nominal = nominalOf(receiver, program);
  if (isApps && (nominal.builtin || nominal.is('Sequence')) && (machine.discarded === call || CHANGES.test(name)))
    spoil(placeOf(base, scope), unknown, machine);
}
