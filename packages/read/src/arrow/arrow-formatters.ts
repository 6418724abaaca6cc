import { type DataType, type Field, IntervalUnit, Precision, Type, tableFromIPC } from '@uwdata/flechette';
import * as formatters from '../stored/formatters.ts';
import { durationText } from '../stored/temporal-text.ts';

const millisecondsInDay = 86_400_000;

/** Arrow numbers its units: seconds, milliseconds, microseconds, nanoseconds. */
const digitsOf = (unit: number): number => 3 * unit;

export function formatterOf({ type, metadata }: Field): formatters.Formatter {
  const extension = metadata?.get('ARROW:extension:name');
  if (extension === 'arrow.json') return formatters.jsonText();
  return extension === 'arrow.uuid' ? formatters.uuid : typeFormatter(type);
}

/** For each innermost field of a schema message, depth first: its formatter if it is a duration. */
export function durationsOfSchema(message: Uint8Array): (formatters.Formatter | undefined)[] {
  const leavesOf = ({ type }: Field): DataType[] =>
    'children' in type && type.children.length > 0 ? type.children.flatMap(leavesOf) : [type];
  const leaves = tableFromIPC(message).schema.fields.flatMap(leavesOf);
  return leaves.map((type) => (type.typeId === Type.Duration ? typeFormatter(type) : undefined));
}

function typeFormatter(type: DataType): formatters.Formatter {
  switch (type.typeId) {
    case Type.Null:
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return formatters.string;
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return formatters.binary;
    case Type.Bool:
      return formatters.boolean;
    case Type.Int:
      return formatters.integer(type.bitWidth, type.signed);
    case Type.Float:
      return formatters.float(type.precision === Precision.DOUBLE ? 'float64' : 'float32');
    case Type.Decimal:
      return formatters.decimal(type.precision, type.scale);
    case Type.Date:
      return formatters.decoding(formatters.date, (milliseconds: number) =>
        Math.floor(milliseconds / millisecondsInDay),
      );
    case Type.Time:
      return formatters.time(digitsOf(type.unit));
    case Type.Timestamp:
      return formatters.timestamp(digitsOf(type.unit), Boolean(type.timezone));
    case Type.Duration:
      return formatters.duration(digitsOf(type.unit));
    case Type.Interval:
      return intervalFormatter(type.unit);
    case Type.List:
    case Type.LargeList:
    case Type.ListView:
    case Type.LargeListView:
    case Type.FixedSizeList:
      return formatters.list(formatterOf(type.children[0]));
    case Type.Struct:
      if (new Set(type.children.map((child) => child.name)).size < type.children.length) {
        throw new Error('a struct has two fields with the same name');
      }
      return formatters.struct(
        type.children.map((child) => ({ name: child.name, key: child.name, formatter: formatterOf(child) })),
      );
    case Type.Map: {
      const [keys, values] = (type.children[0].type as DataType & { children: [Field, Field] }).children;
      return formatters.map(formatterOf(keys), formatterOf(values));
    }
    case Type.Dictionary:
      return typeFormatter(type.dictionary);
    case Type.RunEndEncoded:
      return formatterOf(type.children[1]);
    default:
      return formatters.mixed;
  }
}

function intervalFormatter(unit: number): formatters.Formatter {
  if (unit === IntervalUnit.YEAR_MONTH)
    return formatters.quoted('duration', (months: number) => durationText(0n, 0, months));
  if (unit === IntervalUnit.DAY_TIME) {
    return formatters.quoted('duration', ([days, ticks]: [number, number]) => durationText(BigInt(ticks), 3, 0, days));
  }
  return formatters.quoted('duration', ([months, days, ticks]: [number, number, number]) =>
    durationText(BigInt(ticks), 9, months, days),
  );
}
