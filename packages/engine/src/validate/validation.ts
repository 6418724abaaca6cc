import { duckdb, type Plan } from '@schema-studio/compile';
import { build, type Schema, textOfPart } from '@schema-studio/schema';
import type { OutputFormat } from '@schema-studio/write';
import type { Database } from '../database/database.ts';
import { malformedAt } from '../load/malformed-at.ts';
import { sourceOf } from '../load/source-of.ts';
import { type Report, reportOf } from '../report/report.ts';
import { type Sink, type WriteRowsOptions, type Written, writeRows } from '../report/write-rows.ts';
import type { Example, FieldPreview, Outcome, Page, RowFilter, ValueCount } from '../results.ts';
import { type Frame, frameOf, only, rowAndLineOf, valuesAt, withoutLeftOut } from './frame.ts';
import { matchRows } from './match-rows.ts';
import { outcomeOf } from './outcome.ts';
import { RowSet } from './row-set.ts';
import type { PlanRun } from './run-plan.ts';
import { examplesShown } from './run-tests.ts';
import { type ShownCell, shownCell } from './shown-cell.ts';
import { sortedPositions } from './sort-rows.ts';
import { rejectedBy, type Violation } from './violation.ts';

const { FALSE, nullAsFalse } = build;

const matchKey = ({ search, values }: RowFilter): string | undefined =>
  search || values?.length ? JSON.stringify([search, values]) : undefined;

/** The result of checking one file against one schema. The counts are known; rows and values are fetched on demand. */
export class Validation {
  readonly database: Database;
  readonly schema: Schema;
  readonly plan: Plan;
  readonly run: PlanRun;
  readonly outcome: Outcome;
  readonly #rejected: RowSet;
  readonly #violations: ReadonlyMap<string, Violation>;
  readonly #matches = new Map<string, RowSet>();

  constructor(database: Database, schema: Schema, plan: Plan, run: PlanRun) {
    this.database = database;
    this.schema = schema;
    this.plan = plan;
    this.run = run;
    this.#rejected = rejectedBy(run.violations, run.frame.rowCount);
    this.#violations = new Map(run.violations.map((violation) => [violation.problem.id, violation]));
    this.outcome = outcomeOf(schema, plan, run, this.#rejected);
  }

  /** The checked table. */
  get frame(): Frame {
    return this.run.frame;
  }

  /** Runs a filter's search and value filters, which `rowsOf` and `count` need. `page` and `write` do so themselves. */
  async prepare(filter: RowFilter, signal?: AbortSignal): Promise<void> {
    const key = matchKey(filter);
    if (key !== undefined && !this.#matches.has(key)) this.#matches.set(key, await matchRows(this, filter, signal));
  }

  rowsOf(filter: RowFilter): RowSet {
    const { rows, problem, column } = filter;
    const { rowCount } = this.frame;
    const having = (wanted: (violation: Violation) => boolean): RowSet =>
      RowSet.union(
        rowCount,
        this.run.violations.flatMap((violation) => (violation.rows && wanted(violation) ? [violation.rows] : [])),
      );
    let set = rows === 'all' ? RowSet.all(rowCount) : rows === 'valid' ? this.#rejected.complement() : this.#rejected;
    if (filter.withProblems) set = set.intersection(having(() => true));
    if (problem !== undefined) set = set.intersection(having((violation) => violation.problem.id === problem));
    if (column !== undefined)
      set = set.intersection(
        having((violation) => violation.problem.marks.includes(column) || violation.problem.column === column),
      );
    const key = matchKey(filter);
    const matching = key === undefined ? set : this.#matches.get(key);
    if (!matching) throw new Error('The filter has not been prepared.');
    return withoutLeftOut(this.frame, set.intersection(matching));
  }

  async #positions(filter: RowFilter, offset: number, limit: number, signal?: AbortSignal): Promise<number[]> {
    await this.prepare(filter, signal);
    const rows = this.rowsOf(filter);
    const order = filter.sort && (await sortedPositions(this, filter.sort, signal));
    if (!order) return rows.slice(offset, limit);
    const positions: number[] = [];
    for (let [index, skip] = [0, offset]; index < order.length && positions.length < limit; index++) {
      const position = order[index] as number;
      if (rows.has(position) && skip-- <= 0) positions.push(position);
    }
    return positions;
  }

  count(filter: RowFilter): number {
    return this.rowsOf(filter).size;
  }

  /** The numbers of these rows in the file. */
  sourceRows(filter: RowFilter): number[] {
    return this.rowsOf(filter)
      .slice(0, Number.POSITIVE_INFINITY)
      .map((position) => rowAndLineOf(this.frame, position).row);
  }

  #problemsAt(position: number): Violation['problem'][] {
    return this.run.violations.filter(({ rows }) => rows?.has(position)).map(({ problem }) => problem);
  }

  async #rows(
    frame: Frame,
    positions: readonly number[],
    columns: readonly ShownCell[],
    signal?: AbortSignal,
  ): Promise<Page> {
    const optional = columns.filter(({ cell }) => cell.absent && !build.isFalse(cell.absent));
    const expressions = [
      ...columns.map(({ text }) => text),
      ...optional.map(({ cell }) => nullAsFalse(cell.absent ?? FALSE)),
    ];
    const ascending = positions.toSorted((one, other) => one - other);
    const values = await valuesAt(this.database, frame, ascending, expressions, signal);
    const valuesOf = new Map(ascending.map((position, index) => [position, values[index]]));
    const rows = positions.map((position) => {
      const found = valuesOf.get(position) ?? [];
      const absent = new Set(optional.filter((_, at) => found[columns.length + at]));
      const location = rowAndLineOf(frame, position);
      const cells = columns.map((column, at) => (absent.has(column) ? undefined : found[at]));
      return { ...location, cells, rejected: false, problems: [], text: malformedAt(frame.file, location.row)?.text };
    });
    return { columns: columns.map(({ name }) => name), rows };
  }

  async page(
    filter: RowFilter,
    offset: number,
    limit: number,
    names?: readonly string[],
    signal?: AbortSignal,
  ): Promise<Page> {
    const columns = (names ?? this.plan.columns.map(({ name }) => name)).flatMap((name) => shownCell(this, name) ?? []);
    const positions = await this.#positions(filter, offset, limit, signal);
    const page = await this.#rows(this.frame, positions, columns, signal);
    const rows = page.rows.map((row, index) => {
      const position = positions[index] as number;
      return {
        ...row,
        rejected: this.#rejected.has(position),
        problems: this.#problemsAt(position).map(({ id }) => id),
      };
    });
    return { ...page, rows };
  }

  /** The text of some of the file's own columns, by row number, whatever the mapping made of them. */
  async fileCells(
    rows: readonly number[],
    columnIndexes: readonly number[],
    signal?: AbortSignal,
  ): Promise<Map<number, (string | null)[]>> {
    const { file } = this.frame;
    const { columns } = sourceOf(file);
    const positions = [...new Set(rows)].map((row) => row - 1).sort((one, other) => one - other);
    const texts = columnIndexes.flatMap((index) => columns[index]?.cell.text ?? []);
    const values = await valuesAt(this.database, frameOf(file), positions, texts, signal);
    return new Map(positions.map((position, index) => [position + 1, values[index] ?? []]));
  }

  /** The rows that one of `outcome.steps` removed, with the source's columns. */
  async removedRows(step: number, offset: number, limit: number, signal?: AbortSignal): Promise<Page> {
    const stage = this.run.stages.filter((_, index) => this.plan.stages[index]?.step)[step];
    if (!stage) return { columns: [], rows: [] };
    const columns = sourceOf(stage.input.file).columns.map((column) => ({ ...column, text: column.cell.text }));
    return this.#rows(stage.input, stage.removed.slice(offset, limit), columns, signal);
  }

  async examples(problem: string, signal?: AbortSignal): Promise<Example[]> {
    const { examples = [], found } = this.#violations.get(problem) ?? {};
    if (!found) return [...examples];
    const { rule, frame } = found;
    const positions = found.rows.slice(0, examplesShown);
    const values = await valuesAt(
      this.database,
      frame,
      positions,
      [rule.originalText, rule.mapped ?? rule.originalText],
      signal,
    );
    return positions.map((position, index) => {
      const location = rowAndLineOf(frame, position);
      const [value = null, mapped = null] = values[index] ?? [];
      if (rule.check === 'malformed_row')
        return { ...location, value: malformedAt(frame.file, location.row)?.text ?? null };
      return { ...location, value, ...(mapped !== value && { mapped }) };
    });
  }

  /** The most frequent values that fail, as the check saw them. Past 100,000 failing rows, of the first so many. */
  async failingValues(problem: string, signal?: AbortSignal): Promise<ValueCount[]> {
    const { found } = this.#violations.get(problem) ?? {};
    if (!found) return [];
    const failing = duckdb.selectAs(
      'x',
      [found.rule.mapped ?? found.rule.originalText],
      only(found.frame, found.rows.slice(0, 100_000)),
    );
    const sql = `SELECT x0, count(*) FROM (${failing}) GROUP BY x0 ORDER BY 2 DESC, min(${duckdb.position}) LIMIT 50`;
    return (await this.database.rows<[string | null, number]>(sql, signal)).map(([value, count]) => ({ value, count }));
  }

  /** `target` is a mapping field's `to`, or a column's name. */
  async preview(target: string, filter: RowFilter, limit: number, signal?: AbortSignal): Promise<FieldPreview[]> {
    const filling = this.plan.mappedValues.get(target) ?? this.plan.columns.find(({ name }) => name === target);
    if (!filling) return [];
    const planned = this.plan.fields.find(({ name, depth }) => name === target && depth === 0);
    const result = planned?.collect((part) => textOfPart(part, this.plan.keepsUndeclaredKeys)) ?? filling.cell.text;
    await this.prepare(filter, signal);
    const positions = this.rowsOf(filter).slice(0, limit);
    const values = await valuesAt(
      this.database,
      this.frame,
      positions,
      [result, ...filling.stages.map(({ text }) => text)],
      signal,
    );
    return positions.map((position, index) => {
      const [converted = null, ...stages] = values[index] ?? [];
      const problems = this.#problemsAt(position).filter(
        ({ column, marks }) => column === target || marks.includes(target),
      );
      return {
        row: rowAndLineOf(this.frame, position).row,
        stages,
        result: converted,
        problems: problems.map(({ id }) => id),
      };
    });
  }

  async write(filter: RowFilter, format: OutputFormat, sink: Sink, options: WriteRowsOptions = {}): Promise<Written> {
    await this.prepare(filter, options.signal);
    return writeRows(this, filter, format, sink, options);
  }

  report(signal?: AbortSignal): Promise<Report> {
    return reportOf(this, signal);
  }
}
