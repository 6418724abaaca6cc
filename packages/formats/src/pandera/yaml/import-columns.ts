import {
  type ColumnDocument,
  type DocumentPath,
  type Duplicates,
  didYouMean,
  duplicateCountings,
  isScalar,
  listed,
  type Metadata,
  quoted,
  scalarText,
  type Value,
} from '@schema-studio/schema';
import { asWholePattern, importedPattern } from '../../shared/imported-patterns.ts';
import { changed, notImported, type Report, weakened } from '../../shared/loss.ts';
import type { LossReporter } from '../../shared/loss-reporter.ts';
import { builtInNamed } from '../built-in-checks.ts';
import { pandasTypes } from '../pandas-types.ts';
import { type Dtype, readDtype } from './dtypes.ts';
import { flatChecks, listedChecks, readChecks, valueFor } from './import-checks.ts';
import type { Entries, Source } from './source.ts';

const sharedKeys = 'name title description metadata dtype coerce unique report_duplicates checks'.split(' ');
const columnKeys = [...sharedKeys, 'nullable', 'required', 'regex', 'default'];
export const tableKeys = [
  ...sharedKeys,
  ...'schema_type version api dataframe_library columns index strict ordered add_missing_columns unique_column_names'.split(
    ' ',
  ),
];

interface Named {
  readonly name: string;
  readonly entries: Entries;
  readonly path: DocumentPath;
}

export function reportOthers(entries: Entries, isKnown: (key: string) => boolean, report: Report): void {
  for (const [key, value] of Object.entries(entries))
    if (!isKnown(key) && value !== null && value !== false) report(key, notImported(`${quoted(key)}`));
}

export function described(entries: Entries, path: DocumentPath, source: Source): object {
  const metadata = source.entries(entries.metadata, [...path, 'metadata']) as Metadata;
  return {
    title: source.text(entries, 'title', path),
    description: source.text(entries, 'description', path),
    metadata: Object.keys(metadata).length > 0 ? metadata : undefined,
  };
}

export function duplicatesOf(entries: Entries, path: DocumentPath, source: Source): Duplicates | undefined {
  const given = source.text(entries, 'report_duplicates', path) ?? 'all';
  const counting = duplicateCountings.find((one) => one === given);
  if (!counting)
    source.refuse([...path, 'report_duplicates'], `"report_duplicates" is ${listed(duplicateCountings, 'or')}.`);
  return counting === 'all' ? undefined : counting;
}

function dtypeOf({ entries, path }: Named, source: Source): Dtype {
  const [owner, at] = (source.root.dtype ?? null) === null ? [entries, path] : [source.root, []];
  const dtype = source.text(owner, 'dtype', at);
  if (dtype === undefined) return { field: { type: 'any' } };
  const known = Object.values(pandasTypes).map(({ alias }) => alias);
  return (
    readDtype(dtype) ??
    source.refuse([...at, 'dtype'], `There is no dtype ${quoted(dtype)}.${didYouMean(dtype, known)}`)
  );
}

function nameOf({ name, entries, path }: Named, source: Source, report: Report): { name: string; regex?: true } {
  if (!source.flag(entries, 'regex', path)) return { name };
  const { pattern, loss } = importedPattern(name);
  if (pattern === undefined)
    return source.refuse(path, `The name ${quoted(name)} is not a pattern that RE2 can read.`, true);
  if (loss) report('regex', loss);
  return {
    name:
      asWholePattern(pattern) ?? `${pattern.includes('|') ? `(?:${pattern})` : pattern.replace(/(?<!\\)\.\*$/, '')}.*`,
    regex: true,
  };
}

export function readColumn(column: Named, source: Source, table: LossReporter): ColumnDocument {
  const { entries, path } = column;
  const { report } = table.field(column.name);
  const flag = (key: string): boolean | undefined => source.flag(entries, key, path);
  const { field, loss } = dtypeOf(column, source);
  if (loss) report('type', loss);
  reportOthers(entries, (key) => columnKeys.includes(key) || builtInNamed(key) !== undefined, report);
  const written = [
    ...listedChecks(entries, path, source),
    ...flatChecks(entries, path, source),
    ...listedChecks(source.root, [], source).filter(({ name }) => builtInNamed(name)),
  ];
  const checks = [...(field.checks ?? []), ...readChecks(written, { field, source, report })];
  if (flag('unique') && flag('nullable')) report('unique', weakened('Repeated nulls do not count as duplicates.'));
  return {
    ...nameOf(column, source, report),
    ...field,
    ...described(entries, path, source),
    nullable: flag('nullable') || undefined,
    required: flag('required') === false ? false : undefined,
    unique: flag('unique') || undefined,
    duplicates: flag('unique') ? duplicatesOf(entries, path, source) : undefined,
    coerce: flag('coerce') || source.flag(source.root, 'coerce', []) || field.type === 'any' ? undefined : false,
    default: valueFor(entries.default, field) ?? undefined,
    checks: checks.length > 0 ? checks : undefined,
  } as ColumnDocument;
}

export function namedColumns(source: Source, report: Report): Named[] {
  const { columns, index } = source.root;
  const inList = (list: readonly Value[], key: string): Named[] =>
    list.map((item, position) => {
      const entries = source.entries(item, [key, position]);
      const name = Array.isArray(entries.name)
        ? entries.name.filter(isScalar).map(scalarText).join('_')
        : source.text(entries, 'name', [key, position]);
      if (Array.isArray(entries.name))
        report('name', changed(`The levels of a column's name are joined as ${quoted(name ?? '')}.`));
      return { name: name ?? '', entries, path: [key, position] };
    });
  const byName = Array.isArray(columns) ? {} : source.entries(columns, ['columns']);
  const own = source
    .columnNames(byName)
    .map((name) => ({ name, entries: source.entries(byName[name], ['columns', name]), path: ['columns', name] }));
  if (!Array.isArray(index ?? [])) source.refuse(['index'], '"index" must be a list.');
  const levels = inList((index ?? []) as Value[], 'index');
  for (const { name } of levels)
    report(
      'index',
      name
        ? changed(`The index ${quoted(name)} becomes a column.`)
        : notImported('the index and its checks, since it has no name'),
    );
  const all = [
    ...levels.filter(({ name }) => name),
    ...own,
    ...(Array.isArray(columns) ? inList(columns, 'columns') : []),
  ];
  const seen = new Set<string>();
  for (const { name, path } of all) {
    if (name.trim() === '') source.refuse(path, 'A column needs a name.', true);
    if (seen.has(name)) source.refuse(path, `There is already a column ${quoted(name)}.`, true);
    seen.add(name);
  }
  return all.length > 0 ? all : source.refuse(['columns'], 'The schema has no columns.');
}
