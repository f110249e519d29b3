import type { ExpressionOf } from '../syntax/tree';
import { builtinOf, isOptional, unwrapped } from '../types/kinds';
import { isFunction } from '../types/members';
import type { Type } from '../types/nominal';
import { Cell } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Dictionary, Instance, Metatype, Tuple, type Value, VOID } from '../values/values';
import { Argument, isContextual } from './arguments';
import { choose } from './binder';
import { findMethod } from './calls';
import { coerce, setOf, typeOf } from './coercion';
import { findConstruction } from './construction';
import { describe, quoted } from './describe';
import { hashOf } from './equality';
import { evaluate, evaluateOwner } from './expressions';
import { scopeFor } from './functions';
import { inferType } from './inference';
import { callOnPlace } from './places';
import type { Scope } from './scope';

// Literals, which become whatever type is expected of them.

/** As a type of the app's, or of a framework's, that can be written as a literal of this kind. */
function expressed(
  value: Value,
  labels: string[],
  { at }: Pick<ExpressionOf<'string'>, 'at'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  const type = unwrapped(expected);
  const initializers = type?.nominal.members('init').filter(isFunction) ?? [];
  const label = labels.find((each) =>
    initializers.some(({ declaration }) => declaration.parameters[0]?.label === each),
  );
  if (!label) return value;
  const args =
    label === 'arrayLiteral'
      ? (value as Value[]).map((item, index) => Argument.of(item, index ? undefined : label))
      : [Argument.of(value, label)];
  return findConstruction(type!, args, at, scope.machine) ?? value;
}

export function evaluateLiteral(literal: ExpressionOf<'literal'>, scope: Scope, expected: Type | undefined): Value {
  const { value } = literal;
  const builtin = builtinOf(expected);
  if (!expected || value === null || builtin === 'Int' || builtin === 'Bool') return value;
  if (builtin === 'Double') return typeof value === 'bigint' ? Number(value) : value;
  const labels =
    typeof value === 'boolean'
      ? ['booleanLiteral']
      : typeof value === 'bigint'
        ? ['integerLiteral', 'floatLiteral']
        : ['floatLiteral'];
  return expressed(value, labels, literal, scope, expected);
}

/** Joins text, of which some may be unknown. */
export function joined(parts: readonly (string | Unknown)[], scope: Pick<Scope, 'machine'>): Value {
  const flat = parts.flatMap((part) => (part instanceof Unknown && part.parts ? part.parts : [part]));
  scope.machine.allocate(flat.reduce((length, part) => length + (typeof part === 'string' ? part.length : 1), 0));
  const unknown = flat.find((part) => part instanceof Unknown);
  return unknown ? new Unknown(unknown.origin, unknown.key, true, flat) : flat.join('');
}

/** What an app's own `appendInterpolation` writes. */
function interpolatedByApp(args: Argument[], { at }: ExpressionOf<'string'>, scope: Scope): Value | undefined {
  const { program, machine } = scope;
  const type = program.type('DefaultStringInterpolation');
  const own = type.nominal
    .members('appendInterpolation')
    .filter(isFunction)
    .filter(({ declaration }) => declaration.at.file.name);
  if (!choose(own, args, (member) => scopeFor(member, machine), undefined, true)) return undefined;
  const place = new Cell(new Instance(type, new Map([['text', '']])));
  return callOnPlace(place, 'appendInterpolation', at, machine, args) === undefined
    ? undefined
    : (place.get() as Instance).field('text');
}

export function evaluateString(literal: ExpressionOf<'string'>, scope: Scope, expected: Type | undefined): Value {
  const { machine, program } = scope;
  const { parts, at } = literal;
  if (builtinOf(expected) === 'LocalizedStringKey') {
    const key = new Metatype(program.type('LocalizedStringKey'));
    const pieces = parts.map((part) => {
      if (typeof part === 'string') return part;
      const args = Argument.written(part, scope);
      return (
        findMethod(key, '_interpolation', args, at, machine) ??
        new Unknown({ name: `\\(${args.map(({ label = '_' }) => `${label}:`).join('')})`, at }, 'text')
      );
    });
    return findMethod(key, '_joining', [Argument.of(pieces)], at, machine)!;
  }
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    const args = Argument.written(part, scope);
    const isPlain = args.length === 1 && args[0]!.label === undefined;
    const own =
      scope.frame.running?.name === 'appendInterpolation' ? undefined : interpolatedByApp(args, literal, scope);
    const value = own ?? args[0]?.value() ?? (args[1]?.label === 'default' ? args[1].value() : null);
    if (value instanceof Unknown) return value;
    const showsOptional =
      own === undefined && isPlain && value !== null && isOptional(inferType(part[0]!.value, scope));
    return showsOptional ? `Optional(${quoted(value, machine)})` : describe(value, machine);
  });
  const text = pieces.length === 1 ? (pieces[0] as string) : joined(pieces, scope);
  return expected && builtinOf(expected) !== 'String'
    ? expressed(text, ['stringLiteral'], literal, scope, expected)
    : text;
}

/** With no type to go by, literals take that of the elements beside them, as in `[1, 2.5]` and `[Color.red, .blue]`. */
function evaluateAlike(
  elements: readonly ExpressionOf<'array'>['elements'][number][],
  scope: Scope,
  given: Type | undefined,
): Value[] {
  if (given) return elements.map((element) => coerce(evaluate(element, scope, given), given));
  const own = elements.map((element) =>
    isContextual(element) && element.kind !== 'string'
      ? undefined
      : (elements.length === 1 ? evaluateOwner : evaluate)(element, scope),
  );
  const sample = own.find((value) => value !== undefined && value !== null && !(value instanceof Metatype));
  const type =
    typeOf(sample, scope.program) ??
    elements.map((element) => (isContextual(element) ? inferType(element, scope) : undefined)).find(Boolean);
  return elements.map((element, index) => (own[index] === undefined ? evaluate(element, scope, type) : own[index]));
}

export function evaluateArray(literal: ExpressionOf<'array'>, scope: Scope, expected: Type | undefined): Value {
  const type = unwrapped(expected);
  const isOptions = type !== undefined && (type.nominal.is('_Options') || type.nominal.is('OptionSet'));
  const items = evaluateAlike(literal.elements, scope, isOptions ? type : type?.args[0]);
  // `[Int]`, as a type.
  const [only] = items;
  if (items.length === 1 && only instanceof Metatype && literal.elements[0]!.kind !== 'member')
    return new Metatype(scope.program.type('Array', only.type));
  if (builtinOf(type) === 'Set') return setOf(items);
  return type && (!type.nominal.builtin || type.nominal.is('OptionSet'))
    ? expressed(items, ['arrayLiteral'], literal, scope, type)
    : items;
}

export function dictionaryOf(pairs: Iterable<readonly [Value, Value]>): Dictionary {
  return new Dictionary(new Map([...pairs].map((pair) => [hashOf(pair[0]), pair])));
}

export function evaluateDictionary(
  { pairs }: ExpressionOf<'dictionary'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  const type = unwrapped(expected);
  const [keys = [], values = []] = [0, 1].map((side) =>
    evaluateAlike(
      pairs.map((pair) => pair[side]!),
      scope,
      type?.args[side],
    ),
  );
  const [key, value] = [keys[0], values[0]];
  if (key instanceof Metatype && value instanceof Metatype)
    return new Metatype(scope.program.type('Dictionary', key.type, value.type));
  return dictionaryOf(keys.map((each, index) => [each, values[index]!]));
}

export function evaluateTuple({ elements }: ExpressionOf<'tuple'>, scope: Scope, expected: Type | undefined): Value {
  if (elements.length === 0) return VOID;
  const type = builtinOf(expected) === 'Tuple' ? unwrapped(expected) : undefined;
  const items = elements.map(({ value }, index) => evaluate(value, scope, type?.args[index]));
  const labels = elements.map(({ label }, index) => label ?? type?.labels?.[index]);
  const isType = items.every((item, index) => item instanceof Metatype && elements[index]!.value.kind !== 'member');
  return isType
    ? new Metatype({
        nominal: scope.program.builtin('Tuple'),
        args: items.map((item) => (item as Metatype).type),
        labels,
      })
    : new Tuple(items, labels);
}
