import { type Column, declaredSymbols, resolveCondition, type TableCheck } from '@schema-studio/schema';
import { isPlain } from '../shared/checks.ts';
import { mapAll } from '../shared/keywords.ts';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { postgresName } from '../shared/sql-names.ts';
import { ifPrintable } from '../shared/unprintable.ts';
import type { Constraint } from './column.ts';
import type { Table } from './dialect.ts';
import { typeName } from './types.ts';

const columnsNamed = (wanted: readonly string[], { names }: Table): Column[] | undefined =>
  mapAll(wanted, (name) => [...names.keys()].find((column) => column.name === name));

const listOf = (columns: readonly Column[], { names }: Table): string =>
  columns.map((column) => names.get(column)).join(', ');

const isKey = (columns: readonly Column[] | undefined): columns is Column[] =>
  columns !== undefined && new Set(columns).size === columns.length;

export interface Keys {
  readonly constraints: Constraint[];
  /** Each follows `ON table`. */
  readonly indexes: Constraint[];
  /** Each refers to another table, which the database may not have yet. */
  readonly later: string[];
}

export function keysOf(table: Table, tableName: string, tracker: LossTracker): Keys {
  const keys: Keys = { constraints: [], indexes: [], later: [] };
  const unique = [...table.names.keys()].filter((column) => column.unique).map((column) => [column]);
  const enforced = table.schema.checks.filter(({ severity }) => severity !== 'warning');
  const addUnique = (check: TableCheck & { check: 'unique' }): void => {
    const [columns, { where }] = [columnsNamed(check.columns, table), check];
    const filter =
      where === undefined
        ? ''
        : ifPrintable(() => table.printer.print(resolveCondition(where, declaredSymbols(table.schema))).text);
    // An index's condition must give the same answer at any time and under any setting.
    if (!isKey(columns) || filter === undefined || /now\(\)|concat\(|\)::(date|time|interval)/.test(filter)) return;
    if (filter) keys.indexes.push({ sql: `(${listOf(columns, table)}) WHERE ${filter}`, check });
    else {
      keys.constraints.push({ sql: `UNIQUE (${listOf(columns, table)})`, check });
      unique.push(columns);
    }
    tracker.markExported(check);
    if (check.duplicates === 'exclude_last')
      tracker.markChanged(check, 'check', 'Among duplicates, the first row passes, not the last.');
  };
  const addReference = (check: TableCheck & { check: 'foreign_key' }): void => {
    const [columns, targets] = [columnsNamed(check.columns, table), columnsNamed(check.references, table)];
    if (!isKey(columns) || !isPlain(check)) return;
    const from = `FOREIGN KEY (${listOf(columns, table)}) REFERENCES`;
    if (check.table !== undefined) {
      keys.later.push(
        `ALTER TABLE ${tableName} ADD ${from} ${postgresName(check.table)} (${check.references.map(postgresName).join(', ')});`,
      );
      tracker.markWeakened(
        check,
        'check',
        `The foreign key to ${check.table} is written as a comment, to be run once that table exists.`,
      );
      return;
    }
    const family = (column: Column | undefined): string | undefined =>
      column &&
      typeName(column).replace(/^(smallint|bigint)$|\(.*\)/, (found) => (found.startsWith('(') ? '' : 'integer'));
    if (!isKey(targets) || columns.some((column, index) => family(column) !== family(targets[index]))) return;
    if (!unique.some((key) => key.length === targets.length && key.every((column) => targets.includes(column)))) {
      tracker.markDropped(check, 'check', `the foreign key, since ${check.references.join(', ')} is not unique`);
      return;
    }
    // A row may refer to one that comes after it.
    keys.constraints.push({
      sql: `${from} ${tableName} (${listOf(targets, table)}) DEFERRABLE INITIALLY DEFERRED`,
      check,
    });
    tracker.markExported(check);
  };
  for (const check of enforced) if (check.check === 'unique') addUnique(check);
  for (const check of enforced) if (check.check === 'foreign_key') addReference(check);
  return keys;
}
