import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { limits } from './limits.ts';
import { openTable } from './open-table.ts';
import { readBack } from './testing/read-back.ts';

const noise = Buffer.concat(Array.from({ length: 40 }, (_, index) => createHash('sha256').update(`${index}`).digest()));
const packed = gzipSync(`a,b\n${noise.toString('hex').replace(/(....)(....)/g, 'x$1,x$2\n')}`, { level: 0 });
const compound = Buffer.from('d0cf11e0a1b11ae1', 'hex');
const keys = Array.from({ length: limits.columns + 1 }, (_, index) => `k${index}`);
const long = 'x'.repeat(limits.rowBytes + 1);

test.each([
  ['csv', gzipSync('a,b\n1,2')],
  ['csv', Buffer.concat([gzipSync('a,b\n1'), gzipSync(',2'), gzipSync('')])],
  ['json', gzipSync('{"data":[{"a":1,"b":2}]}')],
])('gzipped %s is unpacked', async (format, bytes) => {
  expect(await readBack(bytes)).toMatchObject({ rows: [['1', '2']], reading: { format, gzip: true } });
});

test.each([
  ['is empty', '', {}],
  ['is empty: it has only blank lines', '\ufeff \n,,\n', {}],
  ['is empty below line 2', 'a\n1', { skip_rows: 9 }],
  ['its records have no keys', '[{}]', {}],
  ['cut short', '[{"a":1},{"a":', {}],
  ['cut short', '[{"a":1},{"a":2}', {}],
  ['cut short', '[{"a":1},{"a":tr', {}],
  ['cut short', '{"data":[{"a":1}]', {}],
  ['broken on line 2: expected a comma or ]', '[{"a":1}\n{"a":2}]', {}],
  ['more text follows', '[{"a":1}] x', {}],
  ['no array at "rows". It has records at "data"', '{"data":[{"a":1}]}', { records: 'rows' }],
  ['header on line 1 opens a quote', 'a,"b\n1,2', {}],
  ['Parquet file is cut short', 'PAR1 and no more', {}],
  ['Parquet file is encrypted', 'PARE\0\0\0\0PARE', {}],
  ['Parquet file is damaged', Buffer.from('PAR1\0\0\0\0\x7f\0\0\0PAR1'), {}],
  ['Arrow file is cut short', 'ARROW1\0\0abc', {}],
  ['gzip file is cut short', packed.subarray(0, 500), {}],
  ['gzip file is cut short', packed.subarray(0, -3), {}],
  ['gzip file is cut short or damaged', packed.with(700, 0x78).with(701, 0x78), {}],
  ['workbook is encrypted', Buffer.concat([compound, Buffer.from('EncryptedPackage', 'utf16le')]), {}],
  ['such as .xls', compound, {}],
  ['zip archive, not a workbook', zipSync({ 'a.csv': noise }), {}],
  ['is cut short or damaged', zipSync({ 'xl/workbook.xml': noise }).subarray(0, 200), {}],
  ['a PDF', '%PDF-1.7', {}],
  ['web page', '<!DOCTYPE html><p>404', {}],
  ['unknown binary format', noise, {}],
  ['format is set to parquet, but the file is text', 'a,b', { format: 'parquet' }],
  ['is not JSON', 'a,b', { format: 'json' }],
  ['encoding "klingon" is not known', 'a,b', { encoding: 'klingon' }],
  ['not valid UTF-8', Buffer.from('a\n\xe4b', 'latin1'), { encoding: 'utf-8' }],
  ['quote must be one', 'a,b', { quote: '«»' }],
  ['more than 5,000 columns', keys.join(), {}],
  ['more than 5,000 columns', keys.map((key) => `{"${key}":1}`).join('\n'), {}],
  ['more than 64 levels', `[{"a":${'['.repeat(64)}${']'.repeat(64)}}]`, {}],
  ['more than 64 levels', '{"a":'.repeat(100_000), {}],
  ['Line 2 is longer than 32 MB', `a,b\n1,${long}\n`, {}],
  ['Line 2 is longer than 32 MB', `{"a":1}\n{"a":"${long}"}`, {}],
])('a refusal says "%s"', async (message, content, options) => {
  await expect(readBack(content, options)).rejects.toMatchObject({
    name: 'UserError',
    message: expect.stringContaining(message),
  });
});

test.each(['[]', ' [\n]\n', '{"data":[]}'])('%j is a table of no rows', async (content) => {
  expect(await readBack(content)).toMatchObject({
    names: [],
    rows: [],
    notices: expect.stringContaining('no records'),
  });
});

test('JSON at the depth limit is read', async () => {
  const nested = '['.repeat(63) + ']'.repeat(63);
  expect((await readBack(`[{"a":${nested}}]`)).rows).toEqual([[nested]]);
});

test('a gzip file that grows a thousandfold is refused', async () => {
  const member = gzipSync(`1,${'0'.repeat(2 ** 23)}\n`);
  const reader = await openTable(new File([gzipSync('a,b\n'), ...Array(40).fill(member)], 'data'), {});
  const drain = async () => {
    for await (const _ of reader.batches());
  };
  await expect(drain()).rejects.toThrow('more than 500 times its size');
});
