// The rows of a problem for which no repair was found, and what the user can do with them.
import { duckdb } from '@schema-studio/compile';
import type { Database } from '../database/database.ts';
import { malformedAt } from '../load/malformed-at.ts';
import { editTargetOf } from '../validate/edit-target.ts';
import { type Frame, rowAndLineOf, valuesAt } from '../validate/frame.ts';
import { RowSet } from '../validate/row-set.ts';
import type { Validation } from '../validate/validation.ts';
import type { Violation } from '../validate/violation.ts';

export interface ByHand {
  readonly rows: number;
  /** The first of them. Only a malformed row has a reason. */
  readonly examples: readonly { readonly row: number; readonly value: string | null; readonly reason?: string }[];
  /** Whether the values are cells of the file. */
  readonly canEdit: boolean;
  /** Their numbers in the file. Empty if they are too many, or if leaving those out would change other rows too. */
  readonly toLeaveOut: readonly number[];
  /** Whether the rows are duplicates, and `toLeaveOut` spares the first of each. */
  readonly keepsFirst: boolean;
}

const rowsShown = 5;
/** Every query lists the left-out rows. */
const maxRowsToLeaveOut = 1_000;

function fileRowsOf({ sourcePositions }: Frame, rows: RowSet): number[] {
  if (rows.size === 0 || rows.size > maxRowsToLeaveOut) return [];
  const sources = new Set(rows.slice(0, rows.size).map((at) => sourcePositions?.[at] ?? at));
  const makesOtherRows = sourcePositions?.some((source, at) => sources.has(source) && !rows.has(at));
  return makesOtherRows ? [] : [...sources].map((source) => source + 1);
}

/** All but the first row of each repeated key, where the rule reports the first too. */
async function laterDuplicatesOf(
  database: Database,
  { rule: { test }, frame }: NonNullable<Violation['found']>,
  signal: AbortSignal | undefined,
): Promise<number[] | undefined> {
  if (test.kind !== 'unique' || test.duplicates !== 'all') return undefined;
  const sql = duckdb.duplicatesSql({ ...test, duplicates: 'exclude_first' }, frame);
  const [[bits = null] = []] = await database.rows<(string | null)[]>(sql, signal);
  return fileRowsOf(frame, RowSet.fromBase64(frame.rowCount, bits));
}

export async function byHandOf(
  { database, frame, plan, run }: Validation,
  id: string,
  rows: RowSet,
  signal: AbortSignal | undefined,
): Promise<ByHand> {
  const { found, problem } = run.violations.find(({ problem }) => problem.id === id) ?? {};
  const isMalformed = problem?.check === 'malformed_row';
  const isGrouped = plan.stages.some(({ kind }) => kind === 'group');
  const column = problem?.inSource ? undefined : plan.columns.find(({ name }) => name === problem?.column);
  const positions = rows.slice(0, rowsShown);
  // A problem of the source schema has its values in another table.
  const texts = found?.frame === frame ? [found.rule.originalText] : [];
  const values = await valuesAt(database, frame, positions, texts, signal);
  const examples = positions.map((at, index) => {
    const { row } = rowAndLineOf(frame, at);
    const malformed = isMalformed ? malformedAt(frame.file, row) : undefined;
    return { row, value: values[index]?.[0] ?? null, ...(malformed && { reason: malformed.reason }) };
  });
  const laterDuplicates = found && (await laterDuplicatesOf(database, found, signal));
  return {
    rows: rows.size,
    examples,
    canEdit: !isMalformed && !isGrouped && !(column && editTargetOf(column, plan).reason),
    toLeaveOut: isGrouped && !isMalformed ? [] : (laterDuplicates ?? fileRowsOf(frame, rows)),
    keepsFirst: laterDuplicates !== undefined,
  };
}
