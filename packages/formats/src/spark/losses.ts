import { type Column, type Field, quoted, type Schema } from '@schema-studio/schema';
import type { LossTracker } from '../shared/loss-tracker.ts';

/** A Spark schema cannot have a column whose name is a pattern. */
export const namedColumns = (columns: readonly Column[]): Column[] => columns.filter(({ regex }) => !regex);

/** Marks what one of Spark's notations exports. SQL holds less than a `StructType`, as JSON or as Python. */
export function markColumns(schema: Schema, tracker: LossTracker, notation: 'sql' | 'struct'): void {
  const markType = (field: Field): void => {
    if (field.type === 'time')
      tracker.markWeakened(field, 'type', 'The type becomes text, since Spark 3 has no time of day.');
    if (field.type === 'any')
      tracker.markWeakened(field, 'type', 'The type becomes text; a nested value is read as its JSON.');
    if (field.type === 'struct') markFields(field.fields);
    if (field.type === 'list') markPart(field.items);
    if (field.type !== 'map') return;
    if (field.keys.nullable) tracker.markChanged(field.keys, 'nullable', 'In Spark, a key may never be empty.');
    markType(field.keys);
    markPart(field.values);
  };
  const markPart = (field: Field): void => {
    if (notation === 'struct') tracker.markExported(field, 'nullable');
    markType(field);
  };
  const markFields = (columns: readonly Column[]): void => {
    const folded = new Map<string, string>();
    for (const column of tracker.dropPatterns(columns)) {
      const twin = folded.get(column.name.toLowerCase());
      if (twin === undefined) folded.set(column.name.toLowerCase(), column.name);
      else
        tracker.markChanged(
          column,
          'name',
          `Spark distinguishes it from ${quoted(twin)} only with spark.sql.caseSensitive.`,
        );
      if (notation === 'sql' && /\$\{\S+?\}/.test(column.name))
        tracker.markChanged(
          column,
          'name',
          'Spark keeps this name only with spark.sql.variable.substitute turned off.',
        );
      if (!column.required && !column.nullable)
        tracker.markWeakened(
          column,
          'nullable',
          'The column becomes nullable, since Spark reads an absent column as null.',
        );
      tracker.markExported(column, 'nullable', 'required', 'description');
      if (notation === 'struct') tracker.markExported(column, 'title', 'metadata');
      markType(column);
    }
  };
  markFields(schema.columns);
}

export const mayBeNull = ({ nullable, required }: Column): boolean => nullable || !required;
