import type * as Jsonc from 'jsonc-parser';
import { libraries } from '#libraries';
import { readText } from '../base/encoding';
import { limitExceeded, SubdialError } from '../base/errors';
import { JSON_DEPTH, LIMITS } from '../model/limits';

/** Far more than the longest timeline has, and few enough that a file of empty lists cannot exhaust the heap. */
const MOST_CONTAINERS = 2_000_000;

/** The parser builds a run of spaces a character at a time, at some forty bytes each. */
const PADDING = /[ \t]{256}[ \t]*/g;

/** Shortens long runs of spaces between tokens. A line that has one loses only the truth of its columns. */
function withoutPadding(text: string): string {
  let [scanned, inString] = [0, false];
  return text.replace(PADDING, (run, at: number) => {
    for (; scanned < at; scanned++) {
      if (text[scanned] === '\\') scanned++;
      else if (text[scanned] === '"') inString = !inString;
      else if (text[scanned] === '\n') inString = false;
    }
    return inString ? run : ' ';
  });
}

function explain(code: Jsonc.ParseErrorCode, found: string): string {
  if (/^[“”‘’']/.test(found)) return `${found[0]} cannot quote text in JSON; use a straight double quote`;
  const name = libraries.jsonc().printParseErrorCode(code);
  if (name === 'InvalidEscapeCharacter') return 'a backslash starts an escape; write a path with / or with \\\\';
  const problem = name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return found ? `${problem} at ${JSON.stringify(found.slice(0, 20))}` : `${problem} at the end of the file`;
}

/** A string, with the colon that makes it a key, or a bracket. */
const LANDMARK = /"[^"\\]*(?:\\.[^"\\]*)*"\s*:?|[[\]{}]/g;

/** Most files are plain JSON, which the engine reads far sooner. Nothing, for one that is not, or that has a fault to word. */
function readPlain(text: string): unknown {
  let [keys, depth, containers] = [0, 0, 0];
  const countKeys = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    const parts = Object.values(value);
    if (!Array.isArray(value)) keys += parts.length;
    parts.forEach(countKeys);
  };
  try {
    const value: unknown = JSON.parse(text);
    for (LANDMARK.lastIndex = 0; LANDMARK.test(text);) {
      const last = text[LANDMARK.lastIndex - 1]!;
      if (last === ':') keys--;
      else if (last === ']' || last === '}') depth--;
      else if ((last === '[' || last === '{') && (++depth >= JSON_DEPTH || ++containers > MOST_CONTAINERS))
        return undefined;
    }
    countKeys(value);
    // With fewer than were written, one was given twice.
    return keys === 0 && !text.includes('__proto__') ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Reads JSON as people save it: with a byte-order mark, in UTF-16, with comments or with trailing commas. */
export function readJson(bytes: Uint8Array, name: string): unknown {
  if (bytes.length > LIMITS.documentBytes)
    throw limitExceeded('', `${name}, at ${bytes.length} bytes,`, LIMITS.documentBytes, 'bytes', 'Split it.');
  const text = withoutPadding(readText(bytes, name));
  const plain = readPlain(text);
  if (plain !== undefined) return plain;
  const syntaxError = (line: number, column: number, problem: string): SubdialError =>
    Object.assign(
      new SubdialError('syntax-error', '', `${name}, line ${line + 1}, column ${column + 1}: ${problem}.`),
      {
        source: { file: name, line: line + 1, column: column + 1 },
      },
    );

  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  let containers = 0;
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else if (key === '__proto__') Object.defineProperty(parent, key, { value, enumerable: true });
    else parent[key] = value;
  };
  const begin = (container: (typeof open)[number]): void => {
    add(container);
    if (open.push(container) > JSON_DEPTH)
      throw limitExceeded('', `the nesting in ${name}`, JSON_DEPTH, 'levels', 'Flatten it.');
    if (++containers > MOST_CONTAINERS)
      throw limitExceeded('', name, MOST_CONTAINERS, 'lists and objects', 'Split it.');
  };
  libraries.jsonc().visit(
    text,
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(property, _offset, _length, line, column) {
        if (Object.hasOwn(open.at(-1)!, property))
          throw syntaxError(line, column, `${JSON.stringify(property)} is given twice; keep one`);
        key = property;
      },
      onError(code, offset, length, line, column) {
        throw syntaxError(line, column, explain(code, text.slice(offset, offset + length)));
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
