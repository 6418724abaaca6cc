import type { RawColumn } from '../table.ts';
import { distinctColumns } from './column-names.ts';

/**
 * Names the columns from the header's lines. The first line that alone tells all columns apart gives the names, and
 * the others give titles. Where none does, each name joins the lines: `Sales 2024`.
 */
export function headerColumns(header: readonly (readonly string[])[], width: number): RawColumn[] {
  const lines = header.map((cells) => Array.from({ length: width }, (_, column) => (cells[column] ?? '').trim()));
  if (lines.length <= 1) return distinctColumns(lines[0] ?? Array(width).fill(''));

  const spread = lines.map((line, index) => spreadGroups(line, lines[index + 1]));
  const partsOf = (column: number): string[] => [...new Set(spread.map((line) => line[column] ?? ''))].filter(Boolean);
  const names = lines.find((line, index) => namesAllColumns(line, index));
  if (!names) return distinctColumns(Array.from({ length: width }, (_, column) => partsOf(column).join(' ')));
  return distinctColumns(names).map((column, index) => {
    const title = partsOf(index)
      .filter((part) => part !== column.name)
      .join(' ');
    return title === '' ? column : { ...column, title };
  });
}

/** Years or units on a lower line are not usable as names by themselves. */
function namesAllColumns(line: readonly string[], index: number): boolean {
  return new Set(line).size === line.length && line.every((name) => (index === 0 ? name !== '' : /^\p{L}/u.test(name)));
}

/** A group's name appears only above its first column. This copies it to the others. */
function spreadGroups(line: readonly string[], below: readonly string[] | undefined): string[] {
  let group = '';
  return line.map((name, column) => {
    if (name !== '' || !below?.[column] || !below[column - 1]) group = name;
    return group;
  });
}
