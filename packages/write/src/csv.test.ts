import { expect, test } from 'vitest';
import { column, decimal, list, write, writeCells } from './testing/write.ts';

test.each([
  ['string', 'plain', 'plain', 0],
  ['string', '', '""', 2],
  ['string', 'a,"b"\r\nc', '"a,""b""\r\nc"', 0],
  ['string', ' padded', '" padded"', 0],
  ['string', '# no comment', '"# no comment"', 0],
  ['string', 'a;b', '"a;b"', 0],
  ['string', '=1+1', "'=1+1", 1],
  ['string', '+44 20', "'+44 20", 1],
  ['string', '@name', "'@name", 1],
  ['string', '\t=1', `"'\t=1"`, 1],
  ['string', '\r=1', `"'\r=1"`, 1],
  ['int64', '-9223372036854775808', '-9223372036854775808', 0],
  [decimal(5, 2), '-1.50', '-1.50', 0],
  ['duration', '-PT3S', '-PT3S', 0],
  ['binary', '', '""', 2],
  ['binary', '+A1/B2+C', "'+A1/B2+C", 1],
  [list('string'), '["=a","b"]', '"[""=a"",""b""]"', 0],
  ['any', '"=1"', "'=1", 1],
  ['any', '-1', '-1', 0],
])('%j %j is written as %j', async (type, cell, field, noticeCount) => {
  const { text, notices } = await writeCells('csv', type, [cell]);
  expect(text).toBe(`a\n${field}\n`);
  expect(notices).toHaveLength(noticeCount);
});

test.each([
  ...['-25.5', '+3', '-1e5', '-1E+5', '-.5', '-1.234,50', '-1 234,50', "-1'234.50", '-5%', '-$5.00', '-5 €', '-5 '],
  ...['-Infinity', '+inf', '-', '--', '+', '-PT1H30M', '-P1D', '+442079460958'],
])('the text %j is no formula', async (cell) => {
  const { text, notices } = await writeCells('csv', 'string', [cell]);
  expect([text.replaceAll('"', ''), notices]).toEqual([`a\n${cell}\n`, []]);
});

test.each([
  ...['-1+2', '-A1', '-E5', '-P1', '-$A$1', '=1', '@1', '--1', '-1-', '-(1)', '-1:30', '-1e5+A1', '-5\n+A1', '-info()'],
  ...['+1-555-0100', '+44 20 7946 0958', '-1 A1', "-2+3+cmd|' /C calc'!A0", "-1'!A1", '- item', '\t-5'],
])('the text %j is escaped', async (cell) => {
  const { text, notices } = await writeCells('csv', 'string', [cell]);
  expect([text.replaceAll('"', ''), notices]).toEqual([`a\n'${cell}\n`, [expect.stringContaining('escaped')]]);
});

test('escapes are counted with those of the header, and exact text turns them off', async () => {
  const table = [[column('string', '=name')], [['=1'], ['ok'], ['@x']]];
  expect(await write('csv', ...table)).toMatchObject({
    text: "'=name\n'=1\nok\n'@x\n",
    notices: [expect.stringMatching(/3 text values in "=name" escaped.*exact text/)],
  });
  expect(await write('csv', ...table, { exactText: true })).toMatchObject({ text: '=name\n=1\nok\n@x\n', notices: [] });
});

test('null and empty text differ', async () => {
  const { text } = await write(
    'csv',
    [column('string'), column('string', 'b')],
    [
      [null, ''],
      [null, null],
    ],
  );
  expect(text).toBe('a,b\n,""\n,\n');
});

test('a null in the only column is no blank line', async () => {
  expect(await writeCells('csv', 'int8', ['1', null])).toMatchObject({
    text: 'a\n1\n""\n',
    notices: [expect.stringContaining('1 row with only nulls')],
  });
});

test('half a surrogate pair is refused', async () => {
  await expect(writeCells('csv', 'any', ['"\\ud800"'])).rejects.toThrow('surrogate');
});
