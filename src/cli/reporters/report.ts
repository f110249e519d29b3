import { relative, sep } from 'node:path';
import type { Diagnostic, Finding } from 'subdial';
import type { SwiftItem } from 'subdial/swift';
import { foldersUpward, isRepository } from '../io/repository';

export type PlacedFinding = Finding & { file: string } & Partial<Pick<SwiftItem, 'name' | 'origin'>>;

/** A finding, or an error that stopped the check of something. */
export interface ReportItem extends Pick<Diagnostic, 'severity' | 'message' | 'source'> {
  code: string;
  file: string;
  /** What was being checked. */
  subject: string;
  /** The line that `source` points at. */
  excerpt: string | undefined;
  /** It makes the command fail. */
  fails: boolean;
  /** Absent for an error. */
  finding?: PlacedFinding;
}

/** What a check comes to. */
export interface Report {
  subjects: string[];
  items: ReportItem[];
  /** How many findings the baseline has excused, and how many of its own are gone. */
  known: number;
  fixed: number;
}

/** What it was found on, besides its watches if the message names those. */
export function circumstances({ cut, devices, modes, textSizes, locales, boldText, entries }: Finding): string {
  return [
    !cut && devices.join(', '),
    modes.map((mode) => (mode === 'tinted' ? mode : 'full colour')).join(' and '),
    textSizes && `text size ${textSizes.join(', ')}`,
    locales?.join(', '),
    boldText?.every(Boolean) && 'with Bold Text',
    entries && `in ${entries} entries`,
  ]
    .filter(Boolean)
    .join('; ');
}

/** The item and family for Swift, and the field for a document. */
export function partOf({ name, origin, path }: PlacedFinding): string {
  return origin ? [`${name}'s ${origin}`, /^families\.(\w+)/.exec(path)?.[1]].filter(Boolean).join(', ') : path;
}

export function inFull({ message, finding }: ReportItem): string {
  return finding ? `${message} (${[partOf(finding), circumstances(finding)].filter(Boolean).join('; ')})` : message;
}

export const pathFrom = (folder: string, file: string): string => relative(folder, file).replaceAll(sep, '/');

let top: string | undefined;

/** Code hosts name a file from the top of its repository, wherever the command ran. */
export function inRepository(file: string): string {
  top ??= foldersUpward().find(isRepository) ?? process.env.GITHUB_WORKSPACE ?? '';
  return pathFrom(top, file);
}
