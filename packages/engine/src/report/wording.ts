import { counted, formatCount } from '@schema-studio/schema';
import type { Example } from '../results.ts';
import { missingColumnsSummary } from '../validate/missing-columns.ts';
import type { Report, ReportProblem } from './report.ts';

/** "45 of 48 rows valid", after the cause where that is a missing column. */
export function verdictLine({ rows, problems }: Report): string {
  const counts = `${formatCount(rows.valid)} of ${formatCount(rows.total)} rows valid`;
  const cause = missingColumnsSummary(problems);
  return cause ? `${cause}, so ${counts}` : counts;
}

/** What the message follows: the column, the check's name, or what the check is about. */
export function subjectOf({ column, name, unit }: ReportProblem): string {
  if (column !== null) return name === undefined ? column : `${column} (${name})`;
  return name ?? (unit === undefined ? 'row' : 'table');
}

export function countOf({ count, unit }: ReportProblem): string {
  if (unit === 'table' || unit === 'columns') return '';
  return counted(count, unit === undefined ? 'row' : unit.slice(0, -1));
}

export function summaryOf({ problems }: Report): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const parts = [
    errors > 0 && counted(errors, 'error'),
    problems.length > errors && counted(problems.length - errors, 'warning'),
  ];
  return parts.filter(Boolean).join(', ') || 'No problems';
}

/** Text in quotes and with its escapes, so that spaces and control characters show, and do nothing. */
export function exampleText({ value, mapped }: Example, longest: number): string {
  const shown = (text: string | null): string => {
    if (text === null) return 'empty';
    const escaped = JSON.stringify(text.length > longest ? `${text.slice(0, longest)}…` : text);
    return escaped.replace(/[\u007f-\u009f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
  };
  return mapped === undefined ? shown(value) : `${shown(value)} → ${shown(mapped)}`;
}

export function locationText({ row, line }: Example): string {
  return row === undefined ? '' : `row ${formatCount(row)}${line === undefined ? '' : ` (line ${formatCount(line)})`}`;
}
