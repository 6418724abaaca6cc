import type { ColumnType } from '../column-type.ts';
import { convert, valueTypeOf } from '../conversion/convert.ts';
import { cellOf } from '../conversion/text.ts';
import { call, caseWhen, cast, FALSE, isNumber, not, nullOf, or, share } from '../expression/build.ts';
import { type Expression, types } from '../expression/tree.ts';
import { SchemaError } from '../schema-error.ts';
import { describeType } from '../typed/categories.ts';
import type { LoweringContext } from './context.ts';
import { type Operand, typedOperand } from './operand.ts';

/** As in SQL, a cast rounds a number and takes the day of a timestamp. Text must fit exactly. */
function prepared(value: Expression, target: ColumnType): Expression {
  const to = valueTypeOf(target);
  const from = value.type;
  if (from.name === 'string') return value;
  if (from.name === 'boolean' && isNumber(to))
    return caseWhen([
      [value, 1],
      [not(value), 0],
    ]);
  if (from.name === 'timestamp' && to.name === 'date') return cast(value, types.date);
  if (isNumber(from) && isNumber(to)) {
    return from.name === 'integer' || to.name === 'float' ? value : call('round', value, 'scale' in to ? to.scale : 0);
  }
  const fits =
    from.name === to.name ||
    `${from.name} ${to.name}` === 'date timestamp' ||
    (isNumber(from) && to.name === 'boolean');
  if (fits) return value;
  throw new SchemaError(`There is no cast from ${describeType(from)} to ${describeType(to)}.`);
}

/** A `lenient` cast gives null where the value does not fit, and no fault. */
export function castOperand(operand: Operand, target: ColumnType, lenient: boolean, context: LoweringContext): Operand {
  if (!operand.cell && operand.value.type.name === 'null')
    return typedOperand(nullOf(valueTypeOf(target)), operand.fault);
  if (!operand.cell && target.type === 'string') return typedOperand(context.text(operand.value), operand.fault);
  const { value, failed } = convert(operand.cell ?? cellOf(prepared(share(operand.value), target)), target);
  return typedOperand(value, or(operand.fault, lenient ? FALSE : failed));
}
