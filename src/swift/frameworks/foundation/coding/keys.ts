import { allCases, rawValueOf } from '../../../eval/enums';
import type { Call, Table } from '../../../eval/framework';
import { apply } from '../../../eval/functions';
import type { Machine } from '../../../eval/machine';
import { caseName } from '../../../values/cases';
import { Case, type Value } from '../../../values/values';
import { read, record } from '../../records';

/** A `CodingKey` of the app's, or else a name or an index, which is made into one only if the app asks. */
export type Key = Value;

export function swiftKey(key: Key, machine: Machine): Value {
  if (typeof key === 'object' && (key instanceof Case || caseName(key) === undefined)) return key;
  const isIndex = typeof key === 'bigint';
  const stringValue = isIndex ? `Index ${key}` : nameOf(key, machine);
  return record(machine, '_Key', { stringValue, intValue: isIndex ? key : null });
}

function nameOfCase(key: Case, machine: Machine): string {
  const raw = rawValueOf(key, machine);
  return typeof raw === 'string' ? raw : key.name;
}

/** A `.name` that has met no type is one of the `CodingKeys` that the compiler writes. */
export function nameOf(key: Key, machine: Machine): string {
  if (typeof key === 'string') return key;
  const isOwn = key instanceof Case && key.nominal.members('stringValue').some(({ owner }) => !owner?.builtin);
  if (key instanceof Case && !isOwn) return nameOfCase(key, machine);
  const name = (isOwn ? undefined : caseName(key)) ?? read(machine, key, 'stringValue');
  if (typeof name === 'string') return name;
  machine.report({ kind: 'modifierUnknown', name: 'CodingKey.stringValue' });
  return '';
}

const capitalized = (word: string): string => word.toLowerCase().replace(/\p{L}/u, (first) => first.toUpperCase());

function fromSnakeCase(name: string): string {
  return name.replace(/[^_].*[^_]/s, (middle) => {
    const [first = '', ...rest] = middle.split(/_+/);
    return rest.length ? first.toLowerCase() + rest.map(capitalized).join('') : first;
  });
}

/** A run of capitals is one word, but for its last, which starts the next. */
function toSnakeCase(name: string): string {
  const rest = name.slice(1).replace(/\p{Lu}\P{Ll}*(\p{Ll}?)/gu, (run, lower: string) => {
    return lower && run.length > 2 ? `_${run.slice(0, -2)}_${run.slice(-2)}` : `_${run}`;
  });
  return (name.slice(0, 1) + rest).toLowerCase();
}

/** A key's name after a coder's key strategy. */
export function converted(strategy: Case | undefined, path: readonly Key[], key: Key, machine: Machine): string {
  const name = nameOf(key, machine);
  if (strategy?.name === 'convertFromSnakeCase') return fromSnakeCase(name);
  if (strategy?.name === 'convertToSnakeCase') return toSnakeCase(name);
  if (strategy?.name !== 'custom') return name;
  const keys = [...path, key].map((each) => swiftKey(each, machine));
  return nameOf(apply(strategy.payload.items[0]!, machine, keys), machine);
}

function caseWhere({ type }: Call<unknown>, isWanted: (key: Case) => boolean): Value {
  return allCases(type.nominal).find(isWanted) ?? null;
}

/** What the compiler writes for an enum. */
export const CODING_KEY: Table<Case> = {
  'init?(stringValue: String)': (call, name: string) => caseWhere(call, (key) => nameOf(key, call.machine) === name),
  'init?(intValue: Int)': (call, index: bigint) => caseWhere(call, (key) => rawValueOf(key, call.machine) === index),
  'stringValue: String': ({ self, machine }) => nameOfCase(self, machine),
  'intValue: Int?'({ self, machine }) {
    const raw = rawValueOf(self, machine);
    return typeof raw === 'bigint' ? raw : null;
  },
};
