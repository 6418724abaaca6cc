import { type ColumnDocument, type FieldDocument, quoted, type Value } from '@schema-studio/schema';
import {
  ancestryOf,
  literalOf,
  nameOf,
  type PythonAttribute,
  type PythonClass,
  type PythonModule,
  type PythonNode,
} from '../python/reading/index.ts';
import { styled } from '../shared/identifiers.ts';
import { changed, notImported, type Report } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { type ImportContext, memberValue, readField } from './import-fields.ts';
import { addSettings, reportUnused, type Settings, takeSetting } from './import-settings.ts';

/** From `model_config`, an inner `Config` and the class's keywords; a subclass overrides its bases. */
export function configOf(module: PythonModule, model: PythonClass): Settings {
  const ancestry = ancestryOf(module, model).reverse();
  const entries = ancestry.flatMap(({ attributes, classes, keywords }): (readonly [string, PythonNode])[] => {
    const config = attributes.find(({ name }) => name === 'model_config')?.value;
    const inner = classes.find(({ name }) => name === 'Config')?.attributes ?? [];
    return [
      ...inner.flatMap(({ name, value }) => (value ? [[name, value] as const] : [])),
      ...(config?.kind === 'call' ? config.keywords : []),
      ...(config?.kind === 'dict'
        ? config.entries.map(([key, value]) => [String(literalOf(key)), value] as const)
        : []),
      ...keywords,
    ];
  });
  return new Map(entries);
}

export const textOf = (node: PythonNode | undefined): string | undefined =>
  node?.kind === 'text' ? node.value : undefined;
const generators: Readonly<Record<string, 'camel' | 'pascal' | 'snake'>> = {
  to_camel: 'camel',
  to_pascal: 'pascal',
  to_snake: 'snake',
};

/** The names under which the data may have a field, the usual one first. */
function namesOf(own: string, settings: Settings, config: Settings, report: Report): string[] {
  const [alias, forReading] = [takeSetting(settings, 'alias'), takeSetting(settings, 'validation_alias')];
  const given = forReading ?? alias;
  const nodes = given?.kind === 'call' && nameOf(given) === 'AliasChoices' ? given.args : given ? [given] : [];
  const names = nodes.flatMap((node) => textOf(node) ?? []);
  if (names.length < nodes.length) report('aliases', notImported('an alias that is a path, or needs Python,'));
  const style = generators[nameOf(config.get('alias_generator')) ?? ''];
  if (names.length === 0) names.push(style ? styled(own, style, 'field') : own);
  const takesOwn = ['populate_by_name', 'validate_by_name', 'allow_population_by_field_name'].some(
    (key) => literalOf(config.get(key)) === true,
  );
  return [...new Set([...names, ...(takesOwn ? [own] : [])])];
}

function defaultOf(
  settings: Settings,
  field: FieldDocument,
  module: PythonModule,
  report: Report,
): Partial<ColumnDocument> {
  const [node, factory] = [takeSetting(settings, 'default'), takeSetting(settings, 'default_factory')];
  const written = node ?? factory;
  if (!written || (node?.kind === 'ellipsis' && !factory)) return {};
  const made = ({ list: [], set: [], dict: {} } as Record<string, Value>)[factory?.kind === 'name' ? factory.name : ''];
  const value = node ? memberValue(node, module) : made;
  if (value === undefined)
    report('default', notImported(`the default ${module.excerpt(written)}, since it needs Python`));
  if (value === undefined || value === null) return { required: false };
  if (!settings.has('fills'))
    report('default', changed(`The default fills nulls, which were ${field.nullable ? 'kept' : 'refused'}.`));
  return { required: false, default: value };
}

function readColumn(
  attribute: PythonAttribute,
  annotation: PythonNode,
  owner: LossReporter,
  config: Settings,
  context: ImportContext,
): ColumnDocument {
  const { module } = context;
  // Losses are collected apart until the column's name is known.
  const reporter = new LossReporter('');
  const { report } = reporter;
  const settings: Settings = new Map();
  if (attribute.value && nameOf(attribute.value) === 'Field') addSettings(settings, attribute.value, module, report);
  else if (attribute.value) settings.set('default', attribute.value);
  const field = readField(annotation, reporter, settings, context);
  const [name = attribute.name, ...aliases] = namesOf(attribute.name, settings, config, report);
  const optional = defaultOf(settings, field, module, report);
  settings.delete('fills');
  reportUnused(settings, report);
  for (const loss of reporter.losses) owner.losses.push({ ...loss, column: `${owner.field(name).name}${loss.column}` });
  if (name.trim() === '') module.refuse(attribute, 'A field needs a name.');
  const strictness = literalOf(config.get('strict')) === true ? { coerce: false } : {};
  return {
    name,
    ...strictness,
    ...field,
    description: field.description ?? attribute.docstring,
    ...optional,
    aliases: aliases.length > 0 ? aliases : undefined,
  };
}

/** These are read elsewhere, or do not affect validation. */
const handledKeys = new Set(
  `extra title json_schema_extra strict populate_by_name validate_by_name allow_population_by_field_name frozen from_attributes
  orm_mode use_enum_values validate_assignment validate_default arbitrary_types_allowed protected_namespaces
  use_attribute_docstrings coerce_numbers_to_str val_json_bytes ser_json_bytes`.split(/\s+/),
);

export function readColumns(model: PythonClass, owner: LossReporter, context: ImportContext): ColumnDocument[] {
  const { module } = context;
  const { report } = owner;
  const ancestry = ancestryOf(module, model).reverse();
  const config = configOf(module, model);
  for (const [key, node] of config) {
    const isHandled = handledKeys.has(key) || (key === 'alias_generator' && generators[nameOf(node) ?? '']);
    if (!isHandled) report(key, notImported(`the setting ${key}`));
  }
  for (const { name, methods, unread, attributes, bases } of ancestry) {
    for (const method of methods.filter(
      ({ decorators, name: own }) =>
        own === 'model_post_init' || decorators.some((node) => /validator$|^computed_field$/.test(nameOf(node) ?? '')),
    ))
      report('checks', notImported(`the method ${method.name}, since it needs Python`));
    for (const span of unread) report('columns', notImported(`${module.excerpt(span)}, since it needs Python`));
    for (const base of bases
      .map((node) => nameOf(node) ?? '')
      .filter((one) => !/^(BaseModel|BaseSettings|Generic|TypedDict|ABC)$/.test(one)))
      if (!ancestry.some((one) => one.name === base))
        report('columns', notImported(`the fields that ${name} has from ${base}, since it is not in this file`));
    const repeated = attributes.find((one, index) => attributes.findIndex((other) => other.name === one.name) < index);
    if (repeated) module.refuse(repeated, `There is already a field ${quoted(repeated.name)}.`);
  }
  const attributes = new Map(ancestry.flatMap((one) => one.attributes).map((attribute) => [attribute.name, attribute]));
  const columns: ColumnDocument[] = [];
  for (const attribute of attributes.values()) {
    const { name, annotation } = attribute;
    if (!annotation || name.startsWith('_') || name === 'model_config' || nameOf(annotation) === 'ClassVar') continue;
    const column = readColumn(attribute, annotation, owner, config, context);
    if (columns.some((other) => other.name === column.name))
      module.refuse(attribute, `There is already a field ${quoted(column.name)}.`);
    columns.push(column);
  }
  return columns;
}
