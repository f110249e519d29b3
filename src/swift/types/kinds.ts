import type { Nominal, Type } from './nominal';

// What kind of type a type is.

export function isOptional(type: Type | undefined): boolean {
  return type?.nominal.builtin === 'Optional';
}

export function unwrapped(type: Type | undefined): Type | undefined {
  return isOptional(type) ? unwrapped(type!.args[0]) : type;
}

/** The framework's name for a type, or for what it wraps. */
export function builtinOf(type: Type | undefined): string | undefined {
  return unwrapped(type)?.nominal.builtin;
}

export const INTEGERS = ['Int', 'UInt', 'Int64', 'UInt64', 'Int32', 'UInt32', 'Int16', 'UInt16', 'Int8', 'UInt8'];

const INTEGER_NAMES = new Set<string | undefined>(INTEGERS);

/** Whether a name could be a type's. */
export const isCapital = (name: string): boolean => name.charCodeAt(0) >= 65 && name.charCodeAt(0) <= 90;

export function isInteger(type: Type | undefined): boolean {
  return INTEGER_NAMES.has(builtinOf(type));
}

const AUTOMATIC = /^(Any|Equatable|Hashable|Comparable|Sendable|Codable|Decodable|Encodable|CustomStringConvertible)$/;

/** Whether any value is taken to be of this type: the compiler has seen to it that those which need to, conform. */
export function isAutomatic({ builtin = '' }: Nominal): boolean {
  return AUTOMATIC.test(builtin);
}

export const isMetatype = (type: Type | undefined): boolean => type?.nominal.builtin === 'Metatype';

export const isReal = (type: Type | undefined): boolean => builtinOf(type) === 'Double' || builtinOf(type) === 'Float';

export const isNumber = (type: Type | undefined): boolean => isInteger(type) || isReal(type);

/** Whether it says less of a value than the value does, as a protocol or a type from a missing module does. */
export function isAbstract(type: Type | undefined): boolean {
  const form = unwrapped(type)?.nominal.form;
  return form === 'protocol' || form === 'foreign';
}

/** What an optional wraps, which may be an optional too. Any other type is itself. */
export const wrappedBy = (type: Type | undefined): Type | undefined => (isOptional(type) ? type!.args[0] : type);

/** How many optionals deep it is. */
export const depthOf = (type: Type | undefined): number => (isOptional(type) ? 1 + depthOf(type!.args[0]) : 0);

export const optionalOf = (type: Type | undefined): Type | undefined => type?.nominal.program.type('Optional', type);

/** Whether one inherits from or conforms to the other. */
export function conforms({ nominal }: Type, wanted: Type): boolean {
  if (wanted.nominal.builtin === '&') return wanted.args.every((each) => !each || conforms(nominal.type, each));
  return nominal.lineage.includes(wanted.nominal) || isAutomatic(wanted.nominal);
}

/** Without the protocols that some generic code knew it by. */
export function exactly(type: Type): Type {
  return type.seenAs ? type.nominal.of(type.args, { labels: type.labels, spelling: type.spelling }) : type;
}

/** As code sees it that knows only these protocols of it. */
export function seenAs(type: Type, protocols: readonly Nominal[]): Type {
  return type.nominal.of(type.args, { labels: type.labels, spelling: type.spelling, seenAs: protocols });
}

/** The protocols of `any P & Q`, or the one of `any P`. */
export function protocolsIn(type: Type | undefined): Nominal[] {
  if (type?.nominal.builtin === '&') return type.args.flatMap(protocolsIn);
  return type?.nominal.form === 'protocol' ? [type.nominal] : [];
}

/** As Swift prints a type. */
export function nameOf(type: Type | undefined): string {
  if (!type) return '_';
  const { nominal, args, labels, spelling } = type;
  const names = args.map((each, index) => (labels?.[index] ? `${labels[index]}: ` : '') + nameOf(each));
  if (nominal.builtin === 'Tuple') return `(${names.join(', ')})`;
  if (nominal.builtin === 'Function') return `(${names.slice(0, -1).join(', ')}) -> ${names.at(-1) ?? '_'}`;
  if (isMetatype(type)) return `${names[0]}.Type`;
  return (spelling && spelling !== '!' ? spelling : nominal.name) + (names.length ? `<${names.join(', ')}>` : '');
}
