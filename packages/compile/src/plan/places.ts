// Walks into nested columns. What is asked of a value inside a list is asked of each item, and lifted to its row.
import {
  build,
  type Column,
  type Expression,
  type Field,
  fieldParts,
  itemPart,
  itemsIn,
  keyPart,
  memberPart,
  membersIn,
  type NameMatch,
  type Part,
  types,
} from '@schema-studio/schema';
import type { PlannedField } from './plan.ts';

const { and, call, column, FALSE, filterItems, nullAsFalse, isPresent, mapItems, not, someItem, TRUE } = build;

export interface Failure {
  readonly fails: Expression;
  readonly originalText: Expression;
}

export type Ask<Answer> = (part: Part, present: Expression) => Answer;

export interface Site extends PlannedField {
  /** The part itself; inside a list, that of an item that is only imagined. */
  readonly part: Part;
  /** How a struct's field was found among its keys. */
  readonly match?: NameMatch;
  readonly outer?: Site;
  /** A row fails where any of its values does, and shows the first of them. */
  lift(ask: Ask<Failure>): Failure;
}

/** A record may lack the key of a column that is not required. */
function isThere({ cell, field }: Part): Expression {
  return 'required' in field && !field.required ? not(nullAsFalse(cell.absent ?? FALSE)) : TRUE;
}

function within(
  outer: Site,
  name: string,
  field: Field,
  elements: (part: Part) => Expression,
  inner: (part: Part, element: Expression) => Part,
): Site {
  return {
    name,
    column: outer.column,
    field,
    depth: outer.depth + 1,
    outer,
    part: inner(outer.part, column('imagined', types.string)),
    collect: (pick) => outer.collect((part) => mapItems(elements(part), (element) => pick(inner(part, element), TRUE))),
    lift: (ask) =>
      outer.lift((part) => {
        const failure = (element: Expression): Failure => ask(inner(part, element), TRUE);
        const failing = filterItems(elements(part), (element) => failure(element).fails);
        return {
          fails: someItem(elements(part), (element) => failure(element).fails),
          originalText: call(
            'list_get',
            mapItems(failing, (element) => failure(element).originalText),
            0,
          ),
        };
      }),
  };
}

function structSites(outer: Site, fields: readonly Column[]): Site[] {
  const own = fieldParts(outer.part, fields);
  return own.map(({ column: field, part, match }, index) => {
    const inward =
      <Answer>(ask: Ask<Answer>): Ask<Answer> =>
      (struct) => {
        const inner = struct === outer.part ? part : (fieldParts(struct, fields, index)[0]?.part ?? part);
        return ask(inner, and(isPresent(struct.value), isThere(inner)));
      };
    const { name, column, depth } = outer;
    return {
      name: `${name}.${field.name}`,
      column,
      field,
      depth,
      outer,
      part,
      match,
      collect: (pick) => outer.collect(inward(pick)),
      lift: (ask) => outer.lift(inward(ask)),
    };
  });
}

function innerSites(site: Site): Site[] {
  const { name, field } = site;
  const [items, members] = [
    ({ cell }: Part): Expression => itemsIn(cell),
    ({ cell }: Part): Expression => membersIn(cell),
  ];
  switch (field.type) {
    case 'list':
      return [within(site, `${name}[]`, field.items, items, (list, json) => itemPart(list, field.items, json))];
    case 'map':
      return [
        within(site, `${name}{key}`, field.keys, members, (_, member) => keyPart(field.keys, member)),
        within(site, `${name}{}`, field.values, members, (map, member) => memberPart(map, field.values, member)),
      ];
    case 'struct':
      return structSites(site, field.fields);
    default:
      return [];
  }
}

/** A column and every part of it, outer before inner. */
export function sitesOf(name: string, part: Part): Site[] {
  const walk = (site: Site): Site[] => [site, ...innerSites(site).flatMap(walk)];
  const atTop = <Answer>(ask: Ask<Answer>): Answer => ask(part, isThere(part));
  return walk({ name, column: name, field: part.field, depth: 0, part, collect: atTop, lift: atTop });
}
