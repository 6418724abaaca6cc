import { type Column, type Field, quoted, type Schema } from '@schema-studio/schema';
import type { Ledger } from '../shared/ledger.ts';

/** A pattern stands for columns that a Spark schema cannot name. */
export const namedColumns = (columns: readonly Column[]): Column[] => columns.filter(({ regex }) => !regex);

/** Notes what one of Spark's spellings holds. SQL holds less than a `StructType`, as JSON or as Python. */
export function carryColumns(schema: Schema, ledger: Ledger, spelling: 'sql' | 'struct'): void {
  const carryType = (field: Field): void => {
    if (field.type === 'time') ledger.weaken(field, 'type', 'It becomes text, since Spark 3 has no time of day.');
    if (field.type === 'any') ledger.weaken(field, 'type', 'It becomes text; a nested value is read as its JSON.');
    if (field.type === 'struct') carryFields(field.fields);
    if (field.type === 'list') carryPart(field.items);
    if (field.type !== 'map') return;
    if (field.keys.nullable) ledger.weaken(field.keys, 'nullable', 'In Spark, a key may never be empty.');
    else ledger.carry(field.keys, 'nullable');
    carryType(field.keys);
    carryPart(field.values);
  };
  const carryPart = (field: Field): void => {
    if (spelling === 'struct') ledger.carry(field, 'nullable');
    carryType(field);
  };
  const carryFields = (columns: readonly Column[]): void => {
    const folded = new Map<string, string>();
    for (const column of columns) {
      if (column.regex) {
        ledger.weaken(column, 'regex', 'It is left out, since its name is a pattern.');
        continue;
      }
      const twin = folded.get(column.name.toLowerCase());
      if (twin === undefined) folded.set(column.name.toLowerCase(), column.name);
      else ledger.weaken(column, 'name', `Spark tells it from ${quoted(twin)} only with spark.sql.caseSensitive.`);
      if (spelling === 'sql' && /\$\{\S+?\}/.test(column.name))
        ledger.weaken(column, 'name', 'Spark keeps this name only with spark.sql.variable.substitute turned off.');
      if (!column.required && !column.nullable)
        ledger.weaken(column, 'nullable', 'It may be empty, since Spark reads an absent column as null.');
      ledger.carry(column, 'nullable', 'required', 'description');
      if (spelling === 'struct') ledger.carry(column, 'title', 'metadata');
      carryType(column);
    }
  };
  carryFields(schema.columns);
}

export const mayBeNull = ({ nullable, required }: Column): boolean => nullable || !required;
