import { applyEdits, printDocument } from '@schema-studio/schema';
import { writeTable } from '@schema-studio/write';
import { expect, test } from 'vitest';
import { lines, onNativeBuild } from '../testing/harness.ts';

onNativeBuild(({ engine, load, check }) => {
  async function drafted(values, name = 'amount') {
    const content = lines(`key,${name}`, ...values.map((value) => `x,"${value}"`));
    const table = await load(content, { header: true });
    return { content, ...(await (await engine()).draft(table, { checks: 'safe' })) };
  }

  test.each([
    ['amount', ['1234.50', '−20.25', ''], [1234.5, -20.25, null]],
    ['amount', ['1,234.50', '(20.25)', 'n/a'], [1234.5, -20.25, null]],
    ['amount', ['1.234,50', '20,25-'], [1234.5, -20.25]],
    ['amount', ['$1234.50', '-$20.25', '($3.00)'], [1234.5, -20.25, -3]],
    ['Net Price', ['7,25 €', '1.000,00 €'], [7.25, 1000]],
    ['a.b', ['１２．５', '－３'], [12.5, -3]],
  ])('%s of %j can be read as numbers by a quick fix', async (name, values, numbers) => {
    const { content, document, notices } = await drafted(values, name);
    expect(notices).toMatchObject([{ message: expect.stringContaining('is kept as text') }]);
    const { valid } = await check(applyEdits(printDocument(document), notices[0].choices[0].edits), content);
    expect(valid).toEqual(numbers.map((number) => ({ key: 'x', [name]: number })));
  });

  test('numbers that a sheet holds as text can be read as numbers by a quick fix', async () => {
    const chunks = [];
    const columns = ['amount', 'zip'].map((name) => ({ name, type: 'string' }));
    const batches = [
      [
        ['1234,5', '10115'],
        ['-2,25', '80331'],
      ],
    ];
    await writeTable('xlsx', { columns, batches }, (chunk) => void chunks.push(chunk.slice()));
    const content = Buffer.concat(chunks);
    const { document, notices } = await (await engine()).draft(await load(content), { checks: 'safe' });
    expect(notices.map(({ column }) => column)).toEqual(['amount']);
    const { valid } = await check(applyEdits(printDocument(document), notices[0].choices[0].edits), content);
    expect(valid.map(({ amount }) => amount)).toEqual([1234.5, -2.25]);
  });

  test.each([[['$5', '€6']], [['(a)', '5']], [['(030)', '(040)']], [['$', '$$']]])(
    '%j is just text',
    async (values) => {
      expect((await drafted(values)).notices).toEqual([]);
    },
  );
});
