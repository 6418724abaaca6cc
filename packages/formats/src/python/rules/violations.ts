// For each check, the condition under which a row breaks it. It is never null.

import { type CheckSettings, type ColumnCheck, type Field, type Schema, types } from '@schema-studio/schema';
import { boundComparisons, boundsOf, searchOf } from '../../shared/checks.ts';
import { unprintable } from '../../shared/unprintable.ts';
import { comparedValues } from '../native-checks.ts';
import { absent, fails, holds } from './logic.ts';
import { type Context, lowerExpression, operandOf } from './lower.ts';
import { among, compare } from './operators.ts';
import {
  and,
  call,
  constantOf,
  FALSE,
  integer,
  not,
  type Part,
  partOf,
  type Term,
  TRUE,
  test,
  text,
  variableOf,
} from './term.ts';

function conditionOf(check: ColumnCheck, part: Part, context: Context): Term {
  if (check.check === 'expr') return lowerExpression(check.expr, context);
  const value = operandOf(part);
  const search = searchOf(check);
  if (search) return test('search', value, ...search.map(text));
  if (check.check === 'str_length' || check.check === 'list_length') {
    const count = call(types.integer, check.check === 'str_length' ? 'length' : 'list_length', value);
    const { min, max } = check;
    if (min !== undefined && min === max) return test('equal', count, integer(min));
    return and(
      min === undefined ? TRUE : test('greater_or_equal', count, integer(min)),
      max === undefined ? TRUE : test('less_or_equal', count, integer(max)),
    );
  }
  const values = comparedValues(check, part.field);
  const [first = FALSE] = values;
  if ('values' in check) return among(value, values, check.check !== 'notin');
  if (check.check === 'str_startswith') return test('starts_with', value, first);
  if (check.check === 'str_endswith') return test('ends_with', value, first);
  if (check.check === 'equal_to' || check.check === 'not_equal_to')
    return compare(check.check === 'equal_to' ? 'equal' : 'not_equal', value, first);
  const bounds = boundsOf(check).map(({ key }, index) => compare(boundComparisons[key], value, values[index] ?? first));
  return bounds.length > 0 ? and(...bounds) : unprintable();
}

/** The rows that a check's `where` selects. */
export const selected = ({ where }: CheckSettings, context: Context): Term =>
  where === undefined ? TRUE : holds(lowerExpression(where, context));

export const broken = (condition: Term, { ignore_nulls }: CheckSettings): Term =>
  ignore_nulls === false ? not(holds(condition)) : fails(condition);

export function cellViolation(check: ColumnCheck, value: Part, schema: Schema): Term {
  const context = { schema, value };
  const present = check.ignore_nulls === false ? TRUE : not(absent(value));
  return and(selected(check, context), present, broken(conditionOf(check, value, context), check));
}

export const rowViolation = (check: CheckSettings & { readonly expr: string }, schema: Schema): Term =>
  and(selected(check, { schema }), broken(lowerExpression(check.expr, { schema }), check));

/** A column, or a part of one, as a rule reaches it from the row. */
export interface Place {
  /** As problems name it. */
  readonly name: string;
  readonly part: Part;
  /** Makes a condition on the part one on the row: what holds it is there, and some item of a list meets it. */
  inRow(condition: Term): Term;
}

function innerPlaces({ name, part, inRow }: Place): Place[] {
  const { field } = part;
  const within = (condition: Term): Term => inRow(and(not(absent(part)), condition));
  const each = (suffix: string, inner: Field, list: Term): Place => {
    const depth = name.match(/\[\]|\{(key)?\}/g)?.length;
    const item = variableOf(inner, depth ? `item_${depth + 1}` : 'item');
    return {
      name: name + suffix,
      part: item,
      inRow: (condition) => within(constantOf(condition) === false ? FALSE : test('some', list, item, condition)),
    };
  };
  if (field.type === 'list') return [each('[]', field.items, part)];
  if (field.type === 'struct')
    return field.fields.map((inner) => ({
      name: `${name}.${inner.name}`,
      part: partOf(inner, inner.name, part),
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
      walk({ name: column.name, part: partOf(column, column.name), inRow: (condition) => condition }),
    );
}
