import { type Column, type Field, listed, quoted, type Schema, UserError } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { styled } from '../shared/identifiers.ts';
import { LossTracker } from '../shared/loss-tracker.ts';
import { markColumns, mayBeNull, namedColumns } from './losses.ts';
import { sparkTypes } from './types.ts';

/** The words that Spark reserves under `spark.sql.ansi.enforceReservedKeywords`, or reads as a table's constraint. */
const reserved = new Set(
  `all and anti any as authorization both call case cast check collate collation column constraint create cross
  current_date current_path current_time current_timestamp current_user distinct else end escape except execute false
  fetch filter for foreign from full grant group having in inner intersect into is join lateral leading left like local
  minus natural not null offset on only or order outer overlaps primary recursive references right select semi
  session_user some sql table then time to trailing union unique unknown user using when where with within`.split(
    /\s+/,
  ),
);

const sqlName = (name: string): string =>
  /^[A-Za-z_]\w*$/.test(name) && !reserved.has(name.toLowerCase()) ? name : `\`${name.replaceAll('`', '``')}\``;

const escapes: Readonly<Record<string, string>> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spark fills in `${name}` before it parses, even inside quotes, so that brace is escaped too. */
function sqlText(text: string): string {
  const escaped = (character: string): string =>
    escapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replace(/[\\'\p{Cc}\p{Zl}\p{Zp}]|(?<=\$)\{/gu, escaped)}'`;
}

function sqlType(field: Field, indent: string): string {
  switch (field.type) {
    case 'decimal':
      return `DECIMAL(${field.precision},${field.scale})`;
    case 'list':
      return `ARRAY<${sqlType(field.items, indent)}>`;
    case 'map':
      return `MAP<${sqlType(field.keys, indent)}, ${sqlType(field.values, indent)}>`;
    case 'struct': {
      const members = namedColumns(field.fields).map((inner) => sqlColumn(inner, `${indent}  `, ':'));
      const line = members.join(', ');
      if (line.length <= 60 && !line.includes('\n')) return `STRUCT<${line}>`;
      return `STRUCT<\n${members.map((member) => `${indent}  ${member}`).join(',\n')}\n${indent}>`;
    }
    default:
      return sparkTypes[field.type].sql;
  }
}

function sqlColumn(column: Column, indent: string, separator = ''): string {
  const comment = column.description === undefined ? '' : ` COMMENT ${sqlText(column.description)}`;
  return `${sqlName(column.name)}${separator} ${sqlType(column, indent)}${mayBeNull(column) ? '' : ' NOT NULL'}${comment}`;
}

export function writeDdl({ schema }: ExportInput): Exported {
  const tracker = new LossTracker(schema);
  markColumns(schema, tracker, 'sql');
  const columns = namedColumns(schema.columns).map((column) => sqlColumn(column, ''));
  return { text: `${columns.join(',\n') || 'STRUCT<>'}\n`, losses: tracker.losses() };
}

/** Spark refuses these as properties, or takes them as settings of the table. */
const isReservedProperty = (key: string): boolean =>
  /^(?:(?:provider|location|owner|external|comment|collation|path|table_type|is_managed_location)$|(?:spark|option|delta)\.)/i.test(
    key,
  );

function tableProperties(schema: Schema, tracker: LossTracker): string[] {
  const entries = Object.entries(schema.metadata ?? {});
  const kept = entries.flatMap(([key, value]) =>
    typeof value === 'string' && !isReservedProperty(key) ? [[key, value] as const] : [],
  );
  const left = entries.filter(([key]) => !kept.some(([other]) => other === key)).map(([key]) => quoted(key));
  if (left.length === 0) tracker.markExported(schema, 'metadata');
  else
    tracker.markDropped(
      schema,
      'metadata',
      `the metadata ${listed(left, 'and')}, since a table property must be text, with a key that Spark does not reserve`,
    );
  const lines = kept.map(([key, value]) => `  ${sqlText(key)} = ${sqlText(value)}`);
  return lines.length > 0 ? [`TBLPROPERTIES (\n${lines.join(',\n')}\n)`] : [];
}

export function writeCreateTable(
  { schema }: ExportInput,
  { using = 'parquet' }: Readonly<Record<string, string>>,
): Exported {
  const tracker = new LossTracker(schema);
  markColumns(schema, tracker, 'sql');
  tracker.markExported(schema, 'description');
  const columns = namedColumns(schema.columns).map((column) => `  ${sqlColumn(column, '  ')}`);
  if (columns.length === 0) throw new UserError('A table needs at least one column with a name that is not a pattern.');
  // Spark's own catalogue takes only letters, digits and underscores in a table's name.
  const name = /^\w+$/.test(schema.name ?? '') ? (schema.name ?? '') : styled(schema.name ?? '', 'snake', 'data');
  const lines = [
    `CREATE TABLE ${sqlName(name)} (\n${columns.join(',\n')}\n)`,
    `USING ${using.toUpperCase()}`,
    ...(schema.description === undefined ? [] : [`COMMENT ${sqlText(schema.description)}`]),
    ...tableProperties(schema, tracker),
  ];
  return { text: `${lines.join('\n')};\n`, losses: tracker.losses() };
}
