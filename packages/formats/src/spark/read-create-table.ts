import { quoteName, quoteString, type TableCheck } from '@schema-studio/schema';
import type { ImportedTable } from '../format.ts';
import { type Dropped, refuser, type SparkField } from './model.ts';
import { readField } from './read-ddl.ts';
import { type Token, Tokens } from './sql-tokens.ts';
import { type SparkTable, toDocument } from './to-document.ts';

function inParentheses<Item>(tokens: Tokens, item: () => Item): Item[] {
  tokens.expect('(');
  const items = tokens.series(item);
  tokens.expect(')', '"," or ")"');
  return items;
}

/** The last part of `catalogue.database.table`. */
function tableName(tokens: Tokens): string {
  const { text } = tokens.name("a table's name");
  return tokens.take('.') ? tableName(tokens) : text;
}

const endsItem = (tokens: Tokens): boolean => tokens.peekIs(',') || tokens.peekIs(')');

/** Our expressions quote names and text as standard SQL does. */
const toExpressionText = (tokens: readonly Token[]): string =>
  tokens
    .map(({ kind, text, from }, index) => {
      const gap = from > (tokens[index - 1]?.to ?? from) ? ' ' : '';
      return gap + (kind === 'text' ? quoteString(text) : kind === 'name' ? quoteName(text) : text);
    })
    .join('');

/** Gathers one `CREATE TABLE`, from its name on. */
class TableReader {
  readonly #tokens: Tokens;
  readonly #fields: SparkField[] = [];
  readonly #checks: TableCheck[] = [];
  readonly #keyColumns = new Set<string>();
  readonly #dropped: Dropped[] = [];
  readonly #properties = new Map<string, string>();
  #description: string | undefined;

  constructor(tokens: Tokens) {
    this.#tokens = tokens;
  }

  read(): SparkTable {
    const tokens = this.#tokens;
    const span = tokens.next;
    const name = tableName(tokens);
    inParentheses(tokens, () => this.#element());
    while (tokens.next.kind !== 'end' && !tokens.peekIs(';') && !tokens.peekIs('create')) this.#clause();
    const fields = this.#fields.map((field) =>
      this.#keyColumns.has(field.name.toLowerCase()) ? { ...field, nullable: false } : field,
    );
    const settings = {
      description: this.#description,
      metadata: Object.fromEntries(this.#properties),
      checks: this.#checks,
    };
    return {
      name,
      struct: { kind: 'struct', fields, from: span.from, to: tokens.end },
      settings,
      dropped: this.#dropped,
    };
  }

  #drop(check: string, from: number): void {
    this.#dropped.push([check, this.#tokens.excerpt({ from, to: this.#tokens.end })]);
  }

  #element(): void {
    const tokens = this.#tokens;
    const named = tokens.take('constraint') && { name: tokens.name("a constraint's name").text };
    const names = (): string[] => inParentheses(tokens, () => tokens.name("a column's name").text);
    const isPrimary = tokens.take('primary', 'key');
    if (isPrimary || (tokens.peekIs('unique', '(') && tokens.advance())) {
      const columns = names();
      if (isPrimary) for (const column of columns) this.#keyColumns.add(column.toLowerCase());
      this.#checks.push({ check: 'unique', columns, ...named });
    } else if (tokens.take('foreign', 'key')) {
      const [{ from }, columns] = [tokens.next, names()];
      tokens.expect('references', 'REFERENCES');
      const table = tableName(tokens);
      if (tokens.peekIs('('))
        this.#checks.push({ check: 'foreign_key', columns, table, references: names(), ...named });
      else this.#drop('foreign_key', from);
    } else if (tokens.take('check', '(')) {
      this.#checks.push({ check: 'expr', expr: toExpressionText(tokens.until(() => tokens.peekIs(')'))), ...named });
      tokens.expect(')');
    } else {
      this.#fields.push(readField(tokens));
      return;
    }
    const [option] = tokens.until(() => endsItem(tokens));
    if (option) this.#drop('metadata', option.from);
  }

  #property(): void {
    const tokens = this.#tokens;
    let key = tokens.advance().text;
    while (tokens.take('.')) key += `.${tokens.advance().text}`;
    tokens.take('=');
    this.#properties.set(
      key,
      tokens
        .until(() => endsItem(tokens))
        .map(({ text }) => text)
        .join(''),
    );
  }

  /** As in Hive, a column that has its type here is a column of the table. */
  #partition(): void {
    const tokens = this.#tokens;
    const { text } = tokens.next;
    const isDeclared = this.#fields.some(({ name }) => name.toLowerCase() === text.toLowerCase());
    if (isDeclared || tokens.peekIs(text.toLowerCase(), '(')) tokens.until(() => endsItem(tokens));
    else this.#fields.push(readField(tokens));
  }

  #clause(): void {
    const tokens = this.#tokens;
    const { from } = tokens.next;
    if (tokens.take('comment')) this.#description = tokens.text();
    else if (tokens.take('tblproperties')) inParentheses(tokens, () => this.#property());
    else if (tokens.take('using')) tableName(tokens);
    else if (tokens.take('partitioned', 'by')) {
      inParentheses(tokens, () => this.#partition());
      this.#drop('metadata', from);
    } else {
      const starts = ['comment', 'tblproperties', 'using', 'partitioned', 'create'];
      tokens.until(() => starts.some((word) => tokens.peekIs(word) && tokens.next.from > from));
      this.#drop('metadata', from);
    }
  }
}

function takesCreateTable(tokens: Tokens): boolean {
  if (!tokens.take('create') && !tokens.take('replace')) return false;
  for (const word of ['or', 'replace', 'global', 'temporary', 'temp', 'external']) tokens.take(word);
  if (!tokens.take('table')) return false;
  tokens.take('if', 'not', 'exists');
  return true;
}

export function readCreateTables(text: string): ImportedTable[] {
  const tokens = new Tokens(text, refuser(text));
  const tables: SparkTable[] = [];
  const changes: Dropped[] = [];
  while (tokens.next.kind !== 'end') {
    const { from } = tokens.next;
    const isChange = tokens.peekIs('alter', 'table') || tokens.peekIs('comment', 'on');
    if (takesCreateTable(tokens)) tables.push(new TableReader(tokens).read());
    else tokens.until(() => tokens.peekIs('create', 'table'));
    if (isChange) changes.push(['metadata', tokens.excerpt({ from, to: tokens.end })]);
    tokens.take(';');
  }
  if (tables.length === 0) tokens.refuse({ from: 0, to: 0 }, 'There is no CREATE TABLE statement here.');
  return tables.map((table) =>
    toDocument({ ...table, dropped: [...(table.dropped ?? []), ...changes] }, tokens.refuse),
  );
}

const sparkWords =
  /[\w`:]\s+(?:string|timestamp_ntz)\b|\b(?:array|map|struct)\s*<|\)\s*(?:using\s+\w|stored\s+as|partitioned\s+by)|\btblproperties\b/i;

/** Other databases have `CREATE TABLE` too, so one of Spark's own words must be there. */
export function isCreateTable(text: string): boolean {
  const code = text.slice(0, 200_000).replace(/--.*|\/\*[\s\S]*?\*\/|'[^']*'|"[^"]*"/g, ' ');
  return (
    /^\s*(?:create|replace|drop|use|set)\s/i.test(code) &&
    /\b(?:create|replace)\s+(?:\w+\s+){0,3}table\s/i.test(code) &&
    sparkWords.test(code)
  );
}
