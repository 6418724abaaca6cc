// The types that casts and typed literals name.
import { type ColumnType, plainTypes } from '../column-type.ts';
import { valueTypeOf } from '../conversion/convert.ts';
import { literal } from '../expression/build.ts';
import { widestDecimal } from '../expression/compare.ts';
import { literalFor, microseconds } from '../expression/literals.ts';
import { type Literal, types } from '../expression/tree.ts';
import { didYouMean } from '../names.ts';
import { SchemaError } from '../schema-error.ts';
import { quoted } from '../wording.ts';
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

export function typeNamed(name: string, [precision, scale]: readonly number[]): ColumnType {
  if (name === 'decimal' || name === 'numeric') {
    const type = {
      type: 'decimal',
      precision: precision ?? widestDecimal,
      scale: scale ?? (precision ? 0 : 9),
    } as const;
    if (type.precision > 0 && type.precision <= widestDecimal && type.scale <= type.precision) return type;
    throw new SchemaError(`A decimal has 1 to ${widestDecimal} digits, and its scale is no more than that.`);
  }
  const type = plainTypes.find((one) => one === (sqlNames.get(name) ?? name));
  if (type && type !== 'any') return { type };
  throw new SchemaError(
    `There is no type ${quoted(name)} to cast to.${didYouMean(name, [...plainTypes, ...sqlNames.keys(), 'decimal'])}`,
  );
}

export function typedLiteral({ type, text }: SyntaxOf<'typed'>): Literal {
  if (type !== 'interval') return literalFor(text, valueTypeOf(typeNamed(type, [])));
  const [, amount, unit = ''] = /^\s*(-?\d{1,9}(?:\.\d+)?)\s*([a-z]+?)s?\s*$/i.exec(text) ?? [];
  if (amount === undefined) return literalFor(text, types.duration);
  const length = Object.entries(microseconds).find(([name]) => name === unit.toLowerCase())?.[1];
  const count = Math.round(Number(amount) * (length ?? Number.NaN));
  if (Math.abs(count) < 2 ** 63) return literal(types.duration, BigInt(count).toString());
  throw new SchemaError('An interval is in weeks, days, hours, minutes or seconds. For months, use add_months.');
}
