import { lookUp } from '../../base/names';
import { type Flags, usageError } from '../io/arguments';
import { jsonLines, type Line } from '../io/print';
import { githubReport } from './github';
import { junitReport } from './junit';
import type { Report } from './report';
import { sarifReport } from './sarif';
import { textReport } from './text';

type Reporter = (report: Report) => Line[];

const REPORTERS: Record<string, Reporter> = {
  text: textReport,
  json: ({ items }) => jsonLines(items.flatMap(({ finding }) => finding ?? [])),
  github: githubReport,
  sarif: (report) => jsonLines(sarifReport(report)),
  junit: junitReport,
};

export function reporterFrom({ json, reporter = json ? 'json' : 'text' }: Flags): Reporter {
  const found = lookUp(REPORTERS, String(reporter).toLowerCase());
  if (!found) throw usageError(`--reporter takes ${Object.keys(REPORTERS).join(', ')}, but got ${String(reporter)}.`);
  if (json && found !== REPORTERS.json) throw usageError(`give --json or --reporter ${String(reporter)}, not both.`);
  return found;
}
