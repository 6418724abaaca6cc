// A database's condition as one of our expressions.
import { quoteName, quoteString } from '@schema-studio/schema';
import { type DdlDialect, dialects } from './dialects.ts';
import { findNamed, type Token } from './model.ts';

// While a condition is rewritten, each text stands as '0' and each column as "0", so that no pattern matches inside one.
const text = String.raw`'\d+'`;
const operand = String.raw`(?:"\d+"|${text}|-?[\d.]+)`;

const rewrites: readonly (readonly [string, string])[] = [
  [String.raw`\s*collate "c"`, ''],
  ['character varying|bpchar', 'varchar'],
  ['(timestamp|time) without time zone', '$1'],
  ['timestamp with time zone', 'timestamptz'],
  // Dumps put parentheses around each operand, and write out every cast that the database would make by itself.
  [String.raw`(?<=(?:^|[^\w\s]|\b(?:and|or|not|between|like))\s*)\((${operand})\)`, '$1'],
  [String.raw`(${text})::(date|time|timestamp|timestamptz|interval)\b(?![(\[])`, '$2 $1'],
  [String.raw`(${text}|\]\)?)::[a-z_][\w.]*(?![\w.(])(?: precision)?(?:\[\])?`, '$1'],
  [String.raw`(${operand})::(?:numeric|double precision|bigint)(?![\w(])`, '$1'],
  [String.raw`(?<![\w.])(\d+)::(?:integer|smallint)\b`, '$1'],
  [String.raw`= any \(array\[([^\]]*)\]\)|= any \(\(array\[([^\]]*)\]\)\)`, 'IN ($1$2)'],
  [String.raw`<> all \(array\[([^\]]*)\]\)|<> all \(\(array\[([^\]]*)\]\)\)`, 'NOT IN ($1$2)'],
  ['!(?=~~)', 'NOT '],
  [String.raw`~~\*`, 'ILIKE'],
  ['~~', 'LIKE'],
  [
    String.raw`(?<=(?:^|\(|\b(?:and|or))\s*)("\d+")\s*(?:!~|not (?:regexp|rlike))\s*(${text})`,
    'NOT regexp_matches($1, $2)',
  ],
  [String.raw`(?<=(?:^|\(|\b(?:and|or|not))\s*)("\d+")\s*(?:~|regexp|rlike)\s*(${text})`, 'regexp_matches($1, $2)'],
  [String.raw`\b(?:len|char_length|character_length)\s*\(`, 'length('],
  [String.raw`\bbtrim\(|\btrim\(both from `, 'trim('],
  [String.raw`\b(?:getdate|sysdatetime)\(`, 'now('],
  [String.raw`\b(?:ifnull|isnull|nvl)\(`, 'coalesce('],
];

/** `valueColumn` is what `VALUE` stands for, in the check of a domain. Undefined if the result would mean something else. */
export function toExpression(
  tokens: readonly Token[],
  columns: readonly { readonly name: string; readonly type: string }[],
  dialect: DdlDialect,
  valueColumn?: string,
): string | undefined {
  const held: string[] = [];
  const textColumns = new Set<string>();
  const pieces = tokens.map(({ kind, text, from }, index) => {
    const [before, after, third] = [tokens[index - 1], tokens[index + 1], tokens[index + 2]];
    const gap = from > (before?.to ?? from) ? ' ' : '';
    const isBare =
      kind === 'word' && !/^(::|\.)$/.test(before?.text ?? '') && after?.text !== '(' && after?.kind !== 'text';
    const name = isBare && valueColumn !== undefined && /^value$/i.test(text) ? valueColumn : text;
    const found = kind === 'name' || isBare ? findNamed(columns, name) : undefined;
    if (found) {
      const placeholder = `"${held.push(quoteName(found.name)) - 1}"`;
      if (found.type === 'string') textColumns.add(placeholder);
      return gap + placeholder;
    }
    if (
      kind === 'text' &&
      after?.text === '::' &&
      /^-?[\d.]+$/.test(text) &&
      /^(\w*int\w*|numeric|double|real)$/i.test(third?.text ?? '')
    )
      return gap + text;
    // SQLite takes a name in double quotes for text, if no column has it.
    if (kind !== 'text' && !(kind === 'name' && dialect === dialects.sqlite))
      return gap + (kind === 'name' ? `"${text === 'C' ? text : '?'}"` : text);
    return `${gap}'${held.push(quoteString(before?.text === '~*' ? `(?i)${text}` : text)) - 1}'`;
  });
  let sql = pieces.join('').replace(/(?<!~)~\*(?=\s*')/g, '~');
  for (const [pattern, replacement] of rewrites) {
    sql = sql.replace(new RegExp(pattern, 'gi'), replacement);
    sql = sql.replace(/("\d+")::(?:text|varchar)(?![\w(])/gi, (cast, name: string) =>
      textColumns.has(name) ? name : cast,
    );
  }
  // In SQL Server, LIKE has classes of characters: '[0-9]%'.
  if (dialect === dialects.sqlserver && /\blike\b/i.test(sql) && held.some((one) => one.includes('[')))
    return undefined;
  if (sql.includes('"?"')) return undefined;
  if (dialect.likeIgnoresCase) sql = sql.replace(/\blike\b/gi, 'ILIKE');
  return withoutOuterParentheses(sql).replace(/['"](\d+)['"]/g, (_, index: string) => held[Number(index)] ?? '');
}

function withoutOuterParentheses(sql: string): string {
  let depth = 0;
  const isWrapped =
    sql.startsWith('(') &&
    [...sql.slice(0, -1)].every((character) => {
      depth += Number(character === '(') - Number(character === ')');
      return depth > 0;
    });
  return isWrapped ? sql.slice(1, -1).trim() : sql;
}
