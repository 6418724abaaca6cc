import { counted, listed, matchesWhole, type NamedType, quoted, type Schema } from '@schema-studio/schema';
import type { RowSet } from '../validate/row-set.ts';
import type { Validation } from '../validate/validation.ts';

/** A notice if the errors or reasons column would itself be a problem when the rows are validated again. */
export function addedColumnNotices(schema: Schema, rowCount: number, added: readonly NamedType[]): string[] {
  const isStrict = schema.strict === true && schema.mapping?.mode !== 'replace';
  const matched = added.filter((column) =>
    schema.columns.some(({ regex, name }) => regex && matchesWhole(name, column.name)),
  );
  const names = (isStrict ? added : matched).map(({ name }) => quoted(name));
  if (rowCount === 0 || names.length === 0) return [];
  const cause =
    matched.length === names.length ? 'a pattern of the schema matches' : 'the strict schema does not declare';
  const [noun, pronoun] = names.length > 1 ? ['columns', 'both'] : ['column', 'it'];
  return [
    `Wrote ${counted(rowCount, 'row')} with the ${noun} ${listed(names, 'and')}, which ${cause}. Remove ${pronoun} to validate them again.`,
  ];
}

/**
 * Notices about anything that prevents correcting these rejected rows and validating them again with the same schema.
 */
export function rejectedNotices(
  { schema, plan, run }: Validation,
  rows: RowSet,
  added: readonly NamedType[],
): string[] {
  if (rows.size === 0) return [];
  const notices = addedColumnNotices(schema, rows.size, added);
  const wrote = `Wrote ${counted(rows.size, 'row')}`;

  const written = new Set(plan.columns.map(({ name }) => name));
  const inFile = new Set(run.frame.file.columns.map(({ name }) => name));
  // A column that was matched by an alias or a similar name is found under its declared name too.
  const renamed = new Set(plan.columns.map(({ source }) => source));
  const lacking = plan.usedSources.filter((name) => inFile.has(name) && !written.has(name) && !renamed.has(name));
  if (lacking.length > 0) {
    notices.push(
      `${wrote} without ${listed(lacking.map(quoted), 'and')}, which the mapping reads. Correct them in the source file.`,
    );
  }

  const malformed = run.violations.find(({ problem }) => problem.check === 'malformed_row')?.rows?.intersection(rows);
  if (malformed && malformed.size > 0) {
    notices.push(
      `Wrote ${counted(malformed.size, 'malformed row')} cut or padded to fit the columns. The whole text of each is in ${quoted(added.at(-1)?.name ?? '')}.`,
    );
  }
  return notices;
}
