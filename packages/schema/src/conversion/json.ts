// Nested values are kept as JSON text, and are taken apart one level at a time.
import type { ColumnType } from '../column-type.ts';
import {
  and,
  call,
  caseWhen,
  coalesce,
  concat,
  filterItems,
  isIn,
  isNull,
  isPresent,
  listOf,
  mapItems,
  regexExtract,
  regexReplace,
  regexSearch,
  share,
  TRUE,
  toExpression,
  when,
} from '../expression/build.ts';
import { type Expression, types } from '../expression/tree.ts';
import { Kind, type Shape } from '../shape.ts';
import { type Cell, cellOfKind, isKind, kindOfType, kindsIn, nullCell, textKinds } from './cell.ts';

const jsonString = '"(?:[^"\\\\]|\\\\.)*"';
const jsonKinds = [Kind.string, Kind.number, Kind.boolean, Kind.object, Kind.array];

/** What is known about the values at one path inside a cell. */
interface KnownStructure {
  readonly shape?: Shape | undefined;
  readonly stored?: ColumnType | undefined;
}

/** The cell that one JSON value makes. */
export function cellOfJson(json: Expression, { shape, stored }: KnownStructure = {}): Cell {
  const token = share(json);
  const known = { ...(shape && { shape }), ...(stored && { stored }) };
  const quoted = call('starts_with', token, '"');
  const text = share(
    caseWhen([
      [quoted, call('json_unquote', token)],
      [call('not_equal', token, 'null'), token],
    ]),
  );
  if (stored && stored.type !== 'any') return { ...cellOfKind(text, kindOfType(stored)), ...known };
  const first = call('substring', token, 1, 1);
  const kind = caseWhen(
    [
      [quoted, Kind.string],
      [call('equal', first, '{'), Kind.object],
      [call('equal', first, '['), Kind.array],
      [isIn(first, ['t', 'f']), Kind.boolean],
    ],
    Kind.number,
  );
  return { text, kind: share(kind), kinds: shape ? kindsIn(shape) : jsonKinds, ...known };
}

/** A cell as a JSON value; null where the cell is null. */
export function jsonOfCell(cell: Cell): Expression {
  const finite = and(isKind(cell, Kind.number), regexSearch(cell.text, '\\d$'));
  return caseWhen(
    [
      [isKind(cell, Kind.boolean, Kind.object, Kind.array), cell.text],
      [finite, cell.text],
    ],
    call('json_quote', cell.text),
  );
}

/** The JSON of a cell that holds an object or an array, or JSON text for one; else null. */
export function containerOf(cell: Cell, kind: typeof Kind.object | typeof Kind.array): Expression {
  const opens = and(isKind(cell, ...textKinds), regexSearch(cell.text, kind === Kind.object ? '^\\s*\\{' : '^\\s*\\['));
  const compact = when(call('json_valid', cell.text), regexReplace(cell.text, `(${jsonString})|\\s+`, '\\1'));
  return share(
    caseWhen([
      [isKind(cell, kind), cell.text],
      [opens, compact],
    ]),
  );
}

const partsOf = (json: Expression): Expression =>
  json.kind === 'literal' && json.value === null
    ? mapItems(json, () => toExpression(''))
    : share(call('json_parts', json));

/** The JSON of each item, or null if the cell holds no array. */
export const itemsIn = (cell: Cell): Expression => partsOf(containerOf(cell, Kind.array));

/** The text of each `"key":value`, or null if the cell holds no object. */
export const membersIn = (cell: Cell): Expression => partsOf(containerOf(cell, Kind.object));

export const keyOfMember = (member: Expression): Expression =>
  call('json_unquote', regexExtract(member, `^${jsonString}`, 0));
export const valueOfMember = (member: Expression): Expression => regexReplace(member, `^${jsonString}:`, '');

export function itemCell(list: Cell, json: Expression): Cell {
  const stored = list.stored?.type === 'list' ? list.stored.items : undefined;
  return cellOfJson(json, { shape: mayBeText(list) ? undefined : list.shape?.items, stored });
}

export function memberCell(map: Cell, member: Expression): Cell {
  return cellOfJson(valueOfMember(member), { stored: map.stored?.type === 'map' ? map.stored.values : undefined });
}

/** Text may contain JSON that the file's shape does not describe. */
const mayBeText = (cell: Cell): boolean => cell.kinds.some((kind) => textKinds.includes(kind));

/** The keys of the objects in this cell, if they are known from the file. */
export function keysIn(cell: Cell): readonly string[] | undefined {
  if (cell.fields) return [...cell.fields.keys()];
  if (cell.stored?.type === 'struct') return cell.stored.fields.map(({ name }) => name);
  if (!cell.shape?.counts[Kind.object] || cell.shape.values) return undefined;
  return cell.shape.fields?.map(({ name }) => name) ?? [];
}

export function fieldCell(object: Cell, key: string): Cell {
  if (object.fields) return object.fields.get(key) ?? { ...nullCell, absent: TRUE };
  const head = `${JSON.stringify(key)}:`;
  // Only a key of plain characters has a single encoding in JSON.
  const isPlain = /^[\w .-]*$/.test(key);
  const matching = filterItems(membersIn(object), (member) =>
    isPlain ? call('starts_with', member, head) : call('equal', keyOfMember(member), key),
  );
  const member = call('list_get', matching, -1);
  const json = share(isPlain ? call('substring', member, head.length + 1) : valueOfMember(member));
  const { stored } = object;
  const known = {
    shape: mayBeText(object) ? undefined : object.shape?.fields?.find(({ name }) => name === key)?.shape,
    stored: stored?.type === 'struct' ? stored.fields.find(({ name }) => name === key) : undefined,
  };
  return { ...cellOfJson(json, known), absent: isNull(json) };
}

export const jsonArray = (items: Expression): Expression => concat('[', call('list_join', items, ','), ']');
export const jsonObject = (members: Expression): Expression => concat('{', call('list_join', members, ','), '}');
export const jsonMember = (key: string, json: Expression): Expression =>
  concat(`${JSON.stringify(key)}:`, coalesce(json, 'null'));

/** A list whose items are made from those of another. It is null where that one is. */
export function arrayCell(list: Expression, item: (from: Expression) => Cell): Cell {
  const items = mapItems(list, (from) => coalesce(jsonOfCell(item(from)), 'null'));
  return cellOfKind(share(when(isPresent(list), jsonArray(items))), Kind.array);
}

export function objectCell(fields: ReadonlyMap<string, Cell>): Cell {
  const members = [...fields].map(([key, cell]) => jsonMember(key, jsonOfCell(cell)));
  return { ...cellOfKind(share(jsonObject(listOf(types.string, members))), Kind.object), fields };
}
