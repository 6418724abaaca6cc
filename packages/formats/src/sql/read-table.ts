// The statements that define or alter one table.
import { commonTypeNames, dialects } from './dialects.ts';
import { type Constraint, type Dropped, findNamed, type SqlField, untypedField } from './model.ts';
import { columnNames, readClauses, readConstraint, readField } from './read-field.ts';
import type { Tokens } from './tokens.ts';

const tableClauseWords = ['comment', 'tblproperties', 'using', 'partitioned', 'inherits'];

/** An index that is not unique, and so no rule. Elsewhere than in MySQL, a column may be called `key`. */
function isIndex(tokens: Tokens): boolean {
  if (!tokens.peekIsAny(['key', 'index', 'fulltext', 'spatial'])) return false;
  const [second, third] = [tokens.peek(1).text.toLowerCase(), tokens.peek(2).text];
  const isColumn = commonTypeNames.has(second) || !(second === '(' || /^(\(|(non)?clustered)$/i.test(third));
  return tokens.dialect === dialects.mysql || !isColumn;
}

export class TableReader {
  readonly fields: SqlField[] = [];
  readonly constraints: Constraint[] = [];
  readonly dropped: Dropped[] = [];
  readonly properties = new Map<string, string>();
  /** With its schema, if it has one. */
  readonly path: readonly string[];
  description: string | undefined;

  constructor(path: readonly string[]) {
    this.path = path;
  }

  get name(): string {
    return this.path.at(-1) ?? '';
  }

  /** A `CREATE TABLE`, after its name. */
  create(tokens: Tokens, findTable: (path: readonly string[]) => TableReader | undefined): void {
    tokens.inParentheses(() => this.item(tokens, () => this.#element(tokens)));
    while (!tokens.endsStatement()) {
      const { from } = tokens.next;
      const isRead = tokens.attempt(() => this.#clause(tokens, findTable));
      if (isRead) continue;
      tokens.until(() => tokens.next.from > from && (tokens.peekIsAny(tableClauseWords) || tokens.endsStatement()));
      this.dropped.push(['metadata', tokens.excerpt({ from, to: tokens.end })]);
    }
  }

  /** Reads up to the next comma. What `read` cannot read, or leaves, is a loss. */
  item(tokens: Tokens, read: () => boolean): void {
    const isRead = tokens.attempt(read);
    const [first] = tokens.restOfItem();
    if (first) this.dropped.push([isRead ? 'metadata' : 'expr', tokens.excerpt({ from: first.from, to: tokens.end })]);
  }

  /** False if there is no such column. */
  changeField(name: string, change: (field: SqlField) => SqlField): boolean {
    const field = findNamed(this.fields, name);
    if (field) this.fields[this.fields.indexOf(field)] = change(field);
    return field !== undefined;
  }

  /** One action of an `ALTER TABLE`. False if it is not understood. */
  alter(tokens: Tokens): boolean {
    const column = (change: (field: SqlField) => SqlField): boolean => this.changeField(tokens.lastName(), change);
    if (tokens.take('owner', 'to') || tokens.take('check', 'constraint')) return tokens.restOfItem().length > 0;
    if (tokens.take('add') || tokens.peekIs('constraint')) {
      tokens.take('column');
      const isOptional = tokens.take('if', 'not', 'exists');
      return isOptional && findNamed(this.fields, tokens.next.text)
        ? tokens.restOfItem().length > 0
        : this.#element(tokens);
    }
    if (tokens.take('modify', 'column') || tokens.take('modify')) {
      const field = readField(tokens);
      return this.changeField(field.name, ({ constraints = [] }) => ({
        ...field,
        constraints: [...constraints, ...(field.constraints ?? [])],
      }));
    }
    if (!tokens.take('alter', 'column') && !tokens.take('alter')) return false;
    return column((field) => {
      if (tokens.take('drop', 'not', 'null')) return { ...field, nullable: true };
      if (tokens.take('drop', 'default')) return { ...field, default: undefined };
      if (!tokens.peekIs('set', 'not') && !tokens.peekIs('set', 'default')) tokens.expected('SET');
      tokens.advance();
      return readClauses(tokens, field);
    });
  }

  /** A `CREATE UNIQUE INDEX`, after the table's name. */
  uniqueIndex(tokens: Tokens, name: string | undefined, from: number): void {
    if (tokens.take('using')) tokens.advance();
    const columns = columnNames(tokens);
    const [option] = tokens.until(() => tokens.peekIs('where') || tokens.endsStatement());
    const rest = option && tokens.excerpt({ from: option.from, to: tokens.end });
    const where = tokens.take('where') ? tokens.until(() => tokens.endsStatement()) : undefined;
    this.constraints.push({
      kind: 'unique',
      isPrimary: false,
      columns,
      where,
      name,
      excerpt: tokens.excerpt({ from, to: tokens.end }),
    });
    if (rest) this.dropped.push(['metadata', rest]);
  }

  #element(tokens: Tokens): boolean {
    const isNamed = tokens.take('constraint') && !tokens.peekIsAny(['primary', 'unique', 'foreign', 'check']);
    const name = isNamed ? tokens.name("a constraint's name").text : undefined;
    const constraint = readConstraint(tokens, name);
    if (constraint) this.constraints.push(constraint);
    else if (tokens.peekIs('default')) return this.#defaultFor(tokens);
    else if (isIndex(tokens)) tokens.restOfItem();
    else if (isNamed || tokens.peekIs('like') || tokens.peekIs('exclude', 'using') || tokens.peekIs('period', 'for'))
      return false;
    else if (!tokens.endsItem()) return this.#column(tokens);
    return true;
  }

  /** A column whose definition cannot be read is kept, and takes any value. */
  #column(tokens: Tokens): boolean {
    const { text: name, from, to } = tokens.next;
    if (name.trim() === '') return false;
    if (tokens.attempt(() => this.fields.push(readField(tokens)) > 0)) return true;
    tokens.name("a column's name");
    tokens.restOfItem();
    const dropped: Dropped[] = [['type', tokens.excerpt({ from, to: tokens.end })]];
    this.fields.push({ ...untypedField(name, { from, to }), dropped });
    return true;
  }

  /** SQL Server's `DEFAULT (0) FOR qty`. */
  #defaultFor(tokens: Tokens): boolean {
    const { from } = tokens.next;
    tokens.until(() => tokens.peekIs('for') || tokens.endsItem());
    const clause = tokens.of(tokens.source.slice(from, tokens.end));
    return tokens.take('for') && this.changeField(tokens.lastName(), (field) => readClauses(clause, field));
  }

  #property(tokens: Tokens): void {
    let key = tokens.advance().text;
    while (tokens.take('.')) key += `.${tokens.advance().text}`;
    tokens.take('=');
    const value = tokens
      .restOfItem()
      .map(({ text }) => text)
      .join('');
    const [, name] = /^delta\.constraints\.(.+)/i.exec(key) ?? [];
    if (name === undefined) this.properties.set(key, value);
    else {
      const condition = tokens.of(value).until(() => false);
      this.constraints.push({ kind: 'check', name, condition, excerpt: value });
    }
  }

  /** As in Hive, a column that has its type here is a column of the table. */
  #partition(tokens: Tokens): void {
    if (findNamed(this.fields, tokens.next.text) || tokens.peek(1).text === '(') tokens.restOfItem();
    else this.fields.push(readField(tokens));
  }

  #inherit(parent: TableReader): void {
    const checks = (all: readonly Constraint[] = []): Constraint[] => all.filter(({ kind }) => kind === 'check');
    const added = parent.fields.filter(({ name }) => !findNamed(this.fields, name));
    this.fields.unshift(...added.map((field) => ({ ...field, constraints: checks(field.constraints) })));
    this.constraints.push(...checks(parent.constraints));
  }

  #clause(tokens: Tokens, findTable: (path: readonly string[]) => TableReader | undefined): boolean {
    const { from } = tokens.next;
    if (tokens.take('comment', '=') || tokens.take('comment')) this.description = tokens.text();
    else if (tokens.take('tblproperties')) tokens.inParentheses(() => this.#property(tokens));
    else if (tokens.take('using')) tokens.path();
    else if (tokens.take('inherits'))
      tokens.inParentheses(() => this.#inherit(findTable(tokens.path()) ?? tokens.expected('a known table')));
    else if (tokens.take('partitioned', 'by')) {
      tokens.inParentheses(() => this.#partition(tokens));
      this.dropped.push(['metadata', tokens.excerpt({ from, to: tokens.end })]);
    } else return false;
    return true;
  }
}
