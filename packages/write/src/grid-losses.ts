// What CSV and xlsx both lose, as grids of cells under a header.
import type { NamedType } from '@schema-studio/schema';
import { unquoted } from './json-text.ts';
import { absentKey, type Loss, type LossCounter } from './losses.ts';
import type { OutputRow } from './output-table.ts';

const emptyValue: Loss = {
  noun: 'empty value',
  how: 'that will be read as null, since an empty cell is null in this format. JSON and Parquet tell the two apart.',
};
const blankRow: Loss = {
  noun: 'row',
  how: 'with only nulls or white space. In this format such a row is blank, and readers may skip it.',
};
const paddedName: Loss = {
  noun: 'column name',
  how: 'that will be read differently, since a header cell is trimmed, and an empty one is named by its position.',
};

export function countHeaderLosses(columns: readonly NamedType[], losses: LossCounter): void {
  for (const { name } of columns) if (name === '' || name !== name.trim()) losses.add(paddedName, name);
}

export function countRowLosses(columns: readonly NamedType[], row: OutputRow, losses: LossCounter): void {
  let isBlank = true;
  let index = 0;
  for (const { name, type } of columns) {
    const cell = row[index++];
    if (cell === undefined) losses.add(absentKey, name);
    if (typeof cell !== 'string') continue;
    if (cell === (type === 'any' ? '""' : '')) losses.add(emptyValue, name);
    isBlank &&= (type === 'any' ? unquoted(cell) : cell).trim() === '';
  }
  if (isBlank) losses.add(blankRow);
}
