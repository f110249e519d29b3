import { rawValueOf } from '../../eval/enums';
import { type Closure, each, type Table } from '../../eval/framework';
import type { Machine } from '../../eval/machine';
import { unknownNamed } from '../../eval/unknowns';
import { plain } from '../../values/boxes';
import { Unknown } from '../../values/unknown';
import { Case, type Instance, type Value } from '../../values/values';
import { raise, record, textIn } from '../records';
import { lookUpString } from './localization';
import { URL_COMPONENTS, URL_TABLE } from './urls';

/** An enum's is its raw value, or else its place among the cases, where those with a payload come first. */
function codeOf(error: Value, machine: Machine): Value {
  if (!(error instanceof Case)) return error instanceof Unknown ? error.derived() : 1n;
  const raw = plain(rawValueOf(error, machine) ?? null);
  if (typeof raw === 'bigint') return raw;
  const cases = error.nominal.declared.flatMap(({ declaration }) => (declaration.kind === 'case' ? declaration : []));
  const ordered = cases.toSorted((a, b) => Number(!a.parameters) - Number(!b.parameters));
  return BigInt(ordered.findIndex(({ name }) => name === error.name));
}

export const SYSTEM_FUNCTIONS: Table = {
  '_wait(_: () -> Bool) -> Bool'({ machine }, isDone: Closure) {
    machine.awaiting(() => isDone() === true);
    return isDone();
  },
  // The watch translates these, and its translations are not here. Nil is for words that name the app's module.
  '_systemWords(_: String?) -> String': ({ machine, at }, words: string | null) =>
    words !== null && /^en\b/.test(machine.world.locale)
      ? words
      : unknownNamed('Error.localizedDescription', at, machine),
};

export const SYSTEM_TABLES: Record<string, Table<Instance>> = {
  NSError: {
    // It starts with the name of the app's module.
    'static _domain(of: Any) -> String': ({ machine, at }) => unknownNamed('NSError.domain', at, machine),
    'static _code(of: Any) -> Int': ({ machine }, error: Value) => codeOf(error, machine),
  },
  UUID: {
    'init()'({ machine }) {
      const digit = (kind: string): string =>
        Math.floor(kind === 'x' ? machine.random() * 16 : 8 + machine.random() * 4).toString(16);
      const text = 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, digit);
      return record(machine, 'UUID', { _checked: text });
    },
    'init?(uuidString: String)': ({ machine }, text: string) =>
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? record(machine, 'UUID', { _checked: text }) : null,
  },
  URLComponents: URL_COMPONENTS,
  URL: {
    ...URL_TABLE,
    '_contents() throws -> Data': ({ self, machine, at }) =>
      textIn(self, 'absoluteString')?.startsWith('file:')
        ? raise(machine, 'The file couldn’t be opened because there is no such file.', 260n)
        : unknownNamed('URL.data', at, machine),
  },
  Bundle: {
    'localizedString(forKey: String, value: String?, table: String?) -> String': (
      { machine },
      key: string,
      otherwise: Value,
      table: Value,
    ) => lookUpString(machine, key, table, otherwise),
  },
  DispatchQueue: {
    'asyncAfter(deadline unread: Any, execute: () -> Void)': ({ machine }, work: Closure) =>
      void machine.waiting.push(() => work()),
  },
  Logger: {
    ...each('log trace debug info notice warning error critical fault', (name) => ({
      [`${name}(_ ignored: Any...)`]: () => undefined,
    })),
  },
};
