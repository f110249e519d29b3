// The compiler's answers, kept on disk by the hash of what was asked.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex');

export class Cache<Value> {
  constructor(private readonly folder: string) {
    mkdirSync(folder, { recursive: true });
  }

  get(question: string): Value | undefined {
    const file = this.fileFor(question);
    return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Value) : undefined;
  }

  /** It is written whole, since other runs may be reading the folder. */
  set(question: string, value: Value): Value {
    const file = this.fileFor(question);
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(value));
    renameSync(`${file}.${process.pid}`, file);
    return value;
  }

  private fileFor(question: string): string {
    return join(this.folder, `${hashOf(question).slice(0, 32)}.json`);
  }
}
