import type { ColumnType } from '../column-type.ts';
import type { Field } from '../document/schema.ts';
import { call, caseWhen, FALSE, isIn, isNull, nullOf, share, TRUE, toExpression, when } from '../expression/build.ts';
import { type Expression, types } from '../expression/tree.ts';
import { digitsOf, isNumeric, isScalar, printJson, scalarText, type Value } from '../scalar.ts';
import { Kind, type Shape } from '../shape.ts';

/** A value that has no declared type yet: its text, and its kind, which determines how that text is read. */
export interface Cell {
  readonly text: Expression;
  /** Of no meaning where the text is null. */
  readonly kind: Expression;
  /** The kinds that it can have when it is not null. */
  readonly kinds: readonly Kind[];
  /** Whether the record lacks the key, where that can be told. */
  readonly absent?: Expression;
  /** Whether the mapping failed to fill it, which was reported there. Never null. */
  readonly mappingFailed?: Expression;
  /** What the file was seen to hold here, or declares. */
  readonly shape?: Shape;
  readonly stored?: ColumnType;
  /** The value that the text was made from, if a step before this one knew its type. */
  readonly typed?: Expression;
  /** The cells that an object was put together from. */
  readonly fields?: ReadonlyMap<string, Cell>;
  /** The column's inferred type, for uses that imply no type themselves, such as sorting. */
  readonly inferred?: () => Field | undefined;
}

export const valueKinds: readonly Kind[] = Object.values(Kind).filter(
  (kind) => kind !== Kind.null && kind !== Kind.absent,
);
export const textKinds: readonly Kind[] = [Kind.untyped, Kind.string];

export const cellOfKind = (text: Expression, kind: Kind): Cell => ({ text, kind: toExpression(kind), kinds: [kind] });

export const nullCell: Cell = { text: nullOf(types.string), kind: toExpression(Kind.null), kinds: [] };

/** Whether a cell that is not null has one of these kinds. */
export function isKind(cell: Cell, ...wanted: readonly Kind[]): Expression {
  const possible = cell.kinds.filter((kind) => wanted.includes(kind));
  if (possible.length === 0) return FALSE;
  return possible.length === cell.kinds.length ? TRUE : isIn(cell.kind, possible);
}

export function kindsIn(shape: Shape): Kind[] {
  return valueKinds.filter((kind) => (shape.counts[kind] ?? 0) > 0);
}

/** The kind of the cells of a stored or declared type. */
export function kindOfType({ type }: ColumnType): Kind {
  if (type === 'string' || type === 'any') return Kind.string;
  if (type === 'boolean' || type === 'binary') return Kind[type];
  if (type === 'list') return Kind.array;
  if (type === 'map' || type === 'struct') return Kind.object;
  return /^(int|float|decimal)/.test(type) ? Kind.number : Kind.temporal;
}

/** A constant from the document. */
export function constantCell(value: Value | undefined): Cell {
  if (value === null || value === undefined) return nullCell;
  if (!isScalar(value))
    return cellOfKind(toExpression(printJson(value)), Array.isArray(value) ? Kind.array : Kind.object);
  if (!isNumeric(value))
    return cellOfKind(toExpression(String(value)), typeof value === 'string' ? Kind.string : Kind.boolean);
  // `01067` is not a valid JSON number: it stays text, and converts to what its column declares.
  const digits = /^[+-]?0\d/.test(scalarText(value)) ? undefined : digitsOf(value);
  return digits === undefined
    ? cellOfKind(toExpression(scalarText(value).replace(/\.(?=inf|nan)/i, '')), Kind.untyped)
    : cellOfKind(toExpression(digits), Kind.number);
}

/** The cell of the first branch whose condition is true. */
export function chooseCell(branches: readonly (readonly [Expression, Cell])[], otherwise: Cell): Cell {
  const conditions = branches.map(([condition, cell]) => [share(condition), cell] as const);
  const cells = [...branches.map(([, cell]) => cell), otherwise];
  const kinds = [...new Set(cells.flatMap((cell) => cell.kinds))];
  const pick = (part: 'text' | 'kind'): Expression =>
    share(
      caseWhen(
        conditions.map(([condition, cell]) => [condition, cell[part]]),
        otherwise[part],
      ),
    );
  const [only = Kind.null] = kinds;
  return { text: pick('text'), kind: kinds.length > 1 ? pick('kind') : toExpression(only), kinds };
}

/** The first cell that is not null. */
export function firstCell(cells: readonly Cell[]): Cell {
  const last = cells.at(-1) ?? nullCell;
  if (cells.length < 2) return last;
  return chooseCell(
    cells.slice(0, -1).map((cell) => [call('not', isNull(cell.text)), cell]),
    last,
  );
}

/** Keeps a cell where the condition is true, and makes it null elsewhere. */
export function cellWhere(condition: Expression, cell: Cell): Cell {
  return { text: share(when(condition, cell.text)), kind: cell.kind, kinds: cell.kinds };
}
