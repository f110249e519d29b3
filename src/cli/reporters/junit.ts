import { asMarkup } from './markup';
import { inFull, inRepository, type ReportItem, type Report } from './report';

function caseOf(item: ReportItem): string {
  const { subject, code, message, file, source, finding, fails } = item;
  const place = [inRepository(file), ...(source ? [source.line, source.column] : [])].join(':');
  const body = asMarkup(`${place}: ${inFull(item)}`);
  const tag = finding ? 'failure' : 'error';
  const outcome = fails
    ? `<${tag} type="${code}" message="${asMarkup(message)}">${body}</${tag}>`
    : `<system-out>${body}</system-out>`;
  return `    <testcase classname="${asMarkup(subject)}" name="${asMarkup(`${code} at ${place}`)}">${outcome}</testcase>`;
}

function countsOf(tests: number, items: ReportItem[]): string {
  const errors = items.filter(({ finding }) => !finding).length;
  return `tests="${tests}" failures="${items.filter(({ fails }) => fails).length - errors}" errors="${errors}"`;
}

/** A suite for each complication, with a case for each finding, or one that passes. */
export function junitReport({ subjects, items }: Report): string[] {
  const bySubject = new Map(subjects.map((subject) => [subject, [] as ReportItem[]]));
  for (const item of items) {
    if (!bySubject.has(item.subject)) bySubject.set(item.subject, []);
    bySubject.get(item.subject)!.push(item);
  }
  let tests = 0;
  const suites = [...bySubject].flatMap(([subject, own]) => {
    const name = asMarkup(subject);
    const cases = own.length ? own.map(caseOf) : [`    <testcase classname="${name}" name="no findings"/>`];
    tests += cases.length;
    return [`  <testsuite name="${name}" ${countsOf(cases.length, own)}>`, ...cases, '  </testsuite>'];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="Subdial" ${countsOf(tests, items)}>`,
    ...suites,
    '</testsuites>',
  ];
}
