import type { ReadOptions } from '@schema-studio/schema';
import { batchDialect } from '../batch/batch-dialect.ts';
import { fileSource } from '../bytes/byte-source.ts';
import { bytesOf, textOf } from '../bytes/bytes.ts';
import { openTable, openText } from '../open-table.ts';
import type { Batch, TableReader } from '../table.ts';

export type Content = string | Uint8Array;

const delimiter = String.fromCharCode(batchDialect.delimiter);
const quote = String.fromCharCode(batchDialect.quote);

/** A plain parser of the batch dialect, used instead of the database. */
function fieldsOf(csv: Uint8Array): (string | null)[][] {
  const field = new RegExp(
    `(?:${quote}([^${quote}]*(?:${quote}${quote}[^${quote}]*)*)${quote}|([^${delimiter}${quote}\r\n]*))([${delimiter}\n])`,
    'y',
  );
  const text = textOf(csv);
  const rows: (string | null)[][] = [];
  let row: (string | null)[] = [];
  while (field.lastIndex < text.length) {
    const match = field.exec(text);
    if (!match) throw new Error('A batch breaks its dialect.');
    row.push(match[1]?.replaceAll(quote + quote, quote) ?? (match[2] || null));
    if (match[3] !== '\n') continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

async function collect(reader: TableReader) {
  const batches: Batch[] = [];
  for await (const batch of reader.batches()) batches.push(batch);
  const { columns } = batches[batches.length - 1];
  const kinds: string[] = [];
  const rows = batches.flatMap((batch) => {
    const parsed = fieldsOf(batch.csv);
    if (parsed.length !== batch.rowCount) throw new Error('A batch miscounts its rows.');
    return parsed.map(([, ...cells]) => {
      if (reader.hasKinds) kinds.push(cells.pop() ?? '');
      if (cells.length !== batch.columns.length) throw new Error('A row is not as wide as its batch.');
      return columns.map((_, index) => cells[index] ?? null);
    });
  });
  const marks = new Map(batches.flatMap((batch) => batch.lines.map((mark) => [mark.row, mark.line])));
  let line = 0;
  const lines = rows.map((_, index) => {
    line = marks.get(index + 1) ?? line + 1;
    return line;
  });
  const reading = reader.reading();
  return {
    names: columns.map((column) => column.name),
    columns,
    rows,
    kinds,
    lines,
    malformed: batches.flatMap((batch) => batch.malformed),
    reading,
    notices: reading.notices.map((notice) => notice.message).join('\n'),
  };
}

export async function readBack(content: Content, options: ReadOptions = {}, name = 'data') {
  return collect(await openTable(new File([content], name), options));
}

/** Reads text that arrives a few bytes at a time. `padding` is as long as what a reader takes in at once to detect. */
export async function readBackInChunks(padding: string, content: string, size: number, options: ReadOptions = {}) {
  const rest = fileSource(new Blob([content]), undefined, size);
  const head = bytesOf(padding);
  const source = async function* () {
    yield { bytes: head, progress: 0 };
    yield* rest();
  };
  return collect(await openText(source, head, 'data', options));
}
