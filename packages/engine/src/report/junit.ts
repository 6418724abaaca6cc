import type { Validation } from '../validate/validation.ts';
import type { ReportSubject } from './html.ts';
import { escapeMarkup as text } from './markup.ts';
import type { Report, ReportProblem } from './report.ts';
import { countOf, exampleText, locationText, subjectOf } from './wording.ts';

function details(problem: ReportProblem): { summary: string; examples: string } {
  const count = countOf(problem);
  return {
    summary: text(`${subjectOf(problem)} ${problem.message}${count && ` (${count})`}`),
    examples: problem.examples
      .map((example) => text([locationText(example), exampleText(example, 200)].filter(Boolean).join(': ')))
      .join('\n'),
  };
}

/** One test case for each rule, passed or not, so that a CI server can follow it over time. A warning passes. */
export function junitReport(
  { plan, outcome, run }: Validation,
  report: Report,
  { fileName, schemaName }: ReportSubject,
): string {
  const failed = new Set(outcome.problems.map(({ id }) => id));
  const passed = plan.rules.filter(({ id, isNotice }) => !failed.has(id) && !isNotice);
  const names = new Map<string, number>();
  const testCase = (
    { column, check, name }: Pick<ReportProblem, 'column' | 'check' | 'name'>,
    body: string,
  ): string => {
    const label = `${column ?? 'table'}: ${name ?? check}`;
    const count = (names.get(label) ?? 0) + 1;
    names.set(label, count);
    const start = `    <testcase classname="${text(schemaName)}" name="${text(count > 1 ? `${label} ${count}` : label)}"`;
    return body ? `${start}>\n      ${body}\n    </testcase>` : `${start}/>`;
  };
  const cases = [
    ...report.problems.map((problem) => {
      const { summary, examples } = details(problem);
      const failure = `<failure type="${text(problem.check)}" message="${summary}">${examples}</failure>`;
      return testCase(
        problem,
        problem.severity === 'error' ? failure : `<system-out>Warning: ${summary}\n${examples}</system-out>`,
      );
    }),
    ...passed.map((rule) => testCase(rule, run.isComplete ? '' : '<skipped/>')),
    ...(plan.headerProblems.length === 0 ? [testCase({ column: null, check: 'columns' }, '')] : []),
  ];
  const failures = report.problems.filter(({ severity }) => severity === 'error').length;
  const counts = `tests="${cases.length}" failures="${failures}" errors="0" skipped="${run.isComplete ? 0 : passed.length}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="schema-studio" ${counts}>
  <testsuite name="${text(fileName)}" ${counts}>
${cases.join('\n')}
  </testsuite>
</testsuites>
`;
}
