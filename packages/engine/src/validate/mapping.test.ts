import { transforms } from '@schema-studio/schema';
import { expect, test } from 'vitest';
import { NO, transformCases } from '../testing/cases/transforms.ts';
import { column, jsonLines, lines, onBothBuilds, parseLines, written } from '../testing/harness.ts';

test('every transform has a case', () => {
  expect(new Set(transformCases.map(([, { transform }]) => transform))).toEqual(new Set(Object.keys(transforms)));
});

const free = (name, type) => column(name, type, { nullable: true });

onBothBuilds(({ check }) => {
  test.each(transformCases)('%s %j', async (type, transform, pairs) => {
    const document = {
      columns: [free('v', type)],
      mapping: { fields: [{ to: 'v', from: 'from', transforms: [transform] }] },
    };
    const { problems, valid } = await check(document, jsonLines(...pairs.map(([from]) => ({ k: 1, from }))));
    const rejected = pairs.flatMap(([, to], index) => (to === NO ? [index + 1] : []));
    expect(problems).toEqual(rejected.length > 0 ? { 'v:transform': rejected } : {});
    expect(valid).toEqual(pairs.filter(([, to]) => to !== NO).map(([, v]) => ({ v })));
  });

  test('money and long identifiers stay exact in expressions over untyped text', async () => {
    const columns = [
      column('total', 'decimal', { precision: 10, scale: 2 }),
      column('next', 'int64'),
      column('code', 'string'),
    ];
    const fields = [
      { to: 'total', expr: 'price * qty' },
      { to: 'next', expr: 'id + 1' },
      { to: 'code', expr: 'coalesce(zip, id)' },
    ];
    const { text, problems } = await check(
      { columns, mapping: { fields } },
      lines('price,qty,id,zip', '19.99,3,9007199254740992,007', 'x,1,1,'),
    );
    expect(text).toBe('{"total":59.97,"next":9007199254740993,"code":"007"}\n');
    expect(problems).toEqual({ 'total:transform': [2] });
  });

  test('a failure leads back to its source row and value, and nullify is counted', async () => {
    const chain = [{ transform: 'to_number' }, { transform: 'scale', by: 100 }];
    const document = {
      columns: [
        column('cm', 'int64', { default: 1, checks: [{ check: 'less_than', value: 300 }] }),
        free('lenient', 'int64'),
        column('secret', 'string'),
      ],
      mapping: {
        steps: [{ step: 'filter', expr: "m <> 'skip'" }],
        fields: [
          { to: 'cm', from: 'm', transforms: chain },
          { to: 'lenient', from: 'm', transforms: chain, on_error: 'nullify' },
          { to: 'secret', transforms: [{ transform: 'hash' }] },
        ],
      },
    };
    const { validation } = await check(document, lines('m,secret', 'skip,s3', '1.8,s3', 'tall,s3', '4,s3'));
    const { problems, notices, steps, rows } = await validation.report();
    expect(problems.map(({ check, examples }) => [check, examples])).toEqual([
      ['transform', [{ row: 3, line: 4, value: 'tall' }]],
      ['less_than', [{ row: 4, line: 5, value: '4', mapped: '400' }]],
    ]);
    expect(notices.join()).toMatch(/In 1 row, "lenient" became null/);
    expect([steps, rows]).toEqual([
      [{ step: 'filter', rows_in: 4, rows_out: 3, removed: 1 }],
      { read: 4, total: 3, valid: 1, rejected: 2 },
    ]);
    expect((await validation.removedRows(0, 0, 10)).rows).toMatchObject([{ row: 1, cells: ['skip', 's3'] }]);
    expect((await validation.preview('cm', { rows: 'all' }, 1))[0]).toMatchObject({
      row: 2,
      stages: ['1.8', '1.8', '180'],
      result: '180',
    });
    const rejected = await written(validation, { rows: 'rejected' });
    expect(parseLines(rejected).map(({ cm }) => cm)).toEqual(['tall', '4']);
    expect(rejected).not.toContain('s3');
  });

  test('paths in and out of nested values', async () => {
    const place = column('place', 'struct', {
      fields: [column('lon', 'float64'), column('at', 'date', { parse: { format: '%d.%m.%Y' } })],
    });
    const fields = [
      { to: 'place.lon', from: 'geo.xy[0]' },
      { to: 'place.at', from: 'a.b', transforms: [{ transform: 'to_timestamp' }] },
      { to: 'skus', from: 'items[].sku' },
    ];
    const record = { geo: { xy: [1.5, 2] }, 'a.b': 0, items: [{ sku: 'a' }, {}] };
    const { valid, problems } = await check(
      { columns: [place, column('skus', 'list')], mapping: { fields } },
      jsonLines(record, { ...record, geo: 'nowhere' }, { ...record, 'a.b': 'x' }),
    );
    expect(valid).toEqual([{ place: { lon: 1.5, at: '1970-01-01' }, skus: ['a', null] }]);
    expect(problems).toEqual({ 'place.lon:transform': [2], 'place.at:transform': [3] });
  });

  test.each([
    [{}, 'user.nmae', { 'z:required': true }, [], /needs "nmae".*Did you mean "name"/],
    [{ missing: 'skip' }, 'gone', {}, [{}], /left out/],
    [{ missing: 'nullify' }, 'gone', {}, [{ z: null }], /left empty/],
    [{}, ['gone', 'user.name'], {}, [{ z: 'x' }], /^$/],
    [{}, 'AB', { 'z:required': true }, [], /"a_b" and "a b" all match/],
    [{ ambiguous: 'skip' }, 'AB', {}, [{}], /left out/],
  ])('a source that is missing or ambiguous: %j %j', async (policy, from, problems, valid, summary) => {
    const document = {
      columns: [column('k', 'int64'), free('z', 'string')],
      mapping: { ...policy, fields: [{ to: 'z', from }] },
    };
    const result = await check(document, jsonLines({ k: 1, user: { name: 'x' }, a_b: 1, 'a b': 2 }));
    expect([result.problems, result.valid]).toEqual([problems, valid.map((row) => ({ k: 1, ...row }))]);
    expect([...result.messages, ...result.notices.map(({ message }) => message)].join()).toMatch(summary);
  });

  test('a column that exists keeps its position', async () => {
    const document = {
      columns: [column('z', 'string'), column('b', 'int64')],
      mapping: {
        mode: 'prepend',
        fields: [
          { to: 'z', value: 'new' },
          { to: 'b', expr: 'b * 2' },
        ],
      },
    };
    expect((await check(document, lines('a,b,c', 'x,2,y'))).text).toBe('{"z":"new","a":"x","b":4,"c":"y"}\n');
  });

  const idAnd = (name, type = 'string') => [free('id', 'int64'), free(name, type)];

  test('explode keeps the order, and rejects what is no list', async () => {
    const rows = jsonLines({ id: 1, x: ['b', 'a'] }, { id: 2, x: [] }, { id: 3, x: 'text' }, { id: 4 });
    const run = (keep_empty) =>
      check({ columns: idAnd('x'), mapping: { steps: [{ step: 'explode', path: 'x', keep_empty }] } }, rows);
    const [dropping, keeping] = [await run(false), await run(true)];
    expect([dropping.valid, dropping.problems, dropping.steps[0].removed]).toEqual([
      [
        { id: 1, x: 'b' },
        { id: 1, x: 'a' },
      ],
      { ':transform': [3] },
      2,
    ]);
    expect(keeping.valid.map(({ id }) => id)).toEqual([1, 1, 2, 4]);
  });

  test('a filter rejects a value that does not fit, and keeps a malformed row', async () => {
    const { problems, valid } = await check(
      { columns: idAnd('n'), mapping: { steps: [{ step: 'filter', expr: 'n > 9' }] } },
      lines('id,n', '1,10', '2,9', '3,x', '4', '5,'),
    );
    expect([problems, valid]).toEqual([{ ':transform': [3], ':malformed_row': [4] }, [{ id: 1, n: '10' }]]);
  });

  test('newest compares dates as dates, and keeps rows without a key', async () => {
    const rows = lines('id,day', '1,31.01.2024', '1,01.02.2024', '1,', ',13.01.2024', ',13.01.2024');
    const { valid } = await check(
      { columns: idAnd('day'), mapping: { steps: [{ step: 'newest', by: ['id'], order_by: ['day'] }] } },
      rows,
    );
    expect(valid.map(({ day }) => day)).toEqual(['01.02.2024', '13.01.2024', '13.01.2024']);
  });

  test('a join never multiplies rows', async () => {
    const mapping = {
      steps: [{ step: 'join', table: 'people', on: ['id = key'], as: 'who' }],
      fields: [{ to: 'name', from: 'who.name' }],
    };
    const tables = { people: jsonLines({ key: 1, name: 'a' }, { key: 2, name: 'b' }, { key: 2, name: 'c' }) };
    const { valid, problems, messages, rows } = await check(
      { columns: idAnd('name'), mapping },
      lines('id,x', '3,', '2,', '1,'),
      { tables },
    );
    expect([valid, problems, rows.total]).toEqual([
      [
        { id: 3, name: null },
        { id: 1, name: 'a' },
      ],
      { ':transform': [2] },
      3,
    ]);
    expect(messages[0]).toContain('repeats in people');
  });

  test('keys that the source schema declares as text are exact, and others say when 7 matched 7.0', async () => {
    const options = {
      tables: { changes: lines('code,n', '250.0,9') },
      files: { 'in.yaml': { columns: [free('code', 'string')] } },
    };
    const run = (mapping) =>
      check({ columns: [free('n', 'int64')], mapping }, lines('code,n', '250,1', '250.0,2', '250.00,3'), options);
    const patch = [{ step: 'patch', table: 'changes', on: ['code'] }];
    const [loose, exact] = [await run({ steps: patch }), await run({ steps: patch, source: 'in.yaml' })];
    expect([loose, exact].map(({ valid }) => valid.map(({ n }) => n))).toEqual([
      [9, 9, 9],
      [1, 9, 3],
    ]);
    expect([loose.notices[0].message, exact.notices]).toEqual([
      expect.stringContaining('In 2 rows, "code" matched a key'),
      [],
    ]);
    const newest = await run({ steps: [{ step: 'newest', by: ['code'], order_by: ['n'] }], source: 'in.yaml' });
    expect(newest.rows.total).toBe(3);
  });

  test('a patch that skips nulls, and says what it could not place', async () => {
    const mapping = { steps: [{ step: 'patch', table: 'changes', on: ['id'], skip_nulls: true }] };
    const { valid, notices } = await check({ columns: idAnd('v'), mapping }, lines('id,v', '1,a', '2,b'), {
      tables: { changes: lines('id,v', '1,', '2,z', '9,y') },
    });
    expect(valid.map(({ v }) => v)).toEqual(['a', 'z']);
    expect(notices).toEqual([{ code: 'unused_patch_rows', message: '1 row of changes found no row to patch.' }]);
  });

  test('a mapping says that it does not check the order of the columns', async () => {
    const document = {
      ordered: true,
      columns: [free('a', 'string'), free('b', 'string')],
      mapping: { mode: 'append' },
    };
    expect((await check(document, lines('b,a', '1,2'))).notices).toMatchObject([{ code: 'order_not_checked' }]);
  });

  test('groups, every aggregate, and sorting', async () => {
    const kinds = ['first', 'last', 'min', 'max', 'sum', 'mean', 'count'];
    const document = {
      columns: [
        free('g', 'string'),
        ...kinds.map((name) => free(name, 'decimal')),
        column('list', 'list', { items: { type: 'float64', nullable: true } }),
        column('rows', 'int64'),
      ],
      mapping: {
        group_by: ['g'],
        sort_by: ['sum DESC'],
        fields: [
          ...[...kinds, 'list'].map((to) => ({ to, from: 'v', aggregate: to })),
          { to: 'rows', aggregate: 'count' },
        ],
      },
    };
    const { valid, problems, rows } = await check(document, lines('g,v', 'a,0.1', ',9', 'a,0.2', ',10', 'a,', 'a,x'));
    expect(valid).toEqual([
      { g: null, first: 9, last: 10, min: 9, max: 10, sum: 19, mean: 9.5, count: 2, list: [9, 10], rows: 2 },
      {
        g: 'a',
        first: 0.1,
        last: null,
        min: 0.1,
        max: 0.2,
        sum: 0.3,
        mean: 0.15,
        count: 2,
        list: [0.1, 0.2, null],
        rows: 3,
      },
    ]);
    expect([problems['sum:transform'], rows]).toEqual([[6], { read: 6, total: 3, valid: 2, rejected: 1 }]);
  });

  const total = { to: 'total', from: 'n', aggregate: 'sum' };
  const upper = { to: 'key', transforms: [{ transform: 'trim' }, { transform: 'upper' }] };

  test.each([
    [
      'a transformed column',
      free('key', 'string'),
      'key',
      [upper],
      ['Ulm', ' ulm', 'Bonn'],
      [
        ['ULM', 3],
        ['BONN', 4],
      ],
    ],
    [
      'an expression over one',
      free('key', 'string'),
      'left(key, 1)',
      [upper],
      ['Ulm', ' unna', 'Bonn'],
      [
        ['ULM', 3],
        ['BONN', 4],
      ],
    ],
    [
      'a renamed column',
      free('shop', 'string'),
      'shop',
      [{ to: 'shop', from: 'key' }],
      ['a', 'a', 'b'],
      [
        ['a', 3],
        ['b', 4],
      ],
    ],
    [
      'converted numbers',
      free('key', 'int32'),
      'key',
      [],
      ['7', '007', '8'],
      [
        [7, 3],
        [8, 4],
      ],
    ],
    [
      'words for null',
      { ...free('key', 'int32'), parse: { nulls: ['NA'] } },
      '"key"',
      [],
      ['NA', '', '8'],
      [
        [null, 3],
        [8, 4],
      ],
    ],
    [
      'codes that are text',
      free('key', 'string'),
      'key',
      [],
      ['250', '250', '250.0'],
      [
        ['250', 3],
        ['250.0', 4],
      ],
    ],
    ['nulls, apart from what does not convert', free('key', 'int32'), 'key', [], ['', '', 'x'], [[null, 3]]],
    [
      'the source, where the column is aggregated',
      free('key', 'int64'),
      'key',
      [{ to: 'key', aggregate: 'count' }],
      ['a', 'a', 'b'],
      [
        [2, 3],
        [1, 4],
      ],
    ],
    ['a constant', free('key', 'string'), '1', [], ['a', 'b', 'c'], [['a', 7]]],
  ])('groups are made of %s', async (_, keyColumn, key, fields, keys, groups) => {
    const document = {
      columns: [keyColumn, column('total', 'int64')],
      mapping: { group_by: [key], fields: [...fields, total] },
    };
    const { valid } = await check(document, lines('key,n', ...keys.map((value, index) => `${value},${2 ** index}`)));
    expect(valid.map(Object.values)).toEqual(groups);
  });

  test('nullify covers the conversion to the column, and counts it', async () => {
    const point = column('point', 'struct', { nullable: true, fields: [column('x', 'int32')] });
    const columns = [free('n', 'int32'), column('m', 'int32'), point];
    const fields = columns.map(({ name }) => ({ to: name, on_error: 'nullify' }));
    const fine = { n: 4, m: 1, point: { x: 1 } };
    const { valid, problems, notices } = await check(
      { columns, mapping: { fields } },
      jsonLines(fine, { ...fine, n: 'few' }, { ...fine, n: 2.5, point: { x: 'far' } }, { ...fine, m: 'x' }),
    );
    expect(valid).toEqual([fine, { ...fine, n: null }, { ...fine, n: null, point: null }]);
    expect(problems).toEqual({ 'm:nullable': [4] });
    expect(notices.map(({ message }) => message.split(' became null')[0])).toEqual([
      'In 2 rows, "n"',
      'In 1 row, "m"',
      'In 1 row, "point"',
    ]);
  });

  test('nullify covers what an aggregate takes and what it gives', async () => {
    const columns = [
      free('sum', 'decimal'),
      free('mean', 'int32'),
      column('list', 'list', { items: { type: 'float64', nullable: true } }),
    ];
    const fields = columns.map(({ name }) => ({ to: name, from: 'v', aggregate: name, on_error: 'nullify' }));
    const { valid, notices } = await check(
      { columns, mapping: { group_by: ['g'], fields } },
      lines('g,v', 'a,0.1', 'a,x', 'a,0.2'),
    );
    expect([valid, notices.length]).toEqual([[{ sum: 0.3, mean: null, list: [0.1, null, 0.2] }], 4]);
    expect(notices.at(-1).message).toContain('the mean of the whole group is not a whole number');
  });

  test("the manual's recipes for Spooq's StringBoolean and IntBoolean", async () => {
    const fields = [
      { to: 'text', expr: "CASE WHEN x <> '' THEN '1' END" },
      { to: 'whole', expr: 'CASE WHEN x IS NOT NULL THEN 1 END' },
    ];
    const document = { columns: [free('text', 'string'), free('whole', 'int32')], mapping: { fields } };
    const { valid } = await check(document, jsonLines({ x: 'a@b' }, { x: 0 }, { x: '' }, { x: null }));
    expect(valid.map(Object.values)).toEqual([
      ['1', 1],
      ['1', 1],
      [null, 1],
      [null, null],
    ]);
  });

  test('the input must pass its own schema first, which gives its types', async () => {
    const source = {
      columns: [column('day', 'date', { parse: { format: '%d.%m.%Y' } }), column('n', 'int64', { unique: true })],
    };
    const document = {
      columns: [column('next', 'date'), column('n', 'string')],
      mapping: {
        source: 'in.yaml',
        steps: [{ step: 'filter', expr: 'n > 1' }],
        fields: [{ to: 'next', expr: 'day + n' }],
      },
    };
    const rows = lines('day,n', '31.01.2024,02', 'soon,0', '01.01.2024,5', '01.01.2024,5', '01.01.2024,1');
    const { valid, problems, validation } = await check(document, rows, { files: { 'in.yaml': source } });
    expect([valid, problems]).toEqual([[{ next: '2024-02-02', n: '2' }], { 'day:type': [2], 'n:unique': [3, 4] }]);
    expect(parseLines(await written(validation, { rows: 'rejected' }))[0]._errors).toMatchObject([
      { row: 2, column: 'day', value: 'soon' },
    ]);
  });
});
