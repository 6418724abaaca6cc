// The tables of an SQL script, in any dialect. What is not understood is a loss of the table that it is about.
import type { ImportedTable } from '../format.ts';
import type { DdlDialect } from './dialects.ts';
import {
  type Constraint,
  type Dropped,
  findNamed,
  refuser,
  type SqlField,
  type SqlType,
  untypedField,
} from './model.ts';
import { readClauses, readType } from './read-field.ts';
import { TableReader } from './read-table.ts';
import { toDocument } from './to-document.ts';
import { Tokens } from './tokens.ts';

const createModifiers =
  `or replace alter global local temporary temp external unlogged transient volatile foreign virtual
  streaming live constraint`.split(/\s+/);

class ScriptReader {
  readonly tables: TableReader[] = [];
  /** Statements about no table that is known. Every table reports them. */
  readonly dropped: Dropped[] = [];
  /** Enums and domains, by their names in lower case. */
  readonly #types = new Map<string, SqlField>();
  /** Why the first `CREATE TABLE` that could not be read was not. */
  failure: Error | undefined;
  /** The table that the current statement is about. */
  #subject: TableReader | undefined;

  read(tokens: Tokens): void {
    while (tokens.next.kind !== 'end') {
      const { from } = tokens.next;
      this.#subject = undefined;
      const isRead = tokens.attempt(() => this.#statement(tokens));
      tokens.until(() => tokens.next.from > from && tokens.endsStatement());
      if (!isRead) this.#drop(tokens.excerpt({ from, to: tokens.end }));
      tokens.take(';');
    }
  }

  #drop(excerpt: string): void {
    (this.#subject ?? this).dropped.push(['metadata', excerpt]);
  }

  /** A field with the type, and the rules, that its type's name stands for. */
  resolve(field: SqlField): SqlField {
    const declared = (type: SqlType): SqlField | undefined =>
      type.kind === 'atomic' ? this.#types.get(type.name) : undefined;
    if (field.type.kind === 'array') {
      const item = declared(field.type.element);
      const isPlain = item?.nullable && !item.constraints?.length;
      return isPlain ? { ...field, type: { ...field.type, element: item.type } } : field;
    }
    const domain = declared(field.type);
    if (!domain) return field;
    const checks = (domain.constraints ?? []).map((check) => ({ ...check, name: undefined, valueColumn: field.name }));
    return {
      ...field,
      type: domain.type,
      nullable: field.nullable && domain.nullable,
      default: field.default ?? domain.default,
      constraints: [...checks, ...(field.constraints ?? [])],
      dropped: [...domain.dropped, ...field.dropped],
    };
  }

  readonly #find = (path: readonly string[]): TableReader | undefined => {
    const endsAlike = (table: TableReader): boolean =>
      path
        .slice(-table.path.length)
        .every((part, index, all) => part.toLowerCase() === table.path.at(index - all.length)?.toLowerCase());
    return this.tables.findLast(endsAlike);
  };

  #about(path: readonly string[]): TableReader | undefined {
    this.#subject = this.#find(path);
    return this.#subject;
  }

  /** False for a statement that may hold a rule, and is not understood. Views, grants, data and the like hold none. */
  #statement(tokens: Tokens): boolean {
    if (tokens.take('alter', 'table')) return this.#alterTable(tokens);
    if (tokens.take('comment', 'on')) return this.#comment(tokens);
    if (tokens.take('alter', 'type') || tokens.take('alter', 'domain')) return this.#alterType(tokens);
    if (tokens.take('drop', 'index')) {
      tokens.take('if', 'exists');
      const name = tokens.lastName();
      this.#subject = this.tables.find(({ constraints }) => findNamed(constraints, name));
      return !this.#subject;
    }
    if (tokens.take('do') && tokens.next.kind === 'text') this.read(tokens.of(tokens.advance().text));
    else if (tokens.take('exec') || tokens.take('execute')) return this.#execute(tokens);
    else if (tokens.take('create') || tokens.take('replace')) return this.#create(tokens);
    return true;
  }

  #create(tokens: Tokens): boolean {
    const { from } = tokens.next;
    while (tokens.peekIsAny(createModifiers)) tokens.advance();
    const kind = tokens.advance().text.toLowerCase();
    if (kind === 'table') return this.#createTable(tokens);
    if (kind === 'type' || kind === 'domain') return this.#createType(tokens);
    if (!['unique', 'trigger', 'policy', 'rule'].includes(kind)) return true;
    const last = tokens.until(() => tokens.peekIs(kind === 'rule' ? 'to' : 'on')).at(-1);
    tokens.advance();
    tokens.take('only');
    const table = this.#about(tokens.path());
    if (kind !== 'unique' || !table) return false;
    table.uniqueIndex(tokens, last?.text.toLowerCase() === 'index' ? undefined : last?.text, from);
    return true;
  }

  #createTable(tokens: Tokens): boolean {
    tokens.take('if', 'not', 'exists');
    try {
      const start = tokens.next;
      const table = new TableReader(tokens.path());
      table.create(tokens, this.#find);
      if (table.fields.length === 0) tokens.refuse(start, 'This table has no columns.');
      return this.tables.push(table) > 0;
    } catch (error) {
      this.failure ??= error as Error;
      throw error;
    }
  }

  /** A type that is not understood is reported at the columns that have it. */
  #createType(tokens: Tokens): boolean {
    const span = tokens.next;
    const name = tokens.lastName().toLowerCase();
    if (!tokens.take('as')) tokens.take('from');
    tokens.attempt(() => {
      const type = readType(tokens, 0);
      this.#types.set(name, this.resolve(readClauses(tokens, { ...untypedField(name, span), type })));
      return true;
    });
    return true;
  }

  #alterType(tokens: Tokens): boolean {
    const name = tokens.lastName().toLowerCase();
    const field = this.#types.get(name);
    if (!field || tokens.take('owner')) return true;
    if (field.type.kind !== 'atomic' || !field.type.values || !tokens.take('add', 'value')) return false;
    tokens.take('if', 'not', 'exists');
    this.#types.set(name, {
      ...field,
      type: { ...field.type, values: [...new Set([...field.type.values, tokens.text()])] },
    });
    return true;
  }

  #alterTable(tokens: Tokens): boolean {
    tokens.take('if', 'exists');
    tokens.take('only');
    const table = this.#about(tokens.path());
    // pg_dump gives views and sequences their owners by this statement too.
    if (!table) return tokens.take('owner', 'to');
    if (!tokens.take('with', 'check')) tokens.take('with', 'nocheck');
    tokens.series(() => table.item(tokens, () => table.alter(tokens)));
    return tokens.endsStatement();
  }

  /** SQL Server's comments: `'MS_Description', 'text', 'SCHEMA', 'dbo', 'TABLE', 't', 'COLUMN', 'c'`. */
  #execute(tokens: Tokens): boolean {
    if (!/^sp_addextendedproperty$/i.test(tokens.lastName())) return true;
    const [key, comment, , , , name = '', part, column = ''] = tokens.series(() => {
      if (tokens.peek(1).text === '=') tokens.take(tokens.next.text.toLowerCase(), '=');
      return tokens.advance().text;
    });
    const table = this.#about([name]);
    if (!table || key !== 'MS_Description' || comment === undefined) return false;
    if (part !== undefined)
      return /^column$/i.test(part) && table.changeField(column, (field) => ({ ...field, metadata: { comment } }));
    table.description = comment;
    return true;
  }

  #comment(tokens: Tokens): boolean {
    const kind = tokens.advance().text.toLowerCase();
    if (!['table', 'column', 'constraint'].includes(kind)) return true;
    const path = tokens.path();
    const table = this.#about(kind === 'table' ? path : tokens.take('on') ? tokens.path() : path.slice(0, -1));
    if (!table || !tokens.take('is')) return false;
    const [name = '', comment] = [path.at(-1), tokens.text()];
    if (kind === 'column') return table.changeField(name, (field) => ({ ...field, metadata: { comment } }));
    if (kind === 'table') table.description = comment;
    else {
      const constraint = findNamed(constraintsOf(table), name);
      if (!constraint) return false;
      constraint.message = comment;
    }
    return true;
  }
}

const constraintsOf = ({ fields, constraints }: Pick<TableReader, 'fields' | 'constraints'>): Constraint[] => [
  ...fields.flatMap((field) => field.constraints ?? []),
  ...constraints,
];

/** A foreign key with the names that its table declares. Without columns, it refers to the primary key. */
function withTarget(key: Constraint, tables: readonly TableReader[]): Constraint {
  const target = key.kind === 'foreign_key' ? findNamed(tables, key.table) : undefined;
  if (key.kind !== 'foreign_key' || !target) return key;
  const [primary] = constraintsOf(target).flatMap((own) =>
    own.kind === 'unique' && own.isPrimary ? [own.columns] : [],
  );
  const references = (key.references ?? primary)?.map((name) => findNamed(target.fields, name)?.name ?? name);
  return { ...key, table: target.name, references };
}

export function readScript(text: string, dialect: DdlDialect): ImportedTable[] {
  const refuse = refuser(text);
  const script = new ScriptReader();
  script.read(new Tokens(text, refuse, dialect));
  const { tables, dropped, failure } = script;
  if (failure && tables.length === 0) throw failure;
  if (tables.length === 0) refuse({ from: 0, to: 0 }, 'There is no CREATE TABLE statement here.');
  return tables.map((table) => {
    const fields = table.fields.map((field) => script.resolve(field));
    const constraints = constraintsOf({ fields, constraints: table.constraints }).map((key) => withTarget(key, tables));
    const imported = toDocument(
      {
        name: table.name,
        struct: { kind: 'struct', fields, from: 0, to: 0 },
        settings: { description: table.description, metadata: Object.fromEntries(table.properties) },
        constraints,
        dropped: [...table.dropped, ...dropped],
      },
      refuse,
      dialect,
    );
    const isRepeated = tables.some((other) => other !== table && other.name === table.name);
    return isRepeated ? { ...imported, name: table.path.join('.') } : imported;
  });
}
