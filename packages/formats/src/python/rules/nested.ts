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
import { isNull } from './logic.ts';

/** A column, or a part of one, as a rule reaches it from the row. */
export interface RowPath {
  /** As problems name it. */
  readonly name: string;
  readonly part: FieldReference;
  /** Turns a condition on the part into one on the row: its parents are not null, and some item of a list meets it. */
  inRow(condition: TypedExpression): TypedExpression;
}

function innerPaths({ name, part, inRow }: RowPath): RowPath[] {
  const { field } = part;
  const within = (condition: TypedExpression): TypedExpression => inRow(and(not(isNull(part)), condition));
  const each = (suffix: string, inner: Field, list: TypedExpression): RowPath => {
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

/** Outer before inner. Columns whose names are patterns are skipped. */
export function rowPathsOf({ columns }: Schema): RowPath[] {
  const walk = (rowPath: RowPath): RowPath[] => [rowPath, ...innerPaths(rowPath).flatMap(walk)];
  return columns
    .filter(({ regex }) => !regex)
    .flatMap((column) =>
      walk({ name: column.name, part: fieldReference(column, column.name), inRow: (condition) => condition }),
    );
}
