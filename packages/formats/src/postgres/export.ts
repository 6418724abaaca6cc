import { type Column, type Field, fieldReference, quoted, type Schema } from '@schema-studio/schema';
import type { Exported } from '../format.ts';
import { styled } from '../shared/identifiers.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { postgresName } from '../shared/sql-names.ts';
import { ifPrintable } from '../shared/unprintable.ts';
import { tableCondition } from '../sql/check-conditions.ts';
import { type Constraint, checkConstraint, columnSettings, fieldConstraints } from './column.ts';
import { postgresTable } from './dialect.ts';
import { keysOf } from './keys.ts';
import { legalNames, quoteText, systemColumns } from './text.ts';
import { typeName } from './types.ts';

function comment(target: string, subject: Field | Schema, tracker: LossTracker): string[] {
  const words = [subject.title, subject.description].filter(Boolean).join('\n\n');
  const text = ifPrintable(() => quoteText(words));
  if (text) tracker.markExported(subject as Field, 'title', 'description');
  return text && words ? [`COMMENT ON ${target} IS ${text};`] : [];
}

function columnNames(schema: Schema, tracker: LossTracker): Map<Column, string> {
  const columns = tracker.dropPatterns(schema.columns);
  const names = legalNames(
    columns.map(({ name }) => name),
    'column',
    systemColumns,
  );
  return new Map(
    columns.map((column, index) => {
      const name = names[index] ?? '';
      if (name !== column.name)
        tracker.markChanged(column, 'name', `PostgreSQL does not allow this name, so it becomes ${quoted(name)}.`);
      return [column, postgresName(name)];
    }),
  );
}

/** A constraint has a name where its check has one, or has a message that a comment must find it by. */
function constraintNames(
  constraints: readonly Constraint[],
  table: string,
  tracker: LossTracker,
): Map<Constraint, string> {
  const labelled = constraints.filter(({ check }) => (check?.name ?? check?.message) !== undefined);
  // The name of a key is that of its index too, and all tables share those.
  const wanted = labelled.map(({ sql, check }) => {
    const name = check?.name ?? `${check?.check}`;
    return sql.startsWith('CHECK') && check?.name ? name : styled(`${table} ${name}`, 'snake', 'table');
  });
  const names = legalNames(wanted, 'check', [table]);
  for (const { check } of labelled) {
    if (check?.message && !ifPrintable(() => quoteText(check.message ?? '')))
      tracker.markWeakened(check, 'check', 'The check is exported without its message.');
  }
  return new Map(labelled.map((constraint, index) => [constraint, postgresName(names[index] ?? '')]));
}

export function exportTable(schema: Schema): Exported {
  const tracker = new LossTracker(schema);
  const [tableName = ''] = legalNames([schema.name ?? 'data'], 'table');
  const table = postgresName(tableName);
  if (tableName !== (schema.name ?? 'data'))
    tracker.markChanged(schema, 'name', `PostgreSQL does not allow its name, so it becomes ${quoted(tableName)}.`);
  if (schema.strict === true && !schema.columns.some(({ regex }) => regex)) tracker.markExported(schema, 'strict');
  const names = columnNames(schema, tracker);
  const columns = [...names].map(([column, name]) => ({ column, name }));
  const exported = postgresTable(schema, names);
  // A column that may be absent is still NOT NULL here.
  const own = columns.map(({ column }) =>
    fieldConstraints({ ...fieldReference(column, column.name), nullable: column.nullable }, exported, tracker),
  );
  const keys = keysOf(exported, table, tracker);
  const rules = schema.checks.flatMap((check) =>
    checkConstraint(check, () => tableCondition(check, schema), exported, tracker),
  );
  const labels = constraintNames([...own.flat(), ...keys.constraints, ...rules, ...keys.indexes], tableName, tracker);
  const printConstraint = (constraint: Constraint): string =>
    (labels.has(constraint) ? `CONSTRAINT ${labels.get(constraint)} ` : '') + constraint.sql;
  const definitions = columns.map(({ column, name }, index) => {
    const [head, checks] = [
      [name, typeName(column), ...columnSettings(column, exported, tracker)].join(' '),
      (own[index] ?? []).map(printConstraint),
    ];
    return [head, ...checks].join(checks.length === 1 && `${head} ${checks[0]}`.length <= 96 ? ' ' : '\n        ');
  });
  const lines = [...definitions, ...[...keys.constraints, ...rules].map(printConstraint)];
  const messages = [...labels].flatMap(([constraint, label]) => {
    const { message } = constraint.check ?? {};
    const text = message && ifPrintable(() => quoteText(message));
    const target = keys.indexes.includes(constraint) ? `INDEX ${label}` : `CONSTRAINT ${label} ON ${table}`;
    return text ? [`COMMENT ON ${target} IS ${text};`] : [];
  });
  const sections = [
    [`CREATE TABLE ${table} (${lines.map((line) => `\n    ${line}`).join(',')}\n);`],
    keys.indexes.map((index) =>
      ['CREATE UNIQUE INDEX', labels.get(index), 'ON', table, `${index.sql};`].filter(Boolean).join(' '),
    ),
    [
      ...comment(`TABLE ${table}`, schema, tracker),
      ...columns.flatMap(({ column, name }) => comment(`COLUMN ${table}.${name}`, column, tracker)),
      ...messages,
    ],
    keys.later.flatMap((statement) => statement.split(/[\r\n\0]/)).map((line) => `-- ${line}`),
  ];
  const text = sections
    .filter((section) => section.length > 0)
    .map((section) => `${section.join('\n')}\n`)
    .join('\n');
  return { text, losses: tracker.losses() };
}
