// Walks nested columns. A rule on a value inside a list is applied to each item, and the result is lifted to the row.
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

export type PartVisitor<Result> = (part: Part, present: Expression) => Result;

export interface FieldNode extends PlannedField {
  /** The part itself; inside a list, that of a placeholder item. */
  readonly part: Part;
  /** How a struct's field was found among its keys. */
  readonly match?: NameMatch;
  readonly outer?: FieldNode;
  /** A row fails where any of its values does, and shows the first of them. */
  lift(visit: PartVisitor<Failure>): Failure;
}

/** A record may lack the key of a column that is not required. */
function isKeyPresent({ cell, field }: Part): Expression {
  return 'required' in field && !field.required ? not(nullAsFalse(cell.absent ?? FALSE)) : TRUE;
}

function elementNode(
  outer: FieldNode,
  name: string,
  field: Field,
  elements: (part: Part) => Expression,
  inner: (part: Part, element: Expression) => Part,
): FieldNode {
  return {
    name,
    column: outer.column,
    field,
    depth: outer.depth + 1,
    outer,
    part: inner(outer.part, column('placeholder', types.string)),
    collect: (pick) => outer.collect((part) => mapItems(elements(part), (element) => pick(inner(part, element), TRUE))),
    lift: (visit) =>
      outer.lift((part) => {
        const failure = (element: Expression): Failure => visit(inner(part, element), TRUE);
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

function structFieldNodes(outer: FieldNode, fields: readonly Column[]): FieldNode[] {
  const own = fieldParts(outer.part, fields);
  return own.map(({ column: field, part, match }, index) => {
    const inward =
      <Result>(visit: PartVisitor<Result>): PartVisitor<Result> =>
      (struct) => {
        const inner = struct === outer.part ? part : (fieldParts(struct, fields, index)[0]?.part ?? part);
        return visit(inner, and(isPresent(struct.value), isKeyPresent(inner)));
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
      lift: (visit) => outer.lift(inward(visit)),
    };
  });
}

function childNodes(node: FieldNode): FieldNode[] {
  const { name, field } = node;
  const [items, members] = [
    ({ cell }: Part): Expression => itemsIn(cell),
    ({ cell }: Part): Expression => membersIn(cell),
  ];
  switch (field.type) {
    case 'list':
      return [elementNode(node, `${name}[]`, field.items, items, (list, json) => itemPart(list, field.items, json))];
    case 'map':
      return [
        elementNode(node, `${name}{key}`, field.keys, members, (_, member) => keyPart(field.keys, member)),
        elementNode(node, `${name}{}`, field.values, members, (map, member) => memberPart(map, field.values, member)),
      ];
    case 'struct':
      return structFieldNodes(node, field.fields);
    default:
      return [];
  }
}

/** A column and every part of it, outer before inner. */
export function fieldNodesOf(name: string, part: Part): FieldNode[] {
  const walk = (node: FieldNode): FieldNode[] => [node, ...childNodes(node).flatMap(walk)];
  const atTop = <Result>(visit: PartVisitor<Result>): Result => visit(part, isKeyPresent(part));
  return walk({ name, column: name, field: part.field, depth: 0, part, collect: atTop, lift: atTop });
}
