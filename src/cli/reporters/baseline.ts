import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Finding, SubdialError } from 'subdial';
import { readLeniently } from '../../base/encoding';
import { reasonOf } from '../../base/errors';
import { isRecord, withoutNumbers } from '../../base/names';
import { usageError } from '../io/arguments';
import { writeOutput } from '../io/output';
import { pathFrom, type ReportItem } from './report';

/** A finding that a team has chosen to live with. It has no line number, so lines may move. */
interface Entry {
  file: string;
  code: string;
  fingerprint?: string;
  /** What version 1 has in place of a fingerprint: the text that is cut, or else the message less its watches. */
  about?: string;
  /** The start of what is written there. It only tells like findings apart. */
  at: string;
}

const VERSION = 2;
/** The fields of an entry, in each version. */
const FIELDS = new Map<unknown, (keyof Entry)[]>([
  [1, ['file', 'code', 'about', 'at']],
  [VERSION, ['file', 'code', 'fingerprint', 'at']],
]);

function entryOf({ file, code, finding, excerpt = '', source }: ReportItem, baseline: string): Entry {
  const at = excerpt.slice((source?.column ?? 1) - 1).slice(0, 80);
  return { file: pathFrom(dirname(baseline), file), code, fingerprint: finding?.fingerprint, at: at.trim() };
}

type Match = (entry: Entry, finding: Finding, at: string) => boolean;

const isLike: Match = ({ fingerprint, about }, finding) => {
  if (about === undefined) return fingerprint === finding.fingerprint;
  return finding.cut
    ? withoutNumbers(finding.cut.text) === withoutNumbers(about)
    : withoutNumbers(finding.message).includes(withoutNumbers(about));
};

/** The ways that an entry excuses a finding with its file and code, the surest first. */
const MATCHES: Match[] = [
  (entry, finding, at) => entry.at === at && isLike(entry, finding, at),
  isLike,
  // Once a message is reworded, only the line is left to know an entry of version 1 by.
  (entry, finding, at) => entry.about !== undefined && !finding.cut && at !== '' && entry.at === at,
];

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
  const { version, findings } = isRecord(value) ? value : ({} as Record<string, unknown>);
  const fields = FIELDS.get(version);
  const isEntry = (each: unknown): each is Entry =>
    isRecord(each) && fields!.every((field) => typeof each[field] === 'string');
  if (fields && Array.isArray(findings) && findings.every(isEntry)) return findings;
  return refuse(`is not version 1 or ${VERSION} with a list of findings`);
}

export class Baseline {
  private entries: Entry[];

  constructor(
    private readonly file: string,
    startsEmpty: boolean,
  ) {
    this.entries = startsEmpty ? [] : readEntries(file);
  }

  get size(): number {
    return this.entries.length;
  }

  /** Those that its entries are in, from the working folder. */
  get files(): string[] {
    return [...new Set(this.entries.map(({ file }) => join(dirname(this.file), file)))];
  }

  /** Adds the items that it lacks, in an order that does not change when lines move. */
  write(items: ReportItem[]): void {
    if (this.entries.some(({ fingerprint }) => fingerprint === undefined))
      throw usageError(`the baseline "${this.file}" is version 1, so --update-baseline needs the whole check.`);
    const textOf = (entry: Entry): string => JSON.stringify(entry);
    const added = this.fresh(items).map((each) => entryOf(each, this.file));
    this.entries = [...this.entries, ...added].sort((a, b) => (textOf(a) < textOf(b) ? -1 : 1));
    writeOutput(this.file, `${JSON.stringify({ version: VERSION, findings: this.entries }, null, 2)}\n`);
  }

  /** The items that it lacks. An entry excuses one finding: the one on its own line, or else another like it. */
  fresh(items: ReportItem[]): ReportItem[] {
    const spare = new Set(this.entries);
    const isUnmatchedBy = (matches: Match) => (item: ReportItem) => {
      const { file, code, at } = entryOf(item, this.file);
      for (const entry of spare)
        if (entry.file === file && entry.code === code && item.finding && matches(entry, item.finding, at))
          return !spare.delete(entry);
      return true;
    };
    return MATCHES.reduce((left, matches) => left.filter(isUnmatchedBy(matches)), items);
  }
}
