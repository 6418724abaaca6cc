import { expect, it } from 'vitest';
import { column, jsonLines, lines, onBothBuilds, onNativeBuild } from '../testing/harness.ts';
import { draftPaths, sourceTree, suggestMapping, suggestTransforms, valueTableFor } from './index.ts';

const events = jsonLines(
  { id: 1, at: [1.5, 2.5], user: { 'e.mail': 'a@example.com' }, items: [{ sku: 'A', n: 1 }, { sku: 'B' }] },
  { id: 2, at: [3.5, 4.5], user: {}, items: [] },
);
const node = (nodes) => nodes.flatMap(({ path, type, children }) => [`${path} ${type}`, ...node(children)]);
const isin = (...values) => ({ checks: [{ check: 'isin', values }] });

onBothBuilds(({ validate, check }) => {
  it('gives the tree as the steps leave it, with samples', async () => {
    const tree = await sourceTree(await validate({}, events));
    expect(node(tree)).toEqual([
      ...['id int64', 'at list', 'at[0] float64', 'at[1] float64', 'user struct', 'user."e.mail" string'],
      ...['items list', 'items[].sku list', 'items[].n list'],
    ]);
    expect(tree[1].children[1].samples).toEqual(['2.5', '4.5']);
    const steps = [
      { step: 'explode', path: 'items', as: 'item' },
      { step: 'join', table: 'stock', on: ['item.sku = code'], as: 'stock' },
    ];
    const mapping = { steps, group_by: ['id'] };
    const stepped = await sourceTree(await validate({ mapping }, events, { tables: { stock: 'code,left\nB,7\n' } }));
    expect(node(stepped).slice(9)).toEqual([
      ...['item struct', 'item.sku string', 'item.n int64'],
      ...['stock struct', 'stock.code string', 'stock.left int64'],
    ]);
    expect(stepped.at(-1).children[1].samples).toEqual(['7']);
  });

  it('suggests links with their transforms, and the document that takes them passes', async () => {
    const columns = [
      column('order_id', 'int64'),
      column('ordered_on', 'date'),
      column('price', 'decimal', { precision: 8, scale: 2 }),
      column('is_paid', 'boolean'),
      column('status', 'string', isin('shipped', 'cancelled')),
      column('buyer', 'struct', {
        fields: [column('email', 'string', { checks: [{ check: 'str_format', format: 'email' }] })],
      }),
      column('remark', 'string', { required: false }),
    ];
    const data = lines(
      'Order No;Order Date;Preis;Paid;State;Kontakt;Lager',
      '1;31.01.2024;1.234,50 €;ja;SHIP;a@example.com;x',
      '2;01.02.2024;7,25 €;nein;canc;b@example.com;y',
    );
    const suggested = await suggestMapping(await validate({ columns }, data));
    expect(suggested.map(({ to, from, label }) => [to, from, label])).toEqual([
      ['order_id', 'Order No', undefined],
      ['ordered_on', 'Order Date', 'Read dates as %d.%m.%Y'],
      ['price', 'Preis', 'Drop the €, and read numbers written like 1.234,5'],
      ['is_paid', 'Paid', 'Read "ja" as true and "nein" as false'],
      ['status', 'State', 'Look the values up in a table'],
      ['buyer.email', 'Kontakt', undefined],
    ]);
    expect(suggested.at(-1).reason).toBe('The names differ, but all 2 values pass.');
    const fields = suggested.map(({ to, from, transforms }) => ({ to, from, transforms }));
    expect((await check({ columns, mapping: { fields } }, data)).valid[0]).toEqual({
      ...{ order_id: 1, ordered_on: '2024-01-31', price: 1234.5, is_paid: true, status: 'shipped' },
      buyer: { email: 'a@example.com' },
    });
  });
});

onNativeBuild(({ validate, check }) => {
  it('drafts types for paths that all rows fit', async () => {
    const paths = ['at[0]', 'user."e.mail"', 'items[].n', 'user'];
    const drafted = await draftPaths(await validate({}, events), paths);
    expect(drafted.slice(0, 3).map(({ field }) => field)).toEqual([
      { type: 'float64' },
      { type: 'string', nullable: true },
      { type: 'list', items: { type: 'int64', nullable: true } },
    ]);
    const columns = drafted.map(({ field }, index) => ({ name: `c${index}`, ...field }));
    const fields = paths.map((from, index) => ({ to: `c${index}`, from }));
    expect((await check({ columns, mapping: { fields } }, events)).problems).toEqual({});
  });

  it('says where a drafted date could be read in two ways', async () => {
    const [{ ambiguities }] = await draftPaths(await validate({}, lines('day', '01/02/2024', '03/04/2024')), ['day']);
    expect(ambiguities).toEqual([expect.stringContaining('"day"')]);
  });

  it.each([
    ['timestamptz', {}, ['1517966773840'], ['Read milliseconds since 1970']],
    ['date', {}, ['1517966773'], ['Read seconds since 1970, and drop the time of day']],
    ['date', {}, ['20240131'], ['Read dates as %Y%m%d']],
    ['date', {}, ['01/02/2024', '03/04/2024'], ['Read dates as %d/%m/%Y', 'Read dates as %m/%d/%Y']],
    ['date', {}, ['2024-01-31'], []],
    ['date', {}, ['12', 'soon'], []],
    ['boolean', {}, ['Y', 'N'], ['Read yes and no words']],
    ['float64', {}, ['$5', '€6'], []],
    ['list', {}, ['a|b', 'c'], ['Split at "|"']],
    ['string', isin('DE', 'FR'), ['de ', 'fr'], ['Trim, and put in upper case']],
    ['string', isin('red', 'blue'), ['1', '2'], ['Look the values up in a table']],
  ])('for %s %j, the values %j get %j', async (type, more, values, labels) => {
    const document = { read: { delimiter: ';', header: true }, columns: [column('x', type, more)] };
    const suggested = await suggestTransforms(await validate(document, lines('x', ...values)), 'x');
    expect(suggested.map(({ label }) => label).sort()).toEqual(labels);
    expect(suggested.map(({ isAmbiguous }) => isAmbiguous)).toEqual(labels.map(() => labels.length > 1));
  });

  it('lets values decide between like names, and proposes nothing where they cannot', async () => {
    const columns = [column('total', 'int64'), column('seen', 'date')];
    const data = lines('total a,total b,p,q', 'few,3,2024-01-01,2024-01-02');
    expect(await suggestMapping(await validate({ columns }, data))).toMatchObject([{ to: 'total', from: 'total b' }]);
  });

  it('fixes a field whose source is gone with its chain kept, and leaves an expression alone', async () => {
    const columns = [column('code', 'string', isin('A')), column('total', 'int64')];
    const transforms = [{ transform: 'upper' }];
    const fields = [
      { to: 'code', from: 'old', transforms },
      { to: 'total', expr: 'gone * 2' },
    ];
    const validation = await validate({ columns, mapping: { fields } }, lines('item code,total sum', 'a,1'));
    expect(await suggestMapping(validation)).toMatchObject([{ to: 'code', from: 'item code', transforms }]);
  });

  it('fills a value table from the values at its position in the chain, and changes none by itself', async () => {
    const fields = [{ to: 'x', from: 'y', transforms: [{ transform: 'trim' }] }];
    const document = { columns: [column('x', 'string')], mapping: { fields } };
    const validation = await validate(document, lines('y,z', 'a ,1', 'A,2', 'A ,3'));
    expect(await valueTableFor(validation, 'x', 1)).toEqual({
      values: [
        { from: 'A', to: 'A' },
        { from: 'a', to: 'a' },
      ],
      isComplete: true,
      needsCase: true,
    });
  });

  it.each(['append', 'prepend'])('a strict %s takes a column that a field reads as accounted for', async (mode) => {
    const columns = [column('id', 'int64'), column('total', 'int64')];
    const document = { strict: true, columns, mapping: { mode, fields: [{ to: 'total', from: 'Sum' }] } };
    const { problems, valid, notices } = await check(document, lines('id,Sum', '1,5'));
    expect([problems, valid]).toEqual([{}, [{ id: 1, total: 5 }]]);
    expect(notices).toMatchObject([
      { code: 'undeclared_dropped', message: 'Read by the mapping, and not kept since the schema is strict: "Sum".' },
    ]);
    expect((await check(document, lines('id,Sum,extra', '1,5,x'))).problems).toEqual({ 'extra:strict': true });
  });
});
