import { counted, listed, matchesWhole, quoted } from '@schema-studio/schema';
import type { RowSet } from '../validate/row-set.ts';
import type { Validation } from '../validate/validation.ts';

/**
 * Notices about anything that prevents correcting these rejected rows and validating them again with the same schema.
 */
export function rejectedNotices({ schema, plan, run }: Validation, rows: RowSet, errorsColumn: string): string[] {
  if (rows.size === 0) return [];
  const notices: string[] = [];
  const wrote = `Wrote ${counted(rows.size, 'row')}`;
  const isMatched = schema.columns.some(({ regex, name }) => regex && matchesWhole(name, errorsColumn));
  if (isMatched || (schema.strict === true && schema.mapping?.mode !== 'replace')) {
    const cause = isMatched ? 'a pattern of the schema matches' : 'the strict schema does not declare';
    notices.push(`${wrote} with the column ${quoted(errorsColumn)}, which ${cause}. Remove it to validate them again.`);
  }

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
      `Wrote ${counted(malformed.size, 'malformed row')} cut or padded to fit the columns. The whole text of each is in ${quoted(errorsColumn)}.`,
    );
  }
  return notices;
}
