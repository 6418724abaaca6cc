// Matches the declared columns with the available ones, and reports the problems that the header alone shows.
import {
  type Column,
  closestName,
  listed,
  matchesWhole,
  matchNames,
  type NameMatch,
  nullCell,
  quoted,
} from '@schema-studio/schema';
import { mappedValueOfCell } from './fields.ts';
import type { MappedValue, PlannedColumn } from './plan.ts';
import type { PlanBuilder } from './plan-builder.ts';
import type { AvailableColumn } from './source-scope.ts';

/** A column of the checked table, before it is converted. */
export interface TableColumn extends Pick<PlannedColumn, 'name' | 'source' | 'matchedBy'> {
  /** The declarations that apply to it: its own first, then the patterns that match it. */
  readonly declared: readonly Column[];
  readonly mappedValue: MappedValue;
}

function handleMissingColumn(
  column: Column,
  candidates: readonly string[],
  unusedNames: readonly string[],
  plan: PlanBuilder,
): TableColumn[] {
  const { mapping, add_missing_columns } = plan.schema;
  const { name, origin } = column;
  const isAmbiguous = candidates.length > 1;
  const policy = mapping?.[isAmbiguous ? 'ambiguous' : 'missing'] ?? 'error';
  const cause = isAmbiguous
    ? `${listed(candidates.map(quoted), 'and')} all match its name`
    : 'the file does not have it';
  const isAdded =
    add_missing_columns && column.required && (column.nullable || column.default !== undefined) && !isAmbiguous;
  if (policy === 'nullify' || isAdded) {
    plan.notice(
      'column_added',
      `${quoted(name)} is added ${column.default === undefined ? 'empty' : 'with its default'}: ${cause}.`,
      name,
    );
    return [{ name, declared: [column], mappedValue: mappedValueOfCell(nullCell) }];
  }
  if (policy === 'skip') plan.notice('column_left_out', `${quoted(name)} is left out: ${cause}.`, name);
  else if (isAmbiguous)
    plan.headerProblem({
      column: name,
      check: 'required',
      code: 'ambiguous_name',
      origin,
      message: `is ambiguous: ${cause}`,
    });
  else if (column.required) {
    const similarName = candidates[0] ?? closestName(name, unusedNames);
    const hint =
      similarName === undefined
        ? ''
        : `, which has ${quoted(similarName)}${candidates.length > 0 ? '; a strict schema needs the exact name' : ''}`;
    plan.headerProblem({
      column: name,
      check: 'required',
      origin,
      message: `is missing from the file${hint}`,
      similarName,
    });
  }
  return [];
}

/** Under a mapping, the source is ambiguous if the file has two of a column's aliases. */
function withoutAmbiguousAlias(
  column: Column,
  match: NameMatch,
  names: ReadonlySet<string>,
  plan: PlanBuilder,
): NameMatch {
  const candidates = column.aliases.filter((alias) => names.has(alias));
  return match.by === 'alias' && candidates.length > 1 && plan.schema.mapping ? { by: 'none', candidates } : match;
}

/** The declared columns that the table has, in declared order. `mappedByName` has those with a mapping field. */
export function matchColumns(
  available: readonly AvailableColumn[],
  mappedByName: ReadonlyMap<string, MappedValue | undefined>,
  plan: PlanBuilder,
): TableColumn[] {
  const { columns, strict } = plan.schema;
  const byName = new Map(available.map((column) => [column.name, column]));
  const names = new Set(byName.keys());
  const wanted = columns.filter(({ regex, name }) => !regex && !mappedByName.has(name));
  const matches = new Map(
    matchNames(wanted, [...names], strict !== true).map((match, index) => [wanted[index], match]),
  );
  const taken = new Set([...matches.values()].map((match) => (match.by === 'none' ? undefined : match.name)));
  const unusedNames = [...names].filter((name) => !taken.has(name) && !plan.usedSources.has(name));
  const patterns = columns.filter(({ regex }) => regex);
  const patternsFor = (name: string): Column[] => patterns.filter((pattern) => matchesWhole(pattern.name, name));
  const declaredNames = new Set(columns.filter(({ regex }) => !regex).map(({ name }) => name));
  const tableColumnFrom = (
    source: string,
    name: string,
    declared: Column[],
    matchedBy: TableColumn['matchedBy'],
  ): TableColumn => {
    plan.usedSources.add(source);
    return { name, declared, source, matchedBy, mappedValue: mappedValueOfCell(byName.get(source)?.cell ?? nullCell) };
  };

  const tableColumns = columns.flatMap((column): TableColumn[] => {
    const { name } = column;
    if (column.regex) {
      const own = available.filter(
        (one) =>
          !one.isJoined && !taken.has(one.name) && !declaredNames.has(one.name) && patternsFor(one.name)[0] === column,
      );
      return own.map((one) => tableColumnFrom(one.name, one.name, patternsFor(one.name), 'name'));
    }
    const declared = [column, ...patternsFor(name)];
    const found = matches.get(column);
    if (!found) {
      const mappedValue = mappedByName.get(name);
      return mappedValue ? [{ name, declared, mappedValue }] : [];
    }
    // JSON without records has no header, and so lacks no column.
    if (available.length === 0) return [{ name, declared, mappedValue: mappedValueOfCell(nullCell) }];
    const match = withoutAmbiguousAlias(column, found, names, plan);
    if (match.by === 'none') return handleMissingColumn(column, match.candidates, unusedNames, plan);
    if (match.by === 'similar_name')
      plan.notice('similar_name', `The file's column ${quoted(match.name)} is used as ${quoted(name)}.`, name);
    return [tableColumnFrom(match.name, name, declared, match.by)];
  });
  for (const pattern of patterns.filter(
    (one) => available.length > 0 && one.required && !tableColumns.some(({ declared }) => declared.includes(one)),
  )) {
    plan.headerProblem({
      column: pattern.name,
      check: 'required',
      origin: pattern.origin,
      message: 'matches no column of the file',
    });
  }
  return tableColumns;
}

function checkOrder(tableColumns: readonly TableColumn[], plan: PlanBuilder): void {
  const positions = new Map(plan.schema.columns.map((column, index) => [column, index]));
  const declared = tableColumns.filter(
    (tableColumn) => tableColumn.source !== undefined && tableColumn.declared.length > 0,
  );
  const positionOf = (tableColumn: TableColumn | undefined): number =>
    positions.get(tableColumn?.declared[0] as Column) ?? -1;
  const firstOutOfOrder = declared.findIndex(
    (tableColumn, index) => index > 0 && positionOf(tableColumn) < positionOf(declared[index - 1]),
  );
  if (firstOutOfOrder < 0) return;
  const message = `the columns must be in the declared order, but ${quoted(declared[firstOutOfOrder - 1]?.name ?? '')} comes before ${quoted(declared[firstOutOfOrder]?.name ?? '')}`;
  plan.headerProblem({ column: null, check: 'ordered', message, origin: { path: ['ordered'] } });
}

/** All columns of the checked table, in the order in which they are written. */
export function arrangeColumns(
  available: readonly AvailableColumn[],
  declared: readonly TableColumn[],
  plan: PlanBuilder,
): TableColumn[] {
  const { mapping, strict, ordered } = plan.schema;
  if (mapping?.mode === 'replace') return [...declared];
  if (ordered && mapping) plan.notice('order_not_checked', 'The order of the columns is not checked under a mapping.');
  const own = available.filter(({ isJoined }) => !isJoined);
  const names = new Set(own.map(({ name }) => name));
  const sourceNameOf = (tableColumn: TableColumn): string => tableColumn.source ?? tableColumn.name;
  const bySourceName = new Map<string, TableColumn[]>();
  for (const tableColumn of declared)
    bySourceName.set(sourceNameOf(tableColumn), [...(bySourceName.get(sourceNameOf(tableColumn)) ?? []), tableColumn]);
  const missing = plan.headerProblems.flatMap(({ check, column }) =>
    check === 'required' && column !== null ? [column] : [],
  );
  const dropped: string[] = [];
  const consumed: string[] = [];
  const inPlace = own.flatMap(({ name, cell }): TableColumn[] => {
    const tableColumns = bySourceName.get(name);
    if (tableColumns) return tableColumns;
    // In a strict schema, an undeclared column that the mapping reads is not an error, but is dropped from the output.
    if (strict === true && mapping && plan.usedSources.has(name)) {
      consumed.push(quoted(name));
      return [];
    }
    if (strict === 'filter') dropped.push(quoted(name));
    if (strict === true) {
      const similarName = closestName(name, missing);
      const message = `is not declared, and the schema is strict${similarName === undefined ? '' : `. Did you mean ${quoted(similarName)}?`}`;
      plan.headerProblem({
        column: name,
        check: 'strict',
        message,
        origin: { path: ['strict'] },
        marks: [name],
        similarName,
      });
    }
    return strict === 'filter' ? [] : [{ name, source: name, declared: [], mappedValue: mappedValueOfCell(cell) }];
  });
  if (dropped.length > 0)
    plan.notice('undeclared_dropped', `Dropped by strict: filter, since not declared: ${listed(dropped, 'and', 20)}.`);
  if (consumed.length > 0)
    plan.notice(
      'undeclared_dropped',
      `Read by the mapping, and not kept since the schema is strict: ${listed(consumed, 'and', 20)}.`,
    );
  if (ordered && !mapping) checkOrder(inPlace, plan);
  const added = declared.filter((tableColumn) => !names.has(sourceNameOf(tableColumn)));
  return mapping?.mode === 'prepend' ? [...added, ...inPlace] : [...inPlace, ...added];
}

/**
 * A duplicate header name is allowed if the schema uses the duplicate under its generated name, or uses neither column.
 */
export function checkDuplicateNames(
  available: readonly AvailableColumn[],
  tableColumns: readonly TableColumn[],
  plan: PlanBuilder,
): void {
  for (const { name, repeats } of available) {
    if (repeats === undefined || plan.usedSources.has(name)) continue;
    const marks = tableColumns
      .filter(({ source }) => source === name || source === repeats)
      .map((tableColumn) => tableColumn.name);
    if (marks.length === 0 && !plan.usedSources.has(repeats)) continue;
    plan.headerProblem({
      column: repeats,
      check: 'duplicate_column',
      marks,
      message: `appears more than once in the header; the duplicate is read as ${quoted(name)}`,
    });
  }
}
