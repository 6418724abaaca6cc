// The dtypes that pandera's files name: those of pandas, NumPy and Arrow, and of its Polars and Spark back ends.

import type { FieldDocument, PlainType } from '@schema-studio/schema';
import { changed, type LossDetail, notImported } from '../../shared/loss.ts';
import { typesByName } from '../../shared/type-names.ts';

const plainTypes = typesByName({
  string: 'str string string[python] utf8 large_string unicode',
  boolean: 'bool boolean',
  int8: 'int8 byte tinyint',
  int16: 'int16 short smallint',
  int32: 'int32',
  int64: 'int64 int integer long bigint',
  float32: 'float32',
  float64: 'float64 float double floating',
  date: 'date date32[day] date64[ms]',
  time: 'time',
  timestamp: 'datetime datetime64 timestamp timestampntz',
  duration: 'timedelta timedelta64 duration',
  binary: 'bytes binary large_binary',
  any: 'object o',
});

/** These names are another width in Spark and in Arrow. */
const exact: Readonly<Record<string, PlainType>> = {
  'IntegerType()': 'int32',
  'FloatType()': 'float32',
  'TimestampType()': 'timestamptz',
  'float[pyarrow]': 'float32',
};

export interface Dtype {
  readonly field: FieldDocument;
  readonly loss?: LossDetail;
}

function unsigned(bits: number): Dtype {
  const checks = [
    { check: 'in_range', min: 0, max: bits < 64 ? 2 ** bits - 1 : { $numeral: '18446744073709551615' } },
  ] as const;
  const type = ({ 8: 'int16', 16: 'int32', 32: 'int64' } as const)[bits];
  return { field: type ? { type, checks } : { type: 'decimal', precision: 20, scale: 0, checks } };
}

export function readDtype(dtype: string): Dtype | undefined {
  const name = dtype
    .trim()
    .toLowerCase()
    .replace(/\[pyarrow\]$|type\(\)$/, '');
  const type = Object.hasOwn(exact, dtype) ? exact[dtype] : plainTypes.get(name);
  if (type) return { field: { type } };
  if (/^uint(8|16|32|64)?$/.test(name)) return unsigned(Number(name.slice(4) || 64));
  if (/^(timedelta64|duration)[[(]/.test(name)) return { field: { type: 'duration' } };
  if (/^time(32|64)\[/.test(name)) return { field: { type: 'time' } };
  if (/^(datetime(64)?|timestamp)[[(]/.test(name)) {
    const zone = /, *(?:t\w+=)?'?([^'\])]+)/.exec(dtype)?.[1] ?? 'None';
    if (zone === 'None') return { field: { type: 'timestamp' } };
    return {
      field: { type: 'timestamptz' },
      ...(zone !== 'UTC' && { loss: changed(`The time zone ${zone} becomes UTC.`) }),
    };
  }
  const decimal = /^decimal(?:128|type)?(?:\(\D*(\d+)\D+(\d+)\))?$/.exec(name);
  if (decimal) {
    const [precision, scale] = [Number(decimal[1] ?? 28), Number(decimal[2] ?? 0)];
    return precision >= Math.max(1, scale) && precision <= 38
      ? { field: { type: 'decimal', precision, scale } }
      : undefined;
  }
  const inner = /^(?:typing\.)?(?:list|arraytype)(?:[[(<](?:item: )?(.*?)(?:, (?:True|False))?[\])>])?$/i.exec(
    dtype.replace(/\[pyarrow\]$/, ''),
  );
  if (inner) {
    const items = readDtype(inner[1] ?? 'object');
    return items && { ...items, field: { type: 'list', items: { ...items.field, nullable: true } } };
  }
  if (/^float(16|128)$/.test(name))
    return { field: { type: 'float64' }, loss: changed(`The dtype ${dtype} becomes float64.`) };
  const isForeign = /^(categor|enum|complex|period|interval|sparse|geometry|dict|struct|map|array|null|<class )/.test(
    name,
  );
  return isForeign
    ? { field: { type: 'any' }, loss: notImported(`the dtype ${dtype}, so any value passes`) }
    : undefined;
}
