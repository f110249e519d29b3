export type ErrorCode =
  | 'invalid-value'
  | 'missing-field'
  | 'unknown-field'
  | 'unknown-name'
  | 'wrong-family'
  | 'unsupported-device'
  | 'limit-exceeded'
  | 'syntax-error'
  | 'unreadable-file'
  | 'unwritable-file'
  | 'unreadable-image'
  | 'unreadable-font'
  | 'unreadable-archive'
  | 'outside-assets'
  | 'time-not-set'
  | 'missing-dependency'
  | 'swift-crash'
  | 'no-complication';

/** A place in a file. Lines and columns count from 1. */
export interface Source {
  file: string;
  line: number;
  column: number;
}

const BRAND = Symbol.for('subdial.error');
const PROBLEM = Symbol.for('subdial.problem');

/** Input that cannot be drawn. The message names the field, the value and what is allowed. */
export class SubdialError extends Error {
  override readonly name = 'SubdialError';
  /** For an error in Swift, or in JSON's syntax: the line that it is about. */
  declare source?: Source;

  constructor(
    readonly code: ErrorCode,
    /** The field at fault, such as `gauge.colors[1]`; empty for the input as a whole. */
    readonly path: string,
    problem: string,
  ) {
    super(path ? `${path}: ${problem}` : problem);
    Object.defineProperty(this, PROBLEM, { value: problem });
  }

  /** Each entry point is built with its own copy of this class, and all are one to `instanceof`. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isOurs = typeof value === 'object' && value !== null && BRAND in value;
    return isOurs && (this === SubdialError || Object.prototype.isPrototypeOf.call(this.prototype, value));
  }
}
Object.defineProperty(SubdialError.prototype, BRAND, { value: true });

/** What an error says, without the field that it says it of. */
export function problemOf(error: SubdialError): string {
  return Reflect.get(error, PROBLEM) as string;
}

export function errorAt(source: Source, code: ErrorCode, problem: string): SubdialError {
  const error = new SubdialError(code, '', `${source.file}:${source.line}:${source.column}: ${problem}`);
  error.source = source;
  return error;
}

export function joinPath(parent: string, key: string): string {
  return parent && key ? `${parent}.${key}` : parent || key;
}

/** A value as it reads in a message: short, and on one line. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}...` : value);
  if (Array.isArray(value)) return value.length ? `a list of ${value.length}` : 'an empty list';
  if (ArrayBuffer.isView(value)) return `${value.byteLength} bytes`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);

  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Date') return `the Date ${String(value)}`;
  if (kind !== 'Object') return `an object of class ${kind}`;
  const keys = Object.keys(value).slice(0, 6);
  return keys.length ? `an object with ${listOf(keys.map(quote))}` : 'an empty object';
}

export function listOf(words: readonly string[], conjunction = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export function reasonOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

export function limitExceeded(path: string, found: string, limit: number, unit: string, fix: string): SubdialError {
  return new SubdialError(
    'limit-exceeded',
    path,
    `${found} is over the limit of ${limit.toLocaleString('en-US')} ${unit}. ${fix}`,
  );
}
