import type { Part } from '../conversion/part.ts';
import type { Column, Schema } from '../document/schema.ts';
import type { SymbolTable } from '../language/resolve.ts';
import { ofPart } from '../lowering/operand.ts';
import type { Scope } from '../lowering/scope.ts';
import { didYouMean } from '../names.ts';
import { matchesWhole } from '../pattern.ts';
import { SchemaError } from '../schema-error.ts';
import { fieldReference, type TypedExpression } from '../typed/tree.ts';
import { quoted } from '../wording.ts';

/** Gives the part for a declared column. `name` differs from the column's where that is a pattern. */
export type PartSource = (column: Column, name: string) => Part;

/** The declared column that an expression means by this name. As in SQL, case need not agree where only one fits. */
export function declaredColumn({ columns }: Schema, name: string): { column: Column; name: string } {
  const named = columns.filter(({ regex }) => !regex);
  const alike = named.filter((column) => column.name.toLowerCase() === name.toLowerCase());
  const column = alike.find((one) => one.name === name) ?? (alike.length === 1 ? alike[0] : undefined);
  if (column) return { column, name: column.name };
  const pattern = columns.find((one) => one.regex && matchesWhole(one.name, name));
  if (pattern) return { column: pattern, name };
  const hint = didYouMean(
    name,
    named.map((one) => one.name),
  );
  throw new SchemaError(
    `No column ${quoted(name)} is declared.${hint || ' Add it under "columns"; text goes in single quotes.'}`,
  );
}

/** The scope of a schema's checks: its declared columns, converted. */
export function declaredScope(schema: Schema, partOf: PartSource): Scope {
  const names = new Set(schema.columns.map(({ name }) => name));
  return {
    params: schema.params,
    functions: schema.functions,
    has: (name) => names.has(name),
    column: (wanted) => {
      const { column, name } = declaredColumn(schema, wanted);
      return ofPart(partOf(column, name));
    },
  };
}

/** The names of a schema's checks, for an export, which has no values. `value` is what `$value` refers to. */
export function declaredSymbols(schema: Schema, value?: TypedExpression): SymbolTable {
  return {
    params: schema.params,
    functions: schema.functions,
    has: (name) => schema.columns.some((column) => column.name === name),
    column: (wanted) => {
      const { column, name } = declaredColumn(schema, wanted);
      return fieldReference(column, name);
    },
    variable: (name) => (name === 'value' ? value : undefined),
  };
}
