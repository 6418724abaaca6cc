import { isScalar, type Metadata, type SchemaDocument } from '@schema-studio/schema';
import type { ImportedTable, Importer } from '../format.ts';
import {
  literalOf,
  nameOf,
  type PythonClass,
  type PythonModule,
  type PythonNode,
  readPython,
} from '../python/reading/index.ts';
import { styled } from '../shared/identifiers.ts';
import { notImported, weakened } from '../shared/loss.ts';
import { LossReporter } from '../shared/loss-reporter.ts';
import { validDocument } from '../shared/valid-document.ts';
import { configOf, readColumns, textOf } from './import-columns.ts';
import { baseNames, type ImportContext } from './import-fields.ts';

const isModel = (module: PythonModule, one: PythonClass): boolean =>
  baseNames(module, one).some((name) => name === 'BaseModel' || name === 'BaseSettings') ||
  one.decorators.some((node) => /^pydantic\b.*dataclass$/.test(pathOf(node)));

const pathOf = (node: PythonNode): string =>
  node.kind === 'call' ? pathOf(node.callee) : node.kind === 'name' ? node.path : '';

const maxModelDepth = 12;

function readTable(model: PythonClass, module: PythonModule): ImportedTable {
  const table = new LossReporter();
  const open = [model];
  const context: ImportContext = {
    module,
    struct: (inner, reporter) => {
      const isRecord =
        isModel(module, inner) ||
        baseNames(module, inner).includes('TypedDict') ||
        inner.decorators.some((node) => nameOf(node) === 'dataclass');
      if (!isRecord || open.includes(inner) || open.length > maxModelDepth) {
        const cause = isRecord ? 'is recursive or nested too deeply' : 'is not a model with fields';
        reporter.report('type', weakened(`${inner.name} ${cause}, so any value passes here.`));
        return { type: 'any' };
      }
      open.push(inner);
      const fields = readColumns(inner, reporter, context);
      open.pop();
      const effect = { ignore: 'dropped', forbid: 'refused' }[extraOf(model)] ?? 'kept';
      if (extraOf(inner) !== extraOf(model))
        reporter.report('strict', notImported(`the setting extra of ${inner.name}, so undeclared keys are ${effect}`));
      return { type: 'struct', fields };
    },
  };
  const extraOf = (one: PythonClass): string => {
    const node = configOf(module, one).get('extra');
    return textOf(node) ?? nameOf(node) ?? 'ignore';
  };
  const columns = readColumns(model, table, context);
  const config = configOf(module, model);
  const metadata = literalOf(config.get('json_schema_extra'));
  const isMetadata = metadata && !isScalar(metadata) && !Array.isArray(metadata);
  if (config.has('json_schema_extra') && !isMetadata)
    table.report('metadata', notImported('json_schema_extra, since it needs Python'));
  const document: SchemaDocument = {
    version: 1,
    name: styled(model.name, 'snake', 'model'),
    title: textOf(config.get('title')),
    description: model.docstring,
    metadata: isMetadata ? (metadata as Metadata) : undefined,
    strict: extraOf(model) === 'allow' ? undefined : extraOf(model) === 'forbid' || 'filter',
    columns,
  };
  return { name: model.name, ...validDocument(document, table) };
}

function read(text: string): ImportedTable[] {
  const module = readPython(text);
  const models = module.classes.filter((one) => isModel(module, one));
  const all = models
    .map((model) => ({ model, table: readTable(model, module) }))
    .filter(({ table }) => table.document.columns?.length);
  if (all.length === 0) module.refuse(models[0] ?? { from: 0, to: 0 }, 'There is no Pydantic model with fields here.');
  // A model that another holds is a part of that one, not a table.
  const mentions = ({ attributes }: PythonClass, name: string): boolean =>
    attributes.some(({ annotation: span }) => span && new RegExp(`\\b${name}\\b`).test(text.slice(span.from, span.to)));
  const isHeld = ({ name }: PythonClass): boolean =>
    models.some((other) => other.name !== name && mentions(other, name));
  const outermost = all.filter(({ model }) => !isHeld(model));
  return (outermost.length > 0 ? outermost : all).map(({ table }) => table);
}

const recognises = (text: string): boolean =>
  (/^class \w+(\[.*\])?\((\w+\.)?BaseModel\b/m.test(text) ||
    /^\ufeff?from pydantic\.dataclasses import /m.test(text)) &&
  !/^\ufeff?(from|import) (sqlmodel|sqlalchemy)\b/m.test(text);

export const pydanticImporter: Importer = { recognises, read };
