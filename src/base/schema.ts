import * as v from 'valibot';
import { listOf } from './errors';
import { findName, isRecord, keysOf, lookUp, type Aliases } from './names';

// Schemas describe the one clean spelling of a document, and give its types and its JSON Schema. Hints ride along on
// them for `repair.ts`, which reads every other spelling and words the errors.

export interface Hints {
  /** What is allowed, as it reads after "expected". */
  expects?: string;
  /** Turns another spelling into the clean one, and returns anything else as it is. */
  coerce?: (value: unknown) => unknown;
  /** Names to suggest for a misspelt value. */
  names?: readonly string[];
  /** Other names for an object's fields. */
  aliases?: Aliases;
  /** For a choice: the fields that decide it, and how. */
  deciding?: readonly string[];
  pick?: (value: unknown) => Schema | undefined;
  /** For a choice in which every field must be a deciding one: the problem with one that is not. */
  unknown?: (name: string) => string;
  /** For a choice by one field's value: that field's name and the schema of its values. */
  tag?: readonly [field: string, values: () => Schema];
  /** The value is an image's path. */
  imagePath?: boolean;
  /** The value is a colour, and so may be the name of one of the app's. */
  isColor?: boolean;
}

export type Schema<Type = unknown> = v.GenericSchema<Type> & { hints?: Hints };
export type Infer<Of extends v.GenericSchema> = v.InferInput<Of>;
export type Fields<Entries extends v.ObjectEntries> = v.InferInput<v.StrictObjectSchema<Entries, undefined>>;

export const optional = v.optional;

export function hinted<Type>(schema: Schema<Type>, hints: Hints): Schema<Type> {
  return { ...schema, hints: { ...schema.hints, ...hints } };
}

export function object<Entries extends v.ObjectEntries>(entries: Entries, hints: Hints = {}): Schema<Fields<Entries>> {
  return hinted(v.strictObject(entries) as Schema<Fields<Entries>>, hints);
}

/** Adds a rule that spans an object's fields. */
export function where<Type>(schema: Schema<Type>, holds: (value: Type) => boolean, otherwise: string): Schema<Type> {
  return v.pipe(schema, v.check(holds, otherwise));
}

export function list<Type>(item: Schema<Type>, least = 0): Schema<Type[]> {
  return least ? v.pipe(v.array(item), v.minLength(least, `needs at least ${least} in the list`)) : v.array(item);
}

/** A list that may be long. valibot copies what it checks, and would hold the copy of every item until the last. */
export function longList<Type>(item: Schema<Type>, least = 0): Schema<Type[]> {
  const whole = list(item, least);
  const eachInTurn = v.custom<Type[]>(
    (value) => Array.isArray(value) && value.length >= least && value.findIndex((each) => !v.is(item, each)) < 0,
  );
  return hinted(
    v.lazy((value) => (value === undefined ? whole : eachInTurn)),
    { expects: 'a list', pick: () => whole },
  );
}

/** A union that goes straight to the option meant, where valibot's would try each in turn. */
export function choice<Type>(
  options: () => readonly Schema[],
  hints: Hints & Required<Pick<Hints, 'pick' | 'expects'>>,
): Schema<Type> {
  let all: Schema | undefined;
  // The JSON Schema writer asks with no value, and gets every option.
  const decide = (value: unknown): Schema =>
    value === undefined ? (all ??= v.union([...options()])) : (hints.pick(value) ?? v.never());
  return hinted(v.lazy(decide) as Schema<Type>, hints);
}

/** A choice by the value of one field. */
export function tagged<Type>(
  field: string,
  table: Readonly<Record<string, Schema>>,
  values: Schema,
  hints: Hints = {},
): Schema<Type> {
  return choice(() => Object.values(table), {
    expects: `an object with "${field}"`,
    deciding: [field],
    tag: [field, () => values],
    pick: (value) => (isRecord(value) ? lookUp(table, value[field]) : undefined),
    ...hints,
  });
}

/** A choice by which field is present. The first in the table that the value has decides. */
export function keyed<Type>(table: Readonly<Record<string, Schema>>, hints: Hints & { expects: string }): Schema<Type> {
  const deciding = keysOf(table);
  return choice(() => [...new Set(Object.values(table))], {
    deciding,
    pick: (value) =>
      isRecord(value)
        ? lookUp(
            table,
            deciding.find((key) => value[key] !== undefined && value[key] !== null),
          )
        : undefined,
    ...hints,
  });
}

/** Tells a name from a number, which may be in quotes. */
export function isWord(value: unknown): boolean {
  return typeof value === 'string' && !/\d/.test(value);
}

/** One of two schemas, by a test of the value's kind. */
export function either<A, B>(isFirst: (value: unknown) => boolean, first: Schema<A>, second: Schema<B>): Schema<A | B> {
  return choice(() => [first, second], {
    expects: listOf([first.hints?.expects ?? 'a list', second.hints?.expects ?? 'an object'], 'or'),
    pick: (value) => (isFirst(value) ? first : second),
  });
}

export function oneOf<const Name extends string>(
  names: readonly Name[],
  aliases: Aliases = {},
  expects?: string,
): Schema<Name> {
  return hinted(v.picklist(names), {
    expects: expects ?? listOf(names, 'or'),
    names,
    coerce(value) {
      if (typeof value !== 'string' && typeof value !== 'number') return value;
      // Swift writes an enumeration's case with a leading dot.
      return findName(String(value).replace(/^\./, ''), names, aliases) ?? value;
    },
  });
}

export function number(least: number, most: number, expects = `a number from ${least} to ${most}`): Schema<number> {
  return hinted(v.pipe(v.number(), v.minValue(least), v.maxValue(most)), {
    expects,
    coerce: (value) =>
      typeof value === 'string' && /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(value) ? Number(value) : value,
  });
}

export function integer(least: number, most: number): Schema<number> {
  const whole = number(least, most, `a whole number from ${least} to ${most}`);
  return v.pipe(whole, v.integer());
}

/** A string that passes a test. */
export function textWhere(holds: (text: string) => boolean, hints: Hints): Schema<string> {
  return hinted(v.pipe(v.string(), v.check(holds)), hints);
}

export const LONGEST_TEXT = 10_000;

export const text: Schema<string> = hinted(v.pipe(v.string(), v.maxLength(LONGEST_TEXT)), {
  expects: 'text',
  coerce: (value) => (typeof value === 'number' && Number.isFinite(value) ? String(value) : value),
});

export const flag: Schema<boolean> = hinted(v.boolean(), {
  expects: 'true or false',
  coerce: (value) =>
    typeof value === 'string' ? (lookUp({ true: true, false: false }, value.toLowerCase()) ?? value) : value,
});

export const quantity = number(-1e15, 1e15, 'a finite number, within ±1e15');
export const fraction = number(0, 1);
export const length = number(0, 100_000);
export const offset = number(-100_000, 100_000);
