// The checks that `Field` cannot express, as methods of the model.
import {
  type CheckSettings,
  type Column,
  type ColumnCheck,
  columnCheckMessage,
  columnsIn,
  type Field,
  type FieldReference,
  fieldReference,
  type Schema,
  tableCheckMessage,
} from '@schema-studio/schema';
import { indented } from '../../python/layout.ts';
import { keywords } from '../../python/literals.ts';
import type { Block } from '../../python/module.ts';
import { and, TRUE } from '../../python/rules/build.ts';
import { isNull } from '../../python/rules/logic.ts';
import { type RowPath, rowPathsOf } from '../../python/rules/nested.ts';
import { cellViolation, resolveOnCell, selected } from '../../python/rules/violations.ts';
import { pythonString } from '../../python/text.ts';
import type { Namer } from '../../shared/identifiers.ts';
import type { LossTracker } from '../../shared/loss-tracker.ts';
import { ifPrintable } from '../../shared/unprintable.ts';
import type { Backend } from './backend.ts';
import { type Body, tableBody, uniqueBody } from './table-checks.ts';

export class Methods {
  readonly blocks: Block[] = [];
  readonly #schema: Schema;
  readonly #backend: Backend;
  readonly #tracker: LossTracker;
  readonly #namer: Namer;

  constructor(schema: Schema, backend: Backend, tracker: LossTracker, namer: Namer) {
    this.#schema = schema;
    this.#backend = backend;
    this.#tracker = tracker;
    this.#namer = namer;
  }

  /** `on` is the column that the check is attached to, as the model names it. */
  #add(wanted: string, error: string, check: CheckSettings, { lines, reads, isWhole }: Body, on?: string): void {
    const { frame, cell } = this.#backend;
    const name = this.#namer.name(check.name ?? wanted, 'snake', 'check');
    const settings = keywords({
      name: check.name !== undefined && check.name !== name && pythonString(check.name),
      error: pythonString(error),
      raise_warning: check.severity === 'warning' && 'True',
      ignore_na: check.ignore_nulls === false && 'False',
    });
    const optional = on === undefined ? reads.filter(({ field }) => 'required' in field && !field.required) : [];
    const missing = [...new Set(optional.map((column) => `${pythonString(column.name)} not in ${frame.columns}`))];
    const result = isWhole
      ? 'bool'
      : missing.length > 0 && frame.result !== 'bool'
        ? `${frame.result} | bool`
        : frame.result;
    this.blocks.push(
      indented([
        on === undefined
          ? `@pa.dataframe_check(${settings.join(', ')})`
          : `@pa.check(${[pythonString(on), ...settings].join(', ')})`,
        `def ${name}(cls, ${on === undefined ? frame.parameter : cell?.parameter}) -> ${result}:`,
        ...indented([...(missing.length > 0 ? [`if ${missing.join(' or ')}:`, '    return True'] : []), ...lines]),
      ]),
    );
  }

  /** As a check on its column alone, where it needs no other. */
  #cellBody(check: ColumnCheck, column: Column): Body | undefined {
    const { cell } = this.#backend;
    const part = {
      ...fieldReference(column, column.name),
      nullable: check.ignore_nulls === false || (column.nullable && !cell?.dropsNulls),
    };
    const violation = cellViolation(check, part, this.#schema);
    const isAlone = columnsIn(violation).every(({ name }) => name === column.name);
    return cell && isAlone ? { lines: cell.check(violation, column.name), reads: [] } : undefined;
  }

  #rowBody(check: ColumnCheck, { part, inRow }: RowPath): Body {
    const violation = inRow(cellViolation(check, part, this.#schema));
    return { lines: this.#backend.check(violation), reads: columnsIn(violation) };
  }

  #presenceBody(check: ColumnCheck, part: FieldReference): Body {
    const { tests, where } = resolveOnCell(check, part, this.#schema);
    const rows = selected(where);
    const options = tests.flatMap((test) => (test.kind === 'presence' ? test.options : []));
    const counts = options.map(({ found }) => `${this.#backend.count(and(rows, selected(found)))} > 0`);
    return {
      lines: [`return ${counts.join(' and ') || 'True'}`],
      reads: [part, rows].flatMap(columnsIn),
      isWhole: true,
    };
  }

  /** `on` is given for a column, and `rowPath` for any field that a row rule can reach. */
  cellCheck(check: ColumnCheck, field: Column | Field, on: string | undefined, rowPath: RowPath | undefined): void {
    const name = rowPath?.name ?? on ?? '';
    const alone = on !== undefined && 'name' in field ? ifPrintable(() => this.#cellBody(check, field)) : undefined;
    const body = alone ?? (rowPath && ifPrintable(() => this.#rowBody(check, rowPath)));
    const needsAll = check.check === 'unique_values_eq';
    const presence =
      needsAll && body && rowPath ? ifPrintable(() => this.#presenceBody(check, rowPath.part)) : undefined;
    if (!body || (needsAll && !presence)) return;
    const sentence = columnCheckMessage(check, field);
    const error = alone || check.message !== undefined ? sentence : `${name} ${sentence}`;
    this.#add(`${name} ${check.check}`, error, check, body, alone && on);
    if (presence) this.#add(`${name} has all values`, error, check, presence);
    this.#tracker.markExported(check);
  }

  unique(column: Column): void {
    const body = column.regex
      ? undefined
      : ifPrintable(() => uniqueBody([fieldReference(column, column.name)], TRUE, column.duplicates, this.#backend));
    if (!body) return;
    this.#add(`${column.name} is unique`, `${column.name} must be unique`, {}, body);
    this.#tracker.markExported(column, 'unique', 'duplicates');
  }

  innerParts(columns: readonly Column[]): void {
    for (const rowPath of rowPathsOf({ ...this.#schema, columns })) {
      const { name, part, inRow } = rowPath;
      if (part.kind === 'field' && !part.of) continue;
      const empty = inRow(isNull({ ...part, nullable: true }));
      const mayBeAbsent = 'required' in part.field && !part.field.required;
      const isKey = name.endsWith('{key}') && !('name' in part.field);
      const lines =
        part.field.nullable || mayBeAbsent || isKey ? undefined : ifPrintable(() => this.#backend.check(empty));
      if (lines) {
        this.#add(`${name} not null`, `${name} must not be empty`, {}, { lines, reads: columnsIn(empty) });
        this.#tracker.markExported(part.field, 'nullable');
      }
      for (const check of part.field.checks) this.cellCheck(check, part.field, undefined, rowPath);
    }
  }

  tableCheck(check: Schema['checks'][number]): void {
    const body = ifPrintable(() => tableBody(check, this.#schema, this.#backend));
    if (!body) return;
    this.#add(check.check === 'expr' ? 'row rule' : check.check, tableCheckMessage(check), check, body);
    this.#tracker.markExported(check);
  }
}
