import type { Column, Field } from '../document/schema.ts';
import {
  and,
  call,
  coalesce,
  concat,
  FALSE,
  filterItems,
  isIn,
  isNull,
  isPresent,
  listOf,
  mapItems,
  not,
  nullAsFalse,
  nullOf,
  or,
  retype,
  share,
  someItem,
  when,
} from '../expression/build.ts';
import { type Expression, types } from '../expression/tree.ts';
import { matchNames, type NameMatch } from '../names.ts';
import { Kind } from '../shape.ts';
import { type Cell, cellOfKind, chooseCell, constantCell, isKind, kindOfType, nullCell } from './cell.ts';
import { convert, valueTypeOf, withoutNullWords } from './convert.ts';
import {
  cellOfJson,
  fieldCell,
  itemCell,
  itemsIn,
  jsonArray,
  jsonMember,
  jsonObject,
  jsonOfCell,
  keyOfMember,
  keysIn,
  memberCell,
  membersIn,
} from './json.ts';
import { cellOf, textOf } from './text.ts';

/** A column, or a part of a nested one, converted to its declared type and filled from its default. */
export interface Part {
  readonly field: Field;
  /** What it was converted from. */
  readonly cell: Cell;
  readonly value: Expression;
  /** Whether the cell does not fit at this level; inner parts report their own failures. Never null. */
  readonly failed: Expression;
  /** Whether it is null because there is no value, rather than because conversion failed. Never null. */
  readonly empty: Expression;
}

export const isNested = ({ type }: Pick<Field, 'type'>): boolean =>
  type === 'list' || type === 'map' || type === 'struct';

/** Under `coerce: false`: whether a JSON value or a spreadsheet's cell is stored as something else. */
function isStoredOtherwise(cell: Cell, field: Field): Expression {
  if (field.coerce || field.type === 'any' || cell.stored) return FALSE;
  const wanted = kindOfType(field);
  // JSON has no dates and no bytes, so text is the way to store them.
  const textKinds = wanted === Kind.temporal || wanted === Kind.binary ? [Kind.string] : [];
  return nullAsFalse(and(isPresent(cell.text), not(isKind(cell, wanted, Kind.untyped, ...textKinds))));
}

export function convertPart(given: Cell, field: Field): Part {
  const conversion = convert(given, field, field.parse);
  const refused = isStoredOtherwise(withoutNullWords(given, field, field.parse), field);
  const own = share(when(not(refused), conversion.value));
  const failed = or(conversion.failed, refused, given.mappingFailed ?? FALSE);
  const missing = and(isNull(own), not(failed));
  const hasDefault = field.default !== undefined && field.default !== null;
  if (!isNested(field)) {
    if (!hasDefault) return { field, cell: given, value: own, failed, empty: missing };
    const value = share(when(missing, convert(constantCell(field.default), field).value, own));
    return { field, cell: given, value, failed, empty: and(isNull(value), not(failed)) };
  }
  const cell = hasDefault ? chooseCell([[missing, constantCell(field.default)]], given) : given;
  const json = hasDefault ? convert(cell, field).value : own;
  const part = { field, cell, value: retype(json, types.json), failed, empty: hasDefault ? FALSE : missing };
  if (field.type !== 'list') return part;
  const items = mapItems(itemsIn(cell), (item) => itemPart(part, field.items, item).value);
  return { ...part, value: share(retype(items, valueTypeOf(field))) };
}

export const itemPart = (list: Part, items: Field, json: Expression): Part =>
  convertPart(itemCell(list.cell, json), items);

export const keyPart = (keys: Field, member: Expression): Part =>
  convertPart(cellOfKind(share(keyOfMember(member)), Kind.untyped), keys);

export const memberPart = (map: Part, values: Field, member: Expression): Part =>
  convertPart(memberCell(map.cell, member), values);

export interface StructField {
  readonly column: Column;
  readonly part: Part;
  readonly match: NameMatch;
}

/** A struct's fields are matched like a table's columns if the file's keys are known; else by name and alias. */
export function fieldParts(struct: Part, fields: readonly Column[], only?: number): StructField[] {
  const keys = keysIn(struct.cell);
  const matches = keys && matchNames(fields, keys, true);
  return fields.flatMap((column, index) => {
    if (only !== undefined && index !== only) return [];
    const match = matches?.[index] ?? { by: 'name', name: column.name };
    const under = (name: string): Cell => fieldCell(struct.cell, name);
    const own = under(match.by === 'none' ? column.name : match.name);
    const aliased = (cell: Cell, alias: string): Cell => {
      const other = under(alias);
      const absent = and(cell.absent ?? FALSE, other.absent ?? FALSE);
      return { ...chooseCell([[isPresent(cell.text), cell]], other), absent };
    };
    const part = convertPart(keys ? own : column.aliases.reduce(aliased, own), column);
    // A default fills a field of an object that is there; it does not make the object.
    const value = column.default === undefined ? part.value : share(when(isPresent(struct.value), part.value));
    return { column, match, part: { ...part, value } };
  });
}

/** Whether the part, or any part inside it, does not fit. */
export function failedWithin(part: Part): Expression {
  const { field, cell } = part;
  switch (field.type) {
    case 'list':
      return or(
        part.failed,
        someItem(itemsIn(cell), (item) => failedWithin(itemPart(part, field.items, item))),
      );
    case 'map': {
      const failed = (member: Expression): Expression =>
        or(keyPart(field.keys, member).failed, failedWithin(memberPart(part, field.values, member)));
      return or(part.failed, someItem(membersIn(cell), failed));
    }
    case 'struct':
      return or(part.failed, ...fieldParts(part, field.fields).map((inner) => failedWithin(inner.part)));
    default:
      return part.failed;
  }
}

/** Whether a record may lack this key, though null in its place would fail. */
export function allowsAbsentButNotNull(field: Field): boolean {
  const refusesNull = !field.nullable || field.checks.some(({ ignore_nulls }) => ignore_nulls === false);
  return 'required' in field && !field.required && refusesNull;
}

/** Whether the part's key is absent, and must be left out of what is written. Never null. */
export function staysAbsent({ field, cell, empty }: Part): Expression {
  return allowsAbsentButNotNull(field) ? and(nullAsFalse(cell.absent ?? FALSE), empty) : FALSE;
}

/** The converted part as JSON; null where it is null. Keys that a struct does not declare are kept if `keepOthers`. */
export function jsonOfPart(part: Part, keepOthers: boolean): Expression {
  const { field, cell, value } = part;
  const inner = (other: Part): Expression => coalesce(jsonOfPart(other, keepOthers), 'null');
  switch (field.type) {
    case 'any':
      return retype(value, types.string);
    case 'list':
      return jsonArray(mapItems(itemsIn(cell), (item) => inner(itemPart(part, field.items, item))));
    case 'map': {
      const print = (member: Expression): Expression =>
        concat(
          call('json_quote', textOf(keyPart(field.keys, member).value)),
          ':',
          inner(memberPart(part, field.values, member)),
        );
      return jsonObject(mapItems(membersIn(cell), print));
    }
    case 'struct': {
      const fields = fieldParts(part, field.fields);
      const all = listOf(
        types.string,
        fields.map(({ column, part }) => when(not(staysAbsent(part)), jsonMember(column.name, inner(part)))),
      );
      const members = fields.some(({ column }) => allowsAbsentButNotNull(column)) ? filterItems(all, isPresent) : all;
      const taken = fields.flatMap(({ column, match }) =>
        keysIn(cell) && match.by !== 'none' ? [column.name, match.name] : [column.name, ...column.aliases],
      );
      const hasOthers = keepOthers && !keysIn(cell)?.every((key) => taken.includes(key));
      const others = filterItems(membersIn(cell), (member) => not(isIn(keyOfMember(member), taken)));
      return when(isPresent(value), jsonObject(hasOthers ? call('list_concat', members, others) : members));
    }
    default:
      return jsonOfCell(field.type === 'float32' || field.type === 'float64' ? floatCell(value) : cellOf(value));
  }
}

const floatCell = (value: Expression): Cell => cellOfKind(share(textOf(value)), Kind.number);

/** The converted part as the text that the writers take: JSON for what is nested or `any`. */
export function textOfPart(part: Part, keepOthers: boolean): Expression {
  return isNested(part.field) || part.field.type === 'any' ? jsonOfPart(part, keepOthers) : textOf(part.value);
}

/** The converted part as a typed cell, as input for a mapping. */
export function cellOfPart(part: Part): Cell {
  const { field, value } = part;
  if (field.type === 'any') return field.default === undefined ? part.cell : cellOfJson(retype(value, types.string));
  if (field.type === 'binary') return { ...cellOfKind(value, Kind.binary), stored: field };
  if (!isNested(field)) return cellOf(value);
  const json = share(jsonOfPart(part, true));
  return { ...cellOfKind(json, field.type === 'list' ? Kind.array : Kind.object), stored: field };
}

/** A declared column that the file does not have. */
export function absentPart(field: Field): Part {
  return { field, cell: nullCell, value: nullOf(valueTypeOf(field)), failed: FALSE, empty: FALSE };
}
