import { numberFrom, UserError, type Value } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { unlessThrown } from '../shared/unless-thrown.ts';
import {
  type Dropped,
  maxTypeDepth,
  type Refuse,
  refuser,
  type SparkField,
  type SparkStruct,
  type SparkType,
  tooDeep,
} from './model.ts';
import { type Token, Tokens } from './sql-tokens.ts';
import { isSparkType, toDocument } from './to-document.ts';

const intervalWords = ['year', 'month', 'day', 'hour', 'minute', 'second', 'to'];

function sizeOf(tokens: Tokens, name: string): number {
  if (name.startsWith('geo') && tokens.take('any')) return 0;
  return /^\d+$/.test(tokens.next.text) ? Number(tokens.advance().text) : tokens.expected('a whole number');
}

function nestedType(tokens: Tokens, name: string, from: number, depth: number): SparkType {
  tokens.expect('<');
  const closed = (): { from: number; to: number } => {
    tokens.expect('>', name === 'struct' ? '"," or ">"' : '">"');
    return { from, to: tokens.end };
  };
  if (name === 'struct') {
    const fields = tokens.peekIs('>') ? [] : tokens.series(() => readField(tokens, depth + 1));
    return { kind: 'struct', fields, ...closed() };
  }
  const first = readType(tokens, depth + 1);
  if (name === 'array') return { kind: 'array', element: first, containsNull: true, ...closed() };
  tokens.expect(',');
  return { kind: 'map', key: first, value: readType(tokens, depth + 1), containsNull: true, ...closed() };
}

export function readType(tokens: Tokens, depth: number): SparkType {
  if (depth > maxTypeDepth) tokens.refuse(tokens.next, tooDeep);
  if (tokens.next.kind !== 'word') tokens.expected('a type');
  const { text, from } = tokens.advance();
  let name = text.toLowerCase();
  if (['struct', 'array', 'map'].includes(name)) return nestedType(tokens, name, from, depth);
  while (name.startsWith('interval') && intervalWords.some((word) => tokens.peekIs(word)))
    name += ` ${tokens.advance().text.toLowerCase()}`;
  const sizes = tokens.take('(') ? tokens.series(() => sizeOf(tokens, name)) : [];
  if (sizes.length > 0) tokens.expect(')');
  if (tokens.take('without', 'time', 'zone') && name === 'timestamp') name = 'timestamp_ntz';
  tokens.take('with', 'local', 'time', 'zone');
  const collation = tokens.take('collate') ? tokens.name('a collation').text : undefined;
  return { kind: 'atomic', name, sizes, collation, from, to: tokens.end };
}

function literalOf(tokens: readonly Token[]): Value | undefined {
  const last = tokens.at(-1);
  const lead = tokens
    .slice(0, -1)
    .map(({ text }) => text.toLowerCase())
    .join(' ');
  if (last?.kind === 'number' && /^-?$/.test(lead)) return numberFrom(lead + last.text);
  if (last?.kind === 'text' && /^(date|timestamp(_[ln]tz)?)?$/.test(lead)) return last.text;
  return last?.kind === 'word' && lead === '' && /^(true|false|null)$/i.test(last.text)
    ? JSON.parse(last.text.toLowerCase())
    : undefined;
}

/** The words that start a clause after a column's type. */
const clauseWords = [
  'not',
  'comment',
  'default',
  'generated',
  'primary',
  'unique',
  'constraint',
  'check',
  'references',
  'mask',
];

export function readField(tokens: Tokens, depth = 0): SparkField {
  const { text: name, from, to } = tokens.name("a field's name");
  tokens.take(':');
  const dropped: Dropped[] = [];
  let field: SparkField = { name, type: readType(tokens, depth), nullable: true, metadata: {}, dropped, from, to };
  const startsClause = (): boolean => clauseWords.some((word) => tokens.peekIs(word));
  while (startsClause() || tokens.peekIs('null')) {
    const start = tokens.next;
    if (tokens.take('not', 'null')) field = { ...field, nullable: false };
    else if (tokens.take('comment')) field = { ...field, metadata: { comment: tokens.text() } };
    else if (tokens.take('primary', 'key')) field = { ...field, nullable: false, unique: true };
    else if (tokens.take('unique')) field = { ...field, unique: true };
    else if (tokens.take('constraint')) tokens.name("a constraint's name");
    else if (!tokens.take('null')) {
      if (depth > 0) tokens.expected('"," or ">"');
      if (!tokens.take('generated', 'by', 'default')) tokens.advance();
      const rest = tokens.until(() => startsClause() || tokens.peekIs(',') || tokens.peekIs(')'));
      const isDefault = start.text.toLowerCase() === 'default';
      const value = isDefault ? literalOf(rest) : undefined;
      if (value === undefined)
        dropped.push([isDefault ? 'default' : 'expr', tokens.excerpt({ from: start.from, to: tokens.end })]);
      else if (value !== null) field = { ...field, default: value };
    }
  }
  return field;
}

/** Gives the result, if the text ends after it. */
export function whole<Result>(tokens: Tokens, result: Result): Result {
  tokens.take(';');
  return tokens.next.kind === 'end' ? result : tokens.expected('"," or the end');
}

/** `a INT, b STRING`, `a: int` or `struct<a:int>`. */
export function parseSchema(text: string, refuse: Refuse): SparkStruct {
  const tokens = new Tokens(text, refuse);
  const type = tokens.peekIs('struct', '<') ? readType(tokens, 0) : undefined;
  if (type?.kind === 'struct') return whole(tokens, type);
  const fields = tokens.next.kind === 'end' ? [] : tokens.series(() => readField(tokens));
  return whole(tokens, { kind: 'struct', fields, from: 0, to: text.length });
}

export function readDdl(text: string): ImportedTable[] {
  const refuse = refuser(text);
  return [toDocument({ name: undefined, struct: parseSchema(text, refuse) }, refuse)];
}

/** A misspelt type does not hide a schema, but `first name,last name,birth date` is a header. */
export function isDdl(text: string): boolean {
  if (/^\s*struct\s*<\s*(?:\w+|`.*`)\s*[: ]/i.test(text)) return true;
  const fields = unlessThrown(UserError, () => parseSchema(text, refuser(text)).fields) ?? [];
  const known = fields.filter(({ type }) => type.kind !== 'atomic' || isSparkType(type.name));
  return known.length > 0 && known.length * 2 >= fields.length;
}
