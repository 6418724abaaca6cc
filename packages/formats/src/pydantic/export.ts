import { allFields, type Column, type Described, type Field, type FieldReference } from '@schema-studio/schema';
import type { Exported, ExportInput } from '../format.ts';
import { indented } from '../python/layout.ts';
import { defaultOf, hasLiterals, keywords, optionalString, pythonValue } from '../python/literals.ts';
import { type Block, isTaken } from '../python/module.ts';
import { RecordExporter } from '../python/record-rules.ts';
import { pythonString } from '../python/text.ts';
import { hasDefault } from '../shared/checks.ts';
import { itemName, Namer } from '../shared/identifiers.ts';
import { type Constraints, constraintsOf, literalType, withLimits } from './constraints.ts';
import { isModelMember, library } from './library.ts';

const plainTypes: Readonly<Record<string, string>> = {
  string: 'str',
  boolean: 'bool',
  float32: 'float',
  float64: 'float',
  decimal: 'Decimal',
  date: 'dt.date',
  time: 'dt.time',
  timestamp: 'dt.datetime',
  timestamptz: 'dt.datetime',
  duration: 'dt.timedelta',
  binary: 'bytes',
  any: 'Any',
};

const normalisers: Readonly<Record<string, string>> = {
  timestamp: 'AfterValidator(to_naive_utc)',
  timestamptz: 'AfterValidator(to_utc)',
};

const annotated = (type: string, extras: readonly string[]): string =>
  extras.length > 0 ? `Annotated[${[type, ...extras].join(', ')}]` : type;
const fieldCall = (given: readonly string[]): string[] => (given.length > 0 ? [`Field(${given.join(', ')})`] : []);

const descriptions = ({ title, description, metadata }: Described): string[] =>
  keywords({
    title: optionalString(title),
    description: optionalString(description),
    json_schema_extra: metadata && pythonValue(metadata),
  });

class Models extends RecordExporter {
  readonly #classNames = new Namer((name) => isTaken(name, library));

  protected read({ field, name }: FieldReference, holder = 'self'): string {
    return `${holder}.${this.identifiers.get(field) ?? name}`;
  }

  #baseType(field: Field, name: string): string {
    const inner = (part: Field, own: string): string => {
      const { type, constraints } = this.#typeOf(part, own);
      return annotated(type, fieldCall([...constraints, ...descriptions(part)]));
    };
    if (field.type === 'list') return `list[${inner(field.items, itemName(name))}]`;
    if (field.type === 'map')
      return `dict[${inner(field.keys, `${name} key`)}, ${inner(field.values, `${name} value`)}]`;
    return field.type === 'struct' ? this.recordClass(name, field.fields, false) : (plainTypes[field.type] ?? 'int');
  }

  /** The constraints are left to the caller's `Field`, unless validators must follow them. */
  #typeOf(field: Field, name: string): { type: string; constraints: string[] } {
    this.tracker.markExported(field, 'nullable', 'default', 'title', 'description', 'metadata');
    this.markType(field);
    let type = this.#baseType(field, name);
    const given: Constraints = {};
    const validators = [normalisers[field.type] ?? []].flat();
    const choice = field.checks.find((check) => literalType(check, field));
    for (const check of field.checks) {
      const own = check === choice ? {} : !choice && constraintsOf(check, field);
      const clashes =
        own &&
        Object.keys(own).some((key) =>
          Object.keys(given).some((other) => other === key || (key.length === 2 && other[0] === key[0])),
        );
      if (own && !clashes) {
        Object.assign(given, own);
        this.markExported(check);
      } else validators.push(...[this.validator(check, field) ?? []].flat());
    }
    if (choice) type = literalType(choice, field) ?? type;
    if (field.type === 'any' && !field.nullable)
      validators.push('require(lambda value: value is not None, "must not be empty")');
    const constraints = keywords(withLimits(field, given));
    const staysOutside = validators.length === 0 && !hasDefault(field);
    if (!staysOutside) type = annotated(type, [...fieldCall(constraints), ...validators]);
    if (hasDefault(field)) {
      const filler = `fill_null(${defaultOf(field)})`;
      type = type.startsWith('Annotated[') ? `${type.slice(0, -1)}, ${filler}]` : annotated(type, [filler]);
    } else if (field.nullable && field.type !== 'any') type += ' | None';
    return { type, constraints: staysOutside ? constraints : [] };
  }

  #attribute(column: Column, identifier: string): string {
    const { name, aliases } = column;
    const { type, constraints } = this.#typeOf(column, name);
    this.tracker.markExported(column, 'required', 'aliases');
    const value = hasDefault(column) ? defaultOf(column) : (column.nullable || !column.required) && 'None';
    const needsValidation = hasDefault(column) && (column.checks.length > 0 || !hasLiterals(column));
    const given = [
      ...keywords({
        validate_default: needsValidation && 'True',
        alias: identifier !== name && pythonString(name),
        validation_alias: aliases.length > 0 && `AliasChoices(${[name, ...aliases].map(pythonString).join(', ')})`,
      }),
      ...constraints,
      ...descriptions(column),
    ];
    const [call] = given.length > 0 ? fieldCall([...keywords({ default: value }), ...given]) : [value];
    return `${identifier}: ${type}${call ? ` = ${call}` : ''}`;
  }

  #config(columns: readonly Column[], isRoot: boolean): Block {
    const schema = this.schema;
    this.tracker.markExported(schema, 'title', 'metadata');
    const hasPatterns = schema.columns.some(({ regex }) => regex);
    if (!hasPatterns) this.tracker.markExported(schema, 'strict');
    const extra = hasPatterns || !schema.strict ? '"allow"' : schema.strict === true && '"forbid"';
    const has = (type: string): boolean => allFields(columns).some(({ field }) => field.type === type);
    const given = keywords({
      extra,
      title: isRoot && optionalString(schema.title),
      json_schema_extra: isRoot && schema.metadata && pythonValue(schema.metadata),
      coerce_numbers_to_str: has('string') && 'True',
      val_json_bytes: has('binary') && '"base64"',
      ser_json_bytes: has('binary') && '"base64"',
    });
    return given.length > 0 ? [`model_config = ConfigDict(${given.join(', ')})`] : [];
  }

  protected recordClass(wanted: string, all: readonly Column[], isRoot: boolean): string {
    const columns = all.filter(({ regex }) => !regex);
    // A class named as a field would be hidden by that field's default.
    const fieldNames = new Set(allFields(this.schema.columns).map(({ field }) => 'name' in field && field.name));
    let name = this.#classNames.name(wanted, 'pascal', 'record');
    while (fieldNames.has(name)) name = this.#classNames.name(`${wanted} model`, 'pascal', 'record');
    const namer = new Namer((one) => isTaken(one, library) || isModelMember(one));
    const identifiers = namer.fields(columns.map((column) => column.name));
    const attributes = columns.map((column, index) => {
      this.identifiers.set(column, identifiers[index] ?? '');
      return this.#attribute(column, identifiers[index] ?? '');
    });
    const methods = (isRoot ? this.remaining() : []).map((rule) => [
      '@model_validator(mode="after")',
      `def ${namer.name(rule.name, 'snake', 'check')}(self) -> Self:`,
      ...indented([...rule.body((message) => `raise ValueError(${message})`), 'return self']),
    ]);
    this.addClass(`${name}(BaseModel)`, isRoot, [this.#config(columns, isRoot), attributes, ...methods]);
    return name;
  }
}

export const exportPydantic = ({ schema }: ExportInput): Exported => new Models(schema).export(library);
