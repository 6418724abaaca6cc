import { isScalar, type Metadata } from '@schema-studio/schema';
import type { ImportedTable, Importer, Loss } from '../format.ts';
import {
  ancestryOf,
  literalOf,
  nameOf,
  type PythonClass,
  type PythonModule,
  type PythonNode,
  readPython,
} from '../python/reading/index.ts';
import { styled } from '../shared/identifiers.ts';
import { notImported, weakened } from '../shared/loss.ts';
import { validDocument } from '../shared/valid-document.ts';
import { configOf, readColumns, textOf } from './import-columns.ts';
import { baseNames, type ImportContext, reporter } from './import-fields.ts';

const isModel = (module: PythonModule, one: PythonClass): boolean =>
  baseNames(module, one).some((name) => name === 'BaseModel' || name === 'BaseSettings') ||
  one.decorators.some((node) => /^pydantic\b.*dataclass$/.test(pathOf(node)));

const pathOf = (node: PythonNode): string =>
  node.kind === 'call' ? pathOf(node.callee) : node.kind === 'name' ? node.path : '';

const maxModelDepth = 12;

function readTable(model: PythonClass, module: PythonModule): ImportedTable {
  const losses: Loss[] = [];
  const open = [model];
  const context: ImportContext = {
    module,
    losses,
    struct: (inner, name) => {
      const isRecord =
        isModel(module, inner) ||
        baseNames(module, inner).includes('TypedDict') ||
        inner.decorators.some((node) => nameOf(node) === 'dataclass');
      if (!isRecord || open.includes(inner) || open.length > maxModelDepth) {
        reporter(context, name)(
          'type',
          weakened(
            `${inner.name} ${isRecord ? 'is recursive or nested too deeply' : 'is not a model with fields'}, so any value passes here.`,
          ),
        );
        return { type: 'any' };
      }
      open.push(inner);
      const fields = readColumns(inner, name, context);
      open.pop();
      if (extraOf(inner) !== extraOf(model))
        reporter(context, name)(
          'strict',
          notImported(
            `the setting extra of ${inner.name}, so undeclared keys are ${{ ignore: 'dropped', forbid: 'refused' }[extraOf(model)] ?? 'kept'}`,
          ),
        );
      return { type: 'struct', fields };
    },
  };
  const extraOf = (one: PythonClass): string => {
    const node = configOf(ancestryOf(module, one).reverse()).get('extra');
    return textOf(node) ?? nameOf(node) ?? 'ignore';
  };
  const columns = readColumns(model, null, context);
  const config = configOf(ancestryOf(module, model).reverse());
  const metadata = literalOf(config.get('json_schema_extra'));
  const isMetadata = metadata && !isScalar(metadata) && !Array.isArray(metadata);
  if (config.has('json_schema_extra') && !isMetadata)
    reporter(context, null)('metadata', notImported('json_schema_extra, since it needs Python'));
  const name = styled(model.name, 'snake', 'model');
  const valid = validDocument({
    version: 1,
    name,
    title: textOf(config.get('title')),
    description: model.docstring,
    metadata: isMetadata ? (metadata as Metadata) : undefined,
    strict: extraOf(model) === 'allow' ? undefined : extraOf(model) === 'forbid' || 'filter',
    columns,
  });
  return { name: model.name, document: valid.document, losses: [...losses, ...valid.losses] };
}

function read(text: string): ImportedTable[] {
  const module = readPython(text);
  const models = module.classes.filter((one) => isModel(module, one));
  const all = models
    .map((model) => ({ model, table: readTable(model, module) }))
    .filter(({ table }) => table.document.columns?.length);
  if (all.length === 0) module.refuse(models[0] ?? { from: 0, to: 0 }, 'There is no Pydantic model with fields here.');
  // A model that another holds is a part of that one, not a table.
  const isHeld = ({ name }: PythonClass): boolean =>
    models.some(
      (other) =>
        other.name !== name &&
        other.attributes.some(
          ({ annotation }) =>
            annotation && new RegExp(`\\b${name}\\b`).test(text.slice(annotation.from, annotation.to)),
        ),
    );
  const outermost = all.filter(({ model }) => !isHeld(model));
  return (outermost.length > 0 ? outermost : all).map(({ table }) => table);
}

const recognises = (text: string): boolean =>
  (/^class \w+(\[.*\])?\((\w+\.)?BaseModel\b/m.test(text) ||
    /^\ufeff?from pydantic\.dataclasses import /m.test(text)) &&
  !/^\ufeff?(from|import) (sqlmodel|sqlalchemy)\b/m.test(text);

export const pydanticImporter: Importer = { recognises, read };
