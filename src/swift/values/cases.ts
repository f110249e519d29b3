import { Untyped } from './unknown';
import { Case, isList, type Value, ValueSet } from './values';

/** The name of an enum's case, whether or not its type is known. */
export function caseName(value: Value | undefined): string | undefined {
  return value instanceof Case || value instanceof Untyped ? value.name : undefined;
}

/** The same for an option set, which may be one option or a list. */
export function caseNames(value: Value | undefined): string[] {
  if (value instanceof ValueSet) return caseNames([...value.members.values()]);
  return isList(value) ? value.flatMap(caseNames) : [caseName(value) ?? []].flat();
}
