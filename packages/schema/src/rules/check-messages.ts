// The message of the problem that a failed check gives.
import { type ColumnCheckEntry, columnChecks } from '../catalogue/column-checks.ts';
import { type TableCheckEntry, tableChecks } from '../catalogue/table-checks.ts';
import type { CheckSettings, ColumnCheck, TableCheck } from '../document/model.ts';
import type { Field } from '../document/schema.ts';
import { type Scalar, scalarText } from '../scalar.ts';
import { displayValue, quoted } from '../wording.ts';

function finished(sentence: string, { message, severity, where, ignore_nulls }: CheckSettings): string {
  if (message !== undefined) return message;
  const worded = severity === 'warning' ? sentence.replace(/(^| )must /, '$1should ') : sentence;
  return `${worded}${ignore_nulls === false ? ', and not be empty' : ''}${where === undefined ? '' : ` where ${where}`}`;
}

/** What follows the column's name when the check fails: "must be between 1 and 50". */
export function columnCheckMessage(check: ColumnCheck, field: Pick<Field, 'type'>): string {
  const entry: ColumnCheckEntry = columnChecks[check.check];
  const show = (value: Scalar): string =>
    field.type === 'string'
      ? quoted(scalarText(value))
      : field.type === 'any'
        ? displayValue(value)
        : scalarText(value);
  return finished(entry.sentence(check, show), check);
}

export function tableCheckMessage(check: TableCheck): string {
  const entry: TableCheckEntry = tableChecks[check.check];
  return finished(entry.sentence(check), check);
}
