import { version } from '../../../package.json';
import { inFull, inRepository, type ReportItem, type Report } from './report';

/** SARIF reads square brackets as a link, and curly ones as a placeholder. */
const asPlainText = (text: string): string => text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

function resultOf(item: ReportItem, codes: string[]): object {
  const { code, severity, file, source } = item;
  const uri = inRepository(file).split('/').map(encodeURIComponent).join('/');
  const region = source && { startLine: source.line, startColumn: source.column };
  return {
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: severity,
    message: { text: asPlainText(inFull(item)) },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}

/** SARIF 2.1.0, for code scanning. */
export function sarifReport({ items }: Report): object {
  const codes = [...new Set(items.map(({ code }) => code))];
  const rules = codes.map((id) => ({ id, shortDescription: { text: id.replaceAll('-', ' ') } }));
  return {
    $schema: 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'Subdial', version, rules } },
        invocations: [{ executionSuccessful: items.every(({ finding }) => finding) }],
        columnKind: 'utf16CodeUnits',
        results: items.map((item) => resultOf(item, codes)),
      },
    ],
  };
}
