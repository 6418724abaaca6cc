import { type NamedValue, spark } from '@schema-studio/compile';
import type { Expression } from '@schema-studio/schema';
import { type Data, Sql } from './python-data.ts';

/** Gives the SQL of an expression on the table at hand. */
export type Print = (value: Expression) => Sql;
export type Fields = Readonly<Record<string, Data | undefined>>;

/** Runs `make` twice: first to learn which expressions it prints, so that what they share is computed once. */
export function withValues<Made>(
  make: (sql: Print) => Made,
  named: ReadonlyMap<Expression, string> = new Map(),
): [Made, Data[]] {
  const wanted: Expression[] = [];
  make((value) => new Sql(String(wanted.push(value))));
  const { layers, texts } = spark.printValues(wanted, named, '_v');
  const made = make(() => new Sql(texts.shift() ?? ''));
  return [made, layers.map((layer) => new Map(layer.map(({ name, sql }) => [name, new Sql(sql)])))];
}

export const byName = (values: readonly NamedValue[], sql: Print): Map<string, Data> =>
  new Map(values.map(({ name, value }) => [name, sql(value)]));
