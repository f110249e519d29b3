import { settledType, typeOfExpression } from '../resolve/expressions';
import { isOptionSet } from '../resolve/placeholders';
import type { Types } from '../resolve/signatures';
import type { ArgumentSyntax, Expression, ExpressionOf } from '../syntax/tree';
import { builtinOf, isNumber, unwrapped } from '../types/kinds';
import { isApps, isFunction, usable } from '../types/members';
import type { Type } from '../types/nominal';
import { typeInside } from '../types/written';
import { Cell } from '../values/cells';
import { Unknown } from '../values/unknown';
import { Instance, isNumeric, Metatype, Tuple, type Value, VOID } from '../values/values';
import { Argument } from './arguments';
import { choose } from './binder';
import { findMethod } from './calls';
import { numberOf } from './coercion';
import { construct, findConstruction } from './construction';
import { evaluateAs } from './conversion';
import { textOf } from './describe';
import { evaluate } from './expressions';
import { invoke, prepare } from './functions';
import { dictionaryOf, setOf } from './hashing';
import { callOnPlace } from './places';
import type { Scope } from './scope';
import { unknownNamed } from './unknowns';
import { typeOf } from './value-types';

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
  const args = [Argument.of(value, label)];
  return findConstruction(type!, args, at, scope.machine) ?? value;
}

export function evaluateLiteral(literal: ExpressionOf<'literal'>, scope: Scope, expected: Type | undefined): Value {
  const { value } = literal;
  const builtin = builtinOf(expected);
  if (value === null && expected?.nominal.is('ExpressibleByNilLiteral'))
    return expressed(VOID, ['nilLiteral'], literal, scope, expected);
  if (!expected || value === null || builtin === 'Int' || builtin === 'Bool') return value;
  if (isNumeric(value) && isNumber(expected)) return numberOf(value, builtin!);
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
  if (parts.every((part) => typeof part === 'string')) {
    scope.machine.allocate(parts.reduce((length, part) => length + part.length, 0));
    return parts.join('');
  }
  const flat = parts.flatMap((part) => (part instanceof Unknown && part.parts ? part.parts : [part]));
  scope.machine.allocate(flat.reduce((length, part) => length + (typeof part === 'string' ? part.length : 1), 0));
  const unknown = flat.find((part) => part instanceof Unknown);
  return unknown ? new Unknown(unknown.origin, unknown.key, true, flat) : flat.join('');
}

/** What an app's own `appendInterpolation` writes. */
function interpolatedByApp(args: Argument[], { at }: ExpressionOf<'string'>, scope: Scope): Value | undefined {
  const { program, machine } = scope;
  const type = program.type('DefaultStringInterpolation');
  const own = type.memo.at('own').remember(() => type.nominal.members('appendInterpolation').filter(isApps));
  const signature = choose(usable(own, at), args, machine, { receiver: type, strict: true });
  if (!signature) return undefined;
  const place = new Cell(new Instance(type, new Map([['text', '']])));
  invoke(prepare(signature, args, machine, place));
  return (place.get() as Instance).field('text');
}

function interpolated(
  [first, second, third]: Argument[],
  { at }: ExpressionOf<'string'>,
  scope: Scope,
): string | Unknown {
  const { machine } = scope;
  if (first && first.label === undefined && !second)
    return textOf(first.value(), machine, settledType(first.syntax!, scope));
  if (second?.label === 'default' && !third) return textOf(first!.value() ?? second.value(), machine);
  return new Unknown(
    { name: `\\(${[first, second, third].flatMap((each) => (each ? `${each.label ?? '_'}:` : [])).join('')})`, at },
    'text',
  );
}

/** For a type with a `StringInterpolation` of its own. Nothing, for any other. */
function interpolatedByType(
  { parts, at }: ExpressionOf<'string'>,
  type: Type | undefined,
  scope: Scope,
): Value | undefined {
  const { machine } = scope;
  const builder = type?.nominal.is('ExpressibleByStringInterpolation') && typeInside(type, 'StringInterpolation');
  if (!builder) return undefined;
  const counts = ['literalCapacity', 'interpolationCount'].map((label) => Argument.of(0n, label));
  const place = new Cell(construct(builder, counts, at, machine));
  for (const part of parts) {
    const [name, args] =
      typeof part === 'string'
        ? ['appendLiteral', [Argument.of(part)]]
        : ['appendInterpolation', Argument.written(part, scope)];
    if (callOnPlace(place, name, at, machine, args) === undefined)
      return unknownNamed(`${type!.nominal.name}.${name}`, at, machine);
  }
  return construct(type!, [Argument.of(place.get(), 'stringInterpolation')], at, machine);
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
  const isInterpolated = expected && parts.some((part) => typeof part !== 'string');
  const made = isInterpolated ? interpolatedByType(literal, unwrapped(expected), scope) : undefined;
  if (made !== undefined) return made;
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    const args = Argument.written(part, scope);
    const own = scope.running?.name === 'appendInterpolation' ? undefined : interpolatedByApp(args, literal, scope);
    return own === undefined ? interpolated(args, literal, scope) : textOf(own, machine);
  });
  const text = pieces.length === 1 && typeof pieces[0] === 'string' ? pieces[0] : joined(pieces, scope);
  return expected && builtinOf(expected) !== 'String'
    ? expressed(
        text,
        ['stringLiteral', 'extendedGraphemeClusterLiteral', 'unicodeScalarLiteral'],
        literal,
        scope,
        expected,
      )
    : text;
}

/** Where the elements' type is not known, literals take that of the values beside them. */
function evaluateAlike(elements: readonly Expression[], scope: Scope, type: Type | undefined): Value[] {
  if (type) return elements.map((element) => evaluateAs(element, scope, type));
  const own = elements.map((element) =>
    typeOfExpression(element, scope)?.isFlexible ? undefined : evaluate(element, scope),
  );
  const sample = typeOf(
    own.find((value) => value !== undefined && value !== null),
    scope.program,
  );
  return elements.map((element, index) => (own[index] === undefined ? evaluate(element, scope, sample) : own[index]));
}

/** The types of a literal's parts: as they are expected, or else as they are themselves. */
function partTypes(literal: Expression, scope: Scope, expected: Type | undefined): Types {
  const kinds = literal.kind === 'array' ? /^(Array|Set|Sequence)$/ : /^(Dictionary|KeyValuePairs)$/;
  const wanted = kinds.test(builtinOf(expected) ?? '') ? unwrapped(expected) : undefined;
  if (wanted?.isWhole && wanted.args.length && builtinOf(wanted) !== 'Sequence') return wanted.args;
  const own = settledType(literal, scope, expected)?.args ?? [];
  return Array.from(
    { length: Math.max(own.length, wanted?.args.length ?? 0) },
    (_, index) => wanted?.args[index] ?? own[index],
  );
}

/** Hands the parts of a literal to the initializer that a type has for one. */
function expressedBy(label: string, type: Type, args: Argument[], { at }: Expression, scope: Scope): Value | undefined {
  const isApt = type.nominal
    .members('init')
    .some((each) => isFunction(each) && each.declaration.parameters[0]?.label === label);
  return isApt ? findConstruction(type, args, at, scope.machine) : undefined;
}

export function evaluateArray(literal: ExpressionOf<'array'>, scope: Scope, expected: Type | undefined): Value {
  const { elements } = literal;
  const type = unwrapped(expected);
  if (type && (!type.nominal.builtin || type.nominal.is('OptionSet') || type.nominal.is('ExpressibleByArrayLiteral'))) {
    const args = Argument.written(
      elements.map((value, index) => ({ label: index ? undefined : 'arrayLiteral', value })),
      scope,
    );
    const made = expressedBy('arrayLiteral', type, args, literal, scope);
    if (made !== undefined) return made;
  }
  const items = evaluateAlike(elements, scope, type && isOptionSet(type) ? type : partTypes(literal, scope, type)[0]);
  return builtinOf(type) === 'Set' ? setOf(items, scope.machine) : items;
}

export function evaluateDictionary(
  literal: ExpressionOf<'dictionary'>,
  scope: Scope,
  expected: Type | undefined,
): Value {
  const { machine } = scope;
  const type = unwrapped(expected);
  if (type && !type.nominal.builtin) {
    const written = literal.pairs.map((pair, index): ArgumentSyntax => ({
      label: index ? undefined : 'dictionaryLiteral',
      value: { kind: 'tuple', at: literal.at, elements: pair.map((value) => ({ label: undefined, value })) },
    }));
    const made = expressedBy('dictionaryLiteral', type, Argument.written(written, scope), literal, scope);
    if (made !== undefined) return made;
  }
  const types = partTypes(literal, scope, type);
  const [keys = [], values = []] = [0, 1].map((side) =>
    evaluateAlike(
      literal.pairs.map((pair) => pair[side]!),
      scope,
      types[side],
    ),
  );
  const pairs = keys.map((each, index): [Value, Value] => [each, values[index]!]);
  if (builtinOf(type) === 'KeyValuePairs') return pairs.map((pair) => new Tuple(pair, ['key', 'value']));
  const dictionary = dictionaryOf(pairs, machine);
  machine.reach(literal.at);
  return dictionary.pairs.size < pairs.length ? machine.crash('a dictionary literal has one key twice.') : dictionary;
}

export function evaluateTuple({ elements }: ExpressionOf<'tuple'>, scope: Scope, expected: Type | undefined): Value {
  if (elements.length === 0) return VOID;
  const type = builtinOf(expected) === 'Tuple' ? unwrapped(expected) : undefined;
  return new Tuple(
    elements.map(({ value }, index) => evaluateAs(value, scope, type?.args[index])),
    elements.map(({ label }, index) => label ?? type?.labels?.[index]),
  );
}
