// What Pydantic and marshmallow share: a class for each record, and code for the checks that their constraints lack.

import {
  type CheckSettings,
  type Column,
  type ColumnCheck,
  columnCheckMessage,
  columnsIn,
  type Field,
  type FieldReference,
  type Schema,
  type TypedExpression,
  tableCheckMessage,
  variableReference,
} from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { ifPrintable } from '../shared/unprintable.ts';
import { indented } from './layout.ts';
import { type Block, type Library, pythonClass, pythonModule } from './module.ts';
import { not } from './rules/build.ts';
import { rowPathsOf } from './rules/nested.ts';
import { plainDialect } from './rules/plain.ts';
import { printRule } from './rules/print.ts';
import { cellViolation, rowViolation } from './rules/violations.ts';
import { pythonDocstring, pythonString } from './text.ts';

/** A check that needs more than its own value. */
export interface RecordRule {
  /** What to call its method. */
  readonly name: string;
  /** The column that it is on. */
  readonly column: string | undefined;
  /** `fail` gives the statement that rejects the record, from the message's literal. */
  body(fail: (message: string) => string): Block;
}

export abstract class RecordExporter {
  protected readonly schema: Schema;
  protected readonly tracker: LossTracker;
  /** The attribute that each column is declared as. */
  protected readonly identifiers = new Map<Field, string>();
  readonly #classes: Block[] = [];
  readonly #dialect = plainDialect((reference, holder) => this.read(reference, holder));
  readonly #done = new Set<ColumnCheck>();

  constructor(schema: Schema) {
    this.schema = schema;
    this.tracker = new LossTracker(schema);
  }

  /** The code for a field's value. `holder` is the code for the struct that it is in. */
  protected abstract read(reference: FieldReference, holder: string | undefined): string;

  /** Adds the class after those that it uses, and gives its name. */
  protected abstract recordClass(wanted: string, columns: readonly Column[], isRoot: boolean): string;

  export(library: Library): Exported {
    this.tracker.markExported(this.schema, 'description', 'add_missing_columns');
    this.recordClass(this.schema.name ?? 'record', this.schema.columns, true);
    return { text: pythonModule(this.#classes, library), losses: this.tracker.losses() };
  }

  protected addClass(head: string, isRoot: boolean, sections: readonly Block[]): void {
    const description = isRoot ? this.schema.description?.trim() : undefined;
    const docstring = description ? [pythonDocstring(description, '    ')] : [];
    this.#classes.push(pythonClass(head, [docstring, ...sections.map(indented)]));
  }

  protected markExported(check: ColumnCheck): void {
    this.#done.add(check);
    if (check.check === 'unique_values_eq') this.tracker.markExportedPerRow(check);
    else this.tracker.markExported(check);
  }

  /** Python has one kind of float. */
  protected markType(field: Field): void {
    if (field.type === 'float32')
      this.tracker.markWeakened(field, 'type', 'The type float32 becomes float, which has 64 bits.');
  }

  /** A call of the helper `require` or `advise`, for a check that needs only a value that is there. */
  protected validator(check: ColumnCheck, field: Field): string | undefined {
    if (check.ignore_nulls === false && field.nullable) return undefined;
    return ifPrintable(() => {
      const violation = cellViolation(check, variableReference(field, 'value', false), this.schema);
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
  protected remaining(): RecordRule[] {
    const schema = this.schema;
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
      if (rule) this.tracker.markExported(check);
      return rule ?? [];
    });
    return [...ofCells, ...ofRows];
  }
}
