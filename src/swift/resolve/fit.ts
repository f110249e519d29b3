import { conforms, isAutomatic, isInteger, isNumber, isOptional, isReal } from '../types/kinds';
import type { Type } from '../types/nominal';
import { expresses, isImplicit, isNumberLiteral, isOpen, isOptionSet, settle } from './placeholders';

/** How well an argument suits a parameter. */
export const [NO, MAYBE, GENERIC, CONFORMS, EXACT] = [0, 1, 1.5, 2, 3];

/** What some conversions are worth. */
export interface Weights {
  /** `1` as a `Double`, and `"a"` as a `Character`. */
  otherLiteral: number;
  /** What is left of a fit, when the value must be wrapped in an optional. */
  wrapping: number;
  /** What Swift would not do at all: it happens where a type was told from a value. */
  lenient: number;
}

/** As the compiler ranks them. */
export const AS_SWIFT: Weights = { otherLiteral: 0.9, wrapping: 0.45, lenient: 0.3 };

/** A framework's one declaration stands for several of Apple's, and its optional parameter is one that may be left out. */
export const AS_FRAMEWORK: Weights = { otherLiteral: CONFORMS, wrapping: 0.92, lenient: MAYBE };

function fitOfArguments(given: Type, wanted: Type, weights: Weights): number {
  let least = EXACT;
  wanted.args.forEach((each, index) => (least = Math.min(least, fit(given.args[index], each, weights))));
  if (least === NO) return weights === AS_FRAMEWORK && wanted.nominal.builtin === 'Dictionary' ? MAYBE : NO;
  return (EXACT + least) / 2;
}

function fitOfPlaceholder(given: Type, wanted: Type, weights: Weights): number {
  const { builtin, program } = given.nominal;
  const { nominal, args } = wanted;
  const isLoose = nominal.form === 'foreign' || (nominal.form === 'protocol' && !nominal.is('_Drawn'));
  if (!expresses(given, wanted)) {
    const own = settle(given);
    const real = builtin === '_IntegerLiteral' && conforms(program.type('Double'), wanted) ? weights.otherLiteral : NO;
    if (own && conforms(own, wanted)) return fit(own, wanted, weights);
    return (
      real ||
      (isLoose && (!own || nominal.form === 'foreign' || (weights === AS_FRAMEWORK && !isNumberLiteral(given)))
        ? MAYBE
        : NO)
    );
  }
  if (isImplicit(given))
    return given.spelling === 'init' || !nominal.members(given.spelling!).length ? CONFORMS : EXACT;
  if (builtin === '_Closure') return args.length === 0 || given.spelling === String(args.length - 1) ? EXACT : MAYBE;
  if (builtin === '_ArrayLiteral' && nominal.builtin === 'Array') return fitOfArguments(given, wanted, weights);
  const isDefault =
    (nominal === settle(given)?.nominal && !wanted.spelling) || nominal.builtin === 'LocalizedStringKey';
  return isDefault ? EXACT : weights.otherLiteral + (isInteger(wanted) || nominal.builtin === 'Double' ? 0.01 : 0);
}

/** What is converted on the way into a framework, or was written as a literal with no type to go by. */
function converts(given: Type, { nominal, nominal: { builtin } }: Type): boolean {
  const from = given.nominal.builtin;
  return (
    (isNumber(given) && (isReal(nominal.type) || (isInteger(given) && isInteger(nominal.type)))) ||
    (from === 'String' && builtin === 'LocalizedStringKey') ||
    (from === 'Dictionary' && nominal.is('ExpressibleByDictionaryLiteral')) ||
    (from === 'KeyPath' && builtin === 'Function') ||
    (from === 'Array' && (builtin === 'Set' || isOptionSet(nominal.type)))
  );
}

/** Of two types that are held alike. A string's index is further from an `Int` than one kind of range is from another. */
function costOfSpelling({ spelling: given }: Type, { spelling: wanted }: Type): number {
  return given === wanted ? 0 : given === 'Index' || wanted === 'Index' ? 0.5 : 0.1;
}

function fitAfresh(given: Type, wanted: Type, weights: Weights): number {
  const { nominal } = wanted;
  if (isOptional(given)) {
    const [inner] = given.args;
    if (isOptional(wanted)) return !inner || isOpen(inner) ? EXACT : fit(inner, wanted.args[0], weights);
    if (isOpen(inner) && nominal.is('ExpressibleByNilLiteral')) return weights.otherLiteral;
    if (given.spelling === '!') return fit(inner, wanted, weights) * 0.9;
    return nominal.form === 'foreign' || isAutomatic(nominal) ? MAYBE : NO;
  }
  if (isOptional(wanted)) {
    if (isImplicit(given) && /^(none|some)$/.test(given.spelling!)) return EXACT;
    return fit(given, wanted.args[0], weights) * weights.wrapping;
  }
  if (nominal.builtin === 'Any') return MAYBE;
  if (nominal.builtin === '&') return Math.min(...wanted.args.map((each) => fit(given, each, weights)));
  if (given.nominal.builtin === '&') return Math.max(...given.args.map((each) => fit(each, wanted, weights)));
  if (given.nominal.type.isFlexible) return fitOfPlaceholder(given, wanted, weights);
  // Generic code cannot choose by what its parameter turns out to be.
  if (given.seenAs && weights === AS_SWIFT && !given.seenAs.some(({ lineage }) => lineage.includes(nominal)))
    return conforms(given, wanted) ? weights.lenient : NO;
  if (given.nominal === nominal) {
    if (nominal.builtin === 'Function') return EXACT;
    // A `CGFloat` is converted to a `Double` only if nothing takes it as it is.
    if (weights === AS_SWIFT && given.spelling === 'CGFloat' && !wanted.spelling) return weights.otherLiteral;
    const own = fitOfArguments(given, wanted, weights);
    return own && own - costOfSpelling(given, wanted);
  }
  const distance = given.nominal.lineage.indexOf(nominal);
  if (distance > 0) return CONFORMS + (weights === AS_SWIFT ? 0.5 / distance : 0);
  if (isAutomatic(nominal) || given.nominal.form === 'foreign') return MAYBE;
  if (nominal.form === 'foreign') return given.nominal.builtin ? NO : MAYBE;
  if (given.nominal.builtin === 'Array' && nominal.builtin && nominal.is('_Options')) return CONFORMS;
  return converts(given, wanted) ? weights.lenient + (isInteger(given) === isInteger(wanted) ? 0.1 : 0) : NO;
}

export function fit(given: Type | undefined, wanted: Type | undefined, weights: Weights): number {
  if (!given || !wanted || isOpen(given)) return MAYBE;
  if (given === wanted) return EXACT;
  return given.memo
    .at(weights)
    .at(wanted)
    .remember(() => fitAfresh(given, wanted, weights));
}
