import { type Field, type Params, quoteName, type Schema, typeText, type UserFunction } from '@schema-studio/schema';

export interface NamedValue {
  /** As written in an expression: `"Unit Price"`, `customer.email`. */
  readonly expression: string;
  /** Its type, in short. */
  readonly detail?: string;
  readonly description?: string;
}

/** What an expression may name, for completion and help. */
export interface ExpressionNames {
  readonly columns: readonly NamedValue[];
  readonly params: Params;
  readonly functions: readonly UserFunction[];
  /** Whether `$value` refers to the cell. */
  readonly hasValue?: boolean;
  readonly hasAggregates?: boolean;
}

function valuesIn(expression: string, field: Field): NamedValue[] {
  const own = { expression, detail: typeText(field), description: field.description ?? field.title };
  if (field.type === 'list') return [own, ...valuesIn(`${expression}[]`, field.items).slice(1)];
  if (field.type !== 'struct') return [own];
  return [own, ...field.fields.flatMap((inner) => valuesIn(`${expression}.${quoteName(inner.name)}`, inner))];
}

/** The names of a schema's checks: its declared columns. */
export function declaredNames(schema: Schema | undefined): ExpressionNames {
  const { columns = [], params = {}, functions = [] } = schema ?? {};
  return {
    columns: columns.flatMap((column) => (column.regex ? [] : valuesIn(quoteName(column.name), column))),
    params,
    functions,
  };
}
