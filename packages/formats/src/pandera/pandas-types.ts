import { allFields, type Column, counted, type Field, typeText } from '@schema-studio/schema';
import type { LossTracker } from '../shared/loss-tracker.ts';

/** Integers and booleans take the dtypes that hold nulls even where none is allowed: NumPy's would coerce 1.5 to 1 and "false" to True. */
export const pandasTypes: Readonly<Partial<Record<Field['type'], { alias: string; annotation: string }>>> = {
  string: { alias: 'str', annotation: 'str' },
  boolean: { alias: 'boolean', annotation: 'pd.BooleanDtype' },
  int8: { alias: 'Int8', annotation: 'pd.Int8Dtype' },
  int16: { alias: 'Int16', annotation: 'pd.Int16Dtype' },
  int32: { alias: 'Int32', annotation: 'pd.Int32Dtype' },
  int64: { alias: 'Int64', annotation: 'pd.Int64Dtype' },
  float32: { alias: 'float32', annotation: 'pa.Float32' },
  float64: { alias: 'float64', annotation: 'float' },
  date: { alias: 'date', annotation: 'pa.Date' },
  timestamp: { alias: 'datetime64[ns]', annotation: 'pa.DateTime' },
  timestamptz: { alias: 'datetime64[us, UTC]', annotation: 'pd.DatetimeTZDtype' },
  duration: { alias: 'timedelta64[ns]', annotation: 'pa.Timedelta' },
};

export function markRounding(column: Column, tracker: LossTracker): void {
  for (const { field } of allFields([column])) {
    if (field.type === 'decimal' && column.coerce)
      tracker.markWeakened(
        field,
        'type',
        `A value with more than ${counted(field.scale, 'decimal place')} is rounded, not refused.`,
      );
  }
}

export function markPandasType(field: Column, tracker: LossTracker): void {
  if (field.type === 'decimal') markRounding(field, tracker);
  else if (field.type === 'timestamp' && field.coerce)
    tracker.markWeakened(field, 'type', 'pandera holds only the years 1678 to 2261.');
  else if (field.type !== 'any' && !pandasTypes[field.type])
    tracker.markWeakened(field, 'type', `pandas has no dtype for ${typeText(field)}, so any object passes.`);
}
