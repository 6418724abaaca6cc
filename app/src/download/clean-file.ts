import type { Outcome, RowFilter } from '@schema-studio/engine';
import { counted } from '@schema-studio/schema';
import { csvDelimiters, type OutputFormat, outputFormats } from '@schema-studio/write';
import type { TableInfo } from '../engine/types.ts';
import { stemOf } from '../state/file-names.ts';

export interface RowsFile {
  readonly name: string;
  readonly format: OutputFormat;
  readonly delimiter?: (typeof csvDelimiters)[number];
  readonly isClean?: boolean;
}

/** Says which rows a file has, so that some of them are not taken for all. */
export function suffixOf({ rows, problem, column, withProblems, search, values }: RowFilter): string {
  if (search || values?.length) return rows === 'all' ? 'filtered' : `${rows}-filtered`;
  return rows === 'all' && (withProblems || (problem ?? column) !== undefined) ? 'failing' : rows;
}

export function rowsFileOf(fileName: string, suffix: string, format: OutputFormat): RowsFile {
  const extension = outputFormats.find(({ id }) => id === format)?.extensions[0];
  return { name: `${stemOf(fileName).replace(/(?<=.)-clean$/, '')}-${suffix}${extension}`, format };
}

/** In the source's format, with its delimiter unless a mapping makes a new table. Arrow becomes CSV. */
export function cleanFileOf({ fileName, reading }: TableInfo, { isInPlace }: Outcome): RowsFile {
  const file = rowsFileOf(fileName, 'clean', outputFormats.find(({ id }) => id === reading.format)?.id ?? 'csv');
  const delimiter = csvDelimiters.find((each) => isInPlace && each === reading.settings.delimiter);
  return { ...file, isClean: true, delimiter, name: delimiter === '\t' ? file.name.replace(/csv$/, 'tsv') : file.name };
}

/** What the clean file leaves out, and the errors that leaving out rows does not remove. Empty if there is neither. */
export function cleanFileNote({ rows, problems }: Outcome): string {
  const remaining = problems.filter(
    ({ severity, unit, rejectsAllRows }) => severity === 'error' && !rejectsAllRows && unit !== 'rows',
  ).length;
  return [
    rows.rejected > 0 && `Leaves out ${counted(rows.rejected, 'rejected row')}.`,
    remaining > 0 && `The table as a whole still has ${counted(remaining, 'error')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
