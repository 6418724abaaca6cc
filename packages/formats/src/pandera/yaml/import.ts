import {
  type ColumnDocument,
  isScalar,
  quoted,
  type SchemaDocument,
  scalarText,
  type TableCheck,
  UserError,
  type Value,
} from '@schema-studio/schema';
import type { ImportedTable, Importer } from '../../format.ts';
import { isObject } from '../../shared/descriptor.ts';
import { notImported, type Report, weakened } from '../../shared/loss.ts';
import { LossReporter } from '../../shared/loss-reporter.ts';
import { validDocument } from '../../shared/valid-document.ts';
import { builtInNamed } from '../built-in-checks.ts';
import { listedChecks } from './import-checks.ts';
import { described, duplicatesOf, namedColumns, readColumn, reportOthers, tableKeys } from './import-columns.ts';
import { Source } from './source.ts';

function readKeys(source: Source, columns: readonly ColumnDocument[], report: Report): TableCheck[] {
  const given: Value[] = [source.root.unique || []].flat();
  return (given.some(Array.isArray) ? given : [given].filter((key) => key.length > 0)).map((key) => {
    const names = [key]
      .flat()
      .map((name) =>
        isScalar(name) ? scalarText(name) : source.refuse(['unique'], '"unique" must list names of columns.'),
      );
    if (columns.some(({ name, nullable }) => nullable && names.includes(name)))
      report('unique', weakened('A key with a null does not count as a duplicate.'));
    const duplicates = duplicatesOf(source.root, [], source);
    return { check: 'unique', columns: names, ...(duplicates && { duplicates }) };
  });
}

function read(text: string): ImportedTable[] {
  const source = new Source(text);
  const { root } = source;
  const kind = source.text(root, 'schema_type', []) ?? 'dataframe';
  if (!kind.endsWith('dataframe'))
    source.refuse(['schema_type'], `This is a schema for ${quoted(kind)}, not for a data frame.`);
  const reporter = new LossReporter();
  const { report } = reporter;
  const columns = namedColumns(source, report).map((column) => readColumn(column, source, reporter));
  const strict = root.strict === 'filter' ? 'filter' : source.flag(root, 'strict', []);
  for (const { name } of listedChecks(root, [], source)) {
    if (!builtInNamed(name)) report(name, notImported(`the check ${name}, since it needs Python`));
    else if (!strict) report(name, weakened(`The check ${name} applies only to the declared columns.`));
  }
  reportOthers(root, (key) => tableKeys.includes(key), report);
  const checks = readKeys(source, columns, report);
  const name = source.text(root, 'name', []);
  const document = {
    version: 1,
    name,
    ...described(root, [], source),
    strict: strict || undefined,
    ordered: source.flag(root, 'ordered', []) || undefined,
    add_missing_columns: source.flag(root, 'add_missing_columns', []) || undefined,
    columns,
    checks: checks.length > 0 ? checks : undefined,
  } as SchemaDocument;
  return [{ name: name ?? 'schema', ...validDocument(document, reporter) }];
}

const maxLengthWithoutSchemaType = 1_000_000;

/** Files that people write often lack `schema_type`; then the keys of their columns identify the format. */
function recognises(text: string): boolean {
  if (
    /^\ufeff?(\s*\{\s*)?["']?schema_type["']?: *["']?\w*dataframe["']?\s*(,\s*"(version|api|columns|name)"|#|$)/m.test(
      text.slice(0, 2000),
    ) &&
    !/\}\s*\n\{/.test(text)
  )
    return true;
  if (
    text.length > maxLengthWithoutSchemaType ||
    !/(^\ufeff?|")columns"?:/m.test(text) ||
    !/\b(dtype|checks|nullable|schema_type)"?:/.test(text)
  )
    return false;
  try {
    const { root } = new Source(text);
    if (typeof root.schema_type === 'string') return root.schema_type.endsWith('dataframe');
    const columns = isObject(root.columns) && typeof root.version !== 'number' ? Object.values(root.columns) : [];
    const isMostlyKnown =
      Object.keys(root).filter((key) => tableKeys.includes(key)).length * 2 > Object.keys(root).length;
    return (
      isMostlyKnown &&
      columns.some(
        (one) => isObject(one) && !('type' in one) && ['dtype', 'checks', 'nullable'].some((key) => key in one),
      )
    );
  } catch (error) {
    if (error instanceof UserError) return /^columns:\s*\n +[^\s-].*:\s*\n(.*\n)*? +dtype:/m.test(text.slice(0, 2000));
    throw error;
  }
}

export const panderaImporter: Importer = { recognises, read };
