// What Pydantic and marshmallow share: the checks that their own constraints cannot express, as code on one record.
import {
  type CheckSettings,
  type ColumnCheck,
  columnCheckMessage,
  columnsIn,
  type Field,
  type Schema,
  type TypedExpression,
  tableCheckMessage,
  variableReference,
} from '@schema-studio/schema';
import type { LossTracker } from '../shared/loss-tracker.ts';
import { ifPrintable } from '../shared/unprintable.ts';
import { indented } from './layout.ts';
import type { Block } from './module.ts';
import { not } from './rules/build.ts';
import { rowPathsOf } from './rules/nested.ts';
import { plainDialect } from './rules/plain.ts';
import { type PythonDialect, printRule } from './rules/print.ts';
import { cellViolation, rowViolation } from './rules/violations.ts';
import { pythonString } from './text.ts';

/** A check that needs more than its own value. */
export interface RecordRule {
  /** What to call its method. */
  readonly name: string;
  /** The column that it is on. */
  readonly column: string | undefined;
  /** `fail` gives the statement that rejects the record, from the message's literal. */
  body(fail: (message: string) => string): Block;
}

export class RecordRules {
  readonly #schema: Schema;
  readonly #tracker: LossTracker;
  readonly #dialect: PythonDialect;
  readonly #done = new Set<ColumnCheck>();

  constructor(schema: Schema, tracker: LossTracker, read: PythonDialect['read']) {
    this.#schema = schema;
    this.#tracker = tracker;
    this.#dialect = plainDialect(read);
  }

  markExported(check: ColumnCheck): void {
    this.#done.add(check);
    if (check.check === 'unique_values_eq')
      this.#tracker.markWeakened(
        check,
        'check',
        'Other values are rejected, but the export does not check that each listed value occurs.',
      );
    else this.#tracker.markExported(check);
  }

  /** Python has one kind of float. */
  markType(field: Field): void {
    if (field.type === 'float32')
      this.#tracker.markWeakened(field, 'type', 'The type float32 becomes float, which has 64 bits.');
  }

  /** A call of the helper `require` or `advise`, for a check that needs only a value that is there. */
  validator(check: ColumnCheck, field: Field): string | undefined {
    if (check.ignore_nulls === false && field.nullable) return undefined;
    return ifPrintable(() => {
      const violation = cellViolation(check, variableReference(field, 'value', false), this.#schema);
      if (columnsIn(violation).length > 0) return undefined;
      const passes = printRule(not(violation), this.#dialect);
      this.markExported(check);
      return `${check.severity === 'warning' ? 'advise' : 'require'}(lambda value: ${passes}, ${pythonString(columnCheckMessage(check, field))})`;
    });
  }

  #rule(
    name: string,
    column: string | undefined,
    message: string,
    check: CheckSettings,
    violation: () => TypedExpression,
  ): RecordRule | undefined {
    const condition = ifPrintable(() => printRule(violation(), this.#dialect));
    if (condition === undefined) return undefined;
    const text = pythonString(message);
    const body = (fail: (message: string) => string): Block => [
      `if ${condition}:`,
      ...indented([check.severity === 'warning' ? `warnings.warn(${text}, stacklevel=2)` : fail(text)]),
    ];
    return { name: check.name ?? name, column, body };
  }

  /** For the checks that no field has taken, so it is called last. */
  remaining(): RecordRule[] {
    const schema = this.#schema;
    const ofCells = rowPathsOf(schema).flatMap(({ name, part, inRow }) =>
      part.field.checks.flatMap((check) => {
        if (this.#done.has(check)) return [];
        const message = check.message ?? `${name} ${columnCheckMessage(check, part.field)}`;
        const column = part.kind === 'field' && !part.of ? name : undefined;
        const rule = this.#rule(`check ${name}`, column, message, check, () =>
          inRow(cellViolation(check, part, schema)),
        );
        if (rule) this.markExported(check);
        return rule ?? [];
      }),
    );
    const ofRows = schema.checks.flatMap((check) => {
      const rule = this.#rule('check row', undefined, tableCheckMessage(check), check, () =>
        rowViolation(check, schema),
      );
      if (rule) this.#tracker.markExported(check);
      return rule ?? [];
    });
    return [...ofCells, ...ofRows];
  }
}
