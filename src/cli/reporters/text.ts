import { counted, describe } from '../io/files';
import { type Color, type Line, printable } from '../io/print';
import { circumstances, partOf, type ReportItem, type PlacedFinding, type Report } from './report';

const COLORS = { error: 'red', warning: 'yellow', note: 'cyan' } as const satisfies Record<string, Color>;
const WIDEST_EXCERPT = 120;

/** The line of source with a mark under the place. A long line is cut to what is round it. */
function excerptOf({ source, excerpt, severity }: ReportItem): Line[] {
  if (!source || excerpt === undefined) return [];
  const spaced = (text: string): string => printable(text.replaceAll('\t', ' '));
  const before = spaced(excerpt.slice(0, source.column - 1)).trimStart();
  const after = spaced(excerpt.slice(source.column - 1, source.column + WIDEST_EXCERPT)).trimEnd();
  const lead = before.length > WIDEST_EXCERPT * 0.75 ? `…${before.slice(-WIDEST_EXCERPT / 4)}` : before;
  const whole = lead + after;
  const number = String(source.line);
  return [
    [['dim', `    ${number} | `], whole.length > WIDEST_EXCERPT ? `${whole.slice(0, WIDEST_EXCERPT)}…` : whole],
    [['dim', `    ${' '.repeat(number.length)} | `], ' '.repeat(lead.length), [COLORS[severity], '^']],
  ];
}

function inSwift(item: ReportItem, finding: PlacedFinding): Line[] {
  const { file, source, severity, code, message, locales } = finding;
  const place = source ? `${file}:${source.line}:${source.column}` : file;
  const found = locales ? ` Found in ${locales.join(', ')}.` : '';
  return [
    [['bold', place], '  ', [COLORS[severity], code], `  ${message}${found}`],
    [['dim', `    (${severity}; ${partOf(finding)}; ${circumstances({ ...finding, locales: undefined })})`]],
    ...excerptOf(item),
  ];
}

function inDocument(item: ReportItem, finding: PlacedFinding): Line[] {
  const { severity } = finding;
  return [
    ['  ', [COLORS[severity], severity], describe({ ...finding, source: undefined }).slice(severity.length)],
    [['dim', `    (${circumstances(finding)})`]],
    ...excerptOf(item),
  ];
}

export function summaryOf({ subjects, items, known, fixed }: Report): Line {
  const findings = items.filter(({ finding }) => finding);
  const tally = Object.keys(COLORS).flatMap((severity) => {
    const count = findings.filter((each) => each.severity === severity).length;
    return count ? counted(count, severity) : [];
  });
  const unchecked = items.length - findings.length;
  const nothing = known ? 'Nothing new' : 'No findings';
  const sentences = [
    `${tally.join(', ') || nothing} in ${counted(subjects.length, 'complication')}.`,
    unchecked && `${counted(unchecked, 'error')} stopped some of the check.`,
    known && `The baseline excuses ${known}.`,
    fixed && `It also has ${fixed} that ${fixed > 1 ? 'are' : 'is'} gone, which --update-baseline drops.`,
  ];
  return [[items.some(({ fails }) => fails) ? 'red' : 'green', sentences.filter(Boolean).join(' ')]];
}

/** Errors are left out, since they go to standard error. With nothing to tell it is silent, except on a terminal. */
export function textReport(report: Report): Line[] {
  let heading: string | undefined;
  const lines = report.items.flatMap((item): Line[] => {
    const { finding, file } = item;
    if (!finding) return [];
    const isFirst = heading !== file;
    heading = file;
    if (finding.origin) return inSwift(item, finding);
    return [...(isFirst ? [[['bold', file]] satisfies Line] : []), ...inDocument(item, finding)];
  });
  if (lines.length) return [...lines, '', summaryOf(report)];
  return process.stdout.isTTY || report.known || report.fixed ? [summaryOf(report)] : [];
}
