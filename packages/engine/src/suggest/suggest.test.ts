import { applyEdits, printDocument } from '@schema-studio/schema';
import { describe, expect, test } from 'vitest';
import { column, jsonLines, lines, onBothBuilds } from '../testing/harness.ts';
import { quickFixesFor } from './quick-fixes.ts';
import { suggestionsFor } from './suggestions.ts';

const csv = (values) => lines('k,v', ...values.map((value) => `x,"${value}"`));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const one = (type, rest) => ({ columns: [column('v', type, rest)] });
const failing = ({ outcome }) => outcome.problems.reduce((total, { count }) => total + count, 0);
const day = (index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString().slice(0, 10);

onBothBuilds(({ validate }) => {
  const after = (document, fix, data, options) =>
    validate(applyEdits(printDocument({ version: 1, ...document }), fix.edits), data, options);

  describe('a suggestion fails just as many rows as it says, and is not made again', () => {
    const shipments = lines(
      'a,ship day,c',
      ...times(60, (at) => `${day(at + 1)},${day(at === 7 ? 0 : at + 3)},${day((at * 37) % 60)}`),
    );
    const panel = lines('store,week,note', ...times(120, (at) => `S${at % 4},${at === 9 ? 1 : at >> 2},n${at % 2}`));
    const nested = jsonLines(...times(30, (at) => ({ v: [{ mail: at === 3 ? 'nobody' : `u${at}@example.com` }] })));
    test.each([
      [
        'v',
        one('string'),
        csv([...times(499, String), 'A17']),
        ['A whole number in 99.8% of rows; 1 is not.', 'Unique in all 500 rows.'],
      ],
      [
        'v',
        one('string'),
        csv([...times(58, (at) => `${(at % 28) + 1}.03.2024`), 'n/a', 'soon']),
        ['A date in the format %d.%m.%Y in 98.3% of values; 1 is not.'],
      ],
      [
        'v',
        one('string'),
        csv(times(40, (at) => `0${at % 20}`.slice(-2))),
        ['Matching the pattern \\d{2} in all 40 rows.'],
      ],
      [
        'v',
        one('float64', { nullable: true }),
        csv([...times(98, (at) => at % 50), '-0.5', '']),
        [
          'A whole number in 98.9% of values; 1 is not.',
          'Filled in 99% of rows; 1 is not.',
          'At least 0 in 98.9% of values; 1 is not.',
          'Between -0.5 and 49 in all 99 values.',
        ],
      ],
      [
        'v',
        one('string'),
        csv([...times(98, (at) => ['open', 'closed'][at % 2]), 'opne', 'Closed']),
        ['"closed" or "open" in 98% of rows; 2 are not.'],
      ],
      [
        'v',
        one('string'),
        csv(times(200, (at) => `AB-${1000 + (at || 1)}`)),
        ['Unique in 99% of rows; 2 are not.', 'Matching the pattern [A-Z]{2}-\\d{4} in all 200 rows.'],
      ],
      ['v', {}, csv(['1,5', '', '2,25']), ['Every value is a number written like 1234,5, or empty.']],
      [
        'v[].mail',
        one('list', { items: { type: 'struct', fields: [column('mail', 'string')] } }),
        nested,
        ['An e-mail address in 96.6% of values; 1 is not.'],
      ],
      [
        null,
        { columns: [column('a', 'date', { unique: true }), column('ship day', 'date'), column('c', 'date')] },
        shipments,
        ['In this order in 98.3% of rows; 1 is not.'],
      ],
      [
        null,
        { columns: [column('store', 'string'), column('week', 'int64'), column('note', 'string')] },
        panel,
        ['Unique together in 98.3% of rows; 2 are not.'],
      ],
    ])('%s, case %#', async (name, document, data, expected) => {
      const suggestions = await suggestionsFor(await validate(document, data), name);
      expect(suggestions.map(({ evidence }) => evidence)).toEqual(expected);
      for (const suggestion of suggestions) {
        const validation = await after(document, suggestion, data);
        expect(failing(validation)).toBe(Number(/; (\d+) /.exec(suggestion.evidence)?.[1] ?? 0));
        expect((await suggestionsFor(validation, name)).map(({ label }) => label)).not.toContain(suggestion.label);
      }
    });
  });

  test('a type that would cost a check is not suggested', async () => {
    const document = one('string', { checks: [{ check: 'str_length', max: 3 }] });
    const suggestions = await suggestionsFor(await validate(document, csv(times(40, String))), 'v');
    expect(suggestions.map(({ label }) => label)).toEqual(['Must be unique']);
  });

  describe('a quick fix leaves no problem, or as many rows as it says', () => {
    const set = (...values) => ({ checks: [{ check: 'isin', values }] });
    const struct = (...fields) => one('struct', { fields });
    test.each([
      [one('int64'), csv([1, '']), ['Allow empty values']],
      [one('int64'), jsonLines({ k: 1, v: 1 }, { k: 2 }), ['Make it optional', 'Allow empty values']],
      [one('int64'), csv([1, 'n/a', '-', 'n/a']), ['Treat "-" and "n/a" as empty']],
      [one('int64'), csv([1, 'n/a', 'n/a', 'two']), ['Treat "n/a" as empty (fixes 2 of 3 rows)', 'Make it text']],
      [one('int8'), csv([1, 300]), ['Widen the type to int64']],
      [one('int64', { parse: { nulls: ['x'] }, nullable: true }), csv([1, 'x', 2.5]), ['Widen the type to float64']],
      [one('int32'), csv(['1,234,567', 12]), ['Read it as written like 1,234.5']],
      [one('float64'), csv(['1.234,5', '7,25']), ['Read it as written like 1.234,5']],
      [one('decimal', { precision: 20, scale: 2 }), csv(['1.239', '7']), ['Widen the type to decimal(21, 3)']],
      [one('decimal', { precision: 3, scale: 2 }), csv(['1234']), ['Widen the type to decimal(14, 2)']],
      [one('date'), csv(['31.01.2024', '01.02.2024']), ['Read it in the format %d.%m.%Y']],
      [one('date'), csv(['01/02/2024']), ['Read it in the format %m/%d/%Y', 'Read it in the format %d/%m/%Y']],
      [
        one('date'),
        csv(['31/01/2024', '30/01/2024', 'soon']),
        ['Read it in the format %d/%m/%Y (fixes 2 of 3 rows)', 'Make it text'],
      ],
      [one('date'), csv(['2024-01-31 10:00']), ['Widen the type to timestamp']],
      [one('boolean'), csv(['Y', 'N']), ['Read it as written Y and N']],
      [
        one('boolean', { parse: { true_values: ['ok'], false_values: ['bad'] } }),
        csv(['Y', 'N']),
        ['Read it as written ok/Y and bad/N'],
      ],
      [one('int64', { coerce: false }), jsonLines({ v: '1' }), ['Convert it from what is stored']],
      [one('int64', { checks: [{ check: 'expr', expr: '$value % 2 = 1' }] }), csv([1, 'two']), []],
      [one('int64', { checks: [{ check: 'in_range', min: 1, max: 50 }] }), csv([9, 'two']), []],
      [one('int64', { checks: [{ check: 'expr', expr: '$value < 50' }] }), csv([9, 'two']), []],
      [one('date', { checks: [{ check: 'less_than', value: '2025-01-01' }] }), csv(['2024-1-9', 'soon']), []],
      [one('int64', { checks: [{ check: 'not_equal_to', value: 0 }] }), csv([9, 'two']), ['Make it text']],
      [one('string', set('a')), csv(['a', 'b', '007', 'b']), ['Allow "b" and "007"']],
      [one('float64', { ...set(1), parse: { decimal_mark: ',' } }), csv(['1,0', '2,50']), ['Allow 2.5']],
      [
        one('list', { items: { type: 'string', ...set('a') } }),
        jsonLines({ v: ['b', 'c', 'a'] }),
        ['Allow "b" and "c"'],
      ],
      [
        { columns: [column('amount', 'int64')] },
        lines('k,amuont', 'x,1'),
        ['Take "amuont" for "amount"', 'Make it optional'],
      ],
      [{ strict: true, ordered: true, ...one('int64') }, csv([1]), ['Declare "k"']],
      [{ strict: true, ...struct(column('a', 'int64')) }, jsonLines({ v: { a: 1, b: [true] } }), ['Declare "v.b"']],
      [
        struct(column('email', 'string')),
        jsonLines({ v: { emial: 'x' } }),
        ['Take "emial" for "v.email"', 'Make it optional'],
      ],
      [one('int64'), lines('v,v', '1,2'), [expect.stringMatching(/^Declare "v.+2/)]],
    ])('case %#', async (document, data, labels) => {
      const validation = await validate(document, data);
      expect(validation.outcome.problems).toHaveLength(1);
      const fixes = await quickFixesFor(validation, validation.outcome.problems[0].id);
      expect(fixes.map(({ label }) => label)).toEqual(labels);
      for (const fix of fixes) {
        const [, fixed = 0, all = 0] = /fixes (\d+) of (\d+)/.exec(fix.label) ?? [];
        expect(failing(await after(document, fix, data))).toBe(all - fixed);
      }
    });
  });

  test('an inherited column is overridden, and keeps its other rules', async () => {
    const files = { 'base.yaml': one('int64', { checks: [{ check: 'less_than', value: 5 }] }) };
    const [document, data] = [{ extends: 'base.yaml', columns: [column('k', 'string')] }, csv([1, '', 9])];
    const validation = await validate(document, data, { files });
    const [fix] = await quickFixesFor(validation, validation.outcome.problems[0].id);
    expect(fix.label).toBe('Allow empty values, overriding base.yaml');
    const { problems } = (await after(document, fix, data, { files })).outcome;
    expect(problems.map(({ check }) => check)).toEqual(['less_than']);
  });
});
