import { type Family, familyNames, familyOf } from '../catalogue/types.ts';
import type { TypeName } from '../column-type.ts';
import type { DocumentIssue } from '../document/explain.ts';
import type { ColumnDocument, FieldDocument, MappingDocument, Parse, SchemaDocument } from '../document/model.ts';
import { isIdentifier } from '../language/tokens.ts';
import { compilePattern } from '../pattern.ts';
import { type DocumentPath, SchemaError } from '../schema-error.ts';
import { listed, quoted } from '../wording.ts';

type Report = (message: string, ...path: DocumentPath) => void;

const typeKeys = {
  precision: 'decimal',
  scale: 'decimal',
  items: 'list',
  keys: 'map',
  values: 'map',
  fields: 'struct',
} as const satisfies Record<string, TypeName>;

/** The families of types that each key of `parse` is for. `nulls` is for all. */
export const parseKeyFamilies: Readonly<Partial<Record<keyof Parse, readonly Family[]>>> = {
  format: ['datetime', 'time'],
  decimal_mark: ['number'],
  group_mark: ['number'],
  true_values: ['boolean'],
  false_values: ['boolean'],
};

function noRepeats(names: readonly string[], what: string, report: (message: string, index: number) => void): void {
  const seen = new Set<string>();
  for (const [index, name] of names.entries()) {
    if (name.trim() === '') report(`A ${what} needs a name.`, index);
    else if (seen.has(name)) report(`There is already a ${what} ${quoted(name)}.`, index);
    seen.add(name);
  }
}

function verifyMarks(marks: Pick<Parse, 'decimal_mark' | 'group_mark'>, path: DocumentPath, report: Report): void {
  for (const key of ['decimal_mark', 'group_mark'] as const) {
    if (!/^[^\deE+-]$/u.test(marks[key] ?? '.'))
      report(`${quoted(key)} must be one character, and not a digit or a sign.`, ...path, key);
  }
  if (marks.group_mark !== undefined && marks.group_mark === marks.decimal_mark)
    report('The two marks must differ.', ...path, 'group_mark');
}

function verifyParse(field: FieldDocument, parse: Parse, path: DocumentPath, report: Report): void {
  for (const [key, families] of Object.entries(parseKeyFamilies)) {
    if (!(key in parse) || families.includes(familyOf(field))) continue;
    report(
      `${quoted(key)} is for ${listed(
        families.map((family) => familyNames[family]),
        'and',
      )}, but this column is ${field.type}.`,
      ...path,
      key,
    );
  }
  verifyMarks(parse, path, report);
  const both = parse.true_values?.find((word) =>
    parse.false_values?.some((other) => other.toLowerCase() === word.toLowerCase()),
  );
  if (both !== undefined) report(`${quoted(both)} cannot be both true and false.`, ...path, 'false_values');
}

function verifyField(field: FieldDocument, path: DocumentPath, report: Report): void {
  for (const [key, type] of Object.entries(typeKeys)) {
    if (key in field && field.type !== type)
      report(`${quoted(key)} is for the type ${type}, but this is ${field.type}.`, ...path, key);
  }
  if ((field.scale ?? 0) > (field.precision ?? 38)) report('"scale" cannot be above "precision".', ...path, 'scale');
  if (field.keys && ['list', 'map', 'struct', 'any'].includes(field.keys.type))
    report("A map's keys cannot be of type list, map, struct or any.", ...path, 'keys', 'type');
  if (field.parse) verifyParse(field, field.parse, [...path, 'parse'], report);
  for (const key of ['items', 'keys', 'values'] as const)
    if (field[key]) verifyField(field[key], [...path, key], report);
  verifyColumns(field.fields ?? [], [...path, 'fields'], report);
}

function verifyColumns(columns: readonly ColumnDocument[], path: DocumentPath, report: Report): void {
  const isTop = path.length === 1;
  noRepeats(
    columns.map(({ name }) => name),
    isTop ? 'column' : 'field',
    (message, index) => report(message, ...path, index, 'name'),
  );
  for (const [index, column] of columns.entries()) {
    const here = [...path, index];
    verifyField(column, here, report);
    if (column.unique && path.some((step) => step === 'items' || step === 'values')) {
      report(
        '"unique" compares rows, so it cannot be used inside a list or a map. On the list, a check with list_count_distinct does that.',
        ...here,
        'unique',
      );
    }
    if (column.regex && !isTop) report('Only a column, not a field, can be a pattern.', ...here, 'regex');
    try {
      if (column.regex) compilePattern(column.name);
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      report(error.message, ...here, 'name');
    }
  }
}

function verifyMapping({ fields = [] }: MappingDocument, report: Report): void {
  noRepeats(
    fields.map(({ to }) => to),
    'field for',
    (message, index) => report(message, 'mapping', 'fields', index, 'to'),
  );
  for (const [index, field] of fields.entries()) {
    const path = ['mapping', 'fields', index];
    const given = ['from', 'expr', 'value'].filter((key) => key in field);
    if (given.length > 1)
      report(
        `A field has one of "from", "expr" and "value", but this has ${listed(given.map(quoted), 'and')}.`,
        ...path,
        given[1] ?? '',
      );
    for (const [innerIndex, transform] of (field.transforms ?? []).entries()) {
      if (transform.transform === 'to_number') verifyMarks(transform, [...path, 'transforms', innerIndex], report);
    }
  }
}

export function verifyStructure({
  columns = [],
  functions = [],
  params = {},
  mapping,
}: SchemaDocument): DocumentIssue[] {
  const found: DocumentIssue[] = [];
  const report: Report = (message, ...path) => found.push({ message, path });
  const plain = 'letters, digits and _, with no digit first, and no keyword';
  verifyColumns(columns, ['columns'], report);
  for (const name of Object.keys(params)) {
    if (name === 'value') report('$value is the cell, so a parameter cannot have that name.', 'params', name);
    else if (!/^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name))
      report("A parameter's name has letters, digits and _, with no digit first.", 'params', name);
  }
  noRepeats(
    functions.map(({ name }) => name),
    'function',
    (message, index) => report(message, 'functions', index, 'name'),
  );
  for (const [index, { name, args = [] }] of functions.entries()) {
    if (!isIdentifier(name)) report(`A function's name has ${plain}.`, 'functions', index, 'name');
    noRepeats(args, 'function argument', (message, innerIndex) =>
      report(message, 'functions', index, 'args', innerIndex),
    );
  }
  if (mapping) verifyMapping(mapping, report);
  return found;
}
