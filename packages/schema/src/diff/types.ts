import { familyOf, typeText } from '../catalogue/types.ts';
import type { ColumnType, TypeName } from '../column-type.ts';
import type { Field } from '../document/schema.ts';
import { both, breaking, keyChange, type Pair, type SchemaChange, unknownEffect } from './change.ts';

const integerBits: Partial<Record<TypeName, number>> = { int8: 8, int16: 16, int32: 32, int64: 64 };
/** Up to here a float has every whole number, and conversion refuses one whose digits it would change. */
const floatBits: Partial<Record<TypeName, number>> = { float32: 24, float64: 53 };

/** The size of the largest whole number. */
function maxWholeNumber(type: ColumnType): bigint {
  if (type.type === 'decimal') return 10n ** BigInt(type.precision - type.scale) - 1n;
  return 2n ** BigInt(floatBits[type.type] ?? (integerBits[type.type] ?? 1) - 1);
}

const scaleOf = (type: ColumnType): number =>
  type.type === 'decimal' ? type.scale : type.type in floatBits ? Number.POSITIVE_INFINITY : 0;

const isNested = ({ type }: ColumnType): boolean => ['list', 'map', 'struct', 'any'].includes(type);

/** Whether all that converts to `inner` also converts to `outer`. */
function accepts(outer: ColumnType, inner: ColumnType): boolean {
  if (outer.type === 'any') return true;
  if (outer.type === 'string') return !isNested(inner);
  if (familyOf(outer) !== familyOf(inner)) return false;
  if (familyOf(outer) === 'number')
    return maxWholeNumber(outer) >= maxWholeNumber(inner) && scaleOf(outer) >= scaleOf(inner);
  return outer.type !== 'date';
}

/** Whether values are unchanged: a narrower float is rounded, and a date is formatted differently from a timestamp. */
const keepsValues = ({ old, now }: Pair<ColumnType>): boolean =>
  old.type === 'any' ||
  (old.type in integerBits && now.type in integerBits) ||
  (old.type === 'decimal' && now.type === 'decimal');

/** The parts of a list, a map or a struct are compared on their own. */
export function typeChanges(column: string, fields: Pair<Field>): SchemaChange[] {
  const { old, now } = fields;
  if (old.type === now.type && old.type !== 'decimal') return [];
  const [widens, narrows] = [accepts(now, old), accepts(old, now)];
  const verb = widens === narrows ? 'changes' : widens ? 'widens' : 'narrows';
  const texts = both(fields, typeText);
  const ofType = breaking(!widens || !now.coerce, !(narrows && keepsValues(fields)));
  // The same check means something else for another type: as text, "9" is greater than "50".
  const shiftsChecks = widens && familyOf(old) !== familyOf(now) && now.checks.length > 0;
  const effect = shiftsChecks ? unknownEffect : ofType;
  return keyChange(column, 'type', texts, effect, `${verb} from ${texts.old} to ${texts.now}`);
}
