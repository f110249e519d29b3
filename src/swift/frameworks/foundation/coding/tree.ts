import type { Thing } from '../../../values/values';

/** A number as it is written, since how exact it must be depends on the type that it is read as. */
export class Numeral {
  constructor(readonly text: string) {}

  /** Nothing, if it has a fraction. */
  get whole(): bigint | undefined {
    const [, digits] = /^(-?\d+)(\.0+)?$/.exec(this.text) ?? [];
    if (digits) return BigInt(digits);
    return Number.isInteger(Number(this.text)) ? BigInt(Number(this.text)) : undefined;
  }
}

/** What JSON or a property list holds. Only a property list has things: dates and data. */
export type Tree = null | boolean | string | Numeral | Thing | Tree[] | Branches;

export type Branches = Map<string, Tree>;

/** Published: Foundation reads and writes no deeper. */
export const DEEPEST = 512;

const TOKEN =
  /[ \t\n\r]*([[\]{},:]|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|"[^"\\]*(?:\\.[^"\\]*)*"|$)/y;

/** Unlike `JSON.parse`, it keeps every digit, allows a last comma, and takes the first of two keys. */
export function readJson(text: string): Tree | undefined {
  let token = '';
  const advance = (): string => {
    const passed = token;
    const next = TOKEN.exec(text);
    if (!next) throw new SyntaxError();
    token = next[1]!;
    return passed;
  };
  const each = (closer: string, readItem: () => void): void => {
    while (token !== closer) {
      readItem();
      if (token !== closer && advance() !== ',') throw new SyntaxError();
    }
    advance();
  };
  const read = (depth: number): Tree => {
    const first = advance();
    if (first !== '[' && first !== '{') return /^[-\d]/.test(first) ? new Numeral(first) : (JSON.parse(first) as Tree);
    if (depth >= DEEPEST) throw new SyntaxError();
    const items: Tree[] = [];
    const branches: Branches = new Map();
    if (first === '[') each(']', () => items.push(read(depth + 1)));
    else
      each('}', () => {
        const key = read(depth + 1);
        if (typeof key !== 'string' || advance() !== ':') throw new SyntaxError();
        const item = read(depth + 1);
        if (!branches.has(key)) branches.set(key, item);
      });
    return first === '[' ? items : branches;
  };
  try {
    TOKEN.lastIndex = 0;
    advance();
    const tree = read(0);
    return token === '' ? tree : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Published: the raw values of `JSONSerialization`'s options, which `JSONEncoder`'s share. */
export const [PRETTY, SORTED, FRAGMENTS, PLAIN_SLASHES] = [1, 2, 4, 8];

export function writeJson(tree: Tree, options = 0, indent = '\n'): string {
  if (tree instanceof Numeral) return tree.text;
  if (typeof tree === 'string' && !(options & PLAIN_SLASHES)) return JSON.stringify(tree).replaceAll('/', '\\/');
  if (!Array.isArray(tree) && !(tree instanceof Map)) return JSON.stringify(tree);
  const isPretty = options & PRETTY;
  const write = (item: Tree): string => writeJson(item, options, `${indent}  `);
  const listed = (items: string[]): string =>
    isPretty ? `${items.map((item) => `${indent}  ${item}`).join(',') || '\n'}${indent}` : items.join(',');
  if (Array.isArray(tree)) return `[${listed(tree.map(write))}]`;
  const keys = options & SORTED ? [...tree.keys()].sort() : [...tree.keys()];
  return `{${listed(keys.map((key) => `${write(key)}${isPretty ? ' : ' : ':'}${write(tree.get(key)!)}`))}}`;
}
