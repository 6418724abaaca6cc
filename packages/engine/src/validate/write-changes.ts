import { build, types } from '@schema-studio/schema';
import { type OutputRow, writeTable } from '@schema-studio/write';
import type { Database } from '../database/database.ts';
import { type Correction, inFileOrder, originalOf } from '../load/corrections.ts';
import { lineOf } from '../load/line-of.ts';
import { cellNames } from '../load/load-sql.ts';
import { malformedAt } from '../load/malformed-at.ts';
import type { RawTable } from '../load/raw-table.ts';
import type { Sink } from '../report/write-rows.ts';
import { frameOf, valuesAt } from './frame.ts';

const columns = [
  { name: 'row', type: 'int64' },
  { name: 'line', type: 'int64' },
  { name: 'column', type: 'string' },
  { name: 'old', type: 'string' },
  { name: 'new', type: 'string' },
  { name: 'change', type: 'string' },
] as const;

/** Writes the corrections as CSV. The old value of a left-out row is its cells as a JSON list, or its text if it is malformed. */
export async function writeChanges(
  database: Database,
  file: RawTable,
  corrections: readonly Correction[],
  sink: Sink,
): Promise<{ readonly notices: readonly string[] }> {
  const table = originalOf(file);
  const sorted = inFileOrder(corrections);
  const leftOut = sorted.flatMap(({ row, column }) => (column === undefined ? row - 1 : []));
  const texts = cellNames(0, table.columns.length).map((name) => build.column(name, types.string));
  const cells = await valuesAt(database, frameOf(table), leftOut, texts);
  const cellsAt = new Map(leftOut.map((position, index) => [position + 1, cells[index]]));
  async function* batches(): AsyncGenerator<OutputRow[]> {
    yield sorted.map((change) => {
      const { row } = change;
      const place = [String(row), lineOf(table, row)?.toString() ?? null];
      return change.column === undefined
        ? [...place, null, malformedAt(table, row)?.text ?? JSON.stringify(cellsAt.get(row)), null, 'left out']
        : [...place, table.columns[change.column]?.name, change.old.text, change.new.text, 'edited'];
    });
  }
  return writeTable('csv', { columns, batches: batches() }, sink);
}
