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
