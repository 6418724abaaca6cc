import { classifyCell, classifyColumns, isBlank, isValue, isYear } from './cell-class.ts';

type Cells = readonly string[];

const commonName = /^(id|no|nr|key|name|code|label|title|type|date|time|year|month|value|index|country|region|item)$/i;
const unit =
  /^([([](?!none|null|blank|empty|missing|unknown|n\/?a).*[)\]]|[%‰$€£°]|°[cfk]|[kmcµn]?(m|g|l|s|w|wh|v|a|hz|pa|j)[23²³]?(\/(h|s|l|d|kg|m[23²³]))?|h|min|sec|days?|years?|t|lbs?|ft|mph|hpa|ppm|pcs|units?|deg[cf]?|percent|eur|usd|gbp|chf|jpy|[ymd]+([-/.][ymd]+){2})$/i;

export const hasCommonName = (cells: Cells): boolean => cells.some((cell) => commonName.test(cell.trim()));

export const filledCount = (cells: Cells): number => cells.filter((cell) => !isBlank(cell)).length;

/** Whether every cell could be a column's name. Years can. */
export const couldBeNames = (cells: Cells): boolean =>
  cells.every((cell) => !isValue(classifyCell(cell)) || isYear(cell));

/** Whether a row has names where the rows below have numbers, dates and the like. */
export function contrastsWithRows(cells: Cells, below: readonly Cells[]): boolean {
  const overValues = cellsOverValues(cells, below);
  return (
    couldBeNames(cells) &&
    overValues.some((cell) => classifyCell(cell) === 'text' || isYear(cell)) &&
    !isData(cells, below)
  );
}

/** Whether a row is clearly data: it has values, and each of its cells is like those below. */
export function isData(cells: Cells, below: readonly Cells[]): boolean {
  const classes = cells.map((cell) => classifyCell(cell));
  const valueColumns = classes.flatMap((cellClass, column) => (isValue(cellClass) ? [column] : []));
  if (valueColumns.length === 0 || hasCommonName(cells)) return false;
  const isYearOverOthers = (column: number): boolean =>
    isYear(cells[column]) && !below.some((row) => isYear(row[column]));
  if (valueColumns.every(isYearOverOthers)) return false;
  if (below.length === 0) return 2 * valueColumns.length >= cells.length;
  // A blank corner is how a header starts above an index column.
  if (isBlank(cells[0] ?? '') && below.every((row) => !isBlank(row[0] ?? ''))) return false;
  const columns = classifyColumns(below, cells.length);
  return classes.every(
    (cellClass, column) => cellClass === 'blank' || columns[column] === 'blank' || cellClass === columns[column],
  );
}

/**
 * Whether `second` continues the header `first`. A faulty first row of data also has text over numbers, so that
 * alone is only `possible`; it takes units, labels that resemble the names, or many such columns to be `likely`.
 */
export function secondLineLikelihood(
  first: Cells,
  second: Cells,
  below: readonly Cells[],
): 'likely' | 'possible' | 'none' {
  const overValues = cellsOverValues(second, below);
  if (overValues.length === 0 || first.length < 2 || second.length > first.length || !couldBeNames(second))
    return 'none';
  if (splitsGroups(first, second, below)) return 'likely';
  if (overValues.some((cell) => isYear(cell))) return 'none';
  const filled = second.map((cell) => cell.trim()).filter((cell) => classifyCell(cell) !== 'blank');
  const labels = overValues.filter((cell) => classifyCell(cell) === 'text');
  if (labels.length === 0) return 'none';
  const isUnit = (cell: string): boolean => unit.test(cell);
  // Letters such as `a` and `m` are units, and also what people type as a wrong value.
  if (filled.every(isUnit) && (filled.length < second.length || filled.some((cell) => cell.length > 1)))
    return 'likely';
  if (labels.length < overValues.length || labels.length < 2) return 'none';
  const similarLabels = second.filter((label, column) => resemblesName(first[column] ?? '', label)).length;
  const isDistinct = new Set(second).size === second.length && filled.length === second.length;
  if (isDistinct && similarLabels > second.length / 2) return 'likely';
  return isDistinct && labels.length >= 4 && below.length >= 10 ? 'likely' : 'possible';
}

/** `Sales, Sales` or `Sales,` above `2023, 2024`: the second line distinguishes columns that share a name in the first. */
function splitsGroups(first: Cells, second: Cells, below: readonly Cells[]): boolean {
  const grouped = first.flatMap((name, column) => {
    const continues = column > 0 && (isBlank(name) || name === first[column - 1]) && !isBlank(second[column] ?? '');
    return continues ? [column] : [];
  });
  const isSplit = (column: number): boolean =>
    classifyCell(second[column - 1]) !== 'blank' && second[column] !== second[column - 1];
  const classes = classifyColumns(below, second.length);
  const isClear = second.some(isBlank) || grouped.every((column) => isValue(classes[column] ?? 'blank'));
  return grouped.length > 0 && grouped.every(isSplit) && isClear && contrastsWithRows(second, below);
}

function cellsOverValues(cells: Cells, below: readonly Cells[]): string[] {
  const columns = classifyColumns(below, cells.length);
  return cells.filter((_, column) => isValue(columns[column] ?? 'blank'));
}

function resemblesName(name: string, label: string): boolean {
  const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  const [start] = wordsOf(name);
  return start !== undefined && wordsOf(label)[0]?.startsWith(start.slice(0, 4)) === true;
}
