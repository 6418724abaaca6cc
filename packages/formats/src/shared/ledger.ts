import {
  allFields,
  type Column,
  type ColumnCheck,
  columnCheckMessage,
  type Field,
  type Schema,
  type TableCheck,
  tableCheckMessage,
} from '@schema-studio/schema';
import type { Loss } from '../format.ts';

type Rules<Subject> = Readonly<Record<string, (subject: Subject) => string | false | undefined>>;

const hasKeys = (value: object | undefined): boolean => Object.keys(value ?? {}).length > 0;

const described = {
  title: ({ title }) => title !== undefined && 'The title',
  description: ({ description }) => description !== undefined && 'The description',
  metadata: ({ metadata }) => hasKeys(metadata) && 'The metadata',
} satisfies Rules<Field | Schema>;

/** Each names what the field says under that key, where it says anything. */
const fieldRules = {
  nullable: ({ nullable }) => !nullable && 'That it may not be empty',
  required: ({ required }) => required === false && 'That it may be absent',
  unique: ({ unique }) => unique && 'That it is unique',
  duplicates: ({ unique, duplicates }) => unique && duplicates !== 'all' && 'Which duplicates fail',
  default: (field) => field.default !== undefined && field.default !== null && 'The default',
  coerce: ({ coerce }) => !coerce && 'That the stored type is demanded',
  regex: ({ regex }) => regex && 'That its name is a pattern',
  aliases: ({ aliases }) => hasKeys(aliases) && 'The list of its other names',
  parse: ({ parse }) => hasKeys(parse) && 'How its text is spelt (parse)',
  ...described,
} satisfies Rules<Field & Partial<Omit<Column, keyof Field>>>;

const tableRules = {
  strict: ({ strict }) =>
    strict && (strict === true ? 'That other columns are refused' : 'That other columns are dropped'),
  ordered: ({ ordered }) => ordered && 'That the columns must be in order',
  add_missing_columns: (schema) => schema.add_missing_columns && 'That missing columns are added',
  read: ({ read }) => hasKeys(read) && 'How the file is read',
  mapping: ({ mapping }) => mapping && 'The mapping',
  ...described,
} satisfies Rules<Schema>;

export type FieldKey = keyof typeof fieldRules;
export type TableKey = keyof typeof tableRules;
type Check = ColumnCheck | TableCheck;

/**
 * Accounts for everything that a schema says. An exporter notes what it carries, and all the rest is reported as
 * lost, so a check or a key that an exporter has never heard of cannot vanish silently.
 */
export class Ledger {
  readonly #schema: Schema;
  readonly #names: ReadonlyMap<object, string>;
  readonly #settled = new Map<object, Set<string>>();
  readonly #noted: Loss[] = [];

  constructor(schema: Schema) {
    this.#schema = schema;
    const named = allFields(schema.columns).flatMap(({ name, field }) =>
      [field, ...field.checks].map((one) => [one, name] as const),
    );
    this.#names = new Map<object, string>(named);
    // No format has a key that is null.
    for (const { field } of allFields(schema.columns)) if (field.type === 'map') this.carry(field.keys, 'nullable');
  }

  /** The export says all that the check, or these keys of the field or the schema, say. */
  carry(check: Check): void;
  carry(field: Field, ...keys: FieldKey[]): void;
  carry(schema: Schema, ...keys: TableKey[]): void;
  carry(subject: object, ...keys: string[]): void {
    this.#settled.set(subject, new Set([...(this.#settled.get(subject) ?? []), ...keys]));
  }

  /** The export says less, or something else; `message` takes the place of the usual report. */
  weaken(subject: Field | Schema | Check, key: FieldKey | TableKey | 'type' | 'name' | 'check', message: string): void {
    this.#settled.set(subject, new Set([...(this.#settled.get(subject) ?? []), key]));
    this.#noted.push({
      column: this.#names.get(subject) ?? null,
      check: 'check' in subject ? subject.check : key,
      message,
    });
  }

  /** In the order of the columns, and then the table's. */
  losses(): Loss[] {
    const unsettled = <Subject extends object>(
      subject: Subject,
      rules: Rules<Subject>,
      column: string | null,
    ): Loss[] =>
      Object.entries(rules).flatMap(([check, describe]) => {
        const what = this.#settled.get(subject)?.has(check) ? undefined : describe(subject);
        return what ? [{ column, check, message: `${what} is left out.` }] : [];
      });
    const dropped = <One extends Check>(
      checks: readonly One[],
      sentence: (check: One) => string,
      column: string | null,
    ): Loss[] =>
      checks
        .filter((check) => !this.#settled.has(check))
        .map((check) => ({
          column,
          check: check.check,
          message: `The check ${check.check} (${sentence(check)}) is left out.`,
        }));
    const noted = (column: string | null): Loss[] => this.#noted.filter((loss) => loss.column === column);
    const ofFields = allFields(this.#schema.columns).flatMap(({ name, field }) => [
      ...noted(name),
      ...unsettled(field, fieldRules, name),
      ...dropped(field.checks, (check) => columnCheckMessage(check, field), name),
    ]);
    const ofTable = [
      ...noted(null),
      ...unsettled(this.#schema, tableRules, null),
      ...dropped(this.#schema.checks, tableCheckMessage, null),
    ];
    return [...new Set([...ofFields, ...ofTable])];
  }
}
