import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { filesIn, fragmentFor } from './link.ts';

const files = [
  { file: 'ä b.schema.yaml', text: '\uFEFFversion: 1\r\n# 📚 "#schema=" \ud800\ncolumns: [' },
  { file: 'base.schema.yaml', text: '' },
];
const fragment = await fragmentFor(files);
const packed = (json) => {
  const payload = deflateSync(json).toString('base64url');
  return `#schema=1.${payload.length}.${payload}`;
};

test('a link gives back every character, even with a full stop after it', async () => {
  expect(fragment).toMatch(/^#schema=1\.\d+\.[\w-]+$/);
  expect([await filesIn(fragment), await filesIn(`${fragment}.`)]).toEqual([files, files]);
});

test('wherever a link is cut, it says so', async () => {
  for (let length = '#schema='.length; length < fragment.length; length++)
    await expect(filesIn(fragment.slice(0, length))).rejects.toThrow('It is cut short.');
});

test.each([
  ['a newer format', '#schema=2.anything', 'in format 2. This one reads format 1.'],
  ['a changed letter', fragment.replace(/.(?=.{20}$)/, (letter) => (letter === 'A' ? 'B' : 'A')), 'has been altered'],
  ['no files', packed('{"files":[]}'), 'has been altered'],
  ['a path for a name', packed('{"files":[{"file":"a/b","text":""}]}'), 'has been altered'],
  ['more than a schema may have', packed(' '.repeat(6_000_000)), 'at most 5,000,000 characters'],
])('%s is refused', (_, given, words) => expect(filesIn(given)).rejects.toThrow(words));
