import { builtinOf, conforms, isAbstract, isNumber, isOptional, isReal, optionalOf, unwrapped } from '../types/kinds';
import { offers } from '../types/members';
import type { Type } from '../types/nominal';
import type { Program } from '../types/program';

// The types of what takes its type from its place: `1`, `nil`, `[]`, `.red`. Types are worked out from the leaves up with
// these in them. They are joined with what they meet, adopt what is expected, and are settled before anything is run.

/** Nothing is known of it yet, and anything will do. */
export const open = (program: Program): Type => program.type('_Open');

export const nilType = (program: Program): Type => program.type('Optional', open(program));

/** Of `.name`, and of a chain that starts from it. */
export const implicitType = (name: string, program: Program): Type =>
  program.builtin('_Implicit').of([], { spelling: name });

export const isOpen = (type: Type | undefined): boolean => type?.nominal.builtin === '_Open';

export const isImplicit = (type: Type | undefined): boolean => type?.nominal.builtin === '_Implicit';

export function isNumberLiteral(type: Type | undefined): boolean {
  const builtin = type?.nominal.builtin;
  return builtin === '_IntegerLiteral' || builtin === '_FloatLiteral';
}

/** `.pi` and its like, which beside a literal have nothing else to say what they are. */
export const isRealConstant = (type: Type | undefined): boolean =>
  isImplicit(type) && /^(pi|nan|infinity|greatestFiniteMagnitude)$/.test(type!.spelling!);

export const isOptionSet = ({ nominal }: Type): boolean => nominal.is('_Options') || nominal.is('OptionSet');

/** Whether a placeholder can be written for a type, which is not itself one. */
export function expresses({ nominal: { builtin }, spelling }: Type, type: Type): boolean {
  const { nominal } = type;
  switch (builtin) {
    case '_IntegerLiteral':
      return isNumber(type) || nominal.is('ExpressibleByIntegerLiteral') || nominal.is('ExpressibleByFloatLiteral');
    case '_FloatLiteral':
      return isReal(type) || nominal.is('ExpressibleByFloatLiteral');
    case '_StringLiteral':
      return /^(String|LocalizedStringKey)$/.test(nominal.builtin ?? '') || nominal.is('ExpressibleByStringLiteral');
    case '_ArrayLiteral':
      return (
        /^(Array|Set)$/.test(nominal.builtin ?? '') || isOptionSet(type) || nominal.is('ExpressibleByArrayLiteral')
      );
    case '_Implicit':
      return offers(type, spelling!);
    case '_Closure':
      return nominal.builtin === 'Function';
    case '_KeyPathLiteral':
      return nominal.builtin === 'KeyPath' || nominal.builtin === 'Function';
    default:
      return false;
  }
}

const DEFAULTS = new Map<string | undefined, string>([
  ['_IntegerLiteral', 'Int'],
  ['_FloatLiteral', 'Double'],
  ['_StringLiteral', 'String'],
  ['_ArrayLiteral', 'Array'],
  ['_Closure', 'Function'],
  ['_KeyPathLiteral', 'KeyPath'],
]);

const isPlaceholder = (type: Type): boolean => type.nominal.type.isFlexible;

/** With each placeholder as the type that it has when nothing says otherwise. */
export function settle(type: Type | undefined): Type | undefined {
  if (!type?.isFlexible) return type;
  return type.memo.at('settled').remember(() => {
    const { nominal, args } = type;
    if (!isPlaceholder(type)) return nominal.of(args.map(settle), type);
    const name = DEFAULTS.get(nominal.builtin);
    return name === undefined ? undefined : nominal.program.type(name, ...args.map(settle));
  });
}

function joinArguments(a: Type, b: Type): Type | undefined {
  const args: (Type | undefined)[] = [];
  for (let index = 0; index < Math.max(a.args.length, b.args.length); index++) {
    const [first, second] = [a.args[index], b.args[index]];
    const joined = first && second ? join(first, second) : (first ?? second);
    if (first && second && !joined) return undefined;
    args.push(joined);
  }
  const spelling = isOptional(a) ? undefined : (a.spelling ?? b.spelling);
  return a.nominal.of(args, { labels: a.labels ?? b.labels, spelling, seenAs: a.seenAs });
}

function joinPlaceholder(literal: Type, type: Type): Type | undefined {
  if (isPlaceholder(type)) {
    if ([literal, type].every((each) => isNumberLiteral(each) || isRealConstant(each)))
      return literal.nominal.program.type('_FloatLiteral');
    return undefined;
  }
  if (expresses(literal, type))
    return literal.args.length && /^(Array|Set)$/.test(builtinOf(type) ?? '') ? joinArguments(type, literal) : type;
  const settled = settle(literal);
  return isAbstract(type) && (!settled || conforms(settled, type)) ? type : undefined;
}

function joinAfresh(a: Type, b: Type): Type | undefined {
  if (isOpen(a) || isOpen(b)) return isOpen(a) ? b : a;
  if (a.nominal.builtin === 'Any' || b.nominal.builtin === 'Any') return a.nominal.program.type('Any');
  if (a.nominal === b.nominal) return isImplicit(a) ? a : joinArguments(a, b);
  if (isOptional(a) || isOptional(b)) {
    const [optional, other] = isOptional(a) ? [a, b] : [b, a];
    const [inner] = optional.args;
    if (isImplicit(other) && /^(none|some)$/.test(other.spelling!)) return optional;
    return inner ? optionalOf(join(inner, other)) : optional;
  }
  if (isPlaceholder(a) || isPlaceholder(b)) return isPlaceholder(a) ? joinPlaceholder(a, b) : joinPlaceholder(b, a);
  if (conforms(a, b)) return b;
  if (conforms(b, a)) return a;
  return a.nominal.lineage.find((each) => each.form === 'class' && b.nominal.lineage.includes(each))?.type;
}

/** The type that both can be, as the branches of `?:` must. Nothing if there is none, or either is not known. */
export function join(a: Type | undefined, b: Type | undefined): Type | undefined {
  if (!a || !b || a === b) return a && b;
  return a.memo
    .at('joined')
    .at(b)
    .remember(() => joinAfresh(a, b));
}

/** A type whose placeholders have become what is expected, where they can. */
export function adopt(type: Type | undefined, expected: Type | undefined): Type | undefined {
  if (!type?.isFlexible || !expected || builtinOf(expected) === 'Any') return type;
  const isNil = isImplicit(type) && /^(none|some)$/.test(type.spelling!);
  const wanted = isOptional(type) || isOpen(type) || isNil ? expected : unwrapped(expected);
  if (builtinOf(wanted) === 'Sequence' && type.args.length === 1)
    return type.nominal.of([adopt(type.args[0], wanted!.args[0]) ?? wanted!.args[0]], type);
  // A literal that is given to a protocol is of its own type still.
  return isAbstract(wanted) && !isImplicit(type) && !isOpen(type) ? type : (join(type, wanted) ?? type);
}
