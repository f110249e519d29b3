import { remembered } from '../../base/cache';
import { lookUp } from '../../base/names';
import { NO } from '../resolve/fit';
import { isUnread, type Types } from '../resolve/signatures';
import type { Position } from '../syntax/source';
import type { TypeSyntax } from '../syntax/tree';
import { builtinOf, isOptional, unwrapped } from '../types/kinds';
import type { FunctionMember, Type } from '../types/nominal';
import { plain, wholly } from '../values/boxes';
import { Unknown, Untyped } from '../values/unknown';
import { Deferred, Instance, isList, isNumeric, Range, Tuple, type Value, VOID } from '../values/values';
import { Callable } from './callable';
import { coerce } from './coercion';
import { sketchOf } from './describe';
import { type Call, type Closure, frameworksOf, type Native } from './framework';
import { apply, defaultFor, type Invocation, valueFor } from './functions';
import type { Machine } from './machine';
import type { Scope } from './scope';
import { fit, nominalOf } from './value-types';

// The way from Swift into the frameworks' tables.

export function callFor(scope: Scope, at: Position, expected: Type | undefined, types: Types = []): Call<never> {
  const { machine } = scope;
  const place = scope.find('self');
  const type = scope.selfType!;
  const held = place?.get() ?? null;
  const become = (value: Value): void => {
    machine.effects++;
    place!.set(isNumeric(value) ? coerce(value, type) : value);
  };
  return {
    self: (type?.nominal.builtin === 'Optional' ? held : plain(held)) as never,
    held,
    machine,
    at,
    type,
    types,
    expected,
    become,
  };
}

/** A framework gives plain numbers, which take the type that it declares. */
export const fromNative = (result: Value, type: () => Type | undefined): Value =>
  isNumeric(result) || (isList(result) && isNumeric(result[0])) || result instanceof Tuple
    ? coerce(result, type())
    : result;

/** What a value is, or holds as a list, a range or a framework's record does, that is not known. */
function unknownIn(value: Value, type: Type | undefined): Unknown | undefined {
  if (typeof value !== 'object') return undefined;
  if (value instanceof Unknown) return value;
  if (value instanceof Untyped && type && type.nominal.form !== 'foreign') return value.unknown;
  if (value instanceof Range) return unknownIn(value.lower, undefined) ?? unknownIn(value.upper, undefined);
  if (value instanceof Instance) return value.type.nominal.is('_Record') ? unknownInFields(value) : undefined;
  const element = type?.args[0];
  return isList(value) && element && !takesAnything(element)
    ? (value.find((each) => each instanceof Unknown) as Unknown | undefined)
    : undefined;
}

function unknownInFields({ fields }: Instance): Unknown | undefined {
  for (const field of fields.values()) {
    const unknown = field instanceof Deferred ? undefined : unknownIn(field, undefined);
    if (unknown) return unknown;
  }
  return undefined;
}

const ASSOCIATED = new Set(['Element', 'SubSequence', '_']);

/** Whether a written type is a generic parameter. What is given for one is passed through, as it is. */
function isGeneric(type: TypeSyntax | undefined, member: FunctionMember): boolean {
  if (type?.kind === 'optional') return isGeneric(type.wrapped, member);
  const { declaration, owner } = member;
  const name = type?.kind === 'named' ? type.path[0]! : '';
  return ASSOCIATED.has(name) || declaration.generics.includes(name) || (owner?.generics.includes(name) ?? false);
}

/** Whether it is a collection of such values, or a function that gives them. */
function holdsGeneric(type: TypeSyntax | undefined, member: FunctionMember): boolean {
  if (!type) return false;
  if (type.kind === 'named' && type.path[0] === 'Sequence') return true;
  const parts =
    type.kind === 'named'
      ? type.args
      : type.kind === 'tuple'
        ? type.elements
        : [type.kind === 'optional' ? type.wrapped : type.result];
  return parts.some((each) => isGeneric(each, member) || holdsGeneric(each, member));
}

const manners = remembered((member: FunctionMember) =>
  member.declaration.parameters.map(({ type }) =>
    isGeneric(type, member) ? 'generic' : holdsGeneric(type, member) ? 'holds' : 'plain',
  ),
);

const takesAnything = (type: Type | undefined): boolean => !builtinOf(type) || builtinOf(type) === 'Any';

/** For a number that is not known. It draws as zero does, and can be told from it. */
export const STAND_IN = Number.MIN_VALUE;

/** Something of the right type to draw in the place of what is unknown. Nothing, if there is no such thing. */
function standIn(unknown: Unknown, invocation: Invocation, index: number): Value | undefined {
  const { member, parameters } = invocation.signature;
  const type = parameters[index];
  if (/^(String|LocalizedStringKey)$/.test(builtinOf(type) ?? '')) return sketchOf(unknown);
  if (member.declaration.parameters[index]!.fallback || isOptional(type)) return defaultFor(invocation, index);
  return new Map<string | undefined, Value>([
    ['Double', STAND_IN],
    ['Float', STAND_IN],
    ['Int', 0n],
    ['Bool', unknown.likely],
  ]).get(builtinOf(type));
}

/** As a framework's function takes it: a closure as a function, and with no box unless it is generic. */
function forNative(value: Value, type: Type | undefined, manner: string, machine: Machine): Value | Closure {
  if (manner === 'generic') return value;
  const unbox = manner === 'plain' ? wholly : (each: Value): Value => each;
  if (value instanceof Callable && builtinOf(type) === 'Function')
    return (...values): Value => unbox(apply(value, machine, ...values));
  return unbox(plain(value));
}

/** What keeps a framework's function from being given a value: that it is not known, or is not of a type that it takes. */
function obstacleIn(value: Value, { signature, scope }: Invocation, index: number, at: Position): Unknown | undefined {
  const { program } = scope;
  const { name, parameters } = signature.member.declaration;
  const parameter = parameters[index]!;
  const manner = manners(signature.member)[index];
  const declared = signature.parameters[index];
  if (manner === 'generic' || takesAnything(declared)) return undefined;
  if (typeof value !== 'object' && nominalOf(value, program) === declared!.nominal) return undefined;
  const type = manner === 'plain' ? declared : unwrapped(declared)!.nominal.type;
  const unknown = unknownIn(value, parameter.variadic ? program.type('Array', type) : type);
  if (unknown || parameter.variadic || value instanceof Callable || (value === null && isOptional(declared)))
    return unknown;
  if (fit(value, type, program) !== NO) return undefined;
  return new Unknown({ name: `${name} of a ${nominalOf(value, program).name}`, at }, parameter.label ?? name);
}

export function callNative(
  invocation: Invocation,
  native: Native,
  at: Position,
  expected: Type | undefined,
  ...before: Value[]
): Value {
  const { signature, scope } = invocation;
  const { member } = signature;
  const { machine, program } = scope;
  const owner = member.owner?.builtin ?? '';
  const args: (Value | Closure)[] = before;
  const self = scope.find('self')?.get();
  let unknown = self instanceof Instance ? unknownIn(self, undefined) : undefined;
  const { parameters, modifiers } = member.declaration;
  for (let index = 0; index < parameters.length; index++) {
    if (isUnread(member, parameters[index]!)) continue;
    const value = valueFor(invocation, index);
    const obstacle = obstacleIn(value, invocation, index, at);
    const takesStandIns = obstacle && frameworksOf(program).some(({ standIns }) => standIns?.includes(owner));
    const replacement = takesStandIns ? standIn(obstacle, invocation, index) : undefined;
    if (replacement === undefined) unknown ??= obstacle;
    else machine.guess(obstacle!, 'shown', at);
    args.push(
      forNative(
        replacement === undefined ? value : replacement,
        signature.parameters[index],
        manners(member)[index]!,
        machine,
      ),
    );
  }
  machine.at = at;
  const call = callFor(scope, at, expected, signature.parameters);
  if (unknown) {
    if (modifiers.has('mutating')) call.become(unknown.derived());
    const [instead] = frameworksOf(program).flatMap(({ whenUnknown = {} }) => lookUp(whenUnknown, owner) ?? []);
    return instead?.(call, unknown) ?? unknown.derived();
  }
  const result = native(call, ...(args as never[]));
  if (typeof result === 'string' || isList(result ?? null)) machine.allocate((result as string).length);
  machine.at = at;
  return result === undefined ? VOID : fromNative(result, () => signature.result);
}
