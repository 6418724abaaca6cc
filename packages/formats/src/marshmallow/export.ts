import { type Column, type Field, type FieldReference, type Metadata, onlyFormatOf } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { indented } from '../python/layout.ts';
import { defaultOf, keywords, pythonValue } from '../python/literals.ts';
import { type Block, isTaken } from '../python/module.ts';
import { RecordExporter } from '../python/record-rules.ts';
import { pythonString } from '../python/text.ts';
import { hasDefault } from '../shared/checks.ts';
import { defined } from '../shared/descriptor-import.ts';
import { itemName, Namer } from '../shared/identifiers.ts';
import { isSchemaMember, library } from './library.ts';
import { limitsOf, ownValidator } from './validators.ts';

const plainFields: Readonly<Record<string, readonly [string, ...string[]]>> = {
  string: ['fields.String'],
  boolean: ['fields.Boolean'],
  float32: ['fields.Float', 'allow_nan=True'],
  float64: ['fields.Float', 'allow_nan=True'],
  decimal: ['fields.Decimal'],
  date: ['fields.Date'],
  time: ['fields.Time'],
  timestamp: ['fields.NaiveDateTime', 'timezone=dt.UTC'],
  timestamptz: ['UtcDateTime'],
  duration: ['fields.TimeDelta'],
  binary: ['Base64'],
  any: ['fields.Raw'],
};

const mayBeAbsent = (column: Column): boolean => (column.nullable || !column.required) && !hasDefault(column);

/** A field's own default is neither checked nor put in for a null, and it knows one name only. */
function preparation(columns: readonly Column[]): Block {
  const steps = columns.flatMap((column) => {
    const name = pythonString(column.name);
    return [
      ...column.aliases
        .map(pythonString)
        .flatMap((alias) => [`if ${name} not in data and ${alias} in data:`, `    data[${name}] = data.pop(${alias})`]),
      ...(hasDefault(column) ? [`if data.get(${name}) is None:`, `    data[${name}] = ${defaultOf(column)}`] : []),
    ];
  });
  if (steps.length === 0) return [];
  const start = ['if not isinstance(data, dict):', '    return data', 'data = dict(data)'];
  return ['@pre_load', 'def prepare(self, data, **kwargs):', ...indented([...start, ...steps, 'return data'])];
}

class Schemas extends RecordExporter {
  readonly #classNames = new Namer((name) => isTaken(name, library));

  protected read({ field, name, nullable }: FieldReference, holder = 'data'): string {
    const key = pythonString(this.identifiers.get(field) ?? name);
    return nullable ? `${holder}.get(${key})` : `${holder}[${key}]`;
  }

  #constructorOf(field: Field, name: string): readonly [string, ...string[]] {
    if (field.type === 'list') return ['fields.List', this.#field(field.items, itemName(name))];
    if (field.type === 'map')
      return [
        'fields.Dict',
        `keys=${this.#field(field.keys, `${name} key`)}`,
        `values=${this.#field(field.values, `${name} value`)}`,
      ];
    if (field.type === 'struct') return ['fields.Nested', this.recordClass(name, field.fields, false)];
    if (field.type === 'duration')
      this.tracker.markChanged(field, 'type', 'marshmallow reads a duration as a number of seconds, not as text.');
    return plainFields[field.type] ?? ['Whole'];
  }

  #formatArguments(field: Field): string[] {
    const format = onlyFormatOf(field.parse);
    const isSame = format !== undefined && Object.keys(field.parse).length === 1 && /^([^%]|%[YmdHMS%])*$/.test(format);
    if (isSame) this.tracker.markExported(field, 'parse');
    return keywords({ format: isSame && pythonString(format) });
  }

  #field(field: Field, name: string, ofColumn: readonly string[] = []): string {
    const [callee, ...args] = this.#constructorOf(field, name);
    this.tracker.markExported(field, 'nullable', 'title', 'description', 'metadata');
    this.markType(field);
    const checks = field.checks.flatMap((check) => {
      const own = ownValidator(check, field);
      if (own) this.markExported(check);
      return own ?? this.validator(check, field) ?? [];
    });
    const validators = [...limitsOf(field), ...checks];
    const { title, description } = field;
    const metadata = { ...field.metadata, ...defined({ title, description }) } as Metadata;
    const given = keywords({
      allow_none: field.nullable && 'True',
      validate: validators.length > 1 ? `[${validators.join(', ')}]` : validators[0],
      metadata: Object.keys(metadata).length > 0 && pythonValue(metadata),
    });
    return `${callee}(${[...args, ...this.#formatArguments(field), ...ofColumn, ...given].join(', ')})`;
  }

  #meta(): Block {
    const { columns, strict } = this.schema;
    const hasPatterns = columns.some(({ regex }) => regex);
    if (!hasPatterns) this.tracker.markExported(this.schema, 'strict');
    if (strict === true && !hasPatterns) return [];
    return ['class Meta:', `    unknown = ${strict === 'filter' && !hasPatterns ? 'EXCLUDE' : 'INCLUDE'}`];
  }

  protected recordClass(wanted: string, all: readonly Column[], isRoot: boolean): string {
    const columns = all.filter(({ regex }) => !regex);
    const name = this.#classNames.name(`${wanted} schema`, 'pascal', 'record');
    const namer = new Namer((one) => isTaken(one, library) || isSchemaMember(one) || /^[A-Z]\w*Schema\d*$/.test(one));
    const identifiers = namer.fields(columns.map((column) => column.name));
    const attributes = columns.map((column, index) => {
      const identifier = identifiers[index] ?? '';
      this.identifiers.set(column, identifier);
      this.tracker.markExported(column, 'required', 'aliases', 'default');
      const own = keywords({
        data_key: identifier !== column.name && pythonString(column.name),
        required: !mayBeAbsent(column) && 'True',
      });
      return `${identifier} = ${this.#field(column, column.name, own)}`;
    });
    const methods = (isRoot ? this.remaining() : []).map((rule) => {
      const target = identifiers[columns.findIndex((column) => column.name === rule.column)];
      return [
        '@validates_schema',
        `def ${namer.name(rule.name, 'snake', 'check')}(self, data, **kwargs):`,
        ...indented(
          rule.body((message) => `raise ValidationError(${message}${target ? `, ${pythonString(target)}` : ''})`),
        ),
      ];
    });
    this.addClass(`${name}(Schema)`, isRoot, [attributes, this.#meta(), preparation(columns), ...methods]);
    return name;
  }
}

export const exportMarshmallow = ({ schema }: ExportInput): Exported => new Schemas(schema).export(library);
