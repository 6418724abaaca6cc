import {
  build,
  type Column,
  type ColumnCheck,
  type ColumnCheckEntry,
  columnChecks,
  declaredColumn,
  type Expression,
  evaluateCondition,
  familyOf,
  listed,
  literalFor,
  type Operand,
  type Schema,
  type Scope,
  type TableCheck,
  valueTypeOf,
} from '@schema-studio/schema';
import { keywords, optionalString } from '../python/literals.ts';
import { pythonString } from '../python/text.ts';
import type { Ledger } from '../shared/ledger.ts';
import { portableName } from '../shared/sql-names.ts';
import { ifPrintable, Unprintable } from '../shared/unprintable.ts';
import { ConditionPrinter } from './sql-condition.ts';

type Check = ColumnCheck | TableCheck;

/** Those that both databases store as a value of their own. SQLite keeps an interval as a moment. */
const comparable = new Set(['text', 'number', 'boolean', 'moment', 'time']);

/** SQLAlchemy takes `:word` for a parameter, even inside quotes. */
const escapeColons = (sql: string): string =>
  sql.replace(/(?<![:\p{L}\p{N}_$]):(?=[\p{L}\p{N}_$]+(?![:\p{L}\p{N}_$]))/gu, '\\:');

/** Writes a table's constraints, and accounts for the checks behind them. */
export class Constraints {
  readonly written: string[] = [];
  readonly #schema: Schema;
  readonly #ledger: Ledger;
  readonly #names: ReadonlyMap<Column, string>;
  readonly #taken = new Set<string>();

  /** `names` has each column that the table has, with its name there. */
  constructor(schema: Schema, ledger: Ledger, names: ReadonlyMap<Column, string>) {
    this.#schema = schema;
    this.#ledger = ledger;
    this.#names = names;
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
      ...(name === undefined || isFree ? [] : ['its name is left out']),
      ...(message === undefined ? [] : ['its message is left out']),
    ];
    if (lacks.length === 0) this.#ledger.carry(check);
    else this.#ledger.weaken(check, 'check', `The check ${check.check} is kept, but ${listed(lacks, 'and')}.`);
  }

  addColumnChecks(column: Column): void {
    // SQL has no integer of one byte.
    if (column.type === 'int8')
      this.written.push(
        `CheckConstraint(${pythonString(escapeColons(`${portableName(this.#names.get(column) ?? '')} BETWEEN -128 AND 127`))})`,
      );
    for (const check of column.checks) {
      this.#addCondition(check, () => {
        const cell = this.#operand(column);
        const { value } = cell;
        const entry: ColumnCheckEntry = columnChecks[check.check];
        const scope = { ...this.#scope(), value: cell };
        const passes = entry.test(check, {
          value,
          literal: (given) => literalFor(given, value.type),
          condition: (text) => evaluateCondition(text, scope).value,
        });
        if (!('kind' in passes)) throw new Unprintable();
        const maySeeNull =
          check.check === 'expr' && check.ignore_nulls !== false && (column.nullable || !column.required);
        return [maySeeNull ? build.or(build.isNull(value), passes) : passes, scope];
      });
    }
  }

  addRowCheck(check: TableCheck & { check: 'expr' }): void {
    this.#addCondition(check, () => [evaluateCondition(check.expr, this.#scope()).value, this.#scope()]);
  }

  #operand(column: Column): Operand {
    const name = this.#names.get(column);
    if (name === undefined || !comparable.has(familyOf(column))) throw new Unprintable();
    return { value: build.column(portableName(name), valueTypeOf(column)), fault: build.FALSE };
  }

  #scope(): Scope {
    const { params, functions, columns } = this.#schema;
    return {
      params,
      functions,
      has: (name) => columns.some((column) => column.name === name),
      column: (name) => this.#operand(declaredColumn(this.#schema, name).column),
    };
  }

  /** A constraint lets null pass, as a check does; a `where` that is null makes the whole null. */
  #addCondition(check: Check, lower: () => [passes: Expression, scope: Scope]): void {
    if (check.severity === 'warning') return;
    ifPrintable(() => {
      const [passes, scope] = lower();
      const skipped = check.where === undefined ? build.FALSE : build.not(evaluateCondition(check.where, scope).value);
      const printer = new ConditionPrinter();
      const sql = printer.print(build.or(skipped, check.ignore_nulls === false ? build.holds(passes) : passes));
      // SQLAlchemy has no escape for a backslash before a colon.
      if (!sql.includes('\\:')) this.add(check, 'CheckConstraint', [pythonString(escapeColons(sql))], printer.caveats);
    });
  }
}
