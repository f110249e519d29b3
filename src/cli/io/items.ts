import { readFileSync } from 'node:fs';
import { distance } from 'fastest-levenshtein';
import { load, SubdialError } from 'subdial';
import { isSwift, type Item, withStems } from '../../testing/swift-items';
import { type Flags, usageError } from './arguments';
import { swiftReader } from './compiled';
import { about, readInput, stemOf } from './files';
import { inputs, realPathOf } from './output';

/** Text that is not JSON is itself. */
function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function valuesInFile(file: string): object {
  let values: unknown;
  try {
    values = JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, ''));
    inputs.add(realPathOf(file));
  } catch (error) {
    throw new SubdialError(
      'unreadable-file',
      '',
      `--values cannot read "${file}" as JSON: ${(error as Error).message}.`,
    );
  }
  if (typeof values === 'object' && values !== null && !Array.isArray(values)) return values;
  throw usageError(`--values takes a file with one object, such as { "steps": 8200 }, but ${file} has something else.`);
}

function valuesFrom({ defaults, values, set = [] }: Flags): Record<string, unknown> {
  const pairs = (set as string[]).map((pair) => {
    const [, key, text] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (!key) throw usageError(`--set takes key=value, such as steps=8200, but got ${pair}.`);
    return [key, valueOf(text!)];
  });
  return {
    ...(defaults as object),
    ...(values === undefined ? {} : valuesInFile(values as string)),
    ...Object.fromEntries(pairs),
  };
}

/** Of Swift's items, those that `--name` and `--family` ask for. */
export function chosenItems(items: Item[], file: string, { name, family }: Flags): Item[] {
  const wanted = (name as string[] | undefined)?.map((each) => each.toLowerCase());
  const namesOf = ({ stem, swift }: Item): string[] =>
    [swift!.name, stem, swift!.origin].map((each) => each.toLowerCase());
  // What cannot be read may be what is wanted, unless each name is another item's own.
  const isOwnName = (each: string): boolean =>
    items.some(({ stem, swift }) => !swift!.error && [swift!.name, stem].some((own) => own.toLowerCase() === each));
  const named = items.filter(
    (item) =>
      !wanted || namesOf(item).some((each) => wanted.includes(each)) || (item.swift!.error && !wanted.every(isOwnName)),
  );
  if (named.length === 0) {
    const nearest = items
      .map(({ stem }) => stem)
      .sort((a, b) => distance(a.toLowerCase(), wanted![0]!) - distance(b.toLowerCase(), wanted![0]!));
    throw usageError(
      `${file} has nothing named ${(name as string[]).join(' or ')}. It has ${nearest.slice(0, 8).join(', ')}${items.length > 8 ? ' and more' : ''}.`,
    );
  }
  const inFamily = named.filter(({ swift }) =>
    swift!.families.some((each) => each.toLowerCase() === String(family).toLowerCase()),
  );
  if (family !== undefined && inFamily.length === 0)
    throw usageError(
      `${file} has no ${String(family)} complication. Its families are ${[...new Set(named.flatMap(({ swift }) => swift!.families))].join(', ')}.`,
    );
  return family === undefined ? named : inFamily;
}

export function loadEveryItem(file: string, flags: Flags): Promise<Item[]> {
  return about(file, async () => {
    if (file !== '-' && isSwift(file)) {
      const { loadSwift } = swiftReader();
      return withStems(
        await loadSwift(file, { values: valuesFrom(flags), root: flags.root as string | undefined }),
        file,
      );
    }
    const document = await load(file === '-' ? await readInput() : file, {
      assets: flags.assets as string | undefined,
    });
    return [{ file, stem: stemOf(file), document }];
  });
}

export async function loadItems(file: string, flags: Flags): Promise<Item[]> {
  const items = await loadEveryItem(file, flags);
  return items[0]?.swift ? chosenItems(items, file, flags) : items;
}
