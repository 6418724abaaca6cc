import { type ColumnType, plainTypes } from '../column-type.ts';
import { convert, valueTypeOf } from '../conversion/convert.ts';
import { cellOf } from '../conversion/text.ts';
import { call, cast, choose, FALSE, isNumber, literal, not, nullOf, or, share } from '../expression/build.ts';
import { widestDecimal } from '../expression/compare.ts';
import { literalFor, microseconds } from '../expression/literals.ts';
import { type Expression, types } from '../expression/tree.ts';
import { Mistake } from '../mistake.ts';
import { didYouMean } from '../names.ts';
import { quoted } from '../wording.ts';
import { describe, known, type Operand } from './operand.ts';
import type { SyntaxOf } from './syntax.ts';

const sqlNames = new Map(
  Object.entries({
    string: 'text varchar char',
    boolean: 'bool',
    int8: 'tinyint',
    int16: 'smallint',
    int64: 'int integer bigint long',
    float64: 'float double real',
    timestamp: 'datetime',
    duration: 'interval',
  }).flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
);

function typeNamed(name: string, [precision, scale]: readonly number[]): ColumnType {
  if (name === 'decimal' || name === 'numeric') {
    const type = {
      type: 'decimal',
      precision: precision ?? widestDecimal,
      scale: scale ?? (precision ? 0 : 9),
    } as const;
    if (type.precision > 0 && type.precision <= widestDecimal && type.scale <= type.precision) return type;
    throw new Mistake(`A decimal has 1 to ${widestDecimal} digits, and its scale is no more than that.`);
  }
  const type = plainTypes.find((one) => one === (sqlNames.get(name) ?? name));
  if (type && type !== 'any') return { type };
  throw new Mistake(
    `There is no type ${quoted(name)} to cast to.${didYouMean(name, [...plainTypes, ...sqlNames.keys(), 'decimal'])}`,
  );
}

/** As in SQL, a cast rounds a number and takes the day of a timestamp. Text must fit exactly. */
function prepared(value: Expression, target: ColumnType): Expression {
  const to = valueTypeOf(target);
  const from = value.type;
  if (from.name === 'string') return value;
  if (from.name === 'boolean' && isNumber(to))
    return choose([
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
  throw new Mistake(`There is no cast from ${describe(from)} to ${describe(to)}.`);
}

export function castOperand(
  operand: Operand,
  { type, sizes, lenient }: SyntaxOf<'cast'>,
  spell: (value: Expression) => Expression,
): Operand {
  const target = typeNamed(type, sizes);
  if (!operand.cell && operand.value.type.name === 'null') return known(nullOf(valueTypeOf(target)), operand.fault);
  if (!operand.cell && target.type === 'string') return known(spell(operand.value), operand.fault);
  const { value, failed } = convert(operand.cell ?? cellOf(prepared(share(operand.value), target)), target);
  return known(value, or(operand.fault, lenient ? FALSE : failed));
}

export function typedLiteral({ type, text }: SyntaxOf<'typed'>): Expression {
  if (type !== 'interval') return literalFor(text, valueTypeOf(typeNamed(type, [])));
  const [, amount, unit = ''] = /^\s*(-?\d{1,9}(?:\.\d+)?)\s*([a-z]+?)s?\s*$/i.exec(text) ?? [];
  if (amount === undefined) return literalFor(text, types.duration);
  const length = Object.entries(microseconds).find(([name]) => name === unit.toLowerCase())?.[1];
  const count = Math.round(Number(amount) * (length ?? Number.NaN));
  if (Math.abs(count) < 2 ** 63) return literal(types.duration, BigInt(count).toString());
  throw new Mistake('An interval is in weeks, days, hours, minutes or seconds. For months, use add_months.');
}
