// A column's definition: its name, its type and its clauses.
import { numberFrom, type Value } from '@schema-studio/schema';
import {
  type Constraint,
  type Dropped,
  maxTypeDepth,
  type SqlField,
  type SqlType,
  type Token,
  tooDeep,
  untypedField,
} from './model.ts';
import type { Tokens } from './tokens.ts';

const intervalWords = ['year', 'month', 'day', 'hour', 'minute', 'second', 'to'];
const typeWords = ['precision', 'varying', 'signed', 'unsigned', 'zerofill'];

function nestedType(tokens: Tokens, name: string, from: number, depth: number): SqlType {
  const close = tokens.isScript && tokens.take('(') ? ')' : '>';
  if (close === '>') tokens.expect('<');
  const closed = (): { from: number; to: number } => {
    tokens.expect(close, name === 'struct' ? `"," or "${close}"` : `"${close}"`);
    return { from, to: tokens.end };
  };
  if (name === 'struct') {
    const fields = tokens.peekIs(close) ? [] : tokens.series(() => readField(tokens, depth + 1));
    return { kind: 'struct', fields, ...closed() };
  }
  const first = readType(tokens, depth + 1);
  if (name === 'array') return { kind: 'array', element: first, containsNull: true, ...closed() };
  tokens.expect(',');
  return { kind: 'map', key: first, value: readType(tokens, depth + 1), containsNull: true, ...closed() };
}

function namedType(tokens: Tokens, first: string, from: number): SqlType {
  let name = first;
  const words: string[] = [];
  const takeWords = (): void => {
    while (tokens.isScript && tokens.peekIsAny(typeWords)) words.push(tokens.advance().text.toLowerCase());
  };
  while (name.startsWith('interval') && tokens.peekIsAny(intervalWords))
    name += ` ${tokens.advance().text.toLowerCase()}`;
  takeWords();
  if (words.includes('varying')) name = name === 'bit' ? 'varbit' : 'varchar';
  const given = tokens.peekIs('(') ? tokens.inParentheses(() => tokens.restOfItem()) : [];
  // Beside numbers there are the values of an enum, `max`, `10 char`, `(Point, 4326)` and `(38, -2)`.
  const sizes = given.flatMap(([token = tokens.next, other]) => {
    if (/^\d+$/.test(token.text) && token.kind === 'number') return Number(token.text);
    if (token.text === '-') return -Number(other?.text);
    return tokens.isScript || name.startsWith('geo') ? [] : tokens.refuse(token, 'A size is a whole number.');
  });
  const values = name === 'enum' ? given.flatMap((item) => item.at(-1)?.text ?? []) : undefined;
  takeWords();
  if (tokens.take('without', 'time', 'zone') && name === 'timestamp') name = 'timestamp_ntz';
  if (tokens.take('with', 'local', 'time', 'zone') || tokens.take('with', 'time', 'zone'))
    name = name === 'time' ? 'timetz' : 'timestamp_ltz';
  if (words.includes('unsigned')) name += ' unsigned';
  const collation = !tokens.isScript && tokens.take('collate') ? tokens.name('a collation').text : undefined;
  return { kind: 'atomic', name, sizes, values, collation, from, to: tokens.end };
}

export function readType(tokens: Tokens, depth: number): SqlType {
  if (depth > maxTypeDepth) tokens.refuse(tokens.next, tooDeep);
  const { kind, from } = tokens.next;
  if (kind !== 'word' && !(tokens.isScript && kind === 'name')) tokens.expected('a type');
  if (tokens.isScript) tokens.take('national');
  const name = (tokens.isScript ? tokens.lastName() : tokens.advance().text).toLowerCase();
  const isNested = ['struct', 'array', 'map'].includes(name) && (!tokens.isScript || tokens.peekIsAny(['<', '(']));
  let type = isNested ? nestedType(tokens, name, from, depth) : namedType(tokens, name, from);
  for (let levels = depth; tokens.isScript && tokens.peekIsAny(['[', 'array']); levels++) {
    if (levels > maxTypeDepth) tokens.refuse(tokens.next, tooDeep);
    tokens.take('array');
    if (tokens.take('[')) {
      tokens.until(() => tokens.peekIs(']'));
      tokens.expect(']');
    }
    type = { kind: 'array', element: type, containsNull: true, from, to: tokens.end };
  }
  return type;
}

/** Dumps wrap a constant in parentheses, `((0))`, or cast it, `'a'::text`. */
function literalOf(written: readonly Token[]): Value | undefined {
  const shape = written.map(({ kind, text }) => (kind === 'text' ? "'" : kind === 'number' ? '0' : text)).join(' ');
  const [, sign, word] =
    /^(?:\( )*(?:(-) |(?:date|time|timestamp(?:_[ln]tz)?) (?='))?(0|'|true|false|null)(?: \))*(?: :: [\w .]+(?:\( [0, ]+\))?(?: \))*)?$/i.exec(
      shape,
    ) ?? [];
  const text = written.find(({ kind }) => kind === 'text' || kind === 'number')?.text ?? '';
  if (word === '0') return numberFrom((sign ?? '') + text);
  if (sign || word === undefined) return undefined;
  return word === "'" ? text : JSON.parse(word.toLowerCase());
}

/** The words that start a clause after a column's type. */
const clauseWords = 'not null comment default generated primary unique constraint check references mask'.split(' ');
const scriptClauseWords = [...clauseWords, 'collate', 'options', 'auto_increment', 'autoincrement', 'identity'];

/** What says how a key is stored, when it is tested or what a deletion does. No row passes or fails by it. */
const keyOptions =
  `clustered, nonclustered, asc, desc, deferrable, not deferrable, initially deferred, initially immediate,
  match simple, using btree, using hash, not for replication, not valid, enable`
    .split(/,\s+/)
    .map((option) => option.split(' '));

function skipKeyOptions(tokens: Tokens): void {
  for (;;) {
    if (tokens.take('on', 'delete') || tokens.take('on', 'update')) {
      if (!tokens.take('no')) tokens.take('set');
      tokens.advance();
    } else if (!keyOptions.some((words) => tokens.take(...words))) return;
  }
}

export function columnNames(tokens: Tokens): string[] {
  return tokens.inParentheses(() => {
    const { text } = tokens.name("a column's name");
    skipKeyOptions(tokens);
    return text;
  });
}

/** A key or a CHECK, if one comes next: that of a column, or else of the table. */
export function readConstraint(tokens: Tokens, name: string | undefined, column?: string): Constraint | undefined {
  const { from } = tokens.next;
  const ended = (): { name: string | undefined; excerpt: string } => {
    skipKeyOptions(tokens);
    return { name, excerpt: tokens.excerpt({ from, to: tokens.end }) };
  };
  const columns = (): string[] => {
    if (column !== undefined) return [column];
    // MySQL names the index here.
    tokens.until(() => tokens.peekIsAny(['(', ',', ')', 'nulls']));
    return columnNames(tokens);
  };
  const isPrimary = tokens.take('primary', 'key');
  if (isPrimary || tokens.take('unique', 'key') || tokens.take('unique'))
    return { kind: 'unique', isPrimary, columns: columns(), ...ended() };
  if (tokens.take('foreign', 'key') || (column !== undefined && tokens.peekIs('references'))) {
    const own = columns();
    tokens.expect('references', 'REFERENCES');
    const table = tokens.lastName();
    const references = tokens.peekIs('(') ? columnNames(tokens) : undefined;
    return { kind: 'foreign_key', columns: own, table, references, ...ended() };
  }
  if (!tokens.take('check', '(') && !tokens.take('check', 'not', 'for', 'replication', '(')) return undefined;
  const condition = tokens.until(() => tokens.peekIs(')'));
  tokens.expect(')');
  return { kind: 'check', condition, ...ended() };
}

/** Reads the clauses that come next, and gives the field with them applied. */
export function readClauses(tokens: Tokens, original: SqlField, depth = 0): SqlField {
  const dropped: Dropped[] = [...original.dropped];
  const constraints = [...(original.constraints ?? [])];
  let field: SqlField = { ...original, dropped, constraints };
  const startsClause = (): boolean => tokens.peekIsAny(tokens.isScript ? scriptClauseWords : clauseWords);
  const endsClause = (): boolean => startsClause() || tokens.endsItem() || tokens.peekIs('on', 'update');
  while (startsClause() || (tokens.isScript && depth === 0 && !tokens.endsItem())) {
    const name = tokens.take('constraint') ? tokens.name("a constraint's name").text : undefined;
    const { from, text } = tokens.next;
    const constraint = depth === 0 && readConstraint(tokens, name, field.name);
    if (constraint) constraints.push(constraint);
    else if (tokens.take('not', 'null')) field = { ...field, nullable: false };
    else if (tokens.take('comment')) field = { ...field, metadata: { comment: tokens.text() } };
    else if (tokens.take('options', '(', 'description', '=')) {
      field = { ...field, metadata: { comment: tokens.text() } };
      if (tokens.until(() => tokens.peekIs(')')).length > 0) dropped.push(['metadata', 'its other options']);
      tokens.expect(')');
    } else if (!tokens.take('null')) {
      if (depth > 0) tokens.expected('"," or ">"');
      if (!tokens.peekIs('(') && !tokens.endsItem()) tokens.advance();
      if (tokens.take('by', 'default') || tokens.take('always')) tokens.take('as', 'identity');
      const isDefault = text.toLowerCase() === 'default';
      const start = tokens.next.from;
      const rest = tokens.until(
        () => endsClause() && !(isDefault && tokens.next.from === start && tokens.peekIs('null')),
      );
      const value = isDefault ? literalOf(rest) : undefined;
      if (isDefault) field = { ...field, default: value ?? undefined };
      if (value === undefined) dropped.push([isDefault ? 'default' : 'expr', tokens.excerpt({ from, to: tokens.end })]);
    }
  }
  return field;
}

export function readField(tokens: Tokens, depth = 0): SqlField {
  const name = tokens.name("a field's name");
  const field = untypedField(name.text, name);
  tokens.take(':');
  // SQLite's columns need no type, and computed ones have none.
  const isUntyped = tokens.isScript && (tokens.endsItem() || tokens.peekIsAny([...clauseWords, 'as']));
  return readClauses(tokens, isUntyped ? field : { ...field, type: readType(tokens, depth) }, depth);
}
