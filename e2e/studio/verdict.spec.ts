import { expect, file, test } from './support/fixture.ts';
import { openSales, schema } from './support/inspector.ts';

test('nothing is green unless the whole file passes the schema as it is written', async ({ studio, page }) => {
  const passing = schema.replace('max: 90', 'max: 100');
  const inspector = await openSales(studio, passing, 100);
  const use = (text: string): Promise<void> => studio.open(file('sales.schema.yaml', text));
  const header = page.getByRole('banner');
  const expectNoDownload = async (reason: string): Promise<void> => {
    await page.getByRole('button', { name: 'Download these rows' }).click();
    await expect(page.getByRole('menu')).toContainText(reason);
    await expect(page.getByRole('menuitem', { name: 'CSV', exact: true })).toBeDisabled();
    await page.keyboard.press('Escape');
  };
  // The verdict, three columns, the problems panel and the table's check.
  await expect(studio.passes).toHaveCount(6);

  for (const [cause, line] of [
    ['broken YAML', 'strict: ['],
    ['a missing base', 'extends: base.schema.yaml'],
  ] as const) {
    await test.step(cause, async () => {
      await inspector.show('YAML');
      await inspector.goTo('name: sales');
      await page.keyboard.press('Enter');
      await studio.paste(line);
      await inspector.show('Form');
      await expect(studio.verdict).toHaveText('100 of 100 rows valid under the last valid schema');
      await expect(studio.passes).toHaveCount(0);
      await expectNoDownload('The schema has errors');
      await page.getByRole('button', { name: 'Export' }).click();
      await expect(page.getByRole('dialog')).toContainText('This is the last valid schema');
      await page.keyboard.press('Escape');
      await use(passing);
      await expect(studio.passes).toHaveCount(6);
    });
  }

  await test.step('a file that cannot be read as the schema says', async () => {
    await use(`${passing}read: { format: parquet }\n`);
    await expect(header).toContainText('100 of 100 rows valid as the file was read before');
    await expect(studio.passes).toHaveCount(0);
    await expectNoDownload('could not be read as the schema says');
  });

  await test.step('a problem of the whole table', async () => {
    await use(`${passing}  - { check: row_count, min: 101 }\n`);
    await expect(header.getByRole('img', { name: 'The file is not valid' })).toBeVisible();
    await expect(header).toContainText('100 of 100 rows valid1 error');
  });

  await test.step('a missing second table', async () => {
    await use(`${passing}  - { check: foreign_key, columns: [id], references: [id], table: paid }\n`);
    await page.getByRole('radio', { name: 'Valid' }).click();
    await expectNoDownload('until the second table is open');
    await expect(header.getByRole('img', { name: 'The file is not valid' })).toBeVisible();
  });

  for (const [cause, mapping, cells] of [
    ['missing columns', '', ['91', 'west', '91', '6']],
    [
      'missing sources',
      'mapping:\n  fields: [{ to: qty, from: qty }, { to: price, from: Preis }, { to: day, from: Tag }]\n',
      ['91', '91', 'west', '6'],
    ],
  ] as const) {
    await test.step(cause, async () => {
      const qty = '{ name: qty, type: int64, checks: [{ check: in_range, min: 1, max: 90 }] }';
      await use(`version: 1\ncolumns: [${qty}, { name: price, type: float64 }, { name: day, type: date }]\n${mapping}`);
      await expect(header).toContainText('2 required columns are missing0 of 100 rows valid');
      await expect(studio.problems).toContainText(/^Problems2 required columns are missing/);
      await studio.problems.getByRole('button', { name: /^error in 10 rows qty/ }).click();
      await expect(studio.cells(91)).toHaveText(cells);
      await page.getByRole('radio', { name: 'Valid' }).click();
      expect((await studio.downloadRows('JSON Lines')).text).toBe('');
      await page.getByRole('radio', { name: 'All rows' }).click();
    });
  }

  await test.step('no source at all', async () => {
    await use('version: 1\ncolumns: [{ name: id, type: int64 }]\nmapping: { fields: [{ to: id, from: Nummer }] }\n');
    await expect(header).toContainText('1 required column is missing0 of 100 rows valid');
    await expect(studio.cells(2)).toHaveText(['2', 'north', '2', '1']);
  });

  await test.step('a new file that cannot be read', async () => {
    await use(passing);
    await expect(header.getByRole('img', { name: 'The file is valid' })).toBeVisible();
    await studio.open(file('next.parquet', 'PAR1 cut short'));
    await expect(header).toContainText('100 of 100 rows valid in the previous file');
    await expect(header.getByRole('img', { name: 'The file is valid' })).toBeHidden();
    await expect(studio.problems).toContainText('100 rows of sales.csv');
  });
});
