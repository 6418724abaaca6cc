import { duckdb, type RuleTest } from '@schema-studio/compile';
import { type Expression, messageOf } from '@schema-studio/schema';
import type { Database } from '../database/database.ts';
import { DatabaseFailure } from '../database/database-failure.ts';
import type { Example, Statistics } from '../results.ts';
import type { ConvertedColumnCache } from './converted-column-cache.ts';
import { editsReadBy, type Frame, frameFor, rowAndLineOf, valuesAt, withoutLeftOut } from './frame.ts';
import type { RecentlyUsedCache } from './recently-used-cache.ts';
import { RowSet } from './row-set.ts';
import { tTest } from './t-test.ts';

export const examplesShown = 20;

/** What a test found. */
export interface TestResult {
  readonly count: number;
  /** Set by the tests that fail rows; the others set `examples`. */
  readonly rows?: RowSet;
  readonly examples?: readonly Example[];
  readonly statistics?: Statistics;
  /** The database's error message, if the test's query failed. */
  readonly error?: string;
}

export interface TestContext {
  readonly database: Database;
  readonly frame: Frame;
  readonly cache: RecentlyUsedCache<TestResult>;
  readonly columnCache: ConvertedColumnCache | undefined;
  /** The converted values of the plan's columns. */
  readonly converted: readonly Expression[];
  readonly signal: AbortSignal | undefined;
  table(name: string): Frame;
}

type RowTest = Extract<RuleTest, { kind: 'row' }>;

/** Planning time grows faster than a statement's size, so a very wide table is scanned in several parts. */
const rulesPerScan = 120;

const isExpression = (value: unknown): value is Expression =>
  typeof value === 'object' && value !== null && 'kind' in value && 'type' in value;

function expressionsIn(value: unknown): Expression[] {
  if (isExpression(value)) return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(expressionsIn) : [];
}

function keyOf(test: RuleTest, { frame, table }: TestContext): string {
  const other = test.kind === 'reference' && test.table !== undefined ? table(test.table).key : '';
  return `${frame.key} ${other} ${JSON.stringify(test, (_, value) => (isExpression(value) ? duckdb.fingerprint(value) : value))}`;
}

/** A cancelled run and a failed database end everything; any other error is that test's own problem. */
function errorResult(error: unknown, signal: AbortSignal | undefined): TestResult {
  if (signal?.aborted || error instanceof DatabaseFailure) throw error;
  return { count: 1, error: messageOf(error).split('\n')[0] ?? '' };
}

/** Runs a query that returns one row of bitsets. */
async function setsOf(sql: string, { database, frame, signal }: TestContext): Promise<TestResult[]> {
  const [sets = []] = await database.rows<(string | null)[]>(sql, signal);
  return sets.map((bits) => RowSet.fromBase64(frame.rowCount, bits)).map((rows) => ({ count: rows.size, rows }));
}

async function scan(conditions: readonly Expression[], context: TestContext): Promise<TestResult[]> {
  const { frame, columnCache, converted, signal } = context;
  try {
    await columnCache?.cacheColumns(converted, conditions, frame, signal);
    return await setsOf(duckdb.scanSql(conditions, frame), context);
  } catch (error) {
    const result = errorResult(error, signal);
    if (conditions.length === 1) return [result];
    const half = conditions.length >> 1;
    return [...(await scan(conditions.slice(0, half), context)), ...(await scan(conditions.slice(half), context))];
  }
}

const rowsOf = async (sql: string, context: TestContext): Promise<TestResult> =>
  (await setsOf(sql, context))[0] as TestResult;

async function runOverTable(test: Exclude<RuleTest, { kind: 'row' }>, context: TestContext): Promise<TestResult> {
  const { database, frame, signal } = context;
  switch (test.kind) {
    case 'unique':
      return rowsOf(duckdb.duplicatesSql(test, frame), context);
    case 'reference':
      return rowsOf(
        duckdb.danglingKeysSql(test, frame, test.table === undefined ? frame : context.table(test.table)),
        context,
      );
    case 'groups': {
      const groups = await database.rows<[number, number | null, ...(string | null)[]]>(
        duckdb.failingGroupsSql(test, frame, examplesShown),
        signal,
      );
      const names = [...test.by, ...test.measures].map(({ name }) => name);
      const examples = groups.map(([, first, ...values]) => ({
        ...(test.by.length > 0 && first !== null && rowAndLineOf(frame, first)),
        value: values.map((value, index) => `${names[index]} = ${value}`).join(', '),
      }));
      return { count: groups[0]?.[0] ?? 0, examples };
    }
    case 'presence': {
      const [found = []] = await database.rows(duckdb.presenceSql(test, frame), signal);
      const absent = test.options.filter((_, index) => !found[index]);
      return { count: absent.length, examples: absent.slice(0, examplesShown).map(({ name }) => ({ value: name })) };
    }
    case 'ttest': {
      const [found = []] = await database.rows<(number | null)[]>(duckdb.sampleStatisticsSql(test, frame), signal);
      const samples = test.samples.map(({ name }, index) => {
        const [count, mean = null, variance = null] = found.slice(index * 3);
        return { name, count: count ?? 0, mean, variance };
      });
      const { holds, statistics } = await tTest(samples, test);
      return { count: Number(!holds), examples: [], statistics };
    }
  }
}

/** Runs the tests whose results are not known yet: all row tests in one scan, and the others one by one. */
async function runOnFrame(tests: readonly RuleTest[], context: TestContext): Promise<TestResult[]> {
  const { cache, signal } = context;
  const keys = tests.map((test) => keyOf(test, context));
  const results = new Map(keys.map((key) => [key, cache.get(key)]));
  const open = [...new Map(tests.map((test, index) => [keys[index] as string, test]))].filter(
    ([key]) => !results.get(key),
  );
  const store = (key: string, result: TestResult): void => {
    results.set(key, result);
    cache.set(key, result);
  };
  const conditions = open.flatMap(([key, test]) => (test.kind === 'row' ? [{ key, fails: test.fails }] : []));
  for (let start = 0; start < conditions.length; start += rulesPerScan) {
    const part = conditions.slice(start, start + rulesPerScan);
    const found = await scan(
      part.map(({ fails }) => fails),
      context,
    );
    for (const [index, { key }] of part.entries()) store(key, found[index] as TestResult);
  }
  for (const [key, test] of open) {
    if (test.kind !== 'row')
      store(key, await runOverTable(test, context).catch((error: unknown) => errorResult(error, signal)));
  }
  return keys.map((key) => results.get(key) as TestResult);
}

/** Row tests on a corrected file: their results for the file as loaded, with the edited rows checked again. */
async function recheckRows(tests: readonly RowTest[], original: Frame, context: TestContext): Promise<TestResult[]> {
  const { database, frame, signal } = context;
  const before = await runOnFrame(tests, { ...context, frame: original });
  const results = new Map<RowTest, TestResult>();
  const affected: { test: RowTest; rows: RowSet }[] = [];
  for (const [index, test] of tests.entries()) {
    const known = before[index]?.rows;
    // If the test's query failed, the cause may be a cell that has been corrected.
    if (!known) results.set(test, (await runOnFrame([test], context))[0] as TestResult);
    else {
      const rows = withoutLeftOut(frame, known);
      if (editsReadBy(frame, [test.fails]).length > 0) affected.push({ test, rows });
      else results.set(test, { count: rows.size, rows });
    }
  }
  for (let start = 0; start < affected.length; start += rulesPerScan) {
    const part = affected.slice(start, start + rulesPerScan);
    const conditions = part.map(({ test }) => test.fails);
    const positions = [...new Set(editsReadBy(frame, conditions).map(({ row }) => row - 1))];
    const found = await valuesAt<(boolean | null)[]>(database, frame, positions, conditions, signal).catch(
      (error: unknown) => void errorResult(error, signal),
    );
    for (const [index, { test, rows }] of part.entries()) {
      for (const [at, position] of positions.entries()) {
        if (found?.[at]?.[index]) rows.add(position);
        else rows.delete(position);
      }
      // A full scan finds out which test made the query fail.
      results.set(test, found ? { count: rows.size, rows } : ((await runOnFrame([test], context))[0] as TestResult));
    }
  }
  return tests.map((test) => results.get(test) as TestResult);
}

/** A test over the whole of a corrected file. Keys are rarely affected by leaving a row out, and slow to compare. */
async function recheckTable(test: RuleTest, original: Frame, context: TestContext): Promise<TestResult | undefined> {
  const { frame } = context;
  const values = expressionsIn(test);
  const isOtherTable = test.kind === 'reference' && test.table !== undefined;
  if ((test.kind === 'unique' || isOtherTable) && editsReadBy(frame, values).length === 0) {
    const { rows: before, count } = (await runOnFrame([test], { ...context, frame: original }))[0] as TestResult;
    const rows = before && withoutLeftOut(frame, before);
    // Where one row of each repeated key is spared, a left-out row that passed may have been that one.
    const repeatsAreSame =
      test.kind === 'unique' && (count === 0 || (test.duplicates === 'all' && rows?.size === count));
    if (rows && (isOtherTable || repeatsAreSame)) return { count: rows.size, rows };
  }
  return (await runOnFrame([test], { ...context, frame: frameFor(frame, values) }))[0];
}

/** Runs the tests. After a correction, a test over the whole table runs again only if it reads what has changed. */
export async function runTests(tests: readonly RuleTest[], context: TestContext): Promise<TestResult[]> {
  const { frame } = context;
  if (!frame.corrected) return runOnFrame(tests, context);
  const rowTests = tests.filter((test) => test.kind === 'row');
  const ofRows = await recheckRows(rowTests, frame.corrected.original, context);
  const results = new Map<RuleTest, TestResult | undefined>(rowTests.map((test, index) => [test, ofRows[index]]));
  for (const test of tests.filter(({ kind }) => kind !== 'row')) {
    results.set(test, await recheckTable(test, frame.corrected.original, context));
  }
  return tests.map((test) => results.get(test) as TestResult);
}
