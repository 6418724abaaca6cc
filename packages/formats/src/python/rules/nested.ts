// How a rule on a row reaches the parts of nested columns.
import {
  type Field,
  type FieldReference,
  fieldReference,
  literalValue,
  type Schema,
  type TypedExpression,
  types,
  variableReference,
} from '@schema-studio/schema';
import { and, call, FALSE, not, test } from './build.ts';
import { absent } from './logic.ts';

/** A column, or a part of one, as a rule reaches it from the row. */
export interface Place {
  /** As problems name it. */
  readonly name: string;
  readonly part: FieldReference;
  /** Makes a condition on the part one on the row: what holds it is there, and some item of a list meets it. */
  inRow(condition: TypedExpression): TypedExpression;
}

function innerPlaces({ name, part, inRow }: Place): Place[] {
  const { field } = part;
  const within = (condition: TypedExpression): TypedExpression => inRow(and(not(absent(part)), condition));
  const each = (suffix: string, inner: Field, list: TypedExpression): Place => {
    const depth = name.match(/\[\]|\{(key)?\}/g)?.length;
    const item = variableReference(inner, depth ? `item_${depth + 1}` : 'item');
    return {
      name: name + suffix,
      part: item,
      inRow: (condition) => within(literalValue(condition) === false ? FALSE : test('some', list, item, condition)),
    };
  };
  if (field.type === 'list') return [each('[]', field.items, part)];
  if (field.type === 'struct')
    return field.fields.map((inner) => ({
      name: `${name}.${inner.name}`,
      part: fieldReference(inner, inner.name, part),
      inRow: within,
    }));
  if (field.type !== 'map') return [];
  return [
    each('{key}', field.keys, call(types.strings, 'map_keys', part)),
    each('{}', field.values, call(types.strings, 'map_values', part)),
  ];
}

/** Outer before inner. Columns whose names are patterns have no one place. */
export function placesOf({ columns }: Schema): Place[] {
  const walk = (place: Place): Place[] => [place, ...innerPlaces(place).flatMap(walk)];
  return columns
    .filter(({ regex }) => !regex)
    .flatMap((column) =>
      walk({ name: column.name, part: fieldReference(column, column.name), inRow: (condition) => condition }),
    );
}
