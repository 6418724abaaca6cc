import type { ColumnType, TypeName } from '../column-type.ts';

/** Types that take the same checks and transforms. */
export type Family =
  'text' | 'number' | 'boolean' | 'datetime' | 'time' | 'duration' | 'binary' | 'list' | 'map' | 'struct' | 'any';

export interface TypeEntry {
  readonly title: string;
  readonly family: Family;
  /** Completes "is not …". */
  readonly noun: string;
  readonly description: string;
}

const integer = (bits: number): TypeEntry => {
  const bound = 2n ** BigInt(bits - 1);
  const range = `from ${(-bound).toLocaleString('en-US')} to ${(bound - 1n).toLocaleString('en-US')}`;
  return {
    title: 'Whole number',
    family: 'number',
    noun: bits === 64 ? 'a whole number' : `a whole number ${range}`,
    description: `A whole number ${range}. \`3.0\` and \`1e3\` fit; \`1.5\` and \`0x1F\` do not.`,
  };
};

const float = (bits: number, digits: number): TypeEntry => ({
  title: 'Number',
  family: 'number',
  noun: bits === 64 ? 'a number' : 'a number that 32 bits hold',
  description: `A floating-point number of about ${digits} digits, or \`NaN\` or \`Infinity\`. A whole number whose digits it would change does not fit.`,
});

export const typeCatalogue: Readonly<Record<TypeName, TypeEntry>> = {
  string: { title: 'Text', family: 'text', noun: 'text', description: 'Text, with any spaces around it.' },
  boolean: {
    title: 'True or false',
    family: 'boolean',
    noun: 'true or false',
    description: '`true` or `1`, `false` or `0`, in any case.',
  },
  int8: integer(8),
  int16: integer(16),
  int32: integer(32),
  int64: integer(64),
  float32: float(32, 7),
  float64: float(64, 16),
  decimal: {
    title: 'Exact decimal',
    family: 'number',
    noun: 'a decimal number',
    description:
      'An exact number of `precision` digits (38), `scale` of them after the point (0, or 9 if neither is given). It is never rounded.',
  },
  date: {
    title: 'Date',
    family: 'datetime',
    noun: 'a date',
    description: 'A day of the calendar: `2024-01-09` or `2024-1-9`. A timestamp fits only at midnight.',
  },
  time: {
    title: 'Time of day',
    family: 'time',
    noun: 'a time of day',
    description: '`10:30` or `10:30:00.25`, to the microsecond.',
  },
  timestamp: {
    title: 'Date and time',
    family: 'datetime',
    noun: 'a date and time',
    description: '`2024-03-01T10:00:00`, to the microsecond. An offset is applied, giving UTC.',
  },
  timestamptz: {
    title: 'Instant in UTC',
    family: 'datetime',
    noun: 'a date and time',
    description: 'As `timestamp`, and written with `Z`. Text without an offset is taken as UTC.',
  },
  duration: {
    title: 'Duration',
    family: 'duration',
    noun: 'a duration',
    description: '`PT1H30M`, `01:30:00` or `2 days 01:30:00`; no months or years.',
  },
  binary: {
    title: 'Bytes',
    family: 'binary',
    noun: 'bytes in base64',
    description: 'Bytes, written in base64 in text.',
  },
  list: {
    title: 'List',
    family: 'list',
    noun: 'a list',
    description: 'A list of `items`. In a text table, a cell of JSON.',
  },
  map: { title: 'Map', family: 'map', noun: 'an object', description: 'Any `keys`, with `values` of one type.' },
  struct: { title: 'Struct', family: 'struct', noun: 'an object', description: 'An object with named `fields`.' },
  any: { title: 'Anything', family: 'any', noun: 'a value', description: 'Any value, kept as it is.' },
};

export const familyOf = ({ type }: { readonly type: TypeName }): Family => typeCatalogue[type].family;

export const familyNames: Readonly<Record<Family, string>> = {
  text: 'text',
  number: 'numbers',
  boolean: 'booleans',
  datetime: 'dates',
  time: 'times',
  duration: 'durations',
  binary: 'bytes',
  list: 'lists',
  map: 'maps',
  struct: 'structs',
  any: 'anything',
};

/** `decimal(10, 2)`, `list<string>`. */
export function typeText(column: ColumnType): string {
  if (column.type === 'decimal') return `decimal(${column.precision}, ${column.scale})`;
  if (column.type === 'list') return `list<${typeText(column.items)}>`;
  return column.type === 'map' ? `map<${typeText(column.keys)}, ${typeText(column.values)}>` : column.type;
}

export function typeNoun(column: ColumnType): string {
  if (column.type !== 'decimal') return typeCatalogue[column.type].noun;
  const whole = column.precision - column.scale;
  const before = `at most ${whole} ${whole === 1 ? 'digit' : 'digits'}`;
  return column.scale === 0
    ? `a whole number of ${before}`
    : `a number with ${before} before the point and ${column.scale} after it`;
}
