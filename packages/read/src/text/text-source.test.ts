import { expect, test } from 'vitest';
import { readBack } from '../testing/read-back.ts';

const withBytes = (hex: string, above = '') =>
  Buffer.concat([Buffer.from(`id,town\n${above}1,`), Buffer.from(hex, 'hex')]);

test.each([
  ['4bf66c6e20809f', 'Köln €Ÿ', 'windows-1252'],
  ['636166e9', 'café', 'windows-1252'],
  ['a335', '£5', 'windows-1252'],
  ['a3f3649f', 'Łódź', 'windows-1250'],
  ['427564ec6a6f76696365', 'Budějovice', 'windows-1250'],
  ['cceef1eae2e0', 'Москва', 'windows-1251'],
  ['426573616e8d6f6e204b9a6c6e205a9f72696368', 'Besançon Köln Zürich', 'macintosh'],
  ['82b382a282bd82dc', 'さいたま', 'shift_jis'],
  ['b1b1bea920c9cfbaa320d6d8c7ec', '北京 上海 重庆', 'gb18030'],
  ['bcadbfef20bacebbea', '서울 부산', 'euc-kr'],
  ['bcadbfef20bacebbea20b4ebb1b820b1a4c1d6208c63', '서울 부산 대구 광주 똠', 'euc-kr'],
  ['c3a9c3a9e9', 'ééé', 'utf-8'],
])('%s is "%s" in %s, with a notice', async (hex, text, encoding) => {
  const { rows, reading } = await readBack(withBytes(hex));
  expect([rows, reading.settings.encoding, reading.notices.length]).toEqual([[['1', text]], encoding, 1]);
});

test.each([
  ['Köln Müller Straße', '4bf66c6e204dfc6c6c65722053747261df65', []],
  ['Besançon crème São', '426573616ee76f6e206372e86d652053e36f', []],
  ['£5', 'a335', []],
  ['Москва Казань', 'cceef1eae2e020cae0e7e0edfc', []],
  ['Győr', '4779f572', ['windows-1250: Győr', 'macintosh: Gyır']],
  ['Köln', '4b9a6c6e', ['macintosh: Köln']],
  ['Diyarbakır Muğla', '446979617262616bfd72204d75f06c61', ['windows-1254: Diyarbakır']],
])('for %s, only other readable encodings are offered', async (_, hex, labels) => {
  const { reading } = await readBack(withBytes(hex));
  expect(reading.notices[0].choices.map(({ label }) => label)).toEqual(labels);
});

test('a legacy byte far into the file is still noticed', async () => {
  const { rows, reading } = await readBack(withBytes('80', `0,${'x'.repeat(1000)}\n`.repeat(3000)));
  expect([rows.at(-1), reading.settings.encoding]).toEqual([['1', '€'], 'windows-1252']);
});

test.each([
  ['little-endian without a mark', Buffer.from('id,town\n1,Köln', 'utf16le')],
  ['big-endian', Buffer.from('\ufeffid,town\n1,Köln', 'utf16le').swap16()],
])('UTF-16, %s', async (_, bytes) => {
  expect(await readBack(bytes)).toMatchObject({ names: ['id', 'town'], rows: [['1', 'Köln']] });
});

test.each([
  ['cp1251', 'д'],
  ['latin-1', 'ä'],
  ['Mac_Roman', '‰'],
])('the encoding %s is obeyed', async (encoding, text) => {
  expect(await readBack(withBytes('e4'), { encoding })).toMatchObject({ rows: [['1', text]], notices: '' });
});
