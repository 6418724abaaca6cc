import { type DataType, type Field, IntervalUnit, Precision, Type, tableFromIPC } from '@uwdata/flechette';
import * as spell from '../stored/spellers.ts';
import { durationText } from '../stored/temporal-text.ts';

const millisecondsInDay = 86_400_000;

/** Arrow numbers its units: seconds, milliseconds, microseconds, nanoseconds. */
const digitsOf = (unit: number): number => 3 * unit;

export function spellerOf({ type, metadata }: Field): spell.Speller {
  const extension = metadata?.get('ARROW:extension:name');
  if (extension === 'arrow.json') return spell.jsonText();
  return extension === 'arrow.uuid' ? spell.uuid : typeSpeller(type);
}

/** For each innermost field of a schema message, depth first: its speller if it is a duration. */
export function durationsOfSchema(message: Uint8Array): (spell.Speller | undefined)[] {
  const leavesOf = ({ type }: Field): DataType[] =>
    'children' in type && type.children.length > 0 ? type.children.flatMap(leavesOf) : [type];
  const leaves = tableFromIPC(message).schema.fields.flatMap(leavesOf);
  return leaves.map((type) => (type.typeId === Type.Duration ? typeSpeller(type) : undefined));
}

function typeSpeller(type: DataType): spell.Speller {
  switch (type.typeId) {
    case Type.Null:
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return spell.string;
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return spell.binary;
    case Type.Bool:
      return spell.boolean;
    case Type.Int:
      return spell.integer(type.bitWidth, type.signed);
    case Type.Float:
      return spell.float(type.precision === Precision.DOUBLE ? 'float64' : 'float32');
    case Type.Decimal:
      return spell.decimal(type.precision, type.scale);
    case Type.Date:
      return spell.decoding(spell.date, (milliseconds: number) => Math.floor(milliseconds / millisecondsInDay));
    case Type.Time:
      return spell.time(digitsOf(type.unit));
    case Type.Timestamp:
      return spell.timestamp(digitsOf(type.unit), Boolean(type.timezone));
    case Type.Duration:
      return spell.duration(digitsOf(type.unit));
    case Type.Interval:
      return intervalSpeller(type.unit);
    case Type.List:
    case Type.LargeList:
    case Type.ListView:
    case Type.LargeListView:
    case Type.FixedSizeList:
      return spell.list(spellerOf(type.children[0]));
    case Type.Struct:
      if (new Set(type.children.map((child) => child.name)).size < type.children.length) {
        throw new Error('a struct has two fields of one name');
      }
      return spell.struct(
        type.children.map((child) => ({ name: child.name, key: child.name, speller: spellerOf(child) })),
      );
    case Type.Map: {
      const [keys, values] = (type.children[0].type as DataType & { children: [Field, Field] }).children;
      return spell.map(spellerOf(keys), spellerOf(values));
    }
    case Type.Dictionary:
      return typeSpeller(type.dictionary);
    case Type.RunEndEncoded:
      return spellerOf(type.children[1]);
    default:
      return spell.mixed;
  }
}

function intervalSpeller(unit: number): spell.Speller {
  if (unit === IntervalUnit.YEAR_MONTH)
    return spell.quoted('duration', (months: number) => durationText(0n, 0, months));
  if (unit === IntervalUnit.DAY_TIME) {
    return spell.quoted('duration', ([days, ticks]: [number, number]) => durationText(BigInt(ticks), 3, 0, days));
  }
  return spell.quoted('duration', ([months, days, ticks]: [number, number, number]) =>
    durationText(BigInt(ticks), 9, months, days),
  );
}
