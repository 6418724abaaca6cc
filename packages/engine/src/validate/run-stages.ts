import { duckdb, type Stage } from '@schema-studio/compile';
import type { Database } from '../database/database.ts';
import { type Frame, withoutLeftOut } from './frame.ts';
import type { RecentlyUsedCache } from './recently-used-cache.ts';
import { RowSet } from './row-set.ts';

export interface StageResult {
  readonly input: Frame;
  readonly frame: Frame;
  /** The input rows that produced no output row. */
  readonly removed: RowSet;
  /** The rows of a patch that found no row to change. */
  readonly unused: number;
}

export interface StageContext {
  readonly database: Database;
  readonly cache: RecentlyUsedCache<StageResult>;
  readonly signal: AbortSignal | undefined;
  /** The rows that the source schema rejects, and a key that differs wherever they do. */
  readonly rejectedBySource: { readonly rows: RowSet; readonly key: string } | undefined;
  table(name: string): Frame;
}

let stageCount = 0;

async function positionsOf(
  { database, signal }: StageContext,
  sqlName: string,
  rowCount: number,
  input: Frame,
): Promise<{ sourcePositions: Int32Array; cached: RowSet }> {
  const sourcePositions = new Int32Array(rowCount);
  const cached = new RowSet(input.rowCount);
  const columns = ['rowid', duckdb.sourcePosition, duckdb.inputPosition].map((name) => `CAST(${name} AS INTEGER)`);
  const take = ([own = new Int32Array(), source, before]: readonly Int32Array[]): void => {
    for (const [index, position] of own.entries()) {
      sourcePositions[position] = source?.[index] ?? 0;
      cached.add(before?.[index] ?? 0);
    }
  };
  await database.integers(`SELECT ${columns.join(', ')} FROM ${sqlName}`, take, signal);
  return { sourcePositions, cached };
}

async function runStage(stage: Stage, input: Frame, context: StageContext): Promise<StageResult> {
  const { database, cache, signal, rejectedBySource, table } = context;
  const queryWith = (rejected: string): duckdb.StageQuery => duckdb.stageQuery(stage, input, { table, rejected });
  const key = `${input.key} ${queryWith(rejectedBySource?.key ?? '').sql}`;
  const known = cache.get(key);
  if (known) return known;

  const sqlName = `stage_${++stageCount}`;
  const rejected = stage.kind === 'screen' ? (rejectedBySource?.rows.slice(0, Number.POSITIVE_INFINITY) ?? []) : [];
  const { sql, columns } = queryWith(`SELECT unnest(CAST('[${rejected.join()}]' AS BIGINT[]))`);
  try {
    await database.rows(`CREATE TABLE ${sqlName} AS ${sql}`, signal);
    const [[rowCount = 0] = []] = await database.rows<[number]>(`SELECT count(*) FROM ${sqlName}`, signal);
    const { sourcePositions, cached } = await positionsOf(context, sqlName, rowCount, input);
    const expectsUse = stage.kind === 'join' && stage.expectsUse;
    const [[unused = 0] = []] = expectsUse
      ? await database.rows<[number]>(duckdb.unusedRowsSql(stage, input, table(stage.table)), signal)
      : [];
    const frame = { file: input.file, sqlName, rowCount, columns, sourcePositions, key: sqlName };
    const result = { input, frame, removed: withoutLeftOut(input, cached.complement()), unused };
    cache.set(cache.get(key) ? sqlName : key, result);
    return result;
  } catch (error) {
    // If the database itself has failed, this fails too; the first error is the one to report.
    await database.rows(`DROP TABLE IF EXISTS ${sqlName}`).catch(() => undefined);
    throw error;
  }
}

/** Makes each stage's table from the last. One whose query and input are unchanged is not made again. */
export async function runStages(
  stages: readonly Stage[],
  loaded: Frame,
  context: StageContext,
): Promise<StageResult[]> {
  const results: StageResult[] = [];
  for (const stage of stages) results.push(await runStage(stage, results.at(-1)?.frame ?? loaded, context));
  return results;
}
