import { BOUNDS } from '../syntax/bounds';

export type Property = string | Property[] | Map<string, Property>;

const PIECE = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*(?:"((?:[^"\\]|\\[^])*)"|([{}()=;,])|([^\s{}()=;,"]+))/y;

/** The nested text that Xcode keeps a project in. Nothing if it is damaged, as by a merge that was never finished. */
export function readPropertyText(text: string): Property | undefined {
  let offset = 0;
  let sign: string | undefined;
  const advance = (): string | undefined => {
    PIECE.lastIndex = offset;
    const piece = PIECE.exec(text);
    if (!piece) throw new SyntaxError();
    offset = PIECE.lastIndex;
    sign = piece[2];
    return piece[3] ?? piece[1]?.replace(/\\([^])/g, '$1');
  };
  /** Nothing at a closing bracket. */
  const read = (depth: number): Property | undefined => {
    let word = advance();
    while (sign === ',' || sign === ';') word = advance();
    if (word !== undefined || sign === ')' || sign === '}') return word;
    if (sign === '=' || depth > BOUNDS.nesting) throw new SyntaxError();
    if (sign === '(') {
      const items: Property[] = [];
      for (let item; (item = read(depth + 1)) !== undefined;) items.push(item);
      return items;
    }
    const pairs = new Map<string, Property>();
    for (let key; (key = read(depth + 1)) !== undefined;) {
      if (advance() !== undefined || sign !== '=') throw new SyntaxError();
      pairs.set(String(key), read(depth + 1) ?? '');
    }
    return pairs;
  };
  try {
    return read(0);
  } catch {
    return undefined;
  }
}
