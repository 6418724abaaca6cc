// A conversion may depend on how a value is stored, and not every format keeps that.
import type { PlannedColumn } from '@schema-studio/compile';
import {
  build,
  type Cell,
  type ColumnType,
  cellOfKind,
  cellOfPart,
  chooseCell,
  convertPart,
  type Expression,
  type Field,
  failedWithin,
  isKind,
  Kind,
  textOfPart,
} from '@schema-studio/schema';
import type { Loss, OutputFormat } from '@schema-studio/write';

const { and, call, coalesce, FALSE, isPresent, not, or, TRUE } = build;

export const typeLoss: Loss = {
  noun: 'value',
  how: 'that the schema will refuse or read differently, since the type of each is not kept in this format.',
};

function fieldsWithin(field: Field): Field[] {
  if (field.type === 'list') return [field, ...fieldsWithin(field.items)];
  if (field.type === 'map') return [field, ...fieldsWithin(field.values)];
  return field.type === 'struct' ? [field, ...field.fields.flatMap(fieldsWithin)] : [field];
}

/** The cell that a reader makes of this one, once it is written as `type`. */
function readBack(cell: Cell, type: ColumnType, format: OutputFormat): Cell {
  if (format === 'csv') return cellOfKind(cell.text, Kind.untyped);
  if (format === 'parquet' && cell.stored) return cell;
  const others = format !== 'xlsx' ? [Kind.object, Kind.array] : type.type === 'any' ? [] : [Kind.temporal];
  return chooseCell(
    [Kind.number, Kind.boolean, ...others].map((kind) => [isKind(cell, kind), cellOfKind(cell.text, kind)]),
    cellOfKind(cell.text, Kind.string),
  );
}

/** Whether a value that fits its column would not convert to the same again, once it is written as `type`. */
export function losesType(
  { part, cell, original }: PlannedColumn,
  type: ColumnType,
  format: OutputFormat,
  isConverted: boolean,
): Expression {
  if (!part) return FALSE;
  const { field } = part;
  const within = fieldsWithin(field);
  const needsKind = field.type === 'any' || within.some(({ coerce }) => !coerce);
  if (isConverted && !(needsKind && (format === 'csv' || format === 'xlsx'))) return FALSE;
  if (!isConverted) {
    const isParsed = within.some(({ parse }) => Object.keys(parse).length > 0);
    const mayBeBinary = cell.stored !== undefined && within.some((inner) => inner.type === 'string');
    const staysUntyped = format === 'csv' && cell.kinds.every((kind) => kind === Kind.untyped);
    if (original.text !== cell.text || staysUntyped || !(needsKind || isParsed || mayBeBinary)) return FALSE;
  }
  const written = isConverted ? cellOfPart(part) : cell;
  const again = convertPart(readBack(written, type, format), isConverted ? { ...field, parse: {} } : field);
  const isStoredOtherwise = format === 'parquet' && !field.coerce && field.type !== 'any' && type.type !== field.type;
  const differs = coalesce(call('not_equal', textOfPart(part, true), textOfPart(again, true)), TRUE);
  return and(
    isPresent(part.value),
    not(failedWithin(part)),
    isStoredOtherwise ? TRUE : or(failedWithin(again), differs),
  );
}
