import { type Closure, each, type Table } from '../../eval/framework';
import { unknownNamed } from '../../eval/unknowns';
import type { Instance, Value } from '../../values/values';
import { raise, textIn } from '../records';
import { lookUpString } from './localization';

export const SYSTEM_FUNCTIONS: Table = {
  // The watch translates these, and its translations are not here.
  '_systemWords(_: String) -> String': ({ machine, at }, words: string) =>
    /^en\b/.test(machine.world.locale) ? words : unknownNamed('Error.localizedDescription', at, machine),
};

export const SYSTEM_TABLES: Record<string, Table<Instance>> = {
  URL: {
    '_contents()': ({ self, machine, at }) =>
      textIn(self, 'absoluteString')?.startsWith('file:')
        ? raise(machine, 'The file couldn’t be opened because there is no such file.')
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
