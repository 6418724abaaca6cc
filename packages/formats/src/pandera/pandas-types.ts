import { allFields, type Column, counted, type Field, typeText } from '@schema-studio/schema';
import type { Ledger } from '../shared/ledger.ts';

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

export function noteRounding(column: Column, ledger: Ledger): void {
  for (const { field } of allFields([column])) {
    if (field.type === 'decimal' && column.coerce)
      ledger.weaken(
        field,
        'type',
        `A value with more than ${counted(field.scale, 'decimal place')} is rounded, not refused.`,
      );
  }
}

export function notePandasType(field: Column, ledger: Ledger): void {
  if (field.type === 'decimal') noteRounding(field, ledger);
  else if (field.type === 'timestamp' && field.coerce)
    ledger.weaken(field, 'type', 'pandera holds only the years 1678 to 2261.');
  else if (field.type !== 'any' && !pandasTypes[field.type])
    ledger.weaken(field, 'type', `pandas has no dtype for ${typeText(field)}, so any object passes.`);
}
