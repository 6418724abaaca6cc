import {
  type ColumnDocument,
  type FieldDocument,
  numberFrom,
  quoted,
  type Value,
  withoutDefaults,
} from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { changed, notImported } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';
import { validDocument } from '../shared/valid-document.ts';
import { applyConstraints } from './apply-constraints.ts';
import { type DdlDialect, dialects } from './dialects.ts';
import type { Dropped, Refuse, SqlField, SqlTable, SqlType } from './model.ts';
import { atomicType, loosen } from './read-types.ts';

const drop = (reporter: LossReporter, [check, what]: Dropped): void => reporter.report(check, notImported(what));

/** JSON is written as text. MySQL writes numbers so too, and a boolean as 0 or 1. */
function defaultOf(value: Value, declared: SqlType, { type }: FieldDocument): Value {
  if (declared.kind === 'atomic' && declared.name.startsWith('json') && typeof value === 'string')
    return unlessThrown(SyntaxError, (): Value => JSON.parse(value)) ?? value;
  if (type === 'boolean' && /^[01tf]$/.test(String(value))) return /[1t]/.test(String(value));
  const isNumber = /^(int|float|decimal)/.test(type) && typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value);
  return isNumber ? numberFrom(value) : value;
}

/** `dialect` is that of a script; Spark's schemas have none. */
export function toDocument(sqlTable: SqlTable, refuse: Refuse, dialect?: DdlDialect): ImportedTable {
  const { name, struct, settings, dropped = [] } = sqlTable;
  const field = (sql: SqlType, reporter: LossReporter): FieldDocument => {
    if (sql.kind === 'atomic') return atomicType(sql, dialect, reporter, refuse);
    if (sql.kind === 'struct') return { type: 'struct', fields: columns(sql.fields, reporter) };
    if (sql.kind === 'array')
      return { type: 'list', items: { ...field(sql.element, reporter.part('items')), nullable: sql.containsNull } };
    const keys = field(sql.key, reporter.part('keys'));
    if (['list', 'map', 'struct', 'any'].includes(keys.type))
      return loosen(reporter, "A map's keys have a plain type here, so any value passes.");
    return {
      type: 'map',
      keys,
      values: { ...field(sql.value, reporter.part('values')), nullable: sql.containsNull },
    };
  };

  const column = (sql: SqlField, reporter: LossReporter): ColumnDocument => {
    const { comment, title } = sql.metadata;
    const isTaken = (key: string): boolean =>
      ['comment', 'title'].includes(key) && typeof sql.metadata[key] === 'string';
    const { checks, ...type } = field(sql.type, reporter);
    for (const one of sql.dropped) drop(reporter, one);
    if (Object.hasOwn(sql.metadata, '__COLLATIONS')) drop(reporter, ['type', 'the collation']);
    const metadata = Object.entries(sql.metadata).filter(([key]) => !isTaken(key) && key !== '__COLLATIONS');
    if (sql.default !== undefined)
      reporter.report('default', changed('The default fills every empty cell, not only an absent one.'));
    return {
      name: sql.name,
      ...type,
      nullable: sql.nullable,
      ...(sql.default !== undefined && { default: defaultOf(sql.default, sql.type, type) }),
      ...(typeof title === 'string' && { title }),
      ...(typeof comment === 'string' && { description: comment }),
      metadata: Object.fromEntries(metadata),
      ...(checks && { checks }),
    };
  };

  const columns = (fields: readonly SqlField[], owner: LossReporter): ColumnDocument[] => {
    const seen = new Set<string>();
    return fields.flatMap((sql) => {
      const isBlank = sql.name.trim() === '';
      if (!isBlank && !seen.has(sql.name)) {
        seen.add(sql.name);
        return column(sql, owner.field(sql.name));
      }
      if (!dialect) refuse(sql, isBlank ? 'This field has no name.' : `There is already a field ${quoted(sql.name)}.`);
      drop(owner, ['name', isBlank ? 'a field without a name' : `the second field ${quoted(sql.name)}`]);
      return [];
    });
  };

  if (struct.fields.length === 0) refuse(struct, 'This schema has no fields.');
  const table = new LossReporter();
  const constraints = sqlTable.constraints ?? struct.fields.flatMap((one) => one.constraints ?? []);
  const constrained = applyConstraints(
    name,
    columns(struct.fields, table),
    constraints,
    dialect ?? dialects.spark,
    table,
  );
  const document = withoutDefaults({ version: 1, name, ...settings, ...constrained });
  for (const one of dropped) drop(table, one);
  return { name: name ?? 'schema', ...validDocument(document, table) };
}
