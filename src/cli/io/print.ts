// The one place that writes text to a terminal. Users' text could otherwise recolour it, retitle it or forge a line.

const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const printable = (text: string): string => text.replace(/\p{Cc}/gu, escaped);

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
export type Color = keyof typeof COLORS;

/** Text, or stretches of it that are coloured on a terminal. */
export type Line = string | (string | [Color, string])[];

function takesColor({ isTTY }: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  return FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : isTTY && !NO_COLOR && TERM !== 'dumb';
}

export function textOf(lines: Line[], inColor = false): string {
  const stretch = (part: string | [Color, string]): string => {
    if (typeof part === 'string') return printable(part);
    return inColor ? `\u001b[${COLORS[part[0]]}m${printable(part[1])}\u001b[0m` : printable(part[1]);
  };
  return lines.map((line) => `${(typeof line === 'string' ? [line] : line).map(stretch).join('')}\n`).join('');
}

const BAR_WIDTH = 30;
let bar = '';

/** Shows how far a run has come, only on a terminal. It is redrawn when it has grown, and wiped by the next line. */
export function showProgress(done: number, count: number): void {
  const grown = '#'.repeat(Math.floor((done / count) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
  if (!process.stderr.isTTY || count < 2 || grown === bar) return;
  bar = grown;
  process.stderr.write(`\r[${bar}] ${done}/${count}`);
}

export function wipeProgress(): void {
  if (bar) process.stderr.write('\r\u001b[K');
  bar = '';
}

function write(stream: NodeJS.WriteStream, lines: Line[]): void {
  wipeProgress();
  stream.write(textOf(lines, takesColor(stream)));
}

/** A command's result. */
export function print(...lines: Line[]): void {
  write(process.stdout, lines);
}

/** Everything but the result goes to standard error, so that `-o -` can be piped. */
export function say(...lines: Line[]): void {
  write(process.stderr, lines);
}

/** The escapes are JSON's own, so it still reads back the same. */
export const jsonLines = (value: unknown): string[] => JSON.stringify(value, null, 2).split('\n');

export function printJson(value: unknown): void {
  printAll(jsonLines(value));
}

/** For more lines than a call can take as arguments. */
export function printAll(lines: Line[]): void {
  write(process.stdout, lines);
}
