import { Document, isMap, isScalar, isSeq, type Node, Scalar, visit } from 'yaml';
import type { z } from 'zod';
import { argumentsOf } from '../catalogue/arguments.ts';
import { columnChecks } from '../catalogue/column-checks.ts';
import { steps } from '../catalogue/steps.ts';
import { tableChecks } from '../catalogue/table-checks.ts';
import { transforms } from '../catalogue/transforms/index.ts';
import { printJson } from '../scalar.ts';
import { checkSettingKeys, columnKeys, documentKeys, mappingFieldKeys, mappingKeys } from './definition.ts';
import type { FieldDocument, MappingDocument, SchemaDocument } from './model.ts';
import { yamlOptions } from './yaml.ts';

const sections = ['checks', 'aliases', 'parse', 'metadata', 'read', 'params', 'functions', 'steps', 'transforms'];

function omitDefaults<Item extends object>(item: Item, shape: z.ZodRawShape): Item {
  const defaults = new Map(argumentsOf(shape).map((one) => [one.name, one.default]));
  const isSignificant = ([key, value]: [string, unknown]): boolean =>
    value !== defaults.get(key) &&
    value !== undefined &&
    !(sections.includes(key) && Object.keys(value ?? {}).length === 0);
  return Object.fromEntries(Object.entries(item).filter(isSignificant)) as Item;
}

function omitFieldDefaults<Written extends FieldDocument>(field: Written): Written {
  const { checks, items, keys, values, fields } = field;
  return omitDefaults(
    {
      ...field,
      checks: checks?.map((check) => omitDefaults(check, { ...columnChecks[check.check].args, ...checkSettingKeys })),
      items: items && omitFieldDefaults(items),
      keys: keys && omitFieldDefaults(keys),
      values: values && omitFieldDefaults(values),
      fields: fields?.map(omitFieldDefaults),
    },
    columnKeys,
  );
}

function omitMappingDefaults(mapping: MappingDocument): MappingDocument {
  const fields = mapping.fields?.map((field) =>
    omitDefaults(
      { ...field, transforms: field.transforms?.map((one) => omitDefaults(one, transforms[one.transform].args)) },
      mappingFieldKeys,
    ),
  );
  return omitDefaults(
    { ...mapping, steps: mapping.steps?.map((step) => omitDefaults(step, steps[step.step].args)), fields },
    mappingKeys,
  );
}

/** The same document, without the keys that only repeat a default. */
export function withoutDefaults(document: SchemaDocument): SchemaDocument {
  const { strict, columns, checks, mapping } = document;
  return omitDefaults(
    {
      ...document,
      strict: strict || undefined,
      columns: columns?.map(omitFieldDefaults),
      checks: checks?.map((check) => omitDefaults(check, { ...tableChecks[check.check].args, ...checkSettingKeys })),
      mapping: mapping && omitMappingDefaults(mapping),
    },
    documentKeys,
  );
}

export const printOptions = { lineWidth: 0, flowCollectionPadding: true } as const;

/** Words that YAML 1.1, and so Python, would not read as text. */
const oldYamlWords = /^(?:y|n|yes|no|on|off|=|[-+]?[\d_]+(?::[0-5]?\d)+(?:\.\d*)?|[-+]?[\d_]*\.?[\d_]+|0b[01_]+)$/i;

/** Gives new nodes the standard layout: a check, a transform and a list of values each take one line where they fit. */
export function styleNode(root: Node): void {
  const fitsLine = (node: Node, width: number): boolean =>
    printJson(node.toJSON()).length <= width && !/\\n/.test(printJson(node.toJSON()));
  visit(root, {
    Scalar: (key, node) => {
      if (key !== 'key' && typeof node.value === 'string' && oldYamlWords.test(node.value))
        node.type = Scalar.QUOTE_DOUBLE;
    },
    Seq: (_, node) => {
      if (node.items.every(isScalar) && fitsLine(node, 100)) node.flow = true;
    },
    Map: (_, node) => {
      const isEntry = [
        'check',
        'transform',
        'step',
        'to',
        'nulls',
        'format',
        'decimal_mark',
        'group_mark',
        'true_values',
      ].some((key) => node.has(key));
      const isFlat = node.items.every(({ value }) => !isMap(value) && (!isSeq(value) || value.items.every(isScalar)));
      if (isEntry && isFlat && !node.has('type') && fitsLine(node, 100)) node.flow = true;
    },
  });
}

/** Lists are written `[a, b]` and maps `{ a: b }`; the yaml library pads both or neither. */
export function printYaml(yaml: Document, options: Parameters<Document['toString']>[0] = {}): string {
  visit(yaml, {
    Seq: (_, node) => {
      const plain = node.toString.bind(node);
      if (node.flow) node.toString = (context, ...rest) => plain(context, ...rest).replace(/^\[ (.*) \]$/, '[$1]');
    },
  });
  return yaml.toString({ ...printOptions, ...options });
}

export function printDocument(document: SchemaDocument): string {
  const yaml = new Document(withoutDefaults(document), { ...yamlOptions, aliasDuplicateObjects: false });
  if (yaml.contents) styleNode(yaml.contents);
  return printYaml(yaml);
}

export const printDocumentJson = (document: SchemaDocument): string =>
  `${printJson(withoutDefaults(document), '  ')}\n`;
