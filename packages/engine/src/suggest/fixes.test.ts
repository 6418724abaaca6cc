import { applyEdits, printDocument } from '@schema-studio/schema';
import { describe, expect, test } from 'vitest';
import { column, jsonLines, lines, onBothBuilds, onNativeBuild } from '../testing/harness.ts';
import { fixesFor, sureFixes } from './fixes.ts';
import { mergeVariants, variantsOf } from './variants/variants.ts';

const csv = (values) => lines('k,v,z', ...values.map((value) => `x,"${value}",y`));
const one = (type, rest) => ({ columns: [column('v', type, rest)] });
const set = (...values) => ({ checks: [{ check: 'isin', values }] });
const warn = (...values) => ({ checks: [{ check: 'notin', values, severity: 'warning' }] });
const often = (...values) => values.flatMap((value) => [value, value, value]);
const edited = (document, { edits }) =>
  applyEdits(typeof document === 'string' ? document : printDocument({ version: 1, ...document }), edits);
const failing = ({ outcome }) => outcome.problems.reduce((total, { count }) => total + count, 0);
const money = one('decimal', { precision: 12, scale: 3 });
const status = one('string', set('open', 'paid'));

/** A repair that is not sure ends in a question mark. */
const describeRepair = ({ label, changes, cautions }) =>
  `${label}: ${changes.map(({ before, after }) => `${before}>${after}`).join(' | ')}${cautions.length > 0 ? '?' : ''}`;

onNativeBuild(({ validate, check }) => {
  const firstFixes = (validation) => fixesFor(validation, validation.outcome.problems[0].id);

  describe('a repair fixes as many rows as it says, in the way that it shows', () => {
    test.each([
      [
        status,
        [...often('open', 'paid'), ' open', 'Paid', 'payed', ' Payed', 'unpaid', 'opened'],
        [
          'Trim the spaces:  open>open',
          'Trim, and change to lower case:  open>open | Paid>paid',
          'Correct 2 misspelt values: payed>paid |  Payed>paid',
          'Change "opened" to "open": opened>open?',
        ],
        ['unpaid'],
      ],
      [status, ['paid', 'payed', 'payed'], ['Change "payed" to "paid": payed>paid?'], []],
      [status, ['paid', 'pa\u200bid'], ['Remove the invisible characters: pa\u200bid>paid'], []],
      [status, ['paid', 'n/a'], ['Treat "n/a" as empty: n/a>null?'], []],
      [
        one('string', set('Iran', 'Iraq')),
        [...often('Iran', 'Iraq'), 'Irak'],
        ['Change "Irak" to "Iran": Irak>Iran?', 'Change "Irak" to "Iraq": Irak>Iraq?'],
        [],
      ],
      [one('string', warn('LYON ')), [...often('Lyon'), 'lyon', 'LYON '], ['Change "LYON " to "Lyon": LYON >Lyon'], []],
      [one('string', set('Grade A')), [...often('Grade A'), 'Grade B'], [], ['Grade B']],
      [one('string', set('A+', 'B')), [...often('A+'), 'A-'], [], ['A-']],
      [one('string', set('São Paulo')), ['Sao Paulo'], ['Change "Sao Paulo" to "São Paulo": Sao Paulo>São Paulo'], []],
      [
        one('string', warn('lyon', 'Lyno')),
        [...often('Lyon', 'Leeds'), 'lyon', 'Lyno'],
        ['Change "lyon" to "Lyon": lyon>Lyon', 'Change "Lyno" to "Lyon": Lyno>Lyon?'],
        [],
      ],
      [
        one('string', { checks: [{ check: 'str_fullmatch', pattern: 'C\\d{3}' }] }),
        ['C120', 'c121', 'C12'],
        ['Change to upper case: c121>C121'],
        ['C12'],
      ],
      [
        one('string', { checks: [{ check: 'str_fullmatch', pattern: '\\d{5}' }] }),
        ['10115', '1067'],
        ['Change "1067" to "01067": 1067>01067?'],
        [],
      ],
      [
        money,
        ['1.5', '12,50', '1.234,5', '1,234.5', '1 234', '−3', '0,125'],
        [
          'Read the minus sign −: −3>-3.000',
          'Remove the thousands separators: 1,234.5>1234.500 | 1 234>1234.000',
          'Read the decimal comma: 12,50>12.500 | 1.234,5>1234.500 | 0,125>0.125',
        ],
        [],
      ],
      [money, ['1.5', '1,234'], ['Read 1,234 as 1234: 1,234>1234.000?', 'Read 1,234 as 1.234: 1,234>1.234?'], []],
      [one('int64'), ['1', '1,234'], ['Read 1,234 as 1234: 1,234>1234'], []],
      [one('float64', { parse: { decimal_mark: ',' } }), ['1,5', '2.25'], ['Read the decimal point: 2.25>2.25'], []],
      [
        money,
        ['1.5', '-$5', '7,50 €', '12.5O', '(4)', 'oops'],
        [
          'Read (5) as -5: (4)>-4.000?',
          'Remove "$": -$5>-5.000?',
          'Remove "€": 7,50 €>7.500?',
          'Change "12.5O" to "12.50": 12.5O>12.500?',
          'Treat "oops" as empty: oops>null?',
        ],
        ['oops'],
      ],
      [one('int64', { nullable: true }), ['1', ' n/a'], ['Treat "n/a" as empty:  n/a>null'], []],
      [
        one('date'),
        ['2026-04-01', '13/04/2026', '05/04/2026', '3 May 2026'],
        [
          'Also read the format DD/MM/YYYY: 13/04/2026>2026-04-13 | 05/04/2026>2026-04-05',
          'Also read the format DD Month YYYY: 3 May 2026>2026-05-03',
        ],
        [],
      ],
      [
        one('date'),
        ['2026-04-01', '05/04/2026'],
        [
          'Also read the format DD/MM/YYYY: 05/04/2026>2026-04-05?',
          'Also read the format MM/DD/YYYY: 05/04/2026>2026-05-04?',
        ],
        [],
      ],
      [
        one('date', { parse: { format: '%d/%m/%Y' } }),
        ['05/04/2026', '04/13/2026', '2026-04-01'],
        ['Also read ISO dates: 2026-04-01>2026-04-01', 'Also read the format MM/DD/YYYY: 04/13/2026>2026-04-13?'],
        [],
      ],
      [one('date'), ['2026-04-01 10:30'], ['Drop the time of day: 2026-04-01 10:30>2026-04-01?'], []],
      [one('boolean'), ['true', '0', 'Yes'], ['Read "yes" as true: Yes>true'], []],
      [one('int64', { checks: [{ check: 'less_than', value: 5 }] }), ['1', '9'], [], ['9']],
    ])('case %#', async (document, values, expected, byHand) => {
      const validation = await validate(document, csv(values));
      const fixes = await firstFixes(validation);
      expect(fixes.repairs.map(describeRepair)).toEqual(expected);
      expect(fixes.byHand.examples.map(({ value }) => value)).toEqual(byHand);
      for (const repair of fixes.repairs) {
        const after = await validate(edited(document, repair), csv(values));
        expect(failing(validation) - failing(after)).toBe(repair.rows);
        expect(after.outcome.columns.map(({ name }) => name)).toEqual(['k', 'v', 'z']);
      }
    });
  });

  test('both orders of a date are offered, though one makes it a duplicate', async () => {
    const validation = await validate(one('date', { unique: true }), csv(['2012-11-01', '01/11/2012']));
    const { repairs } = await firstFixes(validation);
    expect(repairs.map((repair) => [describeRepair(repair), repair.rows])).toEqual([
      ['Also read the format MM/DD/YYYY: 01/11/2012>2012-01-11?', 1],
      ['Also read the format DD/MM/YYYY: 01/11/2012>2012-11-01?', 0],
    ]);
    expect(repairs[1].cautions).toContain('1 row then fails another check.');
  });

  test('malformed rows have their own reasons, and can only be left out', async () => {
    const { byHand } = await firstFixes(await validate(one('int64'), lines('k,v', 'a,1,2', 'b,1', 'c,1,2,3')));
    expect(byHand).toMatchObject({ canEdit: false, toLeaveOut: [1, 3] });
    expect(byHand.examples.map(({ reason }) => reason)).toEqual([
      'has 3 cells, and the header has 2',
      'has 4 cells, and the header has 2',
    ]);
  });

  test.each([
    [{ sort_by: ['k DESC'] }, true, [1]],
    [{ fields: [{ to: 'v', expr: 'v || k' }] }, false, [1, 2, 3]],
    [{ group_by: ['k'] }, false, []],
  ])('rows are edited and left out only as rows of the file: %j', async (mapping, canEdit, toLeaveOut) => {
    const document = { columns: [column('k', 'string'), column('v', 'string', set('a'))], mapping };
    const { byHand } = await firstFixes(await validate(document, lines('k,v', 'x,q', 'x,a', 'y,a')));
    expect(byHand).toMatchObject({ canEdit, toLeaveOut });
  });

  test.each([
    [one('int64', { unique: true }), [3, 5, 6], true],
    [one('int64', { unique: true, duplicates: 'exclude_last' }), [1, 2, 3], false],
    [{ ...one('int64'), checks: [{ check: 'unique', columns: ['v'], where: 'v = 2' }] }, [5], true],
  ])('one of each duplicate is not left out: %#', async (document, toLeaveOut, keepsFirst) => {
    const { byHand } = await firstFixes(await validate(document, csv([1, 2, '01', 3, 2, 1])));
    expect(byHand).toMatchObject({ toLeaveOut, keepsFirst });
  });

  test('a row of the file that also makes a valid row is not offered for leaving out', async () => {
    const document = { ...status, mapping: { steps: [{ step: 'explode', path: 'all', as: 'v' }] } };
    const { byHand } = await firstFixes(await validate(document, jsonLines({ all: ['open', 'zzz'] })));
    expect(byHand).toMatchObject({ rows: 1, toLeaveOut: [] });
  });

  describe('a missing column', () => {
    const columns = [column('id', 'string'), column('amount', 'float64'), column('day', 'date')];

    test.each([false, true])('takes the name that drift finds (strict: %s)', async (strict) => {
      const data = lines('id,total,day', 'a,1.5,2026-04-01');
      const validation = await validate({ strict, columns }, data);
      expect(validation.outcome.problems).toHaveLength(strict ? 2 : 1);
      for (const { id } of validation.outcome.problems) {
        const { rename, lacksMostColumns } = await fixesFor(validation, id);
        expect([rename.label, lacksMostColumns]).toEqual(['Take "total" for "amount"', false]);
        expect((await check(edited({ strict, columns }, rename), data)).problems).toEqual({});
      }
    });

    test.each([
      [lines('id,day', 'a,2026-04-01'), ['Make it optional']],
      [lines('id,note', 'a,b'), []],
    ])('is made optional only if most others are there: %#', async (data, labels) => {
      const { schemaChanges, lacksMostColumns } = await firstFixes(await validate({ columns }, data));
      expect(schemaChanges.map(({ label }) => label)).toEqual(labels);
      expect(lacksMostColumns).toBe(labels.length === 0);
    });
  });

  test.each([
    ['Zustand', [{ to: 'v', from: 'Zustand' }]],
    ['v', []],
  ])('under a mapping, the values of %s can be looked up in one table', async (name, fields) => {
    const [document, data] = [{ ...status, mapping: { fields } }, lines(`k,${name}`, 'x,bezahlt')];
    const text = edited(document, (await firstFixes(await validate(document, data))).valueTable);
    expect((await firstFixes(await validate(text, data))).valueTable.edits).toEqual([]);
    expect((await check(text.replace('to: bezahlt', 'to: paid'), data)).valid).toEqual([{ v: 'paid' }]);
  });

  test('a change to the schema that a repair already makes is not offered twice', async () => {
    const { repairs, schemaChanges } = await firstFixes(await validate(one('int64'), csv([1, 'n/a'])));
    expect([...repairs, ...schemaChanges].map(({ label }) => label)).toEqual(['Treat "n/a" as empty']);
  });

  test('a check can be loosened, made a warning or removed, also in a base', async () => {
    const [document, data, options] = [{ extends: 'base.yaml' }, csv(['lost']), { files: { 'base.yaml': status } }];
    const { schemaChanges } = await firstFixes(await validate(document, data, options));
    const severities = [];
    for (const fix of schemaChanges)
      severities.push((await validate(edited(document, fix), data, options)).outcome.problems[0]?.severity);
    expect(severities).toEqual([undefined, 'warning', undefined]);
  });

  describe('a repair that does more than fix its rows says so, and is not sure', () => {
    const short = { checks: [{ check: 'str_length', max: 3 }] };
    const aliased = { columns: [column('state', 'string', { aliases: ['v'], ...set('a') })] };
    test.each([
      [one('string', short), [' abc', ' a'], 'It also changes 1 other row.'],
      [one('string', { unique: true, ...short }), [' abc', 'abc', ' xyz'], '1 other row then fails a check.'],
      [
        { ordered: true, ...status },
        [' open'],
        'It adds a mapping, under which the order of the columns is not checked.',
      ],
      [aliased, [' a'], 'The file calls this column "v", so "state" moves to the end, and "v" is kept as it is.'],
    ])('case %#', async (document, values, caution) => {
      const validation = await validate(document, csv(values));
      const { repairs } = await firstFixes(validation);
      expect(repairs[0].cautions).toEqual([caution]);
      expect((await sureFixes(validation)).repairs.map(({ label }) => label)).not.toContain(repairs[0].label);
    });
  });

  describe('the sure repairs join what the document has', () => {
    const columns = [column('s', 'string', set('open', 'paid')), column('d', 'date'), column('e', 'date')];
    const data = lines('d,s,e', '13.04.2026,Paid,2026-04-01', '2026-04-01,x-open ,14.04.2026');
    const unprefixed = { to: 's', transforms: [{ transform: 'replace', pattern: '^x-' }] };
    const mapping = { mode: 'append', fields: [unprefixed] };
    const rows = [
      { d: '2026-04-13', s: 'paid', e: '2026-04-01' },
      { d: '2026-04-01', s: 'open', e: '2026-04-14' },
    ];
    test.each([
      ['a field', { columns, mapping }, rows],
      ['a strict schema', { strict: true, columns, mapping }, rows],
      ['a base', { extends: 'base.yaml' }, rows],
      ['sorting', { columns, mapping: { ...mapping, sort_by: ['e DESC'] } }, rows.toReversed()],
      ['a step', { columns, mapping: { ...mapping, steps: [{ step: 'filter', expr: "s <> 'Paid'" }] } }, rows.slice(1)],
    ])('%s', async (_, document, expected) => {
      const options = { files: { 'base.yaml': { columns, mapping } } };
      const text = edited(document, await sureFixes(await validate(document, data, options)));
      const after = await check(text, data, options);
      expect(after.problems).toEqual({});
      expect(JSON.stringify(after.valid)).toBe(JSON.stringify(expected));
    });

    test('an alias, under a mapping that replaces the columns', async () => {
      const document = {
        columns: [column('state', 'string', { aliases: ['V'], ...set('a') })],
        mapping: { mode: 'replace' },
      };
      const text = edited(document, await sureFixes(await validate(document, csv([' a']))));
      expect((await check(text, csv([' a']))).valid).toEqual([{ state: 'a' }]);
    });

    test("a struct's field gets a format, but no mapping field that would empty the others", async () => {
      const document = one('struct', { fields: [column('d', 'date'), column('s', 'string', set('a'))] });
      const records = jsonLines({ v: { d: '13.04.2026', s: 'a' } }, { v: { d: '2026-04-01', s: 'A' } });
      const after = await check(edited(document, await sureFixes(await validate(document, records))), records);
      expect(after.valid).toEqual([{ v: { d: '2026-04-13', s: 'a' } }]);
    });
  });

  test('variants are merged into one value table, and a later merge follows an earlier one', async () => {
    const data = csv([...often('Lyon'), 'lyon', 'Lyno', 'Leeds']);
    let text = printDocument({ version: 1, ...one('string') });
    expect((await variantsOf(await validate(text, data), 'v')).clusters).toEqual([
      [
        { value: 'Lyon', count: 3 },
        { value: 'lyon', count: 1, likeness: 'spacing' },
        { value: 'Lyno', count: 1, likeness: 'slip' },
      ],
    ]);
    for (const [from, to, rows, tables] of [
      ['lyon', 'Lyon', 1, 1],
      ['Lyno', 'Lyon', 1, 1],
      ['Lyon', 'LYON', 5, 2],
    ]) {
      const merge = await mergeVariants(await validate(text, data), 'v', [{ from, to }]);
      text = edited(text, merge);
      expect([merge.rows, text.match(/map_values/g).length]).toEqual([rows, tables]);
    }
    expect((await check(text, data)).valid.map(({ v }) => v)).toEqual([...Array(5).fill('LYON'), 'Leeds']);
  });
});

onBothBuilds(({ validate, check }) => {
  test('all sure repairs are one edit, which leaves the guesses and the other columns alone', async () => {
    const document = {
      columns: [column('s', 'string', set('open', 'paid')), column('n', 'float64'), column('d', 'date')],
    };
    const data = lines(
      's,note,n,d',
      ...often('paid, As Is ,1.5,2026-04-01'),
      ' open,a,"2,5",13.04.2026',
      ' Payed,b,1 234,2026-04-02',
      'PA\u200bID,c,3,2026-04-02',
      'paid,d,"1,234",05/04/2026',
    );
    const sure = await sureFixes(await validate(document, data));
    const after = await check(edited(document, sure), data);
    expect(sure.cells).toBe(6);
    expect(after.problems).toEqual({ 'n:type': [7], 'd:type': [7] });
    expect(after.valid.slice(2).map(Object.values)).toEqual([
      ['paid', ' As Is ', 1.5, '2026-04-01'],
      ['open', 'a', 2.5, '2026-04-13'],
      ['paid', 'b', 1234, '2026-04-02'],
      ['paid', 'c', 3, '2026-04-02'],
    ]);
    expect((await sureFixes(after.validation)).edits).toEqual([]);
  });
});
