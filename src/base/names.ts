import { distance } from 'fastest-levenshtein';
import { quote } from './errors';

/** Names that differ only in case, spaces, hyphens or underscores are the same name. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '');
}

export type Aliases = Readonly<Record<string, string>>;

export function findName(given: string, names: readonly string[], aliases: Aliases = {}): string | undefined {
  if (names.includes(given)) return given;
  const folded = fold(given);
  const matches = (name: string): boolean => fold(name) === folded;
  return (
    names.find(matches) ?? Object.entries(aliases).find(([alias, name]) => matches(alias) && names.includes(name))?.[1]
  );
}

/** The one of the names that is a likely typo away, if any is. */
export function nearestName(given: unknown, names: Iterable<string>): string | undefined {
  if (typeof given !== 'string' || given.length > 100) return undefined;
  const folded = fold(given);
  const lettersOf = (text: string): string => [...text].sort().join('');
  const letters = lettersOf(folded);
  let best: string | undefined;
  let least = Math.max(2, Math.floor(folded.length / 3)) + 1;
  for (const name of names) {
    // Swapping two letters counts as two edits, but is a likelier slip than most single ones.
    const edits = distance(folded, fold(name)) - (lettersOf(fold(name)) === letters ? 1 : 0);
    if (edits < least && edits < folded.length) [best, least] = [name, edits];
  }
  return best;
}

export function didYouMean(name: string | undefined): string {
  return name === undefined ? '' : ` Did you mean ${quote(name)}?`;
}

export function suggest(given: unknown, names: Iterable<string>): string {
  return didYouMean(nearestName(given, names));
}

export function keysOf<Table extends object>(table: Table): (keyof Table & string)[] {
  return Object.keys(table) as (keyof Table & string)[];
}

/** Reads a table by a name from outside, which may be `constructor`. */
export function lookUp<Value>(table: Readonly<Record<string, Value>>, name: unknown): Value | undefined {
  return typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Narrows a union of objects to those that require `field`. A field set to `undefined` counts as absent. */
export function has<Value, Field extends string>(
  value: Value,
  field: Field,
): value is Extract<Value, Record<Field, unknown>> {
  return typeof value === 'object' && value !== null && (value as Record<string, unknown>)[field] !== undefined;
}

/** Text as it is known again on another day or watch, where its numbers may differ. */
export const withoutNumbers = (text: string): string => text.replace(/\p{N}+([.,]\p{N}+)*/gu, '0');
