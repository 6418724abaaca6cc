import { expect, test } from 'vitest';
import { withCorrections } from '../load/corrections.ts';
import { profileOf } from '../profile/profile.ts';
import { column, jsonLines, lines, onBothBuilds, onNativeBuild, parseLines, written } from '../testing/harness.ts';

const shown = async (validation, filter = {}, sort = undefined) =>
  (await validation.page({ rows: 'all', ...filter, sort }, 0, 100)).rows.map(({ row }) => row);

const shops = { columns: [column('qty', 'int32', { nullable: true }), column('shop', 'string')] };
const sales = lines(
  'qty,shop,other',
  '10,north,10',
  ',South,9',
  'ten,north,x',
  "9,it's 100%,",
  '100,Ørsta,1e3',
  '9,north,2',
  '1,2,3,Surplus',
);

onBothBuilds(({ validate }) => {
  test('rows sort by type, with unconverted and then empty cells last, and are searched in any case', async () => {
    const validation = await validate(shops, sales);
    expect(await shown(validation, {}, { column: 'qty', descending: false })).toEqual([4, 6, 1, 5, 3, 2, 7]);
    expect(await shown(validation, {}, { column: 'qty', descending: true })).toEqual([5, 1, 4, 6, 3, 2, 7]);
    expect(await shown(validation, {}, { column: 'shop', descending: false })).toEqual([4, 1, 3, 6, 2, 5, 7]);
    expect(await shown(validation, {}, { column: 'other', descending: false })).toEqual([6, 2, 1, 5, 3, 4, 7]);
    const page = await validation.page(
      { rows: 'valid', search: 'NORTH', sort: { column: 'qty', descending: false } },
      0,
      9,
      ['qty'],
    );
    expect(page.rows.map(({ row, cells }) => [row, ...cells])).toEqual([
      [6, '9'],
      [1, '10'],
    ]);
    for (const [search, rows] of [
      ['%', [4]],
      ["'", [4]],
      ['øR', [5]],
      ['surplus', [7]],
      ['_', []],
    ])
      expect(await shown(validation, { search })).toEqual(rows);
  });
});

onNativeBuild(({ engine, validate }) => {
  test('filters combine with each other and with problems, and written rows follow them', async () => {
    const validation = await validate(shops, sales);
    const text = (name, value) => ({ kind: 'text', column: name, text: value });
    expect(await shown(validation, { values: [text('qty', '')] })).toEqual([2]);
    const values = [text('qty', '9'), text('qty', 'ten'), text('shop', 'north')];
    expect(await shown(validation, { values })).toEqual([3, 6]);
    expect(await shown(validation, { values, column: 'qty' })).toEqual([3]);
    expect(await shown(validation, { values: [text('gone', 'x')] })).toEqual([]);
    expect(parseLines(await written(validation, { rows: 'valid', search: 'nor' })).map(({ qty }) => qty)).toEqual([
      10, 9,
    ]);
  });

  test('searching, filtering and sorting see the corrections', async () => {
    const first = await validate(shops, sales);
    const { schema, frame } = first;
    const sort = { column: 'qty', descending: false };
    expect(await shown(first, { search: 'north' }, sort)).toEqual([6, 1, 3]);
    const edit = (...cell) => engine().then((opened) => opened.editCell(frame.file, ...cell));
    const table = withCorrections(frame.file, [await edit(3, 0, '2'), await edit(2, 1, 'North'), { row: 1 }]);
    expect(await shown(await (await engine()).validate({ schema, table }), { search: 'north' }, sort)).toEqual([
      3, 6, 2,
    ]);
  });

  test.each([
    [{ type: 'int8' }, ['-128', '5', '05', '127']],
    [{ type: 'float32' }, ['0.1', '0.3', '2.5', 'NaN']],
    [{ type: 'decimal', precision: 4, scale: 2 }, ['1.5', '1.50', '99.99', '-3']],
    [{ type: 'date' }, ['2023-12-31', '2024-01-01', '2024-07-15']],
    [{ type: 'timestamp' }, ['2024-01-01T00:00:00', '2024-01-01T12:00:00+02:00', '2024-01-02T05:30:00']],
    [{ type: 'time' }, ['00:00:00', '12:00:00', '23:59:59']],
    [{ type: 'duration' }, ['PT1H', 'PT90M', 'P2D']],
    [{ type: 'string' }, ['a', 'abc', 'abcdefgh']],
  ])('the bars and frequent values of %j filter to as many rows as they count', async ({ type, ...more }, texts) => {
    const validation = await validate(
      { columns: [column('x', type, more)] },
      lines('x,y', ...texts.map((one) => `${one},1`)),
    );
    const { bins, binsOf, frequent } = await profileOf(validation, 'x');
    expect(bins.length).toBeGreaterThan(1);
    for (const [index, { from, count }] of bins.entries()) {
      if (count === 0 && !bins[index + 1]?.count) continue;
      const range = { from: index > 0 ? from : undefined, to: bins[index + 1]?.from, ofLength: binsOf === 'lengths' };
      expect(await shown(validation, { values: [{ kind: 'range', column: 'x', ...range }] })).toHaveLength(count);
    }
    for (const { value, count } of frequent)
      expect(await shown(validation, { values: [{ kind: 'value', column: 'x', value }] })).toHaveLength(count);
  });

  test("a struct's fields are shown, sorted and filtered as columns; a list's row fits if an item does", async () => {
    const columns = [
      column('to', 'struct', { fields: [column('zip', 'int32')] }),
      column('tags', 'list', { items: { type: 'string' } }),
    ];
    const validation = await validate(
      { columns },
      jsonLines({ to: { zip: 20 }, tags: ['a', 'b'] }, { to: {}, tags: [] }, { to: { zip: 3 }, tags: ['b', 'b'] }),
    );
    const page = await validation.page({ rows: 'all', sort: { column: 'to.zip', descending: false } }, 0, 9, [
      'to.zip',
    ]);
    expect(page.rows.map(({ cells }) => cells[0])).toEqual(['3', '20', undefined]);
    expect(await shown(validation, { values: [{ kind: 'text', column: 'to.zip', text: '3' }] })).toEqual([3]);
    expect(await shown(validation, { values: [{ kind: 'value', column: 'tags[]', value: 'b' }] })).toEqual([1, 3]);
  });
});
