import {
  type Depth,
  missingColumnsSummary,
  type Report,
  type ReportProblem,
  reportWording,
} from '@schema-studio/engine';
import { formatCount } from '@schema-studio/schema';
import { printable, styled } from './terminal.ts';

const { countOf, locationText, subjectOf, summaryOf, exampleText, verdictLine } = reportWording;

const examplesShown = 3;

function problemLines(problem: ReportProblem): string[] {
  const { severity, message, examples, count } = problem;
  const label = styled(severity === 'error' ? 'red' : 'yellow', severity.padEnd(7));
  const counted = countOf(problem);
  const shown = examples
    .slice(0, examplesShown)
    .map((example) => [locationText(example), exampleText(example, 80)].filter(Boolean).join(': '));
  const more = shown.length > 0 && count > shown.length ? [`and ${formatCount(count - shown.length)} more`] : [];
  return [
    `${label}  ${styled('bold', printable(subjectOf(problem)))} ${printable(message)}${counted && styled('dim', ` · ${counted}`)}`,
    ...[...shown, ...more].map((line) => `           ${styled('dim', line)}`),
  ];
}

/** The problems, then the verdict, which is what stays on the screen. Missing columns come first, as the root cause. */
export function textReport(report: Report, fileName: string, depth: Depth): string {
  const mark = report.valid ? styled('green', '✓') : styled('red', '✕');
  const verdict = depth === 'schema' ? 'only the columns were checked' : verdictLine(report);
  const problems = report.problems.flatMap(problemLines);
  const cause = missingColumnsSummary(report.problems);
  return [
    ...(cause ? [styled('bold', `${cause}, so no row is valid.`), ''] : []),
    ...problems,
    ...(problems.length > 0 ? [''] : []),
    `${mark} ${printable(fileName)}: ${verdict}. ${summaryOf(report)}.`,
    '',
  ].join('\n');
}
