import {
  type Column,
  type ColumnCheck,
  fieldReference,
  listed,
  type Schema,
  type TableCheck,
} from '@schema-studio/schema';
import { Printer } from '../expressions/print.ts';
import { keywords, optionalString } from '../python/literals.ts';
import { pythonString } from '../python/text.ts';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { portableName } from '../shared/sql-names.ts';
import { ifPrintable } from '../shared/unprintable.ts';
import { type CheckCondition, columnCondition, tableCondition } from '../sql/check-conditions.ts';
import { portableDialect } from './dialect.ts';

type Check = ColumnCheck | TableCheck;

/** SQLAlchemy takes `:word` for a parameter, even inside quotes. */
const escapeColons = (sql: string): string =>
  sql.replace(/(?<![:\p{L}\p{N}_$]):(?=[\p{L}\p{N}_$]+(?![:\p{L}\p{N}_$]))/gu, '\\:');

/** Writes a table's constraints, and accounts for the checks behind them. */
export class Constraints {
  readonly written: string[] = [];
  readonly schema: Schema;
  readonly tracker: LossTracker;
  readonly names: ReadonlyMap<Column, string>;
  readonly #taken = new Set<string>();

  /** `names` has each column that the table has, with its name there. */
  constructor(schema: Schema, tracker: LossTracker, names: ReadonlyMap<Column, string>) {
    this.schema = schema;
    this.tracker = tracker;
    this.names = names;
  }

  /** `maker` is the constraint's class, and `args` are Python. */
  add(check: Check, maker: string, args: readonly string[], caveats: Iterable<string> = []): void {
    const { name, message } = check;
    // PostgreSQL's names have at most 63 bytes.
    const isFree = name !== undefined && /^[ -~]{1,63}$/.test(name) && !this.#taken.has(name.toLowerCase());
    if (isFree) this.#taken.add(name.toLowerCase());
    this.written.push(`${maker}(${[...args, ...keywords({ name: isFree && optionalString(name) })].join(', ')})`);
    const lacks = [
      ...caveats,
      ...(name === undefined || isFree ? [] : ['its name is not']),
      ...(message === undefined ? [] : ['its message is not']),
    ];
    if (lacks.length === 0) this.tracker.markExported(check);
    else
      this.tracker.markWeakened(check, 'check', `The check ${check.check} is exported, but ${listed(lacks, 'and')}.`);
  }

  addColumnChecks(column: Column): void {
    // SQL has no integer of one byte.
    const byteRange = `${portableName(this.names.get(column) ?? '')} BETWEEN -128 AND 127`;
    if (column.type === 'int8') this.written.push(`CheckConstraint(${pythonString(escapeColons(byteRange))})`);
    for (const check of column.checks)
      this.#addCondition(check, () => columnCondition(check, fieldReference(column, column.name), this.schema));
  }

  /** Ignores a check that is not about single rows. */
  addTableCheck(check: TableCheck): void {
    this.#addCondition(check, () => tableCondition(check, this.schema));
  }

  #addCondition(check: Check, resolve: () => CheckCondition): void {
    if (check.severity === 'warning') return;
    ifPrintable(() => {
      const { condition, isPartial } = resolve();
      const caveats = new Set<string>();
      const sql = new Printer(portableDialect(this.names, caveats)).print(condition).text;
      // SQLAlchemy has no escape for a backslash before a colon.
      if (!isPartial && !sql.includes('\\:'))
        this.add(check, 'CheckConstraint', [pythonString(escapeColons(sql))], caveats);
    });
  }
}
