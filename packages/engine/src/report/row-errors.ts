// The problems of written rows: as the errors column, and for a spreadsheet as sentences and cell styles.
import type { CellStyle } from '@schema-studio/write';
import { malformedAt } from '../load/malformed-at.ts';
import type { Problem } from '../results.ts';
import { rowAndLineOf, valuesAt } from '../validate/frame.ts';
import type { Validation } from '../validate/validation.ts';
import { exampleText } from './wording.ts';

export interface RowError {
  readonly problem: Problem;
  readonly row: number;
  readonly message: string;
  readonly value: string | null | undefined;
}

const longestValue = 60;

/** For each of these rows, its problems. */
export async function errorsAt(
  { database, frame, run }: Validation,
  positions: readonly number[],
  signal: AbortSignal | undefined,
): Promise<RowError[][]> {
  const errors = new Map(positions.map((position): [number, RowError[]] => [position, []]));
  for (const { problem, rows, found } of run.violations) {
    const failing = positions.filter((position) => rows?.has(position));
    if (failing.length === 0) continue;
    const whereFound = (position: number): number =>
      found?.frame.key === frame.key ? position : rowAndLineOf(frame, position).row - 1;
    const sought = [...new Set(failing.map(whereFound))].sort((one, other) => one - other);
    const values = found ? await valuesAt(database, found.frame, sought, [found.rule.originalText], signal) : [];
    const shown = new Map(sought.map((position, index) => [position, values[index]?.[0] ?? null]));
    for (const position of failing) {
      const { row } = rowAndLineOf(frame, position);
      const malformed = problem.check === 'malformed_row' ? malformedAt(frame.file, row) : undefined;
      errors.get(position)?.push({
        problem,
        row,
        message: malformed?.reason ?? problem.message,
        value: malformed?.text ?? shown.get(whereFound(position)),
      });
    }
  }
  return positions.map((position) => errors.get(position) ?? []);
}

export function errorsJson(errors: readonly RowError[]): string | null {
  const records = errors.map(({ problem: { column, check, severity }, row, message, value }) => ({
    row,
    column,
    check,
    severity,
    message,
    value,
  }));
  return errors.length > 0 ? JSON.stringify(records) : null;
}

function sentenceOf({ problem: { column, name, severity }, message, value }: RowError): string {
  const subject = column ?? (name === undefined ? 'The row' : `The row (${name})`);
  const found = column !== null && value ? ` Found ${exampleText({ value }, longestValue)}.` : '';
  return `${severity === 'warning' ? 'Warning: ' : ''}${subject} ${message.replace(/\.$/, '')}.${found}`;
}

/** One line for each problem. */
export const reasonsText = (errors: readonly RowError[]): string | null => errors.map(sentenceOf).join('\n') || null;

/** An error outranks a warning in the same cell. */
export function severityOf(errors: readonly RowError[], column: string): CellStyle | undefined {
  const severities = errors
    .filter(({ problem }) => problem.marks.includes(column))
    .map(({ problem }) => problem.severity);
  return severities.includes('error') ? 'error' : severities[0];
}
