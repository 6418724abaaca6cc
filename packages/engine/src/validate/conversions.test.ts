import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conversionCases, NO } from '../testing/cases/conversions.ts';
import { column, jsonLines, lines, onBothBuilds } from '../testing/harness.ts';

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const csvOf = (cells) => lines('k,v', ...cells.map((cell, index) => `${index},${quoted(cell)}`));
const read = { format: 'csv', delimiter: ',', header: true, quote: '"', encoding: 'utf-8' };

onBothBuilds(({ check }) => {
  async function convert(field, cells, content = csvOf(cells), options = { read }) {
    const { text } = await check(
      { ...options, columns: [column('k', 'int64'), { name: 'v', nullable: true, ...field }] },
      content,
    );
    const found = new Map(text.split('\n').map((line) => /^\{"k":(\d+),"v":(.*)\}$/s.exec(line)?.slice(1) ?? []));
    return Object.fromEntries(cells.map((cell, index) => [cell, found.get(String(index))]));
  }

  test.each(conversionCases)('%j', async (field, expected) => {
    const cells = Object.keys(expected);
    expect(await convert(field, cells)).toStrictEqual(expected);
    const records = jsonLines(...cells.map((v, k) => ({ k, v })));
    expect(await convert(field, cells, records, {})).toStrictEqual(expected);
  });

  test('a number that is stored as one ignores the parse settings', async () => {
    const { valid } = await check(
      { columns: [column('v', 'float64', { parse: { decimal_mark: ',' } })] },
      jsonLines({ v: 1.5 }, { v: '2,5' }),
    );
    expect(valid).toEqual([{ v: 1.5 }, { v: 2.5 }]);
  });

  test('coerce: false demands the kind in JSON, and nothing of a text table', async () => {
    const columns = [column('n', 'int64', { coerce: false }), column('d', 'date', { coerce: false })];
    expect(
      (await check({ columns }, jsonLines({ n: 1, d: '2024-01-01' }, { n: '2', d: '2024-01-01' }))).problems,
    ).toEqual({ 'n:type': [2] });
    expect((await check({ columns }, lines('n,d', '1,2024-01-01'))).problems).toEqual({});
  });

  test('a decimal fits exactly when BigInt says so, in any notation', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.tuple(fc.bigInt(-(10n ** 9n), 10n ** 9n), fc.nat(6), fc.integer({ min: -6, max: 6 })), {
          minLength: 40,
          maxLength: 40,
        }),
        async (numbers) => {
          const expected = {};
          for (const [digits, places, exponent] of numbers) {
            const size = String(digits < 0n ? -digits : digits).padStart(places + 1, '0');
            const text = `${digits < 0n ? '-' : ''}${size.slice(0, size.length - places)}.${size.slice(size.length - places)}e${exponent}`;
            const scaled = BigInt(size) * 10n ** BigInt(12 + 3 + exponent - places);
            const thousandths = String(scaled / 10n ** 12n).padStart(4, '0');
            const fits = scaled % 10n ** 12n === 0n && thousandths.length <= 9;
            expected[text] = fits
              ? `${digits < 0n ? '-' : ''}${thousandths.slice(0, -3)}.${thousandths.slice(-3)}`
              : NO;
          }
          expect(await convert({ type: 'decimal', precision: 9, scale: 3 }, Object.keys(expected))).toStrictEqual(
            expected,
          );
        },
      ),
      { seed: 1, numRuns: 8 },
    ));
});
