import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { host } from '#host';
import { type Diagnostic, SubdialError } from 'subdial';
import { type Flags, usageError } from './arguments';
import { say } from './print';

/** The most that any input may be, which is an archive's limit. */
const MOST_INPUT_BYTES = 200_000_000;

export async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((length += chunk.length) > MOST_INPUT_BYTES)
      throw new SubdialError('limit-exceeded', '', `standard input is over the limit of ${MOST_INPUT_BYTES} bytes.`);
  }
  return Buffer.concat(chunks);
}

/** Runs some work on a file, and names the file in any error that does not already. */
export async function about<Result>(file: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof SubdialError && !error.source && file !== '-' && !error.message.includes(file))
      error.message = `${file}: ${error.message}`;
    throw error;
  }
}

/** Says what is wrong with one thing, so that a command can go on to the others, and exit 2 at its end. */
export class Failures {
  status = 0;
  private readonly said = new Set<string>();

  readonly add = (error: unknown): undefined => {
    if (!(error instanceof SubdialError)) throw error;
    if (!this.said.has(error.message)) say(`subdial: ${error.message}`);
    this.said.add(error.message);
    this.status = 2;
  };
}

export function stemOf(file: string): string {
  return file === '-' ? 'complication' : basename(file, extname(file));
}

export function isFolder(path: string): boolean {
  return /[\\/]$/.test(path) || (existsSync(path) && statSync(path).isDirectory());
}

/** A path holds itself too. */
export const holds = (folder: string, path: string): boolean => host.files.isInside(path, folder);

const PASSED_OVER = /^(\.|node_modules$|Pods$|DerivedData$)|\.xcassets$/;

/** Of the files and folders at any depth, but for other people's code and catalogs. */
export function namesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory()) return entry.name;
      return PASSED_OVER.test(entry.name) ? [] : [entry.name, ...namesUnder(join(folder, entry.name))];
    });
  } catch {
    return [];
  }
}

/** The flag, or else what the output's name ends in. */
export function formatFrom({ format, output }: Flags): string | undefined {
  if (typeof format === 'string') return format.toLowerCase();
  const ending = typeof output === 'string' && !isFolder(output) ? extname(output).slice(1).toLowerCase() : '';
  if (/^(jpe?g|gif|webp|pdf)$/.test(ending)) throw usageError(`Subdial writes png, svg and raw, not ${ending}.`);
  return ['png', 'svg', 'raw'].includes(ending) ? ending : undefined;
}

/** Says what was written, unless it went to standard output, and what was found in it. */
export function announce(path: string, summary: string, diagnostics: readonly Diagnostic[]): void {
  if (path !== '-') say(`${path} (${summary})`);
  for (const diagnostic of diagnostics) say(`  ${describe(diagnostic)}`);
}

export function describe({ severity, code, path, message, source }: Diagnostic): string {
  if (source) return `${source.file}:${source.line}:${source.column}  ${code}  ${message}`;
  return `${severity} ${code}${path && ` at ${path}`}: ${message}`;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
