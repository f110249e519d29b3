import type { Line } from '../io/print';
import { inFull, inRepository, type Report } from './report';
import { summaryOf } from './text';

const LEVELS = { error: 'error', warning: 'warning', note: 'notice' };

const asMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions turns into annotations on the lines of a pull request. */
export function githubReport(report: Report): Line[] {
  const commands = report.items.map((item) => {
    const { file, source, code, severity } = item;
    const place = source ? `line=${source.line},col=${source.column},` : '';
    return `::${LEVELS[severity]} file=${asProperty(inRepository(file))},${place}title=${code}::${asMessage(inFull(item))}`;
  });
  return [...commands, summaryOf(report)];
}
