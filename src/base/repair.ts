import * as v from 'valibot';
import { joinPath, listOf, quote, SubdialError } from './errors';
import { type Aliases, didYouMean, findName, isRecord, suggest } from './names';
import type { Schema } from './schema';

/** The parts of valibot's schemas that the walk reads. */
type Inspected = Schema & {
  wrapped?: Schema;
  entries?: Record<string, Schema>;
  item?: Schema;
  key?: Schema;
  value?: Schema;
  getter?: (value: unknown) => Schema;
  pipe?: readonly { requirement?: unknown; message?: unknown }[];
};

/** What a walk does with the strings that name something outside the value. */
export interface Visitor {
  /** Called with each image path; what it returns takes the path's place. */
  image?(file: string, path: string): unknown;
  colors?: NamedColors;
}

export interface NamedColors {
  /** What to put in the place of a name, or nothing to have it judged as any other colour is. */
  find(name: string): string | undefined;
  /** To suggest for a misspelt one. */
  nearest(name: string): string | undefined;
}

/** Returns a clean value as it is. Any other is walked beside its schema, to be respelt or refused, as all are when there are `colors` to look up. */
export function accept<Type>(schema: Schema<Type>, value: unknown, path = '', colors?: NamedColors): Type {
  return !colors && v.is(schema, value) ? value : repair(schema, value, path, { colors });
}

/** A clean copy of the value, or a `SubdialError` for the first field that has no clean spelling. */
export function repair<Type>(schema: Schema<Type>, value: unknown, path: string, visit?: Visitor): Type {
  return walk(schema, value, path, visit) as Type;
}

function walk(schema: Inspected, given: unknown, path: string, visit?: Visitor): unknown {
  if (schema.wrapped)
    return given === undefined || given === null ? undefined : walk(schema.wrapped, given, path, visit);
  const value = schema.hints?.coerce ? schema.hints.coerce(given) : given;
  if (schema.getter) return walkChoice(schema, value, path, visit);
  if (schema.entries) return checkRules(schema, walkObject(schema, value, path, visit), path);
  const { item, key, value: field } = schema;
  if (item) {
    if (!Array.isArray(value)) throw unexpected(schema, value, path, 'a list');
    return checkRules(
      schema,
      Array.from(value, (each, index) => walk(item, each, `${path}[${index}]`, visit)),
      path,
    );
  }
  if (key && field) {
    if (!isRecord(value)) throw unexpected(schema, value, path, 'an object');
    const pairs = Object.entries(value).map(([name, each]) => [
      walk(key, name, path),
      walk(field, each, joinPath(path, name), visit),
    ]);
    return Object.fromEntries(pairs);
  }
  const colors = schema.hints?.isColor ? visit?.colors : undefined;
  const named = typeof value === 'string' ? colors?.find(value) : undefined;
  if (named !== undefined) return named;
  if (!v.is(schema, value))
    throw unexpected(
      schema,
      value,
      path,
      schema.expects,
      typeof value === 'string' ? colors?.nearest(value) : undefined,
    );
  return visit?.image && schema.hints?.imagePath ? visit.image(value as string, path) : value;
}

function walkChoice(schema: Inspected, given: unknown, path: string, visit?: Visitor): unknown {
  const { pick = schema.getter, deciding = [], aliases, tag, unknown } = schema.hints ?? {};
  let value = given;
  if (isRecord(given) && deciding.length) {
    const renamed = renameFields(given, deciding, aliases, path);
    if (tag && renamed[tag[0]] !== undefined) renamed[tag[0]] = walk(tag[1](), renamed[tag[0]], joinPath(path, tag[0]));
    value = renamed;
  }
  const picked = pick?.(value);
  if (picked) return walk(picked, value, path, visit);
  if (!isRecord(value)) throw unexpected(schema, value, path, 'an object');
  const stranger = Object.keys(value).find((name) => !deciding.includes(name));
  if (unknown && stranger !== undefined) throw new SubdialError('unknown-field', path, unknown(stranger));
  const hint =
    Object.keys(value)
      .map((name) => suggest(name, deciding))
      .find(Boolean) ?? '';
  throw new SubdialError('missing-field', path, `expected ${schema.hints?.expects}, but got ${quote(value)}.${hint}`);
}

function walkObject(schema: Inspected, given: unknown, path: string, visit?: Visitor): Record<string, unknown> {
  const entries = schema.entries ?? {};
  const names = Object.keys(entries);
  const shown = names.filter((name) => !['$schema', 'version'].includes(name));
  if (!isRecord(given)) throw unexpected(schema, given, path, `an object with ${listOf(shown)}`);
  const value = renameFields(given, names, schema.hints?.aliases, path);
  const clean: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(value)) {
    if (names.includes(name)) {
      if (field !== undefined && field !== null) clean[name] = walk(entries[name]!, field, joinPath(path, name), visit);
    } else if (schema.type === 'strict_object' && field !== undefined) {
      const problem = `there is no field ${quote(name)} here.${suggest(name, names)} The fields are ${listOf(shown)}.`;
      throw new SubdialError('unknown-field', joinPath(path, name), problem);
    }
  }
  const absent = names.find((name) => clean[name] === undefined && entries[name]!.type !== 'optional');
  if (absent === undefined) return clean;
  const wanted = entries[absent]!.hints?.expects ?? (entries[absent]!.type === 'array' ? 'a list' : 'an object');
  throw new SubdialError('missing-field', joinPath(path, absent), `this field is required. Give it ${wanted}.`);
}

function renameFields(
  value: Record<string, unknown>,
  names: readonly string[],
  aliases: Aliases | undefined,
  path: string,
): Record<string, unknown> {
  const spellings = new Map<string, string>();
  for (const key of Object.keys(value)) {
    // ClockKit's own field names end in "Provider".
    const name = findName(key, names, aliases) ?? findName(key.replace(/provider$/i, ''), names, aliases) ?? key;
    const earlier = spellings.get(name);
    if (earlier !== undefined) {
      throw new SubdialError(
        'invalid-value',
        joinPath(path, name),
        `it is given twice, as ${quote(earlier)} and ${quote(key)}. Keep one.`,
      );
    }
    spellings.set(name, key);
  }
  return Object.fromEntries([...spellings].map(([name, key]) => [name, value[key]]));
}

function checkRules(schema: Inspected, value: Record<string, unknown> | unknown[], path: string): unknown {
  const [inner, ...rules] = schema.pipe ?? [];
  if (inner) checkRules(inner as Inspected, value, path);
  for (const { requirement, message } of rules) {
    const holds = typeof requirement === 'function' ? requirement(value) : Number(value.length) >= Number(requirement);
    if (!holds) throw new SubdialError('invalid-value', path, `${String(message)}, but got ${quote(value)}.`);
  }
  return value;
}

function unexpected(schema: Schema, value: unknown, path: string, otherwise: string, nearest?: string): SubdialError {
  const { expects = otherwise, names = [] } = schema.hints ?? {};
  const code = schema.type === 'picklist' && typeof value === 'string' ? 'unknown-name' : 'invalid-value';
  return new SubdialError(
    code,
    path,
    `expected ${expects}, but got ${quote(value)}.${didYouMean(nearest) || suggest(value, names)}`,
  );
}
