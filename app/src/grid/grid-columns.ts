import type { OutcomeColumn, Problem } from '@schema-studio/engine';
import { familyOf } from '@schema-studio/schema';
import { type ColumnDef, columnResizingFeature, columnSizingFeature, tableFeatures } from '@tanstack/react-table';
import type { ShownColumn } from './shown-columns.ts';
import type { GridRow } from './use-page.ts';

export const features = tableFeatures({ columnSizingFeature, columnResizingFeature });

const [narrowest, widest, padding, sortIconWidth] = [64, 320, 26, 12];

export const isNumeric = ({ type }: OutcomeColumn): boolean => familyOf(type) === 'number';

export function isNested({ type }: OutcomeColumn, text: string): boolean {
  return ['list', 'map', 'struct', 'any'].includes(type.type) && /^(\{.*\}|\[.*\])$/s.test(text);
}

/** Near enough for Inter at the grid's size, and far cheaper than measuring. */
function textWidth(text: string): number {
  let width = 0;
  for (const character of text.slice(0, 60)) {
    if (character > '\u2e7f') width += 13;
    else if (/[A-Z@mw%]/.test(character)) width += 10;
    else if (/[\d_-]/.test(character)) width += 8.5;
    else width += /[ .,:ijlt]/.test(character) ? 4.5 : 7.5;
  }
  return width;
}

/** Wide enough for the name and for these rows' values. */
export function fittingWidth(name: string, rows: readonly GridRow[]): number {
  const widths = rows.slice(0, 40).map(({ cells }) => textWidth(cells.get(name) ?? ''));
  return Math.round(
    Math.min(
      Math.max(textWidth(name) + padding + sortIconWidth, ...widths.map((each) => each + padding), narrowest),
      widest,
    ),
  );
}

/** A name such as `constructor` would be no safe key for the table's records. */
const columnId = (name: string): string => `column ${name}`;

export function columnDefinition(name: string, size: number | undefined): ColumnDef<typeof features, GridRow> {
  return {
    id: columnId(name),
    accessorFn: ({ cells }) => cells.get(name),
    size: size ?? fittingWidth(name, []),
    minSize: 48,
    maxSize: 1_200,
  };
}

/** The problems of a cell or, without a column, of the whole row. */
export function problemsAt(row: GridRow, column: ShownColumn | undefined): readonly Problem[] {
  if (!column) return row.problems;
  const { name, isField } = column;
  const isWithin = (part: string | null): boolean =>
    part?.startsWith(name) === true && /^($|[.[{])/.test(part.slice(name.length));
  return row.problems.filter((problem) => (isField ? isWithin(problem.column) : problem.marks.includes(name)));
}

export function severityOf(problems: readonly Problem[]): Problem['severity'] | undefined {
  return problems.find(({ severity }) => severity === 'error')?.severity ?? problems[0]?.severity;
}
