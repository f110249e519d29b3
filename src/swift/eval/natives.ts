import { lookUp } from '../../base/names';
import type { Position } from '../syntax/source';
import type { Parameter } from '../syntax/tree';
import { builtinOf, isOptional } from '../types/kinds';
import type { Type } from '../types/nominal';
import { resolveType } from '../types/written';
import { Unknown, Untyped } from '../values/unknown';
import { Deferred, Instance, isList, Range, type Value, VOID } from '../values/values';
import { type Choice, hasAttribute } from './binder';
import { Callable } from './callable';
import { fit, NO, nominalOf } from './coercion';
import { sketchOf } from './describe';
import { type Call, type Closure, frameworksOf, type Native } from './framework';
import { apply, valueFor } from './functions';
import type { Scope } from './scope';

// The way from Swift into the frameworks' tables.

export function callFor(scope: Scope, at: Position, expected: Type | undefined): Call<never> {
  const { machine } = scope;
  const place = scope.find('self');
  const become = (value: Value): void => {
    machine.effects++;
    place!.set(value);
  };
  return { self: place?.get() as never, machine, at, type: scope.selfType!, expected, become };
}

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

const GENERIC_NAMES = new Set(['Element', 'Key', 'Value', 'T']);

const takesAnything = (type: Type | undefined): boolean => !builtinOf(type) || builtinOf(type) === 'Any';

/** For a number that is not known. It draws as zero does, and can be told from it. */
export const STAND_IN = Number.MIN_VALUE;

/** Something of the right type to draw in the place of what is unknown. Nothing, if there is no such thing. */
function standIn(
  unknown: Unknown,
  parameter: Parameter,
  type: Type | undefined,
  scope: Scope,
  at: Position,
): Value | undefined {
  if (/^(String|LocalizedStringKey)$/.test(builtinOf(type) ?? '')) return sketchOf(unknown);
  if (parameter.fallback || isOptional(type)) return valueFor(parameter, [], scope, at);
  return new Map<string | undefined, Value>([
    ['Double', STAND_IN],
    ['Int', 0n],
    ['Bool', unknown.likely],
  ]).get(builtinOf(type));
}

export function callNative(
  { member, binding, scope }: Choice,
  native: Native,
  at: Position,
  expected: Type | undefined,
  ...before: Value[]
): Value {
  const { machine, program } = scope;
  const owner = member.owner?.builtin ?? '';
  const args: (Value | Closure)[] = before;
  const self = scope.find('self')?.get();
  let unknown = self instanceof Instance ? unknownIn(self, undefined) : undefined;
  const { parameters } = member.declaration;
  for (let index = 0; index < parameters.length; index++) {
    const parameter = parameters[index]!;
    if (parameter.name === 'unread' || parameter.name === 'ignored') continue;
    let value = valueFor(parameter, binding[index]!, scope, at);
    const type = resolveType(parameter.type, scope);
    const isOpen =
      takesAnything(type) || (parameter.type?.kind === 'named' && GENERIC_NAMES.has(parameter.type.path[0]!));
    const missing = isOpen ? undefined : unknownIn(value, parameter.variadic ? program.type('Array', type) : type);
    const replacement =
      missing && frameworksOf(program).some(({ standIns }) => standIns?.includes(owner))
        ? standIn(missing, parameter, type, scope, at)
        : undefined;
    if (replacement !== undefined) {
      machine.guess(missing!, 'shown', at);
      value = replacement;
    } else if (missing) unknown ??= missing;
    else if (
      !isOpen &&
      !parameter.variadic &&
      !hasAttribute(parameter, 'autoclosure') &&
      fit(value, type, program) === NO
    )
      unknown ??= new Unknown(
        { name: `${member.declaration.name} of a ${nominalOf(value, program).name}`, at },
        parameter.label ?? member.declaration.name,
      );
    args.push(
      value instanceof Callable && builtinOf(type) === 'Function'
        ? (...values): Value => apply(value, machine, ...values)
        : value,
    );
  }
  machine.at = at;
  const call = callFor(scope, at, expected);
  if (unknown) {
    if (member.declaration.modifiers.has('mutating')) call.become(unknown.derived());
    const [instead] = frameworksOf(program).flatMap(({ whenUnknown = {} }) => lookUp(whenUnknown, owner) ?? []);
    return instead?.(call, unknown) ?? unknown.derived();
  }
  const result = native(call, ...(args as never[]));
  if (typeof result === 'string' || isList(result ?? null)) machine.allocate((result as string).length);
  machine.at = at;
  return result === undefined ? VOID : result;
}
