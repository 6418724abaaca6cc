import { formatCount } from '@schema-studio/schema';
import { escapeMarkup as text } from './markup.ts';
import type { Report, ReportProblem } from './report.ts';
import { countOf, exampleText, subjectOf, summaryOf, verdictLine } from './wording.ts';

export interface ReportSubject {
  readonly fileName: string;
  readonly schemaName: string;
}

const style = `
:root { color-scheme: light dark; --ink: #1a1f2e; --quiet: #5d6578; --line: #e2e5ec; --paper: #fff; --error: #b42318; --warning: #8a5a00; --valid: #177245; }
@media (prefers-color-scheme: dark) { :root { --ink: #e7e9f0; --quiet: #9aa2b5; --line: #2c3242; --paper: #14171f; --error: #ff8a80; --warning: #e8b64c; --valid: #5fcf93; } }
body { max-width: 52rem; margin: 3rem auto; padding: 0 1.5rem; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.6rem; } h2 { margin: 2.5rem 0 0.5rem; font-size: 1.1rem; } h3 { margin: 0; font-size: 1rem; font-weight: 400; }
p { margin: 0.25rem 0; } section { padding: 1rem 0; border-top: 1px solid var(--line); break-inside: avoid; }
.quiet, th { color: var(--quiet); font-weight: 400; } .error { color: var(--error); } .warning { color: var(--warning); } .valid { color: var(--valid); }
.verdict { margin-top: 1.25rem; font-size: 1.25rem; } small { font-size: 0.85rem; }
table { margin-top: 0.5rem; border-collapse: collapse; font-size: 0.85rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.1rem 1.5rem 0.1rem 0; text-align: right; vertical-align: top; white-space: nowrap; }
th:last-child, td:last-child { text-align: left; white-space: pre-wrap; } td:last-child { font-family: ui-monospace, monospace; }`;

function problemSection(problem: ReportProblem): string {
  const { severity, message, examples, count } = problem;
  const locationKeys = (['row', 'line'] as const).filter((key) =>
    examples.some((example) => example[key] !== undefined),
  );
  const rows = examples.map((example) => {
    const cells = [...locationKeys.map((key) => formatCount(example[key] ?? 0)), text(exampleText(example, 500))];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  const header = [...locationKeys, 'value'].map((name) => `<th scope="col">${name}</th>`).join('');
  const more =
    count > examples.length
      ? `<p class="quiet"><small>The first ${examples.length} of ${formatCount(count)}.</small></p>`
      : '';
  const facts = [severity === 'error' ? 'Error' : 'Warning', countOf(problem)].filter(Boolean).join(' · ');
  return `<section>
<p class="${severity}"><small>${facts}</small></p>
<h3><strong>${text(subjectOf(problem))}</strong> ${text(message)}</h3>
${rows.length > 0 ? `<table><tr>${header}</tr>\n${rows.join('\n')}</table>${more}` : ''}
</section>`;
}

/** One page with no script and no link, fit to send to whoever made the file. */
export function htmlReport(report: Report, { fileName, schemaName }: ReportSubject): string {
  const { valid, rows, problems, notices } = report;
  const read = rows.read === rows.total ? '' : ` ${formatCount(rows.read)} rows were read, before the mapping.`;
  const counting = problems.length > 0 ? ' Rows are counted from 1, without the header.' : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${text(fileName)}: ${verdictLine(report)}</title>
<style>${style}</style>
</head>
<body>
<main>
<h1>${text(fileName)}</h1>
<p class="quiet">Checked against ${text(schemaName)} by Schema Studio.</p>
<p class="verdict"><strong class="${valid ? 'valid' : 'error'}">${valid ? '✓ Passed' : '✕ Failed'}</strong> · ${verdictLine(report)}</p>
<p class="quiet">${summaryOf(report)}.${read}${counting}</p>
${problems.length > 0 ? `<h2>Problems</h2>\n${problems.map(problemSection).join('\n')}` : ''}
${notices.length > 0 ? `<h2>Notices</h2>\n<ul>${notices.map((notice) => `<li>${text(notice)}</li>`).join('\n')}</ul>` : ''}
</main>
</body>
</html>
`;
}
