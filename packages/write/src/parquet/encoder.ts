import { type NamedType, UserError } from '@schema-studio/schema';
import { ByteWriter, type ColumnSource, ParquetWriter } from 'hyparquet-writer';
import type { Emit, Encoder } from '../encoder.ts';
import { absentKey, LossCounter } from '../losses.ts';
import { footerSchema, parquetSchema } from './schema.ts';
import { converterOf } from './values.ts';

const rowGroupRows = 100_000;
/** Ends a row group early where rows are wide. Each cell counts its text and the slot that holds it. */
const rowGroupBytes = 32 << 20;
const slotBytes = 8;

function holdsNegativeZero(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return Object.is(value, -0);
  return (Array.isArray(value) ? value : Object.values(value)).some(holdsNegativeZero);
}

/** The library's dictionaries take -0 for 0. */
function columnSource(name: string, data: unknown[]): ColumnSource {
  return holdsNegativeZero(data) ? { name, data, encoding: 'PLAIN' } : { name, data };
}

export function parquetEncoder(columns: readonly NamedType[], emit: Emit): Encoder {
  if (columns.length === 0) throw new UserError('A Parquet file needs at least one column, and this table has none.');
  const bytes = new ByteWriter();
  const file = new ParquetWriter({ writer: bytes, schema: parquetSchema(columns) });
  const losses = new LossCounter();
  const group = columns.map((column) => ({
    name: column.name,
    convert: converterOf(column, column.name, losses),
    data: [] as unknown[],
  }));
  let rowCount = 0;
  let size = 0;

  /** The writer's `offset` goes on counting through the file while its buffer starts again. */
  function flush(): void {
    emit(new Uint8Array(bytes.getBuffer()));
    bytes.index = 0;
  }

  function writeRowGroup(): void {
    file.write({ columnData: group.map(({ name, data }) => columnSource(name, data)), rowGroupSize: rowCount });
    flush();
    for (const column of group) column.data = [];
    rowCount = 0;
    size = 0;
  }

  return {
    add(row): void {
      let index = 0;
      for (const { name, convert, data } of group) {
        const cell = row[index++];
        if (cell === undefined) losses.add(absentKey, name);
        data.push(typeof cell === 'string' ? convert(cell) : null);
        size += slotBytes + (cell?.length ?? 0);
      }
      if (++rowCount >= rowGroupRows || size >= rowGroupBytes) writeRowGroup();
    },
    finish(): string[] {
      if (rowCount > 0) writeRowGroup();
      file.schema = footerSchema(file.schema);
      file.finish();
      flush();
      return losses.notices();
    },
  };
}
