import { expect, test } from 'vitest';
import { column, decimal, list, write, writeCells } from './testing/write.ts';

test.each([
  ['string', 'plain', 'plain', 0],
  ['string', '', '""', 0],
  ['string', 'a,"b"\r\nc', '"a,""b""\r\nc"', 0],
  ['string', ' padded', '" padded"', 0],
  ['string', '# no comment', '"# no comment"', 0],
  ['string', 'a;b', '"a;b"', 0],
  ['string', '=1+1', "'=1+1", 1],
  ['string', '+44 20', "'+44 20", 1],
  ['string', '-5', "'-5", 1],
  ['string', '@name', "'@name", 1],
  ['string', '\t=1', `"'\t=1"`, 1],
  ['string', '\r=1', `"'\r=1"`, 1],
  ['int64', '-9223372036854775808', '-9223372036854775808', 0],
  [decimal(5, 2), '-1.50', '-1.50', 0],
  ['duration', '-PT3S', '-PT3S', 0],
  ['binary', '', '""', 0],
  [list('string'), '["=a","b"]', '"[""=a"",""b""]"', 0],
  ['any', '"=1"', "'=1", 1],
  ['any', '-1', '-1', 0],
])('%j %j is written as %j', async (type, cell, field, noticeCount) => {
  const { text, notices } = await writeCells('csv', type, [cell]);
  expect(text).toBe(`a\n${field}\n`);
  expect(notices).toHaveLength(noticeCount);
});

test('escapes are counted with those of the header, and exact text turns them off', async () => {
  const table = [[column('string', '=name')], [['=1'], ['ok'], ['@x']]];
  expect(await write('csv', ...table)).toMatchObject({
    text: "'=name\n'=1\nok\n'@x\n",
    notices: [expect.stringMatching(/3 text values escaped.*exact text/)],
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
    notices: [expect.stringContaining('1 null')],
  });
});

test('half a surrogate pair is refused', async () => {
  await expect(writeCells('csv', 'any', ['"\\ud800"'])).rejects.toThrow('surrogate');
});
