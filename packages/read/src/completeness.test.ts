import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import * as arrow from '@uwdata/flechette';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { parquetMetadata } from 'hyparquet';
import { ByteWriter, parquetWriteBuffer } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { describe, expect, test } from 'vitest';
import { openTable } from './open-table.ts';
import { readBack } from './testing/read-back.ts';

const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const cellsOf = async (bytes) => (await readBack(bytes)).rows.flat();
const expectRefusal = (bytes, message) =>
  expect(readBack(bytes)).rejects.toMatchObject({ name: 'UserError', message: expect.stringContaining(message) });

test('a file that gives fewer bytes than its size is refused', async () => {
  const file = Object.defineProperty(new File(['a\n1\n'], 'data'), 'size', { value: 9 });
  await expect(openTable(file, {})).rejects.toThrow('ends before its stated size. Of 9 bytes, 5 cannot be read.');
});

describe('JSON', () => {
  test('a fence that ends a chunk does not end the file', async () => {
    await expectRefusal(`${'[{"a":1}]'.padEnd(2 ** 20 - 4)}\`\`\`\n[{"a":2}]`, 'more text follows');
  });

  test('records beside those that are read are named', async () => {
    const { notices } = await readBack('{"data":{"items":[{"a":1}],"late":[{"a":2}]},"page":1}');
    expect(notices).toBe('The records were taken from "data.items", leaving out "data.late", "page".');
  });
});

describe('gzip', () => {
  const first = gzipSync('a\n1\n');
  const second = gzipSync('2\n');

  test('members are read across chunks', async () => {
    const cells = await cellsOf(joined(first, ...Array(8000).fill(second)));
    expect(cells).toEqual(['1', ...Array(8000).fill('2')]);
  });

  test('a second member that is cut anywhere is refused', async () => {
    for (let length = 1; length < second.length; length++) {
      await expectRefusal(joined(first, second.subarray(0, length)), 'cut short');
    }
  });

  test('text after the last member is refused', () => expectRefusal(joined(first, '2\n3\n4\n'), 'other bytes after'));

  test('a wrong size is refused', () => expectRefusal(joined(first.with(-4, 9), second), 'damaged'));
});

describe('Arrow', () => {
  const ipc = (columns, format = 'stream') => arrow.tableToIPC(arrow.tableFromArrays(columns), { format });
  const stream = ipc({ a: ['x', 'y'] });

  test('streams in a row are one table, each with its own dictionary', async () => {
    const next = ipc({ a: ['z'] });
    expect(await readBack(joined(stream, next))).toMatchObject({
      rows: [['x'], ['y'], ['z']],
      notices: 'The file holds 2 Arrow streams, read as one table.',
    });
    expect(await cellsOf(joined(stream.subarray(0, -8), next, [0, 0]))).toEqual(['x', 'y', 'z']);
  });

  test.each([
    ['columns differ', joined(stream, ipc({ b: ['z'] }))],
    ['columns differ', joined(stream.subarray(0, -8), ipc({ a: [1] }))],
    ['other bytes after its end', joined(stream, 'more')],
    ['several files joined', joined(ipc({ a: [1] }, 'file'), ipc({ a: [2] }, 'file'))],
  ])('a refusal says "%s"', (message, bytes) => expectRefusal(bytes, message));

  test('a stream that is cut anywhere is refused, or between messages has a notice', async () => {
    const accepted = [];
    for (let length = 8; length < stream.length; length++) {
      const table = await readBack(stream.subarray(0, length)).catch((error) => {
        expect(error.message).toContain('cut short');
      });
      if (table) accepted.push(table.notices);
    }
    expect(accepted).toEqual(Array(3).fill('The Arrow stream has no end marker, so it may be cut short.'));
  });
});

describe('Parquet', () => {
  const parquet = (data, rowGroupSize = 3) =>
    new Uint8Array(parquetWriteBuffer({ columnData: [{ name: 'a', data, type: 'STRING' }], rowGroupSize }));
  const six = parquet([...'abcdef']);

  function withFooter(edit, gap = '') {
    const metadata = parquetMetadata(six.slice().buffer);
    edit(metadata);
    const writer = new ByteWriter();
    writeMetadata(writer, metadata);
    return joined(six.subarray(0, -8 - metadata.metadata_length), gap, writer.getBuffer(), 'PAR1');
  }

  test('a footer without a total, after bytes that it does not list, loses no row', async () => {
    const bytes = withFooter((metadata) => Object.assign(metadata, { num_rows: 0n }), 'an index of its own');
    expect(await cellsOf(bytes)).toEqual([...'abcdef']);
  });

  test.each([
    ['several Parquet files', joined(six, parquet([...'uvwxyz']))],
    ['several Parquet files', joined(six, parquet([]))],
    ['several Parquet files', joined(parquet(['a']), parquet([...'uvwxyz'.repeat(50)]))],
    ['several Parquet files', joined(six.subarray(0, -20), six)],
    ['fewer rows than its footer states. Of 6 rows, 3', withFooter(({ row_groups }) => row_groups.pop())],
    ['fewer rows than it states', withFooter(({ row_groups }) => row_groups[1].num_rows++)],
    [
      'more rows than it states',
      withFooter((metadata) => {
        metadata.num_rows--;
        metadata.row_groups[1].num_rows--;
      }),
    ],
    [
      'more rows than it states',
      withFooter((metadata) => {
        metadata.num_rows--;
        metadata.row_groups[1].num_rows--;
        metadata.row_groups[1].columns[0].meta_data.num_values--;
      }),
    ],
  ])('a refusal says "%s"', (message, bytes) => expectRefusal(bytes, message));
});

describe('xlsx', () => {
  function workbook(edit = (xml) => xml, path = 'xl/worksheets/sheet1.xml') {
    const book = utils.book_new(utils.aoa_to_sheet([['id'], [11], [22], [33]]), 'Data');
    const parts = unzipSync(new Uint8Array(write(book, { type: 'array', bookSST: true })));
    return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
  }
  const replaced = (from, to) => workbook((xml) => xml.replace(from, to));

  test.each(['A1:A2', 'A1', 'B3:Z99'])('the dimension %s hides no row', async (range) => {
    expect(await cellsOf(replaced('"A1:A4"', `"${range}"`))).toEqual(['11', '22', '33']);
  });

  test.each([
    ['Of 4 cells, 1 cannot be read', replaced('r="A3"', 'r="A4"')],
    ['Of 4 cells, 1 cannot be read', replaced('<c r="A3"><v>22</v>', '<c r="A3"><is><t>22</t></is>')],
    ['Of 4 cells, 2 cannot be read', replaced('<row r="3"', '</sheetData><sheetData><row r="3"')],
    ['Of 4 cells, 4 cannot be read', replaced('</sheetData>', '')],
    ['several files joined', joined(workbook(), workbook())],
    ['several files joined', joined(workbook(), workbook().subarray(0, 500))],
  ])('a refusal says "%s"', (message, bytes) => expectRefusal(bytes, message));

  test('bytes after the archive are counted', async () => {
    expect((await readBack(joined(workbook(), '<html>'))).notices).toBe(
      'Skipped 6 bytes after the end of the workbook.',
    );
  });

  test.each(['22,5', '22 kg'])('%j in a number cell stays whole', async (text) => {
    expect(await cellsOf(replaced('<v>22<', `<v>${text}<`))).toEqual(['11', text, '33']);
  });

  test('an empty shared string keeps its place', async () => {
    const parts = unzipSync(workbook((xml) => xml.replace('<si>', '<si/><si>'), 'xl/sharedStrings.xml'));
    const path = 'xl/worksheets/sheet1.xml';
    const sheet = strToU8(strFromU8(parts[path]).replace('<v>0<', '<v>1<'));
    expect((await readBack(zipSync({ ...parts, [path]: sheet }))).names).toEqual(['id']);
  });
});
