import { type Example, missingColumnsSummary, type Outcome, type Problem } from '@schema-studio/engine';
import { counted, quoted } from '@schema-studio/schema';

const maxExamples = 4;
const longestValue = 24;

const isOfKey = (check: string): boolean => check === 'foreign_key' || check === 'unique';

/** What a problem's sentence is about. */
export function subjectOf({ column, name, check, unit, inSource }: Problem): string {
  const unnamed = isOfKey(check) ? 'Key' : unit === 'rows' || check === 'malformed_row' ? 'Row' : 'Table';
  const subject = column ?? name ?? unnamed;
  return inSource ? `Source: ${subject}` : subject;
}

/** "35 rows", for whoever cannot see the badge. */
export function describeExtent({ count, unit, severity }: Problem): string {
  return unit === 'table' ? severity : `${severity} in ${counted(count, unit.slice(0, -1))}`;
}

/** Why no row is valid, where that is something missing rather than the rows' values. */
export function missingCause({ problems, missingTables, rows }: Outcome): string | undefined {
  const lacksTable = missingTables.length > 0 && rows.valid === 0;
  return missingColumnsSummary(problems) ?? (lacksTable ? 'A second table is missing' : undefined);
}

export function formatTally(problems: readonly Problem[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  return [errors > 0 && counted(errors, 'error'), warnings > 0 && counted(warnings, 'warning')]
    .filter(Boolean)
    .join(', ');
}

function shown(value: string, isWrongType: boolean): string {
  const short = value.length > longestValue ? `${value.slice(0, longestValue)}…` : value;
  return !isWrongType && /^[-+]?\d[\d.:T-]*$/.test(short) ? short : quoted(short);
}

/** A few of the failing values or, if those are not informative, their row numbers. */
export function formatExamples({ count, column, check, unit }: Problem, examples: readonly Example[]): string {
  const values = [...new Set(examples.flatMap(({ value }) => value ?? []))];
  const rows = examples.flatMap(({ row }) => (row === undefined ? [] : String(row)));
  const byValue = values.length > 0 && (column !== null || unit !== 'rows' || isOfKey(check));
  const items = byValue ? values.map((value) => (column === null ? value : shown(value, check === 'type'))) : rows;
  if (items.length === 0) return '';
  const more = items.length > maxExamples || count > examples.length ? ' …' : '';
  const lead = byValue ? '' : rows.length > 1 ? 'rows ' : 'row ';
  return `${lead}${items.slice(0, maxExamples).join(', ')}${more}`;
}
