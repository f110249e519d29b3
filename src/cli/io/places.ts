import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { readLeniently } from '../../base/encoding';
import type { Source } from '../../base/errors';
import { fold } from '../../base/names';

const MOST_BYTES = 20_000_000;

/** Nothing, for what is not a file of text. */
function textIn(file: string): string | undefined {
  try {
    const stats = statSync(file);
    const text = stats.isFile() && stats.size <= MOST_BYTES ? readLeniently(readFileSync(file)) : undefined;
    return text?.includes('\0') ? undefined : text?.replace(/\r\n?/g, '\n');
  } catch {
    return undefined;
  }
}

/** As far down a path as the file has it: a shorthand stands for fields that are not written. */
function offsetOf(path: string, root: Jsonc.Node): number {
  let [node, offset] = [root, root.offset];
  for (const step of path.match(/[^.[\]]+/g) ?? []) {
    const next =
      node.type === 'array'
        ? node.children![Number(step)]
        : node.children?.find(({ children }) => fold(String(children?.[0]?.value)) === fold(step));
    if (!next) continue;
    offset = next.offset;
    node = next.type === 'property' ? (next.children![1] ?? next) : next;
  }
  return offset;
}

/** The lines of users' files, each file read once. */
export class Places {
  private readonly lines = new Map<string, string[] | undefined>();
  private readonly trees = new Map<string, Jsonc.Node | undefined>();

  /** Where a field of a document is written. Nothing, if the file is not JSON. */
  ofField(file: string, path: string): Source | undefined {
    const lines = this.linesOf(file);
    if (!lines || /\.swift$/i.test(file)) return undefined;
    if (!this.trees.has(file)) this.trees.set(file, parseTree(lines.join('\n')));
    const tree = this.trees.get(file);
    if (!tree) return undefined;
    let [line, column] = [0, offsetOf(path, tree)];
    while (column > lines[line]!.length) column -= lines[line++]!.length + 1;
    return { file, line: line + 1, column: column + 1 };
  }

  lineAt({ file, line }: Source): string | undefined {
    return this.linesOf(file)?.[line - 1];
  }

  private linesOf(file: string): string[] | undefined {
    if (!this.lines.has(file)) this.lines.set(file, textIn(file)?.split('\n'));
    return this.lines.get(file);
  }
}

/** Nothing, for nesting so deep that the document has been refused. */
function parseTree(text: string): Jsonc.Node | undefined {
  try {
    return (createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc).parseTree(text);
  } catch {
    return undefined;
  }
}
