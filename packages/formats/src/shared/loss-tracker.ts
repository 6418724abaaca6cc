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
import { changed, type LossDetail, notExported, weakened } from './loss.ts';

type Rules<Subject> = Readonly<Record<string, (subject: Subject) => string | false | undefined>>;

const hasKeys = (value: object | undefined): boolean => Object.keys(value ?? {}).length > 0;

const patternColumn = 'the column, since its name is a pattern';

const described = {
  title: ({ title }) => title !== undefined && 'the title',
  description: ({ description }) => description !== undefined && 'the description',
  metadata: ({ metadata }) => hasKeys(metadata) && 'the metadata',
} satisfies Rules<Field | Schema>;

/** For each key, what a loss calls it; falsy where the field does not use the key. */
const fieldRules = {
  nullable: ({ nullable }) => !nullable && 'the not-null constraint',
  required: ({ required }) => required === false && 'the setting that makes the column optional (required: false)',
  unique: ({ unique }) => unique && 'the unique constraint',
  duplicates: ({ unique, duplicates }) =>
    unique && duplicates !== 'all' && 'the setting for which duplicates fail (duplicates)',
  default: (field) => field.default !== undefined && field.default !== null && 'the default',
  coerce: ({ coerce }) => !coerce && 'the check of the stored type (coerce: false)',
  regex: ({ regex }) => regex && patternColumn,
  aliases: ({ aliases }) => hasKeys(aliases) && 'the aliases',
  parse: ({ parse }) => hasKeys(parse) && 'the parsing options (parse)',
  ...described,
} satisfies Rules<Field & Partial<Omit<Column, keyof Field>>>;

const tableRules = {
  strict: ({ strict }) =>
    strict &&
    (strict === true
      ? 'the rejection of undeclared columns (strict)'
      : 'the removal of undeclared columns (strict: filter)'),
  ordered: ({ ordered }) => ordered && 'the required column order (ordered)',
  add_missing_columns: (schema) => schema.add_missing_columns && 'the adding of missing columns (add_missing_columns)',
  read: ({ read }) => hasKeys(read) && 'the file options (read)',
  mapping: ({ mapping }) => mapping && 'the mapping',
  ...described,
} satisfies Rules<Schema>;

type FieldKey = keyof typeof fieldRules;
type TableKey = keyof typeof tableRules;
type Check = ColumnCheck | TableCheck;
type LossSubject = Field | Schema | Check;
type LossKey = FieldKey | TableKey | 'type' | 'name' | 'check';

/**
 * Collects the losses of an export. An exporter marks what it exports, and everything unmarked is reported as
 * dropped, so a check or a key that the exporter does not know cannot be lost silently.
 */
export class LossTracker {
  readonly #schema: Schema;
  readonly #names: ReadonlyMap<object, string>;
  readonly #marked = new Map<object, Set<string>>();
  readonly #reported: Loss[] = [];

  constructor(schema: Schema) {
    this.#schema = schema;
    const named = allFields(schema.columns).flatMap(({ name, field }) =>
      [field, ...field.checks].map((one) => [one, name] as const),
    );
    this.#names = new Map<object, string>(named);
    // No format has a key that is null.
    for (const { field } of allFields(schema.columns))
      if (field.type === 'map') this.markExported(field.keys, 'nullable');
  }

  /** The export has the whole meaning of the check, or of these keys of the field or the schema. */
  markExported(check: Check): void;
  markExported(field: Field, ...keys: FieldKey[]): void;
  markExported(schema: Schema, ...keys: TableKey[]): void;
  markExported(subject: object, ...keys: string[]): void {
    this.#marked.set(subject, new Set([...(this.#marked.get(subject) ?? []), ...keys]));
  }

  /** Reports it as dropped, in other words than the default ones. `what` is as for `notExported`. */
  markDropped(subject: LossSubject, key: LossKey, what: string): void {
    this.#report(subject, key, notExported(what));
  }

  markWeakened(subject: LossSubject, key: LossKey, message: string): void {
    this.#report(subject, key, weakened(message));
  }

  markChanged(subject: LossSubject, key: LossKey, message: string): void {
    this.#report(subject, key, changed(message));
  }

  /** For `unique_values_eq`, in a target that checks one row at a time. */
  markExportedPerRow(check: Check): void {
    this.markWeakened(
      check,
      'check',
      'Other values are rejected, but the export does not check that each listed value occurs.',
    );
  }

  /** The columns that have a name of their own. Those whose name is a pattern are reported as dropped. */
  dropPatterns(columns: readonly Column[]): Column[] {
    for (const column of columns) if (column.regex) this.markDropped(column, 'regex', patternColumn);
    return columns.filter(({ regex }) => !regex);
  }

  #report(subject: LossSubject, key: LossKey, detail: LossDetail): void {
    this.#marked.set(subject, new Set([...(this.#marked.get(subject) ?? []), key]));
    this.#reported.push({
      column: this.#names.get(subject) ?? null,
      check: 'check' in subject ? subject.check : key,
      ...detail,
    });
  }

  /** What was reported on a field or on the table, and then its keys and checks that nothing has marked. */
  #lossesOf<Subject extends { readonly checks: readonly Check[] }>(
    column: string | null,
    subject: Subject,
    rules: Rules<Subject>,
    sentence: (check: Subject['checks'][number]) => string,
  ): Loss[] {
    const dropped = (check: string, what: string | false | undefined): Loss[] =>
      what ? [{ column, check, ...notExported(what) }] : [];
    const keys = Object.entries(rules).filter(([key]) => !this.#marked.get(subject)?.has(key));
    const checks = subject.checks.filter((check) => !this.#marked.has(check));
    return [
      ...this.#reported.filter((loss) => loss.column === column),
      ...keys.flatMap(([key, describe]) => dropped(key, describe(subject))),
      ...checks.flatMap((check) => dropped(check.check, `the check ${check.check} (${sentence(check)})`)),
    ];
  }

  /** In the order of the columns, and then the table's. */
  losses(): Loss[] {
    const ofFields = allFields(this.#schema.columns).flatMap(({ name, field }) =>
      this.#lossesOf(name, field, fieldRules, (check) => columnCheckMessage(check, field)),
    );
    return [...new Set([...ofFields, ...this.#lossesOf(null, this.#schema, tableRules, tableCheckMessage)])];
  }
}
