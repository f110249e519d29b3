import { existsSync } from 'node:fs';
import type { Finding, SubdialError } from 'subdial';
import type { Item } from '../../testing/swift-items';
import { describe, Failures } from '../io/files';
import { Places } from '../io/places';
import type { ReportItem } from './report';

export const subjectOf = ({ file, stem, swift }: Item): string => (swift ? `${swift.file} ${stem}` : file);

/** What a check finds and what stops it, each on its line and each once. */
export class Collector {
  readonly all: ReportItem[] = [];
  readonly failures = new Failures();
  private readonly places = new Places();
  private readonly said = new Set<string>();

  constructor(private readonly failing: string[]) {}

  addFinding(found: Finding, item: Item): void {
    const { swift } = item;
    // A preview, a placeholder and a timeline share their views, and so their faults.
    if (swift && !this.isFirst(describe(found))) return;
    const { code, severity, message, path, source = this.places.ofField(item.file, path) } = found;
    const file = source?.file ?? swift?.file ?? item.file;
    const finding = { file, ...(swift && { name: swift.name, origin: swift.origin }), ...found, source };
    const fails = this.failing.includes(severity);
    this.add({ code, severity, message, file, source, subject: subjectOf(item), fails, finding });
  }

  addError(error: unknown, given: string, subject = given): undefined {
    this.failures.add(error);
    const { code, message, path, source: own } = error as SubdialError;
    if (!this.isFirst(message)) return;
    const source = own && existsSync(own.file) ? own : this.places.ofField(given, path);
    this.add({ code, severity: 'error', message, file: source?.file ?? given, source, subject, fails: true });
  }

  private isFirst(text: string): boolean {
    return this.said.size < this.said.add(text).size;
  }

  private add(item: Omit<ReportItem, 'excerpt'>): void {
    this.all.push({ ...item, excerpt: item.source && this.places.lineAt(item.source) });
  }
}
