import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { SubdialError } from 'subdial';
import { readLeniently } from '../../base/encoding';
import { reasonOf } from '../../base/errors';
import { isRecord } from '../../base/names';
import { writeOutput } from '../io/output';
import { pathFrom, type ReportItem } from './report';

/** A finding that a team has chosen to live with. It has no line number, so lines may move. */
interface Entry {
  file: string;
  code: string;
  about: string;
  /** The start of what is written there. It only tells like findings apart. */
  at: string;
}

const VERSION = 1;
const FIELDS = ['file', 'code', 'about', 'at'] as const;

/** The text that is cut, or else the message without its watches. */
function topicOf({ finding, message }: ReportItem): string {
  return finding?.cut?.text ?? message.replace(/^On [^:]*mm[^:]*: | It is much the same on .*$/g, '');
}

function entryOf(item: ReportItem, baseline: string): Entry {
  const { file, code, excerpt = '', source } = item;
  const at = excerpt.slice((source?.column ?? 1) - 1).slice(0, 80);
  return { file: pathFrom(dirname(baseline), file), code, about: topicOf(item), at: at.trim() };
}

/** Figures are left out, since they follow the clock and the watch. */
const kindOf = ({ file, code, about }: Entry): string =>
  [file, code, about.replace(/\p{N}+([.,]\p{N}+)*/gu, '0')].join('\n');
const placeOf = (entry: Entry): string => `${kindOf(entry)}\n${entry.at}`;

function readEntries(file: string): Entry[] {
  const refuse = (problem: string): never => {
    const message = `the baseline "${file}" ${problem}. Write it with --update-baseline.`;
    throw new SubdialError('unreadable-file', '', message);
  };
  let value: unknown;
  try {
    value = JSON.parse(readLeniently(readFileSync(file)));
  } catch (error) {
    refuse((error as NodeJS.ErrnoException).code === 'ENOENT' ? 'is not there' : `cannot be read (${reasonOf(error)})`);
  }
  const isEntry = (each: unknown): each is Entry =>
    isRecord(each) && FIELDS.every((field) => typeof each[field] === 'string');
  if (isRecord(value) && value.version === VERSION && Array.isArray(value.findings) && value.findings.every(isEntry))
    return value.findings;
  return refuse(`is not version ${VERSION} with a list of findings`);
}

export class Baseline {
  private entries: Entry[];

  constructor(
    private readonly file: string,
    isToBeWritten: boolean,
  ) {
    this.entries = isToBeWritten ? [] : readEntries(file);
  }

  get size(): number {
    return this.entries.length;
  }

  /** In an order that does not change when lines move. */
  write(items: ReportItem[]): void {
    const textOf = (entry: Entry): string => JSON.stringify(entry);
    this.entries = items.map((each) => entryOf(each, this.file)).sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1));
    writeOutput(this.file, `${JSON.stringify({ version: VERSION, findings: this.entries }, null, 2)}\n`);
  }

  /** The items that it lacks. An entry excuses one finding: the one on its own line, or else another like it. */
  fresh(items: ReportItem[]): ReportItem[] {
    const spare = new Map<string, number>();
    const count = (key: string, change: number): unknown => spare.set(key, (spare.get(key) ?? 0) + change);
    for (const entry of this.entries) for (const key of [placeOf(entry), kindOf(entry)]) count(key, 1);
    const isUnmatchedBy = (keyOf: (entry: Entry) => string) => (item: ReportItem) => {
      const entry = entryOf(item, this.file);
      if (!item.finding || !spare.get(keyOf(entry))) return true;
      for (const key of [placeOf(entry), kindOf(entry)]) count(key, -1);
      return false;
    };
    return items.filter(isUnmatchedBy(placeOf)).filter(isUnmatchedBy(kindOf));
  }
}
